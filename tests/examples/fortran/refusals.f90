! Bad arguments get a status and a message that names the cause, and nothing is written.
! With an argument, the program makes such a call without a status, and must not get past it.
program refusals
  use checks
  use lopweno
  implicit none

  real(wp) :: u(12), out(3, 12), q(3, 12), wide(4, 12), scratch(4)
  real(wp), allocatable :: long(:)
  type(lopweno_grid) :: grid, other
  type(lopweno_pool) :: pool
  character(len=200) :: message
  logical :: flags(6)
  integer :: status, number

  u = noise(12)
  q = spread([real(wp) :: 1, 0, 2], 2, 12)
  out = -1
  wide = 1
  grid = lopweno_grid(dimensions=1, cells=[12, 1, 1], spacing=0.1_dp, &
    boundary=LOPWENO_BOUNDARY_PERIODIC)
  if (command_argument_count() > 0) then
    q(1, 9) = -1
    call lopweno_euler_step(grid, 0.01_dp, q)
    stop
  end if

  call lopweno_reconstruct(u, out(1, :8), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'lopweno_reconstruct: minus must have the shape')
  call lopweno_reconstruct(u, out(1, :7), out(2, :6), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'plus must have the shape')
  call lopweno_reconstruct(u(:4), out(1, :0), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'at least 5 cells')
  call lopweno_reconstruct(u, status=status, message=message)
  call refused(LOPWENO_ERR_NULL_POINTER, 'neither minus nor plus')
  do number = 0, 3, 3
    call lopweno_reconstruct(q, out(:, :7), axis=number, status=status, message=message)
    call refused(LOPWENO_ERR_AXIS, 'from 1 to the rank')
  end do
  call lopweno_reconstruct(u, out(1, :7), scheme=lopweno_scheme(epsilon=-1), status=status, &
    message=message)
  call refused(LOPWENO_ERR_EPSILON, 'epsilon must be')
  number = lopweno_scheme_from_name('weno9', status, message)
  call refused(LOPWENO_ERR_UNKNOWN_SCHEME, 'weno9')
  number = lopweno_isa(lopweno_scheme(kind=number), status, message)
  call refused(LOPWENO_ERR_UNKNOWN_SCHEME, 'lopweno_isa: unknown scheme')

  call lopweno_weights(u, LOPWENO_SIDE_MINUS, out, status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'weights must have')
  call lopweno_weights(u, LOPWENO_SIDE_MINUS, out(:, :7), flags, status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'non_op must have')
  ! With 64-bit default integers, the low half of this number is LOPWENO_SIDE_MINUS.
  call lopweno_weights(u, -huge(1), out(:, :7), status=status, message=message)
  call refused(LOPWENO_ERR_SIDE, 'minus or plus')

  allocate (long(lopweno_stretched_len(100)), source=0.0_wp)
  call lopweno_stretched_coefficients(real(u(:5), dp), long, status, message)
  call refused(LOPWENO_ERR_SHAPE, 'at least 6 edges')
  call lopweno_reconstruct_stretched(long, u, out(1, :7), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'lopweno_stretched_len')

  call lopweno_euler_sweep(q, out, status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'flux must have')
  call lopweno_euler_sweep(q, out(:, :7), variable_axis=2, status=status, message=message)
  call refused(LOPWENO_ERR_VELOCITIES, '3, 4 or 5')
  call lopweno_euler_sweep(q, out(:, :7), axis=0, status=status, message=message)
  call refused(LOPWENO_ERR_AXIS, 'axis')

  call refuse_step(lopweno_grid(), LOPWENO_ERR_DIMENSIONS, 'grid%dimensions')
  other = grid
  other%ghosts = 3
  call refuse_step(other, LOPWENO_ERR_SHAPE, 'cells + 2 * ghosts')
  other = grid
  other%strides(1) = 4
  call refuse_step(other, LOPWENO_ERR_STRIDE, 'leave them 0')
  other = grid
  other%boundary = LOPWENO_BOUNDARY_HOST
  call refuse_step(other, LOPWENO_ERR_GHOSTS, '3 ghost layers')
  call lopweno_euler_step(grid, 0.01_dp, out, variable_axis=3, status=status, message=message)
  call refused(LOPWENO_ERR_AXIS, 'variable_axis')
  call lopweno_euler_step(grid, 0.01_dp, out, scratch=scratch, status=status, message=message)
  call refused(LOPWENO_ERR_SCRATCH, 'shorter')
  call lopweno_euler_step(grid, 0.01_dp, out, scratch=long(::2), status=status, message=message)
  call refused(LOPWENO_ERR_SCRATCH, 'contiguous')
  call lopweno_euler_step(grid, 0.01_dp, out, pool=pool, status=status, message=message)
  call refused(LOPWENO_ERR_POOL, 'not created')

  call lopweno_euler_stage(grid, 2, 0.01_dp, q, out, status=status, message=message)
  call refused(LOPWENO_ERR_STAGE, 'stage 2 needs base')
  call lopweno_euler_stage(grid, 2, 0.01_dp, q, out, wide(:3, :), status=status, message=message)
  call refused(LOPWENO_ERR_STRIDE, 'the strides of q')
  call lopweno_euler_stage(grid, 1, 0.01_dp, q, out(:, :11), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'the shape of q')
  call lopweno_euler_stage(grid, 1, 0.01_dp, q, out, rows=[0, 11], status=status, message=message)
  call refused(LOPWENO_ERR_ROWS, 'outside the grid')
  call lopweno_euler_rhs(grid, 0.01_dp, q, out(:, :11), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'or of its interior')
  call lopweno_euler_rhs(grid, 0.01_dp, q, out, rows=[1], status=status, message=message)
  call refused(LOPWENO_ERR_ROWS, '[first, last]')
  call lopweno_euler_rhs(grid, 0.01_dp, q, out, grid%spacing(:0), status=status, message=message)
  call refused(LOPWENO_ERR_SHAPE, 'a wave speed for each dimension')

  call lopweno_euler_step(grid, 0.01_dp, q, status=status, message=message)
  call expect(status == LOPWENO_OK .and. message == '', 'a success leaves the message alone')

contains

  subroutine refused(expected, cause)
    integer, intent(in) :: expected
    character(len=*), intent(in) :: cause
    call expect(status == expected .and. index(message, cause) > 0, cause // ' / ' // message)
    call expect(all(same(out, -1.0_wp)), 'nothing is written: ' // cause)
    message = ''
  end subroutine refused

  subroutine refuse_step(on, expected, cause)
    type(lopweno_grid), intent(in) :: on
    integer, intent(in) :: expected
    character(len=*), intent(in) :: cause
    call lopweno_euler_step(on, 0.01_dp, out, status=status, message=message)
    call refused(expected, cause)
  end subroutine refuse_step

end program refusals
