//! The tiny driver: one token at a time, in safe code. It defines the right answer for every engine.
//!
//! This file has the loop for plain tokens, and turns a match into a token. [`scan`] is the textbook's
//! longest match with back-up, for the rest.

pub mod capture;
mod careful;
pub mod cursor;
pub mod extent;
pub mod keywords;
pub mod margin;
mod memory;
mod scan;
mod splice;

pub use cursor::Cursor;
pub use memory::Memory;
pub use scan::Scanner;

use super::input::{BYTE_ORDER_MARK, Starved};
use super::job::Job;
use crate::table::{Condition, DEAD, Extent, Fault, Line, NO_RULE, RuleId};
use scan::Match;

/// A token as the engines see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lexeme {
    pub rule: RuleId,
    pub start: usize,
    pub end: usize,
}

pub struct Driver<'a> {
    scanner: Scanner<'a>,
    cursor: &'a mut Cursor,
    first_kept: RuleId,
}

impl<'a> Driver<'a> {
    #[inline(always)]
    pub fn new(job: &Job<'a>, cursor: &'a mut Cursor, memory: &'a mut Memory) -> Self {
        Self {
            scanner: Scanner::new(job.table, job.input, memory),
            cursor,
            first_kept: job.first_kept,
        }
    }

    /// The next token that the job does not leave out.
    #[inline]
    pub fn next_kept(&mut self) -> Result<Option<Lexeme>, Starved> {
        loop {
            match self.next()? {
                Some(lexeme) if lexeme.rule < self.first_kept => {}
                other => return Ok(other),
            }
        }
    }

    /// The next token, skipped or not. After `Starved`, a call with more input goes on from there.
    #[inline(always)]
    pub fn next(&mut self) -> Result<Option<Lexeme>, Starved> {
        if let Some(token) = self.plain_token() {
            return Ok(Some(token));
        }
        // With a copy for the call, `self` can live in registers.
        let scanner = Scanner { memory: self.scanner.memory, ..self.scanner };
        Driver { scanner, cursor: self.cursor, ..*self }.any_token()
    }

    /// Nearly every token: the automaton runs until it dies, and its last state accepts.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<Lexeme> {
        let (table, input) = (self.scanner.table, self.scanner.input);
        let (automaton, from) = (&table.automaton, self.cursor.position);
        let first = *input.bytes.get(from)?;
        let mut state = automaton.start(self.cursor.mode, self.cursor.line.anchor(Some(first)));
        let is_special = state < automaton.first_plain || first == BYTE_ORDER_MARK[0];
        if is_special || self.cursor.dedents_owed > 0 || from < self.scanner.memory.horizon {
            return None;
        }
        let mut end = from;
        let rule = loop {
            match input.bytes.get(end).map(|&byte| automaton.next(state, byte)) {
                Some(next) if next >= automaton.first_plain => (state, end) = (next, end + 1),
                Some(DEAD) => break automaton.accepts[usize::from(state)],
                None if input.is_complete => break automaton.candidates(state).first()?.rule,
                _ => return None,
            }
        };
        if rule == NO_RULE
            || !matches!(table.rule(rule).extent, Extent::Match)
            || !input.may_end(end)
        {
            return None;
        }
        self.scanner.memory.reach = self.scanner.memory.reach.max(end + 1);
        Some(self.matched(Match::plain(rule, end), end))
    }

    #[inline(never)]
    fn any_token(&mut self) -> Result<Option<Lexeme>, Starved> {
        let (table, input) = (self.scanner.table, self.scanner.input);
        // Only an empty margin, which is no token, goes round again.
        loop {
            let position = self.cursor.position;
            if self.cursor.dedents_owed > 0 {
                return Ok(self.dedent());
            }
            let Some(first) = input.get(position)? else {
                return self.at_end();
            };
            if input.has_byte_order_mark(position)? {
                return Ok(Some(self.pass_over(table.byte_order_mark, BYTE_ORDER_MARK.len())));
            }
            if let Some((rule, end)) = self.scanner.splice_at(position, first)? {
                return Ok(Some(self.pass_over(rule, end)));
            }
            let start =
                table.automaton.start(self.cursor.mode, self.cursor.line.anchor(Some(first)));
            let Some(found) = self.scanner.longest_match(start, position)? else {
                let end = self.scanner.character_end(position)?;
                return Ok(Some(self.token(table.fault(Fault::Unmatched), end)));
            };
            match table.rule(found.rule).extent {
                Extent::Match => return Ok(Some(self.matched(found, found.end))),
                Extent::Margin { indent, dedent } => match self.margin(found, indent, dedent)? {
                    None => {}
                    token => return Ok(token),
                },
                _ => {
                    let token = self.extended(found);
                    if token.is_err() {
                        self.scanner.suspend_finished(start, position, found);
                    }
                    return token.map(Some);
                }
            }
        }
    }

    /// The token of a match, which reaches to `end`: it may be a keyword, and may change the mode.
    #[inline(always)]
    fn matched(&mut self, found: Match, end: usize) -> Lexeme {
        let (table, input) = (self.scanner.table, self.scanner.input);
        let (rule, start) = (table.rule(found.rule), self.cursor.position);
        let changed = self.cursor.change_mode(rule, input.base + start..input.base + end);
        let id = match (changed, rule.keywords) {
            (Err(fault), _) => table.fault(fault),
            (Ok(()), None) => found.rule,
            (Ok(()), Some(set)) => {
                let (set, text) = (&table.keywords[usize::from(set)], &input.bytes[start..end]);
                let keyword = match found.may_hold_splice {
                    false => keywords::look_up(set, text),
                    true => keywords::look_up_spliced(table, set, text),
                };
                keyword.unwrap_or(found.rule)
            }
        };
        self.token(id, end)
    }

    /// The end of the input gives one empty token if a rule wants one, then closes the open blocks.
    #[cold]
    fn at_end(&mut self) -> Result<Option<Lexeme>, Starved> {
        let (table, end) = (self.scanner.table, self.cursor.position);
        if !core::mem::replace(&mut self.cursor.has_ended, true) {
            let start = table.automaton.start(self.cursor.mode, self.cursor.line.anchor(None));
            let extent = |rule| &table.rule(rule).extent;
            let candidates = table.automaton.candidates(start).iter();
            let mut rules =
                candidates.filter(|it| it.condition == Condition::AtEnd).map(|it| it.rule);
            if let Some(rule) = rules.find(|&rule| !matches!(extent(rule), Extent::Margin { .. })) {
                let found = Match::plain(rule, end);
                return match extent(rule) {
                    Extent::Match => Ok(Some(self.matched(found, end))),
                    _ => self.extended(found).map(Some),
                };
            }
        }
        Ok(self.dedent())
    }

    /// Moves the cursor over a token.
    #[inline(always)]
    fn token(&mut self, rule: RuleId, end: usize) -> Lexeme {
        if end > self.cursor.position {
            self.cursor.line = Line::after(self.scanner.input.bytes[end - 1]);
        }
        self.pass_over(rule, end)
    }

    /// The same for a token that `^` does not see.
    #[inline(always)]
    fn pass_over(&mut self, rule: RuleId, end: usize) -> Lexeme {
        Lexeme { rule, start: core::mem::replace(&mut self.cursor.position, end), end }
    }
}
