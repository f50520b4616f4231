//! What holds in every dialect of C.

use crate::harness::{diagnostics_of, each_is};

pub const DIALECTS: [&str; 4] = ["c", "c11", "c89", "gnu89"];

#[test]
fn literals_and_names_have_their_categories() {
    for c in DIALECTS {
        each_is(c, "identifier", "a _1 If integer L");
        each_is(c, "constant", "1 1.0 'a' L'a'");
        each_is(c, "string", r#""" L"a""#);
    }
}

#[test]
fn one_pass_finds_every_error() {
    for c in DIALECTS {
        let source = b"1x+@`\\ \xFF'';";
        let marked: Vec<String> = diagnostics_of(c, source)
            .iter()
            .map(|line| line.split(':').next().unwrap().to_owned())
            .collect();
        assert_eq!(
            marked,
            ["error(1x)", "error(@)", "error(`)", "error(\\)", "error(\u{FFFD})", "error('')"]
        );
    }
}
