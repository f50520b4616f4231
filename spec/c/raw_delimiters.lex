# What the raw strings of C and C++ share. Neither a backslash nor a splice means anything in one.

let raw_opener    = (wide_prefix | string_prefix) "R\"";
let raw_delimiter = [!-~--()\\]{0,16};
let bad_raw       = raw_opener (loose_s_char* "\""? | raw_delimiter) - raw_opener raw_delimiter "(" b[\x00-\xFF]*;

group faults {
    error UnclosedLiteral = bad_raw
        -> message("a raw string needs `(` after a delimiter of at most 16 characters");
}

group preprocessing_tokens {
    token String = bad_raw;
}

parts raw_line_ends { "\r\n" | "\r" -> means("\n"); }
