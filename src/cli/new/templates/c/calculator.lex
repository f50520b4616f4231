# The tokens of src/parser.y. A sign has its character for a code, as bison expects.

skip Space   = [ \t\r]+;
skip Comment = "#" [^\n]*;

token Number = [0-9]+ ("." [0-9]+)? -> code(258), value(float);
error Glued  = [0-9]+ [A-Za-z]+     -> code(259), message("letters directly after a number");

token Newline    = "\n" -> code(10);
token LeftParen  = "("  -> code(40);
token RightParen = ")"  -> code(41);
token Star       = "*"  -> code(42);
token Plus       = "+"  -> code(43);
token Minus      = "-"  -> code(45);
token Slash      = "/"  -> code(47);

codes 257: Unknown;
codes 260: Space, Comment;

test "1.5 * (2 - 3)\n" => Number"1.5"=1.5 Star"*" LeftParen"(" Number"2"=2.0 Minus"-" Number"3"=3.0 RightParen")" Newline"\n";
test "2x" => Glued"2x" | error "2x": "letters directly after a number";
