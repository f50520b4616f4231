# Character constants and string literals (C11 6.4.4.4 and 6.4.5). They hold bytes, UTF-8 or not.

let octal_escape = "\\" octal_digit{1,3};
let hex_escape   = "\\x" hex_digit+;
let c89_escape   = "\\" ['"?\\abfnrtv] | octal_escape | hex_escape;

let c_char = b[^'\\\r\n] | escape;
let s_char = b[^"\\\r\n] | escape;

# The same with any escape, known or not: these decide where a literal ends.
let loose_c_char = b[^'\\\r\n] | "\\" line_byte;
let loose_s_char = b[^"\\\r\n] | "\\" line_byte;

let character_opener = (wide_prefix | character_prefix) "'";
let string_opener    = (wide_prefix | string_prefix) "\"";

let open_character = character_opener loose_c_char* "\\"?;
let open_string    = string_opener loose_s_char* "\\"?;

let multibyte = [^\x00-\x7F];

group tokens {
    token Character = character_prefix "'" <value: c_char> "'"
        -> inside(narrow_escapes), value(character), category(constant), label("character constant");
    token Character = wide_prefix "'" <value: c_char | multibyte> "'"
        -> inside(wide_escapes), value(character), unchecked;
    token String    = string_prefix "\"" <value: s_char*> "\""
        -> inside(narrow_escapes), value(string), category(string), label("string literal");
    token String    = wide_prefix "\"" <value: s_char*> "\""
        -> inside(wide_escapes), value(string), unchecked;
}

group faults {
    token Character = character_prefix "'" <value: c_char{2,}> "'"
        -> inside(narrow_escapes), value(character), warning("multi-character character constant");
    token Character = wide_prefix "'" <value: c_char{2,}> "'"
        -> inside(wide_escapes), value(character), warning("character constant too long for its type");

    error EmptyCharacter  = character_opener "'"
        -> label("empty character constant"), message("empty character constant");
    error UnclosedLiteral = open_character
        -> label("unterminated literal"), message("missing terminating ' character");
    error UnclosedLiteral = open_string
        -> message("missing terminating \" character");
}

# A numeric escape is a byte in a narrow literal. In a wide one it is a character, or else `unchecked`:
# a surrogate is valid there.
parts narrow_escapes {
    "\\" <value: octal_digit{1,3}> -> value(byte), radix(8);
    "\\x" <value: hex_digit+>      -> value(byte), radix(16);
    use escapes;
}

parts wide_escapes {
    "\\" <value: octal_digit{1,3}> -> value(code_point), radix(8);
    "\\x" <value: hex_digit+>      -> value(code_point), radix(16);
    use escapes;
}

parts escapes {
    "\\'"  -> means("'");
    "\\\"" -> means("\"");
    "\\?"  -> means("?");
    "\\\\" -> means("\\");
    "\\a"  -> means("\x07");
    "\\b"  -> means("\x08");
    "\\f"  -> means("\x0C");
    "\\n"  -> means("\n");
    "\\r"  -> means("\r");
    "\\t"  -> means("\t");
    "\\v"  -> means("\x0B");
}
