/* What a user would take otherwise, on the vectors that the flags give. */
#include "bench/throughput/contenders.h"

#include <immintrin.h>
#include <math.h>
#include <stdint.h>

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_sf_erf.h>
#include <sleef.h>

#include "paper_plain.h"

/* MVEC gives a name in the x86-64 vector function ABI. */
#ifdef __AVX512F__
typedef __m512 floats_t;
typedef __m512d doubles_t;
#define X86(operation) _mm512_##operation
#define MVEC_FLOAT(name) "_ZGVeN16v_" name
#define MVEC_DOUBLE(name) "_ZGVeN8v_" name
#define SLEEF_ERFF Sleef_erff16_u10avx512f
#define SLEEF_ERF Sleef_erfd8_u10avx512f
#else
typedef __m256 floats_t;
typedef __m256d doubles_t;
#define X86(operation) _mm256_##operation
#define MVEC_FLOAT(name) "_ZGVdN8v_" name
#define MVEC_DOUBLE(name) "_ZGVdN4v_" name
#define SLEEF_ERFF Sleef_erff8_u10avx2
#define SLEEF_ERF Sleef_erfd4_u10avx2
#endif

typedef uint32_t words_t __attribute__((vector_size(sizeof(floats_t))));

/* exp(−s) for 0 ≤ s ≤ 80. Adding `shift` leaves the whole part of −s/ln 2,
 * with the exponent's bias, in the low bits; the rest goes into Taylor's series. */
static inline floats_t exp_of_minus(floats_t s) {
    const float shift = 0x1.8p23F + 127;
    const floats_t shifted = shift - s * (float)M_LOG2E;
    const floats_t r = (shift - shifted) * (float)M_LN2 - s;
    const floats_t series =
        1 + r * (1 + r * (1.F / 2 +
                          r * (1.F / 6 + r * (1.F / 24 + r * (1.F / 120 + r * (1.F / 720))))));
    return series * (floats_t)((words_t)shifted << 23);
}

/* Abramowitz and Stegun, Handbook of Mathematical Functions, 7.1.26. */
static inline floats_t abramowitz_stegun(floats_t x) {
    const words_t sign = (words_t)x & 0x80000000U;
    const floats_t a = X86(min_ps)(X86(set1_ps)(5), (floats_t)((words_t)x ^ sign));
    const floats_t t = 1 / (1 + 0.3275911F * a);
    const floats_t sum =
        0.254829592F +
        t * (-0.284496736F + t * (1.421413741F + t * (-1.453152027F + t * 1.061405429F)));
    return (floats_t)((words_t)(1 - t * sum * exp_of_minus(a * a)) | sign);
}

/* A rational function of degrees 13 and 8 on [−4, 4], with the coefficients of Eigen 3.4. */
static inline floats_t rational(floats_t x) {
    x = X86(max_ps)(X86(set1_ps)(-4), X86(min_ps)(X86(set1_ps)(4), x));
    const floats_t s = x * x;
    floats_t above = -2.72614225801306e-10F * s + 2.77068142495902e-08F;
    above = (above * s - 2.10102402082508e-06F) * s - 5.69250639462346e-05F;
    above = (above * s - 7.34990630326855e-04F) * s - 2.95459980854025e-03F;
    above = above * s - 1.60960333262415e-02F;
    floats_t below = -1.45660718464996e-05F * s - 2.13374055278905e-04F;
    below = (below * s - 1.68282697438203e-03F) * s - 7.37332916720468e-03F;
    return x * above / (below * s - 1.42647390514189e-02F);
}

