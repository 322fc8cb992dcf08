/* The calls along one dimension of an array, and the weights of a line. */
#include "gateway.h"

static int64_t faces_of(int64_t cells, int64_t order) {
    if (cells < order) {
        fail("lopweno:size", "a line of n faces has n + %d cells, but this one has %d",
             (int)order, (int)cells);
    }
    return cells - order;
}

lines lines_of(const mxArray *u, const options *given) {
    lines all = {.array = u, .is_single = is_single_data(u, "u"), .shape = {1, 1, 1}, .u = mxGetData(u)};
    const int64_t rank = mxGetNumberOfDimensions(u);
    const mwSize *size = mxGetDimensions(u);
    all.axis = given->dim ? given->dim - 1 : 0;
    while (!given->dim && all.axis + 1 < rank && size[all.axis] == 1) all.axis++;
    for (int64_t k = 0; k < rank; k++) all.shape[(k >= all.axis) + (k > all.axis)] *= size[k];
    all.strides[0] = all.out_strides[0] = 1;
    all.strides[1] = all.out_strides[1] = all.shape[0];
    all.strides[2] = all.shape[0] * all.shape[1];
    return all;
}

/* Makes outputs of the size of u, but with len elements along the lines. */
void create_outputs(lines *all, int64_t len, int outputs, mxArray *out[]) {
    const int64_t given = mxGetNumberOfDimensions(all->array);
    if (all->axis >= given + 32) fail("lopweno:size", "dim is far beyond those of u");
    const int64_t rank = all->axis < given ? given : all->axis + 1;
    mwSize *size = mxMalloc(rank * sizeof *size);
    for (int64_t k = 0; k < rank; k++) size[k] = k < given ? mxGetDimensions(all->array)[k] : 1;
    size[all->axis] = len;
    for (int k = 0; k == 0 || k < outputs; k++) {
        out[k] = mxCreateNumericArray(rank, size, mxGetClassID(all->array), mxREAL);
        all->out[k] = mxGetData(out[k]);
    }
    all->out_strides[2] = all->shape[0] * len;
}

/* The length of the outputs: the cells plus one number with ghosts, and plus another without. */
int64_t length_by_ends(const lines *all, const options *given, int64_t with, int64_t without) {
    const int64_t len = all->shape[1] + (given->ends == LOPWENO_ENDS_GHOSTS ? with : without);
    if (len < 0) check(LOPWENO_ERR_SHORT_LINE);
    return len;
}

/* The data of an optional array that must have the size of another. */
static const void *matching(const mxArray *array, const char *name, const mxArray *model, const char *whose) {
    if (!array) return NULL;
    const mwSize rank = mxGetNumberOfDimensions(model);
    int fits = (mwSize)mxGetNumberOfDimensions(array) == rank;
    for (mwSize k = 0; fits && k < rank; k++) fits = mxGetDimensions(array)[k] == mxGetDimensions(model)[k];
    if (!fits) fail("lopweno:size", "%s must have the size of %s", name, whose);
    return data_like(array, name, model);
}

static void reconstruct_stretched(const lines *all, int64_t n, const options *given) {
    if (order_of(given) != 5) check(LOPWENO_ERR_ORDER_OF_CALL);
    const mxArray *table = coefficients_of(given->edges, n, all->is_single);
    check(IN_PRECISION(all->is_single, lopweno_reconstruct_stretched_lines_f64,
                       lopweno_reconstruct_stretched_lines_f32, &given->scheme, 3, all->shape, 1, mxGetData(table),
                       mxGetNumberOfElements(table), all->u, all->strides, all->out[0], all->out[1],
                       all->out_strides));
}

void run_reconstruct(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = lines_of(in[0], given);
    const int64_t n = faces_of(all.shape[1], order_of(given));
    create_outputs(&all, n, outputs, out);
    if (given->edges) {
        reconstruct_stretched(&all, n, given);
        return;
    }
    check(IN_PRECISION(all.is_single, lopweno_reconstruct_lines_f64, lopweno_reconstruct_lines_f32,
                       &given->scheme, 3, all.shape, 1, all.u, all.strides, all.out[0], all.out[1],
                       all.out_strides));
}

void run_edges(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = lines_of(in[0], given);
    create_outputs(&all, length_by_ends(&all, given, 1 - order_of(given), 0), outputs, out);
    const void *mask = matching(given->mask, "mask", in[0], "u");
    check(IN_PRECISION(all.is_single, lopweno_edges_f64, lopweno_edges_f32, &given->scheme, 3, all.shape,
                       1, given->ends, all.u, all.strides, mask, all.strides, all.out[0], all.out[1],
                       all.out_strides));
}

void run_upwind_flux(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int64_t repeat[3] = {0, 0, 0};
    lines all = lines_of(in[0], given);
    create_outputs(&all, length_by_ends(&all, given, -order_of(given), 1), outputs, out);
    const int is_uniform = mxGetNumberOfElements(in[1]) == 1;
    const void *mask = matching(given->mask, "mask", in[0], "u");
    const void *velocity = is_uniform ? data_like(in[1], "velocity", in[0])
                                      : matching(in[1], "velocity", out[0], "the flux, one for each face");
    check(IN_PRECISION(all.is_single, lopweno_upwind_flux_f64, lopweno_upwind_flux_f32, &given->scheme, 3,
                       all.shape, 1, given->ends, all.u, all.strides, mask, all.strides, velocity,
                       is_uniform ? repeat : all.out_strides, all.out[0], all.out_strides));
}

void run_derivative(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = lines_of(in[0], given);
    create_outputs(&all, length_by_ends(&all, given, -1 - order_of(given), 0), outputs, out);
    check(IN_PRECISION(all.is_single, lopweno_derivative_f64, lopweno_derivative_f32, &given->scheme, 3,
                       all.shape, 1, given->ends, number(in[1], "spacing"), all.u, all.strides, all.out[0],
                       all.out[1], all.out_strides));
}

void run_weights(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int is_single = is_single_data(in[0], "u");
    if (mxGetNumberOfDimensions(in[0]) > 2 || (mxGetM(in[0]) != 1 && mxGetN(in[0]) != 1)) {
        fail("lopweno:size", "u must be a vector");
    }
    const int64_t n = faces_of(mxGetNumberOfElements(in[0]), 5);
    out[0] = mxCreateNumericMatrix(3, n, mxGetClassID(in[0]), mxREAL);
    const void *u = mxGetData(in[0]);
    void *weights = mxGetData(out[0]);
    int32_t *non_op = outputs > 1 ? mxMalloc(n * sizeof *non_op) : NULL;
    check(IN_PRECISION(is_single, lopweno_weights_f64, lopweno_weights_f32, &given->scheme, given->side,
                       n, u, 1, weights, non_op));
    if (outputs > 1) {
        out[1] = mxCreateLogicalMatrix(1, n);
        mxLogical *flags = mxGetLogicals(out[1]);
        for (int64_t k = 0; k < n; k++) flags[k] = non_op[k] != 0;
    }
}
