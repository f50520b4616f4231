//! Tokens in parallel arrays, ten bytes each.

use super::driver::Lexeme;
use super::page::Page;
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

    /// Fills `page` with the tokens from index `first` on, if there are any. They must end within 64 KB of
    /// the origin, and have [`room`](Self::room) for a page after them.
    #[cfg(target_has_atomic = "ptr")]
    #[inline]
    pub fn copy_to(&self, page: &mut Page, first: usize) -> bool {
        if first >= self.length {
            return false;
        }
        page.rules.copy_from_slice(&self.rules[first..][..Page::ROOM]);
        narrow(&self.starts[first..], &mut page.starts);
        narrow(&self.ends[first..], &mut page.ends);
        (page.given, page.count) = (0, (self.length - first).min(Page::ROOM - 1));
        (page.start_origin, page.end_origin) = (self.origin, self.origin);
        // What follows the last token may be from another language.
        page.rules[page.count % Page::ROOM] = crate::table::NO_RULE;
        true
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

    /// Adds the tokens of a page that a lane has filled.
    #[inline]
    pub fn extend(&mut self, page: &Page) {
        let offset = (page.start_origin - self.origin) as u32;
        let room = self.room(Page::ROOM);
        room.rules.copy_from_slice(&page.rules);
        widen(&page.starts, offset, room.starts);
        widen(&page.ends, offset, room.ends);
        self.grow(page.count);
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

// As functions of their own, these two are known not to overlap, and become a few vector instructions.
#[cfg(target_has_atomic = "ptr")]
#[inline(never)]
fn narrow(from: &[u32], to: &mut [u16; Page::ROOM]) {
    to.iter_mut().zip(&from[..Page::ROOM]).for_each(|(to, &from)| *to = from as u16);
}

#[inline(never)]
fn widen(from: &[u16; Page::ROOM], offset: u32, to: &mut [u32]) {
    let pairs = to[..Page::ROOM].iter_mut().zip(from);
    pairs.for_each(|(to, &from)| *to = offset.wrapping_add(from.into()));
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
