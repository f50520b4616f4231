//! The keywords of `sql` against the table in SQLite's source.

use std::fs;

use tablex::languages::sql::{self, Kind};

use crate::corpus;
use crate::tally::Tally;

#[test]
fn the_keywords_are_those_of_sqlite() {
    let source =
        fs::read_to_string(corpus::package("libsqlite3-sys").join("sqlite3/sqlite3.c")).unwrap();
    // The look-up has a line for each keyword: `testcase( i==1 ); /* REINDEX */`.
    let (_, look_up) = source.split_once(" keywordCode(const char *z").unwrap();
    let (look_up, _) = look_up.split_once("\n}").unwrap();
    let mut theirs: Vec<&str> = look_up
        .lines()
        .filter(|line| line.trim_start().starts_with("testcase( i=="))
        .map(|line| line.split_whitespace().nth_back(1).unwrap())
        .collect();

    let kind = |word: &str| sql::lexer(word).next().unwrap().kind();
    theirs.sort_by_key(|word| kind(word));
    let theirs: Vec<Kind> = theirs.into_iter().map(kind).collect();
    let ours: Vec<Kind> =
        Kind::ALL.iter().copied().filter(|kind| kind.category() == "keyword").collect();

    let mut tally = Tally::default();
    tally.compare("sqlite3.c", &ours, &theirs);
    tally.finish("sql, keywords", 147);
}
