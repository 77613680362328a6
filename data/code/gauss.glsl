// The normal distribution and the error function, for GLSL 3.30 and GLSL ES 3.00 or later.
// Put it after your #version line.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --function all --lang glsl --type float
//
// The bounds assume the accuracy that GLSL ES 3.00 specifies for highp: a quotient within 2.5 ulp,
// sqrt within 4.5 and exp(x) within 3 + 2|x|. Multiply-adds may be fused, and subnormal numbers
// flushed to zero. They assume two things more: that + - and * round to nearest, and that the
// compiler does not regroup them. Infinities, NaN and the sign of zero are kept if the GPU has them.

// gauss: in this language's arithmetic, not every function can be proved to 4 ulp. Those have
// the least bound that erffit finds, which is at most 22.8 ulp.
const highp float GAUSS_MAX_ULP = 22.8; // the greatest error, in ulp
const highp float GAUSS_MAX_ERROR = 1.354e-06; // the greatest error over max(1, |value|); in gelu, over |x|

// a >= 0 with the sign of x.
highp float gauss_with_sign(highp float a, highp float x) {
    return uintBitsToFloat(floatBitsToUint(a) | (floatBitsToUint(x) & 0x80000000u));
}

// x if that is a NaN, and otherwise y.
highp float gauss_keep_nan(highp float y, highp float x) {
    return mix(y, x, (floatBitsToInt(x) & 0x7fffffff) > 0x7f800000);
}

// The e and the m in a = m 2^e with 181/256 <= m < 181/128, for a normal a > 0.
highp int gauss_exponent_of(highp float a) { return (floatBitsToInt(a) - 0x3f350000) >> 23; }
highp float gauss_mantissa_of(highp float a) {
    return intBitsToFloat(floatBitsToInt(a) - (gauss_exponent_of(a) << 23));
}

// p(x): erf(x/sqrt 2), in 19 operations.
// p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x = 0.000305978669.
// Flushing subnormal numbers to zero adds less than 8.3e-37, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_p(highp float x) {
    highp float a = min(abs(x), 5.28125);
    highp float r = ((-6.377864e-08 * a + 1.95723e-06) * a - 2.4647205e-05) * a + 0.0001569229;
    r = ((r * a - 0.00046752056) * a + 0.00019060457) * a + 0.0011694717;
    r = ((r * a + 0.0063577457) * a - 0.021579107) * a - 0.069448225;
    r = (r * a + 0.1591519) * a - 0.2021154;
    highp float e = a * r + a;
    e = e * -0.25 * e + e;
    e = mix(1.0, e, a < 5.28125);
    return gauss_keep_nan(gauss_with_sign(e, x), x);
}
highp vec2 gauss_p(highp vec2 x) { return vec2(gauss_p(x.x), gauss_p(x.y)); }
highp vec3 gauss_p(highp vec3 x) { return vec3(gauss_p(x.xy), gauss_p(x.z)); }
highp vec4 gauss_p(highp vec4 x) { return vec4(gauss_p(x.xy), gauss_p(x.zw)); }

// erf(x): the error function, in 19 operations.
// erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.22 ulp, proved for every x. Worst found: 1.48 ulp at x = -0.000215973312.
// Flushing subnormal numbers to zero adds less than 1.3e-37, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_erf(highp float x) {
    highp float a = min(abs(x), 3.734375);
    highp float r = ((-4.1466587e-06 * a + 8.970224e-05) * a - 0.0007970354) * a + 0.0035848217;
    r = ((r * a - 0.007565192) * a + 0.0022896295) * a + 0.009224065;
    r = (((r * a + 0.03604465) * a - 0.08634427) * a - 0.19642428) * a + 0.31830344;
    r = r * a + 0.12837923;
    highp float e = a * r + a;
    e = e * -0.25 * e + e;
    e = mix(1.0, e, a < 3.734375);
    return gauss_keep_nan(gauss_with_sign(e, x), x);
}
highp vec2 gauss_erf(highp vec2 x) { return vec2(gauss_erf(x.x), gauss_erf(x.y)); }
highp vec3 gauss_erf(highp vec3 x) { return vec3(gauss_erf(x.xy), gauss_erf(x.z)); }
highp vec4 gauss_erf(highp vec4 x) { return vec4(gauss_erf(x.xy), gauss_erf(x.zw)); }

