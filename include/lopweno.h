/* lopweno: WENO reconstruction and Euler steps. MIT OR Apache-2.0.
 *
 *   cell     0     1     2     3     4     5     6        A line of n faces has n + order cells.
 *         |-----|-----|-----|-----|-----|-----|-----|
 *   face                    0     1
 *                      minus|plus
 *
 * - A call returns LOPWENO_OK or a status. Nothing prints, aborts or unwinds.
 * - Sizes and strides count elements. A stride may be negative, and an array needs no alignment.
 *   An array must span fewer than 2^40 elements. Outputs must not overlap other arrays.
 *   A pointer is to the element whose indices are all 0.
 * - A struct starts with its own size. Zero means the default in every other field, so begin with
 *   "lopweno_scheme scheme = {.size = sizeof scheme};", or in C89 with "= {0}" and set the size.
 * - Scratch is the caller's. Only lopweno_pool_create allocates, and all calls are reentrant.
 */

#ifndef LOPWENO_H
#define LOPWENO_H

/* Generated from src/capi: run `cargo xtask`. */

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The version of this header, as 10000 * major + 100 * minor + patch.
 */
#define LOPWENO_VERSION 10300

/**
 * Success. Statuses from 1 to 99 refuse an argument, and nothing has been written. Those from
 * 100 to 199 concern the flow, and the report says where and when. lopweno_status_message
 * explains each.
 */
#define LOPWENO_OK 0

#define LOPWENO_ERR_NULL_POINTER 1

#define LOPWENO_ERR_STRUCT_SIZE 2

#define LOPWENO_ERR_SIZE 3

#define LOPWENO_ERR_TOO_LARGE 4

#define LOPWENO_ERR_SHAPE 5

#define LOPWENO_ERR_STRIDE 6

#define LOPWENO_ERR_OVERLAP 7

#define LOPWENO_ERR_SCRATCH 8

#define LOPWENO_ERR_AXIS 9

#define LOPWENO_ERR_UNKNOWN_SCHEME 10

#define LOPWENO_ERR_LOP_UNDEFINED 11

#define LOPWENO_ERR_EPSILON 12

#define LOPWENO_ERR_POWER 13

#define LOPWENO_ERR_THRESHOLD 14

#define LOPWENO_ERR_LAMBDA 15

#define LOPWENO_ERR_UNKNOWN_ISA 16

#define LOPWENO_ERR_ISA_UNSUPPORTED 17

#define LOPWENO_ERR_ISA_ENVIRONMENT 18

#define LOPWENO_ERR_SIDE 19

#define LOPWENO_ERR_EDGES 20

#define LOPWENO_ERR_GAMMA 21

#define LOPWENO_ERR_UNKNOWN_VARIABLES 22

#define LOPWENO_ERR_UNKNOWN_FLUX 23

#define LOPWENO_ERR_UNKNOWN_FORM 24

#define LOPWENO_ERR_FLUX_FORM 25

#define LOPWENO_ERR_POSITIVITY 26

#define LOPWENO_ERR_GRAVITY 27

#define LOPWENO_ERR_CFL 28

#define LOPWENO_ERR_DIMENSIONS 29

#define LOPWENO_ERR_VELOCITIES 30

#define LOPWENO_ERR_SPACING 31

#define LOPWENO_ERR_BOUNDARY 32

#define LOPWENO_ERR_GHOSTS 33

#define LOPWENO_ERR_FIXED_STATE 34

#define LOPWENO_ERR_STAGE 35

#define LOPWENO_ERR_ROWS 36

#define LOPWENO_ERR_TIME 37

#define LOPWENO_ERR_WAVE_SPEED 38

#define LOPWENO_ERR_POOL 39

#define LOPWENO_ERR_THREADS 40

#define LOPWENO_ERR_THREAD_START 41

#define LOPWENO_ERR_UNKNOWN_WEIGHTS 42

#define LOPWENO_ERR_UNKNOWN_DATA 43

#define LOPWENO_ERR_UNKNOWN_ENDS 44

#define LOPWENO_ERR_ORDER 45

#define LOPWENO_ERR_ORDER_OF_RULE 46

#define LOPWENO_ERR_ORDER_OF_CALL 47

#define LOPWENO_ERR_DATA_OF_CALL 48

#define LOPWENO_ERR_RELATIVE_EPSILON 49

#define LOPWENO_ERR_BOUNDS 50

#define LOPWENO_ERR_BOUNDS_OF_CALL 51

#define LOPWENO_ERR_SHORT_LINE 52

#define LOPWENO_ERR_VARIABLE_COUNT 53

#define LOPWENO_ERR_RESERVED 54

#define LOPWENO_ERR_VARIABLES_FORM 55

#define LOPWENO_ERR_TOLERANCE 56

#define LOPWENO_ERR_AREA 57

#define LOPWENO_ERR_AREA_FORM 58

#define LOPWENO_ERR_MATRICES 59

#define LOPWENO_ERR_NORMAL 60

#define LOPWENO_ERR_ISA_NOT_BUILT 61

#define LOPWENO_ERR_PARTS 62

#define LOPWENO_ERR_LEAST_SPEEDS 63

#define LOPWENO_ERR_OPTION_OF_CALL 64

#define LOPWENO_ERR_ENDS_OF_CALL 65

#define LOPWENO_ERR_SAFEGUARDS 66

#define LOPWENO_ERR_NOT_FINITE 100

#define LOPWENO_ERR_NOT_POSITIVE 101

#define LOPWENO_ERR_STEP_TOO_LONG 102

#define LOPWENO_ERR_STEP_FAILED 103

#define LOPWENO_ERR_STEP_LIMIT 104

#define LOPWENO_ERR_STALLED 105

#define LOPWENO_ERR_METRIC 106

#define LOPWENO_ERR_INTERNAL 200

/**
 * The default of any option.
 */
#define LOPWENO_DEFAULT 0

/**
 * The ideal weights: the upwind scheme of the same order, with no limiting.
 */
#define LOPWENO_SCHEME_LINEAR 1

/**
 * WENO-JS, the scheme of Jiang and Shu.
 */
#define LOPWENO_SCHEME_JS 2

/**
 * WENO-M, the mapped WENO-JS.
 */
#define LOPWENO_SCHEME_M 3

/**
 * WENO-ZS, which is meant for steady shocks.
 */
#define LOPWENO_SCHEME_ZS 4

/**
 * TENO5, which takes a threshold.
 */
#define LOPWENO_SCHEME_TENO5 5

/**
 * WENO-Z.
 */
#define LOPWENO_SCHEME_Z 6

/**
 * WENO-Z-eta with tau5.
 */
#define LOPWENO_SCHEME_ZETA5 7

/**
 * WENO-Z-eta with tau81.
 */
#define LOPWENO_SCHEME_ZETA81 8

/**
 * WENO-A. Depends on the units of the data.
 */
#define LOPWENO_SCHEME_A 9

/**
 * WENO-A with Phi = 1.
 */
#define LOPWENO_SCHEME_A_PHI1 10

/**
 * WENO-D. Depends on the units of the data.
 */
#define LOPWENO_SCHEME_D 11

/**
 * WENO-Z+. Needs lambda.
 */
#define LOPWENO_SCHEME_Z_PLUS 12

/**
 * WENO-Z+I.
 */
#define LOPWENO_SCHEME_Z_PLUS_I 13

/**
 * WENO-ZA.
 */
#define LOPWENO_SCHEME_ZA 14

/**
 * WENO-NIP.
 */
#define LOPWENO_SCHEME_NIP 15

