# The tests of `sql`.

# Keywords ignore case.
test "select FROM Current_Date selects" =>
    Select"select" From"FROM" CurrentDate"Current_Date" Identifier"selects";

# Comments are skipped even if open.
test "a -- b\n/* -- /* **/ \u{feff}c /* d *" => Identifier"a" Identifier"c";

# Names may be quoted in three ways.
test "\"a\"\"b\" `a``b` [a \"b]" =>
    QuotedIdentifier"\"a\"\"b\""="a\"b" QuotedIdentifier"`a``b`"="a`b"
    QuotedIdentifier"[a \"b]"="a \"b";

# Literals have values.
test "'it''s\n\\' X'00fF'" => String"'it''s\n\\'"="it's\n\\" Blob"X'00fF'"="\0\xff";
test "007 1_000 0XfF 1. .5e1" =>
    Integer"007"=7 Integer"1_000"=1000 Integer"0XfF"=255 Float"1."=1.0 Float".5e1"=5.0;

# A bad word is one error that names its cause.
test "12abc" => BadNumber"12abc" | error "12abc": "invalid suffix \"abc\" on a number";
test "1.5e" => BadNumber"1.5e" | error "1.5e": "invalid suffix \"e\" on a number";
test "1__0" => BadNumber"1__0" | error "1__0": "invalid suffix \"__0\" on a number";
test "x'abc'" => BadBlob"x'abc'" | error "x'abc'": "a blob holds pairs of hex digits";
test ":" => BadParameter":" | error ":": "a parameter needs a name after `:`";
test "$a(b" => BadParameter"$a(b" | error "$a(b": "missing `)` in a parameter";
test "!" => Unknown"!" | error "!": "unexpected character `!`";
test "'a''\nb" => Unclosed"'a''\nb" | error "'a''\nb": "unterminated string";
test "\"a" => Unclosed"\"a" | error "\"a": "unterminated quoted identifier";
test "[a" => Unclosed"[a" | error "[a": "unterminated quoted identifier";
test "x'ab" => Unclosed"x'ab" | error "x'ab": "unterminated blob";

# A hex integer is 64 bits in two's complement.
test "0xFFFFFFFFFFFFFFFF" => Integer"0xFFFFFFFFFFFFFFFF"=-1;
test "0x8000_0000_0000_0000" => Integer"0x8000_0000_0000_0000"=-9223372036854775808;
test "0x007fffffffffffffff" => Integer"0x007fffffffffffffff"=9223372036854775807;
test "0x10000000000000000" =>
    Integer"0x10000000000000000"=(the integer has more bits than its type)
    | error "10000000000000000": "a hex integer has at most 64 bits";

# A character in a name that passes for ASCII gets a warning.
test "a\u{a0}é" => Identifier"a\u{a0}é"
    | warning "\u{a0}": "`\u{a0}` is read as part of a name (U+00A0 looks like a space)";
test "a’é" => Identifier"a’é"
    | warning "’": "`’` is read as part of a name (U+2019 looks like `'`)";

# Everyday code.
test "SELECT name, 2 * size FROM t WHERE kind = 'a';" => Select"SELECT" Identifier"name" Comma","
    Integer"2"=2 Star"*" Identifier"size" From"FROM" Identifier"t" Where"WHERE" Identifier"kind"
    Equal"=" String"'a'"="a" Semicolon";";
