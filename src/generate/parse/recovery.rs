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
    // In the parentheses of a pattern, a comma ends an argument.
    let is_list = ahead.at(",") && reader.peek_name() == "kinds";
    if named && ahead.at("(") && super::parameters(&mut ahead).is_err() {
        return false;
    }
    named && (ahead.at("=") || is_list || (ahead.eat("{") && !ahead.at_number()))
}

/// Skips the rest of a bad statement, which began when `before` bytes were left.
pub fn skip_statement(reader: &mut Reader<'_>, before: usize, is_in_block: bool) {
    let mut depth = 0_usize;
    while let Some(character) = reader.rest().chars().next() {
        let moved = reader.rest().len() < before;
        if moved && depth == 0 && reader.starts_line() && (character == '}' || at_statement(reader))
        {
            return;
        }
        if moved && depth == 0 && is_in_block && at_block_end(reader) {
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

/// Whether a `}` in the middle of a line seems to close a block, and not to belong to a statement.
fn at_block_end(reader: &Reader<'_>) -> bool {
    let mut ahead = reader.clone();
    ahead.eat("}")
        && (ahead.rest().is_empty() || ahead.at("}") || STATEMENTS.contains(&ahead.peek_name()))
}
