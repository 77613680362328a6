"""How fit chooses among lengths, partitions and stored tables.

ERFFIT_CHOICES=60 runs more draws of each property test.
"""

import csv
import itertools
import math
import os
import random
import re
from fractions import Fraction

import pytest
from reference import assert_verdict_holds

DRAWS = range(int(os.environ.get("ERFFIT_CHOICES", 5)))


def fit(erffit, line):
    return erffit.json("fit", *line.split())


def error(erffit, line):
    return fit(erffit, line)["error"]["proved"]


def draw_problem(rng, precisions):
    measure = rng.choice(["abs", "square", "rel", "tail"])
    start = rng.choice([0, 0, rng.uniform(0, 12)])
    end = rng.choice([start + 10 ** rng.uniform(-2, 0.7)] + [math.inf] * (measure != "tail"))
    side = rng.choice(["both", "both", "upper", "lower"])
    bits = rng.choice(precisions)
    return f"--error {measure} --range {start}:{end} --side {side} --precision {bits}"


@pytest.mark.parametrize("seed", DRAWS)
def test_with_free_weights_the_error_never_rises_with_n(erffit, seed):
    problem = draw_problem(random.Random(seed), [8, 12, 16, 24, 32, 53])
    tables = [fit(erffit, f"-n {n} --weights free {problem}") for n in range(1, 11)]
    errors = [table["error"]["proved"] for table in tables]
    assert errors == sorted(errors, reverse=True)
    assert [len(table["k"]) for table in tables] == list(range(1, 11))
    assert_verdict_holds(tables[-1], points=10)


@pytest.mark.parametrize(
    "problem, fewer, more", [("--range 10:inf", 6, 8), ("--error tail --range 2:6", 16, 20)]
)
def test_more_free_terms_are_no_worse_in_float(erffit, problem, fewer, more):
    line = f"--weights free --precision float {problem} -n"
    assert error(erffit, f"{line} {more}") <= error(erffit, f"{line} {fewer}")


@pytest.mark.parametrize(
    "line, limit",
    [("-n 16 --precision float", 1e-16), ("-n 16 --precision float --side upper", 1e-12)],
)
def test_pairs_round_far_better_than_single_terms(erffit, line, limit):
    table = fit(erffit, f"--weights free {line}")
    assert table["error"]["proved"] < limit and table["k"] == sorted(table["k"])
    assert_verdict_holds(table, points=10)


def test_splitting_free_terms_loses_nothing(erffit):
    erffit(*"fit -n 6 --weights free --precision 12 --range 10:inf -o start.json".split())
    start = erffit.json("check", "start.json")
    split = erffit.json(*"refine start.json --split 2 --method random --budget 9".split())
    assert len(split["k"]) == 12
    assert split["error"]["proved"] <= (1 + 1e-8) * start["error"]["proved"]


@pytest.mark.parametrize("seed", DRAWS)
def test_tolerance_never_refuses_what_some_n_reaches(erffit, seed):
    rng = random.Random(seed)
    weights, lengths = [
        ("equal", range(1, 65)),
        ("free", range(1, 13)),
        ("binary", range(1, 7)),
        ("ternary", [1, 3, 5, 7]),
        ("equal", range(1, 33)),
    ][seed % 5]
    problem = f"--weights {weights} {draw_problem(rng, [18, 24, 53])}"
    terms = rng.choice(lengths)
    reached = error(erffit, f"-n {terms} {problem}")
    table = fit(erffit, f"--tolerance {reached!r} {problem}")
    assert table["error"]["proved"] <= reached and len(table["k"]) <= terms
    assert table["k"] == fit(erffit, f"-n {len(table['k'])} {problem}")["k"]


@pytest.mark.parametrize(
    "line, most",
    [
        ("1e-24 --range 1:1.01", 16),
        ("1e-25 --range 0:0.1", 24),
        ("1e-250 --range 30:30.001 --weights free --precision 256", 8),
    ],
)
def test_tolerance_reaches_far_below_the_last_stored_bit(erffit, line, most):
    table = fit(erffit, f"--tolerance {line}")
    assert table["error"]["proved"] <= float(line.split()[0]) and len(table["k"]) <= most