/* Defines `name`, which stores the value of an expression in the vector x. */
#define VECTOR_LOOP(name, real, suffix, value)                                                     \
    static void name(const real in[], real out[], size_t n) {                                      \
        for (size_t i = 0; i < n; i += sizeof(floats_t) / sizeof(real)) {                          \
            const real##s_t x = X86(loadu_##suffix)(in + i);                                       \
            X86(storeu_##suffix)(out + i, value);                                                  \
        }                                                                                          \
    }

/* Each function in the usual way, from libmvec's erf, erfc and exp. */
#define FROM_LIBMVEC(real, suffix, MVEC, f)                                                        \
    real##s_t real##_erf(real##s_t x) __asm__(MVEC("erf" f));                                      \
    real##s_t real##_erfc(real##s_t x) __asm__(MVEC("erfc" f));                                    \
    real##s_t real##_exp(real##s_t x) __asm__(MVEC("exp" f));                                      \
    static inline real##s_t real##_cdf(real##s_t x) {                                              \
        return real##_erfc(x * (real)-M_SQRT1_2) / 2;                                              \
    }                                                                                              \
    static inline real##s_t real##_pdf(real##s_t x) {                                              \
        return real##_exp(x * x / -2) * (real)(M_2_SQRTPI * M_SQRT1_2 / 2);                        \
    }                                                                                              \
    VECTOR_LOOP(real##_p_loop, real, suffix, real##_erf((real)M_SQRT1_2 *x))                       \
    VECTOR_LOOP(real##_erf_loop, real, suffix, real##_erf(x))                                      \
    VECTOR_LOOP(real##_cdf_loop, real, suffix, real##_cdf(x))                                      \
    VECTOR_LOOP(real##_q_loop, real, suffix, real##_erfc((real)M_SQRT1_2 *x) / 2)                  \
    VECTOR_LOOP(real##_erfc_loop, real, suffix, real##_erfc(x))                                    \
    VECTOR_LOOP(real##_gelu_loop, real, suffix, real##_cdf(x) * x)                                 \
    VECTOR_LOOP(real##_erfcx_loop, real, suffix, real##_exp(x *x) * real##_erfc(x))                \
    VECTOR_LOOP(real##_pdf_loop, real, suffix, real##_pdf(x))                                      \
    VECTOR_LOOP(real##_gelu_grad_loop, real, suffix, real##_cdf(x) + real##_pdf(x) * x)

FROM_LIBMVEC(float, ps, MVEC_FLOAT, "f")
FROM_LIBMVEC(double, pd, MVEC_DOUBLE, "")

static inline double gsl_erfinv(double y) {
    return copysign(gsl_cdf_ugaussian_Qinv((1 - fabs(y)) / 2) * M_SQRT1_2, y);
}

static inline double gsl_erfcinv(double y) {
    return gsl_cdf_ugaussian_Qinv(y / 2) * M_SQRT1_2;
}

static inline double libm_logcdf(double x) {
    return log(erfc(x * -M_SQRT1_2) / 2);
}

static inline float libm_logcdff(float x) {
    return logf(erfcf(x * -(float)M_SQRT1_2) / 2);
}

/* The paper's formula for N = 1 as it prints it, which loses half its digits near t = 0. */
static inline double as_printed(double t) {
    const double k = paper_plain_k[0];
    return copysign(sqrt(1 - exp(-k * k / 2 * t * t)), t);
}

SCALAR_LOOP(float_quantile_loop, float, gsl_cdf_ugaussian_Pinv)
SCALAR_LOOP(double_quantile_loop, double, gsl_cdf_ugaussian_Pinv)
SCALAR_LOOP(float_erfinv_loop, float, gsl_erfinv)
SCALAR_LOOP(double_erfinv_loop, double, gsl_erfinv)
SCALAR_LOOP(float_erfcinv_loop, float, gsl_erfcinv)
SCALAR_LOOP(double_erfcinv_loop, double, gsl_erfcinv)
SCALAR_LOOP(float_logcdf_loop, float, libm_logcdff)
SCALAR_LOOP(double_logcdf_loop, double, libm_logcdf)
SCALAR_LOOP(gsl_erf_loop, double, gsl_sf_erf)
SCALAR_LOOP(gsl_cdf_loop, double, gsl_cdf_ugaussian_P)
SCALAR_LOOP(erff_loop, float, erff)
SCALAR_LOOP(erf_loop, double, erf)
SCALAR_LOOP(printed_loop, double, as_printed)
VECTOR_LOOP(sleef_erff_loop, float, ps, SLEEF_ERFF(x))
VECTOR_LOOP(sleef_erf_loop, double, pd, SLEEF_ERF(x))
VECTOR_LOOP(handbook_loop, float, ps, abramowitz_stegun(x))
VECTOR_LOOP(rational_loop, float, ps, rational(x))

#define BOTH(name, f)                                                                              \
    {name, #f, float_##f##_loop, NULL}, {                                                          \
        name, #f, NULL, double_##f##_loop                                                          \
    }

/* The first entry for a function and type is its usual peer. */
const contender_t LIST[] = {
    BOTH("libmvec `erf`", p),
    BOTH("libmvec `erf`", erf),
    BOTH("libmvec `erfc`", cdf),
    BOTH("libmvec `erfc`", q),
    BOTH("libmvec `erfc`", erfc),
    BOTH("x/2 · libmvec `erfc`", gelu),
    BOTH("`gsl_cdf_ugaussian_Pinv`", quantile),
    BOTH("`gsl_cdf_ugaussian_Qinv`", erfinv),
    BOTH("`gsl_cdf_ugaussian_Qinv`", erfcinv),
    BOTH("libm's log(erfc(−x/√2)/2)", logcdf),
    BOTH("libmvec `exp` and `erfc`", erfcx),
    BOTH("libmvec `exp`", pdf),
    BOTH("libmvec `exp` and `erfc`", gelu_grad),
    {"`gsl_cdf_ugaussian_P`", "cdf", NULL, gsl_cdf_loop},
    {"glibc `erff`", "erf", erff_loop, NULL},
    {"SLEEF `erff`", "erf", sleef_erff_loop, NULL},
    {"Abramowitz–Stegun 7.1.26", "erf", handbook_loop, NULL},
    {"Eigen's rational function", "erf", rational_loop, NULL},
    {"glibc `erf`", "erf", NULL, erf_loop},
    {"SLEEF `erf`", "erf", NULL, sleef_erf_loop},
    {"`gsl_sf_erf`", "erf", NULL, gsl_erf_loop},
    {"the paper's N = 1, as it prints it", "p", NULL, printed_loop},
    {0},
};
