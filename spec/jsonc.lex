# JSON with comments, as in `tsconfig.json` and the settings of Visual Studio Code.

extensions "jsonc";
non_exhaustive;

include "json/common.lex";

# Stops short of the first `*/`.
let comment_text = (b[^*] | "*"+ b[^*/])*;

skip  Comment         = "//" b[^\r\n]* | "/*" comment_text "*"+ "/";
error UnclosedComment = "/*" comment_text "*"*
    -> message("unterminated comment"), label("unterminated comment");

include "tests/jsonc.lex";
