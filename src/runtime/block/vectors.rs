//! The filters of [`Extract`], written once for any instruction set that can compress a vector.

use super::extract::{self, End, Extract, SET_BITS, Strip, span};
use crate::runtime::columns::Columns;
use crate::table::{Cell, Mark, RuleId};
use core::ops::Range;

/// Vectors of 32-bit words. In a mask, bit `i` stands for word `i`.
///
/// A method that takes a slice reads or writes its first `WIDTH` items, and panics if it has fewer.
///
/// # Safety
/// `Words` must be `WIDTH` words side by side, with any bits.
pub unsafe trait Vectors: Copy {
    /// At most 16.
    const WIDTH: usize;
    type Words: Copy;
    /// Places in a vector, in the form that its shuffle takes.
    type Places: Copy;
    /// `None` if the lanes are quicker at it.
    const TRANSLATE: Option<Translate<Self>>;

    /// Has `work` compiled with these instructions, if the build does not assume them.
    fn enable<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }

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

    #[inline(always)]
    fn load(self, cells: &[Cell]) -> Self::Words {
        // SAFETY: a cell is a word, and the slice has as many as the vector.
        unsafe { cells[..Self::WIDTH].as_ptr().cast::<Self::Words>().read_unaligned() }
    }

    #[inline(always)]
    fn store(self, words: Self::Words, to: &mut [impl Word]) {
        // SAFETY: the slice has as many words as the vector.
        unsafe { to[..Self::WIDTH].as_mut_ptr().cast::<Self::Words>().write_unaligned(words) }
    }
}

/// 32 bits, which may be any.
pub trait Word {}
impl Word for u32 {}
impl Word for Cell {}

/// Defines methods of [`Vectors`] that are made of unsafe intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) $(-> $result)? {
            // SAFETY: `self` proves that the processor has the instructions, and each load or store goes
            // through an array of the vector's length, or a slice that has just been cut to it.
            unsafe { $body }
        }
    )*};
}
pub(super) use intrinsics;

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

impl<V: Vectors> Extract for V {
    fn columns<'c>(&self, table: &[u8; 256], bytes: &[u8], to: &'c mut [u8]) -> Option<&'c [u8]> {
        let (translate, last, to) = (V::TRANSLATE?, bytes.last_chunk()?, &mut to[..bytes.len()]);
        translate(*self, table, bytes.as_chunks().0, to.as_chunks_mut().0);
        translate(*self, table, &[*last], core::slice::from_mut(to.last_chunk_mut()?));
        Some(to)
    }

    fn events(&self, cells: &[Cell], positions: &mut [u16]) -> usize {
        self.enable(
            #[inline(always)]
            || events(*self, cells, positions),
        )
    }

    fn ends(&self, cells: &[Cell], range: Range<usize>, list: &mut [End]) -> usize {
        self.enable(
            #[inline(always)]
            || ends(*self, cells, range, list),
        )
    }

    fn keep(&self, strip: Strip<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns) {
        self.enable(
            #[inline(always)]
            || keep(*self, strip, first_kept, offset, tokens),
        );
    }
}

#[inline(always)]
fn events<V: Vectors>(cpu: V, cells: &[Cell], positions: &mut [u16]) -> usize {
    extract::events(
        cells,
        positions,
        #[inline(always)]
        |group| {
            let mut mask = 0;
            for (index, cells) in group.chunks_exact(V::WIDTH).enumerate() {
                mask |= u64::from(cpu.negative(cpu.load(cells))) << (index * V::WIDTH);
            }
            mask
        },
    )
}

#[inline(always)]
fn ends<V: Vectors>(cpu: V, cells: &[Cell], range: Range<usize>, ends: &mut [End]) -> usize {
    /// The cells that share one test of bounds.
    const RUN: usize = 32;
    let (rows, marks) = (cpu.splat(Cell::ROW), cpu.splat(!Cell::ROW));
    let places = cpu.load(&[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].map(Cell));
    let mut positions = cpu.add(cpu.splat(range.start as u32), places);
    let mut count = 0;
    let length = range.len().next_multiple_of(RUN);
    for run in cells[range.start..][..length].as_chunks::<RUN>().0 {
        let (ends, mut added) = (&mut ends[span(count, RUN)], 0);
        for cells in run.chunks_exact(V::WIDTH) {
            let cells = cpu.load(cells);
            let chosen = cpu.greater(cells, rows) % (1 << V::WIDTH);
            let all = cpu.add(cpu.and(cells, marks), positions);
            cpu.store(cpu.pick(all, cpu.places(chosen)), &mut ends[added..]);
            added += chosen.count_ones() as usize;
            positions = cpu.add(positions, cpu.splat(V::WIDTH as u32));
        }
        count += added;
    }
    // The last run may have reached past the range.
    let beyond = &cells[range.end..][..RUN];
    let marked = beyond
        .chunks_exact(V::WIDTH)
        .rfold(0, |all, cells| all << V::WIDTH | cpu.greater(cpu.load(cells), rows));
    count - (marked % (1 << (length - range.len()))).count_ones() as usize
}

#[inline(always)]
fn keep<V: Vectors>(cpu: V, strip: Strip<'_>, first: RuleId, offset: u32, tokens: &mut Columns) {
    let Strip { ends, count } = strip;
    let last_skipped = (u32::from(first.clamp(1, Mark::LIMIT)) << Cell::ROW_BITS) - 1;
    let (last_skipped, offset) = (cpu.splat(last_skipped), cpu.splat(offset));
    let position = |ends| cpu.add(cpu.and(ends, cpu.splat(Cell::ROW)), offset);
    let length = count.next_multiple_of(V::WIDTH);
    let (starts, ends) = (&ends[..length], &ends[1..=length]);
    let (room, mut kept) = (tokens.room(length), 0);
    for (starts, ends) in starts.chunks_exact(V::WIDTH).zip(ends.chunks_exact(V::WIDTH)) {
        let (ends, to) = (cpu.load(ends), span(kept, V::WIDTH));
        let chosen = cpu.greater(ends, last_skipped);
        let places = cpu.places(chosen);
        let (starts, ends) = (cpu.pick(cpu.load(starts), places), cpu.pick(ends, places));
        cpu.store_marks(ends, &mut room.rules[to.clone()]);
        cpu.store(position(starts), &mut room.starts[to.clone()]);
        cpu.store(position(ends), &mut room.ends[to]);
        kept += chosen.count_ones() as usize;
    }
    tokens.grow(kept);
}
