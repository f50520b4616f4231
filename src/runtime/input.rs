//! The text as the engines see it.

use super::Source;
use crate::table::is_continuation;
use core::ops::Range;

pub const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// How many bytes of a stream came before `bytes`.
    pub base: usize,
    /// Whether a token must end between characters.
    pub is_str: bool,
    /// False if more bytes may follow.
    pub is_complete: bool,
    /// Whether a byte-order mark at the start is text like any other.
    pub keeps_mark: bool,
}

/// The answer depends on bytes that have not arrived.
#[derive(Clone, Copy, Debug)]
pub struct Starved;

impl<'a> Input<'a> {
    #[inline]
    pub fn whole<S: Source + ?Sized>(source: &'a S) -> Self {
        Self {
            bytes: source.as_text().as_ref(),
            base: 0,
            is_str: S::IS_STR,
            is_complete: true,
            keeps_mark: false,
        }
    }

    /// The input as if the bytes from `end` on had not arrived yet. A `str` keeps its characters whole.
    #[cfg(feature = "alloc")]
    pub fn up_to(self, end: usize) -> Self {
        let end = (end..).find(|&end| self.may_end(end)).unwrap_or(end);
        Self {
            bytes: &self.bytes[..end],
            is_complete: self.is_complete && end == self.bytes.len(),
            ..self
        }
    }

    /// The byte at `position`, or `None` at the end of the input.
    #[inline]
    pub fn get(&self, position: usize) -> Result<Option<u8>, Starved> {
        match self.bytes.get(position) {
            None if !self.is_complete => Err(Starved),
            byte => Ok(byte.copied()),
        }
    }

    /// Whether a token may end just before `position`.
    #[inline]
    pub fn may_end(&self, position: usize) -> bool {
        !self.is_str || !self.bytes.get(position).copied().is_some_and(is_continuation)
    }

    /// The same for the byte at that position, in one comparison: as signed numbers, the bytes inside
    /// a character are the least.
    #[inline]
    pub fn may_end_before(&self, byte: u8) -> bool {
        byte as i8 >= if self.is_str { 0xC0_u8 as i8 } else { i8::MIN }
    }

    /// Widens a range that a byte class has made start or end inside a character.
    pub fn whole_characters(&self, range: Range<usize>) -> Range<usize> {
        let start = (0..=range.start).rfind(|&start| self.may_end(start)).unwrap_or(0);
        start..(range.end..).find(|&end| self.may_end(end)).unwrap_or(start)
    }

    /// Whether a byte-order mark that starts the input, and is to be skipped, stands at `position`.
    #[inline]
    pub fn has_byte_order_mark(&self, position: usize) -> Result<bool, Starved> {
        if position != 0 || self.base != 0 || self.keeps_mark {
            return Ok(false);
        }
        for (position, &wanted) in BYTE_ORDER_MARK.iter().enumerate() {
            if self.get(position)? != Some(wanted) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
