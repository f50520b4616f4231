//! From a spec's tokens to the user's own.

use super::{Lexer, Source, Token, TokenKind};
use core::fmt;
use core::ops::{Deref, Range};

/// An iterator over the user's own tokens, each with its span. [`Lexer::mapped`] makes one.
#[non_exhaustive]
pub struct Mapped<'s, K, S: ?Sized, State, F> {
    /// The lexer, which a parser may steer between tokens.
    pub lexer: Lexer<'s, K, S>,
    /// The user's state.
    pub state: State,
    convert: F,
}

/// A token that is being converted. It derefs to the [`Token`].
pub struct Taken<'l, 's, K, S: ?Sized = str> {
    token: Token<'s, K, S>,
    lexer: &'l mut Lexer<'s, K, S>,
}

impl<'s, K, S: ?Sized, State, F> Mapped<'s, K, S, State, F> {
    #[inline]
    pub(super) fn new(lexer: Lexer<'s, K, S>, state: State, convert: F) -> Self {
        Self { lexer, state, convert }
    }
}

impl<'s, K: TokenKind, S: Source + ?Sized, State, T, F> Iterator for Mapped<'s, K, S, State, F>
where
    F: FnMut(&mut Taken<'_, 's, K, S>, &mut State) -> Option<T>,
{
    type Item = (T, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let mut taken = Taken { token: self.lexer.next()?, lexer: &mut self.lexer };
            if let Some(item) = (self.convert)(&mut taken, &mut self.state) {
                return Some((item, taken.span()));
            }
        }
    }
}

impl<'s, K: TokenKind, S: Source + ?Sized> Taken<'_, 's, K, S> {
    /// Makes the token `extra` bytes longer, as [`Lexer::amend`] does. Returns false, and changes nothing,
    /// if it would end past the source or inside a character.
    #[inline]
    pub fn take(&mut self, extra: usize) -> bool {
        let longer = self.lexer.amend(self.token, self.token.kind(), extra);
        longer.map(|longer| self.token = longer).is_some()
    }

    /// The source after the token.
    #[inline]
    pub fn remaining(&self) -> &'s S::Text {
        self.lexer.remaining()
    }

    /// The lexer, for a look at the next token or a change of mode.
    #[inline]
    pub fn lexer(&mut self) -> &mut Lexer<'s, K, S> {
        self.lexer
    }
}

impl<'s, K, S: ?Sized> Deref for Taken<'_, 's, K, S> {
    type Target = Token<'s, K, S>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.token
    }
}

impl<K: Copy, S: ?Sized, State: Clone, F: Clone> Clone for Mapped<'_, K, S, State, F> {
    fn clone(&self) -> Self {
        Self::new(self.lexer.clone(), self.state.clone(), self.convert.clone())
    }
}

impl<K: TokenKind, S: ?Sized, State: fmt::Debug, F> fmt::Debug for Mapped<'_, K, S, State, F> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut mapped = out.debug_struct("Mapped");
        mapped.field("lexer", &self.lexer).field("state", &self.state).finish_non_exhaustive()
    }
}

impl<K: TokenKind, S: ?Sized> fmt::Debug for Taken<'_, '_, K, S> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.token.fmt(out)
    }
}
