"""Checks and runs exported code in the languages other than C.

A language's `lint` holds a file to its usual linter. Its `run` returns the bytes of each routine, a
pair of an item's name and a function, at the numbers t, and asserts that the forms for arrays or
vectors agree with those for numbers.
"""

import functools
import os
import re
import runpy
import shutil
import subprocess
import sys
import warnings
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np
import pytest
from exported import run

HERE = Path(__file__).parent
GFORTRAN = "gfortran -std=f2008 -Wall -Wextra -pedantic -Wimplicit-interface -Werror".split()


def lint_fortran(file):
    run(*GFORTRAN, "-c", file.name, cwd=file.parent)


def run_fortran(file, routines, t, flags="-O2 -ffp-contract=off -ffpe-trap=invalid,zero,overflow"):
    uses = "".join(f"  use {name}\n" for name in dict(routines))
    writes = "".join(f"  write (11) {name}_{function}(t)\n" for name, function in routines)
    file.with_name("main.f90").write_text(f"""program probe
{uses}  implicit none
  real({t.itemsize}), save :: t({len(t)})
  open (10, file="in", access="stream")
  open (11, file="out", access="stream", status="replace")
  read (10) t
{writes}end program
""")
    t.tofile(file.with_name("in"))
    run(*GFORTRAN, *flags.split(), file.name, "main.f90", cwd=file.parent)
    run(file.with_name("a.out"), cwd=file.parent)
    return file.with_name("out").read_bytes()


def lint_python(file):
    cache = HERE.parents[1] / "build/mypy-exports"
    for tool in ["flake8", "--isolated"], ["mypy", "--strict", "--cache-dir", cache]:
        run_checker(sys.executable, "-m", *tool, file.name, cwd=file.parent)


def run_python(file, routines, t):
    with warnings.catch_warnings(), np.errstate(all="raise"):
        warnings.simplefilter("error")
        module = runpy.run_path(str(file))
        return b"".join(module[f"{name}_{function}"](t).tobytes() for name, function in routines)


RUST_MAIN = """#![forbid(unsafe_code)]
#![deny(warnings)]
use std::io::{Read, Write};
#[path = "FILE"]
mod exported;

fn probe(t: &[REAL], scalar: fn(REAL) -> REAL, array: fn(&[REAL], &mut [REAL])) {
    let mut values = t.to_vec();
    array(t, &mut values);
    assert!(t.iter().zip(&values).all(|(&x, y)| scalar(x).to_bits() == y.to_bits()));
    let bytes: Vec<u8> = values.iter().flat_map(|y| y.to_ne_bytes()).collect();
    std::io::stdout().write_all(&bytes).unwrap();
}

fn main() {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes).unwrap();
    let chunks = bytes.chunks(std::mem::size_of::<REAL>());
    let t: Vec<REAL> = chunks.map(|b| REAL::from_ne_bytes(b.try_into().unwrap())).collect();
    PROBES
}
"""


def lint_rust(file, attributes=""):
    """As a private module, and included in a library's root."""
    for body in f"mod {file.stem};", f'include!("{file.name}");':
        file.with_name("lib.rs").write_text(f"#![forbid(unsafe_code)]\n{attributes}\n{body}\n")
        run(*"clippy-driver --edition 2021 --crate-type lib --emit metadata -D warnings".split(),
            "lib.rs", cwd=file.parent)


def run_rust(file, routines, t, flags="-C opt-level=3"):
    probes = "".join(f"probe(&t, exported::{n}_{f}, exported::{n}_{f}_array);" for n, f in routines)
    file.with_name("main.rs").write_text(
        RUST_MAIN.replace("REAL", f"f{8 * t.itemsize}").replace("PROBES", probes)
        .replace("FILE", file.name))
    run("rustc", "--edition", "2021", *flags.split(), "main.rs", cwd=file.parent)
    return run(file.with_name("main"), input=t.tobytes())


