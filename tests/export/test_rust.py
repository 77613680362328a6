"""What is particular to exported Rust."""

import platform
import re

import pytest
from exported import run
from languages import lint_rust


@pytest.mark.parametrize("options", ["--tolerance 1e-3 --function all", "paper:2 --fast",
                                     "paper:2 --function none"])
def test_fast_code_needs_no_standard_library(erffit, tmp_path, options):
    erffit("export", *options.split(), "-o", "gauss.rs")
    lint_rust(tmp_path / "gauss.rs", "#![no_std]")


@pytest.mark.skipif(platform.machine() != "x86_64", reason="it reads x86-64 assembly")
@pytest.mark.parametrize("function", ["erf", "gelu", "quantile"])
def test_slices_are_vectorised(erffit, tmp_path, function):
    erffit("export", "--type", "float", "--function", function, "-o", "gauss.rs")
    run(*"rustc --crate-type lib --emit asm -C opt-level=3 -C target-cpu=x86-64-v3".split(),
        "gauss.rs", cwd=tmp_path)
    products = (tmp_path / "gauss.rs").read_text().split("for (x, out)")[1].count("[i] * ")
    assert len(re.findall(r"vmulps.*ymm", (tmp_path / "gauss.s").read_text())) >= products > 5
