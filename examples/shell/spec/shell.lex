# The POSIX shell's command language, with bash's arrays, `[[ ]]`, `(( ))`, `$'...'` and patterns.
#
# `main` is the place of a command's name, where words are reserved, and `arguments` is the rest of
# the command. What is no operator there begins a word, whose pieces have no space between them.

extensions "sh", "bash";

let blank  = [ \t];
let name   = [A-Za-z_] [A-Za-z0-9_]*;
let escape = "\\" b[\x00-\xff];
let plain  = b[^ \t\n|&;<>()$`'"\\] | escape;
let border = [ \t\n|&;<>()] | "\\\n" | eof;

group spacing {
    skip Space   = (blank | "\\\n")+;
    skip Comment = "#" b[^\n]*;
}

# Here-documents begin after the line that opens them.
group lines {
    use spacing;
    token Newline = "\n" -> dequeue;
}

# Commands.

mode main {
    use operators;
    token Assign         = name ("[" b[^\]\n]+ "]")? "+"? "=" -> push(word);
    token ArithmeticOpen = "(("                    -> push(arithmetic);
    token Text           = [a-z{}!\[]+ (?= border) -> switch(arguments);
    keywords Text -> category(keyword), switch(main) {
        "if"; "then"; "elif"; "else"; "fi"; "while"; "until"; "do"; "done"; "time";
        Not      = "!"; BraceOpen = "{"; BraceClose = "}";
        "for"             -> switch(loop);
        "select"          -> switch(loop);
        "function"        -> switch(function);
        "case"            -> push(subject), unclosed("this `case` has no `esac`");
        Esac     = "esac" -> pop;
        TestOpen = "[["   -> push(test);
    }
    otherwise -> switch(arguments);
}

mode arguments {
    use operators;
    otherwise -> push(word);
}

group operators {
    use spacing;
    token Newline     = "\n" -> switch(main), dequeue;
    token Operator    = ";" | "&" | "&&" | "||" | "|" | "|&" -> switch(main);
    token CaseEnd     = ";;" | ";&" | ";;&"                  -> switch(patterns);
    token Open        = "("                                  -> switch(main), push(main);
    token Close       = ")"                                  -> pop;
    token ProcessOpen = [<>] "("                             -> switch(arguments), push(word), push(main);
    token ArrayOpen   = name "+"? "=("                       -> push(array);
    token Redirect    = [0-9]* ("<" | ">" | ">>" | "<&" | ">&" | "<>" | ">|" | "<<<") | "&>" | "&>>";
    use here_documents;
}

mode loop {
    use lines;
    token Text           = name;
    token ArithmeticOpen = "((" -> switch(main), push(arithmetic);
    token Operator       = ";"  -> switch(main);
    keywords Text -> category(keyword) { In = "in" -> switch(arguments); "do" -> switch(main); }
}

mode function {
    use spacing;
    token Text = plain+ -> switch(main);
}

# In a `case`, `)` ends a pattern and closes nothing.
mode subject {
    use lines;
    token In = "in" (?= border) -> switch(patterns);
    otherwise -> push(word);
}

mode patterns {
    use lines;
    token Esac       = "esac" (?= border) -> pop;
    token Operator   = "(" | "|";
    token PatternEnd = ")"                -> switch(main);
    otherwise -> push(word);
}

mode array {
    use lines;
    token Close = ")" -> pop;
    otherwise -> push(word);
}

mode test {
    use lines;
    token TestClose = "]]" (?= border) -> pop;
    token Operator  = "&&" | "||" | [()<>];
    token Operator  = "=~" blank+      -> push(regex);
    otherwise -> push(word);
}

# Words.

mode word {
    token Text      = plain+;
    token GroupOpen = plain* [?*+@!] "(" -> push(bracketed);
    use quotes;
    otherwise -> pop;
}

mode regex {
    token Text      = (plain | "|")+;
    token GroupOpen = "(" -> push(bracketed);
    use quotes;
    otherwise -> pop;
}

mode bracketed {
    token GroupClose = ")" -> pop;
    use bracketed_text;
}

group quotes {
    token SingleQuoted = "'"       -> until("'"), unclosed("this quote is never closed");
    token SingleQuoted = "$'" (b[^'\\] | escape)* "'";
    token QuoteOpen    = "$"? "\"" -> push(quoted), unclosed("this quote is never closed");
    use expansions;
}

mode quoted {
    token Text       = (b[^"$`\\] | escape)+;
    token QuoteClose = "\"" -> pop;
    use expansions;
}

