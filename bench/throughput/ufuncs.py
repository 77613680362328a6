"""Times the default ufuncs against SciPy's on 10⁶ doubles. It builds them in the current folder."""

import importlib
import os
import re
import subprocess
import sys
import time
import timeit
from pathlib import Path

import numpy as np

# Ours, SciPy's, the ends of the uniform inputs, and the wanted ratio.
ROWS = [("erf", "erf", -4, 4, 5), ("cdf", "ndtr", -6, 6, 3.5), ("quantile", "ndtri", 0, 1, 3)]


def build() -> None:
    """By the command in the file's opening comment, for this interpreter."""
    functions = ",".join(row[0] for row in ROWS)
    subprocess.run([os.environ["ERFFIT"], "export", "--lang", "ufunc", "--function", functions,
                    "-o", "gauss.c"], check=True)
    command = re.findall(r"^ \* +(cc .*)", Path("gauss.c").read_text(), re.M)[0]
    subprocess.run(command.replace("python3", sys.executable), shell=True, check=True)
    sys.path.insert(0, os.getcwd())


def main() -> None:
    build()
    ours, scipy = map(importlib.import_module, ["gauss", "scipy.special"])
    print("\n| ufunc, 10⁶ doubles | ns | against SciPy's | largest difference | wanted "
          "| times as fast |\n| --- | ---: | --- | ---: | ---: | ---: |")
    for name, peer, start, end, wanted in ROWS:
        x = np.random.default_rng(1).uniform(start, end, 10**6)
        sides = getattr(ours, name), getattr(scipy, peer)
        own, other = np.min([[timeit.timeit(lambda: side(x), timer=time.process_time, number=1)
                              for side in sides] for _ in range(60)], axis=0)
        difference = np.abs(sides[0](x) - sides[1](x)).max()
        print(f"| `{name}` on {start} to {end} | {own * 1e9 / x.size:.2f} | `{peer}` "
              f"| {difference:.1e} | {wanted}{', missed' * int(other < wanted * own)} "
              f"| {other / own:.2f} |")


if __name__ == "__main__":
    main()
