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

# Everyday code.
test "int main(void) { return sqrt(2.0) > 1 && puts(\"hi\"); }" => Int"int" Identifier"main"
    LeftParen"(" Void"void" RightParen")" LeftBrace"{" Return"return" Identifier"sqrt" LeftParen"("
    Float"2.0"=2.0 RightParen")" Greater">" Integer"1"=1 AndAnd"&&" Identifier"puts" LeftParen"("
    String"\"hi\""="hi" RightParen")" Semicolon";" RightBrace"}";
