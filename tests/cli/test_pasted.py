"""Tables and points as people paste them from other programs, and our own exported files."""

import math
import random
import re
import subprocess
from pathlib import Path

import pytest

PASTED = Path(__file__).resolve().parents[1] / "fixtures/pasted"
HALF = ([1.025187, 1.1249, 1.31336], [0.5, 0.25, 0.25])
TWO = ([1.01, 1.23345], [0.5, 0.5])


def cases(name):
    """The cases of a file: what follows each @@ on its line, and the lines below it."""
    parts = re.split(r"^@@ ?(.*)\n", (PASTED / name).read_text(encoding="utf-8"), flags=re.M)
    return list(zip(parts[1::2], parts[2::2]))


def files(folder):
    return [path.read_text() for path in sorted((PASTED / folder).iterdir())]


def terms(erffit, *words, **options):
    table = erffit.json("check", *words, **options)
    return (table["a"], table["b"]) if "b" in table else (table["k"], table["w"])


def points(erffit, text):
    return [row["t"] for row in erffit.json("eval", "paper:2", stdin=text)["rows"]]


@pytest.mark.parametrize("text", files("tables") + [t for _, t in cases("with-weights.txt")])
def test_tables_with_weights(erffit, text):
    assert terms(erffit, "-", stdin=text) == HALF


@pytest.mark.parametrize("text", files("comments") + [t for _, t in cases("equal-weights.txt")])
def test_tables_without_weights(erffit, text):
    assert terms(erffit, "-", stdin=text) == TWO


@pytest.mark.parametrize("cause, text", cases("refused.txt"))
def test_what_is_unclear_is_refused(erffit, cause, text):
    assert cause in erffit.refuses("check", "-", stdin=text)


@pytest.mark.parametrize(
    "name, cause",
    [
        ("echo.txt", "line 3: 'k' is given twice"),
        ("second-list.txt", "line 2: '0.5' has no label"),
        ("twice.txt", "line 2: 'k' is given twice"),
    ],
)
def test_two_lists_are_not_merged(erffit, name, cause):
    assert cause in erffit.refuses("check", PASTED / "unclear" / name)


@pytest.mark.parametrize(
    "text",
    ["sqrt(4/pi)", "k = 2/np.sqrt(np.pi)", "{Sqrt[4/Pi]}", r"k=\sqrt{\frac4{\pi}}\approx 1.128"],
)
def test_roots_and_pi(erffit, text):
    assert terms(erffit, text)[0] == pytest.approx([2 / math.sqrt(math.pi)], rel=3e-16)


def test_a_list_in_place_of_a_file(erffit):
    assert terms(erffit, "1.01,1.23345") == TWO
    assert terms(erffit, "k=[1.025187 1.1249 1.31336]; w=[1/2 1/4 1/4]") == HALF
    assert terms(erffit, "--k", str(HALF[0]), "--weights", "[1/2 1/4 1/4]") == HALF
    assert "taken for a table" in erffit("eval", 1.2, 1.5).stderr
    assert "'x' is not a number" in erffit.refuses("check", "[1.01, x]")
    assert "No such file" in erffit.refuses("check", "table 1.2.json")
    (erffit.folder / "1.5").write_text("1.01 1.23345")
    assert terms(erffit, "1.5") == TWO


def test_a_problem_that_is_not_read_gets_a_warning(erffit):
    assert "not read: line 2: '2' (range), '6'" in erffit("check", "k: [1.1]\nrange: [2, 6]").stderr


def languages(erffit):
    line = re.search(r"--lang LANGUAGE (.*)", erffit("export", "--help").stdout)[1]
    return [word for word in re.findall(r"\w+", line) if word not in ("default", "or")]


@pytest.mark.parametrize("fit", ["-n 1", "-n 3 --weights free --precision float", "-n 45",
                                 "-n 1 --target q", "-n 12 --target q --precision float"])
def test_exported_files_read_back(erffit, fit):
    erffit("fit", *fit.split(), "-o", "t.json")
    options = ["--type", "float"] if "float" in fit else []
    for language in languages(erffit):
        if language in (["javascript"] if options else ["glsl", "wgsl", "hlsl"]):  # the other type
            continue
        if language == "ufunc":  # it holds the table once for C and once for Python
            continue
        code = erffit("export", "t.json", "--lang", language, "--function", "q", *options).stdout
        assert terms(erffit, "-", stdin=code) == terms(erffit, "t.json"), language


