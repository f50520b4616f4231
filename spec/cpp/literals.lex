# What the literals of C++ add to those of C: [lex.icon] to [lex.ext].

# A program's own suffixes start with `_`. The others are the standard library's.
let word_byte   = b[0-9A-Za-z_$\x80-\xFF];
let own_suffix  = "_" (word_byte | "\\u" hex_quad | "\\U" hex_quad{2})*;
let unit_suffix = "h" | "min" | "s" | "ms" | "us" | "ns" | "i" | "if" | "il";

let digit_separator = "'"?;

let size_suffix    = unsigned_suffix? [zZ] | [zZ] unsigned_suffix;
let msvc_suffix    = unsigned_suffix? [iI] ("8" | "16" | "32" | "64");
let integer_suffix = c99_suffix | size_suffix | msvc_suffix | own_suffix | unit_suffix | "d" | "y";

let float_type       = [fFlLqQwW] | [fF] ("16" | "32" | "64" | "128") | "bf16" | "BF16";
let float_suffix     = float_type | own_suffix | unit_suffix | [iIjJ] float_type? | float_type [iIjJ];
let hex_float_suffix = float_suffix;

let wide_prefix      = [LuU];
let character_prefix = "u8"?;
let string_prefix    = "u8"?;

# Any other word after a string is a token of its own, as in `"%"PRId64`.
let string_suffix = (own_suffix | unit_suffix | "d" | "y" | "sv") (?! word_byte);

group tokens {
    token Character = character_prefix "'" <value: c_char+> "'" own_suffix
        -> inside(narrow_escapes), value(character);
    token Character = wide_prefix "'" <value: c_char+> "'" own_suffix
        -> inside(wide_escapes), value(character), unchecked;
    token String    = string_prefix "\"" <value: loose_s_char*> "\"" string_suffix
        -> inside(narrow_escapes), value(string);
    token String    = wide_prefix "\"" <value: loose_s_char*> "\"" string_suffix
        -> inside(wide_escapes), value(string), unchecked;

    token String = raw_opener <delimiter: raw_delimiter> "("
        -> until("){delimiter}\""), trailer(suffixes), unclosed("unterminated raw string"),
           inside(raw_line_ends), value(string);
}

include "../c/raw_delimiters.lex";

parts suffixes { string_suffix; }

# Escapes. A literal with `\N{name}` would need Unicode's list of names, so that stays as it is written.

let named_escape  = "\\N{" [ 0-9A-Z-]+ "}";
let braced_octal  = "\\o{" <value: octal_digit+> "}";
let braced_hex    = "\\x{" <value: hex_digit+> "}";
let braced_scalar = "0"* (hex_digit{1,3} | high_quad | hex_digit{5} - "0" hex_quad | "10" hex_quad);

# The parts below judge each escape, so this only has to know where one ends.
let escape = octal_escape | "\\" ([ -~] | [xuU] hex_digit+ | [xuoN] "{" [ 0-9A-Za-z-]* "}");

parts narrow_escapes {
    braced_octal -> value(byte), radix(8);
    braced_hex   -> value(byte), radix(16);
}

parts wide_escapes {
    braced_octal -> value(code_point), radix(8);
    braced_hex   -> value(code_point), radix(16);
}

parts escapes {
    named_escape;
    "\\u{" <value: braced_scalar> "}" -> value(code_point), radix(16);
    "\\u" hex_digit{0,3} | "\\U" hex_digit{0,7}
        -> message("incomplete universal character name `{text}`");
    "\\u" hex_quad | "\\U" hex_quad{2} | "\\u{" hex_digit+ "}"
        -> message("`{text}` is not a valid universal character name");
}
