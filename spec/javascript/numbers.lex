# JavaScript's numeric literals (12.9.3). None is too large: a number rounds, and a BigInt has no limit.

let digit         = [0-9];
let digits        = digit ("_"? digit)*;
let binary_digits = [01] ("_"? [01])*;
let octal_digits  = [0-7] ("_"? [0-7])*;
let hex_digits    = hex_digit ("_"? hex_digit)*;

# After a leading zero the digits are octal, unless one of them is 8 or 9.
let decimal  = "0" | [1-9] ("_"? digit)*;
let whole    = decimal | "0" digit* [89] digit*;
let exponent = [eE] [+-]? digits;
let fraction = whole "." digits? | "." digits;
let float    = fraction exponent? | whole exponent;

group numbers {
    use valid_numbers -> unchecked;
    use bad_numbers;
}

group valid_numbers {
    token Integer = whole                        -> value(integer), separator("_");
    token Integer = "0" [0-7]+                   -> value(integer), radix(8);
    token Integer = i"0b" <value: binary_digits> -> value(integer), separator("_"), radix(2);
    token Integer = i"0o" <value: octal_digits>  -> value(integer), separator("_"), radix(8);
    token Integer = i"0x" <value: hex_digits>    -> value(integer), separator("_"), radix(16);
    token Float   = float                        -> value(float), separator("_");

    token BigInt = <value: decimal> "n"             -> value(integer), separator("_"), label("BigInt");
    token BigInt = i"0b" <value: binary_digits> "n" -> value(integer), separator("_"), radix(2);
    token BigInt = i"0o" <value: octal_digits> "n"  -> value(integer), separator("_"), radix(8);
    token BigInt = i"0x" <value: hex_digits> "n"    -> value(integer), separator("_"), radix(16);
}

# No word may touch a number. Each fault reaches to the word's end, so the order picks the message.

let word_part = [0-9A-Za-z_$\\] | [^\x00-\x7F] - space;

group bad_numbers {
    error BadNumber = i"0b" word_part*              -> message("invalid binary literal"), label("invalid number");
    error BadNumber = i"0o" word_part*              -> message("invalid octal literal");
    error BadNumber = i"0x" word_part*              -> message("invalid hexadecimal literal");
    error BadNumber = (float | digit+) "n"
        -> message("a BigInt has no fraction, exponent or leading zero");
    error BadNumber = (whole | fraction) [eE] [+-]? -> message("exponent has no digits");
    error BadNumber = (float | digits) "_" ([A-Za-z_$] word_part*)? | "0" digit* "_" word_part*
        -> message("a numeric separator must stand between digits, and not after a leading zero");
    error BadNumber = (float | digits) word_part+   -> message("a name cannot start directly after a number");
}
