// The normal distribution and the error function, as an ES module without dependencies.
// SPDX-License-Identifier: CC0-1.0
// Written by erffit 1.2.0. To make it again:
//
//     erffit export --function all --lang javascript --type double
//
// ECMAScript fixes every operation here, so all engines give the same bits and keep the bounds.

export const MAX_ULP = 3.99; // the greatest error, in ulp
export const MAX_ERROR = 6.783e-16; // the greatest error over max(1, |value|); in gelu, over |x|

/**
 * p(x): erf(x/sqrt 2), in 32 operations.
 * p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to where
 * that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x =
 * -0.02370766258661508.
 * @param {number} x
 * @returns {number}
 */
export function p(x) {
  const a = clamp(x, 8.4375);
  let r = (3.686716354652624e-20 * a - 2.9078705928053054e-18) * a + 1.0700360312331001e-16;
  r = (r * a - 2.4383384251595128e-15) * a + 3.850148035810463e-14;
  r = (r * a - 4.4638412771783026e-13) * a + 3.923884612297272e-12;
  r = (r * a - 2.653274498731739e-11) * a + 1.3709565606738425e-10;
  r = (r * a - 5.13447047848219e-10) * a + 1.109900058242367e-09;
  r = (r * a + 8.205741848636061e-10) * a - 1.601173034267202e-08;
  r = (r * a + 5.4435950227974453e-08) * a - 9.956457938645134e-08;
  r = (r * a - 6.292677785988517e-08) * a + 5.200834148155178e-06;
  r = (r * a - 3.0420534171537332e-05) * a - 7.6635917931062e-05;
  r = (r * a + 0.0009731206367473368) * a + 0.0008640936001587564;
  r = (r * a - 0.018626447004215008) * a - 0.0218668972493121;
  r = (r * a + 0.23873241463785302) * a - 0.20211543919713468;
  let e = a * r + a;
  e = e * -0.125 * e + e;
  e = e * -0.25 * e + e;
  return Number.isNaN(x) ? x : withSign(e, x);
}

/**
 * `p` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function pArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = p(input[i]);
  return output;
}

/**
 * erf(x): the error function, in 32 operations.
 * erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a = |x|, up to where
 * that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.
 * Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x =
 * -0.055083617900470262.
 * @param {number} x
 * @returns {number}
 */
export function erf(x) {
  const a = clamp(x, 5.875);
  let r = (1.9763492800370053e-16 * a - 1.1050309496001287e-14) * a + 2.884294201455725e-13;
  r = (r * a - 4.6639329044913455e-12) * a + 5.226771480135565e-11;
  r = (r * a - 4.3007356535105685e-10) * a + 2.682170736558102e-09;
  r = (r * a - 1.2857153001277579e-08) * a + 4.700615236935572e-08;
  r = (r * a - 1.2388088863363077e-07) * a + 1.8348741926467198e-07;
  r = (r * a + 1.3724815019212423e-07) * a - 1.4969179474387351e-06;
  r = (r * a + 3.5402209146989676e-06) * a - 4.558390649557736e-06;
  r = (r * a - 1.9752095999217886e-06) * a + 0.00011765980759212294;
  r = (r * a - 0.00048671936970726923) * a - 0.0008670392861772425;
  r = (r * a + 0.007784965716620255) * a + 0.0048880514636706635;
  r = ((r * a - 0.07450578800887488) * a - 0.06184892531436475) * a + 0.477464829275713;
  r = r * a + 0.1283791670955125;
  let e = a * r + a;
  e = e * -0.125 * e + e;
  e = e * -0.25 * e + e;
  return Number.isNaN(x) ? x : withSign(e, x);
}

/**
 * `erf` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function erfArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = erf(input[i]);
  return output;
}

/**
 * cdf(x): the standard normal distribution function, in 67 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
 * 4).
 * Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x = -1.2649748628344439.
 * @param {number} x
 * @returns {number}
 */
export function cdf(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 38.75 : 9.0625);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 1.8257480647363176);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
  const low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
  // The denominator d = a + g.
  const u = a / (a + 4.0);
  const z = u - 0.4375;
  let g = (1.0956683651878678 * z - 0.7089351565136129) * z - 2.0624489477245262;
  g = ((g * z + 1.621504997498139) * z + 2.108552033779394) * z - 2.1683894679361506;
  g = ((g * z - 1.6071909360804586) * z + 2.31119060301603) * z + 0.9947662977128859;
  g = ((g * z - 2.1836909845763612) * z - 0.4427352652532015) * z + 1.8957055468027475;
  g = (g * z - 0.0059025714086554035) * z - 1.5228698656687873;
  g = ((g * z + 0.3422953112076166) * z + 1.1175542390880602) * z - 0.5694380811514391;
  g = ((g * z - 0.711747365868146) * z + 0.6998667287368506) * z + 0.31344500241597195;
  g = ((g * z - 0.7568656918310003) * z + 0.12603323831770927) * z + 0.7883389837799742;
  g = g * z - 1.1941389607423012;
  const d = u * g + (a + 0.7978845608028654);
  // What rounding took from d, relatively. It is made up for in the exponent.
  let lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
  lost = (u * g + lost) / d;
  // e = exp(r) - 1
  r = (r + (lost * 2.0 + low)) * -0.5;
  let e = (2.3794236047690993e-08 * r + 2.762697874455545e-07) * r + 2.7561320737704886e-06;
  e = (e * r + 2.4801502717109777e-05) * r + 0.00019841265440884715;
  e = (e * r + 0.0013888888933828794) * r + 0.008333333335296898;
  e = ((e * r + 0.041666666666569846) * r + 0.1666666666666377) * r + 0.5000000000000006;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  const v = (scale * e + scale) / d;
  // The values at a and -a sum to 1.
  const y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
  return Number.isNaN(x) ? x : y;
}

