# The tests of `c89`.

include "c/common.lex";
include "c/before_c99.lex";
include "c/iso.lex";
include "c/before_c23.lex";

# Punctuators follow each dialect.
test "<:" => Less"<" Colon":";

# Integers follow each dialect.
test "1ll" => BadNumber"1ll" | error "1ll": "invalid suffix \"ll\" on integer constant";

# A bad number reaches as far as the dialect says.
test "1.2.3 0xE-n" => Float"1.2"=1.2 Float".3"=0.3 Integer"0xE"=14 Minus"-" Identifier"n";
test "1x2.5" => BadNumber"1x2" Float".5"=0.5
    | error "1x2": "invalid suffix \"x2\" on integer constant";

# An unknown escape is judged by the dialect.
test "\"a\\qb\\é\" '\\%'" => String"\"a\\qb\\é\"" Character"'\\%'"
    | error "\\q": "unknown escape sequence `\\q`"
    | error "\\é": "unknown escape sequence `\\é`"
    | error "\\%": "unknown escape sequence `\\%`";
test "\"\\xg\"" => String"\"\\xg\"" | error "\\x": "\\x used with no following hex digits";
test "'\\e'" => Character"'\\e'" | error "\\e": "unknown escape sequence `\\e`";

# A universal character name must name a character.
test "\"\\u00e9\"" => String"\"\\u00e9\"" | error "\\u": "unknown escape sequence `\\u`";

# Two dots are an error only in `c89`.
test ".." => TwoDots".." | error "..": "`..` is no punctuator: an ellipsis has three dots";

# An error gives a character's code point, and what it looks like.
test "с" => Stray"с" | error "с": "stray `с` in program (U+0441 looks like `c`)";

# Everyday code.
test "int main(void) { return sqrt(2.0) > 1 && puts(\"hi\"); }" => Int"int" Identifier"main"
    LeftParen"(" Void"void" RightParen")" LeftBrace"{" Return"return" Identifier"sqrt" LeftParen"("
    Float"2.0"=2.0 RightParen")" Greater">" Integer"1"=1 AndAnd"&&" Identifier"puts" LeftParen"("
    String"\"hi\""="hi" RightParen")" Semicolon";" RightBrace"}";
