// The normal distribution and the error function, for HLSL with shader model 5 or later.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --function all --lang hlsl --type float
//
// HLSL leaves accuracy to Direct3D or Vulkan. The bounds assume what Vulkan specifies: a quotient
// within 2.5 ulp, sqrt within 4.5 and exp(x) within 3 + 2|x|. Multiply-adds may be fused, and
// subnormal numbers flushed to zero. They assume one thing more: that + - and * round to nearest.
// `precise` keeps the compiler from regrouping them.

// gauss: in this language's arithmetic, not every function can be proved to 4 ulp. Those have
// the least bound that erffit finds, which is at most 22.8 ulp.
static const float GAUSS_MAX_ULP = 22.8f; // the greatest error, in ulp
static const float GAUSS_MAX_ERROR = 1.354e-06f; // the greatest error over max(1, |value|); in gelu, over |x|

// a >= 0 with the sign of x.
float gauss_with_sign(float a, float x) { return asfloat(asuint(a) | (asuint(x) & 0x80000000u)); }

// x if that is a NaN, and otherwise y.
float gauss_keep_nan(float y, float x) { return (asuint(x) & 0x7fffffffu) > 0x7f800000u ? x : y; }

// The e and the m in a = m 2^e with 181/256 <= m < 181/128, for a normal a > 0.
int gauss_exponent_of(float a) { return (asint(a) - 0x3f350000) >> 23; }
float gauss_mantissa_of(float a) { return asfloat(asint(a) - (gauss_exponent_of(a) << 23)); }

// p(x): erf(x/sqrt 2), in 19 operations.
// p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x = 0.000305978669.
// Flushing subnormal numbers to zero adds less than 8.3e-37, absolutely, and makes a subnormal x
// count as 0.
float gauss_p(float x) {
    precise float a = min(abs(x), 5.28125f);
    precise float r = (-6.377864e-08f * a + 1.95723e-06f) * a - 2.4647205e-05f;
    r = ((r * a + 0.0001569229f) * a - 0.00046752056f) * a + 0.00019060457f;
    r = ((r * a + 0.0011694717f) * a + 0.0063577457f) * a - 0.021579107f;
    r = ((r * a - 0.069448225f) * a + 0.1591519f) * a - 0.2021154f;
    precise float e = a * r + a;
    e = e * -0.25f * e + e;
    e = a < 5.28125f ? e : 1.0f;
    precise float f_of_x = gauss_keep_nan(gauss_with_sign(e, x), x);
    return f_of_x;
}
float2 gauss_p(float2 x) { return float2(gauss_p(x.x), gauss_p(x.y)); }
float3 gauss_p(float3 x) { return float3(gauss_p(x.xy), gauss_p(x.z)); }
float4 gauss_p(float4 x) { return float4(gauss_p(x.xy), gauss_p(x.zw)); }

// erf(x): the error function, in 19 operations.
// erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.22 ulp, proved for every x. Worst found: 1.48 ulp at x = -0.000215973312.
// Flushing subnormal numbers to zero adds less than 1.3e-37, absolutely, and makes a subnormal x
// count as 0.
float gauss_erf(float x) {
    precise float a = min(abs(x), 3.734375f);
    precise float r = (-4.1466587e-06f * a + 8.970224e-05f) * a - 0.0007970354f;
    r = ((r * a + 0.0035848217f) * a - 0.007565192f) * a + 0.0022896295f;
    r = ((r * a + 0.009224065f) * a + 0.03604465f) * a - 0.08634427f;
    r = ((r * a - 0.19642428f) * a + 0.31830344f) * a + 0.12837923f;
    precise float e = a * r + a;
    e = e * -0.25f * e + e;
    e = a < 3.734375f ? e : 1.0f;
    precise float f_of_x = gauss_keep_nan(gauss_with_sign(e, x), x);
    return f_of_x;
}
float2 gauss_erf(float2 x) { return float2(gauss_erf(x.x), gauss_erf(x.y)); }
float3 gauss_erf(float3 x) { return float3(gauss_erf(x.xy), gauss_erf(x.z)); }
float4 gauss_erf(float4 x) { return float4(gauss_erf(x.xy), gauss_erf(x.zw)); }

