//! Indentation: a line's margin against the stack of open blocks.

use super::cursor::{Cursor, Level};
use super::scan::Match;
use super::{Driver, Lexeme, Memory, Scanner};
use crate::runtime::input::{Input, Starved};
use crate::table::{Extent, Fault, ModeChange, Width};

impl Driver<'_> {
    /// The token for a margin, if it gives one now. Its dedents come first, and it is then matched again.
    pub fn margin(&mut self, found: Match) -> Result<Option<Lexeme>, Starved> {
        let table = self.job.table;
        let Extent::Margin { indent, dedent, strict_tabs } = table.rule(found.rule).extent else {
            unreachable!("only a margin is measured");
        };
        self.memory.reach = self.memory.reach.max(found.end + 1);
        if self.job.input.get(found.end)?.is_none() {
            return Ok(Some(self.token(found.rule, found.end)));
        }
        let width = self.width(found);
        let rule = match self.cursor.measure(width, strict_tabs) {
            Indentation::Same => found.rule,
            Indentation::Wider => {
                self.cursor.blocks.push(Level { width, dedent });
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
            Indentation::Ambiguous => table.fault(Fault::AmbiguousTabs),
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

    fn width(&self, margin: Match) -> Width {
        let (table, bytes) = (self.job.table, self.job.input.bytes);
        let text = &bytes[self.cursor.position..margin.end];
        if table.automaton.splice.is_none() {
            return Width::of(text.iter().copied());
        }
        let mut memory = Memory::default();
        Width::of(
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
    /// What it means depends on how wide a tab is. It opens no block.
    Ambiguous,
    TooDeep,
}

impl Cursor {
    #[inline]
    pub fn measure(&self, width: Width, strict_tabs: bool) -> Indentation {
        let kept = self
            .blocks
            .iter()
            .rposition(|block| block.width.columns <= width.columns)
            .map_or(0, |last| last + 1);
        let outer = self.blocks[..kept].last().map_or(Width::default(), |block| block.width);
        match (width.columns == outer.columns, (self.blocks.len() - kept) as u16) {
            (_, 0) if strict_tabs && !width.compares_alike(outer) => Indentation::Ambiguous,
            (true, 0) => Indentation::Same,
            (true, wider) => Indentation::Closes(wider),
            (false, 0) if kept == Fault::MAX_DEPTH => Indentation::TooDeep,
            (false, 0) => Indentation::Wider,
            (false, 1) => Indentation::Inconsistent,
            (false, wider) => Indentation::Closes(wider - 1),
        }
    }
}
