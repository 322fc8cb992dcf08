/* Generated from lopweno.h: run `cargo xtask`. */
#define LOPWENO_VERSION 10300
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
#define LOPWENO_DEFAULT 0
#define LOPWENO_SCHEME_LINEAR 1
#define LOPWENO_SCHEME_JS 2
#define LOPWENO_SCHEME_M 3
#define LOPWENO_SCHEME_ZS 4
#define LOPWENO_SCHEME_TENO5 5
#define LOPWENO_SCHEME_Z 6
#define LOPWENO_SCHEME_ZETA5 7
#define LOPWENO_SCHEME_ZETA81 8
#define LOPWENO_SCHEME_A 9
#define LOPWENO_SCHEME_A_PHI1 10
#define LOPWENO_SCHEME_D 11
#define LOPWENO_SCHEME_Z_PLUS 12
#define LOPWENO_SCHEME_Z_PLUS_I 13
#define LOPWENO_SCHEME_ZA 14
#define LOPWENO_SCHEME_NIP 15
#define LOPWENO_SCHEME_NS 16
#define LOPWENO_SCHEME_YC 17
#define LOPWENO_SCHEME_Z_DB 18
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
#define LOPWENO_DATA_AVERAGES 1
#define LOPWENO_DATA_POINTS 2
#define LOPWENO_WEIGHTS_FULL 1
#define LOPWENO_WEIGHTS_F32 2
#define LOPWENO_ENDS_GHOSTS 0
#define LOPWENO_ENDS_PERIODIC 1
#define LOPWENO_ENDS_EXTEND 2
#define LOPWENO_ENDS_REDUCE 3
#define LOPWENO_ISA_SCALAR 1
#define LOPWENO_ISA_PORTABLE 2
#define LOPWENO_ISA_AVX2 3
#define LOPWENO_ISA_AVX512 4
#define LOPWENO_SIDE_MINUS 1
#define LOPWENO_SIDE_PLUS 2
#define LOPWENO_VARIABLES_CHARACTERISTIC 1
#define LOPWENO_VARIABLES_COMPONENT 2
#define LOPWENO_VARIABLES_PRIMITIVE 3
#define LOPWENO_FLUX_GLF 1
#define LOPWENO_FLUX_LLF 2
#define LOPWENO_FLUX_HLLC 3
#define LOPWENO_FLUX_ROE 4
#define LOPWENO_FLUX_HLLC_LM 5
#define LOPWENO_FORM_FV 1
#define LOPWENO_FORM_FD 2
#define LOPWENO_POSITIVITY_ON 1
#define LOPWENO_POSITIVITY_OFF 2
#define LOPWENO_SAFEGUARDS_ON 1
#define LOPWENO_SAFEGUARDS_OFF 2
#define LOPWENO_BOUNDARY_HOST 0
#define LOPWENO_BOUNDARY_PERIODIC 1
#define LOPWENO_BOUNDARY_TRANSMISSIVE 2
#define LOPWENO_BOUNDARY_REFLECTING 3
#define LOPWENO_BOUNDARY_FIXED 4
#define LOPWENO_BOUNDARY_HYDROSTATIC 5
typedef struct {
  int64_t size;
  int32_t kind;
  int32_t isa;
  int64_t power;
  double epsilon;
  double threshold;
  double lambda;
  int32_t order;
  int32_t data;
  int32_t weights;
  int32_t reserved;
  double relative_epsilon;
  double lower;
  double upper;
} lopweno_scheme;
typedef struct {
  int64_t size;
  int64_t handle;
  int64_t check;
} lopweno_pool;
typedef struct {
  int64_t size;
  int64_t cell[3];
  int64_t limited_faces;
  int64_t steps;
  int64_t retries;
  double time;
  double time_step;
  double wave_speeds[3];
  int64_t smooth_faces;
  int64_t rough_faces;
  int64_t safeguarded_faces;
} lopweno_report;
typedef struct {
  int64_t size;
  int32_t variables;
  int32_t flux;
  int32_t form;
  int32_t positivity;
  double gamma;
  double cfl;
  double gravity[3];
  double tolerance;
  int32_t safeguards;
  int32_t reserved;
} lopweno_euler;
typedef struct {
  int64_t size;
  int32_t dimensions;
  int32_t velocities;
  int64_t cells[3];
  double spacing[3];
  int64_t ghosts[3];
  int64_t variable_stride;
  int64_t strides[3];
  int32_t boundary[6];
  double fixed[30];
} lopweno_grid;
int32_t lopweno_version(void);
const char *lopweno_status_message(int32_t status);
int32_t lopweno_scheme_from_name(const char *name, int32_t *kind);
int32_t lopweno_isa(const lopweno_scheme *scheme, int32_t *isa);
const char *lopweno_isa_name(int32_t isa);
int32_t lopweno_pool_create(int32_t threads, lopweno_pool *pool);
int32_t lopweno_pool_destroy(lopweno_pool *pool);
int32_t lopweno_reconstruct_f64(const lopweno_scheme *scheme, int64_t n_faces, const double *u, int64_t u_stride, double *minus, double *plus, int64_t out_stride);
int32_t lopweno_reconstruct_lines_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, const double *u, const int64_t *u_strides, double *minus, double *plus, const int64_t *out_strides);
int32_t lopweno_weights_f64(const lopweno_scheme *scheme, int32_t side, int64_t n_faces, const double *u, int64_t u_stride, double *weights, int32_t *non_op);
int32_t lopweno_stretched_coefficients_f64(int64_t n_faces, const double *edges, int64_t edge_stride, double *coefficients, int64_t coefficients_len);
int32_t lopweno_reconstruct_stretched_f64(const lopweno_scheme *scheme, int64_t n_faces, const double *coefficients, int64_t coefficients_len, const double *u, int64_t u_stride, double *minus, double *plus, int64_t out_stride);
int32_t lopweno_reconstruct_stretched_lines_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, const double *coefficients, int64_t coefficients_len, const double *u, const int64_t *u_strides, double *minus, double *plus, const int64_t *out_strides);
int32_t lopweno_edges_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const double *u, const int64_t *u_strides, const double *mask, const int64_t *mask_strides, double *low, double *high, const int64_t *out_strides);
int32_t lopweno_upwind_flux_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const double *u, const int64_t *u_strides, const double *mask, const int64_t *mask_strides, const double *velocity, const int64_t *velocity_strides, double *flux, const int64_t *flux_strides);
int32_t lopweno_derivative_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, double spacing, const double *u, const int64_t *u_strides, double *backward, double *forward, const int64_t *out_strides);
int32_t lopweno_cell_weights_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const double *u, const int64_t *u_strides, double *smoothness, double *low, double *high, const int64_t *out_strides);
int32_t lopweno_weighted_edges_f64(const lopweno_scheme *scheme, int32_t lop, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const double *u, const int64_t *u_strides, const double *low_weights, const double *high_weights, const int64_t *weight_strides, double *low, double *high, const int64_t *out_strides);
int32_t lopweno_stretched_len(int64_t n_faces, int64_t *len);
int32_t lopweno_reconstruct_waves_f64(const lopweno_scheme *scheme, int64_t n_faces, int32_t n_variables, const double *u, const double *flux, const int64_t *u_strides, const double *left, const double *right, const int64_t *matrix_strides, const double *speeds, const int64_t *speed_strides, double *minus, double *plus, const int64_t *out_strides);
int32_t lopweno_reconstruct_waves_lines_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const double *u, const double *flux, const int64_t *u_strides, const double *left, const double *right, const int64_t *matrix_strides, const double *speeds, const int64_t *speed_strides, double *minus, double *plus, const int64_t *out_strides);
int32_t lopweno_split_flux_f64(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const double *up, const double *down, const int64_t *strides, const double *left, const double *right, const int64_t *matrix_strides, double *flux, const int64_t *flux_strides);
int32_t lopweno_euler_split_flux_f64(const lopweno_scheme *scheme, double gamma, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const double *q, const int64_t *q_strides, const double *up, const double *down, const int64_t *strides, const double *normals, const int64_t *normal_strides, double *flux, const int64_t *flux_strides, lopweno_report *report);
int32_t lopweno_euler_fd_flux_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const double *q, const int64_t *q_strides, const double *metrics, const int64_t *metric_strides, const double *least_speeds, const double *up, const double *down, const int64_t *strides, const int32_t *chosen, const int64_t *chosen_strides, double *flux, const int64_t *flux_strides, lopweno_report *report);
int32_t lopweno_euler_sweep_scratch(int64_t *len);
int32_t lopweno_euler_stage_scratch(const lopweno_grid *grid, const lopweno_pool *pool, int64_t *len);
int32_t lopweno_euler_step_scratch(const lopweno_grid *grid, const lopweno_pool *pool, int64_t *len);
int32_t lopweno_euler_time_step(const lopweno_euler *euler, const lopweno_grid *grid, const double *wave_speeds, double *dt);
int32_t lopweno_euler_sweep_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, int32_t velocities, int32_t axis, double wave_speed, double dt_over_dx, int64_t n_faces, const double *q, int64_t q_stride, int64_t q_variable_stride, double *flux, int64_t flux_stride, int64_t flux_variable_stride, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_rhs_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double dt, const double *wave_speeds, int64_t row_begin, int64_t row_end, const double *q, double *out, const int64_t *out_strides, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_stage_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, int32_t stage, double dt, const double *wave_speeds, int64_t row_begin, int64_t row_end, const double *base, const double *q, double *out, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_wave_speeds_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const double *q, lopweno_report *report);
int32_t lopweno_euler_step_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double dt, double *q, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_advance_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double t_start, double t_end, int64_t max_steps, double *q, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_to_conserved_f64(const lopweno_euler *euler, const lopweno_grid *grid, const double *primitive, double *conserved, lopweno_report *report);
int32_t lopweno_euler_to_primitive_f64(const lopweno_euler *euler, const lopweno_grid *grid, const double *conserved, double *primitive, lopweno_report *report);
int32_t lopweno_euler_fluxes_f64(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, int32_t axis, double dt, const double *wave_speeds, const double *q, const double *areas, const int64_t *area_strides, double *flux, const int64_t *flux_strides, double *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_reconstruct_f32(const lopweno_scheme *scheme, int64_t n_faces, const float *u, int64_t u_stride, float *minus, float *plus, int64_t out_stride);
int32_t lopweno_reconstruct_lines_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, const float *u, const int64_t *u_strides, float *minus, float *plus, const int64_t *out_strides);
int32_t lopweno_weights_f32(const lopweno_scheme *scheme, int32_t side, int64_t n_faces, const float *u, int64_t u_stride, float *weights, int32_t *non_op);
int32_t lopweno_stretched_coefficients_f32(int64_t n_faces, const double *edges, int64_t edge_stride, float *coefficients, int64_t coefficients_len);
int32_t lopweno_reconstruct_stretched_f32(const lopweno_scheme *scheme, int64_t n_faces, const float *coefficients, int64_t coefficients_len, const float *u, int64_t u_stride, float *minus, float *plus, int64_t out_stride);
int32_t lopweno_reconstruct_stretched_lines_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, const float *coefficients, int64_t coefficients_len, const float *u, const int64_t *u_strides, float *minus, float *plus, const int64_t *out_strides);
int32_t lopweno_edges_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const float *u, const int64_t *u_strides, const float *mask, const int64_t *mask_strides, float *low, float *high, const int64_t *out_strides);
int32_t lopweno_upwind_flux_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const float *u, const int64_t *u_strides, const float *mask, const int64_t *mask_strides, const float *velocity, const int64_t *velocity_strides, float *flux, const int64_t *flux_strides);
int32_t lopweno_derivative_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, double spacing, const float *u, const int64_t *u_strides, float *backward, float *forward, const int64_t *out_strides);
int32_t lopweno_cell_weights_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const float *u, const int64_t *u_strides, float *smoothness, float *low, float *high, const int64_t *out_strides);
int32_t lopweno_weighted_edges_f32(const lopweno_scheme *scheme, int32_t lop, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, const float *u, const int64_t *u_strides, const float *low_weights, const float *high_weights, const int64_t *weight_strides, float *low, float *high, const int64_t *out_strides);
int32_t lopweno_reconstruct_waves_f32(const lopweno_scheme *scheme, int64_t n_faces, int32_t n_variables, const float *u, const float *flux, const int64_t *u_strides, const float *left, const float *right, const int64_t *matrix_strides, const float *speeds, const int64_t *speed_strides, float *minus, float *plus, const int64_t *out_strides);
int32_t lopweno_reconstruct_waves_lines_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const float *u, const float *flux, const int64_t *u_strides, const float *left, const float *right, const int64_t *matrix_strides, const float *speeds, const int64_t *speed_strides, float *minus, float *plus, const int64_t *out_strides);
int32_t lopweno_split_flux_f32(const lopweno_scheme *scheme, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const float *up, const float *down, const int64_t *strides, const float *left, const float *right, const int64_t *matrix_strides, float *flux, const int64_t *flux_strides);
int32_t lopweno_euler_split_flux_f32(const lopweno_scheme *scheme, double gamma, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const float *q, const int64_t *q_strides, const float *up, const float *down, const int64_t *strides, const float *normals, const int64_t *normal_strides, float *flux, const int64_t *flux_strides, lopweno_report *report);
int32_t lopweno_euler_fd_flux_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, int32_t rank, const int64_t *shape, int32_t axis, int32_t ends, int32_t n_variables, const float *q, const int64_t *q_strides, const float *metrics, const int64_t *metric_strides, const double *least_speeds, const float *up, const float *down, const int64_t *strides, const int32_t *chosen, const int64_t *chosen_strides, float *flux, const int64_t *flux_strides, lopweno_report *report);
int32_t lopweno_euler_sweep_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, int32_t velocities, int32_t axis, double wave_speed, double dt_over_dx, int64_t n_faces, const float *q, int64_t q_stride, int64_t q_variable_stride, float *flux, int64_t flux_stride, int64_t flux_variable_stride, float *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_rhs_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double dt, const double *wave_speeds, int64_t row_begin, int64_t row_end, const float *q, float *out, const int64_t *out_strides, float *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_stage_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, int32_t stage, double dt, const double *wave_speeds, int64_t row_begin, int64_t row_end, const float *base, const float *q, float *out, float *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_wave_speeds_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const float *q, lopweno_report *report);
int32_t lopweno_euler_step_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double dt, float *q, float *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_advance_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, double t_start, double t_end, int64_t max_steps, float *q, float *scratch, int64_t scratch_len, lopweno_report *report);
int32_t lopweno_euler_to_conserved_f32(const lopweno_euler *euler, const lopweno_grid *grid, const float *primitive, float *conserved, lopweno_report *report);
int32_t lopweno_euler_to_primitive_f32(const lopweno_euler *euler, const lopweno_grid *grid, const float *conserved, float *primitive, lopweno_report *report);
int32_t lopweno_euler_fluxes_f32(const lopweno_scheme *scheme, const lopweno_euler *euler, const lopweno_grid *grid, const lopweno_pool *pool, int32_t axis, double dt, const double *wave_speeds, const float *q, const float *areas, const int64_t *area_strides, float *flux, const int64_t *flux_strides, float *scratch, int64_t scratch_len, lopweno_report *report);
