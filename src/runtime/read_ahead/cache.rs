//! The tokens that have been read ahead, and how far to read.
//!
//! The parser takes tokens from a *page* of a few dozen, inside the lexer. A single lane fills that, or it is
//! copied from a [`Batch`]. The reach grows with what the parser has taken: one token, then a page, and then
//! batches up to a whole block. So a parser that takes little never pays for much.

use super::batch::{Batch, SharedBatch};
use crate::runtime::Engine;
use crate::runtime::block::single_lane::{self, ROOM};
use crate::runtime::block::{BLOCK, SMALLEST_BLOCK};
use crate::runtime::columns::Room;
use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::job::Job;
use crate::table::{NO_RULE, RuleId};

/// The reach is this many times the bytes taken.
const GROWTH: usize = 8;
/// The reach once a token has been taken.
const FIRST_REACH: usize = 128;

#[derive(Clone)]
pub struct Cache {
    /// How many of the page's tokens have been given, and how many it has. The rule after them is valid too.
    given: usize,
    count: usize,
    /// The page's offsets count from here.
    origin: usize,
    rules: [RuleId; ROOM],
    starts: [u32; ROOM],
    ends: [u32; ROOM],
    /// The tokens given from earlier pages of the batch, and where the last of them ends.
    earlier: Option<(usize, usize)>,
    batch: SharedBatch,
    /// The index in the batch of the page's first token, or of the token that was last wanted from it.
    first: usize,
    is_from_batch: bool,
    /// The bytes taken count from here.
    taken_from: usize,
    /// Whether the parser has made what was read ahead worthless. The reach is then half the bytes taken.
    is_held_back: bool,
    /// Only the driver runs before this position.
    driver_until: usize,
    /// The position up to which the driver's bytes have been counted toward unpacking the table.
    counted: usize,
}

impl Cache {
    #[inline(always)]
    pub fn new() -> Self {
        Self {
            given: 0,
            count: 0,
            origin: 0,
            rules: [NO_RULE; ROOM],
            starts: [0; ROOM],
            ends: [0; ROOM],
            earlier: None,
            batch: SharedBatch::default(),
            first: 0,
            is_from_batch: false,
            taken_from: 0,
            is_held_back: false,
            driver_until: 0,
            counted: 0,
        }
    }

