/* Prints what the math library does, with or without lopweno in the program. */
#include <errno.h>
#include <lopweno.h>
#include <math.h>
#include <stdio.h>

int main(void) {
    volatile double cube = 27, negative = -1;
#ifdef WITH_LOPWENO
    const double u[6] = {1, 1, 1, 1, 1, 1};
    double minus = 0;
    if (lopweno_reconstruct_f64(NULL, 1, u, 1, &minus, NULL, 1) != LOPWENO_OK || minus != 1) return 1;
#endif
    for (int k = 0; k < 100; k++) printf("%a\n", cbrt(cube + k));
    errno = 0;
    const double root = sqrt(negative);
    printf("%f, errno is EDOM: %d\n", root, errno == EDOM);
    return 0;
}
