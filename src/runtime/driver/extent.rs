//! Tokens that go on past their match: `join`, `until` and `until_line`.

use super::scan::Match;
use super::{Driver, Lexeme, Memory, Scanner, capture};
use crate::runtime::input::{Input, Starved};
use crate::runtime::stack::Stack;
use crate::table::template::{self, Piece};
use crate::table::{Extent, Fault, Line, ModeChange, ModeId, Rule, RuleId, Table};

pub type Closer = Stack<u8, { Fault::MAX_DELIMITER }>;

/// How far a token has got past its opener.
#[derive(Clone, Default)]
pub struct Progress {
    /// The token's start and rule.
    token: (usize, RuleId),
    position: usize,
    /// For `join`: the open `parts` blocks, each with how many times in a row it is open. So a comment
    /// can nest in itself to any depth.
    open: Stack<(ModeId, u32), { Fault::MAX_DEPTH }>,
    /// For `until`.
    closer: Closer,
}

enum Outcome {
    Closed(usize),
    Unclosed,
    Failed(Fault, usize),
}

impl Driver<'_> {
    #[inline(never)]
    pub(super) fn extended(&mut self, opener: Match) -> Result<Lexeme, Starved> {
        let (table, input) = (self.scanner.table, self.scanner.input);
        let (rule, start) = (table.rule(opener.rule), self.cursor.position);
        let resumed = self
            .scanner
            .memory
            .progress
            .pop()
            .filter(|progress| progress.token == (start, opener.rule));
        let Some(mut progress) = resumed.or_else(|| self.begin(opener)) else {
            return Ok(self.token(table.fault(Fault::OpenerTooLong), opener.end));
        };
        let outcome = match rule.extent {
            Extent::Until { fills_line, .. } => progress.find_closer(input, fills_line),
            _ => progress.join(&mut self.scanner),
        };
        let memory = &mut *self.scanner.memory;
        let Ok(outcome) = outcome else {
            memory.progress.push(progress);
            return Err(Starved);
        };
        let token = match outcome {
            Outcome::Closed(end) => self.matched(opener, end),
            Outcome::Unclosed => self.token(rule.unclosed, input.bytes.len()),
            Outcome::Failed(fault, end) => self.token(table.fault(fault), end),
        };
        self.scanner.memory.reach = self.scanner.memory.reach.max(token.end + 1);
        Ok(token)
    }

    /// `None` if the closer would be too long.
    fn begin(&self, opener: Match) -> Option<Progress> {
        let (table, start) = (self.scanner.table, self.cursor.position);
        let mut progress =
            Progress { token: (start, opener.rule), position: opener.end, ..Progress::default() };
        let rule = table.rule(opener.rule);
        match &rule.extent {
            Extent::Until { closer, .. } => {
                progress.closer =
                    expand(closer, table, rule, &self.scanner.input.bytes[start..opener.end])?;
            }
            Extent::Join(parts) => _ = progress.open.push((*parts, 1)),
            Extent::Match | Extent::Margin { .. } => {}
        }
        Some(progress)
    }
}

/// The closer that a template gives for the text of an opener, unless it is too long.
pub fn expand(template: &str, table: &Table, rule: &Rule, opener: &[u8]) -> Option<Closer> {
    let mut closer = Closer::default();
    let mut add = |byte| closer.len() < Fault::MAX_DELIMITER && closer.push(byte);
    for piece in template::pieces(template) {
        let fits = match piece {
            Piece::Literal(text) => text.bytes().all(&mut add),
            Piece::Hole(name) => {
                let part = &opener[capture::locate(table, rule, name, opener)?];
                Scanner::new(table, Input::whole(part), &mut Memory::default())
                    .unspliced(0)
                    .all(|(_, byte)| add(byte))
            }
        };
        if !fits {
            return None;
        }
    }
    Some(closer)
}

impl Progress {
    fn join(&mut self, scanner: &mut Scanner<'_>) -> Result<Outcome, Starved> {
        let table = scanner.table;
        while let Some(&(parts, _)) = self.open.last() {
            let mut from = self.position;
            let Some(next) = scanner.skip_splices(&mut from)? else {
                return Ok(Outcome::Unclosed);
            };
            let line = self
                .position
                .checked_sub(1)
                .map_or(Line::Start, |last| Line::after(scanner.input.bytes[last]));
            let start = table.automaton.start(parts, line.anchor(Some(next)));
            let Some(part) = scanner.longest_match(start, from)? else {
                self.position = scanner.character_end(from)?;
                continue;
            };
            self.position = part.end;
            let change = table.rule(part.rule).mode_change;
            if let ModeChange::Pop | ModeChange::Switch(_) = change {
                self.leave();
            }
            if let ModeChange::Push(inner) | ModeChange::Switch(inner) = change
                && !self.enter(inner)
            {
                return Ok(Outcome::Failed(Fault::TooDeep, self.position));
            }
        }
        Ok(Outcome::Closed(self.position))
    }

    /// Returns false if that is too deep.
    fn enter(&mut self, parts: ModeId) -> bool {
        match self.open.last_mut() {
            Some((last, times)) if *last == parts && *times < u32::MAX => {
                *times += 1;
                true
            }
            _ => self.open.len() < Fault::MAX_DEPTH && self.open.push((parts, 1)),
        }
    }

    fn leave(&mut self) {
        match self.open.last_mut() {
            Some((_, times)) if *times > 1 => *times -= 1,
            _ => _ = self.open.pop(),
        }
    }

    /// A plain search, which is linear because a closer's length is limited.
    fn find_closer(&mut self, input: Input<'_>, fills_line: bool) -> Result<Outcome, Starved> {
        let bytes = input.bytes;
        loop {
            if let Some(first) = self.closer.first() {
                let rest = &bytes[self.position..];
                self.position += rest.iter().position(|byte| byte == first).unwrap_or(rest.len());
            }
            let (start, end) = (self.position, self.position + self.closer.len());
            let Some(text) = bytes.get(start..end) else {
                return if input.is_complete { Ok(Outcome::Unclosed) } else { Err(Starved) };
            };
            if *text == *self.closer && input.may_end(start) && input.may_end(end) {
                let line =
                    start.checked_sub(1).map_or(Line::Start, |last| Line::after(bytes[last]));
                let ends_line =
                    |next: Option<u8>| next.is_none_or(|byte| Line::after(byte) != Line::Inside);
                if !fills_line
                    || (line.starts_before(input.get(start)?) && ends_line(input.get(end)?))
                {
                    return Ok(Outcome::Closed(end));
                }
            }
            if input.get(start)?.is_none() {
                return Ok(Outcome::Unclosed);
            }
            self.position += 1;
        }
    }
}
