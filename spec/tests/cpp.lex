# The tests of `cpp`.

# Some operators may be spelled as words.
test "and not_eq" => AndAnd"and" NotEqual"not_eq";

# A suffix belongs to its literal.
test "1'0ms 1.5_km 0xFuz 'a'_c \"b\"sv u8R\"x(a)\")x\"_s R\"(\\n)\"s" =>
    Integer"1'0ms"=10 Float"1.5_km"=1.5 Integer"0xFuz"=15 Character"'a'_c"='a' String"\"b\"sv"="b"
    String"u8R\"x(a)\")x\"_s"="a)\"" String"R\"(\\n)\"s"="\\n";

# Escapes in braces.
test "\"\\x{41}\\o{102}\\u{e9}\"" => String"\"\\x{41}\\o{102}\\u{e9}\""="ABé";

# Faults name their cause.
test "1km" => BadNumber"1km" | error "1km": "invalid suffix \"km\" on integer constant";
test "R\"a b\"" => UnclosedLiteral"R\"a b\""
    | error "R\"a b\"": "a raw string needs `(` after a delimiter of at most 16 characters";

# A suffix may hold a universal character name.
test "1_\\u00e9 \"a\"_b\\U000000e9" => Integer"1_\\u00e9"=1 String"\"a\"_b\\U000000e9"="a";

# Everyday code.
test "auto f = [](int n) { return std::max(n, 42); };" => Auto"auto" Identifier"f" Equal"="
    LeftBracket"[" RightBracket"]" LeftParen"(" Int"int" Identifier"n" RightParen")" LeftBrace"{"
    Return"return" Identifier"std" ColonColon"::" Identifier"max" LeftParen"(" Identifier"n"
    Comma"," Integer"42"=42 RightParen")" Semicolon";" RightBrace"}" Semicolon";";
