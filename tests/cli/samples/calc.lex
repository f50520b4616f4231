# A small language with one of each thing that the command line must show.
extensions "calc";

skip  Space   = [ \t\r\n]+;
skip  Comment = "#" b[^\r\n]*;
token Integer = [0-9]+                     -> category(constant), value(integer), code(3);
token Float   = [0-9]+ "." [0-9]+          -> category(constant), value(float), code(4);
token Name    = \p{Alphabetic}+            -> category(identifier), code(0);
token Text    = "'" <value: b[^']*> "'"    -> category(string), value(string), code(2);
token Plus    = "+"                        -> category(operator), code(36);
token Old     = "<>"                       -> category(operator), code(37), warning("old spelling");
token Open    = "("                        -> category(delimiter), code(45), push(main);
token Close   = ")"                        -> category(delimiter), code(46), pop;
error Glued   = [0-9]+ [a-z]+              -> code(98), message("letters directly after a number");

keywords Name -> category(keyword) { "let" -> code(20); }
