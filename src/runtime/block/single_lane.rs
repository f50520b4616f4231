//! A few tokens from one run of the restart table: for short texts, and for parsers that steer.
//!
//! It needs no set-up and no memory but a page. It stops at the first event, so it never touches the stacks.

use crate::runtime::driver::{Cursor, Lexeme};
use crate::runtime::job::Job;
use crate::runtime::page::Page;
use crate::table::{Cell, Line, Mark, NO_RULE, Restart, Row, Rows, RuleId};
use core::hint::select_unpredictable;

/// A token is long once it has this many bytes.
const LONG: usize = 32;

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
        let row = job.table.restart.start(cursor.mode, cursor.line);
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

    /// In a long token, passes over the bytes that lead back to the same row. No load there waits for another.
    #[inline(always)]
    fn pass_loop(&self, start: usize, position: usize) -> usize {
        let stays =
            |&&byte: &&u8| self.rows.step(self.row, byte) == Cell::new(self.row, Mark::NONE);
        position
            + if position < start + LONG {
                0
            } else {
                self.text[position..].iter().take_while(stays).count()
            }
    }

    /// Puts the next kept token on the page, and the cursor after it.
    #[inline(always)]
    pub fn one_token(mut self, cursor: &mut Cursor, page: &mut Page) -> Stop {
        let (origin, mut start, mut position) = (cursor.position, 0, 0);
        while let Some(cell) = self.text.get(position).and_then(|&byte| self.step(byte)) {
            if cell.0 >= self.first_kept {
                if !self.rows.facts(self.row).is_sure {
                    break;
                }
                page.set(Lexeme {
                    rule: rule(cell),
                    start: origin + start,
                    end: origin + position,
                });
                self.move_cursor(cursor, cell, position);
                return Stop { position: cursor.position, is_stuck: false };
            }
            start = select_unpredictable(cell.is_marked(), position, start);
            position = self.pass_loop(start, position + 1);
        }
        Stop { position: origin + position, is_stuck: true }
    }

    /// Fills the page with the kept tokens of about `reach` bytes. The cursor moves past the last of them, or
    /// to the end of the input.
    #[inline(never)]
    pub fn page(&self, job: &Job<'_>, cursor: &mut Cursor, page: &mut Page, reach: usize) -> Stop {
        let (origin, length) = (cursor.position, self.text.len());
        // A copy stays in registers.
        let mut lane = Self { text: &self.text[..length.min(u16::MAX.into())], ..*self };
        let (mut start, mut position, mut count) = (0, 0, 0);
        // The cell of the byte after each token.
        let mut cells = [Cell::default(); Page::ROOM];
        let is_stuck = 'run: loop {
            // No byte ends two tokens, so these cannot overfill the page.
            let end = lane.text.len().min(position + Page::ROOM - 2 - count);
            while position < end {
                let Some(cell) = lane.step(lane.text[position]) else { break 'run true };
                // Every byte writes a token, which counts only if one ends: a branch would be mispredicted.
                let index = count % Page::ROOM;
                (cells[index], page.starts[index], page.ends[index]) =
                    (cell, start as u16, position as u16);
                start = select_unpredictable(cell.is_marked(), position, start);
                (position, count) = (position + 1, count + usize::from(cell.0 >= lane.first_kept));
            }
            if position == lane.text.len()
                || count > 0 && position >= reach
                || count > Page::ROOM / 2
            {
                break position == lane.text.len();
            }
            position = lane.pass_loop(start, position);
        };

        let (facts, index) = (lane.rows.facts(lane.row), count % Page::ROOM);
        cells[index] = Cell::new(lane.row, Mark::Ends(facts.last));
        (page.starts[index], page.ends[index]) = (start as u16, position as u16);
        let has_ended = (position == length) & job.input.is_complete & (facts.last != NO_RULE);
        count += usize::from(has_ended & (facts.last >= job.first_kept));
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
        cursor.mode = self.restart.mode_after(cursor.mode, self.rows.facts(cell.row()));
        cursor.line = Line::after(self.text[end - 1]);
    }
}

#[inline(always)]
fn rule(cell: Cell) -> RuleId {
    (cell.0 >> Cell::ROW_BITS) as RuleId
}
