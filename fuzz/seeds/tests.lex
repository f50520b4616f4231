# Every form of a test, right and wrong, for the fuzzer to start from.
skip  Space  = " "+;
token Number = "-"? [0-9]+ ("." [0-9]+)? -> value(float);
token Char   = "'" <value: b[^']*> "'" -> value(character);
token Loud   = [A-Z]+ -> warning("`{text}` is loud"), push(text);
mode text { token Name = [a-z]+; otherwise -> pop; }

test "1 -2.5" => Number"1"=1 (Space" ") Number"-2.5"=-25e-1;
test "'a''\xff'" => Char"'a'"='a' Char"'\xff'"="\xff";
test "A?" => Loud"A" Unknown"?" | warning "A": "`A` is loud" | error "?";
test in text "a" => Name"a"=(no value) # wrong
    Name "b";
test " " => ;
test "1x";
