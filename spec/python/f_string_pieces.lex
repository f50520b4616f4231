# F-strings and t-strings in pieces (PEP 701 and 750): a start, pieces of text, the tokens of each
# replacement field, and an end. Each of the four kinds of quotes has two modes, one for the string's text
# and one for a format specifier, and has both again for raw strings.

let raw_f = i"fr" | i"rf";
let raw_t = i"tr" | i"rt";

group strings {
    token FStringStart = [fF] "'"   -> push(single), unclosed("unterminated f-string"), label("start of an f-string");
    token FStringStart = [fF] "\""  -> push(double), unclosed("unterminated f-string");
    token FStringStart = [fF] "'''" -> push(triple_single), unclosed("unterminated f-string");
    token FStringStart = [fF] "\"\"\""  -> push(triple_double), unclosed("unterminated f-string");
    token FStringStart = raw_f "'"      -> push(raw_single), unclosed("unterminated f-string");
    token FStringStart = raw_f "\""     -> push(raw_double), unclosed("unterminated f-string");
    token FStringStart = raw_f "'''"    -> push(raw_triple_single), unclosed("unterminated f-string");
    token FStringStart = raw_f "\"\"\"" -> push(raw_triple_double), unclosed("unterminated f-string");

    token TStringStart = [tT] "'"      -> push(single), unclosed("unterminated t-string"), label("start of a t-string");
    token TStringStart = [tT] "\""     -> push(double), unclosed("unterminated t-string");
    token TStringStart = [tT] "'''"    -> push(triple_single), unclosed("unterminated t-string");
    token TStringStart = [tT] "\"\"\"" -> push(triple_double), unclosed("unterminated t-string");
    token TStringStart = raw_t "'"     -> push(raw_single), unclosed("unterminated t-string");
    token TStringStart = raw_t "\""    -> push(raw_double), unclosed("unterminated t-string");
    token TStringStart = raw_t "'''"   -> push(raw_triple_single), unclosed("unterminated t-string");
    token TStringStart = raw_t "\"\"\"" -> push(raw_triple_double), unclosed("unterminated t-string");
}

# A replacement field. Its `{` pushes the mode for the format specifier and then `field`, so that a `:`
# has only to pop, and one mode for fields serves every kind of quote.

mode field {
    skip  Space      = (blank | line_end)+;
    token RightBrace = "}"                -> pop, pop;
    token Colon      = ":" | ":" (?= "=") -> pop;
    token Bang       = "!"                -> category(delimiter);
    error Unmatched  = [)\]] -> message("unmatched `{text}` in a replacement field"), label("unmatched bracket");
    use tokens;
}

# Text. A backslash does not hide a brace, and only the braces of `\N{name}` are no field.

let hidden  = "\\" (b[^{}] | "\r\n");
let named   = "\\N{" b[^}\r\n'"]* "}";
let doubled = "\\"? ("{{" | "}}");

# A piece may end in a backslash before a field, or in quotes that are too few to close the string.
let last_backslash = "\\" (?= [{}]);

# `more` is what else a piece may hold. In a raw format specifier that is nothing new.
let unit(stop, more)  = (b[^\\{}] - stop) | hidden | more;
let piece(step, last) = step+ | step* last;

let short_piece(quote, more) = piece(unit(quote | [\r\n], more), last_backslash);
let long_piece(quote, more)  = piece(quote{0,2} unit(quote, more), quote{0,2} last_backslash | quote{1,2} (?! quote));

let has_name = b[\x00-\xFF]* named b[\x00-\xFF]*;

parts text_escapes     { use braces; use string_escapes; }
parts raw_text_escapes { use braces; use line_ends; }

parts braces {
    "{{" -> means("{");
    "}}" -> means("}");
    "\\" (?= [{}]);
}

group text_faults {
    error BadBrace = "}" -> message("a single `}}` is not allowed in the text; write two"), label("single brace");
}

group line_text_end(quote) {
    use text_end(quote);
    error UnclosedString = line_end -> pop, message("unterminated f-string or t-string");
}

