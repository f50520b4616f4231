# What holds in `c89` and `gnu89`.

# Floats follow each dialect.
test "0x1p3" => BadNumber"0x1p3" | error "0x1p3": "invalid suffix \"p3\" on integer constant";

# Identifiers follow each dialect.
test "aé" => Identifier"a" Stray"é" | error "é": "stray `é` in program (U+00E9)";
test "\\u00e9" => Stray"\\" Identifier"u00e9" | error "\\": "stray `\\` in program";

# Literal prefixes follow each standard.
test "u8\"\" U'a'" => Identifier"u8" String"\"\""="" Identifier"U" Character"'a'"='a';

# The older dialects skip directives.
test "#include <a/b.h>\n  # define A 1.2.3 \\\n  / @ /\na" => Identifier"a";
test "#define A \"/*\" '\"' /\"/*\"\na" => Identifier"a";
test "#error don't /* go\na" => Identifier"a";
test "a #" => Identifier"a" Stray"#" | error "#": "stray `#` in program";
