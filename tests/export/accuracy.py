"""Holds the values of exported code, in any language, against mpmath's and the file's promises."""

import functools
import math
import re
import shutil

import mpmath
import numpy as np
from exported import TYPED, constant
from true_values import PRECISION, TRUE, true_value

TYPES = {"float": np.float32, "double": np.float64}
ALL_FUNCTIONS = [*TRUE]
FUNCTIONS = ALL_FUNCTIONS[:6]  # the default, and all that a table has
INVERSES = ["quantile", "erfinv", "erfcinv"]
DIRECTIONS = {"p": 1, "erf": 1, "cdf": 1, "q": -1, "erfc": -1,
              "quantile": 1, "erfinv": 1, "erfcinv": -1, "logcdf": 1, "erfcx": -1}
inf = math.inf
# What each must give exactly.
EXACT = {
    "p": {-inf: -1, 0: 0, inf: 1},
    "erf": {-inf: -1, 0: 0, inf: 1},
    "cdf": {-inf: 0, 0: 0.5, inf: 1},
    "q": {-inf: 1, 0: 0.5, inf: 0},
    "erfc": {-inf: 2, 0: 1, inf: 0},
    "gelu": {-inf: 0, 0: 0, inf: inf},
    "quantile": {0: -inf, 0.5: 0, 1: inf},
    "erfinv": {-1: -inf, 0: 0, 1: inf},
    "erfcinv": {0: inf, 1: 0, 2: -inf},
    "logcdf": {-inf: -inf, inf: 0},
    "erfcx": {-inf: inf, 0: 1, inf: 0},
    "pdf": {-inf: 0, inf: 0},
    "gelu_grad": {-inf: 0, 0: 0.5, inf: 1},
}
# Where other libraries have gone wrong.
HARD_VALUES = {
    "quantile": {1.1285884059538406e-19: -9},
    "erfinv": {1 - 2**-24: 3.8325068569, math.erf(1e-12): 1e-12},
    "erfcinv": {1e-17: 6.0626939981635685},
    "logcdf": {-40: -804.60844201375379, 6: -9.8658764552437573e-10},
    "erfcx": {26.6: 0.021195178159166478},
    "gelu_grad": {3.1719: 1.0075130902651914},
}


def arranged(kind, sizes):
    """These sizes with both signs, rising from −inf to inf, and then NaN."""
    with np.errstate(over="ignore"):
        sizes = np.unique(np.abs(np.concatenate([sizes, [0, inf]]).astype(TYPES[kind])))
    return np.concatenate([-sizes[::-1], sizes, [math.nan]]).astype(TYPES[kind])


