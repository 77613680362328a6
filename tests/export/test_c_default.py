"""The thirteen functions in C at the default accuracy: their bounds, and the evaluator's bits on
every vector unit."""

import functools
import re

import numpy as np
import pytest
from accuracy import (
    ALL_FUNCTIONS, DIRECTIONS, HARD_VALUES, Reference, arranged, check_direction, check_values, has,
    reference_for, worst_error,
)
from exported import STRICT, constant, run
from headers import (
    FUSED, PATHS, UNFUSED, WIDEST, both_compilers, both_types, build_probe, on_x86, own_bound,
    run_header, worst_input,
)
from seams import near_seams


class Default:
    """The header of one type, and the evaluator's values on the usual sample."""

    def __init__(self, erffit, folder, kind):
        self.kind, self.reference, self.folder = kind, reference_for(kind), folder
        t, evaluator = self.reference.t, erffit.path.parents[1] / "tests/evaluator"
        output = run(evaluator, folder / "all.h", "function=all", f"type={kind}", input=t.tobytes())
        values = np.frombuffer(output, t.dtype).reshape(len(ALL_FUNCTIONS), 2, len(t))
        self.unfused, self.fused = (dict(zip(ALL_FUNCTIONS, values[:, i])) for i in (0, 1))
        self.text = (folder / "all.h").read_text()

    def probe(self, folder, *compiler):
        probe = build_probe(folder, self.text, self.kind, ["gauss"], compiler, ALL_FUNCTIONS)
        return lambda checks="", t=self.reference.t, **options: probe(t, checks, **options)["gauss"]


@pytest.fixture(scope="module")
def default(exports, tmp_path_factory):
    folder = tmp_path_factory.mktemp
    return functools.cache(lambda kind: Default(exports.erffit, folder(kind), kind))


def assert_same_bits(values, expected):
    assert [f for f in expected if values[f].tobytes() != expected[f].tobytes()] == []


@both_types
def test_the_programs_keep_every_promise(default, kind):
    code = default(kind)
    assert constant(code.text, "gauss_max_ulp") <= 4
    for values in code.fused, code.unfused:
        check_values("gauss", values, code.reference, code.text)


def test_the_values_that_other_libraries_have_got_wrong(default):
    code = default("double")
    for function, values in HARD_VALUES.items():
        for x, value in values.items():
            got, = code.fused[function][code.reference.t == x]
            assert got == pytest.approx(value, rel=1e-15 if value != 3.8325068569 else 1e-10, abs=0)


def suspects(probe, reference, rounds=200):
    """For each function, the inputs that seem worst among many close neighbours of the sample's. So
    close, the true function is a straight line, whose slope the code itself gives well enough."""
    random, t, x, h = np.random.default_rng(9), reference.t, reference.x, 2.0**-26
    found = {f: [] for f in ALL_FUNCTIONS}
    with np.errstate(all="ignore"):
        above, below = probe(t=t * (1 + h)), probe(t=t * (1 - h))
        for _ in range(rounds):
            near = t * (1 + random.uniform(-1, 1, len(t)) * 2.0**-37)
            for f, got in probe(t=near).items():
                slope = (reference.ulps(f, above[f]) - reference.ulps(f, below[f])) / (2 * h)
                errors = np.abs(reference.ulps(f, got) - slope * (near[:-1] - x) / x)
                errors[~(np.abs(slope * h) < 2.0**38)] = 0  # there the line is not straight enough
                found[f] += [*near[np.argsort(np.nan_to_num(errors, posinf=0))[-2:]]]
    return found


@pytest.fixture(scope="module")
def worst_in_double(default, tmp_path_factory):
    """Each function's worst error on the usual sample, in every binade, and at its thresholds."""
    code, folder = default("double"), tmp_path_factory.mktemp
    seams = near_seams(folder("seams"), code.text, "double", "gauss", ALL_FUNCTIONS)
    probes = [code.probe(folder("probe"), "gcc", "-O1", *flags) for flags in (FUSED, UNFUSED)]
    searched = [suspects(probe, code.reference) for probe in probes]
    binades = np.ldexp(np.random.default_rng(3).uniform(1, 2, 2098), np.arange(-1074, 1024))
    worst = {}
    for f in ALL_FUNCTIONS:
        assert len(seams[f]) > 0, f
        sizes = [*binades, *seams[f], *searched[0][f], *searched[1][f], worst_input(f, code.text)]
        own = Reference(arranged("double", sizes))
        results = [(probe(t=own.t)[f], own) for probe in probes]
        results += [(values[f], code.reference) for values in (code.fused, code.unfused)]
        worst[f] = max(worst_error(f, got, reference, "ulp") for got, reference in results)
        for got, _ in results if f in DIRECTIONS else ():
            check_direction("gauss", f, got.astype(float), np.finfo(float).eps)
    return worst


