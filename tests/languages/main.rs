//! What each bundled language recognises and reports.
#![cfg(feature = "languages")]

mod c_common;
mod c_dialects;
mod c_directives;
mod cpp;
mod go;
mod harness;
mod imp;
mod java;
mod javascript;
mod look_alikes;
mod postgres;
mod python;
mod python314;
mod rust;
#[cfg(feature = "inspect")]
mod specs;
mod sql;
mod toml;

use tablex::languages;

#[test]
fn extensions_choose_the_languages() {
    let found: Vec<String> = languages::ALL
        .iter()
        .flat_map(|language| {
            language.extensions().map(|extension| format!("{}.{extension}", language.name()))
        })
        .collect();
    for wanted in ["c.c", "c.h", "c.i", "imp.imp", "json.json", "python.py", "rust.rs", "sql.sql"] {
        assert!(found.iter().any(|pair| pair == wanted), "{wanted} is not in {found:?}");
    }
    let mut extensions: Vec<_> = languages::ALL.iter().flat_map(|it| it.extensions()).collect();
    extensions.sort_unstable();
    assert!(extensions.is_sorted_by(|a, b| a < b), "two languages claim one of {extensions:?}");
    for dialect in ["c11", "c89", "gnu89", "python314"] {
        assert_eq!(harness::language(dialect).extensions().count(), 0);
    }
}
