# What follows the opening quote of a string.

keep_byte_order_mark;

let hex = [0-9A-Fa-f];

token Text    = [^\x00\n\\"']+;
token Quote   = ["'];
token Hex     = "\\" [xX] hex{1,2};
token Octal   = "\\" [0-7]{1,3};
token Letter  = "\\" [abfnrtv?\\"'];
token Unicode = "\\u" hex{4} | "\\U" hex{8};
