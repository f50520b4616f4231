extensions "calc";

skip  Space  = [ \n]+;
token Name   = \p{Letter}+    -> category(identifier), label("a name");
token Number = [0-9]+         -> category(constant), value(integer);
token Plus   = "+"            -> category(operator), code(36);
token Open   = "("            -> push(main);
token Close  = ")"            -> pop;
token Old    = "#"            -> warning("an old sign");
error Glued  = [0-9]+ [a-z]+  -> message("letters after a number");

keywords Name { "let"; i"NIL"; }

extern mode raw_text { token Raw = [^;]* ";" -> switch(main); }
