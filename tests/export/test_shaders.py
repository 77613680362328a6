"""What is particular to exported GLSL, WGSL and HLSL."""

import re

import pytest
from languages import SHADERS, lint_glsl


def code_of(text):
    return re.sub(r"//.*", "", text)


@pytest.mark.parametrize("language", SHADERS)
def test_fast_code_has_no_branch_no_table_and_no_transcendental_function(erffit, language):
    text = erffit("export", "--tolerance", 1e-4, "--function", "all", "--lang", language).stdout
    assert "round to nearest" in text and "gauss_quantile" in code_of(text)
    assert not re.search(r"\b(if|for|while|loop|switch|exp2?|log2?|pow|sqrt)\b|\[", code_of(text))


def test_no_glsl_function_needs_an_array(erffit, tmp_path):
    erffit("fit", "--target", "q", "-n", 3, "-o", "q.json")
    erffit("export", "paper:3", "q.json", "-o", "gauss.glsl")
    text = (tmp_path / "gauss.glsl").read_text()
    assert "gauss_1_k[3]" in text and "gauss_2_b[3]" in text
    assert "[" not in code_of(re.sub(r"#ifndef ERFFIT_NO_ARRAYS.*?#endif", "", text, flags=re.S))
    lint_glsl(tmp_path / "gauss.glsl", "#define ERFFIT_NO_ARRAYS\n")


@pytest.mark.parametrize("name", ["gl", "gl_x", "webgl", "webgl_x", "a_", "a__b"])
def test_glsl_refuses_the_names_that_it_reserves(erffit, name):
    assert "reserves" in erffit.refuses("export", "paper:1", "--lang", "glsl", "--name", name)
