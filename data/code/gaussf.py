"""The normal distribution and the error function in float32, on NumPy.

Each function takes a real number or an array of any shape, and keeps a mask.
The bounds assume IEEE arithmetic that rounds to nearest.
"""

# SPDX-License-Identifier: CC0-1.0
# Written by erffit 1.2.0. To make it again:
#
#     erffit export --name gaussf --function all --lang python --type float

import functools
from typing import Any, Callable, Protocol, Sequence, Union, cast, overload

import numpy as np
from numpy.typing import NDArray

_Real = np.float32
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
    return ((n.astype(np.int32) + 127) << 23).view(_Real)


def _leading_bits(a: _Block, n: int) -> _Block:
    """a with only the first n bits of its significand."""
    return (a.view(np.int32) & (-1 << (23 + 1 - n))).view(_Real)


def _exponent(a: _Block) -> Any:
    """The e in a = m * 2**e with 181/256 <= m < 181/128, for normal a > 0."""
    return (a.view(np.int32) - 0x3f350000) >> 23


def _mantissa(a: _Block) -> _Block:
    """That m."""
    return (a.view(np.int32) - (_exponent(a) << 23)).view(_Real)


GAUSSF_MAX_ULP = 3.99  # the greatest error, in ulp
GAUSSF_MAX_ERROR = 3.534e-07  # the greatest error over max(1, |value|); in gelu, over |x|  # noqa: E501


@_elementwise
def gaussf_p(x: _Block) -> _Block:
    """
    p(x): erf(x/sqrt 2), in 17 operations.
    p(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a =
    |x|, up to where that is 1. Each step e - e^2/(2m) halves m and keeps the
    value, until m = 1.
    Error: at most 3.27 ulp, proved for every x. Worst found: 1.75 ulp at x =
    0.000305978669.
    """
    a = np.fmin(np.abs(x), 5.375, dtype=_Real)
    r = -6.377864e-08 * a + 1.95723e-06
    r *= a
    r -= 2.4647205e-05
    r *= a
    r += 0.0001569229
    r *= a
    r -= 0.00046752056
    r *= a
    r += 0.00019060457
    r *= a
    r += 0.0011694717
    r *= a
    r += 0.0063577457
    r *= a
    r -= 0.021579107
    r *= a
    r -= 0.069448225
    r *= a
    r += 0.1591519
    r *= a
    r -= 0.2021154
    e = a * r + a
    e = e * -0.25 * e + e
    return _keep_nan(np.copysign(e, x), x)


@_elementwise
def gaussf_erf(x: _Block) -> _Block:
    """
    erf(x): the error function, in 17 operations.
    erf(a) = 1 - (1 - e/m)^m, with m = 2, e = a + a r(a) and r a polynomial; a
    = |x|, up to where that is 1. Each step e - e^2/(2m) halves m and keeps
    the value, until m = 1.
    Error: at most 3.22 ulp, proved for every x. Worst found: 1.79 ulp at x =
    -3.56422567.
    """
    a = np.fmin(np.abs(x), 3.796875, dtype=_Real)
    r = -4.1466587e-06 * a + 8.970224e-05
    r *= a
    r -= 0.0007970354
    r *= a
    r += 0.0035848217
    r *= a
    r -= 0.007565192
    r *= a
    r += 0.0022896295
    r *= a
    r += 0.009224065
    r *= a
    r += 0.03604465
    r *= a
    r -= 0.08634427
    r *= a
    r -= 0.19642428
    r *= a
    r += 0.31830344
    r *= a
    r += 0.12837923
    e = a * r + a
    e = e * -0.25 * e + e
    return _keep_nan(np.copysign(e, x), x)


@_elementwise
def gaussf_cdf(x: _Block) -> _Block:
    """
    cdf(x): the standard normal distribution function, in 47 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x =
    -0.0439619906.
    """
    negative = np.signbit(x)
    v = _select(negative, 14.75, 6.46875)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 1.8257606)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = h * h + (m * -1.3862915 + 1.8378906)
    low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05)
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.375
    g = 0.5488412 * z - 0.76443654
    g *= z
    g -= 0.35459995
    g *= z
    g += 0.88219464
    g *= z
    g += 0.059687115
    g *= z
    g -= 0.8039994
    g *= z
    g += 0.27342045
    g *= z
    g += 0.76346004
    g *= z
    g -= 1.2427288
    d = u * g + (a + 0.7978846)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978846, dtype=_Real) - d
    lost = v + np.minimum(a, 0.7978846, dtype=_Real)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 0.0010829616 * r + 0.008339002
    e *= r
    e += 0.041718286
    e *= r
    e += 0.16666815
    e *= r
    e += 0.49999815
    e *= r * r
    e += r
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 1.
    y = _select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0)
    return _keep_nan(y, x)


