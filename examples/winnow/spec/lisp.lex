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

test "'(λ -12 1+) ; a comment" => Quote"'" Open"(" Symbol"λ" Number"-12"=-12 Symbol"1+" Close")";
test "#| a #| b |# |#c" => (Comment"#| a #| b |# |#") Symbol"c";
test "\"\\\"a\\\\\\n\"" => String"\"\\\"a\\\\\\n\""="\"a\\\n";
test "\"\\q\"" => String"\"\\q\"" | error "\\q": "unknown escape `\\q`";
