# The 32 keywords of C89, which every later standard keeps.

keywords Identifier -> category(keyword) {
    "auto" "break" "case" "char" "const" "continue" "default" "do" "double" "else" "enum" "extern" "for" "goto";
    "if" "int" "long" "register" "return" "short" "signed" "sizeof" "static" "struct" "switch" "typedef" "union";
    "unsigned" "void" "volatile" "while";
    FloatKeyword = "float";  # `Float` is the constant.
}
