skip Space = [ \t\r\n]+;

token Field  = [A-Za-z_]+;
token Number = "-"? [0-9]+ -> value(integer);
token Text   = "'" <value: ([^'] | "''")*> "'" -> inside(quotes), value(string);
error Open   = "'" ([^'] | "''")* -> message("this text has no closing quote");

parts quotes { "''" -> means("'"); }

keywords Field { i"and"; i"or"; i"not"; }

token Equal      = "=";
token Less       = "<";
token LeftParen  = "(";
token RightParen = ")";
