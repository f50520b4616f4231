//! Reads ahead on the restart table, and decides how far.
//!
//! The *reach* grows with what the parser has taken: one token, then a page from a single lane, and then
//! batches of up to a whole block. So a parser that takes little never pays for much.

use super::ReadAhead;
use super::batch::SharedBatch;
use crate::runtime::Engine;
use crate::runtime::block::{BLOCK, SMALLEST_BLOCK, SingleLane};
use crate::runtime::job::Job;
use crate::runtime::page::Page;

/// The reach is this many times the bytes taken.
const GROWTH: usize = 16;
/// The last this many bytes of a text are read at once, and the first after steering a token at a time.
const FEW_BYTES: usize = 128;

#[derive(Clone, Default)]
pub struct Scout {
    batch: SharedBatch,
    /// The index in the batch of the page's first token, or else of the token that was last wanted there.
    first: usize,
    has_page_of_batch: bool,
    /// The bytes taken count from here.
    taken_from: usize,
    /// Whether the parser has made what was read ahead worthless. The reach is then half the bytes taken.
    is_held_back: bool,
    /// Only the driver runs before this position.
    driver_until: usize,
    /// Up to here, the driver's bytes have been counted toward unpacking the table.
    counted: usize,
}

impl ReadAhead {
    /// Fills the page from the front on, which it moves. Returns false if that has given no token.
    pub(super) fn scout_ahead(&mut self, job: &Job<'_>) -> bool {
        let (scout, start) = (&mut self.scout, self.front.position);
        let left = job.input.bytes.len() - start;
        // Text that a scan has overrun is the driver's, whose memory keeps the time linear.
        if start < scout.driver_until.max(self.memory.horizon)
            || left == 0
            || job.engine == Some(Engine::Driver)
        {
            return false;
        }
        let mut reach = scout.reach(job.input.base + start, left);
        let Some(lane) = SingleLane::at(job, &self.front) else {
            let lexed = start.saturating_sub(core::mem::replace(&mut scout.counted, start));
            job.table.restart.cells.expect(lexed, if reach < SMALLEST_BLOCK { 0 } else { left });
            return false;
        };
        // In a stateless language a batch is a cache, which outlasts the parser's steering.
        if let Some(batch) =
            scout.batch.get().filter(|it| start < it.end.0 && job.table.is_stateless)
        {
            if let Some(first) = batch.find(job, &self.front, scout.first) {
                let end = batch.end;
                self.go_ahead();
                (self.front.position, self.front.line) = end;
                return self.scout.copy_page(first, &mut self.page);
            }
            // The lexer is likely to come back into step with it.
            reach = 0;
        }
        if reach > 0 {
            self.go_ahead();
        }
        if reach.min(left) >= SMALLEST_BLOCK {
            // A scrap that is left over would cost a set-up of its own.
            let size = if left / 2 < reach { left } else { reach };
            self.scout.driver_until = self.scout.batch.lex(job, &mut self.front, size.min(BLOCK));
            return self.scout.copy_page(0, &mut self.page);
        }
        let stop = match reach {
            0 => lane.one_token(&mut self.front, &mut self.page),
            _ => lane.page(job, &mut self.front, &mut self.page, reach),
        };
        if stop.is_stuck {
            self.scout.driver_until = stop.position + 1;
        }
        self.page.count > 0
    }
}

impl Scout {
    /// How many bytes to read ahead from `position`. Zero stands for one token.
    #[inline]
    fn reach(&self, position: usize, left: usize) -> usize {
        match position.saturating_sub(self.taken_from) {
            taken if self.is_held_back => {
                if taken < FEW_BYTES {
                    0
                } else {
                    taken / 2
                }
            }
            _ if left <= FEW_BYTES => left,
            taken => taken.saturating_mul(GROWTH),
        }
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

    #[inline]
    pub fn take_from(&mut self, position: usize) {
        self.taken_from = position;
    }

    #[inline]
    pub fn hold_back(&mut self, position: usize) {
        (self.taken_from, self.is_held_back) = (position, true);
    }

    /// Takes note that the parser has changed the cursor, which is now at `position`.
    #[inline]
    pub fn steered(&mut self, job: &Job<'_>, position: usize) {
        self.driver_until = 0;
        match self.batch.get() {
            _ if !job.table.is_stateless => self.hold_back(position),
            // The parser has gone back a long way.
            Some(batch) if position + SMALLEST_BLOCK < batch.tokens.origin => {
                (self.batch, self.taken_from) = (SharedBatch::default(), position);
            }
            _ => {}
        }
    }

    pub fn drop_input(&mut self, count: usize) {
        self.driver_until = self.driver_until.saturating_sub(count);
        self.counted = self.counted.saturating_sub(count);
        self.batch.drop_input(count);
    }
}
