"""Tables for print: seeded problems of both targets, at every --digits from 3 to 12."""

import json
import os
import random
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context, Decimal

import pytest
from latex_reference import assert_claims_hold, read, survey

DRAWS = max(12, int(os.environ.get("ERFFIT_DRAWS", 0)))
SIDES = {"both": 0, "upper": 1, "lower": -1}


def draw(seed):
    """The options of a fit. Six seeds in a row cover both targets on every side."""
    choose = random.Random(seed).choice
    target, side = "pq"[seed % 2], [*SIDES][seed % 3]
    measure = choose(["abs", "abs", "rel"] + ["tail", "square"] * (target == "p"))
    needs_end = measure == ("tail" if target == "p" else "rel")
    span = choose(["0:4", "0.3:5.1", "2:6"] + ["0:inf"] * 4 * (not needs_end))
    options = f"--target {target} --side {side} --error {measure} --range {span}"
    if target == "p":
        weights = choose(["equal", "binary", "free"])
        return f"{options} --weights {weights} -n {choose(range(1, 5 if weights == 'free' else 8))}"
    exact = choose([False, True]) and side != "lower"
    return f"{options} -n {choose(range(1, 9))}" + " --exact-at-zero" * exact


def plain_roundings(printed, stored, digits):
    """Each coefficient rounded alone: to nearest, and toward the side."""
    def rounded(values, direction):
        mode = [ROUND_HALF_EVEN, ROUND_CEILING, ROUND_FLOOR][direction]
        return [Context(digits, mode).plus(Decimal(x)) for x in values]

    is_p = printed.target == "p"
    rates, weights = (stored[name] for name in ("kw" if is_p else "ba"))
    for side in {0, printed.side}:
        yield replace(printed, rates=rounded(rates, side if is_p else -side),
                      weights=rounded(weights, 0 if is_p or printed.exact_at_zero else side))


@pytest.mark.parametrize("seed", range(DRAWS))
def test_the_decimals_keep_every_claim_and_are_no_worse_than_plain_rounding(erffit, tmp_path, seed):
    erffit("fit", *draw(seed).split(), "-o", "t.json")
    stored = json.loads((tmp_path / "t.json").read_text())
    for digits in range(3, 13):
        (printed,) = read(erffit("export", "t.json", "--digits", digits).stdout)
        assert all(len(x.as_tuple().digits) == digits for x in printed.rates + printed.weights)
        assert printed.side == SIDES[stored["problem"]["side"]]
        assert printed.exact_at_zero == ("--exact-at-zero" in draw(seed))
        worst = assert_claims_hold(printed)
        for plain in plain_roundings(printed, stored, digits):
            error, signs = survey(plain)
            keeps_side = not printed.side or -printed.side not in signs
            if keeps_side and (not printed.exact_at_zero or sum(plain.weights) == 0.5):
                assert worst <= error * (1 + 1e-6)


@pytest.mark.parametrize(
    "options, digits, gain",
    [("-n 4 --weights free", 6, 30), ("-n 8", 5, 10), ("-n 16", 10, 2),
     ("-n 4 --weights free --side upper", 7, 10),
     ("--target q -n 12", 3, 5), ("--target q -n 12 --side upper", 3, 10),
     ("--target q -n 6 --error rel --range 2:6", 5, 10)]
)
def test_rounding_together_beats_rounding_each_alone(erffit, tmp_path, options, digits, gain):
    erffit("fit", *options.split(), "-o", "t.json")
    (printed,) = read(erffit("export", "t.json", "--digits", digits).stdout)
    stored = json.loads((tmp_path / "t.json").read_text())
    surveys = map(survey, plain_roundings(printed, stored, digits))
    plain = min(error for error, signs in surveys if not printed.side or -printed.side not in signs)
    assert gain * assert_claims_hold(printed) < plain
