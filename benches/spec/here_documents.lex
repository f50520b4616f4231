# Here-documents, whose tags wait in a queue for the end of the line.

skip  Space   = " "+;
token Name    = [a-z]+;
token Here    = "<<" <tag: [A-Z]+> -> queue(body, "{tag}");
token Newline = "\n"               -> dequeue;

mode body {
    token End  = ^ remembered "\n" -> pop, dequeue;
    token Line = [^\n]* "\n";
}
