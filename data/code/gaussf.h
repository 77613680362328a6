/* SPDX-License-Identifier: CC0-1.0
 * Written by erffit 1.2.0: erffit export --name gaussf --function all --lang c --type float
 * For C99, C++11 and CUDA; it links to libm. The bounds assume IEEE arithmetic that rounds to nearest, with
 * or without fused multiply-add (FMA). In C, -DGAUSSF_LINKAGE=extern gives external linkage. */
#ifndef GAUSSF_H_FF14A454
#define GAUSSF_H_FF14A454
#include <math.h>
#include <stdint.h>
#include <string.h>
#if defined(__CUDACC__)
#define ERFFIT_STATIC(...) static inline __host__ __device__
#elif defined(__GNUC__) || defined(__clang__)
#define ERFFIT_STATIC(...) static inline __attribute__((unused, __VA_ARGS__))
#define ERFFIT_EACH(step) _Pragma("GCC unroll 12") for (size_t i = 0; i < 12; i++) if (i < n) step;
#define ERFFIT_IN_ORDER(x) __asm__ volatile("" : "+x"(x)) /* keeps the compiler from reordering */
#else
#define ERFFIT_STATIC(...) static inline
#define ERFFIT_EACH(step) for (size_t i = 0; i < n; i++) step;
#define ERFFIT_IN_ORDER(x) (void)x
#endif
#ifndef GAUSSF_LINKAGE
#define GAUSSF_LINKAGE ERFFIT_STATIC()
#endif

/* Under -ffast-math or /fp:fast, the steps must not be regrouped, nor a division become a product. */
#if defined(_MSC_VER) || (defined(__clang__) && (defined(__x86_64__) || defined(__i386__)))
#pragma float_control(precise, on, push)
#elif defined(__clang__) && defined(__FAST_MATH__)
#pragma clang fp reassociate(off)
#elif (defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)) && !defined(__CUDACC__)
#pragma GCC push_options
#pragma GCC optimize("no-fast-math")
#endif
#if (defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)) && !defined(__clang__)
#define ERFFIT_REGISTER_FORM unused /* inlined, it would take on its caller's fast math */
#else
#define ERFFIT_REGISTER_FORM always_inline
#endif
#ifdef __clang__ /* which would not inline a long function, and so not vectorise a loop that calls it */
#define ERFFIT_SCALAR_FORM GAUSSF_LINKAGE __attribute__((always_inline))
#else
#define ERFFIT_SCALAR_FORM GAUSSF_LINKAGE
#endif

#if defined(__clang__) && defined(__FAST_MATH__) /* which regroups calls of fmaf in spite of the pragma */
ERFFIT_STATIC(always_inline) float gaussf_fma(float a, float b, float c) { return a * b + c; }
#elif defined(__FMA__) || defined(FP_FAST_FMAF) || defined(__ARM_FEATURE_FMA) || defined(__CUDA_ARCH__) || \
    (defined(_MSC_VER) && defined(__AVX2__))
ERFFIT_STATIC(always_inline) float gaussf_fma(float a, float b, float c) { return fmaf(a, b, c); }
#else
ERFFIT_STATIC(always_inline) float gaussf_fma(float a, float b, float c) { return a * b + c; }
#endif
ERFFIT_STATIC(always_inline) int32_t gaussf_bits(float x) { int32_t i; memcpy(&i, &x, sizeof i); return i; }
ERFFIT_STATIC(always_inline) float gaussf_real(int32_t i) { float x; memcpy(&x, &i, sizeof x); return x; }
ERFFIT_STATIC(always_inline) int32_t gaussf_size(float x) { return gaussf_bits(x) & INT32_MAX; } /* greatest for NaN */
ERFFIT_STATIC(always_inline) float gaussf_select(int32_t c, float a, float b) { /* c ? a : b, unbranched */
    return gaussf_real((gaussf_bits(a) & -c) | (gaussf_bits(b) & ~-c));
}
ERFFIT_STATIC(always_inline) float gaussf_clamp(float x, float most) { /* min(|x|, most), quiet for NaN */
    return gaussf_real(gaussf_size(x) < gaussf_bits(most) ? gaussf_size(x) : gaussf_bits(most));
}
ERFFIT_STATIC(always_inline) float gaussf_min(float a, float b) { return gaussf_select(b < a, b, a); }
ERFFIT_STATIC(always_inline) float gaussf_max(float a, float b) { return gaussf_select(b > a, b, a); }
ERFFIT_STATIC(always_inline) float gaussf_whole(float a) { return (float)(int32_t)a; }
ERFFIT_STATIC(always_inline) float gaussf_halvings(float a, int32_t e) { /* 2^(e - a), for a whole a */
    return gaussf_real((int32_t)(e + 127 - (int32_t)a) << 23);
}
ERFFIT_STATIC(always_inline) float gaussf_high_part(float a, int n) { /* the first n bits of a */
    return gaussf_real(gaussf_bits(a) & ~(0x007fffff >> (n - 1)));
}
/* A normal a > 0 is mantissa * 2^exponent, with the mantissa from 181/256 up to twice that. */
ERFFIT_STATIC(always_inline) float gaussf_exponent(float a) {
    return (float)((int32_t)((uint32_t)(gaussf_bits(a) + 0x004b0000) >> 23) - 127);
}
ERFFIT_STATIC(always_inline) float gaussf_mantissa(float a) {
    return gaussf_real(((gaussf_bits(a) + 0x004b0000) & 0x007fffff) + 0x3f350000);
}

#define GAUSSF_MAX_ULP 3.99f /* the greatest error, in ulp */
#define GAUSSF_MAX_ERROR 3.534e-07f /* the greatest error over max(1, |value|); in gelu, over |x| */

/* p(x): erf(x/sqrt 2), in 17 operations.
 * p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where that is 1. Each step
 * e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x = 0.000305978669. */
ERFFIT_STATIC(always_inline) float gaussf_p_plain(float x) {
    const float a = gaussf_clamp(x, 5.375f);
    float r = gaussf_fma(gaussf_fma(gaussf_fma(-6.377864e-08f, a, 1.95723e-06f), a, -2.4647205e-05f), a, 0.0001569229f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, a, -0.00046752056f), a, 0.00019060457f), a, 0.0011694717f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, a, 0.0063577457f), a, -0.021579107f), a, -0.069448225f);
    r = gaussf_fma(gaussf_fma(r, a, 0.1591519f), a, -0.2021154f);
    float e = gaussf_fma(a, r, a);
    e = gaussf_fma(e * -0.25f, e, e);
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, gaussf_real(gaussf_bits(e) | (gaussf_bits(x) & INT32_MIN)));
}

/* erf(x): the error function, in 17 operations.
 * erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where that is 1. Each
 * step e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.22 ulp, proved for every x. Worst found: 1.79 ulp at x = -3.56422567. */
ERFFIT_STATIC(always_inline) float gaussf_erf_plain(float x) {
    const float a = gaussf_clamp(x, 3.796875f);
    float r = gaussf_fma(gaussf_fma(gaussf_fma(-4.1466587e-06f, a, 8.970224e-05f), a, -0.0007970354f), a, 0.0035848217f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, a, -0.007565192f), a, 0.0022896295f), a, 0.009224065f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, a, 0.03604465f), a, -0.08634427f), a, -0.19642428f);
    r = gaussf_fma(gaussf_fma(r, a, 0.31830344f), a, 0.12837923f);
    float e = gaussf_fma(a, r, a);
    e = gaussf_fma(e * -0.25f, e, e);
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, gaussf_real(gaussf_bits(e) | (gaussf_bits(x) & INT32_MIN)));
}

/* cdf(x): the standard normal distribution function, in 47 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = -0.0439619906. */
ERFFIT_STATIC(always_inline) float gaussf_cdf_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 14.75f, 6.46875f));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 1.8257606f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(h, h, gaussf_fma(m, -1.3862915f, 1.8378906f));
    const float low = gaussf_fma(a - h, a + h, gaussf_fma(m, -2.8572135e-06f, -1.3615417e-05f));
    // The denominator d = a + g.
    const float u = a / (a + 4.0f);
    const float z = u - 0.375f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(0.5488412f, z, -0.76443654f), z, -0.35459995f), z, 0.88219464f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 0.059687115f), z, -0.8039994f), z, 0.27342045f);
    g = gaussf_fma(gaussf_fma(g, z, 0.76346004f), z, -1.2427288f);
    const float d = gaussf_fma(u, g, a + 0.7978846f);
    // What rounding took from d, relatively. It is made up for in the exponent.
    float lost = gaussf_max(a, 0.7978846f) - d + gaussf_min(a, 0.7978846f);
    lost = gaussf_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gaussf_fma(lost, 2.0f, low)) * -0.5f;
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0010829616f, r, 0.008339002f), r, 0.041718286f), r, 0.16666815f);
    e = gaussf_fma(gaussf_fma(e, r, 0.49999815f), r * r, r);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    const float v = gaussf_fma(scale, e, scale) / d;
    // The values at a and -a sum to 1.
    const float y = gaussf_select(negative, v * 3.5527137e-15f, gaussf_fma(v, -3.5527137e-15f, 1.0f));
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* q(x): the upper tail of the standard normal distribution, in 48 operations.
 * It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = 0.0439619906. */
