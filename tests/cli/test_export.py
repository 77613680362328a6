"""The export command: names, users' text, warnings and files."""

import ast
import json
import os
import re
import resource

import pytest
from exported import STRICT, constant, run, write_table

LANGUAGES = ["c", "fortran", "python", "rust", "glsl", "latex"]
HOSTILE = [
    "*/ int evil; /*", "a\nevil = 1", "a\revil = 1", "ends in \\", "trigraph ??/", '"""; evil = 1',
    "$(touch evil) `touch evil` '; touch evil; '", "^^Jevil", "@name@ @if fast", "%s%n",
    "\u202e\u2028 é", "-dash",
]


@pytest.mark.parametrize(
    "name", ["", "2x", "a b", "a-b", "a;b", "_a", "é", "a\nb", "a*/", "a,", "x" * 41, "@name@"]
)
def test_a_name_that_is_no_identifier_is_refused(erffit, name):
    assert "name" in erffit.refuses("export", "paper:1", f"--name={name}")


@pytest.mark.parametrize(
    "options, cause",
    [
        ("--lang cobol", "unknown language"),
        ("--type half", "unknown type"),
        ("--lang javascript --type float", "double only"),
        ("--lang java --module 2x", "class or module"),
        ("--lang ufunc -o numpy.c", "file name or --module"),
        ("--lang java --name int,b", "'int'"),
        ("--module m", "c takes no --module"),
        ("--lang latex --module m", "latex takes no --module"),
        ("--lang latex --scalar", "leave --scalar out"),
        ("--name a,b,c", "3 names do not match 2 tables"),
        ("--name a,A", "two tables are named"),
        ("missing.json", "missing.json"),
        ("--function erf,tanh", "unknown function 'tanh'"),
        ("--function erf,", "unknown function ''"),
        ("--lang glsl --type double", "float only"),
        ("--lang glsl --name gl_x", "reserves"),
        ("--lang glsl --name a_", "reserves"),
        ("--tolerance 1e-3", "its own error"),
        ("--range 0:3", "its own error"),
    ],
)
def test_bad_options_are_refused(erffit, options, cause):
    assert cause in erffit.refuses("export", "paper:1", "paper:2", *options.split())


def test_digits_do_not_go_with_functions(erffit):
    assert "--digits is for LaTeX" in erffit.refuses("export", "--digits", 5, "--function", "erf")


@pytest.mark.parametrize("language, extension", [("java", "java"), ("ufunc", "c")])
def test_a_module_in_a_file_of_another_name_gets_a_warning(erffit, language, extension):
    words = "export", "paper:1", "--function", "none", "--lang", language, "--module", "Foo", "-o"
    assert f"renamed Foo.{extension}" in erffit(*words, f"Bar.{extension}").stderr
    assert erffit(*words, f"./Foo.{extension}").stderr == ""


def code_of(text, language):
    """What is left of a file when its comments have gone."""
    if language == "c":
        return run("cc", "-std=c99", "-Wall", "-E", "-P", "-", input=text.encode())
    if language == "python":
        return ast.dump(ast.parse(text))
    mark = {"fortran": "!", "latex": "%"}.get(language, "//")
    return [line for line in text.splitlines() if not line.startswith(mark)]


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_tables_text_stays_in_comments(erffit, tmp_path, language):
    write_table(tmp_path / "clean.json", k=[1.116])
    options = "--lang", language, "--function", "erf"
    clean = erffit("export", *["clean.json"] * len(HOSTILE), *options).stdout
    files = [text.replace("/", "") for text in HOSTILE]
    for file, text in zip(files, HOSTILE):
        write_table(tmp_path / file, k=[1.116], command=text, method={"name": text[:20]})
    exported = erffit("export", *options, "--", *files).stdout
    assert exported.isascii() and "evil" in exported and "^^J" not in exported
    assert code_of(exported, language) == code_of(clean, language)


@pytest.mark.parametrize("options", ["--type float --fast --name a,b", "--lang latex"])
def test_the_stated_command_remakes_the_file(erffit, tmp_path, options):
    file = "my 'table' $(touch evil) é*.json"
    write_table(tmp_path / file, k=[1.116])
    text = erffit("export", file, "paper:2", *options.split()).stdout
    command = re.search(r"erffit export .*", text)[0]
    environment = {**os.environ, "PATH": f"{erffit.path.parent}:{os.environ['PATH']}"}
    assert run("bash", "-c", command, cwd=tmp_path, env=environment).decode() == text
    assert not (tmp_path / "evil").exists()


@pytest.mark.parametrize("language", ["c", "latex"])
def test_the_stated_command_keeps_the_target_of_unlabelled_columns(erffit, tmp_path, language):
    (tmp_path / "un.txt").write_text("0.3 1.5\n0.15 8\n")
    text = erffit("export", "un.txt", "--target", "q", "--lang", language).stdout
    assert erffit(*re.search(r"erffit (export .*)", text)[1].split()).stdout == text


def test_the_header_states_the_problem(erffit, exports):
    text = erffit("export", exports.table("far")).stdout
    for fact in "erffit fit -n 2", "2 <= |t| <= 6", "tail:", "sqrt(1 - sum w_n exp(":
        assert fact in text


def test_a_stated_error_is_not_trusted(erffit, tmp_path):
    write_table(tmp_path / "liar.json", k=[1.116], error={"max": 1e-9, "proved": 1e-9})
    text = erffit("export", "liar.json").stdout
    assert constant(text, "gauss_max_error") == pytest.approx(3.3532e-3, rel=1e-3)


