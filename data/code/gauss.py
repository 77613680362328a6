"""The normal distribution and the error function in float64, on NumPy.

Each function takes a real number or an array of any shape, and keeps a mask.
The bounds assume IEEE arithmetic that rounds to nearest.
"""

# SPDX-License-Identifier: CC0-1.0
# Written by erffit 1.2.0. To make it again:
#
#     erffit export --function all --lang python --type double

import functools
from typing import Any, Callable, Protocol, Sequence, Union, cast, overload

import numpy as np
from numpy.typing import NDArray

_Real = np.float64
_Array = NDArray[_Real]
_Block = Any  # an _Array of one dimension
_BLOCK_SIZE = 16384  # so that the intermediate arrays stay in the cache


class _Elementwise(Protocol):
    @overload
    def __call__(self, x: Union[float, "np.floating[Any]"]) -> _Real: ...

    @overload
    def __call__(self, x: Union[NDArray[Any], Sequence[Any]]) -> _Array: ...


def _elementwise(function: Callable[[_Block], _Block]) -> _Elementwise:
    @functools.wraps(function)
    def wrapper(x: Any) -> Any:
        given = np.asarray(x)
        parts: Any = given.flat if given.dtype == object else [given]
        if any(map(np.iscomplexobj, parts)):
            raise TypeError(f"{function.__name__} takes no complex numbers")
        result = np.empty(given.shape, dtype=_Real)
        inputs, outputs = given.reshape(-1), result.reshape(-1)
        with np.errstate(all="ignore"):
            for start in range(0, given.size, _BLOCK_SIZE):
                block = slice(start, start + _BLOCK_SIZE)
                outputs[block] = function(np.asarray(inputs[block], _Real))
        if isinstance(x, np.ma.MaskedArray):
            masked: Any = np.ma.MaskedArray
            return masked(result, mask=np.copy(x.mask))
        return result[()]

    return cast(_Elementwise, wrapper)


def _keep_nan(y: _Block, x: _Block) -> _Block:
    """x where that is a NaN, and y elsewhere."""
    is_nan = np.isnan(x)
    return np.where(is_nan, x, y) if is_nan.any() else y


def _select(condition: Any, if_true: Any, if_false: Any) -> _Block:
    return np.where(condition, if_true, if_false).astype(_Real, copy=False)


def _power_of_two(n: _Block) -> _Block:
    """2**n for a whole n, where that is a normal number."""
    return ((n.astype(np.int64) + 1023) << 52).view(_Real)


def _leading_bits(a: _Block, n: int) -> _Block:
    """a with only the first n bits of its significand."""
    return (a.view(np.int64) & (-1 << (52 + 1 - n))).view(_Real)


def _exponent(a: _Block) -> Any:
    """The e in a = m * 2**e with 181/256 <= m < 181/128, for normal a > 0."""
    return (a.view(np.int64) - 0x3fe6a00000000000) >> 52


def _mantissa(a: _Block) -> _Block:
    """That m."""
    return (a.view(np.int64) - (_exponent(a) << 52)).view(_Real)


GAUSS_MAX_ULP = 3.99  # the greatest error, in ulp
GAUSS_MAX_ERROR = 6.782e-16  # the greatest error over max(1, |value|); in gelu, over |x|  # noqa: E501


@_elementwise
def gauss_p(x: _Block) -> _Block:
    """
    p(x): erf(x/sqrt 2), in 32 operations.
    p(a) = 1 - (1 - e/4)^4 for a = |x|, with e = a + a r(a) and r a
    polynomial. Each step e - e^2/(2m) takes the power m to m/2.
    Error: at most 3.97 ulp, proved for every x. Worst found: 1.57 ulp at x =
    -0.02370766258661508.
    """
    a = np.fmin(np.abs(x), 8.4375)
    r = 3.686716354652624e-20 * a - 2.9078705928053054e-18
    r *= a
    r += 1.0700360312331001e-16
    r *= a
    r -= 2.4383384251595128e-15
    r *= a
    r += 3.850148035810463e-14
    r *= a
    r -= 4.4638412771783026e-13
    r *= a
    r += 3.923884612297272e-12
    r *= a
    r -= 2.653274498731739e-11
    r *= a
    r += 1.3709565606738425e-10
    r *= a
    r -= 5.13447047848219e-10
    r *= a
    r += 1.109900058242367e-09
    r *= a
    r += 8.205741848636061e-10
    r *= a
    r -= 1.601173034267202e-08
    r *= a
    r += 5.4435950227974453e-08
    r *= a
    r -= 9.956457938645134e-08
    r *= a
    r -= 6.292677785988517e-08
    r *= a
    r += 5.200834148155178e-06
    r *= a
    r -= 3.0420534171537332e-05
    r *= a
    r -= 7.6635917931062e-05
    r *= a
    r += 0.0009731206367473368
    r *= a
    r += 0.0008640936001587564
    r *= a
    r -= 0.018626447004215008
    r *= a
    r -= 0.0218668972493121
    r *= a
    r += 0.23873241463785302
    r *= a
    r -= 0.20211543919713468
    e = a * r + a
    e = e * -0.125 * e + e
    e = e * -0.25 * e + e
    return _keep_nan(np.copysign(e, x), x)