@pytest.mark.parametrize("problem", ["--precision 9", "--weights free --range 1:1.01"])
def test_a_refusal_gives_the_best_found_and_what_is_proved(erffit, problem):
    message = erffit("fit", "--tolerance", "1e-40", *problem.split(), status=1).stderr
    assert "tried every N up to" in message and "cannot" not in message
    assert ("in the intervals" in message) == ("free" not in problem)
    best, terms = re.search(r"the best found has (\S+), with N = (\d+)", message).groups()
    assert float(best) / 1.01 <= error(erffit, f"-n {terms} {problem}") <= float(best)
    ruled_out = re.search(r"reaches it with N up to (\d+)", message)[1]
    assert fit(erffit, f"-n {ruled_out} {problem}")["error"]["optimum_at_least"] > 1e-40


def assert_the_refusal_names_the_best(erffit, tolerance, problem):
    message = erffit("fit", "--tolerance", tolerance, *problem.split(), status=1).stderr
    tried = int(re.search(r"tried every N up to (\d+)", message)[1])
    best, terms = re.search(r"the best found has (\S+), with N = (\d+)", message).groups()
    named = error(erffit, f"-n {terms} {problem}")
    assert float(best) / 1.01 <= named <= float(best)
    # With free weights the error never rises with N.
    first = tried if "free" in problem or "--target q" in problem else 1
    erffit("batch", "-n", f"{first}:{tried}", *problem.split(), "--out", "all")
    with open(erffit.folder / "all/summary.csv") as summary:
        assert min(float(row["proved_error"]) for row in csv.DictReader(summary)) >= named


@pytest.mark.parametrize(
    "tolerance, problem",
    [
        (1e-26, "--target q --range 13:14 --error rel --side lower"),
        (1e-40, "--target q --range 2:3 --precision 12"),
        (1e-40, "--target q --range 1:inf --precision 16 --side upper --exact-at-zero"),
        (1e-40, "--weights free --range 1:1.01 --side upper"),
        (1e-60, "--weights equal"),
    ],
)
def test_what_a_refusal_calls_the_best_is_the_best_that_n_gives(erffit, tolerance, problem):
    assert_the_refusal_names_the_best(erffit, tolerance, problem)


@pytest.mark.parametrize("seed", DRAWS)
def test_a_refusal_for_the_target_q_names_the_best(erffit, seed):
    rng = random.Random(seed)
    start, side = rng.uniform(0.5, 14), rng.choice(["both", "upper", "lower"])
    problem = f"--target q --error {rng.choice(['abs', 'rel'])} --side {side} --precision 24"
    problem += f" --range {start}:{start + 10 ** rng.uniform(-1, 0.5)}"
    reached = error(erffit, f"-n 24 {problem}")
    assert_the_refusal_names_the_best(erffit, reached * 10 ** -rng.uniform(3, 8), problem)


def binary_partitions(terms):
    if terms == 1:
        yield [Fraction(1)]
    for left in range(1, terms):
        for a, b in itertools.product(binary_partitions(left), binary_partitions(terms - left)):
            yield [w / 2 for w in a + b]


@pytest.mark.parametrize("seed", DRAWS[:len(DRAWS) // 2])
def test_no_binary_partition_is_better_or_below_the_bound(erffit, seed):
    problem = draw_problem(random.Random(seed), [200])
    chosen = fit(erffit, f"-n 6 --weights binary {problem}")["error"]
    each = [
        fit(erffit, f"--weights {','.join(map(str, w))} {problem}")["error"]
        for w in binary_partitions(6)
    ]
    assert chosen["proved"] == min(other["proved"] for other in each)
    assert chosen["optimum_at_least"] == min(other["optimum_at_least"] for other in each)


def test_a_partition_is_chosen_by_its_rounded_error(erffit):
    assert error(erffit, "-n 8 --weights binary --precision float") <= 5.524e-10


@pytest.mark.parametrize(
    "line, least",
    [
        ("-n 3 --precision 12", 3.582945e-05),
        ("-n 5 --precision 8 --side lower", 1.123615e-04),
        ("-n 3 --precision 11 --side upper --range 3:inf", 8.180504e-07),
        ("-n 5 --precision 9 --side upper", 1.566047e-04),
        ("-n 4 --precision 9 --range 3:inf", 4.108186e-07),
        ("-n 3 --precision 10 --side lower --range 0:1", 1.295300e-04),
        ("-n 4 --precision 9 --error tail --range 2:6", 6.183362e-03),
    ],
)
def test_low_precision_reaches_the_best_stored_table(erffit, line, least):
    """Each figure is from an enumeration of the stored tables in the intervals, in NumPy."""
    table = fit(erffit, line)
    assert table["error"]["proved"] == pytest.approx(least, rel=1e-6) and table["in_intervals"]
    assert_verdict_holds(table, points=10)
