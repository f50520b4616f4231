# A first lexer
# Edit the rules or the text, then press Step.

skip  Space  = [ \n]+;
token Number = [0-9]+ ("." [0-9]+)?
    -> category(constant), value(float);
token Name   = [a-z]+           -> category(identifier);
token Sign   = "=" | "+" | ".." -> category(operator);

keywords Name -> category(keyword) { "let"; "for"; "in"; }

test "1..2" => Number"1" Sign".." Number"2";
