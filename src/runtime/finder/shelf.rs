//! What a thread keeps for its finders: tokens that were read ahead, and the memory of failed scans.
//!
//! A finder that has found some tokens takes a *ticket*, which stands for its text, and which its copies
//! share. The shelf has a slot for each of the last few pairs of ticket and language.

use super::{Lexeme, drive, scan};
use crate::runtime::block::{BLOCK, Pass, Scratch};
use crate::runtime::columns::Columns;
use crate::runtime::driver::{Cursor, Memory};
use crate::runtime::job::Job;
use core::cell::RefCell;
use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

const SLOTS: usize = 8;
/// So many tokens earn a ticket, and so many more a look at whether to read ahead.
const TRIAL: usize = 12;
/// Reading ahead does not pay for less text than this,
const FEWEST_BYTES: usize = 384;
/// nor if there are more bytes than this for each token that is wanted.
const SPARSE: usize = 32;
/// It reads this many times as far as the last tokens that were wanted reach.
const GROWTH: usize = 16;

std::thread_local!(static SHELF: RefCell<Shelf> = RefCell::default());

/// A number that no thread has had before, and not zero.
fn serial() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(1);
    NEXT.fetch_add(1, Relaxed)
}

#[derive(Clone, Copy, Default)]
pub struct Place {
    ticket: u64,
    /// That of the batch which last had the token wanted.
    stamp: u64,
    /// The index of the token after that one. Before there is a ticket, the number of tokens found.
    index: u32,
    slot: u8,
    /// Whether that next token is the one to give.
    is_in_step: bool,
}

impl Place {
    #[inline(always)]
    pub fn following(&mut self) -> Option<Lexeme> {
        self.is_in_step.then_some(())?;
        let token = SHELF.try_with(
            #[inline(always)]
            |shelf| {
                let shelf = shelf.try_borrow().ok()?;
                let slot = &shelf.slots[usize::from(self.slot) % SLOTS];
                (slot.stamp == self.stamp).then(|| slot.tokens.get(self.index as usize))?
            },
        );
        token.ok()?.inspect(|_| self.index += 1)
    }

    #[inline(always)]
    pub fn leave(&mut self) {
        self.is_in_step = false;
    }

    #[inline(always)]
    pub fn find(&mut self, job: &Job<'_>, position: usize) -> Lexeme {
        if self.ticket != 0 {
            return self.find_on_shelf(job, position);
        }
        self.index += 1;
        if self.index as usize >= TRIAL && job.input.bytes.len() - position >= FEWEST_BYTES {
            self.ticket = serial();
        }
        scan(job, position).unwrap_or_else(|from| self.drive_alone(job, from))
    }

    /// After a scan that has run far past its token, the next ones need a memory.
    #[cold]
    fn drive_alone(&mut self, job: &Job<'_>, position: usize) -> Lexeme {
        let mut memory = Memory::default();
        let token = drive(job, position, &mut memory);
        if memory.horizon > token.end && self.ticket == 0 {
            self.ticket = serial();
        }
        token
    }

    #[inline(never)]
    fn find_on_shelf(&mut self, job: &Job<'_>, position: usize) -> Lexeme {
        self.is_in_step = false;
        let token =
            SHELF.try_with(|shelf| Some(shelf.try_borrow_mut().ok()?.find(self, job, position)));
        // A thread that is ending may have lost its shelf.
        token.ok().flatten().unwrap_or_else(|| self.drive_alone(job, position))
    }
}

#[derive(Default)]
struct Shelf {
    slots: [Slot; SLOTS],
    scratch: Scratch,
    clock: u64,
}

#[derive(Default)]
struct Slot {
    /// The ticket, and the address of the table.
    owner: (u64, usize),
    last_used: u64,
    memory: Memory,
    /// The batch: its own number, its tokens, and where the last of them ends.
    stamp: u64,
    tokens: Columns,
    end: usize,
    /// The index of the token that was last looked up.
    near: usize,
    /// About how many tokens have been wanted since this position.
    wanted: usize,
    since: usize,
}

impl Shelf {
    #[inline]
    fn find(&mut self, place: &mut Place, job: &Job<'_>, position: usize) -> Lexeme {
        let number = self.slot_of((place.ticket, core::ptr::from_ref(job.table).addr()), position);
        let slot = &mut self.slots[number];
        slot.wanted += 1;
        if slot.stamp == place.stamp {
            slot.wanted += (place.index as usize).saturating_sub(slot.near + 1);
            slot.near = place.index as usize;
        }
        if !slot.covers(position) && slot.wanted >= TRIAL {
            slot.read_ahead(job, position, &mut self.scratch);
        }
        if slot.covers(position)
            && let Some(index) = slot.tokens.find(position, slot.near)
            && let Some(token) = slot.tokens.get(index)
        {
            slot.near = index;
            let (stamp, index, slot) = (slot.stamp, index as u32 + 1, number as u8);
            *place = Place { stamp, index, slot, is_in_step: true, ..*place };
            return token;
        }
        // Text that a scan has overrun is the driver's, whose memory keeps the time linear.
        let token =
            if position < slot.memory.horizon { Err(position) } else { scan(job, position) };
        token.unwrap_or_else(|from| drive(job, from, &mut slot.memory))
    }

    #[inline]
    fn slot_of(&mut self, owner: (u64, usize), position: usize) -> usize {
        let own = self.slots.iter().position(|slot| slot.owner == owner);
        let number = own.unwrap_or_else(|| self.take_oldest(owner, position));
        self.clock += 1;
        self.slots[number].last_used = self.clock;
        number
    }

    #[cold]
    fn take_oldest(&mut self, owner: (u64, usize), position: usize) -> usize {
        let number = (0..SLOTS).min_by_key(|&it| self.slots[it].last_used).unwrap_or(0);
        let slot = &mut self.slots[number];
        let tokens = core::mem::take(&mut slot.tokens);
        *slot = Slot { owner, tokens, stamp: u64::MAX, since: position, ..Slot::default() };
        number
    }
}

impl Slot {
    #[inline]
    fn covers(&self, position: usize) -> bool {
        (self.tokens.origin..self.end).contains(&position)
    }

    /// Replaces the batch by one from `position` on, if the tokens that were wanted lately call for it.
    #[inline(never)]
    fn read_ahead(&mut self, job: &Job<'_>, position: usize, scratch: &mut Scratch) {
        let (passed, left) = (position.abs_diff(self.since), job.input.bytes.len() - position);
        let is_dense = passed / SPARSE <= self.wanted;
        (self.wanted, self.since) = (0, position);
        if !is_dense || left < FEWEST_BYTES || position < self.memory.horizon {
            return;
        }
        let size = passed.saturating_mul(GROWTH).max(FEWEST_BYTES);
        // A scrap that is left over would cost a set-up of its own.
        let end = position + if left / 2 < size { left } else { size }.min(BLOCK);
        job.table.restart.cells.expect(0, left);
        if self.end == 0 {
            scratch.pace = Default::default();
        }
        self.tokens.clear(position);
        // Even the driver must not read past the block, and a token that does is left to a scan.
        let job = Job { input: job.input.up_to(end), ..*job };
        let (cursor, memory) = (&mut Cursor::at(position), &mut Memory::default());
        _ = Pass { job, cursor, memory, scratch, tokens: &mut self.tokens }.lex_until(end);
        let last = self.tokens.len().checked_sub(1).and_then(|last| self.tokens.get(last));
        (self.stamp, self.near, self.end) = (serial(), 0, last.map_or(position, |it| it.end));
    }
}
