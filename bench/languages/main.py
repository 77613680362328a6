"""Times the default export in NumPy, JavaScript, Java and Rust, each against a peer.

It works in the folder `languages` below the current one. Each side's time is the least of many
short ones, taken in turns in one process. Every timer prints, for each row, the two times for one
value in nanoseconds and the largest difference between the two sides' values.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
STDLIB = "@stdlib/math-base-special-erf@0.2.6"
COMMONS = "/usr/share/java/commons-math3.jar"


def run(*command: object) -> str:
    return subprocess.check_output([*map(str, command)], text=True)


def export(file: str, *options: str) -> None:
    run(os.environ["ERFFIT"], "export", "-o", file, *(options or ["--function", "erf"]))


def numpy_times() -> str:
    export("gauss.py")
    return run(sys.executable, shutil.copy(HERE / "timer.py", "."))


def javascript_times() -> str:
    export("gauss.mjs")
    if not Path("node_modules").exists():
        run(*"npm install --prefix . --silent --no-package-lock --ignore-scripts".split(), STDLIB)
    return run("node", shutil.copy(HERE / "timer.mjs", "."))


def java_times() -> str:
    export("Gauss.java")
    run("javac", "-d", ".", "-cp", COMMONS, "Gauss.java", HERE / "Timer.java")
    return run("java", "-cp", f".:{COMMONS}", "Timer")


def rust_times() -> str:
    for file in "gauss.rs", "gauss.h":
        export(file, "--type", "float", "--function", "erf,gelu")
    Path("peer.c").write_text('#include "gauss.h"\n' + "".join(
        f"void c_{f}(const float *x, float *y, size_t n) {{ gauss_{f}_array(x, y, n); }}\n"
        for f in ("erf", "gelu")))
    run("cc", "-O2", "-march=x86-64-v3", "-c", "peer.c")
    run(*"rustc --edition 2021 -C opt-level=3 -C target-cpu=x86-64-v3 -C link-arg=peer.o".split(),
        shutil.copy(HERE / "timer.rs", "."))
    return run("./timer")


def main() -> None:
    Path("languages").mkdir(exist_ok=True)
    os.chdir("languages")
    rows = [
        (numpy_times, [("NumPy `erf`, on 10⁶ doubles", "SciPy's `erf`")]),
        (javascript_times, [("JavaScript `erf`, in a loop", "`@stdlib/math-base-special-erf`")]),
        (java_times, [("Java `erf`, in a loop", "Apache Commons Math")]),
        (rust_times, [(f"Rust float `{f}` slice, x86-64-v3", "our C array")
                      for f in ("erf", "gelu")]),
    ]
    print("| the default export | ns for a value | against | its ns | largest difference "
          "| times as fast |\n| --- | ---: | --- | ---: | ---: | ---: |")
    for times, names in rows:
        for (ours, peer), line in zip(names, times().splitlines(), strict=True):
            our_time, peer_time, difference = map(float, line.split())
            print(f"| {ours} | {our_time:.2f} | {peer} | {peer_time:.2f} | {difference:.1e} "
                  f"| {peer_time / our_time:.2f} |", flush=True)


if __name__ == "__main__":
    main()
