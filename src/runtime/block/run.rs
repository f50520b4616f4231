//! Takes one block through the engine's three steps.

use super::Pass;
use super::delay;
use super::extract::{self, End, Extract, GROUP};
use super::lanes::Lanes;
use super::pace::Pace;
use super::settle::{Border, Settler};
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
    pub pace: Pace,
    /// `None` unless someone wants to know.
    pub delays: Option<Vec<delay::Delay>>,
}

impl Pass<'_> {
    /// Returns the [effort](Settler::effort).
    pub(super) fn run(&mut self, extract: &dyn Extract, end: usize) -> usize {
        let (table, start) = (self.job.table, self.cursor.position);
        let bytes = &self.job.input.bytes[start..end];
        let (mode, line) = (self.cursor.shifted_mode(), self.cursor.line);
        self.scratch.make_room(bytes.len());
        let Scratch { columns, cells, events, ends, stacks, pace, delays } = self.scratch;
        let aligned = cells.as_ptr().align_offset(64).min(GROUP);
        let cells = &mut cells[aligned..];

        let columns = match table.restart.is_direct {
            true => Some(bytes),
            false => extract.columns(&table.restart.columns, bytes, columns),
        };
        Lanes { table, bytes, columns, mode }.run(table.restart.start(mode, line), cells);
        cells[bytes.len()..][..GROUP].fill(Cell::default());
        let count = extract.events(&cells[..bytes.len() + GROUP - 1], events);

        stacks.open(self.cursor, &table.restart);
        let mut settler = Settler {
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
            delays,
        };
        settler.settle(&events[..count]);
        let Settler { floor, effort, last, .. } = settler;

        let (first_kept, offset) = (self.job.first_kept, (start - self.tokens.origin) as u32);
        let ends = &mut ends[..extract::list_length(bytes.len())];
        extract::tokens(extract, cells, floor.position, &stacks.empty_tokens, ends, |ends| {
            extract.keep(ends, first_kept, offset, self.tokens);
        });
        if let Some(last) = last.filter(|last| last.rule >= first_kept) {
            self.tokens.push(last);
        }
        effort
    }
}

impl Scratch {
    /// Gets ready for a block of `size` bytes.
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
