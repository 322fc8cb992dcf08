/* Reconstruction and its weights. */
#include "gateway.h"

/* Any array, seen as three axes: those before the lines, the lines, and those after. */
typedef struct {
    int is_single;
    int64_t shape[3], n_faces;
    const void *u;
    void *minus, *plus;
} lines;

static int64_t faces_of(size_t cells) {
    if (cells < 5) {
        mexErrMsgIdAndTxt("lopweno:size", "a line of n faces has n + 5 cells, but this one has %d",
                          (int)cells);
    }
    return (int64_t)cells - 5;
}

static void reconstruct_uniform(const lines *all, const lopweno_scheme *scheme) {
    const int64_t before = all->shape[0];
    const int64_t in[3] = {1, before, before * all->shape[1]};
    const int64_t out[3] = {1, before, before * all->n_faces};
    check(all->is_single ? lopweno_reconstruct_lines_f32(scheme, 3, all->shape, 1, all->u, in,
                                                         all->minus, all->plus, out)
                         : lopweno_reconstruct_lines_f64(scheme, 3, all->shape, 1, all->u, in,
                                                         all->minus, all->plus, out));
}

static void *element(const lines *all, const void *array, int64_t index) {
    return array ? (char *)array + index * (all->is_single ? sizeof(float) : sizeof(double)) : NULL;
}

static void reconstruct_stretched(const lines *all, const options *given) {
    const lopweno_scheme *scheme = &given->scheme;
    const int64_t n = all->n_faces, before = all->shape[0];
    const double *edges = numbers(given->edges, "edges", n + 6, n + 6);
    int64_t len = 0;
    check(lopweno_stretched_len(n, &len));
    void *table = mxMalloc(len * sizeof(double));
    check(all->is_single ? lopweno_stretched_coefficients_f32(n, edges, 1, table, len)
                         : lopweno_stretched_coefficients_f64(n, edges, 1, table, len));
    for (int64_t line = 0; line < before * all->shape[2]; line++) {
        const int64_t i = line % before, slab = line - i;
        const void *u = element(all, all->u, i + slab * all->shape[1]);
        void *minus = element(all, all->minus, i + slab * n);
        void *plus = element(all, all->plus, i + slab * n);
        check(all->is_single ? lopweno_reconstruct_stretched_f32(scheme, n, table, len, u, before,
                                                                 minus, plus, before)
                             : lopweno_reconstruct_stretched_f64(scheme, n, table, len, u, before,
                                                                 minus, plus, before));
    }
    mxFree(table);
}

void run_reconstruct(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = {.is_single = is_single_data(in[0], "u"), .shape = {1, 1, 1}, .u = mxGetData(in[0])};
    const int64_t rank = mxGetNumberOfDimensions(in[0]);
    const mwSize *size = mxGetDimensions(in[0]);
    int64_t axis = given->dim ? given->dim - 1 : 0;
    while (!given->dim && axis + 1 < rank && size[axis] == 1) axis++;
    all.n_faces = faces_of(axis < rank ? size[axis] : 1);

    mwSize *out_size = mxMalloc(rank * sizeof *out_size);
    for (int64_t k = 0; k < rank; k++) {
        all.shape[(k >= axis) + (k > axis)] *= size[k];
        out_size[k] = k == axis ? (mwSize)all.n_faces : size[k];
    }
    for (int k = 0; k == 0 || k < outputs; k++) {
        out[k] = mxCreateNumericArray(rank, out_size, mxGetClassID(in[0]), mxREAL);
    }
    all.minus = mxGetData(out[0]);
    all.plus = outputs > 1 ? mxGetData(out[1]) : NULL;
    if (given->edges) reconstruct_stretched(&all, given);
    else reconstruct_uniform(&all, &given->scheme);
}

void run_weights(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int is_single = is_single_data(in[0], "u");
    if (mxGetNumberOfDimensions(in[0]) > 2 || (mxGetM(in[0]) != 1 && mxGetN(in[0]) != 1)) {
        mexErrMsgIdAndTxt("lopweno:size", "u must be a vector");
    }
    const int64_t n = faces_of(mxGetNumberOfElements(in[0]));
    out[0] = mxCreateNumericMatrix(3, n, mxGetClassID(in[0]), mxREAL);
    const void *u = mxGetData(in[0]);
    void *weights = mxGetData(out[0]);
    int32_t *non_op = outputs > 1 ? mxMalloc(n * sizeof *non_op) : NULL;
    check(is_single ? lopweno_weights_f32(&given->scheme, given->side, n, u, 1, weights, non_op)
                    : lopweno_weights_f64(&given->scheme, given->side, n, u, 1, weights, non_op));
    if (outputs > 1) {
        out[1] = mxCreateLogicalMatrix(1, n);
        mxLogical *flags = mxGetLogicals(out[1]);
        for (int64_t k = 0; k < n; k++) flags[k] = non_op[k] != 0;
    }
}
