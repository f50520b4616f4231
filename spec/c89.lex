# ANSI C (C89), strictly, but for `//` comments.

include "c/before_c99.lex";
include "c/iso.lex";

let hash           = "#";
let integer_suffix = unsigned_suffix [lL]? | [lL] unsigned_suffix?;
let number_part    = identifier_part;
let escape         = c89_escape;

group faults {
    error TwoDots = ".." -> message("`..` is no punctuator: an ellipsis has three dots");
}

parts escapes {
    unknown_escape -> message("unknown escape sequence `{text}`");
}

include "tests/c89.lex";
