/* Shares each stage among the host's own OpenMP threads, by ranges of rows.
 *
 * The result has the same bits as the serial step call, for any number of threads.
 */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <lopweno.h>

enum { NX = 36, NY = 50, STEPS = 10, WALL = LOPWENO_BOUNDARY_REFLECTING };

static const lopweno_grid GRID = {
    .size = sizeof GRID,
    .dimensions = 2,
    .cells = {NX, NY},
    .spacing = {1.0 / NX, 1.0 / NX},
    .boundary = {WALL, WALL, WALL, WALL},
};

static double q[NY][NX][4], first[NY][NX][4], second[NY][NX][4], serial[NY][NX][4];

static void check(int32_t status) {
    if (status == LOPWENO_OK) return;
    fprintf(stderr, "openmp: %s\n", lopweno_status_message(status));
    exit(EXIT_FAILURE);
}

/* One stage on all threads. It takes the wave speeds of `in`, and leaves those of `out`. */
static void stage(int32_t number, double dt, double speeds[2], const double *in, double *out,
                  double *scratch, int64_t scratch_len) {
    double along_x = 0.0, along_y = 0.0;
    int32_t status = LOPWENO_OK;
#pragma omp parallel reduction(max : along_x, along_y, status)
    {
        const int64_t thread = omp_get_thread_num(), threads = omp_get_num_threads();
        lopweno_report report = {.size = sizeof report};
        status = lopweno_euler_stage_f64(NULL, NULL, &GRID, NULL, number, dt, speeds,
                                         NY * thread / threads, NY * (thread + 1) / threads, **q,
                                         in, out, scratch + thread * scratch_len, scratch_len,
                                         &report);
        along_x = report.wave_speeds[0];
        along_y = report.wave_speeds[1];
    }
    check(status);
    speeds[0] = along_x;
    speeds[1] = along_y;
}

static void run_on_threads(void) {
    int64_t len;
    check(lopweno_euler_stage_scratch(&GRID, NULL, &len));
    double *scratch = malloc((size_t)(len * omp_get_max_threads()) * sizeof *scratch);
    if (scratch == NULL) check(LOPWENO_ERR_SCRATCH);

    lopweno_report report = {.size = sizeof report};
    check(lopweno_euler_wave_speeds_f64(NULL, NULL, &GRID, **q, &report));
    double *const speeds = report.wave_speeds, dt;
    for (int step = 0; step < STEPS; step++) {
        check(lopweno_euler_time_step(NULL, &GRID, speeds, &dt));
        stage(1, dt, speeds, **q, **first, scratch, len);
        stage(2, dt, speeds, **first, **second, scratch, len);
        stage(3, dt, speeds, **second, **q, scratch, len);
    }
    free(scratch);
}

static void run_serially(void) {
    int64_t len;
    check(lopweno_euler_step_scratch(&GRID, NULL, &len));
    double *scratch = malloc((size_t)len * sizeof *scratch);
    lopweno_report report = {.size = sizeof report};
    check(lopweno_euler_wave_speeds_f64(NULL, NULL, &GRID, **serial, &report));
    for (int step = 0; step < STEPS; step++) {
        check(lopweno_euler_step_f64(NULL, NULL, &GRID, NULL, report.time_step, **serial, scratch,
                                     len, &report));
    }
    free(scratch);
}

int main(void) {
    /* A blast near one corner of a closed box. */
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            q[j][i][0] = 1.0;
            q[j][i][3] = hypot(i - 8, j - 20) < 10.5 ? 25.0 : 0.25;
        }
    }
    memcpy(serial, q, sizeof q);

    run_on_threads();
    run_serially();

    const int is_same = memcmp(q, serial, sizeof q) == 0;
    printf("threads: %d\n", omp_get_max_threads());
    printf("same bits as the serial step: %s\n", is_same ? "yes" : "no");
    return is_same ? EXIT_SUCCESS : EXIT_FAILURE;
}
