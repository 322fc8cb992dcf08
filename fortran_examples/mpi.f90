! An MPI solver on the stage call: a blast in a channel, periodic along x, with walls along y.
!
!     mpirun -n RANKS mpi [NX NY STEPS [BAD_STEP]]
!
! Each rank owns one block of a Cartesian decomposition. A stage costs one halo exchange and one
! reduction, which carries the wave speeds and the status, so a failure on one rank ends them all at
! the same place. To see that, give BAD_STEP: the last rank then spoils a cell before that step.
!
! At the end rank 0 gathers the blocks, and checks that they have the bits of the serial step call.
program mpi_solver
  use, intrinsic :: iso_fortran_env, only: dp => real64, error_unit, int64, output_unit
  use mpi_f08
  use lopweno
  implicit none

  integer, parameter :: variables = 4, halo = 3
  ! The whole grid, and this rank's block of it, which follows the cells of origin.
  integer :: cells(2), origin(2), n(2), steps, bad_step, rank, ranks, neighbours(2, 2)
  type(lopweno_grid) :: whole, block
  type(MPI_Comm) :: cart
  type(MPI_Datatype) :: edges(2, 2), ghosts(2, 2)
  real(dp), allocatable :: q(:, :, :), gathered(:, :, :)
  real(dp) :: seconds
  logical :: is_same

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)
  call read_arguments()
  call decompose()
  call blast(block, origin, q)
  call solve()
  call gather()
  call free_datatypes()
  call MPI_Finalize()

  if (rank == 0) then
    is_same = is_serial_result()
    print '(a, i0)', 'ranks: ', ranks
    print '(a, f0.2)', 'ns per cell and stage: ', 1e9_dp * seconds / 3 / steps / cells(1) / cells(2)
    print '(2a)', 'same bits as the serial step: ', trim(merge('yes', 'no ', is_same))
    if (.not. is_same) error stop 1
  end if

