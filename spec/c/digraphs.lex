# A digraph has the kind of the punctuator that it spells (C11 6.4.6).

let hash = "#" | "%:";

group delimiters {
    token LeftBracket  = "<:";
    token RightBracket = ":>";
    token LeftBrace    = "<%";
    token RightBrace   = "%>";
}