/**
 * `cdf` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function cdfArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = cdf(input[i]);
  return output;
}

/**
 * q(x): the upper tail of the standard normal distribution, in 68 operations.
 * It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial
 * in u = a/(a + 4).
 * Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x = 12.072464459990549.
 * @param {number} x
 * @returns {number}
 */
export function q(x) {
  const minus_x = -x;
  const negative = isNegative(minus_x);
  const a = clamp(minus_x, negative ? 38.75 : 9.0625);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 1.8257480647363176);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
  const low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
  // The denominator d = a + g.
  const u = a / (a + 4.0);
  const z = u - 0.4375;
  let g = (1.0956683651878678 * z - 0.7089351565136129) * z - 2.0624489477245262;
  g = ((g * z + 1.621504997498139) * z + 2.108552033779394) * z - 2.1683894679361506;
  g = ((g * z - 1.6071909360804586) * z + 2.31119060301603) * z + 0.9947662977128859;
  g = ((g * z - 2.1836909845763612) * z - 0.4427352652532015) * z + 1.8957055468027475;
  g = (g * z - 0.0059025714086554035) * z - 1.5228698656687873;
  g = ((g * z + 0.3422953112076166) * z + 1.1175542390880602) * z - 0.5694380811514391;
  g = ((g * z - 0.711747365868146) * z + 0.6998667287368506) * z + 0.31344500241597195;
  g = ((g * z - 0.7568656918310003) * z + 0.12603323831770927) * z + 0.7883389837799742;
  g = g * z - 1.1941389607423012;
  const d = u * g + (a + 0.7978845608028654);
  // What rounding took from d, relatively. It is made up for in the exponent.
  let lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
  lost = (u * g + lost) / d;
  // e = exp(r) - 1
  r = (r + (lost * 2.0 + low)) * -0.5;
  let e = (2.3794236047690993e-08 * r + 2.762697874455545e-07) * r + 2.7561320737704886e-06;
  e = (e * r + 2.4801502717109777e-05) * r + 0.00019841265440884715;
  e = (e * r + 0.0013888888933828794) * r + 0.008333333335296898;
  e = ((e * r + 0.041666666666569846) * r + 0.1666666666666377) * r + 0.5000000000000006;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  const v = (scale * e + scale) / d;
  // The values at a and -a sum to 1.
  const y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
  return Number.isNaN(minus_x) ? minus_x : y;
}

/**
 * `q` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function qArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = q(input[i]);
  return output;
}

/**
 * erfc(x): 1 - erf(x), in 68 operations.
 * erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4).
 * Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x = 4.3293458260578923.
 * @param {number} x
 * @returns {number}
 */
export function erfc(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 6.40625 : 27.375);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 1.4426950408890777 + 1.3257480647361537);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -0.6931471805598903 + 0.5723649429246507);
  const low = (a - h) * (a + h) + (m * -5.497923018708371e-14 + 4.94236482686242e-14);
  // The denominator d = a + g.
  const u = a / (a + 4.0);
  const z = u - 0.4375;
  let g = (-19.38545036115074 * z + 7.168042138191226) * z + 30.493494168380906;
  g = ((g * z - 19.911007214194814) * z - 16.930108907517074) * z + 22.638330118957143;
  g = ((g * z - 2.9141404321121795) * z - 11.99865507747509) * z + 10.932184560761431;
  g = ((g * z - 0.6515797710855535) * z - 6.90799781402152) * z + 5.915590677112861;
  g = ((g * z + 0.012973512796501866) * z - 3.9794821586771145) * z + 3.137102634025382;
  g = ((g * z + 0.1314951192975759) * z - 2.173747581608822) * z + 1.70299543459016;
  g = ((g * z + 0.003439681601039576) * z - 1.151364875786665) * z + 1.0559174407740817;
  g = ((g * z - 0.19454513157940798) * z - 0.6403663856262722) * z + 1.0156130114749131;
  g = g * z - 0.9529441800906367;
  const d = u * g + (a + 0.5641895835477563);
  // What rounding took from d, relatively. It is made up for in the exponent.
  let lost = Math.max(a, 0.5641895835477563) - d + Math.min(a, 0.5641895835477563);
  lost = (u * g + lost) / d;
  // e = exp(r) - 1
  r = -(r + (low + lost));
  let e = (2.0260317747162772e-08 * r + 2.760497325257558e-07) * r + 2.75722627422893e-06;
  e = (e * r + 2.4801565614655924e-05) * r + 0.0001984125352645235;
  e = (e * r + 0.001388888887254795) * r + 0.00833333334058248;
  e = ((e * r + 0.04166666666680011) * r + 0.16666666666656013) * r + 0.499999999999998;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  const v = (scale * e + scale) / d;
  // The values at a and -a sum to 2.
  const y = negative ? v * -1.262177448353619e-29 + 2.0 : v * 1.262177448353619e-29;
  return Number.isNaN(x) ? x : y;
}

