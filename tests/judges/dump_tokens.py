"""Print the tokens of each file of the standard library, as a JSON line of [path, source, tokens].

A token is [line, class, text, value]. An f-string or a t-string is one token.
"""

import ast
import functools
import io
import json
import keyword
import re
import struct
import sys
import sysconfig
import tokenize
import warnings
from collections.abc import Iterator
from pathlib import Path

Row = tuple[int, str, str, str | None]


class TokenizeError(Exception):
    """Python's compiler takes the file but `tokenize` does not, as with a combining mark in 3.11."""


@functools.cache
def literal(text: str) -> tuple[str, str | None]:
    """Return the class and the value of a number or a string."""
    if re.match(r"(?i)r?f", text):
        return "f-string", None
    value = ast.literal_eval(text)
    if isinstance(value, int):
        return "integer", str(value) if value < 2**127 else None
    if isinstance(value, float | complex):
        name, real = ("float", value) if isinstance(value, float) else ("imaginary", value.imag)
        return name, None if real == float("inf") else struct.pack(">d", real).hex()
    if isinstance(value, bytes):
        return "bytes", value.hex()
    names_a_character = text[0] not in "rR" and "\\N" in re.findall(r"(?s)\\.", text)
    has_surrogate = re.search("[\ud800-\udfff]", value)
    return "string", None if names_a_character or has_surrogate else value.encode().hex()


def rows(source: str) -> Iterator[Row]:
    """Yield the tokens that a parser would see."""
    lines = io.StringIO(source).readlines()
    depth = 0
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        name, line = tokenize.tok_name[token.type], token.start[0]
        if name == "ERRORTOKEN":
            raise TokenizeError
        if name in ("FSTRING_START", "TSTRING_START"):
            if depth == 0:
                first_line, first_column = token.start
            depth += 1
        elif name in ("FSTRING_END", "TSTRING_END"):
            depth -= 1
            if depth == 0:
                text = "".join(lines[first_line - 1 : line - 1]) + lines[line - 1][: token.end[1]]
                yield first_line, "f-string", text[first_column:], None
        elif depth > 0 or name in ("COMMENT", "NL", "ENDMARKER"):
            continue
        elif name in ("NUMBER", "STRING"):
            kind, value = literal(token.string)
            yield line, kind, token.string, value
        elif name == "DEDENT":
            # At the end of a file, versions disagree on the line.
            yield 0, "dedent", "", None
        else:
            kind = "keyword" if keyword.iskeyword(token.string) else name.lower()
            yield line, kind, token.string, None


def main() -> None:
    """Dump every file that Python itself can parse."""
    warnings.simplefilter("ignore")
    library = Path(sysconfig.get_path("stdlib"))
    for path in sorted(library.rglob("*.py")):
        if {"site-packages", "dist-packages"} & set(path.relative_to(library).parts):
            continue
        try:
            with tokenize.open(path) as file:
                source = file.read()
            ast.parse(source)
            tokens = list(rows(source))
        except (SyntaxError, UnicodeDecodeError, TokenizeError) as error:
            print(f"left out {path.relative_to(library)}: {type(error).__name__}", file=sys.stderr)
            continue
        print(json.dumps([str(path), source, tokens]))


if __name__ == "__main__":
    main()
