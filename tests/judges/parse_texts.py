"""Read a JSON list of programs, and print a list of their syntax trees, with null for a bad one."""

import ast
import json
import sys
import warnings


def tree(source: str) -> str | None:
    """Return what Python's compiler makes of a program."""
    try:
        return ast.dump(ast.parse(source))
    except (SyntaxError, ValueError):
        return None


def main() -> None:
    """Parse every program."""
    warnings.simplefilter("ignore")
    json.dump([tree(source) for source in json.load(sys.stdin)], sys.stdout)


if __name__ == "__main__":
    main()
