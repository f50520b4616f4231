//! A block too short for lanes: one run of the table, straight into the columns.
//!
//! Setting up cells, events and filters would take as long as the run itself.

use super::Pass;
use crate::runtime::columns::Room;
use crate::table::{Line, Mark};
use core::hint::select_unpredictable;

/// A short block has fewer bytes than this.
pub const SHORT_BLOCK: usize = 128;

impl Pass<'_> {
    /// Lexes the tokens that end before `end` and before any event. Returns false if there are none,
    /// or if they rest on a guess.
    #[inline(never)]
    pub(super) fn short_block(&mut self, end: usize) -> bool {
        let (restart, bytes) = (&self.job.table.restart, self.job.input.bytes);
        let (rows, first_kept, origin) = (restart.rows(), self.job.first_kept, self.tokens.origin);
        let first = (self.cursor.position - origin) as u32;
        let mut row = restart.start(self.cursor.mode, self.cursor.line);
        let (mut border, mut row_at_border, mut count) = (first, row, 0);
        let Room { rules, starts, ends } = self.tokens.room(SHORT_BLOCK);
        for (position, &byte) in (first..).zip(&bytes[self.cursor.position..end]) {
            let cell = rows.step(row, byte);
            let Mark::Ends(rule) = cell.mark() else { break };
            row = cell.row();
            let index = count % SHORT_BLOCK;
            (rules[index], starts[index], ends[index]) = (rule, border, position);
            count += usize::from(rule >= first_kept);
            border = select_unpredictable(cell.is_marked(), position, border);
            row_at_border = select_unpredictable(cell.is_marked(), row, row_at_border);
        }
        if border == first || !rows.facts(row).is_sure {
            return false;
        }
        self.tokens.grow(count);
        self.cursor.position = origin + border as usize;
        self.cursor.mode = rows.facts(row_at_border).mode;
        self.cursor.line = Line::after(bytes[self.cursor.position - 1]);
        self.memory.reach = self.memory.reach.max(end);
        true
    }
}
