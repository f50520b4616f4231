# OCaml 5

extensions "ml", "mli";

skip Space = [ \t\f\r\n]+;

# Comments nest, and a string or a character inside one hides what it holds.

token DocComment = "(**" (?! [*)]) -> join(comment), unclosed("this comment is not terminated"), category(comment);
skip  Comment    = "(*"            -> join(comment), unclosed("this comment is not terminated");

parts comment {
    "(*" -> push(comment);
    "*)" -> pop;
    "\"" string_item* "\"";
    "{|" any*? "|}";
    "'" char_item "'";
    "''";
    [A-Za-z_] name_char*;
}

# Names

let name_char = [A-Za-z0-9_'];
let lowercase = [a-z_] name_char*;

token Lident   = lowercase         -> category(identifier);
token Uident   = [A-Z] name_char*  -> category(identifier);
token Label    = "~" lowercase ":" -> category(identifier);
token OptLabel = "?" lowercase ":" -> category(identifier);

keywords Lident -> category(keyword) {
    "and"; "as"; "assert"; "asr"; "begin"; "class"; "constraint"; "do"; "done"; "downto"; "effect";
    "else"; "end"; "exception"; "external"; "false"; "for"; "fun"; "function"; "functor"; "if"; "in";
    "include"; "inherit"; "initializer"; "land"; "lazy"; "let"; "lor"; "lsl"; "lsr"; "lxor"; "match";
    "method"; "mod"; "module"; "mutable"; "new"; "nonrec"; "object"; "of"; "open"; "or"; "private";
    "rec"; "sig"; "struct"; "then"; "to"; "true"; "try"; "type"; "val"; "virtual"; "when"; "while";
    "with";
    Underscore = "_";
}

# Numbers

let decimal = [0-9] [0-9_]*;
let hex     = [0-9A-Fa-f];
let integer = decimal | i"0x" hex (hex | "_")* | i"0o" [0-7] [0-7_]* | i"0b" [01] [01_]*;
let suffix  = [G-Zg-z];

token Int   = integer suffix? -> category(constant);
token Float = decimal ("." [0-9_]*)? ([eE] [+\-]? decimal)? suffix? -> category(constant);
token Float = i"0x" hex (hex | "_")* ("." (hex | "_")*)? ([pP] [+\-]? decimal)? suffix?;

error BadLiteral = integer name_char+ -> message("invalid literal {text}");

# Characters and strings

let char_item   = [^\\'] | "\\" ([\\'"ntbr ] | [0-9]{3} | "o" [0-3] [0-7]{2} | "x" hex{2});
let string_item = [^"\\] | "\\" any;

token Char   = "'" char_item "'"       -> category(constant);
token String = "\"" string_item* "\""  -> category(string);
token QuotedString = "{" <id: [a-z_]*> "|"
    -> until("|{id}}}"), unclosed("this string is not terminated"), value(string), category(string);

error BadChar            = "'\\" any -> message("illegal backslash escape in a character");
error UnterminatedString = "\"" string_item* "\\"? eof -> message("this string is not terminated");

# Symbols

group punctuation {
    token LeftParen     = "(";
    token RightParen    = ")";
    token LeftBracket   = "[";
    token RightBracket  = "]";
    token LeftBrace     = "{";
    token RightBrace    = "}";
    token ArrayOpen     = "[|";
    token ArrayClose    = "|]";
    token LowerBound    = "[>";
    token UpperBound    = "[<";
    token Attribute     = "[" "@"{1,3};
    token Extension     = "[" "%"{1,2};
    token Backquote     = "`";
    token Quote         = "'";
    token Comma         = ",";
    token Semi          = ";";
    token SemiSemi      = ";;";
    token Colon         = ":";
    token ColonColon    = "::";
    token ColonEqual    = ":=";
    token ColonGreater  = ":>";
    token Dot           = ".";
    token DotDot        = "..";
    token Arrow         = "->";
    token LeftArrow     = "<-";
    token Bar           = "|";
    token Hash          = "#";
    token Tilde         = "~";
    token Question      = "?";
}

let symbol = [!$%&*+\-./:<=>?@^|~];

group operators {
    token Equal      = "=";
    token Less       = "<";
    token Greater    = ">";
    token Plus       = "+";
    token Minus      = "-";
    token Star       = "*";
    token Bang       = "!";
    token AmperAmper = "&&";
    token BarBar     = "||";
    token PrefixOp   = [!~?] symbol+;
    token CompareOp  = [=<>|&$] symbol*;
    token ConcatOp   = [@^] symbol*;
    token AddOp      = [+\-] symbol*;
    token PowerOp    = "**" symbol*;
    token MultiplyOp = [*/%] symbol*;
    token HashOp     = "#" (symbol | "#")+;
    token BindingOp  = ("let" | "and") [$&*+\-/<=>@^|] symbol*;
}

use punctuation -> category(punctuation);
use operators   -> category(operator);
