//! Rust counts a text's bytes, and the page its UTF-16 units.

use std::ops::Range;

#[derive(Default)]
pub struct Text {
    string: String,
    /// The end of each character beyond ASCII, in bytes and in units.
    wide_ends: Vec<(usize, usize)>,
}

impl Text {
    pub fn new(string: &str) -> Self {
        let (mut wide_ends, mut units) = (Vec::new(), 0);
        for (start, character) in string.char_indices() {
            units += character.len_utf16();
            if !character.is_ascii() {
                wide_ends.push((start + character.len_utf8(), units));
            }
        }
        Self { string: string.into(), wide_ends }
    }

    pub fn bytes(&self) -> &[u8] {
        self.string.as_bytes()
    }

    /// An offset inside a character, where a rule over bytes can end, moves on to the character's end.
    pub fn units(&self, offset: usize) -> usize {
        let offset = (offset..self.string.len()).find(|&it| self.string.is_char_boundary(it));
        let offset = offset.unwrap_or(self.string.len());
        let before = &self.wide_ends[..self.wide_ends.partition_point(|&(end, _)| end <= offset)];
        before.last().map_or(offset, |&(bytes, units)| units + offset - bytes)
    }

    pub fn range(&self, span: Range<usize>) -> [usize; 2] {
        [self.units(span.start), self.units(span.end)]
    }

    pub fn byte_offset(&self, units: usize) -> usize {
        let before = &self.wide_ends[..self.wide_ends.partition_point(|&(_, end)| end <= units)];
        before.last().map_or(units, |&(bytes, end)| bytes.saturating_add(units - end))
    }
}
