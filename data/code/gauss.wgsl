// The normal distribution and the error function, for WGSL. Put it after your directives.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --function all --lang wgsl --type float
//
// The bounds assume the accuracy that WGSL specifies for f32: a quotient within 2.5 ulp, sqrt
// within 4.5 and exp(x) within 3 + 2|x|. Multiply-adds may be fused, and subnormal numbers flushed
// to zero. They assume two things more: that + - and * round to nearest, and that the compiler
// does not regroup them. Infinities, NaN and the sign of zero are kept if the GPU has them.

// gauss: in this language's arithmetic, not every function can be proved to 4 ulp. Those have
// the least bound that erffit finds, which is at most 22.8 ulp.
const GAUSS_MAX_ULP: f32 = 22.8; // the greatest error, in ulp
const GAUSS_MAX_ERROR: f32 = 1.354e-06; // the greatest error over max(1, |value|); in gelu, over |x|

// p(x): erf(x/sqrt 2), in 19 operations.
// p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x = 0.000305978669.
// Flushing subnormal numbers to zero adds less than 8.3e-37, absolutely, and makes a subnormal x
// count as 0.
fn gauss_p(x: f32) -> f32 {
    let a = min(abs(x), 5.28125f);
    var r = ((-6.377864e-08f * a + 1.95723e-06f) * a - 2.4647205e-05f) * a + 0.0001569229f;
    r = ((r * a - 0.00046752056f) * a + 0.00019060457f) * a + 0.0011694717f;
    r = (((r * a + 0.0063577457f) * a - 0.021579107f) * a - 0.069448225f) * a + 0.1591519f;
    r = r * a - 0.2021154f;
    var e = a * r + a;
    e = e * -0.25f * e + e;
    e = select(1.0f, e, a < 5.28125f);
    return gauss_keep_nan(gauss_with_sign(e, x), x);
}
fn gauss_p2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_p(x.x), gauss_p(x.y)); }
fn gauss_p3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_p2(x.xy), gauss_p(x.z)); }
fn gauss_p4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_p2(x.xy), gauss_p2(x.zw)); }

// erf(x): the error function, in 19 operations.
// erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to where
// that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
// Error: at most 3.22 ulp, proved for every x. Worst found: 1.48 ulp at x = -0.000215973312.
// Flushing subnormal numbers to zero adds less than 1.3e-37, absolutely, and makes a subnormal x
// count as 0.
fn gauss_erf(x: f32) -> f32 {
    let a = min(abs(x), 3.734375f);
    var r = ((-4.1466587e-06f * a + 8.970224e-05f) * a - 0.0007970354f) * a + 0.0035848217f;
    r = ((r * a - 0.007565192f) * a + 0.0022896295f) * a + 0.009224065f;
    r = (((r * a + 0.03604465f) * a - 0.08634427f) * a - 0.19642428f) * a + 0.31830344f;
    r = r * a + 0.12837923f;
    var e = a * r + a;
    e = e * -0.25f * e + e;
    e = select(1.0f, e, a < 3.734375f);
    return gauss_keep_nan(gauss_with_sign(e, x), x);
}
fn gauss_erf2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_erf(x.x), gauss_erf(x.y)); }
fn gauss_erf3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_erf2(x.xy), gauss_erf(x.z)); }
fn gauss_erf4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_erf2(x.xy), gauss_erf2(x.zw)); }

// cdf(x): the standard normal distribution function, in 50 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = -8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
fn gauss_cdf(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(6.46875f, 14.75f, negative));
    var b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(b) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    var e = ((2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f) * r - 0.020833153f;
    e = ((e * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    let w = 1.0f / (b + 4.0f);
    let u = w * -4.0f + 1.0f;
    let z = u - 0.5f;
    var g = ((0.06316509f * z + 0.15335567f) * z - 0.30356017f) * z - 0.08790407f;
    g = (((g * z + 1.0104821f) * z - 1.9974526f) * z + 2.5472732f) * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    let v = e * scale * g;
    // The values at a and -a sum to 1.
    var y = select(v * -3.5527137e-15f + 1.0f, v * 3.5527137e-15f, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), x);
    let s = b * b;
    var near = ((-6.8188656e-06f * s + 0.00011093884f) * s - 0.0011834687f) * s + 0.009971894f;
    near = ((near * s - 0.06649006f) * s + 0.39894226f) * b + 0.5f;
    y = select(y, near, a < 1.15625f);
    return gauss_keep_nan(y, x);
}
fn gauss_cdf2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_cdf(x.x), gauss_cdf(x.y)); }
fn gauss_cdf3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_cdf2(x.xy), gauss_cdf(x.z)); }
fn gauss_cdf4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_cdf2(x.xy), gauss_cdf2(x.zw)); }

