//! How messages name a way to match, a severity and a count.

use crate::Severity;
use crate::generate::grammar::{Alternative, Word};
use crate::table::Condition;

pub fn rule(owner: &Word) -> &str {
    if owner.text.is_empty() { "part" } else { &owner.text }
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
