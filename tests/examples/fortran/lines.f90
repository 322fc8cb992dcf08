! Reconstruction: known values, and sections that must give what a copy gives.
program lines
  use checks
  use lopweno
  implicit none

  call known_values()
  call sections()
  call every_axis()
  call stretched()
  call names()

contains

  subroutine known_values()
    real(wp), parameter :: tolerance = 20 * epsilon(1.0_wp), spiky(6) = [0, 0, 2, 0, 2, 0]
    real(wp) :: minus(1), plus(1), weights(3, 1)
    logical :: non_op(1)
    call lopweno_reconstruct([real(wp) :: 1, 2, 4, 8, 16, 0], minus, &
      scheme=lopweno_scheme(kind=LOPWENO_SCHEME_JS, epsilon=1e-6_dp))
    call expect(abs(minus(1) / 5.5242156525913719_dp - 1) < tolerance, 'js with an epsilon')
    call lopweno_reconstruct([real(wp) :: 0, 16, 8, 4, 2, 1], plus=plus, &
      scheme=lopweno_scheme(kind=LOPWENO_SCHEME_Z, power=1))
    call expect(abs(plus(1) / 5.5365265301908222_dp - 1) < tolerance, 'z with p = 1, plus alone')
    call lopweno_reconstruct(spiky, minus)
    call expect(abs(minus(1) / 1.9370284979375461_dp - 1) < tolerance, 'lop-z by default')

    call lopweno_weights(spiky, LOPWENO_SIDE_MINUS, weights, non_op)
    call expect(non_op(1), 'a non-OP point')
    call expect(abs(sum(weights(:, 1) * [22, 10, 2]) / 6 / minus(1) - 1) < tolerance, 'its weights')
    call lopweno_weights([real(wp) :: 1, 2, 3, 4, 5, 6], LOPWENO_SIDE_PLUS, weights, non_op)
    call expect(all(abs(weights(:, 1) - [0.1_wp, 0.6_wp, 0.3_wp]) < tolerance), 'ideal weights')
    call expect(.not. non_op(1), 'an OP point')
  end subroutine known_values

  ! What the raw interface gives for a dense copy.
  subroutine on_a_copy(u, minus, plus)
    real(wp), intent(in) :: u(:)
    real(wp), intent(out), target, contiguous :: minus(:), plus(:)
    real(wp), target :: copy(size(u))
    copy = u
    call expect(RAW(c_lopweno_reconstruct)(lopweno_scheme(), size(minus, kind=c_int64_t), &
      c_loc(copy), 1_c_int64_t, c_loc(minus), c_loc(plus), 1_c_int64_t) == LOPWENO_OK, 'raw call')
  end subroutine on_a_copy

  subroutine sections()
    type :: cell
      real(wp) :: pressure, density
      integer :: flag
    end type cell
    type(cell), target :: cells(20)
    real(wp), pointer :: density(:)
    real(wp), target :: q(4, 20), out(3, 15)
    real(wp) :: minus(15), plus(15), dense(15), weights(3, 15), wide(5, 15)
    integer :: status
    q = reshape(noise(80), shape(q))

    call on_a_copy(q(3, :), minus, plus)
    out = -1
    call lopweno_reconstruct(q(3, :), out(1, :), out(3, :))
    call expect(all(same(out(1, :), minus) .and. same(out(3, :), plus)), 'q(3, :)')
    call expect(all(same(out(2, :), -1.0_wp)), 'the elements between')
    call lopweno_reconstruct(q(3, :), dense, out(2, 15:1:-1))
    call expect(all(same(dense, minus) .and. same(out(2, 15:1:-1), plus)), 'unlike outputs')

    cells%density = q(3, :)
    density => cells%density
    call lopweno_reconstruct(density, plus=dense)
    call expect(all(same(dense, plus)), 'a component of a derived type')

    call on_a_copy(q(2, 20:1:-1), minus, plus)
    call lopweno_reconstruct(q(2, 20:1:-1), out(1, 15:1:-1), out(2, 15:1:-1))
    call expect(all(same(out(1, 15:1:-1), minus) .and. same(out(2, 15:1:-1), plus)), 'q(20:1:-1)')

    call lopweno_weights([q(2, 20:1:-1)], LOPWENO_SIDE_PLUS, weights)
    call lopweno_weights(q(2, 20:1:-1), LOPWENO_SIDE_PLUS, wide(1:5:2, :))
    call expect(all(same(wide(1:5:2, :), weights)), 'weights of and into sections')

    ! The library could not see this overlap if either section were copied.
    call lopweno_reconstruct(q(3, 20:1:-1), q(3, 1:15), status=status)
    call expect(status == LOPWENO_ERR_OVERLAP, 'sections are used where they lie')

    call lopweno_reconstruct(q(1, 1:5), minus(1:0), plus(1:0))
    call lopweno_reconstruct(q(1:0, :), out(1:0, :), axis=2)
  end subroutine sections

  subroutine every_axis()
    real(wp) :: u(7, 16, 9), x(2, 8, 9), y(7, 3, 9), z(7, 8, 4), minus(4), plus(4)
    real(wp) :: tall(1, 2, 1, 2, 1, 1, 9), out(1, 2, 1, 2, 1, 1, 4)
    integer :: i, j
    u = reshape(noise(size(u)), shape(u))
    call lopweno_reconstruct(u(:, 16:1:-2, :), x)
    call lopweno_reconstruct(u(:, 16:1:-2, :), plus=y, axis=2)
    call lopweno_reconstruct(u(:, 16:1:-2, :), z, axis=3)
    do j = 1, 7
      do i = 1, 7
        call on_a_copy(u(:, 18 - 2 * i, j), minus(:2), plus(:2))
        call expect(all(same(x(:, i, j), minus(:2))), 'axis 1')
        call on_a_copy(u(i, 16:1:-2, j), minus(:3), plus(:3))
        call expect(all(same(y(i, :, j), plus(:3))), 'axis 2')
        call on_a_copy(u(i, 18 - 2 * j, :), minus, plus)
        call expect(all(same(z(i, j, :), minus)), 'axis 3')
      end do
    end do
    tall = reshape(noise(size(tall)), shape(tall))
    call lopweno_reconstruct(tall, out, axis=7)
    call on_a_copy(tall(1, 2, 1, 2, 1, 1, :), minus, plus)
    call expect(all(same(out(1, 2, 1, 2, 1, 1, :), minus)), 'rank 7')
  end subroutine every_axis

  ! Averages of x give the position of the face.
  subroutine stretched()
    real(dp), parameter :: edges(8) = [0, 1, 3, 7, 15, 31, 63, 127]
    real(wp), allocatable :: coefficients(:)
    real(wp) :: u(2, 7), minus(2), plus(2)
    real(dp) :: reversed(8)
    reversed = edges(8:1:-1)
    u(2, :) = real(edges(1:7) + edges(2:8), wp) / 2
    allocate (coefficients(lopweno_stretched_len(2)))
    call lopweno_stretched_coefficients(reversed(8:1:-1), coefficients)
    call lopweno_reconstruct_stretched(coefficients, u(2, :), minus, plus(2:1:-1))
    call expect(all(abs([minus, plus] / [7, 15, 15, 7] - 1) < 100 * epsilon(u)), 'stretched')
  end subroutine stretched

  subroutine names()
    call expect(lopweno_library_version() == LOPWENO_VERSION, 'version')
    call expect(lopweno_status_message(LOPWENO_OK) // '.' == 'success.', 'message')
    call expect(lopweno_scheme_from_name('lop-zeta81  ') == LOPWENO_SCHEME_LOP_ZETA81, 'name')
    call expect(lopweno_isa_name(lopweno_isa(lopweno_scheme(isa=LOPWENO_ISA_SCALAR))) == 'scalar', &
      'a forced instruction set')
    call expect(lopweno_isa_name(lopweno_isa()) /= 'unknown', 'the default instruction set')
  end subroutine names

end program lines
