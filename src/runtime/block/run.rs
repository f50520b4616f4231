//! Takes one block through the engine's three steps.

use super::Pass;
use super::delay;
use super::extract::{self, End, Extract, GROUP};
use super::lanes::{Lanes, Vote};
use super::pace::Pace;
use super::settle::{Block, Border};
use super::stacks::Stacks;
use crate::table::{Cell, NO_RULE};
use alloc::vec::Vec;

/// The engine's working memory, reused from block to block.
#[derive(Clone, Default)]
pub struct Scratch {
    columns: Vec<u8>,
    cells: Vec<Cell>,
    events: Vec<u16>,
    ends: Vec<End>,
    stacks: Stacks,
    pub(super) pace: Pace,
    pub(super) vote: Vote,
    /// `None` unless someone wants to know.
    pub(super) delays: Option<Vec<delay::Delay>>,
}

impl Pass<'_> {
    /// Returns the [effort](Block::effort).
    #[inline(always)]
    pub(super) fn run(&mut self, extract: impl Extract, end: usize) -> usize {
        let (table, start) = (self.job.table, self.cursor.position);
        let (bytes, ahead) = self.text[start..].split_at(end - start);
        let (mode, line) = (self.cursor.mode, self.cursor.line);
        self.scratch.make_room(bytes.len());
        let Scratch { columns, cells, events, ends, stacks, pace, vote, delays } = self.scratch;
        let aligned = cells.as_ptr().align_offset(64).min(GROUP);
        let cells = &mut cells[aligned..];

        // The scratch may have served another language.
        let voted = vote.leader().filter(|&it| usize::from(it) < table.modes.len());
        let likeliest = voted.unwrap_or(mode);
        let columns = match table.restart.is_direct {
            true => Some(bytes),
            false => extract.columns(&table.restart.columns, bytes, columns),
        };
        Lanes { table, bytes, columns, mode: likeliest }
            .run(table.restart.start(mode, line), cells);
        cells[bytes.len()..][..GROUP].fill(Cell::default());
        let events = extract::events(extract, &cells[..bytes.len() + GROUP - 1], ahead, events);

        stacks.open(self.cursor, &table.restart);
        let mut block = Block {
            job: &self.job,
            start,
            bytes,
            cells: &mut cells[..bytes.len()],
            rows: table.restart.rows(),
            events: &table.restart.events,
            cursor: self.cursor,
            memory: self.memory,
            stacks,
            floor: Border { position: 0, rule: NO_RULE, mode, line },
            untouched: 0,
            effort: 0,
            allowance: pace.allowance(bytes.len()),
            last: None,
            vote,
            delays,
        };
        block.settle(events);
        let Block { floor, effort, last, .. } = block;

        let (first_kept, offset) = (self.job.first_kept, (start - self.tokens.origin) as u32);
        let ends = &mut ends[..extract::list_length(bytes.len())];
        extract::tokens(
            extract,
            cells,
            floor.position,
            &stacks.empty_tokens,
            ends,
            #[inline(always)]
            |ends, count| extract.keep(ends, count, first_kept, offset, self.tokens),
        );
        if let Some(last) = last.filter(|last| last.rule >= first_kept) {
            self.tokens.push(last);
        }
        effort
    }
}

impl Scratch {
    /// Forgets what it has learnt of one input, before the next.
    pub fn start_over(&mut self) {
        (self.pace, self.vote) = Default::default();
    }

    /// Gets ready for a block of `size` bytes.
    #[inline(never)]
    fn make_room(&mut self, size: usize) {
        self.stacks.empty_tokens.clear();
        if self.events.len() < size + GROUP {
            self.events = alloc::vec![0; size + GROUP];
            self.columns = alloc::vec![0; size];
            self.cells.resize(size + 2 * GROUP, Cell::default());
            self.ends.resize(extract::list_length(size), End::default());
        }
    }
}
