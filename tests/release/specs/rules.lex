# Every statement of a spec with one mode, and the actions that describe a kind.
extensions "one", "uno";
include "included/numbers.lex";
include "included/../included/digits.lex";

skip  Space  = [ \t\r\n]+;
skip  Note   = "#" [^\r\n]*            -> category(comment);
skip  Note   = "#!" [^\r\n]* "\n"      -> warning("an old note");
token Name   = letter (letter | digit)* -> category(identifier), label("a name");
token Arrow  = "->"                    -> category(operator);
token Minus  = "-"                     -> category(operator);
token Star   = "*";
token Star   = "×"                     -> warning("write `*` for `{text}`");
token Dots   = "..."                   -> code(7);
token Dot    = ".";
token Early  = "@" [a-m];
token Late   = "@" [h-z];
error Glued  = digit+ <suffix: letter+> -> message("{{{text}}} ends in `{suffix}`");
error Tilde  = "~"                     -> message("no tildes"), category(odd);
error Split  = "%" <left: "a"*> <right: [ab]*> "!" -> message("{left}|{right}");

codes 36: Arrow, Minus, _, Star,;
let letter = [a-z];
