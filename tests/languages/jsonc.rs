//! JSON with comments.

use crate::harness::{clean, diagnostics_of};

#[test]
fn comments_are_skipped_outside_strings() {
    clean(
        "jsonc",
        "[1, /* a\n**/ \"//\"] // b\r2",
        "LeftBracket([) Integer(1)=1 Comma(,) String(\"//\")=\"//\" RightBracket(]) Integer(2)=2",
    );
}

#[test]
fn an_open_comment_is_one_error() {
    assert_eq!(diagnostics_of("jsonc", "1 /*/ a\n2"), ["error(/*/ a\n2): unterminated comment"]);
}
