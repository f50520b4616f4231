# TOML 1.1.

extensions "toml";
non_exhaustive;
show_code_points;

# Lines and comments.

let blank    = [ \t];
let line_end = "\n" | "\r\n";
let text     = [^\x00-\x08\x0A-\x1F\x7F];

group spacing {
    skip  Space      = blank+ -> label("white space");
    skip  Comment    = "#" text*;
    error BadComment = "#" b[^\r\n]*
        -> message("a comment must be UTF-8, with no control character but tab"), label("invalid comment");
    error BadLineEnd = "\r"
        -> message("a carriage return needs a line feed after it"), label("invalid line end");
}

group newline {
    token Newline = line_end -> label("end of line");
}

# `1.2` is two keys before an `=` and a float after it, so keys and values have their own modes.
# The mode `main` reads the key or the table header that starts a line.

use spacing;
use newline;
use keys;
use header_brackets -> category(delimiter);
token Equal = "=" -> switch(value), category(operator);

group header_brackets {
    token LeftBracket        = "[";
    token RightBracket       = "]";
    token DoubleLeftBracket  = "[[";
    token DoubleRightBracket = "]]";
}

mode value {
    use spacing;
    use newline -> switch(main);
    use values;
}

mode array {
    use spacing;
    use newline;
    use values;
    token Comma        = "," -> category(delimiter);
    token RightBracket = "]" -> pop;
    error MisplacedKey = [A-Za-z_] (key_part | ".")* blank* "="
        -> pop, message("a key cannot stand in an array; is a `]` missing?"), label("misplaced key");
}

mode inline_key {
    use inline_table;
    use keys;
    token Equal = "=" -> switch(inline_value);
}

mode inline_value {
    use inline_table;
    use values;
}

group inline_table {
    use spacing;
    use newline;
    token Comma      = "," -> switch(inline_key);
    token RightBrace = "}" -> pop, category(delimiter);
}

# Keys.

let key_part = [A-Za-z0-9_-];

group keys {
    token BareKey   = key_part+      -> value(string), category(identifier), label("key");
    token QuotedKey = basic_string   -> inside(basic), value(string), category(identifier), label("quoted key");
    token QuotedKey = literal_string -> inside(literal), value(string);
    token Dot       = "."            -> category(delimiter);

    error BadKey = (key_part | [\u00C0-\u1FFF\u3040-\uD7FF])+
        -> message("a bare key has only ASCII letters, digits, `_` and `-`; quote this one"), label("invalid key");
    error BadKey = "\"\"\"" in_long_basic "\""{3,5} | "'''" in_long_literal "'"{3,5}
        -> message("a key cannot be a multi-line string");
    use unclosed_strings;
}

# Values.

group values {
    use strings -> category(string);
    use numbers -> category(constant);
    use dates   -> category(constant);

    token True        = "true"  -> category(keyword);
    token False       = "false" -> category(keyword);
    token LeftBracket = "["     -> push(array), unclosed("this array has no `]`");
    token LeftBrace   = "{"     -> push(inline_key), unclosed("this inline table is never closed"), category(delimiter);

    use bad_values;
}

# Strings. A line end directly after the opening quotes is no part of the value.

