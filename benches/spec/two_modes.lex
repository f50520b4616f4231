# The plain benchmark rules twice, for a parser to switch between.

include "plain.lex";

extern mode twin { use main; }
