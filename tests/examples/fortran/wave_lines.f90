! The waves of every line of a block, in two layouts, against the call on single lines.
program wave_lines
  use checks
  use lopweno
  implicit none
  integer, parameter :: ni = 11, nj = 14, nk = 3, faces = nj - 5
  real(wp), parameter :: ROUNDING = 1000 * epsilon(0.0_wp)
  real(wp), dimension(3, ni, nj, nk) :: u, flux
  real(wp), dimension(3, ni, faces, nk) :: speeds, minus, plus, line_minus, line_plus
  real(wp), dimension(3, 3, ni, faces, nk) :: left, right
  real(wp) :: turned(ni, faces, nk, 3), wide(2 * ni, faces, nk, 4), periodic(3, nj + 1)
  character(len=200) :: message
  integer :: i, j, k, status

  u = reshape(noise(size(u)), shape(u))
  flux = reshape(noise(size(u)), shape(u))
  speeds = reshape(noise(size(speeds)), shape(speeds))
  left = reshape(noise(size(left)), shape(left))
  right = reshape(noise(size(left)), shape(left))

  do k = 1, nk
    do i = 1, ni
      call lopweno_reconstruct_waves(u(:, i, :, k), left(:, :, i, :, k), right(:, :, i, :, k), &
        line_minus(:, i, :, k), line_plus(:, i, :, k), flux(:, i, :, k), speeds(:, i, :, k))
    end do
  end do
  call lopweno_reconstruct_waves_lines(u, left, right, minus, plus, flux, speeds, axis=2)
  call expect(all(abs(minus - line_minus) + abs(plus - line_plus) < ROUNDING), 'a split flux')

  wide = 0
  call lopweno_reconstruct_waves_lines(last(u), matrices_last(left), matrices_last(right), turned, &
    wide(2 * ni:1:-2, :, :, 2:), last(flux), last(speeds), axis=2, variable_axis=4)
  call expect(all(same(turned, last(minus))), 'the variables last')
  call expect(all(same(wide(2 * ni:1:-2, :, :, 2:), last(plus))), 'outputs with different strides')
  call expect(count(abs(wide) > 0) == size(plus), 'nothing beside a section is written')

  call lopweno_reconstruct_waves_lines(u(:, :, :, 2), left(:, :, 4:4, :, 2), right(:, :, 4:4, :, 2), &
    plus=plus(:, :, :, 1), flux=flux(:, :, :, 2), speeds=speeds(:, :, 1:1, 2), axis=2)
  do i = 1, ni
    call lopweno_reconstruct_waves(u(:, i, :, 2), left(:, :, 4, :, 2), right(:, :, 4, :, 2), &
      plus=line_plus(:, i, :, 1), flux=flux(:, i, :, 2), speeds=speeds(:, i, 1:1, 2))
  end do
  call expect(all(abs(plus - line_plus) < ROUNDING), 'matrices and speeds that repeat')

  call lopweno_reconstruct_waves_lines(u(:, 1, :, 1), left(:, :, 1, 1:1, 1), right(:, :, 1, 1:1, 1), &
    periodic, ends=LOPWENO_ENDS_PERIODIC, scheme=lopweno_scheme(order=7))
  call lopweno_reconstruct_waves(u(:, 1, [(modulo(j, nj) + 1, j = -4, 6)], 1), left(:, :, 1, 1:1, 1), &
    right(:, :, 1, 1:1, 1), minus(:, 1, :4, 1), scheme=lopweno_scheme(order=7))
  call expect(all(abs(periodic(:, :4) - minus(:, 1, :4, 1)) < ROUNDING), 'periodic ends at order 7')

  line_minus = minus
  call lopweno_reconstruct_waves_lines(u, left, right, axis=2, status=status)
  call expect(status == LOPWENO_ERR_NULL_POINTER, 'no output')
  call lopweno_reconstruct_waves_lines(u, left, right, minus, flux=flux, axis=2, status=status)
  call expect(status == LOPWENO_ERR_NULL_POINTER, 'a flux without speeds')
  call lopweno_reconstruct_waves_lines(u, left, right, minus, flux=flux, speeds=u, axis=2, status=status)
  call expect(status == LOPWENO_ERR_SHAPE, 'speeds at the cells')
  call lopweno_reconstruct_waves_lines(u, left, right, minus, flux=flux(:, ni:1:-1, :, :), speeds=speeds, &
    axis=2, status=status)
  call expect(status == LOPWENO_ERR_STRIDE, 'a flux with other strides')
  call lopweno_reconstruct_waves_lines(u, left, right(:2, :, :, :, :), minus, axis=2, status=status)
  call expect(status == LOPWENO_ERR_SHAPE, 'matrices that are not square')
  call lopweno_reconstruct_waves_lines(u, left, right, minus, variable_axis=5, status=status)
  call expect(status == LOPWENO_ERR_AXIS, 'variables beyond the array')
  call lopweno_reconstruct_waves_lines(u, left, right, minus, axis=4, status=status, message=message)
  call expect(status == LOPWENO_ERR_AXIS, 'an axis beyond the grid')
  call expect(index(message, 'lopweno_reconstruct_waves_lines: the axis') == 1, 'its message')
  call expect(all(same(minus, line_minus)), 'a refusal writes nothing')

contains

  function last(a)
    real(wp), intent(in) :: a(:, :, :, :)
    real(wp) :: last(size(a, 2), size(a, 3), size(a, 4), size(a, 1))
    last = reshape(a, shape(last), order=[4, 1, 2, 3])
  end function last

  function matrices_last(a)
    real(wp), intent(in) :: a(3, 3, ni, faces, nk)
    real(wp) :: matrices_last(ni, faces, nk, 3, 3)
    matrices_last = reshape(a, shape(matrices_last), order=[4, 5, 1, 2, 3])
  end function matrices_last

end program wave_lines
