"""The pictures: erffit plot, and the --plot of converge and nodes."""

import csv
import os
import shutil
from xml.etree import ElementTree

import pytest
from reference import errors

HALF = "nodes --weights 1/2,1/4,1/4 --nodes"
COMMANDS = [
    "plot paper:3 paper:4 -o",
    "plot paper:1 paper:4 --log --error tail --range 2:6 -o",
    "converge --rule upper --rule optimal --levels 0:3 --plot",
    "converge --levels 4 --plot",
    f"{HALF} 0.5:1.2:0.1,sqrt2,2 --plot",
    f"{HALF} 1.2:0.6:-0.2,sqrt2,2:3:0.5 --plot",
    "nodes --weights free --nodes 0.7:6.7:2,1.6,2.5:7.5:2.5 --plot",
    "nodes --nodes 0.9:1:0.1,sqrt2,2 --plot",
    "nodes --nodes 0.9:1:0.1,sqrt2,2:2.1:0.1 --plot",
]
NAMES = [
    "`touch ran`",
    "'; system 'touch ran'; '",
    '"; system "touch ran',
    "|touch ran",
    "<touch ran",
    "@x a_b^c {d} ~e &f %s",
    "$curve0 \\101 #1\\",
    "Gauß – 誤差",
]


def texts(path):
    return [text.strip() for text in ElementTree.parse(path).getroot().itertext()]


def with_gnuplot(tmp_path, script):
    """An environment in which `script` stands in for gnuplot."""
    folder = tmp_path / "bin"
    folder.mkdir()
    (folder / "gnuplot").write_text("#!/bin/sh\n" + script)
    (folder / "gnuplot").chmod(0o755)
    return {**os.environ, "PATH": f"{folder}:{os.environ['PATH']}"}


@pytest.mark.parametrize("command", COMMANDS)
def test_each_picture_comes_in_the_kind_of_its_extension(erffit, tmp_path, command):
    for name, start in [("a.svg", b"<?xml"), ("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")]:
        assert erffit(*command.split(), name).stderr == ""
        assert (tmp_path / name).read_bytes().startswith(start)
    assert len(texts(tmp_path / "a.svg")) > 10
    assert len(os.listdir(tmp_path)) == 3


def test_without_a_file_it_draws_in_the_terminal(erffit):
    drawing = erffit("plot", "paper:4").stdout
    assert "paper:4 (max 1.03e-05)" in drawing and drawing.count("*") > 50
    assert max(map(len, drawing.splitlines())) <= 80


def test_the_curve_goes_through_the_marked_peaks(erffit, tmp_path):
    script = erffit("plot", "paper:2", env=with_gnuplot(tmp_path, "cat")).stdout
    curve, peaks = (
        dict(map(float, line.split()) for line in block.split("END")[0].splitlines())
        for block in script.split("<< END\n")[1:]
    )
    extrema = erffit.json("check", "paper:2")["extrema"]
    assert sorted(peaks) == [peak["t"] for peak in extrema]
    for peak in extrema:
        nearest = min(curve, key=lambda t: abs(t - peak["t"]))
        assert curve[nearest] == pytest.approx(peak["error"], rel=1e-7)
    assert min(curve) == 0 and abs(curve[max(curve)]) < 1e-6 and max(curve) < 6


def test_a_heat_map_names_its_best_set(erffit, tmp_path):
    rows = erffit.json(*HALF.split(), "0.6:1:0.2,1.56,2:3:0.5", "--plot", "a.svg")["rows"]
    best = min(row["max_error"] for row in rows)
    assert {"node 1", "node 3", f"best, {best:.2e}"} <= set(texts(tmp_path / "a.svg"))


@pytest.mark.parametrize("name", NAMES)
def test_names_and_labels_stay_text(erffit, tmp_path, name):
    erffit("check", "paper:2", "--format", "json", "-o", name)
    erffit("plot", "paper:1", name, "--label", name, "-o", name + ".svg")
    assert sorted(os.listdir(tmp_path)) == [name, name + ".svg"]
    shown = texts(tmp_path / (name + ".svg"))
    assert f"{name} (max 3.35e-03)" in shown and f"{name} (max 2.36e-04)" in shown


@pytest.mark.parametrize("command", COMMANDS[::2])
def test_without_gnuplot_it_says_at_once_how_to_get_it(erffit, tmp_path, command):
    bare = {**os.environ, "PATH": str(tmp_path)}
    done = erffit(*command.split(), "a.svg", status=1, env=bare)
    assert "apt install gnuplot" in done.stderr and done.stdout == ""
    assert os.listdir(tmp_path) == []
    assert erffit("converge", "--levels", 1, env=bare).stdout


