"""Finds the commands that the manual shows, and runs them as a reader would.

A command is a line of a block fenced as sh, bash or shell; a line after "$ " in any block; or a
line of an indented block that starts with a program. The comment "# exits with N" gives a status
other than 0. A block after the line "<!-- file: NAME -->" is a file that the page's commands need.
"""

import re
import shlex
import shutil
import subprocess
import textwrap
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PAGES = ["README.md", *sorted(f"docs/{page.name}" for page in ROOT.glob("docs/*.md"))]

BLOCK = re.compile(
    r"(?:^<!-- file: (?P<file>\S+) -->\n+)?"
    r"(?:^ *```(?P<language>\w*)\n(?P<fenced>(?s:.*?))^ *```$"
    r"|(?<=\n\n)(?P<indented>(?:^    .*\n|^\n(?=    ))+))",
    re.M,
)
# These count as programs even where they are not installed.
PROGRAM = re.compile(
    r"erffit|(scripts/|\.ci/|\./)\S+|[A-Z_]+=\S*|cd|export|source|sudo|apt|apt-get|meson|cc|c\+\+"
    r"|gfortran|rustc|cargo|node|npm|go|java|javac|julia|dotnet|python3?|pdflatex"
)


def is_whole(command):
    done = subprocess.run(["bash", "-n"], input=command + "\n", text=True, capture_output=True)
    return done.returncode == 0 and not done.stderr and not command.endswith("\\")


def commands_of(block):
    lines = textwrap.dedent(block["fenced"] or block["indented"] or "").splitlines()
    code = [line for line in lines if line.strip() and not line.startswith("#")]
    first = code[0].split()[0] if code else ""
    is_program = PROGRAM.fullmatch(first) or first.isalnum() and shutil.which(first)
    is_script = block["language"] in ("sh", "bash", "shell") or not block["language"] and is_program
    command = ""
    for line in lines:
        if command or line.startswith("$ ") or is_script and line in code:
            command += f"\n{line}" if command else line.removeprefix("$ ")
            if is_whole(command):
                yield command
                command = ""
    assert not command, f"this is no whole command: {command}"


def read_page(text):
    """Its commands in order, and its files by name."""
    blocks = [*BLOCK.finditer(text)]
    files = {b["file"]: textwrap.dedent(b["fenced"] or b["indented"]) for b in blocks if b["file"]}
    return [command for b in blocks if not b["file"] for command in commands_of(b)], files


def commands_on(page):
    return read_page((ROOT / page).read_text(encoding="utf-8"))[0]


def run_in_one_shell(commands, folder, env):
    """Stops at the first command that has the wrong status, and fails with its name."""
    script = "set -o pipefail\n"
    for command in commands:
        status = re.search(r"# exits with (\d+)", command)
        script += f"{command}\n(($? == {status[1] if status else 0})) || "
        script += f"{{ echo failed: {shlex.quote(command)} >&2; exit 1; }}\n"
    done = subprocess.run(["bash", "-c", script], cwd=folder, env=env, stdin=subprocess.DEVNULL,
                          capture_output=True, text=True, errors="replace", timeout=900)
    assert done.returncode == 0, done.stderr[-2000:]
    return done.stdout