@_elementwise
def gauss_erf(x: _Block) -> _Block:
    """
    erf(x): the error function, in 32 operations.
    erf(a) = 1 - (1 - e/4)^4 for a = |x|, with e = a + a r(a) and r a
    polynomial. Each step e - e^2/(2m) takes the power m to m/2.
    Error: at most 3.95 ulp, proved for every x. Worst found: 2.63 ulp at x =
    -0.055083617900470262.
    """
    a = np.fmin(np.abs(x), 5.875)
    r = 1.9763492800370053e-16 * a - 1.1050309496001287e-14
    r *= a
    r += 2.884294201455725e-13
    r *= a
    r -= 4.6639329044913455e-12
    r *= a
    r += 5.226771480135565e-11
    r *= a
    r -= 4.3007356535105685e-10
    r *= a
    r += 2.682170736558102e-09
    r *= a
    r -= 1.2857153001277579e-08
    r *= a
    r += 4.700615236935572e-08
    r *= a
    r -= 1.2388088863363077e-07
    r *= a
    r += 1.8348741926467198e-07
    r *= a
    r += 1.3724815019212423e-07
    r *= a
    r -= 1.4969179474387351e-06
    r *= a
    r += 3.5402209146989676e-06
    r *= a
    r -= 4.558390649557736e-06
    r *= a
    r -= 1.9752095999217886e-06
    r *= a
    r += 0.00011765980759212294
    r *= a
    r -= 0.00048671936970726923
    r *= a
    r -= 0.0008670392861772425
    r *= a
    r += 0.007784965716620255
    r *= a
    r += 0.0048880514636706635
    r *= a
    r -= 0.07450578800887488
    r *= a
    r -= 0.06184892531436475
    r *= a
    r += 0.477464829275713
    r *= a
    r += 0.1283791670955125
    e = a * r + a
    e = e * -0.125 * e + e
    e = e * -0.25 * e + e
    return _keep_nan(np.copysign(e, x), x)


