//! Writes tokens and diagnostics as a test does.

use std::fmt::Write;

use super::outcome::{Diagnostic, Token};
use crate::generate::parse::test;
use crate::inspect::wording::severity_name;
use crate::{Severity, Value};

pub fn token(token: &Token<'_>) -> String {
    let value = token.value().map(|value| match value {
        Ok(Value::Integer(integer)) => test::Value::Number(integer.to_string()),
        Ok(Value::Unsigned(integer)) => test::Value::Number(integer.to_string()),
        Ok(Value::Float(float)) => test::Value::Number(format!("{float:?}")),
        Ok(Value::Character(character)) => test::Value::Character(character),
        Ok(Value::String(string)) => test::Value::Text(string.into()),
        Ok(Value::Bytes(bytes)) => test::Value::Text(bytes),
        Err(error) => test::Value::Error(error.to_string()),
    });
    write_token(token.name(), token.text(), value.as_ref(), token.is_trivia())
}

pub fn expected_token(token: &test::Token) -> String {
    write_token(&token.kind.text, &token.text, token.value.as_ref(), token.is_skipped)
}

fn write_token(kind: &str, text: &[u8], value: Option<&test::Value>, is_skipped: bool) -> String {
    let value = match value {
        None => String::new(),
        Some(test::Value::Number(digits)) => format!("={digits}"),
        Some(test::Value::Character(character)) => format!("={character:?}"),
        Some(test::Value::Text(text)) => format!("={}", string(text)),
        Some(test::Value::Error(cause)) => format!("=({cause})"),
    };
    let token = format!("{kind}{}{value}", string(text));
    if is_skipped { format!("({token})") } else { token }
}

pub fn diagnostic(diagnostic: &Diagnostic<'_>) -> String {
    write_diagnostic(diagnostic.severity, diagnostic.text, Some(&diagnostic.message))
}

pub fn expected_diagnostic(diagnostic: &test::Diagnostic) -> String {
    let severity = if diagnostic.is_error { Severity::Error } else { Severity::Warning };
    write_diagnostic(severity, &diagnostic.text, diagnostic.message.as_deref())
}

fn write_diagnostic(severity: Severity, text: &[u8], message: Option<&str>) -> String {
    let message = message.map_or(String::new(), |message| format!(": {message:?}"));
    format!("{} {}{message}", severity_name(severity), string(text))
}

/// In quotes, with Rust's escapes, and `\xff` for a byte that is not UTF-8.
fn string(bytes: &[u8]) -> String {
    let mut string = String::new();
    for chunk in bytes.utf8_chunks() {
        let quoted = format!("{:?}", chunk.valid());
        let _ =
            write!(string, "{}{}", &quoted[1..quoted.len() - 1], chunk.invalid().escape_ascii());
    }
    format!("\"{string}\"")
}
