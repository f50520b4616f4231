//! The careful scan: longest match with conditions and splices, in linear time, on input that may
//! break off.

use super::Scanner;
use super::memory::{self, SHORT_OVERRUN};
use super::work::{Match, Run, better};
use crate::runtime::input::Starved;
use crate::table::{Condition, DEAD, Line, NO_RULE, StartId, StateId};

/// What a run is for.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Token,
    Lookahead,
    Splice,
}

impl Scanner<'_> {
    /// Scans from the start of a token, with the help of earlier scans that got past it.
    #[inline(never)]
    pub(super) fn scan_again(
        &mut self,
        start: StateId,
        from: usize,
    ) -> Result<Option<Match>, Starved> {
        if self.memory.has_tracks_at(from)
            && let Some(found) = self.short_scan(start, from)
        {
            return Ok(found);
        }
        let run = self.memory.resume((from, start)).unwrap_or_else(|| {
            self.memory.forget_suspended_before(from);
            self.new_run(start, from)
        });
        self.scan_on(run)
    }

    #[inline(never)]
    pub(super) fn scan_on(&mut self, run: Run) -> Result<Option<Match>, Starved> {
        self.memory.forget_before(run.origin.0);
        self.finish(run, Purpose::Token)
    }

    /// Goes on with a run that has not tested the conditions on its way. Any match from here on beats
    /// them. Without one, the scan starts over.
    #[inline(never)]
    pub(super) fn scan_past_conditions(&mut self, run: Run) -> Result<Option<Match>, Starved> {
        let (from, start) = run.origin;
        if let Ok(Some(found)) = self.scan_on(run) {
            return Ok(Some(found));
        }
        self.memory.resume((from, start));
        self.scan_again(start, from)
    }

    /// The end of the longest splice at `position`.
    pub(super) fn scan_splice(
        &mut self,
        start: StartId,
        position: usize,
    ) -> Result<Option<usize>, Starved> {
        let start = self.table.automaton.starts[usize::from(start)];
        let run =
            self.memory.resume((position, start)).unwrap_or_else(|| Run::new(start, position));
        Ok(self.finish(run, Purpose::Splice)?.map(|found| found.end))
    }

    /// Keeps the match of an opener whose token is still starved, so that it is not scanned again.
    pub fn suspend_finished(&mut self, start: StateId, from: usize, found: Match) {
        let run = Run::begun(start, from, (DEAD, found.end), Some(found));
        self.memory.suspend(run, self.input.bytes.len());
    }

    fn new_run(&self, start: StateId, from: usize) -> Run {
        let remembers = from < self.memory.horizon && self.may_overrun();
        Run {
            next_checkpoint: remembers.then(|| memory::first_checkpoint(from)),
            ..Run::new(start, from)
        }
    }

    /// In a `str`, a match that ends inside a character fails too, and so does a closer with the
    /// wrong text. The table foresees neither.
    fn may_overrun(&self) -> bool {
        self.table.automaton.unbounded_back_up
            || self.input.is_str
            || !self.table.closers.is_empty()
    }

    fn finish(&mut self, mut run: Run, purpose: Purpose) -> Result<Option<Match>, Starved> {
        if let Err(starved) = self.advance(&mut run, purpose) {
            self.memory.suspend(run, self.input.bytes.len());
            return Err(starved);
        }
        let mut best = run.best;
        while let Some((checkpoint, before)) = run.trail.pop() {
            self.memory.remember(checkpoint, best);
            best = better(before, best);
        }
        let kept =
            best.filter(|_| purpose != Purpose::Lookahead).map_or(run.origin.0, |found| found.end);
        if run.position > kept + SHORT_OVERRUN && self.may_overrun() {
            self.memory.horizon = self.memory.horizon.max(run.position);
            // Only a run that remembers is sure to have tested every condition since its origin.
            if run.next_checkpoint.is_some() {
                self.memory.tracks.prune(&self.table.automaton);
                self.memory.tracks.add(run.origin, best);
            }
        }
        self.memory.reach = self.memory.reach.max(run.position + 1);
        Ok(best)
    }

    /// Runs until the automaton dies. If starved, it can be called again: no step harms when repeated.
    fn advance(&mut self, run: &mut Run, purpose: Purpose) -> Result<(), Starved> {
        let automaton = &self.table.automaton;
        while run.state != DEAD {
            if run.next_checkpoint.is_some_and(|checkpoint| run.end >= checkpoint)
                && self.recall(run)
            {
                break;
            }
            let next = match purpose {
                Purpose::Splice => self.input.get(run.position),
                _ => self.skip_splices(&mut run.position),
            };
            let next = match next {
                Err(Starved) if self.is_last_state(run.state) => None,
                next => next?,
            };
            self.try_candidates(run, next, purpose)?;
            let Some(byte) = next else { break };
            run.state = automaton.next_unspliced(run.state, byte);
            if run.state != DEAD {
                run.position = self.skip_loop(run, run.position + 1);
                run.end = run.position;
            }
        }
        Ok(())
    }

    /// Passes over ASCII that leaves a plain state as it is: the last match there beats the others.
    #[inline]
    fn skip_loop(&self, run: &Run, mut position: usize) -> usize {
        let automaton = &self.table.automaton;
        let bytes = &self.input.bytes
            [..self.input.bytes.len().min(run.next_checkpoint.unwrap_or(usize::MAX))];
        while let Some(&[byte, after]) = bytes.get(position..position + 2)
            && run.state >= automaton.first_plain
            && after.is_ascii()
            && automaton.next(run.state, byte) == run.state
        {
            position += 1;
        }
        position
    }

    /// At a checkpoint, returns true if an earlier run has been here in this state, so the rest is known.
    fn recall(&mut self, run: &mut Run) -> bool {
        let place = (run.end, run.state);
        if let Some(rest) = self.memory.recall(place) {
            run.best = better(run.best, rest);
            return true;
        }
        if run.trail.push((place, run.best)) {
            run.best = None;
        }
        run.next_checkpoint = Some(memory::next_checkpoint(run.end));
        false
    }

    /// Whether the next byte cannot matter in `state`, so that a stream need not wait for it.
    fn is_last_state(&self, state: StateId) -> bool {
        let automaton = &self.table.automaton;
        automaton.is_unconditional(state)
            && (0..=u8::MAX).all(|byte| automaton.next_unspliced(state, byte) == DEAD)
    }

    /// Takes note of the matches that end here, before the byte `next`.
    #[inline]
    fn try_candidates(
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
                let Some(extent) =
                    self.extent(candidate.condition, (run.end, run.position), next)?
                else {
                    continue;
                };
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

    /// How far a match to `end` extends, if its condition holds at `position`, past any splices there.
    #[inline(always)]
    pub(super) fn extent(
        &mut self,
        condition: Condition,
        (end, position): (usize, usize),
        next: Option<u8>,
    ) -> Result<Option<usize>, Starved> {
        let holds = match condition {
            Condition::Always => true,
            Condition::AtEnd => next.is_none(),
            Condition::AtLineEnd => next.is_none_or(|byte| Line::after(byte) != Line::Inside),
            Condition::Before(start) => self.look_ahead(start, position)?.is_some(),
            Condition::NotFollowed(start) => self.look_ahead(start, position)?.is_none(),
            Condition::Followed(start) => {
                // Splices before an empty lookahead add nothing to the match.
                let extent = |found: Match| {
                    if found.extent == position { end } else { found.extent }
                };
                return Ok(self.look_ahead(start, position)?.map(extent));
            }
        };
        Ok(holds.then_some(end))
    }

    /// The longest match of a helper, whose text will be read again.
    #[inline(always)]
    pub fn look_ahead(&mut self, start: StartId, from: usize) -> Result<Option<Match>, Starved> {
        let start = self.table.automaton.starts[usize::from(start)];
        self.short_lookahead(start, from).map_or_else(|| self.look_far_ahead(start, from), Ok)
    }

    #[inline(never)]
    fn look_far_ahead(&mut self, start: StateId, from: usize) -> Result<Option<Match>, Starved> {
        let run = self.memory.resume((from, start)).unwrap_or_else(|| {
            match self.memory.lookaheads_open {
                0 => self.new_run(start, from),
                // However short they are, lookaheads in lookaheads would multiply if they were not remembered.
                _ => Run { next_checkpoint: Some(from), ..Run::new(start, from) },
            }
        });
        self.memory.lookaheads_open += 1;
        let found = self.finish(run, Purpose::Lookahead);
        self.memory.lookaheads_open -= 1;
        found
    }
}
