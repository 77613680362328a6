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
    public static final double MAX_ERROR = 6.783e-16; // the greatest error over max(1, |value|); in gelu, over |x|

    /**
     * <pre>{@code
     * p(x): erf(x/sqrt 2), in 32 operations.
     * p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to
     * where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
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
     * erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to
     * where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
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
     * Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x =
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
        double e = 2.3794236047690993e-08 * r + 2.762697874455545e-07;
        e = (e * r + 2.7561320737704886e-06) * r + 2.4801502717109777e-05;
        e = (e * r + 0.00019841265440884715) * r + 0.0013888888933828794;
        e = (e * r + 0.008333333335296898) * r + 0.041666666666569846;
        e = ((e * r + 0.1666666666666377) * r + 0.5000000000000006) * (r * r) + r;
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
     * Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x =
     * 12.072464459990549.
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
        double e = 2.3794236047690993e-08 * r + 2.762697874455545e-07;
        e = (e * r + 2.7561320737704886e-06) * r + 2.4801502717109777e-05;
        e = (e * r + 0.00019841265440884715) * r + 0.0013888888933828794;
        e = (e * r + 0.008333333335296898) * r + 0.041666666666569846;
        e = ((e * r + 0.1666666666666377) * r + 0.5000000000000006) * (r * r) + r;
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
     * Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x =
     * 4.3293458260578923.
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
        double e = 2.0260317747162772e-08 * r + 2.760497325257558e-07;
        e = (e * r + 2.75722627422893e-06) * r + 2.4801565614655924e-05;
        e = (e * r + 0.0001984125352645235) * r + 0.001388888887254795;
        e = (e * r + 0.00833333334058248) * r + 0.04166666666680011;
        e = ((e * r + 0.16666666666656013) * r + 0.499999999999998) * (r * r) + r;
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
     * Error: at most 3.98 ulp, proved for every x. Worst found: 1.23 ulp at x =
     * -0.35723021305972352.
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
        double g = (1.0958148560219434 * z - 0.7089968937814266) * z - 2.062599470285025;
        g = (g * z + 1.6215654935997443) * z + 2.108619468314096;
        g = (g * z - 2.1684149479979493) * z - 1.6072082197553965;
        g = (g * z + 2.3111966299408726) * z + 0.9947690912208017;
        g = (g * z - 2.183691861873296) * z - 0.4427355607866528;
        g = (g * z + 1.8957056277057696) * z - 0.005902550900969196;
        g = (g * z - 1.5228698703494807) * z + 0.34229531030263943;
        g = (g * z + 1.1175542392496964) * z - 0.569438081127945;
        g = (g * z - 0.7117473658711068) * z + 0.6998667287365478;
        g = (g * z + 0.3134450024159927) * z - 0.7568656918309989;
        g = (g * z + 0.1260332383177093) * z + 0.7883389837799742;
        g = g * z - 1.1941389607423012;
        double d = u * g + (a + 0.7978845608028654);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        e = (e * r + 2.755971026144956e-06) * r + 2.4801494387551946e-05;
        e = (e * r + 0.00019841267206854193) * r + 0.0013888888941855151;
        e = (e * r + 0.008333333334507411) * r + 0.04166666666653993;
        e = ((e * r + 0.1666666666666494) * r + 0.5000000000000009) * (r * r) + r;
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
     * quantile(x): the inverse of the standard normal distribution function, in 111 operations.
     * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
     * Error: at most 3.37 ulp, proved for every x. Worst found: 1.19 ulp at x =
     * 0.24872629621967704.
     * }</pre>
     */
    public static double quantile(double x) {
        // a = |2x - 1|, and b = 1 - a without cancellation.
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
        double g = (0.16897354849451793 * z + 0.18116533061246273) * z + 0.22223618029160414;
        g = (g * z + 0.28571413162310766) * z + 0.400000000812555;
        g = (g * z + 0.6666666666651342) * z - f;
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
            double r = -2.087617733052858e+30 * z + 4.376175905150031e+28;
            r = (r * z + 6.441645634392657e+28) * z - 1.0799142872853618e+27;
            r = (r * z - 9.217824526821142e+26) * z + 1.3432958376864355e+25;
            r = (r * z + 7.924429394303576e+24) * z - 1.016198611364878e+23;
            r = (r * z - 4.577094037967949e+22) * z + 5.467118618579596e+20;
            r = (r * z + 1.842744246031229e+20) * z - 1.9425644046146516e+18;
            r = (r * z - 5.498398975476108e+17) * z + 6531955053802015.0;
            r = ((r * z + 1050354533697942.1) * z - 702391947942.1663) * z - 2905477374636.268;
            r = (r * z + 137854863538.34158) * z - 11320543527.402937;
            r = (r * z + 1450635696.1780148) * z - 161791943.57021528;
            r = (r * z + 19354340.100779854) * z - 2119220.468501926;
            r = ((r * z + 232292.35737872275) * z - 42432.76899432973) * z + 2134.078236105461;
            r = (r * z - 565.1707159404468) * z + 205.27804547187932;
            r = (r * z + 33.750062322440144) * z + 13.989463694032551;
            r = (r * z + 0.1417189505490871) * z - 0.11863529262874753;
            double far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0 < b ? far : (b < 0.0 ? Double.NaN : Double.POSITIVE_INFINITY);
        } else {
            double a = 1.0 - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            double lead = k * -0.2382693433174623 + 1.25;
            double w = g * -0.34375 + (lead - 2.375);
            double r = 2.1869602547274655e-10 * w + 2.3067741650641998e-10;
            r = (r * w - 2.6394536278561235e-09) * w + 1.6026120277896232e-10;
            r = (r * w + 1.6015318428354365e-08) * w - 2.6072985309454176e-08;
            r = (r * w - 3.533211217503112e-08) * w + 2.2721334053401753e-07;
            r = (r * w - 3.177357348352457e-07) * w - 6.718037447183773e-07;
            r = (r * w + 3.600941370645529e-06) * w - 4.22868235149488e-06;
            r = (r * w - 1.2998989287235356e-05) * w + 5.8130380089000435e-05;
            r = (r * w - 5.556317619556125e-05) * w - 0.00024327959985299697;
            r = (r * w + 0.0009632272685016861) * w - 0.0008111483324760026;
            r = (r * w - 0.004391479861732342) * w + 0.01783420966276422;
            r = (r * w - 0.022055309327551537) * w - 0.07585389340147353;
            r = (r * w - 0.01949482995166846) * w + 0.013604587072365141;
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
     * erfinv(x): the inverse of erf, in 106 operations.
     * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562,
     * it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.70 ulp, proved for every x. Worst found: 2.74 ulp at x =
     * -0.84233954070001116.
     * }</pre>
     */
    public static double erfinv(double x) {
        // a = |x|, and b = 1 - a.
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
            // a is scaled up, so that its product with the small r cannot underflow.
            double c = a * 1.8446744073709552e+19;
            y = (c * lead + c * r) * 5.421010862427522e-20;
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
     * erfcinv(x): the inverse of erfc, in 110 operations.
     * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
     * 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
     * Error: at most 3.24 ulp, proved for every x. Worst found: 2.1 ulp at x =
     * 0.49682193625747234.
     * }</pre>
     */
    public static double erfcinv(double x) {
        // a = |1 - x|, and b = 1 - a without cancellation.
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
        double g = (0.16897354849451793 * z + 0.18116533061246273) * z + 0.22223618029160414;
        g = (g * z + 0.28571413162310766) * z + 0.400000000812555;
        g = (g * z + 0.6666666666651342) * z - f;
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
            double r = -1.7003631077367205e+25 * z + 6.213987694103498e+24;
            r = (r * z + 2.838456964934898e+22) * z - 2.5563381813904225e+23;
            r = (r * z + 1.7325783568073867e+22) * z + 4.934339395336574e+21;
            r = (r * z - 5.341259157907177e+20) * z - 5.303141666324009e+19;
            r = (r * z + 7.927169199480073e+18) * z + 3.597159041692714e+17;
            r = (r * z - 7.710412569323754e+16) * z - 1028210958861564.9;
            r = ((r * z + 462082338096941.9) * z + 3620657468954.016) * z - 2705528905163.6733;
            r = ((r * z + 92278591125.89691) * z - 3029096999.377145) * z + 1339185442.3281724;
            r = (r * z - 227113086.95936185) * z + 31382227.604123447;
            r = ((r * z - 4587770.766830584) * z + 710887.5559801831) * z - 108363.074785302;
            r = (r * z + 16787.256201788194) * z - 3244.3773954432213;
            r = ((r * z + 379.53986430708096) * z - 91.15527228479732) * z + 33.3283470090421;
            r = (r * z + 5.3303658551039055) * z + 4.453080391421245;
            r = (r * z - 0.019876294802155123) * z - 0.0841225788075993;
            double far = h + (v + r);
            // The ends of the domain give an infinity, and what lies beyond them NaN.
            y = 0.0 < b ? far : (b < 0.0 ? Double.NaN : Double.POSITIVE_INFINITY);
        } else {
            double a = 1.0 - b;
            // The centre: a times a polynomial in w = -log(1 - a^2).
            double lead = k * -0.17328679513997258 + 0.875;
            double w = g * -0.25 + (lead - 1.625);
            double r = 2.360794422728052e-07 * w - 1.8833376075871595e-07;
            r = (r * w - 1.4965618851784054e-06) * w + 2.2730166867015142e-06;
            r = (r * w + 3.2183379758861163e-06) * w - 1.1211000935069308e-05;
            r = (r * w + 4.967381514140408e-06) * w + 2.7258503522064615e-05;
            r = (r * w - 5.6964106051721975e-05) * w + 1.6456021220996655e-06;
            r = (r * w + 0.00018116774631359936) * w - 0.00029071947881838906;
            r = (r * w - 0.00013181763292755013) * w + 0.0011647544685411304;
            r = (r * w - 0.0014331868834490205) * w - 0.0015524642316488036;
            r = (r * w + 0.007372561103064501) * w - 0.007159816597857536;
            r = (r * w - 0.013021616777068841) * w + 0.04993569905028039;
            r = (r * w - 0.05351563372230181) * w - 0.0918101635361008;
            r = (r * w - 0.033478383335366194) * w - 0.0014579935351700648;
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
        double g = (18491.255921944994 * z - 17249.61900246988) * z + 4444.324833785766;
        g = (g * z - 888.5713848036969) * z + 1512.5838749531547;
        g = (g * z - 1215.0157244368065) * z + 675.0463834737992;
        g = (g * z - 401.20901485127365) * z + 256.45867506982705;
        g = ((g * z - 160.7253229333904) * z + 99.1260243466434) * z - 61.89535423663748;
        g = (g * z + 39.600476676987014) * z - 25.271717188751637;
        g = ((g * z + 15.384062248963833) * z - 8.946943359254744) * z + 5.464858259560355;
        g = (g * z - 3.8642390599693393) * z + 2.8881993520511178;
        g = (g * z - 1.8369123399134575) * z + 0.7086160719267958;
        g = g * z + 0.19810478019146316;
        double far = g * z - 0.6906358762787808;
        z = u - 0.1875;
        g = (1660647206.5860915 * z - 945540840.3742095) * z - 754149288.7086027;
        g = ((g * z + 75842887.62801492) * z + 120908625.96848199) * z + 30070664.37990452;
        g = (g * z + 2784435.507073005) * z - 2353990.1881052167;
        g = (g * z - 2273117.9030218916) * z - 973102.0377348299;
        g = ((g * z - 143607.28303903353) * z + 98138.08571194008) * z + 81831.72912373251;
        g = ((g * z + 26884.3314763321) * z - 564.9751899417769) * z - 5040.387480885513;
        g = (g * z - 2311.4493475216022) * z - 188.2025319301846;
        g = (g * z + 298.31326267949004) * z + 140.92332536720588;
        g = (g * z + 1.1457104768414685) * z - 19.632412557783802;
        g = (g * z - 3.4982387665138392) * z + 2.3174782176439432;
        g = g * z - 0.9028028586086212;
        g = a < 2.5 ? g : far;
        double d = u * g + (a + 0.5755520495360812);
        // What rounding took from d, relatively. It is made up for in the exponent.
        double lost = Math.max(a, 0.5755520495360812) - d + Math.min(a, 0.5755520495360812);
        lost = (u * g + lost) / d;
        // e = exp(r) - 1
        r = (r + (lost * 2.0 + low)) * -0.5;
        double e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        e = (e * r + 2.755971026144956e-06) * r + 2.4801494387551946e-05;
        e = (e * r + 0.00019841267206854193) * r + 0.0013888888941855151;
        e = (e * r + 0.008333333334507411) * r + 0.04166666666653993;
        e = ((e * r + 0.1666666666666494) * r + 0.5000000000000009) * (r * r) + r;
        // The factor 2^96 is taken out again at the end, so only the result can
        // underflow.
        double scale = powerOfTwo(96 - m);
        double v = (scale * e + scale) / d;
        // -log(1 - q) = q (1 + c), for the tail q of cdf.
        double q = Math.max(v, 34359738368.0) * 1.262177448353619e-29;
        double c = (0.1693085727374407 * q + 0.1999819488800876) * q + 0.25000005588828317;
        c = ((c * q + 0.33333333325787357) * q + 0.5000000000000331) * q;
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
        g = (-711.3786773246 * z - 47.03218357510143) * z + 911.4183570628511;
        g = (g * z + 163.56380943781383) * z - 570.4602639043621;
        g = (g * z - 110.30914197785002) * z + 194.23939060097464;
        g = ((g * z + 54.54878442422723) * z - 51.80563339130292) * z - 8.155802280089466;
        g = ((g * z + 3.469743345107303) * z + 5.878776232775254) * z - 3.992172498226688;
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
     * erfcx(x): exp(x^2) erfc(x), in 67 operations.
     * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
     * erfcx(-a) = 2 exp(a^2) - erfcx(a).
     * Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x =
     * -1.938069406829585e-14.
     * }</pre>
     */
    public static double erfcx(double x) {
        boolean negative = Double.doubleToRawLongBits(x) < 0;
        double a = clamp(x, negative ? 27.0 : Double.POSITIVE_INFINITY);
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
        double e = 2.232206008705923e-08 * r + 2.761814456287159e-07;
        e = (e * r + 2.756588245162859e-06) * r + 2.480152794761631e-05;
        e = (e * r + 0.00019841260468571483) * r + 0.0013888888909297542;
        e = (e * r + 0.008333333337506011) * r + 0.04166666666666158;
        e = ((e * r + 0.1666666666666052) * r + 0.49999999999999956) * (r * r) + r;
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
     * Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x =
     * 37.597597455743397.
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
        double e = -3.804555865421492e-12 * r + 1.075589825327487e-10;
        e = (e * r - 2.148636488750497e-09) * r + 3.864995878207972e-08;
        e = (e * r - 6.183994411694987e-07) * r + 8.657601567123947e-06;
        e = (e * r - 0.00010389121899316666) * r + 0.001038912188547623;
        e = (e * r - 0.008311297508351542) * r + 0.04986778505017896;
        e = (e * r - 0.19947114020071663) * r + 0.3989422804014327;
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
     * 2.21 ulp at x = -18.877407713828209.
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
        double e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07;
        e = (e * r + 2.755971026144956e-06) * r + 2.4801494387551946e-05;
        e = (e * r + 0.00019841267206854193) * r + 0.0013888888941855151;
        e = (e * r + 0.008333333334507411) * r + 0.04166666666653993;
        e = ((e * r + 0.1666666666666494) * r + 0.5000000000000009) * (r * r) + r;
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