@pytest.mark.parametrize(
    "name, kind, floor", [("four", "float", 1e-7), ("eight", "double", 1e-16), ("two", "float", 0)]
)
def test_it_warns_when_the_type_cannot_hold_the_accuracy(erffit, exports, name, kind, floor):
    done = erffit("export", exports.table(name), "--type", kind)
    bound = constant(done.stdout, "gauss_max_error")
    if floor:
        assert f"{kind} cannot hold" in done.stderr and f"becomes {bound:.3e}" in done.stderr
        assert floor < bound < 10 * floor
    else:
        assert done.stderr == ""


def test_a_side_is_kept_or_its_loss_is_told(erffit, exports):
    kept = erffit("export", exports.table("upper"), "--type", "float")
    assert "never below" in kept.stdout and kept.stderr == ""
    assert constant(kept.stdout, "gauss_max_crossing") < 1e-6
    lost = erffit("export", exports.table("crossing"))
    assert "NOT proved" in lost.stdout and "not proved to be an upper bound" in lost.stderr


@pytest.mark.parametrize("target, function, subject", [
    ("p", "p", " p "), ("p", "erfc", " P(k,t) "), ("q", "q", " q "), ("q", "erf", " q(a,b,t) ")])
def test_a_constant_says_where_it_holds_and_of_what(erffit, target, function, subject):
    erffit("fit", "--target", target, *"-n 2 --side upper --range 0:1 -o t.json".split())
    text = erffit("export", "t.json", "--function", function).stdout
    meanings = dict(re.findall(r"#define GAUSS_MAX_(\w+) \S+ /\*(.*)\*/", text))
    assert all("on the range" in meaning for meaning in meanings.values())
    assert subject in meanings["CROSSING"] and (target == "p" or subject in meanings["Q_ERROR"])


@pytest.mark.parametrize(
    "file, mark",
    [("a.h", "#define"), ("a.F90", "module"), ("a.py", "import"), ("a.tex", "tabular"),
     ("a.rs", "pub fn"), ("a.glsl", "highp")]
)
def test_the_extension_picks_the_language(erffit, tmp_path, file, mark):
    assert erffit("export", "paper:1", "-o", file).stdout == ""
    assert mark in (tmp_path / file).read_text()


def test_the_output_is_the_same_in_a_locale_with_decimal_commas(erffit, tmp_path):
    run("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    german = {**os.environ, "LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert run("locale", "decimal_point", env=german) == b",\n"
    for options in [["--fast"], *(["--lang", language] for language in LANGUAGES)]:
        words = "export", "paper:half", "--function", "erfc", *options
        assert erffit(*words, env=german).stdout == erffit(*words).stdout


def test_a_failed_export_leaves_the_file_as_it_was(erffit, tmp_path):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))

    (tmp_path / "gauss.h").write_text("precious")
    erffit.refuses("export", "paper:1", "missing.json", "-o", "gauss.h")
    erffit.refuses("export", "paper:1", "--name", "1", "-o", "gauss.h")
    full = erffit("export", "paper:1", "-o", "gauss.h", status=1, preexec_fn=small_disk)
    assert "cannot write" in full.stderr
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"gauss.h": "precious"}


def test_an_extension_that_names_no_language(erffit):
    erffit("fit", "-n", 1, "-o", "t.json")
    assert "name of a table" in erffit.refuses("export", "t.json", "-o", "t.json")
    assert erffit.json("check", "t.json")["status"] == "optimal"
    assert "the code is C" in erffit("export", "t.json", "-o", "t.go").stderr
    assert erffit("export", "t.json", "--lang", "c", "-o", "t.inc").stderr == ""


def test_a_batchs_folder_gives_a_short_header_of_coefficients(erffit, tmp_path):
    erffit("batch", "-n", "1:16", "--out", "tables")
    erffit("export", "tables", "--function", "none", "--name", "k{n}", "-o", "k.h")
    text = (tmp_path / "k.h").read_text()
    assert len(text.splitlines()) < 400
    assert re.findall(r"#define K(\d+)_TERMS (\d+)", text) == [(str(n),) * 2 for n in range(1, 17)]
    (tmp_path / "show.c").write_text(
        '#include <stdio.h>\n#include "k.h"\n'
        'int main(void) { printf("%d %a %a", K8_TERMS, k8_k[7], K8_MAX_ERROR); }')
    run("cc", *STRICT, "show.c", cwd=tmp_path)
    terms, last, bound = run(tmp_path / "a.out").decode().split()
    table = json.loads((tmp_path / "tables/erffit_n008.json").read_text())
    assert (terms, float.fromhex(last)) == ("8", table["k"][7])
    assert 1 <= float.fromhex(bound) / table["error"]["proved"] < 1.001


@pytest.mark.parametrize("language", ["c", "fortran", "python", "rust", "glsl", "wgsl", "hlsl",
                                      "javascript", "java"])
@pytest.mark.parametrize("target", ["p", "q"])
def test_a_file_of_coefficients_reads_back(erffit, language, target):
    erffit("fit", "--target", target, "-n", 4, "--precision", "float", "-o", "t.json")
    erffit("export", "t.json", "--function", "none", "--lang", language, "-o", "code")
    table, read = (erffit.json("check", name) for name in ("t.json", "code"))
    assert all(read[key] == table[key] for key in ("kw" if target == "p" else "ab"))


def test_names_by_n_may_not_clash(erffit, tmp_path):
    assert "named 'k3'" in erffit.refuses("export", "paper:3", "paper:half", "--name", "k{n}")
    text = erffit("export", "--tolerance", 1e-4, "--function", "none", "--name", "k{n}").stdout
    assert "#define K2_TERMS 2\n" in text and "/* k2: P(t)" in text and "k0" not in text
    (tmp_path / "empty").mkdir()
    assert "has no table" in erffit.refuses("export", "empty")
