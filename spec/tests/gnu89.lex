# The tests of `gnu89`.

include "c/common.lex";
include "c/before_c99.lex";
include "c/gnu.lex";
include "c/all_but_c89.lex";
include "c/before_c23.lex";

# Punctuators follow each dialect.
test "<:" => LeftBracket"<:";

# An unknown escape is judged by the dialect.
test "\"\\xg\"" => String"\"\\xg\"" | error "\\x": "\\x used with no following hex digits";
