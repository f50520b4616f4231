# Python's string and bytes literals. A backslash hides the next character even in a raw one.

let escape = "\\" (b[\x00-\xFF] | "\r\n");

# What may stand between each of the four kinds of quotes.
let in_single        = (b[^'\\\r\n] | escape)*;
let in_double        = (b[^"\\\r\n] | escape)*;
let in_triple_single = ("'"{0,2} (b[^'\\] | escape))*;
let in_triple_double = ("\""{0,2} (b[^"\\] | escape))*;

let single        = "'" <value: in_single> "'";
let double        = "\"" <value: in_double> "\"";
let triple_single = "'''" <value: in_triple_single> "'''";
let triple_double = "\"\"\"" <value: in_triple_double> "\"\"\"";

let raw_bytes_prefix = i"br" | i"rb";
let bad_prefix       = [bBfFrRtTuU]{2,} - ([rR] [bBfFtT] | [bBfFtT] [rR]);

group strings {
    # `\N{name}` would need Unicode's list of names, so a string with one has no value.
    token String = [uU]? (
          "'" in_single "\\N" in_single "'"
        | "\"" in_double "\\N" in_double "\""
        | "'''" in_triple_single "'"{0,2} "\\N" in_triple_single "'''"
        | "\"\"\"" in_triple_double "\""{0,2} "\\N" in_triple_double "\"\"\""
    ) -> inside(string_escapes);

    # Python's strings can hold a surrogate. Ours cannot, which is no fault of the program.
    token String = [uU]? single        -> inside(string_escapes), value(string), unchecked;
    token String = [uU]? double        -> inside(string_escapes), value(string), unchecked;
    token String = [uU]? triple_single -> inside(string_escapes), value(string), unchecked;
    token String = [uU]? triple_double -> inside(string_escapes), value(string), unchecked;

    token String = [rR] single        -> inside(line_ends), value(string);
    token String = [rR] double        -> inside(line_ends), value(string);
    token String = [rR] triple_single -> inside(line_ends), value(string);
    token String = [rR] triple_double -> inside(line_ends), value(string);

    token Bytes = [bB] single        -> inside(bytes_escapes), value(string);
    token Bytes = [bB] double        -> inside(bytes_escapes), value(string);
    token Bytes = [bB] triple_single -> inside(bytes_escapes), value(string);
    token Bytes = [bB] triple_double -> inside(bytes_escapes), value(string);

    token Bytes = raw_bytes_prefix single        -> inside(raw_bytes), value(string);
    token Bytes = raw_bytes_prefix double        -> inside(raw_bytes), value(string);
    token Bytes = raw_bytes_prefix triple_single -> inside(raw_bytes), value(string);
    token Bytes = raw_bytes_prefix triple_double -> inside(raw_bytes), value(string);

    error Unknown = <prefix: bad_prefix> (
          "'" in_single "'"?
        | "\"" in_double "\""?
        | "'''" in_triple_single "'''"
        | "\"\"\"" in_triple_double "\"\"\""
    ) -> message("the string prefixes in `{prefix}` are incompatible");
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
