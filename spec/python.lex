# Python 3.14, after the chapter "Lexical analysis" of its language reference. An f-string or a t-string
# is one token.

extensions "py", "pyi", "pyw";

include "python/lines.lex";
include "python/numbers.lex";
include "python/strings.lex";
include "python/whole_f_strings.lex";
include "python/unclosed_strings.lex";
include "python/punctuation.lex";

include "tests/python.lex";
