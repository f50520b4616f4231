# A bad number reaches over the whole preprocessing number (C11 6.4.8), so `0x7E-n` is one error.

let number_part = digit_separator [0-9A-Za-z_] | identifier_part | [eEpP] sign | ".";

group faults {
    error BadNumber = fraction "." number_part*
        -> message("too many decimal points in number");
    error BadNumber = hex_prefix hex_digits? [eE] <suffix: sign number_part*>
        -> message("invalid suffix \"{suffix}\" on integer constant");
}
