//! A generated module, and what each feature adds.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(test)]
extern crate std;

pub mod calc {
    tablex::include_lexer!("calc");
}

use calc::Kind;
use tablex::{Language, Lexer, Mode, Token};

/// A spec's `Kind` is exhaustive.
pub fn index(kind: Kind) -> u16 {
    match kind {
        Kind::Space => 0,
        Kind::Name => 1,
        Kind::Number => 2,
        Kind::Plus => 3,
        Kind::Open => 4,
        Kind::Close => 5,
        Kind::Old => 6,
        Kind::Glued => 7,
        Kind::Let => 8,
        Kind::Nil => 9,
        Kind::Raw => 10,
        Kind::Unknown => 11,
    }
}

pub const KINDS: [Kind; 12] = Kind::ALL;
pub const MODES: [Mode<Kind>; 2] = [calc::mode::MAIN, calc::mode::RAW_TEXT];
pub static LANGUAGE: &Language<Kind> = &calc::LANGUAGE;

pub fn raw(source: &str) -> Option<Token<'_, Kind>> {
    let mut lexer: Lexer<'_, Kind> = calc::lexer(source);
    lexer.switch_mode(calc::mode::RAW_TEXT);
    lexer.next()
}

pub fn parts(token: Token<'_, Kind>) -> (Option<tablex::Part<'_>>, usize, Option<&'static str>) {
    (token.part("name"), token.parts().count(), LANGUAGE.hint())
}

#[cfg(feature = "alloc")]
pub fn with_alloc(source: &str) -> (usize, usize, usize, Option<tablex::Position>) {
    let mut tokens: tablex::Tokens<Kind> = tablex::Tokens::new();
    calc::tokenize_into(source, &mut tokens);
    let values =
        calc::lexer(source).filter(|it| it.diagnostics().is_empty() && it.value().is_some());
    let _: tablex::Stream<Kind> = LANGUAGE.stream();
    let start = tablex::LineIndex::new(source).position(0, tablex::Unit::Bytes);
    (tokens.len(), LANGUAGE.incremental(source).len(), values.count(), start)
}

#[cfg(feature = "std")]
pub fn with_std(source: &[u8]) -> tablex::Reader<Kind, &[u8]> {
    LANGUAGE.reader(source)
}

#[cfg(feature = "generate")]
pub fn with_generate(spec: &str) -> Result<tablex::Spec, tablex::generate::Error> {
    tablex::Spec::compile(spec)
}

#[cfg(feature = "inspect")]
tablex::test_spec!("spec/calc.lex", "spec/calc.lex",);

#[cfg(feature = "lang-json")]
pub fn with_one_language() -> (&'static Language<tablex::languages::json::Kind>, usize) {
    (&tablex::languages::json::LANGUAGE, tablex::languages::ALL.len())
}

#[cfg(feature = "languages")]
pub fn with_languages() -> [&'static Language<tablex::AnyKind<'static>>; 1] {
    use tablex::languages::*;
    let _ = (&c::LANGUAGE, &c11::LANGUAGE, &c89::LANGUAGE, &gnu89::LANGUAGE, &imp::LANGUAGE);
    let _ = (&json::LANGUAGE, &python::LANGUAGE, &rust::LANGUAGE, &sql::LANGUAGE);
    [&ALL[0]]
}

#[cfg(feature = "parallel")]
pub fn with_parallel(source: &str, tokens: &mut tablex::Tokens<Kind>) {
    LANGUAGE.tokenize_parallel(source, tokens);
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::string::ToString;

    #[test]
    fn the_generated_module() {
        assert!(KINDS.iter().enumerate().all(|(at, &kind)| at == usize::from(index(kind))));
        assert!(KINDS.iter().all(|&kind| kind as u16 == index(kind)) && KINDS.is_sorted());
        let plus = Kind::Plus;
        assert_eq!((plus.name(), plus.category(), plus.code()), ("Plus", "operator", 36));
        assert_eq!([plus, Kind::Name].map(|kind| kind.to_string()), ["`+`", "a name"]);
        assert_eq!((calc::KEYWORDS["nil"], calc::KEYWORDS.len()), (Kind::Nil, 2));
        assert_eq!(LANGUAGE.mode("raw_text"), Some(MODES[1]));
        assert_eq!(raw("1 +;2").map(|it| (it.kind(), it.text())), Some((Kind::Raw, "1 +;")));
        assert!(calc::lexer(b"let Nil").map(|it| it.kind()).eq([Kind::Let, Kind::Nil]));
    }

    #[cfg(feature = "alloc")]
    #[test]
    fn the_feature_alloc() {
        assert_eq!(with_alloc("a + 1"), (3, 3, 1, Some(tablex::Position { line: 1, column: 1 })));
    }

    #[cfg(feature = "serde")]
    #[test]
    fn the_feature_serde() {
        assert_eq!(serde_json::to_string(&Kind::Plus).unwrap(), r#""Plus""#);
        assert_eq!(serde_json::from_str::<Kind>(r#""Plus""#).unwrap(), Kind::Plus);
        let first = LANGUAGE.erase().kinds().next();
        assert_eq!(serde_json::to_string(&first).unwrap(), r#""Space""#);
    }
}
