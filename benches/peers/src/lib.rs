//! The lexers that tablex is measured against. Each replaces the contents of a reused buffer with
//! the kind and span of every token that is not white space or a comment.

pub mod c;
pub mod json;
pub mod words;

use std::ops::Range;

/// A kind and a span. The layout is that of `struct token` in `native/peer.h`.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
#[repr(C)]
pub struct Token<K = u8> {
    pub start: u32,
    pub end: u32,
    pub kind: K,
}

impl<K> Token<K> {
    #[inline]
    pub fn new(kind: K, span: Range<usize>) -> Self {
        let (start, end) = (span.start as u32, span.end as u32);
        Self { start, end, kind }
    }

    pub fn span(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// A source text. Two NULs stand after it, as the sentinels that re2c and flex want.
#[derive(Clone)]
pub struct Text(String);

impl Text {
    const SENTINELS: &str = "\0\0";

    pub fn new(text: &str) -> Self {
        assert!(u32::try_from(text.len()).is_ok(), "offsets have 32 bits");
        Self([text, Self::SENTINELS].concat())
    }

    #[inline]
    pub fn as_str(&self) -> &str {
        &self.0[..self.0.len() - Self::SENTINELS.len()]
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.0.as_bytes()[..self.0.len() - Self::SENTINELS.len()]
    }
}
