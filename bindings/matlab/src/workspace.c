/* The threads and the scratch of the Euler calls. They are kept from call to call, until the MEX file is cleared. */
#include "gateway.h"

#include <stdlib.h>

static lopweno_pool pool = {.size = sizeof(lopweno_pool)};
static int32_t pool_threads = 1;
static double *scratch;
static int64_t scratch_len;

static void end_pool(void) {
    if (pool_threads > 1) lopweno_pool_destroy(&pool);
    pool_threads = 1;
}

static void free_scratch(void) {
    free(scratch);
    scratch = NULL;
    scratch_len = 0;
}

static void release(void) {
    end_pool();
    free_scratch();
}

workspace workspace_for(scratch_query *query, const lopweno_grid *grid, int32_t threads) {
    mexAtExit(release);
    if (threads > 1 && threads != pool_threads) {
        end_pool();
        check(lopweno_pool_create(threads, &pool));
        pool_threads = threads;
    }
    workspace work = {.pool = threads > 1 ? &pool : NULL};
    check(query(grid, work.pool, &work.len));
    if (work.len > scratch_len) {
        free_scratch();
        scratch = malloc(work.len * sizeof *scratch);
        if (!scratch) fail("lopweno:memory", "there is no memory for the scratch");
        scratch_len = work.len;
    }
    work.scratch = scratch;
    return work;
}