@_elementwise
def gauss_cdf(x: _Block) -> _Block:
    """
    cdf(x): the standard normal distribution function, in 67 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error: at most 3.51 ulp, proved for every x. Worst found: 1.39 ulp at x =
    -1.2649748628344439.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), _select(negative, 38.75, 9.0625))
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 1.8257480647363176)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -1.3862943611197807 + 1.837877066409419)
    v = m * -1.0995846037416742e-13 - 7.369927687004394e-14
    low = (a - h) * (a + h) + v
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.4375
    g = 1.0956683651878678 * z - 0.7089351565136129
    g *= z
    g -= 2.0624489477245262
    g *= z
    g += 1.621504997498139
    g *= z
    g += 2.108552033779394
    g *= z
    g -= 2.1683894679361506
    g *= z
    g -= 1.6071909360804586
    g *= z
    g += 2.31119060301603
    g *= z
    g += 0.9947662977128859
    g *= z
    g -= 2.1836909845763612
    g *= z
    g -= 0.4427352652532015
    g *= z
    g += 1.8957055468027475
    g *= z
    g -= 0.0059025714086554035
    g *= z
    g -= 1.5228698656687873
    g *= z
    g += 0.3422953112076166
    g *= z
    g += 1.1175542390880602
    g *= z
    g -= 0.5694380811514391
    g *= z
    g -= 0.711747365868146
    g *= z
    g += 0.6998667287368506
    g *= z
    g += 0.31344500241597195
    g *= z
    g -= 0.7568656918310003
    g *= z
    g += 0.12603323831770927
    g *= z
    g += 0.7883389837799742
    g *= z
    g -= 1.1941389607423012
    d = u * g + (a + 0.7978845608028654)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978845608028654) - d
    lost = v + np.minimum(a, 0.7978845608028654)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 2.324287085059975e-08 * r + 2.762385694516716e-07
    e *= r
    e += 2.7563024933051426e-06
    e *= r
    e += 2.4801511624589542e-05
    e *= r
    e += 0.00019841263589364877
    e *= r
    e += 0.0013888888925207617
    e *= r
    e += 0.008333333336115549
    e *= r
    e += 0.041666666666601654
    e *= r
    e += 0.16666666666662577
    e *= r
    e += 0.5000000000000002
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 1.
    v_2 = v * -1.262177448353619e-29 + 1.0
    y = _select(negative, v * 1.262177448353619e-29, v_2)
    return _keep_nan(y, x)


@_elementwise
def gauss_q(x: _Block) -> _Block:
    """
    q(x): the upper tail of the standard normal distribution, in 68
    operations.
    It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|,
    with g a polynomial in u = a/(a + 4).
    Error: at most 3.51 ulp, proved for every x. Worst found: 1.39 ulp at x =
    1.2649748628344439.
    """
    minus_x = -x
    negative = np.signbit(minus_x)
    a = np.fmin(np.abs(minus_x), _select(negative, 38.75, 9.0625))
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 1.8257480647363176)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -1.3862943611197807 + 1.837877066409419)
    v = m * -1.0995846037416742e-13 - 7.369927687004394e-14
    low = (a - h) * (a + h) + v
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.4375
    g = 1.0956683651878678 * z - 0.7089351565136129
    g *= z
    g -= 2.0624489477245262
    g *= z
    g += 1.621504997498139
    g *= z
    g += 2.108552033779394
    g *= z
    g -= 2.1683894679361506
    g *= z
    g -= 1.6071909360804586
    g *= z
    g += 2.31119060301603
    g *= z
    g += 0.9947662977128859
    g *= z
    g -= 2.1836909845763612
    g *= z
    g -= 0.4427352652532015
    g *= z
    g += 1.8957055468027475
    g *= z
    g -= 0.0059025714086554035
    g *= z
    g -= 1.5228698656687873
    g *= z
    g += 0.3422953112076166
    g *= z
    g += 1.1175542390880602
    g *= z
    g -= 0.5694380811514391
    g *= z
    g -= 0.711747365868146
    g *= z
    g += 0.6998667287368506
    g *= z
    g += 0.31344500241597195
    g *= z
    g -= 0.7568656918310003
    g *= z
    g += 0.12603323831770927
    g *= z
    g += 0.7883389837799742
    g *= z
    g -= 1.1941389607423012
    d = u * g + (a + 0.7978845608028654)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978845608028654) - d
    lost = v + np.minimum(a, 0.7978845608028654)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 2.324287085059975e-08 * r + 2.762385694516716e-07
    e *= r
    e += 2.7563024933051426e-06
    e *= r
    e += 2.4801511624589542e-05
    e *= r
    e += 0.00019841263589364877
    e *= r
    e += 0.0013888888925207617
    e *= r
    e += 0.008333333336115549
    e *= r
    e += 0.041666666666601654
    e *= r
    e += 0.16666666666662577
    e *= r
    e += 0.5000000000000002
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 1.
    v_2 = v * -1.262177448353619e-29 + 1.0
    y = _select(negative, v * 1.262177448353619e-29, v_2)
    return _keep_nan(y, minus_x)


@_elementwise
def gauss_erfc(x: _Block) -> _Block:
    """
    erfc(x): 1 - erf(x), in 68 operations.
    erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial
    in u = a/(a + 4).
    Error: at most 3.81 ulp, proved for every x. Worst found: 1.71 ulp at x =
    7.9144008538589432.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), _select(negative, 6.40625, 27.375))
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 1.4426950408890777 + 1.3257480647361537)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -0.6931471805598903 + 0.5723649429246507)
    v = m * -5.497923018708371e-14 + 4.94236482686242e-14
    low = (a - h) * (a + h) + v
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.4375
    g = -19.38545036115074 * z + 7.168042138191226
    g *= z
    g += 30.493494168380906
    g *= z
    g -= 19.911007214194814
    g *= z
    g -= 16.930108907517074
    g *= z
    g += 22.638330118957143
    g *= z
    g -= 2.9141404321121795
    g *= z
    g -= 11.99865507747509
    g *= z
    g += 10.932184560761431
    g *= z
    g -= 0.6515797710855535
    g *= z
    g -= 6.90799781402152
    g *= z
    g += 5.915590677112861
    g *= z
    g += 0.012973512796501866
    g *= z
    g -= 3.9794821586771145
    g *= z
    g += 3.137102634025382
    g *= z
    g += 0.1314951192975759
    g *= z
    g -= 2.173747581608822
    g *= z
    g += 1.70299543459016
    g *= z
    g += 0.003439681601039576
    g *= z
    g -= 1.151364875786665
    g *= z
    g += 1.0559174407740817
    g *= z
    g -= 0.19454513157940798
    g *= z
    g -= 0.6403663856262722
    g *= z
    g += 1.0156130114749131
    g *= z
    g -= 0.9529441800906367
    d = u * g + (a + 0.5641895835477563)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.5641895835477563) - d
    lost = v + np.minimum(a, 0.5641895835477563)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = -(r + (low + lost))
    e = 1.977783650282092e-08 * r + 2.760197984178984e-07
    e *= r
    e += 2.75737583647152e-06
    e *= r
    e += 2.4801574127295105e-05
    e *= r
    e += 0.00019841251894949617
    e *= r
    e += 0.0013888888864319457
    e *= r
    e += 0.008333333341308568
    e *= r
    e += 0.04166666666683058
    e *= r
    e += 0.1666666666665494
    e *= r
    e += 0.49999999999999767
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 2.
    v_2 = v * -1.262177448353619e-29 + 2.0
    y = _select(negative, v_2, v * 1.262177448353619e-29)
    return _keep_nan(y, x)


