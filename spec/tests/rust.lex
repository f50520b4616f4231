# The tests of `rust`.

# Identifiers and keywords.
test "_" => Underscore"_";
test "😀" => Unknown"😀" | error "😀": "unexpected character `😀` (U+1F600)";

# Comments nest.
test "a /* b /* c */ * / */ d /*/**/*/" => Identifier"a" Identifier"d";
test "/* /* */" => Unknown"/* /* */" | error "/* /* */": "unterminated block comment";

# Documentation has its own kind.
test "///" => (DocComment"///");
test "/// a" => (DocComment"/// a");
test "//! a" => (DocComment"//! a");
test "/** a */" => (DocComment"/** a */");
test "/*! /* a */ */" => (DocComment"/*! /* a */ */");
test "//" => (Comment"//");
test "//// a" => (Comment"//// a");
test "/**/" => (Comment"/**/");
test "/***/" => (Comment"/***/");
test "/*** a */" => (Comment"/*** a */");

# A shebang is skipped but an inner attribute is not.
test "#!/bin/run it\n#![a]" => Hash"#" Bang"!" LeftBracket"[" Identifier"a" RightBracket"]";
test "\n#!/bin" => Hash"#" Bang"!" Slash"/" Identifier"bin";

# Numbers have values.
test "1_0u8 0b_10 0o17i32 0xf_f32" =>
    Integer"1_0u8"=10 Integer"0b_10"=2 Integer"0o17i32"=15 Integer"0xf_f32"=65330;
test "2.5_f32 1e3 1_0E-_1f64" => Float"2.5_f32"=2.5 Float"1e3"=1000.0 Float"1_0E-_1f64"=1.0;

# A point ends a float unless a dot or a name follows.
test "1..2 1. 2." => Integer"1"=1 DotDot".." Integer"2"=2 Float"1."=1.0 Float"2."=2.0;
test "1.max" => Integer"1"=1 Dot"." Identifier"max";
test "1.e3" => Integer"1"=1 Dot"." Identifier"e3";
test "1._a" => Integer"1"=1 Dot"." Identifier"_a";
test "1.é" => Integer"1"=1 Dot"." Identifier"é";

# Lifetimes differ from characters.
test "'a'<'a,'é>'é'" =>
    Character"'a'"='a' Less"<" Lifetime"'a" Comma"," Lifetime"'é" Greater">" Character"'é'"='é';
test "'\\'' '/' '\\u{2_0ac}' b'\\x41'" =>
    Character"'\\''"='\'' Character"'/'"='/' Character"'\\u{2_0ac}'"='€' Byte"b'\\x41'"='A';

# Strings have values.
test "\"\\x41\\u{e9}\\n\\0\\\"\"" => String"\"\\x41\\u{e9}\\n\\0\\\"\""="Aé\n\0\"";
test "\"a\\\n  b\r\nc\"" => String"\"a\\\n  b\r\nc\""="ab\nc";
test "b\"\\xff\" c\"\\xc3\\xa9é\"" => ByteString"b\"\\xff\""="\xff" CString"c\"\\xc3\\xa9é\""="éé";

# A raw string ends at its own fence.
test "r\"\\\" br\"a\" cr\"b\"" =>
    RawString"r\"\\\""="\\" RawByteString"br\"a\""="a" RawCString"cr\"b\""="b";
test "r##\"a\"#b\"###" => RawString"r##\"a\"#b\"##"="a\"#b" Hash"#";
test "r#\"a\"" => Unknown"r#\"a\"" | error "r#\"a\"": "unterminated raw string";

# A bad escape is marked inside its literal.
test "\"a\\qb\"" => String"\"a\\qb\""="a\\qb" | error "\\q": "unknown character escape `\\q`";
test "'\\x80'" => Character"'\\x80'"="\\x80"
    | error "\\x80": "`\\x80` is out of range: the most is `\\x7f`";
test "'\\u{D800}'" => Character"'\\u{D800}'"="\\u{D800}"
    | error "\\u{D800}": "`\\u{D800}` is not a Unicode character";
test "\"\\u{0_df_ff}\"" => String"\"\\u{0_df_ff}\""="\\u{0_df_ff}"
    | error "\\u{0_df_ff}": "`\\u{0_df_ff}` is not a Unicode character";
test "c\"\\u{110000}\"" => CString"c\"\\u{110000}\""="\\u{110000}"
    | error "\\u{110000}": "`\\u{110000}` is not a Unicode character";
test "\"\\x4\"" => String"\"\\x4\""="\\x4" | error "\\x4": "`\\x` takes two hex digits";
test "'\\u{}'" => Character"'\\u{}'"="\\u{}"
    | error "\\u{}": "`\\u` takes one to six hex digits in braces";
test "b\"\\u{41}\"" => ByteString"b\"\\u{41}\""="\\u{41}"
    | error "\\u{41}": "a byte literal cannot hold a Unicode escape";
test "b'é'" => Byte"b'é'"='é'
    | error "é": "a byte literal cannot hold `é`, which is not ASCII (U+00E9)";
test "c\"\\0\"" => CString"c\"\\0\""="\\0" | error "\\0": "a C string cannot hold a null character";
test "r\"\r\"" => RawString"r\"\r\""="\r"
    | error "\r": "a bare carriage return is not allowed in a string";

