# Uses every word and field of version 1 of the format of generated code.
extensions "all", "every";
hint "this is no real language";
show_code_points;
non_exhaustive;
splice Splice = "\\\n";

## The whole `input`.
kinds Root;

skip  Shebang = bof "#!" [^\n]*;
skip  Space   = [ \n]+;
token Hash    = ^ "#";
token Name    = [a-zA-Zà-ÿÀ-Þ]+ -> category(identifier), label("a name"), code(70);
token Call    = "@" [a-z]+ (?= "(");
token At      = "@" [a-z];
token Last    = ";" $;
token End     = /!\z/;
token Dot     = "." (?! [0-9]);
token Ahead   = "~" upto("::");
token Colons  = "::";
skip  Lazy    = "/*" any*? "*/";

keywords Name -> category(keyword) { "if"; i"select"; Summer = i"été"; "lines" -> switch(margin); }

token Integer  = [0-9] [0-9_]*              -> value(integer), separator("_");
token Large    = <value: [0-9]+> "n"        -> value(integer), unchecked;
token Unsigned = <value: [0-9]+> "u"        -> value(unsigned), warning("needless `u`");
token Wrapped  = "$" <value: [0-9a-f]+>     -> value(integer), radix(16), wrap(8);
token Float    = [0-9]+ "." [0-9]+          -> value(float);
token Char     = "'" <value: [^']> "'"      -> value(character);
token String   = "\"" <value: [^"]*> "\""   -> value(string), inside(escapes);
error Suffix   = [0-9]+ <suffix: [x-z]+>    -> message("bad suffix `{suffix}`");

token Counted = <size: [0-9]+> "="          -> take(size), unclosed("too short");
token Raw     = <fence: "%"+> "("           -> until("){fence}"), trailer(unit), value(string);
token List    = "["                         -> join(list);

token Open   = "("                          -> push(main), unclosed("no partner");
token Close  = ")"                          -> pop;
token Amper  = "&"                          -> push(variable);
token Now    = "<<<" <tag: [A-Z]+> "\n"     -> push(document, "{tag}");
token Later  = "<<" <tag: [A-Z]+>           -> queue(document, "{tag}");
token Go     = ">\n"                        -> dequeue;

parts unit { "_" [a-z]+; }
parts list { "[" -> push(list); "]" -> pop; }
parts escapes {
    "\\n"                       -> means("\n");
    "\\x" <value: [0-9a-f]{2}>  -> value(byte), radix(16);
    "\\u" <value: [0-9a-f]{4}>  -> value(utf16), radix(16);
    "\\U" <value: [0-9a-f]{5}>  -> value(code_point), radix(16);
}

mode variable { token Variable = [a-z]+; otherwise -> pop; }
mode document {
    token Closer = ^ remembered "\n" -> pop;
    token Line   = [^\n]* "\n";
}
mode margin {
    skip Margin = [ \t]* -> indent(Indent, Dedent), strict_tabs, switch(line);
}
mode line {
    token Word    = [a-z]+;
    token Newline = "\n" | eof -> switch(margin);
}
