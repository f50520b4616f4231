splice Splice = "\\" ("\n" | "\r\n") -> category(layout), code(90), label("a splice");
skip   Space  = [ \n]+;
token  Hash   = ^ "#";
token  Sharp  = "#";
token  Call   = [a-z]+ (?= "(");
token  Name   = [a-z]+;
token  Open   = "(";
token  Number = [0-9]+ -> value(integer);
token  Raw    = "<<" -> until(">>"), value(string);
error  Glued  = [0-9]+ <suffix: [a-z]+> -> message("`{text}` ends in `{suffix}`");
keywords Name { "while"; }
