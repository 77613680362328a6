"""What is particular to exported Fortran."""

import pytest
from exported import run
from languages import GFORTRAN


def test_the_argument_of_p_cdf_and_q_is_x_or_t(erffit, tmp_path):
    erffit("export", "--tolerance", 1e-3, "--fast", "--type", "float", "-o", "gauss.f90")
    checks = "".join(f"  if (any(abs(gauss_{f}(t=a) - gauss_{f}(x=a)) + abs(gauss_{f}(a) - "
                     f"gauss_{f}(x=a)) > 0)) error stop\n" for f in ("p", "cdf", "q"))
    (tmp_path / "main.f90").write_text(f"use gauss\nreal :: a(2) = [-1, 2]\n{checks}end\n")
    run(*GFORTRAN, "gauss.f90", "main.f90", cwd=tmp_path)
    run(tmp_path / "a.out")


def test_a_module_may_have_the_name_of_an_intrinsic_that_it_calls(erffit, tmp_path):
    erffit("export", "paper:2", "--name", "transfer", "-o", "gauss.f90")
    (tmp_path / "main.f90").write_text("""use transfer
if (abs(transfer_erf(1d0) - erf(1d0)) > TRANSFER_MAX_ERROR) error stop
end
""")
    run(*GFORTRAN, "gauss.f90", "main.f90", cwd=tmp_path)
    run(tmp_path / "a.out")


@pytest.mark.parametrize("options", [
    "long.json", "long.json tail.json q.json --type float", "tail.json paper:2 --fast",
    "--tolerance 1e-3 --function all"])
def test_the_longest_name_leaves_every_line_short_enough(erffit, tmp_path, options):
    erffit(*"fit -n 16 -o long.json".split())
    erffit(*"fit -n 2 --error tail --range 0:4 --side upper -o tail.json".split())
    erffit(*"fit --target q -n 6 --side upper -o q.json".split())
    erffit("export", *options.split(), "--name", "x" * 40, "-o", "gauss.f90")
    run(*GFORTRAN, "-c", "gauss.f90", cwd=tmp_path)
    lines = (tmp_path / "gauss.f90").read_text().splitlines()
    assert max(len(line) for line in lines if "erffit export" not in line) <= 132
