"""scripts/every-float, on a part of the floats."""

import os
import subprocess

import pytest


def every_float(root, program, *words):
    return subprocess.run([root / "scripts/every-float", "--stride", "1009", *words], text=True,
                          capture_output=True, env={**os.environ, "ERFFIT": str(program)})


def test_all_thirteen_bounds_hold_on_a_part_of_the_floats(erffit, root):
    """A part need not have the worst errors, so a bound may seem too wide."""
    done = every_float(root, erffit.path, "--function", "all")
    assert done.stderr == ""
    assert done.stdout.count("it holds") + done.stdout.count("TOO WIDE") == 13 + 2, done.stdout


@pytest.mark.parametrize("edit, objection", [
    (r"s/at most [0-9.e-]*/at most 1e-6/", "FALSE"),
    (r"s/at most [0-9.e-]*/at most 1e-3/", "TOO WIDE"),
    (r"s/return gauss_select(gauss_size(x) > 0x7f800000, x,/"
     r"return gauss_select(x > 9, gauss_real(-1),/", "DIFFER"),
])
def test_it_objects_to_a_changed_header(erffit, root, tmp_path, edit, objection):
    program = tmp_path / "editing"
    program.write_text(f'#!/bin/bash\n"{erffit.path}" "$@" && sed -i \'{edit}\' "${{@: -1}}"\n')
    program.chmod(0o755)
    done = every_float(root, program, "--fast", "--tolerance", "2e-5", "--function", "erf")
    assert done.returncode == 1 and objection in done.stdout, done.stdout + done.stderr
