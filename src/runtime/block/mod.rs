//! The block engine: the driver's tokens, found with almost no branch that depends on the text.
//!
//! 1. [`lanes`] runs the restart table over a block of input, and stores a cell for every byte.
//! 2. [`settle`] does the work of the cells that have events. Where the table has guessed wrongly,
//!    [`recover`] tries its second guess, or calls the driver for a token or so.
//! 3. [`extract`] copies the tokens that the cells mark into the columns.

#![allow(unsafe_code)]

#[cfg_attr(not(feature = "inspect"), allow(dead_code))]
pub mod delay;
mod extract;
mod journal;
mod lanes;
#[cfg_attr(all(target_arch = "x86_64", target_feature = "sse2"), path = "x86.rs")]
#[cfg_attr(
    all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"),
    path = "neon.rs"
)]
#[cfg_attr(all(target_arch = "wasm32", target_feature = "simd128"), path = "simd128.rs")]
mod native;
pub mod pace;
mod portable;
mod recover;
mod run;
mod settle;
mod single_lane;
mod stacks;
#[cfg(target_has_atomic = "ptr")]
mod static_cells;
#[cfg(all(test, feature = "languages"))]
mod tests;
#[allow(unused, reason = "a target uses a part of it, or none")]
mod vectors;

use super::Engine;
use super::columns::{Columns, Room};
use super::driver::{Cursor, Driver, Memory};
use super::input::Starved;
use super::job::Job;
use super::page::Page;
use extract::Extract;
pub use run::Scratch;
pub use single_lane::SingleLane;
#[cfg(target_has_atomic = "ptr")]
pub use static_cells::StaticCells;

/// The most bytes in a block. Offsets in it have 16 bits, and all its arrays fit the second-level cache.
pub const BLOCK: usize = lanes::LARGEST_TILE;
/// Below this, a [`single_lane`] is done before a block is set up.
pub const SMALLEST_BLOCK: usize = 256;

/// The filters of an engine, if the processor has its instructions.
#[inline]
pub fn filters(engine: Engine) -> Option<&'static dyn Extract> {
    if engine == Engine::Portable { Some(&portable::Portable) } else { native::filters(engine) }
}

/// One lexer's state, and where its tokens go.
pub struct Pass<'a> {
    pub job: Job<'a>,
    pub cursor: &'a mut Cursor,
    pub memory: &'a mut Memory,
    pub scratch: &'a mut Scratch,
    pub tokens: &'a mut Columns,
}

impl Pass<'_> {
    /// Lexes until the cursor is at `stop` or past it, or the tokens have ended.
    pub fn lex_until(&mut self, stop: usize) -> Result<(), Starved> {
        // The byte at `stop` tells whether a token ends there.
        let end = stop.saturating_add(1).min(self.job.input.bytes.len());
        while self.cursor.position < stop {
            let end = end.min(self.cursor.position + BLOCK);
            let driver_until = self.job.features.block.map_or(stop, |it| it(self, end).min(stop));
            if self.cursor.position < driver_until && !self.drive_until(driver_until)? {
                break;
            }
        }
        Ok(())
    }

    /// Has the driver lex to `stop` or past it. Returns false if the tokens ended first.
    #[inline(never)]
    pub fn drive_until(&mut self, stop: usize) -> Result<bool, Starved> {
        const ROOM: usize = 512;
        let (first_kept, origin, mut has_more) = (self.job.first_kept, self.tokens.origin, true);
        while has_more && self.cursor.position < stop {
            let (Room { rules, starts, ends }, mut count) = (self.tokens.room(ROOM), 0);
            let outcome = Driver::new(&self.job, self.cursor, self.memory).run(
                #[inline(always)]
                |token| {
                    // Whether a token is skipped is hard to predict, so each is written.
                    let index = count % ROOM;
                    rules[index] = token.rule;
                    starts[index] = (token.start - origin) as u32;
                    ends[index] = (token.end - origin) as u32;
                    count += usize::from(token.rule >= first_kept);
                    token.end < stop && count < ROOM
                },
            );
            self.tokens.grow(count);
            has_more = outcome?;
        }
        Ok(has_more)
    }

    /// Lexes the tokens that the bytes before `end` decide, or some of them. Returns the position up to
    /// which the driver should then go on alone, which lies ahead if the block made little headway.
    pub fn block(&mut self, end: usize) -> usize {
        let start = self.cursor.position;
        if self.job.engine == Some(Engine::Driver) {
            return usize::MAX;
        }
        let job = Job { input: self.job.input.up_to(end), ..self.job };
        let left = self.job.input.bytes.len() - start;
        job.table.restart.cells.expect(end.saturating_sub(start), left);
        let Some(lane) = SingleLane::at(&job, self.cursor) else {
            let is_packed = job.table.checked_cells().is_empty();
            return if is_packed { end.max(start + 1) } else { start + 1 };
        };
        if end < start + SMALLEST_BLOCK && self.scratch.delays.is_none() {
            return self.short_block(&job, lane);
        }
        let Some(extract) = filters(job.engine.unwrap_or_else(Engine::fastest)) else {
            return usize::MAX;
        };
        if start + job.input.base == 0 && self.scratch.delays.is_none() {
            self.scratch.pace = pace::Pace::default();
        }
        let effort = self.run(extract, end);
        self.memory.reach = self.memory.reach.max(end);
        let lexed = self.cursor.position - start;
        self.cursor.position + self.scratch.pace.bytes_for_driver(end - start, lexed, effort)
    }

    #[inline(never)]
    fn short_block(&mut self, job: &Job<'_>, lane: SingleLane<'_>) -> usize {
        let mut page = Page::EMPTY;
        let stop = lane.page(job, self.cursor, &mut page, usize::MAX);
        self.tokens.extend(&page);
        self.memory.reach = self.memory.reach.max(stop.position + 1);
        if stop.is_stuck { stop.position + 1 } else { 0 }
    }
}
