"""Programs that were written for the exports of earlier releases, built against today's."""

import shutil
import sys

import numpy as np
import pytest
from exported import STRICT, run
from languages import GFORTRAN, HERE, LANGUAGES, run_in_mesa

FITS = {"upper": "-n 2 --side upper", "tail": "-n 3 --error tail --range 0:6",
        "q": "--target q -n 3"}
EXPORTS = {
    "first": "paper:3 upper.json --name gauss,upper",
    "second": "paper:3 upper.json tail.json q.json --name gauss,upper,tail,sums",
}


@pytest.fixture
def prepare(erffit, tmp_path):
    def prepared(release, language):
        for name, options in FITS.items():
            if f"{name}.json" in EXPORTS[release]:
                erffit("fit", *options.split(), "-o", f"{name}.json")
        erffit("export", *EXPORTS[release].split(), "-o", LANGUAGES[language].file(tmp_path))
        shutil.copytree(HERE / "callers" / release, tmp_path, dirs_exist_ok=True)

    return prepared


@pytest.mark.parametrize("release", EXPORTS)
def test_fortran(prepare, tmp_path, release):
    prepare(release, "fortran")
    run(*GFORTRAN, "exported.f90", "caller.f90", cwd=tmp_path)
    run(tmp_path / "a.out")


@pytest.mark.parametrize("release", EXPORTS)
def test_python(prepare, tmp_path, release):
    prepare(release, "python")
    run(sys.executable, "caller.py", cwd=tmp_path)


@pytest.mark.parametrize("edition", ["2018", "2021"])
def test_rust(prepare, tmp_path, edition):
    prepare("second", "rust")
    run("rustc", "--edition", edition, "caller.rs", cwd=tmp_path)
    run(tmp_path / "caller")


def test_glsl(prepare, tmp_path):
    prepare("second", "glsl")
    parts = [(tmp_path / name).read_text() for name in ("exported.glsl", "caller.comp")]
    (tmp_path / "run.comp").write_text("#version 430\n" + "".join(parts))
    one = np.ones(1, np.float32)
    assert run_in_mesa(tmp_path / "run.comp", ["is_well"], one) == one.tobytes()


@pytest.mark.parametrize("release, form", [("first", ""), ("first", "--fast"), ("second", "")])
@pytest.mark.parametrize("compiler", ["gcc -x c -std=c99", "clang++ -x c++ -std=c++11"])
def test_c(erffit, tmp_path, release, form, compiler):
    for name, options in FITS.items():
        erffit("fit", *options.split(), "-o", f"{name}.json")
    erffit("export", *EXPORTS[release].split(), *form.split(), "-o", "exported.h")
    caller = HERE / "callers" / release / "caller.c.in"
    run(*compiler.split(), *STRICT, "-O2", "-I.", caller, "-lm", cwd=tmp_path)
    run(tmp_path / "a.out")