// cdf(x): the standard normal distribution function, in 50 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = -8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
float gauss_cdf(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 14.75f : 6.46875f);
    precise float b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(b) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    precise float e = (2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f;
    e = (((e * r - 0.020833153f) * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float w = 1.0f / (b + 4.0f);
    precise float u = w * -4.0f + 1.0f;
    precise float z = u - 0.5f;
    precise float g = ((0.06316509f * z + 0.15335567f) * z - 0.30356017f) * z - 0.08790407f;
    g = ((g * z + 1.0104821f) * z - 1.9974526f) * z + 2.5472732f;
    g = g * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    precise float v = e * scale * g;
    // The values at a and -a sum to 1.
    precise float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), x);
    precise float s = b * b;
    precise float near = (-6.8188656e-06f * s + 0.00011093884f) * s - 0.0011834687f;
    near = ((near * s + 0.009971894f) * s - 0.06649006f) * s + 0.39894226f;
    near = near * b + 0.5f;
    y = a < 1.15625f ? near : y;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_cdf(float2 x) { return float2(gauss_cdf(x.x), gauss_cdf(x.y)); }
float3 gauss_cdf(float3 x) { return float3(gauss_cdf(x.xy), gauss_cdf(x.z)); }
float4 gauss_cdf(float4 x) { return float4(gauss_cdf(x.xy), gauss_cdf(x.zw)); }

// q(x): the upper tail of the standard normal distribution, in 51 operations.
// It is cdf(-x). cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a
// + 4). Below a = 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = 8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
float gauss_q(float x) {
    precise float minus_x = -x;
    bool negative = asint(minus_x) < 0;
    precise float a = min(abs(minus_x), negative ? 14.75f : 6.46875f);
    precise float b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(b) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    precise float e = (2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f;
    e = (((e * r - 0.020833153f) * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float w = 1.0f / (b + 4.0f);
    precise float u = w * -4.0f + 1.0f;
    precise float z = u - 0.5f;
    precise float g = ((0.06316509f * z + 0.15335567f) * z - 0.30356017f) * z - 0.08790407f;
    g = ((g * z + 1.0104821f) * z - 1.9974526f) * z + 2.5472732f;
    g = g * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    precise float v = e * scale * g;
    // The values at a and -a sum to 1.
    precise float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), minus_x);
    precise float s = b * b;
    precise float near = (-6.8188656e-06f * s + 0.00011093884f) * s - 0.0011834687f;
    near = ((near * s + 0.009971894f) * s - 0.06649006f) * s + 0.39894226f;
    near = near * b + 0.5f;
    y = a < 1.15625f ? near : y;
    precise float f_of_x = gauss_keep_nan(y, minus_x);
    return f_of_x;
}
float2 gauss_q(float2 x) { return float2(gauss_q(x.x), gauss_q(x.y)); }
float3 gauss_q(float3 x) { return float3(gauss_q(x.xy), gauss_q(x.z)); }
float4 gauss_q(float4 x) { return float4(gauss_q(x.xy), gauss_q(x.zw)); }

// erfc(x): 1 - erf(x), in 50 operations.
// erfc(a) = exp(-a^2) g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). Below a =
// 0.816406, a polynomial takes its place.
// Error: at most 14.9 ulp, proved for every x. Worst found: 4.91 ulp at x = 2.59648776.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
float gauss_erfc(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 4.5625f : 10.4375f);
    precise float b = max(a, 0.81640625f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(b * b * 1.442698f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(b) & 0xfffff000u);
    precise float r = m * -0.69314575f + h * h;
    r = m * -1.4286068e-06f + r;
    r = (b - h) * (b + h) + r;
    precise float e = ((0.0013817869f * r - 0.0083685275f) * r + 0.041668296f) * r - 0.16666523f;
    e = ((e * r + 0.49999994f) * r - 1.0f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float w = 1.0f / (b + 2.0f);
    precise float u = w * -2.0f + 1.0f;
    precise float z = u - 0.5625f;
    precise float g = ((-0.14791682f * z - 0.088309005f) * z + 0.18957968f) * z + 0.16342865f;
    g = ((g * z - 0.3612757f) * z - 0.16536169f) * z + 1.148733f;
    g = g * z - 1.8844833f;
    g = (u * g + 2.0f) * w;
    precise float v = e * scale * g;
    // The values at a and -a sum to 2.
    precise float y = negative ? v * -3.5527137e-15f + 2.0f : v * 3.5527137e-15f;
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 0.81640625f), x);
    precise float s = b * b;
    precise float near = ((0.0006136342f * s - 0.005013601f) * s + 0.026773917f) * s - 0.112817556f;
    near = ((near * s + 0.37612438f) * s - 1.1283791f) * b + 1.0f;
    y = a < 0.81640625f ? near : y;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_erfc(float2 x) { return float2(gauss_erfc(x.x), gauss_erfc(x.y)); }
float3 gauss_erfc(float3 x) { return float3(gauss_erfc(x.xy), gauss_erfc(x.z)); }
float4 gauss_erfc(float4 x) { return float4(gauss_erfc(x.xy), gauss_erfc(x.zw)); }

// gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 53 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 6 ulp at x = -10.6408033.
// Flushing subnormal numbers to zero adds less than 2.4e-38, absolutely, and makes a subnormal x
// count as 0.
float gauss_gelu(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 14.75f : 6.46875f);
    precise float b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(b) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    precise float e = (-1.5421772e-06f * r + 2.177356e-05f) * r - 0.00026042407f;
    e = (((e * r + 0.002604154f) * r - 0.020833332f) * r + 0.125f) * r - 0.5f;
    e = e * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float w = 1.0f / (b + 4.0f);
    precise float u = w * -4.0f + 1.0f;
    precise float z = u - 0.5f;
    precise float g = ((-0.070576616f * z + 0.08846555f) * z + 0.15972492f) * z - 0.30637154f;
    g = (((g * z - 0.08795834f) * z + 1.010558f) * z - 1.9974557f) * z + 2.547273f;
    g = g * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    precise float v = e * scale * g * b;
    // gelu(x) = max(x, 0) - a cdf(-a)
    precise float y = v * -3.5527137e-15f + (negative ? -0.0f : x);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), x);
    precise float s = b * b;
    precise float near = (-6.819069e-06f * s + 0.0001109392f) * s - 0.0011834688f;
    near = ((near * s + 0.009971894f) * s - 0.06649006f) * s + 0.39894226f;
    near = (near * b + 0.5f) * b;
    y = a < 1.15625f ? near : y;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_gelu(float2 x) { return float2(gauss_gelu(x.x), gauss_gelu(x.y)); }
