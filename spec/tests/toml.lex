# The tests of `toml`.

# Keys are told from values.
test "1.true = 1.2\n'a' = {inf = inf}" =>
    BareKey"1"="1" Dot"." BareKey"true"="true" Equal"=" Float"1.2"=1.2 Newline"\n"
    QuotedKey"'a'"="a" Equal"=" LeftBrace"{" BareKey"inf"="inf" Equal"=" Float"inf"=inf
    RightBrace"}";

# Numbers, dates and strings.
test "k=-1_000" => BareKey"k"="k" Equal"=" Integer"-1_000"=-1000;
test "k=0xdead_BEEF" => BareKey"k"="k" Equal"=" Integer"0xdead_BEEF"=3735928559;
test "k=0o17" => BareKey"k"="k" Equal"=" Integer"0o17"=15;
test "k=+5e-1" => BareKey"k"="k" Equal"=" Float"+5e-1"=0.5;
test "k=2000-02-29 07:32-08:00" => BareKey"k"="k" Equal"=" OffsetDateTime"2000-02-29 07:32-08:00";
test "k=1979-05-27T07:32:60.5" => BareKey"k"="k" Equal"=" LocalDateTime"1979-05-27T07:32:60.5";
test "k=07:32" => BareKey"k"="k" Equal"=" LocalTime"07:32";
test "k=\"\\e\\x41\\u00e9\"" => BareKey"k"="k" Equal"=" String"\"\\e\\x41\\u00e9\""="\u{1b}Aé";
test "k=\"\"\"\na \\ \n b\"\"\"\"" =>
    BareKey"k"="k" Equal"=" String"\"\"\"\na \\ \n b\"\"\"\""="a b\"";
test "k='''\n\\n'''''" => BareKey"k"="k" Equal"=" String"'''\n\\n'''''"="\\n''";

# Everyday code.
test "[server]\nport = 80\nhosts = [\"a\", \"b\"]\n" => LeftBracket"[" BareKey"server"="server"
    RightBracket"]" Newline"\n" BareKey"port"="port" Equal"=" Integer"80"=80 Newline"\n"
    BareKey"hosts"="hosts" Equal"=" LeftBracket"[" String"\"a\""="a" Comma"," String"\"b\""="b"
    RightBracket"]" Newline"\n";
