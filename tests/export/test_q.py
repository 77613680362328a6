"""Exported tables of the target q in C. test_languages.py has the other languages."""

import re

import mpmath
import numpy as np
import pytest
from accuracy import reference_for, section_of, worst_errors
from exported import constant, run
from headers import WIDEST, run_header, stored_array

TABLES = {
    "one": "fit -n 1",
    "exact": "fit -n 8 --exact-at-zero",
    "forty": "fit -n 40",
    "upper": "fit -n 4 --side upper",
    "lower": "fit -n 4 --side lower --error rel --range 1:6",
    "deep": "fit -n 14 --error rel --range 0.5:37.5",
    "far": "fit -n 3 --range 9:inf",
    "signed": "check --a 0.9,-0.5,0.1 --b 0.6,0.7,1e30 --error rel --range 0:5",
}
NAMES = [*TABLES]
both_types = pytest.mark.parametrize("kind", ["float", "double"])


@pytest.fixture(scope="module")
def export(exports):
    for name, line in TABLES.items():
        exports.erffit(*line.split(), "--target", "q", "-o", f"q_{name}.json")
    files = [f"q_{name}.json" for name in NAMES]
    return lambda kind, language: exports.erffit(
        "export", *files, "--name", ",".join(NAMES), "--type", kind, "--lang", language).stdout


def check_promises(name, values, reference, text, finite_only=False):
    x = reference.x
    # Fast math flushes gelu(x) to 0 where it is subnormal.
    valid = (np.isfinite(x) & ((x == 0) | (np.abs(x) >= 4 * reference.limits.tiny))
             | (not finite_only))
    with np.errstate(invalid="ignore"):
        absolute, relative = worst_errors(name, values, reference, text, valid)
        of_q, _ = worst_errors(name, {"q": values["q"]}, reference, text, valid & (x >= 0))
    assert absolute <= constant(text, name + "_max_error"), name
    assert of_q <= constant(text, name + "_max_q_error"), name
    rounding = 64 * np.finfo(reference.t.dtype).eps
    assert constant(text, name + "_max_error") <= 1.1 * absolute + 2 * rounding, name
    if "--error rel" in TABLES[name]:
        assert relative <= constant(text, name + "_max_tail_error"), name
    if name in ("upper", "lower"):
        ends = (1, 6) if name == "lower" else (0, np.inf)
        error = reference.error("q", values["q"])[valid & (x >= 0) & reference.covered("q", *ends)]
        crossed = error if name == "lower" else -error
        assert crossed.max() <= constant(text, name + "_max_crossing") < rounding, name
    limits = dict(p=(-1, 1), erf=(-1, 1), cdf=(0, 1), q=(1, 0), erfc=(2, 0), gelu=(0, x))
    huge = valid & (np.abs(x) >= 1e20)
    for function, got in values.items():
        assert np.all(got[:-1][huge] == np.where(x < 0, *limits[function])[huge]), (name, function)
        assert finite_only or np.isnan(got[-1]), (name, function)
    assert len(set(values["q"][:-1][x == 0])) == 1
    if not finite_only:
        assert np.all(values["p"][:-1] == -values["p"][-2::-1]) and np.signbit(values["gelu"][0])


def check_own_error(name, values, t, text):
    """The code must be as near to the sum as it says, which the table's error would hide."""
    section = section_of(name, text)
    allowed = float(re.search(r"(\S+) from rounding", section)[1])
    start = float(re.search(r"Range +(\S+)", section)[1])
    a, b = (stored_array(f"{name}_{letter}", section, t.dtype).tolist() for letter in "ab")
    chosen = (t >= start) & (t < 50)
    with mpmath.workprec(120):
        for x, got in zip(t[chosen][::5].tolist(), values["q"][chosen][::5].tolist()):
            exact = mpmath.fsum(an * mpmath.exp(-mpmath.mpf(bn) * x * x) for an, bn in zip(a, b))
            assert abs(got - exact) <= allowed, (name, x)


@both_types
@pytest.mark.parametrize("flags", ["-O2", "-O3 -ffast-math"])
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_c_keeps_its_promises(export, tmp_path, kind, compiler, flags):
    text, reference, is_fast = export(kind, "c"), reference_for(kind), "fast" in flags
    command = [compiler, *flags.split(), *WIDEST]
    results = run_header(tmp_path, text, kind, NAMES, reference.t, command, "a" if is_fast else "b")
    for name, values in results.items():
        check_promises(name, values, reference, text, finite_only=is_fast)
        check_own_error(name, values, reference.t, text)


@both_types
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_c_leaves_errno_and_the_flags_alone(export, tmp_path, kind, compiler):
    t = reference_for(kind).t
    run_header(tmp_path, export(kind, "c"), kind, NAMES, t, [compiler, "-O2"], "bf")


@pytest.mark.parametrize("function", ["p", "q", "gelu"])
def test_one_function_compiles_beside_a_table_of_the_other_target(erffit, tmp_path, function):
    erffit("fit", "--target", "q", "-n", 3, "-o", "q.json")
    for file, command in {"both.h": "g++ -x c++", "both.f90": "gfortran"}.items():
        erffit("export", "paper:2", "q.json", "--function", function, "-o", file)
        run(*command.split(), "-Wall", "-Wextra", "-Werror", "-c", file, cwd=tmp_path)