group text(piece) {
    token StringText = piece & has_name -> inside(text_escapes);
    token StringText = piece
        -> inside(text_escapes), value(string), unchecked, category(string), label("text of an f-string or a t-string");
}

group raw_text(piece) {
    token StringText = piece -> inside(raw_text_escapes), value(string), unchecked;
}

# This keeps the place of the kind in the order.
kinds LeftBrace;

group text_end(closer) {
    token StringEnd = closer -> pop, category(string), label("end of an f-string or a t-string");
    use text_faults;
}

group format_end(closer) {
    token RightBrace    = "}" -> pop;
    error UnclosedField = closer
        -> pop, pop, message("expecting `}}` after the format specifier"), label("unclosed field");
}

# Between single quotes.

mode single {
    use text(short_piece("'", doubled | named));
    token LeftBrace = "{" -> push(single_format), push(field), unclosed("this field was never closed");
    use line_text_end("'");
}

mode single_format {
    use text(short_piece("'", named));
    token LeftBrace = "{" -> push(single_format), push(field), unclosed("this field was never closed");
    use format_end("'" | line_end);
}

mode raw_single {
    use raw_text(short_piece("'", doubled));
    token LeftBrace = "{" -> push(raw_single_format), push(field), unclosed("this field was never closed");
    use line_text_end("'");
}

mode raw_single_format {
    use raw_text(short_piece("'", hidden));
    token LeftBrace = "{" -> push(raw_single_format), push(field), unclosed("this field was never closed");
    use format_end("'" | line_end);
}

# Between double quotes.

mode double {
    use text(short_piece("\"", doubled | named));
    token LeftBrace = "{" -> push(double_format), push(field), unclosed("this field was never closed");
    use line_text_end("\"");
}

mode double_format {
    use text(short_piece("\"", named));
    token LeftBrace = "{" -> push(double_format), push(field), unclosed("this field was never closed");
    use format_end("\"" | line_end);
}

mode raw_double {
    use raw_text(short_piece("\"", doubled));
    token LeftBrace = "{" -> push(raw_double_format), push(field), unclosed("this field was never closed");
    use line_text_end("\"");
}

mode raw_double_format {
    use raw_text(short_piece("\"", hidden));
    token LeftBrace = "{" -> push(raw_double_format), push(field), unclosed("this field was never closed");
    use format_end("\"" | line_end);
}

# Between triple single quotes.

mode triple_single {
    use text(long_piece("'", doubled | named));
    token LeftBrace = "{" -> push(triple_single_format), push(field), unclosed("this field was never closed");
    use text_end("'"{3});
}

mode triple_single_format {
    use text(long_piece("'", named));
    token LeftBrace = "{" -> push(triple_single_format), push(field), unclosed("this field was never closed");
    use format_end("'"{3});
}

mode raw_triple_single {
    use raw_text(long_piece("'", doubled));
    token LeftBrace = "{" -> push(raw_triple_single_format), push(field), unclosed("this field was never closed");
    use text_end("'"{3});
}

mode raw_triple_single_format {
    use raw_text(long_piece("'", hidden));
    token LeftBrace = "{" -> push(raw_triple_single_format), push(field), unclosed("this field was never closed");
    use format_end("'"{3});
}

# Between triple double quotes.

mode triple_double {
    use text(long_piece("\"", doubled | named));
    token LeftBrace = "{" -> push(triple_double_format), push(field), unclosed("this field was never closed");
    use text_end("\""{3});
}

mode triple_double_format {
    use text(long_piece("\"", named));
    token LeftBrace = "{" -> push(triple_double_format), push(field), unclosed("this field was never closed");
    use format_end("\""{3});
}

mode raw_triple_double {
    use raw_text(long_piece("\"", doubled));
    token LeftBrace = "{" -> push(raw_triple_double_format), push(field), unclosed("this field was never closed");
    use text_end("\""{3});
}

mode raw_triple_double_format {
    use raw_text(long_piece("\"", hidden));
    token LeftBrace = "{" -> push(raw_triple_double_format), push(field), unclosed("this field was never closed");
    use format_end("\""{3});
}
