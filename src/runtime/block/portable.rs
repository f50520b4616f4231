//! The filters of [`Extract`] for any processor.

use super::extract::{self, End, Extract, GROUP, SET_BITS, Strip};
use crate::runtime::columns::Columns;
use crate::table::{Cell, RuleId};
use core::ops::Range;

pub struct Portable;

/// For each eight cells, a mask of those `chosen`. The compiler makes vector instructions of the first pass.
#[inline(always)]
fn masks(cells: &[Cell; GROUP], chosen: impl Fn(Cell) -> bool) -> [u8; GROUP / 8] {
    /// Gathers the lowest bit of each byte in the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let mut flags = [0; GROUP];
    flags.iter_mut().zip(cells).for_each(|(flag, &cell)| *flag = u8::from(chosen(cell)));
    let flags = core::hint::black_box(&flags).as_chunks().0;
    core::array::from_fn(|index| {
        (u64::from_le_bytes(flags[index]).wrapping_mul(GATHER) >> 56) as u8
    })
}

/// Not every processor has an instruction for this.
static BIT_COUNTS: [u8; 256] = {
    let (mut counts, mut mask) = ([0; 256], 0);
    while mask < counts.len() {
        counts[mask] = mask.count_ones() as u8;
        mask += 1;
    }
    counts
};

/// The cells whose places fit in a byte, so that a 64-bit integer is a vector of eight places.
const RUN: usize = 256;

impl Extract for Portable {
    fn events(&self, cells: &[Cell], positions: &mut [u16]) -> usize {
        extract::events(cells, positions, |group| u64::from_le_bytes(masks(group, Cell::is_event)))
    }

    fn ends(&self, cells: &[Cell], range: Range<usize>, ends: &mut [End]) -> usize {
        const ONES: u64 = u64::MAX / 0xFF;
        let (mut places, mut count) = ([0; RUN + 8], 0);
        for first in range.clone().step_by(RUN) {
            let length = RUN.min(range.end - first);
            let run = &cells[first..first + length.next_multiple_of(GROUP)];
            let (mut found, mut offset) = (0, 0);
            for group in run.as_chunks().0 {
                for mask in masks(group, Cell::is_marked).map(usize::from) {
                    let set = u64::from_le_bytes(SET_BITS[mask]) + offset;
                    places[found % RUN..][..8].copy_from_slice(&set.to_le_bytes());
                    (found, offset) =
                        (found + usize::from(BIT_COUNTS[mask]), offset.wrapping_add(8 * ONES));
                }
            }
            // The last group may have reached past the range.
            while found > 0 && usize::from(places[found - 1]) >= length {
                found -= 1;
            }
            for (end, &place) in ends[count..count + found].iter_mut().zip(&places) {
                let place = usize::from(place);
                *end = Cell(run[place].0 & !Cell::ROW | (first + place) as u32);
            }
            count += found;
        }
        count
    }

    fn keep(&self, strip: Strip<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns) {
        let Strip { ends, count } = strip;
        let (room, mut kept) = (tokens.room(count), 0);
        let mut start = offset + ends[0].row().0;
        for end in &ends[1..=count] {
            let (rule, end) = ((end.0 >> Cell::ROW_BITS) as RuleId, offset + end.row().0);
            (room.rules[kept], room.starts[kept], room.ends[kept]) = (rule, start, end);
            kept += usize::from(rule >= first_kept);
            start = end;
        }
        tokens.grow(kept);
    }
}