// q(x): the upper tail of the standard normal distribution, in 51 operations.
// It is cdf(-x). cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a
// + 4). Below a = 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 4.13 ulp at x = 8.70048523.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
fn gauss_q(x: f32) -> f32 {
    let minus_x = -x;
    let negative = bitcast<i32>(minus_x) < 0;
    let a = min(abs(minus_x), select(6.46875f, 14.75f, negative));
    var b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(b) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    var e = ((2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f) * r - 0.020833153f;
    e = ((e * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    let w = 1.0f / (b + 4.0f);
    let u = w * -4.0f + 1.0f;
    let z = u - 0.5f;
    var g = ((0.06316509f * z + 0.15335567f) * z - 0.30356017f) * z - 0.08790407f;
    g = (((g * z + 1.0104821f) * z - 1.9974526f) * z + 2.5472732f) * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    let v = e * scale * g;
    // The values at a and -a sum to 1.
    var y = select(v * -3.5527137e-15f + 1.0f, v * 3.5527137e-15f, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), minus_x);
    let s = b * b;
    var near = ((-6.8188656e-06f * s + 0.00011093884f) * s - 0.0011834687f) * s + 0.009971894f;
    near = ((near * s - 0.06649006f) * s + 0.39894226f) * b + 0.5f;
    y = select(y, near, a < 1.15625f);
    return gauss_keep_nan(y, minus_x);
}
fn gauss_q2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_q(x.x), gauss_q(x.y)); }
fn gauss_q3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_q2(x.xy), gauss_q(x.z)); }
fn gauss_q4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_q2(x.xy), gauss_q2(x.zw)); }

// erfc(x): 1 - erf(x), in 50 operations.
// erfc(a) = exp(-a^2) g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). Below a =
// 0.816406, a polynomial takes its place.
// Error: at most 14.9 ulp, proved for every x. Worst found: 4.91 ulp at x = 2.59648776.
// Flushing subnormal numbers to zero adds less than 1.2e-38, absolutely, and makes a subnormal x
// count as 0.
fn gauss_erfc(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(10.4375f, 4.5625f, negative));
    var b = max(a, 0.81640625f);
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(b * b * 1.442698f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(b) & 0xfffff000u);
    var r = m * -0.69314575f + h * h;
    r = m * -1.4286068e-06f + r;
    r = (b - h) * (b + h) + r;
    var e = ((0.0013817869f * r - 0.0083685275f) * r + 0.041668296f) * r - 0.16666523f;
    e = ((e * r + 0.49999994f) * r - 1.0f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    let w = 1.0f / (b + 2.0f);
    let u = w * -2.0f + 1.0f;
    let z = u - 0.5625f;
    var g = ((-0.14791682f * z - 0.088309005f) * z + 0.18957968f) * z + 0.16342865f;
    g = (((g * z - 0.3612757f) * z - 0.16536169f) * z + 1.148733f) * z - 1.8844833f;
    g = (u * g + 2.0f) * w;
    let v = e * scale * g;
    // The values at a and -a sum to 2.
    var y = select(v * 3.5527137e-15f, v * -3.5527137e-15f + 2.0f, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 0.81640625f), x);
    let s = b * b;
    var near = ((0.0006136342f * s - 0.005013601f) * s + 0.026773917f) * s - 0.112817556f;
    near = ((near * s + 0.37612438f) * s - 1.1283791f) * b + 1.0f;
    y = select(y, near, a < 0.81640625f);
    return gauss_keep_nan(y, x);
}
fn gauss_erfc2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_erfc(x.x), gauss_erfc(x.y)); }
fn gauss_erfc3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_erfc2(x.xy), gauss_erfc(x.z)); }
fn gauss_erfc4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_erfc2(x.xy), gauss_erfc2(x.zw)); }

// gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 53 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). Below a =
// 1.15625, a polynomial takes its place.
// Error: at most 18.9 ulp, proved for every x. Worst found: 6 ulp at x = -10.6408033.
// Flushing subnormal numbers to zero adds less than 2.4e-38, absolutely, and makes a subnormal x
// count as 0.
fn gauss_gelu(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(6.46875f, 14.75f, negative));
    var b = max(a, 1.15625f);
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(b * b * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(b) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (b - h) * (b + h) + r;
    var e = ((-1.5421772e-06f * r + 2.177356e-05f) * r - 0.00026042407f) * r + 0.002604154f;
    e = (((e * r - 0.020833332f) * r + 0.125f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    let w = 1.0f / (b + 4.0f);
    let u = w * -4.0f + 1.0f;
    let z = u - 0.5f;
    var g = ((-0.070576616f * z + 0.08846555f) * z + 0.15972492f) * z - 0.30637154f;
    g = (((g * z - 0.08795834f) * z + 1.010558f) * z - 1.9974557f) * z + 2.547273f;
    g = g * z - 2.4894297f;
    g = (u * g + 2.0f) * w;
    let v = e * scale * g * b;
    // gelu(x) = max(x, 0) - a cdf(-a)
    var y = v * -3.5527137e-15f + select(x, -0.0f, negative);
    // Near 0, an odd polynomial is added to the value at 0.
    b = gauss_with_sign(min(a, 1.15625f), x);
    let s = b * b;
    var near = ((-6.819069e-06f * s + 0.0001109392f) * s - 0.0011834688f) * s + 0.009971894f;
    near = (((near * s - 0.06649006f) * s + 0.39894226f) * b + 0.5f) * b;
    y = select(y, near, a < 1.15625f);
    return gauss_keep_nan(y, x);
}
fn gauss_gelu2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_gelu(x.x), gauss_gelu(x.y)); }
fn gauss_gelu3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_gelu2(x.xy), gauss_gelu(x.z)); }
fn gauss_gelu4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_gelu2(x.xy), gauss_gelu2(x.zw)); }

// quantile(x): the inverse of the standard normal distribution function, in 73 operations.
// With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
// Error: at most 4.52 ulp, proved for every x. Worst found: 1.37 ulp at x = 3.16963742e-05.
// Flushing subnormal numbers to zero adds less than 5.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_quantile(x: f32) -> f32 {
    // a = |2x - 1|, and b = 1 - a without cancellation.
    var p = gauss_with_sign(min(abs(x), 4.0f), x);
    p = p + p;
    let b = min(p, 2.0f - p);
    let a = 1.0f - b;
    let is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    var v = select(-b * b + (b + b), max(b * 1.8446744e+19f, 1.1754944e-38f), is_far);
    let k = f32(gauss_exponent_of(v));
    let f = gauss_mantissa_of(v) - 1.0f;
    var g = ((-0.07614547f * f + 0.1305305f) * f - 0.13326858f) * f + 0.14160998f;
    g = (((g * f - 0.16594467f) * f + 0.20002759f) * f - 0.2500237f) * f + 0.3333332f;
    g = (g * f - 0.49999976f) * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    let lead = k * -0.23826885f + 1.25f;
    let w = g * -0.34375f + (lead - 2.1875f);
    var r = ((1.3297244e-05f * w + 3.65582e-05f) * w - 0.00018671149f) * w - 1.7310616e-05f;
    r = ((r * w + 0.001211776f) * w - 0.0022813575f) * w - 0.002691717f;
    r = (((r * w + 0.021285173f) * w - 0.03682312f) * w - 0.059416614f) * w + 0.006128283f;
    r = r * w + 0.014761533f;
    r = g * -0.34375f + r;
    var y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.5f + (k * -0.34657288f + 21.5f);
    var h = v * 0.03265687f + 0.3640333f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    let z = 1.0f / (h + v + 3.0f) - 0.109375f;
    r = (((113812.74f * z - 28952.424f) * z - 1468.674f) * z - 537.8084f) * z + 164.06473f;
    r = (((r * z + 45.278805f) * z + 15.851804f) * z + 0.60658187f) * z - 0.11286506f;
    var far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = select(gauss_from_bits(0x7f800000u), gauss_from_bits(0x7fc00000u), b < 0.0f);
    far = select(v, far, 0.0f < b);
    y = select(y, far, is_far);
    return gauss_with_sign(y, p - 1.0f);
}
fn gauss_quantile2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_quantile(x.x), gauss_quantile(x.y)); }
fn gauss_quantile3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_quantile2(x.xy), gauss_quantile(x.z)); }
fn gauss_quantile4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_quantile2(x.xy), gauss_quantile2(x.zw)); }