/**
 * `erfc` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function erfcArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = erfc(input[i]);
  return output;
}

/**
 * gelu(x): x cdf(x), where cdf is the standard normal distribution function, in 67 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
 * 4).
 * Error: at most 3.98 ulp, proved for every x. Worst found: 1.23 ulp at x =
 * -0.35723021305972352.
 * @param {number} x
 * @returns {number}
 */
export function gelu(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 38.75 : 9.0625);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 1.8257480647363176);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
  const low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.369927687004394e-14);
  // The denominator d = a + g.
  const u = a / (a + 4.0);
  const z = u - 0.4375;
  let g = (1.0958148560219434 * z - 0.7089968937814266) * z - 2.062599470285025;
  g = ((g * z + 1.6215654935997443) * z + 2.108619468314096) * z - 2.1684149479979493;
  g = ((g * z - 1.6072082197553965) * z + 2.3111966299408726) * z + 0.9947690912208017;
  g = ((g * z - 2.183691861873296) * z - 0.4427355607866528) * z + 1.8957056277057696;
  g = (g * z - 0.005902550900969196) * z - 1.5228698703494807;
  g = ((g * z + 0.34229531030263943) * z + 1.1175542392496964) * z - 0.569438081127945;
  g = ((g * z - 0.7117473658711068) * z + 0.6998667287365478) * z + 0.3134450024159927;
  g = ((g * z - 0.7568656918309989) * z + 0.1260332383177093) * z + 0.7883389837799742;
  g = g * z - 1.1941389607423012;
  const d = u * g + (a + 0.7978845608028654);
  // What rounding took from d, relatively. It is made up for in the exponent.
  let lost = Math.max(a, 0.7978845608028654) - d + Math.min(a, 0.7978845608028654);
  lost = (u * g + lost) / d;
  // e = exp(r) - 1
  r = (r + (lost * 2.0 + low)) * -0.5;
  let e = (2.4311037241962744e-08 * r + 2.7629927028855035e-07) * r + 2.755971026144956e-06;
  e = (e * r + 2.4801494387551946e-05) * r + 0.00019841267206854193;
  e = (e * r + 0.0013888888941855151) * r + 0.008333333334507411;
  e = ((e * r + 0.04166666666653993) * r + 0.1666666666666494) * r + 0.5000000000000009;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  let v = a / d * scale;
  v = v * e + v;
  // gelu(x) = max(x, 0) - a cdf(-a)
  const y = v * -1.262177448353619e-29 + (negative ? -0.0 : x);
  return Number.isNaN(x) ? x : y;
}

/**
 * `gelu` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function geluArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = gelu(input[i]);
  return output;
}

/**
 * quantile(x): the inverse of the standard normal distribution function, in 111 operations.
 * With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where 1 - a <
 * 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial in 1/(s + 3).
 * Error: at most 3.37 ulp, proved for every x. Worst found: 1.19 ulp at x = 0.24872629621967704.
 * @param {number} x
 * @returns {number}
 */