ERFFIT_STATIC(always_inline) float gaussf_q_plain(float x) {
    const float minus_x = -x;
    const int32_t negative = gaussf_bits(minus_x) < 0;
    const float a = gaussf_clamp(minus_x, gaussf_select(negative, 14.75f, 6.46875f));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 1.8257606f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(h, h, gaussf_fma(m, -1.3862915f, 1.8378906f));
    const float low = gaussf_fma(a - h, a + h, gaussf_fma(m, -2.8572135e-06f, -1.3615417e-05f));
    // The denominator d = a + g.
    const float u = a / (a + 4.0f);
    const float z = u - 0.375f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(0.5488412f, z, -0.76443654f), z, -0.35459995f), z, 0.88219464f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 0.059687115f), z, -0.8039994f), z, 0.27342045f);
    g = gaussf_fma(gaussf_fma(g, z, 0.76346004f), z, -1.2427288f);
    const float d = gaussf_fma(u, g, a + 0.7978846f);
    // What rounding took from d, relatively. It is made up for in the exponent.
    float lost = gaussf_max(a, 0.7978846f) - d + gaussf_min(a, 0.7978846f);
    lost = gaussf_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gaussf_fma(lost, 2.0f, low)) * -0.5f;
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0010829616f, r, 0.008339002f), r, 0.041718286f), r, 0.16666815f);
    e = gaussf_fma(gaussf_fma(e, r, 0.49999815f), r * r, r);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    const float v = gaussf_fma(scale, e, scale) / d;
    // The values at a and -a sum to 1.
    const float y = gaussf_select(negative, v * 3.5527137e-15f, gaussf_fma(v, -3.5527137e-15f, 1.0f));
    return gaussf_select(gaussf_size(minus_x) > 0x7f800000, minus_x, y);
}

/* erfc(x): 1 - erf(x), in 47 operations.
 * erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 2).
 * Error: at most 3.99 ulp, proved for every x. Worst found: 2.31 ulp at x = 2.83676028. */
ERFFIT_STATIC(always_inline) float gaussf_erfc_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 4.5625f, 10.4375f));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 1.442698f, 1.3257825f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(h, h, gaussf_fma(m, -0.69314575f, 0.5723877f));
    const float low = gaussf_fma(a - h, a + h, gaussf_fma(m, -1.4286068e-06f, -2.2804352e-05f));
    // The denominator d = a + g.
    const float u = a / (a + 2.0f);
    const float z = u - 0.4375f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.2995717f, z, 0.058311187f), z, 0.3937746f), z, 0.023391973f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, -0.3532988f), z, -0.102811374f), z, 0.34779373f);
    g = gaussf_fma(gaussf_fma(g, z, 0.15851961f), z, -0.72145367f);
    const float d = gaussf_fma(u, g, a + 0.5641896f);
    // What rounding took from d, relatively. It is made up for in the exponent.
    float lost = gaussf_max(a, 0.5641896f) - d + gaussf_min(a, 0.5641896f);
    lost = gaussf_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = -(r + (low + lost));
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0010829616f, r, 0.008339002f), r, 0.041718286f), r, 0.16666815f);
    e = gaussf_fma(gaussf_fma(e, r, 0.49999815f), r * r, r);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    const float v = gaussf_fma(scale, e, scale) / d;
    // The values at a and -a sum to 2.
    const float y = gaussf_select(negative, gaussf_fma(v, -3.5527137e-15f, 2.0f), v * 3.5527137e-15f);
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 47 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.87 ulp, proved for every x. Worst found: 2.35 ulp at x = -0.0314676873. */
ERFFIT_STATIC(always_inline) float gaussf_gelu_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 14.75f, 6.46875f));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 1.8257606f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(h, h, gaussf_fma(m, -1.3862915f, 1.8378906f));
    const float low = gaussf_fma(a - h, a + h, gaussf_fma(m, -2.8572135e-06f, -1.3615417e-05f));
    // The denominator d = a + g.
    const float u = a / (a + 4.0f);
    const float z = u - 0.375f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(0.5488412f, z, -0.76443654f), z, -0.35459995f), z, 0.88219464f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 0.059687115f), z, -0.8039994f), z, 0.27342045f);
    g = gaussf_fma(gaussf_fma(g, z, 0.76346004f), z, -1.2427288f);
    const float d = gaussf_fma(u, g, a + 0.7978846f);
    // What rounding took from d, relatively. It is made up for in the exponent.
    float lost = gaussf_max(a, 0.7978846f) - d + gaussf_min(a, 0.7978846f);
    lost = gaussf_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gaussf_fma(lost, 2.0f, low)) * -0.5f;
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0010829616f, r, 0.008339002f), r, 0.041718286f), r, 0.16666815f);
    e = gaussf_fma(gaussf_fma(e, r, 0.49999815f), r * r, r);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    float v = a / d * scale;
    v = gaussf_fma(v, e, v);
    // gelu(x) = max(x, 0) - a cdf(-a)
    const float y = gaussf_fma(v, -3.5527137e-15f, gaussf_select(negative, -0.0f, x));
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* quantile(x): the inverse of the standard normal distribution function, in 67 operations.
 * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it is s = sqrt(-2
 * log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
 * Error: at most 3.89 ulp, proved for every x. Worst found: 1.94 ulp at x = 0.309174031. */
ERFFIT_STATIC(always_inline) float gaussf_quantile_plain(float x) {
    // a = |2x - 1|, and b = 1 - a without cancellation.
    float p = gaussf_real(gaussf_bits(gaussf_clamp(x, 4.0f)) | (gaussf_bits(x) & INT32_MIN));
    p = p + p;
    const float b = gaussf_min(p, 2.0f - p);
    const float a = 1.0f - b;
    const int32_t is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    float v = gaussf_select(is_far, gaussf_max(b * 1.8446744e+19f, 1.1754944e-38f), gaussf_fma(-b, b, b + b));
    const float k = gaussf_exponent(v);
    const float f = gaussf_mantissa(v) - 1.0f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.10512854f, f, 0.16167416f), f, -0.17074479f), f, 0.19901267f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(gaussf_fma(g, f, -0.24988365f), f, 0.333352f), f, -0.4999983f), f * f, f);
    g = gaussf_fma(k, 1.4286068e-06f, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const float lead = gaussf_fma(k, -0.23826885f, 1.25f);
    const float w = gaussf_fma(g, -0.34375f, lead - 2.1875f);
    float r = gaussf_fma(gaussf_fma(gaussf_fma(-0.00018581281f, w, 7.174341e-05f), w, 0.0012485615f), w, -0.002357194f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.002725981f), w, 0.021311544f), w, -0.036813237f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.059419833f), w, 0.0061275577f), w, 0.014761596f);
    r = gaussf_fma(g, -0.34375f, r);
    float y = gaussf_fma(a, lead, a * r);
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gaussf_fma(g, -0.5f, gaussf_fma(k, -0.34657288f, 21.5f));
    float h = gaussf_fma(v, 0.03265687f, 0.3640333f);
    h = gaussf_fma(v / h, 0.061956428f, h);
    h = gaussf_fma(v / h, 0.24999762f, h);
    v = v / h;
    const float z = 1.0f / (h + v + 3.0f) - 0.109375f;
    r = gaussf_fma(gaussf_fma(gaussf_fma(-1533.6399f, z, -668.90857f), z, 165.62291f), z, 45.445213f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, z, 15.849924f), z, 0.6065311f), z, -0.11286478f);
    float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = gaussf_select(0.0f < b, far, gaussf_select(b < 0.0f, gaussf_real(0x7fc00000), gaussf_real(0x7f800000)));
    y = gaussf_select(is_far, far, y);
    return gaussf_real(gaussf_bits(y) | (gaussf_bits(p - 1.0f) & INT32_MIN));
}

/* erfinv(x): the inverse of erf, in 63 operations.
 * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it is s = sqrt(-log(1
 * - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.39 ulp, proved for every x. Worst found: 2.86 ulp at x = -0.999999762. */
