/* Reconstruction of a system in the waves of its own eigenvectors. */
#include "gateway.h"

/* The stride from face to face of a table with these first sizes, which is 0 if one entry serves all. */
static int64_t face_stride(const mxArray *table, const char *name, int64_t n, int64_t entry, int64_t faces) {
    const int64_t count = mxGetNumberOfElements(table);
    const int is_square = entry == n || (int64_t)mxGetDimensions(table)[1] == n;
    if ((int64_t)mxGetM(table) != n || !is_square || (count != entry && count != entry * faces)) {
        fail("lopweno:size", "%s must have %d rows, and an entry for one face or for all %d",
             name, (int)n, (int)faces);
    }
    return count == entry ? 0 : entry;
}

void run_reconstruct_waves(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int is_single = is_single_data(in[0], "u");
    const int64_t n = mxGetM(in[0]), faces = (int64_t)mxGetN(in[0]) - order_of(given);
    if (mxGetNumberOfDimensions(in[0]) > 2 || faces < 0 || n > INT32_MAX) {
        fail("lopweno:size", "u must have a row for each variable, and faces + order columns");
    }
    const int64_t strides[2] = {1, n}, matrix_strides[3] = {1, n, face_stride(in[1], "left", n, n * n, faces)};
    if (face_stride(in[2], "right", n, n * n, faces) != matrix_strides[2]) {
        fail("lopweno:size", "right must have the size of left");
    }
    if (!given->flux != !given->speeds) fail("lopweno:option", "flux and speeds go together");
    const void *flux = NULL, *speeds = NULL;
    int64_t speed_strides[2] = {1, 0};
    if (given->flux) {
        if (mxGetM(given->flux) != mxGetM(in[0]) || mxGetN(given->flux) != mxGetN(in[0])) {
            fail("lopweno:size", "flux must have the size of u");
        }
        flux = data_like(given->flux, "flux", in[0]);
        speeds = data_like(given->speeds, "speeds", in[0]);
        speed_strides[1] = face_stride(given->speeds, "speeds", n, n, faces);
    }
    void *states[2] = {NULL, NULL};
    for (int k = 0; k == 0 || k < outputs; k++) {
        out[k] = mxCreateNumericMatrix(n, faces, mxGetClassID(in[0]), mxREAL);
        states[k] = mxGetData(out[k]);
    }
    const void *left = data_like(in[1], "left", in[0]), *right = data_like(in[2], "right", in[0]);
    check(IN_PRECISION(is_single, lopweno_reconstruct_waves_f64, lopweno_reconstruct_waves_f32,
                       &given->scheme, faces, (int32_t)n, mxGetData(in[0]), flux, strides, left, right,
                       matrix_strides, speeds, speed_strides, states[0], states[1], strides));
}

void run_reconstruct_waves_lines(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int is_single = is_single_data(in[0], "u");
    const block it = block_of(in[0], given);
    const table left = matrix_table(&it, in[1], "left", in[1]), right = matrix_table(&it, in[2], "right", in[1]);
    if (!given->flux != !given->speeds) fail("lopweno:option", "flux and speeds go together");
    const void *flux = cell_data(&it, given->flux, "flux");
    const table speeds = vector_table(&it, given->speeds, "speeds", it.size[0], it.face_size);
    void *states[2] = {NULL, NULL};
    for (int k = 0; k == 0 || k < outputs; k++) {
        out[k] = new_faces(&it);
        states[k] = mxGetData(out[k]);
    }
    check(IN_PRECISION(is_single, lopweno_reconstruct_waves_lines_f64, lopweno_reconstruct_waves_lines_f32,
                       &given->scheme, it.rank, it.cells, it.axis, given->ends, it.variables, mxGetData(in[0]),
                       flux, it.strides, left.data, right.data, left.strides, speeds.data, speeds.strides,
                       states[0], states[1], it.face_strides));
}
