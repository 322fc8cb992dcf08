! Fifth-order WENO for one cell, to inline in your own loop. It needs no library. MIT OR Apache-2.0.
!
!      a     b     c     d     e        the averages of five cells
!   |-----|-----|-----|-----|-----|
!            low|     |high             the values at the two edges of c
!
!   call lopweno_inline_lop_z(a, b, c, d, e, epsilon, low, high)
!
! lopweno_inline_js and lopweno_inline_z are alike. They are elemental, take either precision, and are
! marked for OpenACC and OpenMP offload. An epsilon of 0 is the default one. Any other is added to the
! indicators. The default is free of units for differences from 1e-130 to 1e150 in double precision,
! and from 1e-27 to 1e27 in single.
!
! A loop vectorises only if the compiler inlines these. INCLUDE this file at the top of your own, or
! build with -flto, and give gfortran -finline-limit=1000.
!
! Generated from bindings/fortran/template/inline.f90.in for both precisions: run `cargo xtask`.
module lopweno_inline
  use, intrinsic :: iso_c_binding, only: c_double, c_float
  implicit none
  private

  public :: lopweno_inline_js
  interface lopweno_inline_js
    module procedure js_f64, js_f32
  end interface lopweno_inline_js

  public :: lopweno_inline_z
  interface lopweno_inline_z
    module procedure z_f64, z_f32
  end interface lopweno_inline_z

  public :: lopweno_inline_lop_z
  interface lopweno_inline_lop_z
    module procedure lop_z_f64, lop_z_f32
  end interface lopweno_inline_lop_z

  integer, parameter :: BY_js = 1, BY_z = 2, BY_lop_z = 3

