# The tests of `go`.

# A semicolon is the line end or empty at the end.
test "a\r\n\nif\nreturn" => Identifier"a" Semicolon"\n" If"if" Return"return" Semicolon"";
test "a /* b\nc" => Identifier"a" Semicolon"\n" | error "/* b": "comment not terminated";

# Literals have values.
test "0_17 0x_1p-2 017i 0o17i 089.5;" =>
    Integer"0_17"=15 Float"0x_1p-2"=0.25 Imaginary"017i"=17.0 Imaginary"0o17i"=15.0
    Float"089.5"=89.5 Semicolon";";
test "'\\351' \"\\351\";" => Rune"'\\351'"='é' String"\"\\351\""="\xe9" Semicolon";";
test "`a\r\n\\`;" => RawString"`a\r\n\\`"="a\n\\" Semicolon";";

# Faults are worded as the compiler words them.
test "089" => BadNumber"089" Semicolon"" | error "089": "invalid digit '8' in octal literal";
test "0x" => BadNumber"0x" Semicolon"" | error "0x": "hexadecimal literal has no digits";
test "0x1.8" => BadNumber"0x1.8" Semicolon""
    | error "0x1.8": "hexadecimal mantissa requires a 'p' exponent";
test "1e+" => BadNumber"1e+" Semicolon"" | error "1e+": "exponent has no digits";
test "1__0" => BadNumber"1__0" Semicolon"" | error "1__0": "'_' must separate successive digits";
test "'ab'" => BadRune"'ab'" Semicolon"" | error "'ab'": "more than one character in rune literal";
test "\"a" => UnclosedString"\"a" Semicolon"" | error "\"a": "string literal not terminated";
test "\"\\'\"" => String"\"\\'\""="\\'" Semicolon"" | error "\\'": "unknown escape sequence `\\'`";

# Comments are checked as strings are.
test "/*\0*///\u{FEFF}" => (Comment"/*\0*/") (Comment"//\u{FEFF}")
    | error "\0": "invalid NUL character"
    | error "\u{FEFF}": "invalid byte-order mark in the middle of the file";

# Everyday code.
test "func area(r float64) float64 { return 3.14 * r * r }" => Func"func" Identifier"area"
    LeftParen"(" Identifier"r" Identifier"float64" RightParen")" Identifier"float64" LeftBrace"{"
    Return"return" Float"3.14"=3.14 Star"*" Identifier"r" Star"*" Identifier"r" RightBrace"}"
    Semicolon"";
