skip  Space = " "+;
token Name  = [A-Za-z_é]+ -> category(identifier);
token Sigil = "$" [a-z]+ -> push(inner);
token Enter = "(" -> push(grouped);

keywords Name -> category(keyword) {
    "if";
    "static_assert";
    Bool = "_Bool" -> code(40), label("a truth");
    Bool = "bool";
    i"select";
    "goto" -> warning("`{text}` is harmful"), category(jump);
    Cafe = "café";
}
keywords Sigil { Own = "$own"; }

mode inner {
    token Name  = [a-z]+;
    token Leave = ";" -> pop;
    keywords Name { "only"; }
}

# A group's keywords hold for every rule of that name in a mode that uses the group.
group words {
    token Word = [a-z]+;
    keywords Word { "shared"; Loud = "LOUD"; }
}
mode grouped {
    use words;
    token Word  = [A-Z]+;
    skip  Space = " ";
    token Leave = ")" -> pop;
}