@_elementwise
def gaussf_q(x: _Block) -> _Block:
    """
    q(x): the upper tail of the standard normal distribution, in 48
    operations.
    It is cdf(-x). cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|,
    with g a polynomial in u = a/(a + 4).
    Error: at most 3.68 ulp, proved for every x. Worst found: 1.92 ulp at x =
    0.0439619906.
    """
    minus_x = -x
    negative = np.signbit(minus_x)
    v = _select(negative, 14.75, 6.46875)
    a = np.fmin(np.abs(minus_x), v, dtype=_Real)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 1.8257606)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = h * h + (m * -1.3862915 + 1.8378906)
    low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05)
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.375
    g = 0.5488412 * z - 0.76443654
    g *= z
    g -= 0.35459995
    g *= z
    g += 0.88219464
    g *= z
    g += 0.059687115
    g *= z
    g -= 0.8039994
    g *= z
    g += 0.27342045
    g *= z
    g += 0.76346004
    g *= z
    g -= 1.2427288
    d = u * g + (a + 0.7978846)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978846, dtype=_Real) - d
    lost = v + np.minimum(a, 0.7978846, dtype=_Real)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 0.0010829616 * r + 0.008339002
    e *= r
    e += 0.041718286
    e *= r
    e += 0.16666815
    e *= r
    e += 0.49999815
    e *= r * r
    e += r
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 1.
    y = _select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0)
    return _keep_nan(y, minus_x)


@_elementwise
def gaussf_erfc(x: _Block) -> _Block:
    """
    erfc(x): 1 - erf(x), in 47 operations.
    erfc(a) = exp(-a^2) / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial
    in u = a/(a + 2).
    Error: at most 3.99 ulp, proved for every x. Worst found: 2.31 ulp at x =
    2.83676028.
    """
    negative = np.signbit(x)
    v = _select(negative, 4.5625, 10.4375)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 1.442698 + 1.3257825)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = h * h + (m * -0.69314575 + 0.5723877)
    low = (a - h) * (a + h) + (m * -1.4286068e-06 - 2.2804352e-05)
    # The denominator d = a + g.
    u = a / (a + 2.0)
    z = u - 0.4375
    g = -0.2995717 * z + 0.058311187
    g *= z
    g += 0.3937746
    g *= z
    g += 0.023391973
    g *= z
    g -= 0.3532988
    g *= z
    g -= 0.102811374
    g *= z
    g += 0.34779373
    g *= z
    g += 0.15851961
    g *= z
    g -= 0.72145367
    d = u * g + (a + 0.5641896)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.5641896, dtype=_Real) - d
    lost = v + np.minimum(a, 0.5641896, dtype=_Real)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = -(r + (low + lost))
    e = 0.0010829616 * r + 0.008339002
    e *= r
    e += 0.041718286
    e *= r
    e += 0.16666815
    e *= r
    e += 0.49999815
    e *= r * r
    e += r
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = scale * e + scale
    v /= d
    # The values at a and -a sum to 2.
    y = _select(negative, v * -3.5527137e-15 + 2.0, v * 3.5527137e-15)
    return _keep_nan(y, x)


@_elementwise
def gaussf_gelu(x: _Block) -> _Block:
    """
    gelu(x): x cdf(x), where cdf is the standard normal distribution function,
    in 47 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error: at most 3.87 ulp, proved for every x. Worst found: 2.35 ulp at x =
    -0.0314676873.
    """
    negative = np.signbit(x)
    v = _select(negative, 14.75, 6.46875)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 1.8257606)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = h * h + (m * -1.3862915 + 1.8378906)
    low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3615417e-05)
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.375
    g = 0.5488412 * z - 0.76443654
    g *= z
    g -= 0.35459995
    g *= z
    g += 0.88219464
    g *= z
    g += 0.059687115
    g *= z
    g -= 0.8039994
    g *= z
    g += 0.27342045
    g *= z
    g += 0.76346004
    g *= z
    g -= 1.2427288
    d = u * g + (a + 0.7978846)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.7978846, dtype=_Real) - d
    lost = v + np.minimum(a, 0.7978846, dtype=_Real)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 0.0010829616 * r + 0.008339002
    e *= r
    e += 0.041718286
    e *= r
    e += 0.16666815
    e *= r
    e += 0.49999815
    e *= r * r
    e += r
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = a / d * scale
    v = v * e + v
    # gelu(x) = max(x, 0) - a cdf(-a)
    y = v * -3.5527137e-15 + _select(negative, -0.0, x)
    return _keep_nan(y, x)


