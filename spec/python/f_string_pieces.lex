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

let single_unit        = b[^'\\{}\r\n] | hidden;
let double_unit        = b[^"\\{}\r\n] | hidden;
let triple_single_unit = b[^'\\{}] | hidden;
let triple_double_unit = b[^"\\{}] | hidden;

# A piece may end in a backslash before a field, or in quotes that are too few to close the string.
let last_backslash = "\\" (?= [{}]);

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

group line_faults {
    error UnclosedString = line_end -> pop, message("unterminated f-string or t-string");
}

# Between single quotes.

let single_step            = single_unit | doubled | named;
let single_format_step     = single_unit | named;
let raw_single_step        = single_unit | doubled;
let raw_single_format_step = single_unit;

mode single {
    token StringText = (single_step+ | single_step* last_backslash) & has_name
        -> inside(text_escapes);
    token StringText = single_step+ | single_step* last_backslash
        -> inside(text_escapes), value(string), unchecked, category(string), label("text of an f-string or a t-string");
    token LeftBrace  = "{" -> push(single_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "'" -> pop, category(string), label("end of an f-string or a t-string");
    use text_faults;
    use line_faults;
}

mode single_format {
    token StringText    = (single_format_step+ | single_format_step* last_backslash) & has_name
        -> inside(text_escapes);
    token StringText    = single_format_step+ | single_format_step* last_backslash
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace     = "{" -> push(single_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}" -> pop;
    error UnclosedField = "'" | line_end
        -> pop, pop, message("expecting `}}` after the format specifier"), label("unclosed field");
}

mode raw_single {
    token StringText = raw_single_step+ | raw_single_step* last_backslash
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace  = "{" -> push(raw_single_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "'" -> pop;
    use text_faults;
    use line_faults;
}

mode raw_single_format {
    token StringText    = raw_single_format_step+ | raw_single_format_step* last_backslash
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace     = "{" -> push(raw_single_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}" -> pop;
    error UnclosedField = "'" | line_end -> pop, pop, message("expecting `}}` after the format specifier");
}

# Between double quotes.

let double_step            = double_unit | doubled | named;
let double_format_step     = double_unit | named;
let raw_double_step        = double_unit | doubled;
let raw_double_format_step = double_unit;

mode double {
    token StringText = (double_step+ | double_step* last_backslash) & has_name
        -> inside(text_escapes);
    token StringText = double_step+ | double_step* last_backslash
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace  = "{"  -> push(double_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "\"" -> pop;
    use text_faults;
    use line_faults;
}

mode double_format {
    token StringText    = (double_format_step+ | double_format_step* last_backslash) & has_name
        -> inside(text_escapes);
    token StringText    = double_format_step+ | double_format_step* last_backslash
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace     = "{"             -> push(double_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}"             -> pop;
    error UnclosedField = "\"" | line_end -> pop, pop, message("expecting `}}` after the format specifier");
}

mode raw_double {
    token StringText = raw_double_step+ | raw_double_step* last_backslash
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace  = "{"  -> push(raw_double_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "\"" -> pop;
    use text_faults;
    use line_faults;
}

mode raw_double_format {
    token StringText    = raw_double_format_step+ | raw_double_format_step* last_backslash
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace     = "{" -> push(raw_double_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}" -> pop;
    error UnclosedField = "\"" | line_end -> pop, pop, message("expecting `}}` after the format specifier");
}

# Between triple single quotes.

let triple_single_step            = "'"{0,2} (triple_single_unit | doubled | named);
let triple_single_format_step     = "'"{0,2} (triple_single_unit | named);
let raw_triple_single_step        = "'"{0,2} (triple_single_unit | doubled);
let raw_triple_single_format_step = "'"{0,2} (triple_single_unit);
let triple_single_last            = "'"{0,2} last_backslash | "'"{1,2} (?! "'");

mode triple_single {
    token StringText = (triple_single_step+ | triple_single_step* triple_single_last) & has_name
        -> inside(text_escapes);
    token StringText = triple_single_step+ | triple_single_step* triple_single_last
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace  = "{"   -> push(triple_single_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "'''" -> pop;
    use text_faults;
}

mode triple_single_format {
    token StringText    = (triple_single_format_step+ | triple_single_format_step* triple_single_last) & has_name
        -> inside(text_escapes);
    token StringText    = triple_single_format_step+ | triple_single_format_step* triple_single_last
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace     = "{"   -> push(triple_single_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}"   -> pop;
    error UnclosedField = "'''" -> pop, pop, message("expecting `}}` after the format specifier");
}

mode raw_triple_single {
    token StringText = raw_triple_single_step+ | raw_triple_single_step* triple_single_last
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace  = "{"   -> push(raw_triple_single_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "'''" -> pop;
    use text_faults;
}

mode raw_triple_single_format {
    token StringText    = raw_triple_single_format_step+ | raw_triple_single_format_step* triple_single_last
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace     = "{"   -> push(raw_triple_single_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}"   -> pop;
    error UnclosedField = "'''" -> pop, pop, message("expecting `}}` after the format specifier");
}

# Between triple double quotes.

let triple_double_step            = "\""{0,2} (triple_double_unit | doubled | named);
let triple_double_format_step     = "\""{0,2} (triple_double_unit | named);
let raw_triple_double_step        = "\""{0,2} (triple_double_unit | doubled);
let raw_triple_double_format_step = "\""{0,2} (triple_double_unit);
let triple_double_last            = "\""{0,2} last_backslash | "\""{1,2} (?! "\"");

mode triple_double {
    token StringText = (triple_double_step+ | triple_double_step* triple_double_last) & has_name
        -> inside(text_escapes);
    token StringText = triple_double_step+ | triple_double_step* triple_double_last
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace  = "{"      -> push(triple_double_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "\"\"\"" -> pop;
    use text_faults;
}

mode triple_double_format {
    token StringText    = (triple_double_format_step+ | triple_double_format_step* triple_double_last) & has_name
        -> inside(text_escapes);
    token StringText    = triple_double_format_step+ | triple_double_format_step* triple_double_last
        -> inside(text_escapes), value(string), unchecked;
    token LeftBrace     = "{"      -> push(triple_double_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}"      -> pop;
    error UnclosedField = "\"\"\"" -> pop, pop, message("expecting `}}` after the format specifier");
}

mode raw_triple_double {
    token StringText = raw_triple_double_step+ | raw_triple_double_step* triple_double_last
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace  = "{"      -> push(raw_triple_double_format), push(field), unclosed("this field was never closed");
    token StringEnd  = "\"\"\"" -> pop;
    use text_faults;
}

mode raw_triple_double_format {
    token StringText    = raw_triple_double_format_step+ | raw_triple_double_format_step* triple_double_last
        -> inside(raw_text_escapes), value(string), unchecked;
    token LeftBrace     = "{" -> push(raw_triple_double_format), push(field), unclosed("this field was never closed");
    token RightBrace    = "}" -> pop;
    error UnclosedField = "\"\"\"" -> pop, pop, message("expecting `}}` after the format specifier");
}
