//! Indentation: a line's margin against the stack of open blocks.

use super::cursor::Block;
use super::scan::Match;
use super::{Driver, Lexeme, Memory, Scanner};
use crate::runtime::input::{Input, Starved, is_continuation};
use crate::table::{Fault, ModeChange, RuleId};

impl Driver<'_> {
    /// The token for a margin, if it gives one now. Its dedents come first, and it is then matched again.
    pub(super) fn margin(
        &mut self,
        found: Match,
        indent: RuleId,
        dedent: RuleId,
    ) -> Result<Option<Lexeme>, Starved> {
        let table = self.scanner.table;
        self.scanner.memory.reach = self.scanner.memory.reach.max(found.end + 1);
        if self.scanner.input.get(found.end)?.is_none() {
            return Ok(Some(self.token(found.rule, found.end)));
        }
        let width = self.width(found);
        let blocks = &mut self.cursor.blocks;
        let kept = blocks.iter().rposition(|block| block.width <= width).map_or(0, |last| last + 1);
        let is_known = width == blocks[..kept].last().map_or(0, |block| block.width);
        let wider = blocks.len() - kept;

        // A margin that matches no block takes the place of the last one that it would close.
        let closed = if is_known { wider } else { wider.saturating_sub(1) };
        if closed > 0 {
            self.cursor.dedents_owed = closed as u16;
            return Ok(None);
        }
        let rule = if is_known {
            found.rule
        } else if wider > 0 {
            blocks[kept].width = width;
            table.fault(Fault::InconsistentMargin)
        } else if blocks.len() == Fault::MAX_DEPTH {
            table.fault(Fault::TooDeep)
        } else {
            blocks.push(Block { width, dedent });
            indent
        };
        if let ModeChange::Switch(mode) = table.rule(found.rule).mode_change {
            self.cursor.mode = mode;
        }
        Ok((found.end > self.cursor.position).then(|| self.token(rule, found.end)))
    }

    /// Closes the innermost block, if there is one.
    pub(super) fn dedent(&mut self) -> Option<Lexeme> {
        self.cursor.dedents_owed = self.cursor.dedents_owed.saturating_sub(1);
        let block = self.cursor.blocks.pop()?;
        Some(self.pass_over(block.dedent, self.cursor.position))
    }

    fn width(&self, margin: Match) -> u32 {
        const TAB_STOP: u32 = 8;
        const FORM_FEED: u8 = 0x0C;
        let advance = |width: u32, byte: u8| match byte {
            b'\t' => (width - width % TAB_STOP).saturating_add(TAB_STOP),
            FORM_FEED => 0,
            _ => width.saturating_add(u32::from(!is_continuation(byte))),
        };
        let (table, text) =
            (self.scanner.table, &self.scanner.input.bytes[self.cursor.position..margin.end]);
        if table.automaton.splice.is_none() {
            return text.iter().copied().fold(0, advance);
        }
        let mut memory = Memory::default();
        Scanner::new(table, Input::whole(text), &mut memory)
            .unspliced(0)
            .map(|(_, byte)| byte)
            .fold(0, advance)
    }
}
