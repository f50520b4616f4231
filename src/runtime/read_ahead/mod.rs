//! Hands out one token at a time, and hides that the engines have read ahead.
//!
//! What has been read ahead is only a [`cache`]. The driver gives any token that is not there.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod batch;
#[cfg_attr(not(all(feature = "alloc", target_has_atomic = "ptr")), path = "no_cache.rs")]
mod cache;

use super::driver::{Cursor, Driver, Lexeme, Memory};
use super::input::Starved;
use super::job::Job;
use crate::table::{Line, RuleId};
use cache::Cache;

/// [`Cache::fill`], which a lexer with no restart table does not link.
pub type Fill = fn(&mut ReadAhead, &Job<'_>) -> bool;
pub const FILL: Fill = |tokens, job| tokens.fill(job);

#[derive(Clone)]
pub struct ReadAhead {
    /// How far the engines have got. Unless `is_ahead`, that is just after the last token given.
    front: Cursor,
    is_ahead: bool,
    /// While `is_ahead`, the cursor after some token that has been given.
    behind: Cursor,
    /// How many of the tokens that the cache has given `behind` has moved over.
    replayed: usize,
    /// A token of the driver's that follows those in the cache.
    peeked: Option<Lexeme>,
    memory: Memory,
    cache: Cache,
}

impl ReadAhead {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            front: Cursor::at(0),
            is_ahead: false,
            behind: Cursor::at(0),
            replayed: 0,
            peeked: None,
            memory: Memory::default(),
            cache: Cache::new(),
        }
    }

    /// A copy that begins with a short reach again, since most copies only look at a token or two.
    #[inline]
    pub fn fork(&self) -> Self {
        let mut copy = self.clone();
        copy.cache.take_from(self.position());
        copy
    }

    /// The next token, if it is at hand. This is all of the fast path.
    #[inline(always)]
    pub fn next_at_hand(&mut self) -> Option<Lexeme> {
        self.cache.next()
    }

    #[inline(always)]
    pub fn peek_at_hand(&self) -> Option<Lexeme> {
        self.cache.peek()
    }

    /// The rule of the token at hand, or some rule if there is none.
    #[inline(always)]
    pub fn rule_at_hand(&self) -> RuleId {
        self.cache.rule()
    }

    /// The next token, once none is at hand.
    #[inline(never)]
    pub fn next(&mut self, job: &Job<'_>) -> Result<Option<Lexeme>, Starved> {
        if self.cache.turn_page() {
            return Ok(self.cache.next());
        }
        self.forget();
        if self.peeked.is_some() {
            return Ok(self.peeked.take());
        }
        if job.features.read_ahead.is_some_and(|fill| fill(self, job)) {
            return Ok(self.cache.next());
        }
        self.is_ahead = false;
        Driver::new(job, &mut self.front, &mut self.memory).next_kept()
    }

    /// The token that [`next`](Self::next) would give, once none is at hand.
    #[inline(never)]
    pub fn peek(&mut self, job: &Job<'_>) -> Result<Option<Lexeme>, Starved> {
        if self.cache.turn_page() || self.peeked.is_some() {
            return Ok(self.cache.peek().or(self.peeked));
        }
        if !self.is_ahead || self.is_level() {
            self.forget();
            self.go_ahead();
            if job.features.read_ahead.is_some_and(|fill| fill(self, job)) {
                return Ok(self.cache.peek());
            }
        }
        self.peeked = Driver::new(job, &mut self.front, &mut self.memory).next_kept()?;
        Ok(self.peeked)
    }

    #[inline]
    fn fill(&mut self, job: &Job<'_>) -> bool {
        self.cache.is_due(job, &self.front, &self.memory) && {
            self.go_ahead();
            self.cache.fill(job, &mut self.front)
        }
    }

    #[inline]
    fn go_ahead(&mut self) {
        self.behind.clone_from(&self.front);
        (self.is_ahead, self.replayed) = (true, 0);
    }

    /// Drops the tokens that were read ahead, and leaves the front where it is.
    #[inline]
    fn forget(&mut self) {
        self.cache.clear();
        self.is_ahead = false;
    }

    /// Whether the front is known to be just after the last token given, though it has been ahead.
    #[inline]
    fn is_level(&self) -> bool {
        self.peeked.is_none() && self.cache.ends_at_last_given() && !self.front.has_ended
    }

    /// The end of the last token given.
    #[inline]
    pub fn position(&self) -> usize {
        match self.is_ahead {
            true => self.cache.last_end().unwrap_or(self.behind.position),
            false => self.front.position,
        }
    }

    /// The cursor just after the last token given.
    ///
    /// The engines keep no cursor for each token. If tokens can change it, the driver goes over them again,
    /// each only once. A parser that asks is likely to ask again, so less is then read ahead.
    #[inline]
    pub fn cursor(&mut self, job: &Job<'_>) -> &mut Cursor {
        if !self.is_ahead {
            return &mut self.front;
        }
        if self.replayed < self.cache.given() {
            self.catch_up(job);
        }
        &mut self.behind
    }

    #[inline(never)]
    fn catch_up(&mut self, job: &Job<'_>) {
        let (given, position) = (self.cache.given(), self.position());
        if job.table.is_stateless {
            (self.behind.position, self.behind.line) =
                (position, Line::after(job.input.bytes[position - 1]));
        } else {
            self.cache.hold_back(position);
            if self.is_level() {
                self.behind.clone_from(&self.front);
            } else {
                let mut driver = Driver::new(job, &mut self.behind, &mut self.memory);
                (self.replayed..given).for_each(|_| _ = driver.next_kept());
            }
        }
        self.replayed = given;
    }

    /// Lets the parser change the cursor.
    #[inline]
    pub fn steer<T>(&mut self, job: &Job<'_>, change: impl FnOnce(&mut Cursor) -> T) -> T {
        let before = self.retreat(job);
        let result = change(&mut self.front);
        self.cache.steered(job, before, self.front.position);
        result
    }

    /// Brings the front back to the last token given, and returns its position.
    #[inline(never)]
    fn retreat(&mut self, job: &Job<'_>) -> usize {
        if self.is_ahead {
            self.cursor(job);
            core::mem::swap(&mut self.front, &mut self.behind);
            self.peeked = None;
            self.forget();
        }
        self.front.position
    }
}

#[cfg(feature = "alloc")]
impl ReadAhead {
    /// The cursor of a lexer that has given every token that it can.
    pub fn resting_cursor(&self) -> &Cursor {
        if self.is_ahead { &self.behind } else { &self.front }
    }

    /// No token to come starts before this position.
    pub fn needed_from(&self) -> usize {
        self.resting_cursor().position
    }

    /// Takes note that the first `count` bytes of the input, which are not needed, are gone.
    pub fn drop_input(&mut self, count: usize) {
        for cursor in [&mut self.front, &mut self.behind] {
            cursor.position = cursor.position.saturating_sub(count);
        }
        self.cache.drop_input(count);
        self.memory = Memory::default();
    }
}
