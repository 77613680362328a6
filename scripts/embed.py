"""A step of the build: write a file's bytes as a C string, so that the program carries its data.

Usage: embed.py INPUT OUTPUT.c. The file paper-1.json becomes `const char embedded_paper_1_json[]`.
"""

import re
import sys
from pathlib import Path

BYTES_PER_LINE = 12


def embed(source: Path, target: Path) -> None:
    name = "embedded_" + re.sub("[^0-9A-Za-z]", "_", source.name)
    # Characters, since C promises no string literal longer than 4095.
    cells = [f"'\\x{byte:02x}'," for byte in source.read_bytes() + b"\0"]
    lines = [" ".join(cells[i:i + BYTES_PER_LINE]) for i in range(0, len(cells), BYTES_PER_LINE)]
    body = "\n    ".join(lines)
    target.write_text(f"const char {name}[] = {{\n    {body}\n}};\n", encoding="ascii")


if __name__ == "__main__":
    embed(Path(sys.argv[1]), Path(sys.argv[2]))
