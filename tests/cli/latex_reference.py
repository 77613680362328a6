"""What a reader finds in exported LaTeX, and its error by mpmath from those decimals alone."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import mpmath as mp

MEASURES = {
    r"\left| P(k,t) - P(t)": "abs", r"\left| q(a,b,t) - q(t)": "abs", r"P(k,t)^2": "square",
    r"\frac{P(k,t)}": "rel", r"\frac{q(a,b,t)}": "rel", r"\frac{1 - P(k,t)}": "tail",
}


@dataclass
class Printed:
    target: str
    rates: list
    weights: list
    measure: str
    bound: Decimal
    side: int
    start: Decimal
    end: Decimal
    exact_at_zero: bool


def read(text):
    """Each table of the file."""
    text = re.sub(r" \\times 10\^\{(.*?)\}", r"e\1", text.replace(r"\allowbreak ", ""))
    text = re.sub(r"(?m)^%.*\n", "", text)
    return [*map(read_one, text.split(r"\end{center}")[:-1])]


def read_one(text):
    rows = re.findall(r"^  \d+ & .*?\$(.*)\$ & .*?\$(.*)\$", text, re.M)
    left, right = ([*map(Decimal, column)] for column in zip(*rows))
    target = "q" if "$a_n$ & $b_n$" in text else "p"
    (measure,) = (name for mark, name in MEASURES.items() if mark in text)
    side = re.search(r"\\mbox\{and\}\\quad \S+ \\([gl])e", text)
    ends = re.search(r"for \} (?:t \\ge (\S+)|(\S+) \\le t \\le (\S+))", text)
    return Printed(
        target, *((right, left) if target == "q" else (left, right)), measure,
        Decimal(re.search(r"^  \\le (\S+)", text, re.M)[1]),
        0 if not side else 1 if side[1] == "g" else -1,
        Decimal(ends[1] or ends[2]), Decimal(ends[3] or "inf"), "q(a,b,0) = q(0)" in text,
    )


def curve(table, lib, number):
    """t -> the error and the table less the true function, with math or with mpmath."""
    rates, weights = ([number(str(x)) for x in xs] for xs in (table.rates, table.weights))
    total, root = sum(weights), lib.sqrt(2)

    def of_q(t):
        true = lib.erfc(t / root) / 2
        gap = sum(a * lib.exp(-b * t * t) for a, b in zip(weights, rates)) - true
        return gap / true if table.measure == "rel" else gap, gap

    def of_p(t):
        true, tail = lib.erf(t / root), lib.erfc(t / root)
        powers = [-((k * t) ** 2) / 2 for k in rates]
        if t < 1:
            square = -sum(w * lib.expm1(x) for w, x in zip(weights, powers)) / total
            excess = square - true * true
        else:
            rest = sum(w * lib.exp(x) for w, x in zip(weights, powers)) / total
            square, excess = 1 - rest, tail * (2 - tail) - rest
        gap = excess / (lib.sqrt(square) + true)
        divisor = true if table.measure == "rel" else tail if table.measure == "tail" else 1
        return excess if table.measure == "square" else gap / divisor, gap

    return of_q if table.target == "q" else of_p


def turning_points(error, start, end, least, points=300):
    """Where `error` has a local extremum, from a grid that is dense near both ends."""
    grid = [least * ((end - start) / least) ** (i / points) for i in range(points)]
    grid += [(end - start) * math.sin(math.pi * i / points / 2) ** 2 for i in range(1, points)]
    grid = sorted({start + offset for offset in grid})
    values = [*map(error, grid)]
    for i in range(1, len(grid) - 1):
        rise = values[i] - values[i - 1]
        if rise * (values[i + 1] - values[i]) < 0:
            low, high = grid[i - 1], grid[i + 1]
            for _ in range(25):
                left, right = low + 0.4 * (high - low), high - 0.4 * (high - low)
                goes_on = rise * (error(right) - error(left)) > 0
                low, high = (left, high) if goes_on else (low, right)
            yield low


def survey(table):
    """The largest error, and the signs that the table less the true function takes."""
    digits = 40 + max(len(x.as_tuple().digits) for x in table.rates + table.weights)
    with mp.workdps(digits):
        exact = curve(table, mp, mp.mpf)
        # Doubles are enough to place the peaks of all but the smallest errors.
        rough = curve(table, math, float) if table.bound > 1e-10 else lambda t: exact(mp.mpf(t))
        start = float(table.start)
        end = min(float(table.end), 37.5 if table.measure in ("tail", "rel") else start + 12)
        fastest = float(max(table.rates))
        least = min((end - start) / 100, 0.01 / (math.sqrt(fastest) + fastest * start))
        places = [*turning_points(lambda t: rough(t)[0], start, end, least)]
        places += [t for i in range(20) if (t := end * 2**i) < table.end]
        places += [str(t) for t in (table.start or "1e-15", table.end) if t != math.inf]
        found = [exact(mp.mpf(t)) for t in places]
        signs = {int(mp.sign(gap)) for _, gap in found}
        if table.target == "q" and table.start == 0:
            excess = sum(map(Fraction, table.weights)) - Fraction(1, 2)
            signs.add((excess > 0) - (excess < 0))
        return max(abs(error) for error, _ in found), signs


def assert_claims_hold(table):
    """Returns the largest error, which the printed bound must also come close to."""
    worst, signs = survey(table)
    assert worst <= mp.mpf(str(table.bound)) <= 1.002 * worst
    assert not table.side or -table.side not in signs
    assert not table.exact_at_zero or sum(map(Fraction, table.weights)) == Fraction(1, 2)
    return worst
