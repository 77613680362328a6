"""Where --output leads: descriptors, logs, links, and the command's own input."""

import os
import subprocess

import pytest


@pytest.fixture
def shell(erffit):
    """Runs a line of bash, in which `erffit` is the program, and returns its standard error."""

    def run(line, status=0):
        script = f'erffit() {{ "$0" "$@"; }}; {line}'
        done = subprocess.run(
            ["bash", "-c", script, erffit.path], cwd=erffit.folder, capture_output=True, text=True
        )
        assert done.returncode == status, done.stderr
        return done.stderr

    return run


@pytest.mark.parametrize(
    "name, descriptor",
    [("/dev/stdout", 1), ("/dev/stderr", 2), ("/dev/fd/3", 3), ("link", 3), ("log", 2)],
)
@pytest.mark.parametrize("command", ["fit -n 2", "export paper:2", "eval paper:2 1"])
def test_a_log_keeps_what_comes_before_and_after(erffit, shell, command, name, descriptor):
    (erffit.folder / "link").symlink_to("/dev/fd/3")
    steps = f"echo before >&{descriptor}; erffit {command} -o {name}; echo after >&{descriptor}"
    shell(f"{{ {steps}; }} {descriptor}>log; {{ {steps}; }} {descriptor}>>log")
    once = f"before\n{erffit(*command.split()).stdout}after\n"
    assert (erffit.folder / "log").read_text() == 2 * once


@pytest.mark.skipif(not os.path.isdir("/proc/self/fd"), reason="it needs /proc")
def test_a_descriptor_of_the_shell_is_appended_to(erffit, shell):
    shell("exec 3>>log; echo before >&3; erffit fit -n 2 -o /proc/$$/fd/3; true")
    assert (erffit.folder / "log").read_text() == "before\n" + erffit("fit", "-n", 2).stdout


@pytest.mark.parametrize(
    "line", ["fit -n 2 -o /dev/fd/3 3<kept", "converge --plot a.svg -o /dev/fd/3 3>&-"]
)
def test_a_descriptor_that_is_not_open_for_writing(erffit, shell, line):
    (erffit.folder / "kept").write_text("old")
    assert "Bad file descriptor" in shell(f"erffit {line}", status=1)
    assert {path.name: path.read_text() for path in erffit.folder.iterdir()} == {"kept": "old"}


def test_a_closed_descriptor_is_not_taken_by_the_output(erffit, shell):
    shell("erffit eval paper:3 9 --function q -o rows.csv 2>&- >&-")
    assert (erffit.folder / "rows.csv").read_text().startswith("t,value")
    assert "standard output" in shell("erffit fit -n 2 >&-", status=1)


def test_dangling_links_are_followed(erffit):
    (erffit.folder / "sub").mkdir()
    links = {"t.json": "sub/next", "sub/next": "end", "loop": "loop", "lost": "absent/file"}
    for name, target in links.items():
        (erffit.folder / name).symlink_to(target)
    erffit("fit", "-n", 2, "-o", "t.json")
    assert erffit.json("check", "sub/end")["problem"]["terms"] == 2
    assert "symbolic link" in erffit("fit", "-n", 2, "-o", "loop", status=1).stderr.lower()
    assert "No such file" in erffit("fit", "-n", 2, "-o", "lost", status=1).stderr
    assert {name: os.readlink(erffit.folder / name) for name in links} == links


@pytest.mark.parametrize(
    "line",
    [
        "eval t.json 1 -o t.json",
        "eval t.json 1 -o ./link.svg",
        "eval - 1 -o t.json <t.json",
        "eval t.json 1 >>t.json",
        "eval t.json 1 -o /dev/fd/3 3>>t.json",
        "export paper:1 t.json --lang c -o t.json",
        "plot paper:1 t.json -o link.svg",
        "export t.json --function erf --plot link.svg -o x.h",
        "export - --function erf --plot link.svg <t.json",
        "export . --lang c --function none -o t.json",
        "export . --function none >>t.json",
        "export . --function erf --plot link.svg",
    ],
)
def test_a_table_is_not_overwritten_by_something_else(erffit, shell, line):
    erffit("fit", "-n", 2, "-o", "t.json")
    (erffit.folder / "link.svg").symlink_to("t.json")
    before = (erffit.folder / "t.json").read_bytes()
    assert "would overwrite it" in shell(f"erffit {line}", status=2)
    assert (erffit.folder / "t.json").read_bytes() == before


@pytest.mark.parametrize("command, status", [("refine", "optimal"), ("check", "feasible")])
def test_a_table_may_replace_its_own_file(erffit, command, status):
    (erffit.folder / "t.json").write_text('{"k": [1.01, 1.23345]}')
    erffit(command, "t.json", "-o", "t.json")
    assert f'"status": "{status}"' in (erffit.folder / "t.json").read_text()


def test_rows_and_a_picture_need_two_files(erffit):
    assert "two files" in erffit.refuses("converge", "-o", "a.svg", "--plot", "a.svg")
