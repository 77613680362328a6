"""scripts/run, test and lint, on a small stand-in project and with stand-ins for apt."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from manual import PAGES, commands_on, run_in_one_shell

ROOT = Path(__file__).resolve().parents[2]

PROJECT = {
    "meson.build": "project('toy', 'c')\nsubdir('cli')\ntest('unit', executable('u', 'u.c'))\n",
    "meson_options.txt": "option('tests', type: 'feature')\noption('bench', type: 'boolean')\n",
    "u.c": "int main(void) { return 0; }\n",
    "cli/meson.build": "executable('erffit', 'main.c')\n",
    "cli/main.c": "#include <stdio.h>\n"
    'int main(int n, char **v) { printf("%s %c", v[n - 1], getchar()); return 3; }\n',
    "tests/cli/test_toy.py": "def test_one(): pass\ndef test_two(): pass\n",
    "tests/export/test_code.py": "def test_one(): pass\n",
    "tests/shipping/test_ship.py": "def test_one(): pass\n",
    "scripts/packages.txt": "run meson command meson\n",
}


@pytest.fixture
def toy(tmp_path, monkeypatch):
    monkeypatch.setenv("MICROMAMBA", "absent")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    top = tmp_path / "a toy"
    shutil.copytree(ROOT / "scripts", top / "scripts")
    for name, text in PROJECT.items():
        (top / name).parent.mkdir(parents=True, exist_ok=True)
        (top / name).write_text(text)
    return top


def run(*words, **options):
    return subprocess.run(words, input="x", capture_output=True, text=True, timeout=300, **options)


def test_run_passes_everything_through_from_any_folder_and_after_a_move(toy, tmp_path):
    done = run(toy / "scripts/run", "two words", cwd=tmp_path)
    assert (done.returncode, done.stdout) == (3, "two words x")
    assert run(toy / "scripts/run", "again").stderr == ""
    moved = toy.rename(tmp_path / "moved")
    assert run(moved / "scripts/run", "moved").stdout == "moved x"


@pytest.mark.parametrize(
    "name, text, last_line",
    [
        ("unused", "", "3 passed, 0 failed"),
        ("u.c", "int main(void) { __builtin_trap(); }", "2 passed, 1 failed"),
        ("u.c", "this is not C", "0 passed, 1 failed"),
        ("tests/cli/test_toy.py", "def test_one(): assert False", "1 passed, 1 failed"),
        ("tests/cli/test_toy.py", "import os\ndef test_one(): os.abort()", "1 passed, 1 failed"),
        ("tests/cli/test_toy.py", "", "1 passed, 1 failed"),
    ],
)
def test_every_kind_of_failure_is_counted(toy, name, text, last_line):
    (toy / name).write_text(text)
    done = run(toy / "scripts/test")
    assert done.stdout.splitlines()[-1] == last_line
    assert (done.returncode == 0) == last_line.endswith(" 0 failed")


@pytest.mark.parametrize(
    "words, parts, passed",
    [("", "release", 3), ("export", "export", 1), ("slow", "export sanitize shipping", 5),
     ("all", "release export sanitize shipping current", 8)],
)
def test_the_parts_that_each_name_runs(toy, words, parts, passed):
    lines = run(toy / "scripts/test", *words.split()).stdout.splitlines()
    assert [line[3:] for line in lines if line.startswith("== ")] == parts.split()
    assert lines[-1] == f"{passed} passed, 0 failed"


def test_the_manuals_benchmark_commands(toy):
    """Each benchmark has a stand-in, since the real ones take minutes and judge times."""
    names = re.findall(r"'(bench_\w+)'", (ROOT / "bench/meson.build").read_text())
    (toy / "bench").mkdir()
    (toy / "bench/meson.build").write_text("".join(f"executable('{n}', '../u.c')\n" for n in names))
    (toy / "meson.build").write_text(PROJECT["meson.build"] + "subdir('bench')\n")
    (toy / "path/to/another").mkdir(parents=True)
    commands = [c for page in PAGES for c in commands_on(page) if "scripts/bench" in c]
    assert run_in_one_shell(commands, toy, os.environ).count("Measured on") >= len(commands) > 0


def test_without_micromamba_the_current_part_says_that_it_was_skipped(toy):
    done = run(toy / "scripts/test", "current")
    assert done.returncode == 0
    assert "skipped: micromamba is missing" in done.stdout and "\n1 skipped\n" in done.stdout


def test_an_environment_that_cannot_be_made_is_a_failure(toy):
    done = run(toy / "scripts/test", "current", env={**os.environ, "MICROMAMBA": "false"})
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "0 passed, 1 failed")


def test_an_environment_is_made_once_for_each_list_of_packages(toy, tmp_path, monkeypatch):
    stand_in = tmp_path / "micromamba"
    stand_in.write_text('#!/bin/sh\nmkdir "$4" && echo "$*" >>"$0.log"\n')
    stand_in.chmod(0o755)
    monkeypatch.setenv("MICROMAMBA", str(stand_in))
    for packages in "a", "a", "a b":
        done = run("bash", "-c", f". scripts/common.sh; conda_environment x {packages}", cwd=toy)
        assert done.stdout == f"{tmp_path}/cache/erffit/conda-x\n"
    calls = (tmp_path / "micromamba.log").read_text().splitlines()
    assert [call.split(" -c conda-forge ")[1] for call in calls] == ["a", "a b"]


def lint_cycles(toy, needs):
    """Lints the toy with new modules: "a>b" has a.c include b.h, and "a:b" has it call b.c."""
    edges = [re.split("([>:])", need) for need in needs.split()]
    modules = sorted({module for user, _, used in edges for module in (user, used)})
    for i, module in enumerate(modules):
        lines, calls = [f'#include "{module}.h"'], ""
        for user, how, used in edges:
            if user == module and how == ">":
                lines.append(f'#include "{used}.h"')
            elif user == module:
                lines.append(f"void f{modules.index(used)}(void);")
                calls += f"f{modules.index(used)}();"
        (toy / module).parent.mkdir(parents=True, exist_ok=True)
        (toy / f"{module}.h").write_text(f"void f{i}(void);\n")
        (toy / f"{module}.c").write_text("\n".join([*lines, f"void f{i}(void) {{{calls}}}\n"]))
    with open(toy / "meson.build", "a") as build:
        print(f"static_library('new', {[f'{module}.c' for module in modules]})", file=build)
    return run(toy / "scripts/lint", "cycles")


def test_lint_accepts_dependencies_that_point_one_way(toy):
    needs = "cli/a>api/a api/a:fit/a fit/a>fit/x/a fit/x/a:fit/y/a fit/y/a>base/a tests/a>cli/a"
    assert lint_cycles(toy, needs).returncode == 0


@pytest.mark.parametrize("how", [">", ":"], ids=["include", "symbol"])
@pytest.mark.parametrize(
    "needs, cycle",
    [
        ("fit/a>fit/b fit/b>fit/c fit/c?fit/a", "fit/a fit/b fit/c"),
        ("bench/a>tests/a tests/b?bench/b", "bench/ tests/"),
        ("fit/x/a>fit/y/a fit/y/b?fit/x/b", "fit/x/ fit/y/"),
        ("fit/m/x/a>fit/m/y/z/a fit/m/y/b?fit/m/x/b", "fit/m/x/ fit/m/y/"),
        ("fit/a>fit/x/a fit/x/b?fit/a", "fit/a fit/x/"),
    ],
)
def test_lint_names_each_kind_of_cycle(toy, needs, cycle, how):
    done = lint_cycles(toy, needs.replace("?", how))
    assert done.returncode == 1
    assert set(re.search("cycle: (.*)", done.stderr)[1].split(" -> ")) == set(cycle.split())


@pytest.mark.parametrize("need", ["base/a>model/a", "fit/a:api/a", "format/a>fit/a", "cli/a>new/a"])
def test_lint_holds_the_order_of_the_folders(toy, need):
    done = lint_cycles(toy, need)
    assert done.returncode == 1
    assert "{}/ must not depend on {}/".format(*re.findall(r"(\w+)/", need)) in done.stderr


def path_of(folder, **stand_ins):
    """A PATH with the basic tools and the stand-ins alone, so that nothing can be installed."""
    folder.mkdir()
    for tool in ["bash", "env", "dirname", "readlink", "sed"]:
        (folder / tool).symlink_to(shutil.which(tool))
    for name, body in stand_ins.items():
        script = folder / name.replace("_", "-")
        script.write_text(f"#!/bin/sh\n{body}\n")
        script.chmod(0o755)
    return {**os.environ, "PATH": str(folder)}


WANTED = "run libflint-arb-dev command absent\nrun bash command bash\ntest extra command absent\n"


@pytest.mark.skipif(not shutil.which("dpkg"), reason="it compares versions with dpkg")
@pytest.mark.parametrize(
    "user, flint, package", [(0, "2.9.0-5", "libflint-arb-dev"), (1000, "3.1.3-1", "libflint-dev")]
)
def test_run_installs_only_what_the_program_lacks(toy, tmp_path, user, flint, package):
    (toy / "scripts/packages.txt").write_text(WANTED)
    env = path_of(
        tmp_path / "bin",
        apt_get='echo "apt-get $*"; exit 1',
        apt_cache=f"echo '  Candidate: {flint}'",
        dpkg=f'exec {shutil.which("dpkg")} "$@"',
        id=f"echo {user}",
        sudo='echo "by sudo"; exec "$@"',
    )
    done = run(toy / "scripts/run", "fit", env=env)
    assert (done.returncode, done.stdout) == (1, "")
    assert f"installing {package}\n" in done.stderr
    assert f"--no-install-recommends {package}\n" in done.stderr
    assert ("by sudo" in done.stderr) == (user != 0)


def test_elsewhere_the_missing_packages_are_named(toy, tmp_path):
    (toy / "scripts/packages.txt").write_text(WANTED)
    done = run(toy / "scripts/run", "fit", env=path_of(tmp_path / "bin"))
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.endswith(": libflint-arb-dev\n")


@pytest.mark.parametrize(
    "words, packages",
    [("", "a"), ("export", "a b"), ("sanitize", "a"), ("shipping", "a c"), ("all", "a b c")],
)
def test_each_part_needs_only_its_own_packages(toy, tmp_path, words, packages):
    lines = "test a", "export b", "shipping c", "lint d"
    (toy / "scripts/packages.txt").write_text("".join(f"{x} command absent\n" for x in lines))
    done = run(toy / "scripts/test", *words.split(), env=path_of(tmp_path / "bin"))
    assert done.stderr.endswith(f": {packages}\n")
    assert (done.returncode, done.stdout) == (1, "0 passed, 1 failed\n")
