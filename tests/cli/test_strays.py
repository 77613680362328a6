"""The rule of the readers: no number outside a comment is lost, or taken for a term, in silence."""

import json
import random
import re
import subprocess

import pytest
from test_pasted import PASTED, cases, points, terms

LOSKOT = ([0.147, 0.208], [0.525, 0.971])


@pytest.mark.parametrize("path", sorted((PASTED / "q/read").iterdir()), ids=lambda path: path.name)
def test_pasted_files_for_q(erffit, path):
    assert terms(erffit, path) == LOSKOT
    assert terms(erffit, path, "--target", "q") == LOSKOT


@pytest.mark.parametrize("text", [text for _, text in cases("q/forms.txt")])
def test_other_forms_for_q(erffit, text):
    assert terms(erffit, "-", stdin=text) == LOSKOT


def test_json_by_hand_states_its_measure(erffit):
    problem = erffit.json("check", PASTED / "q/read/measure.json")["problem"]
    assert (problem["error"], problem["range"]) == ("rel", [1, 6])


@pytest.mark.parametrize(
    "name, cause",
    [
        ("digit-groups.txt", "line 1: '123' looks like a part of a number"),
        ("empty-b.csv", "line 3: b is ''"),
        ("formula.m", "line 1: '2/2' stands in a formula"),
        ("letters.txt", "line 1: 'd' is not a known label"),
        ("loose-minus.txt", "line 3: '-' may be a minus sign"),
        ("stacked.csv", "line 4: b_2 is given twice"),
        ("stacked.txt", "line 1: it states 2 terms but lists 5"),
        ("thousands.csv", "line 3: decimal points and what may be decimal commas"),
    ],
)
def test_unclear_files_for_q_are_refused(erffit, name, cause):
    assert cause in erffit.refuses("check", PASTED / "q/unclear" / name)


def test_a_row_of_totals_is_left_out_aloud(erffit):
    path = PASTED / "q/unclear/totals.csv"
    assert terms(erffit, path) == LOSKOT
    assert "line 4: '1.496' is the sum" in erffit("check", path).stderr
    assert terms(erffit, "-", stdin="k\n1.01\n1.23345\n2.24345")[0] == [1.01, 1.23345]
    assert terms(erffit, "-", stdin="a,b\n0.1,1\n0.1,2\n0.2,3")[1] == [1, 2, 3]


def test_a_cell_may_start_like_a_comment(erffit):
    assert points(erffit, (PASTED / "cell-starts-with-percent.csv").read_text()) == [1, 2]
    assert terms(erffit, "-", stdin="n,k\n1,1.01\n%2,1.1\n2,1.2")[0] == [1.01, 1.2]


@pytest.mark.parametrize("text", ["0.208 0.971\n0.147 0.525", "1,0.971,0.208\n2,0.525,0.147",
                                  "ab = [(0.208, 0.971), (0.147, 0.525)]",
                                  "[0.208, 0.147]\n[0.971, 0.525]"])
def test_target_settles_bare_numbers(erffit, text):
    assert terms(erffit, "-", "--target", "q", stdin=text) == LOSKOT
    erffit.refuses("check", "-", stdin=text)


@pytest.mark.parametrize("command", ["check", "eval 1", "refine", "export", "plot"])
def test_every_command_takes_the_target_and_passes_warnings_on(erffit, command):
    name, *words = command.split()
    (erffit.folder / "t.txt").write_text("Table 7\n0.208 0.971\n0.147 0.525\n")
    assert "line 1: '7'" in erffit(name, "t.txt", *words, "--target", "q").stderr
    assert "target" in erffit.refuses(name, "paper:2", *words, "--target", "q")


def test_target_chooses_between_two_tables(erffit):
    text = "k,a,b\n1.01,0.208,0.971\n1.23345,0.147,0.525"
    assert terms(erffit, "-", stdin=text)[0] == [1.01, 1.23345]
    assert terms(erffit, "-", "--target", "q", stdin=text) == LOSKOT


def test_no_warning_crowds_out_another(erffit):
    names = [f"table{i}.csv" for i in range(8)]
    for i, name in enumerate(names):
        rows = "".join(f"1.{n + 1:03},0.00{n + 1}234567890123\n" for n in range(40))
        (erffit.folder / name).write_text(f"k,error\n{rows},seed {i + 700}\n")
    lines = erffit("plot", *names).stderr.splitlines()
    for i, (name, line) in enumerate(zip(names, lines, strict=True)):
        assert name in line and f"'{i + 700}'" in line and line.endswith(" more")


def sheet(separator, end=""):
    def write(names, lists):
        rows = [names, *zip(*lists)]
        return "".join(separator.join(map(str, row)) + end + "\n" for row in rows)

    return write


def numbered(write):
    return lambda names, lists: write(["n", *names], [range(1, len(lists[0]) + 1), *lists])


def statements(form, separator):
    return lambda names, lists: "".join(
        form.format(name, separator.join(map(str, values))) + "\n"
        for name, values in zip(names, lists)
    )


def sentence(names, lists):
    pairs = zip(names, lists)
    return ", ".join(f"${c}_{n + 1}={x}$" for c, xs in pairs for n, x in enumerate(xs)) + "\n"


def as_json(names, lists):
    return json.dumps(dict(zip(names, lists)), indent=1) + "\n"


