let digits = [0-9] [0-9_]*;
let number = digits ("." digits)? ([eE] [-+]? digits)?;

skip Space   = [ \t\r\n]+;
skip Comment = "#" [^\r\n]*;

token Number = number                     -> value(float), separator("_"), label("a number");
token Number = "0x" <value: [0-9a-fA-F]+> -> value(float), radix(16);
error Glued  = number <suffix: [a-z]+>    -> message("invalid suffix \"{suffix}\" on a number");

token Name = [a-z] [a-z0-9_]* -> label("a name");
keywords Name { "let"; }

token Plus      = "+";
token Minus     = "-";
token Star      = "*";
token Slash     = "/";
token Caret     = "^";
token Open      = "(";
token Close     = ")";
token Equals    = "=";
token Semicolon = ";";

# With a token for the end, the parser needs no special case for running out.
token End = eof -> label("the end");

test "let letter = 1_000; # a comment" =>
    Let"let" Name"letter" Equals"=" Number"1_000"=1000.0 Semicolon";" End"";
test "(0xff + 2.5e1) * -x / y ^ 2" =>
    Open"(" Number"0xff"=255.0 Plus"+" Number"2.5e1"=25.0 Close")" Star"*" Minus"-" Name"x" Slash"/"
    Name"y" Caret"^" Number"2"=2.0 End"";
test "2px" => Glued"2px" End"" | error "2px": "invalid suffix \"px\" on a number";
