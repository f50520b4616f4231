# Kotlin 2

extensions "kt", "kts";

# A line end may end a statement, except inside parentheses and square brackets.

use code;
token Newline = newline;

mode braces {
    use code;
    token Newline    = newline;
    token RightBrace = "}" -> pop;
}

mode parentheses {
    use code;
    skip  LineBreak  = newline;
    token RightParen = ")" -> pop;
}

mode brackets {
    use code;
    skip  LineBreak    = newline;
    token RightBracket = "]" -> pop;
}

group code {
    skip Space       = [ \t\f]+;
    skip LineComment = "//" [^\r\n]*;
    skip Comment     = "/*" -> join(comment), unclosed("unclosed comment");

    token LeftBrace   = "{" -> push(braces);
    token LeftParen   = "(" -> push(parentheses);
    token LeftBracket = "[" -> push(brackets);
    token Quote       = "\""     -> push(string), unclosed("unclosed string"), category(string);
    token TripleQuote = "\"\"\"" -> push(raw_string), unclosed("unclosed string"), category(string);

    use words;
    use literals  -> category(constant);
    use operators -> category(operator);
}

let newline = "\n" | "\r\n" | "\r";

parts comment {
    "/*" -> push(comment);
    "*/" -> pop;
}

# Names. Soft keywords and modifiers (by, get, data, open...) are identifiers to the lexer.

let letter = [\p{L}_];
let name   = letter (letter | \p{Nd})*;

group words {
    token Jump       = ("return" | "break" | "continue" | "this" | "super") "@" name -> category(keyword);
    token SafeCast   = "as?" -> category(keyword);
    token NotIn      = "!in" (?! letter) -> category(keyword);
    token NotIs      = "!is" (?! letter) -> category(keyword);
    token Identifier = name | "`" [^`\r\n]+ "`" -> category(identifier);
    token LabelName  = name (?= "@") -> category(identifier);

    keywords Identifier -> category(keyword) {
        "as"; "break"; "class"; "continue"; "do"; "else"; "false"; "for"; "fun"; "if"; "in";
        "interface"; "is"; "null"; "object"; "package"; "return"; "super"; "this"; "throw"; "true";
        "try"; "typealias"; "typeof"; "val"; "var"; "when"; "while";
    }
}

# Literals

let digits   = [0-9] ([0-9_]* [0-9])?;
let hex      = [0-9a-fA-F];
let exponent = [eE] [+\-]? digits;
let escape   = "\\" ([tbrn'"\\$] | "u" hex{4});

group literals {
    token Integer = <value: digits> [uU]? "L"?                 -> value(integer), separator("_");
    token Integer = i"0x" <value: hex (hex | "_")*> [uU]? "L"? -> value(integer), radix(16), separator("_");
    token Integer = i"0b" <value: [01] [01_]*> [uU]? "L"?      -> value(integer), radix(2), separator("_");
    token Real    = (digits? "." digits exponent? | digits exponent) [fF]? | digits [fF];
    token Char    = "'" ([^'\\\r\n] | escape) "'";

    error BadChar = "'" [^'\r\n]* "'"? -> message("incorrect character literal");
}

# Strings, with `$name` and `${expression}` inside

group templates {
    token Reference    = "$" name -> category(identifier);
    token TemplateOpen = "${" -> push(braces), unclosed("unclosed template expression");
}

mode string {
    use templates;
    token Text   = [^"\\$\r\n]+ | "$" -> category(string);
    token Escape = escape -> category(string);
    token Quote  = "\"" -> pop;

    error BadEscape      = "\\" [^\r\n]? -> message("illegal escape `{text}`");
    error UnclosedString = newline -> message("a line ends inside a string"), pop;
}

mode raw_string {
    use templates;
    token Text        = [^"$]+ | "$" | "\"";
    token TripleQuote = "\"\"\"" (?! "\"") -> pop;
}

group operators {
    token Dot           = ".";
    token SafeDot       = "?.";
    token Elvis         = "?:";
    token Question      = "?";
    token Comma         = ",";
    token Colon         = ":";
    token ColonColon    = "::";
    token Semicolon     = ";";
    token At            = "@";
    token Arrow         = "->";
    token Range         = "..";
    token RangeUntil    = "..<";
    token Plus          = "+";
    token Minus         = "-";
    token Star          = "*";
    token Slash         = "/";
    token Percent       = "%";
    token Increment     = "++";
    token Decrement     = "--";
    token Ampersand     = "&";
    token AndAnd        = "&&";
    token OrOr          = "||";
    token Not           = "!";
    token Assign        = "=";
    token PlusAssign    = "+=";
    token MinusAssign   = "-=";
    token StarAssign    = "*=";
    token SlashAssign   = "/=";
    token PercentAssign = "%=";
    token Less          = "<";
    token Greater       = ">";
    token LessEqual     = "<=";
    token GreaterEqual  = ">=";
    token Equal         = "==";
    token NotEqual      = "!=";
    token Same          = "===";
    token NotSame       = "!==";
}
