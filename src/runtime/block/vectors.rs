//! The three filters of [`Extract`], written once for any instruction set that can compress a vector.

use super::extract::{Extract, List};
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
    /// Writes the chosen words side by side. What follows them is left undefined.
    fn compress(self, words: Self::Words, chosen: u32, to: &mut [u16]);
    /// The same, as 32-bit numbers with `offset` added.
    fn compress_wide(self, words: Self::Words, chosen: u32, offset: u32, to: &mut [u32]);
}

/// The mask of the first `count` words.
#[inline(always)]
fn first_words(count: usize) -> u32 {
    ((1_u64 << count.min(32)) - 1) as u32
}

impl<V: Vectors> Extract for V {
    #[inline(always)]
    fn prefetch(self, bytes: &[u8]) {
        bytes.iter().step_by(64).for_each(|byte| Vectors::prefetch(self, byte));
    }
    #[inline(always)]
    fn boundaries(self, entries: &[Entry], list: &mut List<'_>) -> usize {
        const TRAP_MARK: u16 = TRAP as u16;
        let (mut position, mut length) = (list.end(), list.length);
        let (rules, ends) = (&mut *list.rules, &mut list.borders[1..]);
        let trap = loop {
            let marks = self.low_bytes(self.load(&entries[position..]));
            let traps = self.within(marks, TRAP_MARK, TRAP_MARK);
            let before_trap = traps.wrapping_sub(1) & !traps;
            let chosen = self.within(marks, 1, TRAP_MARK) & before_trap;
            self.compress(marks, chosen, &mut rules[length..]);
            self.compress(self.count_from(position as u16), chosen, &mut ends[length..]);
            length += chosen.count_ones() as usize;
            if traps != 0 {
                break position + traps.trailing_zeros() as usize;
            }
            position += V::WIDTH;
        };
        list.length = length;
        trap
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
        for index in (0..list.length).step_by(V::WIDTH) {
            let rules = self.load(&list.rules[index..]);
            let chosen =
                self.within(rules, wanted.start, wanted.end - 1) & first_words(list.length - index);
            self.compress(self.count_from(index as u16), chosen, &mut indices[count..]);
            count += chosen.count_ones() as usize;
        }
        &indices[..count]
    }

    #[inline(always)]
    fn keep(
        self,
        list: &List<'_>,
        first_kept: RuleId,
        offset: u32,
        _: &mut [u16],
        tokens: &mut Columns,
    ) {
        let (room, mut count) = (tokens.room(list.length + V::WIDTH), 0);
        for index in (0..list.length).step_by(V::WIDTH) {
            let rules = self.load(&list.rules[index..]);
            let chosen =
                self.within(rules, first_kept, RuleId::MAX) & first_words(list.length - index);
            self.compress(rules, chosen, &mut room.rules[count..]);
            self.compress_wide(
                self.load(&list.borders[index..]),
                chosen,
                offset,
                &mut room.starts[count..],
            );
            self.compress_wide(
                self.load(&list.borders[index + 1..]),
                chosen,
                offset,
                &mut room.ends[count..],
            );
            count += chosen.count_ones() as usize;
        }
        tokens.grow(count);
    }
}
