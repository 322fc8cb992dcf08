/* A host's loops around the inline kernel. This is compiled as C and as C++. */
#include <lopweno_inline.h>

#ifdef __cplusplus
extern "C" {
#endif

#define LOOP(name, real)                                                                                    \
    void loop_##name(int n, const real *__restrict u, real epsilon, real *__restrict low,                   \
                     real *__restrict high) {                                                               \
        for (int i = 0; i < n; i++)                                                                         \
            lopweno_inline_##name(u[i], u[i + 1], u[i + 2], u[i + 3], u[i + 4], epsilon, &low[i], &high[i]); \
    }

LOOP(js_f64, double)
LOOP(z_f64, double)
LOOP(lop_z_f64, double)
LOOP(js_f32, float)
LOOP(z_f32, float)
LOOP(lop_z_f32, float)

#ifdef __cplusplus
}
#endif
