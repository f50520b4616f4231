# The hex digits of an escape that names a Unicode scalar value: no surrogate, and at most 10FFFF.

let hex_digit    = [0-9A-Fa-f];
let short_scalar = hex_digit{4} - [Dd] [89A-Fa-f] hex_digit{2};
let long_scalar  = "0000" short_scalar | "00" ("0" [1-9A-Fa-f] | "10") hex_digit{4};
