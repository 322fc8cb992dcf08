/* The well-written line. z_edges, at the best flags, defines the unit of time. */
#include <stddef.h>

#include "weno.h"

ALWAYS_INLINE void edges(ptrdiff_t cells, const double *restrict u, double *restrict low,
                         double *restrict high, int lop) {
  for (ptrdiff_t i = 0; i < cells; i++) {
    const double *centre = u + i + 2;
    const alphas alpha = alphas_of(centre);
    low[i] = edge_value(centre, -1, alpha, lop);
    high[i] = edge_value(centre, 1, alpha, lop);
  }
}

/* u holds cells + 4 averages; low[i] and high[i] are the values at the edges of u[i + 2]. */
void z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 0);
}

void lop_z_edges(ptrdiff_t cells, const double *u, double *low, double *high) {
  edges(cells, u, low, high, 1);
}