    #[inline(always)]
    pub fn next(&mut self) -> Option<Lexeme> {
        self.peek().inspect(|_| self.given += 1)
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<Lexeme> {
        let offset = |column: &[u32; ROOM]| self.origin + column[self.given % ROOM] as usize;
        (self.given < self.count).then(|| Lexeme {
            rule: self.rule(),
            start: offset(&self.starts),
            end: offset(&self.ends),
        })
    }

    #[inline(always)]
    pub fn rule(&self) -> RuleId {
        self.rules[self.given % ROOM]
    }

    /// How many tokens have been given since the last [`fill`](Self::fill).
    #[inline]
    pub fn given(&self) -> usize {
        self.earlier.map_or(0, |(count, _)| count) + self.given
    }

    /// Where the last of those ends.
    #[inline]
    pub fn last_end(&self) -> Option<usize> {
        match self.given.checked_sub(1) {
            Some(last) => Some(self.origin + self.ends[last % ROOM] as usize),
            None => self.earlier.map(|(_, end)| end),
        }
    }

    /// Whether all that was read ahead has been given. A batch may end in skipped tokens.
    #[inline]
    pub fn ends_at_last_given(&self) -> bool {
        self.count > 0 && self.given == self.count && !self.is_from_batch
    }

    #[inline]
    pub fn clear(&mut self) {
        self.first += if self.is_from_batch { self.given } else { 0 };
        (self.given, self.count, self.earlier, self.is_from_batch) = (0, 0, None, false);
    }

    /// Once the page has been given, goes on to the batch's next. Returns false if there is none.
    #[inline]
    pub fn turn_page(&mut self) -> bool {
        let (next, earlier) = (self.first + self.count, (self.given(), self.last_end()));
        let has_page = self.is_from_batch && self.copy_page(next);
        if has_page {
            self.earlier = earlier.1.map(|end| (earlier.0, end));
        }
        has_page
    }

    #[inline(never)]
    fn copy_page(&mut self, first: usize) -> bool {
        let Some(Batch { tokens, .. }) = self.batch.get().filter(|it| first < it.tokens.len())
        else {
            return false;
        };
        tokens.copy(first, (&mut self.rules, &mut self.starts, &mut self.ends));
        (self.given, self.count) = (0, (tokens.len() - first).min(ROOM - 1));
        (self.first, self.origin, self.is_from_batch) = (first, tokens.origin, true);
        self.rules[self.count] = NO_RULE;
        true
    }

    /// Whether it is the table's turn. A scan that has overrun is the driver's, which keeps the time linear.
    #[inline]
    pub fn is_due(&mut self, job: &Job<'_>, front: &Cursor, memory: &Memory) -> bool {
        front.position >= self.driver_until.max(memory.horizon)
            && front.position < job.input.bytes.len()
            && front.is_plain()
            && job.engine != Some(Engine::Driver)
    }

    /// Reads ahead from `front`, which it moves on. Returns false if that has given no token.
    #[inline]
    pub fn fill(&mut self, job: &Job<'_>, front: &mut Cursor) -> bool {
        let (start, taken) =
            (front.position, (job.input.base + front.position).saturating_sub(self.taken_from));
        let left = job.input.bytes.len() - start;
        let mut reach = match self.is_held_back {
            true if taken < FIRST_REACH => 0,
            true => taken / 2,
            false if taken == 0 => 0,
            false => taken.saturating_mul(GROWTH).max(FIRST_REACH),
        };
        let Some(rows) = single_lane::rows(job, front) else {
            let lexed = start.saturating_sub(core::mem::replace(&mut self.counted, start));
            job.table.restart.cells.expect(lexed, if reach < SMALLEST_BLOCK { 0 } else { left });
            return false;
        };
        if let Some(batch) =
            self.batch.get().filter(|it| job.table.is_stateless && start < it.end.0)
        {
            if let Some(first) = batch.find(job, front, self.first) {
                (front.position, front.line) = batch.end;
                return self.copy_page(first);
            }
            // The lexer is likely to come back into step with the batch.
            reach = 0;
        } else if reach.min(left) >= SMALLEST_BLOCK {
            // A scrap that is left over would cost a set-up of its own.
            let size = if left < reach.saturating_mul(2) { left } else { reach };
            self.driver_until = self.batch.lex(job, front, size.min(BLOCK));
            self.first = 0;
            return self.copy_page(0);
        }
        let room = Room { rules: &mut self.rules, starts: &mut self.starts, ends: &mut self.ends };
        let (count, stop) = single_lane::lex(job, rows, front, (start, room), reach);
        (self.origin, self.count) = (start, count);
        if count == 0 {
            self.driver_until = stop + 1;
        }
        count > 0
    }

    #[inline]
    pub fn take_from(&mut self, position: usize) {
        self.taken_from = position;
    }

    #[inline]
    pub fn hold_back(&mut self, position: usize) {
        (self.taken_from, self.is_held_back) = (position, true);
    }

    /// Takes note that the parser has changed the cursor, and moved it `from` one position `to` another.
    #[inline]
    pub fn steered(&mut self, job: &Job<'_>, from: usize, to: usize) {
        if to < from {
            self.driver_until = 0;
        }
        if !job.table.is_stateless {
            self.hold_back(to);
        } else if self.batch.get().is_some_and(|batch| to + SMALLEST_BLOCK < batch.tokens.origin) {
            (self.batch, self.taken_from) = (SharedBatch::default(), to);
        }
    }

    pub fn drop_input(&mut self, count: usize) {
        let earlier = self.earlier.as_mut().map(|(_, end)| end);
        let positions = [&mut self.origin, &mut self.driver_until, &mut self.counted];
        for position in positions.into_iter().chain(earlier) {
            *position = position.saturating_sub(count);
        }
        self.batch.drop_input(count);
    }
}
