// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --module Gauss --function all --lang java --type double

/**
 * The normal distribution and the error function in double. Add your package line above.
 *
 * <p>The bounds assume only what the language specifies, from Java 17 on. Before that, a 32-bit x86
 * machine also needs {@code strictfp}.
 */
public final class Gauss {
    private Gauss() {}

    public static final double MAX_ULP = 3.99; // the greatest error, in ulp
    public static final double MAX_ERROR = 6.782e-16; // the greatest error over max(1, |value|); in gelu, over |x|

    /**
     * <pre>{@code
     * p(x): erf(x/sqrt 2), in 32 operations.
     * p(a) = 1 - (1 - e/4)^4 for a = |x|, with e = a + a r(a) and r a polynomial. Each step e -
     * e^2/(2m) takes the power m to m/2.
     * Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x =
     * -0.02370766258661508.
     * }</pre>
     */
    public static double p(double x) {
        double a = clamp(x, 8.4375);
        double r = 3.686716354652624e-20 * a - 2.9078705928053054e-18;
        r = (r * a + 1.0700360312331001e-16) * a - 2.4383384251595128e-15;
        r = (r * a + 3.850148035810463e-14) * a - 4.4638412771783026e-13;
        r = (r * a + 3.923884612297272e-12) * a - 2.653274498731739e-11;
        r = (r * a + 1.3709565606738425e-10) * a - 5.13447047848219e-10;
        r = (r * a + 1.109900058242367e-09) * a + 8.205741848636061e-10;
        r = (r * a - 1.601173034267202e-08) * a + 5.4435950227974453e-08;
        r = (r * a - 9.956457938645134e-08) * a - 6.292677785988517e-08;
        r = (r * a + 5.200834148155178e-06) * a - 3.0420534171537332e-05;
        r = (r * a - 7.6635917931062e-05) * a + 0.0009731206367473368;
        r = (r * a + 0.0008640936001587564) * a - 0.018626447004215008;
        r = (r * a - 0.0218668972493121) * a + 0.23873241463785302;
        r = r * a - 0.20211543919713468;
        double e = a * r + a;
        e = e * -0.125 * e + e;
        e = e * -0.25 * e + e;
        return Double.isNaN(x) ? x : Math.copySign(e, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void p(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = p(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erf(x): the error function, in 32 operations.
     * erf(a) = 1 - (1 - e/4)^4 for a = |x|, with e = a + a r(a) and r a polynomial. Each step e
     * - e^2/(2m) takes the power m to m/2.
     * Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x =
     * -0.055083617900470262.
     * }</pre>
     */
    public static double erf(double x) {
        double a = clamp(x, 5.875);
        double r = 1.9763492800370053e-16 * a - 1.1050309496001287e-14;
        r = (r * a + 2.884294201455725e-13) * a - 4.6639329044913455e-12;
        r = (r * a + 5.226771480135565e-11) * a - 4.3007356535105685e-10;
        r = (r * a + 2.682170736558102e-09) * a - 1.2857153001277579e-08;
        r = (r * a + 4.700615236935572e-08) * a - 1.2388088863363077e-07;
        r = (r * a + 1.8348741926467198e-07) * a + 1.3724815019212423e-07;
        r = (r * a - 1.4969179474387351e-06) * a + 3.5402209146989676e-06;
        r = (r * a - 4.558390649557736e-06) * a - 1.9752095999217886e-06;
        r = (r * a + 0.00011765980759212294) * a - 0.00048671936970726923;
        r = (r * a - 0.0008670392861772425) * a + 0.007784965716620255;
        r = (r * a + 0.0048880514636706635) * a - 0.07450578800887488;
        r = (r * a - 0.06184892531436475) * a + 0.477464829275713;
        r = r * a + 0.1283791670955125;
        double e = a * r + a;
        e = e * -0.125 * e + e;
        e = e * -0.25 * e + e;
        return Double.isNaN(x) ? x : Math.copySign(e, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erf(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * cdf(x): the standard normal distribution function, in 67 operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4).
     * Error: at most 3.51 ulp, proved for every x. Worst found: 1.39 ulp at x =
     * -1.2649748628344439.
     * }</pre>
     */
    public static double cdf(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 38.75 : 9.0625);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        double low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        double u = a / (a + 4.0);
        double z = u - 0.4375;
        double g = (1.0956683651878678 * z - 0.7089351565136129) * z - 2.0624489477245262;
        g = ((g * z + 1.621504997498139) * z + 2.108552033779394) * z - 2.1683894679361506;
        g = ((g * z - 1.6071909360804586) * z + 2.31119060301603) * z + 0.9947662977128859;
        g = (g * z - 2.1836909845763612) * z - 0.4427352652532015;
        g = (g * z + 1.8957055468027475) * z - 0.0059025714086554035;
        g = (g * z - 1.5228698656687873) * z + 0.3422953112076166;
        g = (g * z + 1.1175542390880602) * z - 0.5694380811514391;
        g = (g * z - 0.711747365868146) * z + 0.6998667287368506;
        g = (g * z + 0.31344500241597195) * z - 0.7568656918310003;
        g = (g * z + 0.12603323831770927) * z + 0.7883389837799742;
        g = g * z - 1.1941389607423012;
        double d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.324287085059975e-08 * r + 2.762385694516716e-07;
        e = (e * r + 2.7563024933051426e-06) * r + 2.4801511624589542e-05;
        e = (e * r + 0.00019841263589364877) * r + 0.0013888888925207617;
        e = (e * r + 0.008333333336115549) * r + 0.041666666666601654;
        e = ((e * r + 0.16666666666662577) * r + 0.5000000000000002) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = (scale * e + scale) / d;
        // The values at a and -a sum to 1.
        double y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void cdf(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = cdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * q(x): the upper tail of the standard normal distribution, in 68 operations.
     * It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
     * polynomial in u = a/(a + 4).
     * Error: at most 3.51 ulp, proved for every x. Worst found: 1.39 ulp at x =
     * 1.2649748628344439.
     * }</pre>
     */
    public static double q(double x) {
        double minus_x = -x;
        boolean negative = Double.doubleToRawLongBits(minus_x) < 0;
        double a = clamp(minus_x, negative ? 38.75 : 9.0625);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        double low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        double u = a / (a + 4.0);
        double z = u - 0.4375;
        double g = (1.0956683651878678 * z - 0.7089351565136129) * z - 2.0624489477245262;
        g = ((g * z + 1.621504997498139) * z + 2.108552033779394) * z - 2.1683894679361506;
        g = ((g * z - 1.6071909360804586) * z + 2.31119060301603) * z + 0.9947662977128859;
        g = (g * z - 2.1836909845763612) * z - 0.4427352652532015;
        g = (g * z + 1.8957055468027475) * z - 0.0059025714086554035;
        g = (g * z - 1.5228698656687873) * z + 0.3422953112076166;
        g = (g * z + 1.1175542390880602) * z - 0.5694380811514391;
        g = (g * z - 0.711747365868146) * z + 0.6998667287368506;
        g = (g * z + 0.31344500241597195) * z - 0.7568656918310003;
        g = (g * z + 0.12603323831770927) * z + 0.7883389837799742;
        g = g * z - 1.1941389607423012;
        double d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.324287085059975e-08 * r + 2.762385694516716e-07;
        e = (e * r + 2.7563024933051426e-06) * r + 2.4801511624589542e-05;
        e = (e * r + 0.00019841263589364877) * r + 0.0013888888925207617;
        e = (e * r + 0.008333333336115549) * r + 0.041666666666601654;
        e = ((e * r + 0.16666666666662577) * r + 0.5000000000000002) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = (scale * e + scale) / d;
        // The values at a and -a sum to 1.
        double y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
        return Double.isNaN(minus_x) ? minus_x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void q(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = q(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfc(x): 1 - erf(x), in 68 operations.
     * erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
     * 4).
     * Error: at most 3.81 ulp, proved for every x. Worst found: 1.71 ulp at x =
     * 7.9144008538589432.
     * }</pre>
     */
    public static double erfc(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 6.40625 : 27.375);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 1.4426950408890777 + 1.3257480647361537);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -0.6931471805598903 + 0.5723649429246507);
        double low = (a - h) * (a + h) + (m * -5.497923018708371e-14 + 4.94236482686242e-14);
        // The denominator d = a + g.
        double u = a / (a + 4.0);
        double z = u - 0.4375;
        double g = (-19.38545036115074 * z + 7.168042138191226) * z + 30.493494168380906;
        g = (g * z - 19.911007214194814) * z - 16.930108907517074;
        g = (g * z + 22.638330118957143) * z - 2.9141404321121795;
        g = (g * z - 11.99865507747509) * z + 10.932184560761431;
        g = ((g * z - 0.6515797710855535) * z - 6.90799781402152) * z + 5.915590677112861;
        g = (g * z + 0.012973512796501866) * z - 3.9794821586771145;
        g = ((g * z + 3.137102634025382) * z + 0.1314951192975759) * z - 2.173747581608822;
        g = (g * z + 1.70299543459016) * z + 0.003439681601039576;
        g = (g * z - 1.151364875786665) * z + 1.0559174407740817;
        g = (g * z - 0.19454513157940798) * z - 0.6403663856262722;
        g = (g * z + 1.0156130114749131) * z - 0.9529441800906367;
        double d = u * g + (a + 0.5641895835477563);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.5641895835477563) - d + Math.min(a, 0.5641895835477563);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = -(r + (low + lost));
        double e = (1.977783650282092e-08 * r + 2.760197984178984e-07) * r + 2.75737583647152e-06;
        e = (e * r + 2.4801574127295105e-05) * r + 0.00019841251894949617;
        e = (e * r + 0.0013888888864319457) * r + 0.008333333341308568;
        e = (e * r + 0.04166666666683058) * r + 0.1666666666665494;
        e = (e * r + 0.49999999999999767) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = (scale * e + scale) / d;
        // The values at a and -a sum to 2.
        double y = negative ? v * -1.262177448353619e-29 + 2.0 : v * 1.262177448353619e-29;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfc(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfc(input[i]);
        }
    }

    /**
     * <pre>{@code
     * gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 67
     * operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4).
     * Error: at most 3.84 ulp, proved for every x. Worst found: 1.98 ulp at x =
     * -0.31318868655129362.
     * }</pre>
     */
    public static double gelu(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 38.75 : 9.0625);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        double low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
        // The denominator d = a + g.
        double u = a / (a + 4.0);
        double z = u - 0.4375;
        double g = (1.0956683651878678 * z - 0.7089351565136129) * z - 2.0624489477245262;
        g = ((g * z + 1.621504997498139) * z + 2.108552033779394) * z - 2.1683894679361506;
        g = ((g * z - 1.6071909360804586) * z + 2.31119060301603) * z + 0.9947662977128859;
        g = (g * z - 2.1836909845763612) * z - 0.4427352652532015;
        g = (g * z + 1.8957055468027475) * z - 0.0059025714086554035;
        g = (g * z - 1.5228698656687873) * z + 0.3422953112076166;
        g = (g * z + 1.1175542390880602) * z - 0.5694380811514391;
        g = (g * z - 0.711747365868146) * z + 0.6998667287368506;
        g = (g * z + 0.31344500241597195) * z - 0.7568656918310003;
        g = (g * z + 0.12603323831770927) * z + 0.7883389837799742;
        g = g * z - 1.1941389607423012;
        double d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.324287085059975e-08 * r + 2.762385694516716e-07;
        e = (e * r + 2.7563024933051426e-06) * r + 2.4801511624589542e-05;
        e = (e * r + 0.00019841263589364877) * r + 0.0013888888925207617;
        e = (e * r + 0.008333333336115549) * r + 0.041666666666601654;
        e = ((e * r + 0.16666666666662577) * r + 0.5000000000000002) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = a / d * scale;
        v = v * e + v;
        // gelu(x) = max(x, 0) - a cdf(-a)
        double y = v * -1.262177448353619e-29 + (negative ? -0.0 : x);
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void gelu(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = gelu(input[i]);
        }
    }

