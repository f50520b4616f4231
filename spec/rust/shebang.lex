# `#!` at the very start is a shebang, unless the next token is `[`: that makes it an inner attribute.
# No pattern can count, so the comments before the `[` may nest only once.

let plain_text    = (("*"* | "/"*) b[^*/])*;
let block_comment = "/*" plain_text ("/"+ "*" plain_text "*"+ "/" plain_text)* "*"+ "/";
let documentation = ("//!" | "///" b[^/] | "/*!" | "/**" b[^*/]) b[\x00-\xFF]*;
let plain_comment = ("//" b[^\n]* "\n" | block_comment) - documentation;
let attribute     = (\p{Pattern_White_Space} | plain_comment)* "[";

skip Shebang = bof "#!" (?! attribute | b[^\n]);
skip Shebang = bof "#!" (?! attribute) -> join(rest_of_line);

parts rest_of_line { b[^\n]+ -> pop; }
