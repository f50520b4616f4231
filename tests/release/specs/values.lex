skip  Space   = " "+;
token Integer = [+\-]? [0-9] [0-9_']*           -> value(integer), separator("_'");
token Integer = "0x" <value: [0-9a-zA-F]+> "U"? -> value(integer), radix(16);
token Integer = "0o" <value: [0-7]+>            -> value(integer), radix(8);
token Integer = "0b" <value: [01_]+>            -> value(integer), radix(2), separator("_");
token Float   = "-"? [0-9_]* "." [0-9]* (i"e" [+\-]? [0-9]+)? -> value(float), radix(10), separator("_");
token Float   = "0x" <value: [0-9a-f]+ "." [0-9a-f]+ ("p" "-"? [0-9]+)?> -> value(float), radix(16);
token Char    = "`" <value: [^`]*> "`"          -> inside(escapes), value(character);
token String  = "\"" <value: (b[^"\\] | "\\" any)*> "\"" -> inside(escapes), value(string);
token Raw     = "<" -> until(">"), inside(escapes), value(string);
token Word    = [a-z] [a-z\\]* -> inside(escapes);

parts escapes {
    "\\n"                          -> means("\n");
    "\\\n"                         -> means("");
    "\\" <value: ["\\]>;
    "\\U{" <value: [0-9a-f_]+> "}" -> value(code_point), radix(16), separator("_");
    "\\u" <value: [0-9a-f]{4}>     -> value(utf16), radix(16);
    "\\" <value: [0-7]{3}>         -> value(byte), radix(8);
    "\\d" <value: [0-9]+> ";"      -> value(code_point);
    "\\e"                          -> message("`{text}` is not allowed");
    "\\" <letter: any>             -> warning("unknown escape `{letter}`");
}
