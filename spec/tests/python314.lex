# The tests of `python314`.

# Fields, conversions and format specifiers.
test "t'{{\\n{a!r:=^{w}}'" =>
    TStringStart"t'" StringText"{{\\n"="{\n" LeftBrace"{" Identifier"a" Bang"!" Identifier"r"
    Colon":" StringText"=^"="=^" LeftBrace"{" Identifier"w" RightBrace"}" RightBrace"}"
    StringEnd"'" Newline"";
