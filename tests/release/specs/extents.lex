# Tokens that go on after their match.
skip  Space   = [ \r\n]+;
skip  Comment = "/*" -> join(comment), unclosed("unterminated comment");
token Nest    = "(" -> join(round), warning("found {text}");
token Raw     = "r" <fence: "#"*> "\"" -> until("\"{fence}"), value(string);
token Braced  = "{" -> until("}}"), unclosed("no closing brace");
token Here    = "<<" <tag: [A-Z]+> "\r"? "\n" -> until_line("{tag}"), value(string);
token Name    = [a-zA-Z]+;

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
}
parts openers {
    "(" -> push(round);
    "[" -> push(square);
}
parts round {
    use openers;
    ")" -> pop;
}
parts round {
    "\\" any;
    "|" -> switch(square);
}
parts square {
    use openers;
    "]" -> pop;
}
