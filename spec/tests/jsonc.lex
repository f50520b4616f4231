# The tests of `jsonc`.

# Comments are skipped outside strings.
test "[1, /* a\n**/ \"//\"] // b\r2" =>
    LeftBracket"[" Integer"1"=1 Comma"," String"\"//\""="//" RightBracket"]" Integer"2"=2;

# An open comment is one error.
test "1 /*/ a\n2" => Integer"1"=1 UnclosedComment"/*/ a\n2"
    | error "/*/ a\n2": "unterminated comment";
