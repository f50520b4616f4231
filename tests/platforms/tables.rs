//! A table that the build script generated on the host works on the target, whose words may be shorter.

#[cfg(target_family = "wasm")]
mod node;
#[allow(dead_code)]
#[path = "../support/mod.rs"]
mod support;

use support::observe::{AnyLanguage, on_each_engine};
use support::{inputs, random::Random};
use tablex::languages::{ALL, c, imp, python, sql};
use tablex::{Engine, Language, Spec, TokenKind};

#[test]
fn phf_finds_every_keyword() {
    check_keywords(c::LANGUAGE, &c::KEYWORDS, ("_Static_assert", "_Static_assert"));
    check_keywords(python::LANGUAGE, &python::KEYWORDS, ("nonlocal", "nonlocal"));
    check_keywords(sql::LANGUAGE, &sql::KEYWORDS, ("SeLeCt", "select"));
}

/// `known` is a keyword of the language's standard, and its key.
fn check_keywords<K: TokenKind>(
    language: Language<K>,
    keywords: &phf::Map<&str, K>,
    (known, key): (&str, &str),
) {
    // The block engine has rows for keywords, so only the driver is sure to ask the table's map.
    let driver = language.with_engine(Engine::Driver).unwrap();
    let lexed = |word: &str| driver.lexer(word).next().map(|token| token.kind().name());
    let looked_up = |word: &str| keywords.get(word).map(|kind| kind.name());
    assert_eq!(lexed(known), Some(looked_up(key).expect(key)));
    // Listing the entries takes no hashing.
    for (word, kind) in keywords.entries() {
        assert_eq!(looked_up(word), Some(kind.name()), "{word}");
        assert_ne!(lexed(word), lexed("name"), "{word}");
        let longer = format!("{word}q");
        assert_eq!((looked_up(&longer), lexed(&longer)), (None, lexed("name")), "{longer}");
    }
}

#[test]
fn a_table_from_the_host_equals_one_made_here() {
    // The target may have no files, and this spec includes only its tests.
    let lines = include_str!("../../spec/imp.lex").split_inclusive('\n');
    let text: String = lines.filter(|line| !line.starts_with("include")).collect();
    let spec = Spec::compile(&text).unwrap();
    let from_host = *ALL.iter().find(|language| language.name() == "imp").unwrap();
    let random = &mut Random::new(0);
    for length in [30, 1000, 40_000].repeat(3) {
        let mut input: Vec<u8> =
            imp::KEYWORDS.keys().flat_map(|word| word.bytes().chain([b' '])).collect();
        input.extend(inputs::program_text(length, random));
        let tokens = |language: AnyLanguage| -> Vec<_> {
            language.lexer(&input).map(|token| (token.name().to_owned(), token.span())).collect()
        };
        let expected = tokens(spec.language());
        for (engine, language) in on_each_engine(from_host) {
            assert!(tokens(language) == expected, "{engine:?} differs on {length} bytes");
        }
    }
}
