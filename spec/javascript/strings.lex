# JavaScript's strings, regular expressions and templates (12.9.4 to 12.9.6).
# A string may hold half a surrogate pair, so no value is checked.

let escaped   = "\\" (b[\x00-\xFF] | "\r\n");
let in_single = (b[^'\\\r\n] | escaped)*;
let in_double = (b[^"\\\r\n] | escaped)*;

group strings {
    token String         = "'" <value: in_single> "'"   -> inside(string_escapes), value(string), unchecked;
    token String         = "\"" <value: in_double> "\"" -> inside(string_escapes), value(string), unchecked;
    error UnclosedString = ("'" in_single | "\"" in_double) "\\"?
        -> message("unterminated string"), label("unterminated string");
}

parts string_escapes {
    "\\" <value: [0-3] [0-7]{0,2} | [4-7] [0-7]?> -> value(code_point), radix(8);
    use escapes;
}

parts escapes {
    "\\b"                      -> means("\x08");
    "\\t"                      -> means("\t");
    "\\n"                      -> means("\n");
    "\\v"                      -> means("\x0B");
    "\\f"                      -> means("\x0C");
    "\\r"                      -> means("\r");
    "\\" (terminator | "\r\n") -> means("");

    "\\x" <value: hex_digit{2}>             -> value(code_point), radix(16);
    "\\u" <value: hex_digit{4}>             -> value(utf16), radix(16);
    "\\u{" <value: "0"* hex_digit{1,4}> "}" -> value(utf16), radix(16);
    "\\u{" <value: code_point> "}"          -> value(code_point), radix(16);

    "\\u{" hex_digit+ "}" -> message("`{text}` is above the last code point, 10FFFF");
    "\\x" hex_digit?      -> message("`\\x` needs two hex digits");
    "\\u" hex_digit{0,3}  -> message("`\\u` needs four hex digits, or a code point in braces");
    "\\" <value: any>;
}

# Regular expressions. The pattern has a grammar of its own, which is not checked here.

let regex_escape = "\\" b[^\r\n];
let open_class   = "[" (b[^\]\\\r\n] | regex_escape)*;
let regex_char   = b[^/\[\\\r\n] | regex_escape | open_class "]";
let open_regex   = "/" (regex_char - "*") regex_char*;
let regex_body   = open_regex "/" - two_lines;
let flags        = word_part*;

group regexes {
    token Regex         = regex_body <value: flags>
        -> inside(flag_faults), category(string), label("regular expression");
    error UnclosedRegex = ((open_regex | "/") open_class? "\\"? - two_lines) (?! b[\x80-\xBF])
        -> message("unterminated regular expression"), label("unterminated regular expression");
}

parts flag_faults {
    [^dgimsuvy]     -> message("invalid regular expression flag `{text}`");
    "d" flags "d" | "g" flags "g" | "i" flags "i" | "m" flags "m" | "s" flags "s" | "y" flags "y"
        -> message("a regular expression flag stands twice");
    [uv] flags [uv] -> message("a regular expression takes only one of the flags `u` and `v`");
}

# A template is its backticks, its pieces of text, and the tokens of its substitutions.

let text_unit = b[^`\\$] | escaped | "$"+ (b[^`\\${] | escaped);
let text      = text_unit+ | text_unit* "$"+ (?! "{");

mode template {
    token TemplateText = text
        -> inside(template_escapes), value(string), unchecked, category(string), label("template text");
    use template_marks;
}

# After a tag any escape is allowed, and the value is the raw text.
mode tagged_template {
    token TemplateText = text -> inside(line_ends), value(string);
    use template_marks;
}

group template_marks {
    token Backtick    = "`"  -> pop;
    token DollarBrace = "${" -> push(operand), unclosed("this substitution is never closed"), category(delimiter);
}

parts template_escapes {
    "\\0"                    -> means("\x00");
    "\\" ("0" [0-9] | [1-9]) -> message("a template cannot hold the octal escape `{text}`");
    use escapes;
    use line_ends;
}

parts line_ends { "\r\n" | "\r" -> means("\n"); }