// erfinv(x): the inverse of erf, in 65 operations.
// With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312, it
// is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 2.69 ulp, proved for every x. Worst found: 1.18 ulp at x = -0.999977708.
// Flushing subnormal numbers to zero adds less than 4.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_erfinv(x: f32) -> f32 {
    // a = |x|, and b = 1 - a.
    let a = min(abs(x), 4.0f);
    let b = 1.0f - a;
    let is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    var v = select(-b * b + (b + b), max(b * 1.8446744e+19f, 1.1754944e-38f), is_far);
    let k = f32(gauss_exponent_of(v));
    let f = gauss_mantissa_of(v) - 1.0f;
    var g = ((-0.10043341f * f + 0.16338699f) * f - 0.17324635f) * f + 0.1988786f;
    g = (((g * f - 0.24961524f) * f + 0.33335274f) * f - 0.50000584f) * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    let lead = k * -0.17328644f + 0.875f;
    let w = g * -0.25f + (lead - 1.5625f);
    var r = ((-0.001899188f * w + 0.00050017674f) * w + 0.0077893552f) * w - 0.010910618f;
    r = (((r * w - 0.009693632f) * w + 0.053583566f) * w - 0.0664701f) * w - 0.080579214f;
    r = (r * w - 0.022678977f) * w + 0.00028964455f;
    r = g * -0.25f + r;
    // a is scaled up, so that its product with the small r cannot underflow.
    let c = a * 1.8446744e+19f;
    var y = (c * lead + c * r) * 5.421011e-20f;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.25f + (k * -0.17328644f + 10.75f);
    var h = v * 0.046183787f + 0.2574104f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    let z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = (((-1086.838f * z - 3.7362595f) * z - 69.18141f) * z + 21.841192f) * z + 8.758006f;
    r = ((r * z + 5.124169f) * z + 0.27773634f) * z - 0.08020301f;
    var far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = select(gauss_from_bits(0x7f800000u), gauss_from_bits(0x7fc00000u), b < 0.0f);
    far = select(v, far, 0.0f < b);
    y = select(y, far, is_far);
    return gauss_with_sign(y, x);
}
fn gauss_erfinv2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_erfinv(x.x), gauss_erfinv(x.y)); }
fn gauss_erfinv3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_erfinv2(x.xy), gauss_erfinv(x.z)); }
fn gauss_erfinv4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_erfinv2(x.xy), gauss_erfinv2(x.zw)); }

