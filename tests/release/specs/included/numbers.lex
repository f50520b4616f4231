include "digits.lex";
token Number = digit+ -> category(constant), value(integer);
