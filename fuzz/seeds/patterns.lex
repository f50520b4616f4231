# The pattern forms that the bundled specs use least, for the fuzzer to start from.
let eol = "\n";
skip  Shebang = bof "#!" upto($);
token Mixed   = [a-z0-9]+ & any* [0-9] any*;
token Target  = [a-z]+ - i"xml";
token Lazy    = [0-9]+ | "'" ("\\" any | any)*? "'" [^eol]? -> allow(lazy-tail);
token Long    = "--[[" -> until("]]");
token Text    = "@" <body: upto("{{" | eol (?! " "))>;
error Open    = "'" any* eof;
token Verbose = /(?x) \A = # [
    \u0041+ /;
