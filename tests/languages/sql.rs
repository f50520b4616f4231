//! SQLite's dialect of SQL.

use tablex::languages::sql::{KEYWORDS, Kind};

use crate::harness::each_is;

#[test]
fn keywords_ignore_case_and_come_from_the_map() {
    assert_eq!(KEYWORDS.len(), 147);
    for (word, &kind) in KEYWORDS.entries() {
        each_is("sql", kind.name(), &format!("{} {}", word.to_lowercase(), word.to_uppercase()));
    }
    assert!(KEYWORDS.values().any(|&kind| kind == Kind::Materialized));
    each_is("sql", "Identifier", "rowid integer true ſelect");
}

#[test]
fn names() {
    each_is("sql", "Identifier", "_a a$1 größe 变量 x");
}

#[test]
fn parameters_and_operators() {
    each_is("sql", "Parameter", "? ?12 :a @1 $a::b(c) #a");
    each_is("sql", "operator", "+ - * / % & | ~ << >> || -> ->> < > <= >= = == <> !=");
    each_is("sql", "delimiter", "( ) , ; .");
    each_is("sql", "Equal", "= ==");
    each_is("sql", "NotEqual", "<> !=");
}
