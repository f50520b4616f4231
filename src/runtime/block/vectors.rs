//! The filters of [`Extract`], written once for any instruction set that can compress a vector.

use super::extract::{End, Extract, GROUP, SET_BITS, span};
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
    /// Places in a vector, in the form that its shuffle takes.
    type Places: Copy;
    /// `None` if the lanes are quicker at it.
    const TRANSLATE: Option<Translate<Self>>;

    #[inline(always)]
    fn prefetch(self, _byte: &u8) {}
    fn load(self, cells: &[Cell]) -> Self::Words;
    fn store(self, words: Self::Words, to: &mut [u32]);
    fn store_cells(self, words: Self::Words, to: &mut [Cell]);
    /// Stores each word without its lowest [`Cell::ROW_BITS`].
    fn store_marks(self, words: Self::Words, to: &mut [RuleId]);
    fn splat(self, word: u32) -> Self::Words;
    fn and(self, words: Self::Words, others: Self::Words) -> Self::Words;
    fn add(self, words: Self::Words, others: Self::Words) -> Self::Words;
    /// Which words have their highest bit set.
    fn negative(self, words: Self::Words) -> u32;
    /// Which words are greater than the others, as signed numbers.
    fn greater(self, words: Self::Words, others: Self::Words) -> u32;
    /// The places of the chosen words, side by side. What follows them is left undefined.
    fn places(self, chosen: u32) -> Self::Places;
    /// The words at `places`.
    fn pick(self, words: Self::Words, places: Self::Places) -> Self::Words;
}

/// Looks up each of `bytes` in `table`.
pub type Translate<V> = fn(V, table: &[u8; 256], bytes: &[[u8; 32]], to: &mut [[u8; 32]]);

/// [`Vectors::places`] of each mask, for an instruction set that shuffles bytes instead of words.
pub const fn byte_places<const BYTES: usize, const MASKS: usize>() -> [[u8; BYTES]; MASKS] {
    let (mut table, mut index) = ([[0; BYTES]; MASKS], 0);
    while index < MASKS * BYTES {
        let (mask, byte) = (index / BYTES, index % BYTES);
        table[mask][byte] = 4 * SET_BITS[mask][byte / 4] + (byte % 4) as u8;
        index += 1;
    }
    table
}

/// The cells that share one test of bounds.
const RUN: usize = 32;

impl<V: Vectors> Extract for V {
    #[inline(always)]
    fn prefetch(self, byte: &u8) {
        Vectors::prefetch(self, byte);
    }

    #[inline(always)]
    fn columns<'c>(self, table: &[u8; 256], bytes: &[u8], to: &'c mut [u8]) -> Option<&'c [u8]> {
        let translate = V::TRANSLATE?;
        // A single lane waits for its loads anyway.
        let last = bytes.last_chunk().filter(|_| bytes.len() >= 4 * GROUP)?;
        let to = &mut to[..bytes.len()];
        translate(self, table, bytes.as_chunks().0, to.as_chunks_mut().0);
        translate(self, table, &[*last], core::slice::from_mut(to.last_chunk_mut()?));
        Some(to)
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
        let places = self.load(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].map(Cell));
        let mut positions = self.add(self.splat(range.start as u32), places);
        let mut count = 0;
        let length = range.len().next_multiple_of(RUN);
        for run in cells[range.start..][..length].as_chunks::<RUN>().0 {
            let (ends, mut added) = (&mut ends[span(count, RUN)], 0);
            for cells in run.chunks_exact(V::WIDTH) {
                let cells = self.load(cells);
                let chosen = self.greater(cells, rows) % (1 << V::WIDTH);
                let all = self.add(self.and(cells, marks), positions);
                self.store_cells(self.pick(all, self.places(chosen)), &mut ends[added..]);
                added += chosen.count_ones() as usize;
                positions = self.add(positions, self.splat(V::WIDTH as u32));
            }
            count += added;
        }
        // The last run may have reached past the range.
        let beyond = &cells[range.end..][..RUN];
        let marked = beyond
            .chunks_exact(V::WIDTH)
            .rfold(0, |all, cells| all << V::WIDTH | self.greater(self.load(cells), rows));
        count - (marked % (1 << (length - range.len()))).count_ones() as usize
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
            let (ends, to) = (self.load(ends), span(kept, V::WIDTH));
            let chosen = self.greater(ends, last_skipped);
            let places = self.places(chosen);
            let (starts, ends) = (self.pick(self.load(starts), places), self.pick(ends, places));
            self.store_marks(ends, &mut room.rules[to.clone()]);
            self.store(position(starts), &mut room.starts[to.clone()]);
            self.store(position(ends), &mut room.ends[to]);
            kept += chosen.count_ones() as usize;
        }
        tokens.grow(kept);
    }
}
