//! A stretch of the input as patterns see it: without its splices.

use std::ops::Range;

use super::matching::{Match, Place, Subject, first_character};
use crate::support::grammar::Rule;
use crate::support::pattern::Pattern;

pub struct View {
    pub bytes: Vec<u8>,
    /// The offset of each byte in the input.
    offsets: Vec<usize>,
    start: usize,
}

impl View {
    pub fn new(input: &[u8], range: Range<usize>, splice: Option<&Pattern>) -> Self {
        let mut offsets = Vec::new();
        let mut offset = range.start;
        while offset < range.end {
            match splice_end(input, offset, splice) {
                Some(end) => offset = end,
                None => {
                    offsets.push(offset);
                    offset += 1;
                }
            }
        }
        Self {
            bytes: offsets.iter().map(|&offset| input[offset]).collect(),
            offsets,
            start: range.start,
        }
    }

    /// Where the first `length` bytes end in the input. A splice after them is left out.
    pub fn end_of(&self, length: usize) -> usize {
        length.checked_sub(1).map_or(self.start, |last| self.offsets[last] + 1)
    }

    /// Where a stretch lies in the input, without the splices on either side.
    pub fn span_of(&self, range: Range<usize>) -> Range<usize> {
        let end = self.end_of(range.end);
        if range.is_empty() { end..end } else { self.offsets[range.start]..end }
    }

    /// The length of the character at `position`, or 1 for a byte that is not UTF-8.
    pub fn step(&self, position: usize) -> usize {
        first_character(&self.bytes[position..]).map_or(1, char::len_utf8)
    }

    /// The index of the rule that wins at `start`, and its match's end, which `may_end` allows.
    pub fn winner<'g>(
        &self,
        rules: impl Iterator<Item = &'g Rule>,
        (start, place): (usize, Place),
        may_end: impl Fn(usize) -> bool,
    ) -> Option<(usize, usize)> {
        let subject = Subject { bytes: &self.bytes, place };
        let mut best: Option<(usize, Match)> = None;
        for (index, rule) in rules.enumerate() {
            let mut matches = subject.rule(&rule.pattern, start).into_iter();
            if let Some(found) = matches.rfind(|found| may_end(self.end_of(found.end)))
                && best.is_none_or(|(_, best)| found.reach > best.reach)
            {
                best = Some((index, found));
            }
        }
        best.map(|(index, found)| (index, found.end))
    }
}

/// The end of the splice that starts at `offset`.
pub fn splice_end(input: &[u8], offset: usize, splice: Option<&Pattern>) -> Option<usize> {
    let subject = Subject { bytes: input, place: Place::Inside };
    subject.group(splice?, offset).last().map(|found| found.end)
}

/// What starts between two bytes. `None` is the edge of the input.
pub fn place_between(before: Option<u8>, after: Option<u8>) -> Place {
    match before {
        None => Place::InputStart,
        Some(b'\n') => Place::LineStart,
        Some(b'\r') if after != Some(b'\n') => Place::LineStart,
        _ => Place::Inside,
    }
}
