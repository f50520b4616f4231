//! SQLite's dialect of SQL.

use tablex::languages::sql::{KEYWORDS, Kind};

use crate::harness::{clean, diagnostics_of, each_is, fault};

#[test]
fn keywords_ignore_case_and_come_from_the_map() {
    clean(
        "sql",
        "select FROM Current_Date selects",
        "Select(select) From(FROM) CurrentDate(Current_Date) Identifier(selects)",
    );
    assert_eq!(KEYWORDS.len(), 147);
    for (word, &kind) in KEYWORDS.entries() {
        each_is("sql", kind.name(), &format!("{} {}", word.to_lowercase(), word.to_uppercase()));
    }
    assert!(KEYWORDS.values().any(|&kind| kind == Kind::Materialized));
    each_is("sql", "Identifier", "rowid integer true ſelect");
}

#[test]
fn comments_are_skipped_even_if_open() {
    clean("sql", "a -- b\n/* -- /* **/ \u{FEFF}c /* d *", "Identifier(a) Identifier(c)");
}

#[test]
fn names_may_be_quoted_in_three_ways() {
    each_is("sql", "Identifier", "_a a$1 größe 变量 x");
    clean(
        "sql",
        r#""a""b" `a``b` [a "b]"#,
        r#"QuotedIdentifier("a""b")="a\"b" QuotedIdentifier(`a``b`)="a`b" QuotedIdentifier([a "b])="a \"b""#,
    );
}

#[test]
fn literals_have_values() {
    clean(
        "sql",
        "'it''s\n\\' X'00fF'",
        "String('it''s\n\\')=\"it's\\n\\\\\" Blob(X'00fF')=b\"\\x00\\xff\"",
    );
    clean(
        "sql",
        "007 1_000 0XfF 1. .5e1",
        "Integer(007)=7 Integer(1_000)=1000 Integer(0XfF)=255 Float(1.)=1.0 Float(.5e1)=5.0",
    );
}

#[test]
fn parameters_and_operators() {
    each_is("sql", "Parameter", "? ?12 :a @1 $a::b(c) #a");
    each_is("sql", "operator", "+ - * / % & | ~ << >> || -> ->> < > <= >= = == <> !=");
    each_is("sql", "delimiter", "( ) , ; .");
    each_is("sql", "Equal", "= ==");
    each_is("sql", "NotEqual", "<> !=");
}

#[test]
fn a_bad_word_is_one_error_that_names_its_cause() {
    for (text, message) in [
        ("12abc", "invalid suffix \"abc\" on a number"),
        ("1.5e", "invalid suffix \"e\" on a number"),
        ("1__0", "invalid suffix \"__0\" on a number"),
        ("x'abc'", "a blob holds pairs of hex digits"),
        (":", "a parameter needs a name after `:`"),
        ("$a(b", "missing `)` in a parameter"),
        ("!", "unexpected character `!`"),
    ] {
        fault("sql", text, message);
    }
    for (text, what) in [
        ("'a''\nb", "string"),
        ("\"a", "quoted identifier"),
        ("[a", "quoted identifier"),
        ("x'ab", "blob"),
    ] {
        assert_eq!(diagnostics_of("sql", text), [format!("error({text}): unterminated {what}")]);
    }
}

#[test]
fn a_hex_integer_is_64_bits_in_twos_complement() {
    for (text, value) in [
        ("0xFFFFFFFFFFFFFFFF", -1),
        ("0x8000_0000_0000_0000", i64::MIN),
        ("0x007fffffffffffffff", i64::MAX),
    ] {
        clean("sql", text, &format!("Integer({text})={value}"));
    }
    assert_eq!(
        diagnostics_of("sql", "0x10000000000000000"),
        ["error(10000000000000000): a hex integer has at most 64 bits"]
    );
}
