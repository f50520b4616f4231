//! JSON.

use crate::harness::{clean, diagnostics_of, fault};

#[test]
fn structure_and_literal_names() {
    clean(
        "json",
        "{\"a\":\t[true,\r\nfalse, null]}",
        "LeftBrace({) String(\"a\")=\"a\" Colon(:) LeftBracket([) True(true) Comma(,) False(false) Comma(,) Null(null) RightBracket(]) RightBrace(})",
    );
}

#[test]
fn numbers_have_values() {
    clean(
        "json",
        "0 -12 0.5 -1E+2 25e-2",
        "Integer(0)=0 Integer(-12)=-12 Float(0.5)=0.5 Float(-1E+2)=-100.0 Float(25e-2)=0.25",
    );
}

#[test]
fn strings_are_decoded() {
    clean("json", r#""\"\\\/\b\f\n\r\t""#, r#"String("\"\\\/\b\f\n\r\t")="\"\\/\u{8}\u{c}\n\r\t""#);
    clean("json", r#""é\u00E9\ud83d\ude00""#, r#"String("é\u00E9\ud83d\ude00")="éé😀""#);
    // The grammar allows half a surrogate pair, but no string can hold one.
    clean("json", r#""\ud83d""#, r#"String("\ud83d")=?"#);
}

#[test]
fn a_bad_word_is_one_error_that_names_its_cause() {
    for (text, message) in [
        ("-012", "a number cannot have a leading zero"),
        ("1.", "no digit after the decimal point"),
        ("1.e3", "no digit after the decimal point"),
        ("1.5e+", "exponent has no digits"),
        ("0x1F", "invalid suffix \"x1F\" on a number"),
        ("1.2.3", "invalid suffix \".3\" on a number"),
        ("1e5f", "invalid suffix \"f\" on a number"),
        (".5", "a number starts with a digit, or with `-` and a digit"),
        ("-Infinity", "a number starts with a digit, or with `-` and a digit"),
        ("nulls", "`nulls` is not `true`, `false`, `null` or a quoted string"),
        (r#""a\'b""#, r"unknown escape sequence `\'`"),
        (r#""\u12g4""#, r"`\u` needs four hex digits"),
        ("\"a\tb\"", "a control character in a string must be escaped"),
        ("\"a, b", "missing terminating \" character"),
    ] {
        fault("json", text, message);
    }
    assert_eq!(
        diagnostics_of("json", b"\"\xE9\""),
        ["error(\"\u{FFFD}\"): a string must be UTF-8"]
    );
}

#[test]
fn a_comment_is_one_error_that_points_to_jsonc() {
    for text in ["// the \"main\" one", "/* a\n * b **/"] {
        fault("json", text, "JSON has no comments; for JSON with comments, use `--lang jsonc`");
    }
}
