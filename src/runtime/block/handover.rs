//! Passes the lexer's state from the restart table to the driver at a trap, and back.

use super::extract::List;
use crate::runtime::driver::{Cursor, Driver, Lexeme, Memory};
use crate::runtime::job::Job;
use crate::table::{Entry, Line, ModeChange};

/// The driver's share of a block.
#[derive(Clone, Copy, Default)]
pub struct Driven {
    tokens: usize,
    bytes: usize,
}

impl Driven {
    /// Whether it leaves the lanes too little of `lexed` bytes to pay for them and for the hand-overs.
    pub fn is_most_of(self, lexed: usize) -> bool {
        self.bytes + self.tokens > lexed - lexed / 4
    }
}

/// A block under way. Offsets count from `start`.
pub struct Block<'a> {
    pub job: &'a Job<'a>,
    pub start: usize,
    pub cursor: &'a mut Cursor,
    pub memory: &'a mut Memory,
    pub driven: Driven,
}

impl Block<'_> {
    #[inline]
    pub fn start_entry(&self) -> Entry {
        self.job.table.restart.start(self.cursor.mode, self.cursor.line)
    }

    /// Brings the cursor to the end of the list's first `count` tokens, over those that the table found.
    #[inline]
    pub fn catch_up(&mut self, entries: &[Entry], list: &List<'_>, count: usize) {
        let (table, end) = (self.job.table, usize::from(list.borders[count]));
        if self.start + end <= self.cursor.position {
            return;
        }
        let rule = list.rules[count - 1];
        self.cursor.position = self.start + end;
        self.cursor.line = Line::after(self.job.input.bytes[self.cursor.position - 1]);
        self.cursor.mode = match *table.rule(rule).mode_changes {
            [ModeChange::Switch(mode)] => mode,
            _ => table.restart.modes[usize::from(entries[end - 1] >> 8)],
        };
    }

    /// Has the driver lex at least one token, and up to `trap`. Returns whether the table can go on.
    /// If not, `last` may be a token that does not fit in the list.
    #[inline(never)]
    pub fn drive(
        &mut self,
        trap: usize,
        size: usize,
        list: &mut List<'_>,
        last: &mut Option<Lexeme>,
    ) -> bool {
        loop {
            let Ok(Some(lexeme)) = Driver::new(self.job, self.cursor, self.memory).next() else {
                return false;
            };
            let end = lexeme.end - self.start;
            self.driven.tokens += 1;
            self.driven.bytes += lexeme.end - lexeme.start;
            if end >= size || !self.cursor.remembered.is_empty() || !list.push(lexeme.rule, end) {
                *last = Some(lexeme);
                return false;
            }
            if end >= trap && self.cursor.is_plain() && self.cursor.line != Line::First {
                return true;
            }
        }
    }
}
