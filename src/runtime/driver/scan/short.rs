//! The short scan: a few steps, with the help of [`Tracks`](super::tracks::Tracks).

use super::Scanner;
use super::memory::SHORT_OVERRUN;
use super::work::Match;
use crate::table::{DEAD, NO_RULE, SPLICE, StateId};

impl Scanner<'_> {
    /// The best match for a token, if a few steps settle it.
    #[inline(always)]
    pub fn short_scan(&mut self, start: StateId, from: usize) -> Option<Option<Match>> {
        self.few_steps::<true>(start, from)
    }

    /// The same for a lookahead. One with conditions of its own is left to the careful scan.
    #[inline(always)]
    pub(super) fn short_lookahead(&mut self, start: StateId, from: usize) -> Option<Option<Match>> {
        self.few_steps::<false>(start, from)
    }

    #[inline(always)]
    fn few_steps<const IS_TOKEN: bool>(
        &mut self,
        start: StateId,
        from: usize,
    ) -> Option<Option<Match>> {
        let (automaton, input) = (&self.table.automaton, self.input);
        let (transitions, mut state) = (automaton.transitions(), usize::from(start));
        if state < transitions.first_plain {
            return None;
        }
        // Not an `Option`, which would not stay in registers.
        let mut best = Match::plain(automaton.accepts[state], from);
        let bytes = &input.bytes[..input.bytes.len().min(from + SHORT_OVERRUN)];
        for end in from + 1..bytes.len() + 1 {
            state = transitions.entry(transitions.column(bytes[end - 1]), state);
            let may_end = || !IS_TOKEN || input.may_end(end);
            if state == usize::from(DEAD) {
                self.memory.reach = self.memory.reach.max(end);
                return Some(best.found());
            } else if state >= transitions.first_plain && best.extent < end {
                let rule = automaton.accepts[state];
                if rule != NO_RULE && may_end() {
                    best = Match::plain(rule, end);
                }
                // What a token has matched is not read again, so there it needs no help.
                if (rule == NO_RULE || !IS_TOKEN)
                    && let Some(rest) =
                        self.memory.tracks.meet(transitions, input.bytes, (end, state))
                {
                    return Some(rest.unwrap_or(&best).found());
                }
            } else if IS_TOKEN && state != usize::from(SPLICE) {
                let next = *bytes.get(end).filter(|&&byte| automaton.next(DEAD, byte) != SPLICE)?;
                for candidate in automaton.candidates(state as StateId) {
                    if candidate.cut.is_some() {
                        return None;
                    }
                    let extent = self.extent(candidate.condition, (end, end), Some(next)).ok()?;
                    let found = extent.map(|extent| Match::of(candidate, end, extent));
                    if let Some(found) =
                        found.filter(|it| may_end() && (best.rule == NO_RULE || it.beats(&best)))
                    {
                        best = found;
                    }
                }
            } else {
                return None;
            }
        }
        self.memory.tracks.prune(automaton);
        None
    }
}

impl Match {
    #[inline(always)]
    fn found(self) -> Option<Self> {
        (self.rule != NO_RULE).then_some(self)
    }
}