@_elementwise
def gaussf_quantile(x: _Block) -> _Block:
    """
    quantile(x): the inverse of the standard normal distribution function, in
    67 operations.
    With a = |2x - 1|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.00195312, it is s = sqrt(-2 log(1 - a) - 2.72) plus a polynomial
    in 1/(s + 3).
    Error: at most 3.81 ulp, proved for every x. Worst found: 1.94 ulp at x =
    0.309174031.
    """
    # a = |2x - 1|, and b = 1 - a without cancellation.
    p = np.copysign(np.fmin(np.abs(x), 4.0, dtype=_Real), x)
    p += p
    b = np.minimum(p, 2.0 - p, dtype=_Real)
    a = 1.0 - b
    is_far = b < 0.001953125
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = np.maximum(b * 1.8446744e+19, 1.1754944e-38, dtype=_Real)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    g = -0.10512854 * f + 0.16167416
    g *= f
    g -= 0.17074479
    g *= f
    g += 0.19901267
    g *= f
    g -= 0.24988365
    g *= f
    g += 0.333352
    g *= f
    g -= 0.4999983
    g *= f * f
    g += f
    g = k * 1.4286068e-06 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.23826885 + 1.25
    w = g * -0.34375 + (lead - 2.1875)
    r = -0.00018581281 * w + 7.174341e-05
    r *= w
    r += 0.0012485615
    r *= w
    r -= 0.002357194
    r *= w
    r -= 0.002725981
    r *= w
    r += 0.021311544
    r *= w
    r -= 0.036813237
    r *= w
    r -= 0.059419833
    r *= w
    r += 0.0061275577
    r *= w
    r += 0.014761596
    r = g * -0.34375 + r
    y = a * lead + a * r
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.5 + (k * -0.34657288 + 21.5)
    h = v * 0.03265687 + 0.3640333
    h = v / h * 0.061956428 + h
    h = v / h * 0.24999762 + h
    v /= h
    z = 1.0 / (h + v + 3.0) - 0.109375
    r = -1533.6399 * z - 668.90857
    r *= z
    r += 165.62291
    r *= z
    r += 45.445213
    r *= z
    r += 15.849924
    r *= z
    r += 0.6065311
    r *= z
    r -= 0.11286478
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, p - 1.0)


@_elementwise
def gaussf_erfinv(x: _Block) -> _Block:
    """
    erfinv(x): the inverse of erf, in 63 operations.
    With a = |x|, its size is a times a polynomial in log(1 - a^2). Where 1 -
    a < 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial in
    1/(s + 2).
    Error: at most 3.14 ulp, proved for every x. Worst found: 2.86 ulp at x =
    -0.999999762.
    """
    # a = |x|, and b = 1 - a.
    a = np.fmin(np.abs(x), 4.0, dtype=_Real)
    b = 1.0 - a
    is_far = b < 0.001953125
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = np.maximum(b * 1.8446744e+19, 1.1754944e-38, dtype=_Real)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    g = -0.10512854 * f + 0.16167416
    g *= f
    g -= 0.17074479
    g *= f
    g += 0.19901267
    g *= f
    g -= 0.24988365
    g *= f
    g += 0.333352
    g *= f
    g -= 0.4999983
    g *= f * f
    g += f
    g = k * 1.4286068e-06 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.17328644 + 0.875
    w = g * -0.25 + (lead - 1.5625)
    r = -0.0022867948 * w + 0.0005312001
    r *= w
    r += 0.00820679
    r *= w
    r -= 0.010938286
    r *= w
    r -= 0.009843357
    r *= w
    r += 0.053591248
    r *= w
    r -= 0.066450246
    r *= w
    r -= 0.08057989
    r *= w
    r -= 0.022679685
    r *= w
    r += 0.00028965407
    r = g * -0.25 + r
    # a is scaled up, so that its product with the small r cannot
    # underflow.
    c = a * 1.8446744e+19
    y = (c * lead + c * r) * 5.421011e-20
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.25 + (k * -0.17328644 + 10.75)
    h = v * 0.046183787 + 0.2574104
    h = v / h * 0.061956428 + h
    h = v / h * 0.24999762 + h
    v /= h
    z = 1.0 / (h + v + 2.0) - 0.15625
    r = -83.55335 * z + 21.902447
    r *= z
    r += 8.8098955
    r *= z
    r += 5.1238003
    r *= z
    r += 0.27769193
    r *= z
    r -= 0.08020281
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, x)


