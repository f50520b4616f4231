# Go's rune and string literals.

let escaped    = "\\" b[^\n];
let in_rune    = (b[^'\\\n] | escaped)*;
let in_string  = (b[^"\\\n] | escaped)*;
let octal_byte = [0-3] [0-7]{2};

# One character, or one escape whether it is right or wrong.
let one_rune = [^'\\\n] | "\\" ([^\n] | [0-7]{1,3} | "x" hex_digit{1,2} | "u" hex_digit{1,4} | "U" hex_digit{1,8});

group runes {
    token Rune    = "'" <value: one_rune> "'" -> inside(rune_escapes), value(character), label("rune literal");
    error BadRune = "''" -> message("empty rune literal or unescaped ' in rune literal"), label("invalid rune");
    error BadRune = "'" in_rune "'"   -> message("more than one character in rune literal");
    error BadRune = "'" in_rune "\\"? -> message("rune literal not terminated");
}

group strings {
    token String    = "\"" <value: in_string> "\"" -> inside(string_escapes), value(string);
    token RawString = "`" <value: b[^`]*> "`"      -> inside(raw_text), value(string), label("raw string");

    error UnclosedString = "\"" in_string "\\"?
        -> message("string literal not terminated"), label("unterminated string");
    error UnclosedString = "`" b[^`]* -> message("raw string literal not terminated");
}

# A numeric escape is a character in a rune, and a byte in a string.
parts rune_escapes {
    "\\'"                       -> means("'");
    "\\" <value: octal_byte>    -> value(code_point), radix(8);
    "\\x" <value: hex_digit{2}> -> value(code_point), radix(16);
    use escapes;
}

parts string_escapes {
    "\\\""                      -> means("\"");
    "\\" <value: octal_byte>    -> value(byte), radix(8);
    "\\x" <value: hex_digit{2}> -> value(byte), radix(16);
    use escapes;
}

parts escapes {
    "\\a"                       -> means("\x07");
    "\\b"                       -> means("\x08");
    "\\f"                       -> means("\x0C");
    "\\n"                       -> means("\n");
    "\\r"                       -> means("\r");
    "\\t"                       -> means("\t");
    "\\v"                       -> means("\x0B");
    "\\\\"                      -> means("\\");
    "\\u" <value: short_scalar> -> value(code_point), radix(16);
    "\\U" <value: long_scalar>  -> value(code_point), radix(16);

    "\\u" hex_digit{4} | "\\U" hex_digit{8} -> message("escape `{text}` is an invalid Unicode code point");
    "\\" [4-7] [0-7]{2}                     -> message("octal escape `{text}` is above 255");
    "\\" ([0-7]{1,2} | "x" hex_digit? | "u" hex_digit{0,3} | "U" hex_digit{0,7})
        -> message("escape `{text}` has too few digits");
    "\\" any                                -> message("unknown escape sequence `{text}`");
    use source_text;
}

parts raw_text {
    "\r" -> means("");
    use source_text;
}

parts source_text {
    "\x00"       -> message("invalid NUL character");
    "\u{FEFF}"   -> message("invalid byte-order mark in the middle of the file");
    [^\x00-\x7F];
    b[\x80-\xFF] -> message("invalid UTF-8 encoding");
}