ERFFIT_STATIC(always_inline) float gaussf_erfinv_plain(float x) {
    // a = |x|, and b = 1 - a.
    const float a = gaussf_clamp(x, 4.0f);
    const float b = 1.0f - a;
    const int32_t is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    float v = gaussf_select(is_far, gaussf_max(b * 1.8446744e+19f, 1.1754944e-38f), gaussf_fma(-b, b, b + b));
    const float k = gaussf_exponent(v);
    const float f = gaussf_mantissa(v) - 1.0f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.10512854f, f, 0.16167416f), f, -0.17074479f), f, 0.19901267f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(gaussf_fma(g, f, -0.24988365f), f, 0.333352f), f, -0.4999983f), f * f, f);
    g = gaussf_fma(k, 1.4286068e-06f, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const float lead = gaussf_fma(k, -0.17328644f, 0.875f);
    const float w = gaussf_fma(g, -0.25f, lead - 1.5625f);
    float r = gaussf_fma(gaussf_fma(gaussf_fma(-0.0022867948f, w, 0.0005312001f), w, 0.00820679f), w, -0.010938286f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.009843357f), w, 0.053591248f), w, -0.066450246f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.08057989f), w, -0.022679685f), w, 0.00028965407f);
    r = gaussf_fma(g, -0.25f, r);
    // a is scaled up, so that its product with the small r cannot underflow.
    const float c = a * 1.8446744e+19f;
    float y = gaussf_fma(c, lead, c * r) * 5.421011e-20f;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gaussf_fma(g, -0.25f, gaussf_fma(k, -0.17328644f, 10.75f));
    float h = gaussf_fma(v, 0.046183787f, 0.2574104f);
    h = gaussf_fma(v / h, 0.061956428f, h);
    h = gaussf_fma(v / h, 0.24999762f, h);
    v = v / h;
    const float z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = gaussf_fma(gaussf_fma(gaussf_fma(-83.55335f, z, 21.902447f), z, 8.8098955f), z, 5.1238003f);
    r = gaussf_fma(gaussf_fma(r, z, 0.27769193f), z, -0.08020281f);
    float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = gaussf_select(0.0f < b, far, gaussf_select(b < 0.0f, gaussf_real(0x7fc00000), gaussf_real(0x7f800000)));
    y = gaussf_select(is_far, far, y);
    return gaussf_real(gaussf_bits(y) | (gaussf_bits(x) & INT32_MIN));
}

/* erfcinv(x): the inverse of erfc, in 65 operations.
 * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it is s =
 * sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.94 ulp, proved for every x. Worst found: 2.86 ulp at x = 1.99999976. */
ERFFIT_STATIC(always_inline) float gaussf_erfcinv_plain(float x) {
    // a = |1 - x|, and b = 1 - a without cancellation.
    const float p = gaussf_real(gaussf_bits(gaussf_clamp(x, 4.0f)) | (gaussf_bits(x) & INT32_MIN));
    const float b = gaussf_min(p, 2.0f - p);
    const float a = 1.0f - b;
    const int32_t is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    float v = gaussf_select(is_far, gaussf_max(b * 1.8446744e+19f, 1.1754944e-38f), gaussf_fma(-b, b, b + b));
    const float k = gaussf_exponent(v);
    const float f = gaussf_mantissa(v) - 1.0f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.10512854f, f, 0.16167416f), f, -0.17074479f), f, 0.19901267f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(gaussf_fma(g, f, -0.24988365f), f, 0.333352f), f, -0.4999983f), f * f, f);
    g = gaussf_fma(k, 1.4286068e-06f, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const float lead = gaussf_fma(k, -0.17328644f, 0.875f);
    const float w = gaussf_fma(g, -0.25f, lead - 1.5625f);
    float r = gaussf_fma(gaussf_fma(gaussf_fma(-0.0022867948f, w, 0.0005312001f), w, 0.00820679f), w, -0.010938286f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.009843357f), w, 0.053591248f), w, -0.066450246f);
    r = gaussf_fma(gaussf_fma(gaussf_fma(r, w, -0.08057989f), w, -0.022679685f), w, 0.00028965407f);
    r = gaussf_fma(g, -0.25f, r);
    float y = gaussf_fma(a, lead, a * r);
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gaussf_fma(g, -0.25f, gaussf_fma(k, -0.17328644f, 10.75f));
    float h = gaussf_fma(v, 0.046183787f, 0.2574104f);
    h = gaussf_fma(v / h, 0.061956428f, h);
    h = gaussf_fma(v / h, 0.24999762f, h);
    v = v / h;
    const float z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = gaussf_fma(gaussf_fma(gaussf_fma(-83.55335f, z, 21.902447f), z, 8.8098955f), z, 5.1238003f);
    r = gaussf_fma(gaussf_fma(r, z, 0.27769193f), z, -0.08020281f);
    float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = gaussf_select(0.0f < b, far, gaussf_select(b < 0.0f, gaussf_real(0x7fc00000), gaussf_real(0x7f800000)));
    y = gaussf_select(is_far, far, y);
    return gaussf_real(gaussf_bits(y) | (gaussf_bits(1.0f - p) & INT32_MIN));
}

/* logcdf(x): the logarithm of the standard normal distribution function, in 107 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4). Below a = 2.5, g
 * is fitted to give -logcdf(a) in its place. logcdf(a) = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) +
 * another such polynomial.
 * Error: at most 3.60 ulp, proved for every x. Worst found: 1.98 ulp at x = -0.337458789. */
ERFFIT_STATIC(always_inline) float gaussf_logcdf_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 9.536743e-07f, 14.75f));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 1.8257606f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(h, h, gaussf_fma(m, -1.3862915f, 1.8378906f));
    const float low = gaussf_fma(a - h, a + h, gaussf_fma(m, -2.8572135e-06f, -1.3547342e-05f));
    // The denominator d = a + g.
    float u = a / (a + 4.0f);
    float z = u - 0.5625f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(42.750736f, z, -28.492134f), z, 11.959409f), z, -6.7235026f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 4.506147f), z, -2.7444153f), z, 1.1316601f);
    g = gaussf_fma(g, z, 0.08485642f);
    const float far = gaussf_fma(g, z, -0.69975287f);
    z = u - 0.1875f;
    g = gaussf_fma(gaussf_fma(gaussf_fma(11881.556f, z, -2698.1619f), z, -2971.1453f), z, -255.65302f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 313.1371f), z, 141.75119f), z, 1.0039592f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, -19.636515f), z, -3.4977663f), z, 2.317484f);
    g = gaussf_fma(g, z, -0.9028031f);
    g = gaussf_select(a < 2.5f, g, far);
    const float d = gaussf_fma(u, g, a + 0.57555205f);
    // What rounding took from d, relatively. It is made up for in the exponent.
    float lost = gaussf_max(a, 0.57555205f) - d + gaussf_min(a, 0.57555205f);
    lost = gaussf_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gaussf_fma(lost, 2.0f, low)) * -0.5f;
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0012872879f, r, 0.008366917f), r, 0.04168433f), r, 0.16666535f);
    e = gaussf_fma(gaussf_fma(e, r, 0.49999934f), r * r, r);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    float v = gaussf_fma(scale, e, scale) / d;
    // -log(1 - q) = q (1 + c), for the tail q of cdf.
    const float q = gaussf_max(v, 65536.0f) * 3.5527137e-15f;
    const float c = gaussf_fma(0.33553475f, q, 0.4999957f) * q;
    e = gaussf_select(a < 2.5f, e, gaussf_fma(e + 1.0f, c, e));
    v = gaussf_fma(scale, e, scale) / d * -3.5527137e-15f;
    // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    const float b = gaussf_clamp(x, gaussf_select(negative, 2.6087635e+19f, 9.536743e-07f));
    const float w = b + 1.0f;
    const float k = gaussf_exponent(w);
    const float f = gaussf_mantissa(w) - 1.0f;
    g = gaussf_fma(gaussf_fma(gaussf_fma(0.084849566f, f, -0.14351712f), f, 0.15025653f), f, -0.16567315f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, f, 0.19950758f), f, -0.2500177f), f, 0.33334282f);
    g = gaussf_fma(gaussf_fma(g, f, -0.4999999f), f * f, f);
    float total = gaussf_fma(k, 1.4286068e-06f, g);
    u = b / (b + 4.0f);
    z = u - 0.5f;
    g = gaussf_fma(gaussf_fma(gaussf_fma(11.590547f, z, -0.13626085f), z, -2.4669917f), z, -2.3768344f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, 1.8182479f), z, -0.68386996f), z, 0.7411512f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, -1.184109f), z, 1.4759539f), z, -1.2479929f);
    g = gaussf_fma(gaussf_fma(g, z, 0.5893621f), z, 0.11503249f);
    total = gaussf_fma(u, g, total);
    total = gaussf_fma(k, -0.69314575f, -0.6931472f) - total;
    float y = gaussf_fma(b * -0.5f, b, total);
    // Beyond this the true value overflows.
    y = gaussf_select(2.6087635e+19f < gaussf_clamp(x, gaussf_real(0x7f800000)), -gaussf_real(0x7f800000), y);
    y = gaussf_select(negative, y, v);
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* erfcx(x): exp(x^2) erfc(x), in 45 operations.
 * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 2). erfcx(-a) = 2 exp(a^2) -
 * erfcx(a).
 * Error: at most 3.67 ulp, proved for every x. Worst found: 2.25 ulp at x = -0.514753401. */
