"""The search for the cheapest code within a tolerance."""

import re

import pytest
from exported import constant

TAIL = ["--error", "tail", "--range", "0:12"]


@pytest.mark.parametrize("options", [
    ["--type", "float"], ["--type", "float", "--fast"], ["--fast"], ["--lang", "glsl", "--fast"],
    ["--type", "float", *TAIL], ["--type", "float", "--fast", "--function", "gelu", *TAIL],
    ["--type", "float", "--function", "quantile,erfcx"],
], ids=" ".join)
def test_a_refusal_names_the_least_tolerance_that_works(erffit, tmp_path, options):
    refusal = erffit("export", "--tolerance", 1e-30, *options, "-o", "out", status=1).stderr
    assert not (tmp_path / "out").exists()
    least = float(re.search(r"the least that works is (\d[\d.e-]+\d)", refusal)[1])
    text = erffit("export", "--tolerance", least, *options).stdout
    bound = "gauss_max_tail_error" if "tail" in options else "gauss_max_error"
    assert constant(text, bound) <= least
    erffit("export", "--tolerance", 0.8 * least, *options, status=1)


@pytest.mark.parametrize("functions", ["erf", "quantile", "erf,cdf"])
def test_a_refusal_names_the_least_number_of_ulp(erffit, functions):
    words = "export", "--type", "float", "--function", functions, "--tolerance"
    least = float(re.search(r"works is (\S+)ulp", erffit(*words, "1ulp", status=1).stderr)[1])
    assert constant(erffit(*words, f"{least}ulp").stdout, "gauss_max_ulp") <= least < 4
    for less in 0.1, 0.3:
        erffit(*words, f"{least - less:.1f}ulp", status=1)


@pytest.mark.parametrize("tolerance", [1e-13, 2e-15, 1e-15, 3e-16])
def test_gelu_costs_little_more_than_cdf(erffit, tolerance):
    text = erffit("export", "--tolerance", tolerance, "--fast", "--function", "cdf,gelu").stdout
    cdf, gelu = map(int, re.findall(r"in\W+(\d+)\W+operations", text))
    assert cdf < gelu <= cdf + 3


def test_a_hopeless_tolerance_does_not_blame_the_range(erffit):
    words = "export", "--tolerance", 1e-300, "--fast", "--type", "float", "--function", "erf"
    message = erffit(*words, status=1).stderr
    assert "least that works" in message and "wider" not in message


# The least tolerances that users' commands may hold.
@pytest.mark.parametrize("options", [
    "1.2e-7 --type float --fast", "6e-8 --type float --fast --function p,erf,cdf",
    "1.3e-16 --fast --function erf", "2.4e-16 --fast --function erfc,gelu",
    "1.5e-7 --lang glsl --fast", "4.9e-7 --type float", "9e-16", "1.2e-6 --lang glsl",
    "1.4e-6 --type float --fast --error tail --range 0:12",
    "2.8e-6 --lang glsl --fast --error tail --range 0:12",
    "6.9e-6 --type float --error tail --range 0:12",
])
def test_a_released_tolerance_is_met(erffit, options):
    text = erffit("export", "--tolerance", *options.split()).stdout
    name = "gauss_max_tail_error" if "tail" in options else "gauss_max_error"
    assert constant(text, name) <= float(options.split()[0])


@pytest.mark.parametrize("options, narrow, tightest, ratio, steps", [
    ("--function erf --type float", "0:4", 2e-7, 1.8, 16),
    ("--function erf", "0:5", 1e-14, 30, 7),
    ("--function gelu --type float --error tail", "0:12", 1e-6, 6, 6),
])
def test_a_looser_tolerance_or_a_range_never_costs_more(erffit, options, narrow, tightest, ratio,
                                                        steps):
    def operations(step, interval):
        text = erffit("export", "--tolerance", tightest * ratio**step, "--fast", "--scalar",
                      "--range", interval, *options.split()).stdout
        return int(re.search(r"in\W+(\d+)\W+operations", text)[1])

    whole, part = ([operations(step, r) for step in range(steps)] for r in ("0:inf", narrow))
    for counts in whole, part:
        assert counts == sorted(counts, reverse=True) and counts[0] > counts[-1]
    assert all(a <= b for a, b in zip(part, whole)) and sum(part) < sum(whole)
