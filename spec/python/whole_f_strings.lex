# An f-string or a t-string as one token. Its fields may hold any expression, with comments, line ends and
# strings in the same quotes (PEP 701), so it is followed piece by piece to find its end.

let format_prefix = [fFtT] [rR]? | [rR] [fFtT];

group strings {
    use format_strings("'");
    use format_strings("\"");
}

group format_strings(quote) {
    token FormatString = format_prefix quote{2} -> label("f-string");
    token FormatString = format_prefix quote
        -> join(short_text(quote)), inside(null_bytes), unclosed("unterminated f-string literal");
    token FormatString = format_prefix quote{3}
        -> join(long_text(quote)), inside(null_bytes), unclosed("unterminated triple-quoted f-string literal");
}

# A string has its text, its fields, and their format specifications after a colon.

parts short_text(quote)  { quote -> pop; "{" -> push(short_field(quote)); use one_line; }
parts short_field(quote) { ":" -> switch(short_spec(quote)); use field; }
parts short_spec(quote)  { quote -> switch(broken); "{" -> push(short_field(quote)); use spec; }
parts short_spec(quote)  { line_end -> switch(short_field(quote)); }

parts long_text(quote)  { quote{3} -> pop; "{" -> push(long_field(quote)); use text; }
parts long_field(quote) { ":" -> switch(long_spec(quote)); use field; }
parts long_spec(quote)  { quote{3} -> switch(broken); "{" -> push(long_field(quote)); use spec; }

# A backslash does not hide a brace. `\N{name}` ends where a field would, so it needs no part.
let format_escape = escape - "\\" [{}];

parts text     { format_escape | "{{"; }
parts one_line { use text; line_end -> unclosed("unterminated f-string literal"); }
parts spec     { format_escape; "}" -> pop; }
parts field    { use expression; "}" -> pop; }
parts nested   { use expression; [)\]}] -> pop; }
parts broken   { line_end -> unclosed("a field of this f-string has no closing brace"); }

parts expression {
    [(\[{] -> push(nested);
    comment;

    # A whole word, so that the `f` of `if"a"` is no prefix.
    word_part+;

    use inner_strings("'");
    use inner_strings("\"");
}

parts inner_strings(quote) {
    quote in_short(quote) quote | quote{3} in_long(quote) quote{3};
    (quote in_short(quote) | open_long(quote)) "\\"? -> switch(broken);

    format_prefix quote{2};
    format_prefix quote    -> push(short_text(quote));
    format_prefix quote{3} -> push(long_text(quote));
}
