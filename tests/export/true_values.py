"""The thirteen functions in mpmath, at one number each. They share no code with erffit."""

import math
from statistics import NormalDist

import mpmath
from mpmath import mpf

PRECISION = 120
# Beyond this every tail is far below the least double, and erfcx(−x) far above the greatest.
FLAT = 50


def held(x):
    return mpf(min(max(x, -FLAT), FLAT))


def erfcx(x):
    if x < 1e6:
        x = mpf(max(x, -FLAT))
        return mpmath.exp(x * x) * mpmath.erfc(x)
    s = 1 / (2 * mpf(x) ** 2)
    return (1 - s + 3 * s**2 - 15 * s**3) / (mpf(x) * mpmath.sqrt(mpmath.pi))


def logcdf(x):
    if x > 0:
        return mpmath.log1p(-mpmath.ncdf(-held(x)))
    return mpmath.log(erfcx(-mpf(x) / mpmath.sqrt(2)) / 2) - mpf(x) ** 2 / 2


def signed_inverse(centred, tail):
    """The t with erf(t/√2) = centred, given also tail = (1 − |centred|)/2, by Newton's method."""
    if tail <= 0:
        return mpmath.nan if tail < 0 else mpmath.inf * mpmath.sign(centred)
    size = abs(centred)
    t = size * 1.2533141373155 if size < 1e-6 else -mpf(NormalDist().inv_cdf(max(tail, 5e-324)))
    for _ in range(10):
        if size < 0.5:
            step = (size - mpmath.erf(t / mpmath.sqrt(2))) / (2 * mpmath.npdf(t))
        else:
            found = mpmath.ncdf(-t)
            step = mpmath.log(found / tail) * found / mpmath.npdf(t)
        t += step
        if abs(step) <= t * 1e-13:
            return t * mpmath.sign(centred)
    raise ArithmeticError(f"no inverse at {centred}")


def gelu_grad(x, sign=1):
    return mpmath.ncdf(held(x)) + sign * held(x) * mpmath.npdf(held(x))


TRUE = {
    "p": lambda x: mpmath.erf(held(x) / mpmath.sqrt(2)),
    "erf": lambda x: mpmath.erf(held(x)),
    "cdf": lambda x: mpmath.ncdf(held(x)),
    "q": lambda x: mpmath.ncdf(-held(x)),
    "erfc": lambda x: mpmath.erfc(held(x)),
    "gelu": lambda x: mpf(x) if x > FLAT else held(x) * mpmath.ncdf(held(x)),
    "quantile": lambda p: signed_inverse(2 * mpf(p) - 1, min(mpf(p), 1 - mpf(p))),
    "erfinv": lambda y: signed_inverse(mpf(y), (1 - abs(mpf(y))) / 2) / mpmath.sqrt(2),
    "erfcinv": lambda y: signed_inverse(1 - mpf(y), min(mpf(y), 2 - mpf(y)) / 2) / mpmath.sqrt(2),
    "logcdf": lambda x: logcdf(x) if x > -math.inf else mpf(x),
    "erfcx": lambda x: erfcx(x) if x < math.inf else mpf(0),
    "pdf": lambda x: mpmath.npdf(held(x)),
    "gelu_grad": gelu_grad,
}


def true_value(function, x):
    """The value, and the size that its relative error is taken against."""
    with mpmath.workprec(PRECISION):
        value = TRUE[function](x)
        return value, gelu_grad(x, math.copysign(1, x)) if function == "gelu_grad" else abs(value)
