// The normal distribution and the error function in f32, for `mod` or `include!`.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --name gaussf --function all --lang rust --type float
//
// This is safe Rust without dependencies. The bounds assume IEEE arithmetic that rounds to nearest.

// It works under `no_std`.
#[allow(unused_imports)]
pub use self::gaussf_constants::*;

#[allow(dead_code, nonstandard_style, clippy::excessive_precision, clippy::approx_constant)]
#[rustfmt::skip]
mod gaussf_constants {
    #[doc = "the greatest error, in ulp"] pub const GAUSSF_MAX_ULP: f32 = 3.99;
    #[doc = "the greatest error over max(1, |value|); in gelu, over |x|"] pub const GAUSSF_MAX_ERROR: f32 = 3.534e-07;
}

#[allow(unused_imports)]
pub use self::gaussf_code::*;

// The bounds are proved for exactly these numbers and operations.
#[allow(dead_code, nonstandard_style, clippy::excessive_precision, clippy::approx_constant)]
#[allow(clippy::assign_op_pattern, clippy::neg_multiply)]
#[allow(clippy::let_and_return, clippy::needless_range_loop)]
#[rustfmt::skip]
mod gaussf_code {
    const SIGN: u32 = 1 << (32 - 1);
    const BLOCK: usize = 128;

    /// A block that starts on a cache line, so that no vector of it straddles two.
    #[repr(align(64))]
    struct Aligned<T>([T; BLOCK]);

    /// ```text
    /// p(x): erf(x/sqrt 2), in 17 operations.
    /// p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to
    /// where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
    /// Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x =
    /// 0.000305978669.
    /// ```
    #[inline(always)]
    pub fn gaussf_p(x: f32) -> f32 {
        let a = clamp(x, 5.375);
        let r = -6.377864e-08 * a + 1.95723e-06;
        let r = r * a - 2.4647205e-05;
        let r = r * a + 0.0001569229;
        let r = r * a - 0.00046752056;
        let r = r * a + 0.00019060457;
        let r = r * a + 0.0011694717;
        let r = r * a + 0.0063577457;
        let r = r * a - 0.021579107;
        let r = r * a - 0.069448225;
        let r = r * a + 0.1591519;
        let r = r * a - 0.2021154;
        let e = a * r + a;
        let e = e * -0.25 * e + e;
        keep_nan(with_sign(e, x), x)
    }

