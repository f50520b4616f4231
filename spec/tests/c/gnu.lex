# What holds in `c` and `gnu89`.

# Integers follow each dialect.
test "0b101 0B1u" => Integer"0b101"=5 Integer"0B1u"=1;
test "0b102" => BadNumber"0b102" | error "0b102": "invalid digit \"2\" in binary constant";
test "0b10_01" => BadNumber"0b10_01"
    | error "0b10_01": "invalid suffix \"_01\" on integer constant";

# An unknown escape is judged by the dialect.
test "\"a\\qb\\é\" '\\%'" => String"\"a\\qb\\é\"" Character"'\\%'"
    | warning "\\q": "unknown escape sequence `\\q`"
    | warning "\\é": "unknown escape sequence `\\é`"
    | warning "\\%": "unknown escape sequence `\\%`";
test "'\\e'" => Character"'\\e'"='\u{1b}';

# Only the GNU dialects forgive blanks in a splice.
test "i\\ \t\nf" => If"i\\ \t\nf";
