"""The files of data/code: their stated bounds, held against mpmath."""

import importlib.util
import re
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest
from accuracy import ALL_FUNCTIONS, check_values, reference_for
from exported import constant, run
from headers import run_header
from languages import LANGUAGES, SHADERS, with_name

CODE = Path(__file__).parents[2] / "data/code"


def file_of(language, kind):
    is_second = kind == "float" and len(LANGUAGES[language].kinds) > 1
    stem = ("Gauss", "GaussF") if language == "java" else ("gauss", "gaussf")
    return CODE / f"{stem[is_second]}.{LANGUAGES[language].extension}"


def check_file(file, kind, values, is_shader=False):
    text = with_name(file.read_text(), "gauss").replace("GAUSSF_", "GAUSS_")
    check_values("gauss", values, reference_for(kind), text, finite_only=is_shader)
    assert is_shader or constant(text, "gauss_max_ulp") <= 4


def name_in(file):
    return "gaussf" if file.stem == "gaussf" else "gauss"


@pytest.mark.parametrize(
    "language, kind", [(name, kind) for name in LANGUAGES for kind in LANGUAGES[name].kinds])
def test_a_file_keeps_its_bounds(tmp_path, language, kind):
    file = Path(shutil.copy(file_of(language, kind), tmp_path))
    routines = [(name_in(file), function) for function in ALL_FUNCTIONS]
    values = LANGUAGES[language].values(file, routines, reference_for(kind).t)
    check_file(file, kind, dict(zip(ALL_FUNCTIONS, values.values())), language in SHADERS)


@pytest.mark.parametrize("name, kind", [("gauss", "double"), ("gaussf", "float")])
def test_a_header_keeps_its_bounds(tmp_path, name, kind):
    file = CODE / f"{name}.h"
    values = run_header(tmp_path, file.read_text(), kind, [name], reference_for(kind).t,
                        ["cc", "-O2"], functions=ALL_FUNCTIONS)
    check_file(file, kind, values[name])


def test_the_ufuncs_keep_their_bounds(tmp_path):
    file = Path(shutil.copy(CODE / "ufunc/gauss.c", tmp_path))
    command = re.search(r"cc -O2 -shared .*", file.read_text())[0]
    run("bash", "-c", command.replace("python3", sys.executable), cwd=tmp_path)
    spec = importlib.util.spec_from_file_location("gauss", tmp_path / "gauss.so")
    module = importlib.util.module_from_spec(spec)
    for kind in "float", "double":
        reference = reference_for(kind)
        with np.errstate(all="ignore"):
            values = {f: getattr(module, f)(reference.t) for f in ALL_FUNCTIONS}
        bound = module.MAX_ULP_FLOAT32 if kind == "float" else module.MAX_ULP
        check_values("gauss", values, reference, f"GAUSS_MAX_ULP = {bound:e}")
        assert bound <= 4