float3 gauss_gelu(float3 x) { return float3(gauss_gelu(x.xy), gauss_gelu(x.z)); }
float4 gauss_gelu(float4 x) { return float4(gauss_gelu(x.xy), gauss_gelu(x.zw)); }

// quantile(x): the inverse of the standard normal distribution function, in 73 operations.
// With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
// Error: at most 4.52 ulp, proved for every x. Worst found: 1.37 ulp at x = 3.16963742e-05.
// Flushing subnormal numbers to zero adds less than 5.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_quantile(float x) {
    // a = |2x - 1|, and b = 1 - a without cancellation.
    precise float p = gauss_with_sign(min(abs(x), 4.0f), x);
    p = p + p;
    precise float b = min(p, 2.0f - p);
    precise float a = 1.0f - b;
    bool is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    precise float v = is_far ? max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
    precise float k = float(gauss_exponent_of(v));
    precise float f = gauss_mantissa_of(v) - 1.0f;
    precise float g = ((-0.07614547f * f + 0.1305305f) * f - 0.13326858f) * f + 0.14160998f;
    g = ((g * f - 0.16594467f) * f + 0.20002759f) * f - 0.2500237f;
    g = ((g * f + 0.3333332f) * f - 0.49999976f) * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    precise float lead = k * -0.23826885f + 1.25f;
    precise float w = g * -0.34375f + (lead - 2.1875f);
    precise float r = (1.3297244e-05f * w + 3.65582e-05f) * w - 0.00018671149f;
    r = ((r * w - 1.7310616e-05f) * w + 0.001211776f) * w - 0.0022813575f;
    r = ((r * w - 0.002691717f) * w + 0.021285173f) * w - 0.03682312f;
    r = ((r * w - 0.059416614f) * w + 0.006128283f) * w + 0.014761533f;
    r = g * -0.34375f + r;
    precise float y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.5f + (k * -0.34657288f + 21.5f);
    precise float h = v * 0.03265687f + 0.3640333f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    precise float z = 1.0f / (h + v + 3.0f) - 0.109375f;
    r = ((113812.74f * z - 28952.424f) * z - 1468.674f) * z - 537.8084f;
    r = ((r * z + 164.06473f) * z + 45.278805f) * z + 15.851804f;
    r = (r * z + 0.60658187f) * z - 0.11286506f;
    precise float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = 0.0f < b ? far : (b < 0.0f ? asfloat(0x7fc00000u) : asfloat(0x7f800000u));
    y = is_far ? far : y;
    precise float f_of_x = gauss_with_sign(y, p - 1.0f);
    return f_of_x;
}
float2 gauss_quantile(float2 x) { return float2(gauss_quantile(x.x), gauss_quantile(x.y)); }
float3 gauss_quantile(float3 x) { return float3(gauss_quantile(x.xy), gauss_quantile(x.z)); }
float4 gauss_quantile(float4 x) { return float4(gauss_quantile(x.xy), gauss_quantile(x.zw)); }

