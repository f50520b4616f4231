"""Draws terminal.svg, the README's picture, from what the command prints in a new crate."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.sax.saxutils import escape

PICTURE = Path(__file__).with_suffix(".svg")

# Each with the exit status that it must have.
COMMANDS = [
    ("tablex lex --format highlight spec/demo.lex", 0),
    ("echo 'let size = 64 * 4kb' | tablex lex --spec spec/demo.lex", 1),
]

CELL_WIDTH, LINE_HEIGHT, MARGIN = 8, 18, 16

# What a terminal does for each number in an escape sequence.
STYLES = {
    "1": "font-weight:bold",
    "2": "fill:#98a1ad",
    "3": "font-style:italic",
    "31": "fill:#ff8a8f",
    "32": "fill:#8bd68f",
    "33": "fill:#e9c062",
    "34": "fill:#85b5ff",
    "35": "fill:#cfa4ff",
    "36": "fill:#6fd3dd",
    "91": "fill:#ff8a8f",
    "93": "fill:#ffa66b",
    "94": "fill:#aaa9ff",
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="fail if the picture is out of date")
    parser.add_argument("tablex", type=Path, help="the binary, such as target/debug/tablex")
    arguments = parser.parse_args()
    picture = draw(transcript(arguments.tablex.resolve()))
    if not arguments.check:
        PICTURE.write_bytes(picture.encode())
    elif PICTURE.read_text(encoding="utf-8") != picture:
        sys.exit(f"{PICTURE} is out of date; run `python3 {sys.argv[0]} {arguments.tablex}`")


def transcript(tablex: Path) -> list[str]:
    """The commands and their output, with its escape sequences."""
    environment = {"PATH": f"{tablex.parent}{os.pathsep}{os.defpath}", "CLICOLOR_FORCE": "1"}
    exchanges = []
    with tempfile.TemporaryDirectory() as folder:
        crate = Path(folder, "demo")
        subprocess.run([tablex, "new", crate], check=True, stdout=subprocess.DEVNULL)
        for command, status in COMMANDS:
            shell = ["sh", "-c", f"exec 2>&1; {command}"]
            run = subprocess.run(shell, cwd=crate, env=environment, capture_output=True, text=True)
            if run.returncode != status:
                sys.exit(f"`{command}` exited with {run.returncode}:\n{run.stdout}")
            exchanges.append(f"\x1b[1m$ {command}\x1b[0m\n{run.stdout.rstrip()}")
    return "\n\n".join(exchanges).split("\n")


def words(line: str) -> Iterator[tuple[int, str, list[str]]]:
    """Each stretch that has no space and one look: its column, its text and its style numbers."""
    column = 0
    numbers: list[str] = []
    for sequence, text in re.findall(r"\x1b\[([0-9;]+)m|( +|[^ \x1b]+)", line):
        if sequence:
            numbers = [] if sequence == "0" else numbers + sequence.split(";")
        elif not text.isspace():
            yield column, text, numbers
        column += len(text)


def draw(lines: list[str]) -> str:
    """Each word has its own place and width, so that the columns hold in any font."""
    rows, columns = [], 0
    for row, line in enumerate(lines, start=1):
        y = MARGIN + row * LINE_HEIGHT - LINE_HEIGHT // 4
        cells = ""
        for column, text, numbers in words(line):
            style = ";".join(STYLES[number] for number in numbers)
            cells += f'<text x="{MARGIN + column * CELL_WIDTH}" y="{y}"'
            cells += f' textLength="{len(text) * CELL_WIDTH}"'
            cells += (f' style="{style}"' if style else "") + f">{escape(text)}</text>"
            columns = max(columns, column + len(text))
        rows.append(cells)
    width, height = 2 * MARGIN + columns * CELL_WIDTH, 2 * MARGIN + len(rows) * LINE_HEIGHT
    head = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"',
        f'  viewBox="0 0 {width} {height}" fill="#dfe3e8" font-size="13.3"',
        '  font-family="ui-monospace, Menlo, Consolas, DejaVu Sans Mono, monospace">',
        f"<!-- Made by {Path(__file__).name}. -->",
        '<rect width="100%" height="100%" rx="8" fill="#15181d"/>',
    ]
    return "\n".join([*head, *filter(None, rows), "</svg>\n"])


if __name__ == "__main__":
    main()
