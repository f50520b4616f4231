//! Where the table goes on after a setback: from a second guess if it has one, or else after the driver.

use super::delay::Cause;
use super::journal::Moment;
use super::pace;
use super::settle::{Border, Resumption, Setback, Settler};
use super::stacks::EmptyToken;
use crate::runtime::driver::Driver;
use crate::table::{Line, Mark, Side};

/// Where to go on, unless the block is finished; and what it took, for the token at which byte.
type Recovery = (Option<Resumption>, Cause, usize);

impl Settler<'_> {
    #[inline(always)]
    pub fn recover(&mut self, position: usize, setback: Setback) -> Recovery {
        self.effort += pace::SETBACK;
        let before = position.saturating_sub(1);
        match setback {
            Setback::Seam => {
                let cell = self.rows.step(self.cells[before].row(), self.bytes[position]);
                (Some((position, cell)), Cause::Seam, position)
            }
            Setback::OtherMode(mode, rule) => {
                let mode = mode + self.job.table.rule(rule).shift;
                if position > self.floor.position {
                    let line = Line::after(self.bytes[before]);
                    self.raise_floor(Border { position, rule, mode, line });
                }
                self.floor.mode = mode;
                (Some(self.resume_at_floor()), Cause::OtherMode, before)
            }
            Setback::RuledOut(cell) => {
                // Its row may have a second guess, so the dead end is after it.
                (self.cells[position], self.untouched) = (cell, self.untouched.max(position + 1));
                self.leave_dead_end(position + 1)
            }
            Setback::DeadEnd => self.leave_dead_end(position),
        }
    }

    #[inline(never)]
    fn leave_dead_end(&mut self, position: usize) -> Recovery {
        if self.effort > position + self.allowance {
            self.finish(position);
            return (None, Cause::SecondGuess, position.saturating_sub(1));
        }
        if let Some(guess) = self.go_back(position, true) {
            return (Some(guess), Cause::SecondGuess, guess.0.saturating_sub(1));
        }
        self.move_cursor_to_floor();
        let first = self.floor.position;
        (self.drive(position).map(|()| self.resume_at_floor()), Cause::Driver, first)
    }

    #[inline(never)]
    fn resume_at_floor(&mut self) -> Resumption {
        self.stacks.settle();
        let Border { position, mode, line, .. } = self.floor;
        (position, self.rows.step(self.job.table.restart.start(mode, line), self.bytes[position]))
    }

    /// Ends the block at the last sure border before `position`.
    pub fn finish(&mut self, position: usize) {
        self.go_back(position, false);
        self.move_cursor_to_floor();
    }

    /// Goes back from `end` to the last guess, and returns its second. If a sure border comes first,
    /// the floor is raised to it.
    #[inline(never)]
    fn go_back(&mut self, end: usize, takes_second_guess: bool) -> Option<Resumption> {
        let (mut position, mut is_sure) = (end, false);
        while position > self.floor.position {
            position -= 1;
            let cell = self.cells[position];
            let facts = self.rows.facts(cell.row());
            if takes_second_guess && let Some(second_guess) = facts.second_guess {
                self.stacks.undo(Moment::new(position, Side::Ending));
                self.effort += (end - position) / 4;
                return Some((position, second_guess));
            }
            is_sure |= facts.is_sure;
            if is_sure
                && cell.is_marked()
                && position > self.floor.position
                && let Mark::Ends(rule) = cell.mark()
            {
                let line = Line::after(self.bytes[position - 1]);
                self.raise_floor(Border { position, rule, mode: facts.mode, line });
            } else if facts.is_long && !cell.is_marked() {
                let alike = self.cells[self.floor.position..position].iter().rev();
                position -= alike.take_while(|&&other| other == cell).count();
            }
        }
        self.effort += (end - position) / 4;
        None
    }

    fn raise_floor(&mut self, floor: Border) {
        self.mark_floor();
        self.floor = floor;
    }

    /// A run from the floor begins in a start row, which knows of no token that ends there.
    fn mark_floor(&mut self) {
        let cell = &mut self.cells[self.floor.position];
        *cell = cell.marked(Mark::Ends(self.floor.rule));
    }

    fn move_cursor_to_floor(&mut self) {
        self.mark_floor();
        let Border { position, mode, line, .. } = self.floor;
        self.stacks.undo(Moment::new(position, Side::Beginning));
        (self.cursor.position, self.cursor.line) = (self.start + position, line);
        (self.cursor.mode, self.cursor.shift) = self.job.table.restart.unshifted(mode);
        let offset = self.job.input.base + self.start;
        self.stacks.close(self.cursor, offset, self.cells);
    }

    /// Has the driver lex from the floor, at least one token and up to `goal`. `None` if the table cannot
    /// go on after that.
    #[inline(never)]
    fn drive(&mut self, goal: usize) -> Option<()> {
        loop {
            let lexeme = Driver::new(self.job, self.cursor, self.memory).next().ok()??;
            let (rule, start, end) = (lexeme.rule, self.floor.position, lexeme.end - self.start);
            self.effort += pace::DRIVEN_TOKEN + end - start;
            if end >= self.bytes.len() || rule >= Mark::LIMIT {
                self.last = Some(lexeme);
                return None;
            }
            if end == start {
                self.stacks.empty_tokens.push(EmptyToken { position: end as u16, rule });
            } else {
                self.cells[start + 1..end].fill(Default::default());
                (self.floor.position, self.floor.rule) = (end, rule);
                self.mark_floor();
            }
            if end >= goal && self.cursor.is_plain() {
                (self.floor.mode, self.floor.line) = (self.cursor.shifted_mode(), self.cursor.line);
                self.stacks.open(self.cursor, &self.job.table.restart);
                return Some(());
            }
        }
    }
}
