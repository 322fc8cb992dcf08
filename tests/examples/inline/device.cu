/* The inline kernel in device code, against the same on the host. */
#include <lopweno_inline.h>
#include <stdio.h>

enum { CELLS = 256, RESULTS = 12 };

static __host__ __device__ void all_rules(const double *u, double *out) {
    const float v[5] = {(float)u[0], (float)u[1], (float)u[2], (float)u[3], (float)u[4]};
    float single[6];
    lopweno_inline_js_f64(u[0], u[1], u[2], u[3], u[4], 0, &out[0], &out[1]);
    lopweno_inline_z_f64(u[0], u[1], u[2], u[3], u[4], 1e-6, &out[2], &out[3]);
    lopweno_inline_lop_z_f64(u[0], u[1], u[2], u[3], u[4], 0, &out[4], &out[5]);
    lopweno_inline_js_f32(v[0], v[1], v[2], v[3], v[4], 0, &single[0], &single[1]);
    lopweno_inline_z_f32(v[0], v[1], v[2], v[3], v[4], 1e-6f, &single[2], &single[3]);
    lopweno_inline_lop_z_f32(v[0], v[1], v[2], v[3], v[4], 0, &single[4], &single[5]);
    for (int k = 0; k < 6; k++) out[6 + k] = single[k];
}

__managed__ double cells[CELLS + 4], results[CELLS][RESULTS];

__global__ void on_device() { all_rules(cells + threadIdx.x, results[threadIdx.x]); }

int main() {
    int devices = 0;
    if (cudaGetDeviceCount(&devices) != cudaSuccess || devices == 0) {
        puts("cuda: the inline kernel was compiled, and not run, since there is no GPU");
        return 0;
    }
    for (int i = 0; i < CELLS + 4; i++) cells[i] = sin(0.7 * i * i) + (i > CELLS / 2);
    on_device<<<1, CELLS>>>();
    int is_right = cudaDeviceSynchronize() == cudaSuccess;
    for (int i = 0; is_right && i < CELLS; i++) {
        double expected[RESULTS];
        all_rules(cells + i, expected);
        for (int k = 0; k < RESULTS; k++) is_right &= fabs(results[i][k] - expected[k]) < (k < 6 ? 1e-14 : 1e-5);
    }
    puts(is_right ? "cuda: the device agrees with the host" : "cuda: the device failed");
    return !is_right;
}
