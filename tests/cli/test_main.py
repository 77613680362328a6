"""The program before any command runs."""

import re
import subprocess
import time
from pathlib import Path

import pytest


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


@pytest.mark.parametrize("words", [["eval", "paper:4"], ["check", "-"]])
def test_one_signal_ends_a_wait_for_input(erffit, words):
    with subprocess.Popen([erffit.path, *words], stdin=subprocess.PIPE) as run:
        state = Path(f"/proc/{run.pid}/wchan")
        for _ in range(300):
            if "pipe" in state.read_text():
                break
            time.sleep(0.01)
        run.terminate()
        assert run.wait(timeout=30) == 143