@_elementwise
def gauss_gelu(x: _Block) -> _Block:
    """
    gelu(x): x cdf(x), where cdf is the standard normal distribution function,
    in 67 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error: at most 3.84 ulp, proved for every x. Worst found: 1.98 ulp at x =
    -0.31318868655129362.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), _select(negative, 38.75, 9.0625))
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 1.8257480647363176)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -1.3862943611197807 + 1.837877066409419)
    v = m * -1.0995846037416742e-13 - 7.369927687004394e-14
    low = (a - h) * (a + h) + v
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.4375
    g = 1.0956683651878678 * z - 0.7089351565136129
    g *= z
    g -= 2.0624489477245262
    g *= z
    g += 1.621504997498139
    g *= z
    g += 2.108552033779394
    g *= z
    g -= 2.1683894679361506
    g *= z
    g -= 1.6071909360804586
    g *= z
    g += 2.31119060301603
    g *= z
    g += 0.9947662977128859
    g *= z
    g -= 2.1836909845763612
    g *= z
    g -= 0.4427352652532015
    g *= z
    g += 1.8957055468027475
    g *= z
    g -= 0.0059025714086554035
    g *= z
    g -= 1.5228698656687873
    g *= z
    g += 0.3422953112076166
    g *= z
    g += 1.1175542390880602
    g *= z
    g -= 0.5694380811514391
    g *= z
    g -= 0.711747365868146
    g *= z
    g += 0.6998667287368506
    g *= z
    g += 0.31344500241597195
    g *= z
    g -= 0.7568656918310003
    g *= z
    g += 0.12603323831770927
    g *= z
    g += 0.7883389837799742
    g *= z
    g -= 1.1941389607423012
    d = u * g + (a + 0.7978845608028654)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978845608028654) - d
    lost = v + np.minimum(a, 0.7978845608028654)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 2.324287085059975e-08 * r + 2.762385694516716e-07
    e *= r
    e += 2.7563024933051426e-06
    e *= r
    e += 2.4801511624589542e-05
    e *= r
    e += 0.00019841263589364877
    e *= r
    e += 0.0013888888925207617
    e *= r
    e += 0.008333333336115549
    e *= r
    e += 0.041666666666601654
    e *= r
    e += 0.16666666666662577
    e *= r
    e += 0.5000000000000002
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = a / d * scale
    v = v * e + v
    # gelu(x) = max(x, 0) - a cdf(-a)
    y = v * -1.262177448353619e-29 + _select(negative, -0.0, x)
    return _keep_nan(y, x)


@_elementwise
def gauss_quantile(x: _Block) -> _Block:
    """
    quantile(x): the inverse of the standard normal distribution function, in
    109 operations.
    With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a
    polynomial in 1/(s + 3).
    Error: at most 3.99 ulp, proved for every x. Worst found: 2.01 ulp at x =
    0.3405160793770648.
    """
    # a is erf of the result's size, as an argument of erf, and b =
    # 1 - a.
    p = np.copysign(np.fmin(np.abs(x), 4.0), x)
    p += p
    b = np.minimum(p, 2.0 - p)
    a = 1.0 - b
    is_far = b < 0.0009765625
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = b * 1.8446744073709552e+19
    v = np.maximum(v, 2.2250738585072014e-308)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    s = f / (f + 2.0)
    z = s * s
    g = 0.1679164047882681 * z + 0.18126649269812808
    g *= z
    g += 0.22223248541530952
    g *= z
    g += 0.28571419525137287
    g *= z
    g += 0.4000000003047479
    g *= z
    g += 0.6666666666665972
    g *= z
    g -= f
    g = s * g + f
    g = k * 5.497923018708371e-14 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.2382693433174623 + 1.25
    w = g * -0.34375 + (lead - 2.375)
    r = -1.0567587147527267e-10 * w - 1.4376449740618994e-09
    r *= w
    r += 2.100554504796758e-09
    r *= w
    r += 1.3189784913321848e-08
    r *= w
    r -= 3.09091823243074e-08
    r *= w
    r -= 3.162681552387209e-08
    r *= w
    r += 2.340293415475193e-07
    r *= w
    r -= 3.2069477666596193e-07
    r *= w
    r -= 6.777720292383615e-07
    r *= w
    r += 3.6024126676932803e-06
    r *= w
    r -= 4.225323483057248e-06
    r *= w
    r -= 1.299943332713612e-05
    r *= w
    r += 5.812916554173279e-05
    r *= w
    r -= 5.556310237324989e-05
    r *= w
    r -= 0.0002432793259601199
    r *= w
    r += 0.0009632272637980276
    r *= w
    r -= 0.0008111483685185615
    r *= w
    r -= 0.004391479861980553
    r *= w
    r += 0.017834209665197134
    r *= w
    r -= 0.02205530932751216
    r *= w
    r -= 0.07585389340153759
    r *= w
    r -= 0.019494829951669325
    r *= w
    r += 0.01360458707236542
    r = g * -0.34375 + r
    y = a * lead + a * r
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.5 + (k * -0.34657359027994517 + 21.5)
    h = v * 0.00792317577291642 + 0.2548685933212222
    h = v / h * 0.01491422768330516 + h
    h = v / h * 0.06248326373891287 + h
    h = v / h * 0.24999999775873039 + h
    v /= h
    z = 1.0 / (h + v + 3.0) - 0.09375
    r = 1.7287959105507298e+29 * z - 3.845579644254937e+27
    r *= z
    r -= 5.122577808942164e+27
    r *= z
    r += 9.094228386635688e+25
    r *= z
    r += 7.036338767243566e+25
    r *= z
    r -= 1.0900203795573801e+24
    r *= z
    r -= 5.778223364577403e+23
    r *= z
    r += 7.862419370475565e+21
    r *= z
    r += 3.1785763664060125e+21
    r *= z
    r -= 4.059793286582991e+19
    r *= z
    r -= 1.2057310297374994e+19
    r *= z
    r += 1.3253987067408581e+17
    r *= z
    r += 3.423606241479254e+16
    r *= z
    r -= 464537415696327.4
    r *= z
    r -= 55227178576798.57
    r *= z
    r -= 447971311825.5151
    r *= z
    r += 214620015503.77304
    r *= z
    r -= 14198551113.47628
    r *= z
    r += 1374596767.3792565
    r *= z
    r -= 159417197.2491567
    r *= z
    r += 19405724.964944452
    r *= z
    r -= 2120546.6809106963
    r *= z
    r += 232269.83063941862
    r *= z
    r -= 42432.298882405565
    r *= z
    r += 2134.084140154889
    r *= z
    r -= 565.1708110606609
    r *= z
    r += 205.2780446683696
    r *= z
    r += 33.75006233148133
    r *= z
    r += 13.989463694075342
    r *= z
    r += 0.14171895054883085
    r *= z
    r -= 0.1186352926287479
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, p - 1.0)


@_elementwise
def gauss_erfinv(x: _Block) -> _Block:
    """
    erfinv(x): the inverse of erf, in 104 operations.
    With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 -
    a < 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in
    1/(s + 2).
    Error: at most 3.73 ulp, proved for every x. Worst found: 1.89 ulp at x =
    -0.99420491304857639.
    """
    # a is erf of the result's size, as an argument of erf, and b =
    # 1 - a.
    a = np.fmin(np.abs(x), 4.0)
    b = 1.0 - a
    is_far = b < 0.0009765625
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = b * 1.8446744073709552e+19
    v = np.maximum(v, 2.2250738585072014e-308)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    s = f / (f + 2.0)
    z = s * s
    g = 0.1679164047882681 * z + 0.18126649269812808
    g *= z
    g += 0.22223248541530952
    g *= z
    g += 0.28571419525137287
    g *= z
    g += 0.4000000003047479
    g *= z
    g += 0.6666666666665972
    g *= z
    g -= f
    g = s * g + f
    g = k * 5.497923018708371e-14 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.17328679513997258 + 0.875
    w = g * -0.25 + (lead - 1.625)
    r = -8.243086086918363e-08 * w - 6.919753860191218e-07
    r *= w
    r += 1.9459978804547686e-06
    r *= w
    r += 2.020096870831147e-06
    r *= w
    r -= 1.077663278703772e-05
    r *= w
    r += 5.989785039929209e-06
    r *= w
    r += 2.6934046224190718e-05
    r *= w
    r -= 5.751469497034742e-05
    r *= w
    r += 1.7951669529803061e-06
    r *= w
    r += 0.00018136204898763086
    r *= w
    r -= 0.0002907634219048434
    r *= w
    r -= 0.00013186280191640454
    r *= w
    r += 0.00116476267656349
    r *= w
    r -= 0.0014331801084455239
    r *= w
    r -= 0.0015524651748525192
    r *= w
    r += 0.007372560479528642
    r *= w
    r -= 0.007159816535748514
    r *= w
    r -= 0.013021616745061748
    r *= w
    r += 0.04993569904823486
    r *= w
    r -= 0.053515633723062624
    r *= w
    r -= 0.09181016353607549
    r *= w
    r -= 0.03347838333536084
    r *= w
    r -= 0.0014579935351701136
    r = g * -0.25 + r
    y = a * lead + a * r
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.25 + (k * -0.17328679513997258 + 10.75)
    h = v * 0.011205062635124333 + 0.18021931064891267
    h = v / h * 0.014914227683305161 + h
    h = v / h * 0.06248326373891289 + h
    h = v / h * 0.24999999775873044 + h
    v /= h
    z = 1.0 / (h + v + 2.0) - 0.125
    r = 2.021135521073118e+24 * z - 7.224938245815755e+23
    r *= z
    r -= 4.0874544711117004e+21
    r *= z
    r += 2.858138139561119e+22
    r *= z
    r -= 1.839980300460296e+21
    r *= z
    r -= 5.346232352342886e+20
    r *= z
    r += 5.5118251357410165e+19
    r *= z
    r += 5.538070674235051e+18
    r *= z
    r -= 7.788527094496942e+17
    r *= z
    r -= 3.709601237680231e+16
    r *= z
    r += 7291060555545012.0
    r *= z
    r += 100299997620768.89
    r *= z
    r -= 39623182244827.15
    r *= z
    r -= 587985502105.3319
    r *= z
    r += 253532172287.32257
    r *= z
    r -= 11481721943.799393
    r *= z
    r += 909639521.3524143
    r *= z
    r -= 203829765.35707238
    r *= z
    r += 32186438.018735457
    r *= z
    r -= 4631530.143963565
    r *= z
    r += 709860.8339306087
    r *= z
    r -= 108308.7388482762
    r *= z
    r += 16788.106813748665
    r *= z
    r -= 3244.419426857774
    r *= z
    r += 379.5394424314391
    r *= z
    r -= 91.15525399814832
    r *= z
    r += 33.32834711798259
    r *= z
    r += 5.330365851410899
    r *= z
    r += 4.453080391410189
    r *= z
    r -= 0.01987629480193505
    r *= z
    r -= 0.08412257880759912
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, x)


@_elementwise
def gauss_erfcinv(x: _Block) -> _Block:
    """
    erfcinv(x): the inverse of erfc, in 108 operations.
    With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial
    in 1/(s + 2).
    Error: at most 3.77 ulp, proved for every x. Worst found: 1.99 ulp at x =
    0.0057950869514235663.
    """
    # a is erf of the result's size, as an argument of erf, and b =
    # 1 - a.
    p = np.copysign(np.fmin(np.abs(x), 4.0), x)
    b = np.minimum(p, 2.0 - p)
    a = 1.0 - b
    is_far = b < 0.0009765625
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = b * 1.8446744073709552e+19
    v = np.maximum(v, 2.2250738585072014e-308)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    s = f / (f + 2.0)
    z = s * s
    g = 0.1679164047882681 * z + 0.18126649269812808
    g *= z
    g += 0.22223248541530952
    g *= z
    g += 0.28571419525137287
    g *= z
    g += 0.4000000003047479
    g *= z
    g += 0.6666666666665972
    g *= z
    g -= f
    g = s * g + f
    g = k * 5.497923018708371e-14 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.17328679513997258 + 0.875
    w = g * -0.25 + (lead - 1.625)
    r = -8.243086086918363e-08 * w - 6.919753860191218e-07
    r *= w
    r += 1.9459978804547686e-06
    r *= w
    r += 2.020096870831147e-06
    r *= w
    r -= 1.077663278703772e-05
    r *= w
    r += 5.989785039929209e-06
    r *= w
    r += 2.6934046224190718e-05
    r *= w
    r -= 5.751469497034742e-05
    r *= w
    r += 1.7951669529803061e-06
    r *= w
    r += 0.00018136204898763086
    r *= w
    r -= 0.0002907634219048434
    r *= w
    r -= 0.00013186280191640454
    r *= w
    r += 0.00116476267656349
    r *= w
    r -= 0.0014331801084455239
    r *= w
    r -= 0.0015524651748525192
    r *= w
    r += 0.007372560479528642
    r *= w
    r -= 0.007159816535748514
    r *= w
    r -= 0.013021616745061748
    r *= w
    r += 0.04993569904823486
    r *= w
    r -= 0.053515633723062624
    r *= w
    r -= 0.09181016353607549
    r *= w
    r -= 0.03347838333536084
    r *= w
    r -= 0.0014579935351701136
    r = g * -0.25 + r
    y = a * lead + a * r
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.25 + (k * -0.17328679513997258 + 10.75)
    h = v * 0.011205062635124333 + 0.18021931064891267
    h = v / h * 0.014914227683305161 + h
    h = v / h * 0.06248326373891289 + h
    h = v / h * 0.24999999775873044 + h
    v /= h
    z = 1.0 / (h + v + 2.0) - 0.125
    r = 2.021135521073118e+24 * z - 7.224938245815755e+23
    r *= z
    r -= 4.0874544711117004e+21
    r *= z
    r += 2.858138139561119e+22
    r *= z
    r -= 1.839980300460296e+21
    r *= z
    r -= 5.346232352342886e+20
    r *= z
    r += 5.5118251357410165e+19
    r *= z
    r += 5.538070674235051e+18
    r *= z
    r -= 7.788527094496942e+17
    r *= z
    r -= 3.709601237680231e+16
    r *= z
    r += 7291060555545012.0
    r *= z
    r += 100299997620768.89
    r *= z
    r -= 39623182244827.15
    r *= z
    r -= 587985502105.3319
    r *= z
    r += 253532172287.32257
    r *= z
    r -= 11481721943.799393
    r *= z
    r += 909639521.3524143
    r *= z
    r -= 203829765.35707238
    r *= z
    r += 32186438.018735457
    r *= z
    r -= 4631530.143963565
    r *= z
    r += 709860.8339306087
    r *= z
    r -= 108308.7388482762
    r *= z
    r += 16788.106813748665
    r *= z
    r -= 3244.419426857774
    r *= z
    r += 379.5394424314391
    r *= z
    r -= 91.15525399814832
    r *= z
    r += 33.32834711798259
    r *= z
    r += 5.330365851410899
    r *= z
    r += 4.453080391410189
    r *= z
    r -= 0.01987629480193505
    r *= z
    r -= 0.08412257880759912
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, 1.0 - p)


@_elementwise
def gauss_logcdf(x: _Block) -> _Block:
    """
    logcdf(x): the logarithm of the standard normal distribution function, in
    162 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a)
    in its place. logcdf(a) = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 +
    a) + another such polynomial.
    Error: at most 3.86 ulp, proved for every x. Worst found: 1.86 ulp at x =
    -0.051381883008808735.
    """
    negative = np.signbit(x)
    v = _select(negative, 9.5367431640625e-07, 38.75)
    a = np.fmin(np.abs(x), v)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 1.8257480647363176)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -1.3862943611197807 + 1.837877066409419)
    v = m * -1.0995846037416742e-13 - 7.34602411612584e-14
    low = (a - h) * (a + h) + v
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.625
    g = 18514.551790465546 * z - 17260.204147943252
    g *= z
    g += 4438.169424905744
    g *= z
    g -= 885.4024810526854
    g *= z
    g += 1513.254555812258
    g *= z
    g -= 1215.4233686368295
    g *= z
    g += 675.0080008510605
    g *= z
    g -= 401.1795764364421
    g *= z
    g += 256.45986751919594
    g *= z
    g -= 160.72663083395602
    g *= z
    g += 99.12600738549857
    g *= z
    g -= 61.89531741194213
    g *= z
    g += 39.60047663618172
    g *= z
    g -= 25.27171784088617
    g *= z
    g += 15.384062253716412
    g *= z
    g -= 8.946943352293326
    g *= z
    g += 5.464858259500736
    g *= z
    g -= 3.8642390600102337
    g *= z
    g += 2.8881993520513984
    g *= z
    g -= 1.8369123399133476
    g *= z
    g += 0.7086160719267954
    g *= z
    g += 0.19810478019146308
    far = g * z - 0.6906358762787808
    z = u - 0.1875
    g = 1667562732.6543567 * z - 946549664.1572176
    g *= z
    g -= 755602998.3403603
    g *= z
    g += 76049492.9903977
    g *= z
    g += 121042223.38538371
    g *= z
    g += 30052175.323156517
    g *= z
    g += 2777396.3744335333
    g *= z
    g -= 2353041.137063503
    g *= z
    g -= 2272883.703086591
    g *= z
    g -= 973132.8666270303
    g *= z
    g -= 143612.3857037486
    g *= z
    g += 98138.74501497964
    g *= z
    g += 81831.80201492494
    g *= z
    g += 26884.32212449378
    g *= z
    g -= 564.9758506080288
    g *= z
    g -= 5040.387394552803
    g *= z
    g -= 2311.4493440482215
    g *= z
    g -= 188.20253242283422
    g *= z
    g += 298.3132626714359
    g *= z
    g += 140.9233253687604
    g *= z
    g += 1.1457104768373578
    g *= z
    g -= 19.632412557785837
    g *= z
    g -= 3.4982387665138033
    g *= z
    g += 2.3174782176439432
    g *= z
    g -= 0.9028028586086212
    g = _select(a < 2.5, g, far)
    d = u * g + (a + 0.5755520495360812)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.5755520495360812) - d
    lost = v + np.minimum(a, 0.5755520495360812)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 2.406788767736404e-08 * r + 2.762870543358854e-07
    e *= r
    e += 2.7560463276345026e-06
    e *= r
    e += 2.4801497804431664e-05
    e *= r
    e += 0.00019841266387895785
    e *= r
    e += 0.0013888888938630964
    e *= r
    e += 0.008333333334869153
    e *= r
    e += 0.04166666666655139
    e *= r
    e += 0.16666666666664415
    e *= r
    e += 0.5000000000000008
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = (scale * e + scale) / d
    # -log(1 - q) = q (1 + c), for the tail q of cdf.
    q = np.maximum(v, 34359738368.0) * 1.262177448353619e-29
    c = 0.16931199459046997 * q + 0.19998190173994668
    c *= q
    c += 0.25000005610963877
    c *= q
    c += 0.33333333325747005
    c *= q
    c += 0.5000000000000333
    c *= q
    e = _select(a < 2.5, e, (e + 1.0) * c + e)
    v = scale * e + scale
    v /= d
    v *= -1.262177448353619e-29
    # For x < 0: log(1 + a) is k log(2) plus the logarithm of a
    # mantissa.
    v_2 = _select(negative, 1.8961503816218352e+154, 9.5367431640625e-07)
    b = np.fmin(np.abs(x), v_2)
    w = b + 1.0
    k = _exponent(w).astype(_Real)
    f = _mantissa(w) - 1.0
    s = f / (f + 2.0)
    z = s * s
    g = 0.16897427280807212 * z + 0.18116526484972317
    g *= z
    g += 0.22223618254362704
    g *= z
    g += 0.2857141315872265
    g *= z
    g += 0.4000000008128189
    g *= z
    g += 0.6666666666651334
    g *= z
    g -= f
    g = s * g + f
    total = k * 5.497923018708371e-14 + g
    u = b / (b + 4.0)
    z = u - 0.5
    g = -711.3786773246 * z - 47.03218357510144
    g *= z
    g += 911.4183570628511
    g *= z
    g += 163.56380943781386
    g *= z
    g -= 570.4602639043621
    g *= z
    g -= 110.30914197785002
    g *= z
    g += 194.23939060097464
    g *= z
    g += 54.548784424227236
    g *= z
    g -= 51.80563339130292
    g *= z
    g -= 8.155802280089466
    g *= z
    g += 3.469743345107303
    g *= z
    g += 5.878776232775255
    g *= z
    g -= 3.992172498226688
    g *= z
    g += 2.096313486905384
    g *= z
    g -= 2.03175978059142
    g *= z
    g += 2.3741937374139814
    g *= z
    g -= 2.211289353211348
    g *= z
    g += 1.530846393996125
    g *= z
    g -= 1.1504980828951756
    g *= z
    g += 1.3926816625936456
    g *= z
    g -= 1.6124508179455774
    g *= z
    g += 1.294502130077298
    g *= z
    g -= 0.806896828621557
    g *= z
    g += 0.768914694591882
    g *= z
    g -= 1.177143457766415
    g *= z
    g += 1.4754808733231863
    g *= z
    g -= 1.2481154814743545
    g *= z
    g += 0.5893630495301532
    g *= z
    g += 0.11503278706649048
    total = u * g + total
    total = k * -0.6931471805598903 - 0.6931471805599453 - total
    y = b * -0.5 * b + total
    # Beyond this the true value overflows.
    c_2 = 1.8961503816218352e+154 < np.fmin(np.abs(x), np.inf)
    y = _select(c_2, -np.inf, y)
    y = _select(negative, y, v)
    return _keep_nan(y, x)


@_elementwise
def gauss_erfcx(x: _Block) -> _Block:
    """
    erfcx(x): exp(x^2) erfc(x), in 66 operations.
    erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u =
    a/(a + 4). erfcx(-a) = 2 exp(a^2) - erfcx(a).
    Error: at most 3.83 ulp, proved for every x. Worst found: 1.97 ulp at x =
    0.0034121410504942256.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), np.inf)
    b = np.minimum(a, 9007199254740992.0)
    u = b / (b + 4.0)
    z = u - 0.5
    g = 9.319286232277115 * z - 2.2345536892707916
    g *= z
    g -= 18.183039009263837
    g *= z
    g += 9.077650466992162
    g *= z
    g += 13.415848767233342
    g *= z
    g -= 13.097176556376635
    g *= z
    g -= 0.7947836196740482
    g *= z
    g += 8.246207866326523
    g *= z
    g -= 6.396346079255653
    g *= z
    g += 0.2661191368486673
    g *= z
    g += 4.430827332302888
    g *= z
    g -= 4.308259901085465
    g *= z
    g += 0.6651510688358916
    g *= z
    g += 2.52378547853093
    g *= z
    g -= 2.7578782912437525
    g *= z
    g += 0.7146252665064656
    g *= z
    g += 1.2894603311949384
    g *= z
    g -= 1.7025108406487122
    g *= z
    g += 0.7070094566691156
    g *= z
    g += 0.5217759912913383
    g *= z
    g -= 1.0391965907594338
    g *= z
    g += 0.708597843105507
    g *= z
    g += 0.025271149836246152
    g *= z
    g -= 0.6548751692273508
    g *= z
    g += 0.9342313808546769
    g *= z
    g -= 0.8920022743953371
    g = u * g + 0.5641895835477563
    v = 0.5641895835477563 / (a + g)
    # For x < 0: exp(a^2) is 2^m times the exponential of a small
    # remainder r.
    v_2 = _select(negative, 26.62873571375149, 9.5367431640625e-07)
    b = np.fmin(np.abs(x), v_2)
    m = np.trunc(b * b * 1.4426950408890777 + 0.5)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(b, 26)
    r = h * h + m * -0.6931471805598903
    low = (b - h) * (b + h) + m * -5.497923018708371e-14
    r += low
    e = 2.2021089372280345e-08 * r + 2.761627849957319e-07
    e *= r
    e += 2.7566815346963495e-06
    e *= r
    e += 2.48015332593496e-05
    e *= r
    e += 0.0001984125945134911
    e *= r
    e += 0.001388888890415434
    e *= r
    e += 0.008333333337958134
    e *= r
    e += 0.041666666666680695
    e *= r
    e += 0.16666666666659855
    e *= r
    e += 0.49999999999999933
    e *= r * r
    e += r
    scale = _power_of_two(1023 - (1024.0 - m))
    e *= scale
    e += scale
    y = e * 4.0 - v
    # Beyond this the true value overflows.
    y = _select(26.62873571375149 < a, np.inf, y)
    y = _select(negative, y, v)
    return _keep_nan(y, x)


