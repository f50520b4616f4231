# The lines after `#if 0` are never compiled, so any preprocessing token is valid there (C11 6.10.1).
# People keep prose and scripts in them.

let word_end          = (?! b[0-9A-Za-z_$\x80-\xFF]);
let new_line          = blank* line_end (blank | line_end)*;
let lone_hash         = "#" (?! "#") | "%:" (?! "%");
let opening_directive = "if" | "ifdef" | "ifndef";

mode directive_name {
    token Identifier = "if" | "elif" -> switch(condition);
}

mode condition {
    token Integer = "0" -> switch(after_zero), value(integer);
    use spacing;
    use preprocessing_tokens -> switch(directive);
}

# The condition is false only if its line holds nothing more.
mode after_zero {
    skip Space = new_line -> switch(excluded);
    use gaps;
    otherwise -> switch(directive);
}

# An excluded line has three modes: before its first token, after a `#` there, and for the rest.
mode excluded {
    token Hash  = lone_hash -> switch(excluded_name);
    skip  Space = new_line;
    use gaps;
    otherwise -> push(excluded_text);
}

mode excluded_name {
    token Identifier = ("else" | "elifdef" | "elifndef" | "endif") word_end -> switch(directive);
    token Identifier = "elif" word_end              -> switch(condition);
    token Identifier = opening_directive word_end
        -> switch(excluded), push(nested), push(excluded_text), unclosed("this has no `#endif`");
    token Identifier = including_directive word_end -> switch(excluded), push(excluded_header);
    use gaps;
    otherwise -> switch(excluded), push(excluded_text);
}

mode excluded_text {
    skip Space = new_line -> pop;
    use gaps;
    use preprocessing_tokens;
    otherwise -> pop;
}

mode excluded_header {
    use gaps;
    use header_names -> switch(excluded_text);
    otherwise -> switch(excluded_text);
}

# Inside a conditional that is excluded whole, only `#endif` counts.
mode nested {
    token Hash  = lone_hash -> switch(nested_name);
    skip  Space = new_line;
    use gaps;
    otherwise -> push(excluded_text);
}

mode nested_name {
    token Identifier = "endif" word_end             -> pop, push(excluded_text);
    token Identifier = opening_directive word_end
        -> switch(nested), push(nested), push(excluded_text), unclosed("this has no `#endif`");
    token Identifier = including_directive word_end -> switch(nested), push(excluded_header);
    use gaps;
    otherwise -> switch(nested), push(excluded_text);
}

group gaps {
    skip Space = blank+;
    use comments;
}
