# A string or bytes literal with no end reaches to the end of its line, or from three quotes of the input.

let prefix = [uUrRbB] | raw_bytes_prefix;

let open_short       = "'" in_short("'") | "\"" in_short("\"");
let open_long(quote) = quote{3} in_long(quote) quote{0,2};

group strings {
    error UnclosedString = prefix? open_short "\\"?
        -> message("unterminated string literal"), label("unterminated string");
    error UnclosedString = prefix? (open_long("'") | open_long("\"")) "\\"?
        -> message("unterminated triple-quoted string literal");
}
