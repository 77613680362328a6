"""An exported header as a file: its length, its names, and the compilers that accept it."""

import ctypes
import math
import platform
import re

import pytest
from accuracy import TYPES, has
from exported import STRICT, run
from headers import PATHS, both_compilers, both_types, on_x86

FINE = "--tolerance 2e-7 --type float --fast".split()


@pytest.mark.parametrize("options", [FINE, ["--type", "float"], ["--tolerance", 1e-7, "--fast"]],
                         ids=["2e-7", "4ulp", "double"])
def test_a_fast_erf_is_short(erffit, options):
    for form, most in ([], 160), (["--scalar"], 50):
        lines = erffit("export", *options, "--function", "erf", *form).stdout.splitlines()
        assert len(lines) <= most
        assert max(len(line) for line in lines if "erffit export" not in line) <= 120
        assert ("_array" in "".join(lines)) != bool(form)


@both_compilers
def test_a_short_array_gives_no_warning(erffit, tmp_path, compiler):
    erffit("export", "--type", "float", "--function", "gelu", "-o", "gauss.h")
    (tmp_path / "main.c").write_text("""#include "gauss.h"
        int main(void) {
            float in[3] = {-1, 0, 2}, out[3];
            gauss_gelu_array(in, out, 3);
            return !(out[0] < out[1] && out[1] < gauss_gelu(1) && gauss_gelu(1) < out[2]);
        }\n""")
    run(compiler, *STRICT, "-O2", "main.c", "-lm", "-o", "main", cwd=tmp_path)
    run("./main", cwd=tmp_path)


def macros(folder, source):
    return set(re.findall(r"#define (\w+)", run("gcc", "-dM", "-E", "-", input=source.encode(),
                                                cwd=folder).decode()))


@pytest.mark.parametrize("words, documented", [
    ("--type float", "LINKAGE MAX_ULP MAX_ERROR"),
    ("--type float --function erf --scalar", "LINKAGE MAX_ULP MAX_ERROR"),
    ("paper:2", "LINKAGE MAX_ERROR TERMS"),
    ("paper:2 --function none", "MAX_ERROR TERMS"),
])
def test_only_the_documented_macros_stay_defined(erffit, tmp_path, words, documented):
    text = erffit("export", *words.split()).stdout
    own = macros(tmp_path, text) & set(re.findall(r"#define (\w+)", text))
    assert {name for name in own if not name.startswith("GAUSS_H_")} == {
        "GAUSS_" + name for name in documented.split()}
    assert "SPDX-License-Identifier: CC0-1.0\n" in text


@both_compilers
@pytest.mark.parametrize("form", [[], ["--scalar"]], ids=["arrays", "scalar"])
def test_one_command_makes_a_library_for_ctypes(erffit, tmp_path, compiler, form):
    erffit("export", *FINE, "--function", "erf", *form, "-o", "gauss.c")
    run(compiler, *STRICT, "-O2", "-shared", "-fPIC", "-DGAUSS_LINKAGE=extern", "gauss.c", "-lm",
        "-o", "gauss.so", cwd=tmp_path)
    library = ctypes.CDLL(tmp_path / "gauss.so")
    library.gauss_erf.restype = ctypes.c_float
    assert abs(library.gauss_erf(ctypes.c_float(1)) - math.erf(1)) < 2e-7
    if not form:
        x = (ctypes.c_float * 20)(*[1] * 20)
        library.gauss_erf_array(x, x, ctypes.c_size_t(20))
        assert [*x] == [library.gauss_erf(ctypes.c_float(1))] * 20


@pytest.mark.parametrize("extension", ["h", "hpp", "cpp", "cc", "cu", "cuh"])
def test_the_extensions_of_c_and_its_relatives(erffit, tmp_path, extension):
    assert erffit("export", "paper:1", "-o", f"gauss.{extension}").stderr == ""
    run("clang++", *STRICT, "-x", "c++", "-fsyntax-only", f"gauss.{extension}", cwd=tmp_path)


def test_any_word_of_the_code_serves_as_a_name(erffit, tmp_path):
    text = erffit("export", "--tolerance", 1e-2, "--function", "all", "--type", "float").stdout
    plain = erffit("export", "paper:2", "--type", "float").stdout
    code = re.sub(r"/\*.*?\*/|//[^\n]*", "", text + plain, flags=re.S)
    words = set(re.findall(r"\b[A-Za-z]\w*", code)) | {"is", "M", "FLT", "class"}
    words |= {word[:at] for word in words for at, letter in enumerate(word) if letter == "_"}
    names = {word.upper(): word for word in sorted(words) if not word.lower().startswith("gauss")}
    # Exporting under each name would take minutes, and a name stands only as a prefix.
    for code in text, plain:
        renamed = "".join(re.sub(r"\bGAUSS_", capitals + "_", re.sub(r"\bgauss_", name + "_", code))
                          for capitals, name in names.items())
        run(*"gcc -DERFFIT_PORTABLE -Werror -fsyntax-only -x c -".split(), input=renamed.encode())


@on_x86
@both_types
@both_compilers
def test_a_register_form_costs_the_arithmetic_alone(erffit, tmp_path, kind, compiler):
    erffit("export", *"--tolerance 1e-6 --fast --function erf -o gauss.h --type".split(), kind)
    for unit, bits, flags in ("avx2", 256, ["-mavx2", "-mfma"]), ("avx512", 512, ["-mavx512f"]):
        vector = f"__m{bits}{'d' * (kind == 'double')}"
        source = f'#include "gauss.h"\n{vector} f({vector} x) {{ return gauss_erf_{unit}(x); }}'
        code = run(compiler, "-O2", *flags, "-S", "-o", "-", "-x", "c", "-", input=source.encode(),
                   cwd=tmp_path).decode()
        assert "vfmadd" in code and not re.search(r"\t(call|j\w+)\t|%rsp|%rbp", code), unit


