//! Reads ahead on the restart table, and decides how far.
//!
//! The *reach* grows with what the parser has taken: a few single tokens, then pages from a single lane, and
//! then batches of up to a whole block. So a parser that takes little never pays for much.

use super::batch::{self, SharedBatch};
use super::{NextBatch, ReadAhead};
use crate::runtime::Engine;
use crate::runtime::block::{BLOCK, SMALLEST_BLOCK, SingleLane};
use crate::runtime::job::Job;
use crate::runtime::page::Page;

/// So many tokens are found one at a time. A lexer that is started for one string wants no more.
const SINGLE_TOKENS: u8 = 4;
/// The reach after those, which doubles each time.
const FIRST_REACH: usize = 32;
/// The last this many bytes of a text are read at once, and the first after steering a token at a time.
const FEW_BYTES: usize = 128;

#[derive(Clone, Default)]
pub struct Scout {
    batch: SharedBatch,
    /// The index in the batch of the page's first token, or else of the token that was last wanted there.
    first: usize,
    has_page_of_batch: bool,
    single_tokens: u8,
    last_reach: usize,
    /// Where the parser last made what was read ahead worthless. The reach is then half the way from there.
    held_back_at: Option<usize>,
    /// Only the driver runs before this position.
    driver_until: usize,
}

impl ReadAhead {
    /// Fills the page from the front on, which it moves. Returns false if that has given no token.
    // In a generated lexer the table is a constant, and most of the set-up folds away.
    #[inline(always)]
    pub(super) fn scout_ahead(&mut self, job: &Job<'_>, next_batch: NextBatch) -> bool {
        let (scout, start) = (&self.scout, self.front.position);
        let left = job.input.bytes.len() - start;
        // Text that a scan has overrun is the driver's, whose memory keeps the time linear.
        if start < scout.driver_until.max(self.memory.horizon)
            || left == 0
            || job.engine == Some(Engine::Driver)
        {
            return false;
        }
        // In a stateless language a batch is a cache, which outlasts the parser's steering. If it has no
        // token that starts here, the lexer is likely to come back into step with it.
        let is_cached =
            job.table.is_stateless && scout.batch.get().is_some_and(|it| start < it.end.0);
        if is_cached && self.resume_batch(job) {
            return true;
        }
        let reach = if is_cached { 0 } else { self.scout.next_reach(job.input.base + start, left) };
        if reach.min(left) >= SMALLEST_BLOCK && self.front.is_plain() {
            // A scrap that is left over would cost a set-up of its own.
            return next_batch(self, job, if left / 2 < reach { left } else { reach });
        }
        let Some(lane) = SingleLane::at(job, &self.front) else { return false };
        let stop = if reach == 0 {
            lane.one_token(job, &mut self.front, &mut self.page)
        } else {
            self.go_ahead();
            lane.page(job, &mut self.front, &mut self.page, reach)
        };
        if stop.is_stuck {
            self.scout.driver_until = stop.position + 1;
        }
        self.page.count > 0
    }

    pub(super) fn next_batch(&mut self, job: &Job<'_>, size: usize) -> bool {
        job.table.restart.cells.expect(0, job.input.bytes.len() - self.front.position);
        self.go_ahead();
        self.scout.driver_until = self.scout.batch.lex(job, &mut self.front, size.min(BLOCK));
        self.scout.copy_page(0, &mut self.page)
    }

    /// Goes on with the batch, if that has the token at the front.
    #[inline(never)]
    fn resume_batch(&mut self, job: &Job<'_>) -> bool {
        let found =
            self.scout.batch.get().filter(|_| self.front.is_plain()).and_then(|batch| {
                Some((batch.find(job, &self.front, self.scout.first)?, batch.end))
            });
        found.is_some_and(|(first, end)| {
            self.go_ahead();
            (self.front.position, self.front.line) = end;
            self.scout.copy_page(first, &mut self.page)
        })
    }
}

impl Scout {
    /// How many bytes to read ahead from `position`. Zero stands for one token.
    #[inline(always)]
    fn next_reach(&mut self, position: usize, left: usize) -> usize {
        if let Some(taken) = self.held_back_at.map(|from| position.saturating_sub(from)) {
            return if taken < FEW_BYTES { 0 } else { taken / 2 };
        }
        if left <= FEW_BYTES {
            if self.batch.get().is_some() {
                batch::replace_precedent(position);
            }
            return left;
        }
        if self.single_tokens < SINGLE_TOKENS {
            self.single_tokens += 1;
            return 0;
        }
        let reach = match self.last_reach {
            0 => batch::replace_precedent(0).saturating_mul(2).max(FIRST_REACH),
            reach => 2 * reach,
        };
        self.last_reach = reach.min(BLOCK);
        self.last_reach
    }

    #[inline]
    pub fn has_page_of_batch(&self) -> bool {
        self.has_page_of_batch
    }

    /// Goes on to the batch's next page. Returns false if there is none.
    #[inline]
    pub fn turn_page(&mut self, page: &mut Page) -> bool {
        self.has_page_of_batch && self.copy_page(self.first + page.count, page)
    }

    #[inline(never)]
    fn copy_page(&mut self, first: usize, page: &mut Page) -> bool {
        self.has_page_of_batch = self.batch.get().is_some_and(|it| it.tokens.copy_to(page, first));
        self.first = first;
        self.has_page_of_batch
    }

    #[inline]
    pub fn leave_page(&mut self, page: &Page) {
        self.first += if core::mem::take(&mut self.has_page_of_batch) { page.given } else { 0 };
    }

    /// Lets the reach grow anew.
    #[inline]
    pub fn start_short(&mut self, position: usize) {
        (self.single_tokens, self.last_reach) = (0, 0);
        self.held_back_at = self.held_back_at.map(|_| position);
    }

    #[inline]
    pub fn hold_back(&mut self, position: usize) {
        self.held_back_at = Some(position);
    }

    /// Takes note that the parser has changed the cursor, which is now at `position`.
    #[inline]
    pub fn steered(&mut self, job: &Job<'_>, position: usize) {
        self.driver_until = 0;
        match self.batch.get() {
            _ if !job.table.is_stateless => self.hold_back(position),
            // The parser has gone back a long way.
            Some(batch) if position + SMALLEST_BLOCK < batch.tokens.origin => {
                self.batch = SharedBatch::default();
                self.start_short(position);
            }
            _ => {}
        }
    }

    pub fn drop_input(&mut self, count: usize) {
        self.driver_until = self.driver_until.saturating_sub(count);
        self.batch.drop_input(count);
    }
}
