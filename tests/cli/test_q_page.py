"""The worked use of docs/q-function.md holds, and its figures are true."""

import re

import mpmath as mp
import pytest


@pytest.fixture
def page(root):
    return (root / "docs/q-function.md").read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page, re.S)


def assert_is_rounded_up(figure, table):
    proved = table["error"]["proved"]
    assert proved <= float(figure) <= 1.0001 * proved


@pytest.fixture
def example(erffit, page, monkeypatch):
    """The names that the worked use defines."""
    for line in blocks(page, "sh")[-1].splitlines():
        erffit(*line.split()[1:])
    monkeypatch.chdir(erffit.folder)
    names = {}
    exec(blocks(page, "python")[0], names)
    return names


def test_the_worked_use_prints_what_the_page_shows(capsys, example, page):
    assert capsys.readouterr().out == blocks(page, "text")[0]
    assert f"δ = {example['tables'][-1]['error']['proved']:.1e}".replace("e-0", "e-") in page


@pytest.mark.parametrize("x2", [0.2, 20, 2000])
def test_its_closed_form_is_the_mean_over_the_fading(example, x2):
    def integrand(square):
        density = (4 / x2) ** 4 * square**3 * mp.exp(-4 * square / x2) / 6
        return density * mp.erfc(mp.sqrt(square / 2)) / 2

    mean = mp.quad(integrand, [0, 0.1, 1, 10, 100, mp.inf])
    assert example["exact"](x2) == pytest.approx(float(mean), rel=1e-6, abs=0)


def test_its_bound_holds_at_every_ratio(example):
    table, rate = example["tables"][-1], example["rate"]
    delta = table["error"]["proved"]
    for decibels in range(-20, 61):
        true = rate(example["exact"], decibels)
        bound = 1.5 * (delta * true + (1 + delta) * mp.ncdf(-8))
        assert abs(rate(example["by_table"](table), decibels) - true) <= bound


def test_our_errors_beside_tanash_and_riihonen(erffit, page):
    rows = re.findall(r"^\| (\d+) \|([^|]*)\| (\S+) \| (\S+) \|$", page, re.M)
    assert len(rows) == 10
    for terms, theirs, exact, free in rows:
        for figure, options in ((exact, ["--exact-at-zero"]), (free, [])):
            table = erffit.json("fit", "--target", "q", "-n", terms, *options)
            assert table["status"] == "optimal"
            assert_is_rounded_up(figure, table)
        assert not theirs.strip() or float(exact) <= float(theirs)


def test_the_errors_of_two_terms(erffit, page):
    rows = re.findall(r"^\| `(--error.*)` \| (\S+) \| (\S+) \|$", page, re.M)
    assert len(rows) == 3
    for options, theirs, ours in rows:
        words = ["--target", "q", *options.split()]
        chiani = erffit.json("check", "--a", "1/12,1/4", "--b", "1/2,2/3", *words)
        assert_is_rounded_up(theirs, chiani)
        assert_is_rounded_up(ours, erffit.json("fit", "-n", 2, *words))
