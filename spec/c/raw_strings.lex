# Raw strings, which gcc has taken over from C++, but with no suffix.

group tokens {
    token String = raw_opener <delimiter: raw_delimiter> "("
        -> until("){delimiter}\""), unclosed("unterminated raw string"), inside(raw_line_ends), value(string);
}

include "raw_delimiters.lex";
