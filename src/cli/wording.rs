//! How `graph` and `explain` name a way to match.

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
