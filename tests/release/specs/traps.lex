# Patterns that seldom mean what their authors hope. They may get a warning, but no other reading.
skip  Space    = " "+;
token Sibling  = [0-9]+ | "'" any*? "'";
token Flags    = "/" any*? "/" [a-z]*;
token Escaped  = /"(\\.|.)*?"/;
token Class    = "#" [^eol]*;
token Long     = "--[[" -> until("]]");
token Line     = "--" [^\n]*;
token Closed   = "<" [a-z]* ">";
token Swallows = "<" [^!]* eof;
token Text     = "@" (?= "{{") -> switch(text);
token Other    = any;

mode text {
    token Text = any+? (?= "{{" | eof);
    token Hole = "{{";
}

let eol = "\n";
