//! Runs the restart table over a block, and stores the cell that each byte leads to.
//!
//! One run waits for a load at every byte. So a tile of the block is cut into lanes that step together,
//! and their loads overlap. A lane has to guess the row that it begins in, so its first cell is marked
//! as a seam. Lexers fall into step within a token or so, and mending a seam seldom takes longer.

use crate::table::{Cell, EventId, Mark, Row, Rows, Table};

const LANES: usize = 8;
/// Long, so that there are few seams. No power of two, or the lanes would compete for the same sets of
/// the cache.
const LONGEST_LANE: usize = 63 * 64 + 16;
pub const LARGEST_TILE: usize = LANES * LONGEST_LANE;

/// Fills `cells`, one for each of `bytes`. Of the `rows`, the first is true and the second a guess.
pub fn run(table: &Table, mut rows: [Row; 2], bytes: &[u8], cells: &mut [Cell]) {
    let mut done = 0;
    // With a constant length, one register addresses all the lanes.
    while done < bytes.len() {
        let (bytes, cells) = (&bytes[done..], &mut cells[done..]);
        let size = tile::<LANES, LONGEST_LANE>(table, rows, bytes, cells)
            .or_else(|| tile::<LANES, 1008>(table, rows, bytes, cells))
            .or_else(|| tile::<LANES, 240>(table, rows, bytes, cells))
            .or_else(|| tile::<LANES, 60>(table, rows, bytes, cells))
            .or_else(|| tile::<4, 30>(table, rows, bytes, cells))
            .unwrap_or_else(|| single_lane(table, rows[0], bytes, cells));
        (done, rows[0]) = (done + size, cells[size - 1].row());
    }
}

/// Runs `COUNT` lanes of `LENGTH` bytes, if there are that many bytes, and returns how many they are.
#[inline(always)]
fn tile<const COUNT: usize, const LENGTH: usize>(
    table: &Table,
    rows: [Row; 2],
    bytes: &[u8],
    cells: &mut [Cell],
) -> Option<usize> {
    let bytes = bytes.as_chunks().0.first_chunk()?;
    let cells = cells.as_chunks_mut().0.first_chunk_mut()?;
    step_together::<COUNT, LENGTH>(table, rows, bytes, cells);
    cells.iter_mut().for_each(|lane| mark_seam(lane));
    Some(COUNT * LENGTH)
}

#[inline(never)]
fn step_together<const COUNT: usize, const LENGTH: usize>(
    table: &Table,
    [first, guess]: [Row; 2],
    bytes: &[[u8; LENGTH]; COUNT],
    cells: &mut [[Cell; LENGTH]; COUNT],
) {
    const { assert!(LENGTH.is_multiple_of(2)) };
    let Rows { columns, words } = table.restart.rows();
    assert!(first.0.max(guess.0) as usize + table.restart.width as usize <= words.len());
    let mut current = [guess; COUNT];
    current[0] = first;
    // Two steps of a lane in a row let the processor merge their stores.
    for pair in 0..LENGTH / 2 {
        for lane in 0..COUNT {
            for offset in [2 * pair, 2 * pair + 1] {
                let index = current[lane].0 + columns[usize::from(bytes[lane][offset])];
                // SAFETY: `Table::new` has checked that each column is inside a row, and each cell's row
                // inside the table. A bounds check here would add two instructions to five.
                let cell =
                    Cell(u32::from_le_bytes(unsafe { *words.get_unchecked(index as usize) }));
                cells[lane][offset] = cell;
                current[lane] = cell.row();
            }
        }
    }
}

fn single_lane(table: &Table, mut row: Row, bytes: &[u8], cells: &mut [Cell]) -> usize {
    let rows = table.restart.rows();
    for (&byte, cell) in bytes.iter().zip(&mut *cells) {
        *cell = rows.step(row, byte);
        row = cell.row();
    }
    mark_seam(cells);
    bytes.len()
}

#[inline(always)]
fn mark_seam(lane: &mut [Cell]) {
    lane[0] = lane[0].marked(Mark::Event(EventId::SEAM));
}
