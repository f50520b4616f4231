//! What one byte says about the matches that may end before it.

use crate::generate::dfa::{DEAD, Dfa, StateId};
use crate::table::{Candidate, Condition, Line, NO_RULE, RuleId};

/// Lookaheads in lookaheads multiply, so deeper ones are left to the driver.
const DEEPEST_LOOKAHEAD: usize = 2;

/// A guess that later bytes have to bear out: a scan that goes on from `state` finds a match, or none.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Doubt {
    pub state: StateId,
    pub matches: bool,
    /// Whether the scan is of a longer token, not of a lookahead.
    pub is_rival: bool,
}

/// How far past its end a match counts as reaching, through its lookahead.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    Nothing,
    /// As far as the lookahead that starts in this state matches.
    Further(StateId),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Ending {
    pub rule: RuleId,
    pub priority: u16,
    pub reach: Reach,
}

#[derive(Clone, Copy)]
pub struct Verdict {
    /// The best match that ends before the byte.
    pub ending: Option<Ending>,
    /// The state after the byte, without the lazy rules that have matched.
    pub next: StateId,
}

/// Why there is no verdict.
pub enum NoVerdict {
    /// It depends on whether a scan from this state finds a match.
    Depends(StateId),
    /// It depends on which of two lookaheads is longer, or on a lookahead in a lookahead; or a doubt has
    /// proved the guess wrong.
    TooHard,
}

pub struct Judge<'a> {
    pub dfa: &'a Dfa,
}

impl Judge<'_> {
    /// The verdict in `state` on `byte`, if the `assumed` guesses about the bytes after it are right.
    pub fn verdict(
        &self,
        state: StateId,
        byte: u8,
        assumed: &[Doubt],
    ) -> Result<Verdict, NoVerdict> {
        self.nested_verdict(state, byte, assumed, 0)
    }

    /// What is left of a doubt after `byte`: nothing if it is borne out, and an error if it is not.
    pub fn watch(&self, doubt: Doubt, byte: u8) -> Result<Option<Doubt>, NoVerdict> {
        let verdict = self.verdict(doubt.state, byte, &[])?;
        match verdict.ending {
            Some(_) if doubt.matches => Ok(None),
            Some(_) => Err(NoVerdict::TooHard),
            None => self.doubt(Doubt { state: verdict.next, ..doubt }),
        }
    }

    /// The same for a doubt that its state alone may settle.
    pub fn doubt(&self, doubt: Doubt) -> Result<Option<Doubt>, NoVerdict> {
        match (doubt.state == DEAD, self.always_matches(doubt.state)) {
            (false, false) => Ok(Some(doubt)),
            (_, found) if found == doubt.matches => Ok(None),
            _ => Err(NoVerdict::TooHard),
        }
    }

    pub fn always_matches(&self, state: StateId) -> bool {
        for candidate in &self.dfa.candidates[state as usize] {
            if matches!(candidate.condition, Condition::Always) && candidate.rule != NO_RULE {
                return true;
            }
        }
        false
    }

    fn nested_verdict(
        &self,
        mut state: StateId,
        byte: u8,
        assumed: &[Doubt],
        depth: usize,
    ) -> Result<Verdict, NoVerdict> {
        let mut best = None;
        loop {
            let mut cut = None;
            for candidate in &self.dfa.candidates[state as usize] {
                let Some(reach) = self.reach(candidate, byte, assumed, depth)? else { continue };
                if candidate.rule != NO_RULE {
                    let (rule, priority) = (candidate.rule, candidate.priority);
                    best = Some(better(best, Ending { rule, priority, reach })?);
                }
                cut = cut.or(candidate.cut);
            }
            match cut {
                Some(cut) => state = self.dfa.after_cut(state, cut),
                None => return Ok(Verdict { ending: best, next: self.dfa.next(state, byte) }),
            }
        }
    }

    /// The candidate's reach, if its condition holds before `byte`.
    fn reach(
        &self,
        candidate: &Candidate,
        byte: u8,
        assumed: &[Doubt],
        depth: usize,
    ) -> Result<Option<Reach>, NoVerdict> {
        let look =
            |start| self.look_ahead(self.dfa.starts[usize::from(start)], byte, assumed, depth);
        let holds = match candidate.condition {
            Condition::Always => true,
            Condition::AtEnd => false,
            Condition::AtLineEnd => Line::after(byte) != Line::Inside,
            Condition::Before(start) => look(start)?.is_some(),
            Condition::NotFollowed(start) => look(start)?.is_none(),
            Condition::Followed(start) => return look(start),
        };
        Ok(holds.then_some(Reach::Nothing))
    }

    /// The length of a lookahead's match from `byte` on, if it has one.
    fn look_ahead(
        &self,
        start: StateId,
        byte: u8,
        assumed: &[Doubt],
        depth: usize,
    ) -> Result<Option<Reach>, NoVerdict> {
        if depth == DEEPEST_LOOKAHEAD {
            return Err(NoVerdict::TooHard);
        }
        let Verdict { ending, next } = self.nested_verdict(start, byte, assumed, depth + 1)?;
        if self.always_matches(next) {
            return Ok(Some(Reach::Further(start)));
        }
        let goes_on = next != DEAD
            && assumed
                .iter()
                .find(|doubt| doubt.state == next)
                .ok_or(NoVerdict::Depends(next))?
                .matches;
        Ok(match ending {
            None | Some(Ending { reach: Reach::Nothing, .. }) if !goes_on => {
                ending.map(|_| Reach::Nothing)
            }
            _ => Some(Reach::Further(start)),
        })
    }
}

/// The longer match, and then that of the earlier rule. `first` wins a tie.
fn better(first: Option<Ending>, second: Ending) -> Result<Ending, NoVerdict> {
    let Some(first) = first else { return Ok(second) };
    match (first.reach, second.reach) {
        (ours, theirs) if ours == theirs && second.priority < first.priority => Ok(second),
        (ours, theirs) if ours == theirs || theirs == Reach::Nothing => Ok(first),
        (Reach::Nothing, _) => Ok(second),
        _ => Err(NoVerdict::TooHard),
    }
}
