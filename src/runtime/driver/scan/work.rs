//! The state of work under way, which a [`Memory`](super::Memory) can hold while it waits for input.

use crate::runtime::stack::Stack;
use crate::table::{Candidate, Fault, ModeId, RuleId, StateId};
use core::cmp::Reverse;

/// A position and a state.
pub type Configuration = (usize, StateId);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Match {
    pub rule: RuleId,
    pub end: usize,
    /// The end with any lookahead, which is what "longest" measures.
    pub extent: usize,
    /// The lower one wins between matches of one extent.
    pub priority: u16,
}

impl Match {
    #[inline]
    pub fn plain(rule: RuleId, end: usize) -> Self {
        Self { rule, end, extent: end, priority: u16::MAX }
    }

    #[inline]
    pub fn of(&Candidate { rule, priority, .. }: &Candidate, end: usize, extent: usize) -> Self {
        Self { rule, end, extent, priority }
    }

    /// The longer match wins, then that of the earlier rule, then that with less lookahead.
    #[inline(always)]
    pub fn beats(&self, other: &Self) -> bool {
        let rank = |found: &Self| (found.extent, Reverse(found.priority), found.end);
        rank(self) > rank(other)
    }
}

/// `first` wins a tie.
#[inline]
pub fn better(first: Option<Match>, second: Option<Match>) -> Option<Match> {
    second.filter(|second| first.is_none_or(|first| second.beats(&first))).or(first)
}

/// A scan under way.
#[derive(Clone, Default)]
pub struct Run {
    /// Where it began, by which it is found again if it is suspended.
    pub origin: Configuration,
    pub state: StateId,
    /// Just after the last byte that the automaton has read.
    pub end: usize,
    /// `end`, or past the splices there.
    pub position: usize,
    /// The best match since the last checkpoint.
    pub best: Option<Match>,
    /// The checkpoints passed, each with the best match between it and the one before.
    pub trail: Stack<(Configuration, Option<Match>), 32>,
    /// `None` for a run that remembers nothing.
    pub next_checkpoint: Option<usize>,
}

impl Run {
    #[inline]
    pub fn new(start: StateId, from: usize) -> Self {
        Self { origin: (from, start), state: start, end: from, position: from, ..Self::default() }
    }
}

/// How far a token has got past its opener.
#[derive(Clone, Default)]
pub struct Progress {
    /// The token's start and rule.
    pub token: (usize, RuleId),
    /// For `take`, the token's end.
    pub position: usize,
    /// For `join`: the open `parts` blocks, each with how many times in a row it is open. So a comment
    /// can nest in itself to any depth.
    pub open: Stack<(ModeId, u32), { Fault::MAX_DEPTH }>,
    /// For `until`.
    pub closer: Stack<u8, { Fault::MAX_DELIMITER }>,
}
