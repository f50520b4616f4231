//! A few tokens from one run of the restart table: for short texts, and for parsers that steer.
//!
//! It needs no set-up and no memory but a page. It stops at the first event, so it never touches the stacks.

use crate::runtime::driver::Cursor;
#[cfg(target_has_atomic = "ptr")]
use crate::runtime::driver::Lexeme;
use crate::runtime::job::Job;
use crate::runtime::page::Page;
use crate::table::{Cell, Line, Mark, NO_RULE, Restart, Row, Rows, RuleId};
use core::hint::select_unpredictable;

/// A page is filled in stretches of this many bytes, between which a long token is passed over.
const STRETCH: usize = 16;
/// Enough to get inside a comment or a string.
const FIRST_STRETCH: usize = 2;

/// A run of the table from a cursor. Positions count from there.
pub struct SingleLane<'a> {
    restart: &'a Restart,
    rows: Rows<'a>,
    /// It lies within the table.
    row: Row,
    text: &'a [u8],
    /// The least cell that ends a kept token.
    first_kept: u32,
}

/// How far a run has read.
pub struct Stop {
    pub position: usize,
    /// Whether the text up to there is left to the driver: an event, or the end, has stopped the run.
    pub is_stuck: bool,
}

impl<'a> SingleLane<'a> {
    /// `None` while the table is packed, or if it cannot go on from the cursor.
    #[inline(always)]
    pub fn at(job: &Job<'a>, cursor: &Cursor) -> Option<Self> {
        let rows = Rows { columns: &job.table.restart.columns, words: job.table.checked_cells() };
        let has_no_mark = matches!(job.input.has_byte_order_mark(cursor.position), Ok(false));
        (!rows.words.is_empty() && cursor.is_plain() && has_no_mark).then_some(())?;
        let row = job.table.restart.start(cursor.shifted_mode(), cursor.line);
        assert!(row.lies_within(rows.words.len()));
        let first_kept = u32::from(job.first_kept.min(Mark::LIMIT)) << Cell::ROW_BITS;
        Some(Self {
            restart: &job.table.restart,
            rows,
            row,
            text: &job.input.bytes[cursor.position..],
            first_kept,
        })
    }

    /// The cell that `byte` leads to, unless that has an event.
    #[inline(always)]
    fn step(&mut self, byte: u8) -> Option<Cell> {
        let (words, column) = (self.rows.words, Row(0).index(self.rows.columns[usize::from(byte)]));
        // SAFETY: the first row has been checked, and `checked_cells` has checked that of every cell. A
        // bounds check needs the sum of row and column, and each step would have to wait for that.
        let cell = Cell(u32::from_le_bytes(unsafe {
            *words.as_ptr().add(column).add(self.row.0 as usize)
        }));
        (!cell.is_event()).then(|| self.row = cell.row()).map(|()| cell)
    }

    /// The position after the rest of a comment or the like, if the lane is in one.
    #[inline(always)]
    fn pass_loop(&self, position: usize) -> usize {
        position + loop_length(self.rows, self.row, &self.text[position..])
    }

    /// The cell that would follow the text, if that is all of the input and ends a token.
    #[inline(always)]
    fn last_cell(&self, job: &Job<'_>, read: usize) -> (Cell, bool) {
        let last = self.rows.facts(self.row).last;
        let has_ended = (read == self.text.len()) & job.input.is_complete & (last != NO_RULE);
        (Cell::new(self.row, Mark::Ends(last)), has_ended)
    }

    /// Puts the next kept token on the page, and the cursor after it.
    #[cfg(target_has_atomic = "ptr")]
    #[inline(always)]
    pub fn one_token(mut self, job: &Job<'_>, cursor: &mut Cursor, page: &mut Page) -> Stop {
        let (origin, mut start, mut position) = (cursor.position, 0, 0);
        let (cell, is_sure) = loop {
            let Some(cell) = self.text.get(position).and_then(|&byte| self.step(byte)) else {
                break self.last_cell(job, position);
            };
            if cell.0 >= self.first_kept {
                break (cell, self.rows.facts(self.row).is_sure);
            }
            start = select_unpredictable(cell.is_marked(), position, start);
            position = self.pass_loop(position + 1);
        };
        let is_found = is_sure && cell.0 >= self.first_kept;
        if is_found {
            page.set(Lexeme { rule: rule(cell), start: origin + start, end: origin + position });
            self.move_cursor(cursor, cell, position);
        }
        Stop { position: origin + position, is_stuck: !is_found }
    }