@_elementwise
def gaussf_erfcinv(x: _Block) -> _Block:
    """
    erfcinv(x): the inverse of erfc, in 65 operations.
    With a = |1 - x|, its size is a times a polynomial in log(1 - a^2). Where
    1 - a < 0.00195312, it is s = sqrt(-log(1 - a) - 1.36) plus a polynomial
    in 1/(s + 2).
    Error: at most 3.94 ulp, proved for every x. Worst found: 2.86 ulp at x =
    1.99999976.
    """
    # a = |1 - x|, and b = 1 - a without cancellation.
    p = np.copysign(np.fmin(np.abs(x), 4.0, dtype=_Real), x)
    b = np.minimum(p, 2.0 - p, dtype=_Real)
    a = 1.0 - b
    is_far = b < 0.001953125
    # The logarithm of 1 - a^2, or in the tails of b 2^64, is k
    # log(2) + g.
    v = np.maximum(b * 1.8446744e+19, 1.1754944e-38, dtype=_Real)
    v = _select(is_far, v, -b * b + (b + b))
    k = _exponent(v).astype(_Real)
    f = _mantissa(v) - 1.0
    g = -0.10512854 * f + 0.16167416
    g *= f
    g -= 0.17074479
    g *= f
    g += 0.19901267
    g *= f
    g -= 0.24988365
    g *= f
    g += 0.333352
    g *= f
    g -= 0.4999983
    g *= f * f
    g += f
    g = k * 1.4286068e-06 + g
    # The centre: a times a polynomial in w = -log(1 - a^2).
    lead = k * -0.17328644 + 0.875
    w = g * -0.25 + (lead - 1.5625)
    r = -0.0022867948 * w + 0.0005312001
    r *= w
    r += 0.00820679
    r *= w
    r -= 0.010938286
    r *= w
    r -= 0.009843357
    r *= w
    r += 0.053591248
    r *= w
    r -= 0.066450246
    r *= w
    r -= 0.08057989
    r *= w
    r -= 0.022679685
    r *= w
    r += 0.00028965407
    r = g * -0.25 + r
    y = a * lead + a * r
    # The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in
    # 1/(s + c) beside it.
    v = g * -0.25 + (k * -0.17328644 + 10.75)
    h = v * 0.046183787 + 0.2574104
    h = v / h * 0.061956428 + h
    h = v / h * 0.24999762 + h
    v /= h
    z = 1.0 / (h + v + 2.0) - 0.15625
    r = -83.55335 * z + 21.902447
    r *= z
    r += 8.8098955
    r *= z
    r += 5.1238003
    r *= z
    r += 0.27769193
    r *= z
    r -= 0.08020281
    far = h + (v + r)
    # The ends of the domain give an infinity, and what lies beyond
    # them NaN.
    far = _select(0.0 < b, far, _select(b < 0.0, np.nan, np.inf))
    y = _select(is_far, far, y)
    return np.copysign(y, 1.0 - p)