// erfcinv(x): the inverse of erfc, in 72 operations.
// With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
// it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
// Error: at most 4.37 ulp, proved for every x. Worst found: 1.38 ulp at x = 1.21795674e-29.
// Flushing subnormal numbers to zero adds less than 5.0e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_erfcinv(x: f32) -> f32 {
    // a = |1 - x|, and b = 1 - a without cancellation.
    let p = gauss_with_sign(min(abs(x), 4.0f), x);
    let b = min(p, 2.0f - p);
    let a = 1.0f - b;
    let is_far = b < 0.001953125f;
    // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
    var v = select(-b * b + (b + b), max(b * 1.8446744e+19f, 1.1754944e-38f), is_far);
    let k = f32(gauss_exponent_of(v));
    let f = gauss_mantissa_of(v) - 1.0f;
    var g = ((-0.07614547f * f + 0.1305305f) * f - 0.13326858f) * f + 0.14160998f;
    g = (((g * f - 0.16594467f) * f + 0.20002759f) * f - 0.2500237f) * f + 0.3333332f;
    g = (g * f - 0.49999976f) * (f * f) + f;
    g = k * 1.4286068e-06f + g;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    let lead = k * -0.17328644f + 0.875f;
    let w = g * -0.25f + (lead - 1.5625f);
    var r = ((0.0003109253f * w + 0.00064345513f) * w - 0.0022815883f) * w - 0.00027345744f;
    r = ((r * w + 0.007951413f) * w - 0.010585488f) * w - 0.009720723f;
    r = (((r * w + 0.053527914f) * w - 0.066468686f) * w - 0.08057589f) * w - 0.022678977f;
    r = r * w + 0.00028961303f;
    r = g * -0.25f + r;
    var y = a * lead + a * r;
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.25f + (k * -0.17328644f + 10.75f);
    var h = v * 0.046183787f + 0.2574104f;
    h = v / h * 0.061956428f + h;
    h = v / h * 0.24999762f + h;
    v = v / h;
    let z = 1.0f / (h + v + 2.0f) - 0.15625f;
    r = (((4657.9565f * z - 1428.0824f) * z - 51.045845f) * z - 65.99029f) * z + 21.98751f;
    r = (((r * z + 8.749591f) * z + 5.1240325f) * z + 0.27774173f) * z - 0.080203f;
    var far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    v = select(gauss_from_bits(0x7f800000u), gauss_from_bits(0x7fc00000u), b < 0.0f);
    far = select(v, far, 0.0f < b);
    y = select(y, far, is_far);
    return gauss_with_sign(y, 1.0f - p);
}
fn gauss_erfcinv2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_erfcinv(x.x), gauss_erfcinv(x.y)); }
fn gauss_erfcinv3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_erfcinv2(x.xy), gauss_erfcinv(x.z)); }
fn gauss_erfcinv4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_erfcinv2(x.xy), gauss_erfcinv2(x.zw)); }

// logcdf(x): the logarithm of the standard normal distribution function, in 88 operations.
// cdf(-a) = exp(-a^2/2) g / (a + 4) for a = |x|, with g a polynomial in u = a/(a + 4). logcdf(a)
// = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
// Error: at most 22.8 ulp, proved for every x. Worst found: 4.71 ulp at x = 0.000279665459.
// Flushing subnormal numbers to zero adds less than 5.9e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_logcdf(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(14.75f, 9.536743e-07f, negative));
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(a) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    var e = ((2.1590156e-05f * r - 0.00026151646f) * r + 0.0026042685f) * r - 0.020833153f;
    e = ((e * r + 0.124999985f) * r - 0.5f) * r + 1.0f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    var w = 1.0f / (a + 4.0f);
    var u = w * -4.0f + 1.0f;
    var z = u - 0.375f;
    var g = ((-0.04031865f * z + 0.12765728f) * z + 0.0611314f) * z - 0.38977417f;
    g = (((g * z + 0.13354768f) * z + 1.0012828f) * z - 2.3781512f) * z + 3.0942936f;
    g = g * z - 2.8410344f;
    g = (u * g + 2.0f) * w;
    var v = e * scale * g;
    // -log(1 - q) = q (1 + c), for the tail q of cdf.
    let q = max(v, 65536.0f) * 3.5527137e-15f;
    var c = ((1.7964321f * q - 2.5942392f) * q + 2.0798635f) * q - 0.6464759f;
    c = (((c * q + 0.3557351f) * q + 0.17323062f) * q + 0.25211632f) * q + 0.33325195f;
    c = (c * q + 0.5000011f) * q;
    v = (v * c + v) * -3.5527137e-15f;
    // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
    let b = min(abs(x), select(9.536743e-07f, 2.6087635e+19f, negative));
    w = b + 1.0f;
    let k = f32(gauss_exponent_of(w));
    let f = gauss_mantissa_of(w) - 1.0f;
    g = ((0.08740585f * f - 0.14444025f) * f + 0.14977935f) * f - 0.16552064f;
    g = (((g * f + 0.19953717f) * f - 0.25002497f) * f + 0.33334222f) * f - 0.49999982f;
    g = g * (f * f) + f;
    var total = k * 1.4286068e-06f + g;
    u = b / (b + 4.0f);
    z = u - 0.5f;
    g = ((11.57688f * z - 0.14663702f) * z - 2.463225f) * z - 2.3726063f;
    g = (((g * z + 1.8182627f) * z - 0.6844155f) * z + 0.74108636f) * z - 1.184086f;
    g = (((g * z + 1.4759579f) * z - 1.2479931f) * z + 0.589362f) * z + 0.11503249f;
    total = u * g + total;
    total = k * -0.69314575f - 0.6931472f - total;
    var y = b * -0.5f * b + total;
    // Beyond this the true value overflows.
    let c_2 = 2.6087635e+19f < min(abs(x), gauss_from_bits(0x7f800000u));
    y = select(y, -gauss_from_bits(0x7f800000u), c_2);
    y = select(v, y, negative);
    return gauss_keep_nan(y, x);
}
fn gauss_logcdf2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_logcdf(x.x), gauss_logcdf(x.y)); }
fn gauss_logcdf3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_logcdf2(x.xy), gauss_logcdf(x.z)); }
fn gauss_logcdf4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_logcdf2(x.xy), gauss_logcdf2(x.zw)); }

