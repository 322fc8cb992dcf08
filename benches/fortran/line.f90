! One line through the module, as a host would write it.
subroutine fortran_line(n, u, minus, plus) bind(c)
  use, intrinsic :: iso_c_binding, only: c_double, c_int
  use lopweno, only: lopweno_reconstruct
  implicit none
  integer(c_int), value :: n
  real(c_double), intent(in) :: u(n + 5)
  real(c_double), intent(inout) :: minus(n), plus(n)
  call lopweno_reconstruct(u, minus, plus)
end subroutine fortran_line
