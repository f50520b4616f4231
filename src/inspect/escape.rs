//! Shows any bytes as one line of text that cannot command a terminal.

use std::borrow::Cow;
use std::fmt::Write;

use crate::runtime::is_hidden;

/// The text with hidden characters as `\n` or `\u{1b}`, and bytes that are not UTF-8 as `\xff`.
pub fn visible<T: AsRef<[u8]> + ?Sized>(text: &T) -> Cow<'_, str> {
    escape(text.as_ref(), is_hidden)
}

/// The same, for a renderer that expands tabs itself.
pub fn visible_with_tabs(text: &[u8]) -> Cow<'_, str> {
    escape(text, |character| character != '\t' && is_hidden(character))
}

/// The start of a text that may be long, made visible.
pub fn clipped(text: &[u8]) -> String {
    const CHARACTERS: usize = 40;
    let start = visible(&text[..text.len().min(4 * (CHARACTERS + 1))]);
    match start.char_indices().nth(CHARACTERS) {
        Some((cut, _)) => format!("{}...", &start[..cut]),
        None => start.into_owned(),
    }
}

/// Makes visible several lines, each of which gets a line end.
pub fn visible_lines(text: &str) -> String {
    text.lines().map(|line| visible(line).into_owned() + "\n").collect()
}

fn escape(text: &[u8], needs_escape: impl Fn(char) -> bool) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(text)
        && !text.contains(&needs_escape)
    {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    for chunk in text.utf8_chunks() {
        for character in chunk.valid().chars() {
            if needs_escape(character) {
                shown.extend(character.escape_default());
            } else {
                shown.push(character);
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(shown, "\\x{byte:02x}");
        }
    }
    Cow::Owned(shown)
}
