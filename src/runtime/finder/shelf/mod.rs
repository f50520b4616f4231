//! What a thread keeps for its finders: tokens that were read ahead, and the memory of failed scans.
//!
//! A finder takes a *ticket*, which stands for its text, and which its copies share. The shelf has a [`Slot`]
//! and a page for each of the last few pairs of ticket and language. Each filling of a page has its own
//! *stamp*, so one comparison tells a finder that the page is still the one that it was reading.

mod slot;

use super::single::{on_dense_table, on_restart_table, with_memory};
use crate::runtime::block::Scratch;
use crate::runtime::driver::{Lexeme, Memory};
use crate::runtime::job::Job;
use crate::runtime::page::Page;
use crate::table::NO_RULE;
use core::cell::{Cell, RefCell};
use core::sync::atomic::{AtomicU64, Ordering::Relaxed};
use slot::{Slot, TRIAL};

const SLOTS: usize = 4;

/// A page, and its stamp.
type Stamped = RefCell<(Page, u64)>;

std::thread_local! {
    static SHELF: RefCell<Shelf> = RefCell::default();
    // Apart from the shelf, these need no check that they have been made and not yet dropped.
    static PAGES: [Stamped; SLOTS] = const { [const { RefCell::new((Page::EMPTY, u64::MAX)) }; SLOTS] };
    static SERIAL: Cell<u64> = const { Cell::new(0) };
}

/// A number that no thread has had before, and not zero. Threads take them in runs, and so seldom meet.
#[inline]
fn serial() -> u64 {
    const RUN: u64 = 1 << 16;
    static RUNS: AtomicU64 = AtomicU64::new(1);
    let next = SERIAL.get();
    let next = if next.is_multiple_of(RUN) { RUN * RUNS.fetch_add(1, Relaxed) } else { next };
    SERIAL.set(next + 1);
    next
}

#[derive(Clone, Copy, Default)]
pub struct Bookmark {
    ticket: u64,
    /// That of the page which last had the token wanted.
    stamp: u64,
    slot: u8,
    /// The index on that page of the next token, with [`LEFT`] if that is not the one to give.
    index: u8,
    /// How many tokens of the trial have been found.
    taken: u8,
}

/// It takes an index past every page.
const LEFT: u8 = 0x80;
const _: () = assert!(Page::ROOM <= LEFT as usize);

impl Bookmark {
    #[inline(always)]
    pub fn following(&mut self) -> Option<Lexeme> {
        let Self { stamp, slot, index, .. } = *self;
        let token = PAGES.with(
            #[inline(always)]
            |pages| {
                let stamped = pages[usize::from(slot) % SLOTS].try_borrow_mut().ok()?;
                let (page, index) = (&stamped.0, usize::from(index));
                (index < page.count && stamped.1 == stamp).then(|| page.get(index))
            },
        );
        token.inspect(|_| self.index = index + 1)
    }

    #[inline(always)]
    pub fn leave(&mut self) {
        self.index |= LEFT;
    }

    #[inline(always)]
    pub fn find<'a>(&mut self, job: impl Fn() -> Job<'a>, position: usize) -> Lexeme {
        if position == job().input.bytes.len() {
            return Lexeme { rule: NO_RULE, start: position, end: position };
        }
        if self.taken < TRIAL {
            self.ticket = if self.taken == 0 { serial() } else { self.ticket };
            self.taken += 1;
        } else if let Some(token) = self.ask_shelf(&job(), position) {
            return token;
        }
        on_restart_table(&job(), position).unwrap_or_else(|| self.find_slowly(&job(), position))
    }

    /// The token at `position`, if the shelf helps to find it.
    #[inline(never)]
    fn ask_shelf(&mut self, job: &Job<'_>, position: usize) -> Option<Lexeme> {
        self.leave();
        with_shelf(|shelf| {
            let number = shelf.slot_of(self.ticket, job, position);
            let slot = &mut shelf.slots[number];
            let on_page = PAGES.with(|pages| {
                let (page, stamp) = &mut *pages[number].borrow_mut();
                let given = (*stamp == self.stamp).then_some(usize::from(self.index & !LEFT));
                let index = slot.find(page, given, position).or_else(|| {
                    slot.is_worth_filling(position).then_some(())?;
                    *stamp = serial();
                    slot.fill(page, job, position, &mut shelf.scratch).then_some(0)
                })?;
                (self.stamp, self.slot, self.index) = (*stamp, number as u8, index as u8 + 1);
                Some(page.get(index))
            });
            // In text that a scan has overrun, only the memory keeps the time linear.
            let is_overrun = position < slot.memory.horizon;
            on_page.or_else(|| is_overrun.then(|| with_memory(job, position, &mut slot.memory)))
        })?
    }

    #[inline(never)]
    fn find_slowly(&mut self, job: &Job<'_>, position: usize) -> Lexeme {
        on_dense_table(job, position).unwrap_or_else(|from| {
            let remembering = |shelf: &mut Shelf| {
                let number = shelf.slot_of(self.ticket, job, from);
                with_memory(job, from, &mut shelf.slots[number].memory)
            };
            let token = (self.taken == TRIAL).then(|| with_shelf(remembering)).flatten();
            token.unwrap_or_else(|| with_memory(job, from, &mut Memory::default()))
        })
    }
}

/// `None` if the thread is ending, and has lost its shelf.
#[inline(always)]
fn with_shelf<T>(work: impl FnOnce(&mut Shelf) -> T) -> Option<T> {
    SHELF.try_with(|shelf| Some(work(&mut *shelf.try_borrow_mut().ok()?))).ok()?
}

#[derive(Default)]
struct Shelf {
    /// For each slot: the ticket, and the address of the table.
    owners: [(u64, usize); SLOTS],
    last_used: [u64; SLOTS],
    clock: u64,
    slots: [Slot; SLOTS],
    scratch: Scratch,
}

impl Shelf {
    #[inline(always)]
    fn slot_of(&mut self, ticket: u64, job: &Job<'_>, position: usize) -> usize {
        let owner = (ticket, core::ptr::from_ref(job.table).addr());
        let own = self.owners.iter().position(|&other| other == owner);
        let number = own.unwrap_or_else(|| self.take_oldest(owner, position));
        self.clock += 1;
        self.last_used[number] = self.clock;
        number
    }

    #[inline(never)]
    fn take_oldest(&mut self, owner: (u64, usize), position: usize) -> usize {
        let number = (0..SLOTS).min_by_key(|&it| self.last_used[it]).unwrap_or(0);
        // The finder's trial was most likely in the first language of its text.
        let has_passed_trial = self.owners.iter().all(|other| other.0 != owner.0);
        self.owners[number] = owner;
        self.slots[number].reset(position, has_passed_trial);
        number
    }
}
