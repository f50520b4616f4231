# Rust 2021, after the chapter "Lexical structure" of the Rust Reference.

extensions "rs";

# White space and comments. Documentation is skipped too, under a kind of its own.

skip Space = \p{Pattern_White_Space}+ -> label("white space");

skip Shebang = bof "#!" " "* "/" b[^*/\n] b[^\n]*;

skip DocComment = "//!" b[^\n]* | "///" (b[^/\n] b[^\n]*)? -> label("doc comment");
skip Comment    = "//" b[^\n]* | "/**/";

skip DocComment = "/*!" | "/**" (?= b[^*/])
    -> join(comment), unclosed("unterminated block doc comment");
skip Comment = "/*"
    -> join(comment), unclosed("unterminated block comment");

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
    b[^*/]+;
}

# Identifiers, keywords and lifetimes. A raw name such as `r#fn` is never a keyword.

let name = "r#"? [_\p{XID_Start}] \p{XID_Continue}*;

token Identifier = name -> category(identifier);
token Lifetime   = "'" name -> category(identifier);

keywords Identifier -> category(keyword) {
    "as"; "async"; "await"; "break"; "const"; "continue"; "crate"; "dyn"; "else"; "enum"; "extern";
    "false"; "fn"; "for"; "if"; "impl"; "in"; "let"; "loop"; "match"; "mod"; "move"; "mut"; "pub";
    "ref"; "return"; "static"; "struct"; "super"; "trait"; "true"; "type"; "unsafe"; "use";
    "where"; "while";
    SelfValue = "self";
    SelfType  = "Self";

    # Reserved for future use.
    "abstract"; "become"; "box"; "do"; "final"; "macro"; "override"; "priv"; "try"; "typeof";
    "unsized"; "virtual"; "yield";
}

keywords Identifier -> category(operator) { Underscore = "_"; }

include "rust/literals.lex";
include "rust/numbers.lex";

# Punctuation.

group operators {
    token Plus            = "+";
    token Minus           = "-";
    token Star            = "*";
    token Slash           = "/";
    token Percent         = "%";
    token Caret           = "^";
    token Bang            = "!";
    token Ampersand       = "&";
    token Pipe            = "|";
    token AndAnd          = "&&";
    token OrOr            = "||";
    token ShiftLeft       = "<<";
    token ShiftRight      = ">>";

    token Equal           = "=";
    token PlusEqual       = "+=";
    token MinusEqual      = "-=";
    token StarEqual       = "*=";
    token SlashEqual      = "/=";
    token PercentEqual    = "%=";
    token CaretEqual      = "^=";
    token AmpersandEqual  = "&=";
    token PipeEqual       = "|=";
    token ShiftLeftEqual  = "<<=";
    token ShiftRightEqual = ">>=";

    token EqualEqual      = "==";
    token NotEqual        = "!=";
    token Less            = "<";
    token Greater         = ">";
    token LessEqual       = "<=";
    token GreaterEqual    = ">=";

    token Dot             = ".";
    token DotDot          = "..";
    token Ellipsis        = "...";
    token DotDotEqual     = "..=";
    token ColonColon      = "::";
    token Arrow           = "->";
    token LeftArrow       = "<-";
    token FatArrow        = "=>";
    token At              = "@";
    token Hash            = "#";
    token Dollar          = "$";
    token Question        = "?";
    token Tilde           = "~";
}
use operators -> category(operator);

group delimiters {
    token LeftParen    = "(";
    token RightParen   = ")";
    token LeftBracket  = "[";
    token RightBracket = "]";
    token LeftBrace    = "{";
    token RightBrace   = "}";
    token Comma        = ",";
    token Semicolon    = ";";
    token Colon        = ":";
}
use delimiters -> category(delimiter);
