// The normal distribution and the error function in f64, for `mod` or `include!`.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --function all --lang rust --type double
//
// This is safe Rust without dependencies. The bounds assume IEEE arithmetic that rounds to nearest.

// It works under `no_std`.
#[allow(unused_imports)]
pub use self::gauss_constants::*;

#[allow(dead_code, nonstandard_style, clippy::excessive_precision, clippy::approx_constant)]
#[rustfmt::skip]
mod gauss_constants {
    #[doc = "the greatest error, in ulp"] pub const GAUSS_MAX_ULP: f64 = 3.99;
    #[doc = "the greatest error over max(1, |value|); in gelu, over |x|"] pub const GAUSS_MAX_ERROR: f64 = 6.783e-16;
}

#[allow(unused_imports)]
pub use self::gauss_code::*;

// The bounds are proved for exactly these numbers and operations.
#[allow(dead_code, nonstandard_style, clippy::excessive_precision, clippy::approx_constant)]
#[allow(clippy::assign_op_pattern, clippy::neg_multiply)]
#[allow(clippy::let_and_return, clippy::needless_range_loop)]
#[rustfmt::skip]
mod gauss_code {
    const SIGN: u64 = 1 << (64 - 1);
    const BLOCK: usize = 128;

    /// A block that starts on a cache line, so that no vector of it straddles two.
    #[repr(align(64))]
    struct Aligned<T>([T; BLOCK]);

    /// ```text
    /// p(x): erf(x/sqrt 2), in 32 operations.
    /// p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to
    /// where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
    /// Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x =
    /// -0.02370766258661508.
    /// ```
    #[inline(always)]
    pub fn gauss_p(x: f64) -> f64 {
        let a = clamp(x, 8.4375);
        let r = 3.686716354652624e-20 * a - 2.9078705928053054e-18;
        let r = r * a + 1.0700360312331001e-16;
        let r = r * a - 2.4383384251595128e-15;
        let r = r * a + 3.850148035810463e-14;
        let r = r * a - 4.4638412771783026e-13;
        let r = r * a + 3.923884612297272e-12;
        let r = r * a - 2.653274498731739e-11;
        let r = r * a + 1.3709565606738425e-10;
        let r = r * a - 5.13447047848219e-10;
        let r = r * a + 1.109900058242367e-09;
        let r = r * a + 8.205741848636061e-10;
        let r = r * a - 1.601173034267202e-08;
        let r = r * a + 5.4435950227974453e-08;
        let r = r * a - 9.956457938645134e-08;
        let r = r * a - 6.292677785988517e-08;
        let r = r * a + 5.200834148155178e-06;
        let r = r * a - 3.0420534171537332e-05;
        let r = r * a - 7.6635917931062e-05;
        let r = r * a + 0.0009731206367473368;
        let r = r * a + 0.0008640936001587564;
        let r = r * a - 0.018626447004215008;
        let r = r * a - 0.0218668972493121;
        let r = r * a + 0.23873241463785302;
        let r = r * a - 0.20211543919713468;
        let e = a * r + a;
        let e = e * -0.125 * e + e;
        let e = e * -0.25 * e + e;
        keep_nan(with_sign(e, x), x)
    }