// cdf(x): the standard normal distribution function, in 50 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = -8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_cdf(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(6.46875, 14.75, negative));
    highp float b = max(a, 1.15625);
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(b * b * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(b) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (b - h) * (b + h) + r;
    highp float e = ((2.1590156e-05 * r - 0.00026151646) * r + 0.0026042685) * r - 0.020833153;
    e = ((e * r + 0.124999985) * r - 0.5) * r + 1.0;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float w = 1.0 / (b + 4.0);
    highp float u = w * -4.0 + 1.0;
    highp float z = u - 0.5;
    highp float g = ((0.06316509 * z + 0.15335567) * z - 0.30356017) * z - 0.08790407;
    g = (((g * z + 1.0104821) * z - 1.9974526) * z + 2.5472732) * z - 2.4894297;
    g = (u * g + 2.0) * w;
    highp float v = e * scale * g;
    // The values at a and -a sum to 1.
    highp float y = mix(v * -3.5527137e-15 + 1.0, v * 3.5527137e-15, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625), x);
    highp float s = b * b;
    highp float near = ((-6.8188656e-06 * s + 0.00011093884) * s - 0.0011834687) * s + 0.009971894;
    near = ((near * s - 0.06649006) * s + 0.39894226) * b + 0.5;
    y = mix(y, near, a < 1.15625);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_cdf(highp vec2 x) { return vec2(gauss_cdf(x.x), gauss_cdf(x.y)); }
highp vec3 gauss_cdf(highp vec3 x) { return vec3(gauss_cdf(x.xy), gauss_cdf(x.z)); }
highp vec4 gauss_cdf(highp vec4 x) { return vec4(gauss_cdf(x.xy), gauss_cdf(x.zw)); }

// q(x): the upper tail of the standard normal distribution, in 51 operations.
// It is cdf(-x). cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a
// + 4). Below a = 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = 8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_q(highp float x) {
    highp float minus_x = -x;
    bool negative = floatBitsToInt(minus_x) < 0;
    highp float a = min(abs(minus_x), mix(6.46875, 14.75, negative));
    highp float b = max(a, 1.15625);
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(b * b * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(b) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (b - h) * (b + h) + r;
    highp float e = ((2.1590156e-05 * r - 0.00026151646) * r + 0.0026042685) * r - 0.020833153;
    e = ((e * r + 0.124999985) * r - 0.5) * r + 1.0;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float w = 1.0 / (b + 4.0);
    highp float u = w * -4.0 + 1.0;
    highp float z = u - 0.5;
    highp float g = ((0.06316509 * z + 0.15335567) * z - 0.30356017) * z - 0.08790407;
    g = (((g * z + 1.0104821) * z - 1.9974526) * z + 2.5472732) * z - 2.4894297;
    g = (u * g + 2.0) * w;
    highp float v = e * scale * g;
    // The values at a and -a sum to 1.
    highp float y = mix(v * -3.5527137e-15 + 1.0, v * 3.5527137e-15, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625), minus_x);
    highp float s = b * b;
    highp float near = ((-6.8188656e-06 * s + 0.00011093884) * s - 0.0011834687) * s + 0.009971894;
    near = ((near * s - 0.06649006) * s + 0.39894226) * b + 0.5;
    y = mix(y, near, a < 1.15625);
    return gauss_keep_nan(y, minus_x);
}
highp vec2 gauss_q(highp vec2 x) { return vec2(gauss_q(x.x), gauss_q(x.y)); }
highp vec3 gauss_q(highp vec3 x) { return vec3(gauss_q(x.xy), gauss_q(x.z)); }
highp vec4 gauss_q(highp vec4 x) { return vec4(gauss_q(x.xy), gauss_q(x.zw)); }

