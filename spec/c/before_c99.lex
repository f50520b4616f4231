# What `c89` and `gnu89` share.

include "skipped_directives.lex";
include "common.lex";
include "loose_literals.lex";

let identifier_start = [A-Za-z_];
let identifier_part  = identifier_start | digit;

let digit_separator = "";
let float_suffix    = [fFlL];

let wide_prefix      = "L";
let character_prefix = "";
let string_prefix    = "";

group tokens {
    use delimiters -> category(punctuator);
    use operators  -> category(punctuator);
}
