skip  Space  = [ \n]+;
token Number = "-"? [0-9]+            -> code(300), value(integer);
token Float  = [0-9]+ "." [0-9]+      -> code(301), value(float);
token Char   = "'" <value: any> "'"   -> code(302), value(character);
token String = "<" <value: [^>]*> ">" -> code(303), value(string), inside(text);
token Name   = [a-z]+                 -> code(304);
token Open   = "("                    -> code(40), push(main);

parts text {
    "!" -> warning("too loud");
}
