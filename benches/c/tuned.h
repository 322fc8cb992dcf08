/* The fastest WENO-Z and LOP-WENO-Z that we can write in C. It works on differences, and multiplies
 * the alphas through by their denominators, which leaves one division for an edge.
 *
 * It does not scale its stencils. Its epsilon is fixed, and its products of six indicators leave the
 * range of a double on large or flat data. */
#ifndef BASELINE_TUNED_H
#define BASELINE_TUNED_H

#include "weno.h"

/* The WENO-JS and WENO-Z alphas, without the ideal weights, and six times each candidate's rise to
 * the high edge and its fall to the low one. All run from the low parabola to the high one. */
typedef struct {
  double js[3], z[3], rise[3], fall[3];
} cell;

ALWAYS_INLINE cell cell_of(const double *v) {
  const double below = v[0] - v[-1], above = v[1] - v[0];
  const double bend[3] = {below - (v[-1] - v[-2]), above - below, v[2] - v[1] - above};
  /* Each parabola's slope at the low and at the high edge of the cell. */
  const double at_low[3] = {below, below, above - bend[2]}, at_high[3] = {below + bend[0], above, above};
  double is[3], square[3];
  cell it;
  UNROLLED for (int k = 0; k < 3; k++) {
    is[k] = 4.0 / 3 * (bend[k] * bend[k]) + at_low[k] * at_high[k] + 1e-40;
    square[k] = is[k] * is[k];
    it.rise[k] = 2 * at_high[k] + at_low[k];
    it.fall[k] = 2 * at_low[k] + at_high[k];
  }
  const double tau = is[0] - is[2];
  UNROLLED for (int k = 0; k < 3; k++) {
    it.js[k] = square[(k + 1) % 3] * square[(k + 2) % 3];
    it.z[k] = it.js[k] * (square[k] + tau * tau);
  }
  return it;
}

/* The value at an edge, less the cell's own. step is 1 for the high edge and -1 for the low one. */
ALWAYS_INLINE double change_to_edge(const cell *it, int step, int lop) {
  const int far = 1 - step, near = 1 + step;
  const double *change = step > 0 ? it->rise : it->fall;
  double a = it->z[far], b = 6 * it->z[1], c = 3 * it->z[near];
  if (lop) {
    const double ja = it->js[far], jb = 6 * it->js[1], jc = 3 * it->js[near];
    const int is_broken = ((a < b) ^ (ja < jb)) | ((a < c) ^ (ja < jc)) | ((b < c) ^ (jb < jc));
    a = is_broken ? ja : a;
    b = is_broken ? jb : b;
    c = is_broken ? jc : c;
  }
  return step * (a * change[far] + b * change[1] + c * change[near]) / (6 * (a + b + c));
}

#endif