/**
 * WENO-NS. Depends on the units of the data.
 */
#define LOPWENO_SCHEME_NS 16

/**
 * Yamaleev and Carpenter's rule.
 */
#define LOPWENO_SCHEME_YC 17

/**
 * WENO-Z with the tau of Don and Borges at order 7. At lower orders it is z.
 */
#define LOPWENO_SCHEME_Z_DB 18

/**
 * Added to a Z-type scheme, gives its LOP form. The sums have names of their own; the first,
 * lop-z, is the default.
 */
#define LOPWENO_LOP 100

#define LOPWENO_SCHEME_LOP_Z 106

#define LOPWENO_SCHEME_LOP_ZETA5 107

#define LOPWENO_SCHEME_LOP_ZETA81 108

#define LOPWENO_SCHEME_LOP_A 109

#define LOPWENO_SCHEME_LOP_A_PHI1 110

#define LOPWENO_SCHEME_LOP_D 111

#define LOPWENO_SCHEME_LOP_Z_PLUS 112

#define LOPWENO_SCHEME_LOP_Z_PLUS_I 113

#define LOPWENO_SCHEME_LOP_ZA 114

#define LOPWENO_SCHEME_LOP_NIP 115

#define LOPWENO_SCHEME_LOP_NS 116

#define LOPWENO_SCHEME_LOP_YC 117

#define LOPWENO_SCHEME_LOP_Z_DB 118

/**
 * The values of a line are cell averages (default).
 */
#define LOPWENO_DATA_AVERAGES 1

/**
 * The values are those at the cell centres, and are interpolated to the faces.
 */
#define LOPWENO_DATA_POINTS 2

/**
 * Find the weights in the precision of the data (default).
 */
#define LOPWENO_WEIGHTS_FULL 1

/**
 * Allow single precision. The library does not use it, so this gives the same bits as the default.
 */
#define LOPWENO_WEIGHTS_F32 2

/**
 * Nothing lies beyond the ends of a line: only whole stencils are used.
 */
#define LOPWENO_ENDS_GHOSTS 0

/**
 * The line wraps round.
 */
#define LOPWENO_ENDS_PERIODIC 1

/**
 * The last cell is repeated; for a derivative, the last slope.
 */
#define LOPWENO_ENDS_EXTEND 2

/**
 * The order falls towards the ends, as if masked cells lay beyond them.
 */
#define LOPWENO_ENDS_REDUCE 3

/**
 * One lane at a time, on any CPU.
 */
#define LOPWENO_ISA_SCALAR 1

/**
 * 128-bit vectors (SSE2 or NEON), on any CPU.
 */
#define LOPWENO_ISA_PORTABLE 2

/**
 * AVX2 with FMA.
 */
#define LOPWENO_ISA_AVX2 3

/**
 * AVX-512 F and DQ.
 */
#define LOPWENO_ISA_AVX512 4

/**
 * The state on the low side of a face.
 */
#define LOPWENO_SIDE_MINUS 1

/**
 * The state on the high side of a face.
 */
#define LOPWENO_SIDE_PLUS 2

/**
 * Reconstruct the amplitudes of the waves at each face (default).
 */
#define LOPWENO_VARIABLES_CHARACTERISTIC 1

/**
 * Reconstruct each conserved variable by itself.
 */
#define LOPWENO_VARIABLES_COMPONENT 2

/**
 * Reconstruct density, velocities and pressure, each by itself, in the finite-volume form only.
 */
#define LOPWENO_VARIABLES_PRIMITIVE 3

/**
 * Global Lax-Friedrichs (default).
 */
#define LOPWENO_FLUX_GLF 1

/**
 * Local Lax-Friedrichs.
 */
#define LOPWENO_FLUX_LLF 2

/**
 * HLLC, in the finite-volume form only.
 */
#define LOPWENO_FLUX_HLLC 3

/**
 * Roe's flux with an entropy fix. In the finite-difference form: each wave upwind, and local
 * Lax-Friedrichs where its speed changes sign.
 */
#define LOPWENO_FLUX_ROE 4

/**
 * HLLC-LM, which keeps shocks along the grid stable, in the finite-volume form only.
 */
#define LOPWENO_FLUX_HLLC_LM 5

/**
 * Finite volume: the state holds cell averages (default).
 */
#define LOPWENO_FORM_FV 1

/**
 * Finite difference: the state holds point values at the cell centres.
 */
#define LOPWENO_FORM_FD 2

/**
 * Limit fluxes so that density and pressure stay positive (default).
 */
#define LOPWENO_POSITIVITY_ON 1

/**
 * Never limit a flux.
 */
#define LOPWENO_POSITIVITY_OFF 2

/**
 * Let the library's own safeguards change the published methods where those go wrong (default).
 */
#define LOPWENO_SAFEGUARDS_ON 1

/**
 * Take the published methods as they are, to match another code.
 */
#define LOPWENO_SAFEGUARDS_OFF 2

/**
 * The host has filled three ghost layers on this side (default). Corners are never read. A step
 * or an advance holds these cells fixed.
 */
#define LOPWENO_BOUNDARY_HOST 0

/**
 * The grid wraps round. Both sides of the axis must say so.
 */
#define LOPWENO_BOUNDARY_PERIODIC 1

/**
 * The last cell is repeated.
 */
#define LOPWENO_BOUNDARY_TRANSMISSIVE 2

/**
 * A wall: cells are mirrored, with the normal velocity reversed.
 */
#define LOPWENO_BOUNDARY_REFLECTING 3

/**
 * The state outside is the one in lopweno_grid.fixed.
 */
#define LOPWENO_BOUNDARY_FIXED 4

/**
 * Open under gravity: the last cell is continued in hydrostatic balance, with the slope that the
 * temperature has inside.
 */
#define LOPWENO_BOUNDARY_HYDROSTATIC 5

/**
 * How to reconstruct. A null pointer means all defaults: lop-z with p = 2, free of units, on the
 * widest instruction set. A parameter that the scheme does not have is an error.
 */
typedef struct lopweno_scheme {
  /**
   * sizeof(lopweno_scheme).
   */
  int64_t size;
  /**
   * A LOPWENO_SCHEME_ constant.
   */
  int32_t kind;
  /**
   * A LOPWENO_ISA_ constant, to force one for this call.
   */
  int32_t isa;
  /**
   * The exponent p: 2, or 1 for z, zeta5, zeta81, a, a-phi1, d and yc.
   */
  int64_t power;
  /**
   * An absolute epsilon, to match an existing code. The default vanishes relative to the stencil.
   */
  double epsilon;
  /**
   * The cut-off C_T of teno5; 1e-5 by default.
   */
  double threshold;
  /**
   * The lambda of z-plus, usually dx^(2/3). That scheme has no default for it.
   */
  double lambda;
  /**
   * 5 by default. The line calls also take 3 and 7, with linear, js, m, z, z-db and their LOP forms.
   */
  int32_t order;
  /**
   * A LOPWENO_DATA_ constant.
   */
  int32_t data;
  /**
   * A LOPWENO_WEIGHTS_ constant.
   */
  int32_t weights;
  /**
   * Must be 0.
   */
  int32_t reserved;
  /**
   * Adds to epsilon this times the greatest square of the stencil's data, which for a derivative
   * are its slopes. From 0 to 1; the Euler calls take none.
   */
  double relative_epsilon;
  /**
   * Unless both bounds are 0, Zhang and Shu's scaling keeps the edges of a cell from lower to
   * upper, if its own value lies there. Either may be infinite. For one bound alone, set the
   * other to an infinity: left at 0, it is a bound of 0.
   */
  double lower;
  /**
   * The upper bound.
   */
  double upper;
} lopweno_scheme;