// erfc(x): 1 - erf(x), in 50 operations.
// erfc(a) = exp(-a^2) g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). Below a =
// 0.816406, a polynomial takes its place.
// Error: at most 14.9 ulp, proved for every x. Worst found: 4.91 ulp at x = 2.59648776.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_erfc(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(10.4375, 4.5625, negative));
    highp float b = max(a, 0.81640625);
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(b * b * 1.442698 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(b) & 0xfffff000u);
    highp float r = m * -0.69314575 + h * h;
    r = m * -1.4286068e-06 + r;
    r = (b - h) * (b + h) + r;
    highp float e = ((0.0013817869 * r - 0.0083685275) * r + 0.041668296) * r - 0.16666523;
    e = ((e * r + 0.49999994) * r - 1.0) * r + 1.0;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float w = 1.0 / (b + 2.0);
    highp float u = w * -2.0 + 1.0;
    highp float z = u - 0.5625;
    highp float g = ((-0.14791682 * z - 0.088309005) * z + 0.18957968) * z + 0.16342865;
    g = (((g * z - 0.3612757) * z - 0.16536169) * z + 1.148733) * z - 1.8844833;
    g = (u * g + 2.0) * w;
    highp float v = e * scale * g;
    // The values at a and -a sum to 2.
    highp float y = mix(v * 3.5527137e-15, v * -3.5527137e-15 + 2.0, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 0.81640625), x);
    highp float s = b * b;
    highp float near = ((0.0006136342 * s - 0.005013601) * s + 0.026773917) * s - 0.112817556;
    near = ((near * s + 0.37612438) * s - 1.1283791) * b + 1.0;
    y = mix(y, near, a < 0.81640625);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_erfc(highp vec2 x) { return vec2(gauss_erfc(x.x), gauss_erfc(x.y)); }
highp vec3 gauss_erfc(highp vec3 x) { return vec3(gauss_erfc(x.xy), gauss_erfc(x.z)); }
highp vec4 gauss_erfc(highp vec4 x) { return vec4(gauss_erfc(x.xy), gauss_erfc(x.zw)); }

// gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 53 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 6 ulp at x = -10.6408033.
// Flushing subnormal numbers to zero adds less than 2.4e-38, absolutely, and makes a subnormal x
// count as 0.
highp float gauss_gelu(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(6.46875, 14.75, negative));
    highp float b = max(a, 1.15625);
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(b * b * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(b) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (b - h) * (b + h) + r;
    highp float e = ((-1.5421772e-06 * r + 2.177356e-05) * r - 0.00026042407) * r + 0.002604154;
    e = (((e * r - 0.020833332) * r + 0.125) * r - 0.5) * r + 1.0;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float w = 1.0 / (b + 4.0);
    highp float u = w * -4.0 + 1.0;
    highp float z = u - 0.5;
    highp float g = ((-0.070576616 * z + 0.08846555) * z + 0.15972492) * z - 0.30637154;
    g = (((g * z - 0.08795834) * z + 1.010558) * z - 1.9974557) * z + 2.547273;
    g = g * z - 2.4894297;
    g = (u * g + 2.0) * w;
    highp float v = e * scale * g * b;
    // gelu(x) = max(x, 0) - a cdf(-a)
    highp float y = v * -3.5527137e-15 + mix(x, -0.0, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625), x);
    highp float s = b * b;
    highp float near = ((-6.819069e-06 * s + 0.0001109392) * s - 0.0011834688) * s + 0.009971894;
    near = (((near * s - 0.06649006) * s + 0.39894226) * b + 0.5) * b;
    y = mix(y, near, a < 1.15625);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_gelu(highp vec2 x) { return vec2(gauss_gelu(x.x), gauss_gelu(x.y)); }
highp vec3 gauss_gelu(highp vec3 x) { return vec3(gauss_gelu(x.xy), gauss_gelu(x.z)); }
highp vec4 gauss_gelu(highp vec4 x) { return vec4(gauss_gelu(x.xy), gauss_gelu(x.zw)); }

