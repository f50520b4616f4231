# The tests of `java`.

# Numbers have values.
test "1__0L 0_17 0xFFFFFFFF 0xFFFFFFFFL 0x1p-2f 1d" =>
    Integer"1__0L"=10 Integer"0_17"=15 Integer"0xFFFFFFFF"=-1 Integer"0xFFFFFFFFL"=4294967295
    Float"0x1p-2f"=0.25 Float"1d"=1.0;

# Unicode escapes act as their characters.
test "\"\\u005cn\\\\u0041\\477\"" => String"\"\\u005cn\\\\u0041\\477\""="\n\\u0041'7";
test "'\\u005c\\u006e' '\\u005c\\u0037'" =>
    Character"'\\u005c\\u006e'"='\n' Character"'\\u005c\\u0037'"='\x07';
test "a\\u0001\\u007Fb" => Identifier"a\\u0001\\u007Fb";
test "\"\"\\u0022\\u000a\\u005c\"\"\" \"\\u0022\"" => TextBlock"\"\"\\u0022\\u000a\\u005c\"\"\" \"\\u0022\"";

# A text block is one token.
test "\"\"\" \n a \"\" \\\"\"\" \\\n b\"\"\"" => TextBlock"\"\"\" \n a \"\" \\\"\"\" \\\n b\"\"\"";

# Faults name their cause.
test "09" => BadNumber"09" | error "09": "illegal digit `9` in an octal number";
test "1_" => BadNumber"1_" | error "1_": "illegal underscore: it must stand between digits";
test "1e+" => BadNumber"1e+"
    | error "1e+": "malformed floating-point literal: the exponent has no digits";
test "'ab'" => BadCharacter"'ab'" | error "'ab'": "a character literal holds one UTF-16 unit";
test "\"a" => BadString"\"a" | error "\"a": "unclosed string literal";
test "\"\"\"a\"\"\"" => BadString"\"\"\"a\"\"\""
    | error "\"\"\"a\"\"\"": "a text block needs a line end after its opening quotes";
test "// C:\\users" => BadComment"// C:\\users"
    | error "// C:\\users": "illegal Unicode escape in a comment: `\\u` needs four hex digits";
test "\"\\d\"" => String"\"\\d\""="\\d" | error "\\d": "illegal escape character in `\\d`";

# Everyday code.
test "public int size() { return names.get(\"a\") + 1; }" => Public"public" Int"int"
    Identifier"size" LeftParen"(" RightParen")" LeftBrace"{" Return"return" Identifier"names"
    Dot"." Identifier"get" LeftParen"(" String"\"a\""="a" RightParen")" Plus"+" Integer"1"=1
    Semicolon";" RightBrace"}";
