//! Turns the lanes' cells into true marks, from left to right.
//!
//! Only cells with events need a look. Most events go as the table guessed, and leave a plain mark. After
//! any other, a [`Setback`], the table is run again from there until it agrees with the stored cells.

use super::delay::Delay;
use super::journal::Moment;
use super::look_back::{margin_width, token_start};
use super::stacks::{Margin, Stacks};
use super::vote::Vote;
use crate::runtime::driver::cursor::Block as Indentation;
use crate::runtime::driver::{Cursor, Lexeme, Memory, look_up};
use crate::runtime::job::Job;
use crate::table::{Action, Cell, Event, Extent, Line, Mark, ModeId, NO_RULE, Rows, RuleId, Side};
use alloc::vec::Vec;

/// A block under way. Positions count from `start`.
pub struct Block<'a> {
    pub job: &'a Job<'a>,
    pub start: usize,
    pub bytes: &'a [u8],
    /// One for each byte.
    pub cells: &'a mut [Cell],
    pub rows: Rows<'a>,
    pub events: &'a [Event],
    pub cursor: &'a mut Cursor,
    pub memory: &'a mut Memory,
    pub stacks: &'a mut Stacks,
    pub floor: Border,
    /// From here on the cells are as the lanes left them, so a run that agrees with one can stop.
    pub untouched: usize,
    /// The work beyond the lanes, and how much is too much: see [`pace`](super::pace).
    pub effort: usize,
    pub allowance: usize,
    /// A token of the driver's that follows those marked, and did not fit.
    pub last: Option<Lexeme>,
    pub vote: &'a mut Vote,
    pub delays: &'a mut Option<Vec<Delay>>,
}

/// A place between two tokens, where all is known. Nothing before a block's `floor` is ever undone.
#[derive(Clone, Copy)]
pub struct Border {
    pub position: usize,
    /// Of the token that ends here.
    pub rule: RuleId,
    pub mode: ModeId,
    pub line: Line,
}

/// Why the stored cells cannot be trusted from some byte on.
#[derive(Clone, Copy)]
pub enum Setback {
    Seam,
    /// A `pop` has restored this mode, not the one guessed. The rule is that of the token that ended.
    OtherMode(ModeId, RuleId),
    DeadEnd,
}

/// The cell for a position, from which a run goes on.
pub type Restart = (usize, Cell);

