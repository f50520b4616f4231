//! Lexing an input that arrives in chunks.

use super::driver::Lexeme;
use super::input::{Input, Starved};
use super::read_ahead::ReadAhead;
use super::{Diagnostic, Language, Token, TokenKind, decode};
use alloc::vec::Vec;
use core::fmt;

/// A lexer that is given its input in chunks, and gives the same tokens however that is cut.
///
/// It holds only the latest chunk and the token that is not yet decided, which it does not scan anew
/// at each chunk. Spans count from the start of the stream.
#[derive(Clone)]
pub struct Stream<K> {
    language: Language<K>,
    buffer: Vec<u8>,
    /// How many bytes have been dropped from the front of the buffer.
    base: usize,
    tokens: ReadAhead,
    token_limit: usize,
    /// Whether every token that the buffer decides has been given.
    is_starved: bool,
    is_finished: bool,
}

/// Why a [`Stream`] refused a chunk. The stream is as it was before the call.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StreamError {
    /// A token, with what must be read to decide it, is longer than the limit.
    TokenTooLong {
        /// The token's offset in the stream.
        start: usize,
        /// The limit, in bytes.
        limit: usize,
    },
    /// The stream's offsets would not fit in a `usize`.
    InputTooLong,
    /// [`Stream::finish`] has been called.
    Finished,
}

impl<K: TokenKind> Stream<K> {
    pub(super) fn new(language: Language<K>) -> Self {
        const TOKEN_LIMIT: usize = 256 << 20;
        let (buffer, tokens) = (Vec::new(), ReadAhead::new());
        Self {
            language,
            buffer,
            base: 0,
            tokens,
            token_limit: TOKEN_LIMIT,
            is_starved: false,
            is_finished: false,
        }
    }

    /// Sets how many bytes of an undecided token the stream may hold: 256 MiB unless changed.
    #[must_use]
    pub fn with_token_limit(self, bytes: usize) -> Self {
        Self { token_limit: bytes, ..self }
    }

    /// Adds a chunk, and gives the tokens that are now decided. Any that are not taken come next time.
    ///
    /// # Errors
    ///
    /// If the earlier chunks have left an undecided token that is over the limit, or after `finish`.
    pub fn push<'s>(
        &'s mut self,
        chunk: &[u8],
    ) -> Result<impl Iterator<Item = Token<'s, K, [u8]>> + use<'s, K>, StreamError> {
        self.append(chunk)?;
        Ok(self.decided())
    }

    /// Ends the input, and gives the remaining tokens.
    pub fn finish(&mut self) -> impl Iterator<Item = Token<'_, K, [u8]>> {
        self.end_input();
        self.decided()
    }

    /// After the last token of [`finish`](Self::finish), the error for a mode that the input left open.
    pub fn unclosed(&self) -> Option<Diagnostic> {
        decode::unclosed(self.language.sample.table(), self.tokens.resting_cursor())
    }

    /// The spans of the tokens that pushed the open modes, once all decided tokens have been taken.
    #[cfg(feature = "cli")]
    pub(crate) fn openers(&self) -> impl Iterator<Item = core::ops::Range<usize>> {
        self.tokens.resting_cursor().unclosed().map(|frame| frame.opener.clone())
    }

    pub(super) fn append(&mut self, chunk: &[u8]) -> Result<(), StreamError> {
        self.check()?;
        (self.base + self.buffer.len())
            .checked_add(chunk.len() + 1)
            .ok_or(StreamError::InputTooLong)?;
        // Dropping bytes moves the rest, and has it scanned again. That is linear if the rest is the less.
        let used = self.tokens.resting_cursor().position;
        if used > 0 && used >= self.buffer.len() - used {
            self.buffer.drain(..used);
            self.tokens.drop_input(used);
            self.base += used;
        }
        self.buffer.extend_from_slice(chunk);
        self.is_starved = false;
        Ok(())
    }

    /// Whether the stream can take a chunk.
    pub(super) fn check(&self) -> Result<(), StreamError> {
        let used = self.tokens.resting_cursor().position;
        if self.is_finished {
            Err(StreamError::Finished)
        } else if self.is_starved && self.buffer.len() - used > self.token_limit {
            Err(StreamError::TokenTooLong { start: self.base + used, limit: self.token_limit })
        } else {
            Ok(())
        }
    }

    pub(super) fn end_input(&mut self) {
        (self.is_finished, self.is_starved) = (true, false);
    }

    #[inline]
    fn decided(&mut self) -> impl Iterator<Item = Token<'_, K, [u8]>> {
        let (language, input) = (self.language, input(&self.buffer, self.base, self.is_finished));
        let (tokens, is_starved) = (&mut self.tokens, &mut self.is_starved);
        core::iter::from_fn(move || {
            let lexeme =
                next(tokens, language, input).inspect_err(|Starved| *is_starved = true).ok()??;
            Some(Token::new(language.sample, lexeme, input.bytes, input.base))
        })
    }

    /// One step of the iterators, for a caller that cannot hold a borrow while it asks for more input.
    #[cfg(feature = "std")]
    #[inline]
    pub(super) fn next_lexeme(&mut self) -> Result<Option<Lexeme>, Starved> {
        let input = input(&self.buffer, self.base, self.is_finished);
        next(&mut self.tokens, self.language, input).inspect_err(|Starved| self.is_starved = true)
    }

    #[cfg(feature = "std")]
    #[inline]
    pub(super) fn token(&self, lexeme: Lexeme) -> Token<'_, K, [u8]> {
        Token::new(self.language.sample, lexeme, &self.buffer, self.base)
    }
}

#[inline]
fn input(bytes: &[u8], base: usize, is_complete: bool) -> Input<'_> {
    Input { base, is_complete, ..Input::whole(bytes) }
}

#[inline]
fn next<K: TokenKind>(
    tokens: &mut ReadAhead,
    language: Language<K>,
    input: Input<'_>,
) -> Result<Option<Lexeme>, Starved> {
    if tokens.page.is_used_up() && !refill(tokens, language, input)? {
        return Ok(None);
    }
    tokens.page.given += 1;
    Ok(Some(tokens.page.get(tokens.page.given - 1)))
}

#[inline(never)]
fn refill<K: TokenKind>(
    tokens: &mut ReadAhead,
    language: Language<K>,
    input: Input<'_>,
) -> Result<bool, Starved> {
    tokens.refill(&language.job(input), false)
}

impl<K: TokenKind> fmt::Debug for Stream<K> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let position = self.base + self.tokens.position();
        out.debug_struct("Stream")
            .field("language", &self.language)
            .field("position", &position)
            .finish_non_exhaustive()
    }
}

impl fmt::Display for StreamError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TokenTooLong { start, limit } => {
                write!(out, "the token at byte {start} is longer than the limit of {limit} bytes")
            }
            Self::InputTooLong => out.write_str("the input is too long for this machine's offsets"),
            Self::Finished => out.write_str("the stream has been finished"),
        }
    }
}

impl core::error::Error for StreamError {}
