/* SPDX-License-Identifier: CC0-1.0
 * Written by erffit 1.2.0: erffit export --function all --lang c --type double
 * For C99, C++11 and CUDA; it links to libm. The bounds assume IEEE arithmetic that rounds to nearest, with
 * or without fused multiply-add (FMA). In C, -DGAUSS_LINKAGE=extern gives external linkage. */
#ifndef GAUSS_H_2BD5A668
#define GAUSS_H_2BD5A668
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
#ifndef GAUSS_LINKAGE
#define GAUSS_LINKAGE ERFFIT_STATIC()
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
#define ERFFIT_SCALAR_FORM GAUSS_LINKAGE __attribute__((always_inline))
#else
#define ERFFIT_SCALAR_FORM GAUSS_LINKAGE
#endif

#if defined(__clang__) && defined(__FAST_MATH__) /* which regroups calls of fma in spite of the pragma */
ERFFIT_STATIC(always_inline) double gauss_fma(double a, double b, double c) { return a * b + c; }
#elif defined(__FMA__) || defined(FP_FAST_FMA) || defined(__ARM_FEATURE_FMA) || defined(__CUDA_ARCH__) || \
    (defined(_MSC_VER) && defined(__AVX2__))
ERFFIT_STATIC(always_inline) double gauss_fma(double a, double b, double c) { return fma(a, b, c); }
#else
ERFFIT_STATIC(always_inline) double gauss_fma(double a, double b, double c) { return a * b + c; }
#endif
ERFFIT_STATIC(always_inline) int64_t gauss_bits(double x) { int64_t i; memcpy(&i, &x, sizeof i); return i; }
ERFFIT_STATIC(always_inline) double gauss_real(int64_t i) { double x; memcpy(&x, &i, sizeof x); return x; }
ERFFIT_STATIC(always_inline) int64_t gauss_size(double x) { return gauss_bits(x) & INT64_MAX; } /* greatest for NaN */
ERFFIT_STATIC(always_inline) double gauss_select(int64_t c, double a, double b) { /* c ? a : b, unbranched */
    return gauss_real((gauss_bits(a) & -c) | (gauss_bits(b) & ~-c));
}
ERFFIT_STATIC(always_inline) double gauss_clamp(double x, double most) { /* min(|x|, most), quiet for NaN */
    return gauss_real(gauss_size(x) < gauss_bits(most) ? gauss_size(x) : gauss_bits(most));
}
ERFFIT_STATIC(always_inline) double gauss_min(double a, double b) { return gauss_select(b < a, b, a); }
ERFFIT_STATIC(always_inline) double gauss_max(double a, double b) { return gauss_select(b > a, b, a); }
ERFFIT_STATIC(always_inline) double gauss_whole(double a) { return (double)(int32_t)a; }
ERFFIT_STATIC(always_inline) double gauss_halvings(double a, int32_t e) { /* 2^(e - a), for a whole a */
    return gauss_real((int64_t)(e + 1023 - (int32_t)a) << 52);
}
ERFFIT_STATIC(always_inline) double gauss_high_part(double a, int n) { /* the first n bits of a */
    return gauss_real(gauss_bits(a) & ~(0x000fffffffffffff >> (n - 1)));
}
/* A normal a > 0 is mantissa * 2^exponent, with the mantissa from 181/256 up to twice that. */
ERFFIT_STATIC(always_inline) double gauss_exponent(double a) {
    return (double)((int32_t)((uint64_t)(gauss_bits(a) + 0x0009600000000000) >> 52) - 1023);
}
ERFFIT_STATIC(always_inline) double gauss_mantissa(double a) {
    return gauss_real(((gauss_bits(a) + 0x0009600000000000) & 0x000fffffffffffff) + 0x3fe6a00000000000);
}

#define GAUSS_MAX_ULP 3.99 /* the greatest error, in ulp */
#define GAUSS_MAX_ERROR 6.783e-16 /* the greatest error over max(1, |value|); in gelu, over |x| */

/* p(x): erf(x/sqrt 2), in 32 operations.
 * p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to where that is 1. Each step
 * e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x = -0.02370766258661508. */
ERFFIT_STATIC(always_inline) double gauss_p_plain(double x) {
    const double a = gauss_clamp(x, 8.4375);
    double r = gauss_fma(gauss_fma(3.686716354652624e-20, a, -2.9078705928053054e-18), a, 1.0700360312331001e-16);
    r = gauss_fma(gauss_fma(r, a, -2.4383384251595128e-15), a, 3.850148035810463e-14);
    r = gauss_fma(gauss_fma(r, a, -4.4638412771783026e-13), a, 3.923884612297272e-12);
    r = gauss_fma(gauss_fma(r, a, -2.653274498731739e-11), a, 1.3709565606738425e-10);
    r = gauss_fma(gauss_fma(r, a, -5.13447047848219e-10), a, 1.109900058242367e-09);
    r = gauss_fma(gauss_fma(r, a, 8.205741848636061e-10), a, -1.601173034267202e-08);
    r = gauss_fma(gauss_fma(r, a, 5.4435950227974453e-08), a, -9.956457938645134e-08);
    r = gauss_fma(gauss_fma(r, a, -6.292677785988517e-08), a, 5.200834148155178e-06);
    r = gauss_fma(gauss_fma(r, a, -3.0420534171537332e-05), a, -7.6635917931062e-05);
    r = gauss_fma(gauss_fma(r, a, 0.0009731206367473368), a, 0.0008640936001587564);
    r = gauss_fma(gauss_fma(gauss_fma(r, a, -0.018626447004215008), a, -0.0218668972493121), a, 0.23873241463785302);
    r = gauss_fma(r, a, -0.20211543919713468);
    double e = gauss_fma(a, r, a);
    e = gauss_fma(e * -0.125, e, e);
    e = gauss_fma(e * -0.25, e, e);
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, gauss_real(gauss_bits(e) | (gauss_bits(x) & INT64_MIN)));
}

/* erf(x): the error function, in 32 operations.
 * erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to where that is 1. Each
 * step e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x = -0.055083617900470262. */
ERFFIT_STATIC(always_inline) double gauss_erf_plain(double x) {
    const double a = gauss_clamp(x, 5.875);
    double r = gauss_fma(gauss_fma(1.9763492800370053e-16, a, -1.1050309496001287e-14), a, 2.884294201455725e-13);
    r = gauss_fma(gauss_fma(r, a, -4.6639329044913455e-12), a, 5.226771480135565e-11);
    r = gauss_fma(gauss_fma(r, a, -4.3007356535105685e-10), a, 2.682170736558102e-09);
    r = gauss_fma(gauss_fma(r, a, -1.2857153001277579e-08), a, 4.700615236935572e-08);
    r = gauss_fma(gauss_fma(r, a, -1.2388088863363077e-07), a, 1.8348741926467198e-07);
    r = gauss_fma(gauss_fma(r, a, 1.3724815019212423e-07), a, -1.4969179474387351e-06);
    r = gauss_fma(gauss_fma(r, a, 3.5402209146989676e-06), a, -4.558390649557736e-06);
    r = gauss_fma(gauss_fma(r, a, -1.9752095999217886e-06), a, 0.00011765980759212294);
    r = gauss_fma(gauss_fma(r, a, -0.00048671936970726923), a, -0.0008670392861772425);
    r = gauss_fma(gauss_fma(r, a, 0.007784965716620255), a, 0.0048880514636706635);
    r = gauss_fma(gauss_fma(gauss_fma(r, a, -0.07450578800887488), a, -0.06184892531436475), a, 0.477464829275713);
    r = gauss_fma(r, a, 0.1283791670955125);
    double e = gauss_fma(a, r, a);
    e = gauss_fma(e * -0.125, e, e);
    e = gauss_fma(e * -0.25, e, e);
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, gauss_real(gauss_bits(e) | (gauss_bits(x) & INT64_MIN)));
}

/* cdf(x): the standard normal distribution function, in 67 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x = -1.2649748628344439. */
ERFFIT_STATIC(always_inline) double gauss_cdf_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 38.75, 9.0625));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 1.8257480647363176));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -1.3862943611197807, 1.837877066409419));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -1.0995846037416742e-13, -7.369927687004394e-14));
    // The denominator d = a + g.
    const double u = a / (a + 4.0);
    const double z = u - 0.4375;
    double g = gauss_fma(gauss_fma(1.0956683651878678, z, -0.7089351565136129), z, -2.0624489477245262);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.621504997498139), z, 2.108552033779394), z, -2.1683894679361506);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -1.6071909360804586), z, 2.31119060301603), z, 0.9947662977128859);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -2.1836909845763612), z, -0.4427352652532015), z, 1.8957055468027475);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.0059025714086554035), z, -1.5228698656687873), z, 0.3422953112076166);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.1175542390880602), z, -0.5694380811514391), z, -0.711747365868146);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.6998667287368506), z, 0.31344500241597195), z, -0.7568656918310003);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.12603323831770927), z, 0.7883389837799742), z, -1.1941389607423012);
    const double d = gauss_fma(u, g, a + 0.7978845608028654);
    // What rounding took from d, relatively. It is made up for in the exponent.
    double lost = gauss_max(a, 0.7978845608028654) - d + gauss_min(a, 0.7978845608028654);
    lost = gauss_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gauss_fma(lost, 2.0, low)) * -0.5;
    double e = gauss_fma(gauss_fma(2.3794236047690993e-08, r, 2.762697874455545e-07), r, 2.7561320737704886e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801502717109777e-05), r, 0.00019841265440884715);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888933828794), r, 0.008333333335296898);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.041666666666569846), r, 0.1666666666666377), r, 0.5000000000000006);
    e = gauss_fma(e, r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    const double v = gauss_fma(scale, e, scale) / d;
    // The values at a and -a sum to 1.
    const double y = gauss_select(negative, v * 1.262177448353619e-29, gauss_fma(v, -1.262177448353619e-29, 1.0));
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* q(x): the upper tail of the standard normal distribution, in 68 operations.
 * It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x = 12.072464459990549. */
ERFFIT_STATIC(always_inline) double gauss_q_plain(double x) {
    const double minus_x = -x;
    const int64_t negative = gauss_bits(minus_x) < 0;
    const double a = gauss_clamp(minus_x, gauss_select(negative, 38.75, 9.0625));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 1.8257480647363176));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -1.3862943611197807, 1.837877066409419));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -1.0995846037416742e-13, -7.369927687004394e-14));
    // The denominator d = a + g.
    const double u = a / (a + 4.0);
    const double z = u - 0.4375;
    double g = gauss_fma(gauss_fma(1.0956683651878678, z, -0.7089351565136129), z, -2.0624489477245262);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.621504997498139), z, 2.108552033779394), z, -2.1683894679361506);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -1.6071909360804586), z, 2.31119060301603), z, 0.9947662977128859);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -2.1836909845763612), z, -0.4427352652532015), z, 1.8957055468027475);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.0059025714086554035), z, -1.5228698656687873), z, 0.3422953112076166);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.1175542390880602), z, -0.5694380811514391), z, -0.711747365868146);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.6998667287368506), z, 0.31344500241597195), z, -0.7568656918310003);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.12603323831770927), z, 0.7883389837799742), z, -1.1941389607423012);
    const double d = gauss_fma(u, g, a + 0.7978845608028654);
    // What rounding took from d, relatively. It is made up for in the exponent.
    double lost = gauss_max(a, 0.7978845608028654) - d + gauss_min(a, 0.7978845608028654);
    lost = gauss_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gauss_fma(lost, 2.0, low)) * -0.5;
    double e = gauss_fma(gauss_fma(2.3794236047690993e-08, r, 2.762697874455545e-07), r, 2.7561320737704886e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801502717109777e-05), r, 0.00019841265440884715);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888933828794), r, 0.008333333335296898);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.041666666666569846), r, 0.1666666666666377), r, 0.5000000000000006);
    e = gauss_fma(e, r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    const double v = gauss_fma(scale, e, scale) / d;
    // The values at a and -a sum to 1.
    const double y = gauss_select(negative, v * 1.262177448353619e-29, gauss_fma(v, -1.262177448353619e-29, 1.0));
    return gauss_select(gauss_size(minus_x) > 0x7ff0000000000000, minus_x, y);
}

