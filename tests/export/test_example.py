"""examples/option_price.c, built by the commands in its opening comment."""

import math
import re
from statistics import NormalDist

from exported import STRICT, run


def test_the_monte_carlo_price_agrees_with_black_and_scholes(erffit, root, tmp_path):
    (tmp_path / "examples").symlink_to(root / "examples")
    source = (root / "examples/option_price.c").read_text()
    export, build = re.findall(r"^ \* {5}(.*)", source, re.M)
    erffit(*export.split()[1:])
    build = build.replace("cc", " ".join(["cc", *STRICT]), 1)
    report = run("sh", "-c", build, cwd=tmp_path).decode()
    formula, ours, gsl = map(float, re.findall(r"^\| \S+ \| (\d\S+)", report, re.M))
    d, cdf = (math.log(100 / 110) + 0.03) / 0.25 + 0.125, NormalDist().cdf
    assert abs(formula - (100 * cdf(d) - 110 * math.exp(-0.03) * cdf(d - 0.25))) < 1e-6
    assert abs(ours - formula) < 0.02 and abs(ours - gsl) < 2e-6
