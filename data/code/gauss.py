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
GAUSS_MAX_ERROR = 6.783e-16  # the greatest error over max(1, |value|); in gelu, over |x|  # noqa: E501


@_elementwise
def gauss_p(x: _Block) -> _Block:
    """
    p(x): erf(x/sqrt 2), in 32 operations.
    p(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a =
    |x|, up to where that is 1. Each step e - e^2/(2m) halves m and keeps the
    value, until m = 1.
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
    erf(a) = 1 - (1 - e/m)^m, with m = 4, e = a + a r(a) and r a polynomial; a
    = |x|, up to where that is 1. Each step e - e^2/(2m) halves m and keeps
    the value, until m = 1.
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
    Error: at most 3.70 ulp, proved for every x. Worst found: 1.39 ulp at x =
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
    e = 2.3794236047690993e-08 * r + 2.762697874455545e-07
    e *= r
    e += 2.7561320737704886e-06
    e *= r
    e += 2.4801502717109777e-05
    e *= r
    e += 0.00019841265440884715
    e *= r
    e += 0.0013888888933828794
    e *= r
    e += 0.008333333335296898
    e *= r
    e += 0.041666666666569846
    e *= r
    e += 0.1666666666666377
    e *= r
    e += 0.5000000000000006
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
    Error: at most 3.70 ulp, proved for every x. Worst found: 1.52 ulp at x =
    12.072464459990549.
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
    e = 2.3794236047690993e-08 * r + 2.762697874455545e-07
    e *= r
    e += 2.7561320737704886e-06
    e *= r
    e += 2.4801502717109777e-05
    e *= r
    e += 0.00019841265440884715
    e *= r
    e += 0.0013888888933828794
    e *= r
    e += 0.008333333335296898
    e *= r
    e += 0.041666666666569846
    e *= r
    e += 0.1666666666666377
    e *= r
    e += 0.5000000000000006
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
    Error: at most 3.76 ulp, proved for every x. Worst found: 1.98 ulp at x =
    4.3293458260578923.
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
    e = 2.0260317747162772e-08 * r + 2.760497325257558e-07
    e *= r
    e += 2.75722627422893e-06
    e *= r
    e += 2.4801565614655924e-05
    e *= r
    e += 0.0001984125352645235
    e *= r
    e += 0.001388888887254795
    e *= r
    e += 0.00833333334058248
    e *= r
    e += 0.04166666666680011
    e *= r
    e += 0.16666666666656013
    e *= r
    e += 0.499999999999998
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
    Error: at most 3.98 ulp, proved for every x. Worst found: 1.23 ulp at x =
    -0.35723021305972352.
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
    g = 1.0958148560219434 * z - 0.7089968937814266
    g *= z
    g -= 2.062599470285025
    g *= z
    g += 1.6215654935997443
    g *= z
    g += 2.108619468314096
    g *= z
    g -= 2.1684149479979493
    g *= z
    g -= 1.6072082197553965
    g *= z
    g += 2.3111966299408726
    g *= z
    g += 0.9947690912208017
    g *= z
    g -= 2.183691861873296
    g *= z
    g -= 0.4427355607866528
    g *= z
    g += 1.8957056277057696
    g *= z
    g -= 0.005902550900969196
    g *= z
    g -= 1.5228698703494807
    g *= z
    g += 0.34229531030263943
    g *= z
    g += 1.1175542392496964
    g *= z
    g -= 0.569438081127945
    g *= z
    g -= 0.7117473658711068
    g *= z
    g += 0.6998667287365478
    g *= z
    g += 0.3134450024159927
    g *= z
    g -= 0.7568656918309989
    g *= z
    g += 0.1260332383177093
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
    e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07
    e *= r
    e += 2.755971026144956e-06
    e *= r
    e += 2.4801494387551946e-05
    e *= r
    e += 0.00019841267206854193
    e *= r
    e += 0.0013888888941855151
    e *= r
    e += 0.008333333334507411
    e *= r
    e += 0.04166666666653993
    e *= r
    e += 0.1666666666666494
    e *= r
    e += 0.5000000000000009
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
    111 operations.
    With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.000976562, it is s = sqrt(-2 log(1 - a) - 2.72) plus a
    polynomial in 1/(s + 3).
    Error: at most 3.37 ulp, proved for every x. Worst found: 1.19 ulp at x =
    0.24872629621967704.
    """
    # a = |2x - 1|, and b = 1 - a without cancellation.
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
    g = 0.16897354849451793 * z + 0.18116533061246273
    g *= z
    g += 0.22223618029160414
    g *= z
    g += 0.28571413162310766
    g *= z
    g += 0.400000000812555
    g *= z
    g += 0.6666666666651342
    g *= z
    g -= f
    g = s * g + f
    g = k * 5.497923018708371e-14 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.2382693433174623 + 1.25
    w = g * -0.34375 + (lead - 2.375)
    r = 2.1869602547274655e-10 * w + 2.3067741650641998e-10
    r *= w
    r -= 2.6394536278561235e-09
    r *= w
    r += 1.6026120277896232e-10
    r *= w
    r += 1.6015318428354365e-08
    r *= w
    r -= 2.6072985309454176e-08
    r *= w
    r -= 3.533211217503112e-08
    r *= w
    r += 2.2721334053401753e-07
    r *= w
    r -= 3.177357348352457e-07
    r *= w
    r -= 6.718037447183773e-07
    r *= w
    r += 3.600941370645529e-06
    r *= w
    r -= 4.22868235149488e-06
    r *= w
    r -= 1.2998989287235356e-05
    r *= w
    r += 5.8130380089000435e-05
    r *= w
    r -= 5.556317619556125e-05
    r *= w
    r -= 0.00024327959985299697
    r *= w
    r += 0.0009632272685016861
    r *= w
    r -= 0.0008111483324760026
    r *= w
    r -= 0.004391479861732342
    r *= w
    r += 0.01783420966276422
    r *= w
    r -= 0.022055309327551537
    r *= w
    r -= 0.07585389340147353
    r *= w
    r -= 0.01949482995166846
    r *= w
    r += 0.013604587072365141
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
    r = -2.087617733052858e+30 * z + 4.376175905150031e+28
    r *= z
    r += 6.441645634392657e+28
    r *= z
    r -= 1.0799142872853618e+27
    r *= z
    r -= 9.217824526821142e+26
    r *= z
    r += 1.3432958376864355e+25
    r *= z
    r += 7.924429394303576e+24
    r *= z
    r -= 1.016198611364878e+23
    r *= z
    r -= 4.577094037967949e+22
    r *= z
    r += 5.467118618579596e+20
    r *= z
    r += 1.842744246031229e+20
    r *= z
    r -= 1.9425644046146516e+18
    r *= z
    r -= 5.498398975476108e+17
    r *= z
    r += 6531955053802015.0
    r *= z
    r += 1050354533697942.1
    r *= z
    r -= 702391947942.1663
    r *= z
    r -= 2905477374636.268
    r *= z
    r += 137854863538.34158
    r *= z
    r -= 11320543527.402937
    r *= z
    r += 1450635696.1780148
    r *= z
    r -= 161791943.57021528
    r *= z
    r += 19354340.100779854
    r *= z
    r -= 2119220.468501926
    r *= z
    r += 232292.35737872275
    r *= z
    r -= 42432.76899432973
    r *= z
    r += 2134.078236105461
    r *= z
    r -= 565.1707159404468
    r *= z
    r += 205.27804547187932
    r *= z
    r += 33.750062322440144
    r *= z
    r += 13.989463694032551
    r *= z
    r += 0.1417189505490871
    r *= z
    r -= 0.11863529262874753
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, p - 1.0)


