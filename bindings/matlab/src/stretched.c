/* The coefficients for lines of unequal widths, and the struct that keeps them. */
#include "gateway.h"

static const char *fields[] = {"double", "single", "edges", "version"};

static mxArray *table_of(const mxArray *edges, int64_t faces, int is_single) {
    const double *places = numbers(edges, "edges", faces + 6, faces + 6);
    int64_t len = 0;
    check(lopweno_stretched_len(faces, &len));
    mxArray *table = mxCreateNumericMatrix(1, len, is_single ? mxSINGLE_CLASS : mxDOUBLE_CLASS, mxREAL);
    check(IN_PRECISION(is_single, lopweno_stretched_coefficients_f64, lopweno_stretched_coefficients_f32, faces,
                       places, 1, mxGetData(table), len));
    return table;
}

void run_stretched_grid(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    const int64_t count = mxGetNumberOfElements(in[0]), faces = count > 6 ? count - 6 : 0;
    out[0] = mxCreateStructMatrix(1, 1, COUNT(fields), fields);
    for (int k = 0; k < 2; k++) mxSetField(out[0], 0, fields[k], table_of(in[0], faces, k));
    mxSetField(out[0], 0, "edges", mxDuplicateArray(in[0]));
    mxSetField(out[0], 0, "version", mxCreateDoubleScalar(lopweno_version()));
    (void)outputs;
    (void)given;
}

/* From edges or from that struct. One that another version has saved is computed again from its edges. */
const mxArray *coefficients_of(const mxArray *edges, int64_t faces, int is_single) {
    if (!mxIsStruct(edges)) return table_of(edges, faces, is_single);
    const mxArray *values[COUNT(fields)];
    for (size_t k = 0; k < COUNT(fields); k++) {
        values[k] = mxGetNumberOfElements(edges) == 1 ? mxGetField(edges, 0, fields[k]) : NULL;
        if (!values[k]) fail("lopweno:type", "edges must be numbers or a lopweno.stretched_grid");
    }
    const mxArray *table = values[is_single];
    const int is_current = number(values[3], "version") == lopweno_version() &&
                           (int64_t)mxGetNumberOfElements(values[2]) == faces + 6 &&
                           is_single_data(table, "a table of coefficients") == is_single;
    return is_current ? table : table_of(values[2], faces, is_single);
}
