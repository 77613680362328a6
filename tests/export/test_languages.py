"""Exported code in every language but C: linted, run, and held against the evaluator and mpmath."""

import json
import re
import runpy

import numpy as np
import pytest
from accuracy import ALL_FUNCTIONS, FUNCTIONS, check_constants, check_values, reference_for
from exported import TOLERANCES, constant, run, write_table
from languages import LANGUAGES, SHADERS, with_name

P_TABLES = ["one", "sixteen", "upper", "saturating", "apart"]
Q_TABLES = {
    "exact": "fit -n 8 --exact-at-zero",
    "deep": "fit -n 5 --error rel --range 0.5:37.5",
    "signed": "check --a 0.9,-0.5,0.1 --b 0.6,0.7,1e30 --error rel --range 0:5",
}
every_language = pytest.mark.parametrize("language", LANGUAGES)
every_type = pytest.mark.parametrize(
    "language, kind", [(name, kind) for name in LANGUAGES for kind in LANGUAGES[name].kinds])


@pytest.fixture(scope="module")
def q_tables(exports):
    """It also makes a table of the target p that is long enough for a compensated sum."""
    exports.erffit("fit", "-n", 16, "--weights", "free", "-o", "sixteen.json")
    for name, line in Q_TABLES.items():
        exports.erffit(*line.split(), "--target", "q", "-o", f"q_{name}.json")
    return [exports.table(f"q_{name}") for name in Q_TABLES]


class Export:
    """A file that has passed its linter, with the evaluator's unfused values of its routines."""

    def __init__(self, erffit, language, kind, words, names=("gauss",), functions=FUNCTIONS):
        self.language, self.reference = LANGUAGES[language], reference_for(kind)
        self.file, t = self.language.file(erffit.folder), self.reference.t
        self.routines = [(name, function) for name in names for function in functions]
        module = [f"module={self.file.stem}"] if language == "java" else []
        output = run(erffit.path.parents[1] / "tests/evaluator", self.file, *words,
                     f"lang={language}", f"type={kind}", *module,
                     f"name={','.join(names)}", input=t.tobytes())
        unfused = np.frombuffer(output, t.dtype).reshape(len(self.routines), 2, len(t))[:, 0]
        self.expected = dict(zip(self.routines, unfused))
        self.text = with_name(self.file.read_text(), names[0])
        self.language.lint(self.file)

    def run(self, **options):
        """By name and then by function."""
        values = self.language.values(self.file, self.routines, self.reference.t, **options)
        return {name: {f: got for (n, f), got in values.items() if n == name}
                for name in dict(self.routines)}

    def assert_same_bits(self, values):
        for (name, function), expected in self.expected.items():
            got = values[name][function]
            same = (got == expected) & (np.signbit(got) == np.signbit(expected))
            wrong = ~(same | (np.isnan(got) & np.isnan(expected)))
            assert not wrong.any(), (name, function, self.reference.t[wrong][:5])

    def assert_near(self, values):
        """For another exp: within a few roundings of 1, which a table's own error would hide."""
        x, eps = self.reference.t, self.reference.limits.eps
        for (name, function), expected in self.expected.items():
            unit = np.maximum(1, np.abs(x)) if function == "gelu" else 1
            with np.errstate(invalid="ignore"):
                assert not np.any(np.abs(values[name][function] - expected) > 32 * eps * unit)


def check_fast(export, language):
    values = export.run()
    if language not in SHADERS:
        export.assert_same_bits(values)
    for name in values:
        check_values(name, values[name], export.reference, export.text, language in SHADERS)
    return values


@every_type
def test_all_functions_at_the_default_accuracy(erffit, language, kind):
    export = Export(erffit, language, kind, ["function=all"], functions=ALL_FUNCTIONS)
    values = check_fast(export, language)["gauss"]
    if language in SHADERS:  # Mesa has infinities and NaN, though a GPU need not
        special = ~np.isfinite(export.reference.t) | np.isin(export.reference.t, [0, 1, -1, 2])
        for (_, function), expected in export.expected.items():
            np.testing.assert_allclose(values[function][special], expected[special], 1e-5)
    if language == "fortran":
        fused = export.run(flags="-O3 -march=native")["gauss"]
        check_values("gauss", fused, export.reference, export.text)


@every_type
def test_cheap_code(erffit, language, kind):
    words = ["tolerance=1e-4", "error=tail", "range=0:12", "fast=yes"]
    export = Export(erffit, language, kind, words)
    check_fast(export, language)
    if language == "fortran":
        values = export.run(flags="-O3 -march=native -ffast-math")["gauss"]
        # Nothing is promised, as gfortran turns c e e + e into (c e + 1) e. A limit can lose its
        # last bit by that, but the bounds should survive.
        check_constants("gauss", values, export.reference, export.text,
                        np.isfinite(export.reference.x), flushes=True)


@every_language
def test_fast_code_that_follows_tables(erffit, exports, language):
    names = ["one", "upper"]
    check_fast(Export(erffit, language, LANGUAGES[language].kinds[0],
                      [*map(exports.table, names), "fast=yes"], names), language)