export function quantile(x) {
  // a = |2x - 1|, and b = 1 - a without cancellation.
  let p = withSign(clamp(x, 4.0), x);
  p = p + p;
  const b = Math.min(p, 2.0 - p);
  const is_far = b < 0.0009765625;
  // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
  let v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
  v = is_far ? v : -b * b + (b + b);
  const k = exponentOf(v);
  const f = mantissaOf(v) - 1.0;
  const s = f / (f + 2.0);
  let z = s * s;
  let g = (0.16897354849451793 * z + 0.18116533061246273) * z + 0.22223618029160414;
  g = ((g * z + 0.28571413162310766) * z + 0.400000000812555) * z + 0.6666666666651342;
  g = g * z - f;
  g = s * g + f;
  g = k * 5.497923018708371e-14 + g;
  let y;
  if (is_far) {
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.5 + (k * -0.34657359027994517 + 21.5);
    let h = v * 0.00792317577291642 + 0.2548685933212222;
    h = v / h * 0.01491422768330516 + h;
    h = v / h * 0.06248326373891287 + h;
    h = v / h * 0.24999999775873039 + h;
    v = v / h;
    z = 1.0 / (h + v + 3.0) - 0.09375;
    let r = (-2.087617733052858e+30 * z + 4.376175905150031e+28) * z + 6.441645634392657e+28;
    r = (r * z - 1.0799142872853618e+27) * z - 9.217824526821142e+26;
    r = (r * z + 1.3432958376864355e+25) * z + 7.924429394303576e+24;
    r = (r * z - 1.016198611364878e+23) * z - 4.577094037967949e+22;
    r = (r * z + 5.467118618579596e+20) * z + 1.842744246031229e+20;
    r = (r * z - 1.9425644046146516e+18) * z - 5.498398975476108e+17;
    r = ((r * z + 6531955053802015.0) * z + 1050354533697942.1) * z - 702391947942.1663;
    r = ((r * z - 2905477374636.268) * z + 137854863538.34158) * z - 11320543527.402937;
    r = ((r * z + 1450635696.1780148) * z - 161791943.57021528) * z + 19354340.100779854;
    r = ((r * z - 2119220.468501926) * z + 232292.35737872275) * z - 42432.76899432973;
    r = ((r * z + 2134.078236105461) * z - 565.1707159404468) * z + 205.27804547187932;
    r = ((r * z + 33.750062322440144) * z + 13.989463694032551) * z + 0.1417189505490871;
    r = r * z - 0.11863529262874753;
    const far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    y = 0.0 < b ? far : (b < 0.0 ? NaN : Infinity);
  } else {
    const a = 1.0 - b;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const lead = k * -0.2382693433174623 + 1.25;
    const w = g * -0.34375 + (lead - 2.375);
    let r = (2.1869602547274655e-10 * w + 2.3067741650641998e-10) * w - 2.6394536278561235e-09;
    r = (r * w + 1.6026120277896232e-10) * w + 1.6015318428354365e-08;
    r = (r * w - 2.6072985309454176e-08) * w - 3.533211217503112e-08;
    r = (r * w + 2.2721334053401753e-07) * w - 3.177357348352457e-07;
    r = (r * w - 6.718037447183773e-07) * w + 3.600941370645529e-06;
    r = (r * w - 4.22868235149488e-06) * w - 1.2998989287235356e-05;
    r = (r * w + 5.8130380089000435e-05) * w - 5.556317619556125e-05;
    r = (r * w - 0.00024327959985299697) * w + 0.0009632272685016861;
    r = (r * w - 0.0008111483324760026) * w - 0.004391479861732342;
    r = (r * w + 0.01783420966276422) * w - 0.022055309327551537;
    r = (r * w - 0.07585389340147353) * w - 0.01949482995166846;
    r = r * w + 0.013604587072365141;
    r = g * -0.34375 + r;
    y = a * lead + a * r;
  }
  return withSign(y, p - 1.0);
}

/**
 * `quantile` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function quantileArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = quantile(input[i]);
  return output;
}

/**
 * erfinv(x): the inverse of erf, in 106 operations.
 * With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562, it
 * is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.70 ulp, proved for every x. Worst found: 2.74 ulp at x =
 * -0.84233954070001116.
 * @param {number} x
 * @returns {number}
 */
export function erfinv(x) {
  // a = |x|, and b = 1 - a.
  const a = clamp(x, 4.0);
  const b = 1.0 - a;
  const is_far = b < 0.0009765625;
  // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
  let v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
  v = is_far ? v : -b * b + (b + b);
  const k = exponentOf(v);
  const f = mantissaOf(v) - 1.0;
  const s = f / (f + 2.0);
  let z = s * s;
  let g = (0.1679164047882681 * z + 0.18126649269812808) * z + 0.22223248541530952;
  g = ((g * z + 0.28571419525137287) * z + 0.4000000003047479) * z + 0.6666666666665972;
  g = g * z - f;
  g = s * g + f;
  g = k * 5.497923018708371e-14 + g;
  let y;
  if (is_far) {
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
    let h = v * 0.011205062635124333 + 0.18021931064891267;
    h = v / h * 0.014914227683305161 + h;
    h = v / h * 0.06248326373891289 + h;
    h = v / h * 0.24999999775873044 + h;
    v = v / h;
    z = 1.0 / (h + v + 2.0) - 0.125;
    let r = (2.021135521073118e+24 * z - 7.224938245815755e+23) * z - 4.0874544711117004e+21;
    r = (r * z + 2.858138139561119e+22) * z - 1.839980300460296e+21;
    r = (r * z - 5.346232352342886e+20) * z + 5.5118251357410165e+19;
    r = (r * z + 5.538070674235051e+18) * z - 7.788527094496942e+17;
    r = (r * z - 3.709601237680231e+16) * z + 7291060555545012.0;
    r = ((r * z + 100299997620768.89) * z - 39623182244827.15) * z - 587985502105.3319;
    r = ((r * z + 253532172287.32257) * z - 11481721943.799393) * z + 909639521.3524143;
    r = ((r * z - 203829765.35707238) * z + 32186438.018735457) * z - 4631530.143963565;
    r = ((r * z + 709860.8339306087) * z - 108308.7388482762) * z + 16788.106813748665;
    r = ((r * z - 3244.419426857774) * z + 379.5394424314391) * z - 91.15525399814832;
    r = ((r * z + 33.32834711798259) * z + 5.330365851410899) * z + 4.453080391410189;
    r = (r * z - 0.01987629480193505) * z - 0.08412257880759912;
    const far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    y = 0.0 < b ? far : (b < 0.0 ? NaN : Infinity);
  } else {
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const lead = k * -0.17328679513997258 + 0.875;
    const w = g * -0.25 + (lead - 1.625);
    let r = (-8.243086086918363e-08 * w - 6.919753860191218e-07) * w + 1.9459978804547686e-06;
    r = (r * w + 2.020096870831147e-06) * w - 1.077663278703772e-05;
    r = (r * w + 5.989785039929209e-06) * w + 2.6934046224190718e-05;
    r = (r * w - 5.751469497034742e-05) * w + 1.7951669529803061e-06;
    r = (r * w + 0.00018136204898763086) * w - 0.0002907634219048434;
    r = (r * w - 0.00013186280191640454) * w + 0.00116476267656349;
    r = (r * w - 0.0014331801084455239) * w - 0.0015524651748525192;
    r = (r * w + 0.007372560479528642) * w - 0.007159816535748514;
    r = (r * w - 0.013021616745061748) * w + 0.04993569904823486;
    r = (r * w - 0.053515633723062624) * w - 0.09181016353607549;
    r = (r * w - 0.03347838333536084) * w - 0.0014579935351701136;
    r = g * -0.25 + r;
    // a is scaled up, so that its product with the small r cannot underflow.
    const c = a * 1.8446744073709552e+19;
    y = (c * lead + c * r) * 5.421010862427522e-20;
  }
  return withSign(y, x);
}

