//! How messages name a way to match, a rule, a severity, a count and a value.

use super::escape::visible;
use crate::generate::Compiled;
use crate::generate::grammar::{Alternative, Word};
use crate::table::Condition;
use crate::{Severity, Value};

pub fn rule(owner: &Word) -> &str {
    if owner.text.is_empty() { "part" } else { &owner.text }
}

/// A rule as `file:line Name`.
pub fn place(spec: &Compiled, rule: &Word) -> String {
    let file = &spec.sources.files[rule.span.file];
    let line = spec.sources.line(rule.span);
    visible(&format!("{}:{line} {}", file.path.display(), rule.text)).into_owned()
}

pub fn alternative(alternative: &Alternative) -> String {
    conditional(&alternative.owner, alternative.candidate.condition)
}

pub fn conditional(owner: &Word, condition: Condition) -> String {
    rule(owner).to_owned()
        + match condition {
            Condition::Always => "",
            Condition::AtEnd => " eof",
            Condition::AtLineEnd => " $",
            Condition::Followed(_) => " (?= )",
            Condition::Before(_) => " upto( )",
            Condition::NotFollowed(_) => " (?! )",
        }
}

pub fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

/// A number with its noun: "1 file", "2 files".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A decoded value, as people read it.
pub fn value(value: &Value) -> String {
    match value {
        Value::Integer(integer) => integer.to_string(),
        Value::Unsigned(integer) => integer.to_string(),
        Value::Float(float) => format!("{float:?}"),
        Value::Character(character) => visible(character.encode_utf8(&mut [0; 4])).into_owned(),
        Value::String(string) => visible(string).into_owned(),
        Value::Bytes(bytes) => visible(bytes).into_owned(),
    }
}
