/* WENO-Z and LOP-WENO-Z written for a vectorising compiler: no branch, and the weights of a cell
 * shared by its two edges.
 *
 * Slopes and candidates come from the five averages, as the literature prints them and production
 * codes compute them. With BY_DIFFERENCES they come from the differences of neighbours, which
 * takes fewer operations. */
#ifndef BASELINE_WENO_H
#define BASELINE_WENO_H

#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 6")

/* Of a cell's three parabolas: twice the slope, the curvature, and six times the edge value less
 * `origin`. */
typedef struct {
  double slope[3], curvature[3], candidate[3], origin;
} parabolas;

/* For the edge of v[0] that faces v[step]. */
ALWAYS_INLINE parabolas parabolas_of(const double *v, int step) {
#ifdef BY_DIFFERENCES
  double d[4];
  UNROLLED for (int k = 0; k < 4; k++) d[k] = v[(k - 1) * step] - v[(k - 2) * step];
  return (parabolas){{3 * d[1] - d[0], d[1] + d[2], 3 * d[2] - d[3]},
                     {d[1] - d[0], d[2] - d[1], d[3] - d[2]},
                     {5 * d[1] - 2 * d[0], d[1] + 2 * d[2], 4 * d[2] - d[3]},
                     v[0]};
#else
  const double far = v[-2 * step], back = v[-step], next = v[step], last = v[2 * step];
  return (parabolas){
      {3 * v[0] - 4 * back + far, next - back, 4 * next - 3 * v[0] - last},
      {(far + v[0]) - 2 * back, (back + next) - 2 * v[0], (v[0] + last) - 2 * next},
      {11 * v[0] - 7 * back + 2 * far, 5 * v[0] - back + 2 * next, 5 * next + 2 * v[0] - last},
      0};
#endif
}

/* The alphas of the three parabolas from low to high, without the ideal weights. */
typedef struct {
  double js[3], z[3];
} alphas;

ALWAYS_INLINE alphas alphas_of(const double *v) {
  const parabolas p = parabolas_of(v, 1);
  double smoothness[3];
  alphas alpha;
  UNROLLED for (int k = 0; k < 3; k++)
    smoothness[k] = 0.25 * p.slope[k] * p.slope[k] + 13.0 / 12 * p.curvature[k] * p.curvature[k];
  const double tau = smoothness[0] - smoothness[2];
  UNROLLED for (int k = 0; k < 3; k++) {
    alpha.js[k] = 1 / ((smoothness[k] + 1e-40) * (smoothness[k] + 1e-40));
    alpha.z[k] = 1 + tau * tau * alpha.js[k];
  }
  return alpha;
}

/* The value at the edge of v[0] that faces v[step]. */
ALWAYS_INLINE double edge_value(const double *v, int step, alphas alpha, int lop) {
  const parabolas p = parabolas_of(v, step);
  const double ideal[3] = {1, 6, 3};
  double js[3], w[3];
  UNROLLED for (int k = 0; k < 3; k++) {
    js[k] = ideal[k] * alpha.js[1 + (k - 1) * step];
    w[k] = ideal[k] * alpha.z[1 + (k - 1) * step];
  }
  if (lop) {
    int is_broken = 0;
    UNROLLED for (int k = 0; k < 3; k++)
      is_broken |= (js[k] < js[(k + 1) % 3]) ^ (w[k] < w[(k + 1) % 3]);
    UNROLLED for (int k = 0; k < 3; k++) w[k] = is_broken ? js[k] : w[k];
  }
  const double sum = w[0] * p.candidate[0] + w[1] * p.candidate[1] + w[2] * p.candidate[2];
  return p.origin + sum / (6 * (w[0] + w[1] + w[2]));
}

#endif
