# Every form of `test`.
skip  Space   = " "+;
skip  Comment = "#" [^\n]*;
token Number  = [0-9]+ -> value(integer), wrap(8);
token Float   = "-"? ([0-9]+ "." [0-9e]+ | "inf" | "nan") -> value(float);
token Char    = "'" <value: any> "'" -> value(character);
token Text    = "<" <value: b[^>]*> ">" -> value(string);
token Old     = "!" -> warning("an old sign");
token Open    = "(" -> push(main), unclosed("no partner");
error Glued   = [0-9]+ [a-z]+ -> message("glued");

extern mode tail { token Tail = [a-z]+; token End = eof -> pop; }

test "1 2" => Number"1" Number"2"=2;
test "1 # a" => Number"1" (Space" ") (Comment"# a");
test "255 256" => Number"255"=-1 Number"256"=(the integer has more bits than its type);
test "-1.5e3 inf -inf nan" => Float"-1.5e3"=-1.5e3 Float"inf"=inf Float"-inf"=-inf Float"nan"=NaN;
test "'a' <a\n> <\xff>" => Char"'a'"='a' Text"<a\n>"="a\n" Text"<\xff>"="\xff";
test "1x" => Glued"1x";
test "1x !" => Glued"1x" Old"!" | error "1x": "glued" | warning "!";
test "(" => Open"(" | error "(": "no partner";
test "\xff" => Unknown"\xff";
test " " => ;
test in tail "ab" => Tail"ab" End"";
