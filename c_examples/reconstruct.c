/* Replaces just the reconstruction in a host's own solver.
 *
 * The host solves Burgers' equation for a square pulse, and keeps its own ghost cells, flux and time
 * stepping. One call gives it the states on the sides of every face.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <lopweno.h>

enum { CELLS = 200, GHOSTS = 3, FACES = CELLS + 1, STEPS = 150 };
static const double DX = 1.0 / CELLS, END_TIME = 0.3;

/* A rarefaction fans out from x = 1/4, and a shock leaves x = 1/2 at speed 1/2. */
static double exact(double x, double t) {
    if (x < 0.25 || x > 0.5 + 0.5 * t) return 0.0;
    return x < 0.25 + t ? (x - 0.25) / t : 1.0;
}

static double lax_friedrichs(double minus, double plus) {
    const double speed = fmax(fabs(minus), fabs(plus));
    return 0.25 * (minus * minus + plus * plus) - 0.5 * speed * (plus - minus);
}

/* Adds dt times the rate of change to the interior cells of u. */
static void forward_euler(double *u, double dt) {
    double minus[FACES], plus[FACES];
    for (int g = 0; g < GHOSTS; g++) {
        u[g] = u[CELLS + g];
        u[GHOSTS + CELLS + g] = u[GHOSTS + g];
    }

    /* With three ghosts a side, face i is the low face of interior cell i. NULL means lop-z. */
    const int32_t status = lopweno_reconstruct_f64(NULL, FACES, u, 1, minus, plus, 1);
    if (status != LOPWENO_OK) {
        fprintf(stderr, "reconstruct: %s\n", lopweno_status_message(status));
        exit(EXIT_FAILURE);
    }

    for (int i = 0; i < CELLS; i++) {
        const double low = lax_friedrichs(minus[i], plus[i]);
        u[GHOSTS + i] -= dt / DX * (lax_friedrichs(minus[i + 1], plus[i + 1]) - low);
    }
}

int main(void) {
    static const double BASE_WEIGHT[3] = {0.0, 3.0 / 4.0, 1.0 / 3.0};
    double with_ghosts[CELLS + 2 * GHOSTS], base[CELLS], *const u = with_ghosts + GHOSTS;
    for (int i = 0; i < CELLS; i++) u[i] = exact((i + 0.5) * DX, 0.0);

    for (int step = 0; step < STEPS; step++) {
        for (int i = 0; i < CELLS; i++) base[i] = u[i];
        for (int stage = 0; stage < 3; stage++) {
            forward_euler(with_ghosts, END_TIME / STEPS);
            for (int i = 0; i < CELLS; i++) u[i] += BASE_WEIGHT[stage] * (base[i] - u[i]);
        }
    }

    double error = 0.0, overshoot = 0.0;
    for (int i = 0; i < CELLS; i++) {
        error += fabs(u[i] - exact((i + 0.5) * DX, END_TIME)) * DX;
        overshoot = fmax(overshoot, fmax(u[i] - 1.0, -u[i]));
    }
    printf("L1 error: %.3E\novershoot: %.3E\n", error, overshoot);
    return error < DX && overshoot < 1e-3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
