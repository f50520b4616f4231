//! Tokens that go on past their match: `join`, `until`, `until_line` and `take`.

use super::scan::{Match, Progress, Scanner};
use super::{Driver, Lexeme, capture};
use crate::runtime::input::{Input, Starved};
use crate::table::{
    Behaviour, Condition, Digits, Extent, Fault, Line, ModeChange, ModeId, NO_RULE, RuleId,
    StateId, Table,
};

enum Outcome {
    Closed(usize),
    Unclosed,
    /// A part has ended the token here, with this error rule.
    BrokenOff(RuleId, usize),
    Failed(Fault, usize),
}

impl Driver<'_> {
    #[inline(never)]
    pub fn extended(&mut self, opener: Match) -> Result<Lexeme, Starved> {
        let (table, input) = (self.job.table, self.job.input);
        let (rule, start) = (table.rule(opener.rule), self.cursor.position);
        let resumed =
            self.memory.progress.pop().filter(|progress| progress.token == (start, opener.rule));
        let mut progress = match resumed.map_or_else(|| self.begin(opener), Ok) {
            Ok(progress) => progress,
            Err(fault) => return Ok(self.token(table.fault(fault), opener.end)),
        };
        let Ok(outcome) = progress.go_on(&mut self.scanner(), &rule.extent) else {
            self.memory.progress.push(progress);
            let state = self.start_state();
            self.scanner().suspend_finished(state, start, opener);
            return Err(Starved);
        };
        let token = match outcome {
            Outcome::Closed(end) => self.matched(opener, end),
            Outcome::Unclosed => self.token(rule.unclosed, input.bytes.len()),
            Outcome::BrokenOff(error, end) => self.token(error, end),
            Outcome::Failed(fault, end) => self.token(table.fault(fault), end),
        };
        self.memory.reach = self.memory.reach.max(token.end + 1);
        Ok(token)
    }

    fn begin(&self, opener: Match) -> Result<Progress, Fault> {
        let (table, start) = (self.job.table, self.cursor.position);
        let mut progress =
            Progress { token: (start, opener.rule), position: opener.end, ..Progress::default() };
        let (rule, text) = (table.rule(opener.rule), &self.job.input.bytes[start..opener.end]);
        match &rule.extent {
            Extent::Until { closer, .. } => {
                progress.closer =
                    capture::expand(closer, table, rule, text).ok_or(Fault::OpenerTooLong)?;
            }
            Extent::Take { part, digits, .. } => {
                let count = count(table, rule, part, digits, text).ok_or(Fault::NotACount)?;
                progress.position = opener.end.saturating_add(count);
            }
            Extent::Join { parts, .. } => _ = progress.open.push((*parts, 1)),
            Extent::Match | Extent::Margin { .. } => {}
        }
        Ok(progress)
    }
}

/// The number in a part of an opener. One too large for any input stays at the largest.
fn count(
    table: &Table,
    rule: &Behaviour,
    part: &str,
    digits: &Digits,
    opener: &[u8],
) -> Option<usize> {
    let mut count = None;
    let is_number = capture::all_bytes(table, rule, part, opener, |byte| {
        let Some(digit) = char::from(byte).to_digit(digits.radix) else {
            return digits.separators.as_bytes().contains(&byte);
        };
        let shifted = count.unwrap_or(0_usize).saturating_mul(digits.radix as usize);
        count = Some(shifted.saturating_add(digit as usize));
        true
    });
    count.filter(|_| is_number)
}

/// The state and the place in which a match of `parts` begins, unless the input ends at `position`.
fn part_start(
    scanner: &mut Scanner<'_>,
    parts: ModeId,
    position: usize,
) -> Result<Option<(StateId, usize)>, Starved> {
    let mut from = position;
    let Some(next) = scanner.skip_splices(&mut from)? else { return Ok(None) };
    let anchor = line_at(scanner.input, position).anchor(Some(next));
    Ok(Some((scanner.table.automaton.start(parts, anchor), from)))
}

/// The part that matches where the input ends.
fn part_at_end(scanner: &Scanner<'_>, parts: ModeId, position: usize) -> Option<Match> {
    let automaton = &scanner.table.automaton;
    let start = automaton.start(parts, line_at(scanner.input, position).anchor(None));
    let mut candidates = automaton.candidates(start).iter();
    let found = candidates.find(|it| it.condition == Condition::AtEnd && it.rule != NO_RULE)?;
    Some(Match::plain(found.rule, position))
}

fn line_at(input: Input<'_>, position: usize) -> Line {
    position.checked_sub(1).map_or(Line::Start, |last| Line::after(input.bytes[last]))
}

