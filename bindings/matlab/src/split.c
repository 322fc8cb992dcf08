/* The numerical flux of finite differences, from fluxes that the user has split. */
#include "gateway.h"

/* A first dimension that is longer than this is more likely one of cells than one of variables. */
enum { MANY_VARIABLES = 12 };

/* The arrays of a scalar law have no dimension for the variables, so an axis is a dimension. */
static void split_scalar_flux(mxArray *out[], const mxArray *in[], options given) {
    if (given.left || given.right) fail("lopweno:option", "a scalar law has no eigenvectors: leave out left and right");
    if (given.axis) given.dim = given.axis;
    lines all = lines_of(in[0], &given);
    const void *down = sized_data(in[1], "down", in[0], (int)mxGetNumberOfDimensions(in[0]), mxGetDimensions(in[0]));
    create_outputs(&all, length_by_ends(&all, &given, -order_of(&given), 1), 1, out);
    const int64_t strides[4] = {0, all.strides[0], all.strides[1], all.strides[2]};
    const int64_t flux_strides[4] = {0, all.out_strides[0], all.out_strides[1], all.out_strides[2]};
    check(IN_PRECISION(all.is_single, lopweno_split_flux_f64, lopweno_split_flux_f32, &given.scheme, 3, all.shape, 1,
                       given.ends, 1, all.u, down, strides, NULL, NULL, NULL, all.out[0], flux_strides));
}

void run_split_flux(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int is_single = is_single_data(in[0], "up");
    if (given->scalar == 1) {
        split_scalar_flux(out, in, *given);
        return;
    }
    const size_t rows = mxGetM(in[0]);
    if (given->scalar < 0 && !given->left && rows > (mxGetN(in[0]) == 1 ? 1 : MANY_VARIABLES)) {
        warn("lopweno:variables", "up is read as %.0f variables: give 'scalar', true for a scalar field, or else false",
             (double)rows);
    }
    const block it = block_of(in[0], given);
    const void *down = cell_data(&it, in[1], "down");
    if (!given->left != !given->right) fail("lopweno:option", "left and right go together");
    const table left = matrix_table(&it, given->left, "left", given->left);
    const table right = matrix_table(&it, given->right, "right", given->left);
    out[0] = new_faces(&it);
    check(IN_PRECISION(is_single, lopweno_split_flux_f64, lopweno_split_flux_f32, &given->scheme, it.rank,
                       it.cells, it.axis, given->ends, it.variables, mxGetData(in[0]), down, it.strides,
                       left.data, right.data, left.strides, mxGetData(out[0]), it.face_strides));
    (void)outputs;
}

void run_euler_split_flux(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lopweno_grid grid = cells_of(in[0]);
    const block it = block_of(in[0], given);
    const void *up = cell_data(&it, in[1], "up"), *down = cell_data(&it, in[2], "down");
    const mwSize size[4] = {it.size[0] - 2, it.size[1], it.size[2], it.size[3]};
    int64_t strides[4];
    dense_strides(4, size, strides);
    const void *normals = sized_data(given->normals, "normals", in[0], it.rank + 1, size);
    out[0] = new_faces(&it);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_split_flux_f64, lopweno_euler_split_flux_f32,
                     &given->scheme, given->euler.gamma, it.rank, it.cells, it.axis, given->ends, it.variables,
                     mxGetData(in[0]), it.strides, up, down, it.strides, normals, strides,
                     mxGetData(out[0]), it.face_strides, &report);
    grid.dimensions = it.rank;
    check_flow(status, &report, &grid);
    (void)outputs;
}