/**
 * `erfinv` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function erfinvArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = erfinv(input[i]);
  return output;
}

/**
 * erfcinv(x): the inverse of erfc, in 110 operations.
 * With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where 1 - a < 0.000976562,
 * it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in 1/(s + 2).
 * Error: at most 3.24 ulp, proved for every x. Worst found: 2.1 ulp at x = 0.49682193625747234.
 * @param {number} x
 * @returns {number}
 */
export function erfcinv(x) {
  // a = |1 - x|, and b = 1 - a without cancellation.
  const p = withSign(clamp(x, 4.0), x);
  const b = Math.min(p, 2.0 - p);
  const is_far = b < 0.0009765625;
  // The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.
  let v = Math.max(b * 1.8446744073709552e+19, 2.2250738585072014e-308);
  v = is_far ? v : -b * b + (b + b);
  const k = exponentOf(v);
  const f = mantissaOf(v) - 1.0;
  const s = f / (f + 2.0);
  let z = s * s;
  let g = (0.16897354849451793 * z + 0.18116533061246273) * z + 0.22223618029160414;
  g = ((g * z + 0.28571413162310766) * z + 0.400000000812555) * z + 0.6666666666651342;
  g = g * z - f;
  g = s * g + f;
  g = k * 5.497923018708371e-14 + g;
  let y;
  if (is_far) {
    // The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside
    // it.
    v = g * -0.25 + (k * -0.17328679513997258 + 10.75);
    let h = v * 0.011205062635124333 + 0.18021931064891267;
    h = v / h * 0.014914227683305161 + h;
    h = v / h * 0.06248326373891289 + h;
    h = v / h * 0.24999999775873044 + h;
    v = v / h;
    z = 1.0 / (h + v + 2.0) - 0.125;
    let r = (-1.7003631077367205e+25 * z + 6.213987694103498e+24) * z + 2.838456964934898e+22;
    r = (r * z - 2.5563381813904225e+23) * z + 1.7325783568073867e+22;
    r = (r * z + 4.934339395336574e+21) * z - 5.341259157907177e+20;
    r = (r * z - 5.303141666324009e+19) * z + 7.927169199480073e+18;
    r = (r * z + 3.597159041692714e+17) * z - 7.710412569323754e+16;
    r = ((r * z - 1028210958861564.9) * z + 462082338096941.9) * z + 3620657468954.016;
    r = ((r * z - 2705528905163.6733) * z + 92278591125.89691) * z - 3029096999.377145;
    r = ((r * z + 1339185442.3281724) * z - 227113086.95936185) * z + 31382227.604123447;
    r = ((r * z - 4587770.766830584) * z + 710887.5559801831) * z - 108363.074785302;
    r = ((r * z + 16787.256201788194) * z - 3244.3773954432213) * z + 379.53986430708096;
    r = ((r * z - 91.15527228479732) * z + 33.3283470090421) * z + 5.3303658551039055;
    r = ((r * z + 4.453080391421245) * z - 0.019876294802155123) * z - 0.0841225788075993;
    const far = h + (v + r);
    // The ends of the domain give an infinity, and what lies beyond them NaN.
    y = 0.0 < b ? far : (b < 0.0 ? NaN : Infinity);
  } else {
    const a = 1.0 - b;
    // The centre: a times a polynomial in w = -log(1 - a^2).
    const lead = k * -0.17328679513997258 + 0.875;
    const w = g * -0.25 + (lead - 1.625);
    let r = (2.360794422728052e-07 * w - 1.8833376075871595e-07) * w - 1.4965618851784054e-06;
    r = (r * w + 2.2730166867015142e-06) * w + 3.2183379758861163e-06;
    r = (r * w - 1.1211000935069308e-05) * w + 4.967381514140408e-06;
    r = (r * w + 2.7258503522064615e-05) * w - 5.6964106051721975e-05;
    r = (r * w + 1.6456021220996655e-06) * w + 0.00018116774631359936;
    r = (r * w - 0.00029071947881838906) * w - 0.00013181763292755013;
    r = (r * w + 0.0011647544685411304) * w - 0.0014331868834490205;
    r = (r * w - 0.0015524642316488036) * w + 0.007372561103064501;
    r = (r * w - 0.007159816597857536) * w - 0.013021616777068841;
    r = ((r * w + 0.04993569905028039) * w - 0.05351563372230181) * w - 0.0918101635361008;
    r = (r * w - 0.033478383335366194) * w - 0.0014579935351700648;
    r = g * -0.25 + r;
    y = a * lead + a * r;
  }
  return withSign(y, 1.0 - p);
}

