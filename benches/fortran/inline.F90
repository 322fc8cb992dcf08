! A host's loop over a line, with the inline kernel and with the printed formulas. It has the functions
! of benches/c/inline.c, whose printed formulas it repeats.
#include "../../bindings/fortran/lopweno_inline.f90"

module loops
  use, intrinsic :: iso_c_binding, only: c_double, c_float, c_intptr_t
  use lopweno_inline
  implicit none
#ifdef SINGLE
  integer, parameter :: rk = c_float
  real(rk), parameter :: EPS = 1e-12_rk
#else
  integer, parameter :: rk = c_double
  real(rk), parameter :: EPS = 1e-40_rk
#endif
  integer, parameter :: JS = 1, Z = 2, LOP_Z = 3
contains
  ! The edge of c that faces d.
  pure real(rk) function edge(rule, a, b, c, d, e, js0, js1, js2, square)
    integer, value :: rule
    real(rk), value :: a, b, c, d, e, js0, js1, js2, square
    real(rk) :: z0, z1, z2, w0, w1, w2
    logical :: takes_js
    z0 = 1 + square * js0
    z1 = 6 * (1 + square * js1)
    z2 = 3 * (1 + square * js2)
    takes_js = (js0 < 6 * js1 .neqv. z0 < z1) .or. (6 * js1 < 3 * js2 .neqv. z1 < z2) .or. (3 * js2 < js0 .neqv. z2 < z0)
    takes_js = rule == JS .or. (rule == LOP_Z .and. takes_js)
    w0 = merge(js0, z0, takes_js)
    w1 = merge(6 * js1, z1, takes_js)
    w2 = merge(3 * js2, z2, takes_js)
    edge = (w0 * (11 * c - 7 * b + 2 * a) + w1 * (5 * c - b + 2 * d) + w2 * (5 * d + 2 * c - e)) / (6 * (w0 + w1 + w2))
  end function edge

  pure subroutine printed(rule, a, b, c, d, e, low, high)
    integer, value :: rule
    real(rk), value :: a, b, c, d, e
    real(rk), intent(out) :: low, high
    real(rk) :: is0, is1, is2, js0, js1, js2
    is0 = 0.25_rk * (3 * c - 4 * b + a)**2 + 13 / 12.0_rk * (a + c - 2 * b)**2
    is1 = 0.25_rk * (d - b)**2 + 13 / 12.0_rk * (b + d - 2 * c)**2
    is2 = 0.25_rk * (4 * d - 3 * c - e)**2 + 13 / 12.0_rk * (c + e - 2 * d)**2
    js0 = 1 / (is0 + EPS)**2
    js1 = 1 / (is1 + EPS)**2
    js2 = 1 / (is2 + EPS)**2
    low = edge(rule, e, d, c, b, a, js2, js1, js0, (is0 - is2)**2)
    high = edge(rule, a, b, c, d, e, js0, js1, js2, (is0 - is2)**2)
  end subroutine printed

#define LOOP(name) subroutine name(n, u, low, high) bind(c); integer(c_intptr_t), value :: n; \
  real(rk) :: u(n + 4), low(n), high(n); integer(c_intptr_t) :: i; do i = 1, n
#define CELLS u(i), u(i + 1), u(i + 2), u(i + 3), u(i + 4)
#define DONE end do; end subroutine
  LOOP(inline_js)
    call lopweno_inline_js(CELLS, 0.0_rk, low(i), high(i))
  DONE
  LOOP(inline_z)
    call lopweno_inline_z(CELLS, 0.0_rk, low(i), high(i))
  DONE
  LOOP(inline_lop_z)
    call lopweno_inline_lop_z(CELLS, 0.0_rk, low(i), high(i))
  DONE
  LOOP(printed_js)
    call printed(JS, CELLS, low(i), high(i))
  DONE
  LOOP(printed_z)
    call printed(Z, CELLS, low(i), high(i))
  DONE
  LOOP(printed_lop_z)
    call printed(LOP_Z, CELLS, low(i), high(i))
  DONE
end module loops
