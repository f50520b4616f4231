# Python's operators and delimiters.

group operators {
    token Plus         = "+";
    token Minus        = "-";
    token Star         = "*";
    token StarStar     = "**";
    token Slash        = "/";
    token SlashSlash   = "//";
    token Percent      = "%";
    token At           = "@";
    token ShiftLeft    = "<<";
    token ShiftRight   = ">>";
    token Ampersand    = "&";
    token Pipe         = "|";
    token Caret        = "^";
    token Tilde        = "~";
    token ColonEqual   = ":=";
    token Less         = "<";
    token Greater      = ">";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";
    token EqualEqual   = "==";
    token NotEqual     = "!=";
}

group delimiters {
    token LeftParen    = "(" -> push(brackets), unclosed("`(` was never closed");
    token LeftBracket  = "[" -> push(brackets), unclosed("`[` was never closed");
    token LeftBrace    = "{" -> push(brackets), unclosed("this brace was never closed");
    token RightParen   = ")" -> pop;
    token RightBracket = "]" -> pop;
    token RightBrace   = "}" -> pop;

    token Comma     = ",";
    token Colon     = ":";
    token Dot       = ".";
    token Ellipsis  = "...";
    token Semicolon = ";";
    token Arrow     = "->";

    token Equal           = "=";
    token PlusEqual       = "+=";
    token MinusEqual      = "-=";
    token StarEqual       = "*=";
    token StarStarEqual   = "**=";
    token SlashEqual      = "/=";
    token SlashSlashEqual = "//=";
    token PercentEqual    = "%=";
    token AtEqual         = "@=";
    token AmpersandEqual  = "&=";
    token PipeEqual       = "|=";
    token CaretEqual      = "^=";
    token ShiftLeftEqual  = "<<=";
    token ShiftRightEqual = ">>=";
}
