//! Which of the matches that may end at a place do so.

use super::work::{Match, Run, better};
use super::{Purpose, Scanner};
use crate::runtime::input::Starved;
use crate::table::{Condition, Line, NO_RULE, StartId};

impl Scanner<'_> {
    /// Takes note of the matches that end here, before the byte `next`.
    #[inline(always)]
    pub(super) fn try_candidates(
        &mut self,
        run: &mut Run,
        next: Option<u8>,
        purpose: Purpose,
    ) -> Result<(), Starved> {
        let table = self.table;
        let may_end = purpose != Purpose::Token || self.input.may_end(run.end);
        loop {
            let mut after_cut = None;
            for candidate in table.automaton.candidates(run.state) {
                let Some(extent) = self.extent(candidate.condition, run, next)? else { continue };
                if may_end && candidate.rule != NO_RULE {
                    run.best = better(run.best, Some(Match::of(candidate, run.end, extent)));
                }
                after_cut = after_cut.or(candidate.cut);
            }
            // A lazy rule that has matched drops out, and another may have to as well.
            match after_cut {
                Some(state) => run.state = state,
                None => return Ok(()),
            }
        }
    }

    /// How far the run's match extends, if its condition holds past any splices at its end.
    #[inline(always)]
    fn extent(
        &mut self,
        condition: Condition,
        &Run { end, position, .. }: &Run,
        next: Option<u8>,
    ) -> Result<Option<usize>, Starved> {
        let ahead = match condition.lookahead() {
            Some(start) => self.look_ahead(start, position)?,
            None => None,
        };
        let holds = match condition {
            Condition::Always => true,
            Condition::AtEnd => next.is_none(),
            Condition::AtLineEnd => next.is_none_or(|byte| Line::after(byte) != Line::Inside),
            Condition::Before(_) => ahead.is_some(),
            Condition::NotFollowed(_) => ahead.is_none(),
            // Splices before an empty lookahead add nothing to the match.
            Condition::Followed(_) => {
                return Ok(ahead.map(|it| if it.extent == position { end } else { it.extent }));
            }
        };
        Ok(holds.then_some(end))
    }

    /// The longest match of a helper, whose text will be read again.
    #[inline]
    pub fn look_ahead(&mut self, start: StartId, from: usize) -> Result<Option<Match>, Starved> {
        self.memory.lookaheads_open += 1;
        let start = self.table.automaton.starts[usize::from(start)];
        let found = self.scan(start, from, Purpose::Lookahead);
        self.memory.lookaheads_open -= 1;
        found
    }
}
