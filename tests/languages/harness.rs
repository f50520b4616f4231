//! Assertions on a language's tokens. A token is written `Kind(text)`, with `=value` if it has one,
//! and a diagnostic `severity(text): message`.

use tablex::{AnyKind, Language, Severity, Token, Value, languages};

pub fn language(name: &str) -> Language<AnyKind<'static>> {
    *languages::ALL.iter().find(|language| language.name() == name).unwrap()
}

/// The source gives these tokens and no diagnostic.
#[track_caller]
pub fn clean(name: &str, source: impl AsRef<[u8]>, tokens: &str) {
    reports(name, source, tokens, &[]);
}

/// The source gives these tokens and these diagnostics.
#[track_caller]
pub fn reports(name: &str, source: impl AsRef<[u8]>, tokens: &str, diagnostics: &[&str]) {
    let source = source.as_ref();
    let found: Vec<String> = language(name).lexer(source).map(describe).collect();
    assert_eq!(found.join(" "), tokens, "in {name}");
    assert_eq!(diagnostics_of(name, source), diagnostics, "in {name}");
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

/// The text is one error token with this message, both at the end of the input and before a line
/// that is then lexed normally.
#[track_caller]
pub fn fault(name: &str, text: &str, message: &str) {
    for source in [text.to_owned(), format!("{text}\n1")] {
        let token = language(name).lexer(source.as_str()).next().unwrap();
        assert_eq!(
            (token.text(), token.is_error(), token.category()),
            (text, true, "illegal"),
            "in {name}"
        );
        assert_eq!(
            diagnostics_of(name, source.as_bytes()),
            [format!("error({text}): {message}")],
            "in {name}"
        );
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

/// The kinds and texts of the skipped tokens too.
pub fn with_trivia(name: &str, source: &str) -> String {
    let tokens = language(name).with_trivia().lexer(source.as_bytes());
    tokens.map(describe).collect::<Vec<_>>().join(" ")
}

fn describe(token: Token<'_, AnyKind<'static>, [u8]>) -> String {
    let value = match token.value() {
        None => String::new(),
        Some(Ok(Value::Integer(integer))) => format!("={integer}"),
        Some(Ok(Value::Unsigned(integer))) => format!("={integer}"),
        Some(Ok(Value::Float(float))) => format!("={float:?}"),
        Some(Ok(Value::Character(character))) => format!("={character:?}"),
        Some(Ok(Value::String(string))) => format!("={string:?}"),
        Some(Ok(Value::Bytes(bytes))) => format!("=b\"{}\"", bytes.escape_ascii()),
        Some(Ok(other)) => format!("={other:?}"),
        Some(Err(_)) => "=?".to_owned(),
    };
    format!("{}({}){value}", token.name(), String::from_utf8_lossy(token.text()))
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
