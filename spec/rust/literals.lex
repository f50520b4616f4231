# Rust's character, byte and string literals. A bad escape is an error inside a token that stays whole.

let word_part = [0-9A-Za-z_];
let suffix    = [A-Za-z_] word_part*;

let escape    = "\\" any | "\\x" hex_digit{1,2} | "\\u{" word_part* "}";
let character = [^'\\\n\r\t] | escape;
let text      = (b[^"\\] | "\\" b[\x00-\xFF])*;

token Character = "'" <value: character> "'" suffix?
    -> inside(character_escapes), value(character), category(constant), label("character literal");
token Byte      = "b'" <value: character> "'" suffix?
    -> inside(byte_escapes), value(character), category(constant), label("byte literal");

token String     = "\"" <value: text> "\"" suffix?
    -> inside(string_escapes), value(string), category(string), label("string literal");
token ByteString = "b\"" <value: text> "\"" suffix?
    -> inside(byte_string_escapes), value(string), category(string), label("byte string literal");
token CString    = "c\"" <value: text> "\"" suffix?
    -> inside(c_string_escapes), value(string), category(string), label("C string literal");

# The two commonest fences have rules of their own, since a fixed closer is quicker to find.
token RawString     = "r\""  -> until("\""), unclosed("unterminated raw string"), inside(line_ends), value(string);
token RawString     = "r#\"" -> until("\"#"), unclosed("unterminated raw string"), inside(line_ends), value(string);
token RawString     = "r" <fence: "#"*> "\""
    -> until("\"{fence}"), unclosed("unterminated raw string"),
       inside(line_ends), value(string), category(string), label("raw string literal");
token RawByteString = "br" <fence: "#"*> "\""
    -> until("\"{fence}"), unclosed("unterminated raw byte string"),
       inside(raw_bytes), value(string), category(string), label("raw byte string literal");
token RawCString    = "cr" <fence: "#"*> "\""
    -> until("\"{fence}"), unclosed("unterminated raw C string"),
       inside(line_ends), value(string), category(string), label("raw C string literal");

error UnclosedString = [bc]? "\"" text "\\"?
    -> message("unterminated string"), label("unterminated string");

# After a quote, a name is a lifetime unless a quote follows it. Anything else opens a character.
let loose_character = b[^'\\/\n] | "\\" b[^\n];
let open_character  = ("b'" | "'" ([^\p{XID_Start}0-9_'\\\n] | "\\" b[^\n])) loose_character*;

error BadCharacter = "b"? "''"
    -> message("empty character literal"), label("invalid character literal");
error BadCharacter = "b"? "'" ['\n\r\t] "'"
    -> message("this character must be escaped in a character literal");
error BadCharacter = (open_character | "'" (name | word_part+)) "'"
    -> message("a character literal holds exactly one character");
error BadLifetime  = "'" digit word_part*
    -> message("a lifetime cannot start with a digit"), label("invalid lifetime");
error BadCharacter = (open_character | "'") "\\"?
    -> message("unterminated character literal");

parts character_escapes {
    "\\x" <value: [0-7] hex_digit> -> value(byte), radix(16);
    "\\x" hex_digit{2}             -> message("`{text}` is out of range: the most is `\\x7f`");
    use unicode_escapes;
    use simple_escapes;
}

parts byte_escapes {
    use hex_escapes;
    "\\u{" word_part* "}" -> message("a byte literal cannot hold a Unicode escape");
    use ascii_only;
    use simple_escapes;
}

parts string_escapes      { use continuations; use character_escapes; }
parts byte_string_escapes { use continuations; use byte_escapes; }
parts raw_bytes           { use line_ends; use ascii_only; }

parts c_string_escapes {
    "\0" | "\\0" | "\\x00" | "\\u{0" [0_]* "}" -> message("a C string cannot hold a null character");
    use continuations;
    use hex_escapes;
    use unicode_escapes;
    use simple_escapes;
}

parts hex_escapes { "\\x" <value: hex_digit{2}> -> value(byte), radix(16); }
parts ascii_only  { [^\x00-\x7F] -> message("a byte literal cannot hold `{text}`, which is not ASCII"); }

# A surrogate, or a number past 10FFFF.
let separated_digits = (hex_digit "_"*){1,6};
let not_a_character  = ("0" "_"*)* [Dd] "_"* [89A-Fa-f] "_"* (hex_digit "_"*){2}
                     | (hex_digit "_"*){6} - ("0" | "1" "_"* "0") any*;

parts unicode_escapes {
    "\\u{" (separated_digits & not_a_character) "}" -> message("`{text}` is not a Unicode character");
    "\\u{" <value: separated_digits> "}"            -> value(code_point), radix(16), separator("_");
    "\\u" ("{" word_part* "}"?)?                    -> message("`\\u` takes one to six hex digits in braces");
}

parts simple_escapes {
    "\\'"            -> means("'");
    "\\\""           -> means("\"");
    "\\\\"           -> means("\\");
    "\\n"            -> means("\n");
    "\\r"            -> means("\r");
    "\\t"            -> means("\t");
    "\\0"            -> means("\0");
    "\\x" hex_digit? -> message("`\\x` takes two hex digits");
    "\\" any         -> message("unknown character escape `{text}`");
}

parts continuations {
    "\\" "\r"? "\n" [ \t\n\r]* -> means("");
    use line_ends;
}

parts line_ends {
    "\r\n" -> means("\n");
    "\r"   -> message("a bare carriage return is not allowed in a string");
}