ERFFIT_STATIC(always_inline) float gaussf_erfcx_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 10.0f, gaussf_real(0x7f800000)));
    float b = gaussf_min(a, 16777216.0f);
    const float u = b / (b + 2.0f);
    const float z = u - 0.5f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.3205317f, z, -0.10740437f), z, 0.3872218f), z, 0.17428404f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, -0.3224958f), z, -0.18838999f), z, 0.32037184f);
    g = gaussf_fma(gaussf_fma(g, z, 0.20044848f), z, -0.7102182f);
    g = gaussf_fma(u, g, 0.5641896f);
    const float v = 0.5641896f / (a + g);
    // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    b = gaussf_clamp(x, gaussf_select(negative, 9.382414f, 9.536743e-07f));
    const float m = gaussf_whole(gaussf_fma(b * b, 1.442698f, 0.5f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(b, 12);
    const float low = gaussf_fma(b - h, b + h, m * -1.4286068e-06f);
    const float r = gaussf_fma(h, h, m * -0.69314575f) + low;
    float e = gaussf_fma(gaussf_fma(gaussf_fma(0.0011916697f, r, 0.008355466f), r, 0.04170055f), r, 0.1666665f);
    const float scale = gaussf_halvings(128.0f - m, 127);
    e = gaussf_fma(gaussf_fma(gaussf_fma(e, r, 0.49999875f), r * r, r), scale, scale);
    float y = gaussf_fma(e, 4.0f, -v);
    // Beyond this the true value overflows.
    y = gaussf_select(9.382414f < a, gaussf_real(0x7f800000), y);
    y = gaussf_select(negative, y, v);
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* pdf(x): the standard normal density, in 20 operations.
 * pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
 * Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504. */
ERFFIT_STATIC(always_inline) float gaussf_pdf_plain(float x) {
    const float a = gaussf_clamp(x, 14.75f);
    // The exponential is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 0.5f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(m, -1.3862915f, h * h);
    r = gaussf_fma(m, -2.8572135e-06f, r);
    r = gaussf_fma(a - h, a + h, r);
    float e = gaussf_fma(gaussf_fma(gaussf_fma(-0.00010213097f, r, 0.0010448626f), r, -0.008312414f), r, 0.04986688f);
    e = gaussf_fma(gaussf_fma(e, r, -0.19947103f), r, 0.3989423f);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    const float v = e * scale;
    const float y = v * 3.5527137e-15f;
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
 * gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error, in ulp of cdf(x) + |x| pdf(x): at most 3.91 ulp, proved for every x. Worst found: 1.77 ulp at x =
 * -9.41485596. */
ERFFIT_STATIC(always_inline) float gaussf_gelu_grad_plain(float x) {
    const int32_t negative = gaussf_bits(x) < 0;
    const float a = gaussf_clamp(x, gaussf_select(negative, 14.75f, 6.46875f));
    // The exponential is 2^-m times that of a small remainder r.
    const float m = gaussf_whole(gaussf_fma(a * a, 0.721349f, 0.5f));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const float h = gaussf_high_part(a, 12);
    float r = gaussf_fma(m, -1.3862915f, h * h);
    r = gaussf_fma(m, -2.8572135e-06f, r);
    r = gaussf_fma(a - h, a + h, r);
    float e = gaussf_fma(gaussf_fma(gaussf_fma(8.604749e-06f, r, -0.00010432971f), r, 0.0010389601f), r, -0.008311226f);
    e = gaussf_fma(gaussf_fma(gaussf_fma(e, r, 0.04986778f), r, -0.19947115f), r, 0.3989423f);
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    const float scale = gaussf_halvings(m, 48);
    // The factor that varies slowly.
    const float u = a / (a + 4.0f);
    const float z = u - 0.375f;
    float g = gaussf_fma(gaussf_fma(gaussf_fma(-0.09427284f, z, 0.02467955f), z, 0.2655414f), z, -0.23772582f);
    g = gaussf_fma(gaussf_fma(gaussf_fma(g, z, -0.5748226f), z, 1.8824853f), z, -2.870499f);
    g = gaussf_fma(gaussf_fma(g, z, 2.9922674f), z, -2.3660355f);
    g = gaussf_fma(u, g, 1.2533141f);
    const float v = e * scale * (g - a);
    // The values at a and -a sum to 1.
    const float y = gaussf_select(negative, v * 3.5527137e-15f, gaussf_fma(v, -3.5527137e-15f, 1.0f));
    return gaussf_select(gaussf_size(x) > 0x7f800000, x, y);
}

/* NAME_array(in, out, n) takes any alignment and length; out may be in. NAME_avx2, _avx512 and _neon take a register.
 * With FMA all give the same bits. Here are the same steps for n vectors, in turns, so that none waits for a result. */
#define ERFFIT_UNIT(unit, TARGET, V, LANES, LOAD, STORE, SET, MASK, NEGATE, NEGATE_AS, ADD, ADD_AS, SUB, SUB_AS, MUL, \
    MUL_AS, FMA, FMA_AS, DIV, DIV_AS, CLAMP, CLAMP_AS, LEAST, LEAST_AS, MOST, MOST_AS, WITH_SIGN, WITH_SIGN_AS, \
    KEEP_NAN, KEEP_NAN_AS, LESS, LESS_AS, IS_NEGATIVE, IS_NEGATIVE_AS, SELECT, SELECT_AS, WHOLE, WHOLE_AS, HALVINGS, \
    HALVINGS_AS, HIGH_PART, HIGH_PART_AS, EXPONENT, EXPONENT_AS, MANTISSA, MANTISSA_AS, ANY, ANY_AS) /* F_AS is how \
    the vector unit computes F(a, b, c) */ \
ERFFIT_STATIC(TARGET, always_inline) V NEGATE(V a) { return NEGATE_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V ADD(V a, V b) { return ADD_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V SUB(V a, V b) { return SUB_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V MUL(V a, V b) { return MUL_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V FMA(V a, V b, V c) { a = FMA_AS; ERFFIT_IN_ORDER(a); return a; } \
ERFFIT_STATIC(TARGET, always_inline) V DIV(V a, V b) { return DIV_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V CLAMP(V a, V b) { return CLAMP_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V LEAST(V a, V b) { return LEAST_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V MOST(V a, V b) { return MOST_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V WITH_SIGN(V a, V b) { return WITH_SIGN_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V KEEP_NAN(V a, V b) { return KEEP_NAN_AS; } \
ERFFIT_STATIC(TARGET, always_inline) MASK LESS(V a, V b) { return LESS_AS; } \
ERFFIT_STATIC(TARGET, always_inline) MASK IS_NEGATIVE(V a) { return IS_NEGATIVE_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V SELECT(MASK a, V b, V c) { return SELECT_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V WHOLE(V a) { return WHOLE_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V HALVINGS(V a, int n) { return HALVINGS_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V HIGH_PART(V a, int n) { return HIGH_PART_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V EXPONENT(V a) { return EXPONENT_AS; } \
ERFFIT_STATIC(TARGET, always_inline) V MANTISSA(V a) { return MANTISSA_AS; } \
ERFFIT_STATIC(TARGET, always_inline) int ANY(MASK a) { return ANY_AS; } \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_p_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; V a[12], r[12], e[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(5.375f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(SET(-6.377864e-08f), a[i], SET(1.95723e-06f)), a[i], SET(-2.4647205e-05f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.0001569229f)), a[i], SET(-0.00046752056f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.00019060457f)), a[i], SET(0.0011694717f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.0063577457f)), a[i], SET(-0.021579107f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], a[i], SET(-0.069448225f)), a[i], SET(0.1591519f)), a[i], SET(-0.2021154f))) \
    ERFFIT_EACH(e[i] = FMA(a[i], r[i], a[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.25f)), e[i], e[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(WITH_SIGN(e[i], LOAD(x[i])), LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_p_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_erf_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; V a[12], r[12], e[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(3.796875f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(SET(-4.1466587e-06f), a[i], SET(8.970224e-05f)), a[i], SET(-0.0007970354f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.0035848217f)), a[i], SET(-0.007565192f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], a[i], SET(0.0022896295f)), a[i], SET(0.009224065f)), a[i], SET(0.03604465f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], a[i], SET(-0.08634427f)), a[i], SET(-0.19642428f)), a[i], SET(0.31830344f))) \
    ERFFIT_EACH(r[i] = FMA(r[i], a[i], SET(0.12837923f))) \
    ERFFIT_EACH(e[i] = FMA(a[i], r[i], a[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.25f)), e[i], e[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(WITH_SIGN(e[i], LOAD(x[i])), LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_erf_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_cdf_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(14.75f), SET(6.46875f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(1.8257606f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862915f), SET(1.8378906f)))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), FMA(m[i], SET(-2.8572135e-06f), SET(-1.3615417e-05f)))) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.375f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(0.5488412f), z[i], SET(-0.76443654f)), z[i], SET(-0.35459995f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.88219464f)), z[i], SET(0.059687115f)), z[i], SET(-0.8039994f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.27342045f)), z[i], SET(0.76346004f)), z[i], SET(-1.2427288f))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978846f)), d[i]), LEAST(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0f), low[i])), SET(-0.5f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0010829616f), r[i], SET(0.008339002f)), r[i], SET(0.041718286f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.16666815f)), r[i], SET(0.49999815f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-3.5527137e-15f), SET(1.0f))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(3.5527137e-15f)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_cdf_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_q_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V minus_x[8], a[8], m[8], h[8], r[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(minus_x[i] = NEGATE(LOAD(x[i]))) \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(minus_x[i])) \
    ERFFIT_EACH(a[i] = CLAMP(minus_x[i], SELECT(negative[i], SET(14.75f), SET(6.46875f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(1.8257606f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862915f), SET(1.8378906f)))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), FMA(m[i], SET(-2.8572135e-06f), SET(-1.3615417e-05f)))) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.375f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(0.5488412f), z[i], SET(-0.76443654f)), z[i], SET(-0.35459995f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.88219464f)), z[i], SET(0.059687115f)), z[i], SET(-0.8039994f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.27342045f)), z[i], SET(0.76346004f)), z[i], SET(-1.2427288f))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978846f)), d[i]), LEAST(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0f), low[i])), SET(-0.5f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0010829616f), r[i], SET(0.008339002f)), r[i], SET(0.041718286f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.16666815f)), r[i], SET(0.49999815f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-3.5527137e-15f), SET(1.0f))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(3.5527137e-15f)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], minus_x[i]))) \
} ERFFIT_FORMS(gaussf_q_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_erfc_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(4.5625f), SET(10.4375f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(1.442698f), SET(1.3257825f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-0.69314575f), SET(0.5723877f)))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), FMA(m[i], SET(-1.4286068e-06f), SET(-2.2804352e-05f)))) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(2.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.2995717f), z[i], SET(0.058311187f)), z[i], SET(0.3937746f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.023391973f)), z[i], SET(-0.3532988f)), z[i], SET(-0.102811374f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.34779373f)), z[i], SET(0.15851961f)), z[i], SET(-0.72145367f))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.5641896f)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.5641896f)), d[i]), LEAST(a[i], SET(0.5641896f)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = NEGATE(ADD(r[i], ADD(low[i], lost[i])))) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0010829616f), r[i], SET(0.008339002f)), r[i], SET(0.041718286f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.16666815f)), r[i], SET(0.49999815f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-3.5527137e-15f), SET(2.0f))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], v_2[i], MUL(v[i], SET(3.5527137e-15f)))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_erfc_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_gelu_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(14.75f), SET(6.46875f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(1.8257606f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862915f), SET(1.8378906f)))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), FMA(m[i], SET(-2.8572135e-06f), SET(-1.3615417e-05f)))) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.375f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(0.5488412f), z[i], SET(-0.76443654f)), z[i], SET(-0.35459995f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.88219464f)), z[i], SET(0.059687115f)), z[i], SET(-0.8039994f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.27342045f)), z[i], SET(0.76346004f)), z[i], SET(-1.2427288f))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978846f)), d[i]), LEAST(a[i], SET(0.7978846f)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0f), low[i])), SET(-0.5f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0010829616f), r[i], SET(0.008339002f)), r[i], SET(0.041718286f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.16666815f)), r[i], SET(0.49999815f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = MUL(DIV(a[i], d[i]), scale[i])) \
    ERFFIT_EACH(v[i] = FMA(v[i], e[i], v[i])) \
    ERFFIT_EACH(y[i] = FMA(v[i], SET(-3.5527137e-15f), SELECT(negative[i], SET(-0.0f), LOAD(x[i])))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_gelu_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_quantile_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V p[8], b[8], a[8], v[8], k[8], f[8], g[8], lead[8], w[8], r[8], y[8], y_2[8], h[8], z[8], far[8]; \
    MASK is_far[8]; int is_needed; \
    ERFFIT_EACH(p[i] = WITH_SIGN(CLAMP(LOAD(x[i]), SET(4.0f)), LOAD(x[i]))) \
    ERFFIT_EACH(p[i] = ADD(p[i], p[i])) \
    ERFFIT_EACH(b[i] = LEAST(p[i], SUB(SET(2.0f), p[i]))) \
    ERFFIT_EACH(a[i] = SUB(SET(1.0f), b[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.001953125f))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744e+19f)), SET(1.1754944e-38f))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.10512854f), f[i], SET(0.16167416f)), f[i], SET(-0.17074479f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], f[i], SET(0.19901267f)), f[i], SET(-0.24988365f)), f[i], SET(0.333352f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], f[i], SET(-0.4999983f)), MUL(f[i], f[i]), f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(1.4286068e-06f), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.23826885f), SET(1.25f))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.34375f), SUB(lead[i], SET(2.1875f)))) \
    ERFFIT_EACH(r[i] = FMA(FMA(SET(-0.00018581281f), w[i], SET(7.174341e-05f)), w[i], SET(0.0012485615f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.002357194f)), w[i], SET(-0.002725981f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.021311544f)), w[i], SET(-0.036813237f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.059419833f)), w[i], SET(0.0061275577f))) \
    ERFFIT_EACH(r[i] = FMA(r[i], w[i], SET(0.014761596f))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.34375f), r[i])) \
    ERFFIT_EACH(y[i] = FMA(a[i], lead[i], MUL(a[i], r[i]))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.5f), FMA(k[i], SET(-0.34657288f), SET(21.5f)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.03265687f), SET(0.3640333f))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.061956428f), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999762f), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0f), ADD(ADD(h[i], v[i]), SET(3.0f))), SET(0.109375f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(SET(-1533.6399f), z[i], SET(-668.90857f)), z[i], SET(165.62291f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], z[i], SET(45.445213f)), z[i], SET(15.849924f)), z[i], SET(0.6065311f))) \
        ERFFIT_EACH(r[i] = FMA(r[i], z[i], SET(-0.11286478f))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(v[i] = SELECT(LESS(b[i], SET(0.0f)), SET(gaussf_real(0x7fc00000)), SET(gaussf_real(0x7f800000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0f), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], SUB(p[i], SET(1.0f))))) \
} ERFFIT_FORMS(gaussf_quantile_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_erfinv_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], b[8], v[8], k[8], f[8], g[8], lead[8], w[8], r[8], c[8], y[8], y_2[8], h[8], z[8], far[8]; \
    MASK is_far[8]; int is_needed; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(4.0f))) \
    ERFFIT_EACH(b[i] = SUB(SET(1.0f), a[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.001953125f))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744e+19f)), SET(1.1754944e-38f))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.10512854f), f[i], SET(0.16167416f)), f[i], SET(-0.17074479f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], f[i], SET(0.19901267f)), f[i], SET(-0.24988365f)), f[i], SET(0.333352f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], f[i], SET(-0.4999983f)), MUL(f[i], f[i]), f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(1.4286068e-06f), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.17328644f), SET(0.875f))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.25f), SUB(lead[i], SET(1.5625f)))) \
    ERFFIT_EACH(r[i] = FMA(FMA(SET(-0.0022867948f), w[i], SET(0.0005312001f)), w[i], SET(0.00820679f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.010938286f)), w[i], SET(-0.009843357f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.053591248f)), w[i], SET(-0.066450246f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.08057989f)), w[i], SET(-0.022679685f))) \
    ERFFIT_EACH(r[i] = FMA(r[i], w[i], SET(0.00028965407f))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.25f), r[i])) \
    ERFFIT_EACH(c[i] = MUL(a[i], SET(1.8446744e+19f))) \
    ERFFIT_EACH(y[i] = MUL(FMA(c[i], lead[i], MUL(c[i], r[i])), SET(5.421011e-20f))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.25f), FMA(k[i], SET(-0.17328644f), SET(10.75f)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.046183787f), SET(0.2574104f))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.061956428f), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999762f), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0f), ADD(ADD(h[i], v[i]), SET(2.0f))), SET(0.15625f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(SET(-83.55335f), z[i], SET(21.902447f)), z[i], SET(8.8098955f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], z[i], SET(5.1238003f)), z[i], SET(0.27769193f)), z[i], SET(-0.08020281f))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(v[i] = SELECT(LESS(b[i], SET(0.0f)), SET(gaussf_real(0x7fc00000)), SET(gaussf_real(0x7f800000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0f), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_erfinv_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_erfcinv_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V p[8], b[8], a[8], v[8], k[8], f[8], g[8], lead[8], w[8], r[8], y[8], y_2[8], h[8], z[8], far[8]; \
    MASK is_far[8]; int is_needed; \
    ERFFIT_EACH(p[i] = WITH_SIGN(CLAMP(LOAD(x[i]), SET(4.0f)), LOAD(x[i]))) \
    ERFFIT_EACH(b[i] = LEAST(p[i], SUB(SET(2.0f), p[i]))) \
    ERFFIT_EACH(a[i] = SUB(SET(1.0f), b[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.001953125f))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744e+19f)), SET(1.1754944e-38f))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.10512854f), f[i], SET(0.16167416f)), f[i], SET(-0.17074479f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], f[i], SET(0.19901267f)), f[i], SET(-0.24988365f)), f[i], SET(0.333352f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], f[i], SET(-0.4999983f)), MUL(f[i], f[i]), f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(1.4286068e-06f), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.17328644f), SET(0.875f))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.25f), SUB(lead[i], SET(1.5625f)))) \
    ERFFIT_EACH(r[i] = FMA(FMA(SET(-0.0022867948f), w[i], SET(0.0005312001f)), w[i], SET(0.00820679f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.010938286f)), w[i], SET(-0.009843357f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.053591248f)), w[i], SET(-0.066450246f))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.08057989f)), w[i], SET(-0.022679685f))) \
    ERFFIT_EACH(r[i] = FMA(r[i], w[i], SET(0.00028965407f))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.25f), r[i])) \
    ERFFIT_EACH(y[i] = FMA(a[i], lead[i], MUL(a[i], r[i]))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.25f), FMA(k[i], SET(-0.17328644f), SET(10.75f)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.046183787f), SET(0.2574104f))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.061956428f), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999762f), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0f), ADD(ADD(h[i], v[i]), SET(2.0f))), SET(0.15625f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(SET(-83.55335f), z[i], SET(21.902447f)), z[i], SET(8.8098955f))) \
        ERFFIT_EACH(r[i] = FMA(FMA(FMA(r[i], z[i], SET(5.1238003f)), z[i], SET(0.27769193f)), z[i], SET(-0.08020281f))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(v[i] = SELECT(LESS(b[i], SET(0.0f)), SET(gaussf_real(0x7fc00000)), SET(gaussf_real(0x7f800000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0f), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], SUB(SET(1.0f), p[i])))) \
} ERFFIT_FORMS(gaussf_erfcinv_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_logcdf_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], low[8], u[8], z[8], g[8], far[8], d[8], lost[8], e[8], scale[8], v[8], q[8], c[8], b[8], \
    w[8], k[8], f[8], total[8], y[8]; \
    MASK negative[8], c_2[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(9.536743e-07f), SET(14.75f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(1.8257606f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862915f), SET(1.8378906f)))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), FMA(m[i], SET(-2.8572135e-06f), SET(-1.3547342e-05f)))) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.5625f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(42.750736f), z[i], SET(-28.492134f)), z[i], SET(11.959409f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-6.7235026f)), z[i], SET(4.506147f)), z[i], SET(-2.7444153f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.1316601f)), z[i], SET(0.08485642f))) \
    ERFFIT_EACH(far[i] = FMA(g[i], z[i], SET(-0.69975287f))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.1875f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(11881.556f), z[i], SET(-2698.1619f)), z[i], SET(-2971.1453f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-255.65302f)), z[i], SET(313.1371f)), z[i], SET(141.75119f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(1.0039592f)), z[i], SET(-19.636515f)), z[i], SET(-3.4977663f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.317484f)), z[i], SET(-0.9028031f))) \
    ERFFIT_EACH(g[i] = SELECT(LESS(a[i], SET(2.5f)), g[i], far[i])) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.57555205f)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.57555205f)), d[i]), LEAST(a[i], SET(0.57555205f)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0f), low[i])), SET(-0.5f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0012872879f), r[i], SET(0.008366917f)), r[i], SET(0.04168433f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.16666535f)), r[i], SET(0.49999934f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(q[i] = MUL(MOST(v[i], SET(65536.0f)), SET(3.5527137e-15f))) \
    ERFFIT_EACH(c[i] = MUL(FMA(SET(0.33553475f), q[i], SET(0.4999957f)), q[i])) \
    ERFFIT_EACH(e[i] = SELECT(LESS(a[i], SET(2.5f)), e[i], FMA(ADD(e[i], SET(1.0f)), c[i], e[i]))) \
    ERFFIT_EACH(v[i] = MUL(DIV(FMA(scale[i], e[i], scale[i]), d[i]), SET(-3.5527137e-15f))) \
    ERFFIT_EACH(b[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(2.6087635e+19f), SET(9.536743e-07f)))) \
    ERFFIT_EACH(w[i] = ADD(b[i], SET(1.0f))) \
    ERFFIT_EACH(k[i] = EXPONENT(w[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(w[i]), SET(1.0f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(0.084849566f), f[i], SET(-0.14351712f)), f[i], SET(0.15025653f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], f[i], SET(-0.16567315f)), f[i], SET(0.19950758f)), f[i], SET(-0.2500177f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], f[i], SET(0.33334282f)), f[i], SET(-0.4999999f)), MUL(f[i], f[i]), f[i])) \
    ERFFIT_EACH(total[i] = FMA(k[i], SET(1.4286068e-06f), g[i])) \
    ERFFIT_EACH(u[i] = DIV(b[i], ADD(b[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.5f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(11.590547f), z[i], SET(-0.13626085f)), z[i], SET(-2.4669917f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-2.3768344f)), z[i], SET(1.8182479f)), z[i], SET(-0.68386996f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.7411512f)), z[i], SET(-1.184109f)), z[i], SET(1.4759539f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-1.2479929f)), z[i], SET(0.5893621f)), z[i], SET(0.11503249f))) \
    ERFFIT_EACH(total[i] = FMA(u[i], g[i], total[i])) \
    ERFFIT_EACH(total[i] = SUB(FMA(k[i], SET(-0.69314575f), SET(-0.6931472f)), total[i])) \
    ERFFIT_EACH(y[i] = FMA(MUL(b[i], SET(-0.5f)), b[i], total[i])) \
    ERFFIT_EACH(c_2[i] = LESS(SET(2.6087635e+19f), CLAMP(LOAD(x[i]), SET(gaussf_real(0x7f800000))))) \
    ERFFIT_EACH(y[i] = SELECT(c_2[i], SET(-gaussf_real(0x7f800000)), y[i])) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], y[i], v[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_logcdf_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_erfcx_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], b[8], u[8], z[8], g[8], v[8], m[8], h[8], low[8], r[8], e[8], scale[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(10.0f), SET(gaussf_real(0x7f800000))))) \
    ERFFIT_EACH(b[i] = LEAST(a[i], SET(16777216.0f))) \
    ERFFIT_EACH(u[i] = DIV(b[i], ADD(b[i], SET(2.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.5f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.3205317f), z[i], SET(-0.10740437f)), z[i], SET(0.3872218f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.17428404f)), z[i], SET(-0.3224958f)), z[i], SET(-0.18838999f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(0.32037184f)), z[i], SET(0.20044848f)), z[i], SET(-0.7102182f))) \
    ERFFIT_EACH(g[i] = FMA(u[i], g[i], SET(0.5641896f))) \
    ERFFIT_EACH(v[i] = DIV(SET(0.5641896f), ADD(a[i], g[i]))) \
    ERFFIT_EACH(b[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(9.382414f), SET(9.536743e-07f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(b[i], b[i]), SET(1.442698f), SET(0.5f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(b[i], 12)) \
    ERFFIT_EACH(low[i] = FMA(SUB(b[i], h[i]), ADD(b[i], h[i]), MUL(m[i], SET(-1.4286068e-06f)))) \
    ERFFIT_EACH(r[i] = ADD(FMA(h[i], h[i], MUL(m[i], SET(-0.69314575f))), low[i])) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(0.0011916697f), r[i], SET(0.008355466f)), r[i], SET(0.04170055f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.1666665f)), r[i], SET(0.49999875f)), MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(SUB(SET(128.0f), m[i]), 127)) \
    ERFFIT_EACH(e[i] = FMA(e[i], scale[i], scale[i])) \
    ERFFIT_EACH(y[i] = FMA(e[i], SET(4.0f), NEGATE(v[i]))) \
    ERFFIT_EACH(y[i] = SELECT(LESS(SET(9.382414f), a[i]), SET(gaussf_real(0x7f800000)), y[i])) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], y[i], v[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_erfcx_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_pdf_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[12], m[12], h[12], r[12], e[12], scale[12], v[12], y[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(14.75f))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(0.5f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-1.3862915f), MUL(h[i], h[i]))) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-2.8572135e-06f), r[i])) \
    ERFFIT_EACH(r[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), r[i])) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(-0.00010213097f), r[i], SET(0.0010448626f)), r[i], SET(-0.008312414f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(0.04986688f)), r[i], SET(-0.19947103f)), r[i], SET(0.3989423f))) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(v[i] = MUL(e[i], scale[i])) \
    ERFFIT_EACH(y[i] = MUL(v[i], SET(3.5527137e-15f))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_pdf_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gaussf_gelu_grad_##unit##_n(const float *in, float *out, size_t n) { \
    const float (*x)[LANES] = (const float (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], e[8], scale[8], u[8], z[8], g[8], v[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(14.75f), SET(6.46875f)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.721349f), SET(0.5f)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 12)) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-1.3862915f), MUL(h[i], h[i]))) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-2.8572135e-06f), r[i])) \
    ERFFIT_EACH(r[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), r[i])) \
    ERFFIT_EACH(e[i] = FMA(FMA(SET(8.604749e-06f), r[i], SET(-0.00010432971f)), r[i], SET(0.0010389601f))) \
    ERFFIT_EACH(e[i] = FMA(FMA(FMA(e[i], r[i], SET(-0.008311226f)), r[i], SET(0.04986778f)), r[i], SET(-0.19947115f))) \
    ERFFIT_EACH(e[i] = FMA(e[i], r[i], SET(0.3989423f))) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 48)) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0f)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.375f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-0.09427284f), z[i], SET(0.02467955f)), z[i], SET(0.2655414f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-0.23772582f)), z[i], SET(-0.5748226f)), z[i], SET(1.8824853f))) \
    ERFFIT_EACH(g[i] = FMA(FMA(FMA(g[i], z[i], SET(-2.870499f)), z[i], SET(2.9922674f)), z[i], SET(-2.3660355f))) \
    ERFFIT_EACH(g[i] = FMA(u[i], g[i], SET(1.2533141f))) \
    ERFFIT_EACH(v[i] = MUL(MUL(e[i], scale[i]), SUB(g[i], a[i]))) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-3.5527137e-15f), SET(1.0f))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(3.5527137e-15f)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gaussf_gelu_grad_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET)
