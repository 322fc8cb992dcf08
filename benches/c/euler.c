/* The library's default method in two dimensions, for a vectorising compiler: characteristic
 * LOP-WENO-Z about the Roe average, global Lax-Friedrichs, SSP-RK3, transmissive sides. It has no
 * positivity limiter and checks no state.
 *
 * A state is q(i,j,m) with three ghost layers: density, the two momenta, total energy. */
#include <math.h>
#include <stddef.h>

#include "weno.h"

enum { GHOSTS = 3, VARIABLES = 4 };
static const double GAMMA = 1.4;

/* The interior cells, and the strides of y and of the variable. */
typedef struct {
  ptrdiff_t nx, ny, row, plane;
} grid;

static void fill_ghosts(grid g, double *q) {
  for (int m = 0; m < VARIABLES; m++, q += g.plane)
    for (ptrdiff_t k = 1; k <= GHOSTS; k++) {
      for (double *row = q; row < q + g.ny * g.row; row += g.row) {
        row[-k] = row[0];
        row[g.nx - 1 + k] = row[g.nx - 1];
      }
      for (ptrdiff_t i = 0; i < g.nx; i++) {
        q[i - k * g.row] = q[i];
        q[i + (g.ny - 1 + k) * g.row] = q[i + (g.ny - 1) * g.row];
      }
    }
}

ALWAYS_INLINE double pressure(const double q[VARIABLES], double volume) {
  return (GAMMA - 1) * (q[3] - 0.5 * volume * (q[1] * q[1] + q[2] * q[2]));
}

/* Writes sqrt(density), u, v and the total enthalpy of each cell, and finds the wave speeds. */
static void derive(grid g, const double *q, double *roe, double speeds[2]) {
  double along_x = 0, along_y = 0;
  for (ptrdiff_t first = 0; first < g.ny * g.row; first += g.row) {
#pragma omp simd reduction(max : along_x, along_y)
    for (ptrdiff_t i = first; i < first + g.nx; i++) {
      const double volume = 1 / q[i], energy = q[i + 3 * g.plane];
      const double u = q[i + g.plane] * volume, v = q[i + 2 * g.plane] * volume;
      const double p = (GAMMA - 1) * (energy - 0.5 * q[i] * (u * u + v * v));
      const double c = sqrt(GAMMA * p * volume);
      roe[i] = sqrt(q[i]);
      roe[i + g.plane] = u;
      roe[i + 2 * g.plane] = v;
      roe[i + 3 * g.plane] = (energy + p) * volume;
      along_x = fmax(along_x, fabs(u) + c);
      along_y = fmax(along_y, fabs(v) + c);
    }
  }
  speeds[0] = along_x;
  speeds[1] = along_y;
}

/* The fluxes through the low faces of `count` cells of a row, to rows of `out` that are g.row
 * apart. `normal` is the momentum across the faces, and `step` the stride along it. */
