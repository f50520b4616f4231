# Punctuators (C11 6.4.6), but for `#` and `##`. The dialect gives the two groups their categories.

group delimiters {
    token LeftParen    = "(";
    token RightParen   = ")";
    token LeftBracket  = "[" -> label("`[`");
    token RightBracket = "]" -> label("`]`");
    token LeftBrace    = "{" -> label("`{`");
    token RightBrace   = "}" -> label("`}`");
    token Semicolon    = ";";
    token Dot          = ".";
    token Arrow        = "->";
}

group operators {
    token Plus       = "+";
    token Minus      = "-";
    token Star       = "*";
    token Slash      = "/";
    token Percent    = "%";
    token PlusPlus   = "++";
    token MinusMinus = "--";

    token Ampersand  = "&";
    token Pipe       = "|";
    token Caret      = "^";
    token Tilde      = "~";
    token ShiftLeft  = "<<";
    token ShiftRight = ">>";

    token Bang   = "!";
    token AndAnd = "&&";
    token OrOr   = "||";

    token Less         = "<";
    token Greater      = ">";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";
    token EqualEqual   = "==";
    token NotEqual     = "!=";

    token Equal           = "=";
    token PlusEqual       = "+=";
    token MinusEqual      = "-=";
    token StarEqual       = "*=";
    token SlashEqual      = "/=";
    token PercentEqual    = "%=";
    token AmpersandEqual  = "&=";
    token PipeEqual       = "|=";
    token CaretEqual      = "^=";
    token ShiftLeftEqual  = "<<=";
    token ShiftRightEqual = ">>=";

    token Question = "?";
    token Colon    = ":";
    token Comma    = ",";
    token Ellipsis = "...";
}