// erfcx(x): exp(x^2) erfc(x), in 43 operations.
// erfcx(a) = g / (a + 2) for a = |x|, with g a polynomial in u = a/(a + 2). erfcx(-a) = 2
// exp(a^2) - erfcx(a).
// Error: at most 15.6 ulp, proved for every x. Worst found: 5.39 ulp at x = 0.0417655595.
// Flushing subnormal numbers to zero adds less than 9.3e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_erfcx(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(gauss_from_bits(0x7f800000u), 10.0f, negative));
    let w = 1.0f / (a + 2.0f);
    let u = w * -2.0f + 1.0f;
    let z = u - 0.5f;
    var g = ((0.04836466f * z - 0.12395126f) * z - 0.054602344f) * z + 0.21153107f;
    g = (((g * z + 0.10303331f) * z - 0.39457455f) * z - 0.09434537f) * z + 1.1650293f;
    g = g * z - 1.9568343f;
    g = u * g + 2.0f;
    let v = g * w;
    // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
    let b = min(abs(x), select(9.536743e-07f, 9.382414f, negative));
    let m = floor(b * b * 1.442698f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(b) & 0xfffff000u);
    var r = m * -0.69314575f + h * h;
    r = m * -1.4286068e-06f + r;
    r = (b - h) * (b + h) + r;
    var e = ((0.0012202403f * r + 0.008359775f) * r + 0.041695952f) * r + 0.16666606f;
    let scale = bitcast<f32>((254 - i32(128.0f - m)) << 23u);
    e = (((e * r + 0.4999989f) * r + 1.0f) * r + 1.0f) * scale;
    var y = e * 4.0f - v;
    // Beyond this the true value overflows.
    y = select(y, gauss_from_bits(0x7f800000u), 9.382414f < a);
    y = select(v, y, negative);
    return gauss_keep_nan(y, x);
}
fn gauss_erfcx2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_erfcx(x.x), gauss_erfcx(x.y)); }
fn gauss_erfcx3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_erfcx2(x.xy), gauss_erfcx(x.z)); }
fn gauss_erfcx4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_erfcx2(x.xy), gauss_erfcx2(x.zw)); }

