/* The C calls that test_euler.py repeats. REAL is the type, and CALL(name) adds its suffix. */
#include <lopweno.h>
#include <stdio.h>
#include <stdlib.h>

enum { COUNT = 4 * 20 * 12 };

int main(void) {
    static REAL q[COUNT], minus[COUNT - 5];
    const lopweno_scheme scheme = {.size = sizeof scheme, .kind = LOPWENO_SCHEME_Z};
    const lopweno_euler euler = {
        .size = sizeof euler, .flux = LOPWENO_FLUX_ROE, .gamma = 5.0 / 3, .gravity = {-1}};
    const lopweno_grid grid = {
        .size = sizeof grid, .dimensions = 2, .cells = {20, 12}, .spacing = {0.1, 0.2},
        .boundary = {LOPWENO_BOUNDARY_REFLECTING, LOPWENO_BOUNDARY_FIXED, LOPWENO_BOUNDARY_PERIODIC,
                     LOPWENO_BOUNDARY_PERIODIC},
        .fixed = {[5] = 1, 2, 0, 0, 3}};
    int64_t len;
    if (fread(q, sizeof q, 1, stdin) != 1 || lopweno_euler_step_scratch(&grid, NULL, &len)) return 1;
    REAL *scratch = malloc(len * sizeof *scratch);
    if (CALL(lopweno_euler_advance)(&scheme, &euler, &grid, NULL, 0, 0.25, 0, q, scratch, len, NULL) ||
        CALL(lopweno_reconstruct)(&scheme, COUNT - 5, q, 1, minus, NULL, 1)) {
        return 1;
    }
    free(scratch);
    return fwrite(q, sizeof q, 1, stdout) != 1 || fwrite(minus, sizeof minus, 1, stdout) != 1;
}
