# The lines after `#if 0` are never compiled, so any preprocessing token is valid there (C11 6.10.1).
# People keep prose and scripts in them.

let word_end = (?! b[0-9A-Za-z_$\x80-\xFF]);
let new_line = blank* line_end (blank | line_end)*;
let lone_hash = "#" (?! "#") | "%:" (?! "%:");

mode directive_name {
    token Identifier = "if" | "elif" -> switch(condition);
}

mode condition {
    use spacing;
    token Integer = "0" -> switch(after_zero), value(integer);
    use preprocessing_tokens -> switch(directive);
}

# The condition is false only if its line holds nothing more.
mode after_zero {
    skip Space = new_line -> switch(excluded_line);
    use gaps;
    otherwise -> switch(directive);
}

# An excluded line has three modes: before its first token, after a `#` there, and for the rest.
mode excluded_line {
    token Hash = lone_hash -> switch(excluded_name);
    skip Space = new_line;
    use gaps;
    otherwise -> switch(excluded);
}

mode excluded_name {
    token Identifier = ("else" | "elifdef" | "elifndef" | "endif") word_end -> switch(directive);
    token Identifier = "elif" word_end                   -> switch(condition);
    token Identifier = opening_directive word_end        -> switch(excluded), push(nested), unclosed("this has no `#endif`");
    token Identifier = including_directive word_end      -> switch(excluded), push(excluded_header);
    use gaps;
    otherwise -> switch(excluded);
}

mode excluded {
    skip Space = new_line -> switch(excluded_line);
    use gaps;
    use preprocessing_tokens;
}

# The same inside a conditional that is excluded whole, where only `#endif` counts.
let opening_directive = "if" | "ifdef" | "ifndef";

mode nested_line {
    token Hash = lone_hash -> switch(nested_name);
    skip Space = new_line;
    use gaps;
    otherwise -> switch(nested);
}

mode nested_name {
    token Identifier = "endif" word_end             -> pop;
    token Identifier = opening_directive word_end   -> switch(nested), push(nested), unclosed("this has no `#endif`");
    token Identifier = including_directive word_end -> switch(nested), push(excluded_header);
    use gaps;
    otherwise -> switch(nested);
}

mode nested {
    skip Space = new_line -> switch(nested_line);
    use gaps;
    use preprocessing_tokens;
}

mode excluded_header {
    use gaps;
    use header_names -> pop;
    otherwise -> pop;
}

group gaps {
    skip Space = blank+;
    use comments;
}
