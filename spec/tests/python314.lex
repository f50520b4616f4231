# The tests of `python314`.

# Fields, conversions and format specifiers.
test "t'{{\\n{a!r:=^{w}}'" =>
    TStringStart"t'" StringText"{{\\n"="{\n" LeftBrace"{" Identifier"a" Bang"!" Identifier"r"
    Colon":" StringText"=^"="=^" LeftBrace"{" Identifier"w" RightBrace"}" RightBrace"}"
    StringEnd"'" Newline"";

# Prefixes must go together, and no null byte may stand anywhere.
test "uR'a'" => Unknown"uR'a'" Newline"" | error "uR'a'": "the string prefixes in `uR` are incompatible";
test "r'\0' f'\0' #\0" => String"r'\0'"="\0" FStringStart"f'" StringText"\0"="\0" StringEnd"'" Unknown"#\0" Newline""
    | error "\0": "source code cannot contain null bytes"
    | error "\0": "source code cannot contain null bytes"
    | error "#\0": "source code cannot contain null bytes";

# Everyday code.
test "def greet(name):\n    return f\"hi {name}\"\n" => Def"def" Identifier"greet" LeftParen"("
    Identifier"name" RightParen")" Colon":" Newline"\n" Indent"    " Return"return"
    FStringStart"f\"" StringText"hi "="hi " LeftBrace"{" Identifier"name" RightBrace"}"
    StringEnd"\"" Newline"\n" Dedent"";
