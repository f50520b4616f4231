# Python's numeric literals. None is too large: an integer has no limit, and a float may be infinite.

let digit     = [0-9];
let hex_digit = [0-9A-Fa-f];
let word_part = [0-9A-Za-z_];

let digits   = digit ("_"? digit)*;
let decimal  = [1-9] ("_"? digit)* | "0" ("_"? "0")*;
let fraction = digits? "." digits | digits ".";
let exponent = [eE] [+-]? digits;
let float    = fraction exponent? | digits exponent;

# No word may touch a number, except these keywords, as in `1if x else 2`. But a prefix or a digit comes
# first: `0or` begins an octal number, and `0xaand` is `0xaa` and `nd`.
let hex_end    = "" | (?= "if" | "in" | "is" | "not" | "or");
let zero_end   = "" | (?= "and" | "else" | "for" | "if" | "in" | "is" | "not");
let number_end = "" | (?= "and" | "else" | "for" | "if" | "in" | "is" | "not" | "or");

group numbers {
    token Integer   = "0" zero_end | (decimal - "0") number_end
        -> value(integer), separator("_");
    token Integer   = i"0b" <value: ("_"? [01])+> number_end
        -> value(integer), separator("_"), radix(2);
    token Integer   = i"0o" <value: ("_"? [0-7])+> number_end
        -> value(integer), separator("_"), radix(8);
    token Integer   = i"0x" <value: ("_"? hex_digit)+> hex_end
        -> value(integer), separator("_"), radix(16);
    token Float     = float number_end
        -> value(float), separator("_");
    token Imaginary = <value: float | digits> [jJ] number_end
        -> value(float), separator("_"), label("imaginary number");

    error BadNumber = i"0b" word_part*            -> message("invalid binary literal"), label("invalid number");
    error BadNumber = i"0o" word_part*            -> message("invalid octal literal");
    error BadNumber = i"0x" word_part*            -> message("invalid hexadecimal literal");
    error BadNumber = digits
        -> message("a decimal integer cannot have a leading zero; an octal one starts with `0o`");
    error BadNumber = (digits | float) word_part+ -> message("invalid decimal literal");
}
