# The tests of `jsonc`.

# Comments are skipped outside strings.
test "[1, /* a\n**/ \"//\"] // b\r2" =>
    LeftBracket"[" Integer"1"=1 Comma"," String"\"//\""="//" RightBracket"]" Integer"2"=2;

# An open comment is one error.
test "1 /*/ a\n2" => Integer"1"=1 UnclosedComment"/*/ a\n2"
    | error "/*/ a\n2": "unterminated comment";

# Everyday code.
test "{\"size\": [1, 2.5, null]} // a comment" => LeftBrace"{" String"\"size\""="size" Colon":"
    LeftBracket"[" Integer"1"=1 Comma"," Float"2.5"=2.5 Comma"," Null"null" RightBracket"]"
    RightBrace"}";
