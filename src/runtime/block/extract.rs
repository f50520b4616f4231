//! From entries to tokens, in three filters. `portable` and `vectors` each have a version of them.
//!
//! Each writes every item and then counts it or not, because a branch there would be mispredicted
//! about once a token.

use crate::runtime::columns::Columns;
use crate::table::{Entry, NO_RULE, RuleId};
use core::ops::Range;

/// Every array has this many spare items at its end, so that it can be read and written by vectors.
pub const PADDING: usize = 2 * WIDEST;
/// The most items in a vector.
const WIDEST: usize = 32;

/// A block's tokens, skipped ones included. They tile it, so each starts where the last one ends.
pub struct List<'a> {
    pub rules: &'a mut [RuleId],
    /// Zero, and then each token's end.
    pub borders: &'a mut [u16],
    pub length: usize,
}

impl<'a> List<'a> {
    /// A list has room for a token at every byte, and this many more.
    pub const EMPTY_TOKENS: usize = 16;

    pub fn new(rules: &'a mut [RuleId], borders: &'a mut [u16]) -> Self {
        borders[0] = 0;
        Self { rules, borders, length: 0 }
    }

    #[inline]
    pub fn rules(&self) -> &[RuleId] {
        &self.rules[..self.length]
    }

    /// Puts an empty token before the one at `index`. Returns false if there is no room, as `push` does.
    #[inline]
    pub fn insert_empty(&mut self, index: usize, rule: RuleId) -> bool {
        let has_room = index < usize::from(self.borders[index]) + Self::EMPTY_TOKENS;
        if has_room {
            self.rules.copy_within(index..self.length, index + 1);
            self.borders.copy_within(index..=self.length, index + 1);
            self.rules[index] = rule;
            self.length += 1;
        }
        has_room
    }

    /// Ends the list with rules that no filter chooses.
    #[inline]
    pub fn close(&mut self) {
        self.rules[self.length..][..WIDEST].fill(NO_RULE);
    }

    /// The rules of a closed list, in whole groups of `width`.
    #[inline]
    pub fn padded_rules(&self, width: usize) -> &[RuleId] {
        &self.rules[..self.length.next_multiple_of(width)]
    }

    #[inline]
    pub fn end(&self) -> usize {
        self.borders[self.length].into()
    }

    /// Returns false if the token would take room that the bytes after it may need.
    #[inline]
    pub fn push(&mut self, rule: RuleId, end: usize) -> bool {
        let has_room = self.length < end + Self::EMPTY_TOKENS;
        if has_room {
            self.rules[self.length] = rule;
            self.length += 1;
            self.borders[self.length] = end as u16;
        }
        has_room
    }
}

/// The `width` places from `first` on. A block's places have 16 bits, which spares a test for overflow.
#[inline(always)]
pub fn places(first: usize, width: usize) -> Range<usize> {
    let first = usize::from(first as u16);
    first..first + width
}

pub trait Extract: Copy {
    /// Asks for `bytes` to be brought into the cache. Eight lanes at once are too much for the processor's
    /// own prefetcher.
    #[inline(always)]
    fn prefetch(self, _bytes: &[u8]) {}

    /// Adds the tokens that the entries mark, from `start` up to a trap. Returns the trap's place, or else
    /// the entries' end, which must be a whole number of vectors away.
    fn boundaries(self, entries: &[Entry], start: usize, list: &mut List<'_>) -> usize;

    /// The indices of the list's tokens that have `wanted` rules.
    fn select<'i>(
        self,
        list: &List<'_>,
        wanted: Range<RuleId>,
        indices: &'i mut [u16],
    ) -> &'i [u16];

    /// Adds the tokens with rules from `first_kept` on to `tokens`, with `offset` added to their spans.
    fn keep(self, list: &List<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns);
}

/// For each mask of eight items, the places of its set bits.
pub static SET_BITS: [[u16; 8]; 256] = {
    let (mut table, mut mask) = ([[0; 8]; 256], 0);
    while mask < table.len() {
        let (mut rest, mut place) = (mask, 0);
        while rest != 0 {
            table[mask][place] = rest.trailing_zeros() as u16;
            (rest, place) = (rest & (rest - 1), place + 1);
        }
        mask += 1;
    }
    table
};
