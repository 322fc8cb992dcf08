/* Five variables reconstructed in given waves by the tuned LOP-WENO-Z. The compiler knows all sizes
 * and strides, and vectorises over the faces. */
#include <stddef.h>

#include "tuned.h"

enum { N = 5, FACES = 256 };

/* With is_planar the cell or face runs fastest in every array, and otherwise slowest. */
ALWAYS_INLINE void states(const double *restrict u, const double *restrict left,
                          const double *restrict right, double *restrict minus,
                          double *restrict plus, int is_planar) {
#define AT(entry, entries, place, places) (is_planar ? (entry) * (places) + (place) : (place) * (entries) + (entry))
  double waves[2][N][FACES];
  for (int wave = 0; wave < N; wave++) {
    double around[6][FACES];
    for (int i = 0; i < FACES; i++) {
      UNROLLED for (int k = 0; k < 6; k++) {
        double sum = 0;
        UNROLLED for (int m = 0; m < N; m++)
          sum += left[AT(wave + N * m, N * N, i, FACES)] * u[AT(m, N, i + k, FACES + 5)];
        around[k][i] = sum;
      }
    }
    for (int i = 0; i < FACES; i++) {
      double v[6];
      UNROLLED for (int k = 0; k < 6; k++) v[k] = around[k][i];
      const cell low = cell_of(v + 2), high = cell_of(v + 3);
      waves[0][wave][i] = v[2] + change_to_edge(&low, 1, 1);
      waves[1][wave][i] = v[3] + change_to_edge(&high, -1, 1);
    }
  }
  for (int i = 0; i < FACES; i++) {
    UNROLLED for (int m = 0; m < N; m++) {
      double low = 0, high = 0;
      UNROLLED for (int wave = 0; wave < N; wave++) {
        low += right[AT(m + N * wave, N * N, i, FACES)] * waves[0][wave][i];
        high += right[AT(m + N * wave, N * N, i, FACES)] * waves[1][wave][i];
      }
      minus[AT(m, N, i, FACES)] = low;
      plus[AT(m, N, i, FACES)] = high;
    }
  }
}

void interleaved(const double *u, const double *left, const double *right, double *minus, double *plus) {
  states(u, left, right, minus, plus, 0);
}

void planar(const double *u, const double *left, const double *right, double *minus, double *plus) {
  states(u, left, right, minus, plus, 1);
}
