/* Advances a 2D density wave in an array that was laid out with no thought of the library.
 *
 * The host keeps one plane for each variable and a fifth for something else, with y running fastest,
 * two ghost layers and padded rows. Strides describe that, so nothing is copied or rearranged.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <lopweno.h>

enum { NX = 30, NY = 24, GHOSTS = 2, ROWS = NX + 2 * GHOSTS, PITCH = 32, PLANES = 5 };
static const double PI = 3.141592653589793, U = 0.7, V = 0.3, END_TIME = 0.2, MARKER = -999.0;

static double q[PLANES][ROWS][PITCH];

static void check(int32_t status) {
    if (status == LOPWENO_OK) return;
    fprintf(stderr, "layout_2d: %s\n", lopweno_status_message(status));
    exit(EXIT_FAILURE);
}

static double exact_density(int i, int j, double t) {
    return 1 + 0.2 * sin(2 * PI * ((i + 0.5) / NX + (j + 0.5) / NY - (U + V) * t));
}

int main(void) {
    lopweno_grid grid = {
        .size = sizeof grid,
        .dimensions = 2,
        .cells = {NX, NY},
        .spacing = {1.0 / NX, 1.0 / NY},
        .ghosts = {GHOSTS, GHOSTS},
        .variable_stride = ROWS * PITCH,
        .strides = {PITCH, 1},
    };
    for (int side = 0; side < 4; side++) grid.boundary[side] = LOPWENO_BOUNDARY_PERIODIC;

    for (int m = 0; m < PLANES; m++)
        for (int i = 0; i < ROWS; i++)
            for (int j = 0; j < PITCH; j++) q[m][i][j] = MARKER;
    for (int i = 0; i < NX; i++) {
        for (int j = 0; j < NY; j++) {
            const double primitive[4] = {exact_density(i, j, 0.0), U, V, 1.0};
            for (int m = 0; m < 4; m++) q[m][GHOSTS + i][GHOSTS + j] = primitive[m];
        }
    }

    int64_t scratch_len;
    check(lopweno_euler_step_scratch(&grid, NULL, &scratch_len));
    double *scratch = malloc((size_t)scratch_len * sizeof *scratch);
    lopweno_report report = {.size = sizeof report};
    check(lopweno_euler_to_conserved_f64(NULL, &grid, **q, **q, NULL));
    check(lopweno_euler_advance_f64(NULL, NULL, &grid, NULL, 0.0, END_TIME, 0, **q, scratch,
                                    scratch_len, &report));
    free(scratch);

    double error = 0.0;
    for (int i = 0; i < NX; i++)
        for (int j = 0; j < NY; j++)
            error += fabs(q[0][GHOSTS + i][GHOSTS + j] - exact_density(i, j, END_TIME)) / (NX * NY);
    int stray_writes = PLANES * ROWS * PITCH - 4 * NX * NY;
    for (int m = 0; m < PLANES; m++)
        for (int i = 0; i < ROWS; i++)
            for (int j = 0; j < PITCH; j++) stray_writes -= q[m][i][j] == MARKER;

    printf("steps: %d\nL1 error of density: %.3E\n", (int)report.steps, error);
    printf("elements changed outside the state: %d\n", stray_writes);
    return error < 2e-5 && stray_writes == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
