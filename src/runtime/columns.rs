//! Tokens in parallel arrays, ten bytes each.

use super::driver::Lexeme;
use crate::table::RuleId;
use alloc::vec::Vec;
use core::ops::Range;

/// The arrays are kept longer than their contents, so that the block engine can write whole vectors
/// past the last token without `unsafe`.
#[derive(Clone, Default)]
pub struct Columns {
    rules: Vec<RuleId>,
    starts: Vec<u32>,
    ends: Vec<u32>,
    length: usize,
    /// The offsets count from here.
    pub origin: usize,
}

/// The columns from the end of the contents on.
pub struct Room<'a> {
    pub rules: &'a mut [RuleId],
    pub starts: &'a mut [u32],
    pub ends: &'a mut [u32],
}

impl Columns {
    /// Offsets have 32 bits.
    pub const LONGEST_INPUT: usize = u32::MAX as usize;

    #[inline]
    pub fn len(&self) -> usize {
        self.length
    }

    #[inline]
    pub fn clear(&mut self, origin: usize) {
        (self.length, self.origin) = (0, origin);
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<Lexeme> {
        let at = |column: &[u32]| self.origin + column[index] as usize;
        (index < self.length).then(|| Lexeme {
            rule: self.rules[index],
            start: at(&self.starts),
            end: at(&self.ends),
        })
    }

    /// The tokens from index `first` on.
    #[inline]
    pub fn iter(&self, first: usize) -> Slices<'_> {
        let (length, origin) = (self.length, self.origin);
        let (starts, ends) = (&self.starts[..length], &self.ends[..length]);
        Slices { rules: &self.rules[..length], starts, ends, origin, indices: first..length }
    }

    /// Copies `N` tokens from index `first` on. What follows the last token means nothing.
    #[cfg(target_has_atomic = "ptr")]
    #[inline]
    pub fn copy<const N: usize>(
        &self,
        first: usize,
        (rules, starts, ends): (&mut [RuleId; N], &mut [u32; N], &mut [u32; N]),
    ) {
        rules.copy_from_slice(&self.rules[first..][..N]);
        starts.copy_from_slice(&self.starts[first..][..N]);
        ends.copy_from_slice(&self.ends[first..][..N]);
    }

    /// The index of the token that starts at `position`, or follows one that ends there. No token may be
    /// empty. The search goes step by step from `near`.
    #[cfg(target_has_atomic = "ptr")]
    #[inline]
    pub fn find(&self, position: usize, near: usize) -> Option<usize> {
        let (offset, ends) = (position.checked_sub(self.origin)? as u32, &self.ends[..self.length]);
        let mut index = near.min(ends.len());
        index -= ends[..index].iter().rev().take_while(|&&end| end > offset).count();
        index += ends[index..].iter().take_while(|&&end| end <= offset).count();
        let before = index.checked_sub(1).map_or(0, |before| ends[before]);
        (index < ends.len() && (before == offset || self.starts[index] == offset)).then_some(index)
    }

    #[inline]
    pub fn push(&mut self, lexeme: Lexeme) {
        let index = self.length;
        if index == self.rules.len() {
            self.lengthen(index + 1);
        }
        self.rules[index] = lexeme.rule;
        self.starts[index] = (lexeme.start - self.origin) as u32;
        self.ends[index] = (lexeme.end - self.origin) as u32;
        self.length += 1;
    }

    /// Room for `count` more tokens. [`grow`](Self::grow) then says how many were written.
    #[inline]
    pub fn room(&mut self, count: usize) -> Room<'_> {
        let range = self.length..self.length + count;
        if self.rules.len() < range.end {
            self.lengthen(range.end);
        }
        Room {
            rules: &mut self.rules[range.clone()],
            starts: &mut self.starts[range.clone()],
            ends: &mut self.ends[range],
        }
    }

    #[inline]
    pub fn grow(&mut self, count: usize) {
        self.length += count;
    }

    #[cold]
    fn lengthen(&mut self, length: usize) {
        let length = length.next_multiple_of(64);
        self.rules.resize(length, 0);
        self.starts.resize(length, 0);
        self.ends.resize(length, 0);
    }
}

/// An iterator over some of the tokens.
#[derive(Clone, Default)]
pub struct Slices<'a> {
    rules: &'a [RuleId],
    starts: &'a [u32],
    ends: &'a [u32],
    origin: usize,
    indices: Range<usize>,
}

impl Slices<'_> {
    #[inline(always)]
    fn at(&self, index: usize) -> Lexeme {
        let (start, end) = (self.starts[index] as usize, self.ends[index] as usize);
        Lexeme { rule: self.rules[index], start: self.origin + start, end: self.origin + end }
    }
}

impl Iterator for Slices<'_> {
    type Item = Lexeme;

    #[inline(always)]
    fn next(&mut self) -> Option<Lexeme> {
        self.indices.next().map(|index| self.at(index))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl DoubleEndedIterator for Slices<'_> {
    fn next_back(&mut self) -> Option<Lexeme> {
        self.indices.next_back().map(|index| self.at(index))
    }
}

impl ExactSizeIterator for Slices<'_> {}
