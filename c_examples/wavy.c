/* A stream of gas on a wavy periodic grid, by finite differences. The host keeps its metrics and its time
 * stepping, and the library finds the fluxes at the faces. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <lopweno.h>

enum { MOST = 64 };
static const double GAMMA = 1.4, PI = 3.141592653589793, BEND = 0.04, U = 0.5, V = 0.2, END = 0.05;

/* Of each array, n by n points are used. metrics[axis] is the gradient of that index times the volume. */
static double q[4][MOST][MOST], start[4][MOST][MOST];
static double metrics[2][2][MOST][MOST], volume[MOST][MOST], flux[2][4][MOST + 1][MOST + 1];

static void check(int32_t status) {
    if (status == LOPWENO_OK) return;
    fprintf(stderr, "wavy: %s\n", lopweno_status_message(status));
    exit(EXIT_FAILURE);
}

/* Coordinate c of the point (i, j), which may lie beyond the period. */
static double place(int n, int c, int i, int j) {
    const double a = (double)i / n, b = (double)j / n;
    return c == 0 ? a + BEND * sin(2 * PI * a) * sin(2 * PI * b) : b + BEND * sin(2 * PI * (a + b));
}

/* Its derivative by the index along an axis. This is the central difference that a flux of order 5 has, and
 * with any other a uniform stream would not stay uniform. */
static double slope(int n, int c, int axis, int i, int j) {
    const double weights[3] = {45.0 / 60, -9.0 / 60, 1.0 / 60};
    double sum = 0;
    for (int k = 1; k <= 3; k++) {
        const int di = axis == 0 ? k : 0, dj = k - di;
        sum += weights[k - 1] * (place(n, c, i + di, j + dj) - place(n, c, i - di, j - dj));
    }
    return sum;
}

/* The exact solution: a wave of density that drifts with the stream, at a pressure of 1. */
static void exact(int n, int i, int j, double amplitude, double time, double state[4]) {
    const double phase = place(n, 0, i, j) + place(n, 1, i, j) - (U + V) * time;
    const double density = 1 + amplitude * sin(2 * PI * phase);
    state[0] = density;
    state[1] = density * U;
    state[2] = density * V;
    state[3] = 1 / (GAMMA - 1) + density * (U * U + V * V) / 2;
}

static void stage(int n, double dt, double weight) {
    const lopweno_euler euler = {.size = sizeof euler, .gamma = GAMMA};
    const int64_t shape[2] = {n, n}, points[3] = {MOST * MOST, 1, MOST};
    const int64_t faces[3] = {(MOST + 1) * (MOST + 1), 1, MOST + 1};
    for (int axis = 0; axis < 2; axis++) {
        check(lopweno_euler_fd_flux_f64(NULL, &euler, 2, shape, axis, LOPWENO_ENDS_PERIODIC, 4,
                                        **q, points, **metrics[axis], points,
                                        NULL, NULL, NULL, NULL, /* The library splits the flux. */
                                        NULL, NULL,             /* Every face is chosen. */
                                        **flux[axis], faces, NULL));
    }
    for (int m = 0; m < 4; m++) {
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                const double inflow = flux[0][m][j][i] - flux[0][m][j][i + 1] + flux[1][m][j][i] - flux[1][m][j + 1][i];
                if (weight == 1) start[m][j][i] = q[m][j][i];
                q[m][j][i] = start[m][j][i] + weight * (q[m][j][i] + dt * inflow / volume[j][i] - start[m][j][i]);
            }
        }
    }
}

/* The mean error of the state at the end. */
static double run(int n, double amplitude) {
    double state[4], error = 0;
    for (int j = 0; j < n; j++) {
        for (int i = 0; i < n; i++) {
            const double x_i = slope(n, 0, 0, i, j), x_j = slope(n, 0, 1, i, j);
            const double y_i = slope(n, 1, 0, i, j), y_j = slope(n, 1, 1, i, j);
            metrics[0][0][j][i] = y_j, metrics[0][1][j][i] = -x_j;
            metrics[1][0][j][i] = -y_i, metrics[1][1][j][i] = x_i;
            volume[j][i] = x_i * y_j - x_j * y_i;
            exact(n, i, j, amplitude, 0, state);
            for (int m = 0; m < 4; m++) q[m][j][i] = state[m];
        }
    }
    /* The steps are so short that the error of SSP-RK3 does not show. */
    const int steps = n / 2;
    const double weights[3] = {1.0, 0.25, 2.0 / 3};
    for (int k = 0; k < 3 * steps; k++) stage(n, END / steps, weights[k % 3]);
    for (int j = 0; j < n; j++) {
        for (int i = 0; i < n; i++) {
            exact(n, i, j, amplitude, END, state);
            for (int m = 0; m < 4; m++) error += fabs(q[m][j][i] - state[m]) / (4 * n * n);
        }
    }
    return error;
}

int main(void) {
    const double uniform = run(MOST / 2, 0);
    const double coarse = run(MOST / 2, 0.2), fine = run(MOST, 0.2), order = log2(coarse / fine);
    printf("error of a uniform stream: %.1e\nL1 error: %.4e\norder: %.2f\n", uniform, fine, order);
    return uniform < 1e-13 && fine < 1e-6 && order > 4.8 ? EXIT_SUCCESS : EXIT_FAILURE;
}