@every_type
def test_the_formulas_of_tables(erffit, exports, q_tables, language, kind):
    export = Export(erffit, language, kind, [*map(exports.table, P_TABLES), *q_tables],
                    [*P_TABLES, *Q_TABLES])
    assert ("Kahan" in export.text) != (language in SHADERS)
    runs = [(export.run(), language in SHADERS)]
    # These two call the same libm as the evaluator.
    (export.assert_same_bits if language in ("fortran", "rust") else export.assert_near)(runs[0][0])
    if language == "fortran":
        runs.append((export.run(flags="-O3 -march=native -ffast-math"), True))
    for values, finite_only in runs:
        for name in P_TABLES:
            check_values(name, values[name], export.reference, export.text, finite_only)
        valid = np.isfinite(export.reference.x) | (not finite_only)
        for name in Q_TABLES:
            check_constants(name, values[name], export.reference, export.text, valid, finite_only)


@pytest.mark.parametrize("kind, name", [("float", "coarse"), ("float", "deep"), ("double", "fine"),
                                        ("double", "deep")])
def test_the_shortest_table_for_a_tolerance_keeps_it(exports, tmp_path, kind, name):
    text, reference = exports.fitted(kind, name, "--lang", "python"), reference_for(kind)
    (tmp_path / "all.py").write_text(text)
    module = runpy.run_path(str(tmp_path / "all.py"))
    check_values(name, {f: module[f"{name}_{f}"](reference.t) for f in FUNCTIONS}, reference, text)
    bound = constant(text, name + ("_max_tail_error" if name == "deep" else "_max_error"))
    assert bound <= float(TOLERANCES[kind][name].split()[0])


@every_language
@pytest.mark.parametrize("options", [
    "paper:1 paper:2 --function none", "paper:2 --function gelu --scalar",
    "--tolerance 1e-3 --function quantile --scalar",
    "--tolerance 1e-3 --fast --function erf --scalar"])
def test_a_small_file_has_nothing_that_it_does_not_need(erffit, tmp_path, language, options):
    file = LANGUAGES[language].file(tmp_path)
    erffit("export", *options.split(), "-o", file)
    LANGUAGES[language].lint(file)
    assert not re.search(r"_array|\wArray\(input|\[\] input|vec4|float4", file.read_text())
    assert "SPDX-License-Identifier: CC0-1.0" in file.read_text()


KEYWORDS = ("is in if for let fn self super crate type mypy noqa flake8 class int float null "
            "global import lambda module end precise texture GL")


@every_language
def test_any_name_that_is_not_refused_compiles(erffit, q_tables, tmp_path, language):
    """The names are all words of the code, their beginnings up to each _, and some keywords."""
    text = "".join(erffit("export", *options, "--lang", language).stdout for options in (
        ["paper:2", q_tables[0], "--function", "erf,q"],
        ["--tolerance", 1e-2, "--function", "all"]))
    code = re.sub(r'(?s:""".*?"""|/\*.*?\*/)|(//|#|!).*', "", text)
    words = {"_".join(parts[:end]) for parts in
             (word.split("_") for word in re.findall(r"\b[A-Za-z]\w*", f"{code} {KEYWORDS}"))
             for end in range(1, len(parts) + 1)}
    names = {word.lower(): word for word in sorted(words) if "gauss" not in word.lower()}
    for word in ["expm1", "iso_c_binding"] if language == "fortran" else []:
        assert word in erffit.refuses("export", "paper:1", "--lang", language, "--name", word)
        del names[word]
    names, file = [*names.values(), "x" * 40], LANGUAGES[language].file(tmp_path)
    assert 30 < len(names) <= 256
    erffit("export", *["paper:1"] * len(names), "--name", ",".join(names), "-o", file,
           "--function", "erf,q", "--type", LANGUAGES[language].kinds[0])
    LANGUAGES[language].lint(file)


def long_table(folder, terms):
    return write_table(folder / "long.json", k=np.linspace(1, 1.4, terms).tolist())


def test_the_longest_table_that_java_accepts_compiles(erffit, tmp_path):
    options = "--function", "none", "-o", "exported.java"
    erffit("export", long_table(tmp_path, 4094), *options)
    LANGUAGES["java"].lint(tmp_path / "exported.java")
    assert "one Java class" in erffit.refuses("export", long_table(tmp_path, 4095), *options)


@pytest.mark.parametrize("name", ["int", "Math", "record"])
def test_java_refuses_a_class_that_would_not_compile(erffit, name):
    assert name in erffit.refuses("export", "paper:1", "-o", f"{name}.java")


def test_a_single_item_has_plain_names_in_javascript(erffit, tmp_path):
    erffit("export", "paper:2", "--function", "erf", "-o", "gauss.mjs")
    script = """import * as gauss from "./gauss.mjs";
const y = Float32Array.of(0, 9);
console.log(JSON.stringify([Object.keys(gauss), gauss.K.length, [...gauss.erfArray(y, y)]]));"""
    assert json.loads(run("node", "--input-type=module", "-e", script, cwd=tmp_path)) == [
        ["K", "MAX_ERROR", "TERMS", "W", "erf", "erfArray"], 2, [0, 1]]
