//! Rust.

use crate::harness::{diagnostics_of, each_is, keywords_are};

#[test]
fn identifiers_and_keywords() {
    each_is("rust", "Identifier", "a _a größe 变量 e\u{301} r#fn union macro_rules r b br");
    keywords_are(
        "rust",
        "as async await break const continue crate dyn else enum extern false fn for if impl in let
         loop match mod move mut pub ref return self Self static struct super trait true type unsafe
         use where while abstract become box do final macro override priv try typeof unsized virtual
         yield",
    );
}

#[test]
fn punctuation_takes_the_longest_match() {
    each_is(
        "rust",
        "operator",
        "+ - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == != > < >= <= @ . .. ... ..= :: -> => <- # $ ? ~",
    );
    each_is("rust", "delimiter", "( ) [ ] { } , ; :");
}

#[test]
fn lifetimes() {
    each_is("rust", "Lifetime", "'static '_ 'r#fn");
}

#[test]
fn a_raw_name_or_a_suffix_is_no_reserved_prefix() {
    assert_eq!(diagnostics_of("rust", r##"r#a"b" "a"b"c" 1u8#a #"a""##), [""; 0]);
}