/**
 * `erfcinv` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function erfcinvArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = erfcinv(input[i]);
  return output;
}

/**
 * logcdf(x): the logarithm of the standard normal distribution function, in 162 operations.
 * cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a +
 * 4). Below a = 2.5, g is fitted to give -logcdf(a) in its place. logcdf(a) = log(1 - cdf(-a)).
 * -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.
 * Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x =
 * -0.051381883008808735.
 * @param {number} x
 * @returns {number}
 */
export function logcdf(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 9.5367431640625e-07 : 38.75);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 1.8257480647363176);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
  const low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.34602411612584e-14);
  // The denominator d = a + g.
  let u = a / (a + 4.0);
  let z = u - 0.625;
  let g = (18491.255921944994 * z - 17249.61900246988) * z + 4444.324833785766;
  g = ((g * z - 888.5713848036969) * z + 1512.5838749531547) * z - 1215.0157244368065;
  g = ((g * z + 675.0463834737992) * z - 401.20901485127365) * z + 256.45867506982705;
  g = ((g * z - 160.7253229333904) * z + 99.1260243466434) * z - 61.89535423663748;
  g = ((g * z + 39.600476676987014) * z - 25.271717188751637) * z + 15.384062248963833;
  g = ((g * z - 8.946943359254744) * z + 5.464858259560355) * z - 3.8642390599693393;
  g = ((g * z + 2.8881993520511178) * z - 1.8369123399134575) * z + 0.7086160719267958;
  g = g * z + 0.19810478019146316;
  const far = g * z - 0.6906358762787808;
  z = u - 0.1875;
  g = (1660647206.5860915 * z - 945540840.3742095) * z - 754149288.7086027;
  g = ((g * z + 75842887.62801492) * z + 120908625.96848199) * z + 30070664.37990452;
  g = ((g * z + 2784435.507073005) * z - 2353990.1881052167) * z - 2273117.9030218916;
  g = ((g * z - 973102.0377348299) * z - 143607.28303903353) * z + 98138.08571194008;
  g = ((g * z + 81831.72912373251) * z + 26884.3314763321) * z - 564.9751899417769;
  g = ((g * z - 5040.387480885513) * z - 2311.4493475216022) * z - 188.2025319301846;
  g = ((g * z + 298.31326267949004) * z + 140.92332536720588) * z + 1.1457104768414685;
  g = ((g * z - 19.632412557783802) * z - 3.4982387665138392) * z + 2.3174782176439432;
  g = g * z - 0.9028028586086212;
  g = a < 2.5 ? g : far;
  const d = u * g + (a + 0.5755520495360812);
  // What rounding took from d, relatively. It is made up for in the exponent.
  let lost = Math.max(a, 0.5755520495360812) - d + Math.min(a, 0.5755520495360812);
  lost = (u * g + lost) / d;
  // e = exp(r) - 1
  r = (r + (lost * 2.0 + low)) * -0.5;
  let e = (2.4311037241962744e-08 * r + 2.7629927028855035e-07) * r + 2.755971026144956e-06;
  e = (e * r + 2.4801494387551946e-05) * r + 0.00019841267206854193;
  e = (e * r + 0.0013888888941855151) * r + 0.008333333334507411;
  e = ((e * r + 0.04166666666653993) * r + 0.1666666666666494) * r + 0.5000000000000009;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  let v = (scale * e + scale) / d;
  // -log(1 - q) = q (1 + c), for the tail q of cdf.
  const q = Math.max(v, 34359738368.0) * 1.262177448353619e-29;
  let c = (0.1693085727374407 * q + 0.1999819488800876) * q + 0.25000005588828317;
  c = ((c * q + 0.33333333325787357) * q + 0.5000000000000331) * q;
  e = a < 2.5 ? e : (e + 1.0) * c + e;
  v = (scale * e + scale) / d * -1.262177448353619e-29;
  // For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.
  const b = clamp(x, negative ? 1.8961503816218352e+154 : 9.5367431640625e-07);
  const w = b + 1.0;
  const k = exponentOf(w);
  const f = mantissaOf(w) - 1.0;
  const s = f / (f + 2.0);
  z = s * s;
  g = (0.16897427280807212 * z + 0.18116526484972317) * z + 0.22223618254362704;
  g = ((g * z + 0.2857141315872265) * z + 0.4000000008128189) * z + 0.6666666666651334;
  g = g * z - f;
  g = s * g + f;
  let total = k * 5.497923018708371e-14 + g;
  u = b / (b + 4.0);
  z = u - 0.5;
  g = (-711.3786773246 * z - 47.03218357510143) * z + 911.4183570628511;
  g = ((g * z + 163.56380943781383) * z - 570.4602639043621) * z - 110.30914197785002;
  g = ((g * z + 194.23939060097464) * z + 54.54878442422723) * z - 51.80563339130292;
  g = ((g * z - 8.155802280089466) * z + 3.469743345107303) * z + 5.878776232775254;
  g = ((g * z - 3.992172498226688) * z + 2.096313486905384) * z - 2.03175978059142;
  g = ((g * z + 2.3741937374139814) * z - 2.211289353211348) * z + 1.530846393996125;
  g = ((g * z - 1.1504980828951756) * z + 1.3926816625936456) * z - 1.6124508179455774;
  g = ((g * z + 1.294502130077298) * z - 0.806896828621557) * z + 0.768914694591882;
  g = ((g * z - 1.177143457766415) * z + 1.4754808733231863) * z - 1.2481154814743545;
  g = (g * z + 0.5893630495301532) * z + 0.11503278706649048;
  total = u * g + total;
  total = k * -0.6931471805598903 - 0.6931471805599453 - total;
  let y = b * -0.5 * b + total;
  // Beyond this the true value overflows.
  y = 1.8961503816218352e+154 < clamp(x, Infinity) ? -Infinity : y;
  y = negative ? y : v;
  return Number.isNaN(x) ? x : y;
}

