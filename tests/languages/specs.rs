//! Runs the tests in the bundled specs on the generated lexers.

use std::path::Path;

use tablex::inspect::{Compiled, testing};
use tablex::{AnyKind, Language, languages};

use crate::harness::diagnostics_of;

/// The starts of the messages of the error tokens that go on past the end of a line.
const OPEN_ACROSS_LINES: [(&str, &str); 7] = [
    ("c", "unterminated raw string"),
    ("postgres", "unterminated dollar-quoted string"),
    ("python", "unterminated triple-quoted string"),
    ("rust", "unterminated block comment"),
    ("rust", "unterminated raw string"),
    ("rust", "unterminated string"),
    ("sql", "unterminated"),
];

/// One test does it all, because compiling the specs takes most of the time.
#[test]
fn every_spec_passes_its_tests_with_no_warning() {
    for &language in languages::ALL {
        let name = language.name();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("spec/{name}.lex"));
        let spec = testing::open(&path).unwrap();
        assert!(spec.warnings.is_empty(), "{}", spec.warnings.join("\n"));
        let failures = testing::render(&spec, &testing::failures_of(&spec, language));
        assert!(failures.is_empty(), "in {name}\n{}", failures.join("\n\n"));
        check_every_input(&spec, language);
    }
}

/// What the statements leave unsaid.
fn check_every_input(spec: &Compiled, language: Language<AnyKind<'static>>) {
    let name = language.name();
    for test in spec.tests.iter().filter(|test| test.mode.is_none()) {
        let (input, shown) = (&test.input[..], test.input.escape_ascii());
        let tokens = Vec::from_iter(language.lexer(input));
        for (expected, token) in test.tokens.iter().filter(|it| !it.is_skipped).zip(&tokens) {
            let has_value = token.value().is_some();
            assert_eq!(expected.value.is_some(), has_value, "in {name}, a value of `{shown}`");
        }

        // An input that is one error is the same error before another line.
        let Some(error) = tokens.first().filter(|it| it.is_error() && it.text() == input) else {
            continue;
        };
        assert_eq!(error.category(), "illegal", "in {name}, `{shown}`");
        let message = &error.diagnostics()[0].message;
        let starts_splice = spec.grammar.splice.is_some() && input.ends_with(b"\\");
        if !starts_splice
            && !OPEN_ACROSS_LINES.iter().any(|it| it.0 == name && message.starts_with(it.1))
        {
            let longer = [input, b"\n1"].concat();
            assert_eq!(language.lexer(&longer).next(), Some(*error), "in {name}, `{shown}`");
            assert_eq!(diagnostics_of(name, longer), diagnostics_of(name, input), "in {name}");
        }
    }
}
