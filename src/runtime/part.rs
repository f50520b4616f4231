//! A named part of a token.

use super::Source;
use core::fmt;
use core::ops::Range;

/// What `<name: pattern>` matched in a token. [`Token::part`](crate::Token::part) gives one.
pub struct Part<'s, S: Source + ?Sized = str> {
    pub(super) start: usize,
    pub(super) text: &'s S::Text,
}

impl<'s, S: Source + ?Sized> Part<'s, S> {
    /// Where the part stands in the input, in bytes.
    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.as_ref().len()
    }

    /// The part's text as it stands in the source, with any splices inside it.
    pub fn text(&self) -> &'s S::Text {
        self.text
    }
}

impl<S: Source + ?Sized> Clone for Part<'_, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Source + ?Sized> Copy for Part<'_, S> {}

impl<S: Source + ?Sized> fmt::Debug for Part<'_, S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "\"{}\"@{:?}", self.text.as_ref().escape_ascii(), self.span())
    }
}
