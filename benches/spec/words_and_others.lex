# The same tokens as `words.lex`, with a rule for what that leaves unmatched.

include "words.lex";

token Other = any;
