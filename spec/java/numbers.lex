# Java's integer and floating-point literals (3.10.1 and 3.10.2).

let digit         = [0-9];
let digits        = digit ("_"* digit)*;
let hex_digits    = hex_digit ("_"* hex_digit)*;
let octal_digits  = "0" ("_"* [0-7])+;
let binary_digits = [01] ("_"* [01])*;

token Integer = <value: "0" | [1-9] ("_"* digit)*> [lL]?
    -> value(integer), separator("_"), category(constant);

# In the other radixes a literal gives the bits of an `int` or a `long`, so it may be negative.
token Integer = i"0x" <value: hex_digits>         -> value(integer), separator("_"), radix(16), wrap(32);
token Integer = i"0x" <value: hex_digits> [lL]    -> value(integer), separator("_"), radix(16), wrap(64);
token Integer = octal_digits                      -> value(integer), separator("_"), radix(8), wrap(32);
token Integer = <value: octal_digits> [lL]        -> value(integer), separator("_"), radix(8), wrap(64);
token Integer = i"0b" <value: binary_digits>      -> value(integer), separator("_"), radix(2), wrap(32);
token Integer = i"0b" <value: binary_digits> [lL] -> value(integer), separator("_"), radix(2), wrap(64);

let float_suffix = [fFdD];
let fraction     = digits "." digits? | "." digits;
let exponent     = [eE] [+-]? digits;
let hex_fraction = hex_digits "." hex_digits? | "." hex_digits;

token Float = <value: fraction exponent? | digits exponent> float_suffix?
    -> value(float), separator("_"), category(constant);
token Float = <value: digits> float_suffix -> value(float), separator("_");
token Float = i"0x" <value: (hex_digits | hex_fraction) [pP] [+-]? digits> float_suffix?
    -> value(float), separator("_"), radix(16);

# A fault reaches as far as the digits do, so the order of the rules picks the message.

let run     = [0-9_]*;
let hex_run = [0-9A-Fa-f_]*;

error BadNumber = i"0x" "."? [lL]?
    -> message("hexadecimal numbers must contain at least one hexadecimal digit"), label("invalid number");
error BadNumber = i"0b" [lL]? -> message("binary numbers must contain at least one binary digit");
error BadNumber = i"0b" [01_]* <digit: [2-9]> run [lL]?
    -> message("illegal digit `{digit}` in a binary number");
error BadNumber = "0" [0-7_]* <digit: [89]> run [lL]?
    -> message("illegal digit `{digit}` in an octal number");
error BadNumber = ((digits | fraction) [eE] | i"0x" (hex_digits | hex_fraction) [pP]) [+-]?
    -> message("malformed floating-point literal: the exponent has no digits");
error BadNumber = i"0x" hex_fraction
    -> message("malformed floating-point literal: a hexadecimal one needs a `p` exponent");
error BadNumber = (digit run | i"0b" run | i"0x" hex_run) [lL]?
                | (digit run ("." run)? | "." digit run) ([eE] [+-]? run)? float_suffix?
                | i"0x" hex_run ("." hex_run)? ([pP] [+-]? run float_suffix?)?
    -> message("illegal underscore: it must stand between digits");
