//! TOML.

use crate::harness::{clean, diagnostics_of, texts};

/// `k = text` gives this token for the text.
#[track_caller]
fn value(text: &str, kind: &str, value: &str) {
    clean("toml", format!("k={text}"), &format!("BareKey(k)=\"k\" Equal(=) {kind}({text}){value}"));
}

#[test]
fn keys_are_told_from_values() {
    clean(
        "toml",
        "1.true = 1.2\n'a' = {inf = inf}",
        "BareKey(1)=\"1\" Dot(.) BareKey(true)=\"true\" Equal(=) Float(1.2)=1.2 Newline(\n) \
        QuotedKey('a')=\"a\" Equal(=) LeftBrace({) BareKey(inf)=\"inf\" Equal(=) Float(inf)=inf RightBrace(})",
    );
    assert_eq!(
        texts("toml", "[[1.2]]\na = [[1.2], {3.4 = 5.6,\n7.8 = 9}]"),
        "[[ 1 . 2 ]] \n a = [ [ 1.2 ] , { 3 . 4 = 5.6 , \n 7 . 8 = 9 } ]"
    );
}

#[test]
fn numbers_dates_and_strings() {
    value("-1_000", "Integer", "=-1000");
    value("0xdead_BEEF", "Integer", "=3735928559");
    value("0o17", "Integer", "=15");
    value("+5e-1", "Float", "=0.5");
    value("2000-02-29 07:32-08:00", "OffsetDateTime", "");
    value("1979-05-27T07:32:60.5", "LocalDateTime", "");
    value("07:32", "LocalTime", "");
    value(r#""\e\x41\u00e9""#, "String", r#"="\u{1b}Aé""#);
    value("\"\"\"\na \\ \n b\"\"\"\"", "String", r#"="a b\"""#);
    value("'''\n\\n'''''", "String", r#"="\\n''""#);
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
