! What the test programs share. They are compiled with WP defined as c_double or c_float.
module checks
  use, intrinsic :: iso_c_binding
  implicit none
  integer, parameter :: wp = WP, dp = c_double

contains

  subroutine expect(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (condition) return
    print '(2a)', 'failed: ', what
    error stop 2
  end subroutine expect

  elemental logical function same(a, b)
    real(wp), intent(in) :: a, b
    same = a <= b .and. b <= a
  end function same

  ! Numbers from 1 to 2 that are the same in every run.
  function noise(n)
    integer, intent(in) :: n
    real(wp) :: noise(n)
    integer(c_int64_t) :: seed = 1
    integer :: k
    do k = 1, n
      seed = mod(48271 * seed, 2147483647_c_int64_t)
      noise(k) = 1 + real(seed, wp) / 2.0_wp**31
    end do
  end function noise

end module checks
