# JavaScript, after chapter 12 of ECMAScript 2025, "Lexical Grammar", with Annex B's comments and octals.

extensions "js", "mjs", "cjs";
non_exhaustive;
show_code_points;

# 12.2 to 12.5: white space, line terminators and comments.

let blank      = [\t\x0B\x0C\uFEFF\p{Zs}];
let terminator = [\n\r\u2028\u2029];
let space      = blank | terminator;

let any_bytes = b[\x00-\xFF]*;
let two_lines = any_bytes terminator any_bytes;

# Stops short of the first `*/`.
let comment_text = (b[^*] | "*"+ b[^*/])*;

skip Hashbang = bof "#!" upto(terminator);

group spacing {
    skip Space = space+ -> label("white space");
    use closing_comment;
    use comments;
}

group comments {
    skip  Comment         = ("//" | "<!--") upto(terminator);
    skip  Comment         = "/*" comment_text "*"+ "/";
    error UnclosedComment = "/*" comment_text "*"*
        -> message("unterminated comment"), label("unterminated comment");
}

# `-->` starts a comment if no token stands before it in its line. Only after an operand could it be
# anything else, so only there do the modes keep track of that.
group closing_comment {
    skip Comment = "-->" upto(terminator);
}

let several_lines = "/*" comment_text "*"+ "/" & two_lines;

group line_aware_spacing {
    skip Space   = blank+;
    skip Space   = space+        -> switch(next_line);
    skip Comment = several_lines -> switch(next_line);
    use comments;
}

mode next_line {
    use spacing;
    otherwise -> switch(operator);
}

# The standard lets the parser say whether a slash divides or starts a regular expression. Here the
# modes do: each token switches to the mode for what may follow it, and an opening bracket leaves on the
# stack the mode for what follows its closer.

# A statement may begin.
use spacing;
use block;
use prefixes;
use tokens;

# An expression must begin.
mode operand {
    use spacing;
    token LeftBrace = "{" -> switch(operator), push(main), unclosed("this brace is never closed");
    use definitions;
    use prefixes;
    use tokens;
}

# An expression may end.
mode operator {
    use line_aware_spacing;
    use block;
    use division -> category(operator), switch(operand);
    use steps    -> category(operator);
    use tag;
    token Identifier = "of" -> switch(either);
    use tokens;
}

# Only a parser can tell, as after `await`, which may be a name. A slash starts a regular expression if
# one ends on its line, and it does not begin with a space.
mode either {
    use spacing;
    use doubtful_brace;
    token Slash = "/" (?= " ") -> switch(operand);
    token Regex = (regex_body - "/ " any_bytes) <value: flags> -> inside(flag_faults), switch(operator);
    token Slash = "/" -> switch(operand);
    otherwise -> switch(operand);
}

# After `:`, a brace opens an object, or the block of a label or a `case`.
mode after_colon {
    use spacing;
    use doubtful_brace;
    otherwise -> switch(operand);
}

mode after_arrow {
    use spacing;
    use block;
    otherwise -> switch(operand);
}

# After `export default`, a brace opens an object, but a function or a class is declared.
mode after_default {
    use spacing;
    token LeftBrace = "{" -> switch(operator), push(main), unclosed("this brace is never closed");
    otherwise -> switch(main);
}

# A line end after `return` ends the statement.
mode after_return {
    skip Space   = blank+;
    skip Space   = space+        -> switch(main);
    skip Comment = several_lines -> switch(main);
    use comments;
    otherwise -> switch(operand);
}

# After a dot, a keyword is a name.
mode property {
    use spacing;
    token Identifier = name -> switch(operator);
    otherwise -> switch(operator);
}

# A statement follows the parentheses of `if`, `for`, `while` and `with`.
mode condition {
    use spacing;
    token LeftParen = "(" -> switch(main), push(operand), unclosed("`(` is never closed");
    token Await     = "await" (?! [A-Za-z0-9_$]);
    otherwise -> switch(operator);
}

# An operator follows the body of a function or a class that is an expression.
group definitions {
    token Function   = "function" -> switch(heading);
    token Class      = "class"    -> switch(heading);
    token Identifier = "async"    -> switch(after_async);
}

mode after_async {
    use line_aware_spacing;
    token Function = "function" (?! [A-Za-z0-9_$]) -> switch(heading);
    otherwise -> switch(operator);
}

mode heading {
    use spacing;
    use names_of_functions;
    token Extends    = "extends";
    token Identifier = name;
    use reserved_words;
    token Star      = "*";
    token Dot       = ".";
    token LeftParen = "(" -> push(operand), unclosed("`(` is never closed");
    token LeftBrace = "{" -> switch(operator), push(main), unclosed("this brace is never closed");
    otherwise -> switch(operator);
}

group block {
    token LeftBrace = "{" -> switch(main), push(main), unclosed("this brace is never closed"), category(delimiter);
}

group doubtful_brace {
    token LeftBrace = "{" -> switch(either), push(main), unclosed("this brace is never closed");
}

