/* Euler steps and conversions. */
#include "gateway.h"

#include <string.h>

/* An advance from start to end, or one step of length end. */
typedef struct {
    const options *given;
    lopweno_grid grid;
    int is_single, is_advance;
    double start, end;
    void *q;
} march;

static int32_t call_library(const march *m, const lopweno_pool *pool, void *scratch, int64_t len,
                            lopweno_report *report) {
    const lopweno_scheme *scheme = &m->given->scheme;
    const lopweno_euler *euler = &m->given->euler;
    const lopweno_grid *grid = &m->grid;
    const int64_t limit = m->given->max_steps;
    if (m->is_advance) {
        return m->is_single ? lopweno_euler_advance_f32(scheme, euler, grid, pool, m->start, m->end,
                                                        limit, m->q, scratch, len, report)
                            : lopweno_euler_advance_f64(scheme, euler, grid, pool, m->start, m->end,
                                                        limit, m->q, scratch, len, report);
    }
    return m->is_single
               ? lopweno_euler_step_f32(scheme, euler, grid, pool, m->end, m->q, scratch, len, report)
               : lopweno_euler_step_f64(scheme, euler, grid, pool, m->end, m->q, scratch, len, report);
}

/* The pool is kept from call to call, and so is not lost if MATLAB runs out of memory in one. */
static lopweno_pool kept_pool = {.size = sizeof(lopweno_pool)};
static int32_t kept_threads = 1;

static void end_pool(void) {
    if (kept_threads > 1) lopweno_pool_destroy(&kept_pool);
    kept_threads = 1;
}

static const lopweno_pool *pool_of(int32_t threads) {
    if (threads == 1) return NULL;
    if (threads != kept_threads) {
        end_pool();
        mexAtExit(end_pool);
        check(lopweno_pool_create(threads, &kept_pool));
        kept_threads = threads;
    }
    return &kept_pool;
}

static mxArray *array_like(const mxArray *q) {
    return mxCreateNumericArray(mxGetNumberOfDimensions(q), mxGetDimensions(q), mxGetClassID(q), mxREAL);
}

static void run_march(march m, int outputs, mxArray *out[], const mxArray *in[]) {
    m.grid = grid_of(in[0], in[1], m.given->boundary);
    m.is_single = mxIsSingle(in[0]);
    const lopweno_pool *pool = pool_of(m.given->threads);
    int64_t len = 0;
    check(lopweno_euler_step_scratch(&m.grid, pool, &len));
    /* The library works in place, so it gets a copy. */
    const size_t element = mxGetElementSize(in[0]);
    out[0] = array_like(in[0]);
    m.q = memcpy(mxGetData(out[0]), mxGetData(in[0]), mxGetNumberOfElements(in[0]) * element);

    lopweno_report report = {.size = sizeof report};
    void *scratch = mxMalloc(len * element);
    const int32_t status = call_library(&m, pool, scratch, len, &report);
    mxFree(scratch);
    if (outputs < 3 || !concerns_flow(status)) check_flow(status, &report, &m.grid);
    if (outputs > 1) out[1] = report_struct(&report, &m.grid);
    if (outputs > 2) out[2] = failure_struct(status, &report, &m.grid);
}

void run_step(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    run_march((march){.given = given, .end = number(in[2], "dt")}, outputs, out, in);
}

void run_advance(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const double *time = numbers(in[2], "time", 1, 2);
    const size_t last = mxGetNumberOfElements(in[2]) - 1;
    const march m = {.given = given, .is_advance = 1, .start = last ? time[0] : 0, .end = time[last]};
    run_march(m, outputs, out, in);
}

/* The strides of a dense array with these lengths. */
static void set_strides(int64_t strides[4], const mwSize size[4]) {
    for (int k = 0; k < 4; k++) strides[k] = k ? strides[k - 1] * (int64_t)size[k - 1] : 1;
}

void run_fluxes(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given->boundary);
    const double dim = number(in[2], "axis");
    if (!(dim >= 1 && dim <= grid.dimensions && dim == (int)dim)) check(LOPWENO_ERR_AXIS);
    mwSize size[4] = {mxGetM(in[0]), 1, 1, 1};
    int64_t flux_strides[4], area_strides[4], len = 0;
    for (int axis = 0; axis < grid.dimensions; axis++) size[axis + 1] = grid.cells[axis] + (axis + 1 == dim);
    out[0] = mxCreateNumericArray(4, size, mxGetClassID(in[0]), mxREAL);
    set_strides(flux_strides, size);
    size[0] = grid.dimensions;
    set_strides(area_strides, size);
    const void *areas = given->areas ? data_like(given->areas, "areas", in[0]) : NULL;
    const int rank = areas ? (int)mxGetNumberOfDimensions(given->areas) : 0;
    for (int k = 0; given->areas && (k < 4 || k < rank); k++) {
        if ((k < rank ? mxGetDimensions(given->areas)[k] : 1) == (k < 4 ? size[k] : 1)) continue;
        mexErrMsgIdAndTxt("lopweno:size", "areas must have a row for each dimension, and an entry for each face");
    }

    const lopweno_pool *pool = pool_of(given->threads);
    check(lopweno_euler_stage_scratch(&grid, pool, &len));
    lopweno_report report = {.size = sizeof report};
    void *scratch = mxMalloc(len * mxGetElementSize(in[0]));
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_fluxes_f64, lopweno_euler_fluxes_f32, &given->scheme,
                     &given->euler, &grid, pool, (int32_t)dim - 1, given->dt, NULL, mxGetData(in[0]), areas,
                     area_strides, mxGetData(out[0]), flux_strides, scratch, len, &report);
    mxFree(scratch);
    check_flow(status, &report, &grid);
    if (outputs > 1) out[1] = report_struct(&report, &grid);
}

void run_time_step(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given->boundary);
    const void *q = mxGetData(in[0]);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        mxIsSingle(in[0])
            ? lopweno_euler_wave_speeds_f32(&given->scheme, &given->euler, &grid, q, &report)
            : lopweno_euler_wave_speeds_f64(&given->scheme, &given->euler, &grid, q, &report);
    check_flow(status, &report, &grid);
    out[0] = mxCreateDoubleScalar(report.time_step);
    (void)outputs;
}

static mxArray *convert(const mxArray *state, const lopweno_euler *euler, int to_conserved) {
    const lopweno_grid grid = cells_of(state);
    mxArray *result = array_like(state);
    const void *from = mxGetData(state);
    void *to = mxGetData(result);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        mxIsSingle(state)
            ? (to_conserved ? lopweno_euler_to_conserved_f32
                            : lopweno_euler_to_primitive_f32)(euler, &grid, from, to, &report)
            : (to_conserved ? lopweno_euler_to_conserved_f64
                            : lopweno_euler_to_primitive_f64)(euler, &grid, from, to, &report);
    check_flow(status, &report, &grid);
    return result;
}

void run_to_conserved(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    out[0] = convert(in[0], &given->euler, 1);
    (void)outputs;
}

void run_to_primitive(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    out[0] = convert(in[0], &given->euler, 0);
    (void)outputs;
}
