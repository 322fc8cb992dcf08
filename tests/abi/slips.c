/* What hosts do to a pool and to their arrays without thinking. Prints only what goes wrong. */
#include <dlfcn.h>
#include <lopweno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#define FUNCTION(name) ((__typeof__(&name))dlsym(library, #name))

static void require(int holds, const char *what) {
    if (holds) return;
    printf("failed: %s\n", what);
    exit(1);
}

/* A step that is large enough for a pool to share out. */
static int32_t step(void *library, const lopweno_pool *pool) {
    enum { CELLS = 4096 };
    static double q[3 * CELLS];
    const lopweno_grid grid = {.size = sizeof grid, .dimensions = 1, .cells = {CELLS}, .spacing = {1},
                               .boundary = {LOPWENO_BOUNDARY_PERIODIC, LOPWENO_BOUNDARY_PERIODIC}};
    int64_t len = 0;
    for (int k = 0; k < 3 * CELLS; k++) q[k] = 1;
    int32_t status = FUNCTION(lopweno_euler_step_scratch)(&grid, pool, &len);
    if (status != LOPWENO_OK) return status;
    double *scratch = malloc(len * sizeof *scratch);
    status = FUNCTION(lopweno_euler_step_f64)(NULL, NULL, &grid, pool, 0.1, q, scratch, len, NULL);
    free(scratch);
    return status;
}

static lopweno_pool made(void *library, int32_t threads) {
    lopweno_pool pool = {.size = sizeof pool};
    require(FUNCTION(lopweno_pool_create)(threads, &pool) == LOPWENO_OK, "making a pool");
    return pool;
}

static void forks_and_copies(void *library) {
    lopweno_pool pool = made(library, 24), copy = pool;
    const pid_t child = fork();
    if (child == 0) _exit(step(library, &pool) || FUNCTION(lopweno_pool_destroy)(&pool));
    int outcome = -1;
    require(waitpid(child, &outcome, 0) == child && outcome == 0, "a pool in a child");
    require(step(library, &copy) == LOPWENO_OK, "a copy of a living pool");
    require(FUNCTION(lopweno_pool_destroy)(&pool) == LOPWENO_OK, "destroying a pool");
    pool = made(library, 2);
    require(step(library, &copy) == LOPWENO_ERR_POOL, "using a stale copy");
    require(FUNCTION(lopweno_pool_destroy)(&copy) == LOPWENO_ERR_POOL, "destroying a stale copy");
    require(FUNCTION(lopweno_pool_destroy)(&pool) == LOPWENO_OK, "destroying its successor");
}

static void interleaved(void *library) {
    enum { FACES = 16000 };
    static double all[4 * FACES];
    const __typeof__(&lopweno_reconstruct_f64) reconstruct = FUNCTION(lopweno_reconstruct_f64);
    require(reconstruct(NULL, FACES, all, 2, all + 1, NULL, 4) == LOPWENO_OK, "odd and even places");
    require(reconstruct(NULL, FACES, all, 2, all + 2, NULL, 4) == LOPWENO_ERR_OVERLAP, "even places");
}

int main(int count, char **arguments) {
    for (int round = 0; round < 1100; round++) {
        void *library = dlopen(arguments[count - 1], RTLD_NOW);
        require(library != NULL, "loading");
        if (round == 0) forks_and_copies(library), interleaved(library);
        lopweno_pool pool = made(library, 2);
        require(FUNCTION(lopweno_pool_destroy)(&pool) == LOPWENO_OK && dlclose(library) == 0, "unloading");
    }
    return 0;
}