// pdf(x): the standard normal density, in 20 operations.
// pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
// Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
// Flushing subnormal numbers to zero adds less than 1.6e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_pdf(x: f32) -> f32 {
    let a = min(abs(x), 14.75f);
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(a) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    var e = ((-0.00010213097f * r + 0.0010448626f) * r - 0.008312414f) * r + 0.04986688f;
    e = (e * r - 0.19947103f) * r + 0.3989423f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    let v = e * scale;
    let y = v * 3.5527137e-15f;
    return gauss_keep_nan(y, x);
}
fn gauss_pdf2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_pdf(x.x), gauss_pdf(x.y)); }
fn gauss_pdf3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_pdf2(x.xy), gauss_pdf(x.z)); }
fn gauss_pdf4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_pdf2(x.xy), gauss_pdf2(x.zw)); }

// gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
// gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a
// + 4).
// Error, in ulp of cdf(x) + |x| pdf(x): at most 4.09 ulp, proved for every x. Worst found: 2.19
// ulp at x = -7.22268438.
// Flushing subnormal numbers to zero adds less than 1.7e-38 times max(1, |value|), and makes a
// subnormal x count as 0.
fn gauss_gelu_grad(x: f32) -> f32 {
    let negative = bitcast<i32>(x) < 0;
    let a = min(abs(x), select(6.46875f, 14.75f, negative));
    // The exponential is 2^-m times that of a small remainder r.
    let m = floor(a * a * 0.721349f + 0.5f);
    // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
    let h = bitcast<f32>(bitcast<u32>(a) & 0xfffff000u);
    var r = m * -1.3862915f + h * h;
    r = m * -2.8572135e-06f + r;
    r = (a - h) * (a + h) + r;
    var e = ((8.604749e-06f * r - 0.00010432971f) * r + 0.0010389601f) * r - 0.008311226f;
    e = ((e * r + 0.04986778f) * r - 0.19947115f) * r + 0.3989423f;
    // The factor 2^48 is taken out again at the end, so only the result can underflow.
    let scale = bitcast<f32>((175 - i32(m)) << 23u);
    // The factor that varies slowly.
    let u = a / (a + 4.0f);
    let z = u - 0.375f;
    var g = ((-0.09427284f * z + 0.02467955f) * z + 0.2655414f) * z - 0.23772582f;
    g = (((g * z - 0.5748226f) * z + 1.8824853f) * z - 2.870499f) * z + 2.9922674f;
    g = g * z - 2.3660355f;
    g = u * g + 1.2533141f;
    let v = e * scale * (g - a);
    // The values at a and -a sum to 1.
    let y = select(v * -3.5527137e-15f + 1.0f, v * 3.5527137e-15f, negative);
    return gauss_keep_nan(y, x);
}
fn gauss_gelu_grad2(x: vec2<f32>) -> vec2<f32> { return vec2(gauss_gelu_grad(x.x), gauss_gelu_grad(x.y)); }
fn gauss_gelu_grad3(x: vec3<f32>) -> vec3<f32> { return vec3(gauss_gelu_grad2(x.xy), gauss_gelu_grad(x.z)); }
fn gauss_gelu_grad4(x: vec4<f32>) -> vec4<f32> { return vec4(gauss_gelu_grad2(x.xy), gauss_gelu_grad2(x.zw)); }

// a >= 0 with the sign of x.
fn gauss_with_sign(a: f32, x: f32) -> f32 {
    return bitcast<f32>(bitcast<u32>(a) | (bitcast<u32>(x) & 0x80000000u));
}

// x if that is a NaN, and otherwise y.
fn gauss_keep_nan(y: f32, x: f32) -> f32 {
    return select(y, x, (bitcast<u32>(x) & 0x7fffffffu) > 0x7f800000u);
}

// A constant expression may be neither infinite nor a NaN, so those are made at run time.
fn gauss_from_bits(bits: u32) -> f32 { return bitcast<f32>(bits); }

// The e and the m in a = m 2^e with 181/256 <= m < 181/128, for a normal a > 0.
fn gauss_exponent_of(a: f32) -> i32 { return (bitcast<i32>(a) - 0x3f350000) >> 23u; }
fn gauss_mantissa_of(a: f32) -> f32 {
    return bitcast<f32>(bitcast<i32>(a) - (gauss_exponent_of(a) << 23u));
}
