//! A quick way through text that a long scan has already read.
//!
//! The automaton is deterministic, so a scan that comes to the same state at the same position as an
//! earlier one will end as that did. A track replays such a scan, just ahead of the lexer. On
//! hostile text nearly every scan meets a track within a byte or two, and those that do not are left
//! to the checkpoints, which alone make the time linear.

use super::work::{Match, Place};
use crate::runtime::stack::Stack;
use crate::table::{Automaton, Transitions};

/// Each costs a step for every byte.
const MOST: usize = 4;

#[derive(Clone, Default)]
pub struct Tracks(Stack<Track, MOST>);

#[derive(Clone, Copy, Default)]
struct Track {
    position: usize,
    state: usize,
    /// What the whole scan found.
    outcome: Option<Match>,
}

impl Tracks {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Keeps a scan from `origin`. If there is no room, it takes the place of the oldest.
    pub fn add(&mut self, (position, state): Place, outcome: Option<Match>) {
        if self.0.len() == MOST {
            self.0.rotate_left(1);
            self.0.pop();
        }
        self.0.push(Track { position, state: state.into(), outcome });
    }

    /// Forgets the tracks that have ended, or have come to a condition or a splice.
    pub fn prune(&mut self, automaton: &Automaton) {
        self.0.retain(|track| track.state >= automaton.first_plain.into());
    }

    /// If a track passes this place in a plain state, the best match from there on.
    #[inline(always)]
    pub fn meet(
        &mut self,
        transitions: Transitions<'_>,
        bytes: &[u8],
        (position, state): (usize, usize),
    ) -> Option<Option<&Match>> {
        for track in self.0.iter_mut() {
            while track.position < position && track.state >= transitions.first_plain {
                track.state =
                    transitions.entry(transitions.column(bytes[track.position]), track.state);
                track.position += 1;
            }
            if (track.position, track.state) == (position, state) {
                return Some(track.outcome.as_ref().filter(|found| found.end >= position));
            }
        }
        None
    }
}