def inputs(kind, count=4000):
    """A seeded sample, dense where errors peak and of every size, and the edges of the domains."""
    random, limits = np.random.default_rng(5), np.finfo(TYPES[kind])
    powers = random.uniform(limits.minexp - limits.nmant, limits.maxexp - 1, count // 20)
    edges = [limits.smallest_subnormal, limits.tiny, 1e-30, 1e-20, 1e-4, 0.5, 1, 2, 6, 9, 12, 1e20]
    gaps = 2 ** random.uniform(-limits.nmant - 1, -2, count // 100)
    return arranged(kind, np.concatenate([
        random.uniform(0, 6, count // 2), random.uniform(6, limits.maxexp**0.5 * 1.3, count // 4),
        2 ** random.uniform(-26, 8, count // 4), 2**powers, edges, [limits.max],
        0.5 - gaps, 0.5 + gaps, 1 - gaps, 1 + gaps, 2 - gaps,
        [x for values in HARD_VALUES.values() for x in values],
    ]))


class Reference:
    """The functions at the inputs but the last. Each is computed when it is first needed."""

    def __init__(self, t):
        self.t, self.x, self.limits = t, t[:-1].astype(float), np.finfo(t.dtype)
        self.columns = functools.cache(self.compute)

    def compute(self, function):
        """The exponent e of each size, but not below that of the least normal number; then over 2^e
        the value, as a sum of two doubles, and the size."""
        rows = []
        with mpmath.workprec(PRECISION):
            for x in self.x.tolist():
                value, size = true_value(function, x)
                if not mpmath.isfinite(value):
                    rows.append((0, float(value), 0, 1))
                    continue
                e = max(mpmath.frexp(size)[1] - 1 if size else -inf, self.limits.minexp)
                value, size = mpmath.ldexp(value, -e), mpmath.ldexp(size, -e)
                rows.append((e, float(value), float(value - float(value)), float(size)))
        e, high, low, size = np.array(rows).T
        return e.astype(int), high, low, size

    def value(self, function):
        """The nearest double."""
        e, high, _, _ = self.columns(function)
        with np.errstate(over="ignore"):
            return np.ldexp(high, e)

    def is_finite(self, function):
        """Whether the value rounds to a finite number of the type."""
        with np.errstate(over="ignore"):
            return np.isfinite(self.value(function).astype(self.t.dtype))

    def ulps(self, function, values):
        """The signed errors in units of the last place."""
        e, high, low, _ = self.columns(function)
        with np.errstate(over="ignore", invalid="ignore"):
            return np.ldexp((np.ldexp(values[:-1].astype(float), -e) - high) - low,
                            self.limits.nmant)

    def error(self, function, values):
        """The signed differences."""
        e, _, low, _ = self.columns(function)
        with np.errstate(over="ignore", invalid="ignore"):
            return (values[:-1].astype(float) - self.value(function)) - np.ldexp(low, e)

    def covered(self, function, start, end):
        """Whether the normal variable t is in that range."""
        variable = self.value(function) if function in INVERSES else self.x
        size = np.abs(np.clip(variable, -1e9, 1e9)) * (math.sqrt(2) if "erf" in function else 1)
        return (start <= size) & (size <= end)

    def measured(self, function, values, measure):
        """The sizes of the errors in "ulp", "rel" or "abs", and 0 where that says nothing."""
        _, _, _, size = self.columns(function)
        counts, errors = self.is_finite(function), np.abs(self.ulps(function, values))
        if measure == "rel":
            counts &= size >= 1
            errors = errors * self.limits.eps / np.maximum(size, 1)
        elif measure == "abs":
            unit = 1 if function in FUNCTIONS else np.maximum(1, np.abs(self.value(function)))
            if function == "gelu":
                unit = np.maximum(np.abs(self.x), 4 * self.limits.tiny)
            with np.errstate(invalid="ignore"):
                errors = np.abs(self.error(function, values)) / unit
        return np.where(counts, np.nan_to_num(errors, nan=inf, posinf=inf), 0)


@functools.cache
def reference_for(kind):
    return Reference(inputs(kind))


def section_of(name, text):
    """The part of a file from that name's opening comment on, or all of it if there is none."""
    found = re.search(rf"^\W+ {name}: ", text, re.M)
    return text[found.start():] if found else text


def range_of(name, text):
    stated = re.search(r"(\S+) <= \|t\| <= (inf|[\d.e+-]*\d)", section_of(name, text))
    return (float(stated[1]), float(stated[2])) if stated else (0, inf)


def worst_error(function, got, reference, measure, ends=(0, inf), valid=True):
    counts = valid & reference.covered(function, *ends)
    return reference.measured(function, got, measure)[counts].max(initial=0)


def worst_errors(name, values, reference, text, valid):
    """The largest absolute error, and the largest relative one outside p and erf, in the range."""
    ends = range_of(name, text)
    absolute = [worst_error(f, got, reference, "abs", ends, valid) for f, got in values.items()]
    relative = [worst_error(f, got, reference, "rel", ends, valid) for f, got in values.items()
                if f not in ("p", "erf")]
    return max(absolute), max(relative, default=0)


def check_special_values(name, function, got, reference, valid, finite_only):
    x, where = reference.x, (name, function)
    for at, value in EXACT[function].items():
        assert np.all(got[valid & (x == at)] == value), (*where, at)
    beyond = valid & ~reference.is_finite(function)
    with np.errstate(over="ignore"):
        rounded = reference.value(function).astype(reference.t.dtype)
    assert np.array_equal(got[beyond], rounded[beyond], equal_nan=True), where
    assert np.all(np.isfinite(got[valid & ~beyond])), where
    if function in FUNCTIONS:
        left, _, right = EXACT[function].values()
        huge = valid & (np.abs(x) >= 1e20)
        assert np.all(got[huge] == np.where(x < 0, left, x if right == inf else right)[huge]), where
        if right != inf:
            assert min(left, right) <= got[valid].min(), where
            assert got[valid].max() <= max(left, right), where
    if function in ("p", "erf"):
        assert np.all(got[valid & (x >= 1e-30)] > 0), where
    if finite_only:
        return
    inside = ~np.isnan(got)
    if function in ("p", "erf", "erfinv", "gelu"):
        assert np.all((np.signbit(got) == np.signbit(x))[inside]), where
    if function in ("p", "erf", "erfinv", "pdf"):
        assert np.all((got == (1 if function == "pdf" else -1) * got[::-1])[inside]), where


def check_direction(name, function, got, eps):
    """It steps back by rounding alone: at most 4 ulp of 1, or of its value if that is more."""
    rising = DIRECTIONS[function] * got[np.isfinite(got)]
    steps = np.maximum.accumulate(rising) - rising
    unit = 1 if function in FUNCTIONS else np.maximum(1, np.abs(rising))
    assert np.all(steps <= 4 * eps * unit), (name, function)


def check_constants(name, values, reference, text, valid, flushes):
    """Every bound that the file defines as a constant. With `flushes`, a result that is within its
    bound of the subnormal numbers counts only for the absolute error."""
    ends, stated = range_of(name, text), 0
    for suffix, measure in {"error": "abs", "tail_error": "rel", "rel_error": "rel",
                            "ulp": "ulp"}.items():
        bound = constant(text, f"{name}_max_{suffix}", missing=None)
        stated += bound is not None
        for function, got in values.items() if bound is not None else ():
            counts = valid
            if flushes and (measure != "abs" or function == "gelu"):
                counts = valid & (np.abs(reference.value(function)) >= 2 * reference.limits.tiny)
            if suffix != "tail_error" or function not in ("p", "erf"):
                worst = worst_error(function, got, reference, measure, ends, counts)
                assert worst <= bound, (name, function, suffix, worst)
    assert stated, name


def check_values(name, values, reference, text, finite_only=False):
    """Asserts all that a file promises of one name's functions, and returns the worst errors. With
    `finite_only`, as for fast math, infinite and subnormal numbers and NaN are left out."""
    x, limits = reference.x, reference.limits
    valid = (np.isfinite(x) & ((x == 0) | (np.abs(x) >= limits.tiny))) | (not finite_only)
    check_constants(name, values, reference, text, valid, finite_only)
    for function, all_values in values.items():
        got = all_values[:-1].astype(float)
        counts = valid & (reference.is_finite(function) | (not finite_only))
        assert finite_only or np.isnan(all_values[-1]), (name, function)
        check_special_values(name, function, got, reference, counts, finite_only)
        if function in DIRECTIONS:
            check_direction(name, function, got[counts], limits.eps)
        if function in ("p", "erf") and name not in TYPED:
            small = (1e-31 < x) & (x < 1e-3)
            slope_error = reference.error(function, all_values)[small] / x[small]
            assert np.abs(slope_error).max() < 0.05, (name, function)
    if name in ("upper", "lower", "crossing"):
        crossed = reference.error("p", values["p"])[valid & (x >= 0)]
        crossed *= 1 if name == "lower" else -1
        assert crossed.max() <= constant(text, name + "_max_crossing"), name
    return worst_errors(name, values, reference, text, valid)


def split_values(data, names, t, functions=FUNCTIONS):
    """From the bytes of each name's functions at t, one after another."""
    values = np.frombuffer(data, t.dtype).reshape(len(names), len(functions), len(t))
    return {name: dict(zip(functions, rows)) for name, rows in zip(names, values)}


def has(*tools):
    return all(map(shutil.which, tools))
