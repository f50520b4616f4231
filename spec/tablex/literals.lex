# The numbers, strings, classes and regexes of a spec.

let hex       = [0-9A-Fa-f];
let continued = "\\" [\r\n] \s*;
let quoted    = ([^"\\\r\n] | "\\" [^\r\n] | continued)*;

group literals {
    token Number = [0-9]+ -> value(integer), category(constant);

    token String         = "\"" <value: quoted> "\""  -> inside(escapes), value(string), category(string);
    token CaselessString = "i\"" <value: quoted> "\"" -> inside(escapes), value(string), category(string);

    error BadString = "i"? "\"" quoted "\\"? -> message("this string has no closing quote"), label("invalid string");
}

parts escapes {
    "\\n"                    -> means("\n");
    "\\r"                    -> means("\r");
    "\\t"                    -> means("\t");
    "\\0"                    -> means("\0");
    "\\" <value: ["'\\]>;
    "\\x" <value: [0-7] hex> -> value(code_point), radix(16);
    "\\u{" <value: hex+> "}" -> value(code_point), radix(16);
    continued                -> means("");
    "\\" any                 -> message("invalid escape `{text}`");
}

# Only their ends are sought. What they hold is in the notation of the `regex` crate.

let class_opener = "[" "^"? "]"?;
let escape       = "\\" ([pPxuU] "{" [^}\r\n]* "}" | [pP] [A-Za-z] | "x" hex{2} | "u" hex{4} | "U" hex{8} | [^\r\n]);

group classes {
    token Class     = escape           -> category(class);
    token Class     = class_opener     -> join(class), unclosed("this class has no closing `]`");
    token ByteClass = "b" class_opener -> join(class), unclosed("this class has no closing `]`"), category(class);
    token Regex     = "/"              -> join(regex), unclosed("this regex has no closing `/`"), category(class);
}

# A range is taken whole, since a `[` at its end opens nothing.
let member = [^\\\[\]\r\n-] | "\\" (any | "\r\n") | "\\x" hex{2};

parts members {
    member ("-" (member | "["))?;
    "]" -> pop;
}

parts class {
    use members;
    class_opener -> push(class);
    [\r\n]       -> unclosed("this class has no closing `]`");
}

parts regex {
    "\\" any;
    class_opener       -> push(class);
    "(?" [A-Za-z]* "x" -> switch(verbose_regex);
    "/"                -> pop;
    [\r\n]             -> unclosed("this regex has no closing `/`");
}

# After the flag `x` a regex may have line breaks, and comments in which a bracket means nothing.
parts verbose_regex {
    "\\" any;
    "#" ([^/\\\r\n] | "\\" any)*;
    class_opener -> push(verbose_class);
    "/"          -> pop;
}

parts verbose_class {
    use members;
    class_opener -> push(verbose_class);
}
