/* The grid that a state q(m,i,j,k) and its options describe. */
#include "gateway.h"

#include <string.h>

static const choice boundaries[] = {{"transmissive", LOPWENO_BOUNDARY_TRANSMISSIVE},
                                    {"reflecting", LOPWENO_BOUNDARY_REFLECTING},
                                    {"hydrostatic", LOPWENO_BOUNDARY_HYDROSTATIC},
                                    {"periodic", LOPWENO_BOUNDARY_PERIODIC}, {NULL, 0}};

/* All cells of a state as one line, which is enough for work on single cells. */
lopweno_grid cells_of(const mxArray *q) {
    is_single_data(q, "the state");
    if (mxGetM(q) < 3 || mxGetM(q) > 5 || mxIsEmpty(q)) {
        mexErrMsgIdAndTxt("lopweno:size", "a state has a column of 3 to 5 variables for each cell, "
                          "but this one is %.0f by %.0f", (double)mxGetM(q), (double)mxGetN(q));
    }
    return (lopweno_grid){.size = sizeof(lopweno_grid), .dimensions = 1, .spacing = {1},
                          .velocities = (int32_t)mxGetM(q) - 2, .cells = {mxGetN(q)}};
}

static void set_side(lopweno_grid *grid, int side, const mxArray *value) {
    if (!value) mexErrMsgIdAndTxt("lopweno:size", "boundary %d is empty", side + 1);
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

lopweno_grid grid_of(const mxArray *q, const mxArray *spacing, const mxArray *boundary) {
    lopweno_grid grid = cells_of(q);
    const double *widths = numbers(spacing, "spacing", 1, 3);
    /* MATLAB drops trailing axes of length 1, so the spacing tells the dimensions. */
    const int axes = (int)mxGetNumberOfDimensions(q) - 1;
    grid.dimensions = (int32_t)mxGetNumberOfElements(spacing);
    if (axes > grid.dimensions) {
        mexErrMsgIdAndTxt("lopweno:size", "the state has %d axes of cells, but spacing is for %d",
                          axes, (int)grid.dimensions);
    }
    for (int axis = 0; axis < grid.dimensions; axis++) {
        grid.cells[axis] = axis < axes ? mxGetDimensions(q)[axis + 1] : 1;
        grid.spacing[axis] = widths[axis];
    }

    const int sides = 2 * grid.dimensions, is_list = boundary && mxIsCell(boundary);
    if (is_list && mxGetNumberOfElements(boundary) != (size_t)sides) {
        mexErrMsgIdAndTxt("lopweno:size", "a list of boundaries must have all %d sides", sides);
    }
    for (int side = 0; side < sides; side++) {
        if (boundary) set_side(&grid, side, is_list ? mxGetCell(boundary, side) : boundary);
        else grid.boundary[side] = LOPWENO_BOUNDARY_TRANSMISSIVE;
    }
    return grid;
}
