# Go's integer, floating-point and imaginary literals. Constants are exact, so none is too large.

let digit         = [0-9];
let digits        = digit ("_"? digit)*;
let binary_digits = ("_"? [01])+;
let octal_digits  = ("_"? [0-7])+;
let hex_digits    = hex_digit ("_"? hex_digit)*;

let exponent      = [eE] [+-]? digits;
let decimal_float = (digits "." digits? | "." digits) exponent? | digits exponent;
let hex_mantissa  = "_"? hex_digits ("." hex_digits?)? | "." hex_digits;
let hex_float     = hex_mantissa [pP] [+-]? digits;

group numbers {
    use valid_numbers -> unchecked;
    use bad_numbers;
}

group valid_numbers {
    token Integer = "0" | [1-9] ("_"? digit)*       -> value(integer), separator("_");
    token Integer = i"0b" <value: binary_digits>    -> value(integer), separator("_"), radix(2);
    token Integer = "0" [oO]? <value: octal_digits> -> value(integer), separator("_"), radix(8);
    token Integer = i"0x" <value: "_"? hex_digits>  -> value(integer), separator("_"), radix(16);

    token Float = decimal_float            -> value(float), separator("_");
    token Float = i"0x" <value: hex_float> -> value(float), separator("_"), radix(16);

    # Before an `i`, digits after a zero are decimal.
    token Imaginary = <value: digits | decimal_float> "i"
        -> value(float), separator("_"), label("imaginary number");
    token Imaginary = i"0b" <value: binary_digits> "i" -> value(float), separator("_"), radix(2);
    token Imaginary = i"0o" <value: octal_digits> "i"  -> value(float), separator("_"), radix(8);
    token Imaginary = i"0x" <value: "_"? hex_digits | hex_float> "i"
        -> value(float), separator("_"), radix(16);
}

# A fault reaches as far as the compiler reads, so the order of the rules picks the message.

let run            = [0-9_]*;
let hex_run        = [0-9A-Fa-f_]*;
let loose_decimal  = digit run ("." run)? | "." digit run;
let loose_hex      = i"0x" hex_run ("." hex_run)?;
let loose_exponent = [eEpP] [+-]? run;
let ending         = loose_exponent? "i"?;

group bad_numbers {
    error BadNumber = "0" [bBoO] run "." run ending
        -> message("invalid radix point in a binary or octal literal"), label("invalid number");
    error BadNumber = i"0b" "_"* ending -> message("binary literal has no digits");
    error BadNumber = i"0o" "_"* ending -> message("octal literal has no digits");
    error BadNumber = i"0x" "_"* ("." "_"*)? ([pP] [+-]? run)? "i"?
        -> message("hexadecimal literal has no digits");
    error BadNumber = "0" [bBoO] run loose_exponent "i"?
        -> message("a binary or octal literal cannot have an exponent");
    error BadNumber = loose_decimal [pP] [+-]? run "i"?
        -> message("'p' exponent requires hexadecimal mantissa");
    error BadNumber = (loose_decimal [eE] | loose_hex [pP]) [+-]? "_"* "i"?
        -> message("exponent has no digits");
    error BadNumber = i"0x" hex_run "." hex_run "i"?
        -> message("hexadecimal mantissa requires a 'p' exponent");
    error BadNumber = i"0b" [01_]* <digit: [2-9]> run "i"?
        -> message("invalid digit '{digit}' in binary literal");
    error BadNumber = i"0o" [0-7_]* <digit: [89]> run "i"?
        -> message("invalid digit '{digit}' in octal literal");
    error BadNumber = "0" [0-7_]* <digit: [89]> run
        -> message("invalid digit '{digit}' in octal literal");
    error BadNumber = (loose_decimal | "0" [bBoO] run) ending | loose_hex ([pP] [+-]? run)? "i"?
        -> message("'_' must separate successive digits");
}
