//! TOML.

use crate::harness::{diagnostics_of, texts};

#[test]
fn keys_are_told_from_values() {
    assert_eq!(
        texts("toml", "[[1.2]]\na = [[1.2], {3.4 = 5.6,\n7.8 = 9}]"),
        "[[ 1 . 2 ]] \n a = [ [ 1.2 ] , { 3 . 4 = 5.6 , \n 7 . 8 = 9 } ]"
    );
}

#[test]
fn a_fault_is_one_error_that_names_its_cause() {
    for (text, cause) in [
        ("01", "leading zero"),
        ("1__0", "between two digits"),
        ("1.", "digit on each side"),
        ("-0x1", "sign"),
        ("1900-02-29", "no date"),
        ("24:00", "no time"),
        ("yes", "needs quotes"),
        ("\"a", "no closing quote"),
        (r#""\ud800""#, "not a Unicode scalar value"),
        (r#""C:\dir""#, r"unknown escape sequence `\d`"),
        ("[1,", "is a `]` missing?"),
    ] {
        let found = diagnostics_of("toml", format!("k = {text}\nnext = 1\n"));
        assert!(matches!(&found[..], [one] if one.contains(cause)), "{text}: {found:?}");
    }
}
