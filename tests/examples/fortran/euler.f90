! The Euler calls: every layout must give what the raw interface gives for a dense array.
program euler_calls
  use checks
  use lopweno
  implicit none

  integer, parameter :: nx = 7, ny = 5
  real(dp), parameter :: dt = 0.004_dp
  type(lopweno_scheme), parameter :: scheme = lopweno_scheme(kind=LOPWENO_SCHEME_LOP_ZETA81)
  type(lopweno_euler), parameter :: gas = lopweno_euler(gamma=1.6_dp, cfl=0.4_dp)
  type(lopweno_grid) :: grid
  real(wp) :: start(4, nx, ny), stepped(4, nx, ny)

  grid = lopweno_grid(dimensions=2, cells=[nx, ny, 1], spacing=[0.1_dp, 0.2_dp, 0.0_dp], &
    boundary=LOPWENO_BOUNDARY_REFLECTING)
  grid%boundary(3) = LOPWENO_BOUNDARY_FIXED
  grid%fixed(:, 3) = [1, 2, 1, 0, 3]
  call conversions()
  stepped = start
  call raw_step(grid, stepped)

  call layouts()
  call stages()
  call fluxes()
  call other_dimensions()
  call advance_and_fail()

contains

  recursive subroutine raw_step(on, q)
    type(lopweno_grid), intent(in) :: on
    real(wp), intent(inout), target :: q(*)
    real(wp), allocatable, target :: scratch(:)
    type(lopweno_report) :: report
    allocate (scratch(lopweno_euler_step_scratch(on)))
    call expect(RAW(c_lopweno_euler_step)(scheme, gas, on, c_null_ptr, dt, c_loc(q), c_loc(scratch), &
      size(scratch, kind=c_int64_t), report) == LOPWENO_OK, 'raw step')
  end subroutine raw_step

  subroutine conversions()
    real(wp) :: w(4, nx, ny), back(4, nx, ny)
    w = reshape(noise(size(w)), shape(w))
    call lopweno_euler_to_conserved(grid, w, start, gas)
    call expect(all(abs((w(4, :, :) / 0.6_wp + w(1, :, :) * sum(w(2:3, :, :)**2, 1) / 2) &
      / start(4, :, :) - 1) < 10 * epsilon(w)), 'total energy')
    back = start
    call lopweno_euler_to_primitive(grid, back, euler=gas)
    call expect(all(abs(back - w) < 100 * epsilon(w)), 'back to primitive, in place')
  end subroutine conversions

  subroutine layouts()
    real(wp) :: planes(nx, ny, 4), rows(nx, 4, ny), big(6, -2:2 * nx + 3, -3:ny + 4)
    type(lopweno_grid) :: with_ghosts
    type(lopweno_pool) :: pool
    planes = reshape(start, shape(planes), order=[3, 1, 2])
    call lopweno_pool_create(2, pool)
    call expect(lopweno_euler_step_scratch(grid, pool) > lopweno_euler_step_scratch(grid), 'pool')
    call lopweno_euler_step(grid, dt, planes, scheme, gas, pool, variable_axis=3)
    call lopweno_pool_destroy(pool)
    call expect(all(same(planes, reshape(stepped, shape(planes), order=[3, 1, 2]))), 'q(i, j, m)')

    rows = reshape(start, shape(rows), order=[2, 1, 3])
    call lopweno_euler_step(grid, dt, rows, scheme, gas, variable_axis=2)
    call expect(all(same(rows, reshape(stepped, shape(rows), order=[2, 1, 3]))), 'q(i, m, j)')

    big = -1
    big(5:2:-1, 2:2 * nx:2, ny:1:-1) = start
    with_ghosts = grid
    with_ghosts%ghosts = [1, 4, 0]
    call lopweno_euler_step(with_ghosts, dt, big(5:2:-1, 0:2 * nx + 2:2, ny + 4:-3:-1), scheme, gas)
    call expect(all(same(big(5:2:-1, 2:2 * nx:2, ny:1:-1), stepped)), 'a reversed, strided section')
    call expect(count(.not. same(big, -1.0_wp)) == size(start), 'the elements around it')
  end subroutine layouts

  subroutine stages()
    real(wp), dimension(4, nx, ny) :: q, first, second, change
    real(wp), allocatable :: scratch(:)
    type(lopweno_report) :: report
    allocate (scratch(lopweno_euler_stage_scratch(grid)))
    call lopweno_euler_wave_speeds(grid, start, report, scheme, gas)
    call expect(abs(lopweno_euler_time_step(grid, report%wave_speeds, gas) &
      * sum(report%wave_speeds(:2) / [0.1_dp, 0.2_dp]) - 0.4_dp) < 1e-15_dp, 'time step')

    first = -1
    call lopweno_euler_stage(grid, 1, dt, start, first, rows=[2, 4], scheme=scheme, euler=gas)
    call expect(all(all(same(first(1, :, :), -1.0_wp), 1) .eqv. [1, 0, 0, 0, 1] == 1), 'rows 2 to 4')
    call lopweno_euler_stage(grid, 1, dt, start, first, scheme=scheme, euler=gas, scratch=scratch)
    call lopweno_euler_stage(grid, 2, dt, first, second, start, scheme=scheme, euler=gas)
    q = start
    call lopweno_euler_stage(grid, 3, dt, second, q, scheme=scheme, euler=gas)
    call expect(all(same(q, stepped)), 'three stages, the last over its base')
    call lopweno_euler_stage(grid, 3, dt, second, q, start, scheme=scheme, euler=gas)
    call expect(all(same(q, stepped)), 'the last stage beside its base')

    call lopweno_euler_rhs(grid, dt, start, change, report%wave_speeds(:2), scheme=scheme, euler=gas)
    call expect(all(abs(start + dt * change - first) < 50 * epsilon(q)), 'the right-hand side')
    call rhs_layouts(change)
  end subroutine stages

  subroutine rhs_layouts(change)
    real(wp), intent(in) :: change(4, nx, ny)
    real(wp) :: q(-1:nx + 2, 0:ny + 1, 4), bare(nx, ny, 4), out(-1:nx + 2, 0:ny + 1, 8)
    type(lopweno_grid) :: with_ghosts
    with_ghosts = grid
    with_ghosts%ghosts = [2, 1, 0]
    q(1:nx, 1:ny, :) = reshape(start, shape(bare), order=[3, 1, 2])
    call lopweno_euler_rhs(with_ghosts, dt, q, bare, scheme=scheme, euler=gas, variable_axis=3)
    call expect(all(same(bare, reshape(change, shape(bare), order=[3, 1, 2]))), 'out without ghosts')
    out = -1
    call lopweno_euler_rhs(with_ghosts, dt, q, out(nx + 2:-1:-1, :, ::2), scheme=scheme, euler=gas, &
      variable_axis=3)
    call expect(all(same(out(nx:1:-1, 1:ny, ::2), bare)), 'out with ghosts and its own strides')
    call expect(count(.not. same(out, -1.0_wp)) == size(bare), 'the elements around it')
  end subroutine rhs_layouts

  ! A uniform gas has its physical flux, and a line's fluxes do not depend on its layout.
  subroutine fluxes()
    real(wp) :: q(4, 7), flux(4, 2), transposed(2, 4), other(4, 2)
    real(wp), allocatable :: scratch(:)
    type(lopweno_report) :: report
    q = spread([real(wp) :: 1, 2, 3, 9], 2, 7)
    allocate (scratch(lopweno_euler_sweep_scratch()))
    call lopweno_euler_sweep(q, flux, axis=2, scratch=scratch, report=report)
    call expect(all(abs(flux - spread([3, 6, 10, 30], 2, 2)) < 200 * epsilon(q)), 'flux along y')
    call expect(abs(report%wave_speeds(2) - 3 - sqrt(1.4_dp)) < 20 * epsilon(q), 'its wave speed')

    call lopweno_euler_sweep(start(:, :, 2), flux, report=report)
    call lopweno_euler_sweep(transpose(start(:, :, 2)), transposed, variable_axis=2, &
      wave_speed=report%wave_speeds(1))
    call expect(all(same(transpose(transposed), flux)), 'q(i, m)')
    call lopweno_euler_sweep(start(:, :, 2), other, wave_speed=50.0_dp)
    call expect(.not. all(same(other, flux)), 'a given wave speed')
    call lopweno_euler_sweep(start(:, :, 2), other, dt_over_dx=100.0_dp, report=report)
    call expect(report%limited_faces > 0, 'the limiter is given dt / dx')
  end subroutine fluxes

  subroutine other_dimensions()
    real(wp) :: line(4, nx), column(nx, 4), cube(5, 3, 1, 6), planes(3, 1, 6, 5)
    type(lopweno_grid) :: on
    on = lopweno_grid(dimensions=1, velocities=2, cells=[nx, 1, 1], spacing=0.1_dp, &
      boundary=LOPWENO_BOUNDARY_PERIODIC)
    line = start(:, :, 1)
    column = transpose(line)
    call raw_step(on, line)
    call lopweno_euler_step(on, dt, column, scheme, gas, variable_axis=2)
    call expect(all(same(transpose(column), line)), '1D with two velocities')

    on = lopweno_grid(dimensions=3, cells=[3, 1, 6], spacing=0.1_dp, boundary=on%boundary)
    cube = reshape(noise(size(cube)), shape(cube))
    call lopweno_euler_to_conserved(on, cube)
    planes = reshape(cube, shape(planes), order=[4, 1, 2, 3])
    call raw_step(on, cube)
    call lopweno_euler_step(on, dt, planes, scheme, gas, variable_axis=4)
    call expect(all(same(planes, reshape(cube, shape(planes), order=[4, 1, 2, 3]))), '3D')
  end subroutine other_dimensions

  subroutine advance_and_fail()
    real(wp) :: q(4, nx, ny), whole(4, nx, ny)
    type(lopweno_report) :: report
    character(len=200) :: message
    integer :: status
    whole = start
    call lopweno_euler_advance(grid, 1.0_dp, 1.1_dp, whole, scheme=scheme, euler=gas)
    q = start
    call lopweno_euler_advance(grid, 1.0_dp, 1.1_dp, q, 2, scheme, gas, report=report, status=status)
    call expect(status == LOPWENO_ERR_STEP_LIMIT .and. report%steps == 2, 'the limit on steps')
    call expect(all(report%cell == 0), 'no cell is at fault')
    call lopweno_euler_advance(grid, report%time, 1.1_dp, q, scheme=scheme, euler=gas, report=report)
    call expect(all(same(q, whole)), 'an advance in two parts')

    q(4, 6, 2) = -1
    whole = q
    call lopweno_euler_step(grid, dt, q, report=report, status=status, message=message)
    call expect(status == LOPWENO_ERR_NOT_POSITIVE .and. all(same(q, whole)), 'a bad cell')
    call expect(all(report%cell == [6, 2, 0]), 'cells count from 1')
    call expect(message == 'lopweno_euler_step: cell (6, 2): ' // lopweno_status_message(status), &
      message)
    call lopweno_euler_sweep(q(:, :, 2), whole(:, 1:2, 1), report=report, status=status)
    call expect(all(report%cell == [6, 0, 0]), 'the bad cell of a line')
  end subroutine advance_and_fail

end program euler_calls