@pytest.mark.parametrize("text", files("exported") + [t for _, t in cases("exported.txt")])
def test_exported_files_are_known_by_their_arrays_alone(erffit, text):
    assert terms(erffit, "-", stdin=text) == HALF
    assert erffit("check", "-", stdin=text).stderr == ""


def test_the_sections_of_a_fortran_array_must_follow_each_other(erffit):
    erffit("fit", "-n", 16, "-o", "t.json")
    code = erffit("export", "t.json", "--lang", "fortran", "--function", "none").stdout
    lines = code.splitlines()
    second = [n for n, line in enumerate(lines) if "data gauss_k(" in line][1]
    for spoiled in lines[:second] + lines[second + 1:], lines[:second + 1] + lines[second:]:
        assert "gauss_k" in erffit.refuses("check", "-", stdin="\n".join(spoiled))


def test_an_exported_file_must_hold_one_table(erffit):
    for language in languages(erffit):
        code = erffit("export", "paper:2", "paper:3", "--lang", language, "--function", "p").stdout
        assert "several tables" in erffit.refuses("check", "-", stdin=code), language
    kernel = erffit("export", "--tolerance", "1e-4", "--fast", "--type", "float").stdout
    assert "holds no table" in erffit.refuses("check", "-", stdin=kernel)


# How a language writes a list, what parts its numbers, how it spells one, and its comments.
NOTATIONS = [
    ("{name} = np.array([{}], dtype=float)", ", ", "{}", ["# {}", '"""{}"""']),
    ("{name} = ({},)", ",\n    ", "np.float64({})", ["# {}"]),
    ("{name} <- c({})", ", ", "{}", ["# {}"]),
    ("{name} = [{}]';", " ...\n ", "{}", ["% {}", "%{{\n{}\n%}}"]),
    ("{name} =\n\n  {}\n", "   ", "{}", ["% {}"]),
    ("const {name} = Float64[{}]", "; ", "{}", ["#= {}\n=#"]),
    ("real(dp) :: {name}({n}) = (/ {} /)", ", &\n  ", "{}d0", ["! {}"]),
    ("      data {name} / {} /", ", ", "{}_dp", ["! {}", "C     {}"]),
    ("static const double {name}[{n}] = {{{}}};", ", ", "{}L", ["// {}", "/* {}\n */"]),
    ("const {name}: [f64; {n}] = [{}];", ",\n", "{}_f64", ["/// {}"]),
    ("{name} = {{{}}};", ", ", "{}`20.*^0", ["(* {} *)"]),
    (r"\[ {name} = \left({}\right) \]", r",\ ", r"{} \times 10^{{0}}", ["% {}"]),
    ("{name}:\n  - {}", "\n  - ", "{}", ["# {}"]),
    ("We take {name} = {}.", " and ", "{}", ["<!-- {} -->"]),
]


def written(draw, k, w):
    """The table in a random notation, among comments that hold other lists."""
    form, separator, number, comments = draw.choice(NOTATIONS)

    def statement(name, values):
        return form.format(separator.join(map(number.format, values)), name=name, n=len(values))

    def comment():
        decoy = statement(draw.choice("kw"), [0.625, 0.375]).replace("\n", " ")
        return draw.choice(comments).format(decoy)

    lines = [statement("k", k)] + ([statement("w", w)] if w else [])
    lines += [comment() for _ in range(draw.randrange(4))]
    draw.shuffle(lines)
    return draw.choice(["\n", "\n\n", "\r\n"]).join(lines)


def random_table(draw):
    count = draw.randint(1, 7)
    k = sorted({round(draw.uniform(1, 1.41), draw.randint(2, 15)) for _ in range(count)})
    edges = [0, *sorted(draw.sample(range(1, 64), len(k) - 1)), 64]
    w = [(b - a) / 64 for a, b in zip(edges, edges[1:])]
    return k, (w if draw.random() < 0.7 else None)


def test_any_notation_with_comments_reads_back(erffit):
    draw = random.Random(1)
    for _ in range(100):
        k, w = random_table(draw)
        text = written(draw, k, w)
        assert terms(erffit, "-", stdin=text) == (k, w or [1 / len(k)] * len(k)), text


