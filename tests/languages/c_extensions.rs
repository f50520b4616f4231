//! What `c` takes from C++, and what it does not.

use crate::harness::{clean, diagnostics_of, fault};

#[test]
fn a_raw_string_ends_at_its_own_delimiter() {
    clean(
        "c",
        "R\"x(a\")\r\n\\\n)x\";",
        "String(R\"x(a\")\r\n\\\n)x\")=\"a\\\")\\n\\\\\\n\" Semicolon(;)",
    );
    for prefix in ["L", "u", "U", "u8"] {
        clean("c", format!("{prefix}R\"()\""), &format!("String({prefix}R\"()\")=\"\""));
    }
    clean("c", "xR\"(a)\"", "Identifier(xR) String(\"(a)\")=\"(a)\"");
    fault("c", "R\"a b\"", "a raw string needs `(` after a delimiter of at most 16 characters");
    clean("c11", "R\"(a)\"", "Identifier(R) String(\"(a)\")=\"(a)\"");
    assert_eq!(diagnostics_of("c", "R\"x(a)\""), ["error(R\"x(a)\"): unterminated raw string"]);
}

#[test]
fn a_suffix_of_cpp_points_to_that_language() {
    for (number, suffix, on) in [
        ("10", "ms", "integer"),
        ("1", "uz", "integer"),
        ("0xff", "_u8", "integer"),
        ("1.5", "s", "floating"),
        ("1e3", "_km", "floating"),
    ] {
        let fault_in_c = format!("invalid suffix \"{suffix}\" on {on} constant");
        let message = format!("{fault_in_c}; if this is C++, use `--lang cpp`");
        fault("c", &format!("{number}{suffix}"), &message);
    }
}
