//! Finds where a class, an escape or a `/regex/` ends, so that `regex-syntax` can be given just that.

use crate::generate::limits;
use regex_syntax::ast::{ErrorKind, parse::Parser};

/// A class with a lone `[` never balances. Giving up this deep keeps a line of them from taking
/// quadratic time.
const USUAL_DEPTH: usize = 2 * limits::NESTING;

/// The length of the class that `text` starts with, or `None` if its line ends first.
pub fn class(text: &str) -> Option<usize> {
    (balanced(text, USUAL_DEPTH).or_else(|| first_outside_class(text, ']', false)))
        .or_else(|| balanced(text, usize::MAX))
}

/// The length of the escape that `text` starts with, such as `\d`, `\pL` or `\p{Greek}`.
pub fn escape(text: &str) -> usize {
    let characters = |count| text.char_indices().nth(count).map_or(text.len(), |(end, _)| end);
    match text.as_bytes() {
        [_, b'p' | b'P' | b'x' | b'u' | b'U', b'{', ..] => {
            text.find(['}', '\n']).map_or(3, |end| end + 1)
        }
        [_, b'p' | b'P', ..] => characters(3),
        [_, b'x', ..] => characters(4),
        [_, b'u', ..] => characters(6),
        [_, b'U', ..] => characters(10),
        _ => characters(2),
    }
}

/// The length of the `/regex/` that `text` starts with, or `None` if it has no end.
pub fn regex(text: &str) -> Option<usize> {
    let inner = &text[1..];
    // Only in verbose mode is a line break not a sign of a missing slash.
    let (mut offset, mut is_verbose) = (0, false);
    loop {
        let length = match &inner.as_bytes()[offset.min(inner.len())..] {
            [] => return None,
            [b'\n', ..] if !is_verbose => return None,
            [b'/', ..] => return Some(offset + 2),
            [b'\\', ..] => Some(2),
            [b'[', ..] => balanced(&inner[offset..], USUAL_DEPTH),
            [b'(', b'?', flags @ ..] => {
                is_verbose |=
                    flags.iter().take_while(|it| it.is_ascii_alphabetic()).any(|&it| it == b'x');
                Some(2)
            }
            _ => Some(1),
        };
        let Some(length) = length else {
            return first_outside_class(inner, '/', is_verbose).map(|end| end + 2);
        };
        offset += length;
    }
}

/// The length of a class whose brackets pair off within its line.
fn balanced(text: &str, deepest: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut depth, mut offset) = (0, 0);
    loop {
        match bytes.get(offset)? {
            b'\n' => return None,
            b'[' if depth == deepest => return None,
            b'\\' => offset += 1,
            b'[' => {
                depth += 1;
                // A `]` that comes first in a class is a member.
                offset += usize::from(bytes.get(offset + 1) == Some(&b'^'));
                offset += usize::from(bytes.get(offset + 1) == Some(&b']'));
            }
            b']' if depth == 1 => return Some(offset + 1),
            b']' => depth -= 1,
            _ => {}
        }
        offset += 1;
    }
}

/// The length of `text` through the first `]`, or up to the first `/`, that leaves no class open.
///
/// A bracket may end a range or stand in a `(?x)` comment. Only the parser knows, so it is asked.
fn first_outside_class(text: &str, closer: char, spans_lines: bool) -> Option<usize> {
    const MOST_TRIED: usize = 32;
    let reach = text.char_indices().take(limits::REGEX_BYTES);
    let mut is_escaped = false;
    let closers =
        reach.take_while(|&(_, it)| spans_lines || it != '\n').filter(|&(_, character)| {
            let was_escaped = is_escaped;
            is_escaped = character == '\\' && !was_escaped;
            character == closer && !was_escaped
        });
    closers.map(|(offset, _)| offset + usize::from(closer == ']')).take(MOST_TRIED).find(|&end| {
        !Parser::new().parse(&text[..end]).is_err_and(|it| *it.kind() == ErrorKind::ClassUnclosed)
    })
}
