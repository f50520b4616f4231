group code {
    skip  Space = " "+;
    token Name  = [a-z]+;
    token Quote = "\"" -> push(text), unclosed("this string never ends");
}
group signs {
    skip  Tab   = "\t";
    token Plus  = "+";
    token Bang  = "!" -> category(loud), switch(main);
    error Query = "?" -> message("no questions");
}

token First = "first";
use code;
token Open  = "(" -> push(main);
token Close = "}" | ")" -> pop;
token Shift = "^" -> switch(shifted);

mode text {
    token Chars = [^"{]+;
    token Open  = "{" -> push(hole);
}
mode text {
    token Quote = "\"" -> pop;
}
mode hole {
    use code;
    token Close = "}" -> pop;
    token Shift = "^" -> switch(shifted);
}
mode shifted {
    use signs -> category(sign), switch(hole);
    use main;
}
extern mode for_the_parser {
    token Rest = any+;
}
