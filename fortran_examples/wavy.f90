! A stream of gas on a wavy periodic grid, by finite differences. The host keeps its metrics and its time
! stepping, and the library finds the fluxes at the faces.
program wavy
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use lopweno
  implicit none
  real(dp), parameter :: GAMMA = 1.4_dp, PI = acos(-1.0_dp), BEND = 0.04_dp, LAST = 0.05_dp
  real(dp), parameter :: VELOCITY(2) = [0.5_dp, 0.2_dp]
  real(dp) :: uniform, coarse, fine, order

  uniform = run(32, 0.0_dp)
  coarse = run(32, 0.2_dp)
  fine = run(64, 0.2_dp)
  order = log(coarse / fine) / log(2.0_dp)
  print '(a, es7.1)', 'error of a uniform stream: ', uniform
  print '(a, es10.4, /, a, f4.2)', 'L1 error: ', fine, 'order: ', order
  if (.not. (uniform < 1e-13_dp .and. fine < 1e-6_dp .and. order > 4.8_dp)) error stop 1

contains

  ! x and y of the point (i, j), which may lie beyond the period.
  pure function place(n, point)
    integer, intent(in) :: n, point(2)
    real(dp) :: place(2), even(2)
    even = real(point - 1, dp) / n
    place = even + BEND * [product(sin(2 * PI * even)), sin(2 * PI * sum(even))]
  end function place

  ! Their derivatives in the direction of a step. This is the central difference that a flux of order 5
  ! has, and with any other a uniform stream would not stay uniform.
  pure function slope(n, point, step)
    integer, intent(in) :: n, point(2), step(2)
    real(dp), parameter :: WEIGHTS(3) = [45, -9, 1] / 60.0_dp
    real(dp) :: slope(2)
    integer :: k
    slope = 0
    do k = 1, 3
      slope = slope + WEIGHTS(k) * (place(n, point + k * step) - place(n, point - k * step))
    end do
  end function slope

  ! The exact solution: a wave of density that drifts with the stream, at a pressure of 1.
  pure function exact(n, amplitude, time) result(q)
    integer, intent(in) :: n
    real(dp), intent(in) :: amplitude, time
    real(dp) :: q(n, n, 4), density
    integer :: i, j
    do j = 1, n
      do i = 1, n
        density = 1 + amplitude * sin(2 * PI * sum(place(n, [i, j]) - VELOCITY * time))
        q(i, j, :) = [density, density * VELOCITY, 1 / (GAMMA - 1) + density * sum(VELOCITY**2) / 2]
      end do
    end do
  end function exact

  ! The mean error of the state at the end.
  real(dp) function run(n, amplitude)
    integer, intent(in) :: n
    real(dp), intent(in) :: amplitude
    real(dp), parameter :: WEIGHTS(3) = [1.0_dp, 0.25_dp, 2.0_dp / 3]
    real(dp), allocatable :: q(:, :, :), start(:, :, :), metrics(:, :, :, :), volume(:, :, :)
    real(dp), allocatable :: f(:, :, :), g(:, :, :)
    real(dp) :: by_i(2), by_j(2)
    integer :: i, j, steps, step, stage
    allocate (q(n, n, 4), start(n, n, 4), metrics(n, n, 2, 2), volume(n, n, 4), f(n + 1, n, 4), g(n, n + 1, 4))
    ! metrics(i, j, :, axis) is the gradient of that index times the volume.
    do j = 1, n
      do i = 1, n
        by_i = slope(n, [i, j], [1, 0])
        by_j = slope(n, [i, j], [0, 1])
        metrics(i, j, :, 1) = [by_j(2), -by_j(1)]
        metrics(i, j, :, 2) = [-by_i(2), by_i(1)]
        volume(i, j, :) = by_i(1) * by_j(2) - by_j(1) * by_i(2)
      end do
    end do
    q(:, :, :) = exact(n, amplitude, 0.0_dp)
    ! The steps are so short that the error of SSP-RK3 does not show.
    steps = n / 2
    do step = 1, steps
      start(:, :, :) = q
      do stage = 1, 3
        call lopweno_euler_fd_flux(q, f, 1, LOPWENO_ENDS_PERIODIC, metrics(:, :, :, 1), gamma=GAMMA, &
          variable_axis=3)
        call lopweno_euler_fd_flux(q, g, 2, LOPWENO_ENDS_PERIODIC, metrics(:, :, :, 2), gamma=GAMMA, &
          variable_axis=3)
        q(:, :, :) = start + WEIGHTS(stage) * (q - start + LAST / steps / volume * &
          (f(:n, :, :) - f(2:, :, :) + g(:, :n, :) - g(:, 2:, :)))
      end do
    end do
    run = sum(abs(q - exact(n, amplitude, LAST))) / size(q)
  end function run

end program wavy
