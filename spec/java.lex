# Java 21, after chapter 3 of its specification, "Lexical Structure".

extensions "java";
non_exhaustive;
show_code_points;

# 3.3: Unicode escapes. A backslash that follows an odd number of backslashes begins none.

let hex_digit      = [0-9A-Fa-f];
let marker         = "\\" "u"+;
let unicode_escape = marker hex_digit{4};
let escaped_end    = marker "000" [aAdD];
let well_escaped   = (b[^\\] | "\\" b[^u] | unicode_escape)* "\\"?;

error BadEscape = marker hex_digit{0,3} -> message("illegal Unicode escape"), label("invalid escape");

# 3.4 to 3.7: line terminators, white space and comments.

let line_end = "\r\n" | "\n" | "\r";

skip Space = ([ \t\x0C\r\n] | marker "00" ("20" | "0" [9aAcCdD]))+ -> label("white space");
skip Space = "\x1A" eof;

# Stops short of the first `*/`.
let comment_text  = (b[^*] | "*"+ b[^*/])*;
let block_comment = "/*" comment_text "*"+ "/";

# An escaped line terminator ends a comment as a plain one does.
let line_text    = (b[^\\\r\n] | "\\" b[^u\r\n] | unicode_escape - escaped_end)*;
let line_comment = "//" line_text | "//" line_text "\\" $;

let bad_line_comment = "//" line_text marker b[^\r\n]* - "//" line_text escaped_end b[^\r\n]*;

skip  Comment    = line_comment | block_comment & well_escaped;
error BadComment = block_comment | bad_line_comment $
    -> message("illegal Unicode escape in a comment: `\\u` needs four hex digits"), label("invalid comment"),
       allow(swallows-token);
error BadComment = "/*" comment_text "*"* -> message("unclosed comment");

# 3.8: identifiers. An escape beyond ASCII is taken to be a letter.

let escaped_letter  = marker ("00" ("24" | "5" [fF] | [46] [1-9A-Fa-f] | [57] [0-9Aa]) | hex_digit{4} - "00" [0-7] hex_digit);
let ignorable       = [\x00-\x08\x0E-\x1B\x7F-\x9F\p{Cf}] | marker "00" ("0" [0-8EeFf] | "1" [0-9AaBb] | "7" [Ff]);
let letter          = [\p{L}\p{Nl}\p{Sc}\p{Pc}] | escaped_letter;
let letter_or_digit = letter | [\p{Nd}\p{Mn}\p{Mc}] | ignorable | marker "003" [0-9];

token Identifier = letter letter_or_digit* -> category(identifier);

error BadEscape = unicode_escape
    -> message("`{text}` stands for punctuation or a digit, which must be written as itself here");

# 3.9: keywords, and the literals that are words. Contextual keywords, such as `record`, are identifiers.

keywords Identifier -> category(keyword) {
    "abstract" "assert" "boolean" "break" "byte" "case" "catch" "char" "class" "const" "continue" "default" "do";
    "double" "else" "enum" "extends" "final" "finally" "for" "goto" "if" "implements" "import" "instanceof" "int";
    "interface" "long" "native" "new" "package" "private" "protected" "public" "return" "short" "static" "strictfp";
    "super" "switch" "synchronized" "this" "throw" "throws" "transient" "try" "void" "volatile" "while" "true";
    "false" "null";
    FloatKeyword = "float";  # `Float` is the literal.
    Underscore   = "_";
}

# 3.10: literals.

include "java/numbers.lex";
include "java/strings.lex";

# 3.11 and 3.12: separators and operators.

use separators -> category(delimiter);
use operators  -> category(operator);

error DotDot = ".." -> message("`..` is no operator; an ellipsis has three dots");

group separators {
    token LeftParen   = "(";  token RightParen   = ")";
    token LeftBrace   = "{";  token RightBrace   = "}";
    token LeftBracket = "[";  token RightBracket = "]";

    token Semicolon  = ";";
    token Comma      = ",";
    token Dot        = ".";
    token Ellipsis   = "...";
    token At         = "@";
    token ColonColon = "::";
}

group operators {
    token Plus               = "+";    token PlusEqual               = "+=";
    token Minus              = "-";    token MinusEqual              = "-=";
    token Star               = "*";    token StarEqual               = "*=";
    token Slash              = "/";    token SlashEqual              = "/=";
    token Percent            = "%";    token PercentEqual            = "%=";
    token Ampersand          = "&";    token AmpersandEqual          = "&=";
    token Pipe               = "|";    token PipeEqual               = "|=";
    token Caret              = "^";    token CaretEqual              = "^=";
    token ShiftLeft          = "<<";   token ShiftLeftEqual          = "<<=";
    token ShiftRight         = ">>";   token ShiftRightEqual         = ">>=";
    token UnsignedShiftRight = ">>>";  token UnsignedShiftRightEqual = ">>>=";

    token Less    = "<";  token LessEqual    = "<=";
    token Greater = ">";  token GreaterEqual = ">=";
    token Equal   = "=";  token EqualEqual   = "==";
    token Bang    = "!";  token NotEqual     = "!=";

    token PlusPlus   = "++";
    token MinusMinus = "--";
    token AndAnd     = "&&";
    token OrOr       = "||";
    token Tilde      = "~";
    token Question   = "?";
    token Colon      = ":";
    token Arrow      = "->";
}

include "tests/java.lex";
