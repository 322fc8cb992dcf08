/* Fifth-order WENO for one cell, to inline in your own loop. It needs no library. MIT OR Apache-2.0.
 *
 *      a     b     c     d     e        the averages of five cells
 *   |-----|-----|-----|-----|-----|
 *            low|     |high             the values at the two edges of c
 *
 *   void lopweno_inline_lop_z_f64(double a, double b, double c, double d, double e, double epsilon,
 *                                 double *low, double *high);
 *
 * lopweno_inline_js_f64 and lopweno_inline_z_f64 are alike, and so are those with _f32 for float. An
 * epsilon of 0 is the default one. Any other is added to the indicators. The default is free of units
 * for differences from 1e-130 to 1e150 in double, and from 1e-27 to 1e27 in float.
 *
 * This is C99 and C++, and CUDA and HIP code can call it on the device. The file includes itself once
 * for each precision, so it must keep its name. Names that are not listed above are private. */
#ifndef LOPWENO_INLINE_H
#define LOPWENO_INLINE_H

#include <math.h>

#if defined(__CUDACC__) || defined(__HIPCC__)
#define LOPWENO_INLINE static __host__ __device__ __forceinline__
#elif defined(__GNUC__)
#define LOPWENO_INLINE static inline __attribute__((always_inline))
#else
#define LOPWENO_INLINE static inline
#endif

enum lopweno_inline_rule { LOPWENO_INLINE_JS, LOPWENO_INLINE_Z, LOPWENO_INLINE_LOP_Z };

/* The real type, the name of a function for it, and a value for each type. */
#define LOPWENO_T double
#define LOPWENO_F(name) lopweno_inline_##name##_f64
#define LOPWENO_PICK(for_double, for_float) (for_double)
#include "lopweno_inline.h"

#define LOPWENO_T float
#define LOPWENO_F(name) lopweno_inline_##name##_f32
#define LOPWENO_PICK(for_double, for_float) (for_float)
#include "lopweno_inline.h"

#undef LOPWENO_INLINE
#elif defined(LOPWENO_PICK)

LOPWENO_INLINE LOPWENO_T LOPWENO_F(abs)(LOPWENO_T x) { return LOPWENO_PICK(fabs(x), fabsf(x)); }
LOPWENO_INLINE LOPWENO_T LOPWENO_F(max)(LOPWENO_T x, LOPWENO_T y) { return x > y ? x : y; }
LOPWENO_INLINE LOPWENO_T LOPWENO_F(min)(LOPWENO_T x, LOPWENO_T y) { return x < y ? x : y; }

/* An edge value less the cell's average. The differences d0 to d3 of neighbours, which are multiplied by unit, run
 * towards that edge. So do the substencils, whose ideal weights are 1, 6 and 3. The alphas of WENO-JS are js0, 6 and
 * 3 js2. Those of WENO-Z are the ideal weights plus square times these. */
LOPWENO_INLINE LOPWENO_T LOPWENO_F(increment)(enum lopweno_inline_rule rule, LOPWENO_T unit, LOPWENO_T d0, LOPWENO_T d1,
                                              LOPWENO_T d2, LOPWENO_T d3, LOPWENO_T js0, LOPWENO_T js2,
                                              LOPWENO_T square) {
    /* Six times the candidates, with their ideal weights. */
    const LOPWENO_T c0 = 5 * d1 - 2 * d0, c1 = 6 * d1 + 12 * d2, c2 = 12 * d2 - 3 * d3;
    const LOPWENO_T sum = js0 * c0 + (c1 + js2 * c2), total = 6 * js0 + (36 + 18 * js2);
    if (rule == LOPWENO_INLINE_JS) return sum / (unit * total);

    /* Li and Zhong's Algorithm 1. In each pair, WENO-JS puts the substencil of the lesser ideal weight ahead by some
     * lead. The order is broken if that lead is positive, but too small to outlast the ideal weights in WENO-Z. */
    const LOPWENO_T lead01 = js0 - 6, lead02 = js0 - 3 * js2, lead21 = js2 - 2;
    const LOPWENO_T broken01 = LOPWENO_F(min)(lead01, 5 - square * lead01);
    const LOPWENO_T broken02 = LOPWENO_F(min)(lead02, 2 - square * lead02);
    const LOPWENO_T broken21 = LOPWENO_F(min)(lead21, 1 - square * lead21);
    const int is_non_op = LOPWENO_F(max)(LOPWENO_F(max)(broken01, broken02), broken21) > 0;

    /* Without the ideal weights, the alphas are those of WENO-JS. */
    const LOPWENO_T ideal = rule == LOPWENO_INLINE_LOP_Z && is_non_op ? 0.0f : 1.0f;
    return (ideal * (c0 + c1 + c2) + square * sum) / (unit * (ideal * 60 + square * total));
}

