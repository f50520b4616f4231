skip Blank  = [ \t]* "\n";
skip Margin = [ \t]* -> indent(Indent, Dedent), strict_tabs, switch(line);

mode line {
    token Name    = [a-z]+;
    token Newline = "\n" | eof -> switch(main);
}
