"""erffit as a user gets it: installed from an archive or a clone, or as a Meson subproject."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from manual import commands_on, run_in_one_shell

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = ROOT / "examples/fit.c"


def run(*words, **options):
    done = subprocess.run(words, capture_output=True, text=True, timeout=1200, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def table():
    return run(os.environ.get("ERFFIT", ROOT / "build/release/cli/erffit"), "fit", "-n", "8")


def commit_copy(folder):
    """A repository of the tree as it stands, which need not be committed, nor be under git."""
    top_only = {".git", "build"}
    shutil.copytree(ROOT, folder, ignore=lambda at, _: top_only if Path(at) == ROOT else [])
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run(*git, "init", "--template=")
    run(*git, "add", "--all")
    run(*git, "-c", "commit.gpgsign=false", "commit", "--no-verify", "--message", "Copy the tree")
    return folder


def from_archive(origin, scratch):
    run("meson", "setup", scratch / "dist", origin)
    run("meson", "dist", "-C", scratch / "dist", "--no-tests")
    shutil.unpack_archive(next(scratch.glob("dist/meson-dist/*.tar.xz")), scratch)
    return next(scratch.glob("erffit-*")), []


def from_clone(origin, scratch):
    run("git", "clone", origin.as_uri(), scratch / "clone")
    return scratch / "clone", ["-Dtests=disabled"]


@pytest.fixture(scope="module", params=[from_archive, from_clone])
def prefix(request, tmp_path_factory):
    """A prefix that was empty, with the source and the build removed."""
    scratch, target = tmp_path_factory.mktemp("scratch"), tmp_path_factory.mktemp("prefix")
    source, options = request.param(commit_copy(scratch / "origin"), scratch)
    run("meson", "setup", scratch / "build", source, "--prefix", target, "--libdir=lib", *options)
    run("meson", "install", "-C", scratch / "build")
    shutil.rmtree(scratch)
    return target


def test_the_installed_files(prefix):
    version = run(prefix / "bin/erffit", "--version").split()[1]
    assert {str(path.relative_to(prefix)) for path in prefix.rglob("*") if path.is_file()} == {
        "bin/erffit",
        "include/erffit.h",
        "lib/liberffit.so",
        f"lib/liberffit.so.{version.split('.')[0]}",
        f"lib/liberffit.so.{version}",
        "lib/pkgconfig/erffit.pc",
        "share/bash-completion/completions/erffit",
        "share/man/man1/erffit.1",
    }


def test_the_program_needs_nothing_from_the_source(prefix, table, tmp_path):
    def erffit(*words):
        return run(prefix / "bin/erffit", *words, cwd=tmp_path)

    assert erffit("fit", "-n", "8") == table
    assert "1.00725" in erffit("check", "paper:4")
    assert "holds" in erffit("paper")
    for language in ["c", "fortran", "python", "latex"]:
        assert "1.00725" in erffit("export", "paper:4", "--lang", language)


@pytest.mark.parametrize("compiler", [["cc", "-std=c99"], ["c++", "-x", "c++"]])
def test_the_example_builds_through_pkg_config(prefix, table, tmp_path, compiler):
    assert len(EXAMPLE.read_text().splitlines()) <= 20
    env = os.environ | {
        "PKG_CONFIG_PATH": prefix / "lib/pkgconfig",
        "LD_LIBRARY_PATH": prefix / "lib",
    }
    flags = run("pkg-config", "--cflags", "--libs", "erffit", env=env).split()
    strict = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
    run(*compiler, *strict, EXAMPLE, *flags, "-o", tmp_path / "fit")
    assert run(tmp_path / "fit", env=env) == table


def test_the_commands_on_the_librarys_page(table, tmp_path):
    source = commit_copy(tmp_path / "source")
    run_in_one_shell(commands_on("docs/library.md"), source, os.environ | {"HOME": str(tmp_path)})
    assert run(source / "a.out") == table


def test_the_library_exports_its_header_and_nothing_else(prefix):
    header = (prefix / "include/erffit.h").read_text()
    declared = set(re.findall(r"^ERFFIT_API [^(;]*?(erffit_\w+)\(", header, re.M))
    symbols = run("nm", "--dynamic", "--defined-only", prefix / "lib/liberffit.so")
    assert "erffit_fit" in declared
    assert {line.split()[-1] for line in symbols.splitlines()} == declared
    assert not re.search(r"gsl_\w+_t|gsl/|arb|flint", run("cc", "-E", "-P", "-", input=header))


HOST = """project('host', 'c')
executable('host', 'fit.c', dependencies: dependency('erffit', fallback: 'erffit'))
custom_target(command: [find_program('erffit'), 'fit', '-n', '8'], capture: true,
              output: 'table.txt', build_by_default: true)
"""


def test_as_a_subproject(table, tmp_path):
    commit_copy(tmp_path / "subprojects/erffit")
    shutil.copy(EXAMPLE, tmp_path)
    (tmp_path / "meson.build").write_text(HOST)
    run("meson", "setup", "build", "--wrap-mode=forcefallback", cwd=tmp_path)
    run("ninja", "-C", tmp_path / "build")
    assert run(tmp_path / "build/host") == table
    assert (tmp_path / "build/table.txt").read_text() == table