// quantile(x): the inverse of the standard normal distribution function, in 73 operations.
// With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
// Error: at most 4.52 ulp, proved for every x. Worst found: 1.37 ulp at x = 3.16963742e-05.
// Flushing subnormal numbers to zero adds less than 5.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_quantile(highp float x) {
    // a = |2x - 1|, and b = 1 - a without cancellation.
    highp float p = gauss_with_sign(min(abs(x), 4.0), x);
    p = p + p;
    highp float b = min(p, 2.0 - p);
    highp float a = 1.0 - b;
    bool is_far = b < 0.001953125;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    highp float v = mix(-b * b + (b + b), max(b * 1.8446744e+19, 1.1754944e-38), is_far);
    highp float k = float(gauss_exponent_of(v));
    highp float f = gauss_mantissa_of(v) - 1.0;
    highp float g = ((-0.07614547 * f + 0.1305305) * f - 0.13326858) * f + 0.14160998;
    g = (((g * f - 0.16594467) * f + 0.20002759) * f - 0.2500237) * f + 0.3333332;
    g = (g * f - 0.49999976) * (f * f) + f;
    g = k * 1.4286068e-06 + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    highp float lead = k * -0.23826885 + 1.25;
    highp float w = g * -0.34375 + (lead - 2.1875);
    highp float r = ((1.3297244e-05 * w + 3.65582e-05) * w - 0.00018671149) * w - 1.7310616e-05;
    r = ((r * w + 0.001211776) * w - 0.0022813575) * w - 0.002691717;
    r = ((r * w + 0.021285173) * w - 0.03682312) * w - 0.059416614;
    r = (r * w + 0.006128283) * w + 0.014761533;
    r = g * -0.34375 + r;
    highp float y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.5 + (k * -0.34657288 + 21.5);
    highp float h = v * 0.03265687 + 0.3640333;
    h = v / h * 0.061956428 + h;
    h = v / h * 0.24999762 + h;
    v = v / h;
    highp float z = 1.0 / (h + v + 3.0) - 0.109375;
    r = ((113812.74 * z - 28952.424) * z - 1468.674) * z - 537.8084;
    r = (((r * z + 164.06473) * z + 45.278805) * z + 15.851804) * z + 0.60658187;
    r = r * z - 0.11286506;
    highp float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = mix(uintBitsToFloat(0x7f800000u), uintBitsToFloat(0x7fc00000u), b < 0.0);
    far = mix(v, far, 0.0 < b);
    y = mix(y, far, is_far);
    return gauss_with_sign(y, p - 1.0);
}
highp vec2 gauss_quantile(highp vec2 x) { return vec2(gauss_quantile(x.x), gauss_quantile(x.y)); }
highp vec3 gauss_quantile(highp vec3 x) { return vec3(gauss_quantile(x.xy), gauss_quantile(x.z)); }
highp vec4 gauss_quantile(highp vec4 x) { return vec4(gauss_quantile(x.xy), gauss_quantile(x.zw)); }

// erfinv(x): the inverse of erf, in 65 operations.
// With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it
// is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 2.69 ulp, proved for every x. Worst found: 1.18 ulp at x = -0.999977708.
// Flushing subnormal numbers to zero adds less than 4.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_erfinv(highp float x) {
    // a = |x|, and b = 1 - a.
    highp float a = min(abs(x), 4.0);
    highp float b = 1.0 - a;
    bool is_far = b < 0.001953125;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    highp float v = mix(-b * b + (b + b), max(b * 1.8446744e+19, 1.1754944e-38), is_far);
    highp float k = float(gauss_exponent_of(v));
    highp float f = gauss_mantissa_of(v) - 1.0;
    highp float g = ((-0.10043341 * f + 0.16338699) * f - 0.17324635) * f + 0.1988786;
    g = (((g * f - 0.24961524) * f + 0.33335274) * f - 0.50000584) * (f * f) + f;
    g = k * 1.4286068e-06 + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    highp float lead = k * -0.17328644 + 0.875;
    highp float w = g * -0.25 + (lead - 1.5625);
    highp float r = ((-0.001899188 * w + 0.00050017674) * w + 0.0077893552) * w - 0.010910618;
    r = ((r * w - 0.009693632) * w + 0.053583566) * w - 0.0664701;
    r = ((r * w - 0.080579214) * w - 0.022678977) * w + 0.00028964455;
    r = g * -0.25 + r;
    // a is scaled up, so that its product with the small r cannot underflow.
    highp float c = a * 1.8446744e+19;
    highp float y = (c * lead + c * r) * 5.421011e-20;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.25 + (k * -0.17328644 + 10.75);
    highp float h = v * 0.046183787 + 0.2574104;
    h = v / h * 0.061956428 + h;
    h = v / h * 0.24999762 + h;
    v = v / h;
    highp float z = 1.0 / (h + v + 2.0) - 0.15625;
    r = ((-1086.838 * z - 3.7362595) * z - 69.18141) * z + 21.841192;
    r = (((r * z + 8.758006) * z + 5.124169) * z + 0.27773634) * z - 0.08020301;
    highp float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = mix(uintBitsToFloat(0x7f800000u), uintBitsToFloat(0x7fc00000u), b < 0.0);
    far = mix(v, far, 0.0 < b);
    y = mix(y, far, is_far);
    return gauss_with_sign(y, x);
}
highp vec2 gauss_erfinv(highp vec2 x) { return vec2(gauss_erfinv(x.x), gauss_erfinv(x.y)); }
highp vec3 gauss_erfinv(highp vec3 x) { return vec3(gauss_erfinv(x.xy), gauss_erfinv(x.z)); }
highp vec4 gauss_erfinv(highp vec4 x) { return vec4(gauss_erfinv(x.xy), gauss_erfinv(x.zw)); }

