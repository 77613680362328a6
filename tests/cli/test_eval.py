"""erffit eval: its values against mpmath, and its standard input as people write it."""

import math
import os
import subprocess

import mpmath
import pytest

K = [1.00725, 1.04665, 1.12192, 1.3129]


def exact(function, t):
    """The value of paper:4 and the true value."""
    with mpmath.workdps(700):
        t = mpmath.mpf(t) * (mpmath.sqrt(2) if function in ("erf", "erfc") else 1)
        table = mpmath.sqrt(-sum(mpmath.expm1(-((k * t) ** 2) / 2) for k in K) / 4)
        pair = [mpmath.sign(t) * table, mpmath.erf(t / mpmath.sqrt(2))]
        pair = [
            {"cdf": (1 + p) / 2, "q": (1 - p) / 2, "erfc": 1 - p, "gelu": t * (1 + p) / 2}.get(
                function, p
            )
            for p in pair
        ]
        return float(pair[0]), float(pair[1]), float(pair[0] - pair[1])


def points_of(erffit, data):
    return [float(row["t"]) for row in erffit.json("eval", "paper:4", stdin=data)["rows"]]


@pytest.mark.parametrize("function", ["p", "erf", "cdf", "q", "erfc", "gelu"])
def test_every_field_keeps_its_digits(erffit, function):
    points = [1e-300, -1e-300, 1e-9, 0.4, -0.4, 1, 3, -3, 9, -9, 20]
    rows = erffit.json("eval", "paper:4", *points, "--function", function)["rows"]
    assert [row["t"] for row in rows] == points
    for row in rows:
        fields = (row["value"], row["reference"], row["error"])
        assert fields == pytest.approx(exact(function, row["t"]), rel=2e-13, abs=0)


def test_zeros_infinities_and_nan(erffit):
    lines = erffit("eval", "paper:4", 0, "-0.0", 1e200, "inf", "-inf", "nan", "--format", "csv")
    assert lines.stdout.split() == [
        "t,value,reference,error", "0,0,0,0", "-0,-0,-0,0", "1e+200,1,1,0", "inf,1,1,0",
        "-inf,-1,-1,0", "nan,nan,nan,nan",
    ]


@pytest.mark.parametrize(
    "function, values", [("erfc", "1 1 0 2 2 nan"), ("gelu", "0 -0 inf -0 -0 nan")]
)
def test_limits_of_erfc_and_gelu(erffit, function, values):
    points = ["0", "-0", "inf", "-inf", "-1e+200", "nan"]
    lines = erffit("eval", "paper:4", *points, "--function", function, "--format", "csv").stdout
    assert lines.split()[1:] == [
        f"{t},{value},{value},{'nan' if t == 'nan' else 0}"
        for t, value in zip(points, values.split())
    ]


@pytest.mark.parametrize(
    "function, points, first",
    [("q", [1, 9, 10], 9), ("cdf", [9, -9], -9), ("gelu", [-9], -9), ("erfc", [0, 7, 8], 7)],
)
def test_warns_once_of_a_value_that_is_off_by_one_percent(erffit, function, points, first):
    warning = erffit("eval", "paper:3", *points, "--function", function).stderr
    assert warning.count("\n") == 1 and f"at {first} " in warning and "1%" in warning


def test_the_warning_begins_at_one_percent(erffit):
    points = [i / 8 for i in range(80)]
    errors = [abs(error / true) for _, true, error in (exact("q", t) for t in points)]
    good = [t for t, error in zip(points, errors) if error < 0.01]
    assert erffit("eval", "paper:4", *good, 50, "inf", "nan", "--function", "q").stderr == ""
    first = min(set(points) - set(good))
    assert f"at {first:g} " in erffit("eval", "paper:4", *points, "--function", "q").stderr
    assert erffit("eval", "paper:4", *points, "1e-320").stderr == ""


@pytest.mark.parametrize("function", ["p", "erfc"])
def test_dense_points_have_the_nearest_double_as_error(erffit, function):
    points = [start + i / 4000 for start in (0, 0.7, 5, 20) for i in range(100)]
    rows = erffit.json("eval", "paper:4", *points, "--function", function)["rows"]
    for row in rows[9::10]:
        assert row["error"] == exact(function, row["t"])[2]


