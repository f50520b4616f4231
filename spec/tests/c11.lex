# The tests of `c11`.

include "c/common.lex";
include "c/since_c11.lex";
include "c/iso.lex";
include "c/all_but_c89.lex";
include "c/before_c23.lex";

# Punctuators follow each dialect.
test "::" => Colon":" Colon":";

# Integers follow each dialect.
test "1wb" => BadNumber"1wb" | error "1wb": "invalid suffix \"wb\" on integer constant";
test "1i64" => BadNumber"1i64" | error "1i64": "invalid suffix \"i64\" on integer constant";
test "1'0'" => Integer"1"=1 Character"'0'"='0';

# An unknown escape is judged by the dialect.
test "\"\\x41\\q\\z\"" => BadEscape"\"\\x41\\q\\z\""
    | error "\"\\x41\\q\\z\"": "unknown escape sequence `\\q`";
test "L'\\e'" => BadEscape"L'\\e'" | error "L'\\e'": "unknown escape sequence `\\e`";
test "\"\\n\\x'\"" => BadEscape"\"\\n\\x'\""
    | error "\"\\n\\x'\"": "\\x used with no following hex digits";
test "'\\x'" => BadEscape"'\\x'" | error "'\\x'": "\\x used with no following hex digits";

# A universal character name must name a character.
test "\"\\u12\"" => BadEscape"\"\\u12\""
    | error "\"\\u12\"": "`\\u12` is not a valid universal character name";
test "\"\\uD800\"" => BadEscape"\"\\uD800\""
    | error "\"\\uD800\"": "`\\uD800` is not a valid universal character name";
test "\"\\U00110000\"" => BadEscape"\"\\U00110000\""
    | error "\"\\U00110000\"": "`\\U00110000` is not a valid universal character name";
test "\"\\u0041\"" => BadEscape"\"\\u0041\""
    | error "\"\\u0041\"": "`\\u0041` is not a valid universal character name";

# Literal prefixes follow each standard.
test "u8'a'" => Identifier"u8" Character"'a'"='a';

# A raw string ends at its own delimiter.
test "R\"(a)\"" => Identifier"R" String"\"(a)\""="(a)";

# A character in a name that passes for ASCII gets a warning.
test "a（）é" => Identifier"a（）é"
    | warning "（）": "`（）` is read as part of a name (U+FF08 looks like `(`)";

# Everyday code.
test "int main(void) { return sqrt(2.0) > 1 && puts(\"hi\"); }" => Int"int" Identifier"main"
    LeftParen"(" Void"void" RightParen")" LeftBrace"{" Return"return" Identifier"sqrt" LeftParen"("
    Float"2.0"=2.0 RightParen")" Greater">" Integer"1"=1 AndAnd"&&" Identifier"puts" LeftParen"("
    String"\"hi\""="hi" RightParen")" Semicolon";" RightBrace"}";
