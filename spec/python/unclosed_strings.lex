# A string or bytes literal with no end reaches to the end of its line, or from three quotes of the input.

let prefix = [uUrRbB] | raw_bytes_prefix;

group strings {
    error UnclosedString = prefix? ("'" in_single | "\"" in_double) "\\"?
        -> message("unterminated string literal"), label("unterminated string");
    error UnclosedString = prefix? ("'''" in_triple_single "'"{0,2} | "\"\"\"" in_triple_double "\""{0,2}) "\\"?
        -> message("unterminated triple-quoted string literal");
}
