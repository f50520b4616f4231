# Characters beyond ASCII: their `\u` names (C11 6.4.3), and which of them an identifier may hold
# (C11 annex D).

include "../common/look_alikes.lex";

let extended_start =
      [\u00A8\u00AA\u00AD\u00AF\u00B2-\u00B5\u00B7-\u00BA\u00BC-\u00BE\u00C0-\u00D6\u00D8-\u00F6]
    | [\u00F8-\u02FF\u0370-\u167F\u1681-\u180D\u180F-\u1DBF\u1E00-\u1FFF]
    | [\u200B-\u200D\u202A-\u202E\u203F-\u2040\u2054\u2060-\u20CF\u2100-\u218F]
    | [\u2460-\u24FF\u2776-\u2793\u2C00-\u2DFF\u2E80-\u2FFF]
    | [\u3004-\u3007\u3021-\u302F\u3031-\uD7FF]
    | [\uF900-\uFD3D\uFD40-\uFDCF\uFDF0-\uFE1F\uFE30-\uFE44\uFE47-\uFFFD]
    | [\u{10000}-\u{1FFFD}\u{20000}-\u{2FFFD}\u{30000}-\u{3FFFD}\u{40000}-\u{4FFFD}]
    | [\u{50000}-\u{5FFFD}\u{60000}-\u{6FFFD}\u{70000}-\u{7FFFD}\u{80000}-\u{8FFFD}]
    | [\u{90000}-\u{9FFFD}\u{A0000}-\u{AFFFD}\u{B0000}-\u{BFFFD}\u{C0000}-\u{CFFFD}]
    | [\u{D0000}-\u{DFFFD}\u{E0000}-\u{EFFFD}];

let combining_mark = [\u0300-\u036F\u1DC0-\u1DFF\u20D0-\u20FF\uFE20-\uFE2F];

let hex_quad = hex_digit{4};
let low_quad = "00" digit hex_digit;

# From 00A0 to FFFF, without the surrogates D800 to DFFF.
let high_quad =
      "00" [A-Fa-f] hex_digit
    | "0" [1-9A-Fa-f] hex_digit{2}
    | [1-9A-CEFa-cef] hex_digit{3}
    | [Dd] [0-7] hex_digit{2};

let basic_plane    = "\\u" | "\\U0000";
let higher_planes  = ("0" [1-9A-Fa-f] | "10") hex_quad;
let universal_name = basic_plane high_quad | "\\U00" higher_planes;

let identifier_start = nondigit | extended_start | universal_name;
let identifier_part  = identifier_start | digit | combining_mark;

group faults {
    token Identifier = identifier -> inside(look_alikes);
}

parts escapes {
    basic_plane <value: low_quad | high_quad> -> value(code_point), radix(16);
    "\\U00" <value: higher_planes>            -> value(code_point), radix(16);
}
