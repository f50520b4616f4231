//! A stream that pulls its chunks from a reader.

use super::input::Starved;
use super::{Diagnostic, Stream, Token, TokenKind};
use std::{fmt, io};

/// A [`Stream`] that reads its input as it needs it. The input needs no buffer of its own.
pub struct Reader<K, R> {
    stream: Stream<K>,
    input: R,
    chunk: Box<[u8]>,
}

impl<K: TokenKind, R: io::Read> Reader<K, R> {
    pub(super) fn new(stream: Stream<K>, input: R) -> Self {
        Self { stream, input, chunk: vec![0; 64 << 10].into() }
    }

    /// See [`Stream::with_token_limit`].
    #[must_use]
    pub fn with_token_limit(self, bytes: usize) -> Self {
        Self { stream: self.stream.with_token_limit(bytes), ..self }
    }

    /// The next token, or `None` at the end. It borrows the reader, so this is not an `Iterator`.
    ///
    /// # Errors
    ///
    /// If reading fails, after which the call can be tried again. A token over the limit gives
    /// `InvalidData`, with the [`StreamError`](crate::StreamError) inside.
    #[inline]
    pub fn next_token(&mut self) -> io::Result<Option<Token<'_, K, [u8]>>> {
        loop {
            match self.stream.next_lexeme() {
                Ok(lexeme) => return Ok(lexeme.map(|lexeme| self.stream.token(lexeme))),
                Err(Starved) => self.read_chunk()?,
            }
        }
    }

    /// After the last token, the error for a mode that the input left open.
    pub fn unclosed(&self) -> Option<Diagnostic> {
        self.stream.unclosed()
    }

    fn read_chunk(&mut self) -> io::Result<()> {
        let refused = |error| io::Error::new(io::ErrorKind::InvalidData, error);
        self.stream.check().map_err(refused)?;
        match self.input.read(&mut self.chunk) {
            Ok(0) => self.stream.end_input(),
            Ok(length) => self.stream.append(&self.chunk[..length]).map_err(refused)?,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

impl<K: TokenKind, R> fmt::Debug for Reader<K, R> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Reader").field("stream", &self.stream).finish_non_exhaustive()
    }
}
