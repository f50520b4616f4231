//! Assertions that a `test` in a spec cannot make. A diagnostic is written `severity(text): message`.

use tablex::{AnyKind, Language, Severity, languages};

pub fn language(name: &str) -> Language<AnyKind<'static>> {
    *languages::ALL.iter().find(|language| language.name() == name).unwrap()
}

/// Each word of the text is one valid token of this kind, or of this category.
#[track_caller]
pub fn each_is(name: &str, kind_or_category: &str, words: &str) {
    for word in words.split_whitespace() {
        let token = language(name).lexer(word).next().unwrap();
        assert_eq!(token.text(), word, "in {name}");
        assert!(
            [token.name(), token.category()].contains(&kind_or_category),
            "in {name}, {word} is {} ({})",
            token.name(),
            token.category()
        );
        assert_eq!(diagnostics_of(name, word.as_bytes()), [""; 0], "in {name}");
    }
}

/// The words are exactly the language's keywords.
#[track_caller]
pub fn keywords_are(name: &str, words: &str) {
    each_is(name, "keyword", words);
    let kind = |word| language(name).lexer(word).next().unwrap().kind();
    let listed: Vec<_> = words.split_whitespace().map(kind).collect();
    for keyword in language(name).kinds().filter(|kind| kind.category() == "keyword") {
        assert!(listed.contains(&keyword), "{name} also has {}", keyword.name());
    }
}

/// The tokens' texts, with a space between them.
pub fn texts(name: &str, source: &str) -> String {
    language(name).lexer(source).map(|token| token.text()).collect::<Vec<_>>().join(" ")
}

pub fn diagnostics_of(name: &str, source: impl AsRef<[u8]>) -> Vec<String> {
    let source = source.as_ref();
    let mut lexer = language(name).lexer(source);
    let mut found: Vec<_> = lexer.by_ref().flat_map(|token| token.diagnostics()).collect();
    found.extend(lexer.unclosed());
    let lines = found.into_iter().map(|diagnostic| {
        let severity = match diagnostic.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        format!(
            "{severity}({}): {}",
            String::from_utf8_lossy(&source[diagnostic.span]),
            diagnostic.message
        )
    });
    lines.collect()
}