// erfinv(x): the inverse of erf, in 65 operations.
// With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it
// is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 2.69 ulp, proved for every x. Worst found: 1.18 ulp at x = -0.999977708.
// Flushing subnormal numbers to zero adds less than 4.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_erfinv(float x) {
    // a = |x|, and b = 1 - a.
    precise float a = min(abs(x), 4.0f);
    precise float b = 1.0f - a;
    bool is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    precise float v = is_far ? max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
    precise float k = float(gauss_exponent_of(v));
    precise float f = gauss_mantissa_of(v) - 1.0f;
    precise float g = ((-0.10043341f * f + 0.16338699f) * f - 0.17324635f) * f + 0.1988786f;
    g = ((g * f - 0.24961524f) * f + 0.33335274f) * f - 0.50000584f;
    g = g * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    precise float lead = k * -0.17328644f + 0.875f;
    precise float w = g * -0.25f + (lead - 1.5625f);
    precise float r = (-0.001899188f * w + 0.00050017674f) * w + 0.0077893552f;
    r = ((r * w - 0.010910618f) * w - 0.009693632f) * w + 0.053583566f;
    r = ((r * w - 0.0664701f) * w - 0.080579214f) * w - 0.022678977f;
    r = r * w + 0.00028964455f;
    r = g * -0.25f + r;
    // a is scaled up, so that its product with the small r cannot underflow.
    precise float c = a * 1.8446744e+19f;
    precise float y = (c * lead + c * r) * 5.421011e-20f;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.25f + (k * -0.17328644f + 10.75f);
    precise float h = v * 0.046183787f + 0.2574104f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    precise float z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = ((-1086.838f * z - 3.7362595f) * z - 69.18141f) * z + 21.841192f;
    r = ((r * z + 8.758006f) * z + 5.124169f) * z + 0.27773634f;
    r = r * z - 0.08020301f;
    precise float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = 0.0f < b ? far : (b < 0.0f ? asfloat(0x7fc00000u) : asfloat(0x7f800000u));
    y = is_far ? far : y;
    precise float f_of_x = gauss_with_sign(y, x);
    return f_of_x;
}
float2 gauss_erfinv(float2 x) { return float2(gauss_erfinv(x.x), gauss_erfinv(x.y)); }
float3 gauss_erfinv(float3 x) { return float3(gauss_erfinv(x.xy), gauss_erfinv(x.z)); }
float4 gauss_erfinv(float4 x) { return float4(gauss_erfinv(x.xy), gauss_erfinv(x.zw)); }

