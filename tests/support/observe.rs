//! Records all that a caller can see of a lexer's output, so that two lexers can be compared.

use std::fmt::Debug;
use std::ops::Range;

use tablex::{AnyKind, Diagnostic, Engine, Language, Source, Token, Tokens};

pub type AnyLanguage<'a> = Language<AnyKind<'a>>;

/// The description of a difference, if there is one.
pub type Verdict = Result<(), String>;

#[derive(Clone, Debug, PartialEq)]
pub struct Seen<'a> {
    pub kind: AnyKind<'a>,
    pub span: Range<usize>,
    pub is_error: bool,
    pub is_trivia: bool,
    pub diagnostics: Vec<Diagnostic>,
    pub parts: Vec<(String, Range<usize>)>,
    pub value: Option<Result<tablex::Value, String>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome<'a> {
    pub tokens: Vec<Seen<'a>>,
    pub unclosed: Option<Diagnostic>,
}

/// Diagnostics and values are slow to make, so far into an input only some tokens show theirs.
pub fn see<'a, S: Source + ?Sized>(token: Token<'_, AnyKind<'a>, S>) -> Seen<'a> {
    let span = token.span();
    let in_detail = span.start < 256 || span.start.is_multiple_of(31);
    let value = in_detail.then(|| token.value()).flatten();
    let parts = in_detail.then(|| token.parts()).into_iter().flatten();
    Seen {
        parts: parts.map(|(name, part)| (name.into(), part.span())).collect(),
        kind: token.kind(),
        is_error: token.is_error(),
        is_trivia: token.is_trivia(),
        diagnostics: if in_detail { token.diagnostics() } else { Vec::new() },
        value: value.map(|value| value.map_err(|error| error.to_string())),
        span,
    }
}

pub fn by_lexer<'a, S: Source + ?Sized>(language: AnyLanguage<'a>, source: &S) -> Outcome<'a> {
    let mut lexer = language.lexer(source);
    let tokens = lexer.by_ref().map(see).collect();
    assert!(lexer.next().is_none(), "a token after the last");
    Outcome { tokens, unclosed: lexer.unclosed() }
}

pub fn of_tokens<'a, S: Source + ?Sized>(tokens: &Tokens<AnyKind<'a>>, source: &S) -> Outcome<'a> {
    assert_eq!(tokens.len(), tokens.iter().count());
    Outcome {
        tokens: tokens.iter().map(|token| see(token.with_source(source))).collect(),
        unclosed: tokens.unclosed(),
    }
}

pub fn on_driver(language: AnyLanguage<'_>) -> AnyLanguage<'_> {
    language.with_engine(Engine::Driver).unwrap()
}

/// The language on each engine that this processor has.
pub fn on_each_engine(
    language: AnyLanguage<'_>,
) -> impl Iterator<Item = (Engine, AnyLanguage<'_>)> {
    Engine::available().map(move |engine| (engine, language.with_engine(engine).unwrap()))
}

impl Outcome<'_> {
    pub fn must_equal(&self, expected: &Self, subject: impl Debug) -> Verdict {
        if self.tokens == expected.tokens {
            return same(&self.unclosed, &expected.unclosed, (subject, "unclosed"));
        }
        let pairs = self.tokens.iter().zip(&expected.tokens);
        let index = pairs.take_while(|(found, expected)| found == expected).count();
        same(self.tokens.get(index), expected.tokens.get(index), (subject, "token", index))
    }
}

pub fn same<T: Debug + PartialEq>(found: T, expected: T, subject: impl Debug) -> Verdict {
    match found == expected {
        true => Ok(()),
        false => Err(format!("{subject:?}\n   found {found:?}\nexpected {expected:?}")),
    }
}
