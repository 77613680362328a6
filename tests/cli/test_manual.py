"""The man page, the completion and the page of commands agree with --help."""

import re
import subprocess

import pytest


@pytest.fixture
def options(erffit):
    """Each command's long options."""
    names = re.findall(r"^  ([a-z]+)  ", erffit("--help").stdout, re.M)
    assert "eval" in names
    pattern = re.compile(r"^ +(?:-\w, )?(--[a-z-]+)", re.M)
    return {name: pattern.findall(erffit(name, "--help").stdout) for name in names}


def complete(erffit, root, *words):
    script = """source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _erffit "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[*]}" """
    command = ["bash", "-c", script, "bash", root / "cli/completion.bash", erffit.path, *words]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()


def test_the_man_page_has_every_command_and_option(erffit, options):
    page = erffit.path.with_name("erffit.1")
    done = subprocess.run(
        ["groff", "-man", "-ww", "-Tascii", "-P-cbou", page], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
    sections = dict(re.findall(r"^   (\w+)\n((?:(?: {4}.*)?\n)+)", done.stdout, re.M))
    for name, known in options.items():
        listed = re.findall(r"^ {4,7}(?:-\w, )?(--[a-z-]+)", sections[name], re.M)
        assert set(known) - set(listed) == {"--help"}


def test_completion_offers_every_command_and_option(erffit, root, options):
    assert complete(erffit, root, "") == [*options, "--help", "--version"]
    for name, known in options.items():
        assert complete(erffit, root, name, "--") == known


@pytest.mark.parametrize(
    "words, offered",
    [
        (["eval", "--function", ""], ["p", "erf", "cdf", "q", "erfc", "gelu"]),
        (["eval", "--format", "j"], ["json"]),
        (["eval", "--output", ""], []),
        (["reference", "--form", ""], ["erf", "integral", "series"]),
    ],
)
def test_completion_offers_an_options_values(erffit, root, words, offered):
    assert complete(erffit, root, *words) == offered


@pytest.mark.parametrize(
    "words, some",
    [
        ("fit -n 2 --method", "exchange nodes random nelder-mead"),
        ("refine paper:2 --method", "exchange nodes random nelder-mead"),
        ("batch -n 2 --out tables --method", "exchange nodes random nelder-mead"),
        ("export paper:2 --lang", "c fortran python latex"),
    ],
)
def test_help_errors_and_completion_list_the_same_names(erffit, root, words, some):
    command, *_, option = words = words.split()
    in_help = re.search(rf"^ +{option} [A-Z]+ +(.*)", erffit(command, "--help").stdout, re.M)[1]
    in_error = re.search(r"; use (.*)", erffit.refuses(*words, "bogus"))[1]
    names = complete(erffit, root, *words, "")
    assert re.split(", | or ", in_help.replace(" (default)", "")) == names
    assert re.split(", | or ", in_error) == names
    assert set(some.split()) <= set(names)


def test_the_page_of_commands_has_every_command_and_option(root, options):
    page = (root / "docs/commands.md").read_text(encoding="utf-8")
    sections = dict(re.findall(r"^## (.+)\n((?:(?!## ).*\n)*)", page, re.M))
    shared = sections["Output and exit status"] + sections["The problem"] + sections["The method"]
    for name, known in options.items():
        shown = re.findall(r"--[a-z-]+", sections[name] + shared)
        assert set(known) - set(shown) == {"--help"}, name
