"""erffit reference, against mpmath."""

import mpmath
import pytest

POINTS = ["0", "1e-320", "1e-170", "0.1", "0.7", "-1.0668", "3.3", "6.1", "9.99", "12", "1e200"]


@pytest.mark.parametrize(
    "options", [["--form", form] for form in ("erf", "integral", "series")] + [["--terms", 7]]
)
@pytest.mark.parametrize("output", ["text", "csv"])
def test_the_bound_holds_for_the_decimals_as_typed_and_printed(erffit, options, output):
    lines = erffit("reference", *POINTS, *options, "--format", output).stdout.splitlines()
    with mpmath.workdps(60):
        for t, line in zip(POINTS, lines[1:], strict=True):
            value, bound = map(mpmath.mpf, line.replace(",", " ").split()[1:3])
            assert abs(value - mpmath.erf(mpmath.mpf(t) / mpmath.sqrt(2))) <= bound
            assert bound < 2e-15 or "--terms" in options


def test_one_term_of_the_series_is_the_tangent_at_zero(erffit):
    (row,) = erffit.json("reference", "1/2", "--form", "series", "--terms", 1)["rows"]
    assert row["value"] == pytest.approx(float(mpmath.sqrt(2 / mpmath.pi) / 2), rel=1e-15)
    assert (row["t"], row["terms"]) == (0.5, 1)


@pytest.mark.parametrize(
    "words, cause",
    [
        ([], "missing"),
        (["1", "one"], "'one' is not a number"),
        (["1", "--form", "taylor"], "unknown form"),
        (["1", "--form", "erf", "--terms", "3"], "only the series"),
        (["1", "--terms", "0"], "from 1 to 10000"),
    ],
)
def test_bad_input_is_refused(erffit, words, cause):
    assert cause in erffit.refuses("reference", *words)
