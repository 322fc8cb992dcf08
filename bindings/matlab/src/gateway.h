/* The MEX gateway. It uses only the calls that MATLAB and Octave share. An error does not return,
 * and the interpreter then frees every mxArray and all memory from mxMalloc. */
#ifndef GATEWAY_H
#define GATEWAY_H

#include <lopweno.h>
#include <mex.h>

/* Keeps these short names from meeting others in the interpreter's process, as a DLL does by itself. */
#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility push(hidden)
#endif

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* The groups of options that a function takes. */
enum {
    SCHEME = 1,
    DIM = 2,
    EDGES = 4,
    SIDE = 8,
    GAS = 16,
    FLOW = 32,
    THREADS = 64,
    LIMIT = 128,
    ENDS = 256,
    MASK = 512,
    SPLIT = 1024,
    FACES = 2048,
    FORWARD = 4096,
    SPEEDS = 8192,
    BASE = 16384,
    AXIS = 32768,
    MATRICES = 65536,
    NORMALS = 131072,
    FD_FLUX = 262144,
    LOP = 524288
};

/* Calls a function of the library in the precision of the data. */
#define IN_PRECISION(is_single, f64, f32, ...) ((is_single) ? f32(__VA_ARGS__) : f64(__VA_ARGS__))

typedef struct {
    lopweno_scheme scheme;
    lopweno_euler euler;
    /* scalar is -1, and dim and axis are 0, unless they are given. */
    int32_t side, threads, ends, lop, scalar;
    int64_t dim, axis, max_steps;
    /* These are checked against the data, by the function that uses them. */
    const mxArray *edges, *boundary, *mask, *flux, *speeds, *areas;
    const mxArray *gravity, *ghosts, *wave_speeds, *base, *left, *right, *normals;
    const mxArray *metrics, *least_speeds, *up, *down, *chosen, *others;
    double dt;
} options;

/* A name and its constant. A list of choices ends with a null name. */
typedef struct {
    const char *name;
    int32_t code;
} choice;

/* Fills out[0] and, if outputs asks for them, the later entries. */
typedef void function(int outputs, mxArray *out[], const mxArray *in[], const options *given);

/* arguments.c */
void fail(const char *identifier, const char *format, ...);
void warn(const char *identifier, const char *format, ...);
const char *status_identifier(int32_t status);
void check(int32_t status);
int is_single_data(const mxArray *array, const char *name);
const double *numbers(const mxArray *array, const char *name, size_t least, size_t most);
const void *data_like(const mxArray *array, const char *name, const mxArray *model);
int has_size(const mxArray *array, int rank, const mwSize *size);
const void *sized_data(const mxArray *array, const char *name, const mxArray *model, int rank,
                       const mwSize *size);
void dense_strides(int rank, const mwSize *size, int64_t *strides);
double number(const mxArray *array, const char *name);
int is_text(const mxArray *array);
const char *text(const mxArray *array, const char *name);
const char *spelling(const mxArray *array, const char *name, char separator);
int32_t choose(const mxArray *array, const char *name, const choice *choices);

/* options.c */
options read_options(int groups, int count, const mxArray *in[]);
int64_t order_of(const options *given);

/* grid.c */
lopweno_grid cells_of(const mxArray *q);
lopweno_grid grid_of(const mxArray *q, const mxArray *spacing, const options *given);
const double *wave_speeds_of(const options *given, const lopweno_grid *grid);

/* workspace.c */
typedef struct {
    const lopweno_pool *pool;
    void *scratch;
    int64_t len;
} workspace;
typedef int32_t scratch_query(const lopweno_grid *grid, const lopweno_pool *pool, int64_t *len);
workspace workspace_for(scratch_query *query, const lopweno_grid *grid, int32_t threads);

/* report.c */
int concerns_flow(int32_t status);
void check_flow(int32_t status, const lopweno_report *report, const lopweno_grid *grid);
mxArray *failure_struct(int32_t status, const lopweno_report *report, const lopweno_grid *grid);
mxArray *report_struct(const lopweno_report *report, const lopweno_grid *grid);

/* line.c */
/* Any array, seen as three axes: those before the lines, the lines, and those after. */
typedef struct {
    const mxArray *array;
    int is_single;
    int64_t axis, shape[3], strides[3], out_strides[3];
    const void *u;
    void *out[2];
} lines;
lines lines_of(const mxArray *u, const options *given);
void create_outputs(lines *all, int64_t len, int outputs, mxArray *out[]);
int64_t length_by_ends(const lines *all, const options *given, int64_t with, int64_t without);
function run_reconstruct, run_edges, run_upwind_flux, run_derivative, run_weights;

/* weights.c */
function run_cell_weights, run_weighted_edges;

/* stretched.c */
function run_stretched_grid;
const mxArray *coefficients_of(const mxArray *edges, int64_t faces, int is_single);

/* block.c */
/* A system's array u(m,i,j,k), its lines along one axis, and an array for their faces. */
typedef struct {
    const mxArray *model;
    int32_t rank, axis, variables;
    mwSize size[4], face_size[4];
    int64_t cells[3], strides[4], face_strides[4];
} block;
/* The data of an optional array with an entry at each cell or face. */
typedef struct {
    const void *data;
    int64_t strides[5];
} table;
block block_of(const mxArray *model, const options *given);
mxArray *new_faces(const block *it);
const void *cell_data(const block *it, const mxArray *array, const char *name);
table matrix_table(const block *it, const mxArray *array, const char *name, const mxArray *left);
table vector_table(const block *it, const mxArray *array, const char *name, mwSize rows, const mwSize *places);

/* waves.c */
function run_reconstruct_waves, run_reconstruct_waves_lines;

/* split.c */
function run_split_flux, run_euler_split_flux;

/* fd_flux.c */
function run_fd_flux;

/* steps.c */
mxArray *copy_of(const mxArray *q);
function run_step, run_advance, run_to_conserved, run_to_primitive;

/* euler.c */
function run_rhs, run_stage, run_fluxes, run_wave_speeds, run_time_step;

#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility pop
#endif

#endif