@_elementwise
def gaussf_logcdf(x: _Block) -> _Block:
    """
    logcdf(x): the logarithm of the standard normal distribution function, in
    107 operations.
    cdf(-a) = exp(-a^2/2) / (sqrt(2 pi) (a + g)) for a = |x|, with g a
    polynomial in u = a/(a + 4). Below a = 2.5, g is fitted to give -logcdf(a)
    in its place. logcdf(a) = log(1 - cdf(-a)). -logcdf(-a) = a^2/2 + log(1 +
    a) + another such polynomial.
    Error: at most 3.60 ulp, proved for every x. Worst found: 1.98 ulp at x =
    -0.337458789.
    """
    negative = np.signbit(x)
    v = _select(negative, 9.536743e-07, 14.75)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    # The exponential, with its constant factor, is 2^-m times that
    # of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 1.8257606)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = h * h + (m * -1.3862915 + 1.8378906)
    low = (a - h) * (a + h) + (m * -2.8572135e-06 - 1.3547342e-05)
    # The denominator d = a + g.
    u = a / (a + 4.0)
    z = u - 0.5625
    g = 42.750736 * z - 28.492134
    g *= z
    g += 11.959409
    g *= z
    g -= 6.7235026
    g *= z
    g += 4.506147
    g *= z
    g -= 2.7444153
    g *= z
    g += 1.1316601
    g *= z
    g += 0.08485642
    far = g * z - 0.69975287
    z = u - 0.1875
    g = 11881.556 * z - 2698.1619
    g *= z
    g -= 2971.1453
    g *= z
    g -= 255.65302
    g *= z
    g += 313.1371
    g *= z
    g += 141.75119
    g *= z
    g += 1.0039592
    g *= z
    g -= 19.636515
    g *= z
    g -= 3.4977663
    g *= z
    g += 2.317484
    g *= z
    g -= 0.9028031
    g = _select(a < 2.5, g, far)
    d = u * g + (a + 0.57555205)
    # What rounding took from d, relatively. It is made up for in
    # the exponent.
    v = np.maximum(a, 0.57555205, dtype=_Real) - d
    lost = v + np.minimum(a, 0.57555205, dtype=_Real)
    lost = u * g + lost
    lost /= d
    # e = exp(r) - 1
    r = (r + (lost * 2.0 + low)) * -0.5
    e = 0.0012872879 * r + 0.008366917
    e *= r
    e += 0.04168433
    e *= r
    e += 0.16666535
    e *= r
    e += 0.49999934
    e *= r * r
    e += r
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = (scale * e + scale) / d
    # -log(1 - q) = q (1 + c), for the tail q of cdf.
    q = np.maximum(v, 65536.0, dtype=_Real) * 3.5527137e-15
    c = 0.33553475 * q + 0.4999957
    c *= q
    e = _select(a < 2.5, e, (e + 1.0) * c + e)
    v = scale * e + scale
    v /= d
    v *= -3.5527137e-15
    # For x < 0: log(1 + a) is k log(2) plus the logarithm of a
    # mantissa.
    v_2 = _select(negative, 2.6087635e+19, 9.536743e-07)
    b = np.fmin(np.abs(x), v_2, dtype=_Real)
    w = b + 1.0
    k = _exponent(w).astype(_Real)
    f = _mantissa(w) - 1.0
    g = 0.084849566 * f - 0.14351712
    g *= f
    g += 0.15025653
    g *= f
    g -= 0.16567315
    g *= f
    g += 0.19950758
    g *= f
    g -= 0.2500177
    g *= f
    g += 0.33334282
    g *= f
    g -= 0.4999999
    g *= f * f
    g += f
    total = k * 1.4286068e-06 + g
    u = b / (b + 4.0)
    z = u - 0.5
    g = 11.590547 * z - 0.13626085
    g *= z
    g -= 2.4669917
    g *= z
    g -= 2.3768344
    g *= z
    g += 1.8182479
    g *= z
    g -= 0.68386996
    g *= z
    g += 0.7411512
    g *= z
    g -= 1.184109
    g *= z
    g += 1.4759539
    g *= z
    g -= 1.2479929
    g *= z
    g += 0.5893621
    g *= z
    g += 0.11503249
    total = u * g + total
    total = k * -0.69314575 - 0.6931472 - total
    y = b * -0.5 * b + total
    # Beyond this the true value overflows.
    c_2 = 2.6087635e+19 < np.fmin(np.abs(x), np.inf, dtype=_Real)
    y = _select(c_2, -np.inf, y)
    y = _select(negative, y, v)
    return _keep_nan(y, x)