    /// [`gauss_p`] of each input. It panics unless the slices have one length.
    pub fn gauss_p_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 8.4375);
                r[i] = 3.686716354652624e-20 * a[i] - 2.9078705928053054e-18;
                r[i] = r[i] * a[i] + 1.0700360312331001e-16;
                r[i] = r[i] * a[i] - 2.4383384251595128e-15;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 3.850148035810463e-14;
                r[i] = r[i] * a[i] - 4.4638412771783026e-13;
                r[i] = r[i] * a[i] + 3.923884612297272e-12;
                r[i] = r[i] * a[i] - 2.653274498731739e-11;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 1.3709565606738425e-10;
                r[i] = r[i] * a[i] - 5.13447047848219e-10;
                r[i] = r[i] * a[i] + 1.109900058242367e-09;
                r[i] = r[i] * a[i] + 8.205741848636061e-10;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 1.601173034267202e-08;
                r[i] = r[i] * a[i] + 5.4435950227974453e-08;
                r[i] = r[i] * a[i] - 9.956457938645134e-08;
                r[i] = r[i] * a[i] - 6.292677785988517e-08;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 5.200834148155178e-06;
                r[i] = r[i] * a[i] - 3.0420534171537332e-05;
                r[i] = r[i] * a[i] - 7.6635917931062e-05;
                r[i] = r[i] * a[i] + 0.0009731206367473368;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 0.0008640936001587564;
                r[i] = r[i] * a[i] - 0.018626447004215008;
                r[i] = r[i] * a[i] - 0.0218668972493121;
                r[i] = r[i] * a[i] + 0.23873241463785302;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 0.20211543919713468;
                e[i] = a[i] * r[i] + a[i];
                e[i] = e[i] * -0.125 * e[i] + e[i];
            }
            for i in 0..len {
                e[i] = e[i] * -0.25 * e[i] + e[i];
                out[i] = keep_nan(with_sign(e[i], x[i]), x[i]);
            }
        }
    }

    /// ```text
    /// erf(x): the error function, in 32 operations.
    /// erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up
    /// to where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
    /// Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x =
    /// -0.055083617900470262.
    /// ```
    #[inline(always)]
    pub fn gauss_erf(x: f64) -> f64 {
        let a = clamp(x, 5.875);
        let r = 1.9763492800370053e-16 * a - 1.1050309496001287e-14;
        let r = r * a + 2.884294201455725e-13;
        let r = r * a - 4.6639329044913455e-12;
        let r = r * a + 5.226771480135565e-11;
        let r = r * a - 4.3007356535105685e-10;
        let r = r * a + 2.682170736558102e-09;
        let r = r * a - 1.2857153001277579e-08;
        let r = r * a + 4.700615236935572e-08;
        let r = r * a - 1.2388088863363077e-07;
        let r = r * a + 1.8348741926467198e-07;
        let r = r * a + 1.3724815019212423e-07;
        let r = r * a - 1.4969179474387351e-06;
        let r = r * a + 3.5402209146989676e-06;
        let r = r * a - 4.558390649557736e-06;
        let r = r * a - 1.9752095999217886e-06;
        let r = r * a + 0.00011765980759212294;
        let r = r * a - 0.00048671936970726923;
        let r = r * a - 0.0008670392861772425;
        let r = r * a + 0.007784965716620255;
        let r = r * a + 0.0048880514636706635;
        let r = r * a - 0.07450578800887488;
        let r = r * a - 0.06184892531436475;
        let r = r * a + 0.477464829275713;
        let r = r * a + 0.1283791670955125;
        let e = a * r + a;
        let e = e * -0.125 * e + e;
        let e = e * -0.25 * e + e;
        keep_nan(with_sign(e, x), x)
    }

    /// [`gauss_erf`] of each input. It panics unless the slices have one length.
    pub fn gauss_erf_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 5.875);
                r[i] = 1.9763492800370053e-16 * a[i] - 1.1050309496001287e-14;
                r[i] = r[i] * a[i] + 2.884294201455725e-13;
                r[i] = r[i] * a[i] - 4.6639329044913455e-12;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 5.226771480135565e-11;
                r[i] = r[i] * a[i] - 4.3007356535105685e-10;
                r[i] = r[i] * a[i] + 2.682170736558102e-09;
                r[i] = r[i] * a[i] - 1.2857153001277579e-08;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 4.700615236935572e-08;
                r[i] = r[i] * a[i] - 1.2388088863363077e-07;
                r[i] = r[i] * a[i] + 1.8348741926467198e-07;
                r[i] = r[i] * a[i] + 1.3724815019212423e-07;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] - 1.4969179474387351e-06;
                r[i] = r[i] * a[i] + 3.5402209146989676e-06;
                r[i] = r[i] * a[i] - 4.558390649557736e-06;
                r[i] = r[i] * a[i] - 1.9752095999217886e-06;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 0.00011765980759212294;
                r[i] = r[i] * a[i] - 0.00048671936970726923;
                r[i] = r[i] * a[i] - 0.0008670392861772425;
                r[i] = r[i] * a[i] + 0.007784965716620255;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 0.0048880514636706635;
                r[i] = r[i] * a[i] - 0.07450578800887488;
                r[i] = r[i] * a[i] - 0.06184892531436475;
                r[i] = r[i] * a[i] + 0.477464829275713;
            }
            for i in 0..len {
                r[i] = r[i] * a[i] + 0.1283791670955125;
                e[i] = a[i] * r[i] + a[i];
                e[i] = e[i] * -0.125 * e[i] + e[i];
            }
            for i in 0..len {
                e[i] = e[i] * -0.25 * e[i] + e[i];
                out[i] = keep_nan(with_sign(e[i], x[i]), x[i]);
            }
        }
    }

    /// ```text
    /// cdf(x): the standard normal distribution function, in 67 operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4).
    /// Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x =
    /// -1.2649748628344439.
    /// ```
    #[inline(always)]
    pub fn gauss_cdf(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 38.75, 9.0625));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        let low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.4375;
        let g = 1.0956683651878678 * z - 0.7089351565136129;
        let g = g * z - 2.0624489477245262;
        let g = g * z + 1.621504997498139;
        let g = g * z + 2.108552033779394;
        let g = g * z - 2.1683894679361506;
        let g = g * z - 1.6071909360804586;
        let g = g * z + 2.31119060301603;
        let g = g * z + 0.9947662977128859;
        let g = g * z - 2.1836909845763612;
        let g = g * z - 0.4427352652532015;
        let g = g * z + 1.8957055468027475;
        let g = g * z - 0.0059025714086554035;
        let g = g * z - 1.5228698656687873;
        let g = g * z + 0.3422953112076166;
        let g = g * z + 1.1175542390880602;
        let g = g * z - 0.5694380811514391;
        let g = g * z - 0.711747365868146;
        let g = g * z + 0.6998667287368506;
        let g = g * z + 0.31344500241597195;
        let g = g * z - 0.7568656918310003;
        let g = g * z + 0.12603323831770927;
        let g = g * z + 0.7883389837799742;
        let g = g * z - 1.1941389607423012;
        let d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978845608028654) - d + min(a, 0.7978845608028654);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 2.3794236047690993e-08 * r + 2.762697874455545e-07;
        let e = e * r + 2.7561320737704886e-06;
        let e = e * r + 2.4801502717109777e-05;
        let e = e * r + 0.00019841265440884715;
        let e = e * r + 0.0013888888933828794;
        let e = e * r + 0.008333333335296898;
        let e = e * r + 0.041666666666569846;
        let e = e * r + 0.1666666666666377;
        let e = e * r + 0.5000000000000006;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 1.
        let y = select(negative, v * 1.262177448353619e-29, v * -1.262177448353619e-29 + 1.0);
        keep_nan(y, x)
    }

    /// [`gauss_cdf`] of each input. It panics unless the slices have one length.
    pub fn gauss_cdf_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let d = &mut Aligned([0.0_f64; BLOCK]).0;
        let lost = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 38.75, 9.0625));
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 1.8257480647363176);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -1.3862943611197807 + 1.837877066409419);
                v[i] = m[i] * -1.0995846037416742e-13 - 7.369927687004394e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = 1.0956683651878678 * z[i] - 0.7089351565136129;
                g[i] = g[i] * z[i] - 2.0624489477245262;
                g[i] = g[i] * z[i] + 1.621504997498139;
                g[i] = g[i] * z[i] + 2.108552033779394;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.1683894679361506;
                g[i] = g[i] * z[i] - 1.6071909360804586;
                g[i] = g[i] * z[i] + 2.31119060301603;
                g[i] = g[i] * z[i] + 0.9947662977128859;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.1836909845763612;
                g[i] = g[i] * z[i] - 0.4427352652532015;
                g[i] = g[i] * z[i] + 1.8957055468027475;
                g[i] = g[i] * z[i] - 0.0059025714086554035;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1.5228698656687873;
                g[i] = g[i] * z[i] + 0.3422953112076166;
                g[i] = g[i] * z[i] + 1.1175542390880602;
                g[i] = g[i] * z[i] - 0.5694380811514391;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.711747365868146;
                g[i] = g[i] * z[i] + 0.6998667287368506;
                g[i] = g[i] * z[i] + 0.31344500241597195;
                g[i] = g[i] * z[i] - 0.7568656918310003;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.12603323831770927;
                g[i] = g[i] * z[i] + 0.7883389837799742;
                g[i] = g[i] * z[i] - 1.1941389607423012;
                d[i] = u[i] * g[i] + (a[i] + 0.7978845608028654);
            }
            for i in 0..len {
                lost[i] = max(a[i], 0.7978845608028654) - d[i] + min(a[i], 0.7978845608028654);
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
            }
            for i in 0..len {
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
                e[i] = 2.3794236047690993e-08 * r[i] + 2.762697874455545e-07;
                e[i] = e[i] * r[i] + 2.7561320737704886e-06;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.4801502717109777e-05;
                e[i] = e[i] * r[i] + 0.00019841265440884715;
                e[i] = e[i] * r[i] + 0.0013888888933828794;
                e[i] = e[i] * r[i] + 0.008333333335296898;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.041666666666569846;
                e[i] = e[i] * r[i] + 0.1666666666666377;
                e[i] = e[i] * r[i] + 0.5000000000000006;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
            }
            for i in 0..len {
                scale[i] = halve(m[i], 96);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
                v_2[i] = v[i] * -1.262177448353619e-29 + 1.0;
                y[i] = select(negative[i], v[i] * 1.262177448353619e-29, v_2[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// q(x): the upper tail of the standard normal distribution, in 68 operations.
    /// It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    /// polynomial in u = a/(a + 4).
    /// Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x =
    /// 12.072464459990549.
    /// ```
    #[inline(always)]
    pub fn gauss_q(x: f64) -> f64 {
        let minus_x = -x;
        let negative = f64::is_sign_negative(minus_x);
        let a = clamp(minus_x, select(negative, 38.75, 9.0625));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        let low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.4375;
        let g = 1.0956683651878678 * z - 0.7089351565136129;
        let g = g * z - 2.0624489477245262;
        let g = g * z + 1.621504997498139;
        let g = g * z + 2.108552033779394;
        let g = g * z - 2.1683894679361506;
        let g = g * z - 1.6071909360804586;
        let g = g * z + 2.31119060301603;
        let g = g * z + 0.9947662977128859;
        let g = g * z - 2.1836909845763612;
        let g = g * z - 0.4427352652532015;
        let g = g * z + 1.8957055468027475;
        let g = g * z - 0.0059025714086554035;
        let g = g * z - 1.5228698656687873;
        let g = g * z + 0.3422953112076166;
        let g = g * z + 1.1175542390880602;
        let g = g * z - 0.5694380811514391;
        let g = g * z - 0.711747365868146;
        let g = g * z + 0.6998667287368506;
        let g = g * z + 0.31344500241597195;
        let g = g * z - 0.7568656918310003;
        let g = g * z + 0.12603323831770927;
        let g = g * z + 0.7883389837799742;
        let g = g * z - 1.1941389607423012;
        let d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978845608028654) - d + min(a, 0.7978845608028654);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 2.3794236047690993e-08 * r + 2.762697874455545e-07;
        let e = e * r + 2.7561320737704886e-06;
        let e = e * r + 2.4801502717109777e-05;
        let e = e * r + 0.00019841265440884715;
        let e = e * r + 0.0013888888933828794;
        let e = e * r + 0.008333333335296898;
        let e = e * r + 0.041666666666569846;
        let e = e * r + 0.1666666666666377;
        let e = e * r + 0.5000000000000006;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 1.
        let y = select(negative, v * 1.262177448353619e-29, v * -1.262177448353619e-29 + 1.0);
        keep_nan(y, minus_x)
    }

    /// [`gauss_q`] of each input. It panics unless the slices have one length.
    pub fn gauss_q_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let minus_x = &mut Aligned([0.0_f64; BLOCK]).0;
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let d = &mut Aligned([0.0_f64; BLOCK]).0;
        let lost = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                minus_x[i] = -x[i];
                negative[i] = f64::is_sign_negative(minus_x[i]);
                a[i] = clamp(minus_x[i], select(negative[i], 38.75, 9.0625));
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 1.8257480647363176);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -1.3862943611197807 + 1.837877066409419);
                v[i] = m[i] * -1.0995846037416742e-13 - 7.369927687004394e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = 1.0956683651878678 * z[i] - 0.7089351565136129;
                g[i] = g[i] * z[i] - 2.0624489477245262;
                g[i] = g[i] * z[i] + 1.621504997498139;
                g[i] = g[i] * z[i] + 2.108552033779394;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.1683894679361506;
                g[i] = g[i] * z[i] - 1.6071909360804586;
                g[i] = g[i] * z[i] + 2.31119060301603;
                g[i] = g[i] * z[i] + 0.9947662977128859;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.1836909845763612;
                g[i] = g[i] * z[i] - 0.4427352652532015;
                g[i] = g[i] * z[i] + 1.8957055468027475;
                g[i] = g[i] * z[i] - 0.0059025714086554035;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1.5228698656687873;
                g[i] = g[i] * z[i] + 0.3422953112076166;
                g[i] = g[i] * z[i] + 1.1175542390880602;
                g[i] = g[i] * z[i] - 0.5694380811514391;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.711747365868146;
                g[i] = g[i] * z[i] + 0.6998667287368506;
                g[i] = g[i] * z[i] + 0.31344500241597195;
                g[i] = g[i] * z[i] - 0.7568656918310003;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.12603323831770927;
                g[i] = g[i] * z[i] + 0.7883389837799742;
                g[i] = g[i] * z[i] - 1.1941389607423012;
                d[i] = u[i] * g[i] + (a[i] + 0.7978845608028654);
            }
            for i in 0..len {
                lost[i] = max(a[i], 0.7978845608028654) - d[i] + min(a[i], 0.7978845608028654);
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
            }
            for i in 0..len {
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
                e[i] = 2.3794236047690993e-08 * r[i] + 2.762697874455545e-07;
                e[i] = e[i] * r[i] + 2.7561320737704886e-06;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.4801502717109777e-05;
                e[i] = e[i] * r[i] + 0.00019841265440884715;
                e[i] = e[i] * r[i] + 0.0013888888933828794;
                e[i] = e[i] * r[i] + 0.008333333335296898;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.041666666666569846;
                e[i] = e[i] * r[i] + 0.1666666666666377;
                e[i] = e[i] * r[i] + 0.5000000000000006;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
            }
            for i in 0..len {
                scale[i] = halve(m[i], 96);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
                v_2[i] = v[i] * -1.262177448353619e-29 + 1.0;
                y[i] = select(negative[i], v[i] * 1.262177448353619e-29, v_2[i]);
                out[i] = keep_nan(y[i], minus_x[i]);
            }
        }
    }

    /// ```text
    /// erfc(x): 1 - erf(x), in 68 operations.
    /// erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
    /// + 4).
    /// Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x =
    /// 4.3293458260578923.
    /// ```
    #[inline(always)]
    pub fn gauss_erfc(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 6.40625, 27.375));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 1.4426950408890777 + 1.3257480647361537);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -0.6931471805598903 + 0.5723649429246507);
        let low = (a - h) * (a + h) + (m * -5.497923018708371e-14 + 4.94236482686242e-14);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.4375;
        let g = -19.38545036115074 * z + 7.168042138191226;
        let g = g * z + 30.493494168380906;
        let g = g * z - 19.911007214194814;
        let g = g * z - 16.930108907517074;
        let g = g * z + 22.638330118957143;
        let g = g * z - 2.9141404321121795;
        let g = g * z - 11.99865507747509;
        let g = g * z + 10.932184560761431;
        let g = g * z - 0.6515797710855535;
        let g = g * z - 6.90799781402152;
        let g = g * z + 5.915590677112861;
        let g = g * z + 0.012973512796501866;
        let g = g * z - 3.9794821586771145;
        let g = g * z + 3.137102634025382;
        let g = g * z + 0.1314951192975759;
        let g = g * z - 2.173747581608822;
        let g = g * z + 1.70299543459016;
        let g = g * z + 0.003439681601039576;
        let g = g * z - 1.151364875786665;
        let g = g * z + 1.0559174407740817;
        let g = g * z - 0.19454513157940798;
        let g = g * z - 0.6403663856262722;
        let g = g * z + 1.0156130114749131;
        let g = g * z - 0.9529441800906367;
        let d = u * g + (a + 0.5641895835477563);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.5641895835477563) - d + min(a, 0.5641895835477563);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = -(r + (low + lost));
        let e = 2.0260317747162772e-08 * r + 2.760497325257558e-07;
        let e = e * r + 2.75722627422893e-06;
        let e = e * r + 2.4801565614655924e-05;
        let e = e * r + 0.0001984125352645235;
        let e = e * r + 0.001388888887254795;
        let e = e * r + 0.00833333334058248;
        let e = e * r + 0.04166666666680011;
        let e = e * r + 0.16666666666656013;
        let e = e * r + 0.499999999999998;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = scale * e + scale;
        let v = v / d;
        // The values at a and -a sum to 2.
        let y = select(negative, v * -1.262177448353619e-29 + 2.0, v * 1.262177448353619e-29);
        keep_nan(y, x)
    }

    /// [`gauss_erfc`] of each input. It panics unless the slices have one length.
    pub fn gauss_erfc_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let d = &mut Aligned([0.0_f64; BLOCK]).0;
        let lost = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 6.40625, 27.375));
                m[i] = whole_part(a[i] * a[i] * 1.4426950408890777 + 1.3257480647361537);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -0.6931471805598903 + 0.5723649429246507);
                v[i] = m[i] * -5.497923018708371e-14 + 4.94236482686242e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = -19.38545036115074 * z[i] + 7.168042138191226;
                g[i] = g[i] * z[i] + 30.493494168380906;
                g[i] = g[i] * z[i] - 19.911007214194814;
                g[i] = g[i] * z[i] - 16.930108907517074;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 22.638330118957143;
                g[i] = g[i] * z[i] - 2.9141404321121795;
                g[i] = g[i] * z[i] - 11.99865507747509;
                g[i] = g[i] * z[i] + 10.932184560761431;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.6515797710855535;
                g[i] = g[i] * z[i] - 6.90799781402152;
                g[i] = g[i] * z[i] + 5.915590677112861;
                g[i] = g[i] * z[i] + 0.012973512796501866;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 3.9794821586771145;
                g[i] = g[i] * z[i] + 3.137102634025382;
                g[i] = g[i] * z[i] + 0.1314951192975759;
                g[i] = g[i] * z[i] - 2.173747581608822;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 1.70299543459016;
                g[i] = g[i] * z[i] + 0.003439681601039576;
                g[i] = g[i] * z[i] - 1.151364875786665;
                g[i] = g[i] * z[i] + 1.0559174407740817;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.19454513157940798;
                g[i] = g[i] * z[i] - 0.6403663856262722;
                g[i] = g[i] * z[i] + 1.0156130114749131;
                g[i] = g[i] * z[i] - 0.9529441800906367;
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.5641895835477563);
                lost[i] = max(a[i], 0.5641895835477563) - d[i] + min(a[i], 0.5641895835477563);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = -(r[i] + (low[i] + lost[i]));
                e[i] = 2.0260317747162772e-08 * r[i] + 2.760497325257558e-07;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.75722627422893e-06;
                e[i] = e[i] * r[i] + 2.4801565614655924e-05;
                e[i] = e[i] * r[i] + 0.0001984125352645235;
                e[i] = e[i] * r[i] + 0.001388888887254795;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.00833333334058248;
                e[i] = e[i] * r[i] + 0.04166666666680011;
                e[i] = e[i] * r[i] + 0.16666666666656013;
                e[i] = e[i] * r[i] + 0.499999999999998;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 96);
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
            }
            for i in 0..len {
                v_2[i] = v[i] * -1.262177448353619e-29 + 2.0;
                y[i] = select(negative[i], v_2[i], v[i] * 1.262177448353619e-29);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 67
    /// operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4).
    /// Error: at most 3.98 ulp, proved for every x. Worst found: 1.23 ulp at x =
    /// -0.35723021305972352.
    /// ```
    #[inline(always)]
    pub fn gauss_gelu(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 38.75, 9.0625));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        let low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.4375;
        let g = 1.0958148560219434 * z - 0.7089968937814266;
        let g = g * z - 2.062599470285025;
        let g = g * z + 1.6215654935997443;
        let g = g * z + 2.108619468314096;
        let g = g * z - 2.1684149479979493;
        let g = g * z - 1.6072082197553965;
        let g = g * z + 2.3111966299408726;
        let g = g * z + 0.9947690912208017;
        let g = g * z - 2.183691861873296;
        let g = g * z - 0.4427355607866528;
        let g = g * z + 1.8957056277057696;
        let g = g * z - 0.005902550900969196;
        let g = g * z - 1.5228698703494807;
        let g = g * z + 0.34229531030263943;
        let g = g * z + 1.1175542392496964;
        let g = g * z - 0.569438081127945;
        let g = g * z - 0.7117473658711068;
        let g = g * z + 0.6998667287365478;
        let g = g * z + 0.3134450024159927;
        let g = g * z - 0.7568656918309989;
        let g = g * z + 0.1260332383177093;
        let g = g * z + 0.7883389837799742;
        let g = g * z - 1.1941389607423012;
        let d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.7978845608028654) - d + min(a, 0.7978845608028654);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        let e = e * r + 2.755971026144956e-06;
        let e = e * r + 2.4801494387551946e-05;
        let e = e * r + 0.00019841267206854193;
        let e = e * r + 0.0013888888941855151;
        let e = e * r + 0.008333333334507411;
        let e = e * r + 0.04166666666653993;
        let e = e * r + 0.1666666666666494;
        let e = e * r + 0.5000000000000009;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = a / d * scale;
        let v = v * e + v;
        // gelu(x) = max(x, 0) - a cdf(-a)
        let y = v * -1.262177448353619e-29 + select(negative, -0.0, x);
        keep_nan(y, x)
    }

    /// [`gauss_gelu`] of each input. It panics unless the slices have one length.
    pub fn gauss_gelu_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let d = &mut Aligned([0.0_f64; BLOCK]).0;
        let lost = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 38.75, 9.0625));
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 1.8257480647363176);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -1.3862943611197807 + 1.837877066409419);
                v[i] = m[i] * -1.0995846037416742e-13 - 7.369927687004394e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = 1.0958148560219434 * z[i] - 0.7089968937814266;
                g[i] = g[i] * z[i] - 2.062599470285025;
                g[i] = g[i] * z[i] + 1.6215654935997443;
                g[i] = g[i] * z[i] + 2.108619468314096;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.1684149479979493;
                g[i] = g[i] * z[i] - 1.6072082197553965;
                g[i] = g[i] * z[i] + 2.3111966299408726;
                g[i] = g[i] * z[i] + 0.9947690912208017;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.183691861873296;
                g[i] = g[i] * z[i] - 0.4427355607866528;
                g[i] = g[i] * z[i] + 1.8957056277057696;
                g[i] = g[i] * z[i] - 0.005902550900969196;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1.5228698703494807;
                g[i] = g[i] * z[i] + 0.34229531030263943;
                g[i] = g[i] * z[i] + 1.1175542392496964;
                g[i] = g[i] * z[i] - 0.569438081127945;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.7117473658711068;
                g[i] = g[i] * z[i] + 0.6998667287365478;
                g[i] = g[i] * z[i] + 0.3134450024159927;
                g[i] = g[i] * z[i] - 0.7568656918309989;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.1260332383177093;
                g[i] = g[i] * z[i] + 0.7883389837799742;
                g[i] = g[i] * z[i] - 1.1941389607423012;
                d[i] = u[i] * g[i] + (a[i] + 0.7978845608028654);
            }
            for i in 0..len {
                lost[i] = max(a[i], 0.7978845608028654) - d[i] + min(a[i], 0.7978845608028654);
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
            }
            for i in 0..len {
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
                e[i] = 2.4311037241962744e-08 * r[i] + 2.7629927028855035e-07;
                e[i] = e[i] * r[i] + 2.755971026144956e-06;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.4801494387551946e-05;
                e[i] = e[i] * r[i] + 0.00019841267206854193;
                e[i] = e[i] * r[i] + 0.0013888888941855151;
                e[i] = e[i] * r[i] + 0.008333333334507411;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.04166666666653993;
                e[i] = e[i] * r[i] + 0.1666666666666494;
                e[i] = e[i] * r[i] + 0.5000000000000009;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
            }
            for i in 0..len {
                scale[i] = halve(m[i], 96);
                v[i] = a[i] / d[i] * scale[i];
                v[i] = v[i] * e[i] + v[i];
                y[i] = v[i] * -1.262177448353619e-29 + select(negative[i], -0.0, x[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// quantile(x): the inverse of the standard normal distribution function, in 111
    /// operations.
    /// With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
    /// Error: at most 3.37 ulp, proved for every x. Worst found: 1.19 ulp at x =
    /// 0.24872629621967704.
    /// ```
    #[inline(always)]
    pub fn gauss_quantile(x: f64) -> f64 {
        // a = |2x - 1|, and b = 1 - a without cancellation.
        let p = with_sign(clamp(x, 4.0), x);
        let p = p + p;
        let b = min(p, 2.0 - p);
        let a = 1.0 - b;
        let is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        let v = select(is_far, v, -b * b + (b + b));
        let k = f64::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let s = f / (f + 2.0);
        let z = s * s;
        let g = 0.16897354849451793 * z + 0.18116533061246273;
        let g = g * z + 0.22223618029160414;
        let g = g * z + 0.28571413162310766;
        let g = g * z + 0.400000000812555;
        let g = g * z + 0.6666666666651342;
        let g = g * z - f;
        let g = s * g + f;
        let g = k * 5.497923018708371e-14 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.2382693433174623 + 1.25;
        let w = g * -0.34375 + (lead - 2.375);
        let r = 2.1869602547274655e-10 * w + 2.3067741650641998e-10;
        let r = r * w - 2.6394536278561235e-09;
        let r = r * w + 1.6026120277896232e-10;
        let r = r * w + 1.6015318428354365e-08;
        let r = r * w - 2.6072985309454176e-08;
        let r = r * w - 3.533211217503112e-08;
        let r = r * w + 2.2721334053401753e-07;
        let r = r * w - 3.177357348352457e-07;
        let r = r * w - 6.718037447183773e-07;
        let r = r * w + 3.600941370645529e-06;
        let r = r * w - 4.22868235149488e-06;
        let r = r * w - 1.2998989287235356e-05;
        let r = r * w + 5.8130380089000435e-05;
        let r = r * w - 5.556317619556125e-05;
        let r = r * w - 0.00024327959985299697;
        let r = r * w + 0.0009632272685016861;
        let r = r * w - 0.0008111483324760026;
        let r = r * w - 0.004391479861732342;
        let r = r * w + 0.01783420966276422;
        let r = r * w - 0.022055309327551537;
        let r = r * w - 0.07585389340147353;
        let r = r * w - 0.01949482995166846;
        let r = r * w + 0.013604587072365141;
        let r = g * -0.34375 + r;
        let y = a * lead + a * r;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.5 + (k * -0.34657359027994517 + 21.5);
        let h = v * 0.00792317577291642 + 0.2548685933212222;
        let h = v / h * 0.01491422768330516 + h;
        let h = v / h * 0.06248326373891287 + h;
        let h = v / h * 0.24999999775873039 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 3.0) - 0.09375;
        let r = -2.087617733052858e+30 * z + 4.376175905150031e+28;
        let r = r * z + 6.441645634392657e+28;
        let r = r * z - 1.0799142872853618e+27;
        let r = r * z - 9.217824526821142e+26;
        let r = r * z + 1.3432958376864355e+25;
        let r = r * z + 7.924429394303576e+24;
        let r = r * z - 1.016198611364878e+23;
        let r = r * z - 4.577094037967949e+22;
        let r = r * z + 5.467118618579596e+20;
        let r = r * z + 1.842744246031229e+20;
        let r = r * z - 1.9425644046146516e+18;
        let r = r * z - 5.498398975476108e+17;
        let r = r * z + 6531955053802015.0;
        let r = r * z + 1050354533697942.1;
        let r = r * z - 702391947942.1663;
        let r = r * z - 2905477374636.268;
        let r = r * z + 137854863538.34158;
        let r = r * z - 11320543527.402937;
        let r = r * z + 1450635696.1780148;
        let r = r * z - 161791943.57021528;
        let r = r * z + 19354340.100779854;
        let r = r * z - 2119220.468501926;
        let r = r * z + 232292.35737872275;
        let r = r * z - 42432.76899432973;
        let r = r * z + 2134.078236105461;
        let r = r * z - 565.1707159404468;
        let r = r * z + 205.27804547187932;
        let r = r * z + 33.750062322440144;
        let r = r * z + 13.989463694032551;
        let r = r * z + 0.1417189505490871;
        let r = r * z - 0.11863529262874753;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f64::NAN, f64::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, p - 1.0)
    }

    /// [`gauss_quantile`] of each input. It panics unless the slices have one length.
    pub fn gauss_quantile_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let p = &mut Aligned([0.0_f64; BLOCK]).0;
        let b = &mut Aligned([0.0_f64; BLOCK]).0;
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let k = &mut Aligned([0.0_f64; BLOCK]).0;
        let f = &mut Aligned([0.0_f64; BLOCK]).0;
        let s = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let lead = &mut Aligned([0.0_f64; BLOCK]).0;
        let w = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let far = &mut Aligned([0.0_f64; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                p[i] = with_sign(clamp(x[i], 4.0), x[i]);
                p[i] = p[i] + p[i];
                b[i] = min(p[i], 2.0 - p[i]);
                a[i] = 1.0 - b[i];
                is_far[i] = b[i] < 0.0009765625;
            }
            for i in 0..len {
                v[i] = max(b[i] * 1.8446744073709552e+19, 2.2250738585072014e-308);
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
            }
            for i in 0..len {
                k[i] = f64::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
                s[i] = f[i] / (f[i] + 2.0);
                z[i] = s[i] * s[i];
                g[i] = 0.16897354849451793 * z[i] + 0.18116533061246273;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.22223618029160414;
                g[i] = g[i] * z[i] + 0.28571413162310766;
                g[i] = g[i] * z[i] + 0.400000000812555;
                g[i] = g[i] * z[i] + 0.6666666666651342;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - f[i];
                g[i] = s[i] * g[i] + f[i];
                g[i] = k[i] * 5.497923018708371e-14 + g[i];
            }
            for i in 0..len {
                lead[i] = k[i] * -0.2382693433174623 + 1.25;
                w[i] = g[i] * -0.34375 + (lead[i] - 2.375);
                r[i] = 2.1869602547274655e-10 * w[i] + 2.3067741650641998e-10;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 2.6394536278561235e-09;
                r[i] = r[i] * w[i] + 1.6026120277896232e-10;
                r[i] = r[i] * w[i] + 1.6015318428354365e-08;
                r[i] = r[i] * w[i] - 2.6072985309454176e-08;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 3.533211217503112e-08;
                r[i] = r[i] * w[i] + 2.2721334053401753e-07;
                r[i] = r[i] * w[i] - 3.177357348352457e-07;
                r[i] = r[i] * w[i] - 6.718037447183773e-07;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 3.600941370645529e-06;
                r[i] = r[i] * w[i] - 4.22868235149488e-06;
                r[i] = r[i] * w[i] - 1.2998989287235356e-05;
                r[i] = r[i] * w[i] + 5.8130380089000435e-05;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 5.556317619556125e-05;
                r[i] = r[i] * w[i] - 0.00024327959985299697;
                r[i] = r[i] * w[i] + 0.0009632272685016861;
                r[i] = r[i] * w[i] - 0.0008111483324760026;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.004391479861732342;
                r[i] = r[i] * w[i] + 0.01783420966276422;
                r[i] = r[i] * w[i] - 0.022055309327551537;
                r[i] = r[i] * w[i] - 0.07585389340147353;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.01949482995166846;
                r[i] = r[i] * w[i] + 0.013604587072365141;
                r[i] = g[i] * -0.34375 + r[i];
                y[i] = a[i] * lead[i] + a[i] * r[i];
            }
            for i in 0..len {
                v[i] = g[i] * -0.5 + (k[i] * -0.34657359027994517 + 21.5);
                h[i] = v[i] * 0.00792317577291642 + 0.2548685933212222;
                h[i] = v[i] / h[i] * 0.01491422768330516 + h[i];
            }
            for i in 0..len {
                h[i] = v[i] / h[i] * 0.06248326373891287 + h[i];
                h[i] = v[i] / h[i] * 0.24999999775873039 + h[i];
                v[i] = v[i] / h[i];
            }
            for i in 0..len {
                z[i] = 1.0 / (h[i] + v[i] + 3.0) - 0.09375;
                r[i] = -2.087617733052858e+30 * z[i] + 4.376175905150031e+28;
                r[i] = r[i] * z[i] + 6.441645634392657e+28;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 1.0799142872853618e+27;
                r[i] = r[i] * z[i] - 9.217824526821142e+26;
                r[i] = r[i] * z[i] + 1.3432958376864355e+25;
                r[i] = r[i] * z[i] + 7.924429394303576e+24;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 1.016198611364878e+23;
                r[i] = r[i] * z[i] - 4.577094037967949e+22;
                r[i] = r[i] * z[i] + 5.467118618579596e+20;
                r[i] = r[i] * z[i] + 1.842744246031229e+20;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 1.9425644046146516e+18;
                r[i] = r[i] * z[i] - 5.498398975476108e+17;
                r[i] = r[i] * z[i] + 6531955053802015.0;
                r[i] = r[i] * z[i] + 1050354533697942.1;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 702391947942.1663;
                r[i] = r[i] * z[i] - 2905477374636.268;
                r[i] = r[i] * z[i] + 137854863538.34158;
                r[i] = r[i] * z[i] - 11320543527.402937;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 1450635696.1780148;
                r[i] = r[i] * z[i] - 161791943.57021528;
                r[i] = r[i] * z[i] + 19354340.100779854;
                r[i] = r[i] * z[i] - 2119220.468501926;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 232292.35737872275;
                r[i] = r[i] * z[i] - 42432.76899432973;
                r[i] = r[i] * z[i] + 2134.078236105461;
                r[i] = r[i] * z[i] - 565.1707159404468;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 205.27804547187932;
                r[i] = r[i] * z[i] + 33.750062322440144;
                r[i] = r[i] * z[i] + 13.989463694032551;
                r[i] = r[i] * z[i] + 0.1417189505490871;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 0.11863529262874753;
                far[i] = h[i] + (v[i] + r[i]);
                v[i] = select(b[i] < 0.0, f64::NAN, f64::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
            }
            for i in 0..len {
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], p[i] - 1.0);
            }
        }
    }

    /// ```text
    /// erfinv(x): the inverse of erf, in 106 operations.
    /// With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
    /// Error: at most 3.70 ulp, proved for every x. Worst found: 2.74 ulp at x =
    /// -0.84233954070001116.
    /// ```
    #[inline(always)]
    pub fn gauss_erfinv(x: f64) -> f64 {
        // a = |x|, and b = 1 - a.
        let a = clamp(x, 4.0);
        let b = 1.0 - a;
        let is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        let v = select(is_far, v, -b * b + (b + b));
        let k = f64::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let s = f / (f + 2.0);
        let z = s * s;
        let g = 0.1679164047882681 * z + 0.18126649269812808;
        let g = g * z + 0.22223248541530952;
        let g = g * z + 0.28571419525137287;
        let g = g * z + 0.4000000003047479;
        let g = g * z + 0.6666666666665972;
        let g = g * z - f;
        let g = s * g + f;
        let g = k * 5.497923018708371e-14 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.17328679513997258 + 0.875;
        let w = g * -0.25 + (lead - 1.625);
        let r = -8.243086086918363e-08 * w - 6.919753860191218e-07;
        let r = r * w + 1.9459978804547686e-06;
        let r = r * w + 2.020096870831147e-06;
        let r = r * w - 1.077663278703772e-05;
        let r = r * w + 5.989785039929209e-06;
        let r = r * w + 2.6934046224190718e-05;
        let r = r * w - 5.751469497034742e-05;
        let r = r * w + 1.7951669529803061e-06;
        let r = r * w + 0.00018136204898763086;
        let r = r * w - 0.0002907634219048434;
        let r = r * w - 0.00013186280191640454;
        let r = r * w + 0.00116476267656349;
        let r = r * w - 0.0014331801084455239;
        let r = r * w - 0.0015524651748525192;
        let r = r * w + 0.007372560479528642;
        let r = r * w - 0.007159816535748514;
        let r = r * w - 0.013021616745061748;
        let r = r * w + 0.04993569904823486;
        let r = r * w - 0.053515633723062624;
        let r = r * w - 0.09181016353607549;
        let r = r * w - 0.03347838333536084;
        let r = r * w - 0.0014579935351701136;
        let r = g * -0.25 + r;
        // a is scaled up, so that its product with the small r cannot underflow.
        let c = a * 1.8446744073709552e+19;
        let y = (c * lead + c * r) * 5.421010862427522e-20;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
        let h = v * 0.011205062635124333 + 0.18021931064891267;
        let h = v / h * 0.014914227683305161 + h;
        let h = v / h * 0.06248326373891289 + h;
        let h = v / h * 0.24999999775873044 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 2.0) - 0.125;
        let r = 2.021135521073118e+24 * z - 7.224938245815755e+23;
        let r = r * z - 4.0874544711117004e+21;
        let r = r * z + 2.858138139561119e+22;
        let r = r * z - 1.839980300460296e+21;
        let r = r * z - 5.346232352342886e+20;
        let r = r * z + 5.5118251357410165e+19;
        let r = r * z + 5.538070674235051e+18;
        let r = r * z - 7.788527094496942e+17;
        let r = r * z - 3.709601237680231e+16;
        let r = r * z + 7291060555545012.0;
        let r = r * z + 100299997620768.89;
        let r = r * z - 39623182244827.15;
        let r = r * z - 587985502105.3319;
        let r = r * z + 253532172287.32257;
        let r = r * z - 11481721943.799393;
        let r = r * z + 909639521.3524143;
        let r = r * z - 203829765.35707238;
        let r = r * z + 32186438.018735457;
        let r = r * z - 4631530.143963565;
        let r = r * z + 709860.8339306087;
        let r = r * z - 108308.7388482762;
        let r = r * z + 16788.106813748665;
        let r = r * z - 3244.419426857774;
        let r = r * z + 379.5394424314391;
        let r = r * z - 91.15525399814832;
        let r = r * z + 33.32834711798259;
        let r = r * z + 5.330365851410899;
        let r = r * z + 4.453080391410189;
        let r = r * z - 0.01987629480193505;
        let r = r * z - 0.08412257880759912;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f64::NAN, f64::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, x)
    }

    /// [`gauss_erfinv`] of each input. It panics unless the slices have one length.
    pub fn gauss_erfinv_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let b = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let k = &mut Aligned([0.0_f64; BLOCK]).0;
        let f = &mut Aligned([0.0_f64; BLOCK]).0;
        let s = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let lead = &mut Aligned([0.0_f64; BLOCK]).0;
        let w = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let c = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let far = &mut Aligned([0.0_f64; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 4.0);
                b[i] = 1.0 - a[i];
                is_far[i] = b[i] < 0.0009765625;
                v[i] = max(b[i] * 1.8446744073709552e+19, 2.2250738585072014e-308);
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
            }
            for i in 0..len {
                k[i] = f64::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
                s[i] = f[i] / (f[i] + 2.0);
                z[i] = s[i] * s[i];
                g[i] = 0.1679164047882681 * z[i] + 0.18126649269812808;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.22223248541530952;
                g[i] = g[i] * z[i] + 0.28571419525137287;
                g[i] = g[i] * z[i] + 0.4000000003047479;
                g[i] = g[i] * z[i] + 0.6666666666665972;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - f[i];
                g[i] = s[i] * g[i] + f[i];
                g[i] = k[i] * 5.497923018708371e-14 + g[i];
            }
            for i in 0..len {
                lead[i] = k[i] * -0.17328679513997258 + 0.875;
                w[i] = g[i] * -0.25 + (lead[i] - 1.625);
                r[i] = -8.243086086918363e-08 * w[i] - 6.919753860191218e-07;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 1.9459978804547686e-06;
                r[i] = r[i] * w[i] + 2.020096870831147e-06;
                r[i] = r[i] * w[i] - 1.077663278703772e-05;
                r[i] = r[i] * w[i] + 5.989785039929209e-06;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 2.6934046224190718e-05;
                r[i] = r[i] * w[i] - 5.751469497034742e-05;
                r[i] = r[i] * w[i] + 1.7951669529803061e-06;
                r[i] = r[i] * w[i] + 0.00018136204898763086;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.0002907634219048434;
                r[i] = r[i] * w[i] - 0.00013186280191640454;
                r[i] = r[i] * w[i] + 0.00116476267656349;
                r[i] = r[i] * w[i] - 0.0014331801084455239;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.0015524651748525192;
                r[i] = r[i] * w[i] + 0.007372560479528642;
                r[i] = r[i] * w[i] - 0.007159816535748514;
                r[i] = r[i] * w[i] - 0.013021616745061748;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 0.04993569904823486;
                r[i] = r[i] * w[i] - 0.053515633723062624;
                r[i] = r[i] * w[i] - 0.09181016353607549;
                r[i] = r[i] * w[i] - 0.03347838333536084;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.0014579935351701136;
                r[i] = g[i] * -0.25 + r[i];
                c[i] = a[i] * 1.8446744073709552e+19;
                y[i] = (c[i] * lead[i] + c[i] * r[i]) * 5.421010862427522e-20;
            }
            for i in 0..len {
                v[i] = g[i] * -0.25 + (k[i] * -0.17328679513997258 + 10.75);
                h[i] = v[i] * 0.011205062635124333 + 0.18021931064891267;
                h[i] = v[i] / h[i] * 0.014914227683305161 + h[i];
            }
            for i in 0..len {
                h[i] = v[i] / h[i] * 0.06248326373891289 + h[i];
                h[i] = v[i] / h[i] * 0.24999999775873044 + h[i];
                v[i] = v[i] / h[i];
            }
            for i in 0..len {
                z[i] = 1.0 / (h[i] + v[i] + 2.0) - 0.125;
                r[i] = 2.021135521073118e+24 * z[i] - 7.224938245815755e+23;
                r[i] = r[i] * z[i] - 4.0874544711117004e+21;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 2.858138139561119e+22;
                r[i] = r[i] * z[i] - 1.839980300460296e+21;
                r[i] = r[i] * z[i] - 5.346232352342886e+20;
                r[i] = r[i] * z[i] + 5.5118251357410165e+19;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 5.538070674235051e+18;
                r[i] = r[i] * z[i] - 7.788527094496942e+17;
                r[i] = r[i] * z[i] - 3.709601237680231e+16;
                r[i] = r[i] * z[i] + 7291060555545012.0;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 100299997620768.89;
                r[i] = r[i] * z[i] - 39623182244827.15;
                r[i] = r[i] * z[i] - 587985502105.3319;
                r[i] = r[i] * z[i] + 253532172287.32257;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 11481721943.799393;
                r[i] = r[i] * z[i] + 909639521.3524143;
                r[i] = r[i] * z[i] - 203829765.35707238;
                r[i] = r[i] * z[i] + 32186438.018735457;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 4631530.143963565;
                r[i] = r[i] * z[i] + 709860.8339306087;
                r[i] = r[i] * z[i] - 108308.7388482762;
                r[i] = r[i] * z[i] + 16788.106813748665;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] - 3244.419426857774;
                r[i] = r[i] * z[i] + 379.5394424314391;
                r[i] = r[i] * z[i] - 91.15525399814832;
                r[i] = r[i] * z[i] + 33.32834711798259;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 5.330365851410899;
                r[i] = r[i] * z[i] + 4.453080391410189;
                r[i] = r[i] * z[i] - 0.01987629480193505;
                r[i] = r[i] * z[i] - 0.08412257880759912;
            }
            for i in 0..len {
                far[i] = h[i] + (v[i] + r[i]);
                v[i] = select(b[i] < 0.0, f64::NAN, f64::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// erfcinv(x): the inverse of erfc, in 110 operations.
    /// With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
    /// 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
    /// Error: at most 3.24 ulp, proved for every x. Worst found: 2.1 ulp at x =
    /// 0.49682193625747234.
    /// ```
    #[inline(always)]
    pub fn gauss_erfcinv(x: f64) -> f64 {
        // a = |1 - x|, and b = 1 - a without cancellation.
        let p = with_sign(clamp(x, 4.0), x);
        let b = min(p, 2.0 - p);
        let a = 1.0 - b;
        let is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        let v = max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        let v = select(is_far, v, -b * b + (b + b));
        let k = f64::from(exponent_of(v) as i16);
        let f = mantissa_of(v) - 1.0;
        let s = f / (f + 2.0);
        let z = s * s;
        let g = 0.16897354849451793 * z + 0.18116533061246273;
        let g = g * z + 0.22223618029160414;
        let g = g * z + 0.28571413162310766;
        let g = g * z + 0.400000000812555;
        let g = g * z + 0.6666666666651342;
        let g = g * z - f;
        let g = s * g + f;
        let g = k * 5.497923018708371e-14 + g;
        // The centre: a times a polynomial in w = -log(1 - a^2).
        let lead = k * -0.17328679513997258 + 0.875;
        let w = g * -0.25 + (lead - 1.625);
        let r = 2.360794422728052e-07 * w - 1.8833376075871595e-07;
        let r = r * w - 1.4965618851784054e-06;
        let r = r * w + 2.2730166867015142e-06;
        let r = r * w + 3.2183379758861163e-06;
        let r = r * w - 1.1211000935069308e-05;
        let r = r * w + 4.967381514140408e-06;
        let r = r * w + 2.7258503522064615e-05;
        let r = r * w - 5.6964106051721975e-05;
        let r = r * w + 1.6456021220996655e-06;
        let r = r * w + 0.00018116774631359936;
        let r = r * w - 0.00029071947881838906;
        let r = r * w - 0.00013181763292755013;
        let r = r * w + 0.0011647544685411304;
        let r = r * w - 0.0014331868834490205;
        let r = r * w - 0.0015524642316488036;
        let r = r * w + 0.007372561103064501;
        let r = r * w - 0.007159816597857536;
        let r = r * w - 0.013021616777068841;
        let r = r * w + 0.04993569905028039;
        let r = r * w - 0.05351563372230181;
        let r = r * w - 0.0918101635361008;
        let r = r * w - 0.033478383335366194;
        let r = r * w - 0.0014579935351700648;
        let r = g * -0.25 + r;
        let y = a * lead + a * r;
        // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
        // it.
        let v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
        let h = v * 0.011205062635124333 + 0.18021931064891267;
        let h = v / h * 0.014914227683305161 + h;
        let h = v / h * 0.06248326373891289 + h;
        let h = v / h * 0.24999999775873044 + h;
        let v = v / h;
        let z = 1.0 / (h + v + 2.0) - 0.125;
        let r = -1.7003631077367205e+25 * z + 6.213987694103498e+24;
        let r = r * z + 2.838456964934898e+22;
        let r = r * z - 2.5563381813904225e+23;
        let r = r * z + 1.7325783568073867e+22;
        let r = r * z + 4.934339395336574e+21;
        let r = r * z - 5.341259157907177e+20;
        let r = r * z - 5.303141666324009e+19;
        let r = r * z + 7.927169199480073e+18;
        let r = r * z + 3.597159041692714e+17;
        let r = r * z - 7.710412569323754e+16;
        let r = r * z - 1028210958861564.9;
        let r = r * z + 462082338096941.9;
        let r = r * z + 3620657468954.016;
        let r = r * z - 2705528905163.6733;
        let r = r * z + 92278591125.89691;
        let r = r * z - 3029096999.377145;
        let r = r * z + 1339185442.3281724;
        let r = r * z - 227113086.95936185;
        let r = r * z + 31382227.604123447;
        let r = r * z - 4587770.766830584;
        let r = r * z + 710887.5559801831;
        let r = r * z - 108363.074785302;
        let r = r * z + 16787.256201788194;
        let r = r * z - 3244.3773954432213;
        let r = r * z + 379.53986430708096;
        let r = r * z - 91.15527228479732;
        let r = r * z + 33.3283470090421;
        let r = r * z + 5.3303658551039055;
        let r = r * z + 4.453080391421245;
        let r = r * z - 0.019876294802155123;
        let r = r * z - 0.0841225788075993;
        let far = h + (v + r);
        // The ends of the domain give an infinity, and what lies beyond them NaN.
        let far = select(0.0 < b, far, select(b < 0.0, f64::NAN, f64::INFINITY));
        let y = select(is_far, far, y);
        with_sign(y, 1.0 - p)
    }

    /// [`gauss_erfcinv`] of each input. It panics unless the slices have one length.
    pub fn gauss_erfcinv_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let p = &mut Aligned([0.0_f64; BLOCK]).0;
        let b = &mut Aligned([0.0_f64; BLOCK]).0;
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let k = &mut Aligned([0.0_f64; BLOCK]).0;
        let f = &mut Aligned([0.0_f64; BLOCK]).0;
        let s = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let lead = &mut Aligned([0.0_f64; BLOCK]).0;
        let w = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let far = &mut Aligned([0.0_f64; BLOCK]).0;
        let is_far = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                p[i] = with_sign(clamp(x[i], 4.0), x[i]);
                b[i] = min(p[i], 2.0 - p[i]);
                a[i] = 1.0 - b[i];
                is_far[i] = b[i] < 0.0009765625;
                v[i] = max(b[i] * 1.8446744073709552e+19, 2.2250738585072014e-308);
            }
            for i in 0..len {
                v[i] = select(is_far[i], v[i], -b[i] * b[i] + (b[i] + b[i]));
                k[i] = f64::from(exponent_of(v[i]) as i16);
                f[i] = mantissa_of(v[i]) - 1.0;
            }
            for i in 0..len {
                s[i] = f[i] / (f[i] + 2.0);
                z[i] = s[i] * s[i];
                g[i] = 0.16897354849451793 * z[i] + 0.18116533061246273;
                g[i] = g[i] * z[i] + 0.22223618029160414;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.28571413162310766;
                g[i] = g[i] * z[i] + 0.400000000812555;
                g[i] = g[i] * z[i] + 0.6666666666651342;
                g[i] = g[i] * z[i] - f[i];
            }
            for i in 0..len {
                g[i] = s[i] * g[i] + f[i];
                g[i] = k[i] * 5.497923018708371e-14 + g[i];
                lead[i] = k[i] * -0.17328679513997258 + 0.875;
                w[i] = g[i] * -0.25 + (lead[i] - 1.625);
            }
            for i in 0..len {
                r[i] = 2.360794422728052e-07 * w[i] - 1.8833376075871595e-07;
                r[i] = r[i] * w[i] - 1.4965618851784054e-06;
                r[i] = r[i] * w[i] + 2.2730166867015142e-06;
                r[i] = r[i] * w[i] + 3.2183379758861163e-06;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 1.1211000935069308e-05;
                r[i] = r[i] * w[i] + 4.967381514140408e-06;
                r[i] = r[i] * w[i] + 2.7258503522064615e-05;
                r[i] = r[i] * w[i] - 5.6964106051721975e-05;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 1.6456021220996655e-06;
                r[i] = r[i] * w[i] + 0.00018116774631359936;
                r[i] = r[i] * w[i] - 0.00029071947881838906;
                r[i] = r[i] * w[i] - 0.00013181763292755013;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] + 0.0011647544685411304;
                r[i] = r[i] * w[i] - 0.0014331868834490205;
                r[i] = r[i] * w[i] - 0.0015524642316488036;
                r[i] = r[i] * w[i] + 0.007372561103064501;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.007159816597857536;
                r[i] = r[i] * w[i] - 0.013021616777068841;
                r[i] = r[i] * w[i] + 0.04993569905028039;
                r[i] = r[i] * w[i] - 0.05351563372230181;
            }
            for i in 0..len {
                r[i] = r[i] * w[i] - 0.0918101635361008;
                r[i] = r[i] * w[i] - 0.033478383335366194;
                r[i] = r[i] * w[i] - 0.0014579935351700648;
                r[i] = g[i] * -0.25 + r[i];
            }
            for i in 0..len {
                y[i] = a[i] * lead[i] + a[i] * r[i];
                v[i] = g[i] * -0.25 + (k[i] * -0.17328679513997258 + 10.75);
            }
            for i in 0..len {
                h[i] = v[i] * 0.011205062635124333 + 0.18021931064891267;
                h[i] = v[i] / h[i] * 0.014914227683305161 + h[i];
                h[i] = v[i] / h[i] * 0.06248326373891289 + h[i];
            }
            for i in 0..len {
                h[i] = v[i] / h[i] * 0.24999999775873044 + h[i];
                v[i] = v[i] / h[i];
                z[i] = 1.0 / (h[i] + v[i] + 2.0) - 0.125;
            }
            for i in 0..len {
                r[i] = -1.7003631077367205e+25 * z[i] + 6.213987694103498e+24;
                r[i] = r[i] * z[i] + 2.838456964934898e+22;
                r[i] = r[i] * z[i] - 2.5563381813904225e+23;
                r[i] = r[i] * z[i] + 1.7325783568073867e+22;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 4.934339395336574e+21;
                r[i] = r[i] * z[i] - 5.341259157907177e+20;
                r[i] = r[i] * z[i] - 5.303141666324009e+19;
                r[i] = r[i] * z[i] + 7.927169199480073e+18;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 3.597159041692714e+17;
                r[i] = r[i] * z[i] - 7.710412569323754e+16;
                r[i] = r[i] * z[i] - 1028210958861564.9;
                r[i] = r[i] * z[i] + 462082338096941.9;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 3620657468954.016;
                r[i] = r[i] * z[i] - 2705528905163.6733;
                r[i] = r[i] * z[i] + 92278591125.89691;
                r[i] = r[i] * z[i] - 3029096999.377145;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 1339185442.3281724;
                r[i] = r[i] * z[i] - 227113086.95936185;
                r[i] = r[i] * z[i] + 31382227.604123447;
                r[i] = r[i] * z[i] - 4587770.766830584;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 710887.5559801831;
                r[i] = r[i] * z[i] - 108363.074785302;
                r[i] = r[i] * z[i] + 16787.256201788194;
                r[i] = r[i] * z[i] - 3244.3773954432213;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 379.53986430708096;
                r[i] = r[i] * z[i] - 91.15527228479732;
                r[i] = r[i] * z[i] + 33.3283470090421;
                r[i] = r[i] * z[i] + 5.3303658551039055;
            }
            for i in 0..len {
                r[i] = r[i] * z[i] + 4.453080391421245;
                r[i] = r[i] * z[i] - 0.019876294802155123;
                r[i] = r[i] * z[i] - 0.0841225788075993;
                far[i] = h[i] + (v[i] + r[i]);
            }
            for i in 0..len {
                v[i] = select(b[i] < 0.0, f64::NAN, f64::INFINITY);
                far[i] = select(0.0 < b[i], far[i], v[i]);
                y[i] = select(is_far[i], far[i], y[i]);
                out[i] = with_sign(y[i], 1.0 - p[i]);
            }
        }
    }

    /// ```text
    /// logcdf(x): the logarithm of the standard normal distribution function, in 162
    /// operations.
    /// cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u =
    /// a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) =
    /// log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
    /// Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x =
    /// -0.051381883008808735.
    /// ```
    #[inline(always)]
    pub fn gauss_logcdf(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 9.5367431640625e-07, 38.75));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        let low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.34602411612584e-14);
        // The denominator d = a + g.
        let u = a / (a + 4.0);
        let z = u - 0.625;
        let g = 18491.255921944994 * z - 17249.61900246988;
        let g = g * z + 4444.324833785766;
        let g = g * z - 888.5713848036969;
        let g = g * z + 1512.5838749531547;
        let g = g * z - 1215.0157244368065;
        let g = g * z + 675.0463834737992;
        let g = g * z - 401.20901485127365;
        let g = g * z + 256.45867506982705;
        let g = g * z - 160.7253229333904;
        let g = g * z + 99.1260243466434;
        let g = g * z - 61.89535423663748;
        let g = g * z + 39.600476676987014;
        let g = g * z - 25.271717188751637;
        let g = g * z + 15.384062248963833;
        let g = g * z - 8.946943359254744;
        let g = g * z + 5.464858259560355;
        let g = g * z - 3.8642390599693393;
        let g = g * z + 2.8881993520511178;
        let g = g * z - 1.8369123399134575;
        let g = g * z + 0.7086160719267958;
        let g = g * z + 0.19810478019146316;
        let far = g * z - 0.6906358762787808;
        let z = u - 0.1875;
        let g = 1660647206.5860915 * z - 945540840.3742095;
        let g = g * z - 754149288.7086027;
        let g = g * z + 75842887.62801492;
        let g = g * z + 120908625.96848199;
        let g = g * z + 30070664.37990452;
        let g = g * z + 2784435.507073005;
        let g = g * z - 2353990.1881052167;
        let g = g * z - 2273117.9030218916;
        let g = g * z - 973102.0377348299;
        let g = g * z - 143607.28303903353;
        let g = g * z + 98138.08571194008;
        let g = g * z + 81831.72912373251;
        let g = g * z + 26884.3314763321;
        let g = g * z - 564.9751899417769;
        let g = g * z - 5040.387480885513;
        let g = g * z - 2311.4493475216022;
        let g = g * z - 188.2025319301846;
        let g = g * z + 298.31326267949004;
        let g = g * z + 140.92332536720588;
        let g = g * z + 1.1457104768414685;
        let g = g * z - 19.632412557783802;
        let g = g * z - 3.4982387665138392;
        let g = g * z + 2.3174782176439432;
        let g = g * z - 0.9028028586086212;
        let g = select(a < 2.5, g, far);
        let d = u * g + (a + 0.5755520495360812);
        // What rounding took from d, relatively. It is made up for in the exponent.
        let lost = max(a, 0.5755520495360812) - d + min(a, 0.5755520495360812);
        let lost = u * g + lost;
        let lost = lost / d;
        // e = exp(r) - 1
        let r = (r + (lost * 2.0 + low)) * -0.5;
        let e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        let e = e * r + 2.755971026144956e-06;
        let e = e * r + 2.4801494387551946e-05;
        let e = e * r + 0.00019841267206854193;
        let e = e * r + 0.0013888888941855151;
        let e = e * r + 0.008333333334507411;
        let e = e * r + 0.04166666666653993;
        let e = e * r + 0.1666666666666494;
        let e = e * r + 0.5000000000000009;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = (scale * e + scale) / d;
        // -log(1 - q) = q (1 + c), for the tail q of cdf.
        let q = max(v, 34359738368.0) * 1.262177448353619e-29;
        let c = 0.1693085727374407 * q + 0.1999819488800876;
        let c = c * q + 0.25000005588828317;
        let c = c * q + 0.33333333325787357;
        let c = c * q + 0.5000000000000331;
        let c = c * q;
        let e = select(a < 2.5, e, (e + 1.0) * c + e);
        let v = scale * e + scale;
        let v = v / d;
        let v = v * -1.262177448353619e-29;
        // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
        let b = clamp(x, select(negative, 1.8961503816218352e+154, 9.5367431640625e-07));
        let w = b + 1.0;
        let k = f64::from(exponent_of(w) as i16);
        let f = mantissa_of(w) - 1.0;
        let s = f / (f + 2.0);
        let z = s * s;
        let g = 0.16897427280807212 * z + 0.18116526484972317;
        let g = g * z + 0.22223618254362704;
        let g = g * z + 0.2857141315872265;
        let g = g * z + 0.4000000008128189;
        let g = g * z + 0.6666666666651334;
        let g = g * z - f;
        let g = s * g + f;
        let total = k * 5.497923018708371e-14 + g;
        let u = b / (b + 4.0);
        let z = u - 0.5;
        let g = -711.3786773246 * z - 47.03218357510143;
        let g = g * z + 911.4183570628511;
        let g = g * z + 163.56380943781383;
        let g = g * z - 570.4602639043621;
        let g = g * z - 110.30914197785002;
        let g = g * z + 194.23939060097464;
        let g = g * z + 54.54878442422723;
        let g = g * z - 51.80563339130292;
        let g = g * z - 8.155802280089466;
        let g = g * z + 3.469743345107303;
        let g = g * z + 5.878776232775254;
        let g = g * z - 3.992172498226688;
        let g = g * z + 2.096313486905384;
        let g = g * z - 2.03175978059142;
        let g = g * z + 2.3741937374139814;
        let g = g * z - 2.211289353211348;
        let g = g * z + 1.530846393996125;
        let g = g * z - 1.1504980828951756;
        let g = g * z + 1.3926816625936456;
        let g = g * z - 1.6124508179455774;
        let g = g * z + 1.294502130077298;
        let g = g * z - 0.806896828621557;
        let g = g * z + 0.768914694591882;
        let g = g * z - 1.177143457766415;
        let g = g * z + 1.4754808733231863;
        let g = g * z - 1.2481154814743545;
        let g = g * z + 0.5893630495301532;
        let g = g * z + 0.11503278706649048;
        let total = u * g + total;
        let total = k * -0.6931471805598903 - 0.6931471805599453 - total;
        let y = b * -0.5 * b + total;
        // Beyond this the true value overflows.
        let y = select(1.8961503816218352e+154 < clamp(x, f64::INFINITY), -f64::INFINITY, y);
        let y = select(negative, y, v);
        keep_nan(y, x)
    }

    /// [`gauss_logcdf`] of each input. It panics unless the slices have one length.
    pub fn gauss_logcdf_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let far = &mut Aligned([0.0_f64; BLOCK]).0;
        let d = &mut Aligned([0.0_f64; BLOCK]).0;
        let lost = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let q = &mut Aligned([0.0_f64; BLOCK]).0;
        let c = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let b = &mut Aligned([0.0_f64; BLOCK]).0;
        let w = &mut Aligned([0.0_f64; BLOCK]).0;
        let k = &mut Aligned([0.0_f64; BLOCK]).0;
        let f = &mut Aligned([0.0_f64; BLOCK]).0;
        let s = &mut Aligned([0.0_f64; BLOCK]).0;
        let total = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        let c_2 = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 9.5367431640625e-07, 38.75));
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 1.8257480647363176);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -1.3862943611197807 + 1.837877066409419);
                v[i] = m[i] * -1.0995846037416742e-13 - 7.34602411612584e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.625;
            }
            for i in 0..len {
                g[i] = 18491.255921944994 * z[i] - 17249.61900246988;
                g[i] = g[i] * z[i] + 4444.324833785766;
                g[i] = g[i] * z[i] - 888.5713848036969;
                g[i] = g[i] * z[i] + 1512.5838749531547;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1215.0157244368065;
                g[i] = g[i] * z[i] + 675.0463834737992;
                g[i] = g[i] * z[i] - 401.20901485127365;
                g[i] = g[i] * z[i] + 256.45867506982705;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 160.7253229333904;
                g[i] = g[i] * z[i] + 99.1260243466434;
                g[i] = g[i] * z[i] - 61.89535423663748;
                g[i] = g[i] * z[i] + 39.600476676987014;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 25.271717188751637;
                g[i] = g[i] * z[i] + 15.384062248963833;
                g[i] = g[i] * z[i] - 8.946943359254744;
                g[i] = g[i] * z[i] + 5.464858259560355;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 3.8642390599693393;
                g[i] = g[i] * z[i] + 2.8881993520511178;
                g[i] = g[i] * z[i] - 1.8369123399134575;
                g[i] = g[i] * z[i] + 0.7086160719267958;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.19810478019146316;
                far[i] = g[i] * z[i] - 0.6906358762787808;
                z[i] = u[i] - 0.1875;
                g[i] = 1660647206.5860915 * z[i] - 945540840.3742095;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 754149288.7086027;
                g[i] = g[i] * z[i] + 75842887.62801492;
                g[i] = g[i] * z[i] + 120908625.96848199;
                g[i] = g[i] * z[i] + 30070664.37990452;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 2784435.507073005;
                g[i] = g[i] * z[i] - 2353990.1881052167;
                g[i] = g[i] * z[i] - 2273117.9030218916;
                g[i] = g[i] * z[i] - 973102.0377348299;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 143607.28303903353;
                g[i] = g[i] * z[i] + 98138.08571194008;
                g[i] = g[i] * z[i] + 81831.72912373251;
                g[i] = g[i] * z[i] + 26884.3314763321;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 564.9751899417769;
                g[i] = g[i] * z[i] - 5040.387480885513;
                g[i] = g[i] * z[i] - 2311.4493475216022;
                g[i] = g[i] * z[i] - 188.2025319301846;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 298.31326267949004;
                g[i] = g[i] * z[i] + 140.92332536720588;
                g[i] = g[i] * z[i] + 1.1457104768414685;
                g[i] = g[i] * z[i] - 19.632412557783802;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 3.4982387665138392;
                g[i] = g[i] * z[i] + 2.3174782176439432;
                g[i] = g[i] * z[i] - 0.9028028586086212;
                g[i] = select(a[i] < 2.5, g[i], far[i]);
            }
            for i in 0..len {
                d[i] = u[i] * g[i] + (a[i] + 0.5755520495360812);
                lost[i] = max(a[i], 0.5755520495360812) - d[i] + min(a[i], 0.5755520495360812);
            }
            for i in 0..len {
                lost[i] = u[i] * g[i] + lost[i];
                lost[i] = lost[i] / d[i];
                r[i] = (r[i] + (lost[i] * 2.0 + low[i])) * -0.5;
            }
            for i in 0..len {
                e[i] = 2.4311037241962744e-08 * r[i] + 2.7629927028855035e-07;
                e[i] = e[i] * r[i] + 2.755971026144956e-06;
                e[i] = e[i] * r[i] + 2.4801494387551946e-05;
                e[i] = e[i] * r[i] + 0.00019841267206854193;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.0013888888941855151;
                e[i] = e[i] * r[i] + 0.008333333334507411;
                e[i] = e[i] * r[i] + 0.04166666666653993;
                e[i] = e[i] * r[i] + 0.1666666666666494;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.5000000000000009;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(m[i], 96);
                v[i] = (scale[i] * e[i] + scale[i]) / d[i];
            }
            for i in 0..len {
                q[i] = max(v[i], 34359738368.0) * 1.262177448353619e-29;
                c[i] = 0.1693085727374407 * q[i] + 0.1999819488800876;
                c[i] = c[i] * q[i] + 0.25000005588828317;
                c[i] = c[i] * q[i] + 0.33333333325787357;
            }
            for i in 0..len {
                c[i] = c[i] * q[i] + 0.5000000000000331;
                c[i] = c[i] * q[i];
                e[i] = select(a[i] < 2.5, e[i], (e[i] + 1.0) * c[i] + e[i]);
            }
            for i in 0..len {
                v[i] = scale[i] * e[i] + scale[i];
                v[i] = v[i] / d[i];
                v[i] = v[i] * -1.262177448353619e-29;
                v_2[i] = select(negative[i], 1.8961503816218352e+154, 9.5367431640625e-07);
                b[i] = clamp(x[i], v_2[i]);
                w[i] = b[i] + 1.0;
            }
            for i in 0..len {
                k[i] = f64::from(exponent_of(w[i]) as i16);
                f[i] = mantissa_of(w[i]) - 1.0;
                s[i] = f[i] / (f[i] + 2.0);
                z[i] = s[i] * s[i];
                g[i] = 0.16897427280807212 * z[i] + 0.18116526484972317;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.22223618254362704;
                g[i] = g[i] * z[i] + 0.2857141315872265;
                g[i] = g[i] * z[i] + 0.4000000008128189;
                g[i] = g[i] * z[i] + 0.6666666666651334;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - f[i];
                g[i] = s[i] * g[i] + f[i];
                total[i] = k[i] * 5.497923018708371e-14 + g[i];
            }
            for i in 0..len {
                u[i] = b[i] / (b[i] + 4.0);
                z[i] = u[i] - 0.5;
                g[i] = -711.3786773246 * z[i] - 47.03218357510143;
                g[i] = g[i] * z[i] + 911.4183570628511;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 163.56380943781383;
                g[i] = g[i] * z[i] - 570.4602639043621;
                g[i] = g[i] * z[i] - 110.30914197785002;
                g[i] = g[i] * z[i] + 194.23939060097464;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 54.54878442422723;
                g[i] = g[i] * z[i] - 51.80563339130292;
                g[i] = g[i] * z[i] - 8.155802280089466;
                g[i] = g[i] * z[i] + 3.469743345107303;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 5.878776232775254;
                g[i] = g[i] * z[i] - 3.992172498226688;
                g[i] = g[i] * z[i] + 2.096313486905384;
                g[i] = g[i] * z[i] - 2.03175978059142;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 2.3741937374139814;
                g[i] = g[i] * z[i] - 2.211289353211348;
                g[i] = g[i] * z[i] + 1.530846393996125;
                g[i] = g[i] * z[i] - 1.1504980828951756;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 1.3926816625936456;
                g[i] = g[i] * z[i] - 1.6124508179455774;
                g[i] = g[i] * z[i] + 1.294502130077298;
                g[i] = g[i] * z[i] - 0.806896828621557;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.768914694591882;
                g[i] = g[i] * z[i] - 1.177143457766415;
                g[i] = g[i] * z[i] + 1.4754808733231863;
                g[i] = g[i] * z[i] - 1.2481154814743545;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.5893630495301532;
                g[i] = g[i] * z[i] + 0.11503278706649048;
                total[i] = u[i] * g[i] + total[i];
                total[i] = k[i] * -0.6931471805598903 - 0.6931471805599453 - total[i];
            }
            for i in 0..len {
                y[i] = b[i] * -0.5 * b[i] + total[i];
                c_2[i] = 1.8961503816218352e+154 < clamp(x[i], f64::INFINITY);
                y[i] = select(c_2[i], -f64::INFINITY, y[i]);
                y[i] = select(negative[i], y[i], v[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// erfcx(x): exp(x^2) erfc(x), in 67 operations.
    /// erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
    /// erfcx(-a) = 2 exp(a^2) - erfcx(a).
    /// Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x =
    /// -1.938069406829585e-14.
    /// ```
    #[inline(always)]
    pub fn gauss_erfcx(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 27.0, f64::INFINITY));
        let b = min(a, 9007199254740992.0);
        let u = b / (b + 4.0);
        let z = u - 0.5;
        let g = 9.319286232277115 * z - 2.2345536892707916;
        let g = g * z - 18.183039009263837;
        let g = g * z + 9.077650466992162;
        let g = g * z + 13.415848767233342;
        let g = g * z - 13.097176556376635;
        let g = g * z - 0.7947836196740482;
        let g = g * z + 8.246207866326523;
        let g = g * z - 6.396346079255653;
        let g = g * z + 0.2661191368486673;
        let g = g * z + 4.430827332302888;
        let g = g * z - 4.308259901085465;
        let g = g * z + 0.6651510688358916;
        let g = g * z + 2.52378547853093;
        let g = g * z - 2.7578782912437525;
        let g = g * z + 0.7146252665064656;
        let g = g * z + 1.2894603311949384;
        let g = g * z - 1.7025108406487122;
        let g = g * z + 0.7070094566691156;
        let g = g * z + 0.5217759912913383;
        let g = g * z - 1.0391965907594338;
        let g = g * z + 0.708597843105507;
        let g = g * z + 0.025271149836246152;
        let g = g * z - 0.6548751692273508;
        let g = g * z + 0.9342313808546769;
        let g = g * z - 0.8920022743953371;
        let g = u * g + 0.5641895835477563;
        let v = 0.5641895835477563 / (a + g);
        // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
        let b = clamp(x, select(negative, 26.62873571375149, 9.5367431640625e-07));
        let m = whole_part(b * b * 1.4426950408890777 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(b, 26);
        let r = h * h + m * -0.6931471805598903;
        let low = (b - h) * (b + h) + m * -5.497923018708371e-14;
        let r = r + low;
        let e = 2.232206008705923e-08 * r + 2.761814456287159e-07;
        let e = e * r + 2.756588245162859e-06;
        let e = e * r + 2.480152794761631e-05;
        let e = e * r + 0.00019841260468571483;
        let e = e * r + 0.0013888888909297542;
        let e = e * r + 0.008333333337506011;
        let e = e * r + 0.04166666666666158;
        let e = e * r + 0.1666666666666052;
        let e = e * r + 0.49999999999999956;
        let e = e * (r * r) + r;
        let scale = halve(1024.0 - m, 1023);
        let e = e * scale + scale;
        let y = e * 4.0 - v;
        // Beyond this the true value overflows.
        let y = select(26.62873571375149 < a, f64::INFINITY, y);
        let y = select(negative, y, v);
        keep_nan(y, x)
    }

    /// [`gauss_erfcx`] of each input. It panics unless the slices have one length.
    pub fn gauss_erfcx_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let b = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 27.0, f64::INFINITY));
                b[i] = min(a[i], 9007199254740992.0);
                u[i] = b[i] / (b[i] + 4.0);
                z[i] = u[i] - 0.5;
            }
            for i in 0..len {
                g[i] = 9.319286232277115 * z[i] - 2.2345536892707916;
                g[i] = g[i] * z[i] - 18.183039009263837;
                g[i] = g[i] * z[i] + 9.077650466992162;
                g[i] = g[i] * z[i] + 13.415848767233342;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 13.097176556376635;
                g[i] = g[i] * z[i] - 0.7947836196740482;
                g[i] = g[i] * z[i] + 8.246207866326523;
                g[i] = g[i] * z[i] - 6.396346079255653;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.2661191368486673;
                g[i] = g[i] * z[i] + 4.430827332302888;
                g[i] = g[i] * z[i] - 4.308259901085465;
                g[i] = g[i] * z[i] + 0.6651510688358916;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 2.52378547853093;
                g[i] = g[i] * z[i] - 2.7578782912437525;
                g[i] = g[i] * z[i] + 0.7146252665064656;
                g[i] = g[i] * z[i] + 1.2894603311949384;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 1.7025108406487122;
                g[i] = g[i] * z[i] + 0.7070094566691156;
                g[i] = g[i] * z[i] + 0.5217759912913383;
                g[i] = g[i] * z[i] - 1.0391965907594338;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.708597843105507;
                g[i] = g[i] * z[i] + 0.025271149836246152;
                g[i] = g[i] * z[i] - 0.6548751692273508;
                g[i] = g[i] * z[i] + 0.9342313808546769;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 0.8920022743953371;
                g[i] = u[i] * g[i] + 0.5641895835477563;
                v[i] = 0.5641895835477563 / (a[i] + g[i]);
                v_2[i] = select(negative[i], 26.62873571375149, 9.5367431640625e-07);
            }
            for i in 0..len {
                b[i] = clamp(x[i], v_2[i]);
                m[i] = whole_part(b[i] * b[i] * 1.4426950408890777 + 0.5);
                h[i] = leading_bits(b[i], 26);
                r[i] = h[i] * h[i] + m[i] * -0.6931471805598903;
            }
            for i in 0..len {
                low[i] = (b[i] - h[i]) * (b[i] + h[i]) + m[i] * -5.497923018708371e-14;
                r[i] = r[i] + low[i];
                e[i] = 2.232206008705923e-08 * r[i] + 2.761814456287159e-07;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.756588245162859e-06;
                e[i] = e[i] * r[i] + 2.480152794761631e-05;
                e[i] = e[i] * r[i] + 0.00019841260468571483;
                e[i] = e[i] * r[i] + 0.0013888888909297542;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.008333333337506011;
                e[i] = e[i] * r[i] + 0.04166666666666158;
                e[i] = e[i] * r[i] + 0.1666666666666052;
                e[i] = e[i] * r[i] + 0.49999999999999956;
            }
            for i in 0..len {
                e[i] = e[i] * (r[i] * r[i]) + r[i];
                scale[i] = halve(1024.0 - m[i], 1023);
                e[i] = e[i] * scale[i] + scale[i];
            }
            for i in 0..len {
                y[i] = e[i] * 4.0 - v[i];
                y[i] = select(26.62873571375149 < a[i], f64::INFINITY, y[i]);
                y[i] = select(negative[i], y[i], v[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// pdf(x): the standard normal density, in 26 operations.
    /// pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
    /// Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x =
    /// 37.597597455743397.
    /// ```
    #[inline(always)]
    pub fn gauss_pdf(x: f64) -> f64 {
        let a = clamp(x, 38.75);
        // The exponential is 2^-m times that of a small remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = m * -1.3862943611197807 + h * h;
        let r = m * -1.0995846037416742e-13 + r;
        let r = (a - h) * (a + h) + r;
        let e = -3.804555865421492e-12 * r + 1.075589825327487e-10;
        let e = e * r - 2.148636488750497e-09;
        let e = e * r + 3.864995878207972e-08;
        let e = e * r - 6.183994411694987e-07;
        let e = e * r + 8.657601567123947e-06;
        let e = e * r - 0.00010389121899316666;
        let e = e * r + 0.001038912188547623;
        let e = e * r - 0.008311297508351542;
        let e = e * r + 0.04986778505017896;
        let e = e * r - 0.19947114020071663;
        let e = e * r + 0.3989422804014327;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = e * scale;
        let y = v * 1.262177448353619e-29;
        keep_nan(y, x)
    }

    /// [`gauss_pdf`] of each input. It panics unless the slices have one length.
    pub fn gauss_pdf_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                a[i] = clamp(x[i], 38.75);
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 0.5);
                h[i] = leading_bits(a[i], 26);
                r[i] = m[i] * -1.3862943611197807 + h[i] * h[i];
            }
            for i in 0..len {
                r[i] = m[i] * -1.0995846037416742e-13 + r[i];
                r[i] = (a[i] - h[i]) * (a[i] + h[i]) + r[i];
                e[i] = -3.804555865421492e-12 * r[i] + 1.075589825327487e-10;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] - 2.148636488750497e-09;
                e[i] = e[i] * r[i] + 3.864995878207972e-08;
                e[i] = e[i] * r[i] - 6.183994411694987e-07;
                e[i] = e[i] * r[i] + 8.657601567123947e-06;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] - 0.00010389121899316666;
                e[i] = e[i] * r[i] + 0.001038912188547623;
                e[i] = e[i] * r[i] - 0.008311297508351542;
                e[i] = e[i] * r[i] + 0.04986778505017896;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] - 0.19947114020071663;
                e[i] = e[i] * r[i] + 0.3989422804014327;
                scale[i] = halve(m[i], 96);
                v[i] = e[i] * scale[i];
                y[i] = v[i] * 1.262177448353619e-29;
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// ```text
    /// gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
    /// gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u
    /// = a/(a + 4).
    /// Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every x. Worst
    /// found: 2.21 ulp at x = -18.877407713828209.
    /// ```
    #[inline(always)]
    pub fn gauss_gelu_grad(x: f64) -> f64 {
        let negative = f64::is_sign_negative(x);
        let a = clamp(x, select(negative, 38.75, 9.0625));
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        let m = whole_part(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        let h = leading_bits(a, 26);
        let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        let low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.342808920346822e-14);
        // The factor that varies slowly.
        let u = a / (a + 4.0);
        let z = u - 0.4375;
        let g = 0.003823079410041426 * z + 0.0034935081122249396;
        let g = g * z - 0.0076605419723211185;
        let g = g * z - 0.010409194764772723;
        let g = g * z + 0.007002508248220483;
        let g = g * z + 0.0195014010918424;
        let g = g * z - 0.0013676870088034053;
        let g = g * z - 0.03176329424859599;
        let g = g * z - 0.009007673647431477;
        let g = g * z + 0.053652265846481105;
        let g = g * z + 0.023873809480956295;
        let g = g * z - 0.10761890677572426;
        let g = g * z - 0.02848609288328047;
        let g = g * z + 0.267257939755265;
        let g = g * z - 0.1368869657880449;
        let g = g * z - 0.6334890417282071;
        let g = g * z + 1.730781409811629;
        let g = g * z - 2.5315239377685455;
        let g = g * z + 2.6549374991800447;
        let g = g * z - 2.189781110153643;
        let g = u * g + 1.2533141373155003;
        let g = g - a;
        // e = exp(r) - 1
        let r = (r + low) * -0.5;
        let e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        let e = e * r + 2.755971026144956e-06;
        let e = e * r + 2.4801494387551946e-05;
        let e = e * r + 0.00019841267206854193;
        let e = e * r + 0.0013888888941855151;
        let e = e * r + 0.008333333334507411;
        let e = e * r + 0.04166666666653993;
        let e = e * r + 0.1666666666666494;
        let e = e * r + 0.5000000000000009;
        let e = e * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can underflow.
        let scale = halve(m, 96);
        let v = g * scale;
        let v = v * e + v;
        // The values at a and -a sum to 1.
        let y = select(negative, v * 1.262177448353619e-29, v * -1.262177448353619e-29 + 1.0);
        keep_nan(y, x)
    }

    /// [`gauss_gelu_grad`] of each input. It panics unless the slices have one length.
    pub fn gauss_gelu_grad_array(input: &[f64], output: &mut [f64]) {
        assert_eq!(input.len(), output.len());
        // The same steps, in short passes over a block. Those vectorise, and overlap in the processor.
        let a = &mut Aligned([0.0_f64; BLOCK]).0;
        let m = &mut Aligned([0.0_f64; BLOCK]).0;
        let h = &mut Aligned([0.0_f64; BLOCK]).0;
        let r = &mut Aligned([0.0_f64; BLOCK]).0;
        let v = &mut Aligned([0.0_f64; BLOCK]).0;
        let low = &mut Aligned([0.0_f64; BLOCK]).0;
        let u = &mut Aligned([0.0_f64; BLOCK]).0;
        let z = &mut Aligned([0.0_f64; BLOCK]).0;
        let g = &mut Aligned([0.0_f64; BLOCK]).0;
        let e = &mut Aligned([0.0_f64; BLOCK]).0;
        let scale = &mut Aligned([0.0_f64; BLOCK]).0;
        let v_2 = &mut Aligned([0.0_f64; BLOCK]).0;
        let y = &mut Aligned([0.0_f64; BLOCK]).0;
        let negative = &mut Aligned([false; BLOCK]).0;
        for (x, out) in input.chunks(BLOCK).zip(output.chunks_mut(BLOCK)) {
            let len = x.len().min(out.len()).min(BLOCK);
            for i in 0..len {
                negative[i] = f64::is_sign_negative(x[i]);
                a[i] = clamp(x[i], select(negative[i], 38.75, 9.0625));
                m[i] = whole_part(a[i] * a[i] * 0.7213475204445389 + 1.8257480647363176);
            }
            for i in 0..len {
                h[i] = leading_bits(a[i], 26);
                r[i] = h[i] * h[i] + (m[i] * -1.3862943611197807 + 1.837877066409419);
                v[i] = m[i] * -1.0995846037416742e-13 - 7.342808920346822e-14;
            }
            for i in 0..len {
                low[i] = (a[i] - h[i]) * (a[i] + h[i]) + v[i];
                u[i] = a[i] / (a[i] + 4.0);
                z[i] = u[i] - 0.4375;
            }
            for i in 0..len {
                g[i] = 0.003823079410041426 * z[i] + 0.0034935081122249396;
                g[i] = g[i] * z[i] - 0.0076605419723211185;
                g[i] = g[i] * z[i] - 0.010409194764772723;
                g[i] = g[i] * z[i] + 0.007002508248220483;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.0195014010918424;
                g[i] = g[i] * z[i] - 0.0013676870088034053;
                g[i] = g[i] * z[i] - 0.03176329424859599;
                g[i] = g[i] * z[i] - 0.009007673647431477;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.053652265846481105;
                g[i] = g[i] * z[i] + 0.023873809480956295;
                g[i] = g[i] * z[i] - 0.10761890677572426;
                g[i] = g[i] * z[i] - 0.02848609288328047;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] + 0.267257939755265;
                g[i] = g[i] * z[i] - 0.1368869657880449;
                g[i] = g[i] * z[i] - 0.6334890417282071;
                g[i] = g[i] * z[i] + 1.730781409811629;
            }
            for i in 0..len {
                g[i] = g[i] * z[i] - 2.5315239377685455;
                g[i] = g[i] * z[i] + 2.6549374991800447;
                g[i] = g[i] * z[i] - 2.189781110153643;
                g[i] = u[i] * g[i] + 1.2533141373155003;
            }
            for i in 0..len {
                g[i] = g[i] - a[i];
                r[i] = (r[i] + low[i]) * -0.5;
                e[i] = 2.4311037241962744e-08 * r[i] + 2.7629927028855035e-07;
                e[i] = e[i] * r[i] + 2.755971026144956e-06;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 2.4801494387551946e-05;
                e[i] = e[i] * r[i] + 0.00019841267206854193;
                e[i] = e[i] * r[i] + 0.0013888888941855151;
                e[i] = e[i] * r[i] + 0.008333333334507411;
            }
            for i in 0..len {
                e[i] = e[i] * r[i] + 0.04166666666653993;
                e[i] = e[i] * r[i] + 0.1666666666666494;
                e[i] = e[i] * r[i] + 0.5000000000000009;
                e[i] = e[i] * (r[i] * r[i]) + r[i];
            }
            for i in 0..len {
                scale[i] = halve(m[i], 96);
                v[i] = g[i] * scale[i];
                v[i] = v[i] * e[i] + v[i];
                v_2[i] = v[i] * -1.262177448353619e-29 + 1.0;
                y[i] = select(negative[i], v[i] * 1.262177448353619e-29, v_2[i]);
                out[i] = keep_nan(y[i], x[i]);
            }
        }
    }

    /// The lesser of |x| and the limit; the limit for a NaN.
    #[inline]
    fn clamp(x: f64, limit: f64) -> f64 { min(limit, f64::from_bits(x.to_bits() & !SIGN)) }

    /// x if that is a NaN, and otherwise y.
    #[inline]
    fn keep_nan(y: f64, x: f64) -> f64 { select(x.is_nan(), x, y) }

    // These three have no branch, so that loops over them vectorise.
    #[inline]
    fn select(condition: bool, a: f64, b: f64) -> f64 { if condition { a } else { b } }
    #[inline]
    fn min(a: f64, b: f64) -> f64 { select(b < a, b, a) }
    #[inline]
    fn max(a: f64, b: f64) -> f64 { select(b > a, b, a) }

    /// a >= 0 with the sign of x.
    #[inline]
    fn with_sign(a: f64, x: f64) -> f64 { f64::from_bits(a.to_bits() | (x.to_bits() & SIGN)) }

    /// 2^52. Adding it rounds to a whole number, which then stands in the low bits.
    const INTEGERS: f64 = 4503599627370496.0;

    /// The whole part of a, for 0 <= a < 2^22.
    #[inline]
    fn whole_part(a: f64) -> f64 {
        let nearest = (a + INTEGERS) - INTEGERS;
        nearest - select(nearest > a, 1.0, 0.0)
    }

    /// 2^(n - a) for a whole a, where that is a normal number.
    #[inline]
    fn halve(a: f64, n: i16) -> f64 {
        f64::from_bits((INTEGERS + f64::from(n + 1023) - a).to_bits() << 52)
    }

    /// a with only the first n bits of its significand.
    #[inline]
    fn leading_bits(a: f64, n: u32) -> f64 { f64::from_bits(a.to_bits() & (!0 << (52 + 1 - n))) }

    /// The e in a = m 2^e with 181/256 <= m < 181/128, for a normal a > 0.
    #[inline]
    fn exponent_of(a: f64) -> i64 {
        (a.to_bits().wrapping_sub(f64::to_bits(0.70703125)) as i64) >> 52
    }

    /// That m.
    #[inline]
    fn mantissa_of(a: f64) -> f64 {
        f64::from_bits(a.to_bits().wrapping_sub((exponent_of(a) << 52) as u64))
    }
}
