//! What the lexer makes of a test's input.

use crate::generate::parse::test::Test;
use crate::generate::problem::{Fallible, Problem};
use crate::{AnyKind, Language, Lexer, Severity};

pub type Token<'a> = crate::Token<'a, AnyKind<'a>, [u8]>;

pub struct Outcome<'a> {
    /// With the skipped ones.
    pub tokens: Vec<Token<'a>>,
    pub diagnostics: Vec<Diagnostic<'a>>,
}

pub struct Diagnostic<'a> {
    pub severity: Severity,
    /// The text that it marks.
    pub text: &'a [u8],
    pub message: String,
    pub is_of_error_token: bool,
}

impl<'a> Outcome<'a> {
    pub fn of(test: &'a Test, language: Language<AnyKind<'a>>) -> Fallible<Self> {
        let mut lexer = lexer(test, language)?;
        let tokens: Vec<_> = lexer.by_ref().collect();
        let mut diagnostics = Vec::new();
        let mut add = |found: crate::Diagnostic, is_of_error_token| {
            let (severity, text) = (found.severity, &test.input[found.span]);
            diagnostics.push(Diagnostic {
                severity,
                text,
                message: found.message,
                is_of_error_token,
            });
        };
        for token in &tokens {
            token.diagnostics().into_iter().for_each(|found| add(found, token.is_error()));
        }
        lexer.unclosed().into_iter().for_each(|found| add(found, false));
        Ok(Self { tokens, diagnostics })
    }
}

/// A lexer at the start of the test's input, in the test's mode, that keeps skipped tokens.
pub fn lexer<'a>(
    test: &'a Test,
    language: Language<AnyKind<'a>>,
) -> Fallible<Lexer<'a, AnyKind<'a>, [u8]>> {
    let mut lexer = language.with_trivia().lexer(&test.input[..]);
    if let Some(name) = &test.mode {
        let unknown = || Problem::error(name.span, format!("no mode is named `{}`", name.text));
        lexer.push_mode(language.mode(&name.text).ok_or_else(unknown)?);
    }
    Ok(lexer)
}
