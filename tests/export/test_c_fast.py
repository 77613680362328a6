"""Fast C for an absolute or a tail tolerance. test_c_default.py has every vector unit."""

import re

import mpmath
import numpy as np
import pytest
from accuracy import (
    ALL_FUNCTIONS, FUNCTIONS, TYPES, Reference, arranged, check_values, reference_for, worst_error,
)
from exported import TOLERANCES, constant
from headers import (
    FUSED, PATHS, UNFUSED, both_compilers, both_types, comment_of, on_x86, run_header, worst_input,
)
from seams import near_seams


def headers(exports, kind, names):
    return "".join(exports.fitted(kind, name, "--fast") for name in names)


def check(exports, folder, kind, compiler, checks, names, reference=None, **options):
    reference = reference or reference_for(kind)
    values = run_header(folder, headers(exports, kind, names), kind, names, reference.t, compiler,
                        checks, **options)
    is_fast = "-ffast-math" in compiler
    return values, {n: check_values(n, values[n], reference, headers(exports, kind, [n]), is_fast)
                    for n in names}


@both_types
def test_each_bound_is_within_the_tolerance_and_twice_the_worst_error(exports, tmp_path, kind):
    names, floor = [*TOLERANCES[kind]], 4 * np.finfo(TYPES[kind]).eps
    values, worst = check(exports, tmp_path, kind, ["gcc", "-O1", *FUSED], "b", names)
    # Rounding decides the error of a deep tail. It is greatest near the end of the range and
    # without fused multiply-add, and few inputs come near it.
    end = float(TOLERANCES[kind]["deep"].split(":")[1])
    sizes = [worst_input(f, headers(exports, kind, ["deep"])) for f in FUNCTIONS]
    far = Reference(arranged(kind, [*sizes, *np.linspace(0.98 * end, end, 1500), 1e-5]))
    _, unfused = check(exports, tmp_path, kind, ["gcc", "-O1", *UNFUSED], "b", ["deep"], far)
    worst["deep"] = [*map(max, worst["deep"], unfused["deep"])]
    for name, words in TOLERANCES[kind].items():
        text, is_tail = exports.fitted(kind, name, "--fast"), "tail" in words
        bound = constant(text, name + ("_max_tail_error" if is_tail else "_max_error"))
        assert TYPES[kind](bound) <= float(words.split()[0]), name
        assert bound <= max(2 * worst[name][is_tail], floor), name
        assert constant(text, name + "_max_error") <= max(2 * worst[name][0], floor), name
        for function in FUNCTIONS if "--range" in words and "0:inf" not in words else ():
            outside = float(re.search(r"is below ([\d.]+e[-+]\d+)", comment_of(function, text))[1])
            got, reference = values[name][function], reference_for(kind)
            ends = map(float, words.split()[-1].split(":"))
            beyond = ~reference.covered(function, *ends)
            assert beyond.any(), (name, function)
            assert worst_error(function, got, reference, "abs", valid=beyond) < outside, name


@both_types
def test_no_seam_shows(exports, tmp_path, kind):
    for name in TOLERANCES[kind]:
        text = headers(exports, kind, [name])
        sizes = [worst_input(function, text) for function in FUNCTIONS]
        sizes += [*np.concatenate([*near_seams(tmp_path, text, kind, name, FUNCTIONS, 4).values()])]
        reference = Reference(arranged(kind, [*sizes, 1e-5]))
        check(exports, tmp_path, kind, ["gcc", *FUSED], "b", [name], reference)


@pytest.mark.parametrize("fit", ["-n 6", "-n 6 --range 0:2", "-n 10 --error tail --range 0:12"])
def test_a_table_of_many_terms_gets_fast_code_with_its_tail_in_pieces(erffit, tmp_path, fit):
    erffit("fit", "--weights", "free", *fit.split(), "-o", "table.json")
    text = erffit("export", "table.json", "--fast").stdout
    assert "several polynomials" in comment_of("cdf", text) and "expm1" not in text
    seams = np.concatenate([*near_seams(tmp_path, text, "double", "gauss", FUNCTIONS, 4).values()])
    for reference in reference_for("double"), Reference(arranged("double", [*seams, 1e-5])):
        values = run_header(tmp_path, text, "double", ["gauss"], reference.t, ["gcc", *FUSED], "bf")
        check_values("gauss", values["gauss"], reference, text)


