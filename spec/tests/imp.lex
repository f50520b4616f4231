# The tests of `imp`.

# A name has at most one underscore or dot.
test "a_b+c" => Idn"a_b" Plus"+" Idn"c";
test "a_b.c" => Idn"a_b" Unknown"." Idn"c" | error ".": "unexpected character `.`";
test "_a" => Unknown"_" Idn"a" | error "_": "unexpected character `_`";

# Numbers have values in three bases.
test "0 905 0.25 10.50" => Int10"0"=0 Int10"905"=905 Float10"0.25"=0.25 Float10"10.50"=10.5;
test "0o17 0O00 0o7.2" => Int8"0o17"=15 Int8"0O00"=0 Float8"0o7.2"=7.25;
test "0x1e 0Xff 0X88.80 0xa.e" =>
    Int16"0x1e"=30 Int16"0Xff"=255 Float16"0X88.80"=136.5 Float16"0xa.e"=10.875;

# A number stops where its digits do.
test "01 0o78 0x1F" => Int10"0"=0 Int10"1"=1 Int8"0o7"=7 Int10"8"=8 Int16"0x1"=1 Idn"F";

# Keywords and signs have a kind each.
test "if then else while do" => If"if" Then"then" Else"else" While"while" Do"do";
test "+-*/><=();" =>
    Plus"+" Minus"-" Star"*" Slash"/" Greater">" Less"<" Equal"=" LeftParen"(" RightParen")"
    Semicolon";";

# A prefix or a point needs a digit.
test "0x" => BadNumber"0x" | error "0x": "no digit after the prefix `0x`";
test "0X" => BadNumber"0X" | error "0X": "no digit after the prefix `0X`";
test "0o" => BadNumber"0o" | error "0o": "no digit after the prefix `0o`";
test "0O" => BadNumber"0O" | error "0O": "no digit after the prefix `0O`";
test "0." => BadNumber"0." | error "0.": "no digit after the point in `0.`";
test "12." => BadNumber"12." | error "12.": "no digit after the point in `12.`";
test "0o7." => BadNumber"0o7." | error "0o7.": "no digit after the point in `0o7.`";
test "0xf." => BadNumber"0xf." | error "0xf.": "no digit after the point in `0xf.`";

# An error gives a character's code point, and what it looks like.
test "\u{a0}" => Unknown"\u{a0}"
    | error "\u{a0}": "unexpected character `\u{a0}` (U+00A0 looks like a space)";
test "“" => Unknown"“" | error "“": "unexpected character `“` (U+201C looks like `\"`)";
test "；" => Unknown"；" | error "；": "unexpected character `；` (U+FF1B looks like `;`)";
test "−" => Unknown"−" | error "−": "unexpected character `−` (U+2212 looks like `-`)";
test "€" => Unknown"€" | error "€": "unexpected character `€` (U+20AC)";

# Everyday code.
test "while (a > 1) do a = a / 2.0;" => While"while" LeftParen"(" Idn"a" Greater">" Int10"1"=1
    RightParen")" Do"do" Idn"a" Equal"=" Idn"a" Slash"/" Float10"2.0"=2.0 Semicolon";";
