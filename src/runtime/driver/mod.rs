//! The tiny driver: one token at a time, in safe code. It defines the right answer for every engine.
//!
//! Start with [`plain`], which is all that most tokens need. [`rare`] gives the others, with a file
//! for each feature, and finds their matches with [`scan`].

mod actions;
pub mod capture;
mod closer;
pub mod cursor;
pub mod extent;
pub mod keywords;
pub mod margin;
mod otherwise;
mod plain;
mod rare;
mod scan;

pub use cursor::Cursor;
pub use scan::{Match, Memory, Scanner};

use super::input::Starved;
use super::job::Job;
use crate::table::{Line, NO_RULE, RuleId};

/// A token as the engines see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lexeme {
    pub rule: RuleId,
    pub start: usize,
    pub end: usize,
}

pub struct Driver<'a> {
    job: &'a Job<'a>,
    cursor: &'a mut Cursor,
    memory: &'a mut Memory,
}

impl<'a> Driver<'a> {
    #[inline(always)]
    pub fn new(job: &'a Job<'a>, cursor: &'a mut Cursor, memory: &'a mut Memory) -> Self {
        Self { job, cursor, memory }
    }

    #[inline(always)]
    fn scanner(&mut self) -> Scanner<'_> {
        Scanner::new(self.job.table, self.job.input, self.memory)
    }

    /// The next token, skipped or not.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn next(&mut self) -> Result<Option<Lexeme>, Starved> {
        self.next_from(NO_RULE)
    }

    /// The next token that the job does not leave out.
    #[inline(always)]
    pub fn next_kept(&mut self) -> Result<Option<Lexeme>, Starved> {
        self.next_from(self.job.first_kept)
    }

    #[inline(never)]
    fn next_from(&mut self, first_kept: RuleId) -> Result<Option<Lexeme>, Starved> {
        let mut last = Lexeme { rule: NO_RULE, start: 0, end: 0 };
        let is_found = self.run(|token| {
            last = token;
            token.rule < first_kept
        })?;
        Ok(is_found.then_some(last))
    }

    /// Moves the cursor over a token.
    #[inline(always)]
    fn token(&mut self, rule: RuleId, end: usize) -> Lexeme {
        let start = self.cursor.position;
        self.move_to(end);
        Lexeme { rule, start, end }
    }

    /// The same for a token that `^` does not see.
    #[inline(always)]
    fn pass_over(&mut self, rule: RuleId, end: usize) -> Lexeme {
        Lexeme { rule, start: core::mem::replace(&mut self.cursor.position, end), end }
    }

    #[inline(always)]
    fn move_to(&mut self, end: usize) {
        if end > self.cursor.position {
            self.cursor.line = Line::after(self.job.input.bytes[end - 1]);
        }
        self.cursor.position = end;
    }
}