/**
 * Threads that share the work of the Euler calls, without changing a bit of any result.
 *
 * Set size, call lopweno_pool_create, and leave the other fields alone. Where a call takes a pool,
 * null means the calling thread alone. Calls that use one pool at the same time take turns.
 */
typedef struct lopweno_pool {
  /**
   * sizeof(lopweno_pool).
   */
  int64_t size;
  /**
   * Private.
   */
  int64_t handle;
  /**
   * Private.
   */
  int64_t check;
} lopweno_pool;

/**
 * What an Euler call did and found. The pointer may be null. The call fills it if it returns 0 or
 * a status from 100 to 199; fields that do not apply are 0.
 */
typedef struct lopweno_report {
  /**
   * sizeof(lopweno_report), set by the caller.
   */
  int64_t size;
  /**
   * After a status from 100 to 103 or 106, the cell at fault, counted from 0 at the first interior cell.
   * A ghost cell has an index below 0, or from the number of cells up.
   */
  int64_t cell[3];
  /**
   * The faces that the positivity limiter changed, summed over the stages that were kept.
   */
  int64_t limited_faces;
  /**
   * The steps that were completed.
   */
  int64_t steps;
  /**
   * The steps of an advance that failed and were taken again at half the length.
   */
  int64_t retries;
  /**
   * The time that an advance reached, also after a failure.
   */
  double time;
  /**
   * The time step that the CFL number gives for wave_speeds.
   */
  double time_step;
  /**
   * The greatest |u| + c along each axis, in the state that the call leaves.
   */
  double wave_speeds[3];
  /**
   * The faces that were within the tolerance and took the linear scheme, summed over the stages
   * that were kept.
   */
  int64_t smooth_faces;
  /**
   * The faces that took the chosen scheme, summed likewise.
   */
  int64_t rough_faces;
  /**
   * The faces that a safeguard changed, summed likewise. A cell that took a stage in the falling
   * frame counts as one.
   */
  int64_t safeguarded_faces;
} lopweno_report;

/**
 * The gas and the method. A null pointer means all defaults.
 */
typedef struct lopweno_euler {
  /**
   * sizeof(lopweno_euler).
   */
  int64_t size;
  /**
   * A LOPWENO_VARIABLES_ constant.
   */
  int32_t variables;
  /**
   * A LOPWENO_FLUX_ constant.
   */
  int32_t flux;
  /**
   * A LOPWENO_FORM_ constant.
   */
  int32_t form;
  /**
   * A LOPWENO_POSITIVITY_ constant.
   */
  int32_t positivity;
  /**
   * The ratio of specific heats; 1.4 by default.
   */
  double gamma;
  /**
   * The CFL number, dt * sum(a / dx), of the time steps that the library chooses; 0.5 by default.
   */
  double cfl;
  /**
   * The acceleration along x, y and z.
   */
  double gravity[3];
  /**
   * A face takes the linear scheme if its third differences are all below this share of its cells'
   * density, sqrt(rho p) and internal energy. From 0, the default, to 0.1.
   */
  double tolerance;
  /**
   * A LOPWENO_SAFEGUARDS_ constant.
   */
  int32_t safeguards;
  /**
   * Must be 0.
   */
  int32_t reserved;
} lopweno_euler;

/**
 * A uniform block of cells, its layout in the host's memory, and its boundaries.
 *
 * A state holds density, momenta and total energy. Variable m of cell (i, j, k) lies at
 * q[m * variable_stride + (i + ghosts[0]) * strides[0] + (j + ghosts[1]) * strides[1] + ...],
 * so q points at the first ghost cell, if there are any. No call writes a ghost cell. Entries for
 * axes beyond the dimensions are not read, except that cells must be 0 or 1 there.
 */
typedef struct lopweno_grid {
  /**
   * sizeof(lopweno_grid).
   */
  int64_t size;
  /**
   * 1, 2 or 3.
   */
  int32_t dimensions;
  /**
   * The number of velocity components, at most 3; by default, the dimensions.
   */
  int32_t velocities;
  /**
   * The interior cells along x, y and z.
   */
  int64_t cells[3];
  /**
   * The width of a cell along each axis.
   */
  double spacing[3];
  /**
   * The ghost layers that the array has on both sides of each axis. Only a side that is left to
   * the host needs any, and then at least 3.
   */
  int64_t ghosts[3];
  /**
   * The elements from one variable to the next. If this and the strides are all 0, the array is
   * the dense Fortran q(m,i,j,k), which is q[k][j][i][m] in C.
   */
  int64_t variable_stride;
  /**
   * The elements from one cell to the next along each axis.
   */
  int64_t strides[3];
  /**
   * A LOPWENO_BOUNDARY_ constant for each side: x low, x high, y low, y high, z low, z high.
   */
  int32_t boundary[6];
  /**
   * From fixed[5 * side] on, (density, u, v, w, pressure) if that side is LOPWENO_BOUNDARY_FIXED.
   */
  double fixed[30];
} lopweno_grid;

/**
 * The LOPWENO_VERSION of the library that is running.
 */
int32_t lopweno_version(void);

/**
 * What a status means, as a static string. Never null.
 */
const char *lopweno_status_message(int32_t status);

/**
 * Sets *kind to the LOPWENO_SCHEME_ constant for a name such as "js" or "lop-zeta81".
 *
 * # Safety
 * Unless it is NULL, name must end with a NUL, and kind must be writable.
 */
int32_t lopweno_scheme_from_name(const char *name, int32_t *kind);

/**
 * Checks a scheme as every call does, and sets *isa to the LOPWENO_ISA_ constant that calls with
 * it will use: the scheme's own, or else the one that the environment variable LOPWENO_ISA names,
 * or else the widest that the CPU has.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme to read;
 * isa to write.
 */
int32_t lopweno_isa(const struct lopweno_scheme *scheme, int32_t *isa);

/**
 * The name of a LOPWENO_ISA_ constant, as a static string; "unknown" for any other number.
 */
const char *lopweno_isa_name(int32_t isa);

/**
 * Makes a pool of 1 to 1024 threads, the caller's included. The others sleep between calls.
 * This is the only call that allocates or starts a thread.
 *
 * # Safety
 * Unless it is NULL, pool must be writable.
 */
int32_t lopweno_pool_create(int32_t threads, struct lopweno_pool *pool);

/**
 * Ends the threads of a pool and frees it. No call may be using it. Copies of the struct are refused
 * from then on. In a forked child a pool works on the calling thread alone, and may be destroyed.
 *
 * # Safety
 * Unless it is NULL, pool must be writable. No call may be using the pool.
 */
int32_t lopweno_pool_destroy(struct lopweno_pool *pool);

/**
 * Reconstructs the states on the sides of each face of a line.
 *
 * u holds n_faces + order cells. At order 5, face k lies between cells k + 2 and k + 3; minus[k]
 * is the state on its low side and plus[k] the state on its high side. Either output may be NULL,
 * and is then skipped.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme and u to
 * read; minus and plus to write.
 */
int32_t lopweno_reconstruct_f64(const struct lopweno_scheme *scheme,
                                int64_t n_faces,
                                const double *u,
                                int64_t u_stride,
                                double *minus,
                                double *plus,
                                int64_t out_stride);

