"""export --tolerance and --function. tests/export runs the code."""

import csv
import math
import os
import re
import runpy

import mpmath
import pytest
from exported import STRICT, constant, run

FUNCTIONS = ["p", "erf", "cdf", "q", "erfc", "gelu"]
TAIL = ["--error", "tail", "--range", "0:12"]


@pytest.mark.parametrize("options, cause", [
    ("--lang latex", "nothing to export"),
    ("--target q", "nothing to export"),
    ("--function none", "nothing to export"),
    ("--error tail", "needs a --tolerance"),
    ("--tolerance 4ulp --error abs", "measure of its own"),
    ("--tolerance 4ulp --lang latex", "no table to show"),
    ("--tolerance 4ulp --target q", "cannot give an error in ulp"),
    ("--tolerance 1e-3 --target q --function pdf", "cannot give pdf"),
    ("--tolerance 4ul", "4ulp"),
    ("--tolerance ulp", "positive"),
    ("--tolerance 1e-3 --function none,erf", "stands alone"),
    ("--tolerance 1e-3 --function none --fast", "no code"),
    ("--name k{n}", "none to count"),
    ("paper:2 --function erf,quantile", "says nothing of quantile"),
    ("--tolerance 0", "positive"),
    ("--tolerance 1e-3 --error square", "abs, rel or tail"),
    ("--tolerance 1e-3 --error tail", "finite range"),
    ("--tolerance 1e-3 --name a,b", "names do not match"),
])
def test_bad_requests_are_refused(erffit, options, cause):
    assert cause in erffit.refuses("export", *options.split())


@pytest.mark.parametrize("tolerance", [1e-2, 1e-4, 1e-7, 1e-12])
def test_without_fast_it_is_the_shortest_table(erffit, tolerance):
    text = erffit("export", "--tolerance", tolerance).stdout
    shortest = erffit.json("fit", "--tolerance", tolerance, "--weights", "free")
    assert f"#define GAUSS_TERMS {shortest['problem']['terms']}\n" in text
    assert constant(text, "gauss_max_error") <= tolerance


@pytest.mark.parametrize("function", FUNCTIONS)
@pytest.mark.parametrize("options", [[], ["--fast"], ["--fast", *TAIL]], ids=" ".join)
def test_a_file_holds_only_its_functions(erffit, tmp_path, function, options):
    text = erffit("export", "--tolerance", 1e-2, "--function", function, *options).stdout
    assert re.findall(r"gauss_(\w+)_array\(const", text) == [function]
    assert len(re.findall(r"\(x\): ", text)) == 1
    run("cc", "-std=c99", *STRICT, "-DERFFIT_PORTABLE", "-fsyntax-only", "-xc", "-",
        input=text.encode())


def test_a_float_headers_bounds_are_floats(erffit):
    text = erffit("export", "--tolerance", 1e-3, "--type", "float", "--fast", *TAIL).stdout
    assert len(re.findall(r"#define GAUSS_MAX_(?:TAIL_)?ERROR \S+f\s", text)) == 2


@pytest.mark.parametrize("options",
                         ["--fast --function q,erf --error tail --range -3:5", "--lang latex",
                          "--function all --type float --scalar --name a", "--function none",
                          "--error rel --function erf --lang java --module Normal"])
def test_the_stated_command_remakes_the_file(erffit, options):
    text = erffit("export", "--tolerance", "3e-4", *options.split()).stdout
    environment = {**os.environ, "PATH": f"{erffit.path.parent}:{os.environ['PATH']}"}
    assert run("bash", "-c",
               re.search(r"erffit export .*", text)[0], env=environment).decode() == text


def test_a_table_that_no_polynomial_follows_gets_plain_code_and_a_warning(erffit, exports):
    done = erffit("export", exports.table("steep"), "--fast")
    assert "not fast" in done.stderr and "expm1" in done.stdout


@pytest.mark.parametrize("form", [[], ["--fast"]])
def test_a_tail_tolerance_also_binds_a_file_without_a_tail(erffit, form):
    words = "--tolerance", 1e-9, "--type", "float", "--function", "erf", *TAIL, *form
    assert "least that works" in erffit("export", *words, status=1).stderr


