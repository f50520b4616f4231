# The lines after `#if 0` are never compiled, so any preprocessing token is valid there (C11 6.10.1).
# People keep prose and scripts in them.

let word_end    = (?! [A-Za-z0-9_]);
let new_line    = blank* line_end (blank | line_end)*;
let header_name = "<" in_brackets ">" | "\"" in_quotes "\"";

mode directive_name {
    token Identifier = "if" -> switch(condition);
}

mode condition {
    use spacing;
    token Integer = "0" (?! blank* [^ \t\x0B\x0C\r\n/]) -> switch(excluded), value(integer);
    use preprocessing_tokens -> switch(directive);
}

group excluded_text {
    skip Space = new_line (?= hash blank* ("if" | "ifdef" | "ifndef") word_end)
        -> push(nested), unclosed("the `#if` after this has no `#endif`");
    skip Space = new_line (?= hash blank* including_directive blank* header_name)
        -> push(excluded_header);
    skip Space = (blank | line_end)+;
    use comments;
    use preprocessing_tokens;
}

mode excluded {
    skip Space = new_line (?= hash blank* ("el" | "endif")) -> switch(main);
    use excluded_text;
}

mode nested {
    skip Space = new_line (?= hash blank* "endif") -> pop;
    use excluded_text;
}

mode excluded_header {
    skip  Space      = blank+;
    token Hash       = hash;
    token Identifier = including_directive;
    use header_names -> pop;
}
