/* The flux of a finite-difference code for an ideal gas, from its state alone. */
#include "gateway.h"

#include <math.h>
#include <string.h>

/* The library's integer for each face, from chosen(i,j,k) or from chosen(1,i,j,k), which lies alike in memory. */
static const int32_t *flags_of(const block *it, const mxArray *chosen) {
    if (!chosen) return NULL;
    const mwSize size[4] = {1, it->face_size[1], it->face_size[2], it->face_size[3]};
    /* If neither size fits, the error asks for a row on a line, and otherwise for the size without the 1. */
    const int skipped = it->rank > 1 ? !has_size(chosen, 4, size) : has_size(chosen, 3, size + 1);
    const mxArray *model = mxIsInt32(chosen) || mxIsLogical(chosen) ? chosen : mxCreateDoubleScalar(0);
    const void *data = sized_data(chosen, "chosen", model, it->rank + 1 - skipped, size + skipped);
    if (mxIsInt32(chosen)) return data;
    const size_t count = mxGetNumberOfElements(chosen);
    int32_t *flags = mxMalloc(count * sizeof *flags);
    const int is_logical = mxIsLogical(chosen);
    for (size_t k = 0; k < count; k++) {
        const double flag = is_logical ? ((const mxLogical *)data)[k] : ((const double *)data)[k];
        if (flag != floor(flag)) fail("lopweno:value", "chosen must be logical or hold whole numbers");
        flags[k] = flag != 0;
    }
    return flags;
}

/* The result, which starts as a copy of the fluxes that faces keep if they are not chosen. */
static mxArray *new_flux(const block *it, const mxArray *others) {
    const void *kept = sized_data(others, "others", it->model, it->rank + 1, it->face_size);
    mxArray *flux = new_faces(it);
    if (kept && !mxIsEmpty(flux)) memcpy(mxGetData(flux), kept, mxGetNumberOfElements(flux) * mxGetElementSize(flux));
    return flux;
}

void run_fd_flux(int outputs, mxArray *out[], const mxArray *in[], const options *given) {
    lopweno_grid grid = cells_of(in[0]);
    const block it = block_of(in[0], given);
    if (!given->up != !given->down) fail("lopweno:option", "up and down go together");
    if (!given->chosen != !given->others) {
        fail("lopweno:option", "chosen goes together with others, the fluxes of the other faces");
    }
    const table metrics = vector_table(&it, given->metrics, "metrics", it.size[0] - 2, it.size);
    const double *floors = given->least_speeds ? numbers(given->least_speeds, "least_speeds", 3, 3) : NULL;
    const void *up = cell_data(&it, given->up, "up"), *down = cell_data(&it, given->down, "down");
    const int32_t *chosen = flags_of(&it, given->chosen);
    int64_t chosen_strides[3];
    dense_strides(3, it.face_size + 1, chosen_strides);
    out[0] = new_flux(&it, given->others);
    lopweno_report report = {.size = sizeof report};
    const int32_t status =
        IN_PRECISION(mxIsSingle(in[0]), lopweno_euler_fd_flux_f64, lopweno_euler_fd_flux_f32, &given->scheme,
                     &given->euler, it.rank, it.cells, it.axis, given->ends, it.variables, mxGetData(in[0]),
                     it.strides, metrics.data, metrics.strides, floors, up, down, it.strides, chosen,
                     chosen_strides, mxGetData(out[0]), it.face_strides, &report);
    grid.dimensions = it.rank;
    check_flow(status, &report, &grid);
    if (outputs > 1) out[1] = report_struct(&report, &grid);
}
