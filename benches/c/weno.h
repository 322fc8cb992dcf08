/* WENO-Z and LOP-WENO-Z written for a vectorising compiler: no branch, and the weights of a cell
 * shared by its two edges.
 *
 * Slopes and candidates come from the five averages, as the literature prints them and production
 * codes compute them. With BY_DIFFERENCES they come from the differences of neighbours, which
 * takes fewer operations. */
#ifndef BASELINE_WENO_H
#define BASELINE_WENO_H

#include <stddef.h>

#ifdef SINGLE
typedef float real;
#else
typedef double real;
#endif

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 6")
/* Under `omp simd` GCC keeps local arrays in memory, and then leaves the loop scalar. */
#ifdef __clang__
#define INDEPENDENT _Pragma("omp simd")
#else
#define INDEPENDENT _Pragma("GCC ivdep")
#endif

/* Of a cell's three parabolas: twice the slope, the curvature, and six times the edge value less
 * `origin`. */
typedef struct {
  real slope[3], curvature[3], candidate[3], origin;
} parabolas;

/* For the edge of v[0] that faces v[step]. */
ALWAYS_INLINE parabolas parabolas_of(const real *v, ptrdiff_t step) {
#ifdef BY_DIFFERENCES
  real d[4];
  UNROLLED for (int k = 0; k < 4; k++) d[k] = v[(k - 1) * step] - v[(k - 2) * step];
  return (parabolas){{3 * d[1] - d[0], d[1] + d[2], 3 * d[2] - d[3]},
                     {d[1] - d[0], d[2] - d[1], d[3] - d[2]},
                     {5 * d[1] - 2 * d[0], d[1] + 2 * d[2], 4 * d[2] - d[3]},
                     v[0]};
#else
  const real far = v[-2 * step], back = v[-step], next = v[step], last = v[2 * step];
  return (parabolas){
      {3 * v[0] - 4 * back + far, next - back, 4 * next - 3 * v[0] - last},
      {(far + v[0]) - 2 * back, (back + next) - 2 * v[0], (v[0] + last) - 2 * next},
      {11 * v[0] - 7 * back + 2 * far, 5 * v[0] - back + 2 * next, 5 * next + 2 * v[0] - last},
      0};
#endif
}

/* The alphas of the three parabolas from low to high, without the ideal weights. */
typedef struct {
  real js[3], z[3];
} alphas;

ALWAYS_INLINE alphas alphas_of(const real *v, ptrdiff_t step, real epsilon) {
  const parabolas p = parabolas_of(v, step);
  real smoothness[3];
  alphas alpha;
  UNROLLED for (int k = 0; k < 3; k++)
    smoothness[k] = (real)0.25 * p.slope[k] * p.slope[k] + (real)(13.0 / 12) * p.curvature[k] * p.curvature[k];
  const real tau = smoothness[0] - smoothness[2];
  UNROLLED for (int k = 0; k < 3; k++) {
    alpha.js[k] = 1 / ((smoothness[k] + epsilon) * (smoothness[k] + epsilon));
    alpha.z[k] = 1 + tau * tau * alpha.js[k];
  }
  return alpha;
}

enum rule { JS, Z, LOP_Z };

/* The value at the edge of v[0] that faces v[side * step]. */
ALWAYS_INLINE real edge_value(const real *v, ptrdiff_t step, int side, alphas alpha, enum rule rule) {
  const parabolas p = parabolas_of(v, side * step);
  const real ideal[3] = {1, 6, 3};
  real js[3], w[3];
  UNROLLED for (int k = 0; k < 3; k++) {
    js[k] = ideal[k] * alpha.js[1 + (k - 1) * side];
    w[k] = rule == JS ? js[k] : ideal[k] * alpha.z[1 + (k - 1) * side];
  }
  if (rule == LOP_Z) {
    int is_broken = 0;
    UNROLLED for (int k = 0; k < 3; k++)
      is_broken |= (js[k] < js[(k + 1) % 3]) ^ (w[k] < w[(k + 1) % 3]);
    UNROLLED for (int k = 0; k < 3; k++) w[k] = is_broken ? js[k] : w[k];
  }
  const real sum = w[0] * p.candidate[0] + w[1] * p.candidate[1] + w[2] * p.candidate[2];
  return p.origin + sum / (6 * (w[0] + w[1] + w[2]));
}

#endif
