# Rust's number literals. Any suffix makes a token; which ones have a meaning is the parser's affair.

let digit     = [0-9];
let hex_digit = [0-9A-Fa-f];

let decimal  = digit [0-9_]*;
let exponent = [eE] [+-]? "_"* decimal;

# A suffix cannot begin with what would continue the number.
let number_suffix = [A-DF-Za-df-z] word_part*;
let hex_suffix    = [G-Zg-z] word_part*;

token Integer = "0b" <value: "_"* [01] [01_]*> number_suffix?
    -> value(unsigned), separator("_"), radix(2), category(constant), label("integer literal");
token Integer = "0o" <value: "_"* [0-7] [0-7_]*> number_suffix?
    -> value(unsigned), separator("_"), radix(8);
token Integer = "0x" <value: "_"* hex_digit (hex_digit | "_")*> hex_suffix?
    -> value(unsigned), separator("_"), radix(16);

# These stand above the decimal rule, which would read `0x` as 0 with a suffix.
error BadNumber = "0b" [01_]* <digit: [2-9]> word_part*
    -> message("invalid digit \"{digit}\" for a base 2 literal"), label("invalid number");
error BadNumber = "0o" [0-7_]* <digit: [89]> word_part*
    -> message("invalid digit \"{digit}\" for a base 8 literal");
error BadNumber = ("0b" | "0o") "_"* decimal ([eE] [+-]? | "." digit) word_part*
                | "0x" "_"* hex_digit (hex_digit | "_")* "." digit word_part*
    -> message("a float literal must be decimal");
error BadNumber = ("0b" | "0o" | "0x") word_part*
    -> message("no valid digits found for number");

token Integer = <value: decimal> number_suffix? -> value(unsigned), separator("_");

token Float = <value: decimal "." decimal> number_suffix?
    -> value(float), separator("_"), category(constant), label("float literal");
token Float = <value: decimal ("." decimal)? exponent> ([A-Za-z] word_part*)?
    -> value(float), separator("_");

# `1.` is a float, but not in `1..2` or `1.max(2)`. Beyond ASCII, only white space and names are
# legal here, and telling those apart takes far fewer states than `XID_Start`.
token Float = decimal "." (?! [._A-Za-z[^\x00-\x7F\p{Pattern_White_Space}]])
    -> value(float), separator("_");

error BadNumber = decimal ("." decimal)? [eE] [+-]? word_part*
    -> message("expected at least one digit in exponent");
