! Solves Sod's shock tube with the step call, and prints the error against the exact solution.
program sod
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use lopweno
  implicit none

  integer, parameter :: n = 300
  real(dp), parameter :: dx = 1.0_dp / n, end_time = 0.25_dp, gamma = 1.4_dp
  real(dp), parameter :: rho_left = 1, p_left = 1, rho_right = 0.125_dp, p_right = 0.1_dp
  type(lopweno_euler) :: euler
  type(lopweno_grid) :: grid
  type(lopweno_report) :: report
  real(dp) :: q(3, n), time_left, dt, error
  real(dp), allocatable :: scratch(:)
  integer :: i, steps

  euler = lopweno_euler(gamma=gamma)
  ! The library applies these boundaries itself, so the array needs no ghost cells.
  grid = lopweno_grid(dimensions=1, cells=[n, 1, 1], spacing=dx, &
    boundary=LOPWENO_BOUNDARY_TRANSMISSIVE)

  do i = 1, n
    q(:, i) = merge([rho_left, 0.0_dp, p_left], [rho_right, 0.0_dp, p_right], i <= n / 2)
  end do
  ! No call here asks for a status, so a failure would stop the program with a message.
  call lopweno_euler_to_conserved(grid, q, euler=euler)
  allocate (scratch(lopweno_euler_step_scratch(grid)))

  ! Each report has the time step for the next call.
  call lopweno_euler_wave_speeds(grid, q, report, euler=euler)
  time_left = end_time
  steps = 0
  do while (time_left > 0)
    dt = min(report%time_step, time_left)
    call lopweno_euler_step(grid, dt, q, euler=euler, scratch=scratch, report=report)
    time_left = time_left - dt
    steps = steps + 1
  end do

  error = sum(abs(q(1, :) - exact_density([(((i - 0.5_dp) * dx - 0.5_dp) / end_time, i = 1, n)]))) * dx
  print '(a, i0)', 'steps: ', steps
  print '(a, es9.3)', 'L1 error of density: ', error
  if (.not. error < 2.3e-3_dp) error stop 1

contains

  ! The exact density where (x - 1/2) / t is the given speed.
  elemental real(dp) function exact_density(speed)
    real(dp), intent(in) :: speed
    real(dp), parameter :: c = sqrt(gamma * p_left / rho_left), mu = (gamma - 1) / (gamma + 1)
    real(dp) :: low, high, p, u, in_fan, shocked
    integer :: k
    ! Bisect for the pressure p at which the fan and the shock give the gas one velocity u.
    low = p_right
    high = p_left
    do k = 1, 60
      p = (low + high) / 2
      u = 2 * c / (gamma - 1) * (1 - (p / p_left)**((gamma - 1) / (2 * gamma)))
      if (u > (p - p_right) * sqrt((1 - mu) / (rho_right * (p + mu * p_right)))) then
        low = p
      else
        high = p
      end if
    end do
    if (speed < u) then
      in_fan = min(max((1 - mu) * (c + speed), 0.0_dp), u)
      exact_density = rho_left * (1 - (gamma - 1) * in_fan / (2 * c))**(2 / (gamma - 1))
    else
      shocked = rho_right * (p + mu * p_right) / (p_right + mu * p)
      exact_density = merge(shocked, rho_right, speed < u * shocked / (shocked - rho_right))
    end if
  end function exact_density

end program sod
