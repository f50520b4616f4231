# The tokens of JSON. The section numbers are those of RFC 8259.

show_code_points;

# Section 2: white space and the structural characters.

skip Space = [ \t\n\r]+ -> label("white space");

group structure {
    token LeftBracket  = "[";
    token RightBracket = "]";
    token LeftBrace    = "{";
    token RightBrace   = "}";
    token Colon        = ":";
    token Comma        = ",";
}
use structure -> category(delimiter);

# Section 3: the literal names. So few are quicker in the automaton than in a keyword map.

token False = "false" -> category(keyword);
token Null  = "null"  -> category(keyword);
token True  = "true"  -> category(keyword);

error BadWord = [A-Za-z_] [0-9A-Za-z_]*
    -> message("`{text}` is not `true`, `false`, `null` or a quoted string"), label("bare word");

# Section 6: numbers.

let digit = [0-9];
let int   = "-"? ("0" | [1-9] digit*);
let frac  = "." digit+;
let exp   = [eE] [+-]? digit+;

token Integer = int                   -> value(integer), category(constant);
token Float   = int (frac exp? | exp) -> value(float), category(constant);

# Each fault reaches to the end of the word, so the order of the rules picks the message.
let number_part = [0-9A-Za-z_.+-];

error BadNumber = "-"? "0" digit number_part*
    -> message("a number cannot have a leading zero"), label("invalid number");
error BadNumber = int frac? exp <suffix: number_part+> -> message("invalid suffix \"{suffix}\" on a number");
error BadNumber = int frac? [eE] number_part*          -> message("exponent has no digits");
error BadNumber = int frac <suffix: number_part+>      -> message("invalid suffix \"{suffix}\" on a number");
error BadNumber = int "." number_part*                 -> message("no digit after the decimal point");
error BadNumber = int <suffix: number_part+>           -> message("invalid suffix \"{suffix}\" on a number");
error BadNumber = [.+-] number_part* -> message("a number starts with a digit, or with `-` and a digit");

# Section 7: strings.

let hex_digit = [0-9A-Fa-f];
let char      = [^"\\\x00-\x1F] | "\\" ["\\/bfnrt] | "\\u" hex_digit{4};

token String = "\"" <value: char*> "\"" -> inside(escapes), value(string), category(string);

parts escapes {
    "\\\""                      -> means("\"");
    "\\\\"                      -> means("\\");
    "\\/"                       -> means("/");
    "\\b"                       -> means("\x08");
    "\\f"                       -> means("\x0C");
    "\\n"                       -> means("\n");
    "\\r"                       -> means("\r");
    "\\t"                       -> means("\t");
    "\\u" <value: hex_digit{4}> -> value(utf16), radix(16);
}

# A bad string still ends at its closing quote, or else with its line.
let loose_char = b[^"\\\r\n] | "\\" b[^\r\n];
let short_code = hex_digit{0,3} ((b[^0-9A-Fa-f"\\\r\n] | "\\" b[^\r\n]) loose_char*)?;

error BadString = "\"" char* <escape: "\\" [^"\\/bfnrtu\r\n]> loose_char* "\""
    -> message("unknown escape sequence `{escape}`"), label("invalid string");
error BadString = "\"" char* "\\u" short_code "\""
    -> message("`\\u` needs four hex digits");
error BadString = "\"" char* [\x00-\x1F--\r\n] loose_char* "\""
    -> message("a control character in a string must be escaped");
error BadString = "\"" loose_char* "\""
    -> message("a string must be UTF-8");
error BadString = "\"" loose_char* "\\"?
    -> message("missing terminating \" character");