    /// Fills the page with the kept tokens of about `reach` bytes. The cursor moves past the last of them, or
    /// to the end of the input.
    #[inline(never)]
    pub fn page(&self, job: &Job<'_>, cursor: &mut Cursor, page: &mut Page, reach: usize) -> Stop {
        let (origin, length) = (cursor.position, self.text.len().min(u16::MAX.into()));
        // A copy stays in registers.
        let mut lane = Self { text: &self.text[..length], ..*self };
        let (mut start, mut position, mut count, mut stretch) = (0, 0, 0, FIRST_STRETCH);
        // The cell of the byte after each token.
        let mut cells = [Cell::default(); Page::ROOM];
        let is_stuck = 'run: loop {
            let end = length.min(position + stretch);
            while position < end {
                let Some(cell) = lane.step(lane.text[position]) else { break 'run true };
                // Every byte writes a token, which counts only if one ends: a branch would be mispredicted.
                let index = count % Page::ROOM;
                (cells[index], page.starts[index], page.ends[index]) =
                    (cell, start as u16, position as u16);
                start = select_unpredictable(cell.is_marked(), position, start);
                (position, count) = (position + 1, count + usize::from(cell.0 >= lane.first_kept));
            }
            // No byte ends two tokens, so another stretch cannot overfill the page.
            let is_full = count + STRETCH > Page::ROOM - 2;
            if position == length || is_full || count > 0 && position >= reach {
                break position == length;
            }
            (position, stretch) = (lane.pass_loop(position), STRETCH);
        };

        let (facts, index) = (lane.rows.facts(lane.row), count % Page::ROOM);
        let (cell, has_ended) = Self { text: self.text, ..lane }.last_cell(job, position);
        (cells[index], page.starts[index], page.ends[index]) =
            (cell, start as u16, position as u16);
        count += usize::from(has_ended & (cell.0 >= lane.first_kept));
        // The tokens since the last sure row rest on a guess.
        while !facts.is_sure
            && count > 0
            && !lane.rows.facts(cells[(count - 1) % Page::ROOM].row()).is_sure
        {
            count -= 1;
        }
        page.rules.iter_mut().zip(&cells).for_each(|(to, &cell)| *to = rule(cell));
        (page.given, page.count, page.start_origin, page.end_origin) = (0, count, origin, origin);
        let last = if has_ended { Some(index) } else { count.checked_sub(1) };
        if let Some(last) = last.map(|last| last % Page::ROOM) {
            lane.move_cursor(cursor, cells[last], page.ends[last].into());
        }
        Stop { position: origin + position, is_stuck: is_stuck || count == 0 }
    }

    /// Moves the cursor to the end of a token, after which `cell` stands.
    #[inline(always)]
    fn move_cursor(&self, cursor: &mut Cursor, cell: Cell, end: usize) {
        cursor.position += end;
        (cursor.mode, cursor.shift) =
            self.restart.mode_after(cursor.mode, self.rows.facts(cell.row()));
        cursor.line = Line::after(self.text[end - 1]);
    }
}

/// In a [long](crate::table::RowFacts::is_long) row, how many of `bytes` lead back to it. No load there waits
/// for another.
#[inline(always)]
pub fn loop_length(rows: Rows<'_>, row: Row, bytes: &[u8]) -> usize {
    if !rows.facts(row).is_long {
        return 0;
    }
    let rows = Rows { words: &rows.words[row.0 as usize..][..Row::WIDEST], ..rows };
    bytes.iter().take_while(|&&byte| rows.step(Row(0), byte) == Cell::new(row, Mark::NONE)).count()
}

#[inline(always)]
fn rule(cell: Cell) -> RuleId {
    (cell.0 >> Cell::ROW_BITS) as RuleId
}
