"""The program before any command runs."""

import re


def test_version(erffit):
    assert re.fullmatch(r"erffit \d+\.\d+\.\d+\n", erffit("--version").stdout)


def test_every_command_has_help_with_an_example(erffit):
    overview = erffit("--help").stdout
    for name in re.findall(r"^  ([a-z]+)  ", overview, re.M):
        assert f"erffit {name}" in erffit(name, "--help").stdout.split("\nExamples:\n")[1]
    assert "erffit fit -n 8" in overview


def test_a_missing_or_unknown_command_is_refused(erffit):
    assert "no command" in erffit.refuses()
    assert "unknown command 'fti'" in erffit.refuses("fti")
