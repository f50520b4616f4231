# Lua 5.4

extensions "lua";

skip Space   = [ \t\v\f\r\n]+;
skip Shebang = ^ "#!" [^\r\n]*;

# `--[[` opens a long comment, so a short one must not start that way.
skip LongComment = "--[" <level: "="*> "[" -> until("]{level}]"), unclosed("unfinished long comment");
skip Comment     = "--" ([^\[\r\n] [^\r\n]*)?;
skip Comment     = "--[" "="* ([^=\[\r\n] [^\r\n]* | $);

token Name = [A-Za-z_] [A-Za-z0-9_]* -> category(identifier);

keywords Name -> category(keyword) {
    "and"; "break"; "do"; "else"; "elseif"; "end"; "false"; "for"; "function"; "goto"; "if"; "in";
    "local"; "nil"; "not"; "or"; "repeat"; "return"; "then"; "true"; "until"; "while";
}

# Numbers

let digit = [0-9];
let hex   = [0-9a-fA-F];

token Integer = digit+ -> value(integer), category(constant);
token Integer = i"0x" <value: hex+> -> value(integer), radix(16);
token Float   = (digit+ "."? digit* | "." digit+) ([eE] [+\-]? digit+)? -> value(float), category(constant);
token Float   = i"0x" (hex+ "."? hex* | "." hex+) ([pP] [+\-]? digit+)?;

error BadNumber = digit [0-9A-Za-z_.]* -> message("malformed number near `{text}`");

# Strings

let escape = "\\" (any | "\r\n" | "z" [ \t\r\n]*);

token String = "\"" <value: ([^"\\\r\n] | escape)*> "\"" -> inside(escapes), value(string), category(string);
token String = "'" <value: ([^'\\\r\n] | escape)*> "'"   -> inside(escapes), value(string);
token LongString = "[" <level: "="*> "["
    -> until("]{level}]"), unclosed("unfinished long string"), value(string), category(string);

error UnfinishedString = "\"" ([^"\\\r\n] | escape)* | "'" ([^'\\\r\n] | escape)*
    -> message("unfinished string");
error BadDelimiter = "[" "="+ -> message("invalid long string delimiter");

parts escapes {
    "\\a"                     -> means("\x07");
    "\\b"                     -> means("\x08");
    "\\f"                     -> means("\x0c");
    "\\n"                     -> means("\n");
    "\\r"                     -> means("\r");
    "\\t"                     -> means("\t");
    "\\v"                     -> means("\x0b");
    "\\" ("\n" | "\r\n")      -> means("\n");
    "\\z" [ \t\r\n]*          -> means("");
    "\\" <value: ["'\\]>;
    "\\x" <value: hex{2}>     -> value(byte), radix(16);
    "\\" <value: digit{1,3}>  -> value(byte);
    "\\u{" <value: hex+> "}"  -> value(code_point), radix(16);
    "\\" any                  -> warning("invalid escape sequence `{text}`");
}

group symbols {
    token Plus         = "+";
    token Minus        = "-";
    token Star         = "*";
    token Slash        = "/";
    token FloorDivide  = "//";
    token Percent      = "%";
    token Caret        = "^";
    token Hash         = "#";
    token Ampersand    = "&";
    token Tilde        = "~";
    token Pipe         = "|";
    token ShiftLeft    = "<<";
    token ShiftRight   = ">>";
    token Equal        = "==";
    token NotEqual     = "~=";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";
    token Less         = "<";
    token Greater      = ">";
    token Assign       = "=";
    token LeftParen    = "(";
    token RightParen   = ")";
    token LeftBrace    = "{";
    token RightBrace   = "}";
    token LeftBracket  = "[";
    token RightBracket = "]";
    token DoubleColon  = "::";
    token Semicolon    = ";";
    token Colon        = ":";
    token Comma        = ",";
    token Dot          = ".";
    token Concat       = "..";
    token Ellipsis     = "...";
}

use symbols -> category(operator);