contains

  ! An edge value less the cell's average. The differences d0 to d3 of neighbours, which are multiplied
  ! by unit, run towards that edge. So do the substencils, whose ideal weights are 1, 6 and 3. The alphas
  ! of WENO-JS are js0, 6 and 3 js2. Those of WENO-Z are the ideal weights plus square times these.
  elemental function increment_f64(rule, unit, d0, d1, d2, d3, js0, js2, square) result(increment)
    !$acc routine seq
    !$omp declare target
    integer, value :: rule
    real(c_double), value :: unit, d0, d1, d2, d3, js0, js2, square
    real(c_double) :: increment, c0, c1, c2, weighted, total, lead01, lead02, lead21, broken, ideal
    ! Six times the candidates, with their ideal weights.
    c0 = 5 * d1 - 2 * d0
    c1 = 6 * d1 + 12 * d2
    c2 = 12 * d2 - 3 * d3
    weighted = c1 + js2 * c2 + js0 * c0
    total = 36 + 18 * js2 + 6 * js0
    if (rule == BY_js) then
      increment = weighted / (unit * total)
      return
    end if
    ! Li and Zhong's Algorithm 1. In each pair, WENO-JS puts the substencil of the lesser ideal weight
    ! ahead by some lead. The order is broken if that lead is positive, but too small to outlast the
    ! ideal weights in WENO-Z. Without the ideal weights, the alphas are those of WENO-JS.
    lead01 = js0 - 6
    lead02 = js0 - 3 * js2
    lead21 = js2 - 2
    broken = max(min(lead01, 5 - square * lead01), min(lead02, 2 - square * lead02), &
      min(lead21, 1 - square * lead21))
    ideal = merge(0.0_c_double, 1.0_c_double, rule == BY_lop_z .and. broken > 0)
    increment = (ideal * (c0 + c1 + c2) + square * weighted) / (unit * (ideal * 60 + square * total))
  end function increment_f64

  elemental subroutine edges_f64(rule, a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    integer, value :: rule
    real(c_double), value :: a, b, c, d, e, epsilon
    real(c_double), intent(out) :: low, high
    logical, parameter :: IS_SINGLE = c_double == c_float
    real(c_double), parameter :: VANISHING = real(merge(4d-10, 1d-40, IS_SINGLE), c_double), &
      LEAST = real(merge(1d-37, 1d-300, IS_SINGLE), c_double), CURVED = 13 / 3.0_c_double
    real(c_double) :: extent, unit, d0, d1, d2, d3, eps, b0, b1, b2, js0, js2, square
    ! In single precision, the differences are brought to where their squares stay in range.
    extent = (abs(b - a) + abs(c - b)) + (abs(d - c) + abs(e - d))
    unit = 1
    if (IS_SINGLE) unit = merge(1e-13_c_double, 1e14_c_double, extent + epsilon > 1)
    d0 = (b - a) * unit
    d1 = (c - b) * unit
    d2 = (d - c) * unit
    d3 = (e - d) * unit
    ! Four times Jiang and Shu's indicators, each with its epsilon. The default one vanishes beside the
    ! differences.
    eps = 4 * ((epsilon * unit) * unit) + LEAST + VANISHING * (extent * unit)**2
    b0 = eps + (3 * d1 - d0)**2 + CURVED * (d1 - d0)**2
    b1 = eps + (d1 + d2)**2 + CURVED * (d2 - d1)**2
    b2 = eps + (3 * d2 - d3)**2 + CURVED * (d3 - d2)**2
    ! WENO-JS has the factors 1 / b^2, here times b1^2. WENO-Z has 1 + (tau / b)^2, with tau = b0 - b2.
    js0 = (b1 / b0)**2
    js2 = (b1 / b2)**2
    square = ((b0 - b2) / b1)**2 + VANISHING
    low = c - increment_f64(rule, unit, d3, d2, d1, d0, js2, js0, square)
    high = c + increment_f64(rule, unit, d0, d1, d2, d3, js0, js2, square)
  end subroutine edges_f64

  elemental subroutine js_f64(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_double), intent(in) :: a, b, c, d, e, epsilon
    real(c_double), intent(out) :: low, high
    call edges_f64(BY_js, a, b, c, d, e, epsilon, low, high)
  end subroutine js_f64

  elemental subroutine z_f64(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_double), intent(in) :: a, b, c, d, e, epsilon
    real(c_double), intent(out) :: low, high
    call edges_f64(BY_z, a, b, c, d, e, epsilon, low, high)
  end subroutine z_f64

  elemental subroutine lop_z_f64(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_double), intent(in) :: a, b, c, d, e, epsilon
    real(c_double), intent(out) :: low, high
    call edges_f64(BY_lop_z, a, b, c, d, e, epsilon, low, high)
  end subroutine lop_z_f64

  ! An edge value less the cell's average. The differences d0 to d3 of neighbours, which are multiplied
  ! by unit, run towards that edge. So do the substencils, whose ideal weights are 1, 6 and 3. The alphas
  ! of WENO-JS are js0, 6 and 3 js2. Those of WENO-Z are the ideal weights plus square times these.
  elemental function increment_f32(rule, unit, d0, d1, d2, d3, js0, js2, square) result(increment)
    !$acc routine seq
    !$omp declare target
    integer, value :: rule
    real(c_float), value :: unit, d0, d1, d2, d3, js0, js2, square
    real(c_float) :: increment, c0, c1, c2, weighted, total, lead01, lead02, lead21, broken, ideal
    ! Six times the candidates, with their ideal weights.
    c0 = 5 * d1 - 2 * d0
    c1 = 6 * d1 + 12 * d2
    c2 = 12 * d2 - 3 * d3
    weighted = c1 + js2 * c2 + js0 * c0
    total = 36 + 18 * js2 + 6 * js0
    if (rule == BY_js) then
      increment = weighted / (unit * total)
      return
    end if
    ! Li and Zhong's Algorithm 1. In each pair, WENO-JS puts the substencil of the lesser ideal weight
    ! ahead by some lead. The order is broken if that lead is positive, but too small to outlast the
    ! ideal weights in WENO-Z. Without the ideal weights, the alphas are those of WENO-JS.
    lead01 = js0 - 6
    lead02 = js0 - 3 * js2
    lead21 = js2 - 2
    broken = max(min(lead01, 5 - square * lead01), min(lead02, 2 - square * lead02), &
      min(lead21, 1 - square * lead21))
    ideal = merge(0.0_c_float, 1.0_c_float, rule == BY_lop_z .and. broken > 0)
    increment = (ideal * (c0 + c1 + c2) + square * weighted) / (unit * (ideal * 60 + square * total))
  end function increment_f32

  elemental subroutine edges_f32(rule, a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    integer, value :: rule
    real(c_float), value :: a, b, c, d, e, epsilon
    real(c_float), intent(out) :: low, high
    logical, parameter :: IS_SINGLE = c_float == c_float
    real(c_float), parameter :: VANISHING = real(merge(4d-10, 1d-40, IS_SINGLE), c_float), &
      LEAST = real(merge(1d-37, 1d-300, IS_SINGLE), c_float), CURVED = 13 / 3.0_c_float
    real(c_float) :: extent, unit, d0, d1, d2, d3, eps, b0, b1, b2, js0, js2, square
    ! In single precision, the differences are brought to where their squares stay in range.
    extent = (abs(b - a) + abs(c - b)) + (abs(d - c) + abs(e - d))
    unit = 1
    if (IS_SINGLE) unit = merge(1e-13_c_float, 1e14_c_float, extent + epsilon > 1)
    d0 = (b - a) * unit
    d1 = (c - b) * unit
    d2 = (d - c) * unit
    d3 = (e - d) * unit
    ! Four times Jiang and Shu's indicators, each with its epsilon. The default one vanishes beside the
    ! differences.
    eps = 4 * ((epsilon * unit) * unit) + LEAST + VANISHING * (extent * unit)**2
    b0 = eps + (3 * d1 - d0)**2 + CURVED * (d1 - d0)**2
    b1 = eps + (d1 + d2)**2 + CURVED * (d2 - d1)**2
    b2 = eps + (3 * d2 - d3)**2 + CURVED * (d3 - d2)**2
    ! WENO-JS has the factors 1 / b^2, here times b1^2. WENO-Z has 1 + (tau / b)^2, with tau = b0 - b2.
    js0 = (b1 / b0)**2
    js2 = (b1 / b2)**2
    square = ((b0 - b2) / b1)**2 + VANISHING
    low = c - increment_f32(rule, unit, d3, d2, d1, d0, js2, js0, square)
    high = c + increment_f32(rule, unit, d0, d1, d2, d3, js0, js2, square)
  end subroutine edges_f32

  elemental subroutine js_f32(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_float), intent(in) :: a, b, c, d, e, epsilon
    real(c_float), intent(out) :: low, high
    call edges_f32(BY_js, a, b, c, d, e, epsilon, low, high)
  end subroutine js_f32

  elemental subroutine z_f32(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_float), intent(in) :: a, b, c, d, e, epsilon
    real(c_float), intent(out) :: low, high
    call edges_f32(BY_z, a, b, c, d, e, epsilon, low, high)
  end subroutine z_f32

  elemental subroutine lop_z_f32(a, b, c, d, e, epsilon, low, high)
    !$acc routine seq
    !$omp declare target
    real(c_float), intent(in) :: a, b, c, d, e, epsilon
    real(c_float), intent(out) :: low, high
    call edges_f32(BY_lop_z, a, b, c, d, e, epsilon, low, high)
  end subroutine lop_z_f32

end module lopweno_inline