/**
 * Reconstructs every line of an array along one axis, counted from 0.
 *
 * shape, u_strides and out_strides have rank entries, from 1 to 7. shape is that of u; the
 * outputs are shorter by the order along the axis. Either output may be NULL.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides and out_strides to read; minus and plus to write.
 */
int32_t lopweno_reconstruct_lines_f64(const struct lopweno_scheme *scheme,
                                      int32_t rank,
                                      const int64_t *shape,
                                      int32_t axis,
                                      const double *u,
                                      const int64_t *u_strides,
                                      double *minus,
                                      double *plus,
                                      const int64_t *out_strides);

/**
 * The weights behind one side's states (a LOPWENO_SIDE_ constant) at order 5, for diagnosis.
 *
 * weights[3 * k] to weights[3 * k + 2] are those of face k, from upwind to downwind: on smooth
 * data, near 0.1, 0.6 and 0.3. non_op[k] is 1 where a Z-type rule breaks the order of the WENO-
 * JS weights, whether or not the scheme then replaces them, and else 0. Either output may be
 * NULL.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme and u to
 * read; weights and non_op to write.
 */
int32_t lopweno_weights_f64(const struct lopweno_scheme *scheme,
                            int32_t side,
                            int64_t n_faces,
                            const double *u,
                            int64_t u_stride,
                            double *weights,
                            int32_t *non_op);

/**
 * Computes, once for a grid of unequal widths, its lopweno_stretched_len coefficients.
 *
 * The n_faces + 5 cells have n_faces + 6 edges, and face k lies at edges[k + 3]. The layout of
 * the coefficients may change between versions: compute them, do not store them.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: edges to read;
 * coefficients to write.
 */
int32_t lopweno_stretched_coefficients_f64(int64_t n_faces,
                                           const double *edges,
                                           int64_t edge_stride,
                                           double *coefficients,
                                           int64_t coefficients_len);

/**
 * lopweno_reconstruct_f64 for cell averages on a grid of unequal widths.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme,
 * coefficients and u to read; minus and plus to write.
 */
int32_t lopweno_reconstruct_stretched_f64(const struct lopweno_scheme *scheme,
                                          int64_t n_faces,
                                          const double *coefficients,
                                          int64_t coefficients_len,
                                          const double *u,
                                          int64_t u_stride,
                                          double *minus,
                                          double *plus,
                                          int64_t out_stride);

/**
 * lopweno_reconstruct_stretched_f64 for every line of an array along one axis. All have the same
 * widths. The other arguments are those of lopweno_reconstruct_lines_f64.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * coefficients, u, u_strides and out_strides to read; minus and plus to write.
 */
int32_t lopweno_reconstruct_stretched_lines_f64(const struct lopweno_scheme *scheme,
                                                int32_t rank,
                                                const int64_t *shape,
                                                int32_t axis,
                                                const double *coefficients,
                                                int64_t coefficients_len,
                                                const double *u,
                                                const int64_t *u_strides,
                                                double *minus,
                                                double *plus,
                                                const int64_t *out_strides);

/**
 * The values at the low and the high edge of each cell, for every line of an array along one
 * axis.
 *
 * shape is that of u, with n cells along the axis. ends is a LOPWENO_ENDS_ constant. With
 * LOPWENO_ENDS_GHOSTS the outputs have n - order + 1 cells along the axis, and otherwise n.
 * Either output may be NULL.
 *
 * mask may be NULL, and otherwise has the shape of u. A cell whose mask is 0 is solid or land:
 * its value, even a NaN, changes no result, and its edges are 0. Every other cell uses the widest
 * centred stencil without such a cell, of order 7, 5, 3 or 1.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides, mask, mask_strides and out_strides to read; low and high to write.
 */
int32_t lopweno_edges_f64(const struct lopweno_scheme *scheme,
                          int32_t rank,
                          const int64_t *shape,
                          int32_t axis,
                          int32_t ends,
                          const double *u,
                          const int64_t *u_strides,
                          const double *mask,
                          const int64_t *mask_strides,
                          double *low,
                          double *high,
                          const int64_t *out_strides);

/**
 * The flux of u through each face: velocity * minus where velocity >= 0, and else velocity *
 * plus.
 *
 * velocity and flux have n - order faces along the axis with LOPWENO_ENDS_GHOSTS, and otherwise
 * n + 1, face i being the low face of cell i. The flux through a face of a masked cell is 0. The
 * other arguments are those of lopweno_edges_f64.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides, mask, mask_strides, velocity, velocity_strides and flux_strides to read; flux to
 * write.
 */
int32_t lopweno_upwind_flux_f64(const struct lopweno_scheme *scheme,
                                int32_t rank,
                                const int64_t *shape,
                                int32_t axis,
                                int32_t ends,
                                const double *u,
                                const int64_t *u_strides,
                                const double *mask,
                                const int64_t *mask_strides,
                                const double *velocity,
                                const int64_t *velocity_strides,
                                double *flux,
                                const int64_t *flux_strides);

/**
 * The one-sided derivatives of Hamilton-Jacobi WENO at each point: reconstructions of the slopes
 * (u[i + 1] - u[i]) / spacing.
 *
 * The outputs have n - order - 1 points along the axis with LOPWENO_ENDS_GHOSTS, and otherwise n.
 * With LOPWENO_ENDS_REDUCE, the backward derivative at the first point is 0, and so is the forward
 * derivative at the last. Either output may be NULL. The other arguments are those of
 * lopweno_edges_f64.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides and out_strides to read; backward and forward to write.
 */
int32_t lopweno_derivative_f64(const struct lopweno_scheme *scheme,
                               int32_t rank,
                               const int64_t *shape,
                               int32_t axis,
                               int32_t ends,
                               double spacing,
                               const double *u,
                               const int64_t *u_strides,
                               double *backward,
                               double *forward,
                               const int64_t *out_strides);

/**
 * For each cell of every line along one axis: the smoothness indicators IS_k of its substencils,
 * and the scheme's normalised weights at its low and its high edge.
 *
 * shape is that of u, with at most 6 dimensions. The outputs have the cells that lopweno_edges_f64
 * gives, and (order + 1) / 2 substencils for each, in the order of their cells at both edges.
 * out_strides starts with the stride of the substencil. Any output may be NULL. The indicators have
 * the squared units of u, and no epsilon. Reduced ends and bounds are refused.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides and out_strides to read; smoothness, low and high to write.
 */
int32_t lopweno_cell_weights_f64(const struct lopweno_scheme *scheme,
                                 int32_t rank,
                                 const int64_t *shape,
                                 int32_t axis,
                                 int32_t ends,
                                 const double *u,
                                 const int64_t *u_strides,
                                 double *smoothness,
                                 double *low,
                                 double *high,
                                 const int64_t *out_strides);

/**
 * The edges of each cell from given weights, which need not add up to 1.
 *
 * The weights are laid out as those of lopweno_cell_weights_f64, and the edges as those of
 * lopweno_edges_f64. An edge may be NULL, and its weights are then not read. If lop is not 0, an edge
 * whose weights are not ordered as those of WENO-JS on u takes the latter. Of the scheme only the
 * order, the data and the epsilons count. Negative weights extrapolate. Weights that add up to 0 or
 * are not finite give their own edge an infinity or a NaN.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, u_strides, low_weights, high_weights, weight_strides and out_strides to read; low and high to
 * write.
 */
int32_t lopweno_weighted_edges_f64(const struct lopweno_scheme *scheme,
                                   int32_t lop,
                                   int32_t rank,
                                   const int64_t *shape,
                                   int32_t axis,
                                   int32_t ends,
                                   const double *u,
                                   const int64_t *u_strides,
                                   const double *low_weights,
                                   const double *high_weights,
                                   const int64_t *weight_strides,
                                   double *low,
                                   double *high,
                                   const int64_t *out_strides);

