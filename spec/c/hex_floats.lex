# Hexadecimal floating constants (C11 6.4.4.2).

let hex_fraction    = hex_digits? "." hex_digits | hex_digits ".";
let hex_mantissa    = hex_fraction | hex_digits;
let binary_exponent = [pP] sign? digits;

group tokens {
    token Float = hex_prefix <value: hex_mantissa binary_exponent> (hex_float_suffix & wide_type)
        -> value(float), separator("'"), radix(16), unchecked;
    token Float = hex_prefix <value: hex_mantissa binary_exponent> hex_float_suffix?
        -> value(float), separator("'"), radix(16);
}

group faults {
    error BadNumber = hex_prefix hex_mantissa binary_exponent <suffix: number_part+>
        -> message("invalid suffix \"{suffix}\" on floating constant");
    error BadNumber = hex_prefix hex_mantissa [pP] sign? number_part*
        -> message("exponent has no digits");
    error BadNumber = hex_prefix hex_fraction number_part*
        -> message("hexadecimal floating constants require an exponent");
    error BadNumber = hex_prefix "." number_part*
        -> message("no digits in hexadecimal floating constant");
}
