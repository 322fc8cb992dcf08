/* gateway(name, arguments..., options...), for the functions of the lopweno package. */
#include "gateway.h"

#include <string.h>

enum { MOST_OUTPUTS = 3, METHOD = SCHEME | GAS | FLOW | THREADS };

static const struct {
    const char *name;
    function *run;
    int arguments, outputs, groups;
} functions[] = {
    {"reconstruct", run_reconstruct, 1, 2, SCHEME | DIM | EDGES},
    {"edges", run_edges, 1, 2, SCHEME | DIM | ENDS | MASK},
    {"upwind_flux", run_upwind_flux, 2, 1, SCHEME | DIM | ENDS | MASK},
    {"derivative", run_derivative, 2, 2, SCHEME | DIM | ENDS},
    {"cell_weights", run_cell_weights, 1, 3, SCHEME | DIM | ENDS},
    {"weighted_edges", run_weighted_edges, 3, 2, SCHEME | DIM | ENDS | LOP},
    {"reconstruct_waves", run_reconstruct_waves, 3, 2, SCHEME | SPLIT},
    {"reconstruct_waves_lines", run_reconstruct_waves_lines, 3, 2, SCHEME | AXIS | ENDS | SPLIT},
    {"weights", run_weights, 1, 2, SCHEME | SIDE},
    {"stretched_grid", run_stretched_grid, 1, 1, 0},
    {"split_flux", run_split_flux, 2, 1, SCHEME | AXIS | ENDS | MATRICES},
    {"euler_split_flux", run_euler_split_flux, 3, 1, SCHEME | AXIS | ENDS | GAS | NORMALS},
    {"fd_flux", run_fd_flux, 1, 2, SCHEME | AXIS | ENDS | GAS | FD_FLUX},
    {"step", run_step, 3, 2, METHOD},
    {"advance", run_advance, 3, 3, METHOD | LIMIT},
    {"rhs", run_rhs, 2, 2, METHOD | SPEEDS | FORWARD},
    {"stage", run_stage, 4, 2, METHOD | SPEEDS | BASE},
    {"fluxes", run_fluxes, 3, 2, METHOD | SPEEDS | FORWARD | FACES},
    /* These take the options of a step, so that one list serves a whole time loop. */
    {"wave_speeds", run_wave_speeds, 2, 1, METHOD},
    {"time_step", run_time_step, 2, 1, METHOD | SPEEDS},
    {"to_conserved", run_to_conserved, 1, 1, GAS},
    {"to_primitive", run_to_primitive, 1, 1, GAS},
};

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    const char *name = nrhs > 0 ? text(prhs[0], "the function's name") : "";
    for (size_t k = 0; k < COUNT(functions); k++) {
        if (strcmp(name, functions[k].name) != 0) continue;
        const int fixed = 1 + functions[k].arguments;
        if (nrhs < fixed || nlhs > functions[k].outputs) {
            fail("lopweno:usage", "wrong number of arguments: see help lopweno.%s", name);
        }
        const options given = read_options(functions[k].groups, nrhs - fixed, prhs + fixed);
        /* plhs has room for the outputs that were asked for, or for one. */
        mxArray *out[MOST_OUTPUTS] = {NULL};
        functions[k].run(nlhs, out, prhs + 1, &given);
        for (int m = 0; m == 0 || m < nlhs; m++) plhs[m] = out[m];
        return;
    }
    fail("lopweno:usage", "there is no function '%s'", name);
}