/**
 * Sets *len to the number of coefficients, in either precision, for a stretched line of n_faces.
 *
 * # Safety
 * Unless it is NULL, len must be writable.
 */
int32_t lopweno_stretched_len(int64_t n_faces, int64_t *len);

/**
 * Reconstructs a system of 1 to 32 variables in the waves of the host's own eigenvectors.
 *
 * u holds n_faces + order cells. left and right hold the matrices L and R of each face: the rows
 * of L are the left eigenvectors, and the columns of R the right ones. With W for the
 * reconstruction on a side and a NULL flux, both outputs are R W(L u), and speeds is not read.
 * Otherwise minus is R W((L flux + speeds L u) / 2) and plus is R W((L flux - speeds L u) / 2),
 * so that their sum is the numerical flux. Either output may be NULL.
 *
 * u_strides, for u and flux: variable, cell. matrix_strides: row, column, face. speed_strides:
 * wave, face. out_strides: variable, face. A stride of 0 repeats an input.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, u,
 * flux, u_strides, left, right, matrix_strides, speeds, speed_strides and out_strides to read;
 * minus and plus to write.
 */
int32_t lopweno_reconstruct_waves_f64(const struct lopweno_scheme *scheme,
                                      int64_t n_faces,
                                      int32_t n_variables,
                                      const double *u,
                                      const double *flux,
                                      const int64_t *u_strides,
                                      const double *left,
                                      const double *right,
                                      const int64_t *matrix_strides,
                                      const double *speeds,
                                      const int64_t *speed_strides,
                                      double *minus,
                                      double *plus,
                                      const int64_t *out_strides);

/**
 * lopweno_reconstruct_waves_f64 for every line of a block.
 *
 * shape counts the cells along each of the rank dimensions, from 1 to 5, and ends gives the faces
 * as for lopweno_upwind_flux_f64. With reduced ends, both results are 0 at the two faces at the
 * ends.
 *
 * u_strides, speed_strides and out_strides: the variable or the wave, then each dimension.
 * matrix_strides: the row, the column, then each dimension.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides and out_strides to read;
 * minus and plus to write.
 */
int32_t lopweno_reconstruct_waves_lines_f64(const struct lopweno_scheme *scheme,
                                            int32_t rank,
                                            const int64_t *shape,
                                            int32_t axis,
                                            int32_t ends,
                                            int32_t n_variables,
                                            const double *u,
                                            const double *flux,
                                            const int64_t *u_strides,
                                            const double *left,
                                            const double *right,
                                            const int64_t *matrix_strides,
                                            const double *speeds,
                                            const int64_t *speed_strides,
                                            double *minus,
                                            double *plus,
                                            const int64_t *out_strides);

/**
 * The numerical flux of finite differences, from fluxes that the host has split in its own way:
 * flux = R (W_minus(L up) + W_plus(L down)).
 *
 * up is the part of the flux that travels up the axis, and down the other. shape counts the cells
 * along each of the rank dimensions, from 1 to 5, and ends gives the faces as for
 * lopweno_upwind_flux_f64. There are 1 to 32 variables. left and right hold L and R at each face,
 * and a stride of 0 repeats them. If both are NULL, each variable stands alone.
 *
 * strides, for up and down, and flux_strides: the variable, then each dimension. matrix_strides:
 * the row, the column, then each dimension.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * up, down, strides, left, right, matrix_strides and flux_strides to read; flux to write.
 */
int32_t lopweno_split_flux_f64(const struct lopweno_scheme *scheme,
                               int32_t rank,
                               const int64_t *shape,
                               int32_t axis,
                               int32_t ends,
                               int32_t n_variables,
                               const double *up,
                               const double *down,
                               const int64_t *strides,
                               const double *left,
                               const double *right,
                               const int64_t *matrix_strides,
                               double *flux,
                               const int64_t *flux_strides);

/**
 * lopweno_split_flux_f64 for an ideal gas, whose L and R the library finds from the Roe average of
 * the conserved states q. There are 3 to 5 variables. A gamma of 0 means 1.4.
 *
 * normals holds a vector at each cell, with a component for each momentum and of any length, such
 * as the metrics of a curvilinear grid. A face takes the direction of the sum of its two, or x if
 * that is zero. If normals is NULL, the normal is along momentum number axis. q_strides and
 * normal_strides start with the variable or the component, and then have each dimension.
 *
 * Every cell is checked before anything is written. If a state is not valid, the report has its
 * first three indices in q.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * q, q_strides, up, down, strides, normals, normal_strides and flux_strides to read; flux and
 * report to write.
 */
int32_t lopweno_euler_split_flux_f64(const struct lopweno_scheme *scheme,
                                     double gamma,
                                     int32_t rank,
                                     const int64_t *shape,
                                     int32_t axis,
                                     int32_t ends,
                                     int32_t n_variables,
                                     const double *q,
                                     const int64_t *q_strides,
                                     const double *up,
                                     const double *down,
                                     const int64_t *strides,
                                     const double *normals,
                                     const int64_t *normal_strides,
                                     double *flux,
                                     const int64_t *flux_strides,
                                     struct lopweno_report *report);

/**
 * The numerical flux of finite differences for an ideal gas, from the point values q of its
 * conserved state, for every line of a block. Each wave is split with its own speed, a uniform
 * stream is kept on any grid, and the limiter keeps density and pressure positive.
 *
 * The sizes are those of lopweno_euler_split_flux_f64, but ends may not be reduced. The scheme may
 * have any order. Of euler the call takes gamma, tolerance and positivity, and refuses the rest.
 *
 * q is the physical state, not times a Jacobian. metrics holds each cell's area vector across the
 * axis, with a component for each momentum. If it is NULL, that is a unit vector along momentum
 * number axis. least_speeds may be NULL, or hold floors for the speeds of u - c, u and u + c, in
 * the units of the metrics.
 *
 * If up and down are not NULL, the host has split the flux, and the result is that of
 * lopweno_euler_split_flux_f64 with the metrics as normals. Nothing is then limited, and
 * least_speeds must be NULL.
 *
 * chosen may be NULL, or hold an integer for each face. Where that is 0 the flux is left as it is,
 * and only the cells in the stencils of the other faces need be valid. chosen_strides has one
 * entry for each dimension. The other lists start with the variable or the component.
 *
 * The report counts the faces that were found, and those that were limited. If a cell's state
 * or metric is not valid, it has its first three indices in q, and the chosen fluxes are undefined.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * shape, q, q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen,
 * chosen_strides and flux_strides to read; flux and report to write.
 */
int32_t lopweno_euler_fd_flux_f64(const struct lopweno_scheme *scheme,
                                  const struct lopweno_euler *euler,
                                  int32_t rank,
                                  const int64_t *shape,
                                  int32_t axis,
                                  int32_t ends,
                                  int32_t n_variables,
                                  const double *q,
                                  const int64_t *q_strides,
                                  const double *metrics,
                                  const int64_t *metric_strides,
                                  const double *least_speeds,
                                  const double *up,
                                  const double *down,
                                  const int64_t *strides,
                                  const int32_t *chosen,
                                  const int64_t *chosen_strides,
                                  double *flux,
                                  const int64_t *flux_strides,
                                  struct lopweno_report *report);

/**
 * Sets *len to the elements of scratch, in either precision, for a sweep of any line.
 *
 * # Safety
 * Unless it is NULL, len must be writable.
 */