ALWAYS_INLINE void fluxes(grid g, const double *restrict q, const double *restrict roe, int normal,
                          ptrdiff_t step, ptrdiff_t count, double speed, double *restrict out) {
  const int order[VARIABLES] = {0, normal, 3 - normal, 3};
  INDEPENDENT for (ptrdiff_t i = 0; i < count; i++) {
    const double share = roe[i] / (roe[i] + roe[i - step]);
    double mean[VARIABLES], waves[VARIABLES][6], flux[VARIABLES] = {0};
    UNROLLED for (int m = 1; m < VARIABLES; m++) {
      const double *above = roe + i + order[m] * g.plane;
      mean[m] = above[-step] + share * (above[0] - above[-step]);
    }
    const double u = mean[1], v = mean[2], enthalpy = mean[3], kinetic = 0.5 * (u * u + v * v);
    const double c = sqrt((GAMMA - 1) * (enthalpy - kinetic)), per_c = 1 / c;

    UNROLLED for (int k = 0; k < 6; k++) {
      double cell[VARIABLES];
      UNROLLED for (int m = 0; m < VARIABLES; m++)
        cell[m] = q[i + (k - 3) * step + order[m] * g.plane];
      const double internal = cell[3] + kinetic * cell[0] - u * cell[1] - v * cell[2];
      const double even = 0.5 * (GAMMA - 1) * per_c * per_c * internal;
      const double odd = 0.5 * per_c * (cell[1] - u * cell[0]);
      waves[0][k] = even - odd;
      waves[1][k] = cell[0] - 2 * even;
      waves[2][k] = cell[2] - v * cell[0];
      waves[3][k] = even + odd;
    }

    UNROLLED for (int side = 0; side < 2; side++) {
      const int towards_face = 1 - 2 * side;
      double w[VARIABLES];
      UNROLLED for (int m = 0; m < VARIABLES; m++) {
        const double *centre = &waves[m][2 + side];
        w[m] = edge_value(centre, 1, towards_face, alphas_of(centre, 1, 1e-40), LOP_Z);
      }
      const double acoustic = w[0] + w[3], density = acoustic + w[1], push = c * (w[3] - w[0]);
      const double state[VARIABLES] = {density, u * density + push, v * density + w[2],
                                       enthalpy * acoustic + kinetic * w[1] + u * push + v * w[2]};
      const double volume = 1 / density, velocity = state[1] * volume, p = pressure(state, volume);
      UNROLLED for (int m = 0; m < VARIABLES; m++)
        flux[m] += (velocity + towards_face * speed) * state[m];
      flux[1] += p;
      flux[3] += p * velocity;
    }
    UNROLLED for (int m = 0; m < VARIABLES; m++) out[i + order[m] * g.row] = 0.5 * flux[m];
  }
}

/* out = base + weight (q + dt L(q) - base). `out` may be `base`. */
static void stage(grid g, double rate, double weight, const double *base, double *q, double *out,
                  double *roe, double *rows) {
  double speeds[2];
  double *x_flux = rows, *below = x_flux + VARIABLES * g.row, *above = below + VARIABLES * g.row;
  derive(g, q, roe, speeds);
  fill_ghosts(g, q);
  fill_ghosts(g, roe);
  for (ptrdiff_t j = -1; j < g.ny; j++) {
    const ptrdiff_t first = j * g.row;
    double *const spare = below;
    below = above;
    above = spare;
    fluxes(g, q + first + g.row, roe + first + g.row, 2, g.row, g.nx, speeds[1], above);
    if (j < 0) continue;
    fluxes(g, q + first, roe + first, 1, 1, g.nx + 1, speeds[0], x_flux);
    for (ptrdiff_t m = 0; m < VARIABLES; m++) {
      INDEPENDENT for (ptrdiff_t i = 0; i < g.nx; i++) {
        const ptrdiff_t cell = first + m * g.plane + i, face = m * g.row + i;
        const double outflow = x_flux[face + 1] - x_flux[face] + above[face] - below[face];
        out[cell] = base[cell] + weight * (q[cell] - rate * outflow - base[cell]);
      }
    }
  }
}

/* One step on square cells. `scratch` holds four states. */
void lop_z_step(ptrdiff_t nx, ptrdiff_t ny, double dt_over_dx, double *q, double *scratch) {
  const ptrdiff_t row = nx + 2 * GHOSTS, plane = row * (ny + 2 * GHOSTS);
  const ptrdiff_t state = VARIABLES * plane, origin = GHOSTS * row + GHOSTS;
  const grid g = {nx, ny, row, plane};
  double *first = scratch + origin, *second = first + state, *roe = second + state;
  double *rows = scratch + 3 * state;
  q += origin;
  stage(g, dt_over_dx, 1, q, q, first, roe, rows);
  stage(g, dt_over_dx, 0.25, q, first, second, roe, rows);
  stage(g, dt_over_dx, 2.0 / 3, q, second, q, roe, rows);
}
