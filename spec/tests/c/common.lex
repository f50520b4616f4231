# What holds in every dialect of C.

# White space, comments and a byte-order mark are skipped.
test "\u{feff}a \t\u{b}\u{c}/* * / **/b/**//c // d */" =>
    Identifier"a" Identifier"b" Slash"/" Identifier"c";
test "/*/ a /* b */*/" => Star"*" Slash"/";
test "\u{feff}; \r\n\n  //" => (Space"\u{feff}") Semicolon";" (Space" \r\n\n  ") (Comment"//");

# Each line end ends a comment and a literal.
test "// a\n\"b\nc" => UnclosedLiteral"\"b" Identifier"c"
    | error "\"b": "missing terminating \" character";
test "// a\r\n\"b\r\nc" => UnclosedLiteral"\"b" Identifier"c"
    | error "\"b": "missing terminating \" character";
test "// a\r\"b\rc" => UnclosedLiteral"\"b" Identifier"c"
    | error "\"b": "missing terminating \" character";

# A splice may stand anywhere.
test "i\\\nn\\\n\\\nt" => Int"i\\\nn\\\n\\\nt";
test "i\\\r\nn\\\r\n\\\r\nt" => Int"i\\\r\nn\\\r\n\\\r\nt";
test "i\\\rn\\\r\\\rt" => Int"i\\\rn\\\r\\\rt";
test "/\\\n* a *\\\n/ /\\\n/ b\\\nc\n-\\\n>" => Arrow"-\\\n>";
test "/\\\r\n* a *\\\r\n/ /\\\r\n/ b\\\r\nc\n-\\\r\n>" => Arrow"-\\\r\n>";
test "/\\\r* a *\\\r/ /\\\r/ b\\\rc\n-\\\r>" => Arrow"-\\\r>";
test "0\\\nx1\\\n0" => Integer"0\\\nx1\\\n0"=16;
test "0\\\r\nx1\\\r\n0" => Integer"0\\\r\nx1\\\r\n0"=16;
test "0\\\rx1\\\r0" => Integer"0\\\rx1\\\r0"=16;
test "\"a\\\\\nn\"" => String"\"a\\\\\nn\""="a\n";
test "\"a\\\\\r\nn\"" => String"\"a\\\\\r\nn\""="a\n";
test "\"a\\\\\rn\"" => String"\"a\\\\\rn\""="a\n";

# Comments and literals hold any bytes.
test "/* \xff\0 */ \"\xe9\xff\" '\xe9' // \x80" =>
    String"\"\xe9\xff\""="\xe9\xff" Character"'\xe9'"="\xe9";
test "/* é */ \"变\" // 😀" => String"\"变\""="变";

# Numbers have values.
test "0 42 017 0XfFu 9Lu" =>
    Integer"0"=0 Integer"42"=42 Integer"017"=15 Integer"0XfFu"=255 Integer"9Lu"=9;
test "1. .5f 09.25L 2e3 1.5E-1" =>
    Float"1."=1.0 Float".5f"=0.5 Float"09.25L"=9.25 Float"2e3"=2000.0 Float"1.5E-1"=0.15;

# Literals have values.
test "'a' '\\'' '\"' '\\0' '\\x41' '\\101'" =>
    Character"'a'"='a' Character"'\\''"='\'' Character"'\"'"='"' Character"'\\0'"='\0'
    Character"'\\x41'"='A' Character"'\\101'"='A';
test "\"\\a\\b\\f\\n\\r\\t\\v\\?\\\\\\\"\\1011\"" =>
    String"\"\\a\\b\\f\\n\\r\\t\\v\\?\\\\\\\"\\1011\""="\u{7}\u{8}\u{c}\n\r\t\u{b}?\\\"A1";
test "\"\\xe9\" L\"\\xe9\" L'é' L'\\x20AC'" =>
    String"\"\\xe9\""="\xe9" String"L\"\\xe9\""="é" Character"L'é'"='é' Character"L'\\x20AC'"='€';

# A constant of several characters is valid with a warning.
test "'ab'" => Character"'ab'"="ab" | warning "'ab'": "multi-character character constant";
test "'\\1011'" => Character"'\\1011'"="A1"
    | warning "'\\1011'": "multi-character character constant";
test "L'ab'" => Character"L'ab'"="ab" | warning "L'ab'": "character constant too long for its type";

# A bad word is one error that names its cause.
test "12abc" => BadNumber"12abc" | error "12abc": "invalid suffix \"abc\" on integer constant";
test "0x" => BadNumber"0x" | error "0x": "invalid suffix \"x\" on integer constant";
test "0x1g" => BadNumber"0x1g" | error "0x1g": "invalid suffix \"g\" on integer constant";
test "1Ll" => BadNumber"1Ll" | error "1Ll": "invalid suffix \"Ll\" on integer constant";
test "1lul" => BadNumber"1lul" | error "1lul": "invalid suffix \"lul\" on integer constant";
test "1f" => BadNumber"1f" | error "1f": "invalid suffix \"f\" on integer constant";
test "1.5u" => BadNumber"1.5u" | error "1.5u": "invalid suffix \"u\" on floating constant";
test "08.5fl" => BadNumber"08.5fl" | error "08.5fl": "invalid suffix \"fl\" on floating constant";
test "1e10e1" => BadNumber"1e10e1" | error "1e10e1": "invalid suffix \"e1\" on floating constant";
test "1e" => BadNumber"1e" | error "1e": "exponent has no digits";
test "2.5E+" => BadNumber"2.5E+" | error "2.5E+": "exponent has no digits";
test "1e-x" => BadNumber"1e-x" | error "1e-x": "exponent has no digits";
test "0178" => BadNumber"0178" | error "0178": "invalid digit \"8\" in octal constant";
test "09u" => BadNumber"09u" | error "09u": "invalid digit \"9\" in octal constant";
test "\"a; \\\" b" => UnclosedLiteral"\"a; \\\" b"
    | error "\"a; \\\" b": "missing terminating \" character";
test "L'a; b" => UnclosedLiteral"L'a; b" | error "L'a; b": "missing terminating ' character";
test "'" => UnclosedLiteral"'" | error "'": "missing terminating ' character";
test "''" => EmptyCharacter"''" | error "''": "empty character constant";
test "@" => Stray"@" | error "@": "stray `@` in program";
test "×" => Stray"×" | error "×": "stray `×` in program (U+00D7 looks like `*`)";

# The end of the input may cut a comment or an escape.
test "a /* b\n*" => Identifier"a" UnclosedComment"/* b\n*"
    | error "/* b\n*": "unterminated comment";
test "\"a\\" => UnclosedLiteral"\"a\\" | error "\"a\\": "missing terminating \" character";

# Trigraphs are not translated.
test "??( \"??/n\"" => Question"?" Question"?" LeftParen"(" String"\"??/n\""="??/n";
