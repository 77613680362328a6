"""Exported Fortran and Python."""

import re
import runpy
import sys

import numpy as np
import pytest
from accuracy import FUNCTIONS, check_values, reference_for
from exported import NAMES, TOLERANCES, run
from languages import run_fortran, run_python

both_types = pytest.mark.parametrize("kind", ["float", "double"])


@both_types
@pytest.mark.parametrize("flags",
                         ["-O2 -ffpe-trap=invalid,zero,overflow", "-O3 -march=native -ffast-math"])
def test_fortran_keeps_its_promises(exports, tmp_path, kind, flags):
    text, reference = exports.text(kind, "--lang", "fortran"), reference_for(kind)
    for name, values in run_fortran(tmp_path, text, NAMES, reference.t, flags).items():
        check_values(name, values, reference, text, finite_only="fast" in flags)


@pytest.mark.parametrize("target", ["p", "q"])
def test_fortran_compiles_under_any_name_that_is_not_refused(erffit, tmp_path, target):
    erffit("fit", "--target", target, "-n", 2, "-o", "two.json")
    code = re.sub(r'!.*|"\w*"', "", erffit("export", "two.json", "--lang", "fortran").stdout)
    words = sorted({word.lower() for word in re.findall(r"\b[A-Za-z]\w*", code)})
    reserved = "abs exp merge min sign sqrt expm1 iso_c_binding c_double wp rate share weighted odd"
    reserved += " ieee_arithmetic"
    for word in reserved.split():
        assert word in erffit.refuses("export", "paper:2", "--lang", "fortran", "--name", word)
    names = [word for word in words if word not in reserved.split() and "gauss" not in word]
    names.append("x" * 40)
    erffit("export", *["two.json"] * len(names), "--name", ",".join(names), "-o", "all.f90")
    run("gfortran", "-std=f2008", "-c", "all.f90", cwd=tmp_path)


@both_types
def test_python_keeps_its_promises(exports, tmp_path, kind):
    text, reference = exports.text(kind, "--lang", "python"), reference_for(kind)
    for name, values in run_python(tmp_path, text, NAMES, reference.t).items():
        check_values(name, values, reference, text)


def test_python_takes_numbers_lists_and_any_shape(erffit, tmp_path):
    erffit("export", "paper:4", "-o", "gauss.py")
    module = runpy.run_path(str(tmp_path / "gauss.py"))
    cdf = module["gauss_cdf"]
    assert isinstance(cdf(1), float) and cdf(1) == pytest.approx(0.8413447, abs=1e-5)
    assert cdf([[0, 1], [-1, 2]]).tolist() == [[0.5, cdf(1)], [cdf(-1.0), cdf(2)]]
    assert cdf(np.empty((0, 3))).shape == (0, 3)
    assert (module["GAUSS_TERMS"], len(module["gauss_k"]), len(module["gauss_w"])) == (4, 4, 4)


def test_python_keeps_a_mask(erffit, tmp_path):
    erffit("export", "--tolerance", 1e-6, "-o", "gauss.py")
    given = np.ma.array([[0.0, 1.0], [2.0, 3.0]], mask=[[0, 1], [0, 0]])
    got = runpy.run_path(str(tmp_path / "gauss.py"))["gauss_cdf"](given)
    assert got.mask.tolist() == given.mask.tolist() and got[0, 0] == 0.5
    got.mask[0, 0] = True
    assert not given.mask[0, 0]


@pytest.mark.parametrize("kind, name", [("float", "coarse"), ("float", "deep"), ("double", "fine"),
                                        ("double", "deep")])
def test_the_shortest_table_for_a_tolerance_keeps_it(exports, tmp_path, kind, name):
    text, reference = exports.fitted(kind, name, "--lang", "python"), reference_for(kind)
    (tmp_path / "all.py").write_text(text)
    module = runpy.run_path(str(tmp_path / "all.py"))
    check_values(name, {f: module[f"{name}_{f}"](reference.t) for f in FUNCTIONS}, reference, text)
    bound = module[name.upper() + ("_MAX_TAIL_ERROR" if name == "deep" else "_MAX_ERROR")]
    assert bound <= float(TOLERANCES[kind][name].split()[0])


@both_types
def test_python_is_typed(erffit, exports, tmp_path, kind):
    erffit("fit", "--target", "q", "-n", 2, "-o", "q.json")
    erffit("export", "paper:2", exports.table("eight"), "q.json", "--type", kind, "-o", "gauss.py")
    run(sys.executable, "-m", "mypy", "--strict", "--cache-dir", exports.erffit.folder / "mypy",
        "gauss.py", cwd=tmp_path)
