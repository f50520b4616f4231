//! The filters of [`Extract`] for any processor.

use super::extract::{End, Extract, GROUP, places};
use crate::runtime::columns::Columns;
use crate::table::{Cell, RuleId};
use core::ops::Range;

#[derive(Clone, Copy)]
pub struct Portable;

/// A bit for each of up to 64 items that is `chosen`. The compiler makes vector instructions of this.
#[inline(always)]
pub fn mask<T: Copy, const N: usize>(items: &[T; N], chosen: impl Fn(T) -> bool) -> u64 {
    /// Gathers the lowest bit of each byte in the highest byte.
    const GATHER: u64 = 0x0102_0408_1020_4080;
    let mut flags = [0; N];
    flags.iter_mut().zip(items).for_each(|(flag, &item)| *flag = u8::from(chosen(item)));
    let gathered = |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(GATHER) >> 56;
    flags.as_chunks().0.iter().rfold(0, |mask, eight| mask << 8 | gathered(eight))
}

impl Extract for Portable {
    #[inline(always)]
    fn events(self, cells: &[Cell; GROUP]) -> u64 {
        mask(cells, Cell::is_event)
    }

    #[inline]
    fn ends(self, cells: &[Cell], range: Range<usize>, ends: &mut [End]) -> usize {
        let mut count = 0;
        let mut add = |cells: &[Cell], first: usize| {
            let (ends, mut added) = (&mut ends[places(count, 16)], 0);
            for (position, cell) in (first as u32..).zip(cells) {
                ends[added % 16] = Cell(cell.0 & !Cell::ROW | position);
                added += usize::from(cell.is_marked());
            }
            count += added;
        };
        let (whole, rest) = cells[range.clone()].as_chunks::<16>();
        for (index, cells) in whole.iter().enumerate() {
            add(cells, range.start + 16 * index);
        }
        add(rest, range.end - rest.len());
        count
    }

    #[inline]
    fn keep(
        self,
        ends: &[End],
        count: usize,
        first_kept: RuleId,
        offset: u32,
        tokens: &mut Columns,
    ) {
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
