//! The filters of [`Extract`], written once for any instruction set that can compress a vector.

use super::extract::{End, Extract, GROUP, places};
use crate::runtime::columns::Columns;
use crate::table::{Cell, Mark, RuleId};
use core::ops::Range;

/// Vectors of 32-bit words. In a mask, bit `i` stands for word `i`.
///
/// A method that takes a slice reads or writes its first `WIDTH` items, and panics if it has fewer.
pub trait Vectors: Copy {
    /// At most 16.
    const WIDTH: usize;
    type Words: Copy;

    fn prefetch(self, byte: &u8);
    fn load(self, cells: &[Cell]) -> Self::Words;
    fn store(self, words: Self::Words, to: &mut [u32]);
    fn store_cells(self, words: Self::Words, to: &mut [Cell]);
    /// Stores each word without its lowest [`Cell::ROW_BITS`].
    fn store_marks(self, words: Self::Words, to: &mut [RuleId]);
    fn splat(self, word: u32) -> Self::Words;
    /// 0, 1, 2, and so on.
    fn counting(self) -> Self::Words;
    fn and(self, words: Self::Words, others: Self::Words) -> Self::Words;
    fn add(self, words: Self::Words, others: Self::Words) -> Self::Words;
    /// Which words have their highest bit set.
    fn negative(self, words: Self::Words) -> u32;
    /// Which words are greater than the others, as signed numbers.
    fn greater(self, words: Self::Words, others: Self::Words) -> u32;
    /// The chosen words, side by side. What follows them is left undefined.
    fn compress(self, words: Self::Words, chosen: u32) -> Self::Words;
}

impl<V: Vectors> Extract for V {
    #[inline(always)]
    fn prefetch(self, bytes: &[u8]) {
        bytes.iter().step_by(64).for_each(|byte| Vectors::prefetch(self, byte));
    }

    #[inline(always)]
    fn events(self, cells: &[Cell; GROUP]) -> u64 {
        let mut mask = 0;
        for (index, cells) in cells.chunks_exact(V::WIDTH).enumerate() {
            mask |= u64::from(self.negative(self.load(cells))) << (index * V::WIDTH);
        }
        mask
    }

    #[inline(always)]
    fn ends(self, cells: &[Cell], range: Range<usize>, ends: &mut [End]) -> usize {
        let (rows, marks) = (self.splat(Cell::ROW), self.splat(!Cell::ROW));
        let mut positions = self.add(self.counting(), self.splat(range.start as u32));
        let (mut count, mut chosen) = (0, 0);
        let length = range.len().next_multiple_of(V::WIDTH);
        for cells in cells[range.start..][..length].chunks_exact(V::WIDTH) {
            let cells = self.load(cells);
            chosen = self.greater(cells, rows);
            let found = self.compress(self.add(self.and(cells, marks), positions), chosen);
            self.store_cells(found, &mut ends[places(count, V::WIDTH)]);
            count += chosen.count_ones() as usize;
            positions = self.add(positions, self.splat(V::WIDTH as u32));
        }
        // The last vector may have reached past the range.
        count - (chosen >> (V::WIDTH - (length - range.len()))).count_ones() as usize
    }

    #[inline(always)]
    fn keep(
        self,
        ends: &[End],
        count: usize,
        first_kept: RuleId,
        offset: u32,
        tokens: &mut Columns,
    ) {
        let last_skipped = (u32::from(first_kept.clamp(1, Mark::LIMIT)) << Cell::ROW_BITS) - 1;
        let (last_skipped, offset) = (self.splat(last_skipped), self.splat(offset));
        let position = |ends| self.add(self.and(ends, self.splat(Cell::ROW)), offset);
        let length = count.next_multiple_of(V::WIDTH);
        let (starts, ends) = (&ends[..length], &ends[1..=length]);
        let (room, mut kept) = (tokens.room(length), 0);
        for (starts, ends) in starts.chunks_exact(V::WIDTH).zip(ends.chunks_exact(V::WIDTH)) {
            let (ends, to) = (self.load(ends), places(kept, V::WIDTH));
            let chosen = self.greater(ends, last_skipped);
            let (starts, ends) =
                (self.compress(self.load(starts), chosen), self.compress(ends, chosen));
            self.store_marks(ends, &mut room.rules[to.clone()]);
            self.store(position(starts), &mut room.starts[to.clone()]);
            self.store(position(ends), &mut room.ends[to]);
            kept += chosen.count_ones() as usize;
        }
        tokens.grow(kept);
    }
}
