/* The loops that a host would write for a block: the printed formulas, with no branch, vectorised by the
 * compiler along the contiguous axis. Sizes are known only at run time. */
#include <tgmath.h>

#include "weno.h"

enum { VARIABLES = 5, LONGEST = 512 };

/* All arrays are indexed alike. The innermost of the four loops is contiguous, and the cells of a stencil
 * lie `step` apart. A face is found by the cell below it. */
typedef struct {
  ptrdiff_t counts[4], strides[4], step, axis;
  double epsilon;
  const real *u, *v, *left, *right, *state;
  real *low, *high;
} nest;

#define EACH_ROW(it, outermost)                                                                           \
  for (ptrdiff_t m = 0; m < (outermost); m++)                                                             \
    for (ptrdiff_t k = 0; k < it.counts[2]; k++)                                                          \
      for (ptrdiff_t j = 0, row = m * it.strides[3] + k * it.strides[2]; j < it.counts[1]; j++, row += it.strides[1])
#define ALONG_ROW(it) INDEPENDENT for (ptrdiff_t i = row; i < row + it.counts[0]; i++)
#define EACH_STENCIL(it) EACH_ROW(it, it.counts[3]) ALONG_ROW(it)

ALWAYS_INLINE real high_edge(const real *v, ptrdiff_t step, real epsilon, enum rule rule) {
  return edge_value(v, step, 1, alphas_of(v, step, epsilon), rule);
}

ALWAYS_INLINE void edges(const nest it, enum rule rule) {
  EACH_STENCIL(it) {
    const alphas alpha = alphas_of(it.u + i, it.step, it.epsilon);
    const real low = edge_value(it.u + i, it.step, -1, alpha, rule);
    it.high[i] = edge_value(it.u + i, it.step, 1, alpha, rule);
    it.low[i] = low;
  }
}

void z_edges(const nest *it) { edges(*it, Z); }

void lop_z_edges(const nest *it) { edges(*it, LOP_Z); }

void js_minus(const nest *given) {
  const nest it = *given;
  EACH_STENCIL(it) it.high[i] = high_edge(it.u + i, it.step, it.epsilon, JS);
}

ALWAYS_INLINE real square(real x) { return x * x; }

/* Each indicator is written as a sum of squares of the cubic's three derivatives. */
void js_minus_of_order_7(const nest *given) {
  const nest it = *given;
  EACH_STENCIL(it) {
    const real *v = it.u + i;
    const ptrdiff_t s = it.step;
    const real a = v[-3 * s], b = v[-2 * s], c = v[-s], d = v[0], e = v[s], f = v[2 * s], g = v[3 * s];
    const real first[4] = {11 * d - 18 * c + 9 * b - 2 * a, 2 * e + 3 * d - 6 * c + b,
                           6 * e - 3 * d - 2 * c - f, 2 * g - 9 * f + 18 * e - 11 * d};
    const real second[4] = {2 * d - 5 * c + 4 * b - a, c - 2 * d + e, c - 2 * d + e, 2 * d - 5 * e + 4 * f - g};
    const real third[4] = {d - a + 3 * (b - c), e - b + 3 * (c - d), f - c + 3 * (d - e), g - d + 3 * (e - f)};
    const real candidate[4] = {25 * d - 23 * c + 13 * b - 3 * a, 3 * e + 13 * d - 5 * c + b,
                               7 * (d + e) - c - f, 3 * d + 13 * e - 5 * f + g};
    const real ideal[4] = {1, 12, 18, 4};
    real sum = 0, weights = 0;
    UNROLLED for (int r = 0; r < 4; r++) {
      const real smoothness = (real)(1.0 / 36) * square(first[r]) + (real)(13.0 / 12) * square(second[r]) +
                              (real)(781.0 / 720) * square(third[r]);
      const real alpha = ideal[r] / square(smoothness + (real)it.epsilon);
      sum += alpha * candidate[r];
      weights += alpha;
    }
    it.high[i] = sum / (12 * weights);
  }
}

