//! `otherwise`: a mode in which no rule matches hands over to another.

use super::Driver;
use super::cursor::{Cursor, Opener};
use super::scan::{Match, Scanner};
use crate::runtime::input::Starved;
use crate::table::{Fault, ModeChange, NO_RULE};
use core::ops::Range;

/// Hand-overs that close no mode are taken to go round in a circle once there are this many.
const LONGEST_CHAIN: usize = 256;

type Found = Result<Option<Match>, Starved>;

impl<'a> Driver<'a> {
    /// The match that `find` gives in the cursor's mode, or else in the first mode after it that has one.
    #[inline(always)]
    pub(super) fn match_or_hand_over(
        &mut self,
        find: impl Fn(&mut Scanner<'a>, &Cursor) -> Found,
    ) -> Found {
        loop {
            if let Some(found) = find(&mut self.scanner, self.cursor)? {
                return Ok(Some(found));
            }
            match *self.scanner.table.otherwise[usize::from(self.cursor.mode)] {
                [ModeChange::Pop] if self.cursor.pop().is_ok() => {}
                [] | [ModeChange::Pop] => return Ok(None),
                // The usual hand-overs need no copy of the stacks.
                [ModeChange::Switch(next)] => {
                    let mode = core::mem::replace(&mut self.cursor.mode, next);
                    if let Ok(Some(found)) = find(&mut self.scanner, self.cursor) {
                        return Ok(Some(found));
                    }
                    self.cursor.mode = mode;
                    return self.try_other_modes(&find);
                }
                [ModeChange::Push(next)]
                    if self.cursor.push(next, NO_RULE, self.here()).is_ok() =>
                {
                    if let Ok(Some(found)) = find(&mut self.scanner, self.cursor) {
                        return Ok(Some(found));
                    }
                    let _ = self.cursor.pop();
                    return self.try_other_modes(&find);
                }
                _ => return self.try_other_modes(&find),
            }
        }
    }

    /// The empty span at the cursor, in the whole input.
    #[inline]
    fn here(&self) -> Range<usize> {
        let position = self.scanner.input.base + self.cursor.position;
        position..position
    }

    /// Works on a copy of the cursor, so that a circle changes nothing and starving loses nothing.
    /// No circle closes a mode for good, so a hand-over that does is kept at once.
    #[inline(never)]
    fn try_other_modes(&mut self, find: &dyn Fn(&mut Scanner<'a>, &Cursor) -> Found) -> Found {
        let no_opener = Opener { unclosed: NO_RULE, span: self.here() };
        let (mut trial, mut chain, mut since_pop) = (self.cursor.clone(), 0, 0);
        let found = loop {
            let changes = &self.scanner.table.otherwise[usize::from(trial.mode)];
            match trial.change_modes(changes, &no_opener, &[]) {
                Ok(()) if !changes.is_empty() => chain += 1,
                Err(Fault::TooDeep) => return Ok(None),
                _ => break None,
            }
            // With no `pop`, each mode leads to one other, so a circle shows sooner.
            since_pop = if changes.contains(&ModeChange::Pop) { 0 } else { since_pop + 1 };
            let has_repeated = since_pop > self.scanner.table.modes.len() || trial == *self.cursor;
            if trial.frames.len() < self.cursor.frames.len() {
                self.cursor.clone_from(&trial);
                chain = 0;
            } else if chain > LONGEST_CHAIN || has_repeated {
                return Ok(None);
            }
            if let Some(found) = find(&mut self.scanner, &trial)? {
                break Some(found);
            }
        };
        *self.cursor = trial;
        Ok(found)
    }
}