# A bad word is one error that names its cause.
test "0b12" => BadNumber"0b12" | error "0b12": "invalid digit \"2\" for a base 2 literal";
test "0o8" => BadNumber"0o8" | error "0o8": "invalid digit \"8\" for a base 8 literal";
test "0x" => BadNumber"0x" | error "0x": "no valid digits found for number";
test "0x1.5" => BadNumber"0x1.5" | error "0x1.5": "a float literal must be decimal";
test "1.0e+" => BadNumber"1.0e+" | error "1.0e+": "expected at least one digit in exponent";
test "''" => BadCharacter"''" | error "''": "empty character literal";
test "'''" => BadCharacter"'''"
    | error "'''": "this character must be escaped in a character literal";
test "'ab'" => BadCharacter"'ab'" | error "'ab'": "a character literal holds exactly one character";
test "'+ a" => BadCharacter"'+ a" | error "'+ a": "unterminated character literal";
test "'\\" => BadCharacter"'\\" | error "'\\": "unterminated character literal";
test "'→" => BadCharacter"'→" | error "'→": "unterminated character literal";
test "'→→'" => BadCharacter"'→→'" | error "'→→'": "a character literal holds exactly one character";
test "'éa'" => BadCharacter"'éa'" | error "'éa'": "a character literal holds exactly one character";
test "r#self" => Unknown"r#self" | error "r#self": "`r#self` cannot be a raw name";
test "br##" => Unknown"br##" | error "br##": "a raw string needs a quote after `br##`";
test "'1a" => BadLifetime"'1a" | error "'1a": "a lifetime cannot start with a digit";
test "\"a\nb" => UnclosedString"\"a\nb" | error "\"a\nb": "unterminated string";

# A shebang stands at the very start and before no bracket.
test "#!" => ;
test "#!cargo script" => ;
test "\u{feff}#! a" => ;
test "#!//a\n" => ;
test "#!/** a */[" => ;
test "#!/*[*/" => ;
test "#! [" => Hash"#" Bang"!" LeftBracket"[";
test "#!\n[" => Hash"#" Bang"!" LeftBracket"[";
test "#!// a\n\n[" => Hash"#" Bang"!" LeftBracket"[";
test "#!/* /* a */\n */ [" => Hash"#" Bang"!" LeftBracket"[";
test "\n#!/a" => Hash"#" Bang"!" Slash"/" Identifier"a";

# A word before a quote or a hash is a reserved prefix.
test "z\"a\"" => Unknown"z" String"\"a\""="a"
    | error "z": "the prefix `z` is reserved; put a space after it";
test "k#x" => Unknown"k" Hash"#" Identifier"x"
    | error "k": "the prefix `k` is reserved; put a space after it";
test "c'a'" => Unknown"c" Character"'a'"='a'
    | error "c": "the prefix `c` is reserved; put a space after it";
test "if\"\"" => Unknown"if" String"\"\""=""
    | error "if": "the prefix `if` is reserved; put a space after it";
test "b#" => Unknown"b" Hash"#" | error "b": "the prefix `b` is reserved; put a space after it";
test "'a#" => Unknown"'a" Hash"#" | error "'a": "the prefix `'a` is reserved; put a space after it";

# An integer may need all 128 bits.
test "170141183460469231731687303715884105728u128" =>
    Integer"170141183460469231731687303715884105728u128"=170141183460469231731687303715884105728;
test "0x80000000000000000000000000000000" =>
    Integer"0x80000000000000000000000000000000"=170141183460469231731687303715884105728;
test "0b10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000" =>
    Integer"0b10000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000"=170141183460469231731687303715884105728;
test "340282366920938463463374607431768211455u128" =>
    Integer"340282366920938463463374607431768211455u128"=340282366920938463463374607431768211455;
test "0xffffffffffffffffffffffffffffffff" =>
    Integer"0xffffffffffffffffffffffffffffffff"=340282366920938463463374607431768211455;
test "0b11111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111" =>
    Integer"0b11111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111111"=340282366920938463463374607431768211455;

# An error gives a character's code point, and what it looks like.
test "\u{a0}" => Unknown"\u{a0}"
    | error "\u{a0}": "unexpected character `\u{a0}` (U+00A0 looks like a space)";
test "“" => Unknown"“" | error "“": "unexpected character `“` (U+201C looks like `\"`)";
test "；" => Unknown"；" | error "；": "unexpected character `；` (U+FF1B looks like `;`)";
test "−" => Unknown"−" | error "−": "unexpected character `−` (U+2212 looks like `-`)";
test "€" => Unknown"€" | error "€": "unexpected character `€` (U+20AC)";

# A character in a name that passes for ASCII gets a warning.
test "a＿é" => Identifier"a＿é"
    | warning "＿": "`＿` is read as part of a name (U+FF3F looks like `_`)";

# Everyday code.
test "fn main() { let x = 1.5; println!(\"{x}\"); }" => Fn"fn" Identifier"main" LeftParen"("
    RightParen")" LeftBrace"{" Let"let" Identifier"x" Equal"=" Float"1.5"=1.5 Semicolon";"
    Identifier"println" Bang"!" LeftParen"(" String"\"{x}\""="{x}" RightParen")" Semicolon";"
    RightBrace"}";