    /**
     * <pre>{@code
     * quantile(x): the inverse of the standard normal distribution function, in 109 operations.
     * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
     * Error: at most 3.99 ulp, proved for every x. Worst found: 2.01 ulp at x =
     * 0.3405160793770648.
     * }</pre>
     */
    public static double quantile(double x) {
        // a is erf of the result's size, as an argument of erf, and b = 1 - a.
        double p = Math.copySign(clamp(x, 4.0), x);
        p = p + p;
        double b = Math.min(p, 2.0 - p);
        boolean is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        double v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        v = is_far ? v : -b * b + (b + b);
        double k = exponentOf(v);
        double f = mantissaOf(v) - 1.0;
        double s = f / (f + 2.0);
        double z = s * s;
        double g = (0.1679164047882681 * z + 0.18126649269812808) * z + 0.22223248541530952;
        g = (g * z + 0.28571419525137287) * z + 0.4000000003047479;
        g = (g * z + 0.6666666666665972) * z - f;
        g = s * g + f;
        g = k * 5.497923018708371e-14 + g;
        double y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.5 + (k * -0.34657359027994517 + 21.5);
            double h = v * 0.00792317577291642 + 0.2548685933212222;
            h = v / h * 0.01491422768330516 + h;
            h = v / h * 0.06248326373891287 + h;
            h = v / h * 0.24999999775873039 + h;
            v = v / h;
            z = 1.0 / (h + v + 3.0) - 0.09375;
            double r = 1.7287959105507298e+29 * z - 3.845579644254937e+27;
            r = (r * z - 5.122577808942164e+27) * z + 9.094228386635688e+25;
            r = (r * z + 7.036338767243566e+25) * z - 1.0900203795573801e+24;
            r = (r * z - 5.778223364577403e+23) * z + 7.862419370475565e+21;
            r = (r * z + 3.1785763664060125e+21) * z - 4.059793286582991e+19;
            r = (r * z - 1.2057310297374994e+19) * z + 1.3253987067408581e+17;
            r = (r * z + 3.423606241479254e+16) * z - 464537415696327.4;
            r = ((r * z - 55227178576798.57) * z - 447971311825.5151) * z + 214620015503.77304;
            r = ((r * z - 14198551113.47628) * z + 1374596767.3792565) * z - 159417197.2491567;
            r = (r * z + 19405724.964944452) * z - 2120546.6809106963;
            r = (r * z + 232269.83063941862) * z - 42432.298882405565;
            r = ((r * z + 2134.084140154889) * z - 565.1708110606609) * z + 205.2780446683696;
            r = (r * z + 33.75006233148133) * z + 13.989463694075342;
            r = (r * z + 0.14171895054883085) * z - 0.1186352926287479;
            double far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0 < b ? far : (b < 0.0 ? Double.NaN : Double.POSITIVE_INFINITY);
        } else {
            double a = 1.0 - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            double lead = k * -0.2382693433174623 + 1.25;
            double w = g * -0.34375 + (lead - 2.375);
            double r = -1.0567587147527267e-10 * w - 1.4376449740618994e-09;
            r = (r * w + 2.100554504796758e-09) * w + 1.3189784913321848e-08;
            r = (r * w - 3.09091823243074e-08) * w - 3.162681552387209e-08;
            r = (r * w + 2.340293415475193e-07) * w - 3.2069477666596193e-07;
            r = (r * w - 6.777720292383615e-07) * w + 3.6024126676932803e-06;
            r = (r * w - 4.225323483057248e-06) * w - 1.299943332713612e-05;
            r = (r * w + 5.812916554173279e-05) * w - 5.556310237324989e-05;
            r = (r * w - 0.0002432793259601199) * w + 0.0009632272637980276;
            r = (r * w - 0.0008111483685185615) * w - 0.004391479861980553;
            r = (r * w + 0.017834209665197134) * w - 0.02205530932751216;
            r = (r * w - 0.07585389340153759) * w - 0.019494829951669325;
            r = r * w + 0.01360458707236542;
            r = g * -0.34375 + r;
            y = a * lead + a * r;
        }
        return Math.copySign(y, p - 1.0);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void quantile(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = quantile(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfinv(x): the inverse of erf, in 104 operations.
     * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562,
     * it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.73 ulp, proved for every x. Worst found: 1.89 ulp at x =
     * -0.99420491304857639.
     * }</pre>
     */
    public static double erfinv(double x) {
        // a is erf of the result's size, as an argument of erf, and b = 1 - a.
        double a = clamp(x, 4.0);
        double b = 1.0 - a;
        boolean is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        double v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        v = is_far ? v : -b * b + (b + b);
        double k = exponentOf(v);
        double f = mantissaOf(v) - 1.0;
        double s = f / (f + 2.0);
        double z = s * s;
        double g = (0.1679164047882681 * z + 0.18126649269812808) * z + 0.22223248541530952;
        g = (g * z + 0.28571419525137287) * z + 0.4000000003047479;
        g = (g * z + 0.6666666666665972) * z - f;
        g = s * g + f;
        g = k * 5.497923018708371e-14 + g;
        double y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
            double h = v * 0.011205062635124333 + 0.18021931064891267;
            h = v / h * 0.014914227683305161 + h;
            h = v / h * 0.06248326373891289 + h;
            h = v / h * 0.24999999775873044 + h;
            v = v / h;
            z = 1.0 / (h + v + 2.0) - 0.125;
            double r = 2.021135521073118e+24 * z - 7.224938245815755e+23;
            r = (r * z - 4.0874544711117004e+21) * z + 2.858138139561119e+22;
            r = (r * z - 1.839980300460296e+21) * z - 5.346232352342886e+20;
            r = (r * z + 5.5118251357410165e+19) * z + 5.538070674235051e+18;
            r = (r * z - 7.788527094496942e+17) * z - 3.709601237680231e+16;
            r = (r * z + 7291060555545012.0) * z + 100299997620768.89;
            r = ((r * z - 39623182244827.15) * z - 587985502105.3319) * z + 253532172287.32257;
            r = (r * z - 11481721943.799393) * z + 909639521.3524143;
            r = (r * z - 203829765.35707238) * z + 32186438.018735457;
            r = ((r * z - 4631530.143963565) * z + 709860.8339306087) * z - 108308.7388482762;
            r = ((r * z + 16788.106813748665) * z - 3244.419426857774) * z + 379.5394424314391;
            r = ((r * z - 91.15525399814832) * z + 33.32834711798259) * z + 5.330365851410899;
            r = (r * z + 4.453080391410189) * z - 0.01987629480193505;
            r = r * z - 0.08412257880759912;
            double far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0 < b ? far : (b < 0.0 ? Double.NaN : Double.POSITIVE_INFINITY);
        } else {
            // The centre: a times a polynomial in w = -log(1 - a^2).
            double lead = k * -0.17328679513997258 + 0.875;
            double w = g * -0.25 + (lead - 1.625);
            double r = -8.243086086918363e-08 * w - 6.919753860191218e-07;
            r = (r * w + 1.9459978804547686e-06) * w + 2.020096870831147e-06;
            r = (r * w - 1.077663278703772e-05) * w + 5.989785039929209e-06;
            r = (r * w + 2.6934046224190718e-05) * w - 5.751469497034742e-05;
            r = (r * w + 1.7951669529803061e-06) * w + 0.00018136204898763086;
            r = (r * w - 0.0002907634219048434) * w - 0.00013186280191640454;
            r = (r * w + 0.00116476267656349) * w - 0.0014331801084455239;
            r = (r * w - 0.0015524651748525192) * w + 0.007372560479528642;
            r = (r * w - 0.007159816535748514) * w - 0.013021616745061748;
            r = (r * w + 0.04993569904823486) * w - 0.053515633723062624;
            r = (r * w - 0.09181016353607549) * w - 0.03347838333536084;
            r = r * w - 0.0014579935351701136;
            r = g * -0.25 + r;
            y = a * lead + a * r;
        }
        return Math.copySign(y, x);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfinv(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfinv(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfcinv(x): the inverse of erfc, in 108 operations.
     * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.77 ulp, proved for every x. Worst found: 1.99 ulp at x =
     * 0.0057950869514235663.
     * }</pre>
     */
    public static double erfcinv(double x) {
        // a is erf of the result's size, as an argument of erf, and b = 1 - a.
        double p = Math.copySign(clamp(x, 4.0), x);
        double b = Math.min(p, 2.0 - p);
        boolean is_far = b < 0.0009765625;
        // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
        double v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
        v = is_far ? v : -b * b + (b + b);
        double k = exponentOf(v);
        double f = mantissaOf(v) - 1.0;
        double s = f / (f + 2.0);
        double z = s * s;
        double g = (0.1679164047882681 * z + 0.18126649269812808) * z + 0.22223248541530952;
        g = (g * z + 0.28571419525137287) * z + 0.4000000003047479;
        g = (g * z + 0.6666666666665972) * z - f;
        g = s * g + f;
        g = k * 5.497923018708371e-14 + g;
        double y;
        if (is_far) {
            // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c)
            // beside it.
            v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
            double h = v * 0.011205062635124333 + 0.18021931064891267;
            h = v / h * 0.014914227683305161 + h;
            h = v / h * 0.06248326373891289 + h;
            h = v / h * 0.24999999775873044 + h;
            v = v / h;
            z = 1.0 / (h + v + 2.0) - 0.125;
            double r = 2.021135521073118e+24 * z - 7.224938245815755e+23;
            r = (r * z - 4.0874544711117004e+21) * z + 2.858138139561119e+22;
            r = (r * z - 1.839980300460296e+21) * z - 5.346232352342886e+20;
            r = (r * z + 5.5118251357410165e+19) * z + 5.538070674235051e+18;
            r = (r * z - 7.788527094496942e+17) * z - 3.709601237680231e+16;
            r = (r * z + 7291060555545012.0) * z + 100299997620768.89;
            r = ((r * z - 39623182244827.15) * z - 587985502105.3319) * z + 253532172287.32257;
            r = (r * z - 11481721943.799393) * z + 909639521.3524143;
            r = (r * z - 203829765.35707238) * z + 32186438.018735457;
            r = ((r * z - 4631530.143963565) * z + 709860.8339306087) * z - 108308.7388482762;
            r = ((r * z + 16788.106813748665) * z - 3244.419426857774) * z + 379.5394424314391;
            r = ((r * z - 91.15525399814832) * z + 33.32834711798259) * z + 5.330365851410899;
            r = (r * z + 4.453080391410189) * z - 0.01987629480193505;
            r = r * z - 0.08412257880759912;
            double far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0 < b ? far : (b < 0.0 ? Double.NaN : Double.POSITIVE_INFINITY);
        } else {
            double a = 1.0 - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            double lead = k * -0.17328679513997258 + 0.875;
            double w = g * -0.25 + (lead - 1.625);
            double r = -8.243086086918363e-08 * w - 6.919753860191218e-07;
            r = (r * w + 1.9459978804547686e-06) * w + 2.020096870831147e-06;
            r = (r * w - 1.077663278703772e-05) * w + 5.989785039929209e-06;
            r = (r * w + 2.6934046224190718e-05) * w - 5.751469497034742e-05;
            r = (r * w + 1.7951669529803061e-06) * w + 0.00018136204898763086;
            r = (r * w - 0.0002907634219048434) * w - 0.00013186280191640454;
            r = (r * w + 0.00116476267656349) * w - 0.0014331801084455239;
            r = (r * w - 0.0015524651748525192) * w + 0.007372560479528642;
            r = (r * w - 0.007159816535748514) * w - 0.013021616745061748;
            r = (r * w + 0.04993569904823486) * w - 0.053515633723062624;
            r = (r * w - 0.09181016353607549) * w - 0.03347838333536084;
            r = r * w - 0.0014579935351701136;
            r = g * -0.25 + r;
            y = a * lead + a * r;
        }
        return Math.copySign(y, 1.0 - p);
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfcinv(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfcinv(input[i]);
        }
    }

    /**
     * <pre>{@code
     * logcdf(x): the logarithm of the standard normal distribution function, in 162 operations.
     * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a
     * + 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) = log(1 -
     * cdf(-a)). -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
     * Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x =
     * -0.051381883008808735.
     * }</pre>
     */
    public static double logcdf(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 9.5367431640625e-07 : 38.75);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        double low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.34602411612584e-14);
        // The denominator d = a + g.
        double u = a / (a + 4.0);
        double z = u - 0.625;
        double g = (18514.551790465546 * z - 17260.204147943252) * z + 4438.169424905744;
        g = ((g * z - 885.4024810526854) * z + 1513.254555812258) * z - 1215.4233686368295;
        g = ((g * z + 675.0080008510605) * z - 401.1795764364421) * z + 256.45986751919594;
        g = ((g * z - 160.72663083395602) * z + 99.12600738549857) * z - 61.89531741194213;
        g = ((g * z + 39.60047663618172) * z - 25.27171784088617) * z + 15.384062253716412;
        g = ((g * z - 8.946943352293326) * z + 5.464858259500736) * z - 3.8642390600102337;
        g = (g * z + 2.8881993520513984) * z - 1.8369123399133476;
        g = (g * z + 0.7086160719267954) * z + 0.19810478019146308;
        double far = g * z - 0.6906358762787808;
        z = u - 0.1875;
        g = (1667562732.6543567 * z - 946549664.1572176) * z - 755602998.3403603;
        g = ((g * z + 76049492.9903977) * z + 121042223.38538371) * z + 30052175.323156517;
        g = ((g * z + 2777396.3744335333) * z - 2353041.137063503) * z - 2272883.703086591;
        g = ((g * z - 973132.8666270303) * z - 143612.3857037486) * z + 98138.74501497964;
        g = ((g * z + 81831.80201492494) * z + 26884.32212449378) * z - 564.9758506080288;
        g = (g * z - 5040.387394552803) * z - 2311.4493440482215;
        g = ((g * z - 188.20253242283422) * z + 298.3132626714359) * z + 140.9233253687604;
        g = (g * z + 1.1457104768373578) * z - 19.632412557785837;
        g = (g * z - 3.4982387665138033) * z + 2.3174782176439432;
        g = g * z - 0.9028028586086212;
        g = a < 2.5 ? g : far;
        double d = u * g + (a + 0.5755520495360812);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.5755520495360812) - d + Math.min(a, 0.5755520495360812);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.406788767736404e-08 * r + 2.762870543358854e-07;
        e = (e * r + 2.7560463276345026e-06) * r + 2.4801497804431664e-05;
        e = (e * r + 0.00019841266387895785) * r + 0.0013888888938630964;
        e = (e * r + 0.008333333334869153) * r + 0.04166666666655139;
        e = ((e * r + 0.16666666666664415) * r + 0.5000000000000008) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = (scale * e + scale) / d;
        // -log(1 - q) = q (1 + c), for the tail q of cdf.
        double q = Math.max(v, 34359738368.0) * 1.262177448353619e-29;
        double c = (0.16931199459046997 * q + 0.19998190173994668) * q + 0.25000005610963877;
        c = ((c * q + 0.33333333325747005) * q + 0.5000000000000333) * q;
        e = a < 2.5 ? e : (e + 1.0) * c + e;
        v = (scale * e + scale) / d * -1.262177448353619e-29;
        // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
        double b = clamp(x, negative ? 1.8961503816218352e+154 : 9.5367431640625e-07);
        double w = b + 1.0;
        double k = exponentOf(w);
        double f = mantissaOf(w) - 1.0;
        double s = f / (f + 2.0);
        z = s * s;
        g = (0.16897427280807212 * z + 0.18116526484972317) * z + 0.22223618254362704;
        g = (g * z + 0.2857141315872265) * z + 0.4000000008128189;
        g = (g * z + 0.6666666666651334) * z - f;
        g = s * g + f;
        double total = k * 5.497923018708371e-14 + g;
        u = b / (b + 4.0);
        z = u - 0.5;
        g = (-711.3786773246 * z - 47.03218357510144) * z + 911.4183570628511;
        g = (g * z + 163.56380943781386) * z - 570.4602639043621;
        g = (g * z - 110.30914197785002) * z + 194.23939060097464;
        g = ((g * z + 54.548784424227236) * z - 51.80563339130292) * z - 8.155802280089466;
        g = ((g * z + 3.469743345107303) * z + 5.878776232775255) * z - 3.992172498226688;
        g = ((g * z + 2.096313486905384) * z - 2.03175978059142) * z + 2.3741937374139814;
        g = ((g * z - 2.211289353211348) * z + 1.530846393996125) * z - 1.1504980828951756;
        g = (g * z + 1.3926816625936456) * z - 1.6124508179455774;
        g = ((g * z + 1.294502130077298) * z - 0.806896828621557) * z + 0.768914694591882;
        g = (g * z - 1.177143457766415) * z + 1.4754808733231863;
        g = (g * z - 1.2481154814743545) * z + 0.5893630495301532;
        g = g * z + 0.11503278706649048;
        total = u * g + total;
        total = k * -0.6931471805598903 - 0.6931471805599453 - total;
        double y = b * -0.5 * b + total;
        // Beyond this the true value overflows.
        boolean c_2 = 1.8961503816218352e+154 < clamp(x, Double.POSITIVE_INFINITY);
        y = c_2 ? -Double.POSITIVE_INFINITY : y;
        y = negative ? y : v;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void logcdf(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = logcdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * erfcx(x): exp(x^2) erfc(x), in 66 operations.
     * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
     * erfcx(-a) = 2 exp(a^2) - erfcx(a).
     * Error: at most 3.83 ulp, proved for every x. Worst found: 1.97 ulp at x =
     * 0.0034121410504942256.
     * }</pre>
     */
    public static double erfcx(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, Double.POSITIVE_INFINITY);
        double b = Math.min(a, 9007199254740992.0);
        double u = b / (b + 4.0);
        double z = u - 0.5;
        double g = (9.319286232277115 * z - 2.2345536892707916) * z - 18.183039009263837;
        g = (g * z + 9.077650466992162) * z + 13.415848767233342;
        g = (g * z - 13.097176556376635) * z - 0.7947836196740482;
        g = ((g * z + 8.246207866326523) * z - 6.396346079255653) * z + 0.2661191368486673;
        g = ((g * z + 4.430827332302888) * z - 4.308259901085465) * z + 0.6651510688358916;
        g = ((g * z + 2.52378547853093) * z - 2.7578782912437525) * z + 0.7146252665064656;
        g = (g * z + 1.2894603311949384) * z - 1.7025108406487122;
        g = (g * z + 0.7070094566691156) * z + 0.5217759912913383;
        g = (g * z - 1.0391965907594338) * z + 0.708597843105507;
        g = (g * z + 0.025271149836246152) * z - 0.6548751692273508;
        g = (g * z + 0.9342313808546769) * z - 0.8920022743953371;
        g = u * g + 0.5641895835477563;
        double v = 0.5641895835477563 / (a + g);
        // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
        b = clamp(x, negative ? 26.62873571375149 : 9.5367431640625e-07);
        double m = Math.floor(b * b * 1.4426950408890777 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(b, 26);
        double low = (b - h) * (b + h) + m * -5.497923018708371e-14;
        double r = h * h + m * -0.6931471805598903 + low;
        double e = 2.2021089372280345e-08 * r + 2.761627849957319e-07;
        e = (e * r + 2.7566815346963495e-06) * r + 2.48015332593496e-05;
        e = (e * r + 0.0001984125945134911) * r + 0.001388888890415434;
        e = (e * r + 0.008333333337958134) * r + 0.041666666666680695;
        e = ((e * r + 0.16666666666659855) * r + 0.49999999999999933) * (r * r) + r;
        double scale = powerOfTwo(1023 - (1024.0 - m));
        e = e * scale + scale;
        double y = e * 4.0 - v;
        // Beyond this the true value overflows.
        y = 26.62873571375149 < a ? Double.POSITIVE_INFINITY : y;
        y = negative ? y : v;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void erfcx(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = erfcx(input[i]);
        }
    }