def test_two_tables_in_any_notations_are_refused(erffit):
    draw = random.Random(2)
    for _ in range(100):
        tables = [random_table(draw) for _ in range(2)]
        text = "\n".join(written(draw, *table) for table in tables)
        done = subprocess.run(
            [erffit.path, "check", "-"], input=text, capture_output=True, text=True, timeout=60
        )
        # "k = 1.1" and "k = 1.2" on two lines are the two terms of one table.
        if any(len(k) > 1 for k, _ in tables):
            assert done.returncode == 2 and re.search(r"line \d+", done.stderr), text


@pytest.mark.parametrize(
    "text",
    files("points")
    + [
        "[1] 0.5 1.5\n[3] 2.5",
        "t <- c(0.5, 1.5,\n 2.5)",
        "import numpy as np\nts = np.array([0.5, 1.5, 2.5])  # [3.5]",
        "array([0.5, 1.5, 2.5], dtype=float32)",
        "(0.5, 1.5, 2.5)",
        "0    0.5\n1    1.5\n2    2.5\nName: t, dtype: float64",
        '{"t": [0.5, 1.5, 2.5], "y": [7, 8, 9]}',
        "t =\n\n  Columns 1 through 2\n\n  0.5000  1.5000\n\n  Column 3\n\n  2.5000",
        "3-element Vector{Float64}:\n 0.5\n 1.5\n 2.5",
        "% 7 8\n0.5d0 ! 9\n/* 1\n2 */ 1.5f // 3\n2.5",
        "     t  y\n3  0.5  7\n5  1.5  8\n9  2.5  9",
        "     t\na  0.5\nb  1.5\nc  2.5",
        '"t"\n"1" 0.5\n"2" 1.5\n"3" 2.5',
        '"y","t"\n"1",7.5,0.5\n"2",8.5,1.5\n"3",9.5,2.5',
        "n;t\n1;0,5\n2;1,5\n3;2,5\nSumme;4,5\nMittelwert;1,5",
        "t,label\n0.5,a\n1.5,b\n2.5,c\n4.5,Total",
        "label,t\nlow,0.5\nmean,1.5\nhigh,2.5",
        "0.5\n1.5\n2.5\nTotal: 4.5",
        "t = 0.5 to 2.5\n0.5\n1.5\n2.5",
        "t = np.linspace(0.5, 2.5, 3)\nn,t\n1,0.5\n2,1.5\n3,2.5\nmax error,0.003",
        "t = [0.5, 1.5, 2.5]\nx, y = f(t)\nplot(x, y)",
        '{"name": "run", "points": [0.5, 1.5, 2.5]}',
    ],
)
def test_points(erffit, text):
    assert points(erffit, text) == [0.5, 1.5, 2.5]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("0  0.5\n1  1.5\n2  2.5", "line 2: the rows start with 0 and 1"),
        ("0    0.5\n1    1.5", "line 1: '0' may be a row number"),
        ("1,0.5\n2,1.5", "may be row numbers"),
        ("t = np.linspace(0, 1, 5)", "line 1: 'np.linspace' computes"),
        ("t = 0:0.5:2", "line 1: ':' computes"),
        ("t = [0.5, 1.5]\n[7, 8]", "line 2: '[' starts a second list"),
        ("array([[0.5, 7], [1.5, 8]])", "several lists"),
        ("array([0.5, ..., 2.5])", "left out"),
        ('n,t\n1,0.5\n2,"1,250"', "line 3: t may have a comma"),
        ('k_1=infNz rows x: "', "no points"),
        ("0.5\n/* 1.5", "line 2: the comment"),
    ],
)
def test_unclear_points_are_refused(erffit, text, cause):
    assert cause in erffit.refuses("eval", "paper:2", stdin=text)


def test_a_last_point_that_may_be_a_total_gets_a_warning(erffit):
    text = "label,t\na,0.5\nb,1.5\nc,2.5\nall,4.5"
    assert "line 5, is the sum" in erffit("eval", "paper:2", stdin=text).stderr
    assert "line 4, is the sum" in erffit("eval", "paper:2", stdin="n,t\n1,0.5\n2,1.5\n,2").stderr


def test_jobs_pasted_from_a_page(erffit):
    text = "```sh\n$ erffit fit -n 1\n% -n 3\n/* -n 4\n-n 5 */\n-n 2\n```"
    erffit("batch", "-", "--out", "tables", stdin=text)
    assert len(list((erffit.folder / "tables").glob("*.json"))) == 2
