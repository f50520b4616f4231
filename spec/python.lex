# Python 3.11, after the chapter "Lexical analysis" of its language reference.

extensions "py", "pyi", "pyw";

# Line structure. The mode `main` reads the margin of a logical line, `line` the rest of it, and
# `brackets` what stands between brackets, where a line end is only white space.

let blank    = [ \t\x0C];
let line_end = "\r\n" | "\n" | "\r";
let comment  = "#" b[^\r\n]*;

# A line with no token has no indentation.
skip Space   = blank* line_end | blank+ (?= "#") -> label("white space");
skip Comment = comment;
skip Space   = blank* -> indent(Indent, Dedent), switch(line);

mode line {
    skip  Space   = blank+;
    token Newline = line_end | eof -> switch(main), label("end of line");
    use tokens;
}

mode brackets {
    skip Space = (blank | line_end)+;
    use tokens;
}

group tokens {
    skip  Comment         = comment;
    error BadContinuation = "\\" line_end? eof
        -> message("the input ends after a line continuation"), label("invalid line continuation");
    skip  Continuation    = "\\" line_end -> label("line continuation");
    error BadContinuation = "\\"
        -> message("unexpected character after a line continuation");

    token Identifier = [_\p{XID_Start}] \p{XID_Continue}* -> category(identifier);

    use numbers    -> category(constant);
    use strings    -> category(string);
    use operators  -> category(operator);
    use delimiters -> category(delimiter);
}

# The soft keywords `match`, `case` and `_` are identifiers: only a parser can tell.
keywords Identifier -> category(keyword) {
    "False"; "None"; "True"; "and"; "as"; "assert"; "async"; "await"; "break"; "class"; "continue";
    "def"; "del"; "elif"; "else"; "except"; "finally"; "for"; "from"; "global"; "if"; "import";
    "in"; "is"; "lambda"; "nonlocal"; "not"; "or"; "pass"; "raise"; "return"; "try"; "while";
    "with"; "yield";
}

include "python/numbers.lex";
include "python/strings.lex";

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
