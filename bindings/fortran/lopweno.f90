! lopweno for Fortran 2008: fifth-order WENO reconstruction and Euler steps. MIT OR Apache-2.0.
!
!   cell     1     2     3     4     5     6     7        A line of n faces has n + 5 cells.
!         |-----|-----|-----|-----|-----|-----|-----|
!   face                    1     2
!                      minus|plus
!
! Compile this file with the compiler and flags of your own code, and link with -llopweno.
!
! - The lopweno_* procedures take arrays and sections of either precision, and use them where they
!   lie. Axes, rows and cells count from 1.
! - They end with the optional arguments status and message, which work like stat and errmsg of
!   ALLOCATE: without status, a failure is printed and stops the program.
! - The c_lopweno_* functions are those of lopweno.h, which documents them. They count from 0.
!
! Generated from lopweno.h and bindings/fortran/template, since Fortran 2008 needs a procedure for
! each precision and rank: run LOPWENO_BLESS=1 cargo test --release --test examples drifted.
module lopweno
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_float, c_int32_t, &
    c_int64_t, c_intptr_t, c_loc, c_null_char, c_null_ptr, c_ptr, c_size_t, c_sizeof
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private

  public :: lopweno_library_version, lopweno_status_message, lopweno_scheme_from_name
  public :: lopweno_isa, lopweno_isa_name, lopweno_pool_create, lopweno_pool_destroy
  public :: lopweno_stretched_len, lopweno_euler_time_step
  public :: lopweno_euler_sweep_scratch, lopweno_euler_stage_scratch, lopweno_euler_step_scratch

  integer, parameter, public :: LOPWENO_VERSION = 10000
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
  integer, parameter, public :: LOPWENO_ERR_NOT_FINITE = 100
  integer, parameter, public :: LOPWENO_ERR_NOT_POSITIVE = 101
  integer, parameter, public :: LOPWENO_ERR_STEP_TOO_LONG = 102
  integer, parameter, public :: LOPWENO_ERR_STEP_FAILED = 103
  integer, parameter, public :: LOPWENO_ERR_STEP_LIMIT = 104
  integer, parameter, public :: LOPWENO_ERR_STALLED = 105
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
  integer, parameter, public :: LOPWENO_ISA_SCALAR = 1
  integer, parameter, public :: LOPWENO_ISA_PORTABLE = 2
  integer, parameter, public :: LOPWENO_ISA_AVX2 = 3
  integer, parameter, public :: LOPWENO_ISA_AVX512 = 4
  integer, parameter, public :: LOPWENO_SIDE_MINUS = 1
  integer, parameter, public :: LOPWENO_SIDE_PLUS = 2
  integer, parameter, public :: LOPWENO_VARIABLES_CHARACTERISTIC = 1
  integer, parameter, public :: LOPWENO_VARIABLES_COMPONENT = 2
  integer, parameter, public :: LOPWENO_FLUX_GLF = 1
  integer, parameter, public :: LOPWENO_FLUX_LLF = 2
  integer, parameter, public :: LOPWENO_FLUX_HLLC = 3
  integer, parameter, public :: LOPWENO_FORM_FV = 1
  integer, parameter, public :: LOPWENO_FORM_FD = 2
  integer, parameter, public :: LOPWENO_POSITIVITY_ON = 1
  integer, parameter, public :: LOPWENO_POSITIVITY_OFF = 2
  integer, parameter, public :: LOPWENO_BOUNDARY_HOST = 0
  integer, parameter, public :: LOPWENO_BOUNDARY_PERIODIC = 1
  integer, parameter, public :: LOPWENO_BOUNDARY_TRANSMISSIVE = 2
  integer, parameter, public :: LOPWENO_BOUNDARY_REFLECTING = 3
  integer, parameter, public :: LOPWENO_BOUNDARY_FIXED = 4

  type, bind(c), public :: lopweno_scheme
    integer(c_int64_t) :: size = 48
    integer(c_int32_t) :: kind = 0
    integer(c_int32_t) :: isa = 0
    integer(c_int64_t) :: power = 0
    real(c_double) :: epsilon = 0
    real(c_double) :: threshold = 0
    real(c_double) :: lambda = 0
  end type lopweno_scheme

  type, bind(c), public :: lopweno_pool
    integer(c_int64_t) :: size = 24
    integer(c_int64_t) :: handle = 0
    integer(c_int64_t) :: check = 0
  end type lopweno_pool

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

  type, bind(c), public :: lopweno_euler
    integer(c_int64_t) :: size = 64
    integer(c_int32_t) :: variables = 0
    integer(c_int32_t) :: flux = 0
    integer(c_int32_t) :: form = 0
    integer(c_int32_t) :: positivity = 0
    real(c_double) :: gamma = 0
    real(c_double) :: cfl = 0
    real(c_double) :: gravity(3) = 0
  end type lopweno_euler

  type, bind(c), public :: lopweno_report
    integer(c_int64_t) :: size = 96
    integer(c_int64_t) :: cell(3) = 0
    integer(c_int64_t) :: limited_faces = 0
    integer(c_int64_t) :: steps = 0
    integer(c_int64_t) :: retries = 0
    real(c_double) :: time = 0
    real(c_double) :: time_step = 0
    real(c_double) :: wave_speeds(3) = 0
  end type lopweno_report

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

  public :: c_lopweno_stretched_len
  interface
    function c_lopweno_stretched_len(n_faces, len) bind(c, name='lopweno_stretched_len')
      import
      integer(c_int64_t), value :: n_faces
      integer(c_int64_t), intent(inout) :: len
      integer(c_int32_t) :: c_lopweno_stretched_len
    end function c_lopweno_stretched_len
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

  ! lopweno_reconstruct(u, [minus, plus, axis, scheme]): the states on the sides of the faces of
  ! every line along an axis, by default the first. The outputs are 5 shorter than u along it.
  public :: lopweno_reconstruct
  interface lopweno_reconstruct
    module procedure reconstruct_f64_1, reconstruct_f64_2, reconstruct_f64_3, reconstruct_f64_4, &
        reconstruct_f64_5, reconstruct_f64_6, reconstruct_f64_7, reconstruct_f32_1, &
        reconstruct_f32_2, reconstruct_f32_3, reconstruct_f32_4, reconstruct_f32_5, &
        reconstruct_f32_6, reconstruct_f32_7
  end interface lopweno_reconstruct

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

  ! lopweno_reconstruct_stretched(coefficients, u, [minus, plus, scheme]): one line of cell averages
  ! on a grid of unequal widths.
  public :: lopweno_reconstruct_stretched
  interface lopweno_reconstruct_stretched
    module procedure reconstruct_stretched_f64_1, reconstruct_stretched_f32_1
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

  integer, parameter :: MAX_RANK = 7, EXTRA_CELLS = 5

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

  ! Hands the outcome to the caller, or stops the program if a failure would go unseen.
  recursive subroutine conclude(it, name, status, message)
    type(outcome), intent(inout) :: it
    character(len=*), intent(in) :: name
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    if (present(status)) status = it%status
    if (is_ok(it)) return
    if (.not. allocated(it%cause)) it%cause = lopweno_status_message(int(it%status))
    if (present(message)) message = name // ': ' // it%cause
    if (present(status)) return
    write (error_unit, '(a)') name // ': ' // it%cause
    flush (error_unit)
    error stop 1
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
  recursive type(array) function array_f64_1(a) result(it)
    real(c_double), intent(in), target, optional :: a(:)
    integer :: axis, at(1)
    if (.not. present(a)) return
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_1

  recursive type(array) function array_f64_2(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :)
    integer :: axis, at(2)
    if (.not. present(a)) return
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_2

  recursive type(array) function array_f64_3(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :, :)
    integer :: axis, at(3)
    if (.not. present(a)) return
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_3

  recursive type(array) function array_f64_4(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :, :, :)
    integer :: axis, at(4)
    if (.not. present(a)) return
    it%rank = 4
    it%shape(:4) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4)))
    do axis = 1, 4
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_4

  recursive type(array) function array_f64_5(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :, :, :, :)
    integer :: axis, at(5)
    if (.not. present(a)) return
    it%rank = 5
    it%shape(:5) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5)))
    do axis = 1, 5
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_5

  recursive type(array) function array_f64_6(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :, :, :, :, :)
    integer :: axis, at(6)
    if (.not. present(a)) return
    it%rank = 6
    it%shape(:6) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6)))
    do axis = 1, 6
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_6

  recursive type(array) function array_f64_7(a) result(it)
    real(c_double), intent(in), target, optional :: a(:, :, :, :, :, :, :)
    integer :: axis, at(7)
    if (.not. present(a)) return
    it%rank = 7
    it%shape(:7) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7)))
    do axis = 1, 7
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7))), c_sizeof(0.0_c_double))
      at(axis) = 1
    end do
  end function array_f64_7

  recursive type(array) function array_f32_1(a) result(it)
    real(c_float), intent(in), target, optional :: a(:)
    integer :: axis, at(1)
    if (.not. present(a)) return
    it%rank = 1
    it%shape(:1) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1)))
    do axis = 1, 1
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_1

  recursive type(array) function array_f32_2(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :)
    integer :: axis, at(2)
    if (.not. present(a)) return
    it%rank = 2
    it%shape(:2) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2)))
    do axis = 1, 2
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_2

  recursive type(array) function array_f32_3(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :, :)
    integer :: axis, at(3)
    if (.not. present(a)) return
    it%rank = 3
    it%shape(:3) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3)))
    do axis = 1, 3
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_3

  recursive type(array) function array_f32_4(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :, :, :)
    integer :: axis, at(4)
    if (.not. present(a)) return
    it%rank = 4
    it%shape(:4) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4)))
    do axis = 1, 4
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_4

  recursive type(array) function array_f32_5(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :, :, :, :)
    integer :: axis, at(5)
    if (.not. present(a)) return
    it%rank = 5
    it%shape(:5) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5)))
    do axis = 1, 5
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_5

  recursive type(array) function array_f32_6(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :, :, :, :, :)
    integer :: axis, at(6)
    if (.not. present(a)) return
    it%rank = 6
    it%shape(:6) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6)))
    do axis = 1, 6
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_6

  recursive type(array) function array_f32_7(a) result(it)
    real(c_float), intent(in), target, optional :: a(:, :, :, :, :, :, :)
    integer :: axis, at(7)
    if (.not. present(a)) return
    it%rank = 7
    it%shape(:7) = shape(a, c_int64_t)
    if (any(it%shape == 0)) return
    at = 1
    it%first = c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7)))
    do axis = 1, 7
      if (it%shape(axis) == 1) cycle
      at(axis) = 2
      call measure(it, axis, c_loc(a(at(1), at(2), at(3), at(4), at(5), at(6), at(7))), c_sizeof(0.0_c_float))
      at(axis) = 1
    end do
  end function array_f32_7

  pure recursive subroutine measure(it, axis, second, element_bytes)
    type(array), intent(inout) :: it
    integer, intent(in) :: axis
    type(c_ptr), intent(in) :: second
    integer(c_size_t), intent(in) :: element_bytes
    integer(c_intptr_t) :: bytes
    bytes = transfer(second, 0_c_intptr_t) - transfer(it%first, 0_c_intptr_t)
    it%strides(axis) = bytes / element_bytes
    if (it%strides(axis) * element_bytes /= bytes) it%has_whole_strides = .false.
  end subroutine measure

  ! Requires that an array, if it is present, has a shape and strides that the library can follow.
  pure recursive subroutine require_shape(it, a, expected, cause)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: a
    integer(c_int64_t), intent(in) :: expected(MAX_RANK)
    character(len=*), intent(in) :: cause
    call require(it, a%rank == 0 .or. all(a%shape == expected), LOPWENO_ERR_SHAPE, cause)
    call require_whole_strides(it, a)
  end subroutine require_shape

  pure recursive subroutine require_whole_strides(it, a)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: a
    call require(it, a%has_whole_strides, LOPWENO_ERR_STRIDE, &
      'a stride is not a whole number of elements, as in an array of a packed derived type')
  end subroutine require_whole_strides

  ! The shape of the faces of an array of cells.
  pure recursive subroutine find_faces(it, cells, axis, faces)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: cells
    integer, intent(in) :: axis
    integer(c_int64_t), intent(out) :: faces(MAX_RANK)
    faces = cells%shape
    call require_whole_strides(it, cells)
    call require(it, 1 <= axis .and. axis <= cells%rank, LOPWENO_ERR_AXIS, &
      'the axis must be from 1 to the rank of the array')
    if (.not. is_ok(it)) return
    faces(axis) = faces(axis) - EXTRA_CELLS
    call require(it, faces(axis) >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 5 cells')
  end subroutine find_faces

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

  ! The library takes one set of strides for both outputs, so two that differ take a call each.
  pure recursive subroutine pair_outputs(it, minus, plus, faces, firsts, strides, calls)
    type(outcome), intent(inout) :: it
    type(array), intent(in) :: minus, plus
    integer(c_int64_t), intent(in) :: faces(MAX_RANK)
    type(c_ptr), intent(out) :: firsts(2, 2)
    integer(c_int64_t), intent(out) :: strides(MAX_RANK, 2)
    integer, intent(out) :: calls
    call require(it, minus%rank + plus%rank > 0, LOPWENO_ERR_NULL_POINTER, &
      'neither minus nor plus is present')
    call require_shape(it, minus, faces, 'minus must have the shape of u, less 5 along the axis')
    call require_shape(it, plus, faces, 'plus must have the shape of u, less 5 along the axis')
    calls = 1
    if (minus%rank > 0 .and. plus%rank > 0 .and. any(minus%strides /= plus%strides)) calls = 2
    firsts = c_null_ptr
    firsts(1, 1) = minus%first
    firsts(2, calls) = plus%first
    strides(:, 1) = merge(minus%strides, plus%strides, minus%rank > 0)
    strides(:, 2) = plus%strides
  end subroutine pair_outputs

  recursive subroutine reconstruct(routine, u, minus, plus, axis, scheme, status, message)
    procedure(c_lopweno_reconstruct_lines_f64) :: routine
    type(array), intent(in), target :: u
    type(array), intent(in) :: minus, plus
    integer, intent(in) :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(c_ptr) :: firsts(2, 2)
    integer(c_int64_t), target :: faces(MAX_RANK), strides(MAX_RANK, 2)
    integer :: calls, k
    call find_faces(it, u, axis, faces)
    call pair_outputs(it, minus, plus, faces, firsts, strides, calls)
    do k = 1, calls
      if (is_ok(it)) it%status = routine(scheme_or_default(scheme), narrow(u%rank), &
        c_loc(u%shape), narrow(axis - 1), u%first, c_loc(u%strides), firsts(1, k), firsts(2, k), &
        c_loc(strides(1, k)))
    end do
    call conclude(it, 'lopweno_reconstruct', status, message)
  end subroutine reconstruct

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

  recursive subroutine reconstruct_f64_1(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_1(u), array_f64_1(minus), &
      array_f64_1(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_1

  recursive subroutine reconstruct_f64_2(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :)
    real(c_double), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_2(u), array_f64_2(minus), &
      array_f64_2(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_2

  recursive subroutine reconstruct_f64_3(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_3(u), array_f64_3(minus), &
      array_f64_3(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_3

  recursive subroutine reconstruct_f64_4(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_4(u), array_f64_4(minus), &
      array_f64_4(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_4

  recursive subroutine reconstruct_f64_5(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_5(u), array_f64_5(minus), &
      array_f64_5(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_5

  recursive subroutine reconstruct_f64_6(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_6(u), array_f64_6(minus), &
      array_f64_6(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_6

  recursive subroutine reconstruct_f64_7(u, minus, plus, axis, scheme, status, message)
    real(c_double), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_double), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f64, array_f64_7(u), array_f64_7(minus), &
      array_f64_7(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f64_7

  recursive subroutine reconstruct_f32_1(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional :: minus(:), plus(:)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_1(u), array_f32_1(minus), &
      array_f32_1(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_1

  recursive subroutine reconstruct_f32_2(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :)
    real(c_float), intent(inout), target, optional :: minus(:, :), plus(:, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_2(u), array_f32_2(minus), &
      array_f32_2(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_2

  recursive subroutine reconstruct_f32_3(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :), plus(:, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_3(u), array_f32_3(minus), &
      array_f32_3(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_3

  recursive subroutine reconstruct_f32_4(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :), plus(:, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_4(u), array_f32_4(minus), &
      array_f32_4(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_4

  recursive subroutine reconstruct_f32_5(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :), plus(:, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_5(u), array_f32_5(minus), &
      array_f32_5(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_5

  recursive subroutine reconstruct_f32_6(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :), plus(:, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_6(u), array_f32_6(minus), &
      array_f32_6(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_6

  recursive subroutine reconstruct_f32_7(u, minus, plus, axis, scheme, status, message)
    real(c_float), intent(in), target :: u(:, :, :, :, :, :, :)
    real(c_float), intent(inout), target, optional :: minus(:, :, :, :, :, :, :), plus(:, :, :, :, :, :, :)
    integer, intent(in), optional :: axis
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    call reconstruct(c_lopweno_reconstruct_lines_f32, array_f32_7(u), array_f32_7(minus), &
      array_f32_7(plus), given_or(axis, 1), scheme, status, message)
  end subroutine reconstruct_f32_7

  recursive subroutine weights_f64_1(u, side, weights, non_op, scheme, status, message)
    real(c_double), intent(in), target :: u(:)
    integer, intent(in) :: side
    real(c_double), intent(inout), target, contiguous, optional :: weights(:, :)
    logical, intent(inout), optional :: non_op(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: cells, out
    integer(c_int64_t) :: faces(MAX_RANK)
    integer(c_int32_t), allocatable, target :: flags(:)
    type(c_ptr) :: first_flag
    cells = array_f64_1(u)
    out = array_f64_2(weights)
    call find_faces(it, cells, 1, faces)
    call require_shape(it, out, [3_c_int64_t, faces(:MAX_RANK - 1)], &
      'weights must have the shape (3, size(u) - 5)')
    first_flag = c_null_ptr
    if (present(non_op)) then
      call require(it, size(non_op, kind=c_int64_t) == faces(1), LOPWENO_ERR_SHAPE, &
        'non_op must have size(u) - 5 elements')
      allocate (flags(0:size(non_op, kind=c_int64_t)))
      first_flag = c_loc(flags)
    end if
    if (is_ok(it)) it%status = c_lopweno_weights_f64(scheme_or_default(scheme), narrow(side), &
      faces(1), cells%first, cells%strides(1), out%first, first_flag)
    if (is_ok(it) .and. allocated(flags)) non_op = flags(:faces(1) - 1) /= 0
    call conclude(it, 'lopweno_weights', status, message)
  end subroutine weights_f64_1

  recursive subroutine stretched_coefficients_f64_1(edges, coefficients, status, message)
    real(c_double), intent(in), target :: edges(:)
    real(c_double), intent(inout), target, contiguous :: coefficients(:)
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: x, out
    integer(c_int64_t) :: n_faces
    x = array_f64_1(edges)
    out = array_f64_1(coefficients)
    n_faces = x%shape(1) - EXTRA_CELLS - 1
    call require_whole_strides(it, x)
    call require(it, n_faces >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 6 edges')
    call require_coefficients(it, out, n_faces)
    if (is_ok(it)) it%status = c_lopweno_stretched_coefficients_f64(n_faces, x%first, &
      x%strides(1), out%first, out%shape(1))
    call conclude(it, 'lopweno_stretched_coefficients', status, message)
  end subroutine stretched_coefficients_f64_1

  recursive subroutine reconstruct_stretched_f64_1(coefficients, u, minus, plus, scheme, status, &
      message)
    real(c_double), intent(in), target, contiguous :: coefficients(:)
    real(c_double), intent(in), target :: u(:)
    real(c_double), intent(inout), target, optional :: minus(:), plus(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: grid, cells
    type(c_ptr) :: firsts(2, 2)
    integer(c_int64_t) :: faces(MAX_RANK), strides(MAX_RANK, 2)
    integer :: calls, k
    grid = array_f64_1(coefficients)
    cells = array_f64_1(u)
    call find_faces(it, cells, 1, faces)
    call require_coefficients(it, grid, faces(1))
    call pair_outputs(it, array_f64_1(minus), array_f64_1(plus), faces, firsts, strides, calls)
    do k = 1, calls
      if (is_ok(it)) it%status = c_lopweno_reconstruct_stretched_f64(scheme_or_default(scheme), &
        faces(1), grid%first, grid%shape(1), cells%first, cells%strides(1), firsts(1, k), &
        firsts(2, k), strides(1, k))
    end do
    call conclude(it, 'lopweno_reconstruct_stretched', status, message)
  end subroutine reconstruct_stretched_f64_1

  recursive subroutine weights_f32_1(u, side, weights, non_op, scheme, status, message)
    real(c_float), intent(in), target :: u(:)
    integer, intent(in) :: side
    real(c_float), intent(inout), target, contiguous, optional :: weights(:, :)
    logical, intent(inout), optional :: non_op(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: cells, out
    integer(c_int64_t) :: faces(MAX_RANK)
    integer(c_int32_t), allocatable, target :: flags(:)
    type(c_ptr) :: first_flag
    cells = array_f32_1(u)
    out = array_f32_2(weights)
    call find_faces(it, cells, 1, faces)
    call require_shape(it, out, [3_c_int64_t, faces(:MAX_RANK - 1)], &
      'weights must have the shape (3, size(u) - 5)')
    first_flag = c_null_ptr
    if (present(non_op)) then
      call require(it, size(non_op, kind=c_int64_t) == faces(1), LOPWENO_ERR_SHAPE, &
        'non_op must have size(u) - 5 elements')
      allocate (flags(0:size(non_op, kind=c_int64_t)))
      first_flag = c_loc(flags)
    end if
    if (is_ok(it)) it%status = c_lopweno_weights_f32(scheme_or_default(scheme), narrow(side), &
      faces(1), cells%first, cells%strides(1), out%first, first_flag)
    if (is_ok(it) .and. allocated(flags)) non_op = flags(:faces(1) - 1) /= 0
    call conclude(it, 'lopweno_weights', status, message)
  end subroutine weights_f32_1

  recursive subroutine stretched_coefficients_f32_1(edges, coefficients, status, message)
    real(c_double), intent(in), target :: edges(:)
    real(c_float), intent(inout), target, contiguous :: coefficients(:)
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: x, out
    integer(c_int64_t) :: n_faces
    x = array_f64_1(edges)
    out = array_f32_1(coefficients)
    n_faces = x%shape(1) - EXTRA_CELLS - 1
    call require_whole_strides(it, x)
    call require(it, n_faces >= 0, LOPWENO_ERR_SHAPE, 'a line has at least 6 edges')
    call require_coefficients(it, out, n_faces)
    if (is_ok(it)) it%status = c_lopweno_stretched_coefficients_f32(n_faces, x%first, &
      x%strides(1), out%first, out%shape(1))
    call conclude(it, 'lopweno_stretched_coefficients', status, message)
  end subroutine stretched_coefficients_f32_1

  recursive subroutine reconstruct_stretched_f32_1(coefficients, u, minus, plus, scheme, status, &
      message)
    real(c_float), intent(in), target, contiguous :: coefficients(:)
    real(c_float), intent(in), target :: u(:)
    real(c_float), intent(inout), target, optional :: minus(:), plus(:)
    type(lopweno_scheme), intent(in), optional :: scheme
    integer, intent(out), optional :: status
    character(len=*), intent(inout), optional :: message
    type(outcome) :: it
    type(array) :: grid, cells
    type(c_ptr) :: firsts(2, 2)
    integer(c_int64_t) :: faces(MAX_RANK), strides(MAX_RANK, 2)
    integer :: calls, k
    grid = array_f32_1(coefficients)
    cells = array_f32_1(u)
    call find_faces(it, cells, 1, faces)
    call require_coefficients(it, grid, faces(1))
    call pair_outputs(it, array_f32_1(minus), array_f32_1(plus), faces, firsts, strides, calls)
    do k = 1, calls
      if (is_ok(it)) it%status = c_lopweno_reconstruct_stretched_f32(scheme_or_default(scheme), &
        faces(1), grid%first, grid%shape(1), cells%first, cells%strides(1), firsts(1, k), &
        firsts(2, k), strides(1, k))
    end do
    call conclude(it, 'lopweno_reconstruct_stretched', status, message)
  end subroutine reconstruct_stretched_f32_1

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

  ! Moves the axis of the variables to the front.
  pure recursive subroutine put_variables_first(it, a, variable_axis)
    type(outcome), intent(inout) :: it
    type(array), intent(inout) :: a
    integer, intent(in), optional :: variable_axis
    integer :: m
    m = given_or(variable_axis, 1)
    call require(it, 1 <= m .and. m <= a%rank, LOPWENO_ERR_AXIS, &
      'variable_axis must be from 1 to the rank of q')
    if (.not. is_ok(it) .or. m == 1) return
    a%shape(:m) = [a%shape(m), a%shape(:m - 1)]
    a%strides(:m) = [a%strides(m), a%strides(:m - 1)]
  end subroutine put_variables_first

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
    call require(it%outcome, grid%dimensions == n, LOPWENO_ERR_DIMENSIONS, &
      'grid%dimensions must be the rank of q, less 1')
    call put_variables_first(it%outcome, ordered, variable_axis)
    expected = state_shape(grid, n, grid%ghosts)
    call require_shape(it%outcome, ordered, expected, 'q must have velocities + 2 elements along &
      &variable_axis, and cells + 2 * ghosts along its other axes')
    if (grid%variable_stride /= 0 .or. any(grid%strides(:n) /= 0)) then
      call require(it%outcome, all([grid%variable_stride, grid%strides(:n)] == &
        ordered%strides(:n + 1) .or. ordered%shape(:n + 1) == 1), LOPWENO_ERR_STRIDE, &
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
    if (out%rank > 0) it%out = out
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
    it%out%first = transfer(transfer(out%first, 0_c_intptr_t) + int(bytes, c_intptr_t), out%first)
  end subroutine set_rhs

  recursive subroutine set_wave_speeds(it, wave_speeds)
    type(euler_call), intent(inout), target :: it
    real(c_double), intent(in), optional :: wave_speeds(:)
    if (.not. present(wave_speeds)) return
    call require(it%outcome, it%grid%dimensions <= size(wave_speeds) .and. size(wave_speeds) <= 3, &
      LOPWENO_ERR_SHAPE, 'there must be a wave speed for each dimension, and at most 3')
    if (.not. is_ok(it%outcome)) return
    it%speeds(:size(wave_speeds)) = wave_speeds
    it%wave_speeds = c_loc(it%speeds)
  end subroutine set_wave_speeds

  pure recursive subroutine set_rows(it, rows)
    type(euler_call), intent(inout) :: it
    integer, intent(in), optional :: rows(:)
    it%row_end = it%grid%cells(it%q%rank - 1)
    if (.not. present(rows)) return
    call require(it%outcome, size(rows) == 2, LOPWENO_ERR_ROWS, 'rows must be [first, last]')
    if (.not. is_ok(it%outcome)) return
    it%row_begin = rows(1) - 1_c_int64_t
    it%row_end = rows(2)
  end subroutine set_rows

  ! Takes the caller's scratch, or else allocates what a query asks for: by default, a sweep's.
  recursive subroutine set_scratch(it, scratch, element_bytes, query)
    type(euler_call), intent(inout), target :: it
    type(array), intent(in) :: scratch
    integer(c_size_t), intent(in) :: element_bytes
    procedure(c_lopweno_euler_step_scratch), optional :: query
    integer :: failure
    it%scratch = scratch
    call require(it%outcome, scratch%shape(1) < 2 .or. scratch%strides(1) == 1, &
      LOPWENO_ERR_SCRATCH, 'the scratch must be contiguous')
    if (scratch%rank > 0 .or. .not. is_ok(it%outcome)) return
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
        LOPWENO_ERR_STEP_FAILED)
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
    call find_faces(it%outcome, it%q, 2, faces)
    call require_shape(it%outcome, it%out, faces, 'flux must have the shape of q, less 5 cells')
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double))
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
    call find_faces(it%outcome, it%q, 2, faces)
    call require_shape(it%outcome, it%out, faces, 'flux must have the shape of q, less 5 cells')
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_2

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
    start = array_f64_2(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f64_2(out))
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
    call set_out(it, array_f64_2(out))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_3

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
    start = array_f64_3(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f64_3(out))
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
    call set_out(it, array_f64_3(out))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f64(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f64_4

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
    start = array_f64_4(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f64_1(scratch), c_sizeof(0.0_c_double), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f64_4(out))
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
    call set_out(it, array_f64_4(out))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_2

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
    start = array_f32_2(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f32_2(out))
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
    call set_out(it, array_f32_2(out))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_3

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
    start = array_f32_3(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f32_3(out))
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
    call set_out(it, array_f32_3(out))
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
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_rhs_f32(it%scheme, it%euler, it%grid, &
      it%pool, dt, it%wave_speeds, it%row_begin, it%row_end, it%q%first, it%out%first, &
      c_loc(it%out%strides), it%scratch%first, it%scratch%shape(1), it%report)
    call conclude_euler(it, 'lopweno_euler_rhs', report, status, message)
  end subroutine euler_rhs_f32_4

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
    start = array_f32_4(base)
    if (stage == 3 .and. .not. present(base)) start = it%out
    call require_like_q(it, start)
    call require(it%outcome, stage /= 2 .or. present(base), LOPWENO_ERR_STAGE, 'stage 2 needs base')
    call set_wave_speeds(it, wave_speeds)
    call set_rows(it, rows)
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_stage_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_scratch(it, array_f32_1(scratch), c_sizeof(0.0_c_float), c_lopweno_euler_step_scratch)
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
    call set_out(it, array_f32_4(out))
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
    call set_out(it, array_f32_4(out))
    if (is_ok(it%outcome)) it%status = c_lopweno_euler_to_primitive_f32(it%euler, it%grid, &
      it%q%first, it%out%first, it%report)
    call conclude_euler(it, 'lopweno_euler_to_primitive', report, status, message)
  end subroutine euler_to_primitive_f32_4

end module lopweno
