//! The stretch of a streamed text that positions and diagnostics still need.

use std::ops::Range;

use crate::runtime::BYTE_ORDER_MARK;

/// How many bytes a diagnostic may need on either side of its span.
pub const CONTEXT_BYTES: usize = 512;

/// Offsets count from the start of the whole text.
#[derive(Default)]
pub struct Window {
    pub text: Vec<u8>,
    start: usize,
}

impl Window {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn slice(&self, span: Range<usize>) -> &[u8] {
        &self.text[span.start - self.start..span.end - self.start]
    }

    /// The context that precedes an offset.
    pub fn before(&self, offset: usize) -> &[u8] {
        let start = offset.saturating_sub(CONTEXT_BYTES).max(self.start);
        let text = self.slice(start..offset);
        match text.strip_prefix(BYTE_ORDER_MARK) {
            Some(unmarked) if start == 0 => unmarked,
            _ => text,
        }
    }

    /// The context that follows an offset.
    pub fn after(&self, offset: usize) -> &[u8] {
        self.slice(offset..self.end().min(offset + CONTEXT_BYTES))
    }

    /// How far the lexer may go so that each token has its line's rest, or a full context, at hand.
    pub fn settled_end(&self) -> usize {
        let tail = self.text.len().saturating_sub(CONTEXT_BYTES);
        let last_line = memchr::memrchr(b'\n', &self.text[tail..]).map_or(0, |found| found + 1);
        self.start + tail + last_line
    }

    /// Lets go of the text before an offset, but for its context.
    pub fn release(&mut self, offset: usize) {
        let surplus = (offset - self.start).saturating_sub(CONTEXT_BYTES);
        // Waiting until half can go keeps the copying linear.
        if surplus >= self.text.len() / 2 {
            self.text.drain(..surplus);
            self.start += surplus;
        }
    }
}

/// A place in the text, which only moves forward: finding every token's column costs one pass.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
    /// How many characters come before it.
    pub characters: usize,
}

impl Cursor {
    pub const START: Self = Self { offset: 0, line: 1, column: 1, characters: 0 };

    /// Moves to an offset, or just past it if it lies inside a character.
    #[inline]
    pub fn advance(&mut self, target: usize, window: &Window) {
        while self.offset < target {
            let rest = &window.text[self.offset - window.start..];
            let plain = rest[..target - self.offset]
                .iter()
                .take_while(|&&byte| byte.is_ascii() && byte != b'\n' && byte != b'\r')
                .count();
            self.offset += plain;
            self.column += plain;
            self.characters += plain;
            if self.offset < target {
                self.step(&rest[plain..]);
            }
        }
    }

    fn step(&mut self, rest: &[u8]) {
        if self.offset == 0 && rest.starts_with(BYTE_ORDER_MARK) {
            self.offset = BYTE_ORDER_MARK.len();
            return;
        }
        self.characters += 1;
        if rest[0] == b'\n' || (rest[0] == b'\r' && rest.get(1) != Some(&b'\n')) {
            self.offset += 1;
            self.line += 1;
            self.column = 1;
        } else {
            self.offset += character_length(rest);
            self.column += 1;
        }
    }
}

/// The bytes in the first character. A byte that is not UTF-8 counts as a character.
fn character_length(text: &[u8]) -> usize {
    let length = text[0].leading_ones() as usize;
    match text.get(..length) {
        Some(character) if length > 1 && str::from_utf8(character).is_ok() => length,
        _ => 1,
    }
}
