"""Each verdict states its condition, and tables that version 1.0 wrote keep theirs."""

import json

import pytest

BETTER_OUTSIDE = "0.997086327499,1.087936516361,1.087939707740,1.315807201470"
AS_GOOD_OUTSIDE = "0.997086327,1.087936516,1.087939708,1.315817243"


def verdict(text):
    return text.splitlines()[-1].removeprefix("verdict").strip()


@pytest.mark.parametrize("weights", ["equal", "binary", "free"])
@pytest.mark.parametrize("line", ["-n 4", "-n 3 --precision 12", "-n 2 --method nelder-mead"])
def test_a_verdict_names_the_intervals_unless_the_weights_are_free(erffit, line, weights):
    text = erffit("fit", *line.split(), "--weights", weights).stdout
    assert ("in the intervals" in verdict(text)) == (weights != "free")


@pytest.mark.parametrize("k", [BETTER_OUTSIDE, AS_GOOD_OUTSIDE])
def test_a_table_outside_its_intervals_is_feasible(erffit, k):
    table = erffit.json("check", "--k", k)
    assert table["error"]["proved"] < 1.001 * 4.7506e-6 and table["status"] == "feasible"
    assert "--weights free" in verdict(erffit("check", "--k", k).stdout)
    table["status"] = "optimal"
    assert "it lies outside" in erffit("check", "-", stdin=json.dumps(table)).stderr


def test_precision_limited_does_not_claim_the_best_stored_table(erffit):
    assert "may exist" in verdict(erffit("fit", "-n", 3, "--precision", 12).stdout)


@pytest.mark.parametrize("name", ["equal-3-12.txt", "binary-8-float.json", "free-8-float.json"])
def test_a_released_table_stays_precision_limited_though_better_ones_are_found(erffit, root, name):
    done = erffit("check", root / f"tests/fixtures/v1-{name}", "--format", "json")
    old = json.loads(done.stdout)
    assert done.stderr == "" and old["status"] == "precision-limited"
    new = erffit.json(*old["command"].split()[1:])
    assert new["error"]["proved"] < 0.9 * old["error"]["proved"]


def test_the_released_wording_is_still_read_as_a_claim(erffit, root):
    text = (root / "tests/fixtures/v1-equal-3-12.txt").read_text()
    claimed = text.replace(verdict(text), "proved optimal")
    done = erffit("check", "-", stdin=claimed, status=1)
    assert "stated status, optimal, is false" in done.stderr


@pytest.mark.parametrize("method", ["random", "nelder-mead"])
def test_seeds_0_and_4357_give_the_same_run(erffit, method):
    words = ["fit", "-n", 3, "--method", method, "--budget", 99, "--seed"]
    assert erffit.json(*words, 0)["k"] == erffit.json(*words, 4357)["k"]


def test_evaluations_are_summed_over_the_partitions(erffit):
    def evaluations(weights, budget):
        words = ["-n", 3, "--method", "nelder-mead", "--weights", weights, "--budget", budget]
        return erffit.json("fit", *words)["method"]["evaluations"]

    each = [evaluations(weights, 100000) for weights in ("1/2,1/4,1/4", "1/4,1/4,1/2")]
    assert each[0] != each[1] and evaluations("binary", 200000) == sum(each)


def test_the_text_form_says_which_numbers_its_claims_are_for(erffit):
    words = ["--weights", "0.1,0.9", "--side", "upper", "--precision", "float"]
    text = erffit("fit", *words).stdout
    assert "listed: divided by their sum" in text and "float: each claim is for the binary" in text
    assert erffit("check", "-", stdin=text).stderr == ""
