/* The arrays of the calls that work on every line of a system u(m,i,j,k). */
#include "gateway.h"

/* The model gives the size and the class of all arrays. */
block block_of(const mxArray *model, const options *given) {
    const int rank = (int)mxGetNumberOfDimensions(model);
    const int64_t axis = given->dim ? given->dim - 1 : given->axis ? given->axis : 1;
    if (axis == 0) fail("lopweno:value", "dim must be 2 or more, since the first dimension counts the variables");
    if (rank > 4 || axis > 3) {
        fail("lopweno:size", "the arrays have a row for each variable, and 1 to 3 axes of cells");
    }
    if (mxGetM(model) > INT32_MAX) check(LOPWENO_ERR_VARIABLE_COUNT);
    block it = {.model = model,
                .rank = axis < rank ? rank - 1 : (int32_t)axis,
                .axis = (int32_t)axis - 1,
                .variables = (int32_t)mxGetM(model)};
    for (int k = 0; k < 4; k++) it.size[k] = it.face_size[k] = k < rank ? mxGetDimensions(model)[k] : 1;
    for (int k = 0; k < 3; k++) it.cells[k] = it.size[k + 1];
    const int64_t faces = it.cells[it.axis] + (given->ends == LOPWENO_ENDS_GHOSTS ? -order_of(given) : 1);
    if (faces < 0) check(LOPWENO_ERR_SHORT_LINE);
    it.face_size[it.axis + 1] = faces;
    dense_strides(4, it.size, it.strides);
    dense_strides(4, it.face_size, it.face_strides);
    return it;
}

mxArray *new_faces(const block *it) {
    return mxCreateNumericArray(4, it->face_size, mxGetClassID(it->model), mxREAL);
}

/* The data of an optional array of the model's size. */
const void *cell_data(const block *it, const mxArray *array, const char *name) {
    return sized_data(array, name, it->model, (int)mxGetNumberOfDimensions(it->model), it->size);
}

/* The strides beyond the rank stay 0, and so repeat the entry. */
static table table_of(const block *it, const mxArray *array, const char *name, int rank, const mwSize *size) {
    table found = {.data = sized_data(array, name, it->model, rank, size)};
    dense_strides(rank, size, found.strides);
    return found;
}

/* A matrix at each face, or one for all. The left eigenvectors decide which, for the right ones too. */
table matrix_table(const block *it, const mxArray *array, const char *name, const mxArray *left) {
    const mwSize size[5] = {it->size[0], it->size[0], it->face_size[1], it->face_size[2], it->face_size[3]};
    return table_of(it, array, name, left && mxGetNumberOfDimensions(left) > 2 ? it->rank + 2 : 2, size);
}

/* A column at each place of an array whose size is that of the cells or of the faces, or one for all. */
table vector_table(const block *it, const mxArray *array, const char *name, mwSize rows, const mwSize *places) {
    const mwSize size[4] = {rows, places[1], places[2], places[3]};
    return table_of(it, array, name, array && has_size(array, 1, size) ? 1 : it->rank + 1, size);
}
