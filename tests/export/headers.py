"""Compiles and runs exported C."""

import shutil
from pathlib import Path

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
