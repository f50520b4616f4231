//! Hands out one token at a time from batches of the block engine, and hides that it has read ahead.

#[cfg(feature = "alloc")]
use super::block::{BLOCK, Pass, Scratch};
#[cfg(feature = "alloc")]
use super::columns::Columns;
use super::driver::{Cursor, Driver, Lexeme, Memory};
use super::input::Starved;
use super::job::Job;

#[derive(Clone)]
pub struct ReadAhead {
    /// Just after the last token given, or if that was from the batch, after an earlier one.
    cursor: Cursor,
    /// Past the batch and the peeked token. It means something only if `is_ahead`.
    ahead: Cursor,
    is_ahead: bool,
    /// The token after the batch.
    peeked: Option<Lexeme>,
    memory: Memory,
    #[cfg(feature = "alloc")]
    batch: Batch,
}

#[cfg(feature = "alloc")]
#[derive(Clone, Default)]
struct Batch {
    tokens: Columns,
    /// How many of the tokens have been given, and how many of those the cursor has moved over.
    given: usize,
    replayed: usize,
    scratch: Scratch,
    /// No batch starts before this position.
    driver_until: usize,
    /// Where the parser last steered.
    steered_at: usize,
}

/// After a parser has steered, the driver lexes this many bytes. Batches then grow with the distance
/// from there, so that the work lost to the next change of course is never more than the work kept.
#[cfg(feature = "alloc")]
const CALM: usize = 2048;

impl ReadAhead {
    #[inline]
    pub fn new() -> Self {
        Self {
            cursor: Cursor::at(0),
            ahead: Cursor::at(0),
            is_ahead: false,
            peeked: None,
            memory: Memory::default(),
            #[cfg(feature = "alloc")]
            batch: Batch::default(),
        }
    }

    /// The next token, if it is in the batch. This is all of the fast path.
    #[inline(always)]
    pub fn next_in_batch(&mut self) -> Option<Lexeme> {
        #[cfg(feature = "alloc")]
        return self.batch.tokens.get(self.batch.given).inspect(|_| self.batch.given += 1);
        #[cfg(not(feature = "alloc"))]
        None
    }

    #[inline]
    pub fn peek_in_batch(&self) -> Option<Lexeme> {
        #[cfg(feature = "alloc")]
        return self.batch.tokens.get(self.batch.given);
        #[cfg(not(feature = "alloc"))]
        None
    }

    /// The next token, once the batch has none left.
    pub fn next(&mut self, job: &Job<'_>) -> Result<Option<Lexeme>, Starved> {
        loop {
            if self.is_ahead {
                self.cursor.clone_from(&self.ahead);
                if let Some(peeked) = self.drop_batch() {
                    return Ok(Some(peeked));
                }
            }
            if self.fill_batch(job) {
                match self.next_in_batch() {
                    None => continue,
                    first => return Ok(first),
                }
            }
            return Driver::new(job, &mut self.cursor, &mut self.memory).next_kept();
        }
    }

    /// The token that [`next`](Self::next) would give.
    pub fn peek(&mut self, job: &Job<'_>) -> Result<Option<Lexeme>, Starved> {
        if !self.is_ahead && !self.fill_batch(job) {
            self.ahead.clone_from(&self.cursor);
            self.is_ahead = true;
        }
        if self.peek_in_batch().or(self.peeked).is_none() {
            self.peeked = Driver::new(job, &mut self.ahead, &mut self.memory).next_kept()?;
        }
        Ok(self.peek_in_batch().or(self.peeked))
    }

    /// The end of the last token given.
    #[inline]
    pub fn position(&self) -> usize {
        #[cfg(feature = "alloc")]
        if let Some(last) =
            self.batch.given.checked_sub(1).and_then(|last| self.batch.tokens.get(last))
        {
            return last.end;
        }
        self.cursor.position
    }

