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
        Self {
            rules,
            borders,
            length: 0,
        }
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
    fn keep(self, list: &List<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns);
}

#[derive(Clone, Copy)]
pub struct Portable;

impl Extract for Portable {
    #[inline]
    fn boundaries(self, entries: &[Entry], list: &mut List<'_>) -> usize {
        let (mut position, mut length) = (list.end(), list.length);
        let rules = &mut *list.rules;
        let ends = &mut list.borders[1..];
        for &entry in &entries[position..] {
            let mark = entry as u8;
            if mark == TRAP {
                break;
            }
            (rules[length], ends[length]) = (mark.into(), position as u16);
            length += usize::from(mark != NO_TOKEN);
            position += 1;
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
        let mut count = 0;
        for (index, rule) in list.rules().iter().enumerate() {
            indices[count] = index as u16;
            count += usize::from(rule.wrapping_sub(wanted.start) < wanted.len() as RuleId);
        }
        &indices[..count]
    }

    #[inline]
    fn keep(self, list: &List<'_>, first_kept: RuleId, offset: u32, tokens: &mut Columns) {
        let (room, mut count) = (tokens.room(list.length), 0);
        let mut start = offset;
        for (&rule, &end) in list.rules().iter().zip(&list.borders[1..]) {
            let end = offset + u32::from(end);
            (room.rules[count], room.starts[count], room.ends[count]) = (rule, start, end);
            count += usize::from(rule >= first_kept);
            start = end;
        }
        tokens.grow(count);
    }
}
