# PostgreSQL's string constants (4.1.2.1 to 4.1.2.5), with `standard_conforming_strings` on.

include "../common/unicode.lex";

# Two constants with only white space between them are one, if that holds a line end.
let gap = "'" blank* line_comment? [\r\n] (space | line_comment [\r\n])* "'";

let plain        = (b[^'] | "''" | gap)*;
let with_escapes = (b[^'\\] | "\\" b[\x00-\xFF] | "''" | gap)*;
let bits         = (b[^'] | gap)*;

# `UESCAPE` names another escape character, so what stands before it has no value here.
let own_escape = (?= (space | line_comment [\r\n] | block_comment)* i"uescape" ends_word);

# A pattern cannot count, so this one follows comments three deep.
let in_comment    = ("*"* | "/"*) b[^*/];
let around(inner) = "/*" (in_comment | "/"* inner)* "*"+ "/";
let block_comment = around(around("/*" in_comment* "*"+ "/"));

group strings {
    token String = "'" <value: plain> "'"          -> inside(quotes), value(string);
    token String = i"e'" <value: with_escapes> "'" -> inside(backslash_escapes), value(string);
    token String = i"u&'" plain "'" own_escape;
    token String = i"u&'" <value: plain> "'"       -> inside(unicode_string), value(string);

    # The server reads the `N` of a national string as the name of its type.
    token Nchar = [nN] (?= "'") -> category(keyword);

    token String = "$$"
        -> until("$$"), value(string), unclosed("unterminated dollar-quoted string");
    token String = "$" <tag: letter (letter | digit)*> "$"
        -> until("${tag}$"), value(string), unclosed("unterminated dollar-quoted string");

    token BitString = i"b'" <value: bits> "'" -> inside(binary_bits), value(string), label("bit string");
    token HexString = i"x'" <value: bits> "'" -> inside(hex_bits), value(string), label("hexadecimal string");

    error UnclosedString = i"u&"? "'" plain | i"e'" with_escapes "\\"?
        -> message("unterminated quoted string"), label("unterminated string");
    error UnclosedString = i"b'" bits -> message("unterminated bit string literal");
    error UnclosedString = i"x'" bits -> message("unterminated hexadecimal string literal");
}

parts gaps        { gap -> means(""); }
parts quotes      { use gaps; "''" -> means("'"); }
parts binary_bits { use gaps; [^01] -> message("`{text}` is not a valid binary digit"); }
parts hex_bits    { use gaps; [^0-9A-Fa-f] -> message("`{text}` is not a valid hexadecimal digit"); }

parts backslash_escapes {
    use quotes;
    "\\b" -> means("\x08");
    "\\f" -> means("\x0C");
    "\\n" -> means("\n");
    "\\r" -> means("\r");
    "\\t" -> means("\t");
    "\\v" -> means("\x0B");

    "\\" ("0"{1,3} | "x" "0"{1,2} | "u0000" | "U00000000") -> message("a string cannot hold the character zero");
    "\\" <value: [0-7]{1,3}>        -> value(byte), radix(8);
    "\\x" <value: hex_digit{1,2}>   -> value(byte), radix(16);
    "\\u" <value: hex_digit{4}>     -> value(utf16), radix(16);
    "\\U0000" <value: hex_digit{4}> -> value(utf16), radix(16);
    "\\U" <value: long_scalar>      -> value(code_point), radix(16);
    "\\U" hex_digit{8}              -> message("invalid Unicode escape value");
    "\\u" hex_digit{0,3} | "\\U" hex_digit{0,7}
        -> message("invalid Unicode escape: it must be \\uXXXX or \\UXXXXXXXX");
    "\\" <value: any>;
}

parts unicode_string { use quotes; use unicode_escapes(gap*); }

# The server joins the pieces of a string before it reads these escapes, so a gap may stand inside one.
parts unicode_escapes(gaps) {
    "\\" gaps "\\" -> means("\\");
    "\\" (gaps "+" (gaps "0"){2})? (gaps "0"){4} -> message("a string cannot hold the character zero");
    "\\" (gaps "+" (gaps "0"){2})? <value: (gaps hex_digit){4}>
        -> value(utf16), radix(16), separator("' \t\x0B\x0C\r\n");
    "\\" gaps "+" <value: gaps ("0" gaps hex_digit | "1" gaps "0") (gaps hex_digit){4}>
        -> value(code_point), radix(16), separator("' \t\x0B\x0C\r\n");
    "\\" gaps "+" (gaps hex_digit){6}            -> message("invalid Unicode escape value");
    "\\" -> message("invalid Unicode escape: it must be \\XXXX or \\+XXXXXX");
}