    /// The cursor just after the last token given. The block engine keeps no cursor for each token, so
    /// the driver goes over them again. That costs nothing if nobody asks, and each token only once.
    #[inline]
    #[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
    pub fn cursor(&mut self, job: &Job<'_>) -> &Cursor {
        #[cfg(feature = "alloc")]
        while self.batch.replayed < self.batch.given {
            let _ = Driver::new(job, &mut self.cursor, &mut self.memory).next_kept();
            self.batch.replayed += 1;
        }
        &self.cursor
    }

    /// Lets the parser change the cursor, which makes all that was read ahead worthless.
    #[inline]
    pub fn steer<T>(&mut self, job: &Job<'_>, change: impl FnOnce(&mut Cursor) -> T) -> T {
        if self.is_ahead {
            self.cursor(job);
            self.drop_batch();
        }
        let result = change(&mut self.cursor);
        #[cfg(feature = "alloc")]
        {
            self.batch.steered_at = self.cursor.position;
            self.batch.driver_until = self.cursor.position + CALM;
        }
        result
    }

    /// Forgets all that was read ahead, and returns the peeked token.
    #[inline]
    fn drop_batch(&mut self) -> Option<Lexeme> {
        #[cfg(feature = "alloc")]
        {
            self.batch.tokens.clear(0);
            (self.batch.given, self.batch.replayed) = (0, 0);
        }
        self.is_ahead = false;
        self.peeked.take()
    }

    #[cfg(not(feature = "alloc"))]
    fn fill_batch(&mut self, _: &Job<'_>) -> bool {
        false
    }
}

#[cfg(feature = "alloc")]
impl ReadAhead {
    /// Runs the block engine from the cursor, unless it is the driver's turn.
    #[inline]
    fn fill_batch(&mut self, job: &Job<'_>) -> bool {
        let is_due = self.cursor.position >= self.batch.driver_until;
        if is_due {
            self.run_block(job);
        }
        is_due
    }

    #[inline(never)]
    fn run_block(&mut self, job: &Job<'_>) {
        /// For less than this, the memory of a batch is not worth allocating.
        const SHORT_INPUT: usize = 192;
        let (start, length, batch) = (self.cursor.position, job.input.bytes.len(), &mut self.batch);
        self.ahead.clone_from(&self.cursor);
        self.is_ahead = true;
        if length - start < SHORT_INPUT {
            batch.driver_until = length + 1;
            return;
        }
        let end = length.min(start + start.saturating_sub(batch.steered_at).clamp(CALM, BLOCK));
        // Even the driver must not read past the block: the parser may never want that token.
        let (text, job) = (job.input.bytes, Job { input: job.input.up_to(end), ..*job });
        batch.tokens.clear(start);
        let (scratch, tokens) = (&mut batch.scratch, &mut batch.tokens);
        // The lexer's own memory tells of text that this job cannot see.
        let memory = &mut Memory::default();
        batch.driver_until =
            Pass { job, text, cursor: &mut self.ahead, memory, scratch, tokens }.block(end);
    }

    /// The cursor of a lexer that has given every token that it can.
    pub fn resting_cursor(&self) -> &Cursor {
        &self.cursor
    }

    /// No token to come starts before this position.
    pub fn needed_from(&self) -> usize {
        self.cursor.position
    }

    /// Takes note that the first `count` bytes of the input, which are not needed, are gone.
    pub fn drop_input(&mut self, count: usize) {
        let Self { cursor, ahead, batch, .. } = self;
        for position in [
            &mut cursor.position,
            &mut ahead.position,
            &mut batch.tokens.origin,
            &mut batch.steered_at,
            &mut batch.driver_until,
        ] {
            *position = position.saturating_sub(count);
        }
        self.memory = Memory::default();
    }

    /// Has the driver finish the token that it was starved in, which a block would only start over.
    pub fn resume_with_driver(&mut self) {
        self.batch.driver_until = self.batch.driver_until.max(self.cursor.position + 1);
    }
}