int32_t lopweno_euler_sweep_scratch(int64_t *len);

/**
 * Sets *len to the elements of scratch, in either precision, for a stage or a right-hand side:
 * a few rows for each thread of the pool. Each of the host's own threads needs its own scratch.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: grid and pool
 * to read; len to write.
 */
int32_t lopweno_euler_stage_scratch(const struct lopweno_grid *grid,
                                    const struct lopweno_pool *pool,
                                    int64_t *len);

/**
 * Sets *len to the elements of scratch, in either precision, for a step or an advance: two copies
 * of the state more than a stage needs.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: grid and pool
 * to read; len to write.
 */
int32_t lopweno_euler_step_scratch(const struct lopweno_grid *grid,
                                   const struct lopweno_pool *pool,
                                   int64_t *len);

/**
 * Sets *dt to cfl / sum(a / dx), for wave speeds a (one for each dimension) that the host has
 * reduced over its blocks. Under gravity it is shorter: a then includes the speed |g| dt that the
 * gas gains in the step.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
 * wave_speeds to read; dt to write.
 */
int32_t lopweno_euler_time_step(const struct lopweno_euler *euler,
                                const struct lopweno_grid *grid,
                                const double *wave_speeds,
                                double *dt);

/**
 * The numerical fluxes at the faces of a line.
 *
 * q holds n_faces + 5 cells of velocities + 2 conserved variables; face k lies between cells
 * k + 2 and k + 3. axis (0, 1 or 2) is the momentum that runs along the line. wave_speed is that of
 * the global Lax-Friedrichs flux, or 0 for the line's own, which the report gives.
 *
 * dt_over_dx is for the positivity limiter. In 1D it is dt / dx. In 2D and 3D pass
 * dt * (a_x / dx + a_y / dy + a_z / dz) / a, where a is the wave speed along this line's axis.
 * With 0, the limiter keeps only the face states positive.
 *
 * Gravity plays no part. If a cell is not valid, no flux is written and cell[0] of the report is
 * its index in q.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler
 * and q to read; flux, scratch and report to write.
 */
int32_t lopweno_euler_sweep_f64(const struct lopweno_scheme *scheme,
                                const struct lopweno_euler *euler,
                                int32_t velocities,
                                int32_t axis,
                                double wave_speed,
                                double dt_over_dx,
                                int64_t n_faces,
                                const double *q,
                                int64_t q_stride,
                                int64_t q_variable_stride,
                                double *flux,
                                int64_t flux_stride,
                                int64_t flux_variable_stride,
                                double *scratch,
                                int64_t scratch_len,
                                struct lopweno_report *report);

/**
 * The right-hand side out = L(q), gravity included, for a host with its own time stepping.
 *
 * The arguments are those of lopweno_euler_stage_f64. Any dt is accepted. If its CFL number is at
 * most 0.5, the limiter keeps q + dt L(q) positive, gravity apart; with dt = 0 it guards only the
 * face states. The report has the wave speeds that were used.
 *
 * If out_strides is NULL, out has the grid's layout. Otherwise out points at the first interior
 * cell, and out_strides holds its stride for the variable and then one for each dimension.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid, pool, wave_speeds, q and out_strides to read; out, scratch and report to write.
 */
int32_t lopweno_euler_rhs_f64(const struct lopweno_scheme *scheme,
                              const struct lopweno_euler *euler,
                              const struct lopweno_grid *grid,
                              const struct lopweno_pool *pool,
                              double dt,
                              const double *wave_speeds,
                              int64_t row_begin,
                              int64_t row_end,
                              const double *q,
                              double *out,
                              const int64_t *out_strides,
                              double *scratch,
                              int64_t scratch_len,
                              struct lopweno_report *report);

/**
 * One stage of the SSP-RK3 method, for rows row_begin to row_end - 1 of the grid's last axis. An
 * empty range, such as 0 to 0, writes nothing.
 *
 * Stage 1 gives out = q + dt L(q), stage 2 out = 3/4 base + 1/4 (q + dt L(q)), and stage 3 out =
 * 1/3 base + 2/3 (q + dt L(q)). base is the state at the start of the step; for stage 1 it is q
 * or NULL, and for the others it may be out. All three arrays have the grid's layout.
 *
 * wave_speeds holds, for each dimension, the greatest |u| + c of q over all blocks; with NULL
 * the call finds those of this block. The report has the speeds of the rows written and of any
 * fixed boundary: their maxima over all blocks and threads are the speeds for the next stage,
 * unless the host puts faster states in the ghost cells. Threads may write different rows of one
 * array at the same time, each with its own scratch.
 *
 * After a status from 100 up, those rows of out hold nothing of use.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid, pool, wave_speeds, base and q to read; out, scratch and report to write.
 */
int32_t lopweno_euler_stage_f64(const struct lopweno_scheme *scheme,
                                const struct lopweno_euler *euler,
                                const struct lopweno_grid *grid,
                                const struct lopweno_pool *pool,
                                int32_t stage,
                                double dt,
                                const double *wave_speeds,
                                int64_t row_begin,
                                int64_t row_end,
                                const double *base,
                                const double *q,
                                double *out,
                                double *scratch,
                                int64_t scratch_len,
                                struct lopweno_report *report);

/**
 * Checks a state, and reports its wave speeds and the time step for them. The report is
 * required.
 *
 * Fixed boundary states count, and so do the ghost cells of sides that are left to the host.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid and q to read; report to write.
 */
int32_t lopweno_euler_wave_speeds_f64(const struct lopweno_scheme *scheme,
                                      const struct lopweno_euler *euler,
                                      const struct lopweno_grid *grid,
                                      const double *q,
                                      struct lopweno_report *report);

/**
 * One whole SSP-RK3 step of length dt, boundaries included.
 *
 * On any failure q is exactly as it was. The report has the time step for the next call. The
 * host's ghost cells are held fixed through the three stages, which suits a steady inflow; for
 * ghosts that copy other cells, as between blocks, call the stages and fill the ghosts before
 * each.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid and pool to read; q, scratch and report to write.
 */
int32_t lopweno_euler_step_f64(const struct lopweno_scheme *scheme,
                               const struct lopweno_euler *euler,
                               const struct lopweno_grid *grid,
                               const struct lopweno_pool *pool,
                               double dt,
                               double *q,
                               double *scratch,
                               int64_t scratch_len,
                               struct lopweno_report *report);

/**
 * Advances q from t_start to t_end, in steps that the CFL number chooses.
 *
 * A step that fails is tried again at half the length, up to ten times. On a failure q holds the
 * last good step and the report its time. The call ends with LOPWENO_ERR_STEP_LIMIT after
 * max_steps steps (0 means 100 million); calling again from the reported time gives the same
 * bits as one call.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid and pool to read; q, scratch and report to write.
 */
int32_t lopweno_euler_advance_f64(const struct lopweno_scheme *scheme,
                                  const struct lopweno_euler *euler,
                                  const struct lopweno_grid *grid,
                                  const struct lopweno_pool *pool,
                                  double t_start,
                                  double t_end,
                                  int64_t max_steps,
                                  double *q,
                                  double *scratch,
                                  int64_t scratch_len,
                                  struct lopweno_report *report);

/**
 * Turns density, velocities and pressure into density, momenta and total energy, in every
 * interior cell. The two arrays have the grid's layout, and may be the same. If a cell is not
 * valid, neither is written.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
 * primitive to read; conserved and report to write.
 */
