! The flux of finite differences, against the raw call, in two layouts and at chosen faces.
program fd_flux
  use checks
  use lopweno
  implicit none
  integer, parameter :: ni = 19, nj = 13, nk = 3, faces = nj - 5
  real(wp), parameter :: ROUNDING = 1000 * epsilon(0.0_wp), UNTOUCHED = -77
  real(dp), target :: least_speeds(3) = [9, 7, 11]
  real(wp), target :: q(5, ni, nj, nk), metrics(3, ni, nj, nk), whole(5, ni, faces, nk)
  real(wp) :: up(5, ni, nj, nk), down(5, ni, nj, nk), flux(5, ni, faces, nk)
  real(wp) :: turned(ni, faces, nk, 5), wide(6, 2 * ni, faces, nk)
  logical :: sensor(ni, faces, nk)
  integer :: flags(2 * ni, faces, nk), status
  type(lopweno_report) :: report, raw_report
  character(len=200) :: message

  q = reshape(noise(size(q)), shape(q))
  q(5, :, :, :) = q(5, :, :, :) + 6
  metrics = reshape(noise(size(metrics)), shape(metrics))
  up = reshape(noise(size(q)), shape(q))
  down = reshape(noise(size(q)), shape(q))
  sensor = reshape(noise(size(sensor)), shape(sensor)) > 1.7_wp

  call options()
  call uniform_stream()
  call lopweno_euler_fd_flux(q, whole, axis=2, metrics=metrics)
  call layouts()
  call choices()
  call refusals()

