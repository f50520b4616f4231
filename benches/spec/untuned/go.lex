# Go 1.22

extensions "go";

# A line end after an operand or a closing bracket is a semicolon. Such tokens lead to `ended`.

use code;
skip Newline = "\n";

mode ended {
    token Semicolon = "\n" | eof -> switch(main);
    use code;
}

group code {
    skip Space        = [ \t\r]+;
    skip LineComment  = "//" [^\n]*;
    skip BlockComment = "/*" any*? "*/";

    use opening_words -> switch(main), category(keyword);
    use operands      -> switch(ended);
    use closers       -> switch(ended), category(operator);
    use operators     -> switch(main), category(operator);

    error OpenComment = "/*" -> message("comment not terminated");
}

group opening_words {
    token Case      = "case";
    token Chan      = "chan";
    token Const     = "const";
    token Default   = "default";
    token Defer     = "defer";
    token Else      = "else";
    token For       = "for";
    token Func      = "func";
    token Go        = "go";
    token Goto      = "goto";
    token If        = "if";
    token Import    = "import";
    token Interface = "interface";
    token Map       = "map";
    token Package   = "package";
    token Range     = "range";
    token Select    = "select";
    token Struct    = "struct";
    token Switch    = "switch";
    token Type      = "type";
    token Var       = "var";
}

let letter   = [\p{L}_];
let decimals = [0-9] ("_"? [0-9])*;
let hex      = [0-9a-fA-F];
let hexes    = hex ("_"? hex)*;
let exponent = [eE] [+\-]? decimals;

let integer = decimals | i"0b" ("_"? [01])+ | i"0o" ("_"? [0-7])+ | i"0x" "_"? hexes;
let float   = decimals "." decimals? exponent? | decimals exponent | "." decimals exponent?
            | i"0x" ("_"? hexes ("." hexes?)? | "." hexes) [pP] [+\-]? decimals;
let escape  = "\\" ([abfnrtv\\'"] | [0-7]{3} | "x" hex{2} | "u" hex{4} | "U" hex{8});

group operands {
    token Identifier = letter (letter | \p{Nd})* -> category(identifier);
    keywords Identifier -> category(keyword) { "break"; "continue"; "fallthrough"; "return"; }

    token Int       = integer                             -> category(constant);
    token Float     = float                               -> category(constant);
    token Imaginary = (integer | float) "i"               -> category(constant);
    token Rune      = "'" ([^'\\\n] | escape) "'"         -> category(constant);
    token String    = "\"" ([^"\\\n] | escape)* "\""      -> category(string);
    token RawString = "`" [^`]* "`"                       -> category(string);

    error BadRune       = "'" ([^'\\\n] | "\\" [^\n])* "'"?   -> message("invalid rune literal");
    error BadString     = "\"" ([^"\\\n] | "\\" [^\n])* "\""  -> message("unknown escape sequence");
    error OpenString    = "\"" ([^"\\\n] | "\\" [^\n])*       -> message("string not terminated");
    error OpenRawString = "`" [^`]* eof                       -> message("raw string not terminated");
}

group closers {
    token RightParen   = ")";
    token RightBracket = "]";
    token RightBrace   = "}";
    token Increment    = "++";
    token Decrement    = "--";
}

group operators {
    token LeftParen    = "(";
    token LeftBracket  = "[";
    token LeftBrace    = "{";
    token Comma        = ",";
    token Semicolon    = ";";
    token Colon        = ":";
    token Dot          = ".";
    token Ellipsis     = "...";
    token Plus         = "+";
    token Minus        = "-";
    token Star         = "*";
    token Slash        = "/";
    token Percent      = "%";
    token And          = "&";
    token Or           = "|";
    token Xor          = "^";
    token AndNot       = "&^";
    token ShiftLeft    = "<<";
    token ShiftRight   = ">>";
    token AndAnd       = "&&";
    token OrOr         = "||";
    token Not          = "!";
    token Tilde        = "~";
    token Arrow        = "<-";
    token Equal        = "==";
    token NotEqual     = "!=";
    token Less         = "<";
    token LessEqual    = "<=";
    token Greater      = ">";
    token GreaterEqual = ">=";
    token Assign       = "=";
    token Define       = ":=";
    token OpAssign     = ([+\-*/%&|^] | "<<" | ">>" | "&^") "=";
}
