# The tests of `python`.

# A line with no token does not count.
test "\n  # a\nb # c\n   \n\u{c}\n    # d\ne\n  # f" =>
    Identifier"b" Newline"\n" Identifier"e" Newline"\n";
test "" => ;

# Brackets and backslashes join lines.
test "a[(b)\n" => Identifier"a" LeftBracket"[" LeftParen"(" Identifier"b" RightParen")"
    | error "[": "`[` was never closed";
test "a)" => Identifier"a" Unknown")" Newline"" | error ")": "`)` has nothing to close";
test "a \\ b" => Identifier"a" BadContinuation"\\" Identifier"b" Newline""
    | error "\\": "unexpected character after a line continuation";
test "a \\\n" => Identifier"a" BadContinuation"\\\n" Newline""
    | error "\\\n": "the input ends after a line continuation";

# Numbers have values.
test "1_000 00 0B_11 0o17 0xF_f" =>
    Integer"1_000"=1000 Integer"00"=0 Integer"0B_11"=3 Integer"0o17"=15 Integer"0xF_f"=255
    Newline"";
test "1. .2_5 01e1 07j 1.5J" =>
    Float"1."=1.0 Float".2_5"=0.25 Float"01e1"=10.0 Imaginary"07j"=7.0 Imaginary"1.5J"=1.5
    Newline"";
test "1if 2.else 0xfor" =>
    Integer"1"=1 If"if" Float"2."=2.0 Else"else" Integer"0xf"=15 Or"or" Newline"";

# Strings have values.
test "'' u\"\\x41\\101\\u00e9\\U0001F600\\n\\'\"" =>
    String"''"="" String"u\"\\x41\\101\\u00e9\\U0001F600\\n\\'\""="AAé😀\n'" Newline"";
test "R'\\'\\n' b'\\xff' rB'\\x'" =>
    String"R'\\'\\n'"="\\'\\n" Bytes"b'\\xff'"="\xff" Bytes"rB'\\x'"="\\x" Newline"";
test "'a\\\nb'" => String"'a\\\nb'"="ab" Newline"";
test "'\\N{DASH}' '\\\\N'" => String"'\\N{DASH}'" String"'\\\\N'"="\\N" Newline"";

# Triple quotes span lines.
test "'''a''\r\n  'b'''" => String"'''a''\r\n  'b'''"="a''\n  'b" Newline"";
test "\"\"\"\\\"\"\"\" \"\"\"\"\"\"" =>
    String"\"\"\"\\\"\"\"\""="\"" String"\"\"\"\"\"\""="" Newline"";
test "'''a\n''" => UnclosedString"'''a\n''" Newline""
    | error "'''a\n''": "unterminated triple-quoted string literal";

# An f-string is one token.
test "f'{a[\"b\"]!r:>{c}}' Rf'''{\n}'''" =>
    FormatString"f'{a[\"b\"]!r:>{c}}'" FormatString"Rf'''{\n}'''" Newline"";

# A field holds any expression.
test "f\"{d[\"#\"]}\" + y" => FormatString"f\"{d[\"#\"]}\"" Plus"+" Identifier"y" Newline"";
test "f\"{f\"{f\"{f\"{'}'}\"}\"}\"}\" + y" =>
    FormatString"f\"{f\"{f\"{f\"{'}'}\"}\"}\"}\"" Plus"+" Identifier"y" Newline"";
test "f'{a # }'\n}' + y" => FormatString"f'{a # }'\n}'" Plus"+" Identifier"y" Newline"";
test "f'{\na +\\\n b}' + y" => FormatString"f'{\na +\\\n b}'" Plus"+" Identifier"y" Newline"";
test "f\"{a:#x}{b:'>{c[\"}\"]}}\" + y" =>
    FormatString"f\"{a:#x}{b:'>{c[\"}\"]}}\"" Plus"+" Identifier"y" Newline"";
test "f\"{ {\"a\": 1}[\"a\"]}{(lambda: \"}\")()}\" + y" =>
    FormatString"f\"{ {\"a\": 1}[\"a\"]}{(lambda: \"}\")()}\"" Plus"+" Identifier"y" Newline"";
test "f\"{{\" + y" => FormatString"f\"{{\"" Plus"+" Identifier"y" Newline"";
test "f\"\\N{EM DASH}\\\"{\"\\\"\"}\" + y" =>
    FormatString"f\"\\N{EM DASH}\\\"{\"\\\"\"}\"" Plus"+" Identifier"y" Newline"";
test "rf\"\\{\"a\"}\" + y" => FormatString"rf\"\\{\"a\"}\"" Plus"+" Identifier"y" Newline"";
test "f\"{a if\"{\"else b}\" + y" =>
    FormatString"f\"{a if\"{\"else b}\"" Plus"+" Identifier"y" Newline"";
test "f\"\"\"{\"\"\"a\"\"\"}\"{b:\">9}\"\"\" + y" =>
    FormatString"f\"\"\"{\"\"\"a\"\"\"}\"{b:\">9}\"\"\"" Plus"+" Identifier"y" Newline"";
