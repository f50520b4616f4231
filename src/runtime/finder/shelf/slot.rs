//! Fills the page of one text in one language, and decides how far to read ahead.
//!
//! The reach grows with the text that the last tokens came from: a page from a single lane at first, and
//! then a *batch* from the block engine. Where few tokens are wanted, as of a language for strings, or where
//! the parser passes over most of the text, nothing is read ahead.

use crate::runtime::block::{BLOCK, Pass, SMALLEST_BLOCK, Scratch, SingleLane};
use crate::runtime::columns::Columns;
use crate::runtime::driver::{Cursor, Memory};
use crate::runtime::job::Job;
use crate::runtime::page::Page;
use core::ops::Range;

/// So many tokens are found one by one before each look at whether to read ahead. Many a finder is made
/// for a string, and wants no more.
pub const TRIAL: u8 = 3;
/// Reading ahead does not pay if there are more bytes than this for each token that is wanted.
const SPARSE: usize = 32;
/// The reach only doubles until it is this long, since a finder may have been made for one comment.
const PROVEN: usize = 1024;
/// After that it grows by this factor.
const GROWTH: usize = 8;

#[derive(Default)]
pub struct Slot {
    pub memory: Memory,
    /// The text that the page has the tokens of, and the index there of the token that was last looked up.
    paged: Range<usize>,
    near: usize,
    /// The batch, its text, and the index in it of the page's first token.
    batch: Columns,
    batched: Range<usize>,
    first: usize,
    /// About how many tokens have been wanted since this position.
    wanted: usize,
    since: usize,
}

impl Slot {
    /// Gets ready for another text or language.
    #[inline]
    pub fn reset(&mut self, position: usize, has_passed_trial: bool) {
        if self.memory.reach > 0 || self.memory.horizon > 0 {
            self.memory = Memory::default();
        }
        (self.paged, self.batched) = (0..0, 0..0);
        (self.wanted, self.since) =
            if has_passed_trial { (TRIAL.into(), 0) } else { (0, position) };
    }

    /// The index on the page of the token that comes next at `position`. The finder has been `given` so many
    /// of its tokens, if it knows the page.
    #[inline]
    pub fn find(&mut self, page: &Page, given: Option<usize>, position: usize) -> Option<usize> {
        self.wanted += given.map_or(1, |given| given.saturating_sub(self.near).max(1));
        self.near = given.unwrap_or(self.near);
        self.paged.contains(&position).then_some(())?;
        let before = |index: usize| match index.checked_sub(1) {
            Some(last) => page.get(last).end,
            None => self.paged.start,
        };
        let from =
            if self.near < page.count && before(self.near) <= position { self.near } else { 0 };
        let index = (from..page.count).find(|&index| page.get(index).end > position)?;
        let is_in_step = page.get(index).start == position || before(index) == position;
        self.near = index;
        is_in_step.then_some(index)
    }

    /// For a position that is not on the page, or lies there inside a token.
    #[inline]
    pub fn is_worth_filling(&mut self, position: usize) -> bool {
        // From inside a token, the finder is likely to come back into step.
        if self.paged.contains(&position) || position < self.memory.horizon {
            return false;
        }
        if self.batched.contains(&position) {
            return true;
        }
        let has_had_trial = self.wanted > TRIAL.into();
        let is_sparse = position.abs_diff(self.since) / SPARSE > self.wanted;
        if has_had_trial && is_sparse {
            (self.wanted, self.since) = (0, position);
        }
        has_had_trial && !is_sparse
    }

    /// Fills the page with the tokens from `position` on. Returns false if it has none.
    #[inline(never)]
    pub fn fill(
        &mut self,
        page: &mut Page,
        job: &Job<'_>,
        position: usize,
        scratch: &mut Scratch,
    ) -> bool {
        page.count = 0;
        if !self.batched.contains(&position) {
            let left = job.input.bytes.len() - position;
            let passed = position.abs_diff(self.since);
            let reach = passed.saturating_mul(if passed < PROVEN { 2 } else { GROWTH });
            (self.wanted, self.since) = (0, position);
            if reach.min(left) < SMALLEST_BLOCK {
                let mut cursor = Cursor::at(position);
                if let Some(lane) = SingleLane::at(job, &cursor) {
                    let is_short = job.input.bytes.len() < SMALLEST_BLOCK;
                    lane.page(job, &mut cursor, page, if is_short { left } else { reach });
                }
            } else {
                // A scrap that is left over would cost a set-up of its own.
                let size = if left / 2 < reach { left } else { reach };
                self.lex_batch(job, position..position + size.min(BLOCK), scratch);
            }
        }
        if self.batched.contains(&position)
            && let Some(first) = self.batch.find(position, self.first + self.near)
        {
            self.first = first;
            self.batch.copy_to(page, first);
        }
        let end = page.count.checked_sub(1).map_or(position, |last| page.get(last).end);
        (self.paged, self.near) = (position..end, 0);
        page.count > 0
    }

    #[inline(never)]
    fn lex_batch(&mut self, job: &Job<'_>, text: Range<usize>, scratch: &mut Scratch) {
        job.table.restart.cells.expect(0, job.input.bytes.len() - text.start);
        if self.batched.end == 0 {
            scratch.pace = Default::default();
        }
        // Even the driver must not read past the block, and a token that does is left to a scan.
        let job = Job { input: job.input.up_to(text.end), ..*job };
        let (cursor, memory) = (&mut Cursor::at(text.start), &mut Memory::default());
        let tokens = &mut self.batch;
        tokens.clear(text.start);
        _ = Pass { job, cursor, memory, scratch, tokens }.lex_until(text.end);
        tokens.room(Page::ROOM);
        let last = tokens.len().checked_sub(1).and_then(|last| tokens.get(last));
        self.batched = text.start..last.map_or(text.start, |last| last.end);
        (self.first, self.near) = (0, 0);
    }
}
