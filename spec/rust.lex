# Rust 2021, after the chapter "Lexical structure" of the Rust Reference.

extensions "rs";

include "common/look_alikes.lex";

# White space and comments. Documentation is skipped too, under a kind of its own.

skip Space = \p{Pattern_White_Space}+ -> label("white space");

include "rust/shebang.lex";

skip DocComment = "//!" b[^\n]* | "///" (b[^/\n] b[^\n]*)? -> label("doc comment");
skip Comment    = "//" b[^\n]* | "/**/";

skip DocComment = "/*!" | "/**" (?= b[^*/])
    -> join(comment), unclosed("unterminated block doc comment");
skip Comment    = "/*"
    -> join(comment), unclosed("unterminated block comment");

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
    b[^*/]+;
}

# Identifiers, keywords and lifetimes. A raw name such as `r#fn` is never a keyword.

let word      = [_\p{XID_Start}] \p{XID_Continue}*;
let never_raw = "r#" ("_" | "crate" | "self" | "Self" | "super");
let name      = "r#"? word - never_raw;

token Identifier = name & [\x00-\x7F]* -> category(identifier);
token Identifier = name                -> inside(look_alikes);
token Lifetime   = "'" name            -> category(identifier), inside(look_alikes);

error Unknown = "'"? never_raw -> message("`{text}` cannot be a raw name");

keywords Identifier -> category(keyword) {
    "as" "async" "await" "break" "const" "continue" "crate" "dyn" "else" "enum" "extern" "false" "fn" "for" "if";
    "impl" "in" "let" "loop" "match" "mod" "move" "mut" "pub" "ref" "return" "static" "struct" "super" "trait";
    "true" "type" "unsafe" "use" "where" "while";
    SelfValue = "self";
    SelfType  = "Self";

    # Reserved for future use.
    "abstract" "become" "box" "do" "final" "macro" "override" "priv" "try" "typeof" "unsized" "virtual" "yield";
}

keywords Identifier -> category(operator) { Underscore = "_"; }

include "rust/literals.lex";
include "rust/numbers.lex";

# A word that touches a quote or a `#` is a prefix, and all but those of the literals are reserved. A raw
# name is none, though to tell that beyond ASCII would take hundreds of states.

let prefix = name - "r#" [\x00-\x7F]*;

error Unknown = [bc]? "r" "#"+ -> message("a raw string needs a quote after `{text}`");
error Unknown = (prefix - "b") (?= "'")
              | (prefix - [bc]? "r"?) (?= "\"")
              | (prefix - [bc]? "r" | "'" prefix) (?= "#")
    -> message("the prefix `{text}` is reserved; put a space after it");

# Punctuation.

group operators {
    token Plus       = "+";
    token Minus      = "-";
    token Star       = "*";
    token Slash      = "/";
    token Percent    = "%";
    token Caret      = "^";
    token Bang       = "!";
    token Ampersand  = "&";
    token Pipe       = "|";
    token AndAnd     = "&&";
    token OrOr       = "||";
    token ShiftLeft  = "<<";
    token ShiftRight = ">>";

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

    token EqualEqual   = "==";
    token NotEqual     = "!=";
    token Less         = "<";
    token Greater      = ">";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";

    token Dot         = ".";
    token DotDot      = "..";
    token Ellipsis    = "...";
    token DotDotEqual = "..=";
    token ColonColon  = "::";
    token Arrow       = "->";
    token LeftArrow   = "<-";
    token FatArrow    = "=>";
    token At          = "@";
    token Hash        = "#";
    token Dollar      = "$";
    token Question    = "?";
    token Tilde       = "~";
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

include "tests/rust.lex";