int32_t lopweno_euler_to_conserved_f64(const struct lopweno_euler *euler,
                                       const struct lopweno_grid *grid,
                                       const double *primitive,
                                       double *conserved,
                                       struct lopweno_report *report);

/**
 * The reverse of lopweno_euler_to_conserved_f64.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: euler, grid and
 * conserved to read; primitive and report to write.
 */
int32_t lopweno_euler_to_primitive_f64(const struct lopweno_euler *euler,
                                       const struct lopweno_grid *grid,
                                       const double *conserved,
                                       double *primitive,
                                       struct lopweno_report *report);

/**
 * The numerical fluxes through all faces of a block across one axis, counted from 0: one more than
 * its cells along that axis. Their differences are the right-hand side without the source of gravity.
 *
 * flux points at the low face of the first interior cell. flux_strides and area_strides hold the
 * stride of the variable or component, and then one for each dimension. Scratch is a stage's.
 *
 * areas is NULL on a Cartesian grid. Otherwise it holds each face's normal times its area, pointing
 * up the axis, with one component for each dimension. The result is then the flux through the whole
 * face, and the grid's spacing is not used. Only wave_speeds[axis] is used and reported: the greatest
 * |u| + c along the faces' normals. Any dt above 0 switches on the flux limiter, which keeps a cell
 * positive if dt * sum(area * speed) over its faces is at most its volume. With the global
 * Lax-Friedrichs flux that speed is wave_speeds[axis], and otherwise the greater |u| + c of a face's
 * two cells.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, euler,
 * grid, pool, wave_speeds, q, areas, area_strides and flux_strides to read; flux, scratch and
 * report to write.
 */
int32_t lopweno_euler_fluxes_f64(const struct lopweno_scheme *scheme,
                                 const struct lopweno_euler *euler,
                                 const struct lopweno_grid *grid,
                                 const struct lopweno_pool *pool,
                                 int32_t axis,
                                 double dt,
                                 const double *wave_speeds,
                                 const double *q,
                                 const double *areas,
                                 const int64_t *area_strides,
                                 double *flux,
                                 const int64_t *flux_strides,
                                 double *scratch,
                                 int64_t scratch_len,
                                 struct lopweno_report *report);

/**
 * lopweno_reconstruct_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_f64.
 */
int32_t lopweno_reconstruct_f32(const struct lopweno_scheme *scheme,
                                int64_t n_faces,
                                const float *u,
                                int64_t u_stride,
                                float *minus,
                                float *plus,
                                int64_t out_stride);

/**
 * lopweno_reconstruct_lines_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_lines_f64.
 */
int32_t lopweno_reconstruct_lines_f32(const struct lopweno_scheme *scheme,
                                      int32_t rank,
                                      const int64_t *shape,
                                      int32_t axis,
                                      const float *u,
                                      const int64_t *u_strides,
                                      float *minus,
                                      float *plus,
                                      const int64_t *out_strides);

/**
 * lopweno_weights_f64 for float.
 *
 * # Safety
 * That of lopweno_weights_f64.
 */
int32_t lopweno_weights_f32(const struct lopweno_scheme *scheme,
                            int32_t side,
                            int64_t n_faces,
                            const float *u,
                            int64_t u_stride,
                            float *weights,
                            int32_t *non_op);

/**
 * lopweno_stretched_coefficients_f64 for float.
 *
 * # Safety
 * That of lopweno_stretched_coefficients_f64.
 */
int32_t lopweno_stretched_coefficients_f32(int64_t n_faces,
                                           const double *edges,
                                           int64_t edge_stride,
                                           float *coefficients,
                                           int64_t coefficients_len);

/**
 * lopweno_reconstruct_stretched_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_stretched_f64.
 */
int32_t lopweno_reconstruct_stretched_f32(const struct lopweno_scheme *scheme,
                                          int64_t n_faces,
                                          const float *coefficients,
                                          int64_t coefficients_len,
                                          const float *u,
                                          int64_t u_stride,
                                          float *minus,
                                          float *plus,
                                          int64_t out_stride);

/**
 * lopweno_reconstruct_stretched_lines_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_stretched_lines_f64.
 */
int32_t lopweno_reconstruct_stretched_lines_f32(const struct lopweno_scheme *scheme,
                                                int32_t rank,
                                                const int64_t *shape,
                                                int32_t axis,
                                                const float *coefficients,
                                                int64_t coefficients_len,
                                                const float *u,
                                                const int64_t *u_strides,
                                                float *minus,
                                                float *plus,
                                                const int64_t *out_strides);

/**
 * lopweno_edges_f64 for float.
 *
 * # Safety
 * That of lopweno_edges_f64.
 */
int32_t lopweno_edges_f32(const struct lopweno_scheme *scheme,
                          int32_t rank,
                          const int64_t *shape,
                          int32_t axis,
                          int32_t ends,
                          const float *u,
                          const int64_t *u_strides,
                          const float *mask,
                          const int64_t *mask_strides,
                          float *low,
                          float *high,
                          const int64_t *out_strides);

/**
 * lopweno_upwind_flux_f64 for float.
 *
 * # Safety
 * That of lopweno_upwind_flux_f64.
 */
int32_t lopweno_upwind_flux_f32(const struct lopweno_scheme *scheme,
                                int32_t rank,
                                const int64_t *shape,
                                int32_t axis,
                                int32_t ends,
                                const float *u,
                                const int64_t *u_strides,
                                const float *mask,
                                const int64_t *mask_strides,
                                const float *velocity,
                                const int64_t *velocity_strides,
                                float *flux,
                                const int64_t *flux_strides);

/**
 * lopweno_derivative_f64 for float.
 *
 * # Safety
 * That of lopweno_derivative_f64.
 */
int32_t lopweno_derivative_f32(const struct lopweno_scheme *scheme,
                               int32_t rank,
                               const int64_t *shape,
                               int32_t axis,
                               int32_t ends,
                               double spacing,
                               const float *u,
                               const int64_t *u_strides,
                               float *backward,
                               float *forward,
                               const int64_t *out_strides);

/**
 * lopweno_cell_weights_f64 for float.
 *
 * # Safety
 * That of lopweno_cell_weights_f64.
 */
int32_t lopweno_cell_weights_f32(const struct lopweno_scheme *scheme,
                                 int32_t rank,
                                 const int64_t *shape,
                                 int32_t axis,
                                 int32_t ends,
                                 const float *u,
                                 const int64_t *u_strides,
                                 float *smoothness,
                                 float *low,
                                 float *high,
                                 const int64_t *out_strides);

/**
 * lopweno_weighted_edges_f64 for float.
 *
 * # Safety
 * That of lopweno_weighted_edges_f64.
 */
int32_t lopweno_weighted_edges_f32(const struct lopweno_scheme *scheme,
                                   int32_t lop,
                                   int32_t rank,
                                   const int64_t *shape,
                                   int32_t axis,
                                   int32_t ends,
                                   const float *u,
                                   const int64_t *u_strides,
                                   const float *low_weights,
                                   const float *high_weights,
                                   const int64_t *weight_strides,
                                   float *low,
                                   float *high,
                                   const int64_t *out_strides);

/**
 * lopweno_reconstruct_waves_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_waves_f64.
 */
int32_t lopweno_reconstruct_waves_f32(const struct lopweno_scheme *scheme,
                                      int64_t n_faces,
                                      int32_t n_variables,
                                      const float *u,
                                      const float *flux,
                                      const int64_t *u_strides,
                                      const float *left,
                                      const float *right,
                                      const int64_t *matrix_strides,
                                      const float *speeds,
                                      const int64_t *speed_strides,
                                      float *minus,
                                      float *plus,
                                      const int64_t *out_strides);