def test_warns_once_outside_the_range(erffit):
    table = '{"k": [1.1], "problem": {"range": [2, 6]}}'
    assert erffit("eval", "-", 2, -3, 6, "nan", stdin=table).stderr == ""
    warning = erffit("eval", "-", 3, 1, 7, stdin=table).stderr
    assert warning.count("\n") == 1 and "1 is outside" in warning and "2:6" in warning
    assert erffit("eval", "-", 1.5, "--function", "erf", stdin=table).stderr == ""
    assert "outside" in erffit("eval", "-", 5, "--function", "erf", stdin=table).stderr


@pytest.mark.parametrize(
    "data",
    [
        "0.5\n-1.5\n2",
        "0.5 -1.5\t2\r",
        "0.5,-1.5,2\r\n",
        "[1/2, -3/2, sqrt(4)]",
        "# points\n\n0.5 # half\n\u22121.5\u00a0\n\n2\n",
        "0,5;-1,5;2",
        '"0,5"\n"-1,5"\n"2"\n',
        "Points\nT\n0,5\n-1,5\n2\n",
        'n,T,note\n1,0.5,"two\nlines"\n,,\n2,-1.5,\n3,2,x\n',
        "sep=;\nn;t\n1;0,5\n2;-1,5\n3;2\n",
        "t  value\n0.5  7\n-1.5  8\n2  9\n",
        "0.5\r\n-1.5\r\n2\r\n".encode("utf-16"),
        "# caf\u00e9\n0.5\n\u20131.5\n2\n".encode("cp1252"),
    ],
)
def test_input_as_people_write_it(erffit, data):
    assert points_of(erffit, data) == [0.5, -1.5, 2]


def test_three_digits_are_not_always_thousands(erffit):
    points = points_of(erffit, "1 100\n1.234\n1, 200.5\n0,1,100")
    assert points == [1, 100, 1.234, 1, 200.5, 0, 1, 100]


@pytest.mark.parametrize("form", ["text", "csv"])
def test_reads_its_own_output(erffit, form):
    printed = erffit("eval", "paper:4", "sqrt2", -1, "inf", "--format", form).stdout
    assert points_of(erffit, printed) == [math.sqrt(2), -1, math.inf]


def test_a_title_is_passed_over_aloud(erffit):
    assert "line 1" in erffit("eval", "paper:4", stdin="my points\n1\n").stderr
    assert points_of(erffit, "") == []


@pytest.mark.parametrize(
    "data, cause",
    [
        ("1\n2\nabc\n", "line 3: 'abc'"),
        ("abc\n", "line 1"),
        ("1\n1,5\n", "line 2: a comma"),
        ("1,000,000", "between thousands"),
        ("t\n1,234.5", "line 2: '1,234.5' may be one number"),
        ("t\n1\u00a0234", "'1 234' may be one number"),
        ("2;1.234,5", "'1.234,5' may be one number"),
        ("2;-1 234,5", "'-1 234,5' may be one number"),
        ("t,\n-1,5\n", "'-1,5' may be one number"),
        ("- 1.5", "'-'"),
        ("(1.5)", "'(1.5)'"),
        ("t\nabout 1\n2", "line 2: 'about'"),
        ("#DIV/0!\n2", "line 1: '#DIV/0!'"),
        ("a,b\n1.5,2.5\n", "which numbers are t"),
        ("t,n\n1,5,1\n", "3 cells"),
        ("t,n\n,1\n", "line 2"),
        ('t,n\n1,"x\n2,y\n', "quotes"),
        (b"PK\3\4\x14\0\0\0", "not text"),
    ],
)
def test_unclear_input_is_refused(erffit, data, cause):
    assert cause in erffit.refuses("eval", "paper:4", stdin=data)


def test_bad_arguments(erffit):
    assert "'1,5'" in erffit.refuses("eval", "paper:4", 1, "1,5")
    assert "cdf" in erffit.refuses("eval", "paper:4", 1, "--function", "pdf")
    assert "paper:half" in erffit.refuses("eval", "paper:5", 1)
    assert "standard input" in erffit.refuses("eval", "-")


def test_output_begins_before_the_input_ends(erffit):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([erffit.path, "eval", "paper:1"], **pipes) as program:
        os.write(program.stdin.fileno(), b"1\n" * 5000)
        assert program.stdout.readline().startswith(b"t ")
        program.stdin.close()
        assert len(program.stdout.readlines()) == 5000
    assert program.returncode == 0
