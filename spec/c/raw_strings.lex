# Raw strings, which gcc has taken over from C++. Neither a backslash nor a splice means anything in one.

let raw_prefix    = (wide_prefix | string_prefix) "R";
let raw_delimiter = [!-~--()\\]{0,16};

group tokens {
    token String = raw_prefix "\"" <delimiter: raw_delimiter> "("
        -> until("){delimiter}\""), unclosed("unterminated raw string"), inside(raw_line_ends), value(string);
}

parts raw_line_ends { "\r\n" | "\r" -> means("\n"); }
