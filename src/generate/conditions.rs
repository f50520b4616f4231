//! What the next byte alone says about the conditions in a state. The fast loops of both engines go on
//! wherever it settles them.

use super::dfa::{DEAD, Dfa, StateId};
use crate::table::{Candidate, Condition, Line, NO_RULE, RuleId};

impl Dfa {
    /// Whether the matches that end before `byte` can be forgotten, given that a longer one will be
    /// found or else the text will be read again.
    pub fn may_go_on(&self, state: StateId, byte: u8) -> bool {
        self.candidates[state as usize].iter().all(|candidate| {
            let matters =
                candidate.cut.is_some() || matches!(candidate.condition, Condition::Followed(_));
            !matters || self.holds(candidate, byte) == Some(false)
        })
    }

    /// The rule that wins if the scan stops before `byte`, if that is certain.
    pub fn winner(&self, state: StateId, byte: u8) -> Option<RuleId> {
        let candidates = self.candidates[state as usize].iter();
        let possible = candidates.filter(|candidate| {
            candidate.rule != NO_RULE && self.holds(candidate, byte) != Some(false)
        });
        let mut looking_ahead =
            possible.clone().filter(|c| matches!(c.condition, Condition::Followed(_)));
        let winner = match (looking_ahead.next(), looking_ahead.next()) {
            (None, _) => possible.clone().next()?,
            // It counts `byte` toward its length, so it is longer than the rest.
            (Some(only), None) if self.looks_at_a_byte(only) => only,
            _ => return None,
        };
        self.holds(winner, byte)?.then_some(winner.rule)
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

    fn looks_at_a_byte(&self, candidate: &Candidate) -> bool {
        let Condition::Followed(start) = candidate.condition else {
            return false;
        };
        let empty_matches = &self.candidates[self.starts[usize::from(start)] as usize];
        empty_matches.iter().all(|candidate| candidate.condition == Condition::AtEnd)
    }
}