/**
 * lopweno_reconstruct_waves_lines_f64 for float.
 *
 * # Safety
 * That of lopweno_reconstruct_waves_lines_f64.
 */
int32_t lopweno_reconstruct_waves_lines_f32(const struct lopweno_scheme *scheme,
                                            int32_t rank,
                                            const int64_t *shape,
                                            int32_t axis,
                                            int32_t ends,
                                            int32_t n_variables,
                                            const float *u,
                                            const float *flux,
                                            const int64_t *u_strides,
                                            const float *left,
                                            const float *right,
                                            const int64_t *matrix_strides,
                                            const float *speeds,
                                            const int64_t *speed_strides,
                                            float *minus,
                                            float *plus,
                                            const int64_t *out_strides);

/**
 * lopweno_split_flux_f64 in single precision.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * up, down, strides, left, right, matrix_strides and flux_strides to read; flux to write.
 */
int32_t lopweno_split_flux_f32(const struct lopweno_scheme *scheme,
                               int32_t rank,
                               const int64_t *shape,
                               int32_t axis,
                               int32_t ends,
                               int32_t n_variables,
                               const float *up,
                               const float *down,
                               const int64_t *strides,
                               const float *left,
                               const float *right,
                               const int64_t *matrix_strides,
                               float *flux,
                               const int64_t *flux_strides);

/**
 * lopweno_euler_split_flux_f64 in single precision.
 *
 * # Safety
 * Each pointer that is not NULL must hold all that the sizes and strides describe: scheme, shape,
 * q, q_strides, up, down, strides, normals, normal_strides and flux_strides to read; flux and
 * report to write.
 */
int32_t lopweno_euler_split_flux_f32(const struct lopweno_scheme *scheme,
                                     double gamma,
                                     int32_t rank,
                                     const int64_t *shape,
                                     int32_t axis,
                                     int32_t ends,
                                     int32_t n_variables,
                                     const float *q,
                                     const int64_t *q_strides,
                                     const float *up,
                                     const float *down,
                                     const int64_t *strides,
                                     const float *normals,
                                     const int64_t *normal_strides,
                                     float *flux,
                                     const int64_t *flux_strides,
                                     struct lopweno_report *report);

/**
 * lopweno_euler_fd_flux_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_fd_flux_f64.
 */
int32_t lopweno_euler_fd_flux_f32(const struct lopweno_scheme *scheme,
                                  const struct lopweno_euler *euler,
                                  int32_t rank,
                                  const int64_t *shape,
                                  int32_t axis,
                                  int32_t ends,
                                  int32_t n_variables,
                                  const float *q,
                                  const int64_t *q_strides,
                                  const float *metrics,
                                  const int64_t *metric_strides,
                                  const double *least_speeds,
                                  const float *up,
                                  const float *down,
                                  const int64_t *strides,
                                  const int32_t *chosen,
                                  const int64_t *chosen_strides,
                                  float *flux,
                                  const int64_t *flux_strides,
                                  struct lopweno_report *report);

/**
 * lopweno_euler_sweep_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_sweep_f64.
 */
int32_t lopweno_euler_sweep_f32(const struct lopweno_scheme *scheme,
                                const struct lopweno_euler *euler,
                                int32_t velocities,
                                int32_t axis,
                                double wave_speed,
                                double dt_over_dx,
                                int64_t n_faces,
                                const float *q,
                                int64_t q_stride,
                                int64_t q_variable_stride,
                                float *flux,
                                int64_t flux_stride,
                                int64_t flux_variable_stride,
                                float *scratch,
                                int64_t scratch_len,
                                struct lopweno_report *report);

/**
 * lopweno_euler_rhs_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_rhs_f64.
 */
int32_t lopweno_euler_rhs_f32(const struct lopweno_scheme *scheme,
                              const struct lopweno_euler *euler,
                              const struct lopweno_grid *grid,
                              const struct lopweno_pool *pool,
                              double dt,
                              const double *wave_speeds,
                              int64_t row_begin,
                              int64_t row_end,
                              const float *q,
                              float *out,
                              const int64_t *out_strides,
                              float *scratch,
                              int64_t scratch_len,
                              struct lopweno_report *report);

/**
 * lopweno_euler_stage_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_stage_f64.
 */
int32_t lopweno_euler_stage_f32(const struct lopweno_scheme *scheme,
                                const struct lopweno_euler *euler,
                                const struct lopweno_grid *grid,
                                const struct lopweno_pool *pool,
                                int32_t stage,
                                double dt,
                                const double *wave_speeds,
                                int64_t row_begin,
                                int64_t row_end,
                                const float *base,
                                const float *q,
                                float *out,
                                float *scratch,
                                int64_t scratch_len,
                                struct lopweno_report *report);

/**
 * lopweno_euler_wave_speeds_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_wave_speeds_f64.
 */
int32_t lopweno_euler_wave_speeds_f32(const struct lopweno_scheme *scheme,
                                      const struct lopweno_euler *euler,
                                      const struct lopweno_grid *grid,
                                      const float *q,
                                      struct lopweno_report *report);

/**
 * lopweno_euler_step_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_step_f64.
 */
int32_t lopweno_euler_step_f32(const struct lopweno_scheme *scheme,
                               const struct lopweno_euler *euler,
                               const struct lopweno_grid *grid,
                               const struct lopweno_pool *pool,
                               double dt,
                               float *q,
                               float *scratch,
                               int64_t scratch_len,
                               struct lopweno_report *report);

/**
 * lopweno_euler_advance_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_advance_f64.
 */
int32_t lopweno_euler_advance_f32(const struct lopweno_scheme *scheme,
                                  const struct lopweno_euler *euler,
                                  const struct lopweno_grid *grid,
                                  const struct lopweno_pool *pool,
                                  double t_start,
                                  double t_end,
                                  int64_t max_steps,
                                  float *q,
                                  float *scratch,
                                  int64_t scratch_len,
                                  struct lopweno_report *report);

/**
 * lopweno_euler_to_conserved_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_to_conserved_f64.
 */
int32_t lopweno_euler_to_conserved_f32(const struct lopweno_euler *euler,
                                       const struct lopweno_grid *grid,
                                       const float *primitive,
                                       float *conserved,
                                       struct lopweno_report *report);

/**
 * lopweno_euler_to_primitive_f64 for float.
 *
 * # Safety
 * That of lopweno_euler_to_primitive_f64.
 */
int32_t lopweno_euler_to_primitive_f32(const struct lopweno_euler *euler,
                                       const struct lopweno_grid *grid,
                                       const float *conserved,
                                       float *primitive,
                                       struct lopweno_report *report);

/**
 * lopweno_euler_fluxes_f64 in single precision.
 *
 * # Safety
 * That of lopweno_euler_fluxes_f64.
 */
int32_t lopweno_euler_fluxes_f32(const struct lopweno_scheme *scheme,
                                 const struct lopweno_euler *euler,
                                 const struct lopweno_grid *grid,
                                 const struct lopweno_pool *pool,
                                 int32_t axis,
                                 double dt,
                                 const double *wave_speeds,
                                 const float *q,
                                 const float *areas,
                                 const int64_t *area_strides,
                                 float *flux,
                                 const int64_t *flux_strides,
                                 float *scratch,
                                 int64_t scratch_len,
                                 struct lopweno_report *report);

#ifdef __cplusplus
}
#endif

#endif
