# What holds in `c11` and `c89`.

# Integers follow each dialect.
test "0b1" => BadNumber"0b1" | error "0b1": "invalid suffix \"b1\" on integer constant";

# Only the GNU dialects forgive blanks in a splice.
test "i\\ \nf" => Identifier"i" Stray"\\" Identifier"f" | error "\\": "stray `\\` in program";