// erfcinv(x): the inverse of erfc, in 72 operations.
// With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 4.37 ulp, proved for every x. Worst found: 1.38 ulp at x = 1.21795674e-29.
// Flushing subnormal numbers to zero adds less than 5.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_erfcinv(highp float x) {
    // a = |1 - x|, and b = 1 - a without cancellation.
    highp float p = gauss_with_sign(min(abs(x), 4.0), x);
    highp float b = min(p, 2.0 - p);
    highp float a = 1.0 - b;
    bool is_far = b < 0.001953125;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    highp float v = mix(-b * b + (b + b), max(b * 1.8446744e+19, 1.1754944e-38), is_far);
    highp float k = float(gauss_exponent_of(v));
    highp float f = gauss_mantissa_of(v) - 1.0;
    highp float g = ((-0.07614547 * f + 0.1305305) * f - 0.13326858) * f + 0.14160998;
    g = (((g * f - 0.16594467) * f + 0.20002759) * f - 0.2500237) * f + 0.3333332;
    g = (g * f - 0.49999976) * (f * f) + f;
    g = k * 1.4286068e-06 + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    highp float lead = k * -0.17328644 + 0.875;
    highp float w = g * -0.25 + (lead - 1.5625);
    highp float r = ((0.0003109253 * w + 0.00064345513) * w - 0.0022815883) * w - 0.00027345744;
    r = ((r * w + 0.007951413) * w - 0.010585488) * w - 0.009720723;
    r = ((r * w + 0.053527914) * w - 0.066468686) * w - 0.08057589;
    r = (r * w - 0.022678977) * w + 0.00028961303;
    r = g * -0.25 + r;
    highp float y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.25 + (k * -0.17328644 + 10.75);
    highp float h = v * 0.046183787 + 0.2574104;
    h = v / h * 0.061956428 + h;
    h = v / h * 0.24999762 + h;
    v = v / h;
    highp float z = 1.0 / (h + v + 2.0) - 0.15625;
    r = ((4657.9565 * z - 1428.0824) * z - 51.045845) * z - 65.99029;
    r = (((r * z + 21.98751) * z + 8.749591) * z + 5.1240325) * z + 0.27774173;
    r = r * z - 0.080203;
    highp float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = mix(uintBitsToFloat(0x7f800000u), uintBitsToFloat(0x7fc00000u), b < 0.0);
    far = mix(v, far, 0.0 < b);
    y = mix(y, far, is_far);
    return gauss_with_sign(y, 1.0 - p);
}
highp vec2 gauss_erfcinv(highp vec2 x) { return vec2(gauss_erfcinv(x.x), gauss_erfcinv(x.y)); }
highp vec3 gauss_erfcinv(highp vec3 x) { return vec3(gauss_erfcinv(x.xy), gauss_erfcinv(x.z)); }
highp vec4 gauss_erfcinv(highp vec4 x) { return vec4(gauss_erfcinv(x.xy), gauss_erfcinv(x.zw)); }

