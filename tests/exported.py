"""For the tests of export: tables of every kind, and helpers that need no other package."""

import json
import re
import subprocess

STRICT = "-Wall -Wextra -Wpedantic -Wconversion -Wdouble-promotion -Wshadow -Wundef -Werror".split()

FITTED = {
    "one": "-n 1",
    "two": "-n 2 --weights free",
    "three": "-n 3 --weights free",
    "four": "-n 4 --weights free",
    "eight": "-n 8 --weights free --precision 128",
    "forty": "-n 40",
    "relative": "-n 3 --error rel",
    "square": "-n 2 --error square --precision 16",
    "far": "-n 2 --error tail --range 2:6",
    "near": "-n 2 --weights free --range 0:1",
    "saturating": "-n 3 --weights free --error tail --range 0:6",
    "upper": "-n 3 --side upper",
    "lower": "-n 2 --side lower --precision float",
}
# Nobody would fit these, but anybody may type them.
TYPED = {
    "slow": {"k": [1e-6]},
    "steep": {"k": [1e6]},
    "apart": {"k": [1e-6, 1.1, 1e6], "w": [1e-29, 1, 1e-29]},
    "spread": {"k": [0.3, 1, 1.2, 3, 9], "w": [0.1, 0.5, 0.3, 0.07, 0.03]},
    "crossing": {"k": [1.116], "problem": {"side": "upper"}},
}
NAMES = [*FITTED, *TYPED]

# Code for a tolerance, by type and name. The first three of each are the benchmark's.
TOLERANCES = {
    "float": {
        "fine": "2e-7",
        "coarse": "2e-5",
        "deep": "1e-4 --error tail --range 0:12",
        "sharp": "4e-6 --error tail --range 0:inf",
        "rough": "0.03",
        "window": "1e-3 --error tail --range 3:5",
    },
    "double": {
        "coarse": "1e-7",
        "fine": "1e-10",
        "deep": "1e-13 --error tail --range 0:37",
        "sharp": "1e-15",
        "rough": "0.03 --error tail --range 0:2",
        "window": "1e-9 --range 1:2",
    },
}


def write_table(path, **fields):
    path.write_text(json.dumps({"format": "erffit-table", "version": 1, **fields}))
    return path


def run(*command, **options):
    """Runs a tool that must succeed without a word of complaint, and returns its output."""
    done = subprocess.run([*map(str, command)], capture_output=True, timeout=600, **options)
    assert done.returncode == 0 and not done.stderr, done.stderr.decode()
    return done.stdout


def constant(text, name, **default):
    """The value of NAME_MAX_ERROR or the like, in any language; or `missing`, if that is given."""
    found = re.search(rf"\b{name.upper()}(?:(?:: \w+)? =)? (\d[\d.e+-]*\d)", text)
    return float(found[1]) if found else default["missing"]


class Exports:
    """All the tables in one file, made once for each set of options."""

    def __init__(self, erffit):
        self.erffit, self.texts = erffit, {}
        for name, options in FITTED.items():
            erffit("fit", *options.split(), "-o", f"{name}.json")
        for name, fields in TYPED.items():
            write_table(self.table(name), **fields)

    def table(self, name):
        return self.erffit.folder / f"{name}.json"

    def text(self, kind, *options):
        if (kind, options) not in self.texts:
            words = [*map(self.table, NAMES), "--name", ",".join(NAMES), "--type", kind, *options]
            self.texts[kind, options] = self.erffit("export", *words).stdout
        return self.texts[kind, options]

    def fitted(self, kind, name, *options):
        """The file for one of TOLERANCES."""
        if (kind, name, options) not in self.texts:
            words = ["--tolerance", *TOLERANCES[kind][name].split(), "--name", name, "--type", kind]
            self.texts[kind, name, options] = self.erffit("export", *words, *options).stdout
        return self.texts[kind, name, options]
