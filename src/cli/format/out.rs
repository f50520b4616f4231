//! One input's results and messages, which are passed on in pieces.

use std::io::{self, BufRead};
use std::ops::{Deref, DerefMut};

use crate::cli::status::Failure;

/// Large enough to make system calls rare, and small enough to stay in the cache.
const PIECE_BYTES: usize = 128 << 10;

/// Takes pieces of the results, each with the messages that belong after it.
pub trait Sink {
    fn write(&mut self, results: &[u8], messages: &str) -> Result<(), Failure>;
}

/// It derefs to the results that are not yet passed on.
pub struct Out<'a> {
    results: Vec<u8>,
    pub messages: String,
    sink: &'a mut dyn Sink,
    /// The first failure waits here, so that no format has to handle one.
    outcome: Result<(), Failure>,
}

impl<'a> Out<'a> {
    pub fn new(sink: &'a mut dyn Sink) -> Self {
        Self { results: Vec::new(), messages: String::new(), sink, outcome: Ok(()) }
    }

    #[inline]
    pub fn pass_on_if_full(&mut self) {
        if self.results.len() + self.messages.len() >= PIECE_BYTES {
            self.pass_on();
        }
    }

    pub fn pass_on(&mut self) {
        if self.outcome.is_ok() && !(self.results.is_empty() && self.messages.is_empty()) {
            self.outcome = self.sink.write(&self.results, &self.messages);
        }
        self.results.clear();
        self.messages.clear();
    }

    /// Appends all that a reader has.
    pub fn copy(&mut self, mut reader: impl BufRead) -> io::Result<()> {
        while let piece @ [_, ..] = reader.fill_buf()? {
            let length = piece.len();
            self.results.extend_from_slice(piece);
            reader.consume(length);
            self.pass_on_if_full();
        }
        Ok(())
    }

    pub fn fail(&mut self, failure: Failure) {
        if self.outcome.is_ok() {
            self.outcome = Err(failure);
        }
    }

    #[inline]
    pub fn check(&mut self) -> Result<(), Failure> {
        if self.outcome.is_ok() { Ok(()) } else { std::mem::replace(&mut self.outcome, Ok(())) }
    }
}

impl Deref for Out<'_> {
    type Target = Vec<u8>;

    fn deref(&self) -> &Vec<u8> {
        &self.results
    }
}

impl DerefMut for Out<'_> {
    fn deref_mut(&mut self) -> &mut Vec<u8> {
        &mut self.results
    }
}