// logcdf(x): the logarithm of the standard normal distribution function, in 88 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). logcdf(a)
// = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
// Error: at most 22.8 ulp, proved for every x. Worst found: 4.71 ulp at x = 0.000279665459.
// Flushing subnormal numbers to zero adds less than 5.9e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_logcdf(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(14.75, 9.536743e-07, negative));
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(a * a * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(a) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (a - h) * (a + h) + r;
    highp float e = ((2.1590156e-05 * r - 0.00026151646) * r + 0.0026042685) * r - 0.020833153;
    e = ((e * r + 0.124999985) * r - 0.5) * r + 1.0;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float w = 1.0 / (a + 4.0);
    highp float u = w * -4.0 + 1.0;
    highp float z = u - 0.375;
    highp float g = ((-0.04031865 * z + 0.12765728) * z + 0.0611314) * z - 0.38977417;
    g = (((g * z + 0.13354768) * z + 1.0012828) * z - 2.3781512) * z + 3.0942936;
    g = g * z - 2.8410344;
    g = (u * g + 2.0) * w;
    highp float v = e * scale * g;
    // -log(1 - q) = q (1 + c), for the tail q of cdf.
    highp float q = max(v, 65536.0) * 3.5527137e-15;
    highp float c = ((1.7964321 * q - 2.5942392) * q + 2.0798635) * q - 0.6464759;
    c = (((c * q + 0.3557351) * q + 0.17323062) * q + 0.25211632) * q + 0.33325195;
    c = (c * q + 0.5000011) * q;
    v = (v * c + v) * -3.5527137e-15;
    // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    highp float b = min(abs(x), mix(9.536743e-07, 2.6087635e+19, negative));
    w = b + 1.0;
    highp float k = float(gauss_exponent_of(w));
    highp float f = gauss_mantissa_of(w) - 1.0;
    g = ((0.08740585 * f - 0.14444025) * f + 0.14977935) * f - 0.16552064;
    g = (((g * f + 0.19953717) * f - 0.25002497) * f + 0.33334222) * f - 0.49999982;
    g = g * (f * f) + f;
    highp float total = k * 1.4286068e-06 + g;
    u = b / (b + 4.0);
    z = u - 0.5;
    g = ((11.57688 * z - 0.14663702) * z - 2.463225) * z - 2.3726063;
    g = (((g * z + 1.8182627) * z - 0.6844155) * z + 0.74108636) * z - 1.184086;
    g = (((g * z + 1.4759579) * z - 1.2479931) * z + 0.589362) * z + 0.11503249;
    total = u * g + total;
    total = k * -0.69314575 - 0.6931472 - total;
    highp float y = b * -0.5 * b + total;
    // Beyond this the true value overflows.
    bool c_2 = 2.6087635e+19 < min(abs(x), uintBitsToFloat(0x7f800000u));
    y = mix(y, -uintBitsToFloat(0x7f800000u), c_2);
    y = mix(v, y, negative);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_logcdf(highp vec2 x) { return vec2(gauss_logcdf(x.x), gauss_logcdf(x.y)); }
highp vec3 gauss_logcdf(highp vec3 x) { return vec3(gauss_logcdf(x.xy), gauss_logcdf(x.z)); }
highp vec4 gauss_logcdf(highp vec4 x) { return vec4(gauss_logcdf(x.xy), gauss_logcdf(x.zw)); }

// erfcx(x): exp(x^2) erfc(x), in 43 operations.
// erfcx(a) = g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). erfcx(-a) = 2
// exp(a^2) - erfcx(a).
// Error: at most 15.6 ulp, proved for every x. Worst found: 5.39 ulp at x = 0.0417655595.
// Flushing subnormal numbers to zero adds less than 9.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_erfcx(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(uintBitsToFloat(0x7f800000u), 10.0, negative));
    highp float w = 1.0 / (a + 2.0);
    highp float u = w * -2.0 + 1.0;
    highp float z = u - 0.5;
    highp float g = ((0.04836466 * z - 0.12395126) * z - 0.054602344) * z + 0.21153107;
    g = (((g * z + 0.10303331) * z - 0.39457455) * z - 0.09434537) * z + 1.1650293;
    g = g * z - 1.9568343;
    g = u * g + 2.0;
    highp float v = g * w;
    // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    highp float b = min(abs(x), mix(9.536743e-07, 9.382414, negative));
    highp float m = floor(b * b * 1.442698 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(b) & 0xfffff000u);
    highp float r = m * -0.69314575 + h * h;
    r = m * -1.4286068e-06 + r;
    r = (b - h) * (b + h) + r;
    highp float e = ((0.0012202403 * r + 0.008359775) * r + 0.041695952) * r + 0.16666606;
    highp float scale = intBitsToFloat((254 - int(128.0 - m)) << 23);
    e = (((e * r + 0.4999989) * r + 1.0) * r + 1.0) * scale;
    highp float y = e * 4.0 - v;
    // Beyond this the true value overflows.
    y = mix(y, uintBitsToFloat(0x7f800000u), 9.382414 < a);
    y = mix(v, y, negative);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_erfcx(highp vec2 x) { return vec2(gauss_erfcx(x.x), gauss_erfcx(x.y)); }
highp vec3 gauss_erfcx(highp vec3 x) { return vec3(gauss_erfcx(x.xy), gauss_erfcx(x.z)); }
highp vec4 gauss_erfcx(highp vec4 x) { return vec4(gauss_erfcx(x.xy), gauss_erfcx(x.zw)); }

// pdf(x): the standard normal density, in 20 operations.
// pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
// Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
// Flushing subnormal numbers to zero adds less than 1.6e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_pdf(highp float x) {
    highp float a = min(abs(x), 14.75);
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(a * a * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(a) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (a - h) * (a + h) + r;
    highp float e = ((-0.00010213097 * r + 0.0010448626) * r - 0.008312414) * r + 0.04986688;
    e = (e * r - 0.19947103) * r + 0.3989423;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    highp float v = e * scale;
    highp float y = v * 3.5527137e-15;
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_pdf(highp vec2 x) { return vec2(gauss_pdf(x.x), gauss_pdf(x.y)); }
highp vec3 gauss_pdf(highp vec3 x) { return vec3(gauss_pdf(x.xy), gauss_pdf(x.z)); }
highp vec4 gauss_pdf(highp vec4 x) { return vec4(gauss_pdf(x.xy), gauss_pdf(x.zw)); }

// gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
// gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a
// + 4).
// Error, in ulp of cdf(x) + |x| pdf(x): at most 4.09 ulp, proved for every x. Worst found: 2.19
// ulp at x = -7.22268438.
// Flushing subnormal numbers to zero adds less than 1.7e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
highp float gauss_gelu_grad(highp float x) {
    bool negative = floatBitsToInt(x) < 0;
    highp float a = min(abs(x), mix(6.46875, 14.75, negative));
    // The exponential is 2^-m times that of a small remainder r.
    highp float m = floor(a * a * 0.721349 + 0.5);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    highp float h = uintBitsToFloat(floatBitsToUint(a) & 0xfffff000u);
    highp float r = m * -1.3862915 + h * h;
    r = m * -2.8572135e-06 + r;
    r = (a - h) * (a + h) + r;
    highp float e = ((8.604749e-06 * r - 0.00010432971) * r + 0.0010389601) * r - 0.008311226;
    e = ((e * r + 0.04986778) * r - 0.19947115) * r + 0.3989423;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    highp float scale = intBitsToFloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    highp float u = a / (a + 4.0);
    highp float z = u - 0.375;
    highp float g = ((-0.09427284 * z + 0.02467955) * z + 0.2655414) * z - 0.23772582;
    g = (((g * z - 0.5748226) * z + 1.8824853) * z - 2.870499) * z + 2.9922674;
    g = g * z - 2.3660355;
    g = u * g + 1.2533141;
    highp float v = e * scale * (g - a);
    // The values at a and -a sum to 1.
    highp float y = mix(v * -3.5527137e-15 + 1.0, v * 3.5527137e-15, negative);
    return gauss_keep_nan(y, x);
}
highp vec2 gauss_gelu_grad(highp vec2 x) { return vec2(gauss_gelu_grad(x.x), gauss_gelu_grad(x.y)); }
highp vec3 gauss_gelu_grad(highp vec3 x) { return vec3(gauss_gelu_grad(x.xy), gauss_gelu_grad(x.z)); }
highp vec4 gauss_gelu_grad(highp vec4 x) { return vec4(gauss_gelu_grad(x.xy), gauss_gelu_grad(x.zw)); }
