# The tests of `c`.

include "c/common.lex";
include "c/since_c11.lex";
include "c/gnu.lex";
include "c/all_but_c89.lex";

# Punctuators follow each dialect.
test "::" => ColonColon"::";

# Integers follow each dialect.
test "1'000 0xF'F 0'17 0b1'0" =>
    Integer"1'000"=1000 Integer"0xF'F"=255 Integer"0'17"=15 Integer"0b1'0"=2;
test "1wB" => BadNumber"1wB" | error "1wB": "invalid suffix \"wB\" on integer constant";
test "1'a" => BadNumber"1'a" | error "1'a": "invalid suffix \"'a\" on integer constant";

# Floats follow each dialect.
test "1'0.2'5e0'1" => Float"1'0.2'5e0'1"=102.5;
test "1.0dF" => BadNumber"1.0dF" | error "1.0dF": "invalid suffix \"dF\" on floating constant";

# An unknown escape is judged by the dialect.
test "\"\\xg\"" => String"\"\\xg\"" | error "\\x": "\\x used with no following hex digits";

# A universal character name must name a character.
test "'\\u0041'" => Character"'\\u0041'"='A';
test "\"\\u12 \\uD800\"" => String"\"\\u12 \\uD800\""
    | error "\\u12": "incomplete universal character name `\\u12`"
    | error "\\uD800": "`\\uD800` is not a valid universal character name";

# A header name is one string.
test "#include_next <a>" => Hash"#" Identifier"include_next" HeaderName"<a>"="a";
test "#import <a>" => Hash"#" Identifier"import" HeaderName"<a>"="a";
test "#embed <a>" => Hash"#" Identifier"embed" HeaderName"<a>"="a";

# Any token is valid in the lines that `#if 0` excludes.
test "#if 0\n#include <a.h>\n#endif" =>
    Hash"#" If"if" Integer"0"=0 Hash"#" Identifier"include" HeaderName"<a.h>"="a.h" Hash"#"
    Identifier"endif";

# A raw string ends at its own delimiter.
test "R\"x(a\")\r\n\\\n)x\";" => String"R\"x(a\")\r\n\\\n)x\""="a\")\n\\\n" Semicolon";";
test "LR\"()\"" => String"LR\"()\""="";
test "uR\"()\"" => String"uR\"()\""="";
test "UR\"()\"" => String"UR\"()\""="";
test "u8R\"()\"" => String"u8R\"()\""="";
test "xR\"(a)\"" => Identifier"xR" String"\"(a)\""="(a)";
test "R\"a b\"" => UnclosedLiteral"R\"a b\""
    | error "R\"a b\"": "a raw string needs `(` after a delimiter of at most 16 characters";
test "R\"x(a)\"" => Unknown"R\"x(a)\"" | error "R\"x(a)\"": "unterminated raw string";

# A suffix of C++ points to that language.
test "10ms" => BadNumber"10ms"
    | error "10ms": "invalid suffix \"ms\" on integer constant; if this is C++, use `--lang cpp`";
test "1uz" => BadNumber"1uz"
    | error "1uz": "invalid suffix \"uz\" on integer constant; if this is C++, use `--lang cpp`";
test "0xff_u8" => BadNumber"0xff_u8"
    | error "0xff_u8": "invalid suffix \"_u8\" on integer constant; if this is C++, use `--lang cpp`";
test "1.5s" => BadNumber"1.5s"
    | error "1.5s": "invalid suffix \"s\" on floating constant; if this is C++, use `--lang cpp`";
test "1e3_km" => BadNumber"1e3_km"
    | error "1e3_km": "invalid suffix \"_km\" on floating constant; if this is C++, use `--lang cpp`";

# An error gives a character's code point, and what it looks like.
test "1；" => BadNumber"1；"
    | error "1；": "invalid suffix \"；\" on integer constant (U+FF1B looks like `;`)";
test "1ас" => BadNumber"1ас" | error "1ас": "invalid suffix \"ас\" on integer constant";

# An open string names the curly quote that was to close it.
test "u8\"a “b”);" => UnclosedLiteral"u8\"a “b”);"
    | error "u8\"a “b”);": "missing terminating \" character (U+201D looks like `\"`)";

# A character in a name that passes for ASCII gets a warning.
test "a；é" => Identifier"a；é"
    | warning "；": "`；` is read as part of a name (U+FF1B looks like `;`)";
test "счёт 变量" => Identifier"счёт" Identifier"变量";

# Everyday code.
test "int main(void) { return sqrt(2.0) > 1 && puts(\"hi\"); }" => Int"int" Identifier"main"
    LeftParen"(" Void"void" RightParen")" LeftBrace"{" Return"return" Identifier"sqrt" LeftParen"("
    Float"2.0"=2.0 RightParen")" Greater">" Integer"1"=1 AndAnd"&&" Identifier"puts" LeftParen"("
    String"\"hi\""="hi" RightParen")" Semicolon";" RightBrace"}";
