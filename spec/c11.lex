# ISO C11, strictly. The section numbers here and in `c/` are those of its draft N1570.

include "c/since_c11.lex";
include "c/iso.lex";

let nondigit            = [A-Za-z_];
let including_directive = "include";

let digit_separator  = "";
let integer_suffix   = c99_suffix;
let float_suffix     = [fFlL];
let hex_float_suffix = float_suffix;

let character_prefix = "";

# Of the characters below 00A0, only `$`, `@` and the backquote have names.
let escape = c89_escape | universal_name | basic_plane ("0024" | "0040" | "0060");

# A bad escape makes the whole literal one error, and the message names the first one.
let unknown_escape = "\\" (b[^'"?\\abfnrtvxuU0-7\r\n] | multibyte);
let bad_name       = "\\u" hex_digit{0,4} | "\\U" hex_digit{0,8};
let after_bare_x   = b[^0-9A-Fa-f'"\\\r\n] | "\\" line_byte;

group faults {
    error BadEscape = character_opener c_char* <escape: unknown_escape> loose_c_char* "'"
        -> message("unknown escape sequence `{escape}`"), label("literal with a bad escape");
    error BadEscape = string_opener s_char* <escape: unknown_escape> loose_s_char* "\""
        -> message("unknown escape sequence `{escape}`");

    error BadEscape = character_opener c_char* "\\x" ((after_bare_x | "\"") loose_c_char*)? "'"
                    | string_opener s_char* "\\x" ((after_bare_x | "'") loose_s_char*)? "\""
        -> message("\\x used with no following hex digits");

    error BadEscape = character_opener c_char* <name: bad_name> loose_c_char* "'"
        -> message("`{name}` is not a valid universal character name");
    error BadEscape = string_opener s_char* <name: bad_name> loose_s_char* "\""
        -> message("`{name}` is not a valid universal character name");
}

include "tests/c11.lex";
