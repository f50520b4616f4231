skip Blank  = [ \t\x0c]* "\n";
skip Margin = [ \t\x0c]* -> indent(Indent, Dedent), switch(line);

mode line {
    token Name    = [a-z]+;
    token Open    = "(" -> push(bracketed);
    token Newline = "\n" | eof -> switch(main);
}
mode bracketed {
    skip  Space = [ \n]+;
    token Name  = [a-z]+;
    token Close = ")" -> pop;
}
