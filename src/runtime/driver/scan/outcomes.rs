//! The best match from each checkpoint on. Without an allocator, `few_outcomes.rs` takes this file's place.

use super::work::{Configuration, Match};
use alloc::vec::Vec;

type Slot = Option<(Configuration, Option<Match>)>;

/// A hash table with open addressing, at most half full. `alloc` has only a tree, with ten times the code.
#[derive(Clone, Default)]
pub struct Outcomes {
    slots: Vec<Slot>,
    used: usize,
    /// Those before this position go when the table is next rebuilt.
    floor: usize,
}

impl Outcomes {
    #[inline]
    pub fn get(&self, key: Configuration) -> Option<Option<Match>> {
        if self.slots.is_empty() { None } else { Some(self.slots[self.place_of(key)]?.1) }
    }

    #[inline(never)]
    pub fn insert(&mut self, key: Configuration, outcome: Option<Match>) {
        if 2 * self.used >= self.slots.len() {
            let (old, floor) = (core::mem::take(&mut self.slots), self.floor);
            let kept = old.iter().flatten().filter(|((position, _), _)| *position >= floor);
            self.slots.resize((4 * kept.clone().count()).next_power_of_two().max(64), None);
            self.used = 0;
            kept.for_each(|&(key, outcome)| self.insert(key, outcome));
        }
        let place = self.place_of(key);
        self.used += usize::from(self.slots[place].replace((key, outcome)).is_none());
    }

    #[inline]
    pub fn forget_before(&mut self, position: usize) {
        self.floor = position;
    }

    /// The slot that has `key`, or else the free one where it belongs.
    #[inline]
    fn place_of(&self, key @ (position, state): Configuration) -> usize {
        const GOLDEN_RATIO: u64 = 0x9E37_79B9_7F4A_7C15;
        let mixed = (position as u64 ^ u64::from(state) << 32).wrapping_mul(GOLDEN_RATIO);
        let mut place = ((mixed ^ mixed >> 32).wrapping_mul(GOLDEN_RATIO) >> 32) as usize;
        loop {
            place &= self.slots.len() - 1;
            match self.slots[place] {
                Some((other, _)) if other != key => place += 1,
                _ => return place,
            }
        }
    }
}
