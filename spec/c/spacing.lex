# White space and comments (C11 6.4 and 6.4.9).

let blank     = [ \t\x0B\x0C];
let line_end  = "\r\n" | "\n" | "\r";
let line_byte = b[^\r\n];

let any_bytes    = b[\x00-\xFF]*;
let comment_text = any_bytes - any_bytes "*/" any_bytes;

group spacing {
    skip Space = blank+ -> label("white space");
    skip Space = blank* line_end (blank | line_end)* -> switch(main);
    use comments;
}

group comments {
    skip  Comment         = "//" line_byte*;
    skip  Comment         = "/*" comment_text "*/";
    error UnclosedComment = "/*" comment_text
        -> label("unterminated comment"), message("unterminated comment");
}
