# Python's line structure, names and keywords. The mode `main` reads the margin of a logical line, `line`
# the rest of it, and `brackets` what stands between brackets, where a line end is only white space.

include "../common/look_alikes.lex";

let blank    = [ \t\x0C];
let line_end = "\r\n" | "\n" | "\r";
let comment  = "#" b[^\r\n]*;

let continuation = "\\" line_end;

# A line with no token has no indentation.
skip Space = (blank | continuation)* line_end | (blank | continuation)+ (?= "#") -> label("white space");

group comments {
    skip  Comment = comment & b[^\x00]*;
    error Unknown = comment -> message("source code cannot contain null bytes");
}
use comments;

skip Space = blank* -> indent(Indent, Dedent), strict_tabs, switch(line);

# A margin ends at a backslash, unless it is still empty there.
skip Space = blank* "\x0C" (?= continuation);
use continuations;

mode line {
    skip  Space   = blank+;
    token Newline = line_end | eof -> switch(main), label("end of line");
    use tokens;
}

mode brackets {
    skip Space = (blank | line_end)+;
    use tokens;
}

group continuations {
    error BadContinuation = "\\" line_end? eof
        -> message("the input ends after a line continuation"), label("invalid line continuation");
    skip  Continuation    = continuation -> label("line continuation");
}

group tokens {
    use comments;
    use continuations;
    error BadContinuation = "\\" -> message("unexpected character after a line continuation");

    token Identifier = [_A-Za-z] word_part*               -> category(identifier);
    token Identifier = [_\p{XID_Start}] \p{XID_Continue}* -> inside(look_alikes);

    use numbers    -> category(constant), unchecked;
    use strings    -> category(string);
    use operators  -> category(operator);
    use delimiters -> category(delimiter);
}

# The soft keywords `match`, `case` and `_` are identifiers: only a parser can tell.
keywords Identifier -> category(keyword) {
    "False" "None" "True" "and" "as" "assert" "async" "await" "break" "class" "continue" "def" "del" "elif" "else";
    "except" "finally" "for" "from" "global" "if" "import" "in" "is" "lambda" "nonlocal" "not" "or" "pass" "raise";
    "return" "try" "while" "with" "yield";
}
