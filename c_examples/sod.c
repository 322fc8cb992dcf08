/* Solves Sod's shock tube with the step call, and prints the error against the exact solution. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <lopweno.h>

enum { CELLS = 300 };
static const double DX = 1.0 / CELLS, END_TIME = 0.25, GAMMA = 1.4;
static const double RHO_LEFT = 1.0, P_LEFT = 1.0, RHO_RIGHT = 0.125, P_RIGHT = 0.1;

static void check(int32_t status) {
    if (status == LOPWENO_OK) return;
    fprintf(stderr, "sod: %s\n", lopweno_status_message(status));
    exit(EXIT_FAILURE);
}

/* The exact density where (x - 1/2) / t is the given speed. */
static double exact_density(double speed) {
    const double c = sqrt(GAMMA * P_LEFT / RHO_LEFT), mu = (GAMMA - 1) / (GAMMA + 1);
    /* Bisect for the pressure p at which the fan and the shock give the gas one velocity u. */
    double low = P_RIGHT, high = P_LEFT, p = 0.0, u = 0.0;
    for (int k = 0; k < 60; k++) {
        p = 0.5 * (low + high);
        u = 2 * c / (GAMMA - 1) * (1 - pow(p / P_LEFT, (GAMMA - 1) / (2 * GAMMA)));
        if (u > (p - P_RIGHT) * sqrt((1 - mu) / (RHO_RIGHT * (p + mu * P_RIGHT)))) {
            low = p;
        } else {
            high = p;
        }
    }
    if (speed < u) {
        const double in_fan = fmin(fmax((1 - mu) * (c + speed), 0.0), u);
        return RHO_LEFT * pow(1 - 0.5 * (GAMMA - 1) * in_fan / c, 2 / (GAMMA - 1));
    }
    const double shocked = RHO_RIGHT * (p + mu * P_RIGHT) / (P_RIGHT + mu * p);
    return speed < u * shocked / (shocked - RHO_RIGHT) ? shocked : RHO_RIGHT;
}

int main(void) {
    const lopweno_euler euler = {.size = sizeof euler, .gamma = GAMMA};
    const lopweno_grid grid = {
        .size = sizeof grid,
        .dimensions = 1,
        .cells = {CELLS},
        .spacing = {DX},
        .boundary = {LOPWENO_BOUNDARY_TRANSMISSIVE, LOPWENO_BOUNDARY_TRANSMISSIVE},
    };
    lopweno_report report = {.size = sizeof report};

    /* The library applies these boundaries itself, so the array needs no ghost cells. */
    double q[CELLS][3];
    for (int i = 0; i < CELLS; i++) {
        q[i][0] = i < CELLS / 2 ? RHO_LEFT : RHO_RIGHT;
        q[i][1] = 0.0;
        q[i][2] = i < CELLS / 2 ? P_LEFT : P_RIGHT;
    }
    check(lopweno_euler_to_conserved_f64(&euler, &grid, *q, *q, NULL));

    int64_t scratch_len;
    check(lopweno_euler_step_scratch(&grid, NULL, &scratch_len));
    double *scratch = malloc((size_t)scratch_len * sizeof *scratch);

    /* Each report has the time step for the next call. */
    check(lopweno_euler_wave_speeds_f64(NULL, &euler, &grid, *q, &report));
    int steps = 0;
    for (double time_left = END_TIME; time_left > 0.0; steps++) {
        const double dt = fmin(report.time_step, time_left);
        check(lopweno_euler_step_f64(NULL, &euler, &grid, NULL, dt, *q, scratch, scratch_len,
                                     &report));
        time_left -= dt;
    }
    free(scratch);

    double error = 0.0;
    for (int i = 0; i < CELLS; i++) {
        error += fabs(q[i][0] - exact_density(((i + 0.5) * DX - 0.5) / END_TIME)) * DX;
    }
    printf("steps: %d\nL1 error of density: %.3E\n", steps, error);
    return error < 2.3e-3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