def test_a_failing_gnuplot_leaves_the_old_picture(erffit, tmp_path):
    (tmp_path / "a.svg").write_text("old")
    failing = "grep -q ^plot || exit 0\necho half\necho 'out of ink' >&2\nexit 1\n"
    done = erffit("plot", "paper:1", "-o", "a.svg", status=1, env=with_gnuplot(tmp_path, failing))
    assert done.stderr == "erffit: gnuplot failed: out of ink\n"
    shutil.rmtree(tmp_path / "bin")
    assert os.listdir(tmp_path) == ["a.svg"] and (tmp_path / "a.svg").read_text() == "old"


def numbers(erffit, *words):
    """The header and the rows of a picture as CSV, made without gnuplot."""
    erffit(*words, "a.csv", env={**os.environ, "PATH": str(erffit.folder)})
    with open(erffit.folder / "a.csv", newline="", encoding="utf-8") as stream:
        header, *rows = csv.reader(stream)
    return header, rows


def test_csv_has_each_curve_on_its_range_and_through_its_peaks(erffit):
    erffit("fit", "-n", 3, "--range", "1:2.5", "-o", "short.json")
    header, rows = numbers(erffit, "plot", "paper:2", "short.json", "--label", "theirs", "-o")
    assert header == ["t", "theirs", "short.json"]
    places = [float(row[0]) for row in rows]
    assert places == sorted(set(places)) and places[0] == 0
    for column, name, ends in (1, "paper:2", (0, places[-1])), (2, "short.json", (1, 2.5)):
        table = erffit.json("check", name)
        curve = {t: float(row[column]) for t, row in zip(places, rows) if row[column]}
        assert (min(curve), max(curve)) == ends
        assert {peak["t"] for peak in table["extrema"]} <= set(curve)
        some = [*curve][1::20]
        exact = [float(error) for error, _ in errors(table, some)]
        assert [curve[t] for t in some] == pytest.approx(exact, rel=1e-9, abs=1e-20)


def test_csv_of_a_logarithmic_picture_has_sizes_and_the_peak_at_zero(erffit):
    erffit("fit", "--target", "q", "-n", 8, "-o", "q.json")
    _, rows = numbers(erffit, "plot", "q.json", "--log", "-o")
    assert rows[0][0] == "0" and min(float(error) for _, error in rows) >= 0
    assert float(rows[0][1]) == pytest.approx(erffit.json("check", "q.json")["error"]["max"])


@pytest.mark.parametrize("label", [*NAMES, "=1+1", "+A1", "-2", 'a,"b"\nc'])
def test_a_label_in_csv_stays_one_cell_of_text(erffit, label):
    header, _ = numbers(erffit, "plot", "paper:1", f"--label={label}", "-o")
    assert header == ["t", "'" * (label[0] in "=+-@") + label]


def test_csv_of_the_convergence_has_a_column_for_each_rule(erffit):
    words = "converge --rule optimal --rule lower".split()
    header, rows = numbers(erffit, *words, "--plot")
    cells = {(rule, int(row[0])): float(cell)
             for row in rows for rule, cell in zip(header[1:], row[1:]) if cell}
    printed = erffit.json(*words)["rows"]
    assert cells == {(row["rule"], row["terms"]): abs(row["error"]) for row in printed}


def test_csv_of_a_sweep_has_a_column_for_each_swept_node(erffit):
    words = "nodes --nodes 0.7:1:0.3,1.58,2:2.5:0.5".split()
    header, rows = numbers(erffit, *words, "--plot")
    assert header == ["node_1", "node_3", "max_error", "status"]
    assert [[float(cell) if cell else None for cell in row[:3]] + row[3:] for row in rows] == [
        [*row["nodes"][::2], row["max_error"], row["status"]] for row in erffit.json(*words)["rows"]
    ]


def test_bad_input_is_refused(erffit):
    assert ".svg, .png or .pdf" in erffit.refuses("plot", "paper:1", "-o", "a.jpg")
    assert "more labels" in erffit.refuses("plot", "paper:1", "--label", "a", "--label", "b")
    assert "16 tables" in erffit.refuses("plot", *["paper:1"] * 17)
    assert "finite range" in erffit.refuses("plot", "paper:1", "--error", "tail")
    erffit("check", "paper:2", "--error", "rel", "-o", "rel.json")
    assert "--error" in erffit.refuses("plot", "paper:1", "rel.json")
