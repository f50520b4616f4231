# Python's string and bytes literals. A backslash hides the next character even in a raw one.

let escape = "\\" (b[\x00-\xFF] | "\r\n");

# What may stand between one quote at each end, and between three.
let in_short(quote) = ((b[^\\\r\n] - quote) | escape)*;
let in_long(quote)  = (quote{0,2} ((b[^\\] - quote) | escape))*;

let short(quote) = quote <value: in_short(quote)> quote;
let long(quote)  = quote{3} <value: in_long(quote)> quote{3};

let raw_bytes_prefix = i"br" | i"rb";
let bad_prefix       = [bBfFrRtTuU]{2,} - ([rR] [bBfFtT] | [bBfFtT] [rR]);

group strings {
    use in_quotes("'");
    use in_quotes("\"");
}

group in_quotes(quote) {
    # `\N{name}` would need Unicode's list of names, so a string with one has no value.
    token String = [uU]? (
          quote in_short(quote) "\\N" in_short(quote) quote
        | quote{3} in_long(quote) quote{0,2} "\\N" in_long(quote) quote{3}
    ) -> inside(string_escapes);

    use prefixed(short(quote));
    use prefixed(long(quote));

    error Unknown = <prefix: bad_prefix> (quote in_short(quote) quote? | quote{3} in_long(quote) quote{3})
        -> message("the string prefixes in `{prefix}` are incompatible");
}

# Python's strings can hold a surrogate. Ours cannot, which is no fault of the program.
group prefixed(quoted) {
    token String = [uU]? quoted            -> inside(string_escapes), value(string), unchecked;
    token String = [rR] quoted             -> inside(line_ends), value(string);
    token Bytes  = [bB] quoted             -> inside(bytes_escapes), value(string);
    token Bytes  = raw_bytes_prefix quoted -> inside(raw_bytes), value(string);
}

parts string_escapes {
    "\\" <value: [0-7]{1,3}>    -> value(code_point), radix(8);
    "\\x" <value: hex_digit{2}> -> value(code_point), radix(16);
    "\\u" <value: hex_digit{4}> -> value(code_point), radix(16);
    "\\U00" <value: ("0" hex_digit | "10") hex_digit{4}> -> value(code_point), radix(16);
    "\\U" hex_digit{8} -> message("`{text}` is out of range: the most is `\\U0010ffff`");
    "\\u" hex_digit{0,3} | "\\U" hex_digit{0,7} -> message("truncated escape `{text}`");
    "\\N{" [ 0-9A-Za-z-]+ "}";
    "\\N" -> message("`\\N` takes the name of a character in braces");
    use simple_escapes;
}

parts bytes_escapes {
    "\\" <value: [0-7]{1,3}>    -> value(byte), radix(8);
    "\\x" <value: hex_digit{2}> -> value(byte), radix(16);
    use simple_escapes;
    use ascii_only;
}

parts raw_bytes {
    use line_ends;
    use ascii_only;
}

parts simple_escapes {
    "\\" line_end    -> means("");
    "\\\\"           -> means("\\");
    "\\'"            -> means("'");
    "\\\""           -> means("\"");
    "\\a"            -> means("\x07");
    "\\b"            -> means("\x08");
    "\\f"            -> means("\x0C");
    "\\n"            -> means("\n");
    "\\r"            -> means("\r");
    "\\t"            -> means("\t");
    "\\v"            -> means("\x0B");
    "\\x" hex_digit? -> message("truncated escape `{text}`");
    "\\" [\x01-\x7F] -> warning("invalid escape sequence `{text}`");
    use line_ends;
}

parts line_ends  { "\r\n" | "\r" -> means("\n"); use null_bytes; }
parts null_bytes { "\x00" -> message("source code cannot contain null bytes"); }
parts ascii_only { [^\x00-\x7F]+ -> message("bytes can only hold ASCII characters"); }
