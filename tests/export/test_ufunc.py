"""--lang ufunc: a module of NumPy ufuncs, built by the command in its file."""

import importlib.util
import math
import re
import sys

import numpy as np
import pytest
from accuracy import ALL_FUNCTIONS, TYPES, check_special_values, reference_for, worst_error
from exported import run


def build(erffit, name, *words):
    erffit("export", *words, "--lang", "ufunc", "-o", f"{name}.c")
    command, = re.findall(r"^ \* +(cc .*)", (erffit.folder / f"{name}.c").read_text(), re.M)
    command = command.replace("python3", sys.executable) + " -Wall -Wextra -Werror"
    run("sh", "-c", command, cwd=erffit.folder)
    spec = importlib.util.spec_from_file_location(name, erffit.folder / f"{name}.so")
    return importlib.util.module_from_spec(spec)


@pytest.fixture(scope="module")
def gauss(exports):
    return build(exports.erffit, "gauss", "--function", "all")


@pytest.mark.parametrize("kind", TYPES)
def test_an_ulp_tolerance_serves_both_types(gauss, kind):
    reference = reference_for(kind)
    bound = gauss.MAX_ULP if kind == "double" else gauss.MAX_ULP_FLOAT32
    for function in ALL_FUNCTIONS:
        with np.errstate(all="raise", under="ignore"):
            got = getattr(gauss, function)(reference.t)
        assert got.dtype == reference.t.dtype and np.isnan(got[-1])
        assert worst_error(function, got, reference, "ulp") <= bound <= 4, function
        check_special_values("gauss", function, got[:-1].astype(float), reference,
                             np.ones(len(reference.x), bool), False)


@pytest.mark.parametrize("dtype", TYPES.values())
def test_strides_broadcasting_and_out(gauss, dtype):
    x = np.random.default_rng(2).uniform(-4, 4, (37, 1001)).astype(dtype)
    y = gauss.erf(x)
    for part in np.s_[::-1, ::3], np.s_[:, 5], np.s_[3, ::-1], np.s_[:0]:
        assert np.array_equal(gauss.erf(x[part]), y[part])
    assert np.array_equal(gauss.erf(x[0], out=np.empty_like(x)), np.broadcast_to(y[0], x.shape))
    assert np.array_equal(gauss.erf(x, out=np.zeros_like(x), where=x > 0), np.where(x > 0, y, 0))
    for source, target in (np.s_[:], np.s_[:]), (np.s_[1:], np.s_[:-1]), (np.s_[:-1], np.s_[1:]):
        row = x[0].copy()
        assert np.array_equal(gauss.erf(row[source], out=row[target]), y[0][source])


def test_they_are_real_ufuncs_with_their_bounds_in_the_docs(gauss):
    assert isinstance(gauss.gelu_grad, np.ufunc) and gauss.erf.types == ["f->f", "d->d"]
    assert gauss.quantile(0.5) == 0 and gauss.cdf([0]).dtype == np.float64
    assert len(re.findall(r"at most \S+ ulp", gauss.erf.__doc__)) == 2
    with pytest.raises(TypeError):
        gauss.erf(1j)


def test_tables_have_their_terms_and_names(erffit):
    module = build(erffit, "tables", "paper:1", "paper:2", "--name", "one,two", "--function", "erf")
    assert abs(module.two_erf(np.float32(1)) - math.erf(1)) <= module.TWO_MAX_ERROR
    assert (module.TWO_TERMS, module.two_k, module.one_w) == (2, (1.01, 1.23345), (1,))
    assert build(erffit, "terms", "paper:2", "--function", "none").w == (0.5, 0.5)


def test_each_type_shows_its_own_table(erffit):
    module = build(erffit, "both", "--tolerance", 3.5e-7, "--name", "k{n}", "--function", "erf")
    assert len(module.k) == module.TERMS < module.TERMS_FLOAT32 == len(module.w_FLOAT32)
    text = (erffit.folder / "both.c").read_text()
    assert re.findall(r"/\* k(\d)_f\d\d: .* N = (\d)", text) == [
        (str(n),) * 2 for n in (module.TERMS_FLOAT32, module.TERMS)]
    assert erffit(*re.search(r"erffit (export .*)", text)[1].split()).stdout == text


def test_a_module_that_python_cannot_import_is_refused(erffit):
    assert "'lambda'" in erffit.refuses("export", "paper:1", "--lang", "ufunc", "-o", "lambda.c")
    assert "--scalar" in erffit.refuses("export", "paper:1", "--lang", "ufunc", "--scalar")
