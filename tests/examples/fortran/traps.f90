! Under -ffpe-trap, no scheme on any backend traps, or changes the floating-point environment.
! With an argument, the program divides by zero itself, which shows that the traps are set.
program traps
  use, intrinsic :: ieee_arithmetic
  use checks
  use lopweno
  implicit none

  integer, parameter :: n = 37
  type(lopweno_scheme) :: scheme
  type(lopweno_grid) :: grid
  type(lopweno_euler) :: methods(4)
  type(ieee_round_type) :: rounding
  real(wp) :: u(n), minus(n - 5), plus(n - 5), weights(3, n - 5), q(4, n, 2)
  real(dp), volatile :: zero = 0
  logical :: halting(3), raised(3), is_gradual
  integer :: isa, kind, jump, method, status, runs

  if (command_argument_count() > 0) print *, 1 / zero
  grid = lopweno_grid(dimensions=2, cells=[n, 2, 1], spacing=1, boundary=LOPWENO_BOUNDARY_REFLECTING)
  methods = [lopweno_euler(), lopweno_euler(flux=LOPWENO_FLUX_HLLC), &
    lopweno_euler(form=LOPWENO_FORM_FD), &
    lopweno_euler(variables=LOPWENO_VARIABLES_COMPONENT, flux=LOPWENO_FLUX_LLF)]
  call ieee_set_rounding_mode(ieee_down)

  runs = 0
  do isa = LOPWENO_ISA_SCALAR, LOPWENO_ISA_AVX512
    do kind = LOPWENO_SCHEME_LINEAR, LOPWENO_SCHEME_LOP_NS
      scheme = lopweno_scheme(kind=kind, isa=isa)
      if (mod(kind, LOPWENO_LOP) == LOPWENO_SCHEME_Z_PLUS) scheme%lambda = 0.1_dp
      if (lopweno_isa(scheme, status) /= isa) cycle
      runs = runs + 1
      ! A constant line and a resting gas, and then a step in each.
      do jump = 0, 1
        u = 0
        u(19:) = real(jump, wp)
        call lopweno_reconstruct(u, minus, plus, scheme=scheme)
        call lopweno_weights(u, LOPWENO_SIDE_MINUS, weights, scheme=scheme)
        call expect(all(abs([minus, plus, weights]) < 2), 'finite states')
        do method = 1, size(methods)
          q = 0
          q(1, :, :) = spread(1 + u, 2, 2)
          q(4, :, :) = 2 * q(1, :, :)
          call lopweno_euler_advance(grid, 0.0_dp, 0.3_dp, q, scheme=scheme, euler=methods(method))
        end do
      end do
    end do
  end do
  call expect(runs >= 2 * 27, 'every scheme ran on the two backends that any CPU has')

  ! A state that is not valid gets its status, not a trap.
  q(1, 5, 1) = 0
  call lopweno_euler_step(grid, 0.1_dp, q, status=status)
  call expect(status == LOPWENO_ERR_NOT_POSITIVE, 'no density')

  call ieee_get_halting_mode(ieee_usual, halting)
  call ieee_get_flag(ieee_usual, raised)
  call ieee_get_rounding_mode(rounding)
  call ieee_get_underflow_mode(is_gradual)
  call expect(all(halting) .and. .not. any(raised), 'traps and flags are as they were')
  call expect(rounding == ieee_down .and. is_gradual, 'rounding and underflow are as they were')
end program traps
