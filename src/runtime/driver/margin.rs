//! Indentation: a line's margin against the stack of open blocks.

use super::cursor::{Block, Cursor};
use super::scan::Match;
use super::{Driver, Lexeme, Memory, Scanner};
use crate::runtime::input::{Input, Starved};
use crate::table::{Fault, ModeChange, RuleId, is_continuation};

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
        let rule = match self.cursor.measure(width) {
            Indentation::Same => found.rule,
            Indentation::Wider => {
                self.cursor.blocks.push(Block { width, dedent });
                indent
            }
            Indentation::Closes(count) => {
                self.cursor.dedents_owed = count;
                return Ok(None);
            }
            Indentation::Inconsistent => {
                if let Some(innermost) = self.cursor.blocks.last_mut() {
                    innermost.width = width;
                }
                table.fault(Fault::InconsistentMargin)
            }
            Indentation::TooDeep => table.fault(Fault::TooDeep),
        };
        if let [ModeChange::Switch(mode)] = *table.rule(found.rule).mode_changes {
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
        let (table, bytes) = (self.scanner.table, self.scanner.input.bytes);
        let text = &bytes[self.cursor.position..margin.end];
        if table.automaton.splice.is_none() {
            return width(text.iter().copied());
        }
        let mut memory = Memory::default();
        width(
            Scanner::new(table, Input::whole(text), &mut memory).unspliced(0).map(|(_, byte)| byte),
        )
    }
}

/// What a margin means after the blocks that are open.
pub enum Indentation {
    Same,
    Wider,
    /// These blocks close first, and then the margin is measured again.
    Closes(u16),
    /// It lies between the innermost block and the one around that, and replaces the innermost.
    Inconsistent,
    TooDeep,
}

impl Cursor {
    #[inline]
    pub fn measure(&self, width: u32) -> Indentation {
        let kept =
            self.blocks.iter().rposition(|block| block.width <= width).map_or(0, |last| last + 1);
        let is_known = width == self.blocks[..kept].last().map_or(0, |block| block.width);
        match (is_known, (self.blocks.len() - kept) as u16) {
            (true, 0) => Indentation::Same,
            (true, wider) => Indentation::Closes(wider),
            (false, 0) if kept == Fault::MAX_DEPTH => Indentation::TooDeep,
            (false, 0) => Indentation::Wider,
            (false, 1) => Indentation::Inconsistent,
            (false, wider) => Indentation::Closes(wider - 1),
        }
    }
}

#[inline]
pub fn width(margin: impl Iterator<Item = u8>) -> u32 {
    const TAB_STOP: u32 = 8;
    const FORM_FEED: u8 = 0x0C;
    margin.fold(0, |width, byte| match byte {
        b'\t' => (width - width % TAB_STOP).saturating_add(TAB_STOP),
        FORM_FEED => 0,
        _ => width.saturating_add(u32::from(!is_continuation(byte))),
    })
}
