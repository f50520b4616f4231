# The longest match wins, then the earlier rule.

skip  Space    = [ \t\r\n]+;
skip  Comment  = "#" [^\r\n]*;
token Name     = [A-Za-z_] [A-Za-z0-9_]*      -> category(identifier);
token Number   = [0-9]+                       -> category(constant), value(integer);
token String   = "\"" <value: [^"\r\n]*> "\"" -> category(string), value(string);
token Operator = [-+*/=]                      -> category(operator);
error Glued    = [0-9]+ [A-Za-z_]+            -> message("letters directly after a number");

keywords Name -> category(keyword) { "let"; }

# Write `test "input";`, and `tablex test --update` fills in the rest.
test "let size = 42" => Let"let" Name"size" Operator"=" Number"42"=42;
test "\"hi\" # a comment" => String"\"hi\""="hi";
test "4kb" => Glued"4kb" | error "4kb": "letters directly after a number";
