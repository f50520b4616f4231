//! What scans remember so that no text is read too often. None of it changes a token.
//!
//! Plain longest match is quadratic: with the rules `"="+ ">"` and `"="`, every token of a run of `=`
//! reads to the end of the run. Reps ("Maximal-munch" tokenization in linear time, 1998) remembers the
//! pairs of state and position from which a scan failed. With lookahead a scan can also succeed far
//! ahead and still lose, so here a pair remembers the best match from there on, if any. To save space,
//! only some positions are checkpoints.

use super::tracks::Tracks;
use super::work::{Match, Place, Progress, Run};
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
    pub(super) tracks: Tracks,
    #[cfg(feature = "alloc")]
    outcomes: alloc::collections::BTreeMap<Place, Option<Match>>,
    #[cfg(not(feature = "alloc"))]
    outcomes: Stack<(Place, Option<Match>), 64>,
    /// The runs that were starved: a token's, and the lookaheads that it was waiting for.
    suspended: Stack<Run, 0>,
    /// How far a starved `join`, `until` or `take` had got.
    pub progress: Stack<Progress, 0>,
}

impl Memory {
    /// Whether a scan from `position` is likely to meet a track.
    #[inline]
    pub fn has_tracks_at(&self, position: usize) -> bool {
        position < self.horizon && !self.tracks.is_empty() && self.suspended.is_empty()
    }

    pub(super) fn suspend(&mut self, run: Run, input_length: usize) {
        self.suspended.push(run);
        self.horizon = self.horizon.max(input_length + 1);
    }

    pub(super) fn resume(&mut self, origin: Place) -> Option<Run> {
        self.suspended.take(|run| run.origin == origin)
    }

    pub(super) fn forget_suspended_before(&mut self, position: usize) {
        while self.suspended.take(|run| run.origin.0 < position).is_some() {}
    }
}

#[cfg(feature = "alloc")]
impl Memory {
    pub(super) fn recall(&self, place: Place) -> Option<Option<Match>> {
        self.outcomes.get(&place).copied()
    }

    pub(super) fn remember(&mut self, place: Place, outcome: Option<Match>) {
        self.outcomes.insert(place, outcome);
    }

    pub(super) fn forget_before(&mut self, position: usize) {
        while let Some(first) = self.outcomes.first_entry().filter(|first| first.key().0 < position)
        {
            first.remove();
        }
    }
}

#[cfg(not(feature = "alloc"))]
impl Memory {
    pub(super) fn recall(&self, place: Place) -> Option<Option<Match>> {
        self.outcomes.iter().find(|(other, _)| *other == place).map(|(_, outcome)| *outcome)
    }

    /// When full, it gives up the checkpoint that saves the least.
    pub(super) fn remember(&mut self, place: Place, outcome: Option<Match>) {
        let worth = |&(position, _): &Place| (stride(position), core::cmp::Reverse(position));
        if !self.outcomes.push((place, outcome))
            && let Some(least) = self.outcomes.iter_mut().min_by_key(|(other, _)| worth(other))
            && worth(&least.0) < worth(&place)
        {
            *least = (place, outcome);
        }
    }

    pub(super) fn forget_before(&mut self, position: usize) {
        while self.outcomes.take(|((other, _), _)| *other < position).is_some() {}
    }
}

const SHORTEST_STRIDE: usize = 8;

/// Late enough that a short scan never touches the map.
pub fn first_checkpoint(from: usize) -> usize {
    (from + SHORTEST_STRIDE).next_multiple_of(SHORTEST_STRIDE)
}

/// Checkpoints thin out with distance, as the marks of a ruler do: from a rounder position, a longer
/// stride. Scans from nearby starts soon land on the same ones, and each leaves only a few.
pub fn next_checkpoint(position: usize) -> usize {
    (position - position % SHORTEST_STRIDE).saturating_add(stride(position))
}

fn stride(position: usize) -> usize {
    // A longest stride makes the time linear. Without an allocator it is the space that must be bounded,
    // so the strides grow on, and the time has a factor of log n.
    const BITS_A_LEVEL: u32 = if cfg!(feature = "alloc") { 4 } else { 2 };
    const LEVELS: u32 = if cfg!(feature = "alloc") { 2 } else { 13 };
    let level = ((position / SHORTEST_STRIDE).trailing_zeros() / BITS_A_LEVEL).min(LEVELS);
    SHORTEST_STRIDE << (level * BITS_A_LEVEL)
}
