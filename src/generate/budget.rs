//! Keeps count of the work done on automata, so that one that blows up is refused quickly.

use super::limits;
use std::fmt;

/// The steps left.
pub struct Budget(usize);

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self(steps)
    }

    /// Lets one job spend at most `most` steps, so that it cannot starve those after it.
    pub fn lend<T>(&mut self, most: usize, job: impl FnOnce(&mut Self) -> T) -> T {
        let mut share = Self(most.min(self.0));
        self.0 -= share.0;
        let result = job(&mut share);
        self.0 += share.0;
        result
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Overflow> {
        let left = self.0.checked_sub(steps);
        self.0 = left.unwrap_or(0);
        left.map(drop).ok_or(Overflow::Steps)
    }
}

/// Which limit an automaton has passed.
#[derive(Clone, Copy, Debug)]
pub enum Overflow {
    NfaStates,
    DfaStates,
    MinimalStates,
    Steps,
}

impl fmt::Display for Overflow {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NfaStates => write!(out, "the NFA has over {} states", limits::NFA_STATES),
            Self::DfaStates => write!(out, "the DFA has over {} states", limits::DFA_STATES),
            Self::MinimalStates => {
                write!(out, "the minimal DFA has over {} states", limits::MINIMAL_STATES)
            }
            Self::Steps => {
                write!(out, "building the DFA takes over {} steps", limits::SUBSET_STEPS)
            }
        }
    }
}

#[derive(Debug)]
pub struct TooLarge {
    pub overflow: Overflow,
    /// The alternative that is most to blame.
    pub alternative: usize,
}
