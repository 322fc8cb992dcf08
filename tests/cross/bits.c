/* Prints a hash of the results of many calls, to compare platforms. It uses no math library. */
#include <lopweno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE = 77, NX = 13, NY = 9, NZ = 4, STATE = 5 * NX * NY * NZ };

static double noise(void) {
    static uint32_t state = 1;
    state = state * 1664525u + 1013904223u;
    return (state >> 8) / 16777216.0;
}

/* Ends a line with the hash of both precisions' results, in which -0 counts as +0. */
static void print_hash(int32_t status, const double *wide, const float *narrow, int count) {
    if (status != LOPWENO_OK) {
        fprintf(stderr, "%s\n", lopweno_status_message(status));
        exit(1);
    }
    uint64_t hash = 0, bits;
    for (int k = 0; k < 2 * count; k++) {
        const double value = (k % 2 ? wide[k / 2] : narrow[k / 2]) + 0.0;
        memcpy(&bits, &value, sizeof bits);
        hash = (hash ^ bits ^ hash >> 29) * 0x100000001b3u;
    }
    printf("%016llx\n", (unsigned long long)hash);
}

static void line(lopweno_scheme scheme) {
    double u[LINE], wide[2 * LINE] = {0};
    float v[LINE], narrow[2 * LINE] = {0};
    if (lopweno_isa(&scheme, &(int32_t){0}) != LOPWENO_OK) return;
    for (int k = 0; k < LINE; k++) v[k] = (float)(u[k] = noise() + (k > LINE / 2));
    int32_t status = lopweno_reconstruct_f64(&scheme, LINE - 7, u, 1, wide, wide + LINE, 1);
    if (!status) status = lopweno_reconstruct_f32(&scheme, LINE - 7, v, 1, narrow, narrow + LINE, 1);
    printf("scheme %d, order %d, weights %d: ", scheme.kind, scheme.order, scheme.weights);
    print_hash(status, wide, narrow, 2 * LINE);
}

static void flow(lopweno_euler euler, int dimensions, const lopweno_pool *pool) {
    static double wide[STATE];
    static float narrow[STATE];
    lopweno_grid grid = {.size = sizeof grid, .dimensions = dimensions, .velocities = 3,
                         .cells = {NX, dimensions > 1 ? NY : 1, dimensions > 2 ? NZ : 1},
                         .spacing = {1, 1, 1}};
    for (int k = 0; k < 6; k++) grid.boundary[k] = LOPWENO_BOUNDARY_REFLECTING;
    for (int k = 0; k < STATE; k++) {
        narrow[k] = (float)(wide[k] = k % 5 == 4 ? 9 + 30 * noise() : noise() + 0.2);
    }
    int64_t len = 0;
    int32_t status = lopweno_euler_step_scratch(&grid, pool, &len);
    void *work = malloc(len * sizeof(double));
    if (!status) status = lopweno_euler_advance_f64(NULL, &euler, &grid, pool, 0, 0.1, 0, wide, work, len, NULL);
    if (!status) status = lopweno_euler_advance_f32(NULL, &euler, &grid, pool, 0, 0.1, 0, narrow, work, len, NULL);
    free(work);
    printf("%dD, form %d, variables %d, flux %d: ", dimensions, euler.form, euler.variables, euler.flux);
    print_hash(status, wide, narrow, STATE);
}

/* The calls that take ends, on a periodic or a reduced block, as q(i,j,k,m) or as q(m,i,j,k). */
#define BLOCK_CALL(suffix, in, out)                                                                                    \
    (call == 0   ? lopweno_euler_fd_flux##suffix(&scheme, NULL, 3, shape, axis, LOPWENO_ENDS_PERIODIC, 5, in, strides, \
                                                 axis ? NULL : in, strides, NULL, NULL, NULL, NULL, NULL, NULL, out,   \
                                                 strides, NULL)                                                        \
     : call == 1 ? lopweno_euler_split_flux##suffix(&scheme, 0, 3, shape, axis, ends, 5, in, strides, in, in, strides, \
                                                    NULL, NULL, out, strides, NULL)                                    \
     : call == 2 ? lopweno_split_flux##suffix(&scheme, 3, shape, axis, ends, 5, in, in, strides, in, in, of_matrices,  \
                                              out, strides)                                                            \
                 : lopweno_edges##suffix(&scheme, 3, shape, axis, ends, in, strides + 1, NULL, NULL, NULL, out,        \
                                         strides + 1))

static void block(int call, int axis, int is_interleaved, int order) {
    enum { X = 39, Y = 37, Z = 3, CELLS = X * Y * Z, ALL = 5 * CELLS };
    static double u[ALL], wide[ALL];
    static float v[ALL], narrow[ALL];
    const lopweno_scheme scheme = {.size = sizeof scheme, .order = order};
    const int64_t shape[3] = {X - 1, Y - 1, Z - 1}, step = is_interleaved ? 5 : 1;
    const int64_t strides[4] = {is_interleaved ? 1 : CELLS, step, step * X, step * X * Y};
    const int64_t of_matrices[5] = {strides[0], step, step, 0, 0};
    const int32_t ends = order == 5 ? LOPWENO_ENDS_PERIODIC : LOPWENO_ENDS_REDUCE;
    for (int k = 0; k < ALL; k++) v[k] = (float)(u[k] = k / strides[0] % 5 == 4 ? 9 + 30 * noise() : noise() + 0.2);
    int32_t status = BLOCK_CALL(_f64, u, wide);
    if (!status) status = BLOCK_CALL(_f32, v, narrow);
    printf("block call %d, axis %d, layout %d, order %d: ", call, axis, is_interleaved, order);
    print_hash(status, wide, narrow, ALL);
}

int main(void) {
    lopweno_pool pool = {.size = sizeof pool};
    if (lopweno_pool_create(2, &pool)) return 1;
    for (int kind = 1; kind <= LOPWENO_SCHEME_LOP_YC; kind++) {
        const int is_z_plus = kind % LOPWENO_LOP == LOPWENO_SCHEME_Z_PLUS;
        for (int k = 0; k < 4; k++) {
            line((lopweno_scheme){.size = sizeof(lopweno_scheme), .kind = kind, .lambda = is_z_plus * 0.1,
                                  .order = k == 3 ? 5 : 3 + 2 * k, .weights = 1 + (k == 3)});
        }
    }
    for (int k = 0; k < 2 * 3 * 5 * 3; k++) {
        const lopweno_euler euler = {.size = sizeof euler, .form = 1 + k % 2, .variables = 1 + k / 2 % 3,
                                     .flux = 1 + k / 6 % 5, .gravity = {k % 7 ? 0 : -1},
                                     .tolerance = k % 4 ? 0 : 0.1};
        const int needs_volumes = euler.variables == LOPWENO_VARIABLES_PRIMITIVE ||
                                  euler.flux == LOPWENO_FLUX_HLLC || euler.flux == LOPWENO_FLUX_HLLC_LM;
        if (euler.form == LOPWENO_FORM_FV || !needs_volumes) flow(euler, 1 + k / 30, &pool);
    }
    for (int k = 0; k < 4 * 2 * 2 * 2; k++) block(k / 8, k / 4 % 2, k / 2 % 2, 5 + k % 2 * 2);
    return lopweno_pool_destroy(&pool);
}
