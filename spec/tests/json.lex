# The tests of `json`.

# Structure and literal names.
test "{\"a\":\t[true,\r\nfalse, null]}" =>
    LeftBrace"{" String"\"a\""="a" Colon":" LeftBracket"[" True"true" Comma"," False"false"
    Comma"," Null"null" RightBracket"]" RightBrace"}";

# Numbers have values.
test "0 -12 0.5 -1E+2 25e-2" =>
    Integer"0"=0 Integer"-12"=-12 Float"0.5"=0.5 Float"-1E+2"=-100.0 Float"25e-2"=0.25;

# Strings are decoded.
test "\"\\\"\\\\\\/\\b\\f\\n\\r\\t\"" =>
    String"\"\\\"\\\\\\/\\b\\f\\n\\r\\t\""="\"\\/\u{8}\u{c}\n\r\t";
test "\"é\\u00E9\\ud83d\\ude00\"" => String"\"é\\u00E9\\ud83d\\ude00\""="éé😀";
# The grammar allows half a surrogate pair, but no string can hold one.
test "\"\\ud83d\"" => String"\"\\ud83d\""=(an escape does not name a Unicode character);

# A bad word is one error that names its cause.
test "-012" => BadNumber"-012" | error "-012": "a number cannot have a leading zero";
test "1." => BadNumber"1." | error "1.": "no digit after the decimal point";
test "1.e3" => BadNumber"1.e3" | error "1.e3": "no digit after the decimal point";
test "1.5e+" => BadNumber"1.5e+" | error "1.5e+": "exponent has no digits";
test "0x1F" => BadNumber"0x1F" | error "0x1F": "invalid suffix \"x1F\" on a number";
test "1.2.3" => BadNumber"1.2.3" | error "1.2.3": "invalid suffix \".3\" on a number";
test "1e5f" => BadNumber"1e5f" | error "1e5f": "invalid suffix \"f\" on a number";
test ".5" => BadNumber".5" | error ".5": "a number starts with a digit, or with `-` and a digit";
test "-Infinity" => BadNumber"-Infinity"
    | error "-Infinity": "a number starts with a digit, or with `-` and a digit";
test "nulls" => BadWord"nulls"
    | error "nulls": "`nulls` is not `true`, `false`, `null` or a quoted string";
test "\"a\\'b\"" => BadString"\"a\\'b\"" | error "\"a\\'b\"": "unknown escape sequence `\\'`";
test "\"\\u12g4\"" => BadString"\"\\u12g4\"" | error "\"\\u12g4\"": "`\\u` needs four hex digits";
test "\"a\tb\"" => BadString"\"a\tb\""
    | error "\"a\tb\"": "a control character in a string must be escaped";
test "\"a, b" => BadString"\"a, b" | error "\"a, b": "missing terminating \" character";
test "\"\xe9\"" => BadString"\"\xe9\"" | error "\"\xe9\"": "a string must be UTF-8";

# A comment is one error that points to jsonc.
test "// the \"main\" one" => BadWord"// the \"main\" one"
    | error "// the \"main\" one": "JSON has no comments; for JSON with comments, use `--lang jsonc`";
test "/* a\n * b **/" => BadWord"/* a\n * b **/"
    | error "/* a\n * b **/": "JSON has no comments; for JSON with comments, use `--lang jsonc`";

# An error gives a character's code point, and what it looks like.
test "\u{a0}" => Unknown"\u{a0}"
    | error "\u{a0}": "unexpected character `\u{a0}` (U+00A0 looks like a space)";
test "“" => Unknown"“" | error "“": "unexpected character `“` (U+201C looks like `\"`)";
test "；" => Unknown"；" | error "；": "unexpected character `；` (U+FF1B looks like `;`)";
test "−" => Unknown"−" | error "−": "unexpected character `−` (U+2212 looks like `-`)";
test "€" => Unknown"€" | error "€": "unexpected character `€` (U+20AC)";
test "\u{200b}" => Unknown"\u{200b}"
    | error "\u{200b}": "unexpected character `\\u{200b}` (U+200B is invisible)";

# An open string names the curly quote that was to close it.
test "\"“a”\t\"" => BadString"\"“a”\t\""
    | error "\"“a”\t\"": "a control character in a string must be escaped";
