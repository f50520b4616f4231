//! The tiny driver: one token at a time, in safe code. It defines the right answer for every engine.
//!
//! This file has the loop for plain tokens, and turns a match into a token. [`scan`] is the textbook's
//! longest match with back-up, for the rest.

pub mod capture;
mod closer;
pub mod cursor;
mod extent;
pub mod keywords;
pub mod margin;
mod otherwise;
mod rare;
mod scan;

pub use cursor::Cursor;
pub use scan::{Memory, Scanner};

use super::input::{BYTE_ORDER_MARK, Starved};
use super::job::Job;
use crate::table::{DEAD, Extent, Fault, Line, NO_RULE, RuleId};
use cursor::Opener;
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
        if is_special || !self.cursor.is_plain() || from < self.scanner.memory.horizon {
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

    /// The token of a match, which reaches to `end`: it may be a keyword, and may change the mode.
    #[inline(always)]
    fn matched(&mut self, found: Match, end: usize) -> Lexeme {
        let (table, input) = (self.scanner.table, self.scanner.input);
        let (mut id, mut rule, start) = (found.rule, table.rule(found.rule), self.cursor.position);
        if let Some(set) = rule.keywords {
            let (set, text) = (&table.keywords[usize::from(set)], &input.bytes[start..end]);
            let keyword = match found.may_hold_splice {
                false => keywords::look_up(set, text),
                true => keywords::look_up_spliced(table, set, text),
            };
            if let Some(keyword) = keyword {
                id = keyword;
                if !table.rule(keyword).mode_changes.is_empty() {
                    rule = table.rule(keyword);
                }
            }
        }
        if !rule.mode_changes.is_empty() {
            let opener =
                Opener { unclosed: rule.unclosed, span: input.base + start..input.base + end };
            let changed = match &rule.remembers {
                None => self.cursor.change_modes(&rule.mode_changes, &opener, &[]),
                Some(text) => capture::expand(text, table, rule, &input.bytes[start..found.end])
                    .ok_or(Fault::OpenerTooLong)
                    .and_then(|text: cursor::Text| {
                        self.cursor.change_modes(&rule.mode_changes, &opener, &text)
                    }),
            };
            id = changed.map_or_else(|fault| table.fault(fault), |()| id);
        }
        self.token(id, end)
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