@_elementwise
def gauss_erfinv(x: _Block) -> _Block:
    """
    erfinv(x): the inverse of erf, in 106 operations.
    With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 -
    a < 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in
    1/(s + 2).
    Error: at most 3.70 ulp, proved for every x. Worst found: 2.74 ulp at x =
    -0.84233954070001116.
    """
    # a = |x|, and b = 1 - a.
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
    # a is scaled up, so that its product with the small r cannot
    # underflow.
    c = a * 1.8446744073709552e+19
    y = (c * lead + c * r) * 5.421010862427522e-20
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
    erfcinv(x): the inverse of erfc, in 110 operations.
    With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.000976562, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial
    in 1/(s + 2).
    Error: at most 3.24 ulp, proved for every x. Worst found: 2.1 ulp at x =
    0.49682193625747234.
    """
    # a = |1 - x|, and b = 1 - a without cancellation.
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
    g = 0.16897354849451793 * z + 0.18116533061246273
    g *= z
    g += 0.22223618029160414
    g *= z
    g += 0.28571413162310766
    g *= z
    g += 0.400000000812555
    g *= z
    g += 0.6666666666651342
    g *= z
    g -= f
    g = s * g + f
    g = k * 5.497923018708371e-14 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.17328679513997258 + 0.875
    w = g * -0.25 + (lead - 1.625)
    r = 2.360794422728052e-07 * w - 1.8833376075871595e-07
    r *= w
    r -= 1.4965618851784054e-06
    r *= w
    r += 2.2730166867015142e-06
    r *= w
    r += 3.2183379758861163e-06
    r *= w
    r -= 1.1211000935069308e-05
    r *= w
    r += 4.967381514140408e-06
    r *= w
    r += 2.7258503522064615e-05
    r *= w
    r -= 5.6964106051721975e-05
    r *= w
    r += 1.6456021220996655e-06
    r *= w
    r += 0.00018116774631359936
    r *= w
    r -= 0.00029071947881838906
    r *= w
    r -= 0.00013181763292755013
    r *= w
    r += 0.0011647544685411304
    r *= w
    r -= 0.0014331868834490205
    r *= w
    r -= 0.0015524642316488036
    r *= w
    r += 0.007372561103064501
    r *= w
    r -= 0.007159816597857536
    r *= w
    r -= 0.013021616777068841
    r *= w
    r += 0.04993569905028039
    r *= w
    r -= 0.05351563372230181
    r *= w
    r -= 0.0918101635361008
    r *= w
    r -= 0.033478383335366194
    r *= w
    r -= 0.0014579935351700648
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
    r = -1.7003631077367205e+25 * z + 6.213987694103498e+24
    r *= z
    r += 2.838456964934898e+22
    r *= z
    r -= 2.5563381813904225e+23
    r *= z
    r += 1.7325783568073867e+22
    r *= z
    r += 4.934339395336574e+21
    r *= z
    r -= 5.341259157907177e+20
    r *= z
    r -= 5.303141666324009e+19
    r *= z
    r += 7.927169199480073e+18
    r *= z
    r += 3.597159041692714e+17
    r *= z
    r -= 7.710412569323754e+16
    r *= z
    r -= 1028210958861564.9
    r *= z
    r += 462082338096941.9
    r *= z
    r += 3620657468954.016
    r *= z
    r -= 2705528905163.6733
    r *= z
    r += 92278591125.89691
    r *= z
    r -= 3029096999.377145
    r *= z
    r += 1339185442.3281724
    r *= z
    r -= 227113086.95936185
    r *= z
    r += 31382227.604123447
    r *= z
    r -= 4587770.766830584
    r *= z
    r += 710887.5559801831
    r *= z
    r -= 108363.074785302
    r *= z
    r += 16787.256201788194
    r *= z
    r -= 3244.3773954432213
    r *= z
    r += 379.53986430708096
    r *= z
    r -= 91.15527228479732
    r *= z
    r += 33.3283470090421
    r *= z
    r += 5.3303658551039055
    r *= z
    r += 4.453080391421245
    r *= z
    r -= 0.019876294802155123
    r *= z
    r -= 0.0841225788075993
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
    g = 18491.255921944994 * z - 17249.61900246988
    g *= z
    g += 4444.324833785766
    g *= z
    g -= 888.5713848036969
    g *= z
    g += 1512.5838749531547
    g *= z
    g -= 1215.0157244368065
    g *= z
    g += 675.0463834737992
    g *= z
    g -= 401.20901485127365
    g *= z
    g += 256.45867506982705
    g *= z
    g -= 160.7253229333904
    g *= z
    g += 99.1260243466434
    g *= z
    g -= 61.89535423663748
    g *= z
    g += 39.600476676987014
    g *= z
    g -= 25.271717188751637
    g *= z
    g += 15.384062248963833
    g *= z
    g -= 8.946943359254744
    g *= z
    g += 5.464858259560355
    g *= z
    g -= 3.8642390599693393
    g *= z
    g += 2.8881993520511178
    g *= z
    g -= 1.8369123399134575
    g *= z
    g += 0.7086160719267958
    g *= z
    g += 0.19810478019146316
    far = g * z - 0.6906358762787808
    z = u - 0.1875
    g = 1660647206.5860915 * z - 945540840.3742095
    g *= z
    g -= 754149288.7086027
    g *= z
    g += 75842887.62801492
    g *= z
    g += 120908625.96848199
    g *= z
    g += 30070664.37990452
    g *= z
    g += 2784435.507073005
    g *= z
    g -= 2353990.1881052167
    g *= z
    g -= 2273117.9030218916
    g *= z
    g -= 973102.0377348299
    g *= z
    g -= 143607.28303903353
    g *= z
    g += 98138.08571194008
    g *= z
    g += 81831.72912373251
    g *= z
    g += 26884.3314763321
    g *= z
    g -= 564.9751899417769
    g *= z
    g -= 5040.387480885513
    g *= z
    g -= 2311.4493475216022
    g *= z
    g -= 188.2025319301846
    g *= z
    g += 298.31326267949004
    g *= z
    g += 140.92332536720588
    g *= z
    g += 1.1457104768414685
    g *= z
    g -= 19.632412557783802
    g *= z
    g -= 3.4982387665138392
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
    e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07
    e *= r
    e += 2.755971026144956e-06
    e *= r
    e += 2.4801494387551946e-05
    e *= r
    e += 0.00019841267206854193
    e *= r
    e += 0.0013888888941855151
    e *= r
    e += 0.008333333334507411
    e *= r
    e += 0.04166666666653993
    e *= r
    e += 0.1666666666666494
    e *= r
    e += 0.5000000000000009
    e *= r * r
    e += r
    # The factor 2^96 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(96 - m)
    v = (scale * e + scale) / d
    # -log(1 - q) = q (1 + c), for the tail q of cdf.
    q = np.maximum(v, 34359738368.0) * 1.262177448353619e-29
    c = 0.1693085727374407 * q + 0.1999819488800876
    c *= q
    c += 0.25000005588828317
    c *= q
    c += 0.33333333325787357
    c *= q
    c += 0.5000000000000331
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
    g = -711.3786773246 * z - 47.03218357510143
    g *= z
    g += 911.4183570628511
    g *= z
    g += 163.56380943781383
    g *= z
    g -= 570.4602639043621
    g *= z
    g -= 110.30914197785002
    g *= z
    g += 194.23939060097464
    g *= z
    g += 54.54878442422723
    g *= z
    g -= 51.80563339130292
    g *= z
    g -= 8.155802280089466
    g *= z
    g += 3.469743345107303
    g *= z
    g += 5.878776232775254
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
    erfcx(x): exp(x^2) erfc(x), in 67 operations.
    erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u =
    a/(a + 4). erfcx(-a) = 2 exp(a^2) - erfcx(a).
    Error: at most 3.78 ulp, proved for every x. Worst found: 3.02 ulp at x =
    -1.938069406829585e-14.
    """
    negative = np.signbit(x)
    a = np.fmin(np.abs(x), _select(negative, 27.0, np.inf))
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
    e = 2.232206008705923e-08 * r + 2.761814456287159e-07
    e *= r
    e += 2.756588245162859e-06
    e *= r
    e += 2.480152794761631e-05
    e *= r
    e += 0.00019841260468571483
    e *= r
    e += 0.0013888888909297542
    e *= r
    e += 0.008333333337506011
    e *= r
    e += 0.04166666666666158
    e *= r
    e += 0.1666666666666052
    e *= r
    e += 0.49999999999999956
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
    Error: at most 2.96 ulp, proved for every x. Worst found: 1.53 ulp at x =
    37.597597455743397.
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
    e = -3.804555865421492e-12 * r + 1.075589825327487e-10
    e *= r
    e -= 2.148636488750497e-09
    e *= r
    e += 3.864995878207972e-08
    e *= r
    e -= 6.183994411694987e-07
    e *= r
    e += 8.657601567123947e-06
    e *= r
    e -= 0.00010389121899316666
    e *= r
    e += 0.001038912188547623
    e *= r
    e -= 0.008311297508351542
    e *= r
    e += 0.04986778505017896
    e *= r
    e -= 0.19947114020071663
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
    x. Worst found: 2.21 ulp at x = -18.877407713828209.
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
    e = 2.4311037241962744e-08 * r + 2.7629927028855035e-07
    e *= r
    e += 2.755971026144956e-06
    e *= r
    e += 2.4801494387551946e-05
    e *= r
    e += 0.00019841267206854193
    e *= r
    e += 0.0013888888941855151
    e *= r
    e += 0.008333333334507411
    e *= r
    e += 0.04166666666653993
    e *= r
    e += 0.1666666666666494
    e *= r
    e += 0.5000000000000009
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
