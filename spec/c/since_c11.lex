# What `c11` and `c` share.

include "directives.lex";
include "common.lex";
include "digraphs.lex";
include "hex_floats.lex";
include "long_long.lex";
include "preprocessing_numbers.lex";
include "universal_characters.lex";

let wide_prefix   = [LuU];
let string_prefix = "u8"?;

group tokens {
    use delimiters -> category(delimiter);
    use operators  -> category(operator);
}

keywords Identifier -> category(keyword) {
    "inline" "restrict";
    Alignas      = "_Alignas";
    Alignof      = "_Alignof";
    Atomic       = "_Atomic";
    Bool         = "_Bool";
    Complex      = "_Complex";
    Generic      = "_Generic";
    Imaginary    = "_Imaginary";
    Noreturn     = "_Noreturn";
    StaticAssert = "_Static_assert";
    ThreadLocal  = "_Thread_local";
}
