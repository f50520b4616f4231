//! Runs the restart table over a block, and stores the cell that each byte leads to.
//!
//! One run waits for a load at every byte. So the block is cut into lanes that step together, and their
//! loads overlap. Every lane but the first has to guess the row that it begins in, so its first cell is
//! marked as a seam. Lexers fall into step within a token or so, and mending a seam seldom takes longer.

use crate::table::{Cell, EventId, Line, Mark, ModeId, Row, Table};

const LANES: usize = 8;
/// Each lane takes so many steps in a row, which share the work of addressing it.
const STEPS: usize = 4;
/// Shorter lanes do not pay for their seams.
const SHORTEST_LANE: usize = 28;
/// Long, so that there are few seams. No power of two, or the lanes would compete for the same sets of
/// the cache.
const LONGEST_LANE: usize = 63 * 64 + 16;
pub const LARGEST_TILE: usize = LANES * LONGEST_LANE;

pub struct Lanes<'a> {
    pub table: &'a Table,
    pub bytes: &'a [u8],
    /// The column of each byte, if that has been looked up already.
    pub columns: Option<&'a [u8]>,
    /// The mode at the start, which all lanes begin in.
    pub mode: ModeId,
}

impl Lanes<'_> {
    /// Fills `cells`, one for each byte, from `row` on.
    #[inline(never)]
    pub fn run(&self, mut row: Row, cells: &mut [Cell]) {
        let (table, mut done) = (self.table, 0);
        if self.bytes.len() >= LANES * SHORTEST_LANE {
            let length = self.bytes.len() / LANES / STEPS * STEPS;
            let length = if length.is_multiple_of(256) { length - STEPS } else { length };
            let mut rows = [row; LANES];
            for (lane, row) in rows.iter_mut().enumerate().skip(1) {
                *row = self.guess(lane * length, length / 16);
            }
            // With a constant length, one register addresses all the lanes.
            match length {
                LONGEST_LANE => self.tile::<LONGEST_LANE>(rows, length, cells),
                _ => self.tile::<0>(rows, length, cells),
            }
            for seam in (1..LANES).map(|lane| lane * length) {
                cells[seam] = cells[seam].marked(Mark::Event(EventId::SEAM));
            }
            done = LANES * length;
            row = cells[done - 1].row();
        }
        let rows = table.restart.rows();
        for (&byte, cell) in self.bytes[done..].iter().zip(&mut cells[done..]) {
            *cell = rows.step(row, byte);
            row = cell.row();
        }
    }

    /// `KNOWN` is the length, or zero.
    #[inline(never)]
    fn tile<const KNOWN: usize>(&self, rows: [Row; LANES], length: usize, cells: &mut [Cell]) {
        let (table, length) = (self.table, if KNOWN == 0 { length } else { KNOWN });
        let look_up = |byte| table.restart.columns[usize::from(byte)];
        match self.columns {
            Some(columns) => step_together(table, rows, length, columns, |column| column, cells),
            None => step_together(table, rows, length, self.bytes, look_up, cells),
        }
    }

    /// The row before `position`. A lane that took a string's end for its start could stay out of step
    /// for good, and few strings span lines. So this runs from the line's start, if that is within `reach`.
    fn guess(&self, position: usize, reach: usize) -> Row {
        const SHORTEST_REACH: usize = 32;
        let (restart, before) = (&self.table.restart, &self.bytes[position - reach..position]);
        if reach >= SHORTEST_REACH
            && let Some(line_end) = before.iter().rposition(|&byte| byte == b'\n')
        {
            let (rows, start) = (restart.rows(), restart.start(self.mode, Line::Start));
            return before[line_end + 1..].iter().fold(start, |row, &it| rows.step(row, it).row());
        }
        restart.start(self.mode, Line::Inside)
    }
}

/// Runs lanes whose `length` is a multiple of [`STEPS`].
#[inline(always)]
fn step_together(
    table: &Table,
    mut rows: [Row; LANES],
    length: usize,
    symbols: &[u8],
    column: impl Fn(u8) -> u8,
    cells: &mut [Cell],
) {
    let words = table.checked_cells();
    assert!(rows.iter().all(|row| row.lies_within(words.len())));
    assert!(length <= symbols.len().min(cells.len()) / LANES);
    for first in (0..length / STEPS).map(|round| round * STEPS) {
        for (lane, row) in rows.iter_mut().enumerate() {
            for position in (0..STEPS).map(|step| lane * length + first + step) {
                // SAFETY: the position is below `LANES * length`, which both slices are checked to reach.
                // The first rows are checked too, and `checked_cells` has checked in the same way the row
                // of every word. Each bounds check would add two instructions to five.
                unsafe {
                    let index = row.index(column(*symbols.get_unchecked(position)));
                    let cell = Cell(u32::from_le_bytes(*words.get_unchecked(index)));
                    (*cells.get_unchecked_mut(position), *row) = (cell, cell.row());
                }
            }
        }
    }
}
