"""erffit converge."""

import mpmath
import pytest


def euler_maclaurin(terms, sign):
    """The error of an edge rule at 1.0668, up to O(1/N^4), without any sum."""
    with mpmath.workdps(50):
        t = mpmath.mpf(1.0668)
        p = mpmath.erf(t / mpmath.sqrt(2))
        ends = (mpmath.exp(-t * t / 2) - mpmath.exp(-t * t)) / (2 * terms)
        slopes = mpmath.pi / 4 * 2 * t * t * mpmath.exp(-t * t) / (12 * terms**2)
        return float(mpmath.sqrt(p * p + sign * ends + slopes) - p)


@pytest.mark.parametrize("base, level, rule, sign", [(2, 26, "upper", 1), (3, 16, "lower", -1)])
def test_an_edge_rule_has_six_digits_far_past_the_paper(erffit, base, level, rule, sign):
    (row,) = erffit.json("converge", "--base", base, "--levels", level, "--rule", rule)["rows"]
    assert row["terms"] == base**level
    assert abs(row["error"] - euler_maclaurin(base**level, sign)) <= row["rounding"]
    assert row["rounding"] < 1e-6 * abs(row["error"]) and row["digits"] >= 6


def test_the_default_is_the_first_table_of_the_paper(erffit):
    rows = erffit.json("converge")["rows"]
    assert [row["terms"] for row in rows] == [2**p for p in range(16)]
    assert rows[-1]["error"] == pytest.approx(2.6250e-6, rel=1e-4)


def test_it_says_where_rounding_takes_over(erffit):
    done = erffit("converge", "--rule", "midpoint", "--levels", "20:23", "--format", "csv")
    assert [line.split(",")[-1] for line in done.stdout.split()[1:]] == ["2", "1", "0", "0"]
    assert done.stderr.count("\n") == 1 and "N = 2^22" in done.stderr


def test_the_error_is_odd_in_t(erffit):
    left, right = (erffit.json("converge", "--levels", 3, "--at", t)["rows"][0] for t in (-2, 2))
    assert left["error"] == -right["error"] < 0


def test_the_optimum_goes_below_what_a_double_holds(erffit):
    rows = erffit.json("converge", "--rule", "optimal")["rows"]
    optima = [3.249240e-3, 1.837945e-4, 4.750596e-6, 2.036492e-8, 1.296940e-11, 5.420802e-16]
    assert [row["error"] for row in rows] == pytest.approx(optima + [4.478314e-22], 1e-6, 0)
    assert min(row["digits"] for row in rows) >= 4


def test_a_short_format_takes_over_the_optimum(erffit):
    done = erffit("converge", "--rule", "optimal", "--levels", 5, "--precision", "float")
    assert "rounding takes over the optimal rule at or before N = 2^5" in done.stderr


@pytest.mark.parametrize(
    "options, cause",
    [
        ("--base 4", "use 2 or 3"),
        ("--levels 5:2", "not a run of levels"),
        ("--levels 1:2:3", "not a run of levels"),
        ("--levels 0:33", "2^32"),
        ("--base 3 --levels 0:11 --rule optimal", "3^10"),
        ("--rule simpson", "unknown rule"),
        ("--at nan", "keep |t|"),
        ("--at 0", "keep |t|"),
        ("--at 2 --rule optimal", "leave --at out"),
        ("--precision 64", "leave --precision out"),
    ],
)
def test_bad_input_is_refused(erffit, options, cause):
    assert cause in erffit.refuses("converge", *options.split())
