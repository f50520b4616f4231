//! The tokens of one block, which a lexer shares with its clones.

use crate::runtime::block::{Pass, Scratch};
use crate::runtime::columns::Columns;
use crate::runtime::driver::{Cursor, Memory};
use crate::runtime::job::Job;
use crate::runtime::page::Page;
use crate::table::{Anchor, Line, MAIN, ModeId};
use alloc::sync::Arc;

#[derive(Clone)]
pub struct Batch {
    pub tokens: Columns,
    /// The mode at its start.
    mode: ModeId,
    /// Where it ends.
    pub end: (usize, Line),
    scratch: Scratch,
    /// [`keep`]. Through a pointer, a lexer that makes no batch links no thread-local storage.
    keep: fn(Arc<Self>),
}

impl Batch {
    /// In a stateless language, the index of the token that comes next at `cursor`, if the batch has that.
    /// The search begins at `near`.
    #[inline]
    pub fn find(&self, job: &Job<'_>, cursor: &Cursor, near: usize) -> Option<usize> {
        let starts = |mode| Anchor::ALL.map(|anchor| job.table.automaton.start(mode, anchor));
        if cursor.mode != self.mode && starts(cursor.mode) != starts(self.mode) {
            return None;
        }
        self.tokens.find(cursor.position, near)
    }
}

/// The memory of a batch outlives its lexer, for the thread's next one. Allocating and clearing it would take
/// as long as lexing a few KB.
#[derive(Clone, Default)]
pub struct SharedBatch(Option<Arc<Batch>>);

#[cfg(feature = "std")]
std::thread_local!(static SPARE: core::cell::Cell<Option<Arc<Batch>>> = const { core::cell::Cell::new(None) });

impl SharedBatch {
    #[inline]
    pub fn get(&self) -> Option<&Batch> {
        self.0.as_deref()
    }

    /// Replaces the batch by that of `size` bytes from `cursor` on. Returns what [`Pass::block`] does.
    #[inline(never)]
    pub fn lex(&mut self, job: &Job<'_>, cursor: &mut Cursor, size: usize) -> usize {
        let own = self.0.take().filter(|batch| Arc::strong_count(batch) == 1);
        let batch = self.0.insert(own.unwrap_or_else(spare));
        let batch = Arc::get_mut(batch).expect("nobody else has it");
        let end = cursor.position + size;
        // Even the driver must not read past the block: the parser may never want that token.
        let job = Job { input: job.input.up_to(end), ..*job };
        // The lexer's own memory tells of text that this job cannot see.
        let (scratch, tokens, memory) =
            (&mut batch.scratch, &mut batch.tokens, &mut Memory::default());
        tokens.clear(cursor.position);
        batch.mode = cursor.mode;
        let mut pass = Pass { job, cursor, memory, scratch, tokens };
        let mut driver_until = pass.block(end);
        if job.table.checked_cells().is_empty() {
            // The driver too is twice as quick when it is not called for each token.
            driver_until = pass.drive_until(end).map_or(pass.cursor.position + 1, |_| 0);
        }
        batch.tokens.room(Page::ROOM);
        batch.end = (cursor.position, cursor.line);
        driver_until
    }

    pub fn drop_input(&mut self, count: usize) {
        if let Some(batch) = self.0.as_mut().map(Arc::make_mut) {
            // A batch that has lost its start has been given, and must not be found again.
            batch.end.0 = if batch.tokens.origin < count { 0 } else { batch.end.0 - count };
            batch.tokens.origin = batch.tokens.origin.saturating_sub(count);
        }
    }
}

/// The *precedent* is the length of the last text that a lexer of this thread read to its end. The next lexer
/// is likely to do the same, and takes it as its reach. As it is taken only once, a wrong guess wastes no
/// more than that text took.
#[inline]
pub fn replace_precedent(_length: usize) -> usize {
    #[cfg(feature = "std")]
    {
        std::thread_local!(static PRECEDENT: core::cell::Cell<usize> = const { core::cell::Cell::new(0) });
        PRECEDENT.replace(_length)
    }
    #[cfg(not(feature = "std"))]
    0
}

fn spare() -> Arc<Batch> {
    #[cfg(feature = "std")]
    if let Ok(Some(mut batch)) = SPARE.try_with(core::cell::Cell::take)
        && let Some(Batch { scratch, .. }) = Arc::get_mut(&mut batch)
    {
        scratch.pace = Default::default();
        return batch;
    }
    let (tokens, scratch) = Default::default();
    Arc::new(Batch { tokens, mode: MAIN, end: (0, Line::First), scratch, keep })
}

fn keep(batch: Arc<Batch>) {
    if Arc::strong_count(&batch) == 1 {
        #[cfg(feature = "std")]
        let _ = SPARE.try_with(|spare| spare.set(Some(batch)));
    }
}

impl Drop for SharedBatch {
    #[inline]
    fn drop(&mut self) {
        if let Some(batch) = self.0.take() {
            (batch.keep)(batch);
        }
    }
}