void z_upwind_flux(const nest *given) {
  const nest it = *given;
  EACH_STENCIL(it) {
    real upwind[5];
    UNROLLED for (int c = 0; c < 5; c++) {
      const real forward = it.u[i + (c - 2) * it.step], backward = it.u[i + (3 - c) * it.step];
      upwind[c] = it.v[i] < 0 ? backward : forward;
    }
    it.high[i] = it.v[i] * high_edge(upwind + 2, 1, it.epsilon, Z);
  }
}

/* With a spacing of 1/2, and an epsilon that is relative to the steepest slope. */
void js_derivatives(const nest *given) {
  const nest it = *given;
  EACH_STENCIL(it) {
    real slope[6];
    UNROLLED for (int c = 0; c < 6; c++) slope[c] = 2 * (it.u[i + (c - 2) * it.step] - it.u[i + (c - 3) * it.step]);
    const real shared = fmax(fmax(square(slope[1]), square(slope[2])), fmax(square(slope[3]), square(slope[4])));
    it.high[i] = high_edge(slope + 2, 1, (real)it.epsilon * fmax(shared, square(slope[0])), JS);
    it.low[i] = high_edge(slope + 3, -1, (real)it.epsilon * fmax(shared, square(slope[5])), JS);
  }
}

/* u goes up and v down, and the outermost loop is that of the variables. Every row has the same matrices,
 * as left(i, row, column), which stands for a host that has just computed them. */
void js_split_flux(const nest *given) {
  const nest it = *given;
  const ptrdiff_t next = it.strides[3];
  real waves[VARIABLES][LONGEST];
  EACH_ROW(it, 1) {
    for (int wave = 0; wave < VARIABLES; wave++) ALONG_ROW(it) {
      real up[5] = {0}, down[5] = {0};
      UNROLLED for (int n = 0; n < VARIABLES; n++) {
        const real entry = it.left[(wave + VARIABLES * n) * it.counts[0] + i - row];
        UNROLLED for (int c = 0; c < 5; c++) {
          up[c] += entry * it.u[i + n * next + (c - 2) * it.step];
          down[c] += entry * it.v[i + n * next + (3 - c) * it.step];
        }
      }
      waves[wave][i - row] = high_edge(up + 2, 1, it.epsilon, JS) + high_edge(down + 2, 1, it.epsilon, JS);
    }
    for (int n = 0; n < VARIABLES; n++) ALONG_ROW(it) {
      real sum = 0;
      UNROLLED for (int wave = 0; wave < VARIABLES; wave++)
        sum += it.right[(n + VARIABLES * wave) * it.counts[0] + i - row] * waves[wave][i - row];
      it.high[i + n * next] = sum;
    }
  }
}

static const real GAMMA = (real)1.4;

/* A face's Roe average, with the normal velocity first. */
typedef struct {
  real velocity[3], enthalpy, kinetic, c, per_c;
} average;

/* `at` has the place of each variable of the cell below the face, with the normal momentum first. */
ALWAYS_INLINE average roe_average(const real *q, const ptrdiff_t at[VARIABLES], ptrdiff_t step) {
  real density[2], velocity[2][3], enthalpy[2];
  UNROLLED for (int side = 0; side < 2; side++) {
    const real *cell = q + side * step, volume = 1 / cell[at[0]];
    real kinetic = 0;
    UNROLLED for (int d = 0; d < 3; d++) {
      velocity[side][d] = cell[at[1 + d]] * volume;
      kinetic += square(velocity[side][d]) / 2;
    }
    enthalpy[side] = GAMMA * cell[at[4]] * volume - (GAMMA - 1) * kinetic;
    density[side] = cell[at[0]];
  }
  const real share = 1 / (1 + sqrt(density[0] / density[1]));
  average mean = {.enthalpy = enthalpy[0] + share * (enthalpy[1] - enthalpy[0])};
  UNROLLED for (int d = 0; d < 3; d++) {
    mean.velocity[d] = velocity[0][d] + share * (velocity[1][d] - velocity[0][d]);
    mean.kinetic += square(mean.velocity[d]) / 2;
  }
  mean.c = sqrt((GAMMA - 1) * (mean.enthalpy - mean.kinetic));
  mean.per_c = 1 / mean.c;
  return mean;
}