// erfcinv(x): the inverse of erfc, in 72 operations.
// With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 4.37 ulp, proved for every x. Worst found: 1.38 ulp at x = 1.21795674e-29.
// Flushing subnormal numbers to zero adds less than 5.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_erfcinv(float x) {
    // a = |1 - x|, and b = 1 - a without cancellation.
    precise float p = gauss_with_sign(min(abs(x), 4.0f), x);
    precise float b = min(p, 2.0f - p);
    precise float a = 1.0f - b;
    bool is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    precise float v = is_far ? max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
    precise float k = float(gauss_exponent_of(v));
    precise float f = gauss_mantissa_of(v) - 1.0f;
    precise float g = ((-0.07614547f * f + 0.1305305f) * f - 0.13326858f) * f + 0.14160998f;
    g = ((g * f - 0.16594467f) * f + 0.20002759f) * f - 0.2500237f;
    g = ((g * f + 0.3333332f) * f - 0.49999976f) * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    precise float lead = k * -0.17328644f + 0.875f;
    precise float w = g * -0.25f + (lead - 1.5625f);
    precise float r = (0.0003109253f * w + 0.00064345513f) * w - 0.0022815883f;
    r = ((r * w - 0.00027345744f) * w + 0.007951413f) * w - 0.010585488f;
    r = ((r * w - 0.009720723f) * w + 0.053527914f) * w - 0.066468686f;
    r = ((r * w - 0.08057589f) * w - 0.022678977f) * w + 0.00028961303f;
    r = g * -0.25f + r;
    precise float y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
    // beside it.
    v = g * -0.25f + (k * -0.17328644f + 10.75f);
    precise float h = v * 0.046183787f + 0.2574104f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    precise float z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = ((4657.9565f * z - 1428.0824f) * z - 51.045845f) * z - 65.99029f;
    r = (((r * z + 21.98751f) * z + 8.749591f) * z + 5.1240325f) * z + 0.27774173f;
    r = r * z - 0.080203f;
    precise float far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    far = 0.0f < b ? far : (b < 0.0f ? asfloat(0x7fc00000u) : asfloat(0x7f800000u));
    y = is_far ? far : y;
    precise float f_of_x = gauss_with_sign(y, 1.0f - p);
    return f_of_x;
}
float2 gauss_erfcinv(float2 x) { return float2(gauss_erfcinv(x.x), gauss_erfcinv(x.y)); }
float3 gauss_erfcinv(float3 x) { return float3(gauss_erfcinv(x.xy), gauss_erfcinv(x.z)); }
float4 gauss_erfcinv(float4 x) { return float4(gauss_erfcinv(x.xy), gauss_erfcinv(x.zw)); }

