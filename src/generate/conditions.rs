//! What the next byte alone says about the conditions in a state. The driver's fast loop goes on
//! wherever it settles them.

use super::dfa::{DEAD, Dfa, StateId};
use crate::table::{Candidate, Condition, Line};

impl Dfa {
    /// Whether the next byte has no say in the matches that end in `state`. Before any byte, `eof` fails.
    pub fn is_plain(&self, state: StateId) -> bool {
        self.candidates[state as usize].iter().all(|candidate| match candidate.condition {
            Condition::Always => candidate.cut.is_none(),
            condition => condition == Condition::AtEnd,
        })
    }

    /// Whether the matches that end before `byte` can be forgotten, given that a longer one will be
    /// found or else the text will be read again.
    pub fn may_go_on(&self, state: StateId, byte: u8) -> bool {
        self.candidates[state as usize].iter().all(|candidate| {
            let matters =
                candidate.cut.is_some() || matches!(candidate.condition, Condition::Followed(_));
            !matters || self.holds(candidate, byte) == Some(false)
        })
    }

    /// Whether the candidate's condition holds before `byte`, if the byte decides it.
    pub fn holds(&self, candidate: &Candidate, byte: u8) -> Option<bool> {
        match candidate.condition {
            Condition::Always => Some(true),
            Condition::AtEnd => Some(false),
            Condition::AtLineEnd => Some(Line::after(byte) != Line::Inside),
            Condition::Followed(start) | Condition::Before(start) => self.follows(start, byte),
            Condition::NotFollowed(start) => self.follows(start, byte).map(|follows| !follows),
        }
    }

    fn follows(&self, start: u16, byte: u8) -> Option<bool> {
        let start = self.starts[usize::from(start)];
        let next = self.next(start, byte);
        let candidates = |state: StateId| self.candidates[state as usize].iter();
        if candidates(start).any(|candidate| candidate.condition != Condition::AtEnd) {
            return None;
        }
        match next {
            DEAD => Some(false),
            _ => candidates(next)
                .any(|candidate| candidate.condition == Condition::Always)
                .then_some(true),
        }
    }
}