/**
 * `logcdf` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function logcdfArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = logcdf(input[i]);
  return output;
}

/**
 * erfcx(x): exp(x^2) erfc(x), in 67 operations.
 * erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u = a/(a + 4). erfcx(-a)
 * = 2 exp(a^2) - erfcx(a).
 * Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x =
 * -1.938069406829585e-14.
 * @param {number} x
 * @returns {number}
 */
export function erfcx(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 27.0 : Infinity);
  let b = Math.min(a, 9007199254740992.0);
  const u = b / (b + 4.0);
  const z = u - 0.5;
  let g = (9.319286232277115 * z - 2.2345536892707916) * z - 18.183039009263837;
  g = ((g * z + 9.077650466992162) * z + 13.415848767233342) * z - 13.097176556376635;
  g = ((g * z - 0.7947836196740482) * z + 8.246207866326523) * z - 6.396346079255653;
  g = ((g * z + 0.2661191368486673) * z + 4.430827332302888) * z - 4.308259901085465;
  g = ((g * z + 0.6651510688358916) * z + 2.52378547853093) * z - 2.7578782912437525;
  g = ((g * z + 0.7146252665064656) * z + 1.2894603311949384) * z - 1.7025108406487122;
  g = ((g * z + 0.7070094566691156) * z + 0.5217759912913383) * z - 1.0391965907594338;
  g = ((g * z + 0.708597843105507) * z + 0.025271149836246152) * z - 0.6548751692273508;
  g = (g * z + 0.9342313808546769) * z - 0.8920022743953371;
  g = u * g + 0.5641895835477563;
  const v = 0.5641895835477563 / (a + g);
  // For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.
  b = clamp(x, negative ? 26.62873571375149 : 9.5367431640625e-07);
  const m = Math.trunc(b * b * 1.4426950408890777 + 0.5);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(b, 26);
  const low = (b - h) * (b + h) + m * -5.497923018708371e-14;
  const r = h * h + m * -0.6931471805598903 + low;
  let e = (2.232206008705923e-08 * r + 2.761814456287159e-07) * r + 2.756588245162859e-06;
  e = (e * r + 2.480152794761631e-05) * r + 0.00019841260468571483;
  e = (e * r + 0.0013888888909297542) * r + 0.008333333337506011;
  e = ((e * r + 0.04166666666666158) * r + 0.1666666666666052) * r + 0.49999999999999956;
  const scale = powerOfTwo(1023 - (1024.0 - m));
  e = (e * (r * r) + r) * scale + scale;
  let y = e * 4.0 - v;
  // Beyond this the true value overflows.
  y = 26.62873571375149 < a ? Infinity : y;
  y = negative ? y : v;
  return Number.isNaN(x) ? x : y;
}

/**
 * `erfcx` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function erfcxArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = erfcx(input[i]);
  return output;
}

/**
 * pdf(x): the standard normal density, in 26 operations.
 * pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
 * Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x = 37.597597455743397.
 * @param {number} x
 * @returns {number}
 */
export function pdf(x) {
  const a = clamp(x, 38.75);
  // The exponential is 2^-m times that of a small remainder r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 0.5);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = m * -1.3862943611197807 + h * h;
  r = m * -1.0995846037416742e-13 + r;
  r = (a - h) * (a + h) + r;
  let e = (-3.804555865421492e-12 * r + 1.075589825327487e-10) * r - 2.148636488750497e-09;
  e = (e * r + 3.864995878207972e-08) * r - 6.183994411694987e-07;
  e = (e * r + 8.657601567123947e-06) * r - 0.00010389121899316666;
  e = (e * r + 0.001038912188547623) * r - 0.008311297508351542;
  e = ((e * r + 0.04986778505017896) * r - 0.19947114020071663) * r + 0.3989422804014327;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  const v = e * scale;
  const y = v * 1.262177448353619e-29;
  return Number.isNaN(x) ? x : y;
}

