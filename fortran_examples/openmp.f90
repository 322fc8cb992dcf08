! Shares each stage among the host's own OpenMP threads, by ranges of rows.
!
! The result has the same bits as the serial step call, for any number of threads.
program openmp
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64
  use omp_lib
  use lopweno
  implicit none

  integer, parameter :: nx = 36, ny = 50, steps = 10
  real(dp), dimension(4, nx, ny), save :: q, first, second, serial
  real(dp), allocatable :: scratch(:, :)
  type(lopweno_grid) :: grid
  type(lopweno_report) :: report
  real(dp) :: speeds(2), dt
  integer :: i, j, step
  logical :: is_same

  ! A blast near one corner of a closed box.
  grid = lopweno_grid(dimensions=2, cells=[nx, ny, 1], spacing=1.0_dp / nx, &
    boundary=LOPWENO_BOUNDARY_REFLECTING)
  do concurrent(i=1:nx, j=1:ny)
    q(:, i, j) = [1.0_dp, 0.0_dp, 0.0_dp, 0.25_dp]
    if (hypot(i - 9.0_dp, j - 21.0_dp) < 10.5_dp) q(4, i, j) = 25
  end do
  serial = q

  allocate (scratch(lopweno_euler_stage_scratch(grid), 0:omp_get_max_threads() - 1))
  call lopweno_euler_wave_speeds(grid, q, report)
  speeds = report%wave_speeds(1:2)
  do step = 1, steps
    dt = lopweno_euler_time_step(grid, speeds)
    call stage(1, q, first)
    call stage(2, first, second, base=q)
    call stage(3, second, q)
  end do

  call lopweno_euler_wave_speeds(grid, serial, report)
  do step = 1, steps
    call lopweno_euler_step(grid, report%time_step, serial, report=report)
  end do

  is_same = all(transfer(q, [0_int64]) == transfer(serial, [0_int64]))
  print '(a, i0)', 'threads: ', omp_get_max_threads()
  print '(2a)', 'same bits as the serial step: ', trim(merge('yes', 'no ', is_same))
  if (.not. is_same) error stop 1

contains

  ! One stage on all threads. It finds the wave speeds of in, and leaves those of out.
  subroutine stage(number, in, out, base)
    integer, intent(in) :: number
    real(dp), intent(in) :: in(:, :, :)
    real(dp), intent(inout) :: out(:, :, :)
    real(dp), intent(in), optional :: base(:, :, :)
    type(lopweno_report) :: own
    real(dp) :: fastest(2)
    integer :: thread, threads
    fastest = 0
    !$omp parallel private(thread, threads) firstprivate(own) reduction(max: fastest)
    thread = omp_get_thread_num()
    threads = omp_get_num_threads()
    call lopweno_euler_stage(grid, number, dt, in, out, base, speeds, &
      rows=[ny * thread / threads + 1, ny * (thread + 1) / threads], &
      scratch=scratch(:, thread), report=own)
    fastest = own%wave_speeds(1:2)
    !$omp end parallel
    speeds = fastest
  end subroutine stage

end program openmp
