// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --module GaussF --function all --lang java --type float

/**
 * The normal distribution and the error function in float. Add your package line above.
 *
 * <p>The bounds assume only what the language specifies, from Java 17 on. Before that, a 32-bit x86
 * machine also needs {@code strictfp}.
 */
public final class GaussF {
    private GaussF() {}

    public static final float MAX_ULP = 3.99f; // the greatest error, in ulp
    public static final float MAX_ERROR = 3.534e-07f; // the greatest error over max(1, |value|); in gelu, over |x|

    /**
     * <pre>{@code
     * p(x): erf(x/sqrt 2), in 17 operations.
     * p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to
     * where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
     * Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x = 0.000305978669.
     * }</pre>
     */
    public static float p(float x) {
        float a = clamp(x, 5.375f);
        float r = ((-6.377864e-08f * a + 1.95723e-06f) * a - 2.4647205e-05f) * a + 0.0001569229f;
        r = ((r * a - 0.00046752056f) * a + 0.00019060457f) * a + 0.0011694717f;
        r = ((r * a + 0.0063577457f) * a - 0.021579107f) * a - 0.069448225f;
        r = (r * a + 0.1591519f) * a - 0.2021154f;
        float e = a * r + a;
        e = e * -0.25f * e + e;
        return Float.isNaN(x) ? x : Math.copySign(e, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void p(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = p(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erf(x): the error function, in 17 operations.
     * erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a = |x|, up to
     * where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
     * Error: at most 3.22 ulp, proved for every x. Worst found: 1.79 ulp at x = -3.56422567.
     * }</pre>
     */
    public static float erf(float x) {
        float a = clamp(x, 3.796875f);
        float r = (-4.1466587e-06f * a + 8.970224e-05f) * a - 0.0007970354f;
        r = ((r * a + 0.0035848217f) * a - 0.007565192f) * a + 0.0022896295f;
        r = ((r * a + 0.009224065f) * a + 0.03604465f) * a - 0.08634427f;
        r = ((r * a - 0.19642428f) * a + 0.31830344f) * a + 0.12837923f;
        float e = a * r + a;
        e = e * -0.25f * e + e;
        return Float.isNaN(x) ? x : Math.copySign(e, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erf(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * cdf(x): the standard normal distribution function, in 47 operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4).
     * Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = -0.0439619906.
     * }</pre>
     */
    public static float cdf(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 14.75f : 6.46875f);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 1.8257606f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = h * h + (m * -1.3862915f + 1.8378906f);
        float low = (a - h) * (a + h) + (m * -2.8572135e-06f - 1.3615417e-05f);
        // The denominator d = a + g.
        float u = a / (a + 4.0f);
        float z = u - 0.375f;
        float g = ((0.5488412f * z - 0.76443654f) * z - 0.35459995f) * z + 0.88219464f;
        g = ((g * z + 0.059687115f) * z - 0.8039994f) * z + 0.27342045f;
        g = (g * z + 0.76346004f) * z - 1.2427288f;
        float d = u * g + (a + 0.7978846f);
        // What rounding took from d, relatively. It is made up for in the exponent.
        float lost = Math.max(a, 0.7978846f) - d + Math.min(a, 0.7978846f);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0f + low)) * -0.5f;
        float e = ((0.0010829616f * r + 0.008339002f) * r + 0.041718286f) * r + 0.16666815f;
        e = (e * r + 0.49999815f) * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = (scale * e + scale) / d;
        // The values at a and -a sum to 1.
        float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void cdf(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = cdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * q(x): the upper tail of the standard normal distribution, in 48 operations.
     * It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
     * polynomial in u = a/(a + 4).
     * Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x = 0.0439619906.
     * }</pre>
     */
    public static float q(float x) {
        float minus_x = -x;
        boolean negative = Float.floatToRawIntBits(minus_x) < 0;
        float a = clamp(minus_x, negative ? 14.75f : 6.46875f);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 1.8257606f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = h * h + (m * -1.3862915f + 1.8378906f);
        float low = (a - h) * (a + h) + (m * -2.8572135e-06f - 1.3615417e-05f);
        // The denominator d = a + g.
        float u = a / (a + 4.0f);
        float z = u - 0.375f;
        float g = ((0.5488412f * z - 0.76443654f) * z - 0.35459995f) * z + 0.88219464f;
        g = ((g * z + 0.059687115f) * z - 0.8039994f) * z + 0.27342045f;
        g = (g * z + 0.76346004f) * z - 1.2427288f;
        float d = u * g + (a + 0.7978846f);
        // What rounding took from d, relatively. It is made up for in the exponent.
        float lost = Math.max(a, 0.7978846f) - d + Math.min(a, 0.7978846f);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0f + low)) * -0.5f;
        float e = ((0.0010829616f * r + 0.008339002f) * r + 0.041718286f) * r + 0.16666815f;
        e = (e * r + 0.49999815f) * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = (scale * e + scale) / d;
        // The values at a and -a sum to 1.
        float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
        return Float.isNaN(minus_x) ? minus_x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void q(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = q(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfc(x): 1 - erf(x), in 47 operations.
     * erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
     * 2).
     * Error: at most 3.99 ulp, proved for every x. Worst found: 2.31 ulp at x = 2.83676028.
     * }</pre>
     */
    public static float erfc(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 4.5625f : 10.4375f);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        float m = (float) Math.floor(a * a * 1.442698f + 1.3257825f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = h * h + (m * -0.69314575f + 0.5723877f);
        float low = (a - h) * (a + h) + (m * -1.4286068e-06f - 2.2804352e-05f);
        // The denominator d = a + g.
        float u = a / (a + 2.0f);
        float z = u - 0.4375f;
        float g = ((-0.2995717f * z + 0.058311187f) * z + 0.3937746f) * z + 0.023391973f;
        g = ((g * z - 0.3532988f) * z - 0.102811374f) * z + 0.34779373f;
        g = (g * z + 0.15851961f) * z - 0.72145367f;
        float d = u * g + (a + 0.5641896f);
        // What rounding took from d, relatively. It is made up for in the exponent.
        float lost = Math.max(a, 0.5641896f) - d + Math.min(a, 0.5641896f);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = -(r + (low + lost));
        float e = ((0.0010829616f * r + 0.008339002f) * r + 0.041718286f) * r + 0.16666815f;
        e = (e * r + 0.49999815f) * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = (scale * e + scale) / d;
        // The values at a and -a sum to 2.
        float y = negative ? v * -3.5527137e-15f + 2.0f : v * 3.5527137e-15f;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfc(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfc(input[i]);
        }
    }

    /**
     * <pre>{@code
     * gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 47
     * operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4).
     * Error: at most 3.87 ulp, proved for every x. Worst found: 2.35 ulp at x = -0.0314676873.
     * }</pre>
     */
    public static float gelu(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 14.75f : 6.46875f);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 1.8257606f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = h * h + (m * -1.3862915f + 1.8378906f);
        float low = (a - h) * (a + h) + (m * -2.8572135e-06f - 1.3615417e-05f);
        // The denominator d = a + g.
        float u = a / (a + 4.0f);
        float z = u - 0.375f;
        float g = ((0.5488412f * z - 0.76443654f) * z - 0.35459995f) * z + 0.88219464f;
        g = ((g * z + 0.059687115f) * z - 0.8039994f) * z + 0.27342045f;
        g = (g * z + 0.76346004f) * z - 1.2427288f;
        float d = u * g + (a + 0.7978846f);
        // What rounding took from d, relatively. It is made up for in the exponent.
        float lost = Math.max(a, 0.7978846f) - d + Math.min(a, 0.7978846f);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0f + low)) * -0.5f;
        float e = ((0.0010829616f * r + 0.008339002f) * r + 0.041718286f) * r + 0.16666815f;
        e = (e * r + 0.49999815f) * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = a / d * scale;
        v = v * e + v;
        // gelu(x) = max(x, 0) - a cdf(-a)
        float y = v * -3.5527137e-15f + (negative ? -0.0f : x);
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void gelu(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = gelu(input[i]);
        }
    }

    /**
     * <pre>{@code
     * quantile(x): the inverse of the standard normal distribution function, in 67 operations.
     * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.00195312, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
     * Error: at most 3.81 ulp, proved for every x. Worst found: 1.94 ulp at x = 0.309174031.
     * }</pre>
     */
    public static float quantile(float x) {
        // a = |2x - 1|, and b = 1 - a without cancellation.
        float p = Math.copySign(clamp(x, 4.0f), x);
        p = p + p;
        float b = Math.min(p, 2.0f - p);
        boolean is_far = b < 0.001953125f;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        float v = is_far ? Math.max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
        float k = exponentOf(v);
        float f = mantissaOf(v) - 1.0f;
        float g = ((-0.10512854f * f + 0.16167416f) * f - 0.17074479f) * f + 0.19901267f;
        g = (((g * f - 0.24988365f) * f + 0.333352f) * f - 0.4999983f) * (f * f) + f;
        g = k * 1.4286068e-06f + g;
        float y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.5f + (k * -0.34657288f + 21.5f);
            float h = v * 0.03265687f + 0.3640333f;
            h = v / h * 0.061956428f + h;
            h = v / h * 0.24999762f + h;
            v = v / h;
            float z = 1.0f / (h + v + 3.0f) - 0.109375f;
            float r = ((-1533.6399f * z - 668.90857f) * z + 165.62291f) * z + 45.445213f;
            r = ((r * z + 15.849924f) * z + 0.6065311f) * z - 0.11286478f;
            float far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0f < b ? far : (b < 0.0f ? Float.NaN : Float.POSITIVE_INFINITY);
        } else {
            float a = 1.0f - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            float lead = k * -0.23826885f + 1.25f;
            float w = g * -0.34375f + (lead - 2.1875f);
            float r = ((-0.00018581281f * w + 7.174341e-05f) * w + 0.0012485615f) * w - 0.002357194f;
            r = ((r * w - 0.002725981f) * w + 0.021311544f) * w - 0.036813237f;
            r = ((r * w - 0.059419833f) * w + 0.0061275577f) * w + 0.014761596f;
            r = g * -0.34375f + r;
            y = a * lead + a * r;
        }
        return Math.copySign(y, p - 1.0f);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void quantile(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = quantile(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfinv(x): the inverse of erf, in 63 operations.
     * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.00195312,
     * it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.14 ulp, proved for every x. Worst found: 2.86 ulp at x = -0.999999762.
     * }</pre>
     */
    public static float erfinv(float x) {
        // a = |x|, and b = 1 - a.
        float a = clamp(x, 4.0f);
        float b = 1.0f - a;
        boolean is_far = b < 0.001953125f;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        float v = is_far ? Math.max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
        float k = exponentOf(v);
        float f = mantissaOf(v) - 1.0f;
        float g = ((-0.10512854f * f + 0.16167416f) * f - 0.17074479f) * f + 0.19901267f;
        g = (((g * f - 0.24988365f) * f + 0.333352f) * f - 0.4999983f) * (f * f) + f;
        g = k * 1.4286068e-06f + g;
        float y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.25f + (k * -0.17328644f + 10.75f);
            float h = v * 0.046183787f + 0.2574104f;
            h = v / h * 0.061956428f + h;
            h = v / h * 0.24999762f + h;
            v = v / h;
            float z = 1.0f / (h + v + 2.0f) - 0.15625f;
            float r = ((-83.55335f * z + 21.902447f) * z + 8.8098955f) * z + 5.1238003f;
            r = (r * z + 0.27769193f) * z - 0.08020281f;
            float far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0f < b ? far : (b < 0.0f ? Float.NaN : Float.POSITIVE_INFINITY);
        } else {
            // The centre: a times a polynomial in w = -log(1 - a^2).
            float lead = k * -0.17328644f + 0.875f;
            float w = g * -0.25f + (lead - 1.5625f);
            float r = ((-0.0022867948f * w + 0.0005312001f) * w + 0.00820679f) * w - 0.010938286f;
            r = ((r * w - 0.009843357f) * w + 0.053591248f) * w - 0.066450246f;
            r = ((r * w - 0.08057989f) * w - 0.022679685f) * w + 0.00028965407f;
            r = g * -0.25f + r;
            // a is scaled up, so that its product with the small r cannot underflow.
            float c = a * 1.8446744e+19f;
            y = (c * lead + c * r) * 5.421011e-20f;
        }
        return Math.copySign(y, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfinv(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfinv(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfcinv(x): the inverse of erfc, in 65 operations.
     * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.94 ulp, proved for every x. Worst found: 2.86 ulp at x = 1.99999976.
     * }</pre>
     */
    public static float erfcinv(float x) {
        // a = |1 - x|, and b = 1 - a without cancellation.
        float p = Math.copySign(clamp(x, 4.0f), x);
        float b = Math.min(p, 2.0f - p);
        boolean is_far = b < 0.001953125f;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        float v = is_far ? Math.max(b * 1.8446744e+19f, 1.1754944e-38f) : -b * b + (b + b);
        float k = exponentOf(v);
        float f = mantissaOf(v) - 1.0f;
        float g = ((-0.10512854f * f + 0.16167416f) * f - 0.17074479f) * f + 0.19901267f;
        g = (((g * f - 0.24988365f) * f + 0.333352f) * f - 0.4999983f) * (f * f) + f;
        g = k * 1.4286068e-06f + g;
        float y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.25f + (k * -0.17328644f + 10.75f);
            float h = v * 0.046183787f + 0.2574104f;
            h = v / h * 0.061956428f + h;
            h = v / h * 0.24999762f + h;
            v = v / h;
            float z = 1.0f / (h + v + 2.0f) - 0.15625f;
            float r = ((-83.55335f * z + 21.902447f) * z + 8.8098955f) * z + 5.1238003f;
            r = (r * z + 0.27769193f) * z - 0.08020281f;
            float far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0f < b ? far : (b < 0.0f ? Float.NaN : Float.POSITIVE_INFINITY);
        } else {
            float a = 1.0f - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            float lead = k * -0.17328644f + 0.875f;
            float w = g * -0.25f + (lead - 1.5625f);
            float r = ((-0.0022867948f * w + 0.0005312001f) * w + 0.00820679f) * w - 0.010938286f;
            r = ((r * w - 0.009843357f) * w + 0.053591248f) * w - 0.066450246f;
            r = ((r * w - 0.08057989f) * w - 0.022679685f) * w + 0.00028965407f;
            r = g * -0.25f + r;
            y = a * lead + a * r;
        }
        return Math.copySign(y, 1.0f - p);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfcinv(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfcinv(input[i]);
        }
    }

    /**
     * <pre>{@code
     * logcdf(x): the logarithm of the standard normal distribution function, in 107 operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) = log(1 -
     * cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
     * Error: at most 3.60 ulp, proved for every x. Worst found: 1.98 ulp at x = -0.337458789.
     * }</pre>
     */
    public static float logcdf(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 9.536743e-07f : 14.75f);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 1.8257606f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = h * h + (m * -1.3862915f + 1.8378906f);
        float low = (a - h) * (a + h) + (m * -2.8572135e-06f - 1.3547342e-05f);
        // The denominator d = a + g.
        float u = a / (a + 4.0f);
        float z = u - 0.5625f;
        float g = ((42.750736f * z - 28.492134f) * z + 11.959409f) * z - 6.7235026f;
        g = (((g * z + 4.506147f) * z - 2.7444153f) * z + 1.1316601f) * z + 0.08485642f;
        float far = g * z - 0.69975287f;
        z = u - 0.1875f;
        g = ((11881.556f * z - 2698.1619f) * z - 2971.1453f) * z - 255.65302f;
        g = (((g * z + 313.1371f) * z + 141.75119f) * z + 1.0039592f) * z - 19.636515f;
        g = ((g * z - 3.4977663f) * z + 2.317484f) * z - 0.9028031f;
        g = a < 2.5f ? g : far;
        float d = u * g + (a + 0.57555205f);
        // What rounding took from d, relatively. It is made up for in the exponent.
        float lost = Math.max(a, 0.57555205f) - d + Math.min(a, 0.57555205f);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0f + low)) * -0.5f;
        float e = ((0.0012872879f * r + 0.008366917f) * r + 0.04168433f) * r + 0.16666535f;
        e = (e * r + 0.49999934f) * (r * r) + r;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = (scale * e + scale) / d;
        // -log(1 - q) = q (1 + c), for the tail q of cdf.
        float q = Math.max(v, 65536.0f) * 3.5527137e-15f;
        float c = (0.33553475f * q + 0.4999957f) * q;
        e = a < 2.5f ? e : (e + 1.0f) * c + e;
        v = (scale * e + scale) / d * -3.5527137e-15f;
        // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
        float b = clamp(x, negative ? 2.6087635e+19f : 9.536743e-07f);
        float w = b + 1.0f;
        float k = exponentOf(w);
        float f = mantissaOf(w) - 1.0f;
        g = ((0.084849566f * f - 0.14351712f) * f + 0.15025653f) * f - 0.16567315f;
        g = (((g * f + 0.19950758f) * f - 0.2500177f) * f + 0.33334282f) * f - 0.4999999f;
        g = g * (f * f) + f;
        float total = k * 1.4286068e-06f + g;
        u = b / (b + 4.0f);
        z = u - 0.5f;
        g = ((11.590547f * z - 0.13626085f) * z - 2.4669917f) * z - 2.3768344f;
        g = (((g * z + 1.8182479f) * z - 0.68386996f) * z + 0.7411512f) * z - 1.184109f;
        g = (((g * z + 1.4759539f) * z - 1.2479929f) * z + 0.5893621f) * z + 0.11503249f;
        total = u * g + total;
        total = k * -0.69314575f - 0.6931472f - total;
        float y = b * -0.5f * b + total;
        // Beyond this the true value overflows.
        boolean c_2 = 2.6087635e+19f < clamp(x, Float.POSITIVE_INFINITY);
        y = c_2 ? -Float.POSITIVE_INFINITY : y;
        y = negative ? y : v;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void logcdf(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = logcdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfcx(x): exp(x^2) erfc(x), in 45 operations.
     * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 2).
     * erfcx(-a) = 2 exp(a^2) - erfcx(a).
     * Error: at most 3.67 ulp, proved for every x. Worst found: 2.25 ulp at x = -0.514753401.
     * }</pre>
     */
    public static float erfcx(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 10.0f : Float.POSITIVE_INFINITY);
        float b = Math.min(a, 16777216.0f);
        float u = b / (b + 2.0f);
        float z = u - 0.5f;
        float g = ((-0.3205317f * z - 0.10740437f) * z + 0.3872218f) * z + 0.17428404f;
        g = (((g * z - 0.3224958f) * z - 0.18838999f) * z + 0.32037184f) * z + 0.20044848f;
        g = g * z - 0.7102182f;
        g = u * g + 0.5641896f;
        float v = 0.5641896f / (a + g);
        // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
        b = clamp(x, negative ? 9.382414f : 9.536743e-07f);
        float m = (float) Math.floor(b * b * 1.442698f + 0.5f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(b, 12);
        float low = (b - h) * (b + h) + m * -1.4286068e-06f;
        float r = h * h + m * -0.69314575f + low;
        float e = ((0.0011916697f * r + 0.008355466f) * r + 0.04170055f) * r + 0.1666665f;
        float scale = powerOfTwo(127 - (128.0f - m));
        e = ((e * r + 0.49999875f) * (r * r) + r) * scale + scale;
        float y = e * 4.0f - v;
        // Beyond this the true value overflows.
        y = 9.382414f < a ? Float.POSITIVE_INFINITY : y;
        y = negative ? y : v;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfcx(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfcx(input[i]);
        }
    }

    /**
     * <pre>{@code
     * pdf(x): the standard normal density, in 20 operations.
     * pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
     * Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x = -7.10975504.
     * }</pre>
     */
    public static float pdf(float x) {
        float a = clamp(x, 14.75f);
        // The exponential is 2^-m times that of a small remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 0.5f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = m * -1.3862915f + h * h;
        r = m * -2.8572135e-06f + r;
        r = (a - h) * (a + h) + r;
        float e = ((-0.00010213097f * r + 0.0010448626f) * r - 0.008312414f) * r + 0.04986688f;
        e = (e * r - 0.19947103f) * r + 0.3989423f;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        float v = e * scale;
        float y = v * 3.5527137e-15f;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void pdf(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = pdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
     * gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u =
     * a/(a + 4).
     * Error, in ulp of cdf(x) + |x| pdf(x): at most 3.91 ulp, proved for every x. Worst found:
     * 1.77 ulp at x = -9.41485596.
     * }</pre>
     */
    public static float geluGrad(float x) {
        boolean negative = Float.floatToRawIntBits(x) < 0;
        float a = clamp(x, negative ? 14.75f : 6.46875f);
        // The exponential is 2^-m times that of a small remainder r.
        float m = (float) Math.floor(a * a * 0.721349f + 0.5f);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        float h = leadingBits(a, 12);
        float r = m * -1.3862915f + h * h;
        r = m * -2.8572135e-06f + r;
        r = (a - h) * (a + h) + r;
        float e = ((8.604749e-06f * r - 0.00010432971f) * r + 0.0010389601f) * r - 0.008311226f;
        e = ((e * r + 0.04986778f) * r - 0.19947115f) * r + 0.3989423f;
        // The factor 2^48 is taken out again at the end, so only the result can
        // underflow.
        float scale = powerOfTwo(48 - m);
        // The factor that varies slowly.
        float u = a / (a + 4.0f);
        float z = u - 0.375f;
        float g = ((-0.09427284f * z + 0.02467955f) * z + 0.2655414f) * z - 0.23772582f;
        g = (((g * z - 0.5748226f) * z + 1.8824853f) * z - 2.870499f) * z + 2.9922674f;
        g = g * z - 2.3660355f;
        g = u * g + 1.2533141f;
        float v = e * scale * (g - a);
        // The values at a and -a sum to 1.
        float y = negative ? v * 3.5527137e-15f : v * -3.5527137e-15f + 1.0f;
        return Float.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void geluGrad(float[] input, float[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = geluGrad(input[i]);
        }
    }

    /** The lesser of |x| and the limit; the limit for NaN. */
    private static float clamp(float x, float limit) {
        return Math.abs(x) < limit ? Math.abs(x) : limit;
    }

    /** 2^n for a whole n, where that is a normal number. */
    private static float powerOfTwo(float n) {
        return Float.intBitsToFloat(((int) n + Float.MAX_EXPONENT) << 23);
    }

    /** a with only the first n bits of its significand. */
    private static float leadingBits(float a, int n) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(a) >> (23 + 1 - n) << (23 + 1 - n));
    }

    /** The e in a = m 2^e with m from 181/256 to below 181/128, for a positive normal a. */
    private static float exponentOf(float a) {
        return (Float.floatToRawIntBits(a) - Float.floatToRawIntBits(0.70703125f)) >> 23;
    }

    /** That m. */
    private static float mantissaOf(float a) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(a) - ((int) exponentOf(a) << 23));
    }
}