/**
 * `pdf` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function pdfArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = pdf(input[i]);
  return output;
}

/**
 * gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
 * gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a polynomial in u = a/(a
 * + 4).
 * Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every x. Worst found: 2.21
 * ulp at x = -18.877407713828209.
 * @param {number} x
 * @returns {number}
 */
export function geluGrad(x) {
  const negative = isNegative(x);
  const a = clamp(x, negative ? 38.75 : 9.0625);
  // The exponential, with its constant factor, is 2^-m times that of a small remainder
  // r.
  const m = Math.trunc(a * a * 0.7213475204445389 + 1.8257480647363176);
  // a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.
  const h = leadingBits(a, 26);
  let r = h * h + (m * -1.3862943611197807 + 1.837877066409419);
  const low = (a - h) * (a + h) + (m * -1.0995846037416742e-13 - 7.342808920346822e-14);
  // The factor that varies slowly.
  const u = a / (a + 4.0);
  const z = u - 0.4375;
  let g = (0.003823079410041426 * z + 0.0034935081122249396) * z - 0.0076605419723211185;
  g = (g * z - 0.010409194764772723) * z + 0.007002508248220483;
  g = (g * z + 0.0195014010918424) * z - 0.0013676870088034053;
  g = (g * z - 0.03176329424859599) * z - 0.009007673647431477;
  g = (g * z + 0.053652265846481105) * z + 0.023873809480956295;
  g = ((g * z - 0.10761890677572426) * z - 0.02848609288328047) * z + 0.267257939755265;
  g = ((g * z - 0.1368869657880449) * z - 0.6334890417282071) * z + 1.730781409811629;
  g = ((g * z - 2.5315239377685455) * z + 2.6549374991800447) * z - 2.189781110153643;
  g = u * g + 1.2533141373155003 - a;
  // e = exp(r) - 1
  r = (r + low) * -0.5;
  let e = (2.4311037241962744e-08 * r + 2.7629927028855035e-07) * r + 2.755971026144956e-06;
  e = (e * r + 2.4801494387551946e-05) * r + 0.00019841267206854193;
  e = (e * r + 0.0013888888941855151) * r + 0.008333333334507411;
  e = ((e * r + 0.04166666666653993) * r + 0.1666666666666494) * r + 0.5000000000000009;
  e = e * (r * r) + r;
  // The factor 2^96 is taken out again at the end, so only the result can underflow.
  const scale = powerOfTwo(96 - m);
  let v = g * scale;
  v = v * e + v;
  // The values at a and -a sum to 1.
  const y = negative ? v * 1.262177448353619e-29 : v * -1.262177448353619e-29 + 1.0;
  return Number.isNaN(x) ? x : y;
}

/**
 * `geluGrad` of each input. The output may be the input itself.
 * @param {ArrayLike<number>} input
 * @param {Float64Array | Float32Array} [output] of the same length; by default a new Float64Array
 * @returns {Float64Array | Float32Array} the output
 */
export function geluGradArray(input, output = new Float64Array(input.length)) {
  if (output.length !== input.length) throw new RangeError("the arrays differ in length");
  for (let i = 0; i < input.length; i++) output[i] = geluGrad(input[i]);
  return output;
}

/** @type {(x: number, limit: number) => number} min(|x|, limit), or the limit for NaN */
const clamp = (x, limit) => (Math.abs(x) < limit ? Math.abs(x) : limit);

// For reading and writing the bits of a double: the high word at 4, and the low word at 0.
const BITS = new DataView(new ArrayBuffer(8));

/** @type {(x: number) => number} the sign, the exponent and the first 20 bits of the fraction */
const highWord = (x) => {
  BITS.setFloat64(0, x, true);
  return BITS.getInt32(4, true);
};

/** @type {(x: number) => boolean} whether the sign bit is set, as it is in -0 */
const isNegative = (x) => highWord(x) < 0;

/** @type {(a: number, x: number) => number} a >= 0 with the sign of x, without a branch */
const withSign = (a, x) => a * ((highWord(x) >> 31) | 1);

/** @type {(n: number) => number} 2^n for a whole n, where that is a normal number */
const powerOfTwo = (n) => {
  BITS.setInt32(0, 0, true);
  BITS.setInt32(4, (n + 1023) << 20, true);
  return BITS.getFloat64(0, true);
};

/** @type {(a: number, n: number) => number} a with only the first n bits of its significand */
const leadingBits = (a, n) => {
  if (n < 21) BITS.setInt32(4, highWord(a) & (-1 << (21 - n)), true);
  else BITS.setFloat64(0, a, true);
  BITS.setInt32(0, n > 21 ? BITS.getInt32(0, true) & (-1 << (53 - n)) : 0, true);
  return BITS.getFloat64(0, true);
};

/** @type {(a: number) => number} the e in a = m 2^e with 181/256 <= m < 181/128, for normal a > 0 */
const exponentOf = (a) => (highWord(a) - 0x3fe6a000) >> 20;

/** @type {(a: number) => number} that m */
const mantissaOf = (a) => {
  BITS.setInt32(4, highWord(a) - (exponentOf(a) << 20), true);
  return BITS.getFloat64(0, true);
};
