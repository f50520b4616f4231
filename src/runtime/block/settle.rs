//! Turns the lanes' cells into true marks, from left to right.
//!
//! Only cells with events need a look. Most events go as the table guessed, and leave a plain mark. After
//! any other, a [`Setback`], the table is run again from there until it agrees with the stored cells.

use super::delay::Delay;
use super::journal::Moment;
use super::single_lane::loop_length;
use super::stacks::{Margin, Stacks};
use crate::runtime::driver::cursor::Level;
use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::job::Job;
use crate::table::{Action, Cell, Counted, Event, Line, Mark, ModeId, Rows, RuleId, Width};
use alloc::vec::Vec;

/// Settles one block. Positions count from `start`.
pub struct Settler<'a> {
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
    /// This cell has guessed at a token that the true mode does not have.
    RuledOut(Cell),
    DeadEnd,
}

/// The cell for a position, from which a run goes on.
pub type Resumption = (usize, Cell);

impl Settler<'_> {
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
        if !self.stacks.allows(event.ruled_out) {
            return Err(Setback::RuledOut(cell));
        }
        loop {
            let moment = Moment::new(position, event.side);
            match &event.action {
                Action::Nest(nesting) if self.stacks.nest(nesting, moment) => {}
                Action::Nest(nesting) => {
                    let mode = nesting.is_certain.then(|| self.stacks.pop(moment)).flatten();
                    return Err(mode.map_or(Setback::DeadEnd, |it| Setback::OtherMode(it, rule)));
                }
                Action::Seam => return Err(Setback::Seam),
                action => {
                    rule = self.apply_to_text(action, moment, rule).ok_or(Setback::DeadEnd)?
                }
            }
            match event.then {
                Some(next) => event = &self.events[usize::from(next.0)],
                None => return Ok(cell.marked(Mark::Ends(rule))),
            }
        }
    }

    /// Returns the rule that the token which ends here has afterwards.
    #[inline(never)]
    fn apply_to_text(&mut self, action: &Action, at: Moment, rule: RuleId) -> Option<RuleId> {
        let table = self.job.table;
        let rule = match *action {
            Action::Seam | Action::DeadEnd | Action::Nest(_) => None,
            Action::Check => Some(rule),
            Action::LookUp => table.rule(rule).keywords.and_then(|set| {
                match self.job.keyword(&table.keywords[usize::from(set)], self.text(at)) {
                    Some(keyword) => {
                        let (found, guessed) = (table.rule(keyword), table.rule(rule));
                        (found.mode_changes.is_empty() && found.shift == guessed.shift)
                            .then_some(keyword)
                    }
                    None => Some(rule),
                }
            }),
            Action::Measure { indent, dedent, counted } => {
                let (length, width) = match counted {
                    Some(Counted { length, width }) => {
                        (length.into(), Width { columns: width.into(), characters: length.into() })
                    }
                    None => (self.text(at).len(), Width::of(self.text(at).iter().copied())),
                };
                let start = at.position() - length;
                match self.stacks.measure(Level { width, dedent }, start, at) {
                    Margin::Known => Some(rule),
                    Margin::Wider => Some(indent),
                    Margin::Wrong => None,
                }
            }
        };
        rule.filter(|&rule| rule < Mark::LIMIT)
    }

    /// The text of the token that ends at a moment.
    #[inline(never)]
    fn text(&self, at: Moment) -> &[u8] {
        &self.bytes[token_start(self.cells, self.floor.position, at.position())..at.position()]
    }

    /// Recovers from a setback, and any that follow. Returns the position from which the lanes' cells
    /// hold again, or `None` if the block is finished.
    #[inline(never)]
    fn mend(&mut self, mut position: usize, mut setback: Setback) -> Option<usize> {
        loop {
            self.untouched = self.untouched.max(position);
            let effort = self.effort;
            let (resumption, cause, culprit) = self.recover(position, setback);
            let outcome = resumption.map(|from| self.run_again(from));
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
    #[inline(never)]
    fn run_again(
        &mut self,
        (mut position, mut cell): Resumption,
    ) -> Result<usize, (usize, Setback)> {
        let (rows, bytes) = (self.rows, self.bytes);
        loop {
            cell = self.apply(position, cell).map_err(|setback| (position, setback))?;
            let stored = core::mem::replace(&mut self.cells[position], cell);
            if cell.row() == stored.row() && position >= self.untouched {
                return Ok(position);
            }
            (position, self.effort) = (position + 1, self.effort + 1);
            let length = loop_length(rows, cell.row(), &bytes[position..]);
            if length > 0 {
                self.cells[position..position + length].fill(cell.marked(Mark::NONE));
                (position, self.effort) = (position + length, self.effort + length / 4);
            }
            let Some(&byte) = bytes.get(position) else { return Ok(position) };
            cell = rows.step(cell.row(), byte);
        }
    }
}

/// Where the token that ends at `end` starts, which is not before `floor`.
pub fn token_start(cells: &[Cell], floor: usize, end: usize) -> usize {
    floor + cells[floor..end].iter().rposition(|cell| cell.is_marked()).unwrap_or(0)
}
