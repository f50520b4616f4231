# Integer constants and decimal floating constants (C11 6.4.4.1 and 6.4.4.2).

let digit       = [0-9];
let octal_digit = [0-7];
let hex_digit   = [0-9A-Fa-f];

let digits     = digit (digit_separator digit)*;
let hex_digits = hex_digit (digit_separator hex_digit)*;
let hex_prefix = i"0x";

let decimal = [1-9] (digit_separator digit)*;
let octal   = "0" (digit_separator octal_digit)*;

let unsigned_suffix = [uU];

let sign     = [+-];
let fraction = digits? "." digits | digits ".";
let mantissa = fraction | digits;
let exponent = [eE] sign? digits;
let float    = fraction exponent? | digits exponent;

# The suffixes of types that reach further than a `double`, and so than our values.
let wide_type = any* ([lLqQwW] | "128" | "64x" | [dD] ("64" | [dD])) any*;

group tokens {
    token Integer = <value: decimal> integer_suffix?
        -> value(integer), separator("'"), category(constant), label("integer constant");
    token Integer = <value: octal> integer_suffix?
        -> value(integer), separator("'"), radix(8);
    token Integer = hex_prefix <value: hex_digits> integer_suffix?
        -> value(integer), separator("'"), radix(16);
    token Float   = <value: float> (float_suffix & wide_type)
        -> value(float), separator("'"), unchecked;
    token Float   = <value: float> float_suffix?
        -> value(float), separator("'"), category(constant), label("floating constant");
}

# Each fault reaches to the end of the number, so the order of the rules picks the message.
group faults {
    error BadNumber = mantissa exponent <suffix: number_part+>
        -> message("invalid suffix \"{suffix}\" on floating constant"), label("invalid number");
    error BadNumber = mantissa [eE] sign? number_part*
        -> message("exponent has no digits");
}

# These fit nearly any number, so they come after the faults that a dialect adds.
group suffix_faults {
    error BadNumber = fraction <suffix: number_part+>
        -> message("invalid suffix \"{suffix}\" on floating constant");
    error BadNumber = octal digit_separator <digit: [89]> number_part*
        -> message("invalid digit \"{digit}\" in octal constant");
    error BadNumber = (digits | hex_prefix hex_digits) <suffix: number_part+>
        -> message("invalid suffix \"{suffix}\" on integer constant");
}
