# The tests of `python314`.

# Fields, conversions and format specifiers.
test "t'{{\\n{a!r:=^{w}}'" =>
    TStringStart"t'" StringText"{{\\n"="{\n" LeftBrace"{" Identifier"a" Bang"!" Identifier"r"
    Colon":" StringText"=^"="=^" LeftBrace"{" Identifier"w" RightBrace"}" RightBrace"}"
    StringEnd"'" Newline"";

# Everyday code.
test "def greet(name):\n    return f\"hi {name}\"\n" => Def"def" Identifier"greet" LeftParen"("
    Identifier"name" RightParen")" Colon":" Newline"\n" Indent"    " Return"return"
    FStringStart"f\"" StringText"hi "="hi " LeftBrace"{" Identifier"name" RightBrace"}"
    StringEnd"\"" Newline"\n" Dedent"";