contains

  subroutine options()
    integer(c_int64_t), target :: cells(3) = [ni, nj, nk], of_q(4) = [1, 5, 5 * ni, 5 * ni * nj], &
      of_metrics(4) = [1, 3, 3 * ni, 3 * ni * nj], of_flux(4) = [1, 5, 5 * ni, 5 * ni * faces]
    type(lopweno_scheme) :: scheme
    type(lopweno_euler) :: euler
    real(wp) :: before(5, ni, nj, nk)
    ! The tolerance acts on the first plane, which is smooth, and the limiter would on the second.
    before = q
    q(:, :, :, 1) = 1 + q(:, :, :, 1) / 1000
    q(5, :, :, 1) = 9
    q(:, :, 6:7, 2) = q(:, :, 6:7, 2) / 1000
    scheme = lopweno_scheme(kind=LOPWENO_SCHEME_LINEAR)
    euler = lopweno_euler(gamma=1.3_dp, tolerance=0.05_dp, positivity=LOPWENO_POSITIVITY_OFF)
    status = RAW(c_lopweno_euler_fd_flux)(scheme, euler, 3_c_int32_t, c_loc(cells), 1_c_int32_t, &
      int(LOPWENO_ENDS_GHOSTS, c_int32_t), 5_c_int32_t, c_loc(q), c_loc(of_q), c_loc(metrics), &
      c_loc(of_metrics), c_loc(least_speeds), c_null_ptr, c_null_ptr, c_null_ptr, c_null_ptr, &
      c_null_ptr, c_loc(whole), c_loc(of_flux), raw_report)
    call lopweno_euler_fd_flux(q, flux, axis=2, metrics=metrics, least_speeds=least_speeds, &
      gamma=1.3_dp, tolerance=0.05_dp, positivity=LOPWENO_POSITIVITY_OFF, scheme=scheme, report=report)
    call expect(status == LOPWENO_OK .and. all(same(flux, whole)), 'the raw call')
    call expect(report%smooth_faces == raw_report%smooth_faces .and. report%smooth_faces > 0, 'tolerance')
    call expect(report%limited_faces == 0, 'positivity off')
    call lopweno_euler_fd_flux(q, flux, axis=2, metrics=metrics, scheme=scheme, report=report)
    call expect(report%limited_faces > 0 .and. report%smooth_faces == 0, 'the defaults')
    q = before

    call lopweno_euler_split_flux(q, up, down, whole, axis=2, normals=metrics)
    call lopweno_euler_fd_flux(last(q), turned, axis=2, metrics=last(metrics), up=last(up), &
      down=last(down), variable_axis=4)
    call expect(all(abs(turned - last(whole)) < ROUNDING), 'parts that the host has split')
  end subroutine options

  subroutine uniform_stream()
    real(wp) :: line(3, 9), periodic(3, 10)
    line = spread([1.0_wp, 2.0_wp, 4.5_wp], 2, 9)
    call lopweno_euler_fd_flux(line, periodic, ends=LOPWENO_ENDS_PERIODIC, scheme=lopweno_scheme(order=7))
    call expect(all(abs(periodic - spread([2, 5, 11], 2, 10)) < ROUNDING), 'a uniform stream')
  end subroutine uniform_stream

  subroutine layouts()
    call lopweno_euler_fd_flux(last(q), turned, axis=2, metrics=last(metrics), variable_axis=4)
    call expect(all(same(turned, last(whole))), 'the variables last')
    wide = UNTOUCHED
    call lopweno_euler_fd_flux(q(:, ni:1:-1, :, :), wide(2:, ::2, :, :), axis=2, &
      metrics=metrics(:, ni:1:-1, :, :))
    call expect(all(same(wide(2:, ::2, :, :), whole(:, ni:1:-1, :, :))), 'sections')
    call expect(count(.not. same(wide, UNTOUCHED)) == size(whole), 'nothing beside them is written')
  end subroutine layouts

  subroutine choices()
    real(wp) :: expected(5, ni, faces, nk)
    integer :: k
    expected = merge(whole, UNTOUCHED, spread(sensor, 1, 5))
    flux = UNTOUCHED
    call lopweno_euler_fd_flux(q, flux, 2, LOPWENO_ENDS_GHOSTS, metrics, sensor, report=report)
    call expect(all(same(flux, expected)), 'logical choices')
    call expect(report%rough_faces == count(sensor), 'their number')

    ! With 64 bits, the lower half of the greatest power of 2 is 0.
    do k = 1, 3
      flags = 1
      flags(2 * ni:1:-2, :, :) = merge(merge(-1, 2**(digits(0) - 1), k == 1), 0, sensor)
      if (k == 3) flags(2 * ni:1:-2, :, 1) = merge(6, 0, sensor(:, :, 1))
      turned = UNTOUCHED
      call lopweno_euler_fd_flux(last(q), turned, axis=2, metrics=last(metrics), &
        chosen=flags(2 * ni:1:-2, :, :), variable_axis=4, report=report)
      call expect(all(same(turned, last(expected))), 'a section of integer choices')
      call expect(report%rough_faces == count(sensor), 'their number')
    end do

    flux = UNTOUCHED
    call lopweno_euler_fd_flux(q(:, :, :, 1), flux(:, :, :, 1), axis=2, metrics=metrics(:, :, :, 1), &
      chosen=sensor(:, :, 1))
    call lopweno_euler_fd_flux(q(:, :, :, 2), flux(:, :, :, 2), axis=2, metrics=metrics(:, :, :, 2), &
      chosen=flags(2 * ni:1:-2, :, 2))
    do k = 1, ni - 1, 2
      call lopweno_euler_fd_flux(q(:, k, :, 3), flux(:, k, :, 3), metrics=metrics(:, k, :, 3), &
        chosen=flags(2 * (ni - k + 1), :, 3))
    end do
    do k = 2, ni - 1, 2
      call lopweno_euler_fd_flux(q(:, k, :, 3), flux(:, k, :, 3), metrics=metrics(:, k, :, 3), &
        chosen=sensor(k, :, 3))
    end do
    call expect(all(same(flux(:, :ni - 1, :, :), expected(:, :ni - 1, :, :))), 'planes and lines')
  end subroutine choices

  subroutine refusals()
    flux = UNTOUCHED
    call lopweno_euler_fd_flux(q, flux, axis=4, status=status)
    call expect(status == LOPWENO_ERR_AXIS, 'an axis beyond the grid')
    call lopweno_euler_fd_flux(q, flux, axis=2, variable_axis=0, status=status)
    call expect(status == LOPWENO_ERR_AXIS, 'variables before the array')
    call lopweno_euler_fd_flux(q, flux, status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'faces across another axis')
    call lopweno_euler_fd_flux(q(:2, :, :, :), flux(:2, :, :, :), axis=2, status=status)
    call expect(status == LOPWENO_ERR_VARIABLE_COUNT, 'too few variables')
    call lopweno_euler_fd_flux(q, flux, axis=2, metrics=q, status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'too many components')
    call lopweno_euler_fd_flux(q, flux, axis=2, chosen=sensor(:, 2:, :), status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'too few logical choices')
    call lopweno_euler_fd_flux(q, flux, axis=2, chosen=flags, status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'too many integer choices')
    call lopweno_euler_fd_flux(q, flux, axis=2, down=down, status=status)
    call expect(status == LOPWENO_ERR_PARTS, 'one part alone')
    call lopweno_euler_fd_flux(q, flux, axis=2, up=whole, down=whole, status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'parts at the faces')
    call lopweno_euler_fd_flux(q, flux, axis=2, up=up, down=down(:, ni:1:-1, :, :), status=status)
    call expect(status == LOPWENO_ERR_STRIDE, 'parts with different strides')
    call lopweno_euler_fd_flux(q, flux, axis=2, least_speeds=least_speeds(:2), status=status)
    call expect(status == LOPWENO_ERR_SHAPE, 'two least speeds')
    call lopweno_euler_fd_flux(q, flux, axis=2, least_speeds=-least_speeds, status=status)
    call expect(status == LOPWENO_ERR_LEAST_SPEEDS, 'negative least speeds')
    call lopweno_euler_fd_flux(q, flux, axis=2, least_speeds=least_speeds, up=up, down=down, status=status)
    call expect(status == LOPWENO_ERR_LEAST_SPEEDS, 'least speeds with parts')
    call lopweno_euler_fd_flux(q, flux, axis=2, gamma=0.5_dp, status=status)
    call expect(status == LOPWENO_ERR_GAMMA, 'a gamma below 1')
    call lopweno_euler_fd_flux(q, flux, axis=2, tolerance=1.0_dp, status=status)
    call expect(status == LOPWENO_ERR_TOLERANCE, 'a tolerance of 1')
    call lopweno_euler_fd_flux(q, flux, axis=2, positivity=3, status=status)
    call expect(status == LOPWENO_ERR_POSITIVITY, 'an unknown positivity')
    call lopweno_euler_fd_flux(q(:, :, :faces - 1, :), flux, 2, LOPWENO_ENDS_REDUCE, status=status)
    call expect(status == LOPWENO_ERR_ENDS_OF_CALL, 'reduced ends')
    call expect(all(same(flux, UNTOUCHED)), 'a refusal writes nothing')

    q(1, 7, 3, 2) = -1
    call lopweno_euler_fd_flux(q, flux, axis=2, report=report, status=status, message=message)
    call expect(status == LOPWENO_ERR_NOT_POSITIVE .and. all(report%cell == [7, 3, 2]), 'the cell')
    call expect(index(message, 'lopweno_euler_fd_flux: cell (7, 3, 2)') == 1, 'its message')
    sensor(7, :3, 2) = .false.
    call lopweno_euler_fd_flux(q, flux, axis=2, chosen=sensor, status=status)
    call expect(status == LOPWENO_OK, 'a bad cell that no chosen face reads')
  end subroutine refusals

  function last(a)
    real(wp), intent(in) :: a(:, :, :, :)
    real(wp) :: last(size(a, 2), size(a, 3), size(a, 4), size(a, 1))
    last = reshape(a, shape(last), order=[4, 1, 2, 3])
  end function last

end program fd_flux
