"""Fits for the target q, against known optima and against mpmath.

ERFFIT_DRAWS=300 runs the whole property test, and fits every N to 64.
"""

import csv
import os
import random
from pathlib import Path

import pytest
from q_reference import assert_verdict_holds

OPTIMA = list(csv.DictReader((Path(__file__).parent / "q_optima.csv").read_text().splitlines()))
DRAWS = int(os.environ.get("ERFFIT_DRAWS", 20))


def fit(erffit, line):
    return erffit.json("fit", "--target", "q", *line.split())


@pytest.mark.parametrize("row", OPTIMA, ids=lambda row: " ".join(list(row.values())[:5]))
def test_known_optima(erffit, row):
    line = " ".join(f"--{name}={row[name]}" for name in ("terms", "error", "range", "side"))
    table = fit(erffit, line + " --exact-at-zero" * (row["exact_at_zero"] == "yes"))
    assert table["status"] == "optimal"
    for figure in ("max", "proved", "optimum_at_least"):
        assert table["error"][figure] == pytest.approx(float(row["optimum"]), rel=1e-5, abs=0)
    assert_verdict_holds(table, points=10)


@pytest.mark.parametrize("terms", range(1, 65) if DRAWS >= 300 else [37])
def test_every_length_is_optimal_on_the_whole_axis(erffit, terms):
    table = fit(erffit, f"-n {terms}")
    assert table["status"] == "optimal" and len(table["extrema"]) == 2 * terms + 1
    assert table["b"] == sorted(table["b"]) and table["b"][0] > 0.5 and min(table["a"]) > 0


def draw_problem(seed):
    draw = random.Random(seed)
    measure, side = draw.choice(["abs", "rel"]), draw.choice(["both", "upper", "lower"])
    start = draw.choice([0, 0, 10 ** draw.uniform(-8, 0), draw.uniform(0, 3), draw.uniform(3, 25)])
    narrow = 10 ** draw.uniform(-6, 0) * max(1, start)
    end = start + draw.choice([narrow, draw.uniform(0.5, 8), draw.uniform(0.5, 8), 1e3, 1e999])
    end = min(end, 37.5) if measure == "rel" else end
    is_exact = draw.random() < 0.3 and not (side == "lower" and start == 0)
    terms = draw.choice([1, 2, 3, 4, 5, 6, 8, 10, 13, 16])
    precision = draw.choice(["double"] * 4 + ["float", "12", "100"])
    line = f"-n {terms} --error {measure} --range {start}:{end} --side {side}"
    return f"{line} --precision {precision}" + " --exact-at-zero" * is_exact


@pytest.mark.parametrize("seed", range(DRAWS))
def test_any_problem_ends_optimal_and_its_bound_holds(erffit, seed):
    table = fit(erffit, draw_problem(seed))
    assert table["status"] in ("optimal", "precision-limited") and table["keeps_side"]
    assert_verdict_holds(table)


@pytest.mark.parametrize(
    "line",
    [
        "-n 5 --range 0:1e-7 --side upper",
        "-n 3 --range 30:inf --side upper --exact-at-zero",
        "-n 3 --range 2:1e200 --side upper",
        "-n 1 --side upper --exact-at-zero",
        "-n 3 --range 1e-50:3 --side lower --exact-at-zero",
        "-n 3 --range 1e-30:inf --side upper --exact-at-zero",
        "-n 6 --error rel --range 0:37.5 --side lower",
    ],
)
def test_extreme_ranges(erffit, line):
    table = fit(erffit, line)
    assert table["status"] == "optimal"
    assert_verdict_holds(table)


def test_a_far_range_in_high_precision(erffit):
    table = fit(erffit, "-n 20 --range 19.5:inf --precision 256")
    assert table["status"] == "optimal" and table["error"]["proved"] < 1e-150
    assert_verdict_holds(table, points=20)


def test_an_upper_bound_on_an_endless_range_starts_at_one_half(erffit):
    assert fit(erffit, "-n 5 --side upper --precision float")["b"][0] == 0.5


def test_rounding_cancels_below_the_last_bit(erffit):
    table = fit(erffit, "-n 40 --range 2:5")
    assert table["status"] == "precision-limited" and len(table["a"]) == 40
    assert table["error"]["proved"] < 1e-21
    assert_verdict_holds(table, points=20)


@pytest.mark.parametrize(
    "options", ["", "--side upper", "--side lower", "--side upper --exact-at-zero"]
)
def test_rounding_to_float_adds_little_where_the_rates_span_many_decades(erffit, options):
    """The rates reach 1e10. Rounding each coefficient by itself adds 20% to 100% here."""
    table = fit(erffit, f"-n 32 --precision float {options}")
    assert table["error"]["proved"] < 1.03 * table["error"]["optimum_at_least"]
    assert_verdict_holds(table, points=10)


def test_tolerance_finds_the_shortest_table(erffit):
    table = fit(erffit, "--tolerance 1e-5")
    shorter = fit(erffit, f"-n {table['problem']['terms'] - 1}")
    assert table["error"]["proved"] <= 1e-5 < shorter["error"]["optimum_at_least"]
    words = "fit --target q --tolerance 1e-20 --range 1:2 --precision float".split()
    assert "try --precision" in erffit(*words, status=1).stderr


@pytest.mark.parametrize(
    "line, reason",
    [
        ("-n 2 --weights free", "leave --weights out"),
        ("--weights 1/2,1/2", "leave --weights out"),
        ("-n 2 --method nelder-mead", "leave --method out"),
        ("-n 2 --nodes 1,2", "leave --nodes out"),
        ("-n 2 --error rel", "finite range"),
        ("-n 2 --error tail --range 1:2", "no tail error"),
        ("-n 2 --side lower --exact-at-zero", "cannot be exact at zero"),
        ("-n 2 --side lower --exact-at-zero --range 1e-50:1 --precision float", "precision holds"),
        ("-n 2 --side lower --exact-at-zero --range 1e-38:1 --precision float", "holds no rate"),
        ("-n 65", "at most 64"),
    ],
)
def test_refusals(erffit, line, reason):
    assert reason in erffit.refuses("fit", "--target", "q", *line.split())


def test_the_target_p_takes_no_condition_at_zero(erffit):
    assert "--target q" in erffit.refuses("fit", "-n", 2, "--exact-at-zero")
    assert "p or q" in erffit.refuses("fit", "-n", 2, "--target", "r")
