/* Name-value pairs, read into the library's structs. The library checks their ranges. */
#include "gateway.h"

#include <string.h>

#include "choices.h"

/* The library would take a zero for its default. */
static double positive(const mxArray *value, const char *name) {
    const double x = number(value, name);
    if (!(x > 0)) fail("lopweno:value", "%s must be above 0", name);
    return x;
}

static int32_t whole(const mxArray *value, const char *name) {
    const double x = positive(value, name);
    if (x > INT32_MAX || x != (int32_t)x) {
        fail("lopweno:value", "%s must be a whole number below 2^31", name);
    }
    return (int32_t)x;
}

static int32_t scheme_kind(const mxArray *value) {
    if (mxIsClass(value, "function_handle")) fail("lopweno:type", "only edges takes a function as the scheme");
    const char *name = spelling(value, "scheme", '-');
    int32_t kind = 0;
    const int32_t status = lopweno_scheme_from_name(name, &kind);
    if (status != LOPWENO_OK) {
        fail("lopweno:value", "'%s': %s", name, lopweno_status_message(status));
    }
    return kind;
}

static int32_t truth(const mxArray *value, const char *name) {
    const double x = mxIsLogicalScalar(value) ? mxGetScalar(value) : number(value, name);
    if (x != 0 && x != 1) fail("lopweno:value", "%s must be true or false", name);
    return x == 1;
}

static void set_gravity(options *to, const mxArray *value) {
    to->gravity = value;
    const double *gravity = numbers(value, "gravity", 1, 3);
    for (size_t k = 0; k < 3; k++) to->euler.gravity[k] = k < mxGetNumberOfElements(value) ? gravity[k] : 0;
}

static void set_bounds(lopweno_scheme *scheme, const mxArray *value) {
    const double *bounds = numbers(value, "bounds", 2, 2);
    if (!(bounds[0] < bounds[1])) check(LOPWENO_ERR_BOUNDS);
    scheme->lower = bounds[0];
    scheme->upper = bounds[1];
}

static void set(options *to, int groups, const char *name, const mxArray *value) {
#define IS(group, option) ((groups & (group)) && strcmp(name, option) == 0)
    if (IS(SCHEME, "scheme")) to->scheme.kind = scheme_kind(value);
    else if (IS(SCHEME, "epsilon")) to->scheme.epsilon = number(value, name);
    else if (IS(SCHEME, "power")) to->scheme.power = whole(value, name);
    else if (IS(SCHEME, "threshold")) to->scheme.threshold = positive(value, name);
    else if (IS(SCHEME, "lambda")) to->scheme.lambda = positive(value, name);
    else if (IS(SCHEME, "isa")) to->scheme.isa = choose(value, name, isa_choices);
    else if (IS(SCHEME, "order")) to->scheme.order = whole(value, name);
    else if (IS(SCHEME, "data")) to->scheme.data = choose(value, name, data_choices);
    else if (IS(SCHEME, "weights")) to->scheme.weights = choose(value, name, weights_choices);
    else if (IS(SCHEME, "relative_epsilon")) to->scheme.relative_epsilon = number(value, name);
    else if (IS(SCHEME, "bounds")) set_bounds(&to->scheme, value);
    else if (IS(ENDS, "ends")) to->ends = choose(value, name, ends_choices);
    else if (IS(MASK, "mask")) to->mask = value;
    else if (IS(SPLIT, "flux")) to->flux = value;
    else if (IS(SPLIT, "speeds")) to->speeds = value;
    else if (IS(DIM | AXIS, "dim")) to->dim = whole(value, name);
    else if (IS(EDGES, "edges")) to->edges = value;
    else if (IS(SIDE, "side")) to->side = choose(value, name, side_choices);
    else if (IS(GAS, "gamma")) to->euler.gamma = positive(value, name);
    else if (IS(FLOW, "variables")) to->euler.variables = choose(value, name, variables_choices);
    else if (IS(FLOW, "flux")) to->euler.flux = choose(value, name, flux_choices);
    else if (IS(FLOW, "form")) to->euler.form = choose(value, name, form_choices);
    else if (IS(FLOW | FD_FLUX, "positivity"))
        to->euler.positivity = truth(value, name) ? LOPWENO_POSITIVITY_ON : LOPWENO_POSITIVITY_OFF;
    else if (IS(FLOW, "safeguards"))
        to->euler.safeguards = truth(value, name) ? LOPWENO_SAFEGUARDS_ON : LOPWENO_SAFEGUARDS_OFF;
    else if (IS(LOP, "lop")) to->lop = truth(value, name);
    else if (IS(MATRICES, "scalar")) to->scalar = truth(value, name);
    else if (IS(FLOW, "cfl")) to->euler.cfl = positive(value, name);
    else if (IS(FLOW, "gravity")) set_gravity(to, value);
    else if (IS(FLOW, "boundary")) to->boundary = value;
    else if (IS(FLOW | FD_FLUX, "tolerance")) to->euler.tolerance = number(value, name);
    else if (IS(FACES, "areas")) to->areas = value;
    else if (IS(FLOW, "ghosts")) to->ghosts = value;
    else if (IS(SPEEDS, "wave_speeds")) to->wave_speeds = value;
    else if (IS(BASE, "base")) to->base = value;
    else if (IS(AXIS, "axis")) to->axis = whole(value, name);
    else if (IS(MATRICES, "left")) to->left = value;
    else if (IS(MATRICES, "right")) to->right = value;
    else if (IS(NORMALS, "normals")) to->normals = value;
    else if (IS(FD_FLUX, "metrics")) to->metrics = value;
    else if (IS(FD_FLUX, "least_speeds")) to->least_speeds = value;
    else if (IS(FD_FLUX, "up")) to->up = value;
    else if (IS(FD_FLUX, "down")) to->down = value;
    else if (IS(FD_FLUX, "chosen")) to->chosen = value;
    else if (IS(FD_FLUX, "others")) to->others = value;
    else if (IS(FORWARD, "dt")) to->dt = number(value, name);
    else if (IS(THREADS, "threads")) to->threads = whole(value, name);
    else if (IS(LIMIT, "max_steps")) to->max_steps = whole(value, name);
    else fail("lopweno:option", "this function has no option '%s': its help lists them", name);
#undef IS
}

options read_options(int groups, int count, const mxArray *in[]) {
    options given = {.scheme = {.size = sizeof(lopweno_scheme)},
                     .euler = {.size = sizeof(lopweno_euler)},
                     .side = LOPWENO_SIDE_MINUS,
                     .ends = LOPWENO_ENDS_EXTEND,
                     .scalar = -1,
                     .threads = 1};
    for (int k = 0; k < count; k += 2) {
        const char *name = spelling(in[k], "the name of an option", '_');
        if (k + 1 == count) fail("lopweno:option", "the option '%s' has no value", name);
        set(&given, groups, name, in[k + 1]);
    }
    if (given.dim && given.axis) fail("lopweno:option", "give axis or dim, and not both");
    return given;
}

/* The scheme is checked first, since a wrong order would otherwise show as a wrong size. */
int64_t order_of(const options *given) {
    int32_t isa = 0;
    check(lopweno_isa(&given->scheme, &isa));
    return given->scheme.order ? given->scheme.order : 5;
}
