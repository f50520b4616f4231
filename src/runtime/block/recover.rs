//! Where the table goes on after a setback: from a second guess if it has one, or else after the driver.

use super::delay::Cause;
use super::journal::Moment;
use super::pace;
use super::settle::{Block, Border, Restart, Setback, token_start};
use super::stacks::EmptyToken;
use crate::runtime::driver::Driver;
use crate::table::{Line, Mark, Side};

impl Block<'_> {
    /// Returns where to go on, unless the block is finished; and what it took, for the token at which byte.
    #[inline(always)]
    pub fn recover(
        &mut self,
        position: usize,
        setback: Setback,
    ) -> (Option<Restart>, Cause, usize) {
        self.effort += pace::SETBACK;
        let before = position.saturating_sub(1);
        match setback {
            Setback::Seam => {
                let row = self.cells[before].row();
                let mode = self.rows.facts(row).mode;
                self.vote.cast(self.job.table.restart.lane_modes[usize::from(mode)]);
                let cell = self.rows.step(row, self.bytes[position]);
                (Some((position, cell)), Cause::Seam, position)
            }
            Setback::OtherMode(mode, rule) => {
                if position > self.floor.position {
                    let line = Line::after(self.bytes[before]);
                    self.raise_floor(Border { position, rule, mode, line });
                }
                self.floor.mode = mode;
                self.keep_tokens_of_stand_in();
                (Some(self.restart_at_floor()), Cause::OtherMode, before)
            }
            Setback::DeadEnd if self.effort > position + self.allowance => {
                self.finish(position);
                (None, Cause::SecondGuess, before)
            }
            Setback::DeadEnd => match self.go_back(position, true) {
                Some(guess) => (Some(guess), Cause::SecondGuess, guess.0.saturating_sub(1)),
                None => {
                    self.move_cursor_to_floor();
                    let first = self.floor.position;
                    (self.drive(position).map(|()| self.restart_at_floor()), Cause::Driver, first)
                }
            },
        }
    }

    /// If the lanes have gone on from the floor in its mode's [stand-in](crate::table::Restart::stand_ins),
    /// raises the floor over the tokens before their next event.
    #[inline(always)]
    fn keep_tokens_of_stand_in(&mut self) {
        let (Border { position, mode, line, .. }, restart) = (self.floor, &self.job.table.restart);
        let Some(stand_in) = restart.stand_ins[usize::from(mode)] else { return };
        let first = self.rows.step(restart.start(stand_in, line), self.bytes[position]);
        let (agrees, _) = self.rows.compare(first.row(), self.cells[position].row());
        if agrees && !first.is_event() && position >= self.untouched {
            let plain = self.cells[position + 1..].iter().take_while(|it| !it.is_event()).count();
            self.effort += plain / 8;
            self.go_back(position + 1 + plain, false);
            self.floor.mode = mode;
        }
    }

    #[inline(always)]
    fn restart_at_floor(&mut self) -> Restart {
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
    #[inline(always)]
    fn go_back(&mut self, end: usize, takes_second_guess: bool) -> Option<Restart> {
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
        let offset = self.job.input.base + self.start;
        self.stacks.close(self.cursor, offset, |end| token_start(self.cells, 0, end));
        (self.cursor.position, self.cursor.mode) = (self.start + position, mode);
        self.cursor.line = line;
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
                (self.floor.mode, self.floor.line) = (self.cursor.mode, self.cursor.line);
                return Some(());
            }
        }
    }
}
