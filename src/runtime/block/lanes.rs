//! Runs the restart table over a block, and stores the cell that each byte leads to.
//!
//! One run waits for a load at every byte. So a tile of the block is cut into lanes that step together,
//! and their loads overlap. Every lane but the first has to guess the row that it begins in, so its
//! first cell is marked as a seam. Lexers fall into step within a token or so, and mending a seam seldom
//! takes longer.

use crate::table::{Cell, EventId, Line, Mark, ModeId, Row, Table};

const LANES: usize = 8;
/// Long, so that there are few seams. No power of two, or the lanes would compete for the same sets of
/// the cache.
const LONGEST_LANE: usize = 63 * 64 + 16;
pub const LARGEST_TILE: usize = LANES * LONGEST_LANE;

pub struct Lanes<'a> {
    pub table: &'a Table,
    pub bytes: &'a [u8],
    /// The column of each byte, if that has been looked up already.
    pub columns: Option<&'a [u8]>,
    /// The mode that the text is likeliest to be in.
    pub mode: ModeId,
}

impl Lanes<'_> {
    /// Fills `cells`, one for each byte, from `row` on.
    pub fn run(&self, mut row: Row, cells: &mut [Cell]) {
        let mut done = 0;
        // With a constant length, one register addresses all the lanes.
        while done < self.bytes.len() {
            done += None
                .or_else(|| self.tile::<LANES, LONGEST_LANE>(done, row, cells))
                .or_else(|| self.tile::<LANES, 1008>(done, row, cells))
                .or_else(|| self.tile::<LANES, 120>(done, row, cells))
                .or_else(|| self.tile::<4, 60>(done, row, cells))
                .or_else(|| self.tile::<2, 30>(done, row, cells))
                .unwrap_or_else(|| self.single_lane(done, row, cells));
            row = cells[done - 1].row();
        }
    }

    /// Runs `COUNT` lanes of `LENGTH` bytes, if there are that many, and returns how many they are.
    #[inline(always)]
    fn tile<const COUNT: usize, const LENGTH: usize>(
        &self,
        start: usize,
        first: Row,
        cells: &mut [Cell],
    ) -> Option<usize> {
        let symbols = self.columns.unwrap_or(self.bytes)[start..].as_chunks().0.first_chunk()?;
        let cells = cells[start..].as_chunks_mut().0.first_chunk_mut()?;
        let mut rows = [first; COUNT];
        for (lane, row) in rows.iter_mut().enumerate().skip(1) {
            *row = self.guess(start + lane * LENGTH, LENGTH / 16);
        }
        let (table, of_byte) = (self.table, &self.table.restart.columns);
        match self.columns {
            Some(_) => step_together::<COUNT, LENGTH>(table, rows, symbols, |column| column, cells),
            None => step_together(table, rows, symbols, |byte| of_byte[usize::from(byte)], cells),
        }
        cells[1..].iter_mut().for_each(|lane| lane[0] = lane[0].marked(Mark::Event(EventId::SEAM)));
        Some(COUNT * LENGTH)
    }

    /// The row before `position`. A lane that took a string's end for its start could stay out of step
    /// for good, and few strings span lines. So this runs from the line's start, if that is within `reach`.
    #[inline(always)]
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

    #[inline(always)]
    fn single_lane(&self, start: usize, mut row: Row, cells: &mut [Cell]) -> usize {
        let rows = self.table.restart.rows();
        for (&byte, cell) in self.bytes[start..].iter().zip(&mut cells[start..]) {
            *cell = rows.step(row, byte);
            row = cell.row();
        }
        self.bytes.len() - start
    }
}

#[inline(never)]
fn step_together<const COUNT: usize, const LENGTH: usize>(
    table: &Table,
    first_rows: [Row; COUNT],
    symbols: &[[u8; LENGTH]; COUNT],
    column: impl Fn(u8) -> u8,
    cells: &mut [[Cell; LENGTH]; COUNT],
) {
    const { assert!(LENGTH.is_multiple_of(2)) };
    let words = table.checked_cells();
    let mut rows = first_rows;
    assert!(rows.iter().all(|row| row.lies_within(words.len())));
    // Two steps of a lane in a row let the processor merge their stores.
    for pair in 0..LENGTH / 2 {
        for lane in 0..COUNT {
            for offset in [2 * pair, 2 * pair + 1] {
                let index = rows[lane].index(column(symbols[lane][offset]));
                // SAFETY: the first rows are checked above, and `checked_cells` has checked in the same
                // way the row of every word. A bounds check here would add two instructions to five.
                let word = unsafe { *words.get_unchecked(index) };
                cells[lane][offset] = Cell(u32::from_le_bytes(word));
                rows[lane] = cells[lane][offset].row();
            }
        }
    }
}
