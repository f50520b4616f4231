# Imp: a small imperative language for teaching.

extensions "imp";

skip Space = [ \t\r\n]+ -> label("white space");

let letter       = [A-Za-z];
let alphanumeric = letter | [0-9];

token Idn = letter alphanumeric* ([_.] alphanumeric*)? -> category(identifier), label("identifier");

keywords Idn -> category(keyword) { "if" "then" "else" "while" "do"; }

let decimal = "0" | [1-9] [0-9]*;
let octal   = [0-7]+;
let hex     = [0-9a-f]+;

group numbers {
    token Int10 = decimal              -> value(integer), label("decimal integer");
    token Int8  = i"0o" <value: octal> -> value(integer), radix(8), label("octal integer");
    token Int16 = i"0x" <value: hex>   -> value(integer), radix(16), label("hexadecimal integer");

    token Float10 = decimal "." [0-9]+             -> value(float), label("decimal float");
    token Float8  = i"0o" <value: octal "." octal> -> value(float), radix(8), label("octal float");
    token Float16 = i"0x" <value: hex "." hex>     -> value(float), radix(16), label("hexadecimal float");
}
use numbers -> category(constant);

error BadNumber = i"0o" | i"0x"
    -> message("no digit after the prefix `{text}`"), label("invalid number");
error BadNumber = (decimal | i"0o" octal | i"0x" hex) "."
    -> message("no digit after the point in `{text}`");

group operators {
    token Plus    = "+";
    token Minus   = "-";
    token Star    = "*";
    token Slash   = "/";
    token Greater = ">";
    token Less    = "<";
    token Equal   = "=";
}
use operators -> category(operator);

group delimiters {
    token LeftParen  = "(";
    token RightParen = ")";
    token Semicolon  = ";";
}
use delimiters -> category(delimiter);

include "tests/imp.lex";
