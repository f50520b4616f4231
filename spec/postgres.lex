# PostgreSQL 18, after section 4.1 of its manual, "Lexical Structure", with what psql adds to a script.

extensions "pgsql", "psql";
non_exhaustive;

group tokens {
    use words;
    use strings    -> category(string);
    use numbers    -> category(constant);
    use operators  -> category(operator);
    use delimiters -> category(delimiter);
}

# 4.1.1: identifiers and key words. Every byte beyond ASCII is a letter.

let letter     = b[A-Za-z_\x80-\xFF];
let identifier = letter (letter | [0-9$])*;
let in_name    = (b[^"] | "\"\"")*;
let name       = (b[^"] | "\"\"")+;

group words {
    token Identifier = identifier & [\x00-\x7F]* -> category(identifier);
    token Identifier = identifier                -> inside(look_alikes);

    token QuotedIdentifier = "\"" <value: name> "\""
        -> inside(doubled_quotes), value(string), category(identifier), label("quoted identifier");
    token QuotedIdentifier = i"u&\"" name "\"" own_escape;
    token QuotedIdentifier = i"u&\"" <value: name> "\"" -> inside(unicode_name), value(string);

    error BadIdentifier = i"u&"? "\"\"" -> message("zero-length delimited identifier"), label("invalid identifier");
    error BadIdentifier = i"u&"? "\"" in_name -> message("unterminated quoted identifier");

    token Parameter = "$" <value: digit+>   -> value(integer), category(identifier);
    error BadNumber = "$" digit+ identifier -> message("trailing junk after parameter");
}

parts doubled_quotes { "\"\"" -> means("\""); }
parts unicode_name   { use doubled_quotes; use unicode_escapes(""); }

include "common/look_alikes.lex";
include "postgres/keywords.lex";

# 4.1.2: constants.

include "postgres/strings.lex";

let digit         = [0-9];
let digits        = digit ("_"? digit)*;
let binary_digits = ("_"? [01])+;
let octal_digits  = ("_"? [0-7])+;
let hex_digits    = ("_"? hex_digit)+;
let fraction      = digits "." digits? | "." digits;
let float         = fraction | (digits | fraction) [eE] [+-]? digits;

# The type `numeric` has room for any of them.
group valid_numbers {
    token Integer = digits | digits (?= "..")    -> value(integer), separator("_");
    token Integer = i"0b" <value: binary_digits> -> value(integer), separator("_"), radix(2);
    token Integer = i"0o" <value: octal_digits>  -> value(integer), separator("_"), radix(8);
    token Integer = i"0x" <value: hex_digits>    -> value(integer), separator("_"), radix(16);
    token Numeric = float                        -> value(float), separator("_"), label("number");
}

group numbers {
    use valid_numbers -> unchecked;
    error BadNumber = i"0b" "_"?                    -> message("invalid binary integer"), label("invalid number");
    error BadNumber = i"0o" "_"?                    -> message("invalid octal integer");
    error BadNumber = i"0x" "_"?                    -> message("invalid hexadecimal integer");
    error BadNumber = (digits | fraction) [eE] [+-] -> message("exponent has no digits");
    error BadNumber = (digits | float) identifier   -> message("trailing junk after numeric literal");
}

# 4.1.3: operators. One cannot hold the start of a comment, and cannot end in `+` or `-` unless it has
# a character that no operator of standard SQL has. So `a<-1` is `a < -1`.

let standard    = [+\-*/<>=];
let nonstandard = [~!@#%^&|`?];
let symbol      = standard | nonstandard;
let operator    = (symbol* nonstandard symbol* | standard* [*/<>=]) - symbol* ("--" | "/*") symbol*;

group operators {
    token Plus         = "+";
    token Minus        = "-";
    token Star         = "*";
    token Slash        = "/";
    token Percent      = "%";
    token Caret        = "^";
    token Less         = "<";
    token Greater      = ">";
    token Equal        = "=";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";
    token NotEqual     = "<>" | "!=" -> label("`<>`");
    token Arrow        = "=>";
    token ColonEqual   = ":=";
    token ColonColon   = "::";

    token Operator = operator & symbol* [^/-] | (operator & symbol* "-") (?! "-") | (operator & symbol* "/") (?! "*")
        -> inside(length_limit);
}

parts length_limit { symbol{64,} -> message("operator too long"); }

# 4.1.4: special characters.

group delimiters {
    token LeftParen    = "(";
    token RightParen   = ")";
    token LeftBracket  = "[";
    token RightBracket = "]";
    token Comma        = ",";
}

group statement_ends {
    token Semicolon = ";" -> category(delimiter);
}

group delimiters {
    token Colon  = ":";
    token Dot    = ".";
    token DotDot = "..";
}

# 4.1.5: comments.

let blank        = [ \t\x0B\x0C];
let space        = blank | [\r\n];
let line_comment = "--" b[^\r\n]*;

group spacing {
    skip Space = space+ -> label("white space");
    use comments;
}

group comments {
    skip Comment = line_comment;
    skip Comment = "/*" -> join(comment), unclosed("unterminated /* comment");
}

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
}

include "postgres/psql.lex";

include "tests/postgres.lex";
