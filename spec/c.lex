# C as it is written: C23, with the extensions of gcc and the integer suffixes of MSVC.

extensions "c", "h", "i";

# These two come first, because their rules go before the general ones.
group faults { use cpp_hints; }
include "c/excluded_lines.lex";

include "c/since_c11.lex";
include "c/cpp_hints.lex";
include "c/raw_strings.lex";

let nondigit            = [A-Za-z_$];
let including_directive = "include" | "include_next" | "import" | "embed";

keywords Identifier -> category(keyword) {
    "constexpr" "false" "nullptr" "true" "typeof" "typeof_unqual";
    BitInt     = "_BitInt";
    Decimal32  = "_Decimal32";
    Decimal64  = "_Decimal64";
    Decimal128 = "_Decimal128";

    # New spellings of C11's keywords.
    Alignas      = "alignas";
    Alignof      = "alignof";
    Bool         = "bool";
    StaticAssert = "static_assert";
    ThreadLocal  = "thread_local";
}

group operators {
    token ColonColon = "::";
}

let digit_separator = "'"?;
let imaginary       = [iIjJ];

let bit_precise_suffix = unsigned_suffix? ("wb" | "WB") | ("wb" | "WB") unsigned_suffix;
let msvc_suffix        = unsigned_suffix? [iI] ("8" | "16" | "32" | "64");
let imaginary_suffix   = imaginary c99_suffix? | c99_suffix imaginary
                       | unsigned_suffix imaginary long_suffix | long_suffix imaginary unsigned_suffix;
let integer_suffix     = c99_suffix | bit_precise_suffix | msvc_suffix | imaginary_suffix;

let width            = "32" | "64" | "128";
let binary_type      = [fFlLdDqQwW] | [fF] ("16" | width "x"?) | "bf16" | "BF16";
let decimal_type     = "d" [fdl] | "D" [FDL] | [dD] (width | "64x" | "128x");
let hex_float_suffix = binary_type imaginary? | imaginary binary_type?;
let float_suffix     = hex_float_suffix | decimal_type;

let character_prefix = "u8"?;

# C23 lets a literal name the characters below 00A0 too.
let escape = c89_escape | gnu_escape | universal_name | basic_plane low_quad;

parts escapes {
    "\\u" hex_digit{0,3} | "\\U" hex_digit{0,7}
        -> message("incomplete universal character name `{text}`");
    "\\u" hex_quad | "\\U" hex_quad{2}
        -> message("`{text}` is not a valid universal character name");
}

# Last, because it ends `parts escapes` with the rule for any other escape.
include "c/gnu.lex";

include "tests/c.lex";
