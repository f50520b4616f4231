//! What scans remember so that no text is read too often. None of it changes a token.
//!
//! Plain longest match is quadratic: with the rules `"="+ ">"` and `"="`, every token of a run of `=`
//! reads to the end of the run. Reps ("Maximal-munch" tokenization in linear time, 1998) remembers the
//! pairs of state and position from which a scan failed. With lookahead a scan can also succeed far
//! ahead and still lose, so here a pair remembers the best match from there on, if any. To save space,
//! only some positions are checkpoints.

use super::outcomes::Outcomes;
use super::work::{Progress, Run, better};
use crate::runtime::stack::Stack;

/// A scan may read this far past its match and leave no trace. That costs a constant for each token.
pub const SHORT_OVERRUN: usize = 16;

#[derive(Clone, Default)]
pub struct Memory {
    /// A scan that starts before this position may find something to go on from.
    pub horizon: usize,
    /// No scan has looked at this position or beyond. The end of the input counts as a byte.
    pub reach: usize,
    pub(super) lookaheads_open: u32,
    pub(super) outcomes: Outcomes,
    /// The runs that were starved: a token's, and the lookaheads that it was waiting for.
    suspended: Stack<Run, 0>,
    /// How far a starved `join`, `until` or `take` had got.
    pub progress: Stack<Progress, 0>,
}

impl Memory {
    #[cold]
    pub(super) fn suspend(&mut self, run: Run, input_length: usize) {
        self.suspended.push(run);
        self.horizon = self.horizon.max(input_length + 1);
    }

    /// Replaces a new run by the one that began in the same way and was suspended, if there is one.
    #[inline]
    pub(super) fn resume(&mut self, run: &mut Run) {
        if let Some(suspended) = self.suspended.take(|other| other.origin == run.origin) {
            *run = suspended;
        }
    }

    #[inline]
    pub(super) fn forget_before(&mut self, position: usize) {
        self.outcomes.forget_before(position);
        if !self.suspended.is_empty() {
            self.suspended.retain(|run| run.origin.0 >= position);
        }
    }

    /// Returns true at a checkpoint where an earlier run has been in this state, so the rest is known.
    #[inline(always)]
    pub(super) fn recall(&mut self, run: &mut Run) -> bool {
        if run.next_checkpoint.is_none_or(|checkpoint| run.end < checkpoint) {
            return false;
        }
        let here = (run.end, run.state);
        if let Some(rest) = self.outcomes.get(here) {
            run.best = better(run.best, rest);
            return true;
        }
        if run.trail.push((here, run.best)) {
            run.best = None;
        }
        run.next_checkpoint = Some(next_checkpoint(run.end));
        false
    }
}

const SHORTEST_STRIDE: usize = 8;

pub fn first_checkpoint(from: usize) -> usize {
    (from + 1).next_multiple_of(SHORTEST_STRIDE)
}

/// Checkpoints thin out with distance, as the marks of a ruler do: from a rounder position, a longer
/// stride. Scans from nearby starts soon land on the same ones, and each leaves only a few.
fn next_checkpoint(position: usize) -> usize {
    (position - position % SHORTEST_STRIDE).saturating_add(stride(position))
}

pub fn stride(position: usize) -> usize {
    // A longest stride makes the time linear. Without an allocator it is the space that must be bounded,
    // so the strides grow on, and the time has a factor of log n.
    const BITS_A_LEVEL: u32 = if cfg!(feature = "alloc") { 4 } else { 2 };
    const LEVELS: u32 = if cfg!(feature = "alloc") { 2 } else { 13 };
    let level = ((position / SHORTEST_STRIDE).trailing_zeros() / BITS_A_LEVEL).min(LEVELS);
    SHORTEST_STRIDE << (level * BITS_A_LEVEL)
}