@_elementwise
def gaussf_erfcx(x: _Block) -> _Block:
    """
    erfcx(x): exp(x^2) erfc(x), in 45 operations.
    erfcx(a) = 1 / (sqrt(pi) (a + g)) for a = |x|, with g a polynomial in u =
    a/(a + 2). erfcx(-a) = 2 exp(a^2) - erfcx(a).
    Error: at most 3.67 ulp, proved for every x. Worst found: 2.25 ulp at x =
    -0.514753401.
    """
    negative = np.signbit(x)
    v = _select(negative, 10.0, np.inf)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    b = np.minimum(a, 16777216.0, dtype=_Real)
    u = b / (b + 2.0)
    z = u - 0.5
    g = -0.3205317 * z - 0.10740437
    g *= z
    g += 0.3872218
    g *= z
    g += 0.17428404
    g *= z
    g -= 0.3224958
    g *= z
    g -= 0.18838999
    g *= z
    g += 0.32037184
    g *= z
    g += 0.20044848
    g *= z
    g -= 0.7102182
    g = u * g + 0.5641896
    v = 0.5641896 / (a + g)
    # For x < 0: exp(a^2) is 2^m times the exponential of a small
    # remainder r.
    v_2 = _select(negative, 9.382414, 9.536743e-07)
    b = np.fmin(np.abs(x), v_2, dtype=_Real)
    m = np.trunc(b * b * 1.442698 + 0.5)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(b, 12)
    r = h * h + m * -0.69314575
    low = (b - h) * (b + h) + m * -1.4286068e-06
    r += low
    e = 0.0011916697 * r + 0.008355466
    e *= r
    e += 0.04170055
    e *= r
    e += 0.1666665
    e *= r
    e += 0.49999875
    e *= r * r
    e += r
    scale = _power_of_two(127 - (128.0 - m))
    e *= scale
    e += scale
    y = e * 4.0 - v
    # Beyond this the true value overflows.
    y = _select(9.382414 < a, np.inf, y)
    y = _select(negative, y, v)
    return _keep_nan(y, x)


@_elementwise
def gaussf_pdf(x: _Block) -> _Block:
    """
    pdf(x): the standard normal density, in 20 operations.
    pdf(a) = exp(-a^2/2) / sqrt(2 pi) for a = |x|.
    Error: at most 2.66 ulp, proved for every x. Worst found: 1.8 ulp at x =
    -7.10975504.
    """
    a = np.fmin(np.abs(x), 14.75, dtype=_Real)
    # The exponential is 2^-m times that of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 0.5)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = m * -1.3862915 + h * h
    r = m * -2.8572135e-06 + r
    r = (a - h) * (a + h) + r
    e = -0.00010213097 * r + 0.0010448626
    e *= r
    e -= 0.008312414
    e *= r
    e += 0.04986688
    e *= r
    e -= 0.19947103
    e *= r
    e += 0.3989423
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = e * scale
    y = v * 3.5527137e-15
    return _keep_nan(y, x)


@_elementwise
def gaussf_gelu_grad(x: _Block) -> _Block:
    """
    gelu_grad(x): the derivative of gelu, cdf(x) + x pdf(x), in 38 operations.
    gelu_grad(-a) = exp(-a^2/2) (g - a) / sqrt(2 pi) for a = |x|, with g a
    polynomial in u = a/(a + 4).
    Error, in ulp of cdf(x) + |x| pdf(x): at most 3.91 ulp, proved for every
    x. Worst found: 1.77 ulp at x = -9.41485596.
    """
    negative = np.signbit(x)
    v = _select(negative, 14.75, 6.46875)
    a = np.fmin(np.abs(x), v, dtype=_Real)
    # The exponential is 2^-m times that of a small remainder r.
    m = np.trunc(a * a * 0.721349 + 0.5)
    # a^2 = h^2 + (a - h)(a + h), where h is so short that its
    # square is exact.
    h = _leading_bits(a, 12)
    r = m * -1.3862915 + h * h
    r = m * -2.8572135e-06 + r
    r = (a - h) * (a + h) + r
    e = 8.604749e-06 * r - 0.00010432971
    e *= r
    e += 0.0010389601
    e *= r
    e -= 0.008311226
    e *= r
    e += 0.04986778
    e *= r
    e -= 0.19947115
    e *= r
    e += 0.3989423
    # The factor 2^48 is taken out again at the end, so only the
    # result can underflow.
    scale = _power_of_two(48 - m)
    v = e * scale
    # The factor that varies slowly.
    u = a / (a + 4.0)
    z = u - 0.375
    g = -0.09427284 * z + 0.02467955
    g *= z
    g += 0.2655414
    g *= z
    g -= 0.23772582
    g *= z
    g -= 0.5748226
    g *= z
    g += 1.8824853
    g *= z
    g -= 2.870499
    g *= z
    g += 2.9922674
    g *= z
    g -= 2.3660355
    g = u * g + 1.2533141
    v *= g - a
    # The values at a and -a sum to 1.
    y = _select(negative, v * 3.5527137e-15, v * -3.5527137e-15 + 1.0)
    return _keep_nan(y, x)
