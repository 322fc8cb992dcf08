/* A host's loop over a line, with the inline kernel and with the printed formulas. */
#include <stddef.h>

#include "../../include/lopweno_inline.h"
#include "weno.h"

#ifdef SINGLE
#define KERNEL(rule) lopweno_inline_##rule##_f32
#define EPSILON 1e-12f
#else
#define KERNEL(rule) lopweno_inline_##rule##_f64
#define EPSILON 1e-40
#endif

/* u holds cells + 4 averages; low[i] and high[i] are the values at the edges of u[i + 2]. */
#define LOOPS(rule, RULE)                                                                                \
  void inline_##rule(ptrdiff_t cells, const real *restrict u, real *restrict low, real *restrict high) {  \
    for (ptrdiff_t i = 0; i < cells; i++)                                                                \
      KERNEL(rule)(u[i], u[i + 1], u[i + 2], u[i + 3], u[i + 4], 0, &low[i], &high[i]);                  \
  }                                                                                                      \
  void printed_##rule(ptrdiff_t cells, const real *restrict u, real *restrict low, real *restrict high) { \
    for (ptrdiff_t i = 0; i < cells; i++) {                                                              \
      const alphas alpha = alphas_of(u + i + 2, 1, EPSILON);                                             \
      low[i] = edge_value(u + i + 2, 1, -1, alpha, RULE);                                                \
      high[i] = edge_value(u + i + 2, 1, 1, alpha, RULE);                                                \
    }                                                                                                    \
  }

LOOPS(js, JS)
LOOPS(z, Z)
LOOPS(lop_z, LOP_Z)