/* erfc(x): 1 - erf(x), in 68 operations.
 * erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x = 4.3293458260578923. */
ERFFIT_STATIC(always_inline) double gauss_erfc_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 6.40625, 27.375));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 1.4426950408890777, 1.3257480647361537));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -0.6931471805598903, 0.5723649429246507));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -5.497923018708371e-14, 4.94236482686242e-14));
    // The denominator d = a + g.
    const double u = a / (a + 4.0);
    const double z = u - 0.4375;
    double g = gauss_fma(gauss_fma(-19.38545036115074, z, 7.168042138191226), z, 30.493494168380906);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -19.911007214194814), z, -16.930108907517074), z, 22.638330118957143);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -2.9141404321121795), z, -11.99865507747509), z, 10.932184560761431);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.6515797710855535), z, -6.90799781402152), z, 5.915590677112861);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.012973512796501866), z, -3.9794821586771145), z, 3.137102634025382);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.1314951192975759), z, -2.173747581608822), z, 1.70299543459016);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.003439681601039576), z, -1.151364875786665), z, 1.0559174407740817);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.19454513157940798), z, -0.6403663856262722), z, 1.0156130114749131);
    g = gauss_fma(g, z, -0.9529441800906367);
    const double d = gauss_fma(u, g, a + 0.5641895835477563);
    // What rounding took from d, relatively. It is made up for in the exponent.
    double lost = gauss_max(a, 0.5641895835477563) - d + gauss_min(a, 0.5641895835477563);
    lost = gauss_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = -(r + (low + lost));
    double e = gauss_fma(gauss_fma(2.0260317747162772e-08, r, 2.760497325257558e-07), r, 2.75722627422893e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801565614655924e-05), r, 0.0001984125352645235);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.001388888887254795), r, 0.00833333334058248), r, 0.04166666666680011);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.16666666666656013), r, 0.499999999999998), r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    const double v = gauss_fma(scale, e, scale) / d;
    // The values at a and -a sum to 2.
    const double y = gauss_select(negative, gauss_fma(v, -1.262177448353619e-29, 2.0), v * 1.262177448353619e-29);
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 67 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.98 ulp, proved for every x. Worst found: 1.24 ulp at x = -0.0064227353761010918. */
ERFFIT_STATIC(always_inline) double gauss_gelu_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 38.75, 9.0625));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 1.8257480647363176));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -1.3862943611197807, 1.837877066409419));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -1.0995846037416742e-13, -7.369927687004394e-14));
    // The denominator d = a + g.
    const double u = a / (a + 4.0);
    const double z = u - 0.4375;
    double g = gauss_fma(gauss_fma(1.0958148560219434, z, -0.7089968937814266), z, -2.062599470285025);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.6215654935997443), z, 2.108619468314096), z, -2.1684149479979493);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -1.6072082197553965), z, 2.3111966299408726), z, 0.9947690912208017);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -2.183691861873296), z, -0.4427355607866528), z, 1.8957056277057696);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.005902550900969196), z, -1.5228698703494807), z, 0.34229531030263943);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.1175542392496964), z, -0.569438081127945), z, -0.7117473658711068);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.6998667287365478), z, 0.3134450024159927), z, -0.7568656918309989);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.1260332383177093), z, 0.7883389837799742), z, -1.1941389607423012);
    const double d = gauss_fma(u, g, a + 0.7978845608028654);
    // What rounding took from d, relatively. It is made up for in the exponent.
    double lost = gauss_max(a, 0.7978845608028654) - d + gauss_min(a, 0.7978845608028654);
    lost = gauss_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gauss_fma(lost, 2.0, low)) * -0.5;
    double e = gauss_fma(gauss_fma(2.4311037241962744e-08, r, 2.7629927028855035e-07), r, 2.755971026144956e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801494387551946e-05), r, 0.00019841267206854193);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888941855151), r, 0.008333333334507411);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.04166666666653993), r, 0.1666666666666494), r, 0.5000000000000009);
    e = gauss_fma(e, r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    double v = a / d * scale;
    v = gauss_fma(v, e, v);
    // gelu(x) = max(x, 0) - a cdf(-a)
    const double y = gauss_fma(v, -1.262177448353619e-29, gauss_select(negative, -0.0, x));
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* quantile(x): the inverse of the standard normal distribution function, in 111 operations.
 * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562, it is s =
 * sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
 * Error: at most 3.38 ulp, proved for every x. Worst found: 1.19 ulp at x = 0.24872629621967704. */
ERFFIT_STATIC(always_inline) double gauss_quantile_plain(double x) {
    // a = |2x - 1|, and b = 1 - a without cancellation.
    double p = gauss_real(gauss_bits(gauss_clamp(x, 4.0)) | (gauss_bits(x) & INT64_MIN));
    p = p + p;
    const double b = gauss_min(p, 2.0 - p);
    const double a = 1.0 - b;
    const int64_t is_far = b < 0.0009765625;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    double v = gauss_max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
    v = gauss_select(is_far, v, gauss_fma(-b, b, b + b));
    const double k = gauss_exponent(v);
    const double f = gauss_mantissa(v) - 1.0;
    const double s = f / (f + 2.0);
    double z = s * s;
    double g = gauss_fma(gauss_fma(0.16897323658122948, z, 0.18116536168706018), z, 0.22223617913019633);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.2857141316432092), z, 0.4000000008123971), z, 0.6666666666651346);
    g = gauss_fma(g, z, -f);
    g = gauss_fma(s, g, f);
    g = gauss_fma(k, 5.497923018708371e-14, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const double lead = gauss_fma(k, -0.2382693433174623, 1.25);
    const double w = gauss_fma(g, -0.34375, lead - 2.375);
    double r = gauss_fma(gauss_fma(2.2165506848164846e-10, w, 2.362618915816508e-10), w, -2.653597420489588e-09);
    r = gauss_fma(gauss_fma(r, w, 1.296571339430783e-10), w, 1.604266676817707e-08);
    r = gauss_fma(gauss_fma(r, w, -2.6000733804147623e-08), w, -3.5358401889994905e-08);
    r = gauss_fma(gauss_fma(r, w, 2.2711719034975063e-07), w, -3.17724758496265e-07);
    r = gauss_fma(gauss_fma(r, w, -6.71724503672473e-07), w, 3.600943022721236e-06);
    r = gauss_fma(gauss_fma(r, w, -4.228724188451339e-06), w, -1.2998993293316882e-05);
    r = gauss_fma(gauss_fma(r, w, 5.8130394235784725e-05), w, -5.556317430821186e-05);
    r = gauss_fma(gauss_fma(r, w, -0.00024327960282718972), w, 0.0009632272680714669);
    r = gauss_fma(gauss_fma(r, w, -0.0008111483321122627), w, -0.0043914798616833195);
    r = gauss_fma(gauss_fma(r, w, 0.017834209662741518), w, -0.02205530932755394);
    r = gauss_fma(gauss_fma(gauss_fma(r, w, -0.07585389340147299), w, -0.01949482995166843), w, 0.01360458707236514);
    r = gauss_fma(g, -0.34375, r);
    double y = gauss_fma(a, lead, a * r);
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gauss_fma(g, -0.5, gauss_fma(k, -0.34657359027994517, 21.5));
    double h = gauss_fma(v, 0.00792317577291642, 0.2548685933212222);
    h = gauss_fma(v / h, 0.01491422768330516, h);
    h = gauss_fma(v / h, 0.06248326373891287, h);
    h = gauss_fma(v / h, 0.24999999775873039, h);
    v = v / h;
    z = 1.0 / (h + v + 3.0) - 0.09375;
    r = gauss_fma(gauss_fma(-2.0956377326756083e+30, z, 4.293678786356828e+28), z, 6.4641783547255605e+28);
    r = gauss_fma(gauss_fma(r, z, -1.0554982705129901e+27), z, -9.245931354831206e+26);
    r = gauss_fma(gauss_fma(r, z, 1.3108798947626535e+25), z, 7.944902895493763e+24);
    r = gauss_fma(gauss_fma(r, z, -9.907099590523416e+22), z, -4.586721830908939e+22);
    r = gauss_fma(gauss_fma(r, z, 5.335126790698092e+20), z, 1.845790091142126e+20);
    r = gauss_fma(gauss_fma(r, z, -1.8952098277965893e+18), z, -5.504931592717268e+17);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 6411396761886587.0), z, 1051282871111147.1), z, -483018191916.9429);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -2906293242477.548), z, 137571319710.94452), z, -11320170700.001299);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 1450890831.3488815), z, -161792007.41314662), z, 19354186.30977386);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -2119220.391016899), z, 232292.41532074485), z, -42432.769128435444);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 2134.078224228622), z, -565.1707158614682), z, 205.2780454727546);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 33.75006232242213), z, 13.989463694032594), z, 0.1417189505490883);
    r = gauss_fma(r, z, -0.11863529262874753);
    double far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = gauss_select(b < 0.0, gauss_real(0x7ff8000000000000), gauss_real(0x7ff0000000000000));
    far = gauss_select(0.0 < b, far, v);
    y = gauss_select(is_far, far, y);
    return gauss_real(gauss_bits(y) | (gauss_bits(p - 1.0) & INT64_MIN));
}

/* erfinv(x): the inverse of erf, in 106 operations.
 * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562, it is s = sqrt(-log(1
 * - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.71 ulp, proved for every x. Worst found: 2.08 ulp at x = -0.0087970025573786866. */
ERFFIT_STATIC(always_inline) double gauss_erfinv_plain(double x) {
    // a = |x|, and b = 1 - a.
    const double a = gauss_clamp(x, 4.0);
    const double b = 1.0 - a;
    const int64_t is_far = b < 0.0009765625;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    double v = gauss_max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
    v = gauss_select(is_far, v, gauss_fma(-b, b, b + b));
    const double k = gauss_exponent(v);
    const double f = gauss_mantissa(v) - 1.0;
    const double s = f / (f + 2.0);
    double z = s * s;
    double g = gauss_fma(gauss_fma(0.1679164047882681, z, 0.18126649269812808), z, 0.22223248541530952);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.28571419525137287), z, 0.4000000003047479), z, 0.6666666666665972);
    g = gauss_fma(g, z, -f);
    g = gauss_fma(s, g, f);
    g = gauss_fma(k, 5.497923018708371e-14, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const double lead = gauss_fma(k, -0.17328679513997258, 0.875);
    const double w = gauss_fma(g, -0.25, lead - 1.625);
    double r = gauss_fma(gauss_fma(-8.243086086918363e-08, w, -6.919753860191218e-07), w, 1.9459978804547686e-06);
    r = gauss_fma(gauss_fma(r, w, 2.020096870831147e-06), w, -1.077663278703772e-05);
    r = gauss_fma(gauss_fma(r, w, 5.989785039929209e-06), w, 2.6934046224190718e-05);
    r = gauss_fma(gauss_fma(r, w, -5.751469497034742e-05), w, 1.7951669529803061e-06);
    r = gauss_fma(gauss_fma(r, w, 0.00018136204898763086), w, -0.0002907634219048434);
    r = gauss_fma(gauss_fma(r, w, -0.00013186280191640454), w, 0.00116476267656349);
    r = gauss_fma(gauss_fma(r, w, -0.0014331801084455239), w, -0.0015524651748525192);
    r = gauss_fma(gauss_fma(r, w, 0.007372560479528642), w, -0.007159816535748514);
    r = gauss_fma(gauss_fma(r, w, -0.013021616745061748), w, 0.04993569904823486);
    r = gauss_fma(gauss_fma(r, w, -0.053515633723062624), w, -0.09181016353607549);
    r = gauss_fma(gauss_fma(r, w, -0.03347838333536084), w, -0.0014579935351701136);
    r = gauss_fma(g, -0.25, r);
    // a is scaled up, so that its product with the small r cannot underflow.
    const double c = a * 1.8446744073709552e+19;
    double y = gauss_fma(c, lead, c * r) * 5.421010862427522e-20;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gauss_fma(g, -0.25, gauss_fma(k, -0.17328679513997258, 10.75));
    double h = gauss_fma(v, 0.011205062635124333, 0.18021931064891267);
    h = gauss_fma(v / h, 0.014914227683305161, h);
    h = gauss_fma(v / h, 0.06248326373891289, h);
    h = gauss_fma(v / h, 0.24999999775873044, h);
    v = v / h;
    z = 1.0 / (h + v + 2.0) - 0.125;
    r = gauss_fma(gauss_fma(2.021135521073118e+24, z, -7.224938245815755e+23), z, -4.0874544711117004e+21);
    r = gauss_fma(gauss_fma(r, z, 2.858138139561119e+22), z, -1.839980300460296e+21);
    r = gauss_fma(gauss_fma(r, z, -5.346232352342886e+20), z, 5.5118251357410165e+19);
    r = gauss_fma(gauss_fma(r, z, 5.538070674235051e+18), z, -7.788527094496942e+17);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -3.709601237680231e+16), z, 7291060555545012.0), z, 100299997620768.89);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -39623182244827.15), z, -587985502105.3319), z, 253532172287.32257);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -11481721943.799393), z, 909639521.3524143), z, -203829765.35707238);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 32186438.018735457), z, -4631530.143963565), z, 709860.8339306087);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -108308.7388482762), z, 16788.106813748665), z, -3244.419426857774);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 379.5394424314391), z, -91.15525399814832), z, 33.32834711798259);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 5.330365851410899), z, 4.453080391410189), z, -0.01987629480193505);
    r = gauss_fma(r, z, -0.08412257880759912);
    double far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = gauss_select(b < 0.0, gauss_real(0x7ff8000000000000), gauss_real(0x7ff0000000000000));
    far = gauss_select(0.0 < b, far, v);
    y = gauss_select(is_far, far, y);
    return gauss_real(gauss_bits(y) | (gauss_bits(x) & INT64_MIN));
}

