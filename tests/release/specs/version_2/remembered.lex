skip  Space   = " "+;
token Word    = [a-z]+;
token Now     = "<<<" <tag: [A-Z]+> "\n" -> push(holes, "{tag}");
token Later   = "<<" <tag: [A-Z]+>       -> queue(lines, "{tag}"), unclosed("no end");
token Newline = "\n"                     -> dequeue;
token Open    = "{"                      -> push(main);
token Close   = "}"                      -> pop;

mode lines {
    token End  = ^ " "* remembered ("\n" | eof) -> pop, dequeue;
    token Line = [^\n]+ "\n"? | "\n";
}

mode holes {
    token End  = ^ remembered (?! \w) -> pop;
    token Text = [^{\n]+ "\n"? | "\n";
    token Open = "{" -> push(main);
}