/* The split flux of an ideal gas. Its eigenvectors are written out, so that their zeros cost nothing. It checks
 * no state. */
void js_gas_split_flux(const nest *given) {
  const nest it = *given;
  ptrdiff_t at[VARIABLES];
  for (int n = 0; n < VARIABLES; n++) {
    const int is_momentum = 0 < n && n < 4;
    at[n] = (is_momentum ? 1 + (it.axis + n - 1) % 3 : n) * it.strides[3];
  }
  EACH_ROW(it, 1) ALONG_ROW(it) {
    const average mean = roe_average(it.state + i, at, it.step);
    const real u = mean.velocity[0], v = mean.velocity[1], w = mean.velocity[2];
    real a[VARIABLES] = {0};
    UNROLLED for (int side = 0; side < 2; side++) {
      real waves[VARIABLES][5];
      UNROLLED for (int c = 0; c < 5; c++) {
        const real *part = side ? it.v + (3 - c) * it.step : it.u + (c - 2) * it.step;
        real f[VARIABLES];
        UNROLLED for (int n = 0; n < VARIABLES; n++) f[n] = part[i + at[n]];
        const real internal = f[4] + mean.kinetic * f[0] - u * f[1] - v * f[2] - w * f[3];
        const real even = (GAMMA - 1) / 2 * square(mean.per_c) * internal, odd = mean.per_c / 2 * (f[1] - u * f[0]);
        const real amplitude[VARIABLES] = {even - odd, f[0] - 2 * even, f[2] - v * f[0], f[3] - w * f[0], even + odd};
        UNROLLED for (int wave = 0; wave < VARIABLES; wave++) waves[wave][c] = amplitude[wave];
      }
      UNROLLED for (int wave = 0; wave < VARIABLES; wave++) a[wave] += high_edge(&waves[wave][2], 1, it.epsilon, JS);
    }
    const real acoustic = a[0] + a[4], mass = acoustic + a[1], push = mean.c * (a[4] - a[0]);
    const real energy = mean.enthalpy * acoustic + mean.kinetic * a[1] + u * push + v * a[2] + w * a[3];
    const real flux[VARIABLES] = {mass, u * mass + push, v * mass + a[2], w * mass + a[3], energy};
    UNROLLED for (int n = 0; n < VARIABLES; n++) it.high[i + at[n]] = flux[n];
  }
}

/* The flux from the state alone, as finite-difference codes find it. First every cell's flux is split into u and v, in
 * the cheapest way: with one given speed for all waves. */
void js_gas_fd_flux(const nest *given) {
  const real speed = (real)2.5;
  nest it = *given;
  const ptrdiff_t next = it.strides[3], back = 2 * it.step, normal = (1 + it.axis) * next;
  const real *q = it.state - back;
  real *up = (real *)it.u - back, *down = (real *)it.v - back;
  const real along[VARIABLES] = {0, it.axis == 0, it.axis == 1, it.axis == 2, 0};
  it.counts[it.axis] += 5;
  EACH_ROW(it, 1) ALONG_ROW(it) {
    real cell[VARIABLES];
    UNROLLED for (int n = 0; n < VARIABLES; n++) cell[n] = q[i + n * next];
    const real volume = 1 / cell[0], u = q[i + normal] * volume;
    const real p = (GAMMA - 1) * (cell[4] - volume / 2 * (square(cell[1]) + square(cell[2]) + square(cell[3])));
    UNROLLED for (int n = 0; n < VARIABLES; n++) {
      const real flux = u * cell[n] + p * (n == 4 ? u : along[n]);
      up[i + n * next] = (flux + speed * cell[n]) / 2;
      down[i + n * next] = (flux - speed * cell[n]) / 2;
    }
  }
  js_gas_split_flux(given);
}