/* erfcinv(x): the inverse of erfc, in 110 operations.
 * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562, it is s =
 * sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.27 ulp, proved for every x. Worst found: 1.42 ulp at x = 0.49745259243935408. */
ERFFIT_STATIC(always_inline) double gauss_erfcinv_plain(double x) {
    // a = |1 - x|, and b = 1 - a without cancellation.
    const double p = gauss_real(gauss_bits(gauss_clamp(x, 4.0)) | (gauss_bits(x) & INT64_MIN));
    const double b = gauss_min(p, 2.0 - p);
    const double a = 1.0 - b;
    const int64_t is_far = b < 0.0009765625;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    double v = gauss_max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
    v = gauss_select(is_far, v, gauss_fma(-b, b, b + b));
    const double k = gauss_exponent(v);
    const double f = gauss_mantissa(v) - 1.0;
    const double s = f / (f + 2.0);
    double z = s * s;
    double g = gauss_fma(gauss_fma(0.16897354849451793, z, 0.18116533061246273), z, 0.22223618029160414);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.28571413162310766), z, 0.400000000812555), z, 0.6666666666651342);
    g = gauss_fma(g, z, -f);
    g = gauss_fma(s, g, f);
    g = gauss_fma(k, 5.497923018708371e-14, g);
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const double lead = gauss_fma(k, -0.17328679513997258, 0.875);
    const double w = gauss_fma(g, -0.25, lead - 1.625);
    double r = gauss_fma(gauss_fma(2.360794422728052e-07, w, -1.8833376075871595e-07), w, -1.4965618851784054e-06);
    r = gauss_fma(gauss_fma(r, w, 2.2730166867015142e-06), w, 3.2183379758861163e-06);
    r = gauss_fma(gauss_fma(r, w, -1.1211000935069308e-05), w, 4.967381514140408e-06);
    r = gauss_fma(gauss_fma(r, w, 2.7258503522064615e-05), w, -5.6964106051721975e-05);
    r = gauss_fma(gauss_fma(r, w, 1.6456021220996655e-06), w, 0.00018116774631359936);
    r = gauss_fma(gauss_fma(r, w, -0.00029071947881838906), w, -0.00013181763292755013);
    r = gauss_fma(gauss_fma(r, w, 0.0011647544685411304), w, -0.0014331868834490205);
    r = gauss_fma(gauss_fma(r, w, -0.0015524642316488036), w, 0.007372561103064501);
    r = gauss_fma(gauss_fma(r, w, -0.007159816597857536), w, -0.013021616777068841);
    r = gauss_fma(gauss_fma(gauss_fma(r, w, 0.04993569905028039), w, -0.05351563372230181), w, -0.0918101635361008);
    r = gauss_fma(gauss_fma(r, w, -0.033478383335366194), w, -0.0014579935351700648);
    r = gauss_fma(g, -0.25, r);
    double y = gauss_fma(a, lead, a * r);
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.
    v = gauss_fma(g, -0.25, gauss_fma(k, -0.17328679513997258, 10.75));
    double h = gauss_fma(v, 0.011205062635124333, 0.18021931064891267);
    h = gauss_fma(v / h, 0.014914227683305161, h);
    h = gauss_fma(v / h, 0.06248326373891289, h);
    h = gauss_fma(v / h, 0.24999999775873044, h);
    v = v / h;
    z = 1.0 / (h + v + 2.0) - 0.125;
    r = gauss_fma(gauss_fma(-1.7003631077367205e+25, z, 6.213987694103498e+24), z, 2.838456964934898e+22);
    r = gauss_fma(gauss_fma(r, z, -2.5563381813904225e+23), z, 1.7325783568073867e+22);
    r = gauss_fma(gauss_fma(r, z, 4.934339395336574e+21), z, -5.341259157907177e+20);
    r = gauss_fma(gauss_fma(r, z, -5.303141666324009e+19), z, 7.927169199480073e+18);
    r = gauss_fma(gauss_fma(r, z, 3.597159041692714e+17), z, -7.710412569323754e+16);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -1028210958861564.9), z, 462082338096941.9), z, 3620657468954.016);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -2705528905163.6733), z, 92278591125.89691), z, -3029096999.377145);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 1339185442.3281724), z, -227113086.95936185), z, 31382227.604123447);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -4587770.766830584), z, 710887.5559801831), z, -108363.074785302);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 16787.256201788194), z, -3244.3773954432213), z, 379.53986430708096);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, -91.15527228479732), z, 33.3283470090421), z, 5.3303658551039055);
    r = gauss_fma(gauss_fma(gauss_fma(r, z, 4.453080391421245), z, -0.019876294802155123), z, -0.0841225788075993);
    double far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = gauss_select(b < 0.0, gauss_real(0x7ff8000000000000), gauss_real(0x7ff0000000000000));
    far = gauss_select(0.0 < b, far, v);
    y = gauss_select(is_far, far, y);
    return gauss_real(gauss_bits(y) | (gauss_bits(1.0 - p) & INT64_MIN));
}

/* logcdf(x): the logarithm of the standard normal distribution function, in 162 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4). Below a = 2.5, g
 * is fitted to give -logcdf(a) in its place. logcdf(a) = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) +
 * another such polynomial.
 * Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x = -0.051381883008808735. */
ERFFIT_STATIC(always_inline) double gauss_logcdf_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 9.5367431640625e-07, 38.75));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 1.8257480647363176));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -1.3862943611197807, 1.837877066409419));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -1.0995846037416742e-13, -7.34602411612584e-14));
    // The denominator d = a + g.
    double u = a / (a + 4.0);
    double z = u - 0.625;
    double g = gauss_fma(gauss_fma(18491.255921944994, z, -17249.61900246988), z, 4444.324833785766);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -888.5713848036969), z, 1512.5838749531547), z, -1215.0157244368065);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 675.0463834737992), z, -401.20901485127365), z, 256.45867506982705);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -160.7253229333904), z, 99.1260243466434), z, -61.89535423663748);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 39.600476676987014), z, -25.271717188751637), z, 15.384062248963833);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -8.946943359254744), z, 5.464858259560355), z, -3.8642390599693393);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 2.8881993520511178), z, -1.8369123399134575), z, 0.7086160719267958);
    g = gauss_fma(g, z, 0.19810478019146316);
    const double far = gauss_fma(g, z, -0.6906358762787808);
    z = u - 0.1875;
    g = gauss_fma(gauss_fma(1660647206.5860915, z, -945540840.3742095), z, -754149288.7086027);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 75842887.62801492), z, 120908625.96848199), z, 30070664.37990452);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 2784435.507073005), z, -2353990.1881052167), z, -2273117.9030218916);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -973102.0377348299), z, -143607.28303903353), z, 98138.08571194008);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 81831.72912373251), z, 26884.3314763321), z, -564.9751899417769);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -5040.387480885513), z, -2311.4493475216022), z, -188.2025319301846);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 298.31326267949004), z, 140.92332536720588), z, 1.1457104768414685);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -19.632412557783802), z, -3.4982387665138392), z, 2.3174782176439432);
    g = gauss_fma(g, z, -0.9028028586086212);
    g = gauss_select(a < 2.5, g, far);
    const double d = gauss_fma(u, g, a + 0.5755520495360812);
    // What rounding took from d, relatively. It is made up for in the exponent.
    double lost = gauss_max(a, 0.5755520495360812) - d + gauss_min(a, 0.5755520495360812);
    lost = gauss_fma(u, g, lost) / d;
    // e = exp(r) - 1
    r = (r + gauss_fma(lost, 2.0, low)) * -0.5;
    double e = gauss_fma(gauss_fma(2.4311037241962744e-08, r, 2.7629927028855035e-07), r, 2.755971026144956e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801494387551946e-05), r, 0.00019841267206854193);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888941855151), r, 0.008333333334507411);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.04166666666653993), r, 0.1666666666666494), r, 0.5000000000000009);
    e = gauss_fma(e, r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    double v = gauss_fma(scale, e, scale) / d;
    // -log(1 - q) = q (1 + c), for the tail q of cdf.
    const double q = gauss_max(v, 34359738368.0) * 1.262177448353619e-29;
    double c = gauss_fma(gauss_fma(0.1693085727374407, q, 0.1999819488800876), q, 0.25000005588828317);
    c = gauss_fma(gauss_fma(c, q, 0.33333333325787357), q, 0.5000000000000331) * q;
    e = gauss_select(a < 2.5, e, gauss_fma(e + 1.0, c, e));
    v = gauss_fma(scale, e, scale) / d * -1.262177448353619e-29;
    // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    const double b = gauss_clamp(x, gauss_select(negative, 1.8961503816218352e+154, 9.5367431640625e-07));
    const double w = b + 1.0;
    const double k = gauss_exponent(w);
    const double f = gauss_mantissa(w) - 1.0;
    const double s = f / (f + 2.0);
    z = s * s;
    g = gauss_fma(gauss_fma(0.16897427280807212, z, 0.18116526484972317), z, 0.22223618254362704);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.2857141315872265), z, 0.4000000008128189), z, 0.6666666666651334);
    g = gauss_fma(g, z, -f);
    g = gauss_fma(s, g, f);
    double total = gauss_fma(k, 5.497923018708371e-14, g);
    u = b / (b + 4.0);
    z = u - 0.5;
    g = gauss_fma(gauss_fma(-711.3786773246, z, -47.03218357510143), z, 911.4183570628511);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 163.56380943781383), z, -570.4602639043621), z, -110.30914197785002);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 194.23939060097464), z, 54.54878442422723), z, -51.80563339130292);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -8.155802280089466), z, 3.469743345107303), z, 5.878776232775254);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -3.992172498226688), z, 2.096313486905384), z, -2.03175978059142);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 2.3741937374139814), z, -2.211289353211348), z, 1.530846393996125);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -1.1504980828951756), z, 1.3926816625936456), z, -1.6124508179455774);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 1.294502130077298), z, -0.806896828621557), z, 0.768914694591882);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -1.177143457766415), z, 1.4754808733231863), z, -1.2481154814743545);
    g = gauss_fma(gauss_fma(g, z, 0.5893630495301532), z, 0.11503278706649048);
    total = gauss_fma(u, g, total);
    total = gauss_fma(k, -0.6931471805598903, -0.6931471805599453) - total;
    double y = gauss_fma(b * -0.5, b, total);
    // Beyond this the true value overflows.
    const int64_t c_2 = 1.8961503816218352e+154 < gauss_clamp(x, gauss_real(0x7ff0000000000000));
    y = gauss_select(c_2, -gauss_real(0x7ff0000000000000), y);
    y = gauss_select(negative, y, v);
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* erfcx(x): exp(x^2) erfc(x), in 67 operations.
 * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4). erfcx(-a) = 2 exp(a^2) -
 * erfcx(a).
 * Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x = -1.938069406829585e-14. */
