/* The tuned line, with the interface of line.c. */
#include <stddef.h>

#include "tuned.h"

ALWAYS_INLINE void edges(ptrdiff_t cells, const double *restrict u, double *restrict low,
                         double *restrict high, int lop) {
  for (ptrdiff_t i = 0; i < cells; i++) {
    const cell it = cell_of(u + i + 2);
    low[i] = u[i + 2] + change_to_edge(&it, -1, lop);
    high[i] = u[i + 2] + change_to_edge(&it, 1, lop);
  }
}

void z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 0);
}

void lop_z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 1);
}