@pytest.mark.parametrize("function", ALL_FUNCTIONS)
def test_each_double_bound_holds_and_is_within_twice_the_worst(default, worst_in_double, function):
    worst = worst_in_double[function]
    assert worst <= own_bound(function, default("double").text) <= 2 * worst


@both_types
@both_compilers
def test_plain_c_gives_the_evaluators_bits_fused_and_unfused(default, tmp_path, kind, compiler):
    code = default(kind)
    assert_same_bits(code.probe(tmp_path, compiler, "-O1", *FUSED)("b"), code.fused)
    assert_same_bits(code.probe(tmp_path, compiler, "-O2", *UNFUSED)("bf"), code.unfused)


@both_types
@both_compilers
@pytest.mark.skipif("avx2" not in PATHS, reason="no AVX2")
def test_vectors_at_every_length_with_those_bits_and_no_flags(default, tmp_path, kind, compiler):
    """The choice at run time and the flags lead to the same vector code, which is slow to compile,
    so each compiler takes each way with one type. Without -ftrapping-math, which is gcc's default,
    clang may convert an unused lane to an integer, and so raise the invalid flag."""
    code, flags = default(kind), WIDEST if (kind == "float") == (compiler == "gcc") else []
    probe = code.probe(tmp_path, compiler, "-O2", "-ftrapping-math", *flags)
    assert_same_bits(probe("blf"), code.fused)


@both_types
def test_underflow_is_raised_only_for_tiny_numbers(default, tmp_path, kind):
    default(kind).probe(tmp_path, "gcc", "-O1", *FUSED)("fu")


@both_types
@both_compilers
def test_the_bounds_survive_fast_math(default, tmp_path, kind, compiler):
    code = default(kind)
    for flags, forms in (["-DERFFIT_PORTABLE"], "s"), (WIDEST, "sa"):
        probe = code.probe(tmp_path, compiler, "-O3", "-ffast-math", *flags)
        for form in forms:
            check_values("gauss", probe(form), code.reference, code.text, finite_only=True)


@both_types
def test_other_rounding_modes_and_flushing_stay_near_the_bound(default, tmp_path, kind):
    """A directed rounding errs by up to twice as much as the nearest."""
    code = default(kind)
    probe, reference = code.probe(tmp_path, "clang", "-O1", *WIDEST), code.reference
    for mode in [mode + form for mode in "DUZF" for form in "sa"]:
        for function, got in probe(mode).items():
            least = 4 * reference.limits.tiny if "F" in mode else 0
            counts = (np.abs(reference.x) >= least) & (np.abs(reference.value(function)) >= least)
            if mode[0] == "U" and function == "erfcx":  # x + g rounds up to infinity there
                counts &= reference.x != reference.limits.max
            assert worst_error(function, got, reference, "ulp", valid=counts) <= 8, (mode, function)


@both_types
def test_no_access_or_conversion_is_out_of_bounds(default, tmp_path, kind):
    checks = ["-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all"]
    default(kind).probe(tmp_path, "gcc", *checks, *WIDEST)("bl")