def members(routines):
    """Their names in JavaScript and Java."""
    joined = [(name, function.title().replace("_", "")) for name, function in routines]
    is_alone = len(dict(routines)) == 1
    return [tail[0].lower() + tail[1:] if is_alone else name + tail for name, tail in joined]


def with_name(text, name):
    """The text with that name before the bounds that have none, as in JavaScript and Java."""
    return re.sub(r"\bMAX_", f"{name.upper()}_MAX_", text)


def lint_javascript(file):
    run_checker(*"tsc --allowJs --checkJs --strict --noUnusedLocals --noEmit".split(),
                *"--target es2015 --lib es2015 --skipLibCheck".split(), file.name, cwd=file.parent)


def run_javascript(file, routines, t):
    file.with_name("main.mjs").write_text(f"""import assert from "assert";
import fs from "fs";
import * as exported from "./{file.name}";
const t = new Float64Array(new Uint8Array(fs.readFileSync(0)).buffer);
for (const name of {members(routines)}) {{
  const values = exported[name + "Array"](t);
  assert(values.every((y, i) => Object.is(y, exported[name](t[i]))));
  fs.appendFileSync("out", values);
}}
""")
    file.with_name("out").write_bytes(b"")
    run("node", "main.mjs", cwd=file.parent, input=t.tobytes())
    return file.with_name("out").read_bytes()


JAVA_MAIN = """import java.nio.*;

class Main {
    public static void main(String[] arguments) throws Exception {
        ByteBuffer bytes = ByteBuffer.wrap(System.in.readAllBytes()).order(ByteOrder.nativeOrder());
        REAL[] t = new REAL[bytes.capacity() / Real.BYTES], y = t.clone();
        bytes.asRealBuffer().get(t);
        PROBES
        System.out.flush();
    }
}
"""
JAVA_PROBE = """CLASS.MEMBER(t, y);
        for (int i = 0; i < t.length; i++) assert Real.compare(y[i], CLASS.MEMBER(t[i])) == 0;
        bytes.asRealBuffer().put(y);
        System.out.write(bytes.array());
"""


def lint_java(file):
    run("javac", "-Xlint:all", "-Xdoclint:all,-missing", "-Werror", file.name, cwd=file.parent)


def run_java(file, routines, t):
    real = "float" if t.itemsize == 4 else "double"
    probes = "".join(JAVA_PROBE.replace("MEMBER", member) for member in members(routines))
    probes = probes.replace("CLASS", file.stem)
    file.with_name("Main.java").write_text(
        JAVA_MAIN.replace("PROBES", probes).replace("REAL", real).replace("Real", real.title()))
    run("javac", "Main.java", file.name, cwd=file.parent)
    return run("java", "-ea", "Main", cwd=file.parent, input=t.tobytes())


def shader_calls(routines, t, vector, suffix=lambda size: ""):
    """Statements that store the routines at x[i]. For the first routine, nine inputs in ten go
    through a form for vectors instead, in one component, with 1 in the others."""
    lines = [f"y[{j * len(t)}u + i] = {name}_{function}(x[i]);"
             for j, (name, function) in enumerate(routines)]
    for turn, (size, place) in enumerate((size, k) for size in (2, 3, 4) for k in range(size)):
        parts = ", ".join("x[i]" if k == place else "1.0" for k in range(size))
        call = f"{'_'.join(routines[0])}{suffix(size)}({vector}{size}({parts})).{'xyzw'[place]}"
        lines.append(f"if (i % 10u == {turn}u) {{ y[i] = {call}; }}")
    return "\n".join(lines)


def run_in_mesa(shader, routines, t):
    run("gcc", "-x", "c", HERE / "shader.c.in", "-lOSMesa", "-o", "shader", cwd=shader.parent)
    return run(shader.with_name("shader"), shader, len(routines), input=t.tobytes())


def lint_glsl(file, prelude=""):
    for version in "330 core", "300 es":
        file.with_name("use.frag").write_text(
            f"#version {version}\n{prelude}{file.read_text()}void main() {{}}\n")
        assert b"WARNING" not in run_checker("glslangValidator", "use.frag", cwd=file.parent)


