! Replaces just the reconstruction in a host's own solver.
!
! The host solves Burgers' equation for a square pulse, and keeps its own ghost cells, flux and time
! stepping. One call gives it the states on the sides of every face.
program reconstruct
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use lopweno
  implicit none

  integer, parameter :: n = 200, steps = 150
  real(dp), parameter :: dx = 1.0_dp / n, end_time = 0.3_dp
  real(dp), parameter :: base_weight(3) = [0.0_dp, 3.0_dp / 4, 1.0_dp / 3]
  real(dp) :: x(n), u(-2:n + 3), base(n), error, overshoot
  integer :: i, step, stage

  x = [((i - 0.5_dp) * dx, i = 1, n)]
  u(1:n) = exact(x, 0.0_dp)

  do step = 1, steps
    base = u(1:n)
    do stage = 1, 3
      call forward_euler(end_time / steps)
      u(1:n) = u(1:n) + base_weight(stage) * (base - u(1:n))
    end do
  end do

  error = sum(abs(u(1:n) - exact(x, end_time))) * dx
  overshoot = max(0.0_dp, maxval(u(1:n)) - 1, -minval(u(1:n)))
  print '(a, es9.3)', 'L1 error: ', error, 'overshoot: ', overshoot
  if (.not. (error < dx .and. overshoot < 1e-3_dp)) error stop 1

contains

  ! Adds dt times the rate of change to the interior cells of u.
  subroutine forward_euler(dt)
    real(dp), intent(in) :: dt
    real(dp) :: minus(0:n), plus(0:n), flux(0:n)
    u(-2:0) = u(n - 2:n)
    u(n + 1:n + 3) = u(1:3)

    ! With these bounds, face i lies between cells i and i + 1. Without a scheme, it is lop-z.
    call lopweno_reconstruct(u, minus, plus)

    flux = (minus**2 + plus**2) / 4 - max(abs(minus), abs(plus)) * (plus - minus) / 2
    u(1:n) = u(1:n) - dt / dx * (flux(1:n) - flux(0:n - 1))
  end subroutine forward_euler

  ! A rarefaction fans out from x = 1/4, and a shock leaves x = 1/2 at speed 1/2.
  elemental real(dp) function exact(x, t)
    real(dp), intent(in) :: x, t
    if (x < 0.25_dp .or. x > 0.5_dp + t / 2) then
      exact = 0
    else if (x < 0.25_dp + t) then
      exact = (x - 0.25_dp) / t
    else
      exact = 1
    end if
  end function exact

end program reconstruct