    /// [`gaussf_p`] of each input. It panics unless the slices have one length.
    pub fn gaussf_p_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 5.375);
                r[i] = -6.377864e-08 * a[i] + 1.95723e-06;
                r[i] = r[i] * a[i] - 2.4647205e-05;
                r[i] = r[i] * a[i] + 0.0001569229;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 0.00046752056;
                r[i] = r[i] * a[i] + 0.00019060457;
                r[i] = r[i] * a[i] + 0.0011694717;
                r[i] = r[i] * a[i] + 0.0063577457;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 0.021579107;
                r[i] = r[i] * a[i] - 0.069448225;
                r[i] = r[i] * a[i] + 0.1591519;
                r[i] = r[i] * a[i] - 0.2021154;
            }
            for i in 0..len {
                e[i] = a[i] * r[i] + a[i];
                e[i] = e[i] * -0.25 * e[i] + e[i];
                out[i] = keep_nan(with_sign(e[i], x[i]), x[i]);
            }
        }
    }

    /// ```text
    /// erf(x): the error function, in 17 operations.
    /// erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up
    /// to where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
    /// Error: at most 3.22 ulp, proved for every x. Worst found: 1.79 ulp at x = -3.56422567.
    /// ```
    #[inline(always)]
    pub fn gaussf_erf(x: f32) -> f32 {
        let a = clamp(x, 3.796875);
        let r = -4.1466587e-06 * a + 8.970224e-05;
        let r = r * a - 0.0007970354;
        let r = r * a + 0.0035848217;
        let r = r * a - 0.007565192;
        let r = r * a + 0.0022896295;
        let r = r * a + 0.009224065;
        let r = r * a + 0.03604465;
        let r = r * a - 0.08634427;
        let r = r * a - 0.19642428;
        let r = r * a + 0.31830344;
        let r = r * a + 0.12837923;
        let e = a * r + a;
        let e = e * -0.25 * e + e;
        keep_nan(with_sign(e, x), x)
    }

    /// [`gaussf_erf`] of each input. It panics unless the slices have one length.
    pub fn gaussf_erf_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 3.796875);
                r[i] = -4.1466587e-06 * a[i] + 8.970224e-05;
                r[i] = r[i] * a[i] - 0.0007970354;
                r[i] = r[i] * a[i] + 0.0035848217;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 0.007565192;
                r[i] = r[i] * a[i] + 0.0022896295;
                r[i] = r[i] * a[i] + 0.009224065;
                r[i] = r[i] * a[i] + 0.03604465;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 0.08634427;
                r[i] = r[i] * a[i] - 0.19642428;
                r[i] = r[i] * a[i] + 0.31830344;
                r[i] = r[i] * a[i] + 0.12837923;
            }
            for i in 0..len {
                e[i] = a[i] * r[i] + a[i];
                e[i] = e[i] * -0.25 * e[i] + e[i];
                out[i] = keep_nan(with_sign(e[i], x[i]), x[i]);
            }
        }
    }

    /// ```text
    /// cdf(x): the standard normal distribution function, in 47 operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4).
    /// Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x =
    /// -0.0439619906.
    /// ```
    #[inline(always)]
    pub fn gaussf_cdf(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 14.75, 6.46875));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.721349 + 1.8257606);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = h * h + (m * -1.3862915 + 1.8378906);
        let low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.375;
        let g = 0.5488412 * z - 0.76443654;
        let g = g * z - 0.35459995;
        let g = g * z + 0.88219464;
        let g = g * z + 0.059687115;
        let g = g * z - 0.8039994;
        let g = g * z + 0.27342045;
        let g = g * z + 0.76346004;
        let g = g * z - 1.2427288;
        let d = u * g + (a + 0.7978846);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978846) - d + min(a, 0.7978846);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 0.0010829616 * r + 0.008339002;
        let e = e * r + 0.041718286;
        let e = e * r + 0.16666815;
        let e = e * r + 0.49999815;
        let e = e * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 1.
        let y = select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0);
        keep_nan(y, x)
    }

    /// [`gaussf_cdf`] of each input. It panics unless the slices have one length.
    pub fn gaussf_cdf_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let d = &mut Aligned([0.0_f32; BLOCK]).0;
        let lost = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 14.75, 6.46875));
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 1.8257606);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = h[i] * h[i] + (m[i] * -1.3862915 + 1.8378906);
                v[i] = m[i] * -2.8572135e-06 - 1.3615417e-05;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.375;
            }
            for i in 0..len {
                g[i] = 0.5488412 * z[i] - 0.76443654;
                g[i] = g[i] * z[i] - 0.35459995;
                g[i] = g[i] * z[i] + 0.88219464;
                g[i] = g[i] * z[i] + 0.059687115;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.8039994;
                g[i] = g[i] * z[i] + 0.27342045;
                g[i] = g[i] * z[i] + 0.76346004;
                g[i] = g[i] * z[i] - 1.2427288;
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.7978846);
                lost[i] = max(a[i], 0.7978846) - d[i] + min(a[i], 0.7978846);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
            }
            for i in 0..len {
                e[i] = 0.0010829616 * r[i] + 0.008339002;
                e[i] = e[i] * r[i] + 0.041718286;
                e[i] = e[i] * r[i] + 0.16666815;
                e[i] = e[i] * r[i] + 0.49999815;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 48);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
            }
            for i in 0..len {
                y[i] = select(negative[i], v[i] * 3.5527137e-15, v[i] * -3.5527137e-15 + 1.0);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// q(x): the upper tail of the standard normal distribution, in 48 operations.
    /// It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    /// polynomial in u = a/(a + 4).
    /// Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x =
    /// 0.0439619906.
    /// ```
    #[inline(always)]
    pub fn gaussf_q(x: f32) -> f32 {
        let minus_x = -x;
        let negative = f32::is_sign_negative(minus_x);
        let a = clamp(minus_x, select(negative, 14.75, 6.46875));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.721349 + 1.8257606);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = h * h + (m * -1.3862915 + 1.8378906);
        let low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.375;
        let g = 0.5488412 * z - 0.76443654;
        let g = g * z - 0.35459995;
        let g = g * z + 0.88219464;
        let g = g * z + 0.059687115;
        let g = g * z - 0.8039994;
        let g = g * z + 0.27342045;
        let g = g * z + 0.76346004;
        let g = g * z - 1.2427288;
        let d = u * g + (a + 0.7978846);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978846) - d + min(a, 0.7978846);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 0.0010829616 * r + 0.008339002;
        let e = e * r + 0.041718286;
        let e = e * r + 0.16666815;
        let e = e * r + 0.49999815;
        let e = e * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 1.
        let y = select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0);
        keep_nan(y, minus_x)
    }

    /// [`gaussf_q`] of each input. It panics unless the slices have one length.
    pub fn gaussf_q_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let minus_x = &mut Aligned([0.0_f32; BLOCK]).0;
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let d = &mut Aligned([0.0_f32; BLOCK]).0;
        let lost = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                minus_x[i] = -x[i];
                negative[i] = f32::is_sign_negative(minus_x[i]);
                a[i] = clamp(minus_x[i], select(negative[i], 14.75, 6.46875));
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 1.8257606);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = h[i] * h[i] + (m[i] * -1.3862915 + 1.8378906);
                v[i] = m[i] * -2.8572135e-06 - 1.3615417e-05;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.375;
            }
            for i in 0..len {
                g[i] = 0.5488412 * z[i] - 0.76443654;
                g[i] = g[i] * z[i] - 0.35459995;
                g[i] = g[i] * z[i] + 0.88219464;
                g[i] = g[i] * z[i] + 0.059687115;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.8039994;
                g[i] = g[i] * z[i] + 0.27342045;
                g[i] = g[i] * z[i] + 0.76346004;
                g[i] = g[i] * z[i] - 1.2427288;
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.7978846);
                lost[i] = max(a[i], 0.7978846) - d[i] + min(a[i], 0.7978846);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
            }
            for i in 0..len {
                e[i] = 0.0010829616 * r[i] + 0.008339002;
                e[i] = e[i] * r[i] + 0.041718286;
                e[i] = e[i] * r[i] + 0.16666815;
                e[i] = e[i] * r[i] + 0.49999815;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 48);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
            }
            for i in 0..len {
                y[i] = select(negative[i], v[i] * 3.5527137e-15, v[i] * -3.5527137e-15 + 1.0);
                out[i] = keep_nan(y[i], minus_x[i]);
            }
        }
    }

    /// ```text
    /// erfc(x): 1 - erf(x), in 47 operations.
    /// erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
    /// + 2).
    /// Error: at most 3.99 ulp, proved for every x. Worst found: 2.31 ulp at x = 2.83676028.
    /// ```
    #[inline(always)]
    pub fn gaussf_erfc(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 4.5625, 10.4375));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 1.442698 + 1.3257825);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = h * h + (m * -0.69314575 + 0.5723877);
        let low = (a - h) * (a + h) + (m * -1.4286068e-06 - 2.2804352e-05);
        // The denominator d = a + g.
        let u = a / (a + 2.0);
        let z = u - 0.4375;
        let g = -0.2995717 * z + 0.058311187;
        let g = g * z + 0.3937746;
        let g = g * z + 0.023391973;
        let g = g * z - 0.3532988;
        let g = g * z - 0.102811374;
        let g = g * z + 0.34779373;
        let g = g * z + 0.15851961;
        let g = g * z - 0.72145367;
        let d = u * g + (a + 0.5641896);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.5641896) - d + min(a, 0.5641896);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = -(r + (low + lost));
        let e = 0.0010829616 * r + 0.008339002;
        let e = e * r + 0.041718286;
        let e = e * r + 0.16666815;
        let e = e * r + 0.49999815;
        let e = e * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 2.
        let y = select(negative, v * -3.5527137e-15 + 2.0, v * 3.5527137e-15);
        keep_nan(y, x)
    }

    /// [`gaussf_erfc`] of each input. It panics unless the slices have one length.
    pub fn gaussf_erfc_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let d = &mut Aligned([0.0_f32; BLOCK]).0;
        let lost = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 4.5625, 10.4375));
                m[i] = whole_part(a[i] * a[i] * 1.442698 + 1.3257825);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = h[i] * h[i] + (m[i] * -0.69314575 + 0.5723877);
                v[i] = m[i] * -1.4286068e-06 - 2.2804352e-05;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 2.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = -0.2995717 * z[i] + 0.058311187;
                g[i] = g[i] * z[i] + 0.3937746;
                g[i] = g[i] * z[i] + 0.023391973;
                g[i] = g[i] * z[i] - 0.3532988;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.102811374;
                g[i] = g[i] * z[i] + 0.34779373;
                g[i] = g[i] * z[i] + 0.15851961;
                g[i] = g[i] * z[i] - 0.72145367;
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.5641896);
                lost[i] = max(a[i], 0.5641896) - d[i] + min(a[i], 0.5641896);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = -(r[i] + (low[i] + lost[i]));
                e[i] = 0.0010829616 * r[i] + 0.008339002;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.041718286;
                e[i] = e[i] * r[i] + 0.16666815;
                e[i] = e[i] * r[i] + 0.49999815;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
            }
            for i in 0..len {
                scale[i] = halve(m[i], 48);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
                y[i] = select(negative[i], v[i] * -3.5527137e-15 + 2.0, v[i] * 3.5527137e-15);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 47
    /// operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4).
    /// Error: at most 3.87 ulp, proved for every x. Worst found: 2.35 ulp at x =
    /// -0.0314676873.
    /// ```
    #[inline(always)]
    pub fn gaussf_gelu(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 14.75, 6.46875));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.721349 + 1.8257606);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = h * h + (m * -1.3862915 + 1.8378906);
        let low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.375;
        let g = 0.5488412 * z - 0.76443654;
        let g = g * z - 0.35459995;
        let g = g * z + 0.88219464;
        let g = g * z + 0.059687115;
        let g = g * z - 0.8039994;
        let g = g * z + 0.27342045;
        let g = g * z + 0.76346004;
        let g = g * z - 1.2427288;
        let d = u * g + (a + 0.7978846);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978846) - d + min(a, 0.7978846);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 0.0010829616 * r + 0.008339002;
        let e = e * r + 0.041718286;
        let e = e * r + 0.16666815;
        let e = e * r + 0.49999815;
        let e = e * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = a / d * scale;
        let v = v * e + v;
        // gelu(x) = max(x, 0) - a cdf(-a)
        let y = v * -3.5527137e-15 + select(negative, -0.0, x);
        keep_nan(y, x)
    }

    /// [`gaussf_gelu`] of each input. It panics unless the slices have one length.
    pub fn gaussf_gelu_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let d = &mut Aligned([0.0_f32; BLOCK]).0;
        let lost = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 14.75, 6.46875));
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 1.8257606);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = h[i] * h[i] + (m[i] * -1.3862915 + 1.8378906);
                v[i] = m[i] * -2.8572135e-06 - 1.3615417e-05;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.375;
            }
            for i in 0..len {
                g[i] = 0.5488412 * z[i] - 0.76443654;
                g[i] = g[i] * z[i] - 0.35459995;
                g[i] = g[i] * z[i] + 0.88219464;
                g[i] = g[i] * z[i] + 0.059687115;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.8039994;
                g[i] = g[i] * z[i] + 0.27342045;
                g[i] = g[i] * z[i] + 0.76346004;
                g[i] = g[i] * z[i] - 1.2427288;
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.7978846);
                lost[i] = max(a[i], 0.7978846) - d[i] + min(a[i], 0.7978846);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
            }
            for i in 0..len {
                e[i] = 0.0010829616 * r[i] + 0.008339002;
                e[i] = e[i] * r[i] + 0.041718286;
                e[i] = e[i] * r[i] + 0.16666815;
                e[i] = e[i] * r[i] + 0.49999815;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 48);
                v[i] = a[i] / d[i] * scale[i];
                v[i] = v[i] * e[i] + v[i];
            }
            for i in 0..len {
                y[i] = v[i] * -3.5527137e-15 + select(negative[i], -0.0, x[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// quantile(x): the inverse of the standard normal distribution function, in 67
    /// operations.
    /// With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.00195312, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
    /// Error: at most 3.81 ulp, proved for every x. Worst found: 1.94 ulp at x = 0.309174031.
    /// ```
    #[inline(always)]
    pub fn gaussf_quantile(x: f32) -> f32 {
        // a = |2x - 1|, and b = 1 - a without cancellation.
        let p = with_sign(clamp(x, 4.0), x);
        let p = p + p;
        let b = min(p, 2.0 - p);
        let a = 1.0 - b;
        let is_far = b < 0.001953125;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = select(is_far, max(b * 1.8446744e+19, 1.1754944e-38), -b * b + (b + b));
        let k = f32::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let g = -0.10512854 * f + 0.16167416;
        let g = g * f - 0.17074479;
        let g = g * f + 0.19901267;
        let g = g * f - 0.24988365;
        let g = g * f + 0.333352;
        let g = g * f - 0.4999983;
        let g = g * (f * f) + f;
        let g = k * 1.4286068e-06 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.23826885 + 1.25;
        let w = g * -0.34375 + (lead - 2.1875);
        let r = -0.00018581281 * w + 7.174341e-05;
        let r = r * w + 0.0012485615;
        let r = r * w - 0.002357194;
        let r = r * w - 0.002725981;
        let r = r * w + 0.021311544;
        let r = r * w - 0.036813237;
        let r = r * w - 0.059419833;
        let r = r * w + 0.0061275577;
        let r = r * w + 0.014761596;
        let r = g * -0.34375 + r;
        let y = a * lead + a * r;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.5 + (k * -0.34657288 + 21.5);
        let h = v * 0.03265687 + 0.3640333;
        let h = v / h * 0.061956428 + h;
        let h = v / h * 0.24999762 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 3.0) - 0.109375;
        let r = -1533.6399 * z - 668.90857;
        let r = r * z + 165.62291;
        let r = r * z + 45.445213;
        let r = r * z + 15.849924;
        let r = r * z + 0.6065311;
        let r = r * z - 0.11286478;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f32::NAN, f32::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, p - 1.0)
    }

    /// [`gaussf_quantile`] of each input. It panics unless the slices have one length.
    pub fn gaussf_quantile_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let p = &mut Aligned([0.0_f32; BLOCK]).0;
        let b = &mut Aligned([0.0_f32; BLOCK]).0;
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let k = &mut Aligned([0.0_f32; BLOCK]).0;
        let f = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let lead = &mut Aligned([0.0_f32; BLOCK]).0;
        let w = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let far = &mut Aligned([0.0_f32; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                p[i] = with_sign(clamp(x[i], 4.0), x[i]);
                p[i] = p[i] + p[i];
                b[i] = min(p[i], 2.0 - p[i]);
                a[i] = 1.0 - b[i];
                is_far[i] = b[i] < 0.001953125;
            }
            for i in 0..len {
                v[i] = max(b[i] * 1.8446744e+19, 1.1754944e-38);
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
            }
            for i in 0..len {
                k[i] = f32::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
                g[i] = -0.10512854 * f[i] + 0.16167416;
                g[i] = g[i] * f[i] - 0.17074479;
            }
            for i in 0..len {
                g[i] = g[i] * f[i] + 0.19901267;
                g[i] = g[i] * f[i] - 0.24988365;
                g[i] = g[i] * f[i] + 0.333352;
                g[i] = g[i] * f[i] - 0.4999983;
            }
            for i in 0..len {
                g[i] = g[i] * (f[i] * f[i]) + f[i];
                g[i] = k[i] * 1.4286068e-06 + g[i];
                lead[i] = k[i] * -0.23826885 + 1.25;
            }
            for i in 0..len {
                w[i] = g[i] * -0.34375 + (lead[i] - 2.1875);
                r[i] = -0.00018581281 * w[i] + 7.174341e-05;
                r[i] = r[i] * w[i] + 0.0012485615;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.002357194;
                r[i] = r[i] * w[i] - 0.002725981;
                r[i] = r[i] * w[i] + 0.021311544;
                r[i] = r[i] * w[i] - 0.036813237;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.059419833;
                r[i] = r[i] * w[i] + 0.0061275577;
                r[i] = r[i] * w[i] + 0.014761596;
                r[i] = g[i] * -0.34375 + r[i];
            }
            for i in 0..len {
                y[i] = a[i] * lead[i] + a[i] * r[i];
                v[i] = g[i] * -0.5 + (k[i] * -0.34657288 + 21.5);
            }
            for i in 0..len {
                h[i] = v[i] * 0.03265687 + 0.3640333;
                h[i] = v[i] / h[i] * 0.061956428 + h[i];
                h[i] = v[i] / h[i] * 0.24999762 + h[i];
            }
            for i in 0..len {
                v[i] = v[i] / h[i];
                z[i] = 1.0 / (h[i] + v[i] + 3.0) - 0.109375;
                r[i] = -1533.6399 * z[i] - 668.90857;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 165.62291;
                r[i] = r[i] * z[i] + 45.445213;
                r[i] = r[i] * z[i] + 15.849924;
                r[i] = r[i] * z[i] + 0.6065311;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 0.11286478;
                far[i] = h[i] + (v[i] + r[i]);
                v[i] = select(b[i] < 0.0, f32::NAN, f32::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
            }
            for i in 0..len {
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], p[i] - 1.0);
            }
        }
    }

    /// ```text
    /// erfinv(x): the inverse of erf, in 63 operations.
    /// With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
    /// Error: at most 3.14 ulp, proved for every x. Worst found: 2.86 ulp at x =
    /// -0.999999762.
    /// ```
    #[inline(always)]
    pub fn gaussf_erfinv(x: f32) -> f32 {
        // a = |x|, and b = 1 - a.
        let a = clamp(x, 4.0);
        let b = 1.0 - a;
        let is_far = b < 0.001953125;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = select(is_far, max(b * 1.8446744e+19, 1.1754944e-38), -b * b + (b + b));
        let k = f32::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let g = -0.10512854 * f + 0.16167416;
        let g = g * f - 0.17074479;
        let g = g * f + 0.19901267;
        let g = g * f - 0.24988365;
        let g = g * f + 0.333352;
        let g = g * f - 0.4999983;
        let g = g * (f * f) + f;
        let g = k * 1.4286068e-06 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.17328644 + 0.875;
        let w = g * -0.25 + (lead - 1.5625);
        let r = -0.0022867948 * w + 0.0005312001;
        let r = r * w + 0.00820679;
        let r = r * w - 0.010938286;
        let r = r * w - 0.009843357;
        let r = r * w + 0.053591248;
        let r = r * w - 0.066450246;
        let r = r * w - 0.08057989;
        let r = r * w - 0.022679685;
        let r = r * w + 0.00028965407;
        let r = g * -0.25 + r;
        // a is scaled up, so that its product with the small r cannot underflow.
        let c = a * 1.8446744e+19;
        let y = (c * lead + c * r) * 5.421011e-20;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.25 + (k * -0.17328644 + 10.75);
        let h = v * 0.046183787 + 0.2574104;
        let h = v / h * 0.061956428 + h;
        let h = v / h * 0.24999762 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 2.0) - 0.15625;
        let r = -83.55335 * z + 21.902447;
        let r = r * z + 8.8098955;
        let r = r * z + 5.1238003;
        let r = r * z + 0.27769193;
        let r = r * z - 0.08020281;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f32::NAN, f32::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, x)
    }

    /// [`gaussf_erfinv`] of each input. It panics unless the slices have one length.
    pub fn gaussf_erfinv_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let b = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let k = &mut Aligned([0.0_f32; BLOCK]).0;
        let f = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let lead = &mut Aligned([0.0_f32; BLOCK]).0;
        let w = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let c = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let far = &mut Aligned([0.0_f32; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 4.0);
                b[i] = 1.0 - a[i];
                is_far[i] = b[i] < 0.001953125;
                v[i] = max(b[i] * 1.8446744e+19, 1.1754944e-38);
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
            }
            for i in 0..len {
                k[i] = f32::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
                g[i] = -0.10512854 * f[i] + 0.16167416;
                g[i] = g[i] * f[i] - 0.17074479;
            }
            for i in 0..len {
                g[i] = g[i] * f[i] + 0.19901267;
                g[i] = g[i] * f[i] - 0.24988365;
                g[i] = g[i] * f[i] + 0.333352;
                g[i] = g[i] * f[i] - 0.4999983;
            }
            for i in 0..len {
                g[i] = g[i] * (f[i] * f[i]) + f[i];
                g[i] = k[i] * 1.4286068e-06 + g[i];
                lead[i] = k[i] * -0.17328644 + 0.875;
            }
            for i in 0..len {
                w[i] = g[i] * -0.25 + (lead[i] - 1.5625);
                r[i] = -0.0022867948 * w[i] + 0.0005312001;
                r[i] = r[i] * w[i] + 0.00820679;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.010938286;
                r[i] = r[i] * w[i] - 0.009843357;
                r[i] = r[i] * w[i] + 0.053591248;
                r[i] = r[i] * w[i] - 0.066450246;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.08057989;
                r[i] = r[i] * w[i] - 0.022679685;
                r[i] = r[i] * w[i] + 0.00028965407;
                r[i] = g[i] * -0.25 + r[i];
            }
            for i in 0..len {
                c[i] = a[i] * 1.8446744e+19;
                y[i] = (c[i] * lead[i] + c[i] * r[i]) * 5.421011e-20;
                v[i] = g[i] * -0.25 + (k[i] * -0.17328644 + 10.75);
            }
            for i in 0..len {
                h[i] = v[i] * 0.046183787 + 0.2574104;
                h[i] = v[i] / h[i] * 0.061956428 + h[i];
                h[i] = v[i] / h[i] * 0.24999762 + h[i];
            }
            for i in 0..len {
                v[i] = v[i] / h[i];
                z[i] = 1.0 / (h[i] + v[i] + 2.0) - 0.15625;
                r[i] = -83.55335 * z[i] + 21.902447;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 8.8098955;
                r[i] = r[i] * z[i] + 5.1238003;
                r[i] = r[i] * z[i] + 0.27769193;
                r[i] = r[i] * z[i] - 0.08020281;
            }
            for i in 0..len {
                far[i] = h[i] + (v[i] + r[i]);
                v[i] = select(b[i] < 0.0, f32::NAN, f32::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// erfcinv(x): the inverse of erfc, in 65 operations.
    /// With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
    /// Error: at most 3.94 ulp, proved for every x. Worst found: 2.86 ulp at x = 1.99999976.
    /// ```
    #[inline(always)]
    pub fn gaussf_erfcinv(x: f32) -> f32 {
        // a = |1 - x|, and b = 1 - a without cancellation.
        let p = with_sign(clamp(x, 4.0), x);
        let b = min(p, 2.0 - p);
        let a = 1.0 - b;
        let is_far = b < 0.001953125;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = select(is_far, max(b * 1.8446744e+19, 1.1754944e-38), -b * b + (b + b));
        let k = f32::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let g = -0.10512854 * f + 0.16167416;
        let g = g * f - 0.17074479;
        let g = g * f + 0.19901267;
        let g = g * f - 0.24988365;
        let g = g * f + 0.333352;
        let g = g * f - 0.4999983;
        let g = g * (f * f) + f;
        let g = k * 1.4286068e-06 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.17328644 + 0.875;
        let w = g * -0.25 + (lead - 1.5625);
        let r = -0.0022867948 * w + 0.0005312001;
        let r = r * w + 0.00820679;
        let r = r * w - 0.010938286;
        let r = r * w - 0.009843357;
        let r = r * w + 0.053591248;
        let r = r * w - 0.066450246;
        let r = r * w - 0.08057989;
        let r = r * w - 0.022679685;
        let r = r * w + 0.00028965407;
        let r = g * -0.25 + r;
        let y = a * lead + a * r;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.25 + (k * -0.17328644 + 10.75);
        let h = v * 0.046183787 + 0.2574104;
        let h = v / h * 0.061956428 + h;
        let h = v / h * 0.24999762 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 2.0) - 0.15625;
        let r = -83.55335 * z + 21.902447;
        let r = r * z + 8.8098955;
        let r = r * z + 5.1238003;
        let r = r * z + 0.27769193;
        let r = r * z - 0.08020281;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f32::NAN, f32::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, 1.0 - p)
    }

    /// [`gaussf_erfcinv`] of each input. It panics unless the slices have one length.
    pub fn gaussf_erfcinv_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let p = &mut Aligned([0.0_f32; BLOCK]).0;
        let b = &mut Aligned([0.0_f32; BLOCK]).0;
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let k = &mut Aligned([0.0_f32; BLOCK]).0;
        let f = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let lead = &mut Aligned([0.0_f32; BLOCK]).0;
        let w = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let far = &mut Aligned([0.0_f32; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                p[i] = with_sign(clamp(x[i], 4.0), x[i]);
                b[i] = min(p[i], 2.0 - p[i]);
                a[i] = 1.0 - b[i];
                is_far[i] = b[i] < 0.001953125;
                v[i] = max(b[i] * 1.8446744e+19, 1.1754944e-38);
            }
            for i in 0..len {
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
                k[i] = f32::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
            }
            for i in 0..len {
                g[i] = -0.10512854 * f[i] + 0.16167416;
                g[i] = g[i] * f[i] - 0.17074479;
                g[i] = g[i] * f[i] + 0.19901267;
                g[i] = g[i] * f[i] - 0.24988365;
            }
            for i in 0..len {
                g[i] = g[i] * f[i] + 0.333352;
                g[i] = g[i] * f[i] - 0.4999983;
                g[i] = g[i] * (f[i] * f[i]) + f[i];
            }
            for i in 0..len {
                g[i] = k[i] * 1.4286068e-06 + g[i];
                lead[i] = k[i] * -0.17328644 + 0.875;
                w[i] = g[i] * -0.25 + (lead[i] - 1.5625);
            }
            for i in 0..len {
                r[i] = -0.0022867948 * w[i] + 0.0005312001;
                r[i] = r[i] * w[i] + 0.00820679;
                r[i] = r[i] * w[i] - 0.010938286;
                r[i] = r[i] * w[i] - 0.009843357;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 0.053591248;
                r[i] = r[i] * w[i] - 0.066450246;
                r[i] = r[i] * w[i] - 0.08057989;
                r[i] = r[i] * w[i] - 0.022679685;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 0.00028965407;
                r[i] = g[i] * -0.25 + r[i];
                y[i] = a[i] * lead[i] + a[i] * r[i];
            }
            for i in 0..len {
                v[i] = g[i] * -0.25 + (k[i] * -0.17328644 + 10.75);
                h[i] = v[i] * 0.046183787 + 0.2574104;
                h[i] = v[i] / h[i] * 0.061956428 + h[i];
            }
            for i in 0..len {
                h[i] = v[i] / h[i] * 0.24999762 + h[i];
                v[i] = v[i] / h[i];
                z[i] = 1.0 / (h[i] + v[i] + 2.0) - 0.15625;
            }
            for i in 0..len {
                r[i] = -83.55335 * z[i] + 21.902447;
                r[i] = r[i] * z[i] + 8.8098955;
                r[i] = r[i] * z[i] + 5.1238003;
                r[i] = r[i] * z[i] + 0.27769193;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 0.08020281;
                far[i] = h[i] + (v[i] + r[i]);
                v[i] = select(b[i] < 0.0, f32::NAN, f32::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
            }
            for i in 0..len {
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], 1.0 - p[i]);
            }
        }
    }

    /// ```text
    /// logcdf(x): the logarithm of the standard normal distribution function, in 107
    /// operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) =
    /// log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
    /// Error: at most 3.60 ulp, proved for every x. Worst found: 1.98 ulp at x =
    /// -0.337458789.
    /// ```
    #[inline(always)]
    pub fn gaussf_logcdf(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 9.536743e-07, 14.75));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.721349 + 1.8257606);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = h * h + (m * -1.3862915 + 1.8378906);
        let low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3547342e-05);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.5625;
        let g = 42.750736 * z - 28.492134;
        let g = g * z + 11.959409;
        let g = g * z - 6.7235026;
        let g = g * z + 4.506147;
        let g = g * z - 2.7444153;
        let g = g * z + 1.1316601;
        let g = g * z + 0.08485642;
        let far = g * z - 0.69975287;
        let z = u - 0.1875;
        let g = 11881.556 * z - 2698.1619;
        let g = g * z - 2971.1453;
        let g = g * z - 255.65302;
        let g = g * z + 313.1371;
        let g = g * z + 141.75119;
        let g = g * z + 1.0039592;
        let g = g * z - 19.636515;
        let g = g * z - 3.4977663;
        let g = g * z + 2.317484;
        let g = g * z - 0.9028031;
        let g = select(a < 2.5, g, far);
        let d = u * g + (a + 0.57555205);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.57555205) - d + min(a, 0.57555205);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 0.0012872879 * r + 0.008366917;
        let e = e * r + 0.04168433;
        let e = e * r + 0.16666535;
        let e = e * r + 0.49999934;
        let e = e * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = (scale * e + scale) / d;
        // -log(1 - q) = q (1 + c), for the tail q of cdf.
        let q = max(v, 65536.0) * 3.5527137e-15;
        let c = 0.33553475 * q + 0.4999957;
        let c = c * q;
        let e = select(a < 2.5, e, (e + 1.0) * c + e);
        let v = scale * e + scale;
        let v = v / d;
        let v = v * -3.5527137e-15;
        // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
        let b = clamp(x, select(negative, 2.6087635e+19, 9.536743e-07));
        let w = b + 1.0;
        let k = f32::from(exponent_of(w) as i16);
        let f = mantissa_of(w) - 1.0;
        let g = 0.084849566 * f - 0.14351712;
        let g = g * f + 0.15025653;
        let g = g * f - 0.16567315;
        let g = g * f + 0.19950758;
        let g = g * f - 0.2500177;
        let g = g * f + 0.33334282;
        let g = g * f - 0.4999999;
        let g = g * (f * f) + f;
        let total = k * 1.4286068e-06 + g;
        let u = b / (b + 4.0);
        let z = u - 0.5;
        let g = 11.590547 * z - 0.13626085;
        let g = g * z - 2.4669917;
        let g = g * z - 2.3768344;
        let g = g * z + 1.8182479;
        let g = g * z - 0.68386996;
        let g = g * z + 0.7411512;
        let g = g * z - 1.184109;
        let g = g * z + 1.4759539;
        let g = g * z - 1.2479929;
        let g = g * z + 0.5893621;
        let g = g * z + 0.11503249;
        let total = u * g + total;
        let total = k * -0.69314575 - 0.6931472 - total;
        let y = b * -0.5 * b + total;
        // Beyond this the true value overflows.
        let y = select(2.6087635e+19 < clamp(x, f32::INFINITY), -f32::INFINITY, y);
        let y = select(negative, y, v);
        keep_nan(y, x)
    }

    /// [`gaussf_logcdf`] of each input. It panics unless the slices have one length.
    pub fn gaussf_logcdf_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let far = &mut Aligned([0.0_f32; BLOCK]).0;
        let d = &mut Aligned([0.0_f32; BLOCK]).0;
        let lost = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let q = &mut Aligned([0.0_f32; BLOCK]).0;
        let c = &mut Aligned([0.0_f32; BLOCK]).0;
        let b = &mut Aligned([0.0_f32; BLOCK]).0;
        let w = &mut Aligned([0.0_f32; BLOCK]).0;
        let k = &mut Aligned([0.0_f32; BLOCK]).0;
        let f = &mut Aligned([0.0_f32; BLOCK]).0;
        let total = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        let c_2 = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 9.536743e-07, 14.75));
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 1.8257606);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = h[i] * h[i] + (m[i] * -1.3862915 + 1.8378906);
                v[i] = m[i] * -2.8572135e-06 - 1.3547342e-05;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.5625;
            }
            for i in 0..len {
                g[i] = 42.750736 * z[i] - 28.492134;
                g[i] = g[i] * z[i] + 11.959409;
                g[i] = g[i] * z[i] - 6.7235026;
                g[i] = g[i] * z[i] + 4.506147;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.7444153;
                g[i] = g[i] * z[i] + 1.1316601;
                g[i] = g[i] * z[i] + 0.08485642;
                far[i] = g[i] * z[i] - 0.69975287;
            }
            for i in 0..len {
                z[i] = u[i] - 0.1875;
                g[i] = 11881.556 * z[i] - 2698.1619;
                g[i] = g[i] * z[i] - 2971.1453;
                g[i] = g[i] * z[i] - 255.65302;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 313.1371;
                g[i] = g[i] * z[i] + 141.75119;
                g[i] = g[i] * z[i] + 1.0039592;
                g[i] = g[i] * z[i] - 19.636515;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 3.4977663;
                g[i] = g[i] * z[i] + 2.317484;
                g[i] = g[i] * z[i] - 0.9028031;
                g[i] = select(a[i] < 2.5, g[i], far[i]);
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.57555205);
                lost[i] = max(a[i], 0.57555205) - d[i] + min(a[i], 0.57555205);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
            }
            for i in 0..len {
                e[i] = 0.0012872879 * r[i] + 0.008366917;
                e[i] = e[i] * r[i] + 0.04168433;
                e[i] = e[i] * r[i] + 0.16666535;
                e[i] = e[i] * r[i] + 0.49999934;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 48);
                v[i] = (scale[i] * e[i] + scale[i]) / d[i];
            }
            for i in 0..len {
                q[i] = max(v[i], 65536.0) * 3.5527137e-15;
                c[i] = 0.33553475 * q[i] + 0.4999957;
                c[i] = c[i] * q[i];
                e[i] = select(a[i] < 2.5, e[i], (e[i] + 1.0) * c[i] + e[i]);
            }
            for i in 0..len {
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
                v[i] = v[i] * -3.5527137e-15;
                b[i] = clamp(x[i], select(negative[i], 2.6087635e+19, 9.536743e-07));
                w[i] = b[i] + 1.0;
            }
            for i in 0..len {
                k[i] = f32::from(exponent_of(w[i]) as i16);
                f[i] = mantissa_of(w[i]) - 1.0;
                g[i] = 0.084849566 * f[i] - 0.14351712;
                g[i] = g[i] * f[i] + 0.15025653;
            }
            for i in 0..len {
                g[i] = g[i] * f[i] - 0.16567315;
                g[i] = g[i] * f[i] + 0.19950758;
                g[i] = g[i] * f[i] - 0.2500177;
                g[i] = g[i] * f[i] + 0.33334282;
            }
            for i in 0..len {
                g[i] = g[i] * f[i] - 0.4999999;
                g[i] = g[i] * (f[i] * f[i]) + f[i];
                total[i] = k[i] * 1.4286068e-06 + g[i];
            }
            for i in 0..len {
                u[i] = b[i] / (b[i] + 4.0);
                z[i] = u[i] - 0.5;
                g[i] = 11.590547 * z[i] - 0.13626085;
                g[i] = g[i] * z[i] - 2.4669917;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.3768344;
                g[i] = g[i] * z[i] + 1.8182479;
                g[i] = g[i] * z[i] - 0.68386996;
                g[i] = g[i] * z[i] + 0.7411512;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1.184109;
                g[i] = g[i] * z[i] + 1.4759539;
                g[i] = g[i] * z[i] - 1.2479929;
                g[i] = g[i] * z[i] + 0.5893621;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.11503249;
                total[i] = u[i] * g[i] + total[i];
                total[i] = k[i] * -0.69314575 - 0.6931472 - total[i];
            }
            for i in 0..len {
                y[i] = b[i] * -0.5 * b[i] + total[i];
                c_2[i] = 2.6087635e+19 < clamp(x[i], f32::INFINITY);
                y[i] = select(c_2[i], -f32::INFINITY, y[i]);
                y[i] = select(negative[i], y[i], v[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// erfcx(x): exp(x^2) erfc(x), in 45 operations.
    /// erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 2).
    /// erfcx(-a) = 2 exp(a^2) - erfcx(a).
    /// Error: at most 3.67 ulp, proved for every x. Worst found: 2.25 ulp at x =
    /// -0.514753401.
    /// ```
    #[inline(always)]
    pub fn gaussf_erfcx(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 10.0, f32::INFINITY));
        let b = min(a, 16777216.0);
        let u = b / (b + 2.0);
        let z = u - 0.5;
        let g = -0.3205317 * z - 0.10740437;
        let g = g * z + 0.3872218;
        let g = g * z + 0.17428404;
        let g = g * z - 0.3224958;
        let g = g * z - 0.18838999;
        let g = g * z + 0.32037184;
        let g = g * z + 0.20044848;
        let g = g * z - 0.7102182;
        let g = u * g + 0.5641896;
        let v = 0.5641896 / (a + g);
        // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
        let b = clamp(x, select(negative, 9.382414, 9.536743e-07));
        let m = whole_part(b * b * 1.442698 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(b, 12);
        let r = h * h + m * -0.69314575;
        let low = (b - h) * (b + h) + m * -1.4286068e-06;
        let r = r + low;
        let e = 0.0011916697 * r + 0.008355466;
        let e = e * r + 0.04170055;
        let e = e * r + 0.1666665;
        let e = e * r + 0.49999875;
        let e = e * (r * r) + r;
        let scale = halve(128.0 - m, 127);
        let e = e * scale + scale;
        let y = e * 4.0 - v;
        // Beyond this the true value overflows.
        let y = select(9.382414 < a, f32::INFINITY, y);
        let y = select(negative, y, v);
        keep_nan(y, x)
    }

    /// [`gaussf_erfcx`] of each input. It panics unless the slices have one length.
    pub fn gaussf_erfcx_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let b = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let low = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 10.0, f32::INFINITY));
                b[i] = min(a[i], 16777216.0);
                u[i] = b[i] / (b[i] + 2.0);
                z[i] = u[i] - 0.5;
            }
            for i in 0..len {
                g[i] = -0.3205317 * z[i] - 0.10740437;
                g[i] = g[i] * z[i] + 0.3872218;
                g[i] = g[i] * z[i] + 0.17428404;
                g[i] = g[i] * z[i] - 0.3224958;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.18838999;
                g[i] = g[i] * z[i] + 0.32037184;
                g[i] = g[i] * z[i] + 0.20044848;
                g[i] = g[i] * z[i] - 0.7102182;
            }
            for i in 0..len {
                g[i] = u[i] * g[i] + 0.5641896;
                v[i] = 0.5641896 / (a[i] + g[i]);
                b[i] = clamp(x[i], select(negative[i], 9.382414, 9.536743e-07));
                m[i] = whole_part(b[i] * b[i] * 1.442698 + 0.5);
            }
            for i in 0..len {
                h[i] = leading_bits(b[i], 12);
                r[i] = h[i] * h[i] + m[i] * -0.69314575;
                low[i] = (b[i] - h[i]) * (b[i] + h[i]) + m[i] * -1.4286068e-06;
            }
            for i in 0..len {
                r[i] = r[i] + low[i];
                e[i] = 0.0011916697 * r[i] + 0.008355466;
                e[i] = e[i] * r[i] + 0.04170055;
                e[i] = e[i] * r[i] + 0.1666665;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.49999875;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(128.0 - m[i], 127);
            }
            for i in 0..len {
                e[i] = e[i] * scale[i] + scale[i];
                y[i] = e[i] * 4.0 - v[i];
                y[i] = select(9.382414 < a[i], f32::INFINITY, y[i]);
            }
            for i in 0..len {
                y[i] = select(negative[i], y[i], v[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// pdf(x): the standard normal density, in 20 operations.
    /// pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
    /// Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
    /// ```
    #[inline(always)]
    pub fn gaussf_pdf(x: f32) -> f32 {
        let a = clamp(x, 14.75);
        // The exponential is 2^-m times that of a small remainder r.
        let m = whole_part(a * a * 0.721349 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = m * -1.3862915 + h * h;
        let r = m * -2.8572135e-06 + r;
        let r = (a - h) * (a + h) + r;
        let e = -0.00010213097 * r + 0.0010448626;
        let e = e * r - 0.008312414;
        let e = e * r + 0.04986688;
        let e = e * r - 0.19947103;
        let e = e * r + 0.3989423;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = e * scale;
        let y = v * 3.5527137e-15;
        keep_nan(y, x)
    }

    /// [`gaussf_pdf`] of each input. It panics unless the slices have one length.
    pub fn gaussf_pdf_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 14.75);
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 0.5);
                h[i] = leading_bits(a[i], 12);
                r[i] = m[i] * -1.3862915 + h[i] * h[i];
            }
            for i in 0..len {
                r[i] = m[i] * -2.8572135e-06 + r[i];
                r[i] = (a[i] - h[i]) * (a[i] + h[i]) + r[i];
                e[i] = -0.00010213097 * r[i] + 0.0010448626;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] - 0.008312414;
                e[i] = e[i] * r[i] + 0.04986688;
                e[i] = e[i] * r[i] - 0.19947103;
                e[i] = e[i] * r[i] + 0.3989423;
            }
            for i in 0..len {
                scale[i] = halve(m[i], 48);
                v[i] = e[i] * scale[i];
                y[i] = v[i] * 3.5527137e-15;
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
    /// gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u
    /// = a/(a + 4).
    /// Error, in ulp of cdf(x) + |x| pdf(x): at most 3.91 ulp, proved for every x. Worst
    /// found: 1.77 ulp at x = -9.41485596.
    /// ```
    #[inline(always)]
    pub fn gaussf_gelu_grad(x: f32) -> f32 {
        let negative = f32::is_sign_negative(x);
        let a = clamp(x, select(negative, 14.75, 6.46875));
        // The exponential is 2^-m times that of a small remainder r.
        let m = whole_part(a * a * 0.721349 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 12);
        let r = m * -1.3862915 + h * h;
        let r = m * -2.8572135e-06 + r;
        let r = (a - h) * (a + h) + r;
        let e = 8.604749e-06 * r - 0.00010432971;
        let e = e * r + 0.0010389601;
        let e = e * r - 0.008311226;
        let e = e * r + 0.04986778;
        let e = e * r - 0.19947115;
        let e = e * r + 0.3989423;
        // The factor 2^48 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 48);
        let v = e * scale;
        // The factor that varies slowly.
        let u = a / (a + 4.0);
        let z = u - 0.375;
        let g = -0.09427284 * z + 0.02467955;
        let g = g * z + 0.2655414;
        let g = g * z - 0.23772582;
        let g = g * z - 0.5748226;
        let g = g * z + 1.8824853;
        let g = g * z - 2.870499;
        let g = g * z + 2.9922674;
        let g = g * z - 2.3660355;
        let g = u * g + 1.2533141;
        let v = v * (g - a);
        // The values at a and -a sum to 1.
        let y = select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0);
        keep_nan(y, x)
    }

    /// [`gaussf_gelu_grad`] of each input. It panics unless the slices have one length.
    pub fn gaussf_gelu_grad_array(input: &[f32], output: &mut [f32]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f32; BLOCK]).0;
        let m = &mut Aligned([0.0_f32; BLOCK]).0;
        let h = &mut Aligned([0.0_f32; BLOCK]).0;
        let r = &mut Aligned([0.0_f32; BLOCK]).0;
        let e = &mut Aligned([0.0_f32; BLOCK]).0;
        let scale = &mut Aligned([0.0_f32; BLOCK]).0;
        let v = &mut Aligned([0.0_f32; BLOCK]).0;
        let u = &mut Aligned([0.0_f32; BLOCK]).0;
        let z = &mut Aligned([0.0_f32; BLOCK]).0;
        let g = &mut Aligned([0.0_f32; BLOCK]).0;
        let y = &mut Aligned([0.0_f32; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f32::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 14.75, 6.46875));
                m[i] = whole_part(a[i] * a[i] * 0.721349 + 0.5);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 12);
                r[i] = m[i] * -1.3862915 + h[i] * h[i];
                r[i] = m[i] * -2.8572135e-06 + r[i];
                r[i] = (a[i] - h[i]) * (a[i] + h[i]) + r[i];
            }
            for i in 0..len {
                e[i] = 8.604749e-06 * r[i] - 0.00010432971;
                e[i] = e[i] * r[i] + 0.0010389601;
                e[i] = e[i] * r[i] - 0.008311226;
                e[i] = e[i] * r[i] + 0.04986778;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] - 0.19947115;
                e[i] = e[i] * r[i] + 0.3989423;
                scale[i] = halve(m[i], 48);
                v[i] = e[i] * scale[i];
                u[i] = a[i] / (a[i] + 4.0);
            }
            for i in 0..len {
                z[i] = u[i] - 0.375;
                g[i] = -0.09427284 * z[i] + 0.02467955;
                g[i] = g[i] * z[i] + 0.2655414;
                g[i] = g[i] * z[i] - 0.23772582;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.5748226;
                g[i] = g[i] * z[i] + 1.8824853;
                g[i] = g[i] * z[i] - 2.870499;
                g[i] = g[i] * z[i] + 2.9922674;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.3660355;
                g[i] = u[i] * g[i] + 1.2533141;
                v[i] = v[i] * (g[i] - a[i]);
                y[i] = select(negative[i], v[i] * 3.5527137e-15, v[i] * -3.5527137e-15 + 1.0);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// The lesser of |x| and the limit; the limit for a NaN.
    #[inline]
    fn clamp(x: f32, limit: f32) -> f32 { min(limit, f32::from_bits(x.to_bits() & !SIGN)) }

    /// x if that is a NaN, and otherwise y.
    #[inline]
    fn keep_nan(y: f32, x: f32) -> f32 { select(x.is_nan(), x, y) }

    // These three have no branch, so that loops over them vectorise.
    #[inline]
    fn select(condition: bool, a: f32, b: f32) -> f32 { if condition { a } else { b } }
    #[inline]
    fn min(a: f32, b: f32) -> f32 { select(b < a, b, a) }
    #[inline]
    fn max(a: f32, b: f32) -> f32 { select(b > a, b, a) }

    /// a >= 0 with the sign of x.
    #[inline]
    fn with_sign(a: f32, x: f32) -> f32 { f32::from_bits(a.to_bits() | (x.to_bits() & SIGN)) }

    /// 2^23. Adding it rounds to a whole number, which then stands in the low bits.
    const INTEGERS: f32 = 8388608.0;

    /// The whole part of a, for 0 <= a < 2^22.
    #[inline]
    fn whole_part(a: f32) -> f32 {
        let nearest = (a + INTEGERS) - INTEGERS;
        nearest - select(nearest > a, 1.0, 0.0)
    }

    /// 2^(n - a) for a whole a, where that is a normal number.
    #[inline]
    fn halve(a: f32, n: i16) -> f32 {
        f32::from_bits((INTEGERS + f32::from(n + 127) - a).to_bits() << 23)
    }

    /// a with only the first n bits of its significand.
    #[inline]
    fn leading_bits(a: f32, n: u32) -> f32 { f32::from_bits(a.to_bits() & (!0 << (23 + 1 - n))) }

    /// The e in a = m 2^e with 181/256 <= m < 181/128, for a normal a > 0.
    #[inline]
    fn exponent_of(a: f32) -> i32 {
        (a.to_bits().wrapping_sub(f32::to_bits(0.70703125)) as i32) >> 23
    }

    /// That m.
    #[inline]
    fn mantissa_of(a: f32) -> f32 {
        f32::from_bits(a.to_bits().wrapping_sub((exponent_of(a) << 23) as u32))
    }
}