group expansions {
    token Parameter      = "$" (name | [-0-9@*#?$!]);
    token ParameterOpen  = "${"  -> push(parameter);
    token CommandOpen    = "$("  -> push(main);
    token ArithmeticOpen = "$((" -> push(arithmetic);
    # The shell lexes the inside later, once it has removed a level of backslashes.
    token Backquoted     = "`" (b[^`\\] | escape)* "`";
    token Text           = "$";
}

mode parameter {
    token Text           = (b[^}$`'"\\] | escape)+;
    token ParameterClose = "}" -> pop;
    use quotes;
}

mode arithmetic {
    token ArithmeticClose = "))" -> pop;
    use bracketed_text;
}

group bracketed_text {
    token Text      = (b[^()$`'"\\] | escape)+;
    token GroupOpen = "(" -> push(bracketed);
    use quotes;
}

# Here-documents. A quoted tag turns off expansions, and `<<-` lets tabs stand before the closer.

let here     = [0-9]* "<<" blank*;
let here_tab = [0-9]* "<<-" blank*;
let bare     = b[^ \t\n|&;<>()'"\\];

group here_documents {
    token HereOpen = here_tab <tag: bare+>                -> queue(tabbed_body, "{tag}");
    token HereOpen = here_tab "\\" <tag: bare+>           -> queue(tabbed_literal_body, "{tag}");
    token HereOpen = here_tab "'" <tag: b[^'\n]*> "'"     -> queue(tabbed_literal_body, "{tag}");
    token HereOpen = here_tab "\"" <tag: b[^"\\\n]*> "\"" -> queue(tabbed_literal_body, "{tag}");
    token HereOpen = here <tag: bare+>                    -> queue(body, "{tag}");
    token HereOpen = here "\\" <tag: bare+>               -> queue(literal_body, "{tag}");
    token HereOpen = here "'" <tag: b[^'\n]*> "'"         -> queue(literal_body, "{tag}");
    token HereOpen = here "\"" <tag: b[^"\\\n]*> "\""     -> queue(literal_body, "{tag}");
    error MixedTag = (here | here_tab) (bare | escape | "'" b[^'\n]* "'" | "\"" b[^"\n]* "\"")+
        -> message("quote the whole of this tag, or none of it");
}

group closer        { token HereClose = ^ remembered ("\n" | eof) -> pop, dequeue; }
group tabbed_closer { token HereClose = ^ "\t"* remembered ("\n" | eof) -> pop, dequeue; }

group literal_text { token HereText = b[^\n]+ "\n"? | "\n"; }
group expanded_text {
    token HereText = (b[^\n$`\\] | escape)+ "\n"? | "\n";
    use expansions;
}

mode body                { use closer; use expanded_text; }
mode literal_body        { use closer; use literal_text; }
mode tabbed_body         { use tabbed_closer; use expanded_text; }
mode tabbed_literal_body { use tabbed_closer; use literal_text; }

# Tests.

test "if echo if#1 # note" => If"if" Text"echo" Text"if#1";
test "a=1 b 2>&1 | c" => Assign"a=" Text"1" Text"b" Redirect"2>&" Text"1" Operator"|" Text"c";
test "\"$a ${b}\"'c'" =>
    QuoteOpen"\"" Parameter"$a" Text" " ParameterOpen"${" Text"b" ParameterClose"}" QuoteClose"\""
    SingleQuoted"'c'";
test "$(case a in b) ;; esac)" =>
    CommandOpen"$(" Case"case" Text"a" In"in" Text"b" PatternEnd")" CaseEnd";;" Esac"esac" Close")";
test "<<-A <<'B'\n$x\n\tA\n$x\nB\n" =>
    HereOpen"<<-A" HereOpen"<<'B'" Newline"\n"
    Parameter"$x" HereText"\n" HereClose"\tA\n" HereText"$x\n" HereClose"B\n";
test "<<E\"N\"D" => MixedTag"<<E\"N\"D";
test "\"a" => QuoteOpen"\"" Text"a" | error "\"": "this quote is never closed";