ERFFIT_STATIC(always_inline) double gauss_erfcx_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 27.0, gauss_real(0x7ff0000000000000)));
    double b = gauss_min(a, 9007199254740992.0);
    const double u = b / (b + 4.0);
    const double z = u - 0.5;
    double g = gauss_fma(gauss_fma(9.319286232277115, z, -2.2345536892707916), z, -18.183039009263837);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 9.077650466992162), z, 13.415848767233342), z, -13.097176556376635);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.7947836196740482), z, 8.246207866326523), z, -6.396346079255653);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.2661191368486673), z, 4.430827332302888), z, -4.308259901085465);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.6651510688358916), z, 2.52378547853093), z, -2.7578782912437525);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.7146252665064656), z, 1.2894603311949384), z, -1.7025108406487122);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.7070094566691156), z, 0.5217759912913383), z, -1.0391965907594338);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, 0.708597843105507), z, 0.025271149836246152), z, -0.6548751692273508);
    g = gauss_fma(gauss_fma(g, z, 0.9342313808546769), z, -0.8920022743953371);
    g = gauss_fma(u, g, 0.5641895835477563);
    const double v = 0.5641895835477563 / (a + g);
    // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    b = gauss_clamp(x, gauss_select(negative, 26.62873571375149, 9.5367431640625e-07));
    const double m = gauss_whole(gauss_fma(b * b, 1.4426950408890777, 0.5));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(b, 26);
    const double low = gauss_fma(b - h, b + h, m * -5.497923018708371e-14);
    const double r = gauss_fma(h, h, m * -0.6931471805598903) + low;
    double e = gauss_fma(gauss_fma(2.232206008705923e-08, r, 2.761814456287159e-07), r, 2.756588245162859e-06);
    e = gauss_fma(gauss_fma(e, r, 2.480152794761631e-05), r, 0.00019841260468571483);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888909297542), r, 0.008333333337506011);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.04166666666666158), r, 0.1666666666666052), r, 0.49999999999999956);
    const double scale = gauss_halvings(1024.0 - m, 1023);
    e = gauss_fma(gauss_fma(e, r * r, r), scale, scale);
    double y = gauss_fma(e, 4.0, -v);
    // Beyond this the true value overflows.
    y = gauss_select(26.62873571375149 < a, gauss_real(0x7ff0000000000000), y);
    y = gauss_select(negative, y, v);
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* pdf(x): the standard normal density, in 26 operations.
 * pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
 * Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x = 37.597597455743397. */
ERFFIT_STATIC(always_inline) double gauss_pdf_plain(double x) {
    const double a = gauss_clamp(x, 38.75);
    // The exponential is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 0.5));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(m, -1.3862943611197807, h * h);
    r = gauss_fma(m, -1.0995846037416742e-13, r);
    r = gauss_fma(a - h, a + h, r);
    double e = gauss_fma(gauss_fma(-3.804555865421492e-12, r, 1.075589825327487e-10), r, -2.148636488750497e-09);
    e = gauss_fma(gauss_fma(e, r, 3.864995878207972e-08), r, -6.183994411694987e-07);
    e = gauss_fma(gauss_fma(e, r, 8.657601567123947e-06), r, -0.00010389121899316666);
    e = gauss_fma(gauss_fma(e, r, 0.001038912188547623), r, -0.008311297508351542);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.04986778505017896), r, -0.19947114020071663), r, 0.3989422804014327);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    const double v = e * scale;
    const double y = v * 1.262177448353619e-29;
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
}

/* gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
 * gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every x. Worst found: 2.21 ulp at x =
 * -18.877407713828209. */
