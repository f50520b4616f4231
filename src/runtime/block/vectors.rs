//! The three filters of [`Extract`], written once for any instruction set that can compress a vector.

use super::extract::{Extract, List, places};
use crate::runtime::columns::Columns;
use crate::table::{Entry, RuleId, TRAP};
use core::ops::Range;

/// Vectors of 16-bit words. In a mask, bit `i` stands for word `i`.
///
/// A method that takes a slice reads or writes its first `WIDTH` items, and panics if it has fewer.
pub trait Vectors: Copy {
    const WIDTH: usize;
    type Words: Copy;

    fn prefetch(self, byte: &u8);
    fn load(self, words: &[u16]) -> Self::Words;
    /// `first`, `first + 1`, and so on.
    fn count_from(self, first: u16) -> Self::Words;
    fn low_bytes(self, words: Self::Words) -> Self::Words;
    /// Which words are from `first` to `last`.
    fn within(self, words: Self::Words, first: u16, last: u16) -> u32;
    #[inline(always)]
    fn nonzero(self, words: Self::Words) -> u32 {
        self.within(words, 1, u16::MAX)
    }
    #[inline(always)]
    fn contains(self, words: Self::Words, word: u16) -> bool {
        self.within(words, word, word) != 0
    }
    /// Writes the chosen words side by side. What follows them is left undefined.
    fn compress(self, words: Self::Words, chosen: u32, to: &mut [u16]);
    /// The same, as 32-bit numbers with `offset` added.
    fn compress_wide(self, words: Self::Words, chosen: u32, offset: u32, to: &mut [u32]);
}

/// Writes the chosen marks and their places at index `at`, and returns how many they are.
#[inline(always)]
fn append<V: Vectors>(
    vectors: V,
    marks: V::Words,
    chosen: u32,
    position: usize,
    [rules, ends]: [&mut [u16]; 2],
    at: usize,
) -> usize {
    vectors.compress(marks, chosen, &mut rules[places(at, V::WIDTH)]);
    vectors.compress(vectors.count_from(position as u16), chosen, &mut ends[places(at, V::WIDTH)]);
    chosen.count_ones() as usize
}

impl<V: Vectors> Extract for V {
    #[inline(always)]
    fn prefetch(self, bytes: &[u8]) {
        bytes.iter().step_by(64).for_each(|byte| Vectors::prefetch(self, byte));
    }
    #[inline(always)]
    fn boundaries(self, entries: &[Entry], start: usize, list: &mut List<'_>) -> usize {
        const TRAP_MARK: u16 = TRAP as u16;
        let (mut position, mut length) = (start, list.length);
        let ends = &mut list.borders[1..];
        let rules = &mut list.rules[..ends.len()];
        for entries in entries[position..].chunks_exact(V::WIDTH) {
            let marks = self.low_bytes(self.load(entries));
            if self.contains(marks, TRAP_MARK) {
                let trap = self.within(marks, TRAP_MARK, TRAP_MARK).trailing_zeros() as usize;
                length += append(
                    self,
                    marks,
                    self.nonzero(marks) & !(u32::MAX << trap),
                    position,
                    [rules, ends],
                    length,
                );
                position += trap;
                break;
            }
            length += append(self, marks, self.nonzero(marks), position, [rules, ends], length);
            position += V::WIDTH;
        }
        list.length = length;
        position
    }

    #[inline(always)]
    fn select<'i>(
        self,
        list: &List<'_>,
        wanted: Range<RuleId>,
        indices: &'i mut [u16],
    ) -> &'i [u16] {
        if wanted.is_empty() {
            return &[];
        }
        let mut count = 0;
        for (index, rules) in list.padded_rules(V::WIDTH).chunks_exact(V::WIDTH).enumerate() {
            let chosen = self.within(self.load(rules), wanted.start, wanted.end - 1);
            let numbers = self.count_from((index * V::WIDTH) as u16);
            self.compress(numbers, chosen, &mut indices[places(count, V::WIDTH)]);
            count += chosen.count_ones() as usize;
        }
        &indices[..count]
    }

    #[inline(always)]
    fn keep(self, list: &List<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns) {
        let rules = list.padded_rules(V::WIDTH);
        let [starts, ends] =
            [0, 1].map(|first| list.borders[first..][..rules.len()].chunks_exact(V::WIDTH));
        let (room, mut count) = (tokens.room(rules.len()), 0);
        for (rules, (starts, ends)) in rules.chunks_exact(V::WIDTH).zip(starts.zip(ends)) {
            let (rules, to) = (self.load(rules), places(count, V::WIDTH));
            let chosen = self.within(rules, first_kept, RuleId::MAX);
            self.compress(rules, chosen, &mut room.rules[to.clone()]);
            self.compress_wide(self.load(starts), chosen, offset, &mut room.starts[to.clone()]);
            self.compress_wide(self.load(ends), chosen, offset, &mut room.ends[to]);
            count += chosen.count_ones() as usize;
        }
        tokens.grow(count);
    }
}
