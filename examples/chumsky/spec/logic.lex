skip  Space     = [ \t\r\n]+;
token Name      = \p{XID_Start} \p{XID_Continue}* -> label("a name");
token Open      = "(";
token Close     = ")";
token Semicolon = ";";
error Symbol    = "&&" | "||" | "!"               -> message("write `{text}` as a word");

keywords Name { "and"; "or"; "not"; }

test "not (nota or b);" => Not"not" Open"(" Name"nota" Or"or" Name"b" Close")" Semicolon";";
test "a && b" => Name"a" Symbol"&&" Name"b" | error "&&": "write `&&` as a word";