// logcdf(x): the logarithm of the standard normal distribution function, in 88 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). logcdf(a)
// = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
// Error: at most 22.8 ulp, proved for every x. Worst found: 4.71 ulp at x = 0.000279665459.
// Flushing subnormal numbers to zero adds less than 5.9e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_logcdf(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 9.536743e-07f : 14.75f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(a) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    precise float e = (2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f;
    e = (((e * r - 0.020833153f) * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float w = 1.0f / (a + 4.0f);
    precise float u = w * -4.0f + 1.0f;
    precise float z = u - 0.375f;
    precise float g = ((-0.04031865f * z + 0.12765728f) * z + 0.0611314f) * z - 0.38977417f;
    g = ((g * z + 0.13354768f) * z + 1.0012828f) * z - 2.3781512f;
    g = (g * z + 3.0942936f) * z - 2.8410344f;
    g = (u * g + 2.0f) * w;
    precise float v = e * scale * g;
    // -log(1 - q) = q (1 + c), for the tail q of cdf.
    precise float q = max(v, 65536.0f) * 3.5527137e-15f;
    precise float c = ((1.7964321f * q - 2.5942392f) * q + 2.0798635f) * q - 0.6464759f;
    c = ((c * q + 0.3557351f) * q + 0.17323062f) * q + 0.25211632f;
    c = ((c * q + 0.33325195f) * q + 0.5000011f) * q;
    v = (v * c + v) * -3.5527137e-15f;
    // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    precise float b = min(abs(x), negative ? 2.6087635e+19f : 9.536743e-07f);
    w = b + 1.0f;
    precise float k = float(gauss_exponent_of(w));
    precise float f = gauss_mantissa_of(w) - 1.0f;
    g = ((0.08740585f * f - 0.14444025f) * f + 0.14977935f) * f - 0.16552064f;
    g = ((g * f + 0.19953717f) * f - 0.25002497f) * f + 0.33334222f;
    g = (g * f - 0.49999982f) * (f * f) + f;
    precise float total = k * 1.4286068e-06f + g;
    u = b / (b + 4.0f);
    z = u - 0.5f;
    g = ((11.57688f * z - 0.14663702f) * z - 2.463225f) * z - 2.3726063f;
    g = ((g * z + 1.8182627f) * z - 0.6844155f) * z + 0.74108636f;
    g = (((g * z - 1.184086f) * z + 1.4759579f) * z - 1.2479931f) * z + 0.589362f;
    g = g * z + 0.11503249f;
    total = u * g + total;
    total = k * -0.69314575f - 0.6931472f - total;
    precise float y = b * -0.5f * b + total;
    // Beyond this the true value overflows.
    bool c_2 = 2.6087635e+19f < min(abs(x), asfloat(0x7f800000u));
    y = c_2 ? -asfloat(0x7f800000u) : y;
    y = negative ? y : v;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_logcdf(float2 x) { return float2(gauss_logcdf(x.x), gauss_logcdf(x.y)); }
float3 gauss_logcdf(float3 x) { return float3(gauss_logcdf(x.xy), gauss_logcdf(x.z)); }
float4 gauss_logcdf(float4 x) { return float4(gauss_logcdf(x.xy), gauss_logcdf(x.zw)); }

// erfcx(x): exp(x^2) erfc(x), in 43 operations.
// erfcx(a) = g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). erfcx(-a) = 2
// exp(a^2) - erfcx(a).
// Error: at most 15.6 ulp, proved for every x. Worst found: 5.39 ulp at x = 0.0417655595.
// Flushing subnormal numbers to zero adds less than 9.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_erfcx(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 10.0f : asfloat(0x7f800000u));
    precise float w = 1.0f / (a + 2.0f);
    precise float u = w * -2.0f + 1.0f;
    precise float z = u - 0.5f;
    precise float g = ((0.04836466f * z - 0.12395126f) * z - 0.054602344f) * z + 0.21153107f;
    g = ((g * z + 0.10303331f) * z - 0.39457455f) * z - 0.09434537f;
    g = (g * z + 1.1650293f) * z - 1.9568343f;
    g = u * g + 2.0f;
    precise float v = g * w;
    // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    precise float b = min(abs(x), negative ? 9.382414f : 9.536743e-07f);
    precise float m = floor(b * b * 1.442698f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(b) & 0xfffff000u);
    precise float r = m * -0.69314575f + h * h;
    r = m * -1.4286068e-06f + r;
    r = (b - h) * (b + h) + r;
    precise float e = ((0.0012202403f * r + 0.008359775f) * r + 0.041695952f) * r + 0.16666606f;
    precise float scale = asfloat((254 - int(128.0f - m)) << 23);
    e = (((e * r + 0.4999989f) * r + 1.0f) * r + 1.0f) * scale;
    precise float y = e * 4.0f - v;
    // Beyond this the true value overflows.
    y = 9.382414f < a ? asfloat(0x7f800000u) : y;
    y = negative ? y : v;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_erfcx(float2 x) { return float2(gauss_erfcx(x.x), gauss_erfcx(x.y)); }
float3 gauss_erfcx(float3 x) { return float3(gauss_erfcx(x.xy), gauss_erfcx(x.z)); }
float4 gauss_erfcx(float4 x) { return float4(gauss_erfcx(x.xy), gauss_erfcx(x.zw)); }

// pdf(x): the standard normal density, in 20 operations.
// pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
// Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
// Flushing subnormal numbers to zero adds less than 1.6e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_pdf(float x) {
    precise float a = min(abs(x), 14.75f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(a) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    precise float e = (-0.00010213097f * r + 0.0010448626f) * r - 0.008312414f;
    e = ((e * r + 0.04986688f) * r - 0.19947103f) * r + 0.3989423f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    precise float v = e * scale;
    precise float y = v * 3.5527137e-15f;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_pdf(float2 x) { return float2(gauss_pdf(x.x), gauss_pdf(x.y)); }
float3 gauss_pdf(float3 x) { return float3(gauss_pdf(x.xy), gauss_pdf(x.z)); }
float4 gauss_pdf(float4 x) { return float4(gauss_pdf(x.xy), gauss_pdf(x.zw)); }

// gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
// gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a
// + 4).
// Error, in ulp of cdf(x) + |x| pdf(x): at most 4.09 ulp, proved for every x. Worst found: 2.19
// ulp at x = -7.22268438.
// Flushing subnormal numbers to zero adds less than 1.7e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
float gauss_gelu_grad(float x) {
    bool negative = asint(x) < 0;
    precise float a = min(abs(x), negative ? 14.75f : 6.46875f);
    // The exponential is 2^-m times that of a small remainder r.
    precise float m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    precise float h = asfloat(asuint(a) & 0xfffff000u);
    precise float r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    precise float e = (8.604749e-06f * r - 0.00010432971f) * r + 0.0010389601f;
    e = ((e * r - 0.008311226f) * r + 0.04986778f) * r - 0.19947115f;
    e = e * r + 0.3989423f;
    // The factor 2^48 is taken out again at the end, so only the result can
    // underflow.
    precise float scale = asfloat((175 - int(m)) << 23);
    // The factor that varies slowly.
    precise float u = a / (a + 4.0f);
    precise float z = u - 0.375f;
    precise float g = ((-0.09427284f * z + 0.02467955f) * z + 0.2655414f) * z - 0.23772582f;
    g = (((g * z - 0.5748226f) * z + 1.8824853f) * z - 2.870499f) * z + 2.9922674f;
    g = g * z - 2.3660355f;
    g = u * g + 1.2533141f;
    precise float v = e * scale * (g - a);
    // The values at a and -a sum to 1.
    precise float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
    precise float f_of_x = gauss_keep_nan(y, x);
    return f_of_x;
}
float2 gauss_gelu_grad(float2 x) { return float2(gauss_gelu_grad(x.x), gauss_gelu_grad(x.y)); }
float3 gauss_gelu_grad(float3 x) { return float3(gauss_gelu_grad(x.xy), gauss_gelu_grad(x.z)); }
float4 gauss_gelu_grad(float4 x) { return float4(gauss_gelu_grad(x.xy), gauss_gelu_grad(x.zw)); }
