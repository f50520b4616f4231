//! The block engine: the driver's tokens, found with almost no branch that depends on the text.
//!
//! 1. [`lanes`] runs the restart table over a block of input, and stores an entry for every byte.
//! 2. [`extract`] lists the bytes whose entries mark the end of a token. At a trap [`handover`] calls
//!    the driver for a token or so, and then the stored entries are picked up again.
//!    [`deferred`] catches up on `push`, `pop` and indentation.
//! 3. [`keywords`] gives each keyword its own rule.
//! 4. [`extract`] copies the tokens that are not skipped into the columns.

#![allow(unsafe_code)]

mod deferred;
mod extract;
mod handover;
mod keywords;
mod lanes;
mod portable;
#[cfg(all(test, feature = "languages", target_arch = "x86_64"))]
mod tests;
#[cfg(target_arch = "x86_64")]
mod vectors;
#[cfg(target_arch = "x86_64")]
mod x86;

use super::Engine;
use super::columns::{Columns, Room};
use super::driver::{Cursor, Driver, Memory};
use super::input::Starved;
use super::job::Job;
use crate::table::{Entry, Line, TRAP};
use alloc::vec::Vec;
use extract::{Extract, List, PADDING};
use handover::{Block, Driven};
use portable::Portable;

/// The most bytes in a block. Offsets in it have 16 bits, and all its arrays fit the second-level cache.
pub const BLOCK: usize = lanes::LARGEST_TILE;
/// Below this, the driver is done before a block is set up.
const SMALLEST_BLOCK: usize = 24;

/// Tokens are listed a strip at a time, while its entries are in the first-level cache.
const LONG_STRIP: usize = 2048;
/// With deferred rules, a wrong guess wastes the rest of a strip.
const SHORT_STRIP: usize = 256;

/// A way to run the engine, which only exists if the processor has its instructions.
#[derive(Clone, Copy)]
pub enum Path {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
}

impl Path {
    #[inline]
    pub fn new(engine: Engine) -> Option<Self> {
        match engine {
            Engine::Portable => Some(Self::Portable),
            #[cfg(target_arch = "x86_64")]
            Engine::Avx2 => x86::Avx2::detect().map(Self::Avx2),
            #[cfg(target_arch = "x86_64")]
            Engine::Avx512 => x86::Avx512::detect().map(Self::Avx512),
            _ => None,
        }
    }

    /// The path of [`Engine::fastest`], with one look at the processor instead of two for each block.
    #[inline]
    fn fastest() -> Self {
        Self::new(Engine::Avx512).or_else(|| Self::new(Engine::Avx2)).unwrap_or(Self::Portable)
    }
}

/// The engine's working memory, reused from block to block.
#[derive(Clone, Default)]
pub struct Scratch {
    words: Vec<u16>,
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
            let driver_until = self.block(end.min(self.cursor.position + BLOCK)).min(stop);
            if !self.drive_until(driver_until)? {
                break;
            }
        }
        Ok(())
    }

    /// Has the driver lex to `stop` or past it. Returns false if the tokens ended first.
    #[inline(never)]
    fn drive_until(&mut self, stop: usize) -> Result<bool, Starved> {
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
        let is_plain_start = self.cursor.is_plain()
            && self.cursor.line != Line::First
            && matches!(self.job.input.has_byte_order_mark(start), Ok(false));
        if !is_plain_start {
            return start + 1;
        }
        if end < start + SMALLEST_BLOCK {
            return end.max(start) + 1;
        }
        let Some(path) = self.job.engine.map_or_else(|| Some(Path::fastest()), Path::new) else {
            return usize::MAX;
        };
        let driven = match path {
            Path::Portable => self.run(Portable, end),
            #[cfg(target_arch = "x86_64")]
            Path::Avx2(avx2) => avx2.run(self, end),
            #[cfg(target_arch = "x86_64")]
            Path::Avx512(avx512) => avx512.run(self, end),
        };
        self.memory.reach = self.memory.reach.max(self.cursor.position + 1);
        let (size, lexed) = (end - start, self.cursor.position - start);
        if driven.is_most_of(lexed) {
            // Running the lanes as well would only add to the driver's time.
            end + 8 * size
        } else if lexed < size / 2 {
            end
        } else {
            0
        }
    }

    #[inline(always)]
    fn run(&mut self, extract: impl Extract, end: usize) -> Driven {
        let (table, start) = (self.job.table, self.cursor.position);
        let bytes = &self.job.input.bytes[start..end];
        let (entries, mut list, suspects) = self.scratch.divide(bytes.len());
        let mut block = Block {
            job: &self.job,
            start,
            cursor: self.cursor,
            memory: self.memory,
            driven: Driven::default(),
        };

        lanes::run(&table.restart, block.start_entry(), bytes, entries);
        // Nothing is known past the block, just as at a trap.
        entries[bytes.len()] = TRAP.into();
        let (mut position, mut last) = (0, None);
        let strip = if table.restart.deferred.is_empty() { LONG_STRIP } else { SHORT_STRIP };
        loop {
            let (first, strip_end) = (list.length, position + strip);
            position =
                extract.boundaries(&entries[..strip_end.min(entries.len())], position, &mut list);
            if !block.settle(entries, &mut list, first) {
                position = list.end();
            } else if position == strip_end {
                continue;
            }
            block.catch_up(entries, &list, list.length);
            if position == bytes.len() || !block.drive(position, bytes.len(), &mut list, &mut last)
            {
                break;
            }
            position = list.end();
            lanes::rejoin(&table.restart, block.start_entry(), bytes, entries, position);
        }
        let driven = block.driven;
        list.close();

        let ahead = &self.job.input.bytes[end..];
        extract.prefetch(&ahead[..ahead.len().min(bytes.len())]);
        for set in table.keywords.iter() {
            let suspects = extract.select(&list, set.suspects.clone(), suspects);
            keywords::resolve(set, &self.job.input.bytes[start..], &mut list, suspects);
        }
        extract.keep(&list, self.job.first_kept, (start - self.tokens.origin) as u32, self.tokens);
        if let Some(last) = last.filter(|last| last.rule >= self.job.first_kept) {
            self.tokens.push(last);
        }
        driven
    }
}

impl Scratch {
    /// The entries, the list of tokens and the list of suspects, for a block of `size` bytes.
    #[inline]
    fn divide(&mut self, size: usize) -> (&mut [Entry], List<'_>, &mut [u16]) {
        let each = (size + List::EMPTY_TOKENS + PADDING).next_multiple_of(PADDING);
        let needed = 4 * each + PADDING;
        if self.words.len() < needed {
            self.words = alloc::vec![0; needed];
        }
        let aligned = self.words.as_ptr().align_offset(64).min(PADDING);
        let (entries, rest) = self.words[aligned..].split_at_mut(each);
        let (rules, rest) = rest.split_at_mut(each);
        let (borders, suspects) = rest.split_at_mut(each);
        (entries, List::new(rules, borders), suspects)
    }
}
