! lopweno for Fortran: WENO reconstruction and Euler steps. MIT OR Apache-2.0.
!
!   cell     1     2     3     4     5     6     7        A line of n faces has n + order cells.
!         |-----|-----|-----|-----|-----|-----|-----|
!   face                    1     2
!                      minus|plus
!
! Compile this file with the compiler of your own code, and link with -llopweno. Leave out flags that
! force fixed form or replace explicit kinds, such as -ffixed-form and -freal-4-real-8.
!
! - The lopweno_* procedures take arrays and sections of either precision, and use them where they
!   lie. Axes, rows and cells count from 1.
! - They end with the optional arguments status and message, which work like stat and errmsg of
!   ALLOCATE: without status, a failure is printed and stops the program.
! - The line procedures are pure. That goes beyond the standard: they take addresses, and reach the
!   library through a second interface. If your compiler refuses this, take lopweno_strict.f90.
! - The c_lopweno_* functions are those of lopweno.h, which documents them. They count from 0.
!
! Generated from lopweno.h and bindings/fortran/template, since Fortran 2008 needs a procedure for
! each precision and rank: run `cargo xtask`.
module lopweno
  use, intrinsic :: iso_c_binding, only: c_associated, c_char, c_double, c_f_pointer, c_float, &
    c_int32_t, c_int64_t, c_intptr_t, c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t, c_sizeof
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: lopweno_library_version, lopweno_status_message, lopweno_scheme_from_name
  public :: lopweno_isa, lopweno_isa_name, lopweno_pool_create, lopweno_pool_destroy
  public :: lopweno_stretched_len, lopweno_euler_time_step
  public :: lopweno_euler_sweep_scratch, lopweno_euler_stage_scratch, lopweno_euler_step_scratch

  integer, parameter, public :: LOPWENO_VERSION = 10300
  integer, parameter, public :: LOPWENO_OK = 0
  integer, parameter, public :: LOPWENO_ERR_NULL_POINTER = 1
  integer, parameter, public :: LOPWENO_ERR_STRUCT_SIZE = 2
  integer, parameter, public :: LOPWENO_ERR_SIZE = 3
  integer, parameter, public :: LOPWENO_ERR_TOO_LARGE = 4
  integer, parameter, public :: LOPWENO_ERR_SHAPE = 5
  integer, parameter, public :: LOPWENO_ERR_STRIDE = 6
  integer, parameter, public :: LOPWENO_ERR_OVERLAP = 7
  integer, parameter, public :: LOPWENO_ERR_SCRATCH = 8
  integer, parameter, public :: LOPWENO_ERR_AXIS = 9
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_SCHEME = 10
  integer, parameter, public :: LOPWENO_ERR_LOP_UNDEFINED = 11
  integer, parameter, public :: LOPWENO_ERR_EPSILON = 12
  integer, parameter, public :: LOPWENO_ERR_POWER = 13
  integer, parameter, public :: LOPWENO_ERR_THRESHOLD = 14
  integer, parameter, public :: LOPWENO_ERR_LAMBDA = 15
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_ISA = 16
  integer, parameter, public :: LOPWENO_ERR_ISA_UNSUPPORTED = 17
  integer, parameter, public :: LOPWENO_ERR_ISA_ENVIRONMENT = 18
  integer, parameter, public :: LOPWENO_ERR_SIDE = 19
  integer, parameter, public :: LOPWENO_ERR_EDGES = 20
  integer, parameter, public :: LOPWENO_ERR_GAMMA = 21
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_VARIABLES = 22
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_FLUX = 23
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_FORM = 24
  integer, parameter, public :: LOPWENO_ERR_FLUX_FORM = 25
  integer, parameter, public :: LOPWENO_ERR_POSITIVITY = 26
  integer, parameter, public :: LOPWENO_ERR_GRAVITY = 27
  integer, parameter, public :: LOPWENO_ERR_CFL = 28
  integer, parameter, public :: LOPWENO_ERR_DIMENSIONS = 29
  integer, parameter, public :: LOPWENO_ERR_VELOCITIES = 30
  integer, parameter, public :: LOPWENO_ERR_SPACING = 31
  integer, parameter, public :: LOPWENO_ERR_BOUNDARY = 32
  integer, parameter, public :: LOPWENO_ERR_GHOSTS = 33
  integer, parameter, public :: LOPWENO_ERR_FIXED_STATE = 34
  integer, parameter, public :: LOPWENO_ERR_STAGE = 35
  integer, parameter, public :: LOPWENO_ERR_ROWS = 36
  integer, parameter, public :: LOPWENO_ERR_TIME = 37
  integer, parameter, public :: LOPWENO_ERR_WAVE_SPEED = 38
  integer, parameter, public :: LOPWENO_ERR_POOL = 39
  integer, parameter, public :: LOPWENO_ERR_THREADS = 40
  integer, parameter, public :: LOPWENO_ERR_THREAD_START = 41
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_WEIGHTS = 42
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_DATA = 43
  integer, parameter, public :: LOPWENO_ERR_UNKNOWN_ENDS = 44
  integer, parameter, public :: LOPWENO_ERR_ORDER = 45
  integer, parameter, public :: LOPWENO_ERR_ORDER_OF_RULE = 46
  integer, parameter, public :: LOPWENO_ERR_ORDER_OF_CALL = 47
  integer, parameter, public :: LOPWENO_ERR_DATA_OF_CALL = 48
  integer, parameter, public :: LOPWENO_ERR_RELATIVE_EPSILON = 49
  integer, parameter, public :: LOPWENO_ERR_BOUNDS = 50
  integer, parameter, public :: LOPWENO_ERR_BOUNDS_OF_CALL = 51
  integer, parameter, public :: LOPWENO_ERR_SHORT_LINE = 52
  integer, parameter, public :: LOPWENO_ERR_VARIABLE_COUNT = 53
  integer, parameter, public :: LOPWENO_ERR_RESERVED = 54
  integer, parameter, public :: LOPWENO_ERR_VARIABLES_FORM = 55
  integer, parameter, public :: LOPWENO_ERR_TOLERANCE = 56
  integer, parameter, public :: LOPWENO_ERR_AREA = 57
  integer, parameter, public :: LOPWENO_ERR_AREA_FORM = 58
  integer, parameter, public :: LOPWENO_ERR_MATRICES = 59
  integer, parameter, public :: LOPWENO_ERR_NORMAL = 60
  integer, parameter, public :: LOPWENO_ERR_ISA_NOT_BUILT = 61
  integer, parameter, public :: LOPWENO_ERR_PARTS = 62
  integer, parameter, public :: LOPWENO_ERR_LEAST_SPEEDS = 63
  integer, parameter, public :: LOPWENO_ERR_OPTION_OF_CALL = 64
  integer, parameter, public :: LOPWENO_ERR_ENDS_OF_CALL = 65
  integer, parameter, public :: LOPWENO_ERR_SAFEGUARDS = 66
  integer, parameter, public :: LOPWENO_ERR_NOT_FINITE = 100
  integer, parameter, public :: LOPWENO_ERR_NOT_POSITIVE = 101
  integer, parameter, public :: LOPWENO_ERR_STEP_TOO_LONG = 102
  integer, parameter, public :: LOPWENO_ERR_STEP_FAILED = 103
  integer, parameter, public :: LOPWENO_ERR_STEP_LIMIT = 104
  integer, parameter, public :: LOPWENO_ERR_STALLED = 105
  integer, parameter, public :: LOPWENO_ERR_METRIC = 106
  integer, parameter, public :: LOPWENO_ERR_INTERNAL = 200
  integer, parameter, public :: LOPWENO_DEFAULT = 0
  integer, parameter, public :: LOPWENO_SCHEME_LINEAR = 1
  integer, parameter, public :: LOPWENO_SCHEME_JS = 2
  integer, parameter, public :: LOPWENO_SCHEME_M = 3
  integer, parameter, public :: LOPWENO_SCHEME_ZS = 4
  integer, parameter, public :: LOPWENO_SCHEME_TENO5 = 5
  integer, parameter, public :: LOPWENO_SCHEME_Z = 6
  integer, parameter, public :: LOPWENO_SCHEME_ZETA5 = 7
  integer, parameter, public :: LOPWENO_SCHEME_ZETA81 = 8
  integer, parameter, public :: LOPWENO_SCHEME_A = 9
  integer, parameter, public :: LOPWENO_SCHEME_A_PHI1 = 10
  integer, parameter, public :: LOPWENO_SCHEME_D = 11
  integer, parameter, public :: LOPWENO_SCHEME_Z_PLUS = 12
  integer, parameter, public :: LOPWENO_SCHEME_Z_PLUS_I = 13
  integer, parameter, public :: LOPWENO_SCHEME_ZA = 14
  integer, parameter, public :: LOPWENO_SCHEME_NIP = 15
  integer, parameter, public :: LOPWENO_SCHEME_NS = 16
  integer, parameter, public :: LOPWENO_SCHEME_YC = 17
  integer, parameter, public :: LOPWENO_SCHEME_Z_DB = 18
  integer, parameter, public :: LOPWENO_LOP = 100
  integer, parameter, public :: LOPWENO_SCHEME_LOP_Z = 106
  integer, parameter, public :: LOPWENO_SCHEME_LOP_ZETA5 = 107
  integer, parameter, public :: LOPWENO_SCHEME_LOP_ZETA81 = 108
  integer, parameter, public :: LOPWENO_SCHEME_LOP_A = 109
  integer, parameter, public :: LOPWENO_SCHEME_LOP_A_PHI1 = 110
  integer, parameter, public :: LOPWENO_SCHEME_LOP_D = 111
  integer, parameter, public :: LOPWENO_SCHEME_LOP_Z_PLUS = 112
  integer, parameter, public :: LOPWENO_SCHEME_LOP_Z_PLUS_I = 113
  integer, parameter, public :: LOPWENO_SCHEME_LOP_ZA = 114
  integer, parameter, public :: LOPWENO_SCHEME_LOP_NIP = 115
  integer, parameter, public :: LOPWENO_SCHEME_LOP_NS = 116
  integer, parameter, public :: LOPWENO_SCHEME_LOP_YC = 117
  integer, parameter, public :: LOPWENO_SCHEME_LOP_Z_DB = 118
  integer, parameter, public :: LOPWENO_DATA_AVERAGES = 1
  integer, parameter, public :: LOPWENO_DATA_POINTS = 2
  integer, parameter, public :: LOPWENO_WEIGHTS_FULL = 1
  integer, parameter, public :: LOPWENO_WEIGHTS_F32 = 2
  integer, parameter, public :: LOPWENO_ENDS_GHOSTS = 0
  integer, parameter, public :: LOPWENO_ENDS_PERIODIC = 1
  integer, parameter, public :: LOPWENO_ENDS_EXTEND = 2
  integer, parameter, public :: LOPWENO_ENDS_REDUCE = 3
  integer, parameter, public :: LOPWENO_ISA_SCALAR = 1
  integer, parameter, public :: LOPWENO_ISA_PORTABLE = 2
  integer, parameter, public :: LOPWENO_ISA_AVX2 = 3
  integer, parameter, public :: LOPWENO_ISA_AVX512 = 4
  integer, parameter, public :: LOPWENO_SIDE_MINUS = 1
  integer, parameter, public :: LOPWENO_SIDE_PLUS = 2
  integer, parameter, public :: LOPWENO_VARIABLES_CHARACTERISTIC = 1
  integer, parameter, public :: LOPWENO_VARIABLES_COMPONENT = 2
  integer, parameter, public :: LOPWENO_VARIABLES_PRIMITIVE = 3
  integer, parameter, public :: LOPWENO_FLUX_GLF = 1
  integer, parameter, public :: LOPWENO_FLUX_LLF = 2
  integer, parameter, public :: LOPWENO_FLUX_HLLC = 3
  integer, parameter, public :: LOPWENO_FLUX_ROE = 4
  integer, parameter, public :: LOPWENO_FLUX_HLLC_LM = 5
  integer, parameter, public :: LOPWENO_FORM_FV = 1
  integer, parameter, public :: LOPWENO_FORM_FD = 2
  integer, parameter, public :: LOPWENO_POSITIVITY_ON = 1
  integer, parameter, public :: LOPWENO_POSITIVITY_OFF = 2
  integer, parameter, public :: LOPWENO_SAFEGUARDS_ON = 1
  integer, parameter, public :: LOPWENO_SAFEGUARDS_OFF = 2
  integer, parameter, public :: LOPWENO_BOUNDARY_HOST = 0
  integer, parameter, public :: LOPWENO_BOUNDARY_PERIODIC = 1
  integer, parameter, public :: LOPWENO_BOUNDARY_TRANSMISSIVE = 2
  integer, parameter, public :: LOPWENO_BOUNDARY_REFLECTING = 3
  integer, parameter, public :: LOPWENO_BOUNDARY_FIXED = 4
  integer, parameter, public :: LOPWENO_BOUNDARY_HYDROSTATIC = 5

  type, bind(c), public :: lopweno_scheme
    integer(c_int64_t) :: size = 88
    integer(c_int32_t) :: kind = 0
    integer(c_int32_t) :: isa = 0
    integer(c_int64_t) :: power = 0
    real(c_double) :: epsilon = 0
    real(c_double) :: threshold = 0
    real(c_double) :: lambda = 0
    integer(c_int32_t) :: order = 0
    integer(c_int32_t) :: data = 0
    integer(c_int32_t) :: weights = 0
    integer(c_int32_t) :: reserved = 0
    real(c_double) :: relative_epsilon = 0
    real(c_double) :: lower = 0
    real(c_double) :: upper = 0
  end type lopweno_scheme

  type, bind(c), public :: lopweno_pool
    integer(c_int64_t) :: size = 24
    integer(c_int64_t) :: handle = 0
    integer(c_int64_t) :: check = 0
  end type lopweno_pool

  type, bind(c), public :: lopweno_report
    integer(c_int64_t) :: size = 120
    integer(c_int64_t) :: cell(3) = 0
    integer(c_int64_t) :: limited_faces = 0
    integer(c_int64_t) :: steps = 0
    integer(c_int64_t) :: retries = 0
    real(c_double) :: time = 0
    real(c_double) :: time_step = 0
    real(c_double) :: wave_speeds(3) = 0
    integer(c_int64_t) :: smooth_faces = 0
    integer(c_int64_t) :: rough_faces = 0
    integer(c_int64_t) :: safeguarded_faces = 0
  end type lopweno_report

  type, bind(c), public :: lopweno_euler
    integer(c_int64_t) :: size = 80
    integer(c_int32_t) :: variables = 0
    integer(c_int32_t) :: flux = 0
    integer(c_int32_t) :: form = 0
    integer(c_int32_t) :: positivity = 0
    real(c_double) :: gamma = 0
    real(c_double) :: cfl = 0
    real(c_double) :: gravity(3) = 0
    real(c_double) :: tolerance = 0
    integer(c_int32_t) :: safeguards = 0
    integer(c_int32_t) :: reserved = 0
  end type lopweno_euler

  type, bind(c), public :: lopweno_grid
    integer(c_int64_t) :: size = 384
    integer(c_int32_t) :: dimensions = 0
    integer(c_int32_t) :: velocities = 0
    integer(c_int64_t) :: cells(3) = 0
    real(c_double) :: spacing(3) = 0
    integer(c_int64_t) :: ghosts(3) = 0
    integer(c_int64_t) :: variable_stride = 0
    integer(c_int64_t) :: strides(3) = 0
    integer(c_int32_t) :: boundary(6) = 0
    real(c_double) :: fixed(5, 6) = 0
  end type lopweno_grid

  public :: c_lopweno_version
  interface
    function c_lopweno_version() bind(c, name='lopweno_version')
      import
      integer(c_int32_t) :: c_lopweno_version
    end function c_lopweno_version
  end interface

  public :: c_lopweno_status_message
  interface
    pure function c_lopweno_status_message(status) bind(c, name='lopweno_status_message')
      import
      integer(c_int32_t), value :: status
      type(c_ptr) :: c_lopweno_status_message
    end function c_lopweno_status_message
  end interface

  public :: c_lopweno_scheme_from_name
  interface
    function c_lopweno_scheme_from_name(name, kind) bind(c, name='lopweno_scheme_from_name')
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int32_t), intent(inout) :: kind
      integer(c_int32_t) :: c_lopweno_scheme_from_name
    end function c_lopweno_scheme_from_name
  end interface

  public :: c_lopweno_isa
  interface
    function c_lopweno_isa(scheme, isa) bind(c, name='lopweno_isa')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), intent(inout) :: isa
      integer(c_int32_t) :: c_lopweno_isa
    end function c_lopweno_isa
  end interface

  public :: c_lopweno_isa_name
  interface
    pure function c_lopweno_isa_name(isa) bind(c, name='lopweno_isa_name')
      import
      integer(c_int32_t), value :: isa
      type(c_ptr) :: c_lopweno_isa_name
    end function c_lopweno_isa_name
  end interface

  public :: c_lopweno_pool_create
  interface
    function c_lopweno_pool_create(threads, pool) bind(c, name='lopweno_pool_create')
      import
      integer(c_int32_t), value :: threads
      type(lopweno_pool), intent(inout) :: pool
      integer(c_int32_t) :: c_lopweno_pool_create
    end function c_lopweno_pool_create
  end interface

  public :: c_lopweno_pool_destroy
  interface
    function c_lopweno_pool_destroy(pool) bind(c, name='lopweno_pool_destroy')
      import
      type(lopweno_pool), intent(inout) :: pool
      integer(c_int32_t) :: c_lopweno_pool_destroy
    end function c_lopweno_pool_destroy
  end interface

  public :: c_lopweno_reconstruct_f64
  interface
    function c_lopweno_reconstruct_f64(scheme, n_faces, u, u_stride, minus, plus, out_stride) &
        bind(c, name='lopweno_reconstruct_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      integer(c_int64_t), value :: out_stride
      integer(c_int32_t) :: c_lopweno_reconstruct_f64
    end function c_lopweno_reconstruct_f64
  end interface

  public :: c_lopweno_reconstruct_lines_f64
  interface
    function c_lopweno_reconstruct_lines_f64(scheme, rank, shape, axis, u, u_strides, minus, plus, &
        out_strides) bind(c, name='lopweno_reconstruct_lines_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_lines_f64
    end function c_lopweno_reconstruct_lines_f64
  end interface

  public :: c_lopweno_weights_f64
  interface
    function c_lopweno_weights_f64(scheme, side, n_faces, u, u_stride, weights, non_op) bind(c, &
        name='lopweno_weights_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: side
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: weights
      type(c_ptr), value :: non_op
      integer(c_int32_t) :: c_lopweno_weights_f64
    end function c_lopweno_weights_f64
  end interface

  public :: c_lopweno_stretched_coefficients_f64
  interface
    function c_lopweno_stretched_coefficients_f64(n_faces, edges, edge_stride, coefficients, &
        coefficients_len) bind(c, name='lopweno_stretched_coefficients_f64')
      import
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: edges
      integer(c_int64_t), value :: edge_stride
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      integer(c_int32_t) :: c_lopweno_stretched_coefficients_f64
    end function c_lopweno_stretched_coefficients_f64
  end interface

  public :: c_lopweno_reconstruct_stretched_f64
  interface
    function c_lopweno_reconstruct_stretched_f64(scheme, n_faces, coefficients, coefficients_len, &
        u, u_stride, minus, plus, out_stride) bind(c, name='lopweno_reconstruct_stretched_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      integer(c_int64_t), value :: out_stride
      integer(c_int32_t) :: c_lopweno_reconstruct_stretched_f64
    end function c_lopweno_reconstruct_stretched_f64
  end interface

  public :: c_lopweno_reconstruct_stretched_lines_f64
  interface
    function c_lopweno_reconstruct_stretched_lines_f64(scheme, rank, shape, axis, coefficients, &
        coefficients_len, u, u_strides, minus, plus, out_strides) bind(c, &
        name='lopweno_reconstruct_stretched_lines_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_stretched_lines_f64
    end function c_lopweno_reconstruct_stretched_lines_f64
  end interface

  public :: c_lopweno_edges_f64
  interface
    function c_lopweno_edges_f64(scheme, rank, shape, axis, ends, u, u_strides, mask, &
        mask_strides, low, high, out_strides) bind(c, name='lopweno_edges_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: mask
      type(c_ptr), value :: mask_strides
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_edges_f64
    end function c_lopweno_edges_f64
  end interface

  public :: c_lopweno_upwind_flux_f64
  interface
    function c_lopweno_upwind_flux_f64(scheme, rank, shape, axis, ends, u, u_strides, mask, &
        mask_strides, velocity, velocity_strides, flux, flux_strides) bind(c, &
        name='lopweno_upwind_flux_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: mask
      type(c_ptr), value :: mask_strides
      type(c_ptr), value :: velocity
      type(c_ptr), value :: velocity_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      integer(c_int32_t) :: c_lopweno_upwind_flux_f64
    end function c_lopweno_upwind_flux_f64
  end interface

  public :: c_lopweno_derivative_f64
  interface
    function c_lopweno_derivative_f64(scheme, rank, shape, axis, ends, spacing, u, u_strides, &
        backward, forward, out_strides) bind(c, name='lopweno_derivative_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      real(c_double), value :: spacing
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: backward
      type(c_ptr), value :: forward
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_derivative_f64
    end function c_lopweno_derivative_f64
  end interface

  public :: c_lopweno_cell_weights_f64
  interface
    function c_lopweno_cell_weights_f64(scheme, rank, shape, axis, ends, u, u_strides, smoothness, &
        low, high, out_strides) bind(c, name='lopweno_cell_weights_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: smoothness
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_cell_weights_f64
    end function c_lopweno_cell_weights_f64
  end interface

  public :: c_lopweno_weighted_edges_f64
  interface
    function c_lopweno_weighted_edges_f64(scheme, lop, rank, shape, axis, ends, u, u_strides, &
        low_weights, high_weights, weight_strides, low, high, out_strides) bind(c, &
        name='lopweno_weighted_edges_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: lop
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: low_weights
      type(c_ptr), value :: high_weights
      type(c_ptr), value :: weight_strides
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_weighted_edges_f64
    end function c_lopweno_weighted_edges_f64
  end interface

  public :: c_lopweno_stretched_len
  interface
    function c_lopweno_stretched_len(n_faces, len) bind(c, name='lopweno_stretched_len')
      import
      integer(c_int64_t), value :: n_faces
      integer(c_int64_t), intent(inout) :: len
      integer(c_int32_t) :: c_lopweno_stretched_len
    end function c_lopweno_stretched_len
  end interface

  public :: c_lopweno_reconstruct_waves_f64
  interface
    function c_lopweno_reconstruct_waves_f64(scheme, n_faces, n_variables, u, flux, u_strides, &
        left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) bind(c, &
        name='lopweno_reconstruct_waves_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: u
      type(c_ptr), value :: flux
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: speeds
      type(c_ptr), value :: speed_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_waves_f64
    end function c_lopweno_reconstruct_waves_f64
  end interface

  public :: c_lopweno_reconstruct_waves_lines_f64
  interface
    function c_lopweno_reconstruct_waves_lines_f64(scheme, rank, shape, axis, ends, n_variables, &
        u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, &
        out_strides) bind(c, name='lopweno_reconstruct_waves_lines_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: u
      type(c_ptr), value :: flux
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: speeds
      type(c_ptr), value :: speed_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_waves_lines_f64
    end function c_lopweno_reconstruct_waves_lines_f64
  end interface

  public :: c_lopweno_split_flux_f64
  interface
    function c_lopweno_split_flux_f64(scheme, rank, shape, axis, ends, n_variables, up, down, &
        strides, left, right, matrix_strides, flux, flux_strides) bind(c, &
        name='lopweno_split_flux_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      integer(c_int32_t) :: c_lopweno_split_flux_f64
    end function c_lopweno_split_flux_f64
  end interface

  public :: c_lopweno_euler_split_flux_f64
  interface
    function c_lopweno_euler_split_flux_f64(scheme, gamma, rank, shape, axis, ends, n_variables, &
        q, q_strides, up, down, strides, normals, normal_strides, flux, flux_strides, report) &
        bind(c, name='lopweno_euler_split_flux_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      real(c_double), value :: gamma
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: q
      type(c_ptr), value :: q_strides
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: normals
      type(c_ptr), value :: normal_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_split_flux_f64
    end function c_lopweno_euler_split_flux_f64
  end interface

  public :: c_lopweno_euler_fd_flux_f64
  interface
    function c_lopweno_euler_fd_flux_f64(scheme, euler, rank, shape, axis, ends, n_variables, q, &
        q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen, &
        chosen_strides, flux, flux_strides, report) bind(c, name='lopweno_euler_fd_flux_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: q
      type(c_ptr), value :: q_strides
      type(c_ptr), value :: metrics
      type(c_ptr), value :: metric_strides
      type(c_ptr), value :: least_speeds
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: chosen
      type(c_ptr), value :: chosen_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_fd_flux_f64
    end function c_lopweno_euler_fd_flux_f64
  end interface

  public :: c_lopweno_euler_sweep_scratch
  interface
    function c_lopweno_euler_sweep_scratch(len) bind(c, name='lopweno_euler_sweep_scratch')
      import
      integer(c_int64_t), intent(inout) :: len
      integer(c_int32_t) :: c_lopweno_euler_sweep_scratch
    end function c_lopweno_euler_sweep_scratch
  end interface

  public :: c_lopweno_euler_stage_scratch
  interface
    function c_lopweno_euler_stage_scratch(grid, pool, len) bind(c, &
        name='lopweno_euler_stage_scratch')
      import
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int64_t), intent(inout) :: len
      integer(c_int32_t) :: c_lopweno_euler_stage_scratch
    end function c_lopweno_euler_stage_scratch
  end interface

  public :: c_lopweno_euler_step_scratch
  interface
    function c_lopweno_euler_step_scratch(grid, pool, len) bind(c, &
        name='lopweno_euler_step_scratch')
      import
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int64_t), intent(inout) :: len
      integer(c_int32_t) :: c_lopweno_euler_step_scratch
    end function c_lopweno_euler_step_scratch
  end interface

  public :: c_lopweno_euler_time_step
  interface
    function c_lopweno_euler_time_step(euler, grid, wave_speeds, dt) bind(c, &
        name='lopweno_euler_time_step')
      import
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: wave_speeds
      real(c_double), intent(inout) :: dt
      integer(c_int32_t) :: c_lopweno_euler_time_step
    end function c_lopweno_euler_time_step
  end interface

  public :: c_lopweno_euler_sweep_f64
  interface
    function c_lopweno_euler_sweep_f64(scheme, euler, velocities, axis, wave_speed, dt_over_dx, &
        n_faces, q, q_stride, q_variable_stride, flux, flux_stride, flux_variable_stride, scratch, &
        scratch_len, report) bind(c, name='lopweno_euler_sweep_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      integer(c_int32_t), value :: velocities
      integer(c_int32_t), value :: axis
      real(c_double), value :: wave_speed
      real(c_double), value :: dt_over_dx
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: q
      integer(c_int64_t), value :: q_stride
      integer(c_int64_t), value :: q_variable_stride
      type(c_ptr), value :: flux
      integer(c_int64_t), value :: flux_stride
      integer(c_int64_t), value :: flux_variable_stride
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_sweep_f64
    end function c_lopweno_euler_sweep_f64
  end interface

  public :: c_lopweno_euler_rhs_f64
  interface
    function c_lopweno_euler_rhs_f64(scheme, euler, grid, pool, dt, wave_speeds, row_begin, &
        row_end, q, out, out_strides, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_rhs_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      integer(c_int64_t), value :: row_begin
      integer(c_int64_t), value :: row_end
      type(c_ptr), value :: q
      type(c_ptr), value :: out
      type(c_ptr), value :: out_strides
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_rhs_f64
    end function c_lopweno_euler_rhs_f64
  end interface

  public :: c_lopweno_euler_stage_f64
  interface
    function c_lopweno_euler_stage_f64(scheme, euler, grid, pool, stage, dt, wave_speeds, &
        row_begin, row_end, base, q, out, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_stage_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int32_t), value :: stage
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      integer(c_int64_t), value :: row_begin
      integer(c_int64_t), value :: row_end
      type(c_ptr), value :: base
      type(c_ptr), value :: q
      type(c_ptr), value :: out
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_stage_f64
    end function c_lopweno_euler_stage_f64
  end interface

  public :: c_lopweno_euler_wave_speeds_f64
  interface
    function c_lopweno_euler_wave_speeds_f64(scheme, euler, grid, q, report) bind(c, &
        name='lopweno_euler_wave_speeds_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: q
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_wave_speeds_f64
    end function c_lopweno_euler_wave_speeds_f64
  end interface

  public :: c_lopweno_euler_step_f64
  interface
    function c_lopweno_euler_step_f64(scheme, euler, grid, pool, dt, q, scratch, scratch_len, &
        report) bind(c, name='lopweno_euler_step_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: dt
      type(c_ptr), value :: q
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_step_f64
    end function c_lopweno_euler_step_f64
  end interface

  public :: c_lopweno_euler_advance_f64
  interface
    function c_lopweno_euler_advance_f64(scheme, euler, grid, pool, t_start, t_end, max_steps, q, &
        scratch, scratch_len, report) bind(c, name='lopweno_euler_advance_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: t_start
      real(c_double), value :: t_end
      integer(c_int64_t), value :: max_steps
      type(c_ptr), value :: q
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_advance_f64
    end function c_lopweno_euler_advance_f64
  end interface

  public :: c_lopweno_euler_to_conserved_f64
  interface
    function c_lopweno_euler_to_conserved_f64(euler, grid, primitive, conserved, report) bind(c, &
        name='lopweno_euler_to_conserved_f64')
      import
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: primitive
      type(c_ptr), value :: conserved
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_to_conserved_f64
    end function c_lopweno_euler_to_conserved_f64
  end interface

  public :: c_lopweno_euler_to_primitive_f64
  interface
    function c_lopweno_euler_to_primitive_f64(euler, grid, conserved, primitive, report) bind(c, &
        name='lopweno_euler_to_primitive_f64')
      import
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: conserved
      type(c_ptr), value :: primitive
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_to_primitive_f64
    end function c_lopweno_euler_to_primitive_f64
  end interface

  public :: c_lopweno_euler_fluxes_f64
  interface
    function c_lopweno_euler_fluxes_f64(scheme, euler, grid, pool, axis, dt, wave_speeds, q, &
        areas, area_strides, flux, flux_strides, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_fluxes_f64')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int32_t), value :: axis
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      type(c_ptr), value :: q
      type(c_ptr), value :: areas
      type(c_ptr), value :: area_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_fluxes_f64
    end function c_lopweno_euler_fluxes_f64
  end interface

  public :: c_lopweno_reconstruct_f32
  interface
    function c_lopweno_reconstruct_f32(scheme, n_faces, u, u_stride, minus, plus, out_stride) &
        bind(c, name='lopweno_reconstruct_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      integer(c_int64_t), value :: out_stride
      integer(c_int32_t) :: c_lopweno_reconstruct_f32
    end function c_lopweno_reconstruct_f32
  end interface

  public :: c_lopweno_reconstruct_lines_f32
  interface
    function c_lopweno_reconstruct_lines_f32(scheme, rank, shape, axis, u, u_strides, minus, plus, &
        out_strides) bind(c, name='lopweno_reconstruct_lines_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_lines_f32
    end function c_lopweno_reconstruct_lines_f32
  end interface

  public :: c_lopweno_weights_f32
  interface
    function c_lopweno_weights_f32(scheme, side, n_faces, u, u_stride, weights, non_op) bind(c, &
        name='lopweno_weights_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: side
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: weights
      type(c_ptr), value :: non_op
      integer(c_int32_t) :: c_lopweno_weights_f32
    end function c_lopweno_weights_f32
  end interface

  public :: c_lopweno_stretched_coefficients_f32
  interface
    function c_lopweno_stretched_coefficients_f32(n_faces, edges, edge_stride, coefficients, &
        coefficients_len) bind(c, name='lopweno_stretched_coefficients_f32')
      import
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: edges
      integer(c_int64_t), value :: edge_stride
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      integer(c_int32_t) :: c_lopweno_stretched_coefficients_f32
    end function c_lopweno_stretched_coefficients_f32
  end interface

  public :: c_lopweno_reconstruct_stretched_f32
  interface
    function c_lopweno_reconstruct_stretched_f32(scheme, n_faces, coefficients, coefficients_len, &
        u, u_stride, minus, plus, out_stride) bind(c, name='lopweno_reconstruct_stretched_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      type(c_ptr), value :: u
      integer(c_int64_t), value :: u_stride
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      integer(c_int64_t), value :: out_stride
      integer(c_int32_t) :: c_lopweno_reconstruct_stretched_f32
    end function c_lopweno_reconstruct_stretched_f32
  end interface

  public :: c_lopweno_reconstruct_stretched_lines_f32
  interface
    function c_lopweno_reconstruct_stretched_lines_f32(scheme, rank, shape, axis, coefficients, &
        coefficients_len, u, u_strides, minus, plus, out_strides) bind(c, &
        name='lopweno_reconstruct_stretched_lines_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      type(c_ptr), value :: coefficients
      integer(c_int64_t), value :: coefficients_len
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_stretched_lines_f32
    end function c_lopweno_reconstruct_stretched_lines_f32
  end interface

  public :: c_lopweno_edges_f32
  interface
    function c_lopweno_edges_f32(scheme, rank, shape, axis, ends, u, u_strides, mask, &
        mask_strides, low, high, out_strides) bind(c, name='lopweno_edges_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: mask
      type(c_ptr), value :: mask_strides
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_edges_f32
    end function c_lopweno_edges_f32
  end interface

  public :: c_lopweno_upwind_flux_f32
  interface
    function c_lopweno_upwind_flux_f32(scheme, rank, shape, axis, ends, u, u_strides, mask, &
        mask_strides, velocity, velocity_strides, flux, flux_strides) bind(c, &
        name='lopweno_upwind_flux_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: mask
      type(c_ptr), value :: mask_strides
      type(c_ptr), value :: velocity
      type(c_ptr), value :: velocity_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      integer(c_int32_t) :: c_lopweno_upwind_flux_f32
    end function c_lopweno_upwind_flux_f32
  end interface

  public :: c_lopweno_derivative_f32
  interface
    function c_lopweno_derivative_f32(scheme, rank, shape, axis, ends, spacing, u, u_strides, &
        backward, forward, out_strides) bind(c, name='lopweno_derivative_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      real(c_double), value :: spacing
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: backward
      type(c_ptr), value :: forward
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_derivative_f32
    end function c_lopweno_derivative_f32
  end interface

  public :: c_lopweno_cell_weights_f32
  interface
    function c_lopweno_cell_weights_f32(scheme, rank, shape, axis, ends, u, u_strides, smoothness, &
        low, high, out_strides) bind(c, name='lopweno_cell_weights_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: smoothness
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_cell_weights_f32
    end function c_lopweno_cell_weights_f32
  end interface

  public :: c_lopweno_weighted_edges_f32
  interface
    function c_lopweno_weighted_edges_f32(scheme, lop, rank, shape, axis, ends, u, u_strides, &
        low_weights, high_weights, weight_strides, low, high, out_strides) bind(c, &
        name='lopweno_weighted_edges_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: lop
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      type(c_ptr), value :: u
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: low_weights
      type(c_ptr), value :: high_weights
      type(c_ptr), value :: weight_strides
      type(c_ptr), value :: low
      type(c_ptr), value :: high
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_weighted_edges_f32
    end function c_lopweno_weighted_edges_f32
  end interface

  public :: c_lopweno_reconstruct_waves_f32
  interface
    function c_lopweno_reconstruct_waves_f32(scheme, n_faces, n_variables, u, flux, u_strides, &
        left, right, matrix_strides, speeds, speed_strides, minus, plus, out_strides) bind(c, &
        name='lopweno_reconstruct_waves_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int64_t), value :: n_faces
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: u
      type(c_ptr), value :: flux
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: speeds
      type(c_ptr), value :: speed_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_waves_f32
    end function c_lopweno_reconstruct_waves_f32
  end interface

  public :: c_lopweno_reconstruct_waves_lines_f32
  interface
    function c_lopweno_reconstruct_waves_lines_f32(scheme, rank, shape, axis, ends, n_variables, &
        u, flux, u_strides, left, right, matrix_strides, speeds, speed_strides, minus, plus, &
        out_strides) bind(c, name='lopweno_reconstruct_waves_lines_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: u
      type(c_ptr), value :: flux
      type(c_ptr), value :: u_strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: speeds
      type(c_ptr), value :: speed_strides
      type(c_ptr), value :: minus
      type(c_ptr), value :: plus
      type(c_ptr), value :: out_strides
      integer(c_int32_t) :: c_lopweno_reconstruct_waves_lines_f32
    end function c_lopweno_reconstruct_waves_lines_f32
  end interface

  public :: c_lopweno_split_flux_f32
  interface
    function c_lopweno_split_flux_f32(scheme, rank, shape, axis, ends, n_variables, up, down, &
        strides, left, right, matrix_strides, flux, flux_strides) bind(c, &
        name='lopweno_split_flux_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: left
      type(c_ptr), value :: right
      type(c_ptr), value :: matrix_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      integer(c_int32_t) :: c_lopweno_split_flux_f32
    end function c_lopweno_split_flux_f32
  end interface

  public :: c_lopweno_euler_split_flux_f32
  interface
    function c_lopweno_euler_split_flux_f32(scheme, gamma, rank, shape, axis, ends, n_variables, &
        q, q_strides, up, down, strides, normals, normal_strides, flux, flux_strides, report) &
        bind(c, name='lopweno_euler_split_flux_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      real(c_double), value :: gamma
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: q
      type(c_ptr), value :: q_strides
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: normals
      type(c_ptr), value :: normal_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_split_flux_f32
    end function c_lopweno_euler_split_flux_f32
  end interface

  public :: c_lopweno_euler_fd_flux_f32
  interface
    function c_lopweno_euler_fd_flux_f32(scheme, euler, rank, shape, axis, ends, n_variables, q, &
        q_strides, metrics, metric_strides, least_speeds, up, down, strides, chosen, &
        chosen_strides, flux, flux_strides, report) bind(c, name='lopweno_euler_fd_flux_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      integer(c_int32_t), value :: rank
      type(c_ptr), value :: shape
      integer(c_int32_t), value :: axis
      integer(c_int32_t), value :: ends
      integer(c_int32_t), value :: n_variables
      type(c_ptr), value :: q
      type(c_ptr), value :: q_strides
      type(c_ptr), value :: metrics
      type(c_ptr), value :: metric_strides
      type(c_ptr), value :: least_speeds
      type(c_ptr), value :: up
      type(c_ptr), value :: down
      type(c_ptr), value :: strides
      type(c_ptr), value :: chosen
      type(c_ptr), value :: chosen_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_fd_flux_f32
    end function c_lopweno_euler_fd_flux_f32
  end interface

  public :: c_lopweno_euler_sweep_f32
  interface
    function c_lopweno_euler_sweep_f32(scheme, euler, velocities, axis, wave_speed, dt_over_dx, &
        n_faces, q, q_stride, q_variable_stride, flux, flux_stride, flux_variable_stride, scratch, &
        scratch_len, report) bind(c, name='lopweno_euler_sweep_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      integer(c_int32_t), value :: velocities
      integer(c_int32_t), value :: axis
      real(c_double), value :: wave_speed
      real(c_double), value :: dt_over_dx
      integer(c_int64_t), value :: n_faces
      type(c_ptr), value :: q
      integer(c_int64_t), value :: q_stride
      integer(c_int64_t), value :: q_variable_stride
      type(c_ptr), value :: flux
      integer(c_int64_t), value :: flux_stride
      integer(c_int64_t), value :: flux_variable_stride
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_sweep_f32
    end function c_lopweno_euler_sweep_f32
  end interface

  public :: c_lopweno_euler_rhs_f32
  interface
    function c_lopweno_euler_rhs_f32(scheme, euler, grid, pool, dt, wave_speeds, row_begin, &
        row_end, q, out, out_strides, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_rhs_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      integer(c_int64_t), value :: row_begin
      integer(c_int64_t), value :: row_end
      type(c_ptr), value :: q
      type(c_ptr), value :: out
      type(c_ptr), value :: out_strides
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_rhs_f32
    end function c_lopweno_euler_rhs_f32
  end interface

  public :: c_lopweno_euler_stage_f32
  interface
    function c_lopweno_euler_stage_f32(scheme, euler, grid, pool, stage, dt, wave_speeds, &
        row_begin, row_end, base, q, out, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_stage_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int32_t), value :: stage
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      integer(c_int64_t), value :: row_begin
      integer(c_int64_t), value :: row_end
      type(c_ptr), value :: base
      type(c_ptr), value :: q
      type(c_ptr), value :: out
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_stage_f32
    end function c_lopweno_euler_stage_f32
  end interface

  public :: c_lopweno_euler_wave_speeds_f32
  interface
    function c_lopweno_euler_wave_speeds_f32(scheme, euler, grid, q, report) bind(c, &
        name='lopweno_euler_wave_speeds_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: q
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_wave_speeds_f32
    end function c_lopweno_euler_wave_speeds_f32
  end interface

  public :: c_lopweno_euler_step_f32
  interface
    function c_lopweno_euler_step_f32(scheme, euler, grid, pool, dt, q, scratch, scratch_len, &
        report) bind(c, name='lopweno_euler_step_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: dt
      type(c_ptr), value :: q
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_step_f32
    end function c_lopweno_euler_step_f32
  end interface

  public :: c_lopweno_euler_advance_f32
  interface
    function c_lopweno_euler_advance_f32(scheme, euler, grid, pool, t_start, t_end, max_steps, q, &
        scratch, scratch_len, report) bind(c, name='lopweno_euler_advance_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      real(c_double), value :: t_start
      real(c_double), value :: t_end
      integer(c_int64_t), value :: max_steps
      type(c_ptr), value :: q
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_advance_f32
    end function c_lopweno_euler_advance_f32
  end interface

  public :: c_lopweno_euler_to_conserved_f32
  interface
    function c_lopweno_euler_to_conserved_f32(euler, grid, primitive, conserved, report) bind(c, &
        name='lopweno_euler_to_conserved_f32')
      import
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: primitive
      type(c_ptr), value :: conserved
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_to_conserved_f32
    end function c_lopweno_euler_to_conserved_f32
  end interface

  public :: c_lopweno_euler_to_primitive_f32
  interface
    function c_lopweno_euler_to_primitive_f32(euler, grid, conserved, primitive, report) bind(c, &
        name='lopweno_euler_to_primitive_f32')
      import
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: conserved
      type(c_ptr), value :: primitive
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_to_primitive_f32
    end function c_lopweno_euler_to_primitive_f32
  end interface

  public :: c_lopweno_euler_fluxes_f32
  interface
    function c_lopweno_euler_fluxes_f32(scheme, euler, grid, pool, axis, dt, wave_speeds, q, &
        areas, area_strides, flux, flux_strides, scratch, scratch_len, report) bind(c, &
        name='lopweno_euler_fluxes_f32')
      import
      type(lopweno_scheme), intent(in) :: scheme
      type(lopweno_euler), intent(in) :: euler
      type(lopweno_grid), intent(in) :: grid
      type(c_ptr), value :: pool
      integer(c_int32_t), value :: axis
      real(c_double), value :: dt
      type(c_ptr), value :: wave_speeds
      type(c_ptr), value :: q
      type(c_ptr), value :: areas
      type(c_ptr), value :: area_strides
      type(c_ptr), value :: flux
      type(c_ptr), value :: flux_strides
      type(c_ptr), value :: scratch
      integer(c_int64_t), value :: scratch_len
      type(lopweno_report), intent(inout) :: report
      integer(c_int32_t) :: c_lopweno_euler_fluxes_f32
    end function c_lopweno_euler_fluxes_f32
  end interface

  ! lopweno_reconstruct(u, [minus, plus, axis, scheme]): the states on the sides of the faces of
  ! every line along an axis, by default the first. Along it the outputs are shorter than u by the
  ! order.
  public :: lopweno_reconstruct
  interface lopweno_reconstruct
    module procedure reconstruct_f64_1, reconstruct_f64_2, reconstruct_f64_3, reconstruct_f64_4, &
        reconstruct_f64_5, reconstruct_f64_6, reconstruct_f64_7, reconstruct_f32_1, &
        reconstruct_f32_2, reconstruct_f32_3, reconstruct_f32_4, reconstruct_f32_5, &
        reconstruct_f32_6, reconstruct_f32_7
  end interface lopweno_reconstruct

  ! lopweno_edges(u, [low, high, axis, ends, mask, scheme]): both edges of each cell. With
  ! LOPWENO_ENDS_GHOSTS, the default, n cells give n - order + 1 of each, and otherwise n.
  public :: lopweno_edges
  interface lopweno_edges
    module procedure edges_f64_1, edges_f64_2, edges_f64_3, edges_f64_4, edges_f64_5, edges_f64_6, &
        edges_f64_7, edges_f32_1, edges_f32_2, edges_f32_3, edges_f32_4, edges_f32_5, edges_f32_6, &
        edges_f32_7
  end interface lopweno_edges

  ! lopweno_upwind_flux(u, velocity, flux, [axis, ends, mask, scheme]): the velocity at each face
  ! times the upwind edge. n cells have n - order faces with LOPWENO_ENDS_GHOSTS, and otherwise n + 1.
  public :: lopweno_upwind_flux
  interface lopweno_upwind_flux
    module procedure upwind_flux_f64_1, upwind_flux_f64_2, upwind_flux_f64_3, upwind_flux_f64_4, &
        upwind_flux_f64_5, upwind_flux_f64_6, upwind_flux_f64_7, upwind_flux_f32_1, &
        upwind_flux_f32_2, upwind_flux_f32_3, upwind_flux_f32_4, upwind_flux_f32_5, &
        upwind_flux_f32_6, upwind_flux_f32_7
  end interface lopweno_upwind_flux

  ! lopweno_derivative(u, spacing, [backward, forward, axis, ends, scheme]): one-sided derivatives.
  ! n points give n - order - 1 of each with LOPWENO_ENDS_GHOSTS, and otherwise n.
  public :: lopweno_derivative
  interface lopweno_derivative
    module procedure derivative_f64_1, derivative_f64_2, derivative_f64_3, derivative_f64_4, &
        derivative_f64_5, derivative_f64_6, derivative_f64_7, derivative_f32_1, derivative_f32_2, &
        derivative_f32_3, derivative_f32_4, derivative_f32_5, derivative_f32_6, derivative_f32_7
  end interface lopweno_derivative

  ! lopweno_cell_weights(u, [smoothness, low, high, axis, ends, scheme]): each cell's indicators, and the
  ! scheme's weights at its edges. These have the shape of the edges, and a last axis for the
  ! (order + 1) / 2 substencils.
  public :: lopweno_cell_weights
  interface lopweno_cell_weights
    module procedure cell_weights_f64_1, cell_weights_f64_2, cell_weights_f64_3, &
        cell_weights_f64_4, cell_weights_f32_1, cell_weights_f32_2, cell_weights_f32_3, &
        cell_weights_f32_4
  end interface lopweno_cell_weights

  ! lopweno_weighted_edges(u, [low_weights, high_weights, low, high, lop, axis, ends, scheme]): each edge
  ! that is present, from its weights. These repeat along an axis of length 1. If lop is true, an edge
  ! whose weights are not ordered as those of WENO-JS takes the latter.
  public :: lopweno_weighted_edges
  interface lopweno_weighted_edges
    module procedure weighted_edges_f64_1, weighted_edges_f64_2, weighted_edges_f64_3, &
        weighted_edges_f64_4, weighted_edges_f32_1, weighted_edges_f32_2, weighted_edges_f32_3, &
        weighted_edges_f32_4
  end interface lopweno_weighted_edges

  ! lopweno_reconstruct_waves(u, left, right, [minus, plus, flux, speeds, axis, scheme]): a system
  ! u(m, i) in the waves of its eigenvectors left(:, :, face) and right(:, :, face). With axis=1
  ! the cell or face comes first in every array.
  public :: lopweno_reconstruct_waves
  interface lopweno_reconstruct_waves
    module procedure reconstruct_waves_f64_2, reconstruct_waves_f32_2
  end interface lopweno_reconstruct_waves

  ! lopweno_split_flux(up, down, flux, [axis, ends, left, right, scheme, variable_axis]): the flux
  ! R (W_minus(L up) + W_plus(L down)) at the faces that an upwind flux has. The arrays are
  ! up(m, i, j, k) and left(row, column, i, j, k), and axis counts i, j and k. For up(i, j, m) and
  ! left(i, j, row, column), variable_axis is 3. A matrix repeats along an axis of length 1.
  public :: lopweno_split_flux
  interface lopweno_split_flux
    module procedure split_flux_f64_2, split_flux_f64_3, split_flux_f64_4, split_flux_f32_2, &
        split_flux_f32_3, split_flux_f32_4
  end interface lopweno_split_flux

  ! lopweno_reconstruct_waves_lines(u, left, right, [minus, plus, flux, speeds, axis, ends, scheme,
  ! variable_axis]): lopweno_reconstruct_waves for every line of a block. The arrays and the axis are
  ! those of lopweno_split_flux, and speeds(wave, i, j, k) repeats as a matrix does.
  public :: lopweno_reconstruct_waves_lines
  interface lopweno_reconstruct_waves_lines
    module procedure reconstruct_waves_lines_f64_2, reconstruct_waves_lines_f64_3, &
        reconstruct_waves_lines_f64_4, reconstruct_waves_lines_f32_2, &
        reconstruct_waves_lines_f32_3, reconstruct_waves_lines_f32_4
  end interface lopweno_reconstruct_waves_lines

  ! lopweno_euler_split_flux(q, up, down, flux, [axis, ends, normals, gamma, scheme, variable_axis,
  ! report]): a split flux in the waves of an ideal gas. normals has a component for each momentum.
  public :: lopweno_euler_split_flux
  interface lopweno_euler_split_flux
    module procedure euler_split_flux_f64_2, euler_split_flux_f64_3, euler_split_flux_f64_4, &
        euler_split_flux_f32_2, euler_split_flux_f32_3, euler_split_flux_f32_4
  end interface lopweno_euler_split_flux

  ! lopweno_euler_fd_flux(q, flux, [axis, ends, metrics, chosen, least_speeds, up, down, gamma,
  ! tolerance, positivity, scheme, variable_axis, report]): the flux of finite differences for an
  ! ideal gas. metrics has a component for each momentum. chosen(i, j, k) is logical or integer, and
  ! a face where it is false or 0 keeps its flux.
  public :: lopweno_euler_fd_flux
  interface lopweno_euler_fd_flux
    module procedure fd_flux_by_logicals_f64_1, fd_flux_by_integers_f64_1
    module procedure fd_flux_by_logicals_f64_2, fd_flux_by_integers_f64_2
    module procedure fd_flux_by_logicals_f64_3, fd_flux_by_integers_f64_3
    module procedure fd_flux_by_logicals_f32_1, fd_flux_by_integers_f32_1
    module procedure fd_flux_by_logicals_f32_2, fd_flux_by_integers_f32_2
    module procedure fd_flux_by_logicals_f32_3, fd_flux_by_integers_f32_3
  end interface lopweno_euler_fd_flux

  ! lopweno_weights(u, side, [weights, non_op, scheme]): weights(1:3, k) of face k, from upwind to
  ! downwind, and whether a Z-type rule breaks the order of the WENO-JS weights there.
  public :: lopweno_weights
  interface lopweno_weights
    module procedure weights_f64_1, weights_f32_1
  end interface lopweno_weights

  ! lopweno_stretched_coefficients(edges, coefficients): n faces have n + 6 edges and
  ! lopweno_stretched_len(n) coefficients.
  public :: lopweno_stretched_coefficients
  interface lopweno_stretched_coefficients
    module procedure stretched_coefficients_f64_1, stretched_coefficients_f32_1
  end interface lopweno_stretched_coefficients

  ! lopweno_reconstruct_stretched(coefficients, u, [minus, plus, scheme, axis=]): cell averages on a
  ! grid of unequal widths.
  public :: lopweno_reconstruct_stretched
  interface lopweno_reconstruct_stretched
    module procedure reconstruct_stretched_f64_1, reconstruct_stretched_f64_2, &
        reconstruct_stretched_f64_3, reconstruct_stretched_f64_4, reconstruct_stretched_f64_5, &
        reconstruct_stretched_f64_6, reconstruct_stretched_f64_7, reconstruct_stretched_f32_1, &
        reconstruct_stretched_f32_2, reconstruct_stretched_f32_3, reconstruct_stretched_f32_4, &
        reconstruct_stretched_f32_5, reconstruct_stretched_f32_6, reconstruct_stretched_f32_7
  end interface lopweno_reconstruct_stretched

  ! lopweno_euler_sweep(q, flux, [axis, wave_speed, dt_over_dx, scheme, euler, scratch,
  ! variable_axis, report]): flux(:, 1:n) at the faces of the line q(:, 1:n + 5).
  public :: lopweno_euler_sweep
  interface lopweno_euler_sweep
    module procedure euler_sweep_f64_2, euler_sweep_f32_2
  end interface lopweno_euler_sweep

  ! In the calls on a grid, a state is q(m, i, j, k) with as many of i, j and k as the grid has
  ! dimensions, ghosts included. For q(i, j, m) and its like, variable_axis is the place of m.
  ! Without scratch, a call allocates its own.

  ! lopweno_euler_rhs(grid, dt, q, out, [wave_speeds, rows, scheme, euler, pool, scratch,
  ! variable_axis, report]): out = L(q), in rows(1) to rows(2) of the grid's last axis. out
  ! has the shape of q, or of its interior.
  public :: lopweno_euler_rhs
  interface lopweno_euler_rhs
    module procedure euler_rhs_f64_2, euler_rhs_f64_3, euler_rhs_f64_4, euler_rhs_f32_2, &
        euler_rhs_f32_3, euler_rhs_f32_4
  end interface lopweno_euler_rhs

  ! lopweno_euler_fluxes(grid, axis, dt, q, flux, [areas, wave_speeds, scheme, euler, pool, scratch,
  ! variable_axis, report]): the fluxes through all faces across an axis, one more than the cells.
  ! On a body-fitted grid, areas(:, i, j, k) is each face's normal times its area.
  public :: lopweno_euler_fluxes
  interface lopweno_euler_fluxes
    module procedure euler_fluxes_f64_2, euler_fluxes_f64_3, euler_fluxes_f64_4, &
        euler_fluxes_f32_2, euler_fluxes_f32_3, euler_fluxes_f32_4
  end interface lopweno_euler_fluxes

  ! lopweno_euler_stage(grid, stage, dt, q, out, [base, wave_speeds, rows, scheme, euler, pool,
  ! scratch, variable_axis, report]): one stage of SSP-RK3. base is the state at the start of the
  ! step. Stage 1 takes none, stage 2 needs it, and without it stage 3 finds it in out.
  public :: lopweno_euler_stage
  interface lopweno_euler_stage
    module procedure euler_stage_f64_2, euler_stage_f64_3, euler_stage_f64_4, euler_stage_f32_2, &
        euler_stage_f32_3, euler_stage_f32_4
  end interface lopweno_euler_stage

  ! lopweno_euler_wave_speeds(grid, q, report, [scheme, euler, variable_axis]): checks a state, and
  ! reports its wave speeds and the time step for them.
  public :: lopweno_euler_wave_speeds
  interface lopweno_euler_wave_speeds
    module procedure euler_wave_speeds_f64_2, euler_wave_speeds_f64_3, euler_wave_speeds_f64_4, &
        euler_wave_speeds_f32_2, euler_wave_speeds_f32_3, euler_wave_speeds_f32_4
  end interface lopweno_euler_wave_speeds

  ! lopweno_euler_step(grid, dt, q, [scheme, euler, pool, scratch, variable_axis, report]): one whole
  ! step, boundaries included. On any failure q is as it was.
  public :: lopweno_euler_step
  interface lopweno_euler_step
    module procedure euler_step_f64_2, euler_step_f64_3, euler_step_f64_4, euler_step_f32_2, &
        euler_step_f32_3, euler_step_f32_4
  end interface lopweno_euler_step

  ! lopweno_euler_advance(grid, t_start, t_end, q, [max_steps, scheme, euler, pool, scratch,
  ! variable_axis, report]): steps that the CFL number chooses. On a failure q holds the last good
  ! step and the report its time.
  public :: lopweno_euler_advance
  interface lopweno_euler_advance
    module procedure euler_advance_f64_2, euler_advance_f64_3, euler_advance_f64_4, &
        euler_advance_f32_2, euler_advance_f32_3, euler_advance_f32_4
  end interface lopweno_euler_advance

  ! lopweno_euler_to_conserved(grid, q, [out, euler, variable_axis, report]): from density,
  ! velocities and pressure to density, momenta and total energy; without out, in place.
  public :: lopweno_euler_to_conserved
  interface lopweno_euler_to_conserved
    module procedure euler_to_conserved_f64_2, euler_to_conserved_f64_3, euler_to_conserved_f64_4, &
        euler_to_conserved_f32_2, euler_to_conserved_f32_3, euler_to_conserved_f32_4
  end interface lopweno_euler_to_conserved

  ! lopweno_euler_to_primitive(grid, q, [out, euler, variable_axis, report]): the reverse.
  public :: lopweno_euler_to_primitive
  interface lopweno_euler_to_primitive
    module procedure euler_to_primitive_f64_2, euler_to_primitive_f64_3, euler_to_primitive_f64_4, &
        euler_to_primitive_f32_2, euler_to_primitive_f32_3, euler_to_primitive_f32_4
  end interface lopweno_euler_to_primitive

  interface describe
    module procedure describe_f64_1, describe_f64_2, describe_f64_3, describe_f64_4, &
        describe_f64_5, describe_f64_6, describe_f64_7, describe_f32_1, describe_f32_2, &
        describe_f32_3, describe_f32_4, describe_f32_5, describe_f32_6, describe_f32_7
  end interface describe

  integer, parameter :: MAX_RANK = 7, EXTRA_CELLS = 5
  integer(c_int64_t), parameter :: WORD_BYTES = 4

  ! Where an array lies. The default stands for an absent argument.
  type :: array
    type(c_ptr) :: first = c_null_ptr
    integer :: rank = 0
    integer(c_int64_t) :: shape(MAX_RANK) = 1, strides(MAX_RANK) = 0
    logical :: has_whole_strides = .true.
  end type array

  ! How a call has gone so far. A cause is given where the module, not the library, refuses it.
  type :: outcome
    integer(c_int32_t) :: status = LOPWENO_OK
    character(len=:), allocatable :: cause
  end type outcome

  ! What a line call is for, and the name of its procedure. Those up to FOR_DERIVATIVE take ends.
  integer, parameter :: FOR_EDGES = 1, FOR_CELL_WEIGHTS = 2, FOR_WEIGHTED = 3, FOR_FLUX = 4, &
    FOR_SPLIT = 5, FOR_WAVE_LINES = 6, FOR_DERIVATIVE = 7, FOR_FACES = 8, FOR_STRETCHED = 9, &
    FOR_WAVES = 10, FOR_WEIGHTS = 11, FOR_COEFFICIENTS = 12
  character(len=*), parameter :: LINE_PROCEDURES(12) = [character(len=23) :: 'edges', &
    'cell_weights', 'weighted_edges', 'upwind_flux', 'split_flux', 'reconstruct_waves_lines', &
    'derivative', 'reconstruct', 'reconstruct_stretched', 'reconstruct_waves', 'weights', &
    'stretched_coefficients']
  character(len=*), parameter :: BY_ENDS = 'an output must have the shape of u, but along the &
    &axis the length that the order and the ends give'

  ! The arguments of a line call.
  type, extends(outcome) :: line_call
    integer :: task = 0, real_kind = 0, axis = 1
    integer(c_int32_t) :: ends = LOPWENO_ENDS_GHOSTS, side = 0
    real(c_double) :: spacing = 0
    logical :: is_watched = .false.
    type(lopweno_scheme) :: scheme
    ! like_u is a mask or the fluxes of the cells, and like_out the velocities or wave speeds.
    type(array) :: u, out(2), like_u, like_out
    ! The address of a line_tables, which most calls lack.
    type(c_ptr) :: tables = c_null_ptr
  end type line_call

  type :: line_tables
    ! weights holds those of the low and the high edge, and then the indicators.
    type(array) :: coefficients, matrices(2), speeds, weights(3)
    logical :: has_lop = .false.
    integer :: variable_axis = 1
  end type line_tables

  ! The arguments of lopweno_euler_fd_flux, whose q is u. The strides of chosen count words of 32 bits.
  type, extends(line_call) :: fd_call
    type(array) :: metrics, up, down, chosen
    logical :: has_least_speeds = .false.
    real(c_double) :: least_speeds(3) = 0
  end type fd_call

  ! The arguments of an Euler call, as the library takes them.
  type, extends(outcome) :: euler_call
    type(lopweno_scheme) :: scheme
    type(lopweno_euler) :: euler
    type(lopweno_grid) :: grid
    type(lopweno_report) :: report
    type(array) :: q, out, scratch
    type(c_ptr) :: pool = c_null_ptr, wave_speeds = c_null_ptr
    integer(c_int64_t) :: row_begin = 0, row_end = 0
    real(c_double) :: speeds(3) = 0
    real(c_double), allocatable :: own_scratch(:)
  end type euler_call

  interface
    pure function strlen(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
      integer(c_size_t) :: strlen
    end function strlen

    pure subroutine perform_as_if_pure(address) bind(c, name='lopweno_fortran_perform')
      import
      type(c_ptr), value :: address
    end subroutine perform_as_if_pure

    pure subroutine line_as_if_pure_f64(address, n, u, minus, plus, result) &
        bind(c, name='lopweno_fortran_line_f64')
      import
      type(c_ptr), value :: address, u, minus, plus
      integer(c_int64_t), value :: n
      integer(c_int32_t), intent(out) :: result
    end subroutine line_as_if_pure_f64

    pure subroutine line_as_if_pure_f32(address, n, u, minus, plus, result) &
        bind(c, name='lopweno_fortran_line_f32')
      import
      type(c_ptr), value :: address, u, minus, plus
      integer(c_int64_t), value :: n
      integer(c_int32_t), intent(out) :: result
    end subroutine line_as_if_pure_f32
  end interface

  ! Every procedure is recursive, so that it stays reentrant under flags such as -fno-automatic.
contains

  pure recursive logical function is_ok(it)
    type(outcome), intent(in) :: it
    is_ok = it%status == LOPWENO_OK
  end function is_ok

  ! Refuses the call unless a condition holds. The first refusal stands.
  pure recursive subroutine require(it, condition, status, cause)
    type(outcome), intent(inout) :: it
    logical, intent(in) :: condition
    integer, intent(in) :: status
    character(len=*), intent(in) :: cause
    if (condition .or. .not. is_ok(it)) return
    it%status = narrow(status)
    it%cause = cause
  end subroutine require

  ! Puts a failure into words, and stops the program if it would go unseen.
  recursive subroutine explain(it, name, is_watched)
    type(outcome), intent(inout) :: it
    character(len=*), intent(in) :: name
    logical, intent(in) :: is_watched
    if (.not. allocated(it%cause)) it%cause = lopweno_status_message(int(it%status))
    if (is_watched) return
    write (error_unit, '(a)') name // ': ' // it%cause
    flush (error_unit)
    error stop 1
  end subroutine explain

  ! Hands the outcome to the caller.
  recursive subroutine conclude(it, name, status, message)
    type(outcome), intent(inout) :: it
    character(len=*), intent(in) :: name
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    if (present(status)) status = it%status
    if (is_ok(it)) return
    call explain(it, name, present(status))
    if (present(message)) message = name // ': ' // it%cause
  end subroutine conclude

  ! A default integer may have 64 bits, and must not wrap round to a valid number.
  pure recursive integer(c_int32_t) function narrow(number)
    integer, intent(in) :: number
    integer, parameter :: MOST = huge(narrow)
    narrow = int(max(-MOST, min(MOST, number)), c_int32_t)
  end function narrow

  pure recursive integer function given_or(number, default)
    integer, intent(in), optional :: number
    integer, intent(in) :: default
    given_or = default
    if (present(number)) given_or = number
  end function given_or

  pure recursive type(lopweno_scheme) function scheme_or_default(scheme)
    type(lopweno_scheme), intent(in), optional :: scheme
    scheme_or_default = lopweno_scheme()
    if (present(scheme)) scheme_or_default = scheme
  end function scheme_or_default

  ! The length is a specification, since gfortran keeps a deferred one in static memory.
  recursive function string_at(address) result(string)
    type(c_ptr), intent(in) :: address
    character(len=strlen(address)) :: string
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(address, letters, [len(string)])
    string = transfer(letters, string)
  end function string_at

  ! Fortran 2008 does not tell strides, so they are measured between neighbouring elements.
  ! No absent array may be passed on: gfortran would work on its undefined bounds, which -ftrapv traps.
  pure recursive subroutine describe_f64_1(a, it)
    real(c_double), intent(in), target :: a(:)
    type(array), intent(inout) :: it
    integer :: axis, at(1)
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape(:1) == 0)) return
    at = 1
    it%first = c_loc(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_1

  pure recursive subroutine describe_f64_2(a, it)
    real(c_double), intent(in), target :: a(:, :)
    type(array), intent(inout) :: it
    integer :: axis, at(2)
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape(:2) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_2

  pure recursive subroutine describe_f64_3(a, it)
    real(c_double), intent(in), target :: a(:, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(3)
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape(:3) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_3

  pure recursive subroutine describe_f64_4(a, it)
    real(c_double), intent(in), target :: a(:, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(4)
    it%rank = 4
    it%shape(:4) = shape(a, c_int64_t)
    if (any(it%shape(:4) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4)))
    do axis = 1, 4
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_4

  pure recursive subroutine describe_f64_5(a, it)
    real(c_double), intent(in), target :: a(:, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(5)
    it%rank = 5
    it%shape(:5) = shape(a, c_int64_t)
    if (any(it%shape(:5) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5)))
    do axis = 1, 5
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_5

  pure recursive subroutine describe_f64_6(a, it)
    real(c_double), intent(in), target :: a(:, :, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(6)
    it%rank = 6
    it%shape(:6) = shape(a, c_int64_t)
    if (any(it%shape(:6) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6)))
    do axis = 1, 6
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_6

  pure recursive subroutine describe_f64_7(a, it)
    real(c_double), intent(in), target :: a(:, :, :, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(7)
    it%rank = 7
    it%shape(:7) = shape(a, c_int64_t)
    if (any(it%shape(:7) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7)))
    do axis = 1, 7
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end subroutine describe_f64_7

  pure recursive subroutine describe_f32_1(a, it)
    real(c_float), intent(in), target :: a(:)
    type(array), intent(inout) :: it
    integer :: axis, at(1)
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape(:1) == 0)) return
    at = 1
    it%first = c_loc(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_1

  pure recursive subroutine describe_f32_2(a, it)
    real(c_float), intent(in), target :: a(:, :)
    type(array), intent(inout) :: it
    integer :: axis, at(2)
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape(:2) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_2

  pure recursive subroutine describe_f32_3(a, it)
    real(c_float), intent(in), target :: a(:, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(3)
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape(:3) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_3

  pure recursive subroutine describe_f32_4(a, it)
    real(c_float), intent(in), target :: a(:, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(4)
    it%rank = 4
    it%shape(:4) = shape(a, c_int64_t)
    if (any(it%shape(:4) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4)))
    do axis = 1, 4
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_4

  pure recursive subroutine describe_f32_5(a, it)
    real(c_float), intent(in), target :: a(:, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(5)
    it%rank = 5
    it%shape(:5) = shape(a, c_int64_t)
    if (any(it%shape(:5) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5)))
    do axis = 1, 5
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_5

  pure recursive subroutine describe_f32_6(a, it)
    real(c_float), intent(in), target :: a(:, :, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(6)
    it%rank = 6
    it%shape(:6) = shape(a, c_int64_t)
    if (any(it%shape(:6) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6)))
    do axis = 1, 6
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_6

  pure recursive subroutine describe_f32_7(a, it)
    real(c_float), intent(in), target :: a(:, :, :, :, :, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(7)
    it%rank = 7
    it%shape(:7) = shape(a, c_int64_t)
    if (any(it%shape(:7) == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7)))
    do axis = 1, 7
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end subroutine describe_f32_7

  ! The same for chosen faces, in words of 32 bits. flang warns at each c_loc of a default logical,
  ! though the standard allows that of a scalar, so there is only one.
  recursive type(c_ptr) function address_of_logical(element)
    logical, intent(in), target :: element
    address_of_logical = c_loc(element)
  end function address_of_logical

  recursive subroutine describe_logicals_1(a, it)
    logical, intent(in), target :: a(:)
    type(array), intent(inout) :: it
    integer :: axis, at(1)
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape(:1) == 0)) return
    at = 1
    it%first = address_of_logical(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_logical(a(at(1))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_logicals_1

  recursive subroutine describe_logicals_2(a, it)
    logical, intent(in), target :: a(:, :)
    type(array), intent(inout) :: it
    integer :: axis, at(2)
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape(:2) == 0)) return
    at = 1
    it%first = address_of_logical(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_logical(a(at(1), at(2))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_logicals_2

  recursive subroutine describe_logicals_3(a, it)
    logical, intent(in), target :: a(:, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(3)
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape(:3) == 0)) return
    at = 1
    it%first = address_of_logical(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_logical(a(at(1), at(2), at(3))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_logicals_3

  recursive type(c_ptr) function address_of_integer(element)
    integer, intent(in), target :: element
    address_of_integer = c_loc(element)
  end function address_of_integer

  recursive subroutine describe_integers_1(a, it)
    integer, intent(in), target :: a(:)
    type(array), intent(inout) :: it
    integer :: axis, at(1)
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape(:1) == 0)) return
    at = 1
    it%first = address_of_integer(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_integer(a(at(1))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_integers_1

  recursive subroutine describe_integers_2(a, it)
    integer, intent(in), target :: a(:, :)
    type(array), intent(inout) :: it
    integer :: axis, at(2)
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape(:2) == 0)) return
    at = 1
    it%first = address_of_integer(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_integer(a(at(1), at(2))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_integers_2

  recursive subroutine describe_integers_3(a, it)
    integer, intent(in), target :: a(:, :, :)
    type(array), intent(inout) :: it
    integer :: axis, at(3)
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape(:3) == 0)) return
    at = 1
    it%first = address_of_integer(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, address_of_integer(a(at(1), at(2), at(3))), c_sizeof(0_c_int32_t))
      at(axis) = 1
    end do
  end subroutine describe_integers_3

  recursive type(array) function array_f64_1(a) result(it)
    real(c_double), intent(in), target :: a(:)
    call describe_f64_1(a, it)
  end function array_f64_1

  recursive type(array) function array_f64_2(a) result(it)
    real(c_double), intent(in), target :: a(:, :)
    call describe_f64_2(a, it)
  end function array_f64_2

  recursive type(array) function array_f64_3(a) result(it)
    real(c_double), intent(in), target :: a(:, :, :)
    call describe_f64_3(a, it)
  end function array_f64_3

  recursive type(array) function array_f64_4(a) result(it)
    real(c_double), intent(in), target :: a(:, :, :, :)
    call describe_f64_4(a, it)
  end function array_f64_4

  recursive type(array) function array_f32_1(a) result(it)
    real(c_float), intent(in), target :: a(:)
    call describe_f32_1(a, it)
  end function array_f32_1

  recursive type(array) function array_f32_2(a) result(it)
    real(c_float), intent(in), target :: a(:, :)
    call describe_f32_2(a, it)
  end function array_f32_2

  recursive type(array) function array_f32_3(a) result(it)
    real(c_float), intent(in), target :: a(:, :, :)
    call describe_f32_3(a, it)
  end function array_f32_3

  recursive type(array) function array_f32_4(a) result(it)
    real(c_float), intent(in), target :: a(:, :, :, :)
    call describe_f32_4(a, it)
  end function array_f32_4

  pure recursive integer(c_intptr_t) function bytes_between(first, second)
    type(c_ptr), intent(in) :: first, second
    bytes_between = transfer(second, 0_c_intptr_t) - transfer(first, 0_c_intptr_t)
  end function bytes_between

  pure recursive type(c_ptr) function moved(address, bytes)
    type(c_ptr), intent(in) :: address
    integer(c_int64_t), intent(in) :: bytes
    moved = transfer(transfer(address, 0_c_intptr_t) + int(bytes, c_intptr_t), address)
  end function moved

  pure recursive subroutine measure(it, axis, second, element_bytes)
    type(array), intent(inout) :: it
    integer, intent(in) :: axis
    type(c_ptr), intent(in) :: second
    integer(c_size_t), intent(in) :: element_bytes
    integer(c_intptr_t) :: bytes
    bytes = bytes_between(it%first, second)
    it%strides(axis) = bytes / element_bytes
    if (it%strides(axis) * element_bytes /= bytes) it%has_whole_strides = .false.
  end subroutine measure

  ! Moves an axis to another place, and keeps the order of the rest. An array expression would allocate.
  pure recursive subroutine move_axis(a, from, to)
    type(array), intent(inout) :: a
    integer, intent(in) :: from, to
    integer(c_int64_t) :: length, stride
    integer :: k, step
    if (a%rank == 0) return
    length = a%shape(from)
    stride = a%strides(from)
    step = sign(1, to - from)
    do k = from, to - step, step
      a%shape(k) = a%shape(k + step)
      a%strides(k) = a%strides(k + step)
    end do
    a%shape(to) = length
    a%strides(to) = stride
  end subroutine move_axis

  pure recursive subroutine put_variables_first(it, a, variable_axis)
    type(outcome), intent(inout) :: it
    type(array), intent(inout) :: a
    integer, intent(in), optional :: variable_axis
    integer :: m
    m = given_or(variable_axis, 1)
    call require(it, 1 <= m .and. m <= a%rank, LOPWENO_ERR_AXIS, &
      'variable_axis must be from 1 to the rank of the array')
    if (is_ok(it)) call move_axis(a, m, 1)
  end subroutine put_variables_first

  ! The length of the first axis, or a number of variables that is too great for any call.
  pure recursive integer(c_int32_t) function variables_of(a)
    type(array), intent(in) :: a
    variables_of = int(min(a%shape(1), 1000_c_int64_t), c_int32_t)
  end function variables_of

  ! Requires that an array, if it is present, has a shape and strides that the library can follow.
  pure recursive subroutine require_shape(it, a, expected, cause)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: a
    integer(c_int64_t), intent(in) :: expected(MAX_RANK)
    character(len=*), intent(in) :: cause
    if (a%rank == 0) return
    if (any(a%shape /= expected)) call require(it, .false., LOPWENO_ERR_SHAPE, cause)
    call require_whole_strides(it, a)
  end subroutine require_shape

  pure recursive subroutine require_whole_strides(it, a)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: a
    call require(it, a%has_whole_strides, LOPWENO_ERR_STRIDE, &
      'a stride is not a whole number of elements, as in an array of a packed derived type')
  end subroutine require_whole_strides

  ! The LOPWENO_VERSION of the library that is running.
  recursive integer function lopweno_library_version()
    lopweno_library_version = c_lopweno_version()
  end function lopweno_library_version

  ! What a status means.
  recursive function lopweno_status_message(status) result(message)
    integer, intent(in) :: status
    character(len=strlen(c_lopweno_status_message(narrow(status)))) :: message
    message = string_at(c_lopweno_status_message(narrow(status)))
  end function lopweno_status_message

  ! The name of a LOPWENO_ISA_ constant.
  recursive function lopweno_isa_name(isa) result(name)
    integer, intent(in) :: isa
    character(len=strlen(c_lopweno_isa_name(narrow(isa)))) :: name
    name = string_at(c_lopweno_isa_name(narrow(isa)))
  end function lopweno_isa_name

  ! The LOPWENO_SCHEME_ constant for a name such as 'lop-z'; on a failure, one that no call accepts.
  recursive integer function lopweno_scheme_from_name(name, status, message)
    character(len=*), intent(in) :: name
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    integer(c_int32_t) :: number
    number = -1
    it%status = c_lopweno_scheme_from_name(trim(name) // c_null_char, number)
    lopweno_scheme_from_name = number
    if (.not. is_ok(it)) it%cause = trim(name) // ': ' // lopweno_status_message(int(it%status))
    call conclude(it, 'lopweno_scheme_from_name', status, message)
  end function lopweno_scheme_from_name

  ! Checks a scheme, and returns the LOPWENO_ISA_ constant that calls with it will use.
  recursive integer function lopweno_isa(scheme, status, message)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    integer(c_int32_t) :: isa
    isa = -1
    it%status = c_lopweno_isa(scheme_or_default(scheme), isa)
    lopweno_isa = isa
    call conclude(it, 'lopweno_isa', status, message)
  end function lopweno_isa

  ! Makes a pool of threads, the caller's included.
  recursive subroutine lopweno_pool_create(threads, pool, status, message)
    integer, intent(in) :: threads
    type(lopweno_pool), intent(inout) :: pool
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    it%status = c_lopweno_pool_create(narrow(threads), pool)
    call conclude(it, 'lopweno_pool_create', status, message)
  end subroutine lopweno_pool_create

  recursive subroutine lopweno_pool_destroy(pool, status, message)
    type(lopweno_pool), intent(inout) :: pool
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    it%status = c_lopweno_pool_destroy(pool)
    call conclude(it, 'lopweno_pool_destroy', status, message)
  end subroutine lopweno_pool_destroy

  ! The number of coefficients for a stretched line.
  recursive integer(c_int64_t) function lopweno_stretched_len(n_faces, status, message) result(n)
    integer, intent(in) :: n_faces
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    n = 0
    it%status = c_lopweno_stretched_len(int(n_faces, c_int64_t), n)
    call conclude(it, 'lopweno_stretched_len', status, message)
  end function lopweno_stretched_len

  ! The elements of scratch for a sweep of any line.
  recursive integer(c_int64_t) function lopweno_euler_sweep_scratch() result(n)
    type(outcome) :: it
    n = 0
    it%status = c_lopweno_euler_sweep_scratch(n)
    call conclude(it, 'lopweno_euler_sweep_scratch')
  end function lopweno_euler_sweep_scratch

  ! The elements of scratch for a stage or a right-hand side, and for a step or an advance.
  recursive function lopweno_euler_stage_scratch(grid, pool, status, message) result(n)
    type(lopweno_grid), intent(in) :: grid
    type(lopweno_pool), intent(in), target, optional :: pool
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    integer(c_int64_t) :: n
    type(outcome) :: it
    n = 0
    it%status = c_lopweno_euler_stage_scratch(grid, address_of(pool), n)
    call conclude(it, 'lopweno_euler_stage_scratch', status, message)
  end function lopweno_euler_stage_scratch

  recursive function lopweno_euler_step_scratch(grid, pool, status, message) result(n)
    type(lopweno_grid), intent(in) :: grid
    type(lopweno_pool), intent(in), target, optional :: pool
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    integer(c_int64_t) :: n
    type(outcome) :: it
    n = 0
    it%status = c_lopweno_euler_step_scratch(grid, address_of(pool), n)
    call conclude(it, 'lopweno_euler_step_scratch', status, message)
  end function lopweno_euler_step_scratch

  ! cfl / sum(a / dx), for wave speeds a that the host has reduced over its blocks.
  recursive function lopweno_euler_time_step(grid, wave_speeds, euler, status, message) result(dt)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), intent(in) :: wave_speeds(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    real(c_double) :: dt
    type(euler_call), target :: it
    dt = 0
    it%grid = grid
    call set_options(it, euler=euler)
    call set_wave_speeds(it, wave_speeds)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_time_step(it%euler, grid, it%wave_speeds, dt)
    call conclude(it%outcome, 'lopweno_euler_time_step', status, message)
  end function lopweno_euler_time_step

  pure recursive subroutine set_line_options(it, axis, ends, scheme)
    type(line_call), intent(inout) :: it
    integer, intent(in), optional :: axis, ends
    type(lopweno_scheme), intent(in), optional :: scheme
    if (present(axis)) it%axis = axis
    if (present(ends)) it%ends = narrow(ends)
    if (present(scheme)) it%scheme = scheme
  end subroutine set_line_options

  pure recursive subroutine submit(it, task, real_kind, axis, ends, scheme, status, message)
    type(line_call), intent(inout), target :: it
    integer, intent(in) :: task, real_kind
    integer, intent(in), optional :: axis, ends
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    it%task = task
    it%real_kind = real_kind
    call set_line_options(it, axis, ends, scheme)
    it%is_watched = present(status)
    call perform_as_if_pure(c_loc(it))
    if (present(status)) status = it%status
    if (is_ok(it%outcome) .or. .not. present(message)) return
    message = 'lopweno_' // trim(LINE_PROCEDURES(task)) // ': ' // it%cause
  end subroutine submit

  ! The impure step of a line procedure. A pure function could not call the library, since a
  ! compiler may assume that it writes to no array, and a pure subroutine could not stop the program.
  recursive subroutine perform(address) bind(c, name='lopweno_fortran_perform')
    type(c_ptr), value :: address
    type(line_call), pointer :: it
    call c_f_pointer(address, it)
    if (it%real_kind == c_double) then
      call perform_f64_1(it)
    else
      call perform_f32_1(it)
    end if
    if (is_ok(it%outcome)) return
    call explain(it%outcome, 'lopweno_' // trim(LINE_PROCEDURES(it%task)), it%is_watched)
  end subroutine perform

  ! Checks the shapes of a call along an axis, and finds that of its outputs.
  recursive subroutine check_lines(it, out_shape)
    type(line_call), intent(inout) :: it
    integer(c_int64_t), intent(out) :: out_shape(MAX_RANK)
    integer(c_int64_t) :: order, n
    integer(c_int32_t) :: isa
    logical :: has_output
    out_shape = it%u%shape
    order = merge(5_c_int32_t, it%scheme%order, it%scheme%order == 0)
    call require_whole_strides(it%outcome, it%u)
    call require(it%outcome, 1 <= it%axis .and. it%axis <= it%u%rank, LOPWENO_ERR_AXIS, &
      'the axis must be from 1 to the rank of the array')
    ! A wrong order would otherwise show as a wrong shape.
    if (is_ok(it%outcome) .and. order /= 3 .and. order /= 5 .and. order /= 7) then
      it%status = c_lopweno_isa(it%scheme, isa)
    end if
    if (.not. is_ok(it%outcome)) return
    n = out_shape(it%axis)
    if (it%ends /= LOPWENO_ENDS_GHOSTS) then
      n = n + merge(1, 0, it%task == FOR_FLUX .or. it%task == FOR_SPLIT .or. it%task == FOR_WAVE_LINES)
    else
      n = n - order + merge(1, 0, it%task <= FOR_WEIGHTED) - merge(1, 0, it%task == FOR_DERIVATIVE)
    end if
    out_shape(it%axis) = n
    if (it%task <= FOR_DERIVATIVE) then
      call require(it%outcome, n >= 0, LOPWENO_ERR_SHORT_LINE, 'the line is too short for its ends')
    else if (n < 0) then
      call require(it%outcome, .false., LOPWENO_ERR_SHAPE, &
        'a line has at least ' // achar(iachar('0') + order) // ' cells')
    end if
    if (it%task == FOR_WEIGHTS .or. it%task == FOR_CELL_WEIGHTS) return
    has_output = it%out(1)%rank + it%out(2)%rank > 0
    if (it%task <= FOR_DERIVATIVE) then
      call require(it%outcome, has_output, LOPWENO_ERR_NULL_POINTER, 'neither output is present')
      call require_shape(it%outcome, it%out(1), out_shape, BY_ENDS)
      call require_shape(it%outcome, it%out(2), out_shape, BY_ENDS)
      call require_shape(it%outcome, it%like_u, it%u%shape, 'mask must have the shape of u')
      call require_shape(it%outcome, it%like_out, out_shape, 'velocity must have the shape of flux')
    else
      call require(it%outcome, has_output, LOPWENO_ERR_NULL_POINTER, &
        'neither minus nor plus is present')
      call require_shape(it%outcome, it%out(1), out_shape, &
        'minus must have the shape of u, less the order along the axis')
      call require_shape(it%outcome, it%out(2), out_shape, &
        'plus must have the shape of u, less the order along the axis')
    end if
  end subroutine check_lines

  ! Checks the arrays of a system, and puts the axis of the line last in each.
  recursive subroutine check_waves(it, matrices, n_faces)
    type(line_call), intent(inout) :: it
    type(array), intent(inout) :: matrices(2)
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t) :: expected(MAX_RANK)
    integer :: k
    call require_shape(it%outcome, it%like_u, it%u%shape, 'flux must have the shape of u')
    call require(it%outcome, it%like_u%rank == it%like_out%rank, LOPWENO_ERR_NULL_POINTER, &
      'flux and speeds must be given together')
    call require(it%outcome, it%like_u%rank == 0 .or. all(it%like_u%strides == it%u%strides), &
      LOPWENO_ERR_STRIDE, 'flux must have the strides of u')
    if (it%axis == 1) then
      call move_axis(it%u, 1, 2)
      call move_axis(it%like_out, 1, 2)
      do k = 1, 2
        call move_axis(it%out(k), 1, 2)
        call move_axis(matrices(k), 1, 3)
      end do
    end if
    expected = 1
    expected(:2) = [it%u%shape(1), merge(1_c_int64_t, n_faces, it%like_out%shape(2) == 1)]
    call require_shape(it%outcome, it%like_out, expected, &
      'speeds must have an entry for each wave, at one face or at all')
    expected(2:3) = [it%u%shape(1), merge(1_c_int64_t, n_faces, matrices(1)%shape(3) == 1)]
    do k = 1, 2
      call require_shape(it%outcome, matrices(k), expected, &
        'left and right must each hold a square matrix, at one face or at all')
    end do
    call require(it%outcome, all(matrices(1)%strides == matrices(2)%strides), LOPWENO_ERR_STRIDE, &
      'right must have the strides of left')
  end subroutine check_waves

  ! Coefficients of another length were computed for another line.
  recursive subroutine require_coefficients(it, coefficients, n_faces)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: coefficients
    integer(c_int64_t), intent(in) :: n_faces
    integer(c_int64_t) :: n
    n = 0
    if (is_ok(it)) it%status = c_lopweno_stretched_len(n_faces, n)
    call require(it, coefficients%shape(1) == n, LOPWENO_ERR_SHAPE, &
      'there must be lopweno_stretched_len(n_faces) coefficients')
  end subroutine require_coefficients

  recursive subroutine perform_f64_1(it)
    type(line_call), intent(inout), target :: it
    type(line_tables), pointer :: tables
    integer(c_int64_t) :: out_shape(MAX_RANK), n
    if (it%task == FOR_COEFFICIENTS) then
      n = it%u%shape(1) - EXTRA_CELLS - 1
      call require_whole_strides(it%outcome, it%u)
      call require(it%outcome, n >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 6 edges')
      call require_coefficients(it%outcome, it%out(1), n)
      if (is_ok(it%outcome)) it%status = c_lopweno_stretched_coefficients_f64(n, it%u%first, &
        it%u%strides(1), it%out(1)%first, it%out(1)%shape(1))
      return
    end if
    nullify (tables)
    if (c_associated(it%tables)) call c_f_pointer(it%tables, tables)
    if (it%task == FOR_SPLIT) then
      call split_by_matrices_f64(it, tables)
      return
    end if
    if (it%task == FOR_WAVE_LINES) then
      call check_wave_lines(it, tables, out_shape)
    else
      call check_lines(it, out_shape)
    end if
    if (.not. is_ok(it%outcome)) return
    n = out_shape(it%axis)
    select case (it%task)
    case (FOR_WEIGHTS)
      call require_shape(it%outcome, it%out(1), [3_c_int64_t, out_shape(:MAX_RANK - 1)], &
        'weights must have the shape (3, size(u) - 5)')
      call require_shape(it%outcome, it%out(2), out_shape, 'non_op must have size(u) - 5 elements')
      if (is_ok(it%outcome)) it%status = c_lopweno_weights_f64(it%scheme, it%side, n, &
        it%u%first, it%u%strides(1), it%out(1)%first, it%out(2)%first)
      return
    case (FOR_CELL_WEIGHTS)
      call check_weights(it, tables%weights, out_shape)
      if (is_ok(it%outcome)) it%status = c_lopweno_cell_weights_f64(it%scheme, narrow(it%u%rank), &
        c_loc(it%u%shape), narrow(it%axis - 1), it%ends, it%u%first, c_loc(it%u%strides), &
        tables%weights(3)%first, tables%weights(1)%first, tables%weights(2)%first, c_loc(it%like_out%strides))
      return
    case (FOR_WEIGHTED)
      call check_weights(it, tables%weights, out_shape)
    case (FOR_STRETCHED)
      call require_coefficients(it%outcome, tables%coefficients, n)
    case (FOR_WAVES)
      call check_waves(it, tables%matrices, n)
    end select
    ! The library takes one set of strides for both outputs, so two that differ take a call each.
    if (it%out(1)%rank == 0) then
      call invoke(c_null_ptr, it%out(2)%first, it%out(2))
    else if (it%out(2)%rank == 0 .or. &
        all(it%out(1)%strides(:it%u%rank) == it%out(2)%strides(:it%u%rank))) then
      call invoke(it%out(1)%first, it%out(2)%first, it%out(1))
    else
      call invoke(it%out(1)%first, c_null_ptr, it%out(1))
      call invoke(c_null_ptr, it%out(2)%first, it%out(2))
    end if
  contains
    recursive subroutine invoke(first, second, out)
      type(c_ptr), value :: first, second
      type(array), intent(in), target :: out
      integer(c_int32_t) :: rank, axis
      if (.not. is_ok(it%outcome)) return
      if (it%task == FOR_FACES .and. it%u%rank == 1) then
        it%status = c_lopweno_reconstruct_f64(it%scheme, n, it%u%first, it%u%strides(1), &
          first, second, merge(out%strides(1), 1_c_int64_t, n > 1))
        return
      end if
      rank = narrow(it%u%rank)
      axis = narrow(it%axis - 1)
      select case (it%task)
      case (FOR_FACES)
        it%status = c_lopweno_reconstruct_lines_f64(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_EDGES)
        it%status = c_lopweno_edges_f64(it%scheme, rank, c_loc(it%u%shape), axis, it%ends, &
          it%u%first, c_loc(it%u%strides), it%like_u%first, c_loc(it%like_u%strides), first, &
          second, c_loc(out%strides))
      case (FOR_WEIGHTED)
        it%status = c_lopweno_weighted_edges_f64(it%scheme, narrow(merge(1, 0, tables%has_lop)), rank, &
          c_loc(it%u%shape), axis, it%ends, it%u%first, c_loc(it%u%strides), tables%weights(1)%first, &
          tables%weights(2)%first, c_loc(it%like_out%strides), first, second, c_loc(out%strides))
      case (FOR_FLUX)
        it%status = c_lopweno_upwind_flux_f64(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%ends, it%u%first, c_loc(it%u%strides), it%like_u%first, c_loc(it%like_u%strides), &
          it%like_out%first, c_loc(it%like_out%strides), first, c_loc(out%strides))
      case (FOR_DERIVATIVE)
        it%status = c_lopweno_derivative_f64(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%ends, it%spacing, it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_STRETCHED)
        it%status = c_lopweno_reconstruct_stretched_lines_f64(it%scheme, rank, &
          c_loc(it%u%shape), axis, tables%coefficients%first, tables%coefficients%shape(1), &
          it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_WAVES)
        it%status = c_lopweno_reconstruct_waves_f64(it%scheme, n, &
          variables_of(it%u), it%u%first, it%like_u%first, &
          c_loc(it%u%strides), tables%matrices(1)%first, tables%matrices(2)%first, &
          c_loc(tables%matrices(1)%strides), it%like_out%first, c_loc(it%like_out%strides), &
          first, second, c_loc(out%strides))
      case (FOR_WAVE_LINES)
        it%status = c_lopweno_reconstruct_waves_lines_f64(it%scheme, narrow(it%u%rank - 1), &
          c_loc(it%u%shape(2)), narrow(it%axis - 2), it%ends, variables_of(it%u), it%u%first, &
          it%like_u%first, c_loc(it%u%strides), tables%matrices(1)%first, tables%matrices(2)%first, &
          c_loc(tables%matrices(1)%strides), tables%speeds%first, c_loc(tables%speeds%strides), &
          first, second, c_loc(out%strides))
      end select
    end subroutine invoke
  end subroutine perform_f64_1

  recursive subroutine perform_f32_1(it)
    type(line_call), intent(inout), target :: it
    type(line_tables), pointer :: tables
    integer(c_int64_t) :: out_shape(MAX_RANK), n
    if (it%task == FOR_COEFFICIENTS) then
      n = it%u%shape(1) - EXTRA_CELLS - 1
      call require_whole_strides(it%outcome, it%u)
      call require(it%outcome, n >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 6 edges')
      call require_coefficients(it%outcome, it%out(1), n)
      if (is_ok(it%outcome)) it%status = c_lopweno_stretched_coefficients_f32(n, it%u%first, &
        it%u%strides(1), it%out(1)%first, it%out(1)%shape(1))
      return
    end if
    nullify (tables)
    if (c_associated(it%tables)) call c_f_pointer(it%tables, tables)
    if (it%task == FOR_SPLIT) then
      call split_by_matrices_f32(it, tables)
      return
    end if
    if (it%task == FOR_WAVE_LINES) then
      call check_wave_lines(it, tables, out_shape)
    else
      call check_lines(it, out_shape)
    end if
    if (.not. is_ok(it%outcome)) return
    n = out_shape(it%axis)
    select case (it%task)
    case (FOR_WEIGHTS)
      call require_shape(it%outcome, it%out(1), [3_c_int64_t, out_shape(:MAX_RANK - 1)], &
        'weights must have the shape (3, size(u) - 5)')
      call require_shape(it%outcome, it%out(2), out_shape, 'non_op must have size(u) - 5 elements')
      if (is_ok(it%outcome)) it%status = c_lopweno_weights_f32(it%scheme, it%side, n, &
        it%u%first, it%u%strides(1), it%out(1)%first, it%out(2)%first)
      return
    case (FOR_CELL_WEIGHTS)
      call check_weights(it, tables%weights, out_shape)
      if (is_ok(it%outcome)) it%status = c_lopweno_cell_weights_f32(it%scheme, narrow(it%u%rank), &
        c_loc(it%u%shape), narrow(it%axis - 1), it%ends, it%u%first, c_loc(it%u%strides), &
        tables%weights(3)%first, tables%weights(1)%first, tables%weights(2)%first, c_loc(it%like_out%strides))
      return
    case (FOR_WEIGHTED)
      call check_weights(it, tables%weights, out_shape)
    case (FOR_STRETCHED)
      call require_coefficients(it%outcome, tables%coefficients, n)
    case (FOR_WAVES)
      call check_waves(it, tables%matrices, n)
    end select
    ! The library takes one set of strides for both outputs, so two that differ take a call each.
    if (it%out(1)%rank == 0) then
      call invoke(c_null_ptr, it%out(2)%first, it%out(2))
    else if (it%out(2)%rank == 0 .or. &
        all(it%out(1)%strides(:it%u%rank) == it%out(2)%strides(:it%u%rank))) then
      call invoke(it%out(1)%first, it%out(2)%first, it%out(1))
    else
      call invoke(it%out(1)%first, c_null_ptr, it%out(1))
      call invoke(c_null_ptr, it%out(2)%first, it%out(2))
    end if
  contains
    recursive subroutine invoke(first, second, out)
      type(c_ptr), value :: first, second
      type(array), intent(in), target :: out
      integer(c_int32_t) :: rank, axis
      if (.not. is_ok(it%outcome)) return
      if (it%task == FOR_FACES .and. it%u%rank == 1) then
        it%status = c_lopweno_reconstruct_f32(it%scheme, n, it%u%first, it%u%strides(1), &
          first, second, merge(out%strides(1), 1_c_int64_t, n > 1))
        return
      end if
      rank = narrow(it%u%rank)
      axis = narrow(it%axis - 1)
      select case (it%task)
      case (FOR_FACES)
        it%status = c_lopweno_reconstruct_lines_f32(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_EDGES)
        it%status = c_lopweno_edges_f32(it%scheme, rank, c_loc(it%u%shape), axis, it%ends, &
          it%u%first, c_loc(it%u%strides), it%like_u%first, c_loc(it%like_u%strides), first, &
          second, c_loc(out%strides))
      case (FOR_WEIGHTED)
        it%status = c_lopweno_weighted_edges_f32(it%scheme, narrow(merge(1, 0, tables%has_lop)), rank, &
          c_loc(it%u%shape), axis, it%ends, it%u%first, c_loc(it%u%strides), tables%weights(1)%first, &
          tables%weights(2)%first, c_loc(it%like_out%strides), first, second, c_loc(out%strides))
      case (FOR_FLUX)
        it%status = c_lopweno_upwind_flux_f32(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%ends, it%u%first, c_loc(it%u%strides), it%like_u%first, c_loc(it%like_u%strides), &
          it%like_out%first, c_loc(it%like_out%strides), first, c_loc(out%strides))
      case (FOR_DERIVATIVE)
        it%status = c_lopweno_derivative_f32(it%scheme, rank, c_loc(it%u%shape), axis, &
          it%ends, it%spacing, it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_STRETCHED)
        it%status = c_lopweno_reconstruct_stretched_lines_f32(it%scheme, rank, &
          c_loc(it%u%shape), axis, tables%coefficients%first, tables%coefficients%shape(1), &
          it%u%first, c_loc(it%u%strides), first, second, c_loc(out%strides))
      case (FOR_WAVES)
        it%status = c_lopweno_reconstruct_waves_f32(it%scheme, n, &
          variables_of(it%u), it%u%first, it%like_u%first, &
          c_loc(it%u%strides), tables%matrices(1)%first, tables%matrices(2)%first, &
          c_loc(tables%matrices(1)%strides), it%like_out%first, c_loc(it%like_out%strides), &
          first, second, c_loc(out%strides))
      case (FOR_WAVE_LINES)
        it%status = c_lopweno_reconstruct_waves_lines_f32(it%scheme, narrow(it%u%rank - 1), &
          c_loc(it%u%shape(2)), narrow(it%axis - 2), it%ends, variables_of(it%u), it%u%first, &
          it%like_u%first, c_loc(it%u%strides), tables%matrices(1)%first, tables%matrices(2)%first, &
          c_loc(tables%matrices(1)%strides), tables%speeds%first, c_loc(tables%speeds%strides), &
          first, second, c_loc(out%strides))
      end select
    end subroutine invoke
  end subroutine perform_f32_1

  ! Both states of a contiguous line go straight to the library, since describing the arrays takes
  ! as long as a short line does. Whatever is refused there is tried again in the general way.
  pure recursive subroutine reconstruct_f64_1(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), target, optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    integer(c_int64_t) :: n
    integer(c_int32_t) :: result
    type(c_ptr) :: options
    n = size(u, kind=c_int64_t) - EXTRA_CELLS
    result = -1
    options = c_null_ptr
    if (present(scheme)) then
      options = c_loc(scheme)
      if (scheme%order /= 0 .and. scheme%order /= 5) n = 0
    end if
    if (n > 1 .and. present(minus) .and. present(plus) .and. given_or(axis, 1) == 1) then
      if (size(minus, kind=c_int64_t) == n .and. size(plus, kind=c_int64_t) == n) then
        if (bytes_between(c_loc(u(1)), c_loc(u(2))) == c_sizeof(0.0_c_double) .and. &
            bytes_between(c_loc(minus(1)), c_loc(minus(2))) == c_sizeof(0.0_c_double) .and. &
            bytes_between(c_loc(plus(1)), c_loc(plus(2))) == c_sizeof(0.0_c_double)) then
          call line_as_if_pure_f64(options, n, c_loc(u(1)), c_loc(minus(1)), c_loc(plus(1)), result)
        end if
      end if
    end if
    if (present(status)) status = result
    if (result == LOPWENO_OK) return
    block
      type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
    end block
  end subroutine reconstruct_f64_1

  recursive subroutine line_f64(address, n, u, minus, plus, result) &
      bind(c, name='lopweno_fortran_line_f64')
    type(c_ptr), value :: address, u, minus, plus
    integer(c_int64_t), value :: n
    integer(c_int32_t), intent(out) :: result
    type(lopweno_scheme), parameter :: DEFAULT = lopweno_scheme()
    type(lopweno_scheme), pointer :: scheme
    if (c_associated(address)) then
      call c_f_pointer(address, scheme)
      result = c_lopweno_reconstruct_f64(scheme, n, u, 1_c_int64_t, minus, plus, 1_c_int64_t)
    else
      result = c_lopweno_reconstruct_f64(DEFAULT, n, u, 1_c_int64_t, minus, plus, 1_c_int64_t)
    end if
  end subroutine line_f64

  ! Both states of a contiguous line go straight to the library, since describing the arrays takes
  ! as long as a short line does. Whatever is refused there is tried again in the general way.
  pure recursive subroutine reconstruct_f32_1(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), target, optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    integer(c_int64_t) :: n
    integer(c_int32_t) :: result
    type(c_ptr) :: options
    n = size(u, kind=c_int64_t) - EXTRA_CELLS
    result = -1
    options = c_null_ptr
    if (present(scheme)) then
      options = c_loc(scheme)
      if (scheme%order /= 0 .and. scheme%order /= 5) n = 0
    end if
    if (n > 1 .and. present(minus) .and. present(plus) .and. given_or(axis, 1) == 1) then
      if (size(minus, kind=c_int64_t) == n .and. size(plus, kind=c_int64_t) == n) then
        if (bytes_between(c_loc(u(1)), c_loc(u(2))) == c_sizeof(0.0_c_float) .and. &
            bytes_between(c_loc(minus(1)), c_loc(minus(2))) == c_sizeof(0.0_c_float) .and. &
            bytes_between(c_loc(plus(1)), c_loc(plus(2))) == c_sizeof(0.0_c_float)) then
          call line_as_if_pure_f32(options, n, c_loc(u(1)), c_loc(minus(1)), c_loc(plus(1)), result)
        end if
      end if
    end if
    if (present(status)) status = result
    if (result == LOPWENO_OK) return
    block
      type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
    end block
  end subroutine reconstruct_f32_1

  recursive subroutine line_f32(address, n, u, minus, plus, result) &
      bind(c, name='lopweno_fortran_line_f32')
    type(c_ptr), value :: address, u, minus, plus
    integer(c_int64_t), value :: n
    integer(c_int32_t), intent(out) :: result
    type(lopweno_scheme), parameter :: DEFAULT = lopweno_scheme()
    type(lopweno_scheme), pointer :: scheme
    if (c_associated(address)) then
      call c_f_pointer(address, scheme)
      result = c_lopweno_reconstruct_f32(scheme, n, u, 1_c_int64_t, minus, plus, 1_c_int64_t)
    else
      result = c_lopweno_reconstruct_f32(DEFAULT, n, u, 1_c_int64_t, minus, plus, 1_c_int64_t)
    end if
  end subroutine line_f32

  pure recursive subroutine reconstruct_f64_2(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_2

  pure recursive subroutine reconstruct_f64_3(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_3

  pure recursive subroutine reconstruct_f64_4(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_4

  pure recursive subroutine reconstruct_f64_5(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_5

  pure recursive subroutine reconstruct_f64_6(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_6

  pure recursive subroutine reconstruct_f64_7(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f64_7

  pure recursive subroutine reconstruct_f32_2(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_2

  pure recursive subroutine reconstruct_f32_3(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_3

  pure recursive subroutine reconstruct_f32_4(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_4

  pure recursive subroutine reconstruct_f32_5(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_5

  pure recursive subroutine reconstruct_f32_6(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_6

  pure recursive subroutine reconstruct_f32_7(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_FACES, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_f32_7

  pure recursive subroutine edges_f64_1(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional :: low(:), high(:)
    real(c_double), intent(in), target, optional :: mask(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_1

  pure recursive subroutine upwind_flux_f64_1(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:), velocity(:)
    real(c_double), intent(inout), target :: flux(:)
    real(c_double), intent(in), target, optional :: mask(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_1

  pure recursive subroutine derivative_f64_1(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:), forward(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_1

  pure recursive subroutine reconstruct_stretched_f64_1(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_1

  pure recursive subroutine edges_f64_2(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(inout), target, optional :: low(:, :), high(:, :)
    real(c_double), intent(in), target, optional :: mask(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_2

  pure recursive subroutine upwind_flux_f64_2(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :), velocity(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional :: mask(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_2

  pure recursive subroutine derivative_f64_2(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :), forward(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_2

  pure recursive subroutine reconstruct_stretched_f64_2(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_2

  pure recursive subroutine edges_f64_3(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(inout), target, optional :: low(:, :, :), high(:, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_3

  pure recursive subroutine upwind_flux_f64_3(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :), velocity(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_3

  pure recursive subroutine derivative_f64_3(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :, :), forward(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_3

  pure recursive subroutine reconstruct_stretched_f64_3(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_3

  pure recursive subroutine edges_f64_4(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(inout), target, optional :: low(:, :, :, :), high(:, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_4

  pure recursive subroutine upwind_flux_f64_4(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :), velocity(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_4

  pure recursive subroutine derivative_f64_4(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :, :, :), forward(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_4

  pure recursive subroutine reconstruct_stretched_f64_4(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_4

  pure recursive subroutine edges_f64_5(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :)
    real(c_double), intent(inout), target, optional :: low(:, :, :, :, :), high(:, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_5

  pure recursive subroutine upwind_flux_f64_5(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :), velocity(:, :, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_5

  pure recursive subroutine derivative_f64_5(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :, :, :, :), forward(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_5

  pure recursive subroutine reconstruct_stretched_f64_5(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_5

  pure recursive subroutine edges_f64_6(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: low(:, :, :, :, :, :), high(:, :, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_6

  pure recursive subroutine upwind_flux_f64_6(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :), velocity(:, :, :, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_6

  pure recursive subroutine derivative_f64_6(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :, :, :, :, :), forward(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_6

  pure recursive subroutine reconstruct_stretched_f64_6(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_6

  pure recursive subroutine edges_f64_7(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: low(:, :, :, :, :, :, :), high(:, :, :, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_double, axis, ends, scheme, status, message)
  end subroutine edges_f64_7

  pure recursive subroutine upwind_flux_f64_7(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :), velocity(:, :, :, :, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :, :, :, :)
    real(c_double), intent(in), target, optional :: mask(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_double, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f64_7

  pure recursive subroutine derivative_f64_7(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_double), intent(in) :: spacing
    real(c_double), intent(inout), target, optional :: backward(:, :, :, :, :, :, :), forward(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_double, axis, ends, scheme, status, message)
  end subroutine derivative_f64_7

  pure recursive subroutine reconstruct_stretched_f64_7(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_double, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f64_7

  pure recursive subroutine edges_f32_1(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional :: low(:), high(:)
    real(c_float), intent(in), target, optional :: mask(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_1

  pure recursive subroutine upwind_flux_f32_1(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:), velocity(:)
    real(c_float), intent(inout), target :: flux(:)
    real(c_float), intent(in), target, optional :: mask(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_1

  pure recursive subroutine derivative_f32_1(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:), forward(:)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_1

  pure recursive subroutine reconstruct_stretched_f32_1(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_1

  pure recursive subroutine edges_f32_2(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(inout), target, optional :: low(:, :), high(:, :)
    real(c_float), intent(in), target, optional :: mask(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_2

  pure recursive subroutine upwind_flux_f32_2(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :), velocity(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional :: mask(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_2

  pure recursive subroutine derivative_f32_2(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :), forward(:, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_2

  pure recursive subroutine reconstruct_stretched_f32_2(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_2

  pure recursive subroutine edges_f32_3(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(inout), target, optional :: low(:, :, :), high(:, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_3

  pure recursive subroutine upwind_flux_f32_3(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :), velocity(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_3

  pure recursive subroutine derivative_f32_3(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :, :), forward(:, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_3

  pure recursive subroutine reconstruct_stretched_f32_3(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_3

  pure recursive subroutine edges_f32_4(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(inout), target, optional :: low(:, :, :, :), high(:, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_4

  pure recursive subroutine upwind_flux_f32_4(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :), velocity(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_4

  pure recursive subroutine derivative_f32_4(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :, :, :), forward(:, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_4

  pure recursive subroutine reconstruct_stretched_f32_4(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_4

  pure recursive subroutine edges_f32_5(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :)
    real(c_float), intent(inout), target, optional :: low(:, :, :, :, :), high(:, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_5

  pure recursive subroutine upwind_flux_f32_5(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :), velocity(:, :, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_5

  pure recursive subroutine derivative_f32_5(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :, :, :, :), forward(:, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_5

  pure recursive subroutine reconstruct_stretched_f32_5(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_5

  pure recursive subroutine edges_f32_6(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: low(:, :, :, :, :, :), high(:, :, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_6

  pure recursive subroutine upwind_flux_f32_6(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :), velocity(:, :, :, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_6

  pure recursive subroutine derivative_f32_6(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :, :, :, :, :), forward(:, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_6

  pure recursive subroutine reconstruct_stretched_f32_6(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_6

  pure recursive subroutine edges_f32_7(u, low, high, axis, ends, mask, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: low(:, :, :, :, :, :, :), high(:, :, :, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_EDGES, c_float, axis, ends, scheme, status, message)
  end subroutine edges_f32_7

  pure recursive subroutine upwind_flux_f32_7(u, velocity, flux, axis, ends, mask, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :), velocity(:, :, :, :, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :, :, :, :)
    real(c_float), intent(in), target, optional :: mask(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    call describe(velocity, it%like_out)
    call describe(flux, it%out(1))
    if (present(mask)) call describe(mask, it%like_u)
    call submit(it, FOR_FLUX, c_float, axis, ends, scheme, status, message)
  end subroutine upwind_flux_f32_7

  pure recursive subroutine derivative_f32_7(u, spacing, backward, forward, axis, ends, scheme, &
      status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_float), intent(in) :: spacing
    real(c_float), intent(inout), target, optional :: backward(:, :, :, :, :, :, :), forward(:, :, :, :, :, :, :)
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(u, it%u)
    if (present(backward)) call describe(backward, it%out(1))
    if (present(forward)) call describe(forward, it%out(2))
    it%spacing = real(spacing, c_double)
    call submit(it, FOR_DERIVATIVE, c_float, axis, ends, scheme, status, message)
  end subroutine derivative_f32_7

  pure recursive subroutine reconstruct_stretched_f32_7(coefficients, u, minus, plus, scheme, &
      status, message, axis)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(coefficients, tables%coefficients)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_STRETCHED, c_float, axis, scheme=scheme, status=status, message=message)
  end subroutine reconstruct_stretched_f32_7

  pure recursive subroutine reconstruct_waves_f64_2(u, left, right, minus, plus, flux, speeds, &
      axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :), left(:, :, :), right(:, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :), plus(:, :)
    real(c_double), intent(in), target, optional :: flux(:, :), speeds(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(speeds)) call describe(speeds, it%like_out)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVES, c_double, given_or(axis, 2), scheme=scheme, status=status, &
      message=message)
  end subroutine reconstruct_waves_f64_2

  pure recursive subroutine reconstruct_waves_f32_2(u, left, right, minus, plus, flux, speeds, &
      axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :), left(:, :, :), right(:, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :), plus(:, :)
    real(c_float), intent(in), target, optional :: flux(:, :), speeds(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(speeds)) call describe(speeds, it%like_out)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVES, c_float, given_or(axis, 2), scheme=scheme, status=status, &
      message=message)
  end subroutine reconstruct_waves_f32_2

  pure recursive subroutine weights_f64_1(u, side, weights, non_op, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    integer, intent(in) :: side
    real(c_double), intent(inout), target, contiguous, optional :: weights(:, :)
    logical, intent(inout), optional :: non_op(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    integer(c_int32_t), target :: flags(256)
    integer(c_int64_t) :: first, n
    call describe(u, it%u)
    if (present(weights)) call describe(weights, it%out(1))
    if (present(non_op)) it%out(2)%rank = 1
    if (present(non_op)) it%out(2)%shape(1) = size(non_op, kind=c_int64_t)
    it%side = narrow(side)
    call submit(it, FOR_WEIGHTS, c_double, scheme=scheme, status=status, message=message)
    if (.not. is_ok(it%outcome) .or. .not. present(non_op)) return
    ! The library writes integers, which become logicals a piece at a time.
    it%out(1) = array()
    it%out(2)%first = c_loc(flags)
    do first = 1, size(non_op, kind=c_int64_t), size(flags, kind=c_int64_t)
      n = min(size(flags, kind=c_int64_t), size(non_op, kind=c_int64_t) - first + 1)
      it%out(2)%shape(1) = n
      call describe(u(first:first + n - 1 + EXTRA_CELLS), it%u)
      call submit(it, FOR_WEIGHTS, c_double, status=status, message=message)
      non_op(first:first + n - 1) = flags(:n) /= 0
    end do
  end subroutine weights_f64_1

  pure recursive subroutine stretched_coefficients_f64_1(edges, coefficients, status, message)
    real(c_double), intent(in), target :: edges(:)
    real(c_double), intent(inout), target, contiguous :: coefficients(:)
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(edges, it%u)
    call describe(coefficients, it%out(1))
    call submit(it, FOR_COEFFICIENTS, c_double, status=status, message=message)
  end subroutine stretched_coefficients_f64_1

  pure recursive subroutine weights_f32_1(u, side, weights, non_op, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    integer, intent(in) :: side
    real(c_float), intent(inout), target, contiguous, optional :: weights(:, :)
    logical, intent(inout), optional :: non_op(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    integer(c_int32_t), target :: flags(256)
    integer(c_int64_t) :: first, n
    call describe(u, it%u)
    if (present(weights)) call describe(weights, it%out(1))
    if (present(non_op)) it%out(2)%rank = 1
    if (present(non_op)) it%out(2)%shape(1) = size(non_op, kind=c_int64_t)
    it%side = narrow(side)
    call submit(it, FOR_WEIGHTS, c_float, scheme=scheme, status=status, message=message)
    if (.not. is_ok(it%outcome) .or. .not. present(non_op)) return
    ! The library writes integers, which become logicals a piece at a time.
    it%out(1) = array()
    it%out(2)%first = c_loc(flags)
    do first = 1, size(non_op, kind=c_int64_t), size(flags, kind=c_int64_t)
      n = min(size(flags, kind=c_int64_t), size(non_op, kind=c_int64_t) - first + 1)
      it%out(2)%shape(1) = n
      call describe(u(first:first + n - 1 + EXTRA_CELLS), it%u)
      call submit(it, FOR_WEIGHTS, c_float, status=status, message=message)
      non_op(first:first + n - 1) = flags(:n) /= 0
    end do
  end subroutine weights_f32_1

  pure recursive subroutine stretched_coefficients_f32_1(edges, coefficients, status, message)
    real(c_double), intent(in), target :: edges(:)
    real(c_float), intent(inout), target, contiguous :: coefficients(:)
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    call describe(edges, it%u)
    call describe(coefficients, it%out(1))
    call submit(it, FOR_COEFFICIENTS, c_float, status=status, message=message)
  end subroutine stretched_coefficients_f32_1

  ! Checks the arrays that have a last axis of substencils, and puts that axis first. Their common
  ! strides go to like_out.
  recursive subroutine check_weights(it, weights, out_shape)
    type(line_call), intent(inout) :: it
    type(array), intent(inout) :: weights(3)
    integer(c_int64_t), intent(in) :: out_shape(MAX_RANK)
    integer(c_int64_t) :: expected(MAX_RANK)
    integer :: k
    do k = 1, 3
      if (weights(k)%rank == 0) cycle
      expected = out_shape
      if (it%task == FOR_WEIGHTED) then
        where (weights(k)%shape == 1) expected = 1
      end if
      expected(it%u%rank + 1) = merge(5_c_int32_t, it%scheme%order, it%scheme%order == 0) / 2 + 1
      call require_shape(it%outcome, weights(k), expected, &
        'weights and indicators must have the shape of the edges, and then (order + 1) / 2 substencils')
      call move_axis(weights(k), it%u%rank + 1, 1)
      if (it%like_out%rank == 0) it%like_out = weights(k)
      call require(it%outcome, all(weights(k)%strides == it%like_out%strides), LOPWENO_ERR_STRIDE, &
        'all weights and indicators must have the same strides')
    end do
    call require(it%outcome, it%like_out%rank > 0, LOPWENO_ERR_NULL_POINTER, &
      'no weights or indicators are present')
    call require(it%outcome, all(it%out%rank == 0 .or. weights(:2)%rank > 0), LOPWENO_ERR_NULL_POINTER, &
      'an edge that is present needs its weights')
  end subroutine check_weights

  pure recursive subroutine cell_weights_f64_1(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional, dimension(:, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_double, axis, ends, scheme, status, message)
  end subroutine cell_weights_f64_1

  pure recursive subroutine weighted_edges_f64_1(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(in), target, optional, dimension(:, :) :: low_weights, high_weights
    real(c_double), intent(inout), target, optional :: low(:), high(:)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_double, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f64_1

  pure recursive subroutine cell_weights_f64_2(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(inout), target, optional, dimension(:, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_double, axis, ends, scheme, status, message)
  end subroutine cell_weights_f64_2

  pure recursive subroutine weighted_edges_f64_2(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :) :: low_weights, high_weights
    real(c_double), intent(inout), target, optional :: low(:, :), high(:, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_double, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f64_2

  pure recursive subroutine cell_weights_f64_3(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(inout), target, optional, dimension(:, :, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_double, axis, ends, scheme, status, message)
  end subroutine cell_weights_f64_3

  pure recursive subroutine weighted_edges_f64_3(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :, :) :: low_weights, high_weights
    real(c_double), intent(inout), target, optional :: low(:, :, :), high(:, :, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_double, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f64_3

  pure recursive subroutine cell_weights_f64_4(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(inout), target, optional, dimension(:, :, :, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_double, axis, ends, scheme, status, message)
  end subroutine cell_weights_f64_4

  pure recursive subroutine weighted_edges_f64_4(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :, :, :) :: low_weights, high_weights
    real(c_double), intent(inout), target, optional :: low(:, :, :, :), high(:, :, :, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_double, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f64_4

  pure recursive subroutine cell_weights_f32_1(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional, dimension(:, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_float, axis, ends, scheme, status, message)
  end subroutine cell_weights_f32_1

  pure recursive subroutine weighted_edges_f32_1(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(in), target, optional, dimension(:, :) :: low_weights, high_weights
    real(c_float), intent(inout), target, optional :: low(:), high(:)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_float, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f32_1

  pure recursive subroutine cell_weights_f32_2(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(inout), target, optional, dimension(:, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_float, axis, ends, scheme, status, message)
  end subroutine cell_weights_f32_2

  pure recursive subroutine weighted_edges_f32_2(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :) :: low_weights, high_weights
    real(c_float), intent(inout), target, optional :: low(:, :), high(:, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_float, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f32_2

  pure recursive subroutine cell_weights_f32_3(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(inout), target, optional, dimension(:, :, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_float, axis, ends, scheme, status, message)
  end subroutine cell_weights_f32_3

  pure recursive subroutine weighted_edges_f32_3(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :, :) :: low_weights, high_weights
    real(c_float), intent(inout), target, optional :: low(:, :, :), high(:, :, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_float, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f32_3

  pure recursive subroutine cell_weights_f32_4(u, smoothness, low, high, axis, ends, scheme, status, &
      message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(inout), target, optional, dimension(:, :, :, :, :) :: smoothness, low, high
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low)) call describe(low, tables%weights(1))
    if (present(high)) call describe(high, tables%weights(2))
    if (present(smoothness)) call describe(smoothness, tables%weights(3))
    it%tables = c_loc(tables)
    call submit(it, FOR_CELL_WEIGHTS, c_float, axis, ends, scheme, status, message)
  end subroutine cell_weights_f32_4

  pure recursive subroutine weighted_edges_f32_4(u, low_weights, high_weights, low, high, lop, axis, &
      ends, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :, :, :) :: low_weights, high_weights
    real(c_float), intent(inout), target, optional :: low(:, :, :, :), high(:, :, :, :)
    logical, intent(in), optional :: lop
    integer, intent(in), optional :: ends
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(u, it%u)
    if (present(low_weights)) call describe(low_weights, tables%weights(1))
    if (present(high_weights)) call describe(high_weights, tables%weights(2))
    if (present(low)) call describe(low, it%out(1))
    if (present(high)) call describe(high, it%out(2))
    if (present(lop)) tables%has_lop = lop
    it%tables = c_loc(tables)
    call submit(it, FOR_WEIGHTED, c_float, axis, ends, scheme, status, message)
  end subroutine weighted_edges_f32_4

  recursive type(c_ptr) function address_of(pool)
    type(lopweno_pool), intent(in), target, optional :: pool
    address_of = c_null_ptr
    if (present(pool)) address_of = c_loc(pool)
  end function address_of

  recursive subroutine set_options(it, scheme, euler, pool)
    type(euler_call), intent(inout) :: it
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    type(lopweno_pool), intent(in), target, optional :: pool
    it%scheme = scheme_or_default(scheme)
    if (present(euler)) it%euler = euler
    it%pool = address_of(pool)
  end subroutine set_options

  ! The shape of a state in n dimensions, with the variables first.
  pure recursive function state_shape(grid, n, ghosts)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: n
    integer(c_int64_t), intent(in) :: ghosts(3)
    integer(c_int64_t) :: state_shape(MAX_RANK)
    state_shape = 1
    state_shape(1) = merge(grid%dimensions, grid%velocities, grid%velocities == 0) + 2_c_int64_t
    state_shape(2:n + 1) = grid%cells(:n) + 2 * ghosts(:n)
  end function state_shape

  ! Holds q against the grid, and gives the grid its strides.
  recursive subroutine set_state(it, grid, q, variable_axis)
    type(euler_call), intent(inout) :: it
    type(lopweno_grid), intent(in) :: grid
    type(array), intent(in) :: q
    integer, intent(in), optional :: variable_axis
    type(array) :: ordered
    integer(c_int64_t) :: expected(MAX_RANK)
    integer :: n
    it%q = q
    it%out = q
    it%grid = grid
    ordered = q
    n = q%rank - 1
    it%row_end = grid%cells(n)
    call require(it%outcome, grid%dimensions == n, LOPWENO_ERR_DIMENSIONS, &
      'grid%dimensions must be the rank of q, less 1')
    call put_variables_first(it%outcome, ordered, variable_axis)
    expected = state_shape(grid, n, grid%ghosts)
    call require_shape(it%outcome, ordered, expected, 'q must have velocities + 2 elements along &
      &variable_axis, and cells + 2 * ghosts along its other axes')
    if (grid%variable_stride /= 0 .or. any(grid%strides(:n) /= 0)) then
      call require(it%outcome, all([grid%variable_stride, grid%strides] == ordered%strides(:4) &
        .or. ordered%shape(:4) == 1), LOPWENO_ERR_STRIDE, &
        'the strides of the grid are not those of q: leave them 0')
    end if
    it%grid%variable_stride = ordered%strides(1)
    it%grid%strides = ordered%strides(2:4)
  end subroutine set_state

  ! The states of one call share the grid's layout.
  pure recursive subroutine require_like_q(it, a)
    type(euler_call), intent(inout) :: it
    type(array), intent(in) :: a
    call require_shape(it%outcome, a, it%q%shape, 'out and base must have the shape of q')
    call require(it%outcome, a%rank == 0 .or. all(a%strides == it%q%strides), LOPWENO_ERR_STRIDE, &
      'out and base must have the strides of q: pass the same section of arrays of one shape')
  end subroutine require_like_q

  pure recursive subroutine set_out(it, out)
    type(euler_call), intent(inout) :: it
    type(array), intent(in) :: out
    call require_like_q(it, out)
    it%out = out
  end subroutine set_out

  ! A right-hand side has its own strides, from its first interior cell on, and needs no ghosts.
  recursive subroutine set_rhs(it, out, variable_axis, element_bytes)
    type(euler_call), intent(inout) :: it
    type(array), intent(in) :: out
    integer, intent(in), optional :: variable_axis
    integer(c_size_t), intent(in) :: element_bytes
    integer(c_int64_t) :: ghosts(3), expected(MAX_RANK), bytes
    ghosts = 0
    if (all(out%shape == it%q%shape)) ghosts(:out%rank - 1) = it%grid%ghosts(:out%rank - 1)
    it%out = out
    call put_variables_first(it%outcome, it%out, variable_axis)
    expected = state_shape(it%grid, out%rank - 1, ghosts)
    call require_shape(it%outcome, it%out, expected, &
      'out must have the shape of q, or of its interior')
    if (.not. is_ok(it%outcome)) return
    bytes = element_bytes * sum(ghosts * it%out%strides(2:4))
    it%out%first = moved(out%first, bytes)
  end subroutine set_rhs

  ! Holds the fluxes, which are the call's output, and any area vectors against the faces across an axis.
  recursive subroutine set_faces(it, axis, areas, variable_axis)
    type(euler_call), intent(inout) :: it
    integer, intent(in) :: axis
    type(array), intent(inout) :: areas
    integer, intent(in), optional :: variable_axis
    integer(c_int64_t) :: expected(MAX_RANK)
    call require(it%outcome, 1 <= axis .and. axis < it%q%rank, LOPWENO_ERR_AXIS, &
      'the axis must be from 1 to the dimensions of the grid')
    if (.not. is_ok(it%outcome)) return
    expected = state_shape(it%grid, it%q%rank - 1, [integer(c_int64_t) :: 0, 0, 0])
    expected(1 + axis) = expected(1 + axis) + 1
    call put_variables_first(it%outcome, it%out, variable_axis)
    call require_shape(it%outcome, it%out, expected, &
      'flux must have the shape of the interior of q, with one more element along the axis')
    if (areas%rank == 0) return
    expected(1) = it%q%rank - 1
    call put_variables_first(it%outcome, areas, variable_axis)
    call require_shape(it%outcome, areas, expected, &
      'areas must have the shape of flux, with one component for each dimension')
  end subroutine set_faces

  recursive subroutine set_wave_speeds(it, wave_speeds)
    type(euler_call), intent(inout), target :: it
    real(c_double), intent(in) :: wave_speeds(:)
    call require(it%outcome, it%grid%dimensions <= size(wave_speeds) .and. size(wave_speeds) <= 3, &
      LOPWENO_ERR_SHAPE, 'there must be a wave speed for each dimension, and at most 3')
    if (.not. is_ok(it%outcome)) return
    it%speeds(:size(wave_speeds)) = wave_speeds
    it%wave_speeds = c_loc(it%speeds)
  end subroutine set_wave_speeds

  pure recursive subroutine set_rows(it, rows)
    type(euler_call), intent(inout) :: it
    integer, intent(in) :: rows(:)
    call require(it%outcome, size(rows) == 2, LOPWENO_ERR_ROWS, 'rows must be [first, last]')
    if (.not. is_ok(it%outcome)) return
    it%row_begin = rows(1) - 1_c_int64_t
    it%row_end = rows(2)
  end subroutine set_rows

  ! Checks the caller's scratch, or else allocates what a query asks for: by default, a sweep's.
  recursive subroutine set_scratch(it, element_bytes, query)
    type(euler_call), intent(inout), target :: it
    integer(c_size_t), intent(in) :: element_bytes
    procedure(c_lopweno_euler_step_scratch), optional :: query
    integer :: failure
    call require(it%outcome, it%scratch%shape(1) < 2 .or. it%scratch%strides(1) == 1, &
      LOPWENO_ERR_SCRATCH, 'the scratch must be contiguous')
    if (it%scratch%rank > 0 .or. .not. is_ok(it%outcome)) return
    if (present(query)) then
      it%status = query(it%grid, it%pool, it%scratch%shape(1))
    else
      it%status = c_lopweno_euler_sweep_scratch(it%scratch%shape(1))
    end if
    if (.not. is_ok(it%outcome)) return
    allocate (it%own_scratch(0:it%scratch%shape(1) * element_bytes / c_sizeof(0.0_c_double)), &
      stat=failure)
    call require(it%outcome, failure == 0, LOPWENO_ERR_SCRATCH, 'there is no memory for scratch')
    if (failure == 0) it%scratch%first = c_loc(it%own_scratch)
  end subroutine set_scratch

  ! Concludes with the cell at fault counted from 1. It stays 0 where there is none.
  recursive subroutine conclude_euler(it, name, report, status, message)
    type(euler_call), intent(inout) :: it
    character(len=*), intent(in) :: name
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    character(len=80) :: cell
    integer :: n
    select case (int(it%status))
    case (LOPWENO_ERR_NOT_FINITE, LOPWENO_ERR_NOT_POSITIVE, LOPWENO_ERR_STEP_TOO_LONG, &
        LOPWENO_ERR_STEP_FAILED, LOPWENO_ERR_METRIC)
      n = it%q%rank - 1
      it%report%cell(:n) = it%report%cell(:n) + 1
      write (cell, '(*(i0, :, ", "))') it%report%cell(:n)
      it%cause = 'cell (' // trim(cell) // '): ' // lopweno_status_message(int(it%status))
    end select
    if (present(report)) report = it%report
    call conclude(it%outcome, name, status, message)
  end subroutine conclude_euler

  recursive subroutine euler_sweep_f64_2(q, flux, axis, wave_speed, dt_over_dx, scheme, euler, &
      scratch, variable_axis, report, status, message)
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    integer, intent(in), optional :: axis
    real(c_double), intent(in), optional :: wave_speed, dt_over_dx
    type(lopweno_scheme), intent(in), optional :: scheme
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    integer(c_int64_t) :: faces(MAX_RANK)
    real(c_double) :: speed, ratio
    speed = 0
    ratio = 0
    if (present(wave_speed)) speed = wave_speed
    if (present(dt_over_dx)) ratio = dt_over_dx
    it%q = array_f64_2(q)
    it%out = array_f64_2(flux)
    call set_options(it, scheme, euler)
    call put_variables_first(it%outcome, it%q, variable_axis)
    call put_variables_first(it%outcome, it%out, variable_axis)
    call require(it%outcome, 3 <= it%q%shape(1) .and. it%q%shape(1) <= 5, LOPWENO_ERR_VELOCITIES, &
      'q must have 3, 4 or 5 elements along variable_axis')
    call require_whole_strides(it%outcome, it%q)
    faces = it%q%shape
    faces(2) = faces(2) - EXTRA_CELLS
    call require(it%outcome, faces(2) >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 5 cells')
    call require_shape(it%outcome, it%out, faces, 'flux must have the shape of q, less 5 cells')
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_sweep_f64(it%scheme, it%euler, &
      int(faces(1) - 2, c_int32_t), narrow(max(given_or(axis, 1), 0) - 1), speed, ratio, faces(2), &
      it%q%first, it%q%strides(2), it%q%strides(1), it%out%first, it%out%strides(2), &
      it%out%strides(1), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_sweep', report, status, message)
  end subroutine euler_sweep_f64_2

  recursive subroutine euler_sweep_f32_2(q, flux, axis, wave_speed, dt_over_dx, scheme, euler, &
      scratch, variable_axis, report, status, message)
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    integer, intent(in), optional :: axis
    real(c_double), intent(in), optional :: wave_speed, dt_over_dx
    type(lopweno_scheme), intent(in), optional :: scheme
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    integer(c_int64_t) :: faces(MAX_RANK)
    real(c_double) :: speed, ratio
    speed = 0
    ratio = 0
    if (present(wave_speed)) speed = wave_speed
    if (present(dt_over_dx)) ratio = dt_over_dx
    it%q = array_f32_2(q)
    it%out = array_f32_2(flux)
    call set_options(it, scheme, euler)
    call put_variables_first(it%outcome, it%q, variable_axis)
    call put_variables_first(it%outcome, it%out, variable_axis)
    call require(it%outcome, 3 <= it%q%shape(1) .and. it%q%shape(1) <= 5, LOPWENO_ERR_VELOCITIES, &
      'q must have 3, 4 or 5 elements along variable_axis')
    call require_whole_strides(it%outcome, it%q)
    faces = it%q%shape
    faces(2) = faces(2) - EXTRA_CELLS
    call require(it%outcome, faces(2) >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 5 cells')
    call require_shape(it%outcome, it%out, faces, 'flux must have the shape of q, less 5 cells')
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_sweep_f32(it%scheme, it%euler, &
      int(faces(1) - 2, c_int32_t), narrow(max(given_or(axis, 1), 0) - 1), speed, ratio, faces(2), &
      it%q%first, it%q%strides(2), it%q%strides(1), it%out%first, it%out%strides(2), &
      it%out%strides(1), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_sweep', report, status, message)
  end subroutine euler_sweep_f32_2

  recursive subroutine euler_rhs_f64_2(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: out(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    call set_rhs(it, array_f64_2(out), variable_axis, c_sizeof(0.0_c_double))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_2

  recursive subroutine euler_fluxes_f64_2(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional :: areas(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    it%out = array_f64_2(flux)
    if (present(areas)) vectors = array_f64_2(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f64_2

  recursive subroutine euler_stage_f64_2(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: out(:, :)
    real(c_double), intent(in), target, optional :: base(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    call set_out(it, array_f64_2(out))
    if (present(base)) start = array_f64_2(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f64_2

  recursive subroutine euler_wave_speeds_f64_2(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), intent(in), target :: q(:, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f64(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f64_2

  recursive subroutine euler_step_f64_2(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(inout), target :: q(:, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f64_2

  recursive subroutine euler_advance_f64_2(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_double), intent(inout), target :: q(:, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f64(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f64_2

  recursive subroutine euler_to_conserved_f64_2(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :)
    real(c_double), intent(inout), target, optional :: out(:, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_2(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f64_2

  recursive subroutine euler_to_primitive_f64_2(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :)
    real(c_double), intent(inout), target, optional :: out(:, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_2(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_2(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f64_2

  recursive subroutine euler_rhs_f64_3(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :)
    real(c_double), intent(inout), target :: out(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    call set_rhs(it, array_f64_3(out), variable_axis, c_sizeof(0.0_c_double))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_3

  recursive subroutine euler_fluxes_f64_3(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional :: areas(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    it%out = array_f64_3(flux)
    if (present(areas)) vectors = array_f64_3(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f64_3

  recursive subroutine euler_stage_f64_3(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :)
    real(c_double), intent(inout), target :: out(:, :, :)
    real(c_double), intent(in), target, optional :: base(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    call set_out(it, array_f64_3(out))
    if (present(base)) start = array_f64_3(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f64_3

  recursive subroutine euler_wave_speeds_f64_3(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), intent(in), target :: q(:, :, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f64(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f64_3

  recursive subroutine euler_step_f64_3(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(inout), target :: q(:, :, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f64_3

  recursive subroutine euler_advance_f64_3(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_double), intent(inout), target :: q(:, :, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f64(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f64_3

  recursive subroutine euler_to_conserved_f64_3(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :, :)
    real(c_double), intent(inout), target, optional :: out(:, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_3(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f64_3

  recursive subroutine euler_to_primitive_f64_3(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :, :)
    real(c_double), intent(inout), target, optional :: out(:, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_3(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_3(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f64_3

  recursive subroutine euler_rhs_f64_4(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :, :)
    real(c_double), intent(inout), target :: out(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    call set_rhs(it, array_f64_4(out), variable_axis, c_sizeof(0.0_c_double))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_4

  recursive subroutine euler_fluxes_f64_4(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional :: areas(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    it%out = array_f64_4(flux)
    if (present(areas)) vectors = array_f64_4(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f64_4

  recursive subroutine euler_stage_f64_4(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_double), intent(in), target :: q(:, :, :, :)
    real(c_double), intent(inout), target :: out(:, :, :, :)
    real(c_double), intent(in), target, optional :: base(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    call set_out(it, array_f64_4(out))
    if (present(base)) start = array_f64_4(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f64(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f64_4

  recursive subroutine euler_wave_speeds_f64_4(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), intent(in), target :: q(:, :, :, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f64(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f64_4

  recursive subroutine euler_step_f64_4(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_double), intent(inout), target :: q(:, :, :, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f64_4

  recursive subroutine euler_advance_f64_4(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_double), intent(inout), target :: q(:, :, :, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_double), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    if (present(scratch)) it%scratch = array_f64_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f64(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f64_4

  recursive subroutine euler_to_conserved_f64_4(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :, :, :)
    real(c_double), intent(inout), target, optional :: out(:, :, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_4(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f64_4

  recursive subroutine euler_to_primitive_f64_4(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_double), target :: q(:, :, :, :)
    real(c_double), intent(inout), target, optional :: out(:, :, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f64_4(q), variable_axis)
    if (present(out)) call set_out(it, array_f64_4(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f64(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f64_4

  recursive subroutine euler_rhs_f32_2(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: out(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    call set_rhs(it, array_f32_2(out), variable_axis, c_sizeof(0.0_c_float))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_2

  recursive subroutine euler_fluxes_f32_2(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional :: areas(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    it%out = array_f32_2(flux)
    if (present(areas)) vectors = array_f32_2(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f32_2

  recursive subroutine euler_stage_f32_2(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: out(:, :)
    real(c_float), intent(in), target, optional :: base(:, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    call set_out(it, array_f32_2(out))
    if (present(base)) start = array_f32_2(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f32_2

  recursive subroutine euler_wave_speeds_f32_2(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_float), intent(in), target :: q(:, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f32(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f32_2

  recursive subroutine euler_step_f32_2(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(inout), target :: q(:, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f32_2

  recursive subroutine euler_advance_f32_2(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_float), intent(inout), target :: q(:, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f32(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f32_2

  recursive subroutine euler_to_conserved_f32_2(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :)
    real(c_float), intent(inout), target, optional :: out(:, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_2(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f32_2

  recursive subroutine euler_to_primitive_f32_2(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :)
    real(c_float), intent(inout), target, optional :: out(:, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_2(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_2(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f32_2

  recursive subroutine euler_rhs_f32_3(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :)
    real(c_float), intent(inout), target :: out(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    call set_rhs(it, array_f32_3(out), variable_axis, c_sizeof(0.0_c_float))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_3

  recursive subroutine euler_fluxes_f32_3(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional :: areas(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    it%out = array_f32_3(flux)
    if (present(areas)) vectors = array_f32_3(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f32_3

  recursive subroutine euler_stage_f32_3(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :)
    real(c_float), intent(inout), target :: out(:, :, :)
    real(c_float), intent(in), target, optional :: base(:, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    call set_out(it, array_f32_3(out))
    if (present(base)) start = array_f32_3(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f32_3

  recursive subroutine euler_wave_speeds_f32_3(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_float), intent(in), target :: q(:, :, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f32(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f32_3

  recursive subroutine euler_step_f32_3(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(inout), target :: q(:, :, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f32_3

  recursive subroutine euler_advance_f32_3(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_float), intent(inout), target :: q(:, :, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f32(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f32_3

  recursive subroutine euler_to_conserved_f32_3(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :, :)
    real(c_float), intent(inout), target, optional :: out(:, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_3(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f32_3

  recursive subroutine euler_to_primitive_f32_3(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :, :)
    real(c_float), intent(inout), target, optional :: out(:, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_3(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_3(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f32_3

  recursive subroutine euler_rhs_f32_4(grid, dt, q, out, wave_speeds, rows, scheme, euler, pool, &
      scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :, :)
    real(c_float), intent(inout), target :: out(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    call set_rhs(it, array_f32_4(out), variable_axis, c_sizeof(0.0_c_float))
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_4

  recursive subroutine euler_fluxes_f32_4(grid, axis, dt, q, flux, areas, wave_speeds, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: axis
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional :: areas(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array), target :: vectors
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    it%out = array_f32_4(flux)
    if (present(areas)) vectors = array_f32_4(areas)
    call set_faces(it, axis, vectors, variable_axis)
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_fluxes_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(axis - 1), dt, it%wave_speeds, it%q%first, vectors%first, &
      c_loc(vectors%strides), it%out%first, c_loc(it%out%strides), it%scratch%first, &
      it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_fluxes', report, status, message)
  end subroutine euler_fluxes_f32_4

  recursive subroutine euler_stage_f32_4(grid, stage, dt, q, out, base, wave_speeds, rows, scheme, &
      euler, pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: stage
    real(c_double), value :: dt
    real(c_float), intent(in), target :: q(:, :, :, :)
    real(c_float), intent(inout), target :: out(:, :, :, :)
    real(c_float), intent(in), target, optional :: base(:, :, :, :)
    real(c_double), intent(in), optional :: wave_speeds(:)
    integer, intent(in), optional :: rows(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    type(array) :: start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    call set_out(it, array_f32_4(out))
    if (present(base)) start = array_f32_4(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    if (present(wave_speeds)) call set_wave_speeds(it, wave_speeds)
    if (present(rows)) call set_rows(it, rows)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_stage_f32(it%scheme, it%euler, it%grid, &
      it%pool, narrow(stage), dt, it%wave_speeds, it%row_begin, it%row_end, start%first, &
      it%q%first, it%out%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_stage', report, status, message)
  end subroutine euler_stage_f32_4

  recursive subroutine euler_wave_speeds_f32_4(grid, q, report, scheme, euler, variable_axis, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_float), intent(in), target :: q(:, :, :, :)
    type(lopweno_report), intent(inout) :: report
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: it
    call set_options(it, scheme, euler)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_wave_speeds_f32(it%scheme, it%euler, &
      it%grid, it%q%first, it%report)
    call conclude_euler(it, 'lopweno_euler_wave_speeds', report, status, message)
  end subroutine euler_wave_speeds_f32_4

  recursive subroutine euler_step_f32_4(grid, dt, q, scheme, euler, pool, scratch, variable_axis, &
      report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: dt
    real(c_float), intent(inout), target :: q(:, :, :, :)
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_step_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%q%first, it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_step', report, status, message)
  end subroutine euler_step_f32_4

  recursive subroutine euler_advance_f32_4(grid, t_start, t_end, q, max_steps, scheme, euler, &
      pool, scratch, variable_axis, report, status, message)
    type(lopweno_grid), intent(in) :: grid
    real(c_double), value :: t_start, t_end
    real(c_float), intent(inout), target :: q(:, :, :, :)
    integer, intent(in), optional :: max_steps
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_pool), intent(in), target, optional :: pool
    real(c_float), intent(inout), target, optional :: scratch(:)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    it%report%time = t_start
    call set_options(it, scheme, euler, pool)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    if (present(scratch)) it%scratch = array_f32_1(scratch)
    call set_scratch(it, c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_advance_f32(it%scheme, it%euler, it%grid, &
      it%pool, t_start, t_end, int(given_or(max_steps, 0), c_int64_t), it%q%first, &
      it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_advance', report, status, message)
  end subroutine euler_advance_f32_4

  recursive subroutine euler_to_conserved_f32_4(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :, :, :)
    real(c_float), intent(inout), target, optional :: out(:, :, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_4(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_conserved_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_conserved', report, status, message)
  end subroutine euler_to_conserved_f32_4

  recursive subroutine euler_to_primitive_f32_4(grid, q, out, euler, variable_axis, report, &
      status, message)
    type(lopweno_grid), intent(in) :: grid
    ! Without an intent, since q is written only if out is absent.
    real(c_float), target :: q(:, :, :, :)
    real(c_float), intent(inout), target, optional :: out(:, :, :, :)
    type(lopweno_euler), intent(in), optional :: euler
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call), target :: it
    call set_options(it, euler=euler)
    call set_state(it, grid, array_f32_4(q), variable_axis)
    if (present(out)) call set_out(it, array_f32_4(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f32_4

  ! Checks the cells and the outputs of a system, and puts their variables first.
  recursive subroutine check_system(it, variable_axis, out_shape)
    type(line_call), intent(inout) :: it
    integer, intent(in), optional :: variable_axis
    integer(c_int64_t), intent(out) :: out_shape(MAX_RANK)
    integer :: k
    out_shape = 1
    call require(it%outcome, 1 <= it%axis .and. it%axis < it%u%rank, LOPWENO_ERR_AXIS, &
      'the axis must be from 1 to the dimensions of the grid')
    call put_variables_first(it%outcome, it%u, variable_axis)
    if (it%like_u%rank > 0) call put_variables_first(it%outcome, it%like_u, variable_axis)
    do k = 1, 2
      if (it%out(k)%rank > 0) call put_variables_first(it%outcome, it%out(k), variable_axis)
    end do
    if (.not. is_ok(it%outcome)) return
    it%axis = it%axis + 1
    call check_lines(it, out_shape)
  end subroutine check_system

  pure recursive subroutine require_like_up(it, up, down)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: up, down
    call require_shape(it, down, up%shape, 'down must have the shape of up')
    call require(it, all(down%strides == up%strides), LOPWENO_ERR_STRIDE, &
      'down must have the strides of up: pass the same section of arrays of one shape')
  end subroutine require_like_up

  ! Checks the matrices at the faces of a block, and puts their rows and columns first.
  pure recursive subroutine check_matrices(it, tables, out_shape)
    type(outcome), intent(inout) :: it
    type(line_tables), intent(inout) :: tables
    integer(c_int64_t), intent(in) :: out_shape(MAX_RANK)
    integer(c_int64_t) :: expected(MAX_RANK)
    integer :: k
    if (.not. is_ok(it)) return
    do k = 1, 2
      call move_axis(tables%matrices(k), tables%variable_axis, 1)
      call move_axis(tables%matrices(k), tables%variable_axis + 1, 2)
      expected(:2) = out_shape(1)
      expected(3:) = merge(1_c_int64_t, out_shape(2:6), tables%matrices(1)%shape(3:) == 1)
      call require_shape(it, tables%matrices(k), expected, 'left and right must each hold &
        &a square matrix at each face, or have a length of 1 where it repeats')
    end do
    call require(it, tables%matrices(1)%rank == tables%matrices(2)%rank, LOPWENO_ERR_MATRICES, &
      'left and right must be given together')
    call require(it, all(tables%matrices(1)%strides == tables%matrices(2)%strides), &
      LOPWENO_ERR_STRIDE, 'right must have the strides of left')
  end subroutine check_matrices

  recursive subroutine check_wave_lines(it, tables, out_shape)
    type(line_call), intent(inout) :: it
    type(line_tables), intent(inout) :: tables
    integer(c_int64_t), intent(out) :: out_shape(MAX_RANK)
    integer(c_int64_t) :: expected(MAX_RANK)
    call require_shape(it%outcome, it%like_u, it%u%shape, 'flux must have the shape of u')
    call require(it%outcome, it%like_u%rank == tables%speeds%rank, LOPWENO_ERR_NULL_POINTER, &
      'flux and speeds must be given together')
    call require(it%outcome, it%like_u%rank == 0 .or. all(it%like_u%strides == it%u%strides), &
      LOPWENO_ERR_STRIDE, 'flux must have the strides of u')
    call check_system(it, tables%variable_axis, out_shape)
    call check_matrices(it%outcome, tables, out_shape)
    if (.not. is_ok(it%outcome)) return
    call move_axis(tables%speeds, tables%variable_axis, 1)
    expected = merge(1_c_int64_t, out_shape, tables%speeds%shape == 1)
    expected(1) = out_shape(1)
    call require_shape(it%outcome, tables%speeds, expected, &
      'speeds must have an entry for each wave at each face, or a length of 1 where they repeat')
  end subroutine check_wave_lines

  recursive subroutine split_by_matrices_f64(it, tables)
    type(line_call), intent(inout), target :: it
    type(line_tables), intent(inout), target :: tables
    integer(c_int64_t) :: out_shape(MAX_RANK)
    call require_like_up(it%outcome, it%u, it%like_u)
    call check_system(it, tables%variable_axis, out_shape)
    call check_matrices(it%outcome, tables, out_shape)
    if (is_ok(it%outcome)) it%status = c_lopweno_split_flux_f64(it%scheme, &
      narrow(it%u%rank - 1), c_loc(it%u%shape(2)), narrow(it%axis - 2), it%ends, variables_of(it%u), &
      it%u%first, it%like_u%first, c_loc(it%u%strides), tables%matrices(1)%first, &
      tables%matrices(2)%first, c_loc(tables%matrices(1)%strides), it%out(1)%first, &
      c_loc(it%out(1)%strides))
  end subroutine split_by_matrices_f64

  recursive subroutine split_of_gas_f64(it, q, normals, gamma, variable_axis, report, status, &
      message)
    type(line_call), intent(inout), target :: it
    type(array), intent(inout), target :: q, normals
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: gas
    integer(c_int64_t) :: out_shape(MAX_RANK), expected(MAX_RANK)
    it%task = FOR_SPLIT
    if (present(gamma)) gas%euler%gamma = gamma
    call require_shape(it%outcome, q, it%u%shape, 'q must have the shape of up')
    call require_like_up(it%outcome, it%u, it%like_u)
    call check_system(it, variable_axis, out_shape)
    call put_variables_first(it%outcome, q, variable_axis)
    if (normals%rank > 0) call put_variables_first(it%outcome, normals, variable_axis)
    expected = q%shape
    expected(1) = expected(1) - 2
    call require_shape(it%outcome, normals, expected, &
      'normals must have the shape of q, with one component for each momentum')
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_split_flux_f64(it%scheme, &
      gas%euler%gamma, narrow(q%rank - 1), c_loc(q%shape(2)), narrow(it%axis - 2), it%ends, &
      variables_of(q), q%first, c_loc(q%strides), it%u%first, it%like_u%first, c_loc(it%u%strides), &
      normals%first, c_loc(normals%strides), it%out(1)%first, c_loc(it%out(1)%strides), gas%report)
    gas%outcome = it%outcome
    gas%q = q
    call conclude_euler(gas, 'lopweno_euler_split_flux', report, status, message)
  end subroutine split_of_gas_f64

  recursive subroutine split_by_matrices_f32(it, tables)
    type(line_call), intent(inout), target :: it
    type(line_tables), intent(inout), target :: tables
    integer(c_int64_t) :: out_shape(MAX_RANK)
    call require_like_up(it%outcome, it%u, it%like_u)
    call check_system(it, tables%variable_axis, out_shape)
    call check_matrices(it%outcome, tables, out_shape)
    if (is_ok(it%outcome)) it%status = c_lopweno_split_flux_f32(it%scheme, &
      narrow(it%u%rank - 1), c_loc(it%u%shape(2)), narrow(it%axis - 2), it%ends, variables_of(it%u), &
      it%u%first, it%like_u%first, c_loc(it%u%strides), tables%matrices(1)%first, &
      tables%matrices(2)%first, c_loc(tables%matrices(1)%strides), it%out(1)%first, &
      c_loc(it%out(1)%strides))
  end subroutine split_by_matrices_f32

  recursive subroutine split_of_gas_f32(it, q, normals, gamma, variable_axis, report, status, &
      message)
    type(line_call), intent(inout), target :: it
    type(array), intent(inout), target :: q, normals
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: gas
    integer(c_int64_t) :: out_shape(MAX_RANK), expected(MAX_RANK)
    it%task = FOR_SPLIT
    if (present(gamma)) gas%euler%gamma = gamma
    call require_shape(it%outcome, q, it%u%shape, 'q must have the shape of up')
    call require_like_up(it%outcome, it%u, it%like_u)
    call check_system(it, variable_axis, out_shape)
    call put_variables_first(it%outcome, q, variable_axis)
    if (normals%rank > 0) call put_variables_first(it%outcome, normals, variable_axis)
    expected = q%shape
    expected(1) = expected(1) - 2
    call require_shape(it%outcome, normals, expected, &
      'normals must have the shape of q, with one component for each momentum')
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_split_flux_f32(it%scheme, &
      gas%euler%gamma, narrow(q%rank - 1), c_loc(q%shape(2)), narrow(it%axis - 2), it%ends, &
      variables_of(q), q%first, c_loc(q%strides), it%u%first, it%like_u%first, c_loc(it%u%strides), &
      normals%first, c_loc(normals%strides), it%out(1)%first, c_loc(it%out(1)%strides), gas%report)
    gas%outcome = it%outcome
    gas%q = q
    call conclude_euler(gas, 'lopweno_euler_split_flux', report, status, message)
  end subroutine split_of_gas_f32

  pure recursive subroutine split_flux_f64_2(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_double), intent(in), target :: up(:, :), down(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional :: left(:, :, :), right(:, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_double, axis, ends, scheme, status, message)
  end subroutine split_flux_f64_2

  pure recursive subroutine reconstruct_waves_lines_f64_2(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_double), intent(in), target :: u(:, :), left(:, :, :), right(:, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :), plus(:, :)
    real(c_double), intent(in), target, optional :: flux(:, :), speeds(:, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_double, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f64_2

  recursive subroutine euler_split_flux_f64_2(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_double), intent(in), target :: q(:, :), up(:, :), down(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional :: normals(:, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f64(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f64_2

  pure recursive subroutine split_flux_f64_3(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_double), intent(in), target :: up(:, :, :), down(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional :: left(:, :, :, :), right(:, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_double, axis, ends, scheme, status, message)
  end subroutine split_flux_f64_3

  pure recursive subroutine reconstruct_waves_lines_f64_3(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_double), intent(in), target :: u(:, :, :), left(:, :, :, :), right(:, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    real(c_double), intent(in), target, optional :: flux(:, :, :), speeds(:, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_double, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f64_3

  recursive subroutine euler_split_flux_f64_3(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_double), intent(in), target :: q(:, :, :), up(:, :, :), down(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional :: normals(:, :, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f64(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f64_3

  pure recursive subroutine split_flux_f64_4(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_double), intent(in), target :: up(:, :, :, :), down(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional :: left(:, :, :, :, :), right(:, :, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_double, axis, ends, scheme, status, message)
  end subroutine split_flux_f64_4

  pure recursive subroutine reconstruct_waves_lines_f64_4(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :), left(:, :, :, :, :), right(:, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    real(c_double), intent(in), target, optional :: flux(:, :, :, :), speeds(:, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_double, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f64_4

  recursive subroutine euler_split_flux_f64_4(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_double), intent(in), target :: q(:, :, :, :), up(:, :, :, :), down(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional :: normals(:, :, :, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f64(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f64_4

  pure recursive subroutine split_flux_f32_2(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_float), intent(in), target :: up(:, :), down(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional :: left(:, :, :), right(:, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_float, axis, ends, scheme, status, message)
  end subroutine split_flux_f32_2

  pure recursive subroutine reconstruct_waves_lines_f32_2(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_float), intent(in), target :: u(:, :), left(:, :, :), right(:, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :), plus(:, :)
    real(c_float), intent(in), target, optional :: flux(:, :), speeds(:, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_float, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f32_2

  recursive subroutine euler_split_flux_f32_2(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_float), intent(in), target :: q(:, :), up(:, :), down(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional :: normals(:, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f32(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f32_2

  pure recursive subroutine split_flux_f32_3(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_float), intent(in), target :: up(:, :, :), down(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional :: left(:, :, :, :), right(:, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_float, axis, ends, scheme, status, message)
  end subroutine split_flux_f32_3

  pure recursive subroutine reconstruct_waves_lines_f32_3(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_float), intent(in), target :: u(:, :, :), left(:, :, :, :), right(:, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    real(c_float), intent(in), target, optional :: flux(:, :, :), speeds(:, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_float, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f32_3

  recursive subroutine euler_split_flux_f32_3(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_float), intent(in), target :: q(:, :, :), up(:, :, :), down(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional :: normals(:, :, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f32(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f32_3

  pure recursive subroutine split_flux_f32_4(up, down, flux, axis, ends, left, right, scheme, &
      variable_axis, status, message)
    real(c_float), intent(in), target :: up(:, :, :, :), down(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional :: left(:, :, :, :, :), right(:, :, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    if (present(left)) call describe(left, tables%matrices(1))
    if (present(right)) call describe(right, tables%matrices(2))
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call submit(it, FOR_SPLIT, c_float, axis, ends, scheme, status, message)
  end subroutine split_flux_f32_4

  pure recursive subroutine reconstruct_waves_lines_f32_4(u, left, right, minus, plus, flux, &
      speeds, axis, ends, scheme, variable_axis, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :), left(:, :, :, :, :), right(:, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    real(c_float), intent(in), target, optional :: flux(:, :, :, :), speeds(:, :, :, :)
    integer, intent(in), optional :: ends, variable_axis
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(line_tables), target :: tables
    call describe(left, tables%matrices(1))
    call describe(right, tables%matrices(2))
    if (present(speeds)) call describe(speeds, tables%speeds)
    tables%variable_axis = given_or(variable_axis, 1)
    it%tables = c_loc(tables)
    call describe(u, it%u)
    if (present(flux)) call describe(flux, it%like_u)
    if (present(minus)) call describe(minus, it%out(1))
    if (present(plus)) call describe(plus, it%out(2))
    call submit(it, FOR_WAVE_LINES, c_float, axis, ends, scheme, status, message)
  end subroutine reconstruct_waves_lines_f32_4

  recursive subroutine euler_split_flux_f32_4(q, up, down, flux, axis, ends, normals, gamma, &
      scheme, variable_axis, report, status, message)
    real(c_float), intent(in), target :: q(:, :, :, :), up(:, :, :, :), down(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional :: normals(:, :, :, :)
    real(c_double), intent(in), optional :: gamma
    integer, intent(in), optional :: ends, variable_axis
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(line_call), target :: it
    type(array) :: states, metrics
    call describe(q, states)
    if (present(normals)) call describe(normals, metrics)
    call describe(up, it%u)
    call describe(down, it%like_u)
    call describe(flux, it%out(1))
    call set_line_options(it, axis, ends, scheme)
    call split_of_gas_f32(it, states, metrics, gamma, variable_axis, report, status, message)
  end subroutine euler_split_flux_f32_4

  pure recursive subroutine set_least_speeds(it, least_speeds)
    type(fd_call), intent(inout) :: it
    real(c_double), intent(in) :: least_speeds(:)
    call require(it%outcome, size(least_speeds) == 3, LOPWENO_ERR_SHAPE, &
      'least_speeds must have 3 elements, for u - c, u and u + c')
    it%has_least_speeds = is_ok(it%outcome)
    if (it%has_least_speeds) it%least_speeds = least_speeds
  end subroutine set_least_speeds

  ! Checks the arrays against q, and puts their variables first.
  recursive subroutine check_fd_flux(it, variable_axis)
    type(fd_call), intent(inout) :: it
    integer, intent(in), optional :: variable_axis
    integer(c_int64_t) :: out_shape(MAX_RANK), expected(MAX_RANK)
    it%task = FOR_SPLIT
    call require(it%outcome, it%up%rank == it%down%rank, LOPWENO_ERR_PARTS, &
      'up and down must be given together')
    call require_shape(it%outcome, it%up, it%u%shape, 'up must have the shape of q')
    call require_like_up(it%outcome, it%up, it%down)
    call check_system(it%line_call, variable_axis, out_shape)
    if (.not. is_ok(it%outcome)) return
    call move_axis(it%up, given_or(variable_axis, 1), 1)
    call move_axis(it%metrics, given_or(variable_axis, 1), 1)
    expected = it%u%shape
    expected(1) = expected(1) - 2
    call require_shape(it%outcome, it%metrics, expected, &
      'metrics must have the shape of q, with one component for each momentum')
    expected = 1
    expected(:MAX_RANK - 1) = out_shape(2:)
    call require_shape(it%outcome, it%chosen, expected, &
      'chosen must have the shape of flux, without the variables')
  end subroutine check_fd_flux

  ! Whether any of these choices of 64 bits shows only in its second word.
  recursive logical function needs_second_words(chosen)
    type(array), intent(in) :: chosen
    integer(c_int32_t), pointer :: words(:)
    integer(c_int64_t) :: i, j, k
    needs_second_words = .true.
    do k = 0, chosen%shape(3) - 1
      do j = 0, chosen%shape(2) - 1
        do i = 0, chosen%shape(1) - 1
          call c_f_pointer(moved(chosen%first, WORD_BYTES * (i * chosen%strides(1) + &
            j * chosen%strides(2) + k * chosen%strides(3))), words, [2])
          if (words(1) == 0 .and. words(2) /= 0) return
        end do
      end do
    end do
    needs_second_words = .false.
  end function needs_second_words

  recursive subroutine find_fd_flux(it, library_call, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
    type(fd_call), intent(inout), target :: it
    procedure(c_lopweno_euler_fd_flux_f64) :: library_call
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(euler_call) :: gas
    type(lopweno_report) :: first
    type(c_ptr) :: least_speeds
    call set_line_options(it%line_call, axis, ends, scheme)
    if (present(gamma)) gas%euler%gamma = gamma
    if (present(tolerance)) gas%euler%tolerance = tolerance
    if (present(positivity)) gas%euler%positivity = narrow(positivity)
    least_speeds = c_null_ptr
    if (it%has_least_speeds) least_speeds = c_loc(it%least_speeds)
    call check_fd_flux(it, variable_axis)
    if (is_ok(it%outcome)) call invoke(it%chosen%first)
    ! Default logicals and integers may have 64 bits, of which the library reads the first 32. Those
    ! tell of any usual choice. Otherwise a second call reads the rest, since a copy would allocate.
    if (storage_size(0) == 64 .and. it%chosen%rank > 0 .and. is_ok(it%outcome)) then
      if (needs_second_words(it%chosen)) then
        first = gas%report
        call invoke(moved(it%chosen%first, WORD_BYTES))
        gas%report%limited_faces = gas%report%limited_faces + first%limited_faces
        gas%report%smooth_faces = gas%report%smooth_faces + first%smooth_faces
        gas%report%rough_faces = gas%report%rough_faces + first%rough_faces
      end if
    end if
    gas%outcome = it%outcome
    gas%q = it%u
    call conclude_euler(gas, 'lopweno_euler_fd_flux', report, status, message)
  contains
    recursive subroutine invoke(chosen)
      type(c_ptr), value :: chosen
      it%status = library_call(it%scheme, gas%euler, narrow(it%u%rank - 1), c_loc(it%u%shape(2)), &
        narrow(it%axis - 2), it%ends, variables_of(it%u), it%u%first, c_loc(it%u%strides), &
        it%metrics%first, c_loc(it%metrics%strides), least_speeds, it%up%first, it%down%first, &
        c_loc(it%up%strides), chosen, c_loc(it%chosen%strides), it%out(1)%first, &
        c_loc(it%out(1)%strides), gas%report)
    end subroutine invoke
  end subroutine find_fd_flux

  ! These are named for the rank of the grid. A call without chosen goes to the one for logicals.
  recursive subroutine fd_flux_by_logicals_f64_1(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:)
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional, dimension(:, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_1(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f64_1

  recursive subroutine fd_flux_by_integers_f64_1(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:)
    real(c_double), intent(in), target :: q(:, :)
    real(c_double), intent(inout), target :: flux(:, :)
    real(c_double), intent(in), target, optional, dimension(:, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_1(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f64_1

  recursive subroutine fd_flux_by_logicals_f64_2(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:, :)
    real(c_double), intent(in), target :: q(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_2(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f64_2

  recursive subroutine fd_flux_by_integers_f64_2(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:, :)
    real(c_double), intent(in), target :: q(:, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_2(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f64_2

  recursive subroutine fd_flux_by_logicals_f64_3(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:, :, :)
    real(c_double), intent(in), target :: q(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_3(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f64_3

  recursive subroutine fd_flux_by_integers_f64_3(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:, :, :)
    real(c_double), intent(in), target :: q(:, :, :, :)
    real(c_double), intent(inout), target :: flux(:, :, :, :)
    real(c_double), intent(in), target, optional, dimension(:, :, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_3(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f64, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f64_3

  recursive subroutine fd_flux_by_logicals_f32_1(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:)
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional, dimension(:, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_1(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f32_1

  recursive subroutine fd_flux_by_integers_f32_1(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:)
    real(c_float), intent(in), target :: q(:, :)
    real(c_float), intent(inout), target :: flux(:, :)
    real(c_float), intent(in), target, optional, dimension(:, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_1(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f32_1

  recursive subroutine fd_flux_by_logicals_f32_2(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:, :)
    real(c_float), intent(in), target :: q(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_2(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f32_2

  recursive subroutine fd_flux_by_integers_f32_2(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:, :)
    real(c_float), intent(in), target :: q(:, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_2(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f32_2

  recursive subroutine fd_flux_by_logicals_f32_3(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    logical, intent(in), target, optional :: chosen(:, :, :)
    real(c_float), intent(in), target :: q(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    if (present(chosen)) call describe_logicals_3(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_logicals_f32_3

  recursive subroutine fd_flux_by_integers_f32_3(q, flux, axis, ends, metrics, chosen, least_speeds, &
      up, down, gamma, tolerance, positivity, scheme, variable_axis, report, status, message)
    integer, intent(in), target :: chosen(:, :, :)
    real(c_float), intent(in), target :: q(:, :, :, :)
    real(c_float), intent(inout), target :: flux(:, :, :, :)
    real(c_float), intent(in), target, optional, dimension(:, :, :, :) :: metrics, up, down
    real(c_double), intent(in), optional :: least_speeds(:)
    integer, intent(in), optional :: axis, ends, positivity, variable_axis
    real(c_double), intent(in), optional :: gamma, tolerance
    type(lopweno_scheme), intent(in), optional :: scheme
    type(lopweno_report), intent(inout), optional :: report
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(fd_call) :: it
    call describe(q, it%u)
    call describe(flux, it%out(1))
    if (present(metrics)) call describe(metrics, it%metrics)
    if (present(up)) call describe(up, it%up)
    if (present(down)) call describe(down, it%down)
    if (present(least_speeds)) call set_least_speeds(it, least_speeds)
    call describe_integers_3(chosen, it%chosen)
    call find_fd_flux(it, c_lopweno_euler_fd_flux_f32, axis, ends, gamma, tolerance, positivity, &
      scheme, variable_axis, report, status, message)
  end subroutine fd_flux_by_integers_f32_3

end module lopweno
