# What holds in `c` and `c11`.

# Punctuators follow each dialect.
test "<::>%>a%:%=" =>
    LeftBracket"<:" RightBracket":>" RightBrace"%>" Identifier"a" Hash"%:" PercentEqual"%=";

# Floats follow each dialect.
test "0x1.8p1 0X.8P0f 0xAp-2L" => Float"0x1.8p1"=3.0 Float"0X.8P0f"=0.5 Float"0xAp-2L"=2.5;
test "0x1.8" => BadNumber"0x1.8"
    | error "0x1.8": "hexadecimal floating constants require an exponent";
test "0x1p+" => BadNumber"0x1p+" | error "0x1p+": "exponent has no digits";
test "0x.p1" => BadNumber"0x.p1" | error "0x.p1": "no digits in hexadecimal floating constant";
test "0x1p1df" => BadNumber"0x1p1df"
    | error "0x1p1df": "invalid suffix \"df\" on floating constant";

# Identifiers follow each dialect.
test "\u{301}" => Stray"\u{301}" | error "\u{301}": "stray `\u{301}` in program (U+0301)";
# A name cannot spell an ASCII letter.
test "\\u0041" => Stray"\\" Identifier"u0041" | error "\\": "stray `\\` in program";

# A universal character name must name a character.
test "\"\\u00e9\\U0001F600\\u0024\"" => String"\"\\u00e9\\U0001F600\\u0024\""="é😀$";

# A header name is one string.
test "#include<a//b.h>" => Hash"#" Identifier"include" HeaderName"<a//b.h>"="a//b.h";
test "%: /**/ include /**/ \"a\\q.h\"" =>
    Hash"%:" Identifier"include" HeaderName"\"a\\q.h\""="a\\q.h";

# Any preprocessing token is valid on a directive line.
test "#define A 1.2.3 08 @ \\ '' 'ab' \"\\q\" a##b 0x10" =>
    Hash"#" Identifier"define" Identifier"A" PreprocessingNumber"1.2.3" PreprocessingNumber"08"
    Other"@" Other"\\" Character"''" Character"'ab'" String"\"\\q\"" Identifier"a" HashHash"##"
    Identifier"b" Integer"0x10"=16;
test "#error don't /* go\nx" =>
    Hash"#" Identifier"error" Identifier"don" LoneQuote"'t /* go" Identifier"x";
test "#\n# 7 \"a.c\" 2" => Hash"#" Hash"#" Integer"7"=7 String"\"a.c\""="a.c" Integer"2"=2;
