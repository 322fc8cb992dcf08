! The loops of loops.c, around the Fortran module.
include 'lopweno_inline.f90'

subroutine loop_js_f64(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_double, c_int
  use lopweno_inline, only: kernel => lopweno_inline_js
  include 'loop.inc'
end subroutine loop_js_f64

subroutine loop_z_f64(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_double, c_int
  use lopweno_inline, only: kernel => lopweno_inline_z
  include 'loop.inc'
end subroutine loop_z_f64

subroutine loop_lop_z_f64(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_double, c_int
  use lopweno_inline, only: kernel => lopweno_inline_lop_z
  include 'loop.inc'
end subroutine loop_lop_z_f64

subroutine loop_js_f32(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_float, c_int
  use lopweno_inline, only: kernel => lopweno_inline_js
  include 'loop.inc'
end subroutine loop_js_f32

subroutine loop_z_f32(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_float, c_int
  use lopweno_inline, only: kernel => lopweno_inline_z
  include 'loop.inc'
end subroutine loop_z_f32

subroutine loop_lop_z_f32(n, u, epsilon, low, high) bind(c)
  use, intrinsic :: iso_c_binding, only: rk => c_float, c_int
  use lopweno_inline, only: kernel => lopweno_inline_lop_z
  include 'loop.inc'
end subroutine loop_lop_z_f32
