"""A step of scripts/catalogue: print the page with its figures taken from the summary.

Usage: catalogue_page.py SUMMARY PAGE

In the page, the table that follows each line <!-- table: NAME --> is replaced.
"""

import csv
import re
import sys
from decimal import ROUND_CEILING, Context, Decimal
from pathlib import Path
from typing import Dict, List

Row = Dict[str, str]

# The tables of the page, and for each column the options that its fits have besides -n.
COLUMNS = {
    "equal": {"double": "", "128 bits": "--precision 128"},
    "unequal": {
        "binary": "--weights binary",
        "free, float": "--weights free --precision float",
        "free, double": "--weights free",
        "free, 192 bits": "--weights free --precision 192",
    },
    "other": {"upper": "--side upper", "lower": "--side lower", "relative": "--error rel"},
    "q": {
        "both sides": "--target q",
        "exact at zero": "--target q --exact-at-zero",
        "upper": "--target q --side upper",
        "lower": "--target q --side lower",
    },
}
CHOICES = {
    "free, float": "--weights free --precision float",
    "free, double": "--weights free",
    "binary": "--weights binary",
    "equal": "",
}
TOLERANCES = ["1e-2", "1e-3", "1e-4", "1e-6", "1e-7", "1e-9", "1e-12", "1e-15"]


def family(rows: List[Row], options: str) -> Dict[int, Row]:
    """The fits with those options, by N."""
    found = {}
    for row in rows:
        words = re.sub(r" -n \d+", "", row["command"]).split()[2:]
        if words == options.split():
            found[int(row["terms"])] = row
    return found


def link(text: str, row: Row) -> str:
    return f"[{text}](../data/catalogue/{row['file']})"


def error_cell(row: Row) -> str:
    bound = Context(prec=3, rounding=ROUND_CEILING).create_decimal(row["proved_error"])
    mark = {"optimal": "", "precision-limited": " †"}[row["status"]]
    return link(f"{bound:.2e}", row) + mark


def markdown(header: List[str], body: List[List[str]]) -> str:
    lines = [header, ["---:"] * len(header), *body]
    return "".join(f"| {' | '.join(line).rstrip(' |')} |\n" for line in lines)


def errors(rows: List[Row], columns: Dict[str, str]) -> str:
    families = [family(rows, options) for options in columns.values()]
    body = [
        [str(n), *(error_cell(fits[n]) if n in fits else "" for fits in families)]
        for n in sorted({n for fits in families for n in fits})
    ]
    return markdown(["N", *columns], body)


def shortest(fits: Dict[int, Row], tolerance: str) -> str:
    good = [n for n in fits if Decimal(fits[n]["proved_error"]) <= Decimal(tolerance)]
    return link(str(min(good)), fits[min(good)]) if good else ""


def choices(rows: List[Row]) -> str:
    families = [family(rows, options) for options in CHOICES.values()]
    body = [[limit, *(shortest(fits, limit) for fits in families)] for limit in TOLERANCES]
    return markdown(["error at most", *CHOICES], body)


def main(summary: str, page: str) -> None:
    with open(summary, newline="", encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream))
    tables = {name: errors(rows, columns) for name, columns in COLUMNS.items()}
    tables["choices"] = choices(rows)
    text = re.sub(
        r"(<!-- table: (\w+) -->\n\n)(\|.*\n)+",
        lambda found: found[1] + tables[found[2]],
        Path(page).read_text(encoding="utf-8"),
    )
    sys.stdout.buffer.write(text.encode())


if __name__ == "__main__":
    main(*sys.argv[1:])
