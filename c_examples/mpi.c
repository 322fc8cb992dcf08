/* An MPI solver on the stage call: a blast in a channel, periodic along x, with walls along y.
 *
 *     mpirun -n RANKS mpi [NX NY STEPS [BAD_STEP]]
 *
 * Each rank owns one block of a Cartesian decomposition. A stage costs one halo exchange and one
 * reduction, which carries the wave speeds and the status, so a failure on one rank ends them all at
 * the same place. To see that, give BAD_STEP: the last rank then spoils a cell before that step.
 *
 * At the end rank 0 gathers the blocks, and checks that they have the bits of the serial step call.
 */
#include <math.h>
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <lopweno.h>

enum { X, Y, VARIABLES = 4, GHOSTS = 3 };

/* The whole grid, and this rank's block of it. Arrays are q[j][i][m], the default layout. */
static int cells[2] = {61, 47}, origin[2], count[2], rank, ranks;
static lopweno_grid whole, block;
static MPI_Comm cart;
static int neighbours[2][2];
static MPI_Datatype edges[2][2], ghosts[2][2];

/* Ends the run if any rank has failed, and else reduces the wave speeds in the report, if given.
 * Every rank must call it. */
static void agree(int32_t status, lopweno_report *report) {
    if (status != LOPWENO_OK) {
        char cell[64] = "";
        if (report && status >= LOPWENO_ERR_NOT_FINITE && status <= LOPWENO_ERR_STEP_FAILED) {
            snprintf(cell, sizeof cell, "cell (%d, %d): ", origin[X] + (int)report->cell[X],
                     origin[Y] + (int)report->cell[Y]);
        }
        fprintf(stderr, "rank %d: %s%s\n", rank, cell, lopweno_status_message(status));
    }
    double most[3] = {0.0, 0.0, status};
    if (report) memcpy(most, report->wave_speeds, 2 * sizeof *most);
    MPI_Allreduce(MPI_IN_PLACE, most, 3, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
    if (report) memcpy(report->wave_speeds, most, 2 * sizeof *most);
    if (most[2] == LOPWENO_OK) return;
    printf("rank %d stops with status %d\n", rank, (int)most[2]);
    fflush(stdout);
    MPI_Finalize();
    exit(EXIT_FAILURE);
}

static double *allocate(int64_t len) {
    double *array = calloc((size_t)len, sizeof *array);
    if (array == NULL) {
        fprintf(stderr, "rank %d: out of memory\n", rank);
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    }
    return array;
}

static int64_t extent(const lopweno_grid *grid, int axis) {
    return grid->cells[axis] + 2 * grid->ghosts[axis];
}

static double *new_state(const lopweno_grid *grid) {
    return allocate(VARIABLES * extent(grid, X) * extent(grid, Y));
}

static double *cell_of(const lopweno_grid *grid, double *q, int i, int j) {
    return q + VARIABLES * (i + grid->ghosts[X] + (j + grid->ghosts[Y]) * extent(grid, X));
}

/* The initial state of a grid whose first cell is cell `first` of the whole. */
static double *blast(const lopweno_grid *grid, const int first[2]) {
    double *q = new_state(grid);
    for (int j = 0; j < grid->cells[Y]; j++) {
        for (int i = 0; i < grid->cells[X]; i++) {
            const double x = (first[X] + i + 0.5) / cells[X], y = (first[Y] + j + 0.5) / cells[Y];
            const double state[VARIABLES] = {1.0, 0.5, 0.0, hypot(x - 0.7, y - 0.4) < 0.25 ? 25 : 1};
            memcpy(cell_of(grid, q, i, j), state, sizeof state);
        }
    }
    return q;
}

/* The datatype of a rectangle of cells, which may reach into the ghosts. */
static MPI_Datatype rectangle(const lopweno_grid *grid, const int first[2], const int size[2]) {
    const int sizes[3] = {(int)extent(grid, Y), (int)extent(grid, X), VARIABLES};
    const int part[3] = {size[Y], size[X], VARIABLES};
    const int starts[3] = {first[Y] + (int)grid->ghosts[Y], first[X] + (int)grid->ghosts[X], 0};
    MPI_Datatype type;
    MPI_Type_create_subarray(3, sizes, part, starts, MPI_ORDER_C, MPI_DOUBLE, &type);
    MPI_Type_commit(&type);
    return type;
}

/* The cells of a rank. Blocks differ by one cell where the ranks do not divide the grid. */
static void find_block(int owner, int first[2], int size[2]) {
    int dims[2], periods[2], coords[2];
    MPI_Cart_get(cart, 2, dims, periods, coords);
    MPI_Cart_coords(cart, owner, 2, coords);
    for (int axis = X; axis <= Y; axis++) {
        first[axis] = (int)((int64_t)cells[axis] * coords[axis] / dims[axis]);
        size[axis] = (int)((int64_t)cells[axis] * (coords[axis] + 1) / dims[axis]) - first[axis];
    }
}

static void decompose(void) {
    int factors[2] = {0, 0};
    MPI_Dims_create(ranks, 2, factors);
    /* The greater factor cuts y, which keeps the rows long. */
    const int dims[2] = {factors[1], factors[0]}, periods[2] = {1, 0};
    MPI_Cart_create(MPI_COMM_WORLD, 2, dims, periods, 0, &cart);
    find_block(rank, origin, count);
    /* A neighbour's ghosts are filled from this block alone. */
    agree(count[X] < GHOSTS || count[Y] < GHOSTS ? LOPWENO_ERR_GHOSTS : LOPWENO_OK, NULL);

    whole = (lopweno_grid){
        .size = sizeof whole,
        .dimensions = 2,
        .cells = {cells[X], cells[Y]},
        .spacing = {1.0 / cells[X], 1.0 / cells[Y]},
        .boundary = {LOPWENO_BOUNDARY_PERIODIC, LOPWENO_BOUNDARY_PERIODIC,
                     LOPWENO_BOUNDARY_REFLECTING, LOPWENO_BOUNDARY_REFLECTING},
    };
    block = whole;
    for (int axis = X; axis <= Y; axis++) {
        block.cells[axis] = count[axis];
        block.ghosts[axis] = GHOSTS;
    }
    for (int axis = X; axis <= Y; axis++) {
        MPI_Cart_shift(cart, axis, 1, &neighbours[axis][0], &neighbours[axis][1]);
        for (int side = 0; side < 2; side++) {
            /* A side with a neighbour is the host's to fill; a wall stays with the library. */
            if (neighbours[axis][side] != MPI_PROC_NULL) {
                block.boundary[2 * axis + side] = LOPWENO_BOUNDARY_HOST;
            }
            int first[2] = {0, 0}, size[2] = {count[X], count[Y]};
            size[axis] = GHOSTS;
            first[axis] = side == 0 ? 0 : count[axis] - GHOSTS;
            edges[axis][side] = rectangle(&block, first, size);
            first[axis] = side == 0 ? -GHOSTS : count[axis];
            ghosts[axis][side] = rectangle(&block, first, size);
        }
    }
}

/* Corners are never read, so all four messages travel at once. The tag is the sender's side. */
static void exchange_halos(double *q) {
    MPI_Request requests[8], *next = requests;
    MPI_Status statuses[8];
    for (int axis = X; axis <= Y; axis++) {
        for (int side = 0; side < 2; side++) {
            const int other = neighbours[axis][side];
            MPI_Irecv(q, 1, ghosts[axis][side], other, 2 * axis + 1 - side, cart, next++);
            MPI_Isend(q, 1, edges[axis][side], other, 2 * axis + side, cart, next++);
        }
    }
    MPI_Waitall(8, requests, statuses);
}

/* Takes the steps, and returns their time in seconds. */
static double solve(double *q, int steps, int bad_step) {
    int64_t len;
    agree(lopweno_euler_stage_scratch(&block, NULL, &len), NULL);
    double *scratch = allocate(len), *states[4] = {q, new_state(&block), new_state(&block), q};
    lopweno_report report = {.size = sizeof report};

    exchange_halos(q);
    agree(lopweno_euler_wave_speeds_f64(NULL, NULL, &block, q, &report), &report);
    const double start = MPI_Wtime();
    for (int step = 1; step <= steps; step++) {
        if (step == bad_step && rank == ranks - 1) {
            *cell_of(&block, q, count[X] / 2, count[Y] / 2) = -1.0;
        }
        /* Every rank has the same speeds, so this gives them all one dt, or one status. */
        double dt;
        const int32_t status = lopweno_euler_time_step(NULL, &block, report.wave_speeds, &dt);
        if (status != LOPWENO_OK) agree(status, NULL);
        for (int32_t stage = 1; stage <= 3; stage++) {
            const double speeds[2] = {report.wave_speeds[X], report.wave_speeds[Y]};
            exchange_halos(states[stage - 1]);
            agree(lopweno_euler_stage_f64(NULL, NULL, &block, NULL, stage, dt, speeds, 0, count[Y], q,
                                          states[stage - 1], states[stage], scratch, len, &report),
                  &report);
        }
    }
    const double seconds = MPI_Wtime() - start;
    free(states[2]);
    free(states[1]);
    free(scratch);
    return seconds;
}

/* Collects the blocks in rank 0's array of the whole grid. */
static void gather(const double *q, double *all) {
    MPI_Datatype interior = rectangle(&block, (int[]){0, 0}, count);
    MPI_Request request;
    MPI_Isend(q, 1, interior, 0, 0, cart, &request);
    for (int owner = 0; rank == 0 && owner < ranks; owner++) {
        int first[2], size[2];
        find_block(owner, first, size);
        MPI_Datatype place = rectangle(&whole, first, size);
        MPI_Recv(all, 1, place, owner, 0, cart, MPI_STATUS_IGNORE);
        MPI_Type_free(&place);
    }
    MPI_Wait(&request, MPI_STATUS_IGNORE);
    MPI_Type_free(&interior);
}

static int is_serial_result(const double *all, int steps) {
    int64_t len = 1;
    int32_t status = lopweno_euler_step_scratch(&whole, NULL, &len);
    double *scratch = allocate(len), *q = blast(&whole, (int[]){0, 0});
    lopweno_report report = {.size = sizeof report};
    if (status == LOPWENO_OK) status = lopweno_euler_wave_speeds_f64(NULL, NULL, &whole, q, &report);
    for (int step = 0; step < steps && status == LOPWENO_OK; step++) {
        status = lopweno_euler_step_f64(NULL, NULL, &whole, NULL, report.time_step, q, scratch, len,
                                        &report);
    }
    if (status != LOPWENO_OK) fprintf(stderr, "serial step: %s\n", lopweno_status_message(status));
    const size_t bytes = sizeof *q * VARIABLES * (size_t)cells[X] * (size_t)cells[Y];
    const int is_same = status == LOPWENO_OK && memcmp(all, q, bytes) == 0;
    free(q);
    free(scratch);
    return is_same;
}

int main(int argc, char **argv) {
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    int steps = 40, bad_step = 0, *const numbers[4] = {&cells[X], &cells[Y], &steps, &bad_step};
    int is_valid = argc == 1 || argc == 4 || argc == 5;
    for (int k = 1; is_valid && k < argc; k++) {
        is_valid = sscanf(argv[k], "%9d%c", numbers[k - 1], &(char){0}) == 1 && *numbers[k - 1] > 0;
    }
    if (!is_valid) {
        if (rank == 0) fprintf(stderr, "usage: mpi [NX NY STEPS [BAD_STEP]], each above 0\n");
        MPI_Finalize();
        return EXIT_FAILURE;
    }

    decompose();
    double *q = blast(&block, origin), *all = rank == 0 ? new_state(&whole) : NULL;
    const double seconds = solve(q, steps, bad_step);
    gather(q, all);
    for (int axis = X; axis <= Y; axis++) {
        for (int side = 0; side < 2; side++) {
            MPI_Type_free(&edges[axis][side]);
            MPI_Type_free(&ghosts[axis][side]);
        }
    }
    MPI_Comm_free(&cart);
    MPI_Finalize();

    const int is_right = rank != 0 || is_serial_result(all, steps);
    if (rank == 0) {
        printf("ranks: %d\n", ranks);
        printf("ns per cell and stage: %.2f\n", 1e9 * seconds / (3.0 * steps * cells[X] * cells[Y]));
        printf("same bits as the serial step: %s\n", is_right ? "yes" : "no");
    }
    free(all);
    free(q);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