@both_types
@pytest.mark.parametrize("options", ["1e-4", "1e-3 --error rel"])
def test_cheap_code_for_all_thirteen_functions(erffit, tmp_path, kind, options):
    words = ["--tolerance", *options.split(), "--function", "all", "--type", kind]
    text, reference = erffit("export", *words).stdout, reference_for(kind)
    values = run_header(tmp_path, text, kind, ["gauss"], reference.t, ["gcc", "-O1", *FUSED], "bf",
                        functions=ALL_FUNCTIONS)
    check_values("gauss", values["gauss"], reference, text)


@both_types
@both_compilers
@pytest.mark.parametrize("flags", ["-O2", "-O3 -ffast-math"])
def test_erf_on_each_path_and_a_tail(erffit, exports, tmp_path, kind, compiler, flags):
    """An erf alone has no pragma against fast math, since none of its steps could be regrouped."""
    text = erffit("export", "--tolerance", TOLERANCES[kind]["fine"], "--fast", "--type", kind,
                  "--function", "erf").stdout
    reference, is_fast = reference_for(kind), "fast" in flags
    for path in PATHS.values():
        command = [compiler, *flags.split(), *path]
        values = run_header(tmp_path, text, kind, ["gauss"], reference.t, command,
                            "" if is_fast else "blfu", functions=["erf"])
        check_values("gauss", values["gauss"], reference, text, is_fast)
    check(exports, tmp_path, kind, [compiler, *flags.split()], "a" if is_fast else "bfu", ["deep"])


def test_nothing_depends_on_the_sign_of_char(exports, tmp_path):
    reference = Reference(arranged("double", [*np.arange(200) / 4, 1e-5]))
    check(exports, tmp_path, "double", ["gcc", "-O2", "-funsigned-char"], "ab", ["fine"], reference)


@both_types
@pytest.mark.parametrize("mode", "DUZ", ids=["downward", "upward", "toward_zero"])
def test_a_tail_stays_near_its_bound_in_other_rounding_modes(exports, tmp_path, kind, mode):
    text, reference = headers(exports, kind, ["deep"]), reference_for(kind)
    values = run_header(tmp_path, text, kind, ["deep"], reference.t, ["gcc", "-O2"], "a" + mode)
    for function in "cdf", "q", "erfc", "gelu":
        got, ends = values["deep"][function], (0, 12 if kind == "float" else 37)
        assert worst_error(function, got, reference, "rel", ends) < 2 * constant(
            text, "deep_max_tail_error"), function
        assert worst_error(function, got, reference, "abs") < 1e-3, function


@on_x86
def test_flushing_to_zero_does_not_double_a_tiny_gelu(erffit, tmp_path):
    erffit("fit", "--target", "q", "-n", 6, "--exact-at-zero", "-o", "q.json")
    text, t = erffit("export", "q.json", "--type", "float").stdout, np.float32([2**-125, 2**-120])
    gelu = run_header(tmp_path, text, "float", ["gauss"], t, ["gcc", "-O2"], "F")["gauss"]["gelu"]
    assert np.all(np.abs(gelu.astype(float) - t.astype(float) / 2) <= 1e-3 * t.astype(float))


@pytest.mark.parametrize("digits, least", [(8, -126), (11, -14)], ids=["bfloat16", "half"])
def test_gelu_is_within_an_ulp_of_the_short_formats(exports, tmp_path, digits, least):
    codes = np.arange(1 << 16, dtype=np.uint32)
    with np.errstate(invalid="ignore"):
        t = (codes << 16).view(np.float32) if digits == 8 else codes.astype(np.uint16).view(
            np.float16).astype(np.float32)
        t = t[np.abs(t) <= 12]
    got = run_header(tmp_path, headers(exports, "float", ["deep"]), "float", ["deep"], t,
                     ["gcc", "-O2"], "a")
    exact = np.array([float(x * mpmath.ncdf(x)) for x in t.tolist()])

    def ulp(x):
        exponent = np.maximum(np.where(x == 0, least, np.frexp(x)[1] - 1), least)
        return np.ldexp(1.0, exponent + 1 - digits)

    gelu = got["deep"]["gelu"].astype(float)
    assert len(t) > 30000
    assert np.all(np.abs(np.rint(gelu / ulp(gelu)) * ulp(gelu) - exact) <= ulp(exact))