impl Block<'_> {
    /// Settles the block, given the positions of the lanes' events. Afterwards the cells up to the floor
    /// mark the driver's tokens, and the cursor is past them.
    #[inline(never)]
    pub fn settle(&mut self, mut events: &[u16]) {
        while let [position, rest @ ..] = events {
            let position = usize::from(*position);
            events = rest;
            match self.apply(position, self.cells[position]) {
                Ok(cell) => self.cells[position] = cell,
                Err(setback) => {
                    let Some(agreed) = self.mend(position, setback) else { return };
                    while events.first().is_some_and(|&next| usize::from(next) <= agreed) {
                        events = &events[1..];
                    }
                }
            }
        }
        self.finish(self.bytes.len());
    }

    /// Does the work of a cell's event, if it has one, and returns the cell with a plain mark.
    #[inline(always)]
    fn apply(&mut self, position: usize, cell: Cell) -> Result<Cell, Setback> {
        let Mark::Event(id) = cell.mark() else { return Ok(cell) };
        let mut event = &self.events[usize::from(id.0)];
        let mut rule = event.rule;
        loop {
            let moment = Moment::new(position, event.side);
            if let Action::Nest(nesting) = event.action {
                self.stacks.open(self.cursor);
                if !self.stacks.nest(nesting, moment) {
                    let mode = nesting.is_certain.then(|| self.stacks.pop(moment)).flatten();
                    return Err(mode.map_or(Setback::DeadEnd, |it| Setback::OtherMode(it, rule)));
                }
            } else {
                rule = self.apply_to_text(event.action, moment, rule)?;
            }
            match event.then {
                Some(next) => event = &self.events[usize::from(next.0)],
                None => return Ok(cell.marked(Mark::Ends(rule))),
            }
        }
    }

    /// Returns the rule that the token which ends here has afterwards.
    #[inline]
    fn apply_to_text(
        &mut self,
        action: Action,
        at: Moment,
        rule: RuleId,
    ) -> Result<RuleId, Setback> {
        let table = self.job.table;
        let rule = match action {
            Action::Seam => return Err(Setback::Seam),
            Action::DeadEnd | Action::Nest(_) => None,
            Action::LookUp => table.rule(rule).keywords.map(|set| {
                look_up(
                    &table.keywords[usize::from(set)],
                    &self.bytes[self.start_of(at)..at.position()],
                )
                .unwrap_or(rule)
            }),
            Action::Measure(margin) => {
                let Extent::Margin { indent, dedent, .. } = table.rule(margin).extent else {
                    return Err(Setback::DeadEnd);
                };
                let (start, end) = (self.start_of(at), at.position());
                let width = margin_width(self.bytes, start..end);
                self.stacks.open(self.cursor);
                match self.stacks.measure(Indentation { width, dedent }, start, at) {
                    Margin::Known => Some(rule),
                    Margin::Wider => Some(indent),
                    Margin::Wrong => None,
                }
            }
        };
        rule.filter(|&rule| rule < Mark::LIMIT).ok_or(Setback::DeadEnd)
    }

    /// Where the token that ends at a moment starts. On the way to the next token, there is no text.
    #[inline]
    fn start_of(&self, at: Moment) -> usize {
        match at.side() {
            Side::Ending => token_start(self.cells, self.floor.position, at.position()),
            Side::Beginning => at.position(),
        }
    }

    /// Recovers from a setback, and any that follow. Returns the position from which the lanes' cells
    /// hold again, or `None` if the block is finished.
    #[inline(never)]
    fn mend(&mut self, mut position: usize, mut setback: Setback) -> Option<usize> {
        loop {
            self.untouched = self.untouched.max(position);
            let effort = self.effort;
            let (restart, cause, culprit) = self.recover(position, setback);
            let outcome = restart.map(|restart| self.run_again(restart));
            if let Some(delays) = self.delays {
                let (position, effort) = (self.start + culprit, self.effort - effort);
                delays.push(Delay { position, cause, effort });
            }
            match outcome? {
                Ok(agreed) if agreed < self.bytes.len() => return Some(agreed),
                Ok(end) => {
                    self.finish(end);
                    return None;
                }
                Err(next) => (position, setback) = next,
            }
        }
    }

    /// Runs the table a byte at a time. Returns where it agrees with the stored cell, or else the end.
    #[inline(always)]
    fn run_again(&mut self, (mut position, mut cell): Restart) -> Result<usize, (usize, Setback)> {
        let (rows, bytes) = (self.rows, self.bytes);
        loop {
            self.effort += 1;
            cell = self.apply(position, cell).map_err(|setback| (position, setback))?;
            let stored = core::mem::replace(&mut self.cells[position], cell);
            let facts = rows.facts(cell.row());
            if position >= self.untouched && facts.core == rows.facts(stored.row()).core {
                return Ok(position);
            }
            position += 1;
            if facts.is_long {
                position = self.pass_loop(position, cell.marked(Mark::Ends(NO_RULE)));
            }
            let Some(&byte) = bytes.get(position) else { return Ok(position) };
            cell = rows.step(cell.row(), byte);
        }
    }

    /// Goes over the bytes that lead from a row back to it. Here no load waits for another.
    #[inline(always)]
    fn pass_loop(&mut self, start: usize, looping: Cell) -> usize {
        let (bytes, cells) = (&self.bytes[start..], &mut self.cells[start..]);
        let mut length = 0;
        for (&byte, stored) in bytes.iter().zip(cells) {
            let agrees = *stored == looping && start + length >= self.untouched;
            if agrees || self.rows.step(looping.row(), byte) != looping {
                break;
            }
            (*stored, length) = (looping, length + 1);
        }
        self.effort += length / 4;
        start + length
    }
}