group prefixes {
    use regexes -> switch(operator);
    use steps   -> switch(operand);
    token Backtick = "`" -> switch(operator), push(template), unclosed("unterminated template"), category(string);
}

group tag {
    token Backtick = "`" -> push(tagged_template), unclosed("unterminated template");
}

group tokens {
    use names      -> category(identifier), switch(operator);
    use reserved_words;
    use numbers    -> category(constant), switch(operator);
    use strings    -> category(string), switch(operator);
    use delimiters -> category(delimiter);
    use operators  -> category(operator), switch(operand);
}

# 12.7: names and keywords. Those that are reserved only in strict code, as `let` is, are identifiers.

let hex_digit      = [0-9A-Fa-f];
let code_point     = "0"* ("10" hex_digit{4} | hex_digit{1,5});
let unicode_escape = "\\u" (hex_digit{4} | "{" code_point "}");
let name           = ([$_\p{ID_Start}] | unicode_escape) ([$\p{ID_Continue}\u200C\u200D] | unicode_escape)*;

group names {
    token Identifier  = name;
    token PrivateName = "#" name -> label("private name");
    error BadEscape   = "\\" ("u" (hex_digit{0,3} | "{" hex_digit* "}"?))?
        -> message("a backslash in a name must begin a Unicode escape"), label("invalid escape");
}

group reserved_words {
    keywords Identifier -> category(keyword), switch(operator) {
        "false" "null" "super" "this" "true";
    }
    keywords Identifier -> category(keyword), switch(operand) {
        "case" "const" "delete"; Extends = "extends"; "in" "instanceof" "new" "throw" "typeof" "var" "void";
    }
    keywords Identifier -> category(keyword), switch(main) {
        "break" "catch"; Class = "class"; "continue" "debugger";
        "default" -> switch(after_default);
        "do" "else" "enum" "export" "finally"; Function = "function"; "import" "switch" "try";
    }
    keywords Identifier -> category(keyword), switch(condition) {
        "for" "if" "while" "with";
    }
    keywords Identifier -> category(keyword) {
        Await = "await" -> switch(either);
        Yield = "yield" -> switch(either);
        "return"        -> switch(after_return);
    }
}

group names_of_functions {
    token Await = "await";
    token Yield = "yield";
}

# 12.8: punctuators.

group delimiters {
    # Before these characters it does not matter what a `)` closes, and it is quicker not to ask.
    token RightParen = ")" (?= [;,.:()\[\]]) -> pop, switch(operator), label("`)`");
    token RightParen = ")"                   -> pop;

    token LeftParen    = "("             -> switch(operator), push(operand), unclosed("`(` is never closed");
    token RightBrace   = "}"             -> pop;
    token LeftBracket  = "["             -> switch(operand);
    token RightBracket = "]"             -> switch(operator);
    token Semicolon    = ";"             -> switch(main);
    token Comma        = ","             -> switch(operand);
    token Colon        = ":"             -> switch(after_colon);
    token Arrow        = "=>"            -> switch(after_arrow);
    token Ellipsis     = "..."           -> switch(operand);
    token Dot          = "."             -> switch(property);
    token QuestionDot  = "?." (?! [0-9]) -> switch(property), label("`?.`");
}

group division {
    token Slash      = "/" -> label("`/`");
    token SlashEqual = "/=";
}

group steps {
    token PlusPlus   = "++";
    token MinusMinus = "--";
}

group operators {
    token Plus               = "+";    token PlusEqual               = "+=";
    token Minus              = "-";    token MinusEqual              = "-=";
    token Star               = "*";    token StarEqual               = "*=";
    token StarStar           = "**";   token StarStarEqual           = "**=";
    token Percent            = "%";    token PercentEqual            = "%=";
    token Ampersand          = "&";    token AmpersandEqual          = "&=";
    token Pipe               = "|";    token PipeEqual               = "|=";
    token Caret              = "^";    token CaretEqual              = "^=";
    token ShiftLeft          = "<<";   token ShiftLeftEqual          = "<<=";
    token ShiftRight         = ">>";   token ShiftRightEqual         = ">>=";
    token UnsignedShiftRight = ">>>";  token UnsignedShiftRightEqual = ">>>=";
    token AndAnd             = "&&";   token AndAndEqual             = "&&=";
    token OrOr               = "||";   token OrOrEqual               = "||=";
    token QuestionQuestion   = "??";   token QuestionQuestionEqual   = "??=";

    token Less       = "<";   token LessEqual      = "<=";
    token Greater    = ">";   token GreaterEqual   = ">=";
    token EqualEqual = "==";  token StrictEqual    = "===";
    token NotEqual   = "!=";  token StrictNotEqual = "!==";

    token Equal    = "=";
    token Bang     = "!";
    token Tilde    = "~";
    token Question = "?";
}

include "javascript/numbers.lex";
include "javascript/strings.lex";

include "tests/javascript.lex";