#define ERFFIT_FORMS(f, N, TARGET, V, LANES, LOAD, STORE, SET) /* for a register, one number and an array */ \
ERFFIT_STATIC(TARGET, ERFFIT_REGISTER_FORM) V f(V x) { f##_n((float *)&x, (float *)&x, 1); return x; } \
ERFFIT_STATIC(TARGET) float f##_one(float x) { V y = f(SET(x)); memcpy(&x, &y, sizeof x); return x; } \
ERFFIT_STATIC(TARGET) void f##_array(const float *in, float *out, size_t n) { /* for n >= LANES */ \
    if (n == LANES) { f##_n(in, out, 1); return; } \
    size_t i = 0; V last = LOAD(in + n - LANES); /* read first, as it may overlap the one before */ \
    if (n % (4 * LANES)) last = f(last); /* needed if the groups of N, 8 and 4 leave a rest */ \
    for (; i + N * LANES <= n; i += N * LANES) f##_n(in + i, out + i, N); \
    if (N > 8 && i + 8 * LANES <= n) { f##_n(in + i, out + i, 8); i += 8 * LANES; } \
    if (i + 4 * LANES <= n) { f##_n(in + i, out + i, 4); i += 4 * LANES; } \
    for (; i + LANES < n; i += LANES) f##_n(in + i, out + i, 1); \
    if (i < n) STORE(out + n - LANES, last); \
}
#ifdef __clang__ /* its intrinsics follow the command line, and not the pragma above */
#define ERFFIT_STRICT(operator, intrinsic) operator
#else
#define ERFFIT_STRICT(operator, intrinsic) intrinsic
#endif
#if defined(ERFFIT_PORTABLE) || defined(__CUDACC__) || defined(_M_ARM64EC) || !(defined(__AVX2__) || \
    defined(_M_X64) || (defined(__x86_64__) && defined(__GNUC__)) || (defined(__aarch64__) && __ARM_NEON))
#define ERFFIT_SCALAR(f) f##_plain
#define ERFFIT_VECTORS_OR(f) /* no vectors: the loop that follows does it all */
#elif defined(__aarch64__)
#include <arm_neon.h>
ERFFIT_UNIT(neon, unused, float32x4_t, 4, vld1q_f32, vst1q_f32, vdupq_n_f32, uint32x4_t,
    gaussf_negate_neon, vnegq_f32(a), gaussf_add_neon, ERFFIT_STRICT(a + b, vaddq_f32(a, b)),
    gaussf_sub_neon, ERFFIT_STRICT(a - b, vsubq_f32(a, b)), gaussf_mul_neon, ERFFIT_STRICT(a * b, vmulq_f32(a, b)),
    gaussf_fma_neon, ERFFIT_STRICT(a * b + c, vfmaq_f32(c, a, b)),
    gaussf_div_neon, ERFFIT_STRICT(a / b, vdivq_f32(a, b)), gaussf_clamp_neon, vminnmq_f32(vabsq_f32(a), b),
    gaussf_least_neon, vbslq_f32(vcltq_f32(b, a), b, a), gaussf_most_neon, vbslq_f32(vcgtq_f32(b, a), b, a),
    gaussf_with_sign_neon, vbslq_f32(vdupq_n_u32(INT32_MAX), a, b),
    gaussf_keep_nan_neon, vbslq_f32(vceqq_f32(b, b), a, b), gaussf_less_neon, vcltq_f32(a, b),
    gaussf_is_negative_neon, vcltzq_s32(vreinterpretq_s32_f32(a)), gaussf_select_neon, vbslq_f32(a, b, c),
    gaussf_whole_neon, vrndq_f32(a),
    gaussf_halvings_neon, vreinterpretq_f32_s32(vshlq_n_s32(vsubq_s32(vdupq_n_s32(n + 127), vcvtq_s32_f32(a)), 23)),
    gaussf_high_part_neon, vreinterpretq_f32_s32(vandq_s32(vreinterpretq_s32_f32(a), vdupq_n_s32(~(0x007fffff >> (n -
    1))))),
    gaussf_exponent_neon, vcvtq_f32_s32(vsubq_s32(vshrq_n_s32(vaddq_s32(vreinterpretq_s32_f32(a),
    vdupq_n_s32(0x004b0000)), 23), vdupq_n_s32(127))),
    gaussf_mantissa_neon, vreinterpretq_f32_s32(vaddq_s32(vandq_s32(vaddq_s32(vreinterpretq_s32_f32(a),
    vdupq_n_s32(0x004b0000)), vdupq_n_s32(0x007fffff)), vdupq_n_s32(0x3f350000))),
    gaussf_any_neon, vmaxvq_u32(a) != 0)
#define ERFFIT_SCALAR(f) f##_plain
#define ERFFIT_VECTORS_OR(f) if (n >= 16 / sizeof *in) f##_neon_array(in, out, n); else
#else
#include <immintrin.h>
#if defined(_MSC_VER) && defined(__clang__) /* there it declares only what the flags allow */
#include <smmintrin.h>
#include <avxintrin.h>
#include <avx2intrin.h>
#include <fmaintrin.h>
#include <avx512fintrin.h>
#endif
ERFFIT_UNIT(avx2, target("avx2,fma"), __m256, 8, _mm256_loadu_ps, _mm256_storeu_ps, _mm256_set1_ps, __m256,
    gaussf_negate_avx2, _mm256_xor_ps(a, _mm256_set1_ps(gaussf_real(INT32_MIN))),
    gaussf_add_avx2, ERFFIT_STRICT(a + b, _mm256_add_ps(a, b)),
    gaussf_sub_avx2, ERFFIT_STRICT(a - b, _mm256_sub_ps(a, b)),
    gaussf_mul_avx2, ERFFIT_STRICT(a * b, _mm256_mul_ps(a, b)),
    gaussf_fma_avx2, ERFFIT_STRICT(a * b + c, _mm256_fmadd_ps(a, b, c)),
    gaussf_div_avx2, ERFFIT_STRICT(a / b, _mm256_div_ps(a, b)),
    gaussf_clamp_avx2, _mm256_castsi256_ps(_mm256_min_epi32(_mm256_castps_si256(b),
    _mm256_castps_si256(_mm256_andnot_ps(_mm256_set1_ps(gaussf_real(INT32_MIN)), a)))),
    gaussf_least_avx2, _mm256_min_ps(b, a), gaussf_most_avx2, _mm256_max_ps(b, a),
    gaussf_with_sign_avx2, _mm256_or_ps(a, _mm256_and_ps(b, _mm256_set1_ps(gaussf_real(INT32_MIN)))),
    gaussf_keep_nan_avx2, _mm256_blendv_ps(a, b, _mm256_cmp_ps(b, b, _CMP_UNORD_Q)),
    gaussf_less_avx2, _mm256_cmp_ps(a, b, _CMP_LT_OQ), gaussf_is_negative_avx2, a,
    gaussf_select_avx2, _mm256_blendv_ps(c, b, a), gaussf_whole_avx2, _mm256_floor_ps(a),
    gaussf_halvings_avx2,
    _mm256_castsi256_ps(_mm256_slli_epi32(_mm256_castps_si256(_mm256_sub_ps(_mm256_set1_ps(8388608.0f + (float)(n +
    127)), a)), 23)),
    gaussf_high_part_avx2, _mm256_and_ps(a, _mm256_castsi256_ps(_mm256_set1_epi32(~(0x007fffff >> (n - 1))))),
    gaussf_exponent_avx2, _mm256_cvtepi32_ps(_mm256_sub_epi32(_mm256_srli_epi32(_mm256_add_epi32(_mm256_castps_si256(a),
    _mm256_set1_epi32(0x004b0000)), 23), _mm256_set1_epi32(127))),
    gaussf_mantissa_avx2, _mm256_castsi256_ps(_mm256_add_epi32(_mm256_and_si256(_mm256_add_epi32(_mm256_castps_si256(a),
    _mm256_set1_epi32(0x004b0000)), _mm256_set1_epi32(0x007fffff)), _mm256_set1_epi32(0x3f350000))),
    gaussf_any_avx2, _mm256_movemask_ps(a))
ERFFIT_UNIT(avx512, target("avx512f"), __m512, 16, _mm512_loadu_ps, _mm512_storeu_ps, _mm512_set1_ps, __mmask16,
    gaussf_negate_avx512, _mm512_castsi512_ps(_mm512_xor_si512(_mm512_castps_si512(a), _mm512_set1_epi32(INT32_MIN))),
    gaussf_add_avx512, ERFFIT_STRICT(a + b, _mm512_add_ps(a, b)),
    gaussf_sub_avx512, ERFFIT_STRICT(a - b, _mm512_sub_ps(a, b)),
    gaussf_mul_avx512, ERFFIT_STRICT(a * b, _mm512_mul_ps(a, b)),
    gaussf_fma_avx512, ERFFIT_STRICT(a * b + c, _mm512_fmadd_ps(a, b, c)),
    gaussf_div_avx512, ERFFIT_STRICT(a / b, _mm512_div_ps(a, b)),
    gaussf_clamp_avx512, _mm512_castsi512_ps(_mm512_maskz_min_epi32(0xffff, _mm512_castps_si512(b),
    _mm512_castps_si512(_mm512_abs_ps(a)))),
    gaussf_least_avx512, _mm512_maskz_min_ps(0xffff, b, a), gaussf_most_avx512, _mm512_maskz_max_ps(0xffff, b, a),
    gaussf_with_sign_avx512, _mm512_castsi512_ps(_mm512_or_si512(_mm512_castps_si512(a),
    _mm512_and_si512(_mm512_castps_si512(b), _mm512_set1_epi32(INT32_MIN)))),
    gaussf_keep_nan_avx512, _mm512_mask_blend_ps(_mm512_cmp_ps_mask(b, b, _CMP_UNORD_Q), a, b),
    gaussf_less_avx512, _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ),
    gaussf_is_negative_avx512, _mm512_test_epi32_mask(_mm512_castps_si512(a), _mm512_set1_epi32(INT32_MIN)),
    gaussf_select_avx512, _mm512_mask_blend_ps(a, c, b), gaussf_whole_avx512, _mm512_floor_ps(a),
    gaussf_halvings_avx512, _mm512_castsi512_ps(_mm512_maskz_slli_epi32(0xffff,
    _mm512_castps_si512(_mm512_sub_ps(_mm512_set1_ps(8388608.0f + (float)(n + 127)), a)), 23)),
    gaussf_high_part_avx512, _mm512_castsi512_ps(_mm512_and_si512(_mm512_castps_si512(a), _mm512_set1_epi32(~(0x007fffff
    >> (n - 1))))),
    gaussf_exponent_avx512, _mm512_maskz_cvtepi32_ps(0xffff, _mm512_sub_epi32(_mm512_maskz_srli_epi32(0xffff,
    _mm512_add_epi32(_mm512_castps_si512(a), _mm512_set1_epi32(0x004b0000)), 23), _mm512_set1_epi32(127))),
    gaussf_mantissa_avx512,
    _mm512_castsi512_ps(_mm512_add_epi32(_mm512_and_si512(_mm512_add_epi32(_mm512_castps_si512(a),
    _mm512_set1_epi32(0x004b0000)), _mm512_set1_epi32(0x007fffff)), _mm512_set1_epi32(0x3f350000))),
    gaussf_any_avx512, a)
#if defined(__AVX512F__) /* The bits of the result: 1 AVX2 and FMA, 2 AVX-512, 4 known at compile time. */
ERFFIT_STATIC() int gaussf_units(void) { return 7; }
#elif defined(__AVX2__) && (defined(__FMA__) || defined(_MSC_VER))
ERFFIT_STATIC() int gaussf_units(void) { return 5; }
#elif !defined(_MSC_VER)
ERFFIT_STATIC() int gaussf_units(void) { return __builtin_cpu_supports("avx512f") ? 3 :
    __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
#else
#include <intrin.h>
ERFFIT_STATIC(target("xsave")) int gaussf_units(void) {
    static volatile int units = -1; if (units >= 0) return units; /* every thread finds the same */
    int a[4], b[4]; __cpuid(a, 1), __cpuidex(b, 7, 0);
    int saved = (a[2] >> 27 & a[2] >> 12 & b[1] >> 5 & 1) ? (int)_xgetbv(0) : 0; /* OSXSAVE, FMA, AVX2 */
    return units = (saved & 6) != 6 ? 0 : (saved & 0xe0) == 0xe0 && (b[1] >> 16 & 1) ? 3 : 1;
}
#endif
#define ERFFIT_SCALAR(f) ((gaussf_units() & 5) == 1 ? f##_avx2_one : f##_plain)
#ifdef ERFFIT_NO_AVX512 /* define it where AVX-512 would slow the processor's clock */
#define ERFFIT_VECTORS_OR(f) if (gaussf_units() && n >= 32 / sizeof *in) f##_avx2_array(in, out, n); else
#else
#define ERFFIT_VECTORS_OR(f) if (gaussf_units() & 2 && n >= 64 / sizeof *in) f##_avx512_array(in, out, n); \
    else if (gaussf_units() && n >= 32 / sizeof *in) f##_avx2_array(in, out, n); else
#endif
#endif

ERFFIT_SCALAR_FORM float gaussf_p(float x) { return ERFFIT_SCALAR(gaussf_p)(x); }
GAUSSF_LINKAGE void gaussf_p_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_p) for (size_t i = 0; i < n; i++) out[i] = gaussf_p(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_erf(float x) { return ERFFIT_SCALAR(gaussf_erf)(x); }
GAUSSF_LINKAGE void gaussf_erf_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_erf) for (size_t i = 0; i < n; i++) out[i] = gaussf_erf(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_cdf(float x) { return ERFFIT_SCALAR(gaussf_cdf)(x); }
GAUSSF_LINKAGE void gaussf_cdf_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_cdf) for (size_t i = 0; i < n; i++) out[i] = gaussf_cdf(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_q(float x) { return ERFFIT_SCALAR(gaussf_q)(x); }
GAUSSF_LINKAGE void gaussf_q_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_q) for (size_t i = 0; i < n; i++) out[i] = gaussf_q(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_erfc(float x) { return ERFFIT_SCALAR(gaussf_erfc)(x); }
GAUSSF_LINKAGE void gaussf_erfc_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_erfc) for (size_t i = 0; i < n; i++) out[i] = gaussf_erfc(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_gelu(float x) { return ERFFIT_SCALAR(gaussf_gelu)(x); }
GAUSSF_LINKAGE void gaussf_gelu_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_gelu) for (size_t i = 0; i < n; i++) out[i] = gaussf_gelu(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_quantile(float x) { return ERFFIT_SCALAR(gaussf_quantile)(x); }
GAUSSF_LINKAGE void gaussf_quantile_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_quantile) for (size_t i = 0; i < n; i++) out[i] = gaussf_quantile(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_erfinv(float x) { return ERFFIT_SCALAR(gaussf_erfinv)(x); }
GAUSSF_LINKAGE void gaussf_erfinv_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_erfinv) for (size_t i = 0; i < n; i++) out[i] = gaussf_erfinv(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_erfcinv(float x) { return ERFFIT_SCALAR(gaussf_erfcinv)(x); }
GAUSSF_LINKAGE void gaussf_erfcinv_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_erfcinv) for (size_t i = 0; i < n; i++) out[i] = gaussf_erfcinv(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_logcdf(float x) { return ERFFIT_SCALAR(gaussf_logcdf)(x); }
GAUSSF_LINKAGE void gaussf_logcdf_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_logcdf) for (size_t i = 0; i < n; i++) out[i] = gaussf_logcdf(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_erfcx(float x) { return ERFFIT_SCALAR(gaussf_erfcx)(x); }
GAUSSF_LINKAGE void gaussf_erfcx_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_erfcx) for (size_t i = 0; i < n; i++) out[i] = gaussf_erfcx(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_pdf(float x) { return ERFFIT_SCALAR(gaussf_pdf)(x); }
GAUSSF_LINKAGE void gaussf_pdf_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_pdf) for (size_t i = 0; i < n; i++) out[i] = gaussf_pdf(in[i]);
}
ERFFIT_SCALAR_FORM float gaussf_gelu_grad(float x) { return ERFFIT_SCALAR(gaussf_gelu_grad)(x); }
GAUSSF_LINKAGE void gaussf_gelu_grad_array(const float *in, float *out, size_t n) {
    ERFFIT_VECTORS_OR(gaussf_gelu_grad) for (size_t i = 0; i < n; i++) out[i] = gaussf_gelu_grad(in[i]);
}

#if defined(_MSC_VER) || (defined(__clang__) && (defined(__x86_64__) || defined(__i386__)))
#pragma float_control(pop)
#elif defined(__clang__) && defined(__FAST_MATH__)
#pragma clang fp reassociate(on)
#elif (defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__)) && !defined(__CUDACC__)
#pragma GCC pop_options
#endif
#undef ERFFIT_STATIC
#undef ERFFIT_EACH
#undef ERFFIT_IN_ORDER
#undef ERFFIT_UNIT
#undef ERFFIT_FORMS
#undef ERFFIT_SCALAR
#undef ERFFIT_VECTORS_OR
#undef ERFFIT_SCALAR_FORM
#undef ERFFIT_REGISTER_FORM
#undef ERFFIT_STRICT
#endif
