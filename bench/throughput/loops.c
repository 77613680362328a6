/* A user's own loops, for -O3 -march=x86-64-v3. n is at most IN_CACHE. */
#include "bench/throughput/contenders.h"

#include "float_fine.h"

#ifdef __clang__
#define COMPILER "clang"
#else
#define COMPILER "gcc"
#endif

static void with_ours(const float *in, float *out, size_t n) {
    for (size_t i = 0; i < n; i++)
        out[i] = loop_weights[i] * float_fine_erf(in[i]);
}

static void with_libm(const float *in, float *out, size_t n) {
    for (size_t i = 0; i < n; i++)
        out[i] = loop_weights[i] * erff(in[i]);
}

static void on_registers(const float *in, float *out, size_t n) {
    for (size_t i = 0; i < n; i += 8)
        _mm256_storeu_ps(out + i, float_fine_erf_avx2(_mm256_loadu_ps(in + i)));
}

const contender_t LIST[] = {
    {"float `w[i] * erf(in[i])`, 2e-7, " COMPILER, "erf", with_ours, NULL},
    {"the same with `erff`, " COMPILER, "erf", with_libm, NULL},
    {"float `erf_avx2` in a loop, 2e-7, " COMPILER, "erf", on_registers, NULL},
    {0},
};
