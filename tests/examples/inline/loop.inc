  implicit none
  integer(c_int), value :: n
  real(rk), value :: epsilon
  real(rk), intent(in) :: u(n + 4)
  real(rk), intent(out) :: low(n), high(n)
  call kernel(u(1:n), u(2:n + 1), u(3:n + 2), u(4:n + 3), u(5:n + 4), epsilon, low, high)