let escaped         = "\\" b[^\r\n];
let in_basic        = (b[^"\\\r\n] | escaped)*;
let in_literal      = b[^'\r\n]*;
let in_long_basic   = ("\""{0,2} (b[^"\\] | "\\" b[\x00-\xFF]))*;
let in_long_literal = ("'"{0,2} b[^'])*;

let basic_string   = "\"" <value: in_basic> "\"";
let literal_string = "'" <value: in_literal> "'";

group strings {
    token String = basic_string   -> inside(basic), value(string);
    token String = literal_string -> inside(literal), value(string);
    token String = "\"\"\"" line_end? <value: in_long_basic "\""{0,2}> "\"\"\"" -> inside(basic), value(string);
    token String = "'''" line_end? <value: in_long_literal "'"{0,2}> "'''"      -> inside(literal), value(string);
    use unclosed_strings;
}

group unclosed_strings {
    error UnclosedString = "\"" in_basic "\\"? | "'" in_literal
        -> message("this string has no closing quote on its line"), label("unterminated string");
    error UnclosedString = "\"\"\"" in_long_basic "\""{0,2} "\\"? | "'''" in_long_literal "'"{0,2}
        -> message("this multi-line string is never closed");
}

include "common/unicode.lex";

parts basic {
    "\\b"  -> means("\x08");
    "\\t"  -> means("\t");
    "\\n"  -> means("\n");
    "\\f"  -> means("\x0C");
    "\\r"  -> means("\r");
    "\\e"  -> means("\x1B");
    "\\\"" -> means("\"");
    "\\\\" -> means("\\");
    "\\" blank* line_end (blank | line_end)* -> means("");

    "\\x" <value: hex_digit{2}>             -> value(code_point), radix(16);
    "\\u" <value: short_scalar>             -> value(code_point), radix(16);
    "\\U" <value: long_scalar>              -> value(code_point), radix(16);
    "\\u" hex_digit{4} | "\\U" hex_digit{8} -> message("`{text}` is not a Unicode scalar value");
    "\\x" hex_digit? | "\\u" hex_digit{0,3} | "\\U" hex_digit{0,7}
        -> message("`{text}` has too few hex digits");
    "\\" any                                -> message("unknown escape sequence `{text}`");
    use literal;
}

parts literal {
    "\r\n";
    [\x00-\x08\x0B-\x1F\x7F] -> message("a string cannot hold this control character");
    [^\x00-\x7F];
    b[\x80-\xFF]             -> message("a string must be UTF-8");
}

# Integers and floats.

let digit    = [0-9];
let digits   = digit ("_"? digit)*;
let decimal  = [+-]? ("0" | [1-9] ("_"? digit)*);
let fraction = "." digits;
let exponent = [eE] [+-]? digits;

group numbers {
    token Integer = decimal -> value(integer), separator("_");
    token Integer = "0x" <value: hex_digit ("_"? hex_digit)*> -> value(integer), separator("_"), radix(16);
    token Integer = "0o" <value: [0-7] ("_"? [0-7])*>         -> value(integer), separator("_"), radix(8);
    token Integer = "0b" <value: [01] ("_"? [01])*>           -> value(integer), separator("_"), radix(2);
    token Float   = decimal (fraction exponent? | exponent) | [+-]? ("inf" | "nan")
        -> value(float), separator("_");
}

# Dates and times, as in RFC 3339, but the seconds are optional.

let fourth    = "0" [48] | [2468] [048] | [13579] [26];
let leap_year = digit{2} fourth | (fourth | "00") "00";
let month_day = ("0" [1-9] | "1" [0-2]) "-" ("0" [1-9] | "1" digit | "2" [0-8])
              | ("0" [13-9] | "1" [0-2]) "-" ("29" | "30")
              | ("0" [13578] | "1" [02]) "-31";

let date   = digit{4} "-" month_day | leap_year "-02-29";
let hour   = [01] digit | "2" [0-3];
let minute = [0-5] digit;
let time   = hour ":" minute (":" (minute | "60") ("." digit+)?)?;
let offset = [Zz] | [+-] hour ":" minute;

group dates {
    token OffsetDateTime = date [Tt ] time offset -> label("date and time with an offset");
    token LocalDateTime  = date [Tt ] time        -> label("date and time");
    token LocalDate      = date                   -> label("date");
    token LocalTime      = time                   -> label("time");
}

# Each fault reaches to the end of the word, so the order of the rules picks the message.

let word = [0-9A-Za-z_.:+-]*;

group bad_values {
    error BadDate = digit+ "-" digit word (" " digit+ ":" word)?
        -> message("`{text}` is no date of the calendar in the form 1979-05-27 or 1979-05-27T07:32:00Z"),
           label("invalid date or time");
    error BadDate = digit+ ":" word -> message("`{text}` is no time of day in the form 07:32 or 07:32:00");

    error BadNumber = [+-] "0" [xob] word
        -> message("only a decimal number can have a sign"), label("invalid number");
    error BadNumber = "0" [XOB] word               -> message("the prefix of a number is in lower case");
    error BadNumber = "0x" word                    -> message("invalid hexadecimal integer");
    error BadNumber = "0o" word                    -> message("invalid octal integer");
    error BadNumber = "0b" word                    -> message("invalid binary integer");
    error BadNumber = [+-]? "0" "_"? digit word    -> message("a number cannot have a leading zero");
    error BadNumber = decimal fraction? exponent? "_" ([A-Za-z_.:+-] word)?
        -> message("`_` must stand between two digits");
    error BadNumber = decimal "." ([A-Za-z_.:+-] word)? | [+-]? "." digit word
        -> message("a decimal point needs a digit on each side");
    error BadNumber = decimal fraction? [eE] [+-]? -> message("exponent has no digits");
    error BadNumber = [0-9+-] word                 -> message("`{text}` is not a number; a string needs quotes");

    error BadWord = [A-Za-z_] word
        -> message("`{text}` is not `true`, `false` or a number; a string needs quotes"), label("bare word");
}

include "tests/toml.lex";
