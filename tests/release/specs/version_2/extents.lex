skip  Space   = [ \n]+;
token Counted = <size: [0-9]+> ":"           -> take(size), value(string), unclosed("too short");
token Counted = "x" <size: [0-9a-z_]+> ":"   -> take(size), radix(16), separator("_"), inside(escapes), value(string);
token Raw     = <fence: "#"+> "("            -> until("){fence}"), trailer(unit), value(string);
token List    = "("                          -> join(list);

parts unit    { "_" [a-z]+; }
parts list    { "(" -> push(list); ")" -> pop; "\n" -> unclosed("a list must end on its line"); }
parts escapes { "\\n" -> means("\n"); }
