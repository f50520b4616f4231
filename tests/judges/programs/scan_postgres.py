"""The tokens of PostgreSQL's scanner, with the values of its parser. See ../src/program.rs."""

import json
import re
import sys

from pglast.parser import ParseError, parse_sql_json, scan

CLASSES = {
    "identifier": ["IDENT", "UIDENT", "PARAM"],
    "constant": ["ICONST", "FCONST"],
    "string": ["SCONST", "USCONST", "BCONST", "XCONST"],
    "comment": ["SQL_COMMENT", "C_COMMENT"],
}
CLASS_OF = {name: found for found, names in CLASSES.items() for name in names}

# The scanner leaves these single characters for the parser to refuse, as it does bad digits in bits.
STRAY = re.compile(r"[\x00-\x1f\x7f${}\\]")
BAD_BITS = {
    "BCONST": re.compile(r"[bB]'[01]*[^01']"),
    "XCONST": re.compile(r"(?i)x'[0-9a-f]*[^0-9a-f']"),
}


def value(name: str, text: str) -> str:
    if name == "ICONST":
        return f"i{int(text, 0 if text[1:2].isalpha() else 10)}"
    if name not in ("SCONST", "USCONST"):
        return ""
    statement = json.loads(parse_sql_json(f"select {text}"))["stmts"][0]["stmt"]["SelectStmt"]
    constant = statement["targetList"][0]["ResTarget"]["val"]["A_Const"]["sval"]
    return "s" + str(constant.get("sval", "")).encode().hex()


def judge(source: str) -> str:
    rows = []
    try:
        tokens = scan(source)
        for index, token in enumerate(tokens):
            text = source[token.start : token.end + 1]
            if STRAY.fullmatch(text) or token.name in BAD_BITS and BAD_BITS[token.name].match(text):
                return "unsure" if text == "\\" else "invalid"
            found = CLASS_OF.get(token.name, "mark") if token.kind == "NO_KEYWORD" else "keyword"
            has_own_escape = any(it.name == "UESCAPE" for it in tokens[index + 1 : index + 2])
            if token.name == "UIDENT" and not has_own_escape:
                parse_sql_json(f"select {text}")
            if found != "comment":
                decoded = "" if has_own_escape else value(token.name, text)
                rows.append(f"{token.start} {token.end + 1} {found} {decoded}\n")
    except (ParseError, UnicodeDecodeError):
        return "invalid"
    return "".join(rows) + "valid"


while length := sys.stdin.buffer.readline():
    print(judge(sys.stdin.buffer.read(int(length)).decode()), flush=True)