contains

  subroutine read_arguments()
    character(len=32) :: word
    integer :: numbers(4), k, failure
    numbers = [61, 47, 40, 0]
    failure = merge(0, 1, any(command_argument_count() == [0, 3, 4]))
    do k = 1, command_argument_count()
      if (failure /= 0) exit
      call get_command_argument(k, word)
      read (word, '(i32)', iostat=failure) numbers(k)
      if (numbers(k) <= 0) failure = 1
    end do
    if (failure /= 0) then
      if (rank == 0) write (error_unit, '(a)') 'usage: mpi [NX NY STEPS [BAD_STEP]], each above 0'
      call MPI_Finalize()
      stop 1
    end if
    cells = numbers(1:2)
    steps = numbers(3)
    bad_step = numbers(4)
  end subroutine read_arguments

  ! Ends the run if any rank has failed, and else reduces the wave speeds in the report, if given.
  ! Every rank must call it.
  subroutine agree(status, report)
    integer, intent(in) :: status
    type(lopweno_report), intent(inout), optional :: report
    character(len=64) :: place
    real(dp) :: most(3)
    most = [0, 0, status]
    if (present(report)) most(1:2) = report%wave_speeds(1:2)
    if (status /= LOPWENO_OK) then
      write (place, '(a, i0)') 'rank ', rank
      if (present(report) .and. status >= LOPWENO_ERR_NOT_FINITE .and. &
          status <= LOPWENO_ERR_STEP_FAILED) then
        write (place, '(a, i0, ": cell (", i0, ", ", i0, ")")') 'rank ', rank, origin + report%cell(1:2)
      end if
      write (error_unit, '(3a)') trim(place), ': ', lopweno_status_message(status)
    end if
    call MPI_Allreduce(MPI_IN_PLACE, most, 3, MPI_DOUBLE_PRECISION, MPI_MAX, MPI_COMM_WORLD)
    if (present(report)) report%wave_speeds(1:2) = most(1:2)
    if (nint(most(3)) == LOPWENO_OK) return
    print '(a, i0, a, i0)', 'rank ', rank, ' stops with status ', nint(most(3))
    flush (output_unit)
    call MPI_Finalize()
    stop 1
  end subroutine agree

  ! The initial state of a grid that follows the first offset cells of the whole.
  subroutine blast(grid, offset, state)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: offset(2)
    real(dp), allocatable, intent(out) :: state(:, :, :)
    integer :: i, j, last(2), g
    real(dp) :: x(2)
    last = int(grid%cells(1:2))
    g = int(grid%ghosts(1))
    allocate (state(variables, 1 - g:last(1) + g, 1 - g:last(2) + g), source=0.0_dp)
    do j = 1, last(2)
      do i = 1, last(1)
        x = (offset + [i, j] - 0.5_dp) / cells
        state(:, i, j) = [1.0_dp, 0.5_dp, 0.0_dp, 1.0_dp]
        if (norm2(x - [0.7_dp, 0.4_dp]) < 0.25_dp) state(4, i, j) = 25
      end do
    end do
  end subroutine blast

  ! The datatype of a rectangle of cells, which may reach into the ghosts.
  type(MPI_Datatype) function rectangle(grid, offset, extent)
    type(lopweno_grid), intent(in) :: grid
    integer, intent(in) :: offset(2), extent(2)
    call MPI_Type_create_subarray(3, [variables, int(grid%cells(1:2) + 2 * grid%ghosts(1:2))], &
      [variables, extent], [0, offset + int(grid%ghosts(1:2))], MPI_ORDER_FORTRAN, &
      MPI_DOUBLE_PRECISION, rectangle)
    call MPI_Type_commit(rectangle)
  end function rectangle

  subroutine free_datatypes()
    integer :: side, axis
    do axis = 1, 2
      do side = 1, 2
        call MPI_Type_free(edges(side, axis))
        call MPI_Type_free(ghosts(side, axis))
      end do
    end do
  end subroutine free_datatypes

  ! The cells of a rank. Blocks differ by one cell where the ranks do not divide the grid.
  subroutine find_block(owner, offset, extent)
    integer, intent(in) :: owner
    integer, intent(out) :: offset(2), extent(2)
    integer :: dims(2), coords(2)
    logical :: periods(2)
    call MPI_Cart_get(cart, 2, dims, periods, coords)
    call MPI_Cart_coords(cart, owner, 2, coords)
    offset = int(int(cells, int64) * coords / dims)
    extent = int(int(cells, int64) * (coords + 1) / dims) - offset
  end subroutine find_block

  subroutine decompose()
    integer :: factors(2), axis, side, offset(2), extent(2)
    factors = 0
    call MPI_Dims_create(ranks, 2, factors)
    ! The greater factor cuts y, which keeps the rows long.
    call MPI_Cart_create(MPI_COMM_WORLD, 2, [factors(2), factors(1)], [.true., .false.], .false., cart)
    call find_block(rank, origin, n)
    ! A neighbour's ghosts are filled from this block alone.
    call agree(merge(LOPWENO_ERR_GHOSTS, LOPWENO_OK, any(n < halo)))

    whole = lopweno_grid(dimensions=2, cells=[cells, 1], spacing=1.0_dp / [cells, 1])
    whole%boundary(1:2) = LOPWENO_BOUNDARY_PERIODIC
    whole%boundary(3:4) = LOPWENO_BOUNDARY_REFLECTING
    block = whole
    block%cells(1:2) = n
    block%ghosts(1:2) = halo
    do axis = 1, 2
      call MPI_Cart_shift(cart, axis - 1, 1, neighbours(1, axis), neighbours(2, axis))
      do side = 1, 2
        ! A side with a neighbour is the host's to fill; a wall stays with the library.
        if (neighbours(side, axis) /= MPI_PROC_NULL) then
          block%boundary(2 * axis - 2 + side) = LOPWENO_BOUNDARY_HOST
        end if
        offset = 0
        extent = n
        extent(axis) = halo
        offset(axis) = merge(0, n(axis) - halo, side == 1)
        edges(side, axis) = rectangle(block, offset, extent)
        offset(axis) = merge(-halo, n(axis), side == 1)
        ghosts(side, axis) = rectangle(block, offset, extent)
      end do
    end do
  end subroutine decompose

  ! Corners are never read, so all four messages travel at once. The tag is the sender's side.
  subroutine exchange_halos(state)
    real(dp), intent(inout), asynchronous :: state(*)
    type(MPI_Request) :: requests(8)
    integer :: axis, side, k
    do axis = 1, 2
      do side = 1, 2
        k = 2 * axis - 2 + side
        call MPI_Irecv(state, 1, ghosts(side, axis), neighbours(side, axis), 2 * axis + 1 - side, &
          cart, requests(k))
        call MPI_Isend(state, 1, edges(side, axis), neighbours(side, axis), k, cart, requests(4 + k))
      end do
    end do
    call MPI_Waitall(8, requests, MPI_STATUSES_IGNORE)
  end subroutine exchange_halos

  ! One stage. The report comes with the wave speeds of in, and leaves with those of out.
  subroutine stage(number, dt, scratch, report, in, out, base)
    integer, intent(in) :: number
    real(dp), intent(in) :: dt
    real(dp), intent(inout), contiguous :: scratch(:), in(:, :, :), out(:, :, :)
    type(lopweno_report), intent(inout) :: report
    real(dp), intent(in), optional :: base(:, :, :)
    real(dp) :: speeds(2)
    integer :: status
    speeds = report%wave_speeds(1:2)
    call exchange_halos(in)
    call lopweno_euler_stage(block, number, dt, in, out, base, speeds, scratch=scratch, &
      report=report, status=status)
    call agree(status, report)
  end subroutine stage

  subroutine solve()
    real(dp), allocatable :: first(:, :, :), second(:, :, :), scratch(:)
    type(lopweno_report) :: report
    real(dp) :: dt
    integer :: step, status
    allocate (first, second, source=q)
    allocate (scratch(lopweno_euler_stage_scratch(block)))

    call exchange_halos(q)
    call lopweno_euler_wave_speeds(block, q, report, status=status)
    call agree(status, report)
    seconds = MPI_Wtime()
    do step = 1, steps
      if (step == bad_step .and. rank == ranks - 1) q(1, n(1) / 2 + 1, n(2) / 2 + 1) = -1
      ! Every rank has the same speeds, so this gives them all one dt, or one status.
      dt = lopweno_euler_time_step(block, report%wave_speeds, status=status)
      if (status /= LOPWENO_OK) call agree(status)
      call stage(1, dt, scratch, report, q, first)
      call stage(2, dt, scratch, report, first, second, base=q)
      call stage(3, dt, scratch, report, second, q)
    end do
    seconds = MPI_Wtime() - seconds
  end subroutine solve

  ! Collects the blocks in rank 0's array of the whole grid.
  subroutine gather()
    type(MPI_Datatype) :: place
    integer :: owner, offset(2), extent(2)
    if (rank /= 0) then
      place = rectangle(block, [0, 0], n)
      call MPI_Send(q, 1, place, 0, 0, cart)
      call MPI_Type_free(place)
      return
    end if
    allocate (gathered(variables, cells(1), cells(2)))
    gathered(:, 1:n(1), 1:n(2)) = q(:, 1:n(1), 1:n(2))
    do owner = 1, ranks - 1
      call find_block(owner, offset, extent)
      place = rectangle(whole, offset, extent)
      call MPI_Recv(gathered, 1, place, owner, 0, cart, MPI_STATUS_IGNORE)
      call MPI_Type_free(place)
    end do
  end subroutine gather

  logical function is_serial_result()
    real(dp), allocatable :: serial(:, :, :), scratch(:)
    type(lopweno_report) :: report
    integer :: step
    call blast(whole, [0, 0], serial)
    allocate (scratch(lopweno_euler_step_scratch(whole)))
    call lopweno_euler_wave_speeds(whole, serial, report)
    do step = 1, steps
      call lopweno_euler_step(whole, report%time_step, serial, scratch=scratch, report=report)
    end do
    is_serial_result = all(transfer(gathered, [0_int64]) == transfer(serial, [0_int64]))
  end function is_serial_result

end program mpi_solver