LOPWENO_INLINE void LOPWENO_F(edges)(enum lopweno_inline_rule rule, LOPWENO_T a, LOPWENO_T b, LOPWENO_T c, LOPWENO_T d,
                                     LOPWENO_T e, LOPWENO_T epsilon, LOPWENO_T *low, LOPWENO_T *high) {
    /* In float, the differences are brought to where their squares neither overflow nor underflow. */
    const LOPWENO_T size =
        (LOPWENO_F(abs)(b - a) + LOPWENO_F(abs)(c - b)) + (LOPWENO_F(abs)(d - c) + LOPWENO_F(abs)(e - d));
    const LOPWENO_T unit = LOPWENO_PICK(1, size + epsilon > 1 ? 1e-13f : 1e14f);
    const LOPWENO_T d0 = (b - a) * unit, d1 = (c - b) * unit, d2 = (d - c) * unit, d3 = (e - d) * unit;

    /* Four times Jiang and Shu's indicators, each with its epsilon. The default one vanishes beside the differences. */
    const LOPWENO_T vanishing = LOPWENO_PICK(1e-40, 4e-10f), tiny = LOPWENO_PICK(1e-300, 1e-37f);
    const LOPWENO_T eps = vanishing * (size * unit) * (size * unit) + (4 * (epsilon * unit * unit) + tiny);
    const LOPWENO_T curved = LOPWENO_PICK(13.0 / 3, 13.0f / 3);
    const LOPWENO_T b0 = curved * (d1 - d0) * (d1 - d0) + ((3 * d1 - d0) * (3 * d1 - d0) + eps);
    const LOPWENO_T b1 = curved * (d2 - d1) * (d2 - d1) + ((d1 + d2) * (d1 + d2) + eps);
    const LOPWENO_T b2 = curved * (d3 - d2) * (d3 - d2) + ((3 * d2 - d3) * (3 * d2 - d3) + eps);

    /* WENO-JS has the factors 1 / b^2, here times b1^2. WENO-Z has 1 + (tau / b)^2, with tau = b0 - b2. */
    const LOPWENO_T r0 = b1 / b0, r2 = b1 / b2, t = (b0 - b2) / b1;
    const LOPWENO_T js0 = r0 * r0, js2 = r2 * r2, square = t * t + vanishing;

    *low = c - LOPWENO_F(increment)(rule, unit, d3, d2, d1, d0, js2, js0, square);
    *high = c + LOPWENO_F(increment)(rule, unit, d0, d1, d2, d3, js0, js2, square);
}

LOPWENO_INLINE void LOPWENO_F(js)(LOPWENO_T a, LOPWENO_T b, LOPWENO_T c, LOPWENO_T d, LOPWENO_T e, LOPWENO_T epsilon,
                                  LOPWENO_T *low, LOPWENO_T *high) {
    LOPWENO_F(edges)(LOPWENO_INLINE_JS, a, b, c, d, e, epsilon, low, high);
}

LOPWENO_INLINE void LOPWENO_F(z)(LOPWENO_T a, LOPWENO_T b, LOPWENO_T c, LOPWENO_T d, LOPWENO_T e, LOPWENO_T epsilon,
                                 LOPWENO_T *low, LOPWENO_T *high) {
    LOPWENO_F(edges)(LOPWENO_INLINE_Z, a, b, c, d, e, epsilon, low, high);
}

LOPWENO_INLINE void LOPWENO_F(lop_z)(LOPWENO_T a, LOPWENO_T b, LOPWENO_T c, LOPWENO_T d, LOPWENO_T e, LOPWENO_T epsilon,
                                     LOPWENO_T *low, LOPWENO_T *high) {
    LOPWENO_F(edges)(LOPWENO_INLINE_LOP_Z, a, b, c, d, e, epsilon, low, high);
}

#undef LOPWENO_T
#undef LOPWENO_F
#undef LOPWENO_PICK
#endif
