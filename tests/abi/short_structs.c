/* A program built against an older header passes shorter structs. Each released length must act
 * like the whole struct with zeros in the rest, and the bytes beyond it must be neither used nor
 * written. Any other length is a slip. */
#include <lopweno.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CELLS = 24, LEN = 3 * CELLS, STRAY = 0xff };

typedef struct {
    lopweno_scheme scheme;
    lopweno_euler euler;
    lopweno_grid grid;
    lopweno_report report;
} structs;

typedef struct {
    int32_t status;
    double q[LEN];
} outcome;

static void require(int holds, const char *what, size_t size) {
    if (holds) return;
    printf("%s, at a size of %zu\n", what, size);
    exit(1);
}

/* Every field that can matter to the result is away from its default. */
static const structs whole = {
    .scheme = {.size = sizeof(lopweno_scheme), .kind = LOPWENO_SCHEME_Z, .power = 1, .epsilon = 1e-3,
               .weights = LOPWENO_WEIGHTS_F32},
    .euler = {.size = sizeof(lopweno_euler), .variables = LOPWENO_VARIABLES_COMPONENT,
              .flux = LOPWENO_FLUX_LLF, .form = LOPWENO_FORM_FD, .gamma = 1.6, .cfl = 0.3,
              .gravity = {0.5}, .tolerance = 1e-3},
    .grid = {.size = sizeof(lopweno_grid), .dimensions = 1, .cells = {CELLS}, .spacing = {0.1},
             .boundary = {LOPWENO_BOUNDARY_REFLECTING, LOPWENO_BOUNDARY_TRANSMISSIVE}},
    .report = {.size = sizeof(lopweno_report)},
};

static outcome solve(structs *s) {
    outcome result = {0};
    int64_t len = 0;
    for (int i = 0; i < CELLS; i++) {
        result.q[3 * i] = i < CELLS / 2 ? 1 : 0.125;
        result.q[3 * i + 2] = i < CELLS / 2 ? 2.5 : 0.25;
    }
    result.status = lopweno_euler_step_scratch(&s->grid, NULL, &len);
    if (result.status != LOPWENO_OK) return result;
    double *scratch = malloc(len * sizeof *scratch);
    result.status = lopweno_euler_advance_f64(&s->scheme, &s->euler, &s->grid, NULL, 0, 0.1, 0,
                                              result.q, scratch, len, &s->report);
    free(scratch);
    return result;
}

/* Tries every length of the struct at an offset. Version 1.0 had the length first, and 1.1 and 1.2 second. */
static void shorten(size_t offset, size_t full, size_t first, size_t second) {
    for (size_t size = 8; size <= full; size += 8) {
        structs zeroed = whole, old = whole;
        char *bytes = (char *)&old + offset;
        const int64_t declared = (int64_t)size;
        memset((char *)&zeroed + offset + size, 0, full - size);
        memset(bytes + size, STRAY, full - size);
        memcpy(bytes, &declared, sizeof declared);

        const outcome expected = solve(&zeroed), got = solve(&old);
        if (size != first && size != second && size != full) {
            require(got.status == LOPWENO_ERR_STRUCT_SIZE, "a slip was accepted", size);
            continue;
        }
        require(got.status == LOPWENO_OK && expected.status == LOPWENO_OK, "a failure", size);
        require(memcmp(got.q, expected.q, sizeof got.q) == 0, "another result", size);
        require(memcmp(bytes + 8, (char *)&zeroed + offset + 8, size - 8) == 0, "other fields", size);
        require(memcmp(bytes, &declared, sizeof declared) == 0, "the size was changed", size);
        for (size_t k = size; k < full; k++) {
            require((unsigned char)bytes[k] == STRAY, "a byte beyond the struct was written", size);
        }
    }
    structs newer = whole;
    const int64_t longer = (int64_t)full + 8;
    memcpy((char *)&newer + offset, &longer, sizeof longer);
    require(solve(&newer).status == LOPWENO_ERR_STRUCT_SIZE, "a newer struct was accepted", full + 8);
}

int main(void) {
    shorten(offsetof(structs, scheme), sizeof(lopweno_scheme), 48, sizeof(lopweno_scheme));
    shorten(offsetof(structs, euler), sizeof(lopweno_euler), 64, 72);
    shorten(offsetof(structs, grid), sizeof(lopweno_grid), sizeof(lopweno_grid), sizeof(lopweno_grid));
    shorten(offsetof(structs, report), sizeof(lopweno_report), 96, 112);
    return 0;
}
