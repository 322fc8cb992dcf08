/* The steps of a reconstruction one by one: from cells to weights, and from weights to edges. */
#include "gateway.h"

#include <string.h>

/* The size and the strides of the weights, whose substencils follow the last dimension of the edges. */
typedef struct {
    int rank;
    mwSize *size;
    int64_t strides[4];
} layout;

static layout layout_of(const lines *all, const mxArray *edges, const options *given) {
    int rank = (int)mxGetNumberOfDimensions(edges);
    layout it = {.size = mxMalloc((rank + 1) * sizeof(mwSize)), .strides = {(int64_t)mxGetNumberOfElements(edges)}};
    memcpy(it.size, mxGetDimensions(edges), rank * sizeof(mwSize));
    /* A column has one dimension. */
    if (rank == 2 && it.size[1] == 1 && all->axis == 0) rank = 1;
    it.size[rank] = order_of(given) / 2 + 1;
    it.rank = rank + 1;
    memcpy(it.strides + 1, all->out_strides, sizeof all->out_strides);
    return it;
}

void run_cell_weights(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = lines_of(in[0], given);
    mxArray *edges;
    create_outputs(&all, length_by_ends(&all, given, 1 - order_of(given), 0), 1, &edges);
    const layout it = layout_of(&all, edges, given);
    mxDestroyArray(edges);
    void *found[3] = {NULL, NULL, NULL};
    for (int k = 0; k == 0 || k < outputs; k++) {
        out[k] = mxCreateNumericArray(it.rank, it.size, mxGetClassID(in[0]), mxREAL);
        found[k] = mxGetData(out[k]);
    }
    check(IN_PRECISION(all.is_single, lopweno_cell_weights_f64, lopweno_cell_weights_f32, &given->scheme, 3, all.shape,
                       1, given->ends, all.u, all.strides, found[0], found[1], found[2], it.strides));
}

void run_weighted_edges(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lines all = lines_of(in[0], given);
    create_outputs(&all, length_by_ends(&all, given, 1 - order_of(given), 0), outputs, out);
    const layout it = layout_of(&all, out[0], given);
    const void *low = sized_data(in[1], "low_weights", in[0], it.rank, it.size);
    const void *high = sized_data(in[2], "high_weights", in[0], it.rank, it.size);
    check(IN_PRECISION(all.is_single, lopweno_weighted_edges_f64, lopweno_weighted_edges_f32, &given->scheme,
                       given->lop, 3, all.shape, 1, given->ends, all.u, all.strides, low, high, it.strides, all.out[0],
                       all.out[1], all.out_strides));
}
