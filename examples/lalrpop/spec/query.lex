skip Space = [ \t\r\n]+;

token Field  = [A-Za-z_]+;
token Number = "-"? [0-9]+                     -> value(integer);
token Text   = "'" <value: ([^'] | "''")*> "'" -> inside(quotes), value(string);
error Open   = "'" ([^'] | "''")*              -> message("this text has no closing quote");

parts quotes { "''" -> means("'"); }

keywords Field { i"and"; i"or"; i"not"; }

token Equal      = "=";
token Less       = "<";
token LeftParen  = "(";
token RightParen = ")";

test "NOT (age < -1)" => Not"NOT" LeftParen"(" Field"age" Less"<" Number"-1"=-1 RightParen")";
test "order = 'O''Neil'" => Field"order" Equal"=" Text"'O''Neil'"="O'Neil";
test "'O''" => Open"'O''" | error "'O''": "this text has no closing quote";
