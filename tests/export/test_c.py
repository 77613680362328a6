"""Exported C headers of tables: every kind of table, and what fast code may add."""

import re

import mpmath
import numpy as np
import pytest
from accuracy import Reference, check_values, inputs, range_of, reference_for, section_of
from exported import NAMES, TYPED, constant, write_table
from headers import FUSED, WIDEST, both_types, run_header, stored_array

FAST = ("--fast",)
both_forms = pytest.mark.parametrize("form", [(), FAST], ids=["plain", "fast"])


def check_own_error(name, values, t, text):
    """The code must be as near to P(k,t) as it says, which the table's error would hide."""
    allowed = float(re.search(r"(\S+) from (?:rounding|the fast)", section_of(name, text))[1])
    k, w = (stored_array(f"{name}_{end}", text, t.dtype).astype(np.longdouble) for end in "kw")
    finite, (start, end) = np.isfinite(t), range_of(name, text)
    x = t[finite].astype(np.longdouble)
    p, erf = (np.copysign(np.sqrt(-np.expm1(-np.outer(s * x * x, k * k / 2)) @ w / w.sum()), x)
              for s in (1, 2))
    for function, exact in {"p": p, "erf": erf, "q": (1 - p) / 2, "erfc": 1 - erf}.items():
        size = np.abs(x) * (np.sqrt(np.longdouble(2)) if "erf" in function else 1)
        errors = np.abs(values[function][finite] - exact)[(start <= size) & (size <= end)]
        assert errors.max() <= allowed, (name, function)


@both_types
@both_forms
def test_every_kind_of_table_keeps_its_promises(exports, tmp_path, kind, form):
    text, reference = exports.text(kind, *form), reference_for(kind)
    values = run_header(tmp_path, text, kind, NAMES, reference.t,
                        ["gcc", "-std=c99", "-O1", *FUSED], "b")
    for name in NAMES:
        worst, _ = check_values(name, values[name], reference, text)
        check_own_error(name, values[name], reference.t, text)
        rounding = 8 * np.finfo(reference.t.dtype).eps
        assert constant(text, name + "_max_error") <= max(1.5 * worst, rounding), name


@both_types
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_plain_code_leaves_errno_and_the_flags_alone(exports, tmp_path, kind, compiler):
    names = [name for name in NAMES if name not in TYPED]
    run_header(tmp_path, exports.text(kind), kind, names, inputs(kind, 800), [compiler, "-O2"],
               "bfu")


@both_types
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_the_bounds_of_plain_code_survive_fast_math(exports, tmp_path, kind, compiler):
    text, reference = exports.text(kind), reference_for(kind)
    names = ["one", "three", "eight", "apart", "saturating"]
    values = run_header(tmp_path, text, kind, names, reference.t,
                        [compiler, "-O3", "-ffast-math", *WIDEST], "a")
    for name in names:
        check_values(name, values[name], reference, text, finite_only=True)
        check_own_error(name, values[name], reference.t, text)


@both_types
@both_forms
def test_q_does_not_cancel(erffit, tmp_path, kind, form):
    k = [1.01, 1.23345]
    text = erffit("export", "paper:2", "--type", kind, *form).stdout
    t = np.linspace(1, 12 if kind == "float" else 36, 100).astype(inputs(kind).dtype)
    q = run_header(tmp_path, text, kind, ["gauss"], t, ["gcc"])["gauss"]["q"]
    for x, got in zip(t.tolist(), q.tolist()):
        rest = sum(mpmath.exp(-((mpmath.mpf(rate) * x) ** 2) / 2) for rate in k) / 2
        allowed = 2e-4 if form else 4 * (x * x + 2) * np.finfo(t.dtype).eps
        assert abs(got / (rest / (1 + mpmath.sqrt(1 - rest)) / 2) - 1) < allowed


@both_types
def test_fast_code_adds_a_sixteenth_and_keeps_the_tables_measure(exports, tmp_path, kind):
    plain, fast, reference = exports.text(kind), exports.text(kind, *FAST), reference_for(kind)
    eps, x = np.finfo(reference.t.dtype).eps, reference.x
    for name in NAMES:
        own = float(re.search(r"(\S+) from the coefficients", section_of(name, plain))[1])
        assert constant(fast, name + "_max_error") <= 1.002 * own + max(own / 16, 4 * eps), name

    values = run_header(tmp_path, fast, kind, ["relative", "saturating"], reference.t,
                        ["gcc", *FUSED])
    proved = {
        name: float(re.search(r"Measure .* <= (\S+),", section_of(name, fast))[1])
        for name in values
    }
    usable = x > 1e-30
    error = reference.error("p", values["relative"]["p"])
    relative = error[usable] / reference.value("p")[usable]
    assert np.abs(relative).max() <= 1.1 * proved["relative"]
    # p must not reach 1 while the type can still tell it from 1.
    allowed = 1.1 * proved["saturating"] * 2 * reference.value("q") + 2 * eps
    assert np.all(
        (np.abs(reference.error("p", values["saturating"]["p"])) <= allowed)[(0 <= x) & (x <= 6)])
    assert constant(fast, "saturating_max_tail_error") <= 1.1 * proved["saturating"]


@pytest.mark.parametrize("kind, form", [("float", ()), ("float", FAST), ("double", FAST)])
def test_a_long_sum_keeps_its_accuracy(erffit, tmp_path, kind, form):
    terms = 4096
    k = 1 / np.cos(np.pi / 4 * (np.arange(terms) + 0.5) / terms)
    table = write_table(tmp_path / "long.json", k=k.tolist())
    text = erffit("export", table, "--type", kind, *form).stdout
    assert ("ERFFIT_UNIT" in text) == bool(form)
    reference = Reference(inputs(kind, 200))
    compiler = ["gcc", "-O3", "-ffast-math", *WIDEST]
    values = run_header(tmp_path, text, kind, ["gauss"], reference.t, compiler)
    check_values("gauss", values["gauss"], reference, text, finite_only=True)
    assert constant(text, "gauss_max_error") < (6e-7 if kind == "float" else 5e-9)
