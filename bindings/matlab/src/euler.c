/* The Euler calls that only read a state. */
#include "gateway.h"

#include <string.h>

/* The size of a state without its ghosts. */
static void interior_size(const lopweno_grid *grid, mwSize size[4]) {
    size[0] = grid->velocities + 2;
    for (int axis = 0; axis < 3; axis++) size[axis + 1] = axis < grid->dimensions ? grid->cells[axis] : 1;
}

void run_rhs(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given);
    const double *speeds = wave_speeds_of(given, &grid);
    mwSize size[4];
    int64_t strides[4];
    interior_size(&grid, size);
    dense_strides(4, size, strides);
    out[0] = mxCreateNumericArray(4, size, mxGetClassID(in[0]), mxREAL);
    const workspace work = workspace_for(lopweno_euler_stage_scratch, &grid, given->threads);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_rhs_f64, lopweno_euler_rhs_f32, &given->scheme,
                     &given->euler, &grid, work.pool, given->dt, speeds, 0, grid.cells[grid.dimensions - 1],
                     mxGetData(in[0]), mxGetData(out[0]), strides, work.scratch, work.len, &report);
    check_flow(status, &report, &grid);
    if (outputs > 1) out[1] = report_struct(&report, &grid);
}

void run_stage(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given);
    const double dt = number(in[2], "dt"), stage = number(in[3], "the number of the stage");
    const double *speeds = wave_speeds_of(given, &grid);
    if (stage != 1 && stage != 2 && stage != 3) {
        fail("lopweno:value", "the number of a stage is 1, 2 or 3");
    }
    if (stage > 1 && !given->base) {
        fail("lopweno:option", "stages 2 and 3 need 'base', the state at the start of the step");
    }
    const void *base =
        sized_data(given->base, "base", in[0], (int)mxGetNumberOfDimensions(in[0]), mxGetDimensions(in[0]));
    out[0] = copy_of(in[0]);
    const workspace work = workspace_for(lopweno_euler_stage_scratch, &grid, given->threads);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_stage_f64, lopweno_euler_stage_f32, &given->scheme,
                     &given->euler, &grid, work.pool, (int32_t)stage, dt, speeds, 0,
                     grid.cells[grid.dimensions - 1], stage == 1 ? NULL : base, mxGetData(in[0]),
                     mxGetData(out[0]), work.scratch, work.len, &report);
    check_flow(status, &report, &grid);
    if (outputs > 1) out[1] = report_struct(&report, &grid);
}

void run_fluxes(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given);
    const double axis = number(in[2], "axis"), *speeds = wave_speeds_of(given, &grid);
    if (!(axis >= 1 && axis <= grid.dimensions && axis == (int)axis)) check(LOPWENO_ERR_AXIS);
    mwSize size[4];
    int64_t flux_strides[4], area_strides[4];
    interior_size(&grid, size);
    size[(int)axis]++;
    out[0] = mxCreateNumericArray(4, size, mxGetClassID(in[0]), mxREAL);
    dense_strides(4, size, flux_strides);
    size[0] = grid.dimensions;
    dense_strides(4, size, area_strides);
    const void *areas = sized_data(given->areas, "areas", in[0], grid.dimensions + 1, size);
    const workspace work = workspace_for(lopweno_euler_stage_scratch, &grid, given->threads);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_fluxes_f64, lopweno_euler_fluxes_f32, &given->scheme,
                     &given->euler, &grid, work.pool, (int32_t)axis - 1, given->dt, speeds, mxGetData(in[0]),
                     areas, area_strides, mxGetData(out[0]), flux_strides, work.scratch, work.len, &report);
    check_flow(status, &report, &grid);
    if (outputs > 1) out[1] = report_struct(&report, &grid);
}

static lopweno_report survey(const mxArray *q, const lopweno_grid *grid, const options *given) {
    lopweno_report report = {.size = sizeof report};
    const int32_t status = IN_PRECISION(mxIsSingle(q), lopweno_euler_wave_speeds_f64, lopweno_euler_wave_speeds_f32,
                                        &given->scheme, &given->euler, grid, mxGetData(q), &report);
    check_flow(status, &report, grid);
    return report;
}

void run_wave_speeds(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given);
    const lopweno_report report = survey(in[0], &grid, given);
    out[0] = mxCreateDoubleMatrix(1, grid.dimensions, mxREAL);
    memcpy(mxGetData(out[0]), report.wave_speeds, grid.dimensions * sizeof(double));
    (void)outputs;
}

void run_time_step(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const lopweno_grid grid = grid_of(in[0], in[1], given);
    const double *speeds = wave_speeds_of(given, &grid);
    double dt = 0;
    if (speeds) check(lopweno_euler_time_step(&given->euler, &grid, speeds, &dt));
    else dt = survey(in[0], &grid, given).time_step;
    out[0] = mxCreateDoubleScalar(dt);
    (void)outputs;
}