# SIMDe rounds the product of its fmadd, and lacks a few names.
SIMDE_IMMINTRIN = """
#pragma once
#pragma GCC system_header
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#define SIMDE_NO_NATIVE
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>
#define FUSED(name, vector, real, fma) static inline vector name(vector a, vector b, vector c) { \\
    for (size_t i = 0; i < sizeof a / sizeof(real); i++) a[i] = fma(a[i], b[i], c[i]); \\
    return a; }
#undef _mm256_fmadd_ps
#undef _mm256_fmadd_pd
#undef _mm512_fmadd_ps
#undef _mm512_fmadd_pd
FUSED(_mm256_fmadd_ps, __m256, float, fmaf)
FUSED(_mm256_fmadd_pd, __m256d, double, fma)
FUSED(_mm512_fmadd_ps, __m512, float, fmaf)
FUSED(_mm512_fmadd_pd, __m512d, double, fma)
#define __mmask8 simde__mmask8
#define __mmask16 simde__mmask16
#define AS(type, count, a) ((type __attribute__((vector_size(count * sizeof(type)))))(a))
#define _mm512_maskz_slli_epi32(k, a, n) _mm512_maskz_mov_epi32(k, _mm512_slli_epi32(a, n))
#define _mm512_maskz_srli_epi32(k, a, n) _mm512_maskz_mov_epi32(k, _mm512_srli_epi32(a, n))
#define _mm512_maskz_slli_epi64(k, a, n) _mm512_maskz_mov_epi64(k, _mm512_slli_epi64(a, n))
#define _mm512_maskz_srli_epi64(k, a, n) _mm512_maskz_mov_epi64(k, _mm512_srli_epi64(a, n))
#define _mm512_maskz_cvtepi32_ps(k, a) \\
    _mm512_maskz_mov_ps(k, __builtin_convertvector(AS(int, 16, a), __m512))
#define _mm512_maskz_cvtepi32_pd(k, a) \\
    _mm512_maskz_mov_pd(k, __builtin_convertvector(a, __m512d))
#define _mm512_maskz_cvtepi64_epi32(k, a) __builtin_convertvector( \\
    AS(int64_t, 8, _mm512_maskz_mov_epi64(k, a)), int __attribute__((vector_size(32))))
"""


@both_types
def test_avx512_as_simde_emulates_it(default, tmp_path, kind):
    (tmp_path / "immintrin.h").write_text(SIMDE_IMMINTRIN)
    code = default(kind)
    text = re.sub(r"__asm__ volatile\(.*x\)\)", "", code.text)
    text = re.sub(r'target\("avx[^"]*"\)', "unused", text)
    compiler = ["gcc", "-Dalways_inline=unused", "-I.", "-D__AVX512F__", "-D__FP_FAST_FMA",
                "-D__FP_FAST_FMAF", "-Wno-psabi"]
    probe = build_probe(tmp_path, text, kind, ["gauss"], compiler, ALL_FUNCTIONS)
    assert_same_bits(probe(code.reference.t, "al")["gauss"], code.fused)


@both_types
@pytest.mark.skipif(not has("aarch64-linux-gnu-gcc", "qemu-aarch64"), reason="no ARM tools")
def test_neon_as_qemu_emulates_it(default, tmp_path, kind):
    probe = default(kind).probe(tmp_path, "aarch64-linux-gnu-gcc", "-std=c99", "-O1", "-static")
    assert_same_bits(probe("abl", emulator=["qemu-aarch64"]), default(kind).fused)


@on_x86
@pytest.mark.skipif(not has("qemu-x86_64"), reason="no QEMU")
def test_a_processor_without_avx_takes_the_portable_code(default, tmp_path):
    code = default("float")
    values = run_header(tmp_path, code.text, "float", ["gauss"], code.reference.t, ["gcc", "-O2"],
                        "b", ["qemu-x86_64", "-cpu", "qemu64"], ["cdf"])
    assert_same_bits(code.unfused, values["gauss"])


@on_x86
@both_types
@both_compilers
def test_a_users_loop_is_vectorised_without_fast_math(default, tmp_path, kind, compiler):
    """Each loop has two calls, as Black and Scholes's formula has."""
    loops = [f"void loop_{f}({kind} *y, const {kind} *x, size_t n) {{ "
             f"for (size_t i = 0; i < n; i++) y[i] = gauss_{f}(x[i]) - gauss_{f}(x[i] / 2); }}\n"
             for f in ALL_FUNCTIONS]
    (tmp_path / "loops.c").write_text('#include "all.h"\n' + "".join(loops))
    code = run(compiler, *STRICT, "-O3", "-march=x86-64-v3", "-I", default(kind).folder, "-S", "-o",
               "-", "loops.c", cwd=tmp_path).decode()
    bodies = dict(re.findall(r"^loop_(\w+):(.*?)\.cfi_endproc", code, re.M | re.S))
    assert [f for f in ALL_FUNCTIONS
            if "call" in bodies[f] or not re.search(r"vfmadd.*%ymm", bodies[f])] == []