test "t\"a{b[\"c\"]}\" + y" => FormatString"t\"a{b[\"c\"]}\"" Plus"+" Identifier"y" Newline"";
test "Rt'{a}' + y" => FormatString"Rt'{a}'" Plus"+" Identifier"y" Newline"";
test "tR'' + y" => FormatString"tR''" Plus"+" Identifier"y" Newline"";

# An f-string that lacks a brace ends with its line.
test "f'{a' + b\nx" => Unknown"f'{a' + b" Newline"\n" Identifier"x" Newline""
    | error "f'{a' + b": "a field of this f-string has no closing brace";
test "f'{a:.2f' + b\nx" => Unknown"f'{a:.2f' + b" Newline"\n" Identifier"x" Newline""
    | error "f'{a:.2f' + b": "a field of this f-string has no closing brace";
test "f'{a[\"b]}' + c\nx" => Unknown"f'{a[\"b]}' + c" Newline"\n" Identifier"x" Newline""
    | error "f'{a[\"b]}' + c": "a field of this f-string has no closing brace";

# A margin ends at the first backslash that follows a blank.
test "a\n\\\n\nb\n" => Identifier"a" Newline"\n" Identifier"b" Newline"\n";
test "a\n  \\\n\nb\n" => Identifier"a" Newline"\n" Identifier"b" Newline"\n";
test "a\n  \\\n \\\n # c\nb\n" => Identifier"a" Newline"\n" Identifier"b" Newline"\n";

# A bad escape is marked inside its literal.
test "'\\d\\x4 \\u12' b'é\\u'" =>
    String"'\\d\\x4 \\u12'"="\\d\\x4 \\u12" Bytes"b'é\\u'"="é\\u" Newline""
    | warning "\\d": "invalid escape sequence `\\d`"
    | error "\\x4": "truncated escape `\\x4`"
    | error "\\u12": "truncated escape `\\u12`"
    | error "é": "bytes can only hold ASCII characters"
    | warning "\\u": "invalid escape sequence `\\u`";
test "'\\U00110000\\N'" => String"'\\U00110000\\N'" Newline""
    | error "\\U00110000": "`\\U00110000` is out of range: the most is `\\U0010ffff`"
    | error "\\N": "`\\N` takes the name of a character in braces";

# A bad word is one error that names its cause.
test "017" => BadNumber"017" Newline""
    | error "017": "a decimal integer cannot have a leading zero; an octal one starts with `0o`";
test "1_" => BadNumber"1_" Newline"" | error "1_": "invalid decimal literal";
test "1.5iffy" => BadNumber"1.5iffy" Newline"" | error "1.5iffy": "invalid decimal literal";
test "0b12" => BadNumber"0b12" Newline"" | error "0b12": "invalid binary literal";
test "0o8" => BadNumber"0o8" Newline"" | error "0o8": "invalid octal literal";
test "0or" => BadNumber"0or" Newline"" | error "0or": "invalid octal literal";
test "0xaand" => BadNumber"0xaand" Newline"" | error "0xaand": "invalid hexadecimal literal";
test "0x1else" => BadNumber"0x1else" Newline"" | error "0x1else": "invalid hexadecimal literal";
test "f'a{b}" => Unknown"f'a{b}" Newline"" | error "f'a{b}": "unterminated f-string literal";
test "0x" => BadNumber"0x" Newline"" | error "0x": "invalid hexadecimal literal";
test "b'a # b" => UnclosedString"b'a # b" Newline""
    | error "b'a # b": "unterminated string literal";
test "$" => Unknown"$" Newline"" | error "$": "unexpected character `$`";

# An error gives a character's code point, and what it looks like.
test "\u{a0}" => Unknown"\u{a0}" Newline""
    | error "\u{a0}": "unexpected character `\u{a0}` (U+00A0 looks like a space)";
test "“" => Unknown"“" Newline"" | error "“": "unexpected character `“` (U+201C looks like `\"`)";
test "；" => Unknown"；" Newline"" | error "；": "unexpected character `；` (U+FF1B looks like `;`)";
test "−" => Unknown"−" Newline"" | error "−": "unexpected character `−` (U+2212 looks like `-`)";
test "€" => Unknown"€" Newline"" | error "€": "unexpected character `€` (U+20AC)";

# An open string names the curly quote that was to close it.
test "f\"{a}”)" => Unknown"f\"{a}”)" Newline""
    | error "f\"{a}”)": "unterminated f-string literal (U+201D looks like `\"`)";
test "\"it’s" => UnclosedString"\"it’s" Newline"" | error "\"it’s": "unterminated string literal";

# A character in a name that passes for ASCII gets a warning.
test "aǃé" => Identifier"aǃé" Newline""
    | warning "ǃ": "`ǃ` is read as part of a name (U+01C3 looks like `!`)";

# Everyday code.
test "def area(r):\n    return 3.14 * r ** 2\n" => Def"def" Identifier"area" LeftParen"("
    Identifier"r" RightParen")" Colon":" Newline"\n" Indent"    " Return"return" Float"3.14"=3.14
    Star"*" Identifier"r" StarStar"**" Integer"2"=2 Newline"\n" Dedent"";
