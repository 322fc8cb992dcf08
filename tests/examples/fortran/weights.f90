! The steps of a reconstruction one by one, against the edges.
program weights
  use checks
  use lopweno
  implicit none
  integer, parameter :: ni = 7, nj = 14
  real(wp), parameter :: ROUNDING = 100 * epsilon(0.0_wp)
  real(wp), dimension(ni, nj) :: u, low, high, own_low, own_high
  real(wp), dimension(ni, nj, 4) :: smoothness, of_low, of_high
  type(lopweno_scheme) :: scheme
  character(len=200) :: message
  integer :: k, status

  u = reshape(noise(size(u)), shape(u))
  scheme = lopweno_scheme(kind=LOPWENO_SCHEME_Z_DB, order=7)
  call lopweno_cell_weights(u, smoothness, of_low, of_high, 2, LOPWENO_ENDS_PERIODIC, scheme)
  scheme%kind = LOPWENO_SCHEME_LOP_Z_DB
  call lopweno_edges(u, low, high, 2, LOPWENO_ENDS_PERIODIC, scheme=scheme)
  call lopweno_weighted_edges(u, of_low, of_high, own_low, own_high, .true., 2, LOPWENO_ENDS_PERIODIC, scheme)
  call expect(all(abs(own_low - low) + abs(own_high - high) < ROUNDING), 'LOP of given weights')

  ! Every line takes the weights of the first.
  call lopweno_weighted_edges(u, high_weights=of_high(1:1, :, :), high=high, axis=2, &
    ends=LOPWENO_ENDS_PERIODIC, scheme=scheme)
  call lopweno_weighted_edges(u(3, :), high_weights=of_high(1, :, :), high=own_high(3, :), &
    ends=LOPWENO_ENDS_PERIODIC, scheme=scheme)
  call expect(all(same(high(3, :), own_high(3, :))), 'shared weights')

  call lopweno_cell_weights([(2.0_wp * k, k = 1, ni)], smoothness(:3, 1, :3), high=of_high(:3, 1, :3))
  call expect(all(abs(smoothness(:3, 1, :3) - 4) < ROUNDING), 'the indicators of a ramp')
  call expect(all(abs(of_high(2, 1, :3) - [0.1_wp, 0.6_wp, 0.3_wp]) < ROUNDING), 'the ideal weights')

  call lopweno_cell_weights(u, smoothness, ends=LOPWENO_ENDS_EXTEND, status=status, message=message)
  call expect(status == LOPWENO_ERR_SHAPE .and. index(message, 'lopweno_cell_weights: weights') == 1, message)
  call lopweno_cell_weights(u, status=status)
  call expect(status == LOPWENO_ERR_NULL_POINTER, 'no output')
  call lopweno_cell_weights(u, smoothness(:, :, 3:1:-1), of_low(:, :, :3), ends=LOPWENO_ENDS_EXTEND, status=status)
  call expect(status == LOPWENO_ERR_STRIDE, 'unlike strides')
  call lopweno_weighted_edges(u, of_low(:, :, :3), high=high, ends=LOPWENO_ENDS_EXTEND, status=status)
  call expect(status == LOPWENO_ERR_NULL_POINTER, 'an edge without weights')
end program weights
