//! Keeps count of the work done on automata, so that one that blows up is refused quickly.

use super::limits;
use std::fmt;

/// The steps left.
pub struct Budget(usize);

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self(steps)
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Overflow> {
        self.0 = self.0.checked_sub(steps).ok_or(Overflow::Steps)?;
        Ok(())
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
