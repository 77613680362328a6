import json
import shlex

import pytest


def refine(erffit, line):
    return erffit.json("refine", *line.split())


def test_the_half_step(erffit):
    table = refine(erffit, "paper:2 --split 2 --at 2")
    assert table["w"] == [0.5, 0.25, 0.25] and table["status"] == "optimal"
    assert table["error"]["max"] == pytest.approx(8.3456337e-6, 1e-7)


def test_levels_are_shown_and_the_text_reads_back(erffit):
    text = erffit(*"refine paper:1 --split 2 --levels 4".split()).stdout
    for error in ("1.83794e-04", "4.75060e-06", "2.03649e-08", "1.29694e-11"):
        assert error in text
    assert erffit.json("check", "-", stdin=text)["k"] == erffit.json("fit", "-n", 16)["k"]
    done = erffit(*"refine paper:1 --split 3 --levels 3 --format json".split())
    assert "N = 9, error 5.18740e-09" in done.stderr
    problem = json.loads(done.stdout)["problem"]
    assert (problem["terms"], problem["weights"]) == (27, "equal")


@pytest.mark.parametrize(
    "method",
    ["exchange", "random --budget 1", "nelder-mead --budget 3", "nodes --nodes 0.3,0.6,0.9"],
)
def test_it_never_does_worse_than_the_start(erffit, method):
    start = erffit.json("check", "paper:half")
    better = refine(erffit, f"paper:half --method {method}")
    assert better["error"]["proved"] <= start["error"]["proved"]
    erffit("fit", "--weights", "1/2,1/4,1/4", "-o", "best.json")
    best = json.loads((erffit.folder / "best.json").read_text())
    again = refine(erffit, f"best.json --method {method}")
    assert again["status"] == "optimal" and again["error"]["proved"] <= best["error"]["proved"]


@pytest.mark.parametrize("method", ["random", "nelder-mead"])
def test_the_searches_set_out_from_the_table(erffit, method):
    table = refine(erffit, f"paper:4 --method {method} --budget 3000")
    assert table["error"]["proved"] < 1e-5


def test_a_start_outside_its_intervals_comes_back_inside(erffit):
    table = erffit.json("refine", "-", stdin="1.5\n2\n")
    assert table["k"] == erffit.json("fit", "-n", 2)["k"]


def test_it_keeps_the_problem_unless_told_otherwise(erffit):
    erffit(*"fit -n 2 --weights free --error tail --range 1:5 --side upper -o a.json".split())
    table = refine(erffit, "a.json --split 2 --at 1 --precision 100")
    assert table["problem"] == {
        "terms": 3,
        "weights": "free",
        "error": "tail",
        "range": [1, 5],
        "side": "upper",
        "precision": 100,
    }
    assert table["status"] == "optimal"


def test_its_command_remakes_it(erffit):
    name = "it's $(a) table.json"
    erffit("fit", "-n", 2, "-o", name)
    table = erffit.json("refine", name, "--split", 3, "--at", "2,1", "--range", "0:sqrt(9)")
    assert erffit.json(*shlex.split(table["command"])[1:]) == table


@pytest.mark.parametrize(
    "line, cause",
    [
        ("paper:2 --at 1", "--split"),
        ("paper:2 --split 4", "--split"),
        ("paper:2 --split 2 --at 3", "no term 3"),
        ("paper:2 --split 2 --at 1.5", "--at"),
        ("paper:2 --split 2 --at 1,1", "twice"),
        ("paper:2 --split 2 --levels 0", "--levels"),
        ("paper:2 --split 3 --levels 30", "fewer levels"),
        ("paper:2 --method nodes", "2 nodes"),
        ("missing.json", "missing.json"),
    ],
)
def test_bad_input_names_its_cause(erffit, line, cause):
    assert cause in erffit.refuses("refine", *line.split())
