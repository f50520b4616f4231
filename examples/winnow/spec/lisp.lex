skip Space   = [ \t\r\n]+;
skip Comment = ";" [^\r\n]*;
skip Comment = "#|" -> join(comment), unclosed("this comment has no end");

parts comment {
    "#|" -> push(comment);
    "|#" -> pop;
}

token Open   = "(";
token Close  = ")";
token Quote  = "'";
token Number = "-"? [0-9]+ -> value(integer);
token String = "\"" <value: ([^"\\] | "\\" any)*> "\"" -> inside(escapes), value(string);
token Symbol = [\p{Alphabetic}0-9+*/<=>!?-]+;

parts escapes {
    "\\n"    -> means("\n");
    "\\\""   -> means("\"");
    "\\\\"   -> means("\\");
    "\\" any -> message("unknown escape `{text}`");
}
