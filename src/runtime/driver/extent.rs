//! Tokens that go on past their match: `join`, `until`, `until_line` and `take`.

use super::scan::{Match, Progress, Scanner};
use super::{Driver, Lexeme, capture};
use crate::runtime::input::{Input, Starved};
use crate::table::{
    Behaviour, Digits, Extent, Fault, Line, ModeChange, ModeId, NO_RULE, RuleId, StateId, Table,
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
        let outcome = match rule.extent {
            Extent::Until { trailer: Some(parts), .. } => {
                progress.find_closer_and_trailer(&mut self.scanner(), parts)
            }
            Extent::Until { fills_line, .. } => progress.find_closer(input, fills_line),
            Extent::Take { .. } => progress.take(input),
            _ => progress.join(&mut self.scanner()),
        };
        let Ok(outcome) = outcome else {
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
            Extent::Join(parts) => _ = progress.open.push((*parts, 1)),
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
    let before = position.checked_sub(1);
    let line = before.map_or(Line::Start, |last| Line::after(scanner.input.bytes[last]));
    Ok(Some((scanner.table.automaton.start(parts, line.anchor(Some(next))), from)))
}

impl Progress {
    fn join(&mut self, scanner: &mut Scanner<'_>) -> Result<Outcome, Starved> {
        let table = scanner.table;
        while let Some(&(parts, _)) = self.open.last() {
            let Some((start, from)) = part_start(scanner, parts, self.position)? else {
                return Ok(Outcome::Unclosed);
            };
            let Some(part) = scanner.longest_match(start, from)? else {
                self.position = scanner.character_end(from)?;
                continue;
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

    fn find_closer_and_trailer(
        &mut self,
        scanner: &mut Scanner<'_>,
        parts: ModeId,
    ) -> Result<Outcome, Starved> {
        let outcome = self.find_closer(scanner.input, false)?;
        if let Outcome::Closed(end) = outcome
            && let Some((start, from)) = part_start(scanner, parts, end)?
            && let Some(trailer) = scanner.longest_match(start, from)?
        {
            return Ok(Outcome::Closed(trailer.end));
        }
        Ok(outcome)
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
