# Go, after the chapter "Lexical elements" of its specification.

extensions "go";
non_exhaustive;
show_code_points;

# Semicolons. After a token that may end a statement the mode is `line_may_end`, and there a line end,
# or the end of the input, is a semicolon.

skip Space   = [ \t\r\n]+                 -> label("white space");
skip Comment = "/*" comment_text "*"+ "/" -> inside(source_text);
use tokens;

mode line_may_end {
    skip  Space     = [ \t\r]+;
    token Semicolon = "\n" | eof -> switch(main);

    # A general comment with a line end acts like one, so it is split around its first.
    skip  Comment         = "/*" first_line "*"+ "/" -> inside(source_text);
    skip  Comment         = "/*" first_line "*"* (?= "\n")
        -> inside(source_text), switch(main), push(comment_line_end), unclosed("comment not terminated");
    error UnclosedComment = "/*" first_line "*"*     -> message("comment not terminated");
    use tokens;
}

mode comment_line_end {
    token Semicolon = "\n" -> switch(comment_rest);
}

mode comment_rest {
    skip Comment = comment_text "*"+ "/" -> inside(source_text), pop;
    skip Comment = (comment_text "*"*) - "";
}

# Comments. Both patterns stop short of the first `*/`.

let comment_text = (b[^*] | "*"+ b[^*/])*;
let first_line   = (b[^*\n] | "*"+ b[^*/\n])*;

error UnclosedComment = "/*" comment_text "*"*
    -> message("comment not terminated"), label("unterminated comment");

group tokens {
    skip Comment = "//" b[^\n]* -> inside(source_text);

    use identifiers -> category(identifier), switch(line_may_end);
    use numbers     -> category(constant), switch(line_may_end);
    use runes       -> category(constant), switch(line_may_end);
    use strings     -> category(string), switch(line_may_end);
    use closers     -> category(delimiter), switch(line_may_end);
    use steps       -> category(operator), switch(line_may_end);
    use delimiters  -> category(delimiter), switch(main);
    use operators   -> category(operator), switch(main);
}

# Identifiers and keywords.

group identifiers {
    token Identifier = [\p{L}_] [\p{L}_\p{Nd}]*;
}

keywords Identifier -> category(keyword) {
    "break" "continue" "fallthrough" "return";
}

keywords Identifier -> category(keyword), switch(main) {
    "case" "chan" "const" "default" "defer" "else" "for" "func" "go" "goto" "if" "import" "interface" "map";
    "package" "range" "select" "struct" "switch" "type" "var";
}

# Operators and punctuation.

group closers {
    token RightParen   = ")";
    token RightBracket = "]";
    token RightBrace   = "}";
}

group steps {
    token PlusPlus   = "++";
    token MinusMinus = "--";
}

group delimiters {
    token LeftParen   = "(";
    token LeftBracket = "[";
    token LeftBrace   = "{";
    token Comma       = ",";
    token Semicolon   = ";" -> label("`;`");
    token Dot         = ".";
    token Colon       = ":";
    token Ellipsis    = "...";
}

group operators {
    token Plus       = "+";   token PlusEqual       = "+=";
    token Minus      = "-";   token MinusEqual      = "-=";
    token Star       = "*";   token StarEqual       = "*=";
    token Slash      = "/";   token SlashEqual      = "/=";
    token Percent    = "%";   token PercentEqual    = "%=";
    token Ampersand  = "&";   token AmpersandEqual  = "&=";
    token Pipe       = "|";   token PipeEqual       = "|=";
    token Caret      = "^";   token CaretEqual      = "^=";
    token ShiftLeft  = "<<";  token ShiftLeftEqual  = "<<=";
    token ShiftRight = ">>";  token ShiftRightEqual = ">>=";
    token AndNot     = "&^";  token AndNotEqual     = "&^=";

    token Less    = "<";  token LessEqual    = "<=";
    token Greater = ">";  token GreaterEqual = ">=";
    token Equal   = "=";  token EqualEqual   = "==";
    token Bang    = "!";  token NotEqual     = "!=";

    token AndAnd     = "&&";
    token OrOr       = "||";
    token LeftArrow  = "<-";
    token ColonEqual = ":=";
    token Tilde      = "~";
}

include "common/unicode.lex";
include "go/numbers.lex";
include "go/strings.lex";

include "tests/go.lex";
