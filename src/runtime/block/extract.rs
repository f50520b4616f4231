//! From entries to tokens, in three filters. These are the plain versions; see `vectors` for the rest.
//!
//! Each writes every item and then counts it or not, because a branch there would be mispredicted
//! about once a token.

use crate::runtime::columns::Columns;
use crate::table::{Entry, NO_TOKEN, RuleId, TRAP};
use core::ops::Range;

/// Every array has this many spare items at its end, so that it can be read and written by vectors.
pub const PADDING: usize = 64;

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

pub trait Extract: Copy {
    /// Asks for `bytes` to be brought into the cache. Eight short lanes are too much for the processor's
    /// own prefetcher.
    #[inline(always)]
    fn prefetch(self, _bytes: &[u8]) {}
    /// Adds the tokens that the entries mark, from the list's end up to a trap. Returns the trap's place.
    fn boundaries(self, entries: &[Entry], list: &mut List<'_>) -> usize;

    /// The indices of the list's tokens that have `wanted` rules.
    fn select<'i>(
        self,
        list: &List<'_>,
        wanted: Range<RuleId>,
        indices: &'i mut [u16],
    ) -> &'i [u16];

    /// Adds the tokens with rules from `first_kept` on to `tokens`, with `offset` added to their spans.
    fn keep(
        self,
        list: &List<'_>,
        first_kept: RuleId,
        offset: u32,
        spare: &mut [u16],
        tokens: &mut Columns,
    );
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

/// Not every processor has an instruction for this.
static BIT_COUNTS: [u8; 256] = {
    let (mut counts, mut mask) = ([0; 256], 0);
    while mask < counts.len() {
        counts[mask] = mask.count_ones() as u8;
        mask += 1;
    }
    counts
};

/// Eight items at a time, in loops that any compiler can unroll or turn into vector code.
#[derive(Clone, Copy)]
pub struct Portable;

#[inline(always)]
fn mask(items: &[u16; 8], is_chosen: impl Fn(u16) -> bool) -> u8 {
    (0..8).fold(0, |mask, place| mask | u8::from(is_chosen(items[place])) << place)
}

/// Writes the places of the set bits of `mask`, counted from `first`, and returns how many they are.
#[inline(always)]
fn write_places(mask: u8, first: usize, to: &mut [u16]) -> usize {
    to[..8].copy_from_slice(&SET_BITS[usize::from(mask)].map(|place| place + first as u16));
    BIT_COUNTS[usize::from(mask)].into()
}

impl Extract for Portable {
    #[inline]
    fn boundaries(self, entries: &[Entry], list: &mut List<'_>) -> usize {
        let (mut position, mut length) = (list.end(), list.length);
        let ends = &mut list.borders[1..];
        for eight in entries[position..].as_chunks().0 {
            let marked = mask(eight, |entry| entry as u8 != NO_TOKEN);
            let traps = mask(eight, |entry| entry as u8 == TRAP);
            if traps != 0 {
                length +=
                    write_places(marked & (traps - 1) & !traps, position, &mut ends[length..]);
                position += traps.trailing_zeros() as usize;
                break;
            }
            length += write_places(marked, position, &mut ends[length..]);
            position += 8;
        }
        for (rule, &end) in list.rules[list.length..length].iter_mut().zip(&ends[list.length..]) {
            *rule = (entries[usize::from(end)] as u8).into();
        }
        list.length = length;
        position
    }

    #[inline]
    fn select<'i>(
        self,
        list: &List<'_>,
        wanted: Range<RuleId>,
        indices: &'i mut [u16],
    ) -> &'i [u16] {
        let is_wanted = |rule: RuleId| rule.wrapping_sub(wanted.start) < wanted.len() as RuleId;
        let mut count = 0;
        for (index, eight) in
            list.rules[..list.length.next_multiple_of(8)].as_chunks().0.iter().enumerate()
        {
            count += write_places(mask(eight, is_wanted), 8 * index, &mut indices[count..]);
        }
        // The last eight may hold rules from an earlier block.
        while count > 0 && usize::from(indices[count - 1]) >= list.length {
            count -= 1;
        }
        &indices[..count]
    }

    #[inline]
    fn keep(
        self,
        list: &List<'_>,
        first_kept: RuleId,
        offset: u32,
        spare: &mut [u16],
        tokens: &mut Columns,
    ) {
        let kept = self.select(list, first_kept..RuleId::MAX, spare);
        let room = tokens.room(kept.len());
        let (rules, starts, ends) =
            (list.rules(), &list.borders[..list.length], &list.borders[1..][..list.length]);
        for (place, index) in kept.iter().map(|&index| usize::from(index)).enumerate() {
            room.rules[place] = rules[index];
            room.starts[place] = offset + u32::from(starts[index]);
            room.ends[place] = offset + u32::from(ends[index]);
        }
        tokens.grow(kept.len());
    }
}
