! Advances a 2D density wave in an array that was laid out with no thought of the library.
!
! The host keeps q(i, j, m), with a fifth variable of its own, two ghost layers and a padded leading
! dimension. A section picks out the state, and nothing is copied or rearranged.
program layout_2d
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use lopweno
  implicit none

  integer, parameter :: nx = 30, ny = 24, lda = 38
  real(dp), parameter :: pi = acos(-1.0_dp), u = 0.7_dp, v = 0.3_dp, end_time = 0.2_dp
  real(dp), parameter :: marker = -999
  real(dp), save :: q(-1:lda, -1:ny + 2, 5)
  type(lopweno_grid) :: grid
  type(lopweno_report) :: report
  real(dp) :: error
  integer :: stray_writes

  grid = lopweno_grid(dimensions=2, cells=[nx, ny, 1], spacing=1.0_dp / [nx, ny, 1], &
    boundary=LOPWENO_BOUNDARY_PERIODIC)

  q = marker
  q(1:nx, 1:ny, 1) = exact_density(0.0_dp)
  q(1:nx, 1:ny, 2) = u
  q(1:nx, 1:ny, 3) = v
  q(1:nx, 1:ny, 4) = 1

  ! Without scratch, the advance allocates its own, once for all its steps.
  call lopweno_euler_to_conserved(grid, q(1:nx, 1:ny, 1:4), variable_axis=3)
  call lopweno_euler_advance(grid, 0.0_dp, end_time, q(1:nx, 1:ny, 1:4), variable_axis=3, &
    report=report)

  error = sum(abs(q(1:nx, 1:ny, 1) - exact_density(end_time))) / (nx * ny)
  stray_writes = count(abs(q - marker) > 0) - 4 * nx * ny
  print '(a, i0)', 'steps: ', report%steps
  print '(a, es9.3)', 'L1 error of density: ', error
  print '(a, i0)', 'elements changed outside the state: ', stray_writes
  if (.not. (error < 2e-5_dp .and. stray_writes == 0)) error stop 1

contains

  function exact_density(t) result(rho)
    real(dp), intent(in) :: t
    real(dp) :: rho(nx, ny)
    integer :: i, j
    do concurrent(i=1:nx, j=1:ny)
      rho(i, j) = 1 + 0.2_dp * sin(2 * pi * ((i - 0.5_dp) / nx + (j - 0.5_dp) / ny - (u + v) * t))
    end do
  end function exact_density

end program layout_2d
