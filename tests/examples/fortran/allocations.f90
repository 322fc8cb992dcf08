! Linked with --wrap=malloc, so that it sees whatever the module would allocate.
module counter
  use checks
  implicit none
  integer, volatile :: allocations = 0
  interface
    type(c_ptr) function real_malloc(bytes) bind(c, name='__real_malloc')
      import
      integer(c_size_t), value :: bytes
    end function real_malloc
  end interface
contains
  type(c_ptr) function counted_malloc(bytes) bind(c, name='__wrap_malloc')
    integer(c_size_t), value :: bytes
    allocations = allocations + 1
    counted_malloc = real_malloc(bytes)
  end function counted_malloc
end module counter

program allocations_of_calls
  use counter
  use lopweno
  implicit none
  real(wp) :: u(600, 3), a(600, 3), b(600, 3), matrix(1, 3, 3), weights(3, 595), scratch(200000)
  logical :: non_op(595), sensor(1190)
  integer :: flags(1190)
  type(lopweno_grid) :: grid
  type(lopweno_report) :: report

  u = reshape(noise(size(u)), shape(u))
  u(:, 3) = u(:, 3) + 5
  matrix = 1
  sensor = .true.
  flags = 1
  grid = lopweno_grid(dimensions=1, cells=[600, 1, 1], spacing=1, variable_stride=600, strides=[1, 0, 0])
  grid%boundary = LOPWENO_BOUNDARY_PERIODIC
  allocations = 0
  call lopweno_reconstruct(u, a(6:, :), b(6:, :))
  call lopweno_edges(u, a, b, ends=LOPWENO_ENDS_PERIODIC, mask=u)
  call lopweno_upwind_flux(u, b(6:, :), a(6:, :))
  call lopweno_derivative(u, 1.0_wp, a, b, ends=LOPWENO_ENDS_EXTEND)
  call lopweno_reconstruct_waves(u, matrix, matrix, a(6:, :), b(6:, :), axis=1)
  call lopweno_split_flux(u, u, a(6:, :), left=matrix, right=matrix, variable_axis=2)
  call lopweno_euler_split_flux(u, u, u, a(6:, :), variable_axis=2)
  call lopweno_reconstruct_waves_lines(u, matrix, matrix, a(6:, :), b(600:6:-1, :), u, u(6:, :), &
    variable_axis=2)
  call lopweno_euler_fd_flux(u, a(6:, :), metrics=u(:, 1:1), chosen=sensor(::2), &
    least_speeds=u(1, :), tolerance=0.01_dp, variable_axis=2, report=report)
  call lopweno_euler_fd_flux(u(600:1:-1, :), a(6:, :), chosen=flags(1190:1:-2), up=u, down=u, &
    variable_axis=2)
  call lopweno_weights(u(:, 1), LOPWENO_SIDE_MINUS, weights, non_op)
  call lopweno_euler_wave_speeds(grid, u, report, variable_axis=2)
  call lopweno_euler_rhs(grid, 0.0_dp, u, a, scratch=scratch, variable_axis=2)
  call lopweno_euler_step(grid, report%time_step, u, scratch=scratch, variable_axis=2)
  call expect(allocations == 0, 'no call allocates')
  call lopweno_euler_step(grid, 0.0_dp, u, variable_axis=2)
  call expect(allocations > 0, 'but a step without scratch does')
end program allocations_of_calls
