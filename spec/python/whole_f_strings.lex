# An f-string or a t-string as one token. Its fields may hold any expression, with comments, line ends and
# strings in the same quotes (PEP 701), so it is followed piece by piece to find its end.

let format_prefix = [fFtT] [rR]? | [rR] [fFtT];

group strings {
    token FormatString = format_prefix ("''" | "\"\"") -> label("f-string");
    token FormatString = format_prefix "'"
        -> join(single_text), inside(null_bytes), unclosed("unterminated f-string literal");
    token FormatString = format_prefix "\""
        -> join(double_text), inside(null_bytes), unclosed("unterminated f-string literal");
    token FormatString = format_prefix "'''"
        -> join(triple_single_text), inside(null_bytes), unclosed("unterminated triple-quoted f-string literal");
    token FormatString = format_prefix "\"\"\""
        -> join(triple_double_text), inside(null_bytes), unclosed("unterminated triple-quoted f-string literal");
}

# Each kind of quote has its text, its fields, and their format specifications after a colon.

parts single_text  { "'" -> pop; "{" -> push(single_field); use one_line; }
parts single_field { ":" -> switch(single_spec); use field; }
parts single_spec  { "'" -> switch(broken); "{" -> push(single_field); use spec; }
parts single_spec  { line_end -> switch(single_field); }

parts double_text  { "\"" -> pop; "{" -> push(double_field); use one_line; }
parts double_field { ":" -> switch(double_spec); use field; }
parts double_spec  { "\"" -> switch(broken); "{" -> push(double_field); use spec; }
parts double_spec  { line_end -> switch(double_field); }

parts triple_single_text  { "'''" -> pop; "{" -> push(triple_single_field); use text; }
parts triple_single_field { ":" -> switch(triple_single_spec); use field; }
parts triple_single_spec  { "'''" -> switch(broken); "{" -> push(triple_single_field); use spec; }

parts triple_double_text  { "\"\"\"" -> pop; "{" -> push(triple_double_field); use text; }
parts triple_double_field { ":" -> switch(triple_double_spec); use field; }
parts triple_double_spec  { "\"\"\"" -> switch(broken); "{" -> push(triple_double_field); use spec; }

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

    "'" in_single "'" | "\"" in_double "\"";
    "'''" in_triple_single "'''" | "\"\"\"" in_triple_double "\"\"\"";
    ("'" in_single | "\"" in_double) "\\"? -> switch(broken);
    ("'''" in_triple_single "'"{0,2} | "\"\"\"" in_triple_double "\""{0,2}) "\\"? -> switch(broken);

    format_prefix ("''" | "\"\"");
    format_prefix "'"      -> push(single_text);
    format_prefix "\""     -> push(double_text);
    format_prefix "'''"    -> push(triple_single_text);
    format_prefix "\"\"\"" -> push(triple_double_text);
}
