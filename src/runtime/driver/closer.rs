//! Matching the rules that hold the remembered text.

use super::Cursor;
use super::scan::{Match, Scanner};
use crate::runtime::input::Starved;
use crate::table::Closer;

impl Scanner<'_> {
    /// The match of the first of the mode's closers that has one at the cursor.
    #[inline(never)]
    pub fn closer(&mut self, cursor: &Cursor) -> Result<Option<Match>, Starved> {
        let Some(text) = cursor.remembered_text() else {
            return Ok(None);
        };
        let starts_line = cursor.line.starts_before(self.input.get(cursor.position)?);
        for closer in self.table.closers.iter() {
            if closer.mode == cursor.shifted_mode()
                && (starts_line || !closer.needs_line_start)
                && let Some(end) = self.end_of(closer, text, cursor.position)?
                && end > cursor.position
                && self.input.may_end(end)
            {
                return Ok(Some(Match::plain(closer.rule, end)));
            }
        }
        Ok(None)
    }

    /// Only the longest match before the text is tried. So both scans are lookaheads, whose outcomes
    /// can be remembered, and the time stays linear.
    fn end_of(
        &mut self,
        closer: &Closer,
        text: &[u8],
        from: usize,
    ) -> Result<Option<usize>, Starved> {
        let Some(before) = self.look_ahead(closer.before, from)? else {
            return Ok(None);
        };
        let text_end = before.end + text.len();
        self.memory.reach = self.memory.reach.max(text_end + 1);
        for (position, &byte) in (before.end..).zip(text) {
            if self.input.get(position)? != Some(byte) {
                return Ok(None);
            }
        }
        Ok(self.look_ahead(closer.after, text_end)?.map(|after| after.end))
    }
}
