"""erffit reference, against mpmath."""

import math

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


def inverse_of_erfc(y):
    guess = mpmath.sqrt(-mpmath.log(y / 2))
    return mpmath.findroot(lambda z: mpmath.log(mpmath.erfc(z) / y), guess)


TRUE = {
    "p": lambda x: mpmath.erf(x / mpmath.sqrt(2)),
    "erf": mpmath.erf,
    "cdf": mpmath.ncdf,
    "q": lambda x: mpmath.ncdf(-x),
    "erfc": mpmath.erfc,
    "gelu": lambda x: x * mpmath.ncdf(x),
    "quantile": lambda p: -mpmath.sqrt(2) * inverse_of_erfc(2 * p),
    "erfinv": mpmath.erfinv,
    "erfcinv": inverse_of_erfc,
    "logcdf": lambda x: mpmath.log(mpmath.ncdf(x)) if x < 0 else mpmath.log1p(-mpmath.ncdf(-x)),
    "erfcx": lambda x: mpmath.exp(x * x) * mpmath.erfc(x),
    "pdf": mpmath.npdf,
    "gelu_grad": lambda x: mpmath.ncdf(x) + x * mpmath.npdf(x),
}


@pytest.mark.parametrize("function", TRUE)
def test_each_function_is_the_nearest_double_with_a_true_bound(erffit, function):
    points = ["1e-310", "1.1285884059538406e-19", "1e-12", "0.3", "0.75", "0.999"]
    if "inv" not in function and function != "quantile":
        points += ["-25.5", "-3.1719", "-0.1", "3.1719", "6", "26.6", "1e5"]
    lines = erffit("reference", "--function", function, *points, "--format", "csv").stdout.split()
    with mpmath.workdps(60):
        for t, line in zip(points, lines[1:], strict=True):
            _, value, bound = line.split(",")
            at_double, as_typed = (TRUE[function](mpmath.mpf(x)) for x in (float(t), t))
            assert abs(float(value) - at_double) <= mpmath.mpf(math.ulp(float(value))) / 2, t
            assert abs(mpmath.mpf(value) - as_typed) <= mpmath.mpf(bound), t
            assert float(bound) <= 2e-13 * abs(float(value)) + 1e-320, t


def test_the_ends_of_a_domain_and_what_lies_beyond(erffit):
    text = erffit("reference", "--function", "quantile", 0, 0.5, 1, 2, "--format", "csv").stdout
    assert text.split() == ["t,value,bound", "0,-inf,0", "0.5,0,0", "1,inf,0", "2,nan,nan"]
    assert "only p" in erffit.refuses("reference", "--function", "erf", "--form", "series", 1)
