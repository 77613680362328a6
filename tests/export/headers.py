"""Compiles and runs exported C."""

import platform
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from accuracy import FUNCTIONS, split_values
from exported import STRICT, run


def vector_paths():
    """For each path that runs here, its compiler flags."""
    paths = {"portable": ["-DERFFIT_PORTABLE"], "default": []}
    cpu = Path("/proc/cpuinfo")
    features = set(cpu.read_text().split()) if cpu.exists() else set()
    if {"avx2", "fma"} <= features:
        paths["avx2"] = ["-mavx2", "-mfma"]
    if "avx512f" in features:
        paths["avx512"] = ["-mavx512f"]
    return paths


PATHS = vector_paths()
WIDEST = [*PATHS.values()][-1]
# Plain C, with libm's exact fma and with none.
FUSED = ["-DERFFIT_PORTABLE", "-D__FP_FAST_FMA=1", "-D__FP_FAST_FMAF=1"]
UNFUSED = ["-DERFFIT_PORTABLE", "-ffp-contract=off", "-U__FP_FAST_FMA", "-U__FP_FAST_FMAF",
           "-U__ARM_FEATURE_FMA"]

both_types = pytest.mark.parametrize("kind", ["float", "double"])
both_compilers = pytest.mark.parametrize("compiler", ["gcc", "clang"])
on_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="it is about x86-64")


def comment_of(function, text):
    """The comment of the first function of that name, on one line."""
    return re.search(rf"/\* {function}\(x\): .*?\*/", text, re.S)[0].replace("\n * ", " ")


def own_bound(function, text):
    return float(re.search(r"at most ([\d.e+-]*\d)", comment_of(function, text))[1])


def worst_input(function, text):
    return float(re.search(r"at x = ([\d.e+-]*\d)", comment_of(function, text))[1])


def stored_array(name, text, dtype):
    numbers = re.search(rf"\b{name}\[\w+\] = \{{(.*?)\}}", text, re.S)[1]
    return np.array([float(number.strip().rstrip("f")) for number in numbers.split(",")], dtype)


def build_probe(folder, text, kind, names, compiler, functions=FUNCTIONS):
    """Compiles probe.c.in with a header, without a warning."""
    (folder / "exported.h").write_text(text)
    shutil.copy(Path(__file__).with_name("probe.c.in"), folder / "probe.c")
    probes = " ".join(f"PROBE({name}_{function})" for name in names for function in functions)
    run(*compiler, *STRICT, f"-DREAL={kind}", f"-DPROBES={probes}", "probe.c", "-lm", "-o", "probe",
        cwd=folder)

    def probe(t, checks="", emulator=()):
        output = run(*emulator, folder / "probe", checks, input=t.tobytes())
        return split_values(output, names, t, functions)

    return probe


def run_header(folder, text, kind, names, t, compiler, checks="", emulator=(), functions=FUNCTIONS):
    """Each name's scalar functions at t. The letters of `checks` are those of probe.c.in."""
    return build_probe(folder, text, kind, names, compiler, functions)(t, checks, emulator)