/// Moves `position` to the first `closer` that no `escape` hides. Returns whether there is one.
pub fn find_unescaped(
    input: Input<'_>,
    position: &mut usize,
    closer: &[u8],
    escape: &[u8],
) -> Result<bool, Starved> {
    let is_at = |text: &[u8], start: usize| {
        for (position, &byte) in (start..).zip(text) {
            if input.get(position)? != Some(byte) {
                return Ok(false);
            }
        }
        Ok(input.may_end(start) && input.may_end(start + text.len()))
    };
    while !is_at(closer, *position)? {
        // No closer begins with one of the other bytes of the hidden character.
        let last = if is_at(escape, *position)? { *position + escape.len() } else { *position };
        if input.get(last)?.is_none() {
            return Ok(false);
        }
        *position = last + 1;
    }
    Ok(true)
}

impl Progress {
    /// After `Starved`, a call with more input goes on from there.
    fn go_on(&mut self, scanner: &mut Scanner<'_>, extent: &Extent) -> Result<Outcome, Starved> {
        let outcome = match extent {
            Extent::Until { escape, .. } if !escape.is_empty() => {
                self.pass_escapes(scanner, escape)?
            }
            Extent::Until { fills_line, .. } => self.find_closer(scanner.input, *fills_line)?,
            Extent::Take { .. } => self.take(scanner.input)?,
            _ => self.join(scanner)?,
        };
        if let (Outcome::Closed(end), Some(parts)) = (&outcome, extent.trailer())
            && let Some((start, from)) = part_start(scanner, parts, *end)?
            && let Some(trailer) = scanner.longest_match(start, from)?
        {
            return Ok(Outcome::Closed(trailer.end));
        }
        Ok(outcome)
    }

    fn join(&mut self, scanner: &mut Scanner<'_>) -> Result<Outcome, Starved> {
        let table = scanner.table;
        while let Some(&(parts, _)) = self.open.last() {
            let part = match part_start(scanner, parts, self.position)? {
                Some((start, from)) => match scanner.longest_match(start, from)? {
                    Some(part) => part,
                    None => {
                        self.position = scanner.character_end(from)?;
                        continue;
                    }
                },
                None => match part_at_end(scanner, parts, self.position) {
                    Some(part) => part,
                    None => return Ok(Outcome::Unclosed),
                },
            };
            let rule = table.rule(part.rule);
            if rule.unclosed != NO_RULE {
                return Ok(Outcome::BrokenOff(rule.unclosed, self.position));
            }
            self.position = part.end;
            if let Err(fault) = self.change_parts(&rule.mode_changes) {
                return Ok(Outcome::Failed(fault, self.position));
            }
        }
        Ok(Outcome::Closed(self.position))
    }

    fn change_parts(&mut self, changes: &[ModeChange]) -> Result<(), Fault> {
        for change in changes {
            if let ModeChange::Pop | ModeChange::Switch(_) = change {
                match self.open.last_mut().ok_or(Fault::NothingToPop)? {
                    (_, times @ 2..) => *times -= 1,
                    _ => _ = self.open.pop(),
                }
            }
            let is_full = self.open.len() == Fault::MAX_DEPTH;
            match (change.target(), self.open.last_mut()) {
                (None, _) => {}
                (Some(inner), Some((last, times))) if *last == inner && *times < u32::MAX => {
                    *times += 1
                }
                (Some(_), _) if is_full => return Err(Fault::TooDeep),
                (Some(inner), _) => _ = self.open.push((inner, 1)),
            }
        }
        Ok(())
    }

    fn take(&self, input: Input<'_>) -> Result<Outcome, Starved> {
        if self.position > input.bytes.len() {
            return if input.is_complete { Ok(Outcome::Unclosed) } else { Err(Starved) };
        }
        Ok(match (self.position..).find(|&end| input.may_end(end)) {
            Some(end) if end > self.position => Outcome::Failed(Fault::CountSplitsCharacter, end),
            _ => Outcome::Closed(self.position),
        })
    }

    fn pass_escapes(
        &mut self,
        scanner: &mut Scanner<'_>,
        escape: &str,
    ) -> Result<Outcome, Starved> {
        let is_closed =
            find_unescaped(scanner.input, &mut self.position, &self.closer, escape.as_bytes())?;
        // An escape that failed may have been read past the closer.
        scanner.memory.reach = scanner.memory.reach.max(self.position + escape.len());
        Ok(if is_closed {
            Outcome::Closed(self.position + self.closer.len())
        } else {
            Outcome::Unclosed
        })
    }

    /// A plain search, which is linear because a closer's length is limited.
    fn find_closer(&mut self, input: Input<'_>, fills_line: bool) -> Result<Outcome, Starved> {
        let bytes = input.bytes;
        loop {
            if let (Some(first), Some(last)) = (self.closer.first(), self.closer.last()) {
                // One end alone may be as common as a space.
                let differs = |it: &&[u8]| (it[0] != *first) | (it[it.len() - 1] != *last);
                let windows = bytes[self.position..].windows(self.closer.len());
                self.position += windows.take_while(differs).count();
            }
            let (start, end) = (self.position, self.position + self.closer.len());
            let Some(text) = bytes.get(start..end) else {
                return if input.is_complete { Ok(Outcome::Unclosed) } else { Err(Starved) };
            };
            if *text == *self.closer && input.may_end(start) && input.may_end(end) {
                let line = line_at(input, start);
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