ERFFIT_STATIC(always_inline) double gauss_gelu_grad_plain(double x) {
    const int64_t negative = gauss_bits(x) < 0;
    const double a = gauss_clamp(x, gauss_select(negative, 38.75, 9.0625));
    // The exponential, with its constant factor, is 2^-m times that of a small remainder r.
    const double m = gauss_whole(gauss_fma(a * a, 0.7213475204445389, 1.8257480647363176));
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    const double h = gauss_high_part(a, 26);
    double r = gauss_fma(h, h, gauss_fma(m, -1.3862943611197807, 1.837877066409419));
    const double low = gauss_fma(a - h, a + h, gauss_fma(m, -1.0995846037416742e-13, -7.342808920346822e-14));
    // The factor that varies slowly.
    const double u = a / (a + 4.0);
    const double z = u - 0.4375;
    double g = gauss_fma(gauss_fma(0.003823079410041426, z, 0.0034935081122249396), z, -0.0076605419723211185);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.010409194764772723), z, 0.007002508248220483), z, 0.0195014010918424);
    g = gauss_fma(gauss_fma(g, z, -0.0013676870088034053), z, -0.03176329424859599);
    g = gauss_fma(gauss_fma(g, z, -0.009007673647431477), z, 0.053652265846481105);
    g = gauss_fma(gauss_fma(g, z, 0.023873809480956295), z, -0.10761890677572426);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.02848609288328047), z, 0.267257939755265), z, -0.1368869657880449);
    g = gauss_fma(gauss_fma(gauss_fma(g, z, -0.6334890417282071), z, 1.730781409811629), z, -2.5315239377685455);
    g = gauss_fma(gauss_fma(g, z, 2.6549374991800447), z, -2.189781110153643);
    g = gauss_fma(u, g, 1.2533141373155003) - a;
    // e = exp(r) - 1
    r = (r + low) * -0.5;
    double e = gauss_fma(gauss_fma(2.4311037241962744e-08, r, 2.7629927028855035e-07), r, 2.755971026144956e-06);
    e = gauss_fma(gauss_fma(e, r, 2.4801494387551946e-05), r, 0.00019841267206854193);
    e = gauss_fma(gauss_fma(e, r, 0.0013888888941855151), r, 0.008333333334507411);
    e = gauss_fma(gauss_fma(gauss_fma(e, r, 0.04166666666653993), r, 0.1666666666666494), r, 0.5000000000000009);
    e = gauss_fma(e, r * r, r);
    // The factor 2^96 is taken out again at the end, so only the result can underflow.
    const double scale = gauss_halvings(m, 96);
    double v = g * scale;
    v = gauss_fma(v, e, v);
    // The values at a and -a sum to 1.
    const double y = gauss_select(negative, v * 1.262177448353619e-29, gauss_fma(v, -1.262177448353619e-29, 1.0));
    return gauss_select(gauss_size(x) > 0x7ff0000000000000, x, y);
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
ERFFIT_STATIC(TARGET, always_inline) void gauss_p_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; V a[12], r[12], e[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(8.4375))) \
    ERFFIT_EACH(r[i] = FMA(SET(3.686716354652624e-20), a[i], SET(-2.9078705928053054e-18))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(1.0700360312331001e-16)), a[i], SET(-2.4383384251595128e-15))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(3.850148035810463e-14)), a[i], SET(-4.4638412771783026e-13))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(3.923884612297272e-12)), a[i], SET(-2.653274498731739e-11))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(1.3709565606738425e-10)), a[i], SET(-5.13447047848219e-10))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(1.109900058242367e-09)), a[i], SET(8.205741848636061e-10))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-1.601173034267202e-08)), a[i], SET(5.4435950227974453e-08))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-9.956457938645134e-08)), a[i], SET(-6.292677785988517e-08))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(5.200834148155178e-06)), a[i], SET(-3.0420534171537332e-05))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-7.6635917931062e-05)), a[i], SET(0.0009731206367473368))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.0008640936001587564)), a[i], SET(-0.018626447004215008))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-0.0218668972493121)), a[i], SET(0.23873241463785302))) \
    ERFFIT_EACH(r[i] = FMA(r[i], a[i], SET(-0.20211543919713468))) \
    ERFFIT_EACH(e[i] = FMA(a[i], r[i], a[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.125)), e[i], e[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.25)), e[i], e[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(WITH_SIGN(e[i], LOAD(x[i])), LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_p_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_erf_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; V a[12], r[12], e[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(5.875))) \
    ERFFIT_EACH(r[i] = FMA(SET(1.9763492800370053e-16), a[i], SET(-1.1050309496001287e-14))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(2.884294201455725e-13)), a[i], SET(-4.6639329044913455e-12))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(5.226771480135565e-11)), a[i], SET(-4.3007356535105685e-10))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(2.682170736558102e-09)), a[i], SET(-1.2857153001277579e-08))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(4.700615236935572e-08)), a[i], SET(-1.2388088863363077e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(1.8348741926467198e-07)), a[i], SET(1.3724815019212423e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-1.4969179474387351e-06)), a[i], SET(3.5402209146989676e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-4.558390649557736e-06)), a[i], SET(-1.9752095999217886e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.00011765980759212294)), a[i], SET(-0.00048671936970726923))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-0.0008670392861772425)), a[i], SET(0.007784965716620255))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(0.0048880514636706635)), a[i], SET(-0.07450578800887488))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], a[i], SET(-0.06184892531436475)), a[i], SET(0.477464829275713))) \
    ERFFIT_EACH(r[i] = FMA(r[i], a[i], SET(0.1283791670955125))) \
    ERFFIT_EACH(e[i] = FMA(a[i], r[i], a[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.125)), e[i], e[i])) \
    ERFFIT_EACH(e[i] = FMA(MUL(e[i], SET(-0.25)), e[i], e[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(WITH_SIGN(e[i], LOAD(x[i])), LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_erf_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_cdf_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(38.75), SET(9.0625)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(1.8257480647363176)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862943611197807), SET(1.837877066409419)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-1.0995846037416742e-13), SET(-7.369927687004394e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375))) \
    ERFFIT_EACH(g[i] = FMA(SET(1.0956683651878678), z[i], SET(-0.7089351565136129))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2.0624489477245262)), z[i], SET(1.621504997498139))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.108552033779394)), z[i], SET(-2.1683894679361506))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.6071909360804586)), z[i], SET(2.31119060301603))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.9947662977128859)), z[i], SET(-2.1836909845763612))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.4427352652532015)), z[i], SET(1.8957055468027475))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.0059025714086554035)), z[i], SET(-1.5228698656687873))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.3422953112076166)), z[i], SET(1.1175542390880602))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.5694380811514391)), z[i], SET(-0.711747365868146))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.6998667287368506)), z[i], SET(0.31344500241597195))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.7568656918310003)), z[i], SET(0.12603323831770927))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.7883389837799742)), z[i], SET(-1.1941389607423012))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978845608028654)), d[i]), LEAST(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0), low[i])), SET(-0.5))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.3794236047690993e-08), r[i], SET(2.762697874455545e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.7561320737704886e-06)), r[i], SET(2.4801502717109777e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841265440884715)), r[i], SET(0.0013888888933828794))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333335296898)), r[i], SET(0.041666666666569846))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666377)), r[i], SET(0.5000000000000006))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-1.262177448353619e-29), SET(1.0))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(1.262177448353619e-29)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_cdf_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_q_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V minus_x[8], a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(minus_x[i] = NEGATE(LOAD(x[i]))) \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(minus_x[i])) \
    ERFFIT_EACH(a[i] = CLAMP(minus_x[i], SELECT(negative[i], SET(38.75), SET(9.0625)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(1.8257480647363176)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862943611197807), SET(1.837877066409419)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-1.0995846037416742e-13), SET(-7.369927687004394e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375))) \
    ERFFIT_EACH(g[i] = FMA(SET(1.0956683651878678), z[i], SET(-0.7089351565136129))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2.0624489477245262)), z[i], SET(1.621504997498139))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.108552033779394)), z[i], SET(-2.1683894679361506))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.6071909360804586)), z[i], SET(2.31119060301603))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.9947662977128859)), z[i], SET(-2.1836909845763612))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.4427352652532015)), z[i], SET(1.8957055468027475))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.0059025714086554035)), z[i], SET(-1.5228698656687873))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.3422953112076166)), z[i], SET(1.1175542390880602))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.5694380811514391)), z[i], SET(-0.711747365868146))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.6998667287368506)), z[i], SET(0.31344500241597195))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.7568656918310003)), z[i], SET(0.12603323831770927))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.7883389837799742)), z[i], SET(-1.1941389607423012))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978845608028654)), d[i]), LEAST(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0), low[i])), SET(-0.5))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.3794236047690993e-08), r[i], SET(2.762697874455545e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.7561320737704886e-06)), r[i], SET(2.4801502717109777e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841265440884715)), r[i], SET(0.0013888888933828794))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333335296898)), r[i], SET(0.041666666666569846))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666377)), r[i], SET(0.5000000000000006))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-1.262177448353619e-29), SET(1.0))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(1.262177448353619e-29)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], minus_x[i]))) \
} ERFFIT_FORMS(gauss_q_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_erfc_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(6.40625), SET(27.375)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(1.4426950408890777), SET(1.3257480647361537)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-0.6931471805598903), SET(0.5723649429246507)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-5.497923018708371e-14), SET(4.94236482686242e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-19.38545036115074), z[i], SET(7.168042138191226)), z[i], SET(30.493494168380906))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-19.911007214194814)), z[i], SET(-16.930108907517074))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(22.638330118957143)), z[i], SET(-2.9141404321121795))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-11.99865507747509)), z[i], SET(10.932184560761431))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.6515797710855535)), z[i], SET(-6.90799781402152))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(5.915590677112861)), z[i], SET(0.012973512796501866))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-3.9794821586771145)), z[i], SET(3.137102634025382))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.1314951192975759)), z[i], SET(-2.173747581608822))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.70299543459016)), z[i], SET(0.003439681601039576))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.151364875786665)), z[i], SET(1.0559174407740817))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.19454513157940798)), z[i], SET(-0.6403663856262722))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.0156130114749131)), z[i], SET(-0.9529441800906367))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.5641895835477563)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.5641895835477563)), d[i]), LEAST(a[i], SET(0.5641895835477563)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = NEGATE(ADD(r[i], ADD(low[i], lost[i])))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.0260317747162772e-08), r[i], SET(2.760497325257558e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.75722627422893e-06)), r[i], SET(2.4801565614655924e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.0001984125352645235)), r[i], SET(0.001388888887254795))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00833333334058248)), r[i], SET(0.04166666666680011))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.16666666666656013)), r[i], SET(0.499999999999998))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-1.262177448353619e-29), SET(2.0))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], v_2[i], MUL(v[i], SET(1.262177448353619e-29)))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_erfc_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_gelu_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], d[8], lost[8], e[8], scale[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(38.75), SET(9.0625)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(1.8257480647363176)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862943611197807), SET(1.837877066409419)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-1.0995846037416742e-13), SET(-7.369927687004394e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375))) \
    ERFFIT_EACH(g[i] = FMA(SET(1.0958148560219434), z[i], SET(-0.7089968937814266))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2.062599470285025)), z[i], SET(1.6215654935997443))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.108619468314096)), z[i], SET(-2.1684149479979493))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.6072082197553965)), z[i], SET(2.3111966299408726))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.9947690912208017)), z[i], SET(-2.183691861873296))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.4427355607866528)), z[i], SET(1.8957056277057696))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.005902550900969196)), z[i], SET(-1.5228698703494807))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.34229531030263943)), z[i], SET(1.1175542392496964))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.569438081127945)), z[i], SET(-0.7117473658711068))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.6998667287365478)), z[i], SET(0.3134450024159927))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.7568656918309989)), z[i], SET(0.1260332383177093))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.7883389837799742)), z[i], SET(-1.1941389607423012))) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.7978845608028654)), d[i]), LEAST(a[i], SET(0.7978845608028654)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0), low[i])), SET(-0.5))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.4311037241962744e-08), r[i], SET(2.7629927028855035e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.755971026144956e-06)), r[i], SET(2.4801494387551946e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841267206854193)), r[i], SET(0.0013888888941855151))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333334507411)), r[i], SET(0.04166666666653993))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666494)), r[i], SET(0.5000000000000009))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = MUL(DIV(a[i], d[i]), scale[i])) \
    ERFFIT_EACH(v[i] = FMA(v[i], e[i], v[i])) \
    ERFFIT_EACH(y[i] = FMA(v[i], SET(-1.262177448353619e-29), SELECT(negative[i], SET(-0.0), LOAD(x[i])))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_gelu_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_quantile_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V p[8], b[8], a[8], v[8], k[8], f[8], s[8], z[8], g[8], lead[8], w[8], r[8], y[8], y_2[8], h[8], far[8]; \
    MASK is_far[8], c[8]; int is_needed; \
    ERFFIT_EACH(p[i] = WITH_SIGN(CLAMP(LOAD(x[i]), SET(4.0)), LOAD(x[i]))) \
    ERFFIT_EACH(p[i] = ADD(p[i], p[i])) \
    ERFFIT_EACH(b[i] = LEAST(p[i], SUB(SET(2.0), p[i]))) \
    ERFFIT_EACH(a[i] = SUB(SET(1.0), b[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.0009765625))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744073709552e+19)), SET(2.2250738585072014e-308))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0))) \
    ERFFIT_EACH(s[i] = DIV(f[i], ADD(f[i], SET(2.0)))) \
    ERFFIT_EACH(z[i] = MUL(s[i], s[i])) \
    ERFFIT_EACH(g[i] = FMA(SET(0.16897323658122948), z[i], SET(0.18116536168706018))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.22223617913019633)), z[i], SET(0.2857141316432092))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.4000000008123971)), z[i], SET(0.6666666666651346))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], NEGATE(f[i]))) \
    ERFFIT_EACH(g[i] = FMA(s[i], g[i], f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(5.497923018708371e-14), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.2382693433174623), SET(1.25))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.34375), SUB(lead[i], SET(2.375)))) \
    ERFFIT_EACH(r[i] = FMA(SET(2.2165506848164846e-10), w[i], SET(2.362618915816508e-10))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-2.653597420489588e-09)), w[i], SET(1.296571339430783e-10))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(1.604266676817707e-08)), w[i], SET(-2.6000733804147623e-08))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-3.5358401889994905e-08)), w[i], SET(2.2711719034975063e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-3.17724758496265e-07)), w[i], SET(-6.71724503672473e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(3.600943022721236e-06)), w[i], SET(-4.228724188451339e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-1.2998993293316882e-05)), w[i], SET(5.8130394235784725e-05))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-5.556317430821186e-05)), w[i], SET(-0.00024327960282718972))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.0009632272680714669)), w[i], SET(-0.0008111483321122627))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.0043914798616833195)), w[i], SET(0.017834209662741518))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.02205530932755394)), w[i], SET(-0.07585389340147299))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.01949482995166843)), w[i], SET(0.01360458707236514))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.34375), r[i])) \
    ERFFIT_EACH(y[i] = FMA(a[i], lead[i], MUL(a[i], r[i]))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.5), FMA(k[i], SET(-0.34657359027994517), SET(21.5)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.00792317577291642), SET(0.2548685933212222))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.01491422768330516), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.06248326373891287), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999999775873039), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0), ADD(ADD(h[i], v[i]), SET(3.0))), SET(0.09375))) \
        ERFFIT_EACH(r[i] = FMA(SET(-2.0956377326756083e+30), z[i], SET(4.293678786356828e+28))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(6.4641783547255605e+28)), z[i], SET(-1.0554982705129901e+27))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-9.245931354831206e+26)), z[i], SET(1.3108798947626535e+25))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(7.944902895493763e+24)), z[i], SET(-9.907099590523416e+22))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-4.586721830908939e+22)), z[i], SET(5.335126790698092e+20))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(1.845790091142126e+20)), z[i], SET(-1.8952098277965893e+18))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-5.504931592717268e+17)), z[i], SET(6411396761886587.0))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(1051282871111147.1)), z[i], SET(-483018191916.9429))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-2906293242477.548)), z[i], SET(137571319710.94452))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-11320170700.001299)), z[i], SET(1450890831.3488815))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-161792007.41314662)), z[i], SET(19354186.30977386))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-2119220.391016899)), z[i], SET(232292.41532074485))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-42432.769128435444)), z[i], SET(2134.078224228622))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-565.1707158614682)), z[i], SET(205.2780454727546))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(33.75006232242213)), z[i], SET(13.989463694032594))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(0.1417189505490883)), z[i], SET(-0.11863529262874753))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(c[i] = LESS(b[i], SET(0.0))) \
        ERFFIT_EACH(v[i] = SELECT(c[i], SET(gauss_real(0x7ff8000000000000)), SET(gauss_real(0x7ff0000000000000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], SUB(p[i], SET(1.0))))) \
} ERFFIT_FORMS(gauss_quantile_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_erfinv_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], b[8], v[8], k[8], f[8], s[8], z[8], g[8], lead[8], w[8], r[8], c[8], y[8], y_2[8], h[8], far[8]; \
    MASK is_far[8], c_2[8]; int is_needed; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(4.0))) \
    ERFFIT_EACH(b[i] = SUB(SET(1.0), a[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.0009765625))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744073709552e+19)), SET(2.2250738585072014e-308))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0))) \
    ERFFIT_EACH(s[i] = DIV(f[i], ADD(f[i], SET(2.0)))) \
    ERFFIT_EACH(z[i] = MUL(s[i], s[i])) \
    ERFFIT_EACH(g[i] = FMA(SET(0.1679164047882681), z[i], SET(0.18126649269812808))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.22223248541530952)), z[i], SET(0.28571419525137287))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.4000000003047479)), z[i], SET(0.6666666666665972))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], NEGATE(f[i]))) \
    ERFFIT_EACH(g[i] = FMA(s[i], g[i], f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(5.497923018708371e-14), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.17328679513997258), SET(0.875))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.25), SUB(lead[i], SET(1.625)))) \
    ERFFIT_EACH(r[i] = FMA(SET(-8.243086086918363e-08), w[i], SET(-6.919753860191218e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(1.9459978804547686e-06)), w[i], SET(2.020096870831147e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-1.077663278703772e-05)), w[i], SET(5.989785039929209e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(2.6934046224190718e-05)), w[i], SET(-5.751469497034742e-05))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(1.7951669529803061e-06)), w[i], SET(0.00018136204898763086))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.0002907634219048434)), w[i], SET(-0.00013186280191640454))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.00116476267656349)), w[i], SET(-0.0014331801084455239))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.0015524651748525192)), w[i], SET(0.007372560479528642))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.007159816535748514)), w[i], SET(-0.013021616745061748))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.04993569904823486)), w[i], SET(-0.053515633723062624))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.09181016353607549)), w[i], SET(-0.03347838333536084))) \
    ERFFIT_EACH(r[i] = FMA(r[i], w[i], SET(-0.0014579935351701136))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.25), r[i])) \
    ERFFIT_EACH(c[i] = MUL(a[i], SET(1.8446744073709552e+19))) \
    ERFFIT_EACH(y[i] = MUL(FMA(c[i], lead[i], MUL(c[i], r[i])), SET(5.421010862427522e-20))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.25), FMA(k[i], SET(-0.17328679513997258), SET(10.75)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.011205062635124333), SET(0.18021931064891267))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.014914227683305161), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.06248326373891289), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999999775873044), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0), ADD(ADD(h[i], v[i]), SET(2.0))), SET(0.125))) \
        ERFFIT_EACH(r[i] = FMA(SET(2.021135521073118e+24), z[i], SET(-7.224938245815755e+23))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-4.0874544711117004e+21)), z[i], SET(2.858138139561119e+22))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-1.839980300460296e+21)), z[i], SET(-5.346232352342886e+20))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(5.5118251357410165e+19)), z[i], SET(5.538070674235051e+18))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-7.788527094496942e+17)), z[i], SET(-3.709601237680231e+16))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(7291060555545012.0)), z[i], SET(100299997620768.89))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-39623182244827.15)), z[i], SET(-587985502105.3319))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(253532172287.32257)), z[i], SET(-11481721943.799393))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(909639521.3524143)), z[i], SET(-203829765.35707238))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(32186438.018735457)), z[i], SET(-4631530.143963565))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(709860.8339306087)), z[i], SET(-108308.7388482762))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(16788.106813748665)), z[i], SET(-3244.419426857774))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(379.5394424314391)), z[i], SET(-91.15525399814832))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(33.32834711798259)), z[i], SET(5.330365851410899))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(4.453080391410189)), z[i], SET(-0.01987629480193505))) \
        ERFFIT_EACH(r[i] = FMA(r[i], z[i], SET(-0.08412257880759912))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(c_2[i] = LESS(b[i], SET(0.0))) \
        ERFFIT_EACH(v[i] = SELECT(c_2[i], SET(gauss_real(0x7ff8000000000000)), SET(gauss_real(0x7ff0000000000000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_erfinv_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_erfcinv_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V p[8], b[8], a[8], v[8], k[8], f[8], s[8], z[8], g[8], lead[8], w[8], r[8], y[8], y_2[8], h[8], far[8]; \
    MASK is_far[8], c[8]; int is_needed; \
    ERFFIT_EACH(p[i] = WITH_SIGN(CLAMP(LOAD(x[i]), SET(4.0)), LOAD(x[i]))) \
    ERFFIT_EACH(b[i] = LEAST(p[i], SUB(SET(2.0), p[i]))) \
    ERFFIT_EACH(a[i] = SUB(SET(1.0), b[i])) \
    ERFFIT_EACH(is_far[i] = LESS(b[i], SET(0.0009765625))) \
    ERFFIT_EACH(v[i] = MOST(MUL(b[i], SET(1.8446744073709552e+19)), SET(2.2250738585072014e-308))) \
    ERFFIT_EACH(v[i] = SELECT(is_far[i], v[i], FMA(NEGATE(b[i]), b[i], ADD(b[i], b[i])))) \
    ERFFIT_EACH(k[i] = EXPONENT(v[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(v[i]), SET(1.0))) \
    ERFFIT_EACH(s[i] = DIV(f[i], ADD(f[i], SET(2.0)))) \
    ERFFIT_EACH(z[i] = MUL(s[i], s[i])) \
    ERFFIT_EACH(g[i] = FMA(SET(0.16897354849451793), z[i], SET(0.18116533061246273))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.22223618029160414)), z[i], SET(0.28571413162310766))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.400000000812555)), z[i], SET(0.6666666666651342))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], NEGATE(f[i]))) \
    ERFFIT_EACH(g[i] = FMA(s[i], g[i], f[i])) \
    ERFFIT_EACH(g[i] = FMA(k[i], SET(5.497923018708371e-14), g[i])) \
    ERFFIT_EACH(lead[i] = FMA(k[i], SET(-0.17328679513997258), SET(0.875))) \
    ERFFIT_EACH(w[i] = FMA(g[i], SET(-0.25), SUB(lead[i], SET(1.625)))) \
    ERFFIT_EACH(r[i] = FMA(SET(2.360794422728052e-07), w[i], SET(-1.8833376075871595e-07))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-1.4965618851784054e-06)), w[i], SET(2.2730166867015142e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(3.2183379758861163e-06)), w[i], SET(-1.1211000935069308e-05))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(4.967381514140408e-06)), w[i], SET(2.7258503522064615e-05))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-5.6964106051721975e-05)), w[i], SET(1.6456021220996655e-06))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.00018116774631359936)), w[i], SET(-0.00029071947881838906))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.00013181763292755013)), w[i], SET(0.0011647544685411304))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.0014331868834490205)), w[i], SET(-0.0015524642316488036))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(0.007372561103064501)), w[i], SET(-0.007159816597857536))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.013021616777068841)), w[i], SET(0.04993569905028039))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.05351563372230181)), w[i], SET(-0.0918101635361008))) \
    ERFFIT_EACH(r[i] = FMA(FMA(r[i], w[i], SET(-0.033478383335366194)), w[i], SET(-0.0014579935351700648))) \
    ERFFIT_EACH(r[i] = FMA(g[i], SET(-0.25), r[i])) \
    ERFFIT_EACH(y[i] = FMA(a[i], lead[i], MUL(a[i], r[i]))) \
    ERFFIT_EACH(y_2[i] = y[i]) \
    is_needed = 0; \
    ERFFIT_EACH(is_needed |= ANY(is_far[i])) \
    if (is_needed) { \
        ERFFIT_EACH(v[i] = FMA(g[i], SET(-0.25), FMA(k[i], SET(-0.17328679513997258), SET(10.75)))) \
        ERFFIT_EACH(h[i] = FMA(v[i], SET(0.011205062635124333), SET(0.18021931064891267))) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.014914227683305161), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.06248326373891289), h[i])) \
        ERFFIT_EACH(h[i] = FMA(DIV(v[i], h[i]), SET(0.24999999775873044), h[i])) \
        ERFFIT_EACH(v[i] = DIV(v[i], h[i])) \
        ERFFIT_EACH(z[i] = SUB(DIV(SET(1.0), ADD(ADD(h[i], v[i]), SET(2.0))), SET(0.125))) \
        ERFFIT_EACH(r[i] = FMA(SET(-1.7003631077367205e+25), z[i], SET(6.213987694103498e+24))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(2.838456964934898e+22)), z[i], SET(-2.5563381813904225e+23))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(1.7325783568073867e+22)), z[i], SET(4.934339395336574e+21))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-5.341259157907177e+20)), z[i], SET(-5.303141666324009e+19))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(7.927169199480073e+18)), z[i], SET(3.597159041692714e+17))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-7.710412569323754e+16)), z[i], SET(-1028210958861564.9))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(462082338096941.9)), z[i], SET(3620657468954.016))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-2705528905163.6733)), z[i], SET(92278591125.89691))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-3029096999.377145)), z[i], SET(1339185442.3281724))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-227113086.95936185)), z[i], SET(31382227.604123447))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-4587770.766830584)), z[i], SET(710887.5559801831))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-108363.074785302)), z[i], SET(16787.256201788194))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-3244.3773954432213)), z[i], SET(379.53986430708096))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-91.15527228479732)), z[i], SET(33.3283470090421))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(5.3303658551039055)), z[i], SET(4.453080391421245))) \
        ERFFIT_EACH(r[i] = FMA(FMA(r[i], z[i], SET(-0.019876294802155123)), z[i], SET(-0.0841225788075993))) \
        ERFFIT_EACH(far[i] = ADD(h[i], ADD(v[i], r[i]))) \
        ERFFIT_EACH(c[i] = LESS(b[i], SET(0.0))) \
        ERFFIT_EACH(v[i] = SELECT(c[i], SET(gauss_real(0x7ff8000000000000)), SET(gauss_real(0x7ff0000000000000)))) \
        ERFFIT_EACH(far[i] = SELECT(LESS(SET(0.0), b[i]), far[i], v[i])) \
        ERFFIT_EACH(y_2[i] = SELECT(is_far[i], far[i], y_2[i])) \
    } \
    ERFFIT_EACH(STORE(out + i * LANES, WITH_SIGN(y_2[i], SUB(SET(1.0), p[i])))) \
} ERFFIT_FORMS(gauss_erfcinv_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_logcdf_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], far[8], d[8], lost[8], e[8], scale[8], q[8], c[8], b[8], \
    w[8], k[8], f[8], s[8], total[8], y[8]; \
    MASK negative[8], c_2[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(9.5367431640625e-07), SET(38.75)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(1.8257480647363176)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862943611197807), SET(1.837877066409419)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-1.0995846037416742e-13), SET(-7.34602411612584e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.625))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(18491.255921944994), z[i], SET(-17249.61900246988)), z[i], SET(4444.324833785766))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-888.5713848036969)), z[i], SET(1512.5838749531547))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1215.0157244368065)), z[i], SET(675.0463834737992))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-401.20901485127365)), z[i], SET(256.45867506982705))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-160.7253229333904)), z[i], SET(99.1260243466434))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-61.89535423663748)), z[i], SET(39.600476676987014))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-25.271717188751637)), z[i], SET(15.384062248963833))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-8.946943359254744)), z[i], SET(5.464858259560355))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-3.8642390599693393)), z[i], SET(2.8881993520511178))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.8369123399134575)), z[i], SET(0.7086160719267958))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], SET(0.19810478019146316))) \
    ERFFIT_EACH(far[i] = FMA(g[i], z[i], SET(-0.6906358762787808))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.1875))) \
    ERFFIT_EACH(g[i] = FMA(SET(1660647206.5860915), z[i], SET(-945540840.3742095))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-754149288.7086027)), z[i], SET(75842887.62801492))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(120908625.96848199)), z[i], SET(30070664.37990452))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2784435.507073005)), z[i], SET(-2353990.1881052167))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2273117.9030218916)), z[i], SET(-973102.0377348299))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-143607.28303903353)), z[i], SET(98138.08571194008))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(81831.72912373251)), z[i], SET(26884.3314763321))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-564.9751899417769)), z[i], SET(-5040.387480885513))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2311.4493475216022)), z[i], SET(-188.2025319301846))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(298.31326267949004)), z[i], SET(140.92332536720588))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.1457104768414685)), z[i], SET(-19.632412557783802))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-3.4982387665138392)), z[i], SET(2.3174782176439432))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], SET(-0.9028028586086212))) \
    ERFFIT_EACH(g[i] = SELECT(LESS(a[i], SET(2.5)), g[i], far[i])) \
    ERFFIT_EACH(d[i] = FMA(u[i], g[i], ADD(a[i], SET(0.5755520495360812)))) \
    ERFFIT_EACH(lost[i] = ADD(SUB(MOST(a[i], SET(0.5755520495360812)), d[i]), LEAST(a[i], SET(0.5755520495360812)))) \
    ERFFIT_EACH(lost[i] = DIV(FMA(u[i], g[i], lost[i]), d[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], FMA(lost[i], SET(2.0), low[i])), SET(-0.5))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.4311037241962744e-08), r[i], SET(2.7629927028855035e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.755971026144956e-06)), r[i], SET(2.4801494387551946e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841267206854193)), r[i], SET(0.0013888888941855151))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333334507411)), r[i], SET(0.04166666666653993))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666494)), r[i], SET(0.5000000000000009))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = DIV(FMA(scale[i], e[i], scale[i]), d[i])) \
    ERFFIT_EACH(q[i] = MUL(MOST(v[i], SET(34359738368.0)), SET(1.262177448353619e-29))) \
    ERFFIT_EACH(c[i] = FMA(SET(0.1693085727374407), q[i], SET(0.1999819488800876))) \
    ERFFIT_EACH(c[i] = FMA(FMA(c[i], q[i], SET(0.25000005588828317)), q[i], SET(0.33333333325787357))) \
    ERFFIT_EACH(c[i] = MUL(FMA(c[i], q[i], SET(0.5000000000000331)), q[i])) \
    ERFFIT_EACH(e[i] = SELECT(LESS(a[i], SET(2.5)), e[i], FMA(ADD(e[i], SET(1.0)), c[i], e[i]))) \
    ERFFIT_EACH(v[i] = MUL(DIV(FMA(scale[i], e[i], scale[i]), d[i]), SET(-1.262177448353619e-29))) \
    ERFFIT_EACH(b[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(1.8961503816218352e+154), SET(9.5367431640625e-07)))) \
    ERFFIT_EACH(w[i] = ADD(b[i], SET(1.0))) \
    ERFFIT_EACH(k[i] = EXPONENT(w[i])) \
    ERFFIT_EACH(f[i] = SUB(MANTISSA(w[i]), SET(1.0))) \
    ERFFIT_EACH(s[i] = DIV(f[i], ADD(f[i], SET(2.0)))) \
    ERFFIT_EACH(z[i] = MUL(s[i], s[i])) \
    ERFFIT_EACH(g[i] = FMA(SET(0.16897427280807212), z[i], SET(0.18116526484972317))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.22223618254362704)), z[i], SET(0.2857141315872265))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.4000000008128189)), z[i], SET(0.6666666666651334))) \
    ERFFIT_EACH(g[i] = FMA(g[i], z[i], NEGATE(f[i]))) \
    ERFFIT_EACH(g[i] = FMA(s[i], g[i], f[i])) \
    ERFFIT_EACH(total[i] = FMA(k[i], SET(5.497923018708371e-14), g[i])) \
    ERFFIT_EACH(u[i] = DIV(b[i], ADD(b[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.5))) \
    ERFFIT_EACH(g[i] = FMA(FMA(SET(-711.3786773246), z[i], SET(-47.03218357510143)), z[i], SET(911.4183570628511))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(163.56380943781383)), z[i], SET(-570.4602639043621))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-110.30914197785002)), z[i], SET(194.23939060097464))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(54.54878442422723)), z[i], SET(-51.80563339130292))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-8.155802280089466)), z[i], SET(3.469743345107303))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(5.878776232775254)), z[i], SET(-3.992172498226688))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.096313486905384)), z[i], SET(-2.03175978059142))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.3741937374139814)), z[i], SET(-2.211289353211348))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.530846393996125)), z[i], SET(-1.1504980828951756))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.3926816625936456)), z[i], SET(-1.6124508179455774))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.294502130077298)), z[i], SET(-0.806896828621557))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.768914694591882)), z[i], SET(-1.177143457766415))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.4754808733231863)), z[i], SET(-1.2481154814743545))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.5893630495301532)), z[i], SET(0.11503278706649048))) \
    ERFFIT_EACH(total[i] = FMA(u[i], g[i], total[i])) \
    ERFFIT_EACH(total[i] = SUB(FMA(k[i], SET(-0.6931471805598903), SET(-0.6931471805599453)), total[i])) \
    ERFFIT_EACH(y[i] = FMA(MUL(b[i], SET(-0.5)), b[i], total[i])) \
    ERFFIT_EACH(c_2[i] = LESS(SET(1.8961503816218352e+154), CLAMP(LOAD(x[i]), SET(gauss_real(0x7ff0000000000000))))) \
    ERFFIT_EACH(y[i] = SELECT(c_2[i], SET(-gauss_real(0x7ff0000000000000)), y[i])) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], y[i], v[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_logcdf_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_erfcx_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], b[8], u[8], z[8], g[8], v[8], m[8], h[8], low[8], r[8], e[8], scale[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(27.0), SET(gauss_real(0x7ff0000000000000))))) \
    ERFFIT_EACH(b[i] = LEAST(a[i], SET(9007199254740992.0))) \
    ERFFIT_EACH(u[i] = DIV(b[i], ADD(b[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.5))) \
    ERFFIT_EACH(g[i] = FMA(SET(9.319286232277115), z[i], SET(-2.2345536892707916))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-18.183039009263837)), z[i], SET(9.077650466992162))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(13.415848767233342)), z[i], SET(-13.097176556376635))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.7947836196740482)), z[i], SET(8.246207866326523))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-6.396346079255653)), z[i], SET(0.2661191368486673))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(4.430827332302888)), z[i], SET(-4.308259901085465))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.6651510688358916)), z[i], SET(2.52378547853093))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-2.7578782912437525)), z[i], SET(0.7146252665064656))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.2894603311949384)), z[i], SET(-1.7025108406487122))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.7070094566691156)), z[i], SET(0.5217759912913383))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-1.0391965907594338)), z[i], SET(0.708597843105507))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.025271149836246152)), z[i], SET(-0.6548751692273508))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.9342313808546769)), z[i], SET(-0.8920022743953371))) \
    ERFFIT_EACH(g[i] = FMA(u[i], g[i], SET(0.5641895835477563))) \
    ERFFIT_EACH(v[i] = DIV(SET(0.5641895835477563), ADD(a[i], g[i]))) \
    ERFFIT_EACH(b[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(26.62873571375149), SET(9.5367431640625e-07)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(b[i], b[i]), SET(1.4426950408890777), SET(0.5)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(b[i], 26)) \
    ERFFIT_EACH(low[i] = FMA(SUB(b[i], h[i]), ADD(b[i], h[i]), MUL(m[i], SET(-5.497923018708371e-14)))) \
    ERFFIT_EACH(r[i] = ADD(FMA(h[i], h[i], MUL(m[i], SET(-0.6931471805598903))), low[i])) \
    ERFFIT_EACH(e[i] = FMA(SET(2.232206008705923e-08), r[i], SET(2.761814456287159e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.756588245162859e-06)), r[i], SET(2.480152794761631e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841260468571483)), r[i], SET(0.0013888888909297542))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333337506011)), r[i], SET(0.04166666666666158))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666052)), r[i], SET(0.49999999999999956))) \
    ERFFIT_EACH(scale[i] = HALVINGS(SUB(SET(1024.0), m[i]), 1023)) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], MUL(r[i], r[i]), r[i]), scale[i], scale[i])) \
    ERFFIT_EACH(y[i] = FMA(e[i], SET(4.0), NEGATE(v[i]))) \
    ERFFIT_EACH(y[i] = SELECT(LESS(SET(26.62873571375149), a[i]), SET(gauss_real(0x7ff0000000000000)), y[i])) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], y[i], v[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_erfcx_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_pdf_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[12], m[12], h[12], r[12], e[12], scale[12], v[12], y[12]; \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SET(38.75))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(0.5)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-1.3862943611197807), MUL(h[i], h[i]))) \
    ERFFIT_EACH(r[i] = FMA(m[i], SET(-1.0995846037416742e-13), r[i])) \
    ERFFIT_EACH(r[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), r[i])) \
    ERFFIT_EACH(e[i] = FMA(SET(-3.804555865421492e-12), r[i], SET(1.075589825327487e-10))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(-2.148636488750497e-09)), r[i], SET(3.864995878207972e-08))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(-6.183994411694987e-07)), r[i], SET(8.657601567123947e-06))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(-0.00010389121899316666)), r[i], SET(0.001038912188547623))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(-0.008311297508351542)), r[i], SET(0.04986778505017896))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(-0.19947114020071663)), r[i], SET(0.3989422804014327))) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = MUL(e[i], scale[i])) \
    ERFFIT_EACH(y[i] = MUL(v[i], SET(1.262177448353619e-29))) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_pdf_##unit, 12, TARGET, V, LANES, LOAD, STORE, SET) \
