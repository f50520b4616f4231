# Python 3.14, with f-strings and t-strings in the pieces that its parser reads.

non_exhaustive;

include "python/lines.lex";
include "python/numbers.lex";
include "python/strings.lex";
include "python/f_string_pieces.lex";
include "python/unclosed_strings.lex";
include "python/punctuation.lex";

include "tests/python314.lex";
