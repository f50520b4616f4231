# Words that this version leaves free for the spec's own names.
## Two signs begin a comment, which may stand anywhere.
let kinds = "k"; let keep_byte_order_mark = "m"; let test = "t";
let bof = "b"; let upto = "u";

## Above a rule.
token Kinds = kinds ## Inside one.
    keep_byte_order_mark test;
token Names = bof upto ("x") -> category(kinds), push(kinds);
token Mark  = "\u{feff}";

### Above a mode.
mode kinds { token Root = "r" -> pop; ## Before a brace.
}
## At the end.