    /**
     * <pre>{@code
     * pdf(x): the standard normal density, in 26 operations.
     * pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
     * Error: at most 2.87 ulp, proved for every x. Worst found: 1.48 ulp at x =
     * 37.597518097108043.
     * }</pre>
     */
    public static double pdf(double x) {
        double a = clamp(x, 38.75);
        // The exponential is 2^-m times that of a small remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 0.5);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = m * -1.3862943611197807 + h * h;
        r = m * -1.0995846037416742e-13 + r;
        r = (a - h) * (a + h) + r;
        double e = -3.948721754050732e-12 * r + 1.0756789209227556e-10;
        e = (e * r - 2.1484496843477144e-09) * r + 3.864995096995296e-08;
        e = (e * r - 6.183995292492992e-07) * r + 8.657601568589796e-06;
        e = (e * r - 0.00010389121897477746) * r + 0.0010389121885478693;
        e = (e * r - 0.008311297508353205) * r + 0.0498677850501789;
        e = (e * r - 0.19947114020071657) * r + 0.3989422804014327;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = e * scale;
        double y = v * 1.262177448353619e-29;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void pdf(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = pdf(input[i]);
        }
    }

    /**
     * <pre>{@code
     * gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
     * gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u =
     * a/(a + 4).
     * Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every x. Worst found:
     * 2.19 ulp at x = -20.085333588319966.
     * }</pre>
     */
    public static double geluGrad(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 38.75 : 9.0625);
        // The exponential, with its constant factor, is 2^-m times that of a small
        // remainder r.
        double m = Math.floor(a * a * 0.7213475204445389 + 1.8257480647363176);
        // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
        double h = leadingBits(a, 26);
        double r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
        double low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.342808920346822e-14);
        // The factor that varies slowly.
        double u = a / (a + 4.0);
        double z = u - 0.4375;
        double g = (0.003823079410041426 * z + 0.0034935081122249396) * z - 0.0076605419723211185;
        g = (g * z - 0.010409194764772723) * z + 0.007002508248220483;
        g = (g * z + 0.0195014010918424) * z - 0.0013676870088034053;
        g = (g * z - 0.03176329424859599) * z - 0.009007673647431477;
        g = (g * z + 0.053652265846481105) * z + 0.023873809480956295;
        g = (g * z - 0.10761890677572426) * z - 0.02848609288328047;
        g = (g * z + 0.267257939755265) * z - 0.1368869657880449;
        g = (g * z - 0.6334890417282071) * z + 1.730781409811629;
        g = (g * z - 2.5315239377685455) * z + 2.6549374991800447;
        g = g * z - 2.189781110153643;
        g = u * g + 1.2533141373155003 - a;
        // e = exp(r) - 1
        r = (r + low) * -0.5;
        double e = 2.406788767736404e-08 * r + 2.762870543358854e-07;
        e = (e * r + 2.7560463276345026e-06) * r + 2.4801497804431664e-05;
        e = (e * r + 0.00019841266387895785) * r + 0.0013888888938630964;
        e = (e * r + 0.008333333334869153) * r + 0.04166666666655139;
        e = ((e * r + 0.16666666666664415) * r + 0.5000000000000008) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = g * scale;
        v = v * e + v;
        // The values at a and -a sum to 1.
        double y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
        return Double.isNaN(x) ? x : y;
    }

    /** The same for each input. The arrays must have one length, and may be the same array. */
    public static void geluGrad(double[] input, double[] output) {
        if (output.length != input.length) {
            throw new IllegalArgumentException("the arrays differ in length");
        }
        for (int i = 0; i < input.length; i++) {
            output[i] = geluGrad(input[i]);
        }
    }

    /** The lesser of |x| and the limit; the limit for NaN. */
    private static double clamp(double x, double limit) {
        return Math.abs(x) < limit ? Math.abs(x) : limit;
    }

    /** 2^n for a whole n, where that is a normal number. */
    private static double powerOfTwo(double n) {
        return Double.longBitsToDouble(((long) n + Double.MAX_EXPONENT) << 52);
    }

    /** a with only the first n bits of its significand. */
    private static double leadingBits(double a, int n) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(a) >> (52 + 1 - n) << (52 + 1 - n));
    }

    /** The e in a = m 2^e with m from 181/256 to below 181/128, for a positive normal a. */
    private static double exponentOf(double a) {
        return (Double.doubleToRawLongBits(a) - Double.doubleToRawLongBits(0.70703125)) >> 52;
    }

    /** That m. */
    private static double mantissaOf(double a) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(a) - ((long) exponentOf(a) << 52));
    }
}
