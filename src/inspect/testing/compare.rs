//! Compares what a test expects with what the lexer gives.

use super::outcome::{Diagnostic, Outcome, Token};
use crate::generate::parse::test::{self, Test};
use crate::{Severity, Value, ValueError};

/// `found` is an index into the outcome. It is past the end if the outcome has too few.
#[derive(Clone, Copy)]
pub enum Difference<'a> {
    NoExpectation,
    /// The skipped tokens from `passed` up to `found` were not the expected one either.
    Token {
        expected: Option<&'a test::Token>,
        passed: usize,
        found: usize,
    },
    Diagnostic {
        expected: Option<&'a test::Diagnostic>,
        found: usize,
    },
}

pub fn first_difference<'a>(test: &'a Test, outcome: &Outcome<'_>) -> Option<Difference<'a>> {
    match test.arrow {
        None => Some(Difference::NoExpectation),
        Some(_) => among_tokens(test, outcome).or_else(|| among_diagnostics(test, outcome)),
    }
}

/// A test may leave out any skipped token.
pub fn among_tokens<'a>(test: &'a Test, outcome: &Outcome<'_>) -> Option<Difference<'a>> {
    let (mut expected, mut passed) = (test.tokens.iter().peekable(), 0);
    for (found, token) in outcome.tokens.iter().enumerate() {
        if expected.next_if(|expected| is_token(expected, token)).is_some() {
            passed = found + 1;
        } else if !token.is_trivia() {
            return Some(Difference::Token { expected: expected.next(), passed, found });
        }
    }
    let found = outcome.tokens.len();
    expected.next().map(|missing| Difference::Token { expected: Some(missing), passed, found })
}

/// A test that lists no diagnostic allows those of error tokens, whose kinds tell of them already.
fn among_diagnostics<'a>(test: &'a Test, outcome: &Outcome<'_>) -> Option<Difference<'a>> {
    let (expected, found) = (&test.diagnostics, &outcome.diagnostics);
    let index = if expected.is_empty() {
        found.iter().position(|diagnostic| !diagnostic.is_of_error_token)?
    } else {
        let same = expected.iter().zip(found).take_while(|(one, other)| is_diagnostic(one, other));
        Some(same.count()).filter(|&same| same < expected.len().max(found.len()))?
    };
    Some(Difference::Diagnostic { expected: expected.get(index), found: index })
}

pub fn is_token(expected: &test::Token, found: &Token<'_>) -> bool {
    is_token_but_for_value(expected, found)
        && expected
            .value
            .as_ref()
            .is_none_or(|expected| found.value().is_some_and(|found| is_value(expected, &found)))
}

pub fn is_token_but_for_value(expected: &test::Token, found: &Token<'_>) -> bool {
    expected.is_skipped == found.is_trivia()
        && expected.kind.text == found.name()
        && expected.text == found.text()
}

fn is_value(expected: &test::Value, found: &Result<Value, ValueError>) -> bool {
    use test::Value::{Character, Error, Number, Text};
    match (expected, found) {
        (Number(digits), Ok(Value::Integer(integer))) => digits.parse() == Ok(*integer),
        (Number(digits), Ok(Value::Unsigned(integer))) => digits.parse() == Ok(*integer),
        // `==` would take 0.0 for -0.0, and NaN for nothing.
        (Number(digits), Ok(Value::Float(float))) => digits.parse().is_ok_and(|expected: f64| {
            expected.to_bits() == float.to_bits() || (expected.is_nan() && float.is_nan())
        }),
        (Character(expected), Ok(Value::Character(character))) => expected == character,
        (Text(expected), Ok(Value::String(string))) => expected == string.as_bytes(),
        (Text(expected), Ok(Value::Bytes(bytes))) => expected == bytes,
        (Error(cause), Err(error)) => *cause == error.to_string(),
        _ => false,
    }
}

pub fn is_diagnostic(expected: &test::Diagnostic, found: &Diagnostic<'_>) -> bool {
    expected.is_error == (found.severity == Severity::Error)
        && expected.text == found.text
        && expected.message.as_ref().is_none_or(|message| *message == found.message)
}
