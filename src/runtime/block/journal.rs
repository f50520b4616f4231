//! A stack that keeps every change, so that changes can be undone.

use crate::table::Side;
use alloc::vec::Vec;

/// When in a block a change is made: at a byte, for one of the two tokens that meet there.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Moment(u32);

impl Moment {
    #[inline(always)]
    pub fn new(position: usize, side: Side) -> Self {
        Self(2 * position as u32 + side as u32)
    }

    pub fn position(self) -> usize {
        self.0 as usize / 2
    }

    pub fn side(self) -> Side {
        if self.0.is_multiple_of(2) { Side::Ending } else { Side::Beginning }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Entry<T> {
    pub item: T,
    pub moment: Moment,
    /// The entry that was on top before this one.
    below: u32,
    /// How many items the stack has while this entry is its top.
    pub depth: u16,
}

/// A `pop` adds an entry as a `push` does, so the two differ only in where they leave the top, and
/// [`change`](Self::change) needs no branch.
#[derive(Clone, Default)]
pub struct Journal<T> {
    /// The empty stack, the items that the journal began with, and then the changes.
    entries: Vec<Entry<T>>,
    top: u32,
    first_change: usize,
    /// The entries before this one can no longer be undone.
    settled: usize,
}

impl<T: Copy + Default> Journal<T> {
    /// Begins again, with a stack of `items`. `bottom` is the top of an empty stack.
    #[inline]
    pub fn begin(&mut self, bottom: T, items: impl Iterator<Item = T>) {
        self.entries.clear();
        self.entries.push(Entry { item: bottom, ..Entry::default() });
        self.top = 0;
        items.for_each(|item| self.change(true, item, Moment::default()));
        self.first_change = self.entries.len();
        self.settle();
    }

    /// For an empty stack, an entry of depth zero.
    #[inline(always)]
    pub fn top(&self) -> Entry<T> {
        self.entries[self.top as usize]
    }

    pub fn below(&self, entry: &Entry<T>) -> T {
        self.entries[entry.below as usize].item
    }

    /// Pushes `item`, or else pops and keeps `item` as a note.
    #[inline(always)]
    pub fn change(&mut self, is_push: bool, item: T, moment: Moment) {
        let (top, new) = (self.top(), self.entries.len() as u32);
        self.entries.push(Entry { item, moment, below: self.top, depth: top.depth + 1 });
        self.top = core::hint::select_unpredictable(is_push, new, top.below);
    }

    #[inline]
    pub fn settle(&mut self) {
        self.settled = self.entries.len();
    }

    /// Takes back the changes from `moment` on.
    #[inline]
    pub fn undo(&mut self, moment: Moment) {
        while self.entries.len() > self.settled
            && let Some(last) = self.entries.pop_if(|last| last.moment >= moment)
        {
            self.top = last.below;
        }
    }

    pub fn changes(&self) -> impl Iterator<Item = T> {
        self.entries[self.first_change..].iter().map(|entry| entry.item)
    }

    /// The entries that changes have left on the stack, from the top down.
    pub fn pushed(&self) -> impl Iterator<Item = &Entry<T>> {
        let indices = core::iter::successors(Some(self.top as usize), |&index| {
            Some(self.entries[index].below as usize)
        });
        indices.take_while(|&index| index >= self.first_change).map(|index| &self.entries[index])
    }
}
