//! From byte offsets to lines and columns.

use super::Source;
use super::input::BYTE_ORDER_MARK;
use crate::table::is_continuation;
use alloc::vec::Vec;

/// Finds the line and column of a byte offset. Lexing never counts lines, so they cost only if asked for.
///
/// LF, CRLF and a lone CR each end a line. A byte-order mark takes no column, and a byte that is not
/// UTF-8 takes one. A look-up takes logarithmic time, however long the line is.
///
/// ```
/// use tablex::{LineIndex, Position, Unit};
///
/// let source = "a\r\nné = 1";
/// let (lines, equals) = (LineIndex::new(source), source.find('=').unwrap());
/// assert_eq!(lines.position(equals, Unit::Characters), Some(Position { line: 2, column: 4 }));
/// assert_eq!(lines.position(equals, Unit::Bytes), Some(Position { line: 2, column: 5 }));
/// ```
#[derive(Clone, Debug)]
pub struct LineIndex<'s> {
    bytes: &'s [u8],
    line_starts: Vec<usize>,
    /// Places inside long lines, so that no look-up counts far.
    milestones: Vec<Milestone>,
}

/// A line and a column, both counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The line.
    pub line: usize,
    /// The column, in the [`Unit`] that was asked for.
    pub column: usize,
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Unicode scalar values, as in Rust's `char`.
    Characters,
    /// Bytes.
    Bytes,
    /// UTF-16 code units, as the Language Server Protocol counts by default.
    Utf16,
}

/// An offset that splits no character, and how much of its line stands before it.
#[derive(Clone, Copy, Debug, Default)]
struct Milestone {
    offset: usize,
    characters: usize,
    utf16: usize,
}

impl Milestone {
    fn advanced_to(mut self, offset: usize, bytes: &[u8]) -> Self {
        for chunk in bytes[self.offset..offset].utf8_chunks() {
            self.characters += chunk.valid().chars().count() + chunk.invalid().len();
            self.utf16 += chunk.valid().encode_utf16().count() + chunk.invalid().len();
        }
        Self { offset, ..self }
    }
}

impl<'s> LineIndex<'s> {
    /// Indexes a string or bytes, in one pass.
    pub fn new<S: Source + ?Sized>(source: &'s S) -> Self {
        Self::of_bytes(source.as_text().as_ref())
    }

    fn of_bytes(bytes: &'s [u8]) -> Self {
        const SPACING: usize = 256;
        let first = if bytes.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
        let ends_line = |&(index, &byte): &(usize, &u8)| {
            byte == b'\n' || (byte == b'\r' && bytes.get(index + 1) != Some(&b'\n'))
        };
        let later = bytes.iter().enumerate().filter(ends_line).map(|(index, _)| index + 1);
        let line_starts: Vec<usize> = [first].into_iter().chain(later).collect();

        let mut milestones = Vec::new();
        for (&start, &end) in line_starts.iter().zip(line_starts[1..].iter().chain([&bytes.len()]))
        {
            let mut last = Milestone { offset: start, ..Milestone::default() };
            while last.offset + SPACING < end {
                last = last.advanced_to(character_start(bytes, last.offset + SPACING), bytes);
                milestones.push(last);
            }
        }
        Self { bytes, line_starts, milestones }
    }

    /// The position of `offset`, or `None` past the end. An offset inside a character gets that
    /// character's column, except in bytes.
    pub fn position(&self, offset: usize, unit: Unit) -> Option<Position> {
        self.bytes.get(..offset)?;
        let offset = offset.max(self.line_starts[0]);
        let line = self.line_starts.partition_point(|&start| start <= offset);
        let start = self.line_starts[line - 1];
        let counted = || {
            let earlier =
                &self.milestones[..self.milestones.partition_point(|it| it.offset <= offset)];
            let nearest = earlier.last().copied().filter(|it| it.offset > start);
            let from = nearest.unwrap_or(Milestone { offset: start, ..Milestone::default() });
            from.advanced_to(character_start(self.bytes, offset), self.bytes)
        };
        let before = match unit {
            Unit::Characters => counted().characters,
            Unit::Bytes => offset - start,
            Unit::Utf16 => counted().utf16,
        };
        Some(Position { line, column: before + 1 })
    }
}

/// The start of the character that `offset` is inside, or else `offset`.
fn character_start(bytes: &[u8], offset: usize) -> usize {
    let covers = |&start: &usize| {
        let first = bytes[start..bytes.len().min(start + 4)].utf8_chunks().next();
        first
            .and_then(|chunk| chunk.valid().chars().next())
            .is_some_and(|it| start + it.len_utf8() > offset)
    };
    let lead = (offset.saturating_sub(3)..offset).rfind(|&start| !is_continuation(bytes[start]));
    lead.filter(covers).unwrap_or(offset)
}