ERFFIT_STATIC(TARGET, always_inline) void gauss_gelu_grad_##unit##_n(const double *in, double *out, size_t n) { \
    const double (*x)[LANES] = (const double (*)[LANES])in; \
    V a[8], m[8], h[8], r[8], v[8], low[8], u[8], z[8], g[8], e[8], scale[8], v_2[8], y[8]; \
    MASK negative[8]; \
    ERFFIT_EACH(negative[i] = IS_NEGATIVE(LOAD(x[i]))) \
    ERFFIT_EACH(a[i] = CLAMP(LOAD(x[i]), SELECT(negative[i], SET(38.75), SET(9.0625)))) \
    ERFFIT_EACH(m[i] = WHOLE(FMA(MUL(a[i], a[i]), SET(0.7213475204445389), SET(1.8257480647363176)))) \
    ERFFIT_EACH(h[i] = HIGH_PART(a[i], 26)) \
    ERFFIT_EACH(r[i] = FMA(h[i], h[i], FMA(m[i], SET(-1.3862943611197807), SET(1.837877066409419)))) \
    ERFFIT_EACH(v[i] = FMA(m[i], SET(-1.0995846037416742e-13), SET(-7.342808920346822e-14))) \
    ERFFIT_EACH(low[i] = FMA(SUB(a[i], h[i]), ADD(a[i], h[i]), v[i])) \
    ERFFIT_EACH(u[i] = DIV(a[i], ADD(a[i], SET(4.0)))) \
    ERFFIT_EACH(z[i] = SUB(u[i], SET(0.4375))) \
    ERFFIT_EACH(g[i] = FMA(SET(0.003823079410041426), z[i], SET(0.0034935081122249396))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.0076605419723211185)), z[i], SET(-0.010409194764772723))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.007002508248220483)), z[i], SET(0.0195014010918424))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.0013676870088034053)), z[i], SET(-0.03176329424859599))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.009007673647431477)), z[i], SET(0.053652265846481105))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(0.023873809480956295)), z[i], SET(-0.10761890677572426))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.02848609288328047)), z[i], SET(0.267257939755265))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(-0.1368869657880449)), z[i], SET(-0.6334890417282071))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(1.730781409811629)), z[i], SET(-2.5315239377685455))) \
    ERFFIT_EACH(g[i] = FMA(FMA(g[i], z[i], SET(2.6549374991800447)), z[i], SET(-2.189781110153643))) \
    ERFFIT_EACH(g[i] = SUB(FMA(u[i], g[i], SET(1.2533141373155003)), a[i])) \
    ERFFIT_EACH(r[i] = MUL(ADD(r[i], low[i]), SET(-0.5))) \
    ERFFIT_EACH(e[i] = FMA(SET(2.4311037241962744e-08), r[i], SET(2.7629927028855035e-07))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(2.755971026144956e-06)), r[i], SET(2.4801494387551946e-05))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.00019841267206854193)), r[i], SET(0.0013888888941855151))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.008333333334507411)), r[i], SET(0.04166666666653993))) \
    ERFFIT_EACH(e[i] = FMA(FMA(e[i], r[i], SET(0.1666666666666494)), r[i], SET(0.5000000000000009))) \
    ERFFIT_EACH(e[i] = FMA(e[i], MUL(r[i], r[i]), r[i])) \
    ERFFIT_EACH(scale[i] = HALVINGS(m[i], 96)) \
    ERFFIT_EACH(v[i] = MUL(g[i], scale[i])) \
    ERFFIT_EACH(v[i] = FMA(v[i], e[i], v[i])) \
    ERFFIT_EACH(v_2[i] = FMA(v[i], SET(-1.262177448353619e-29), SET(1.0))) \
    ERFFIT_EACH(y[i] = SELECT(negative[i], MUL(v[i], SET(1.262177448353619e-29)), v_2[i])) \
    ERFFIT_EACH(STORE(out + i * LANES, KEEP_NAN(y[i], LOAD(x[i])))) \
} ERFFIT_FORMS(gauss_gelu_grad_##unit, 8, TARGET, V, LANES, LOAD, STORE, SET)
#define ERFFIT_FORMS(f, N, TARGET, V, LANES, LOAD, STORE, SET) /* for a register, one number and an array */ \
ERFFIT_STATIC(TARGET, ERFFIT_REGISTER_FORM) V f(V x) { f##_n((double *)&x, (double *)&x, 1); return x; } \
ERFFIT_STATIC(TARGET) double f##_one(double x) { V y = f(SET(x)); memcpy(&x, &y, sizeof x); return x; } \
ERFFIT_STATIC(TARGET) void f##_array(const double *in, double *out, size_t n) { /* for n >= LANES */ \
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
ERFFIT_UNIT(neon, unused, float64x2_t, 2, vld1q_f64, vst1q_f64, vdupq_n_f64, uint64x2_t,
    gauss_negate_neon, vnegq_f64(a), gauss_add_neon, ERFFIT_STRICT(a + b, vaddq_f64(a, b)),
    gauss_sub_neon, ERFFIT_STRICT(a - b, vsubq_f64(a, b)), gauss_mul_neon, ERFFIT_STRICT(a * b, vmulq_f64(a, b)),
    gauss_fma_neon, ERFFIT_STRICT(a * b + c, vfmaq_f64(c, a, b)), gauss_div_neon, ERFFIT_STRICT(a / b, vdivq_f64(a, b)),
    gauss_clamp_neon, vminnmq_f64(vabsq_f64(a), b), gauss_least_neon, vbslq_f64(vcltq_f64(b, a), b, a),
    gauss_most_neon, vbslq_f64(vcgtq_f64(b, a), b, a), gauss_with_sign_neon, vbslq_f64(vdupq_n_u64(INT64_MAX), a, b),
    gauss_keep_nan_neon, vbslq_f64(vceqq_f64(b, b), a, b), gauss_less_neon, vcltq_f64(a, b),
    gauss_is_negative_neon, vcltzq_s64(vreinterpretq_s64_f64(a)), gauss_select_neon, vbslq_f64(a, b, c),
    gauss_whole_neon, vrndq_f64(a),
    gauss_halvings_neon, vreinterpretq_f64_s64(vshlq_n_s64(vsubq_s64(vdupq_n_s64(n + 1023), vcvtq_s64_f64(a)), 52)),
    gauss_high_part_neon, vreinterpretq_f64_s64(vandq_s64(vreinterpretq_s64_f64(a), vdupq_n_s64(~(0x000fffffffffffffLL
    >> (n - 1))))),
    gauss_exponent_neon, vcvtq_f64_s64(vsubq_s64(vshrq_n_s64(vaddq_s64(vreinterpretq_s64_f64(a),
    vdupq_n_s64(0x0009600000000000)), 52), vdupq_n_s64(1023))),
    gauss_mantissa_neon, vreinterpretq_f64_s64(vaddq_s64(vandq_s64(vaddq_s64(vreinterpretq_s64_f64(a),
    vdupq_n_s64(0x0009600000000000)), vdupq_n_s64(0x000fffffffffffff)), vdupq_n_s64(0x3fe6a00000000000))),
    gauss_any_neon, vmaxvq_u32(vreinterpretq_u32_u64(a)) != 0)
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
ERFFIT_UNIT(avx2, target("avx2,fma"), __m256d, 4, _mm256_loadu_pd, _mm256_storeu_pd, _mm256_set1_pd, __m256d,
    gauss_negate_avx2, _mm256_xor_pd(a, _mm256_set1_pd(gauss_real(INT64_MIN))),
    gauss_add_avx2, ERFFIT_STRICT(a + b, _mm256_add_pd(a, b)),
    gauss_sub_avx2, ERFFIT_STRICT(a - b, _mm256_sub_pd(a, b)),
    gauss_mul_avx2, ERFFIT_STRICT(a * b, _mm256_mul_pd(a, b)),
    gauss_fma_avx2, ERFFIT_STRICT(a * b + c, _mm256_fmadd_pd(a, b, c)),
    gauss_div_avx2, ERFFIT_STRICT(a / b, _mm256_div_pd(a, b)),
    gauss_clamp_avx2, _mm256_blendv_pd(b, _mm256_andnot_pd(_mm256_set1_pd(gauss_real(INT64_MIN)), a),
    _mm256_castsi256_pd(_mm256_sub_epi64(_mm256_castpd_si256(_mm256_andnot_pd(_mm256_set1_pd(gauss_real(INT64_MIN)),
    a)), _mm256_castpd_si256(b)))),
    gauss_least_avx2, _mm256_min_pd(b, a), gauss_most_avx2, _mm256_max_pd(b, a),
    gauss_with_sign_avx2, _mm256_or_pd(a, _mm256_and_pd(b, _mm256_set1_pd(gauss_real(INT64_MIN)))),
    gauss_keep_nan_avx2, _mm256_blendv_pd(a, b, _mm256_cmp_pd(b, b, _CMP_UNORD_Q)),
    gauss_less_avx2, _mm256_cmp_pd(a, b, _CMP_LT_OQ), gauss_is_negative_avx2, a,
    gauss_select_avx2, _mm256_blendv_pd(c, b, a), gauss_whole_avx2, _mm256_floor_pd(a),
    gauss_halvings_avx2,
    _mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256(_mm256_sub_pd(_mm256_set1_pd(4503599627370496.0 +
    (double)(n + 1023)), a)), 52)),
    gauss_high_part_avx2, _mm256_and_pd(a, _mm256_castsi256_pd(_mm256_set1_epi64x(~(0x000fffffffffffffLL >> (n - 1))))),
    gauss_exponent_avx2,
    _mm256_cvtepi32_pd(_mm_sub_epi32(_mm256_castsi256_si128(_mm256_permutevar8x32_epi32(_mm256_srli_epi64(_mm256_add_epi64(_mm256_castpd_si256(a),
    _mm256_set1_epi64x(0x0009600000000000)), 52), _mm256_set_epi32(6, 4, 2, 0, 6, 4, 2, 0))), _mm_set1_epi32(1023))),
    gauss_mantissa_avx2, _mm256_castsi256_pd(_mm256_add_epi64(_mm256_and_si256(_mm256_add_epi64(_mm256_castpd_si256(a),
    _mm256_set1_epi64x(0x0009600000000000)), _mm256_set1_epi64x(0x000fffffffffffff)),
    _mm256_set1_epi64x(0x3fe6a00000000000))),
    gauss_any_avx2, _mm256_movemask_pd(a))
