# JSON, as in RFC 8259.

extensions "json";

include "json/common.lex";

# Files of settings often have comments, which JSON lacks.
let any_bytes = b[\x00-\xFF]*;
let comment   = "//" b[^\r\n]* | "/*" (any_bytes - any_bytes "*/" any_bytes) "*/"?;

error BadWord = comment -> message("JSON has no comments; for JSON with comments, use `--lang jsonc`");

include "tests/json.lex";
