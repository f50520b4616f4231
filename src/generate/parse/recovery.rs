//! Finds the next statement after a syntax error, so that one run reports them all.

use super::reader::Reader;
use super::{STATEMENTS, lengths};

/// Whether a new statement seems to start here, which in a pattern means that a `;` is missing.
pub fn at_statement(reader: &Reader<'_>) -> bool {
    if !reader.starts_line() || !STATEMENTS.contains(&reader.peek_name()) {
        return false;
    }
    // The word may be the name of a pattern, so look at what follows it.
    let mut ahead = reader.after_name();
    if reader.peek_name() == "test" && ahead.at("\"") {
        return ahead.bytes().is_ok() && ahead.at("=>");
    }
    let named = ahead.name("a name").is_ok();
    named && (ahead.at("=") || ahead.at(",") || (ahead.eat("{") && !ahead.at_number()))
}

/// Skips the rest of a bad statement, which began when `before` bytes were left.
pub fn skip_statement(reader: &mut Reader<'_>, before: usize) {
    let mut depth = 0_usize;
    while let Some(character) = reader.rest().chars().next() {
        let moved = reader.rest().len() < before;
        if moved && depth == 0 && reader.starts_line() && (character == '}' || at_statement(reader))
        {
            return;
        }
        let length = match character {
            '"' => {
                let _ = reader.string(0);
                continue;
            }
            '[' => lengths::class(reader.rest()).unwrap_or_else(|| reader.line_length()),
            _ => reader.peek_name().len().max(character.len_utf8()),
        };
        reader.advance(length);
        match character {
            '{' => depth += 1,
            '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 && (character == ';' || (character == '}' && reader.starts_line())) {
            return;
        }
    }
}