ERFFIT_UNIT(avx512, target("avx512f"), __m512d, 8, _mm512_loadu_pd, _mm512_storeu_pd, _mm512_set1_pd, __mmask8,
    gauss_negate_avx512, _mm512_castsi512_pd(_mm512_xor_si512(_mm512_castpd_si512(a), _mm512_set1_epi64(INT64_MIN))),
    gauss_add_avx512, ERFFIT_STRICT(a + b, _mm512_add_pd(a, b)),
    gauss_sub_avx512, ERFFIT_STRICT(a - b, _mm512_sub_pd(a, b)),
    gauss_mul_avx512, ERFFIT_STRICT(a * b, _mm512_mul_pd(a, b)),
    gauss_fma_avx512, ERFFIT_STRICT(a * b + c, _mm512_fmadd_pd(a, b, c)),
    gauss_div_avx512, ERFFIT_STRICT(a / b, _mm512_div_pd(a, b)),
    gauss_clamp_avx512, _mm512_castsi512_pd(_mm512_maskz_min_epi64(0xff, _mm512_castpd_si512(b),
    _mm512_castpd_si512(_mm512_abs_pd(a)))),
    gauss_least_avx512, _mm512_maskz_min_pd(0xff, b, a), gauss_most_avx512, _mm512_maskz_max_pd(0xff, b, a),
    gauss_with_sign_avx512, _mm512_castsi512_pd(_mm512_or_si512(_mm512_castpd_si512(a),
    _mm512_and_si512(_mm512_castpd_si512(b), _mm512_set1_epi64(INT64_MIN)))),
    gauss_keep_nan_avx512, _mm512_mask_blend_pd(_mm512_cmp_pd_mask(b, b, _CMP_UNORD_Q), a, b),
    gauss_less_avx512, _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ),
    gauss_is_negative_avx512, _mm512_test_epi64_mask(_mm512_castpd_si512(a), _mm512_set1_epi64(INT64_MIN)),
    gauss_select_avx512, _mm512_mask_blend_pd(a, c, b), gauss_whole_avx512, _mm512_floor_pd(a),
    gauss_halvings_avx512, _mm512_castsi512_pd(_mm512_maskz_slli_epi64(0xff,
    _mm512_castpd_si512(_mm512_sub_pd(_mm512_set1_pd(4503599627370496.0 + (double)(n + 1023)), a)), 52)),
    gauss_high_part_avx512, _mm512_castsi512_pd(_mm512_and_si512(_mm512_castpd_si512(a),
    _mm512_set1_epi64(~(0x000fffffffffffffLL >> (n - 1))))),
    gauss_exponent_avx512, _mm512_maskz_cvtepi32_pd(0xff, _mm512_maskz_cvtepi64_epi32(0xff,
    _mm512_sub_epi64(_mm512_maskz_srli_epi64(0xff, _mm512_add_epi64(_mm512_castpd_si512(a),
    _mm512_set1_epi64(0x0009600000000000)), 52), _mm512_set1_epi64(1023)))),
    gauss_mantissa_avx512,
    _mm512_castsi512_pd(_mm512_add_epi64(_mm512_and_si512(_mm512_add_epi64(_mm512_castpd_si512(a),
    _mm512_set1_epi64(0x0009600000000000)), _mm512_set1_epi64(0x000fffffffffffff)),
    _mm512_set1_epi64(0x3fe6a00000000000))),
    gauss_any_avx512, a)