@pytest.mark.skipif("avx2" not in PATHS, reason="no AVX2")
def test_a_register_form_gives_the_scalars_bits(erffit, tmp_path):
    erffit("export", *FINE, "--function", "erf", "-o", "gauss.h")
    (tmp_path / "use.c").write_text("""#include "gauss.h"
int main(void) {
    const __m256 x = {-9, -1, 0, 0.25f, 1, 2, 3, 4}, y = gauss_erf_avx2(x);
    for (int i = 0; i < 8; i++)
        if (y[i] != gauss_erf(x[i]))
            return 1;
}""")
    run("gcc", "-O2", *PATHS["avx2"], "use.c", "-lm", cwd=tmp_path)
    run(tmp_path / "a.out")


@pytest.fixture
def several_headers(erffit, exports):
    """A source file that includes them all. USE calls a function of each kind."""
    lines, uses = [], []
    sources = {"plain": [exports.table("two"), exports.table("eight"), "a=[.3,.2],b=[.7,9]"],
               "fast": [exports.table("steep"), exports.table("two"), "--fast"]}
    for kind in TYPES:
        for form, words in sources.items():
            erffit("export", *words, "--name", kind + form, "--type", kind, "-o", f"{kind}{form}.h")
        erffit("export", "--tolerance", 1e-3, "--fast", "--name", f"{kind}_2", "--type", kind, "-o",
               f"{kind}.h")
        uses.append(f"{kind}s[0] += {kind}plain_3_gelu({kind}s[1]) + {kind}plain_3_p({kind}s[2]);")
        for name in kind + "plain", kind + "fast", kind:
            lines.append(f'#include "{name}.h"')
            for f in "erf", "gelu":
                uses.append(f"{kind}s[0] += {name}_2_{f}({kind}s[1]);")
                uses.append(f"{name}_2_{f}_array({kind}s, {kind}s, n);")
    lines.append("#define USE (float *floats, double *doubles, size_t n) {" + "".join(uses) + "}")
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize("compiler",
                         ["gcc c c99", "g++ c++ c++11", "clang c c99", "clang++ c++ c++11"])
def test_several_headers_compile_together_without_a_warning(several_headers, tmp_path, compiler):
    tool, language, standard = compiler.split()
    (tmp_path / "used.c").write_text(several_headers + "void use USE\n")
    (tmp_path / "unused.c").write_text(several_headers + "int main(void) { return 0; }\n")
    targets = [["-O0"], ["-O2", "-mavx512f"], ["-O2", "-mavx2"]]
    command = [tool, "-x", language, f"-std={standard}", *STRICT]
    for flags in targets if platform.machine() == "x86_64" else []:
        run(*command, *flags, "-c", "used.c", cwd=tmp_path)
    run(*command, "-O2", "used.c", "unused.c", "-lm", cwd=tmp_path)


@on_x86
@pytest.mark.parametrize("compiler", ["gcc", "clang"])
def test_plain_o2_has_the_vector_units_that_no_macro_rules_out(erffit, tmp_path, compiler):
    text = erffit("export", *FINE, "--function", "erf").stdout
    (tmp_path / "use.c").write_text(text + "void use(float *x) { gauss_erf_array(x, x, 999); }")
    for macro, registers in ("NOTHING", "yz"), ("ERFFIT_NO_AVX512", "y"), ("ERFFIT_PORTABLE", ""):
        code = run(compiler, "-O2", f"-D{macro}", "-S", "-o", "-", "use.c", cwd=tmp_path).decode()
        assert set(re.findall(r"%([yz])mm", code)) == set(registers)


@pytest.mark.parametrize("flags, registers", [([], "ymm zmm"), (["/arch:AVX2"], "ymm"),
                                              (["/arch:AVX512"], "zmm")])
def test_clangs_msvc_mode_gets_vector_code(several_headers, tmp_path, flags, registers):
    # Windows's C library is not here, so these stand for the little that is needed of it.
    names = "exp expm1 sqrt fabs".split()
    declarations = "".join(f"double {f}(double); float {f}f(float);\n" for f in names)
    declarations += "double fma(double, double, double); float fmaf(float, float, float);\n"
    declarations += "double copysign(double, double); float copysignf(float, float);\n"
    (tmp_path / "math.h").write_text(declarations)
    (tmp_path / "string.h").write_text(
        "#include <stddef.h>\nvoid *memcpy(void *, const void *, size_t);\n")
    (tmp_path / "use.c").write_text(several_headers + "void use USE\n")
    run("clang", "--driver-mode=cl", "--target=x86_64-pc-windows-msvc", "/O2", "/W4", "/WX", "/I.",
        "/clang:-ffreestanding", "/fp:fast", *flags, "/c", "/Fause.s", "use.c", cwd=tmp_path)
    code = (tmp_path / "use.s").read_text()
    assert all(re.search(rf"vfmadd.*{name}", code) for name in registers.split())


@pytest.mark.skipif(not has("nvcc"), reason="no CUDA compiler")
def test_headers_compile_as_device_code(several_headers, tmp_path):
    (tmp_path / "use.cu").write_text(several_headers +
                                     "__global__ void device USE\nvoid host USE\n")
    run("nvcc", "-Werror", "all-warnings", "-c", "use.cu", cwd=tmp_path)