def run_glsl(file, routines, t):
    file.with_name("run.comp").write_text(f"""#version 430
{file.read_text()}layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer In {{ float x[]; }};
layout(std430, binding = 1) buffer Out {{ float y[]; }};
void main() {{ uint i = gl_GlobalInvocationID.x; {shader_calls(routines, t, "vec")} }}
""")
    return run_in_mesa(file.with_name("run.comp"), routines, t)


def lint_hlsl(file, calls=""):
    """It leaves SPIR-V in run.spv."""
    file.with_name("run.hlsl").write_text(f"""{file.read_text()}
RWStructuredBuffer<float> x : register(u0);
RWStructuredBuffer<float> y : register(u1);
[numthreads(1, 1, 1)] void main(uint3 id : SV_DispatchThreadID) {{ uint i = id.x; {calls} }}
""")
    command = "glslangValidator -D -V -Od -S comp -e main -o run.spv run.hlsl".split()
    assert b"WARNING" not in run_checker(*command, cwd=file.parent)


def run_hlsl(file, routines, t):
    lint_hlsl(file, shader_calls(routines, t, "float"))
    return run_in_mesa(file.with_name("run.spv"), routines, t)


@functools.cache
def wgpu_python():
    if not shutil.which(os.environ.get("MICROMAMBA", "micromamba")):
        pytest.skip("micromamba is missing, and with it conda-forge's wgpu-py, which runs WGSL")
    script = 'source "$0" && conda_environment wgpu wgpu-py'
    folder = run_checker("bash", "-c", script, HERE.parents[1] / "scripts/common.sh")
    return Path(folder.decode().strip()) / "bin/python"


def lint_wgsl(file):
    run_checker(wgpu_python(), HERE / "webgpu.py", file)


def run_wgsl(file, routines, t):
    file.with_name("run.wgsl").write_text(f"""{file.read_text()}
@group(0) @binding(0) var<storage, read> x: array<f32>;
@group(0) @binding(1) var<storage, read_write> y: array<f32>;
@compute @workgroup_size(1) fn main(@builtin(global_invocation_id) id: vec3<u32>) {{
    let i = id.x; {shader_calls(routines, t, "vec", suffix=str)}
}}
""")
    return run_checker(wgpu_python(), HERE / "webgpu.py", file.with_name("run.wgsl"), len(routines),
                       input=t.tobytes())


def run_checker(*command, **options):
    """Runs a tool that must succeed, but may report on either stream."""
    done = subprocess.run([*map(str, command)], capture_output=True, timeout=600, **options)
    assert done.returncode == 0, (done.stdout + done.stderr).decode(errors="replace")[:4000]
    return done.stdout


class Language(NamedTuple):
    extension: str
    kinds: tuple
    lint: Callable
    run: Callable

    def file(self, folder):
        """Where `run` expects the code."""
        return folder / f"exported.{self.extension}"

    def values(self, file, routines, t, **options):
        """Each routine's values at t."""
        output = np.frombuffer(self.run(file, routines, t, **options), t.dtype)
        return dict(zip(routines, output.reshape(len(routines), len(t))))


BOTH = ("float", "double")
LANGUAGES = {
    "fortran": Language("f90", BOTH, lint_fortran, run_fortran),
    "python": Language("py", BOTH, lint_python, run_python),
    "rust": Language("rs", BOTH, lint_rust, run_rust),
    "javascript": Language("mjs", ("double",), lint_javascript, run_javascript),
    "java": Language("java", BOTH, lint_java, run_java),
    "glsl": Language("glsl", ("float",), lint_glsl, run_glsl),
    "wgsl": Language("wgsl", ("float",), lint_wgsl, run_wgsl),
    "hlsl": Language("hlsl", ("float",), lint_hlsl, run_hlsl),
}
SHADERS = ("glsl", "wgsl", "hlsl")