#if defined(__AVX512F__) /* The bits of the result: 1 AVX2 and FMA, 2 AVX-512, 4 known at compile time. */
ERFFIT_STATIC() int gauss_units(void) { return 7; }
#elif defined(__AVX2__) && (defined(__FMA__) || defined(_MSC_VER))
ERFFIT_STATIC() int gauss_units(void) { return 5; }
#elif !defined(_MSC_VER)
ERFFIT_STATIC() int gauss_units(void) { return __builtin_cpu_supports("avx512f") ? 3 :
    __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"); }
#else
#include <intrin.h>
ERFFIT_STATIC(target("xsave")) int gauss_units(void) {
    static volatile int units = -1; if (units >= 0) return units; /* every thread finds the same */
    int a[4], b[4]; __cpuid(a, 1), __cpuidex(b, 7, 0);
    int saved = (a[2] >> 27 & a[2] >> 12 & b[1] >> 5 & 1) ? (int)_xgetbv(0) : 0; /* OSXSAVE, FMA, AVX2 */
    return units = (saved & 6) != 6 ? 0 : (saved & 0xe0) == 0xe0 && (b[1] >> 16 & 1) ? 3 : 1;
}
#endif
#define ERFFIT_SCALAR(f) ((gauss_units() & 5) == 1 ? f##_avx2_one : f##_plain)
#ifdef ERFFIT_NO_AVX512 /* define it where AVX-512 would slow the processor's clock */
#define ERFFIT_VECTORS_OR(f) if (gauss_units() && n >= 32 / sizeof *in) f##_avx2_array(in, out, n); else
#else
#define ERFFIT_VECTORS_OR(f) if (gauss_units() & 2 && n >= 64 / sizeof *in) f##_avx512_array(in, out, n); \
    else if (gauss_units() && n >= 32 / sizeof *in) f##_avx2_array(in, out, n); else
#endif
#endif

ERFFIT_SCALAR_FORM double gauss_p(double x) { return ERFFIT_SCALAR(gauss_p)(x); }
GAUSS_LINKAGE void gauss_p_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_p) for (size_t i = 0; i < n; i++) out[i] = gauss_p(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_erf(double x) { return ERFFIT_SCALAR(gauss_erf)(x); }
GAUSS_LINKAGE void gauss_erf_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_erf) for (size_t i = 0; i < n; i++) out[i] = gauss_erf(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_cdf(double x) { return ERFFIT_SCALAR(gauss_cdf)(x); }
GAUSS_LINKAGE void gauss_cdf_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_cdf) for (size_t i = 0; i < n; i++) out[i] = gauss_cdf(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_q(double x) { return ERFFIT_SCALAR(gauss_q)(x); }
GAUSS_LINKAGE void gauss_q_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_q) for (size_t i = 0; i < n; i++) out[i] = gauss_q(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_erfc(double x) { return ERFFIT_SCALAR(gauss_erfc)(x); }
GAUSS_LINKAGE void gauss_erfc_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_erfc) for (size_t i = 0; i < n; i++) out[i] = gauss_erfc(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_gelu(double x) { return ERFFIT_SCALAR(gauss_gelu)(x); }
GAUSS_LINKAGE void gauss_gelu_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_gelu) for (size_t i = 0; i < n; i++) out[i] = gauss_gelu(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_quantile(double x) { return ERFFIT_SCALAR(gauss_quantile)(x); }
GAUSS_LINKAGE void gauss_quantile_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_quantile) for (size_t i = 0; i < n; i++) out[i] = gauss_quantile(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_erfinv(double x) { return ERFFIT_SCALAR(gauss_erfinv)(x); }
GAUSS_LINKAGE void gauss_erfinv_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_erfinv) for (size_t i = 0; i < n; i++) out[i] = gauss_erfinv(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_erfcinv(double x) { return ERFFIT_SCALAR(gauss_erfcinv)(x); }
GAUSS_LINKAGE void gauss_erfcinv_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_erfcinv) for (size_t i = 0; i < n; i++) out[i] = gauss_erfcinv(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_logcdf(double x) { return ERFFIT_SCALAR(gauss_logcdf)(x); }
GAUSS_LINKAGE void gauss_logcdf_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_logcdf) for (size_t i = 0; i < n; i++) out[i] = gauss_logcdf(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_erfcx(double x) { return ERFFIT_SCALAR(gauss_erfcx)(x); }
GAUSS_LINKAGE void gauss_erfcx_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_erfcx) for (size_t i = 0; i < n; i++) out[i] = gauss_erfcx(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_pdf(double x) { return ERFFIT_SCALAR(gauss_pdf)(x); }
GAUSS_LINKAGE void gauss_pdf_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_pdf) for (size_t i = 0; i < n; i++) out[i] = gauss_pdf(in[i]);
}
ERFFIT_SCALAR_FORM double gauss_gelu_grad(double x) { return ERFFIT_SCALAR(gauss_gelu_grad)(x); }
GAUSS_LINKAGE void gauss_gelu_grad_array(const double *in, double *out, size_t n) {
    ERFFIT_VECTORS_OR(gauss_gelu_grad) for (size_t i = 0; i < n; i++) out[i] = gauss_gelu_grad(in[i]);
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
