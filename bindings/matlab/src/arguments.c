/* Checks of single arguments, and statuses as errors. */
#include "gateway.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Goes through the interpreter's own function, since Octave puts the gateway's name before a MEX file's messages. */
static void tell(const char *function, const char *identifier, const char *format, va_list values) {
    char message[1024];
    vsnprintf(message, sizeof message, format, values);
    mxArray *in[3] = {mxCreateString(identifier), mxCreateString("%s"), mxCreateString(message)};
    mexCallMATLAB(0, NULL, 3, in, function);
}

void fail(const char *identifier, const char *format, ...) {
    va_list values;
    va_start(values, format);
    tell("error", identifier, format, values);
    va_end(values);
}

void warn(const char *identifier, const char *format, ...) {
    va_list values;
    va_start(values, format);
    tell("warning", identifier, format, values);
    va_end(values);
}

const char *status_identifier(int32_t status) {
    switch (status) {
    case LOPWENO_ERR_METRIC:
    case LOPWENO_ERR_NOT_FINITE: return "lopweno:notFinite";
    case LOPWENO_ERR_NOT_POSITIVE: return "lopweno:notPositive";
    case LOPWENO_ERR_STEP_TOO_LONG: return "lopweno:stepTooLong";
    case LOPWENO_ERR_STEP_FAILED: return "lopweno:stepFailed";
    case LOPWENO_ERR_STEP_LIMIT: return "lopweno:stepLimit";
    case LOPWENO_ERR_STALLED: return "lopweno:stalled";
    case LOPWENO_ERR_INTERNAL: return "lopweno:internal";
    default: return "lopweno:value";
    }
}

void check(int32_t status) {
    if (status != LOPWENO_OK) {
        fail(status_identifier(status), "%s", lopweno_status_message(status));
    }
}

static void require_plain(const mxArray *array, const char *name, int fits, const char *class) {
    if (fits && !mxIsSparse(array) && !mxIsComplex(array)) return;
    fail("lopweno:type", "%s must be full, real and %s, but is %s%s%s", name, class,
         mxIsSparse(array) ? "sparse " : "", mxIsComplex(array) ? "complex " : "",
         mxGetClassName(array));
}

/* Checks an array of data, and tells its precision. */
int is_single_data(const mxArray *array, const char *name) {
    require_plain(array, name, mxIsDouble(array) || mxIsSingle(array), "double or single");
    return mxIsSingle(array);
}

/* MATLAB's own conversion, which leaves its argument alone. */
static mxArray *converted(const mxArray *array, const char *class) {
    mxArray *in = (mxArray *)array, *out;
    mexCallMATLAB(1, &out, 1, &in, class);
    return out;
}

/* A vector of parameters, of any numeric class. */
const double *numbers(const mxArray *array, const char *name, size_t least, size_t most) {
    require_plain(array, name, mxIsNumeric(array), "numeric");
    const size_t count = mxGetNumberOfElements(array);
    const int is_vector = mxGetM(array) == 1 || mxGetN(array) == 1;
    if (!is_vector || count < least || count > most) {
        const char *format = most == 1       ? "%s must be one number"
                             : least == most ? "%s must be a vector of %.0f numbers"
                                             : "%s must be a vector of %.0f to %.0f numbers";
        fail("lopweno:size", format, name, (double)least, (double)most);
    }
    return mxGetData(mxIsDouble(array) ? array : converted(array, "double"));
}

/* The elements of a numeric or logical array, converted if it is not of the model's class. */
const void *data_like(const mxArray *array, const char *name, const mxArray *model) {
    require_plain(array, name, mxIsNumeric(array) || mxIsLogical(array), "numeric or logical");
    const int is_alike = mxGetClassID(array) == mxGetClassID(model);
    return mxGetData(is_alike ? array : converted(array, mxGetClassName(model)));
}

/* Trailing lengths of 1 do not count. */
int has_size(const mxArray *array, int rank, const mwSize *size) {
    const int given = (int)mxGetNumberOfDimensions(array);
    for (int k = 0; k < rank || k < given; k++) {
        if ((k < given ? mxGetDimensions(array)[k] : 1) != (k < rank ? size[k] : 1)) return 0;
    }
    return 1;
}

/* data_like for an optional array that must have a size. */
const void *sized_data(const mxArray *array, const char *name, const mxArray *model, int rank,
                       const mwSize *size) {
    if (!array) return NULL;
    if (!has_size(array, rank, size)) {
        char wanted[128] = "";
        for (int k = 0; k < rank; k++) {
            const size_t used = strlen(wanted);
            snprintf(wanted + used, sizeof wanted - used, k ? " by %.0f" : "%.0f", (double)size[k]);
        }
        fail("lopweno:size", "%s must be %s", name, wanted);
    }
    return data_like(array, name, model);
}

void dense_strides(int rank, const mwSize *size, int64_t *strides) {
    for (int k = 0; k < rank; k++) strides[k] = k ? strides[k - 1] * (int64_t)size[k - 1] : 1;
}

double number(const mxArray *array, const char *name) {
    return *numbers(array, name, 1, 1);
}

int is_text(const mxArray *array) {
    return (mxIsChar(array) && mxGetM(array) <= 1) ||
           (mxIsClass(array, "string") && mxGetNumberOfElements(array) == 1);
}

const char *text(const mxArray *array, const char *name) {
    if (!is_text(array)) fail("lopweno:type", "%s must be one line of text", name);
    if (!mxIsChar(array)) array = converted(array, "char");
    /* A character takes at most four bytes. */
    const size_t room = 4 * mxGetNumberOfElements(array) + 1;
    char *copy = mxCalloc(room, 1);
    mxGetString(array, copy, room);
    return copy;
}

/* A name in lower case, with the separator for its hyphens and underscores. */
const char *spelling(const mxArray *array, const char *name, char separator) {
    char *word = (char *)text(array, name);
    for (char *at = word; *at; at++) *at = *at == '-' || *at == '_' ? separator : (char)tolower((unsigned char)*at);
    return word;
}

int32_t choose(const mxArray *array, const char *name, const choice *choices) {
    const char *given = spelling(array, name, '-');
    char list[128] = "";
    for (; choices->name; choices++) {
        if (strcmp(given, choices->name) == 0) return choices->code;
        const size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", used ? ", " : "", choices->name);
    }
    fail("lopweno:value", "unknown %s '%s': the choices are %s", name, text(array, name), list);
    return 0;
}
