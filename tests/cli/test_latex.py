"""Exported LaTeX: what it claims must hold for the decimals that it prints."""

import json
import re
import shutil
import subprocess
from decimal import Decimal

import mpmath as mp
import pytest
from latex_reference import assert_claims_hold, read


def printed(erffit, *words):
    (table,) = read(erffit("export", *words, "--lang", "latex").stdout)
    return table


@pytest.mark.parametrize("kind", [[], ["--type", "float"], ["--type", "double"]])
@pytest.mark.parametrize(
    "options",
    [
        "--target q -n 6 --side upper",
        "--target q -n 5 --side upper --exact-at-zero --precision float",
        "--target q -n 4 --exact-at-zero",
        "--target q -n 3 --side lower --error rel --range 0.1:5.3 --precision 128",
        "-n 3 --side lower",
        "-n 4 --weights free --side upper --precision float",
        "-n 2 --error tail --range 2:6 --precision 16",
    ],
)
def test_every_claim_holds_in_every_type(erffit, options, kind):
    erffit("fit", *options.split(), "-o", "t.json")
    table = printed(erffit, "t.json", *kind)
    assert table.side == ("upper" in options) - ("lower" in options)
    assert table.exact_at_zero == ("--exact-at-zero" in options)
    assert_claims_hold(table)


@pytest.mark.parametrize("terms, bits", [(5, 24), (8, 53), (3, 128)])
def test_the_decimals_read_back_as_the_table_and_keep_its_error(erffit, tmp_path, terms, bits):
    """The shortest decimals of the first two have errors many times as large."""
    erffit("fit", "-n", terms, "--weights", "free", "--precision", bits, "-o", "t.json")
    stored = json.loads((tmp_path / "t.json").read_text())
    table = printed(erffit, "t.json")
    with mp.workprec(bits):
        for shown, name in (table.rates, "k"), (table.weights, "w"):
            digits = stored.get(f"{name}_digits", stored[name])
            assert [mp.mpf(str(x)) for x in shown] == [*map(mp.mpf, digits)]
    assert assert_claims_hold(table) <= 1.001 * stored["error"]["proved"]


def test_typed_decimals_come_back_as_they_were(erffit):
    for digits in [], ["--digits", 6]:
        assert printed(erffit, "paper:2", *digits).rates == [Decimal("1.01"), Decimal("1.23345")]


def test_decimals_may_keep_a_side_that_their_doubles_do_not(erffit, tmp_path):
    """The doubles of 0.15 and 0.35 sum to less than 1/2."""
    table = {"format": "erffit-table", "version": 2, "a": [0.35, 0.15], "b": [0.5, 1],
             "problem": {"target": "q", "side": "upper"}}
    (tmp_path / "t.json").write_text(json.dumps(table))
    erffit("check", "t.json", status=1)
    table = printed(erffit, "t.json")
    assert table.side == 1
    assert_claims_hold(table)


@pytest.mark.parametrize("digits", [[], ["--digits", 5]])
def test_a_side_that_is_not_kept_is_not_printed(erffit, tmp_path, digits):
    table = {"format": "erffit-table", "version": 1, "k": [1.116], "problem": {"side": "upper"}}
    (tmp_path / "t.json").write_text(json.dumps(table))
    done = erffit("export", "t.json", "--lang", "latex", *digits)
    assert read(done.stdout)[0].side == 0 and "not proved to be an upper bound" in done.stderr


def test_it_warns_when_the_digits_cannot_hold_the_accuracy(erffit):
    assert "in 3 digits, the error of" in erffit("export", "paper:4", "--digits", 3).stderr
    assert erffit("export", "paper:4", "--digits", 7).stderr == ""


@pytest.mark.parametrize(
    "options",
    ["1e-6", "1e-9 --type float", "1e-7 --digits 4", "1e-20 --digits 24", "1e-35",
     "1e-3 --target q --exact-at-zero --digits 4", "1e-4 --error tail --range 1.1:5 --digits 5"]
)
def test_the_decimals_meet_a_tolerance(erffit, options):
    table = printed(erffit, "--tolerance", *options.split())
    assert table.bound <= Decimal(options.split()[0])
    assert_claims_hold(table)


def test_a_tolerance_beyond_the_digits_fails(erffit):
    done = erffit("export", "--tolerance", "1e-12", "--digits", 2, status=1)
    assert done.stdout == "" and "give more --digits" in done.stderr


@pytest.mark.parametrize(
    "options, cause",
    [("--digits 0", "from 1 to 300"), ("--digits 4.5", "whole number"), ("--digits 301", "to 300"),
     ("--digits 4 --lang c", "is for LaTeX"), ("--digits 4 -o t.py", "is for LaTeX"),
     ("--digits 4 --fast", "no fast latex"), ("--digits 4 --type half", "'half'")]
)
def test_bad_options_are_refused(erffit, options, cause):
    assert cause in erffit.refuses("export", "paper:2", *options.split())


@pytest.mark.parametrize("digits", [1, 2, 40])
def test_the_fewest_and_many_digits(erffit, digits):
    erffit("fit", "--target", "q", "-n", 4, "--side", "upper", "-o", "q.json")
    tables = read(erffit("export", "paper:half", "q.json", "--digits", digits).stdout)
    assert [table.side for table in tables] == [0, 1]
    for table in tables:
        assert_claims_hold(table)


@pytest.mark.parametrize(
    "options",
    ["paper:2 paper:4 --name a,b --type float --lang latex", "paper:3 --digits 4",
     "--tolerance 1e-3 --target q --exact-at-zero --range 0:5 --digits 5"]
)
def test_the_stated_command_remakes_the_file(erffit, options):
    text = erffit("export", *options.split()).stdout
    assert erffit(*re.search(r"erffit (export .*)", text)[1].split()).stdout == text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="no LaTeX")
def test_it_compiles_and_fits_the_page(erffit, tmp_path):
    (tmp_path / "long.txt").write_text("".join(f"{1 + n / 250}\n" for n in range(100)))
    fits = ["-n 3 --precision 1024", "-n 8 --weights free", "-n 2 --error tail --range 2:6",
            "--target q -n 20 --side upper --exact-at-zero"]
    for i, options in enumerate(fits):
        erffit("fit", *options.split(), "-o", f"{i}.json")
    tables = ["long.txt", *(f"{i}.json" for i in range(len(fits)))]
    erffit("export", *tables, "-o", "full.tex")
    erffit("export", *tables, "--digits", 5, "-o", "short.tex")
    (tmp_path / "all.tex").write_text(r"\documentclass{article}\usepackage{longtable}"
                                      r"\begin{document}\input{full}\input{short}\end{document}")
    done = subprocess.run(["pdflatex", "-halt-on-error", "all.tex"], cwd=tmp_path, check=True,
                          capture_output=True, stdin=subprocess.DEVNULL)
    assert b"Overfull" not in done.stdout