@pytest.mark.parametrize("fit, kind, released", [
    ("-n 1", "float", 4.045e-3),
    ("-n 2 --weights free", "float", 2.056e-5),
    ("-n 3 --weights free", "float", 4.996e-7),
    ("-n 3 --weights free --range 0:1", "double", 3.200e-12),
    ("-n 5 --weights free --error square", "double", 1.416e-11),
])
def test_a_tables_fast_bound_is_within_an_ulp_of_what_callers_rely_on(erffit, fit, kind, released):
    erffit("fit", *fit.split(), "-o", "table.json")
    done = erffit("export", "table.json", "--type", kind, "--fast")
    assert "follow this table" in done.stdout
    assert constant(done.stdout,
                    "gauss_max_error") <= released + 2.0**(-23 if kind == "float" else -52)


def test_the_default_is_4_ulp(erffit):
    words = "--type", "float", "--function", "erf,erfc"
    default, named = (erffit("export", *words, *more) for more in ([], ["--tolerance", "4 ULP"]))
    assert default.stderr == "" and constant(default.stdout, "gauss_max_ulp") <= 4
    assert default.stdout == named.stdout.replace(" --tolerance 4ulp", "")


@pytest.mark.parametrize("words", ["--function all", "paper:2 --fast", "paper:2"])
def test_the_file_does_not_depend_on_the_number_of_threads(erffit, words):
    one, many = (erffit("export", "--type", "float", *words.split(),
                        env={**os.environ, "OMP_NUM_THREADS": threads}) for threads in ("1", "5"))
    assert one.stdout == many.stdout


def test_a_range_without_inputs_names_no_worst_input(erffit):
    words = "export", "--type", "float", "--function", "quantile", "--range"
    assert "Worst found" in erffit(*words, "10:20").stdout
    assert "Worst found" not in erffit(*words, "20:30").stdout


def test_a_shader_gets_its_least_bound_by_default_and_says_so(erffit):
    words = "export", "--function", "erf,cdf", "--lang", "glsl"
    done = erffit(*words)
    bound = constant(done.stdout, "gauss_max_ulp")
    assert bound > 4 and "4 ulp is not proved" in done.stderr and "least bound" in done.stdout
    assert "least that works" in erffit(*words, "--tolerance", "4ulp", status=1).stderr


def test_a_table_has_no_tolerance_in_ulp(erffit):
    assert "no error in ulp" in erffit.refuses("fit", "--tolerance", "4ulp")


@pytest.mark.parametrize("options, name", [("--tolerance 1e-4 --error rel", "gauss_max_rel_error"),
                                           ("--tolerance 1e-4", "gauss_max_error"),
                                           ("--tolerance 30ulp --range 1:5", "gauss_max_ulp")])
def test_the_plotted_errors_are_under_each_bound_and_near_it(erffit, tmp_path, options, name):
    text = erffit("export", *options.split(), "--type", "float", "--function", "erf,quantile,erfcx",
                  "--plot", "errors.csv").stdout
    with open(tmp_path / "errors.csv") as file:
        rows = [*csv.DictReader(file)]
    for function in "erf", "quantile", "erfcx":
        errors = [abs(float(row["error"])) for row in rows if row["function"] == function]
        (bound,) = {float(row["bound"]) for row in rows if row["function"] == function}
        assert len(errors) > 500 and bound / 4 < max(errors) <= bound <= constant(text, name)


def test_the_picture_has_a_panel_for_each_function(erffit, tmp_path):
    erffit("export", "paper:2", "--function", "p,gelu", "-o", "a.h", "--plot", "a.svg")
    assert re.findall(r"(\w+): \S+ absolute", (tmp_path / "a.svg").read_text()) == ["p", "gelu"]
    assert "no code to plot" in erffit.refuses("export", "paper:2", "--function", "none", "--plot",
                                               "b.csv", "-o", "b.h")
    assert not [*tmp_path.glob("b.*")]


def test_only_a_relative_error_may_start_far_in_the_tail(erffit, tmp_path):
    erffit("export", "--function", "cdf", "--range", "31:38", "-o", "far.py")
    module = runpy.run_path(str(tmp_path / "far.py"))
    with mpmath.workdps(40):
        for x in -31, -33.3, -37.9:
            true = mpmath.ncdf(x)
            assert abs(float(module["gauss_cdf"](x)) - true) <= 4 * math.ulp(float(true))
    erffit("export", *"--function cdf --range 31:38 --tolerance 1e-4 --error rel".split())
    for words in ("export --tolerance 1e-3 --fast", "export --tolerance 1e-3", "fit -n 2",
                  "check paper:1"):
        assert "too small to report" in erffit.refuses(*words.split(), "--range", "31:38")
