/* The grid that a state q(m,i,j,k) and its options describe. */
#include "gateway.h"

#include <string.h>

static const choice boundaries[] = {{"transmissive", LOPWENO_BOUNDARY_TRANSMISSIVE},
                                    {"reflecting", LOPWENO_BOUNDARY_REFLECTING},
                                    {"hydrostatic", LOPWENO_BOUNDARY_HYDROSTATIC},
                                    {"periodic", LOPWENO_BOUNDARY_PERIODIC},
                                    {"host", LOPWENO_BOUNDARY_HOST}, {NULL, 0}};

/* All cells of a state as one line, which is enough for work on single cells. */
lopweno_grid cells_of(const mxArray *q) {
    is_single_data(q, "the state");
    if (mxGetM(q) < 3 || mxGetM(q) > 5 || mxIsEmpty(q)) {
        fail("lopweno:size", "a state has a column of 3 to 5 variables for each cell, "
                          "but this one is %.0f by %.0f", (double)mxGetM(q), (double)mxGetN(q));
    }
    return (lopweno_grid){.size = sizeof(lopweno_grid), .dimensions = 1, .spacing = {1},
                          .velocities = (int32_t)mxGetM(q) - 2, .cells = {mxGetN(q)}};
}

static void set_side(lopweno_grid *grid, int side, const mxArray *value) {
    if (!value) fail("lopweno:size", "boundary %d is empty", side + 1);
    if (is_text(value)) {
        grid->boundary[side] = choose(value, "boundary", boundaries);
        return;
    }
    const size_t variables = grid->velocities + 2;
    const double *state = numbers(value, "a boundary that is not a name", variables, variables);
    grid->boundary[side] = LOPWENO_BOUNDARY_FIXED;
    memcpy(grid->fixed + 5 * side, state, (variables - 1) * sizeof *state);
    grid->fixed[5 * side + 4] = state[variables - 1];
}

/* Takes the ghosts out of the cells. */
static void set_ghosts(lopweno_grid *grid, const mxArray *ghosts) {
    const size_t count = mxGetNumberOfElements(ghosts) == 1 ? 1 : grid->dimensions;
    const double *layers = numbers(ghosts, "ghosts", count, count);
    for (int axis = 0; axis < grid->dimensions; axis++) {
        const double n = layers[count == 1 ? 0 : axis];
        if (!(n >= 0 && 2 * n < (double)grid->cells[axis] && n == (double)(int64_t)n)) {
            fail("lopweno:size", "%.0f cells cannot have %g ghosts at each end",
                 (double)grid->cells[axis], n);
        }
        grid->ghosts[axis] = (int64_t)n;
        grid->cells[axis] -= 2 * grid->ghosts[axis];
    }
}

const double *wave_speeds_of(const options *given, const lopweno_grid *grid) {
    const size_t count = grid->dimensions;
    return given->wave_speeds ? numbers(given->wave_speeds, "wave_speeds", count, count) : NULL;
}

lopweno_grid grid_of(const mxArray *q, const mxArray *spacing, const options *given) {
    const mxArray *boundary = given->boundary;
    lopweno_grid grid = cells_of(q);
    const double *widths = numbers(spacing, "spacing", 1, 3);
    /* MATLAB drops trailing axes of length 1, so the spacing tells the dimensions. */
    const int axes = (int)mxGetNumberOfDimensions(q) - 1;
    grid.dimensions = (int32_t)mxGetNumberOfElements(spacing);
    if (axes > grid.dimensions) {
        fail("lopweno:size", "the state has %d axes of cells, but spacing is for %d",
             axes, (int)grid.dimensions);
    }
    for (int axis = 0; axis < grid.dimensions; axis++) {
        grid.cells[axis] = axis < axes ? mxGetDimensions(q)[axis + 1] : 1;
        grid.spacing[axis] = widths[axis];
    }
    if (given->ghosts) set_ghosts(&grid, given->ghosts);
    const int has_pull = given->euler.gravity[0] != 0 || given->euler.gravity[1] != 0;
    if (has_pull && mxGetNumberOfElements(given->gravity) < (size_t)grid.dimensions) {
        warn("lopweno:gravity", "gravity has %d of %d components; the rest are 0",
             (int)mxGetNumberOfElements(given->gravity), (int)grid.dimensions);
    }

    const int sides = 2 * grid.dimensions, is_list = boundary && mxIsCell(boundary);
    if (is_list && mxGetNumberOfElements(boundary) != (size_t)sides) {
        fail("lopweno:size", "a list of boundaries must have all %d sides", sides);
    }
    for (int side = 0; side < sides; side++) {
        if (boundary) set_side(&grid, side, is_list ? mxGetCell(boundary, side) : boundary);
        else grid.boundary[side] = grid.ghosts[side / 2] ? LOPWENO_BOUNDARY_HOST : LOPWENO_BOUNDARY_TRANSMISSIVE;
    }
    return grid;
}
