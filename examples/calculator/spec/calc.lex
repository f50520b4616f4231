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
