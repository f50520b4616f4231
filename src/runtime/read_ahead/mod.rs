//! Hands out one token at a time, and hides that the engines have read ahead.
//!
//! Tokens are given from a [`Page`]. The [`scout`] fills that from the restart table when it can, and
//! otherwise the driver puts one token there.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod batch;
#[cfg_attr(not(all(feature = "alloc", target_has_atomic = "ptr")), path = "no_scout.rs")]
mod scout;

use super::Engine;
use super::driver::{Cursor, Driver, Memory};
use super::input::Starved;
use super::job::Job;
use super::page::Page;
use crate::table::Line;
use scout::Scout;

/// Lexes a batch of so many bytes, and fills the page from it. A lexer with no restart table does not link this.
pub type NextBatch = fn(&mut ReadAhead, &Job<'_>, usize) -> bool;
pub const NEXT_BATCH: NextBatch = ReadAhead::next_batch;

// With the page first, a new lexer is written in place, and not built aside and copied.
#[repr(C)]
#[derive(Clone)]
pub struct ReadAhead {
    pub page: Page,
    /// How far the engines have got. Unless `is_ahead`, that is just after the last token given.
    front: Cursor,
    is_ahead: bool,
    /// While `is_ahead`, the cursor after some token that has been given.
    behind: Cursor,
    /// How many tokens `behind` is before the page's first, or if negative, after it.
    lag: isize,
    /// While `is_ahead`, the end of the last token given before the page.
    page_start: usize,
    memory: Memory,
    scout: Scout,
}

impl ReadAhead {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            page: Page::EMPTY,
            front: Cursor::at(0),
            is_ahead: false,
            behind: Cursor::at(0),
            lag: 0,
            page_start: 0,
            memory: Memory::default(),
            scout: Scout::default(),
        }
    }

    /// Takes note that this is a new copy, which most likely only looks at a token or two.
    #[inline]
    pub fn start_short(&mut self) {
        self.scout.start_short(self.position());
    }

    /// Fills the page that has been used up. Returns false if the tokens have ended. Unless this `is_peek`,
    /// the first new token has to be given next.
    #[inline(always)]
    pub fn refill(&mut self, job: &Job<'_>, is_peek: bool) -> Result<bool, Starved> {
        if self.is_ahead {
            let is_level = self.is_level();
            (self.page_start, self.lag) = (self.position(), self.lag + self.page.count as isize);
            if self.scout.turn_page(&mut self.page) {
                return Ok(true);
            }
            // A peek must not pass over the skipped tokens that the front has.
            self.is_ahead = is_peek && !is_level;
        }
        (self.page.given, self.page.count) = (0, 0);
        if !self.is_ahead {
            if is_peek {
                self.go_ahead();
            }
            if let Some(next_batch) = job.features.next_batch
                && self.scout_ahead(job, next_batch)
            {
                return Ok(true);
            }
            self.is_ahead = is_peek;
        }
        if self.has_plainly_ended(job) {
            self.front.has_ended = true;
            return Ok(false);
        }
        let start = self.front.position;
        let token = Driver::new(job, &mut self.front, &mut self.memory).next_kept()?;
        if job.engine != Some(Engine::Driver) {
            job.table.restart.cells.expect(self.front.position - start, 0);
        }
        Ok(token.map(|token| self.page.set(token)).is_some())
    }

    /// Whether the input has ended, and its end gives no token. The driver takes as long to find that as a
    /// short text takes to lex.
    #[inline(always)]
    fn has_plainly_ended(&self, job: &Job<'_>) -> bool {
        let (automaton, Cursor { position, mode, line, .. }) = (&job.table.automaton, &self.front);
        *position == job.input.bytes.len()
            && job.input.is_complete
            && job.table.is_stateless
            && self.front.is_plain()
            && automaton.candidates(automaton.start(*mode, line.anchor(None))).is_empty()
    }

    #[inline]
    fn go_ahead(&mut self) {
        if !self.is_ahead {
            self.behind.clone_from(&self.front);
            (self.is_ahead, self.lag, self.page_start) = (true, 0, self.front.position);
        }
    }

    /// Whether the front is just after the last token given, though it has been ahead.
    #[inline]
    fn is_level(&self) -> bool {
        self.page.count > 0
            && self.page.is_used_up()
            && !self.scout.has_page_of_batch()
            && self.front.position == self.position()
    }

    /// The end of the last token given.
    #[inline]
    pub fn position(&self) -> usize {
        match self.page.given.checked_sub(1) {
            Some(last) => self.page.get(last).end,
            None if self.is_ahead => self.page_start,
            None => self.front.position,
        }
    }

    /// The cursor just after the last token given.
    #[inline]
    pub fn cursor(&mut self, job: &Job<'_>) -> &Cursor {
        if !self.is_ahead {
            return &self.front;
        }
        self.catch_up(job);
        &self.behind
    }

    /// The engines keep no cursor for each token. If tokens can change it, the driver goes over them again,
    /// each only once. A parser that asks is likely to ask again, so less is then read ahead.
    #[inline(never)]
    fn catch_up(&mut self, job: &Job<'_>) {
        let (owed, position) = (self.lag + self.page.given as isize, self.position());
        self.lag -= owed;
        if self.is_level() {
            self.behind.clone_from(&self.front);
        } else if owed > 0 && job.table.is_stateless {
            (self.behind.position, self.behind.line) =
                (position, Line::after(job.input.bytes[position - 1]));
        } else if owed > 0 {
            self.scout.hold_back(position);
            let mut driver = Driver::new(job, &mut self.behind, &mut self.memory);
            (0..owed).for_each(|_| _ = driver.next_kept());
        }
    }

    /// Lets the parser change the cursor.
    #[inline]
    pub fn steer<T>(&mut self, job: &Job<'_>, change: impl FnOnce(&mut Cursor) -> T) -> T {
        if self.is_ahead {
            self.retreat(job);
        }
        (self.page.given, self.page.count) = (0, 0);
        let result = change(&mut self.front);
        self.scout.steered(job, self.front.position);
        result
    }

    /// Brings the front back to the last token given.
    #[inline(never)]
    fn retreat(&mut self, job: &Job<'_>) {
        self.catch_up(job);
        self.front.clone_from(&self.behind);
        self.scout.leave_page(&self.page);
        self.is_ahead = false;
    }
}

#[cfg(feature = "alloc")]
impl ReadAhead {
    /// The cursor of a lexer that has given every token that it can. No token to come starts before it.
    pub fn resting_cursor(&self) -> &Cursor {
        if self.is_ahead { &self.behind } else { &self.front }
    }

    /// Takes note that the first `count` bytes of the input, which are not needed, are gone.
    pub fn drop_input(&mut self, count: usize) {
        let Self {
            front,
            behind,
            page_start,
            page: Page { start_origin: starts, end_origin: ends, .. },
            ..
        } = self;
        for position in [&mut front.position, &mut behind.position, page_start, starts, ends] {
            *position = position.saturating_sub(count);
        }
        self.scout.drop_input(count);
        self.memory = Memory::default();
    }
}