SHEETS = [sheet(","), sheet(";"), sheet("\t"), sheet("  "), sheet(" & ", r" \\"), sheet(" | ")]
SHEETS += [numbered(write) for write in SHEETS]
FORMS = SHEETS + [
    statements("{} = np.array([{}])", ", "), statements("{} = [{}];", " "),
    statements("{} <- c({})", ", "), statements("data {} / {} /", ", "),
    statements("{} = {{{}}};", ", "), statements("{}:\n - {}", "\n - "),
    statements("{} = {}", ", "), statements("{} & {} \\\\", " & "), sentence, as_json,
]


def good_table(draw):
    """Its names and its lists: k and w, k alone, or a and b."""
    count = draw.randint(2, 5)
    k = [n / 10**4 for n in sorted(draw.sample(range(10001, 14100), count))]
    edges = [0, *sorted(draw.sample(range(1, 32), count - 1)), 32]
    w = [(b - a) / 32 for a, b in zip(edges, edges[1:])]
    a = [draw.randrange(101, 999) / 10**4 for _ in k]
    b = [n / 1000 for n in sorted(draw.sample(range(501, 9000), count))]
    return draw.choice([("kw", [k, w]), ("k", [k]), ("ab", [a, b]), ("ab", [a, b])])


def with_number(draw, text, number):
    """Between any two words or numbers, or on a line of its own."""
    at = draw.choice([0, *(match.end() for match in re.finditer(r"[\s,;]+", text))])
    words = draw.choice(["{} ", "{}, ", "{}\n", "x = {}\n", "see {}\n"])
    return text[:at] + words.format(number) + text[at:]


def with_row(draw, write, names, lists):
    """A row of sums or of means, a repeated one, one cut short, or a row of another table."""
    row = draw.choice([
        [round(sum(values), 9) for values in lists],
        [round(sum(values) / len(values), 9) for values in lists],
        [values[0] for values in lists],
        [0.4375, ""][: len(lists)],
        [0.625, 0.75][: len(lists)],
    ])
    text = write(names, [values + [cell] for values, cell in zip(lists, row)])
    return re.sub(rf"^{len(lists[0]) + 1}\b(?!\.)", draw.choice(["", "Total", r"\g<0>"]), text,
                  flags=re.M)


def run(erffit, words, text):
    command = [erffit.path, *words, "--format", "csv"]
    return subprocess.run(command, input=text, capture_output=True, text=True, timeout=60)


def test_no_stray_in_a_table_passes_in_silence(erffit):
    draw = random.Random(1)
    for _ in range(150):
        names, lists = good_table(draw)
        write = draw.choice(FORMS)
        text = write(names, lists)
        good = run(erffit, ["check", "-"], text)
        assert (good.returncode, good.stderr) == (0, ""), text
        # Among k without weights, one more number between 0.9 and 1.5 is just one more k.
        number = draw.choice(["0.0625", "7.25", "42", "3e-5"] + ["1.3125"] * (names != "k"))
        column = [number if n == 0 else n + 6.5 for n in range(len(lists[0]))]
        for spoiled, quote in [
            (with_number(draw, text, number), number),
            (write([*names, "y"], [*lists, column]), number),
            (with_row(draw, draw.choice(SHEETS), names, lists), ""),
        ]:
            done = run(erffit, ["check", "-"], spoiled)
            assert done.returncode in (0, 2) and done.stderr, spoiled
            if done.returncode == 0 and done.stdout == good.stdout:
                assert re.search(rf"line \d+: .*'{quote}", done.stderr), spoiled
            elif done.returncode == 0:
                assert re.search(r"line \d+: .* was taken for|divided by", done.stderr), spoiled


@pytest.mark.parametrize("form", ["text", "csv", "json"])
@pytest.mark.parametrize("fit", ["-n 3 --weights free", "-n 3 --target q --error rel --range 1:6"])
def test_no_stray_in_a_table_of_ours_passes_in_silence(erffit, form, fit):
    lines = erffit("fit", *fit.split(), "--format", form).stdout.splitlines()
    assert run(erffit, ["check", "-"], "\n".join(lines)).stderr == ""
    for at, line in enumerate(lines):
        if line.startswith(("made by", "method", "exact")):  # these hold any text
            continue
        for spoiled in ([line + " 7.25"], [line, "7.25"]):
            text = "\n".join(lines[:at] + spoiled + lines[at + 1:])
            assert run(erffit, ["check", "-"], text).stderr, text


def test_no_stray_among_points_passes_in_silence(erffit):
    draw = random.Random(2)
    for _ in range(60):
        t = [n / 8 for n in sorted(draw.sample(range(1, 40), 3))]
        write = draw.choice([numbered(sheet(",")), numbered(sheet("  ")), FORMS[-10], FORMS[-8]])
        good = run(erffit, ["eval", "paper:2"], write("t", [t]))
        assert good.stdout.count("\n") == 4 and "not read" not in good.stderr
        for text in (f"seed = 42\n{write('t', [t])}", f"{write('t', [t])}Total 42\n",
                     write("ty", [t, [42, 7.5, 9]])):
            done = run(erffit, ["eval", "paper:2"], text)
            assert done.returncode == 2 or (done.stdout == good.stdout and "'42'" in done.stderr)
