"""Valgrind on every command: where it succeeds, where the answer is no, and where it refuses."""

import os
import re
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ERFFIT = Path(os.environ.get("ERFFIT", HERE.parents[1] / "build/release/cli/erffit")).resolve()
VALGRIND = ["valgrind", "--quiet", "--error-exitcode=99", "--leak-check=full"]
VALGRIND += ["--show-leak-kinds=all", "--errors-for-leak-kinds=all"]
VALGRIND += ["--child-silent-after-fork=yes"]

FILES = {
    "table.csv": "n;k;w\n1;1,01;0,5\n2;1,23345;0,5\n",
    "false.json": '{"k": [1.116], "error": {"proved": 1e-9}}',
    "broken.json": '{"k": [1.116, ',
    "jobs": "-n 1:2 --precision 128\n-n 3 --method nodes --nodes 1,sqrt2,2\n",
    "bad-jobs": "--weights 1/2,1/2\n-n 4 --weights ternary\n",
}

CASES = [
    (0, "fit -n 8 -o table.json"),
    (0, "fit -n 3 --weights free --precision 128 --side upper --format csv"),
    (0, "fit --tolerance 1e-5 --weights binary --precision float"),
    (0, "fit -n 2 --method random --budget 500 --error rel"),
    (0, "fit -n 2 --method nelder-mead --budget 500 --error tail --range 2:6"),
    (1, "fit -n 3 --method nodes --nodes 1,sqrt2,2"),
    (2, "fit --weights 1/2,1/2 --method guess"),
    (0, "refine paper:2 --split 2 --at 2"),
    (2, "refine paper:2 --split 2 --at 3"),
    (0, "check table.csv"),
    (1, "check false.json"),
    (2, "check broken.json"),
    (0, "eval paper:4 --function q"),
    (2, "eval paper:4 1 x"),
    (0, "reference 0.5 --form integral"),
    (0, "reference 0.5 9 --form series"),
    (0, "batch -n 1:4 --jobs 3 --out tables"),
    (1, "batch jobs --jobs 3 --out tables"),
    (2, "batch bad-jobs --out tables"),
    (0, "export paper:1 paper:4 --type float --fast --function erf,q -o gauss.h"),
    (0, "export --type float --function erfinv --tolerance 1e-3 --plot errors.csv"),
    (0, "export paper:2 --lang fortran --function erf,cdf"),
    (0, "export paper:2 --lang python --function none"),
    (0, "export paper:2 --lang latex"),
    (0, "export paper:4 --digits 4"),
    (2, "export paper:2 broken.json"),
    (0, "nodes --weights 1/2,1/2 --nodes 0.5:1:0.5,2 --optimize --plot nodes.svg"),
    (2, "nodes -n 2 --nodes 1,2 1"),
    (0, "plot paper:1 paper:2 --log -o errors.svg"),
    (0, "plot paper:1 paper:2 -o errors.csv"),
    (2, "plot paper:1 broken.json"),
    (0, "converge --levels 0:2 --rule upper --rule optimal --plot levels.svg"),
    (0, "paper"),
]


def test_every_command_has_a_case():
    overview = subprocess.run([ERFFIT, "--help"], capture_output=True, text=True).stdout
    commands = set(re.findall(r"^  ([a-z]+)  ", overview, re.M))
    assert commands == {line.split()[0] for status, line in CASES if status == 0}


@pytest.mark.parametrize("status, line", CASES)
def test_no_leak_and_no_error(tmp_path, status, line):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    command = [*VALGRIND, ERFFIT, *line.split()]
    done = subprocess.run(command, input="1 -2\n", cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == status, done.stderr