@_elementwise
def gauss_pdf(x: _Block) -> _Block:
    """
    pdf(x): the standard normal density, in 26 operations.
    pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
    Error: at most 2.87 ulp, proved for every x. Worst found: 1.48 ulp at x =
    37.597518097108043.
    """
    a = np.fmin(np.abs(x), 38.75)
    # The exponential is 2^-m times that of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 0.5)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = m * -1.3862943611197807 + h * h
    r = m * -1.0995846037416742e-13 + r
    r = (a - h) * (a + h) + r
    e = -3.948721754050732e-12 * r + 1.0756789209227556e-10
    e *= r
    e -= 2.1484496843477144e-09
    e *= r
    e += 3.864995096995296e-08
    e *= r
    e -= 6.183995292492992e-07
    e *= r
    e += 8.657601568589796e-06
    e *= r
    e -= 0.00010389121897477746
    e *= r
    e += 0.0010389121885478693
    e *= r
    e -= 0.008311297508353205
    e *= r
    e += 0.0498677850501789
    e *= r
    e -= 0.19947114020071657
    e *= r
    e += 0.3989422804014327
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = e * scale
    y = v * 1.262177448353619e-29
    return _keep_nan(y, x)


@_elementwise
def gauss_gelu_grad(x: _Block) -> _Block:
    """
    gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 56 operations.
    gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error, in ulp of cdf(x) + |x| pdf(x): at most 3.99 ulp, proved for every
    x. Worst found: 2.19 ulp at x = -20.085333588319966.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), _select(negative, 38.75, 9.0625))
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.7213475204445389 + 1.8257480647363176)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 26)
    r = h * h + (m * -1.3862943611197807 + 1.837877066409419)
    v = m * -1.0995846037416742e-13 - 7.342808920346822e-14
    low = (a - h) * (a + h) + v
    # The factor that varies slowly.
    u = a / (a + 4.0)
    z = u - 0.4375
    g = 0.003823079410041426 * z + 0.0034935081122249396
    g *= z
    g -= 0.0076605419723211185
    g *= z
    g -= 0.010409194764772723
    g *= z
    g += 0.007002508248220483
    g *= z
    g += 0.0195014010918424
    g *= z
    g -= 0.0013676870088034053
    g *= z
    g -= 0.03176329424859599
    g *= z
    g -= 0.009007673647431477
    g *= z
    g += 0.053652265846481105
    g *= z
    g += 0.023873809480956295
    g *= z
    g -= 0.10761890677572426
    g *= z
    g -= 0.02848609288328047
    g *= z
    g += 0.267257939755265
    g *= z
    g -= 0.1368869657880449
    g *= z
    g -= 0.6334890417282071
    g *= z
    g += 1.730781409811629
    g *= z
    g -= 2.5315239377685455
    g *= z
    g += 2.6549374991800447
    g *= z
    g -= 2.189781110153643
    g = u * g + 1.2533141373155003
    g -= a
    # e = exp(r) - 1
    r = (r + low) * -0.5
    e = 2.406788767736404e-08 * r + 2.762870543358854e-07
    e *= r
    e += 2.7560463276345026e-06
    e *= r
    e += 2.4801497804431664e-05
    e *= r
    e += 0.00019841266387895785
    e *= r
    e += 0.0013888888938630964
    e *= r
    e += 0.008333333334869153
    e *= r
    e += 0.04166666666655139
    e *= r
    e += 0.16666666666664415
    e *= r
    e += 0.5000000000000008
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = g * scale
    v = v * e + v
    # The values at a and -a sum to 1.
    v_2 = v * -1.262177448353619e-29 + 1.0
    y = _select(negative, v * 1.262177448353619e-29, v_2)
    return _keep_nan(y, x)
