//! Longest match, as in the textbook: run the automaton until it dies, then back up to the last match.
//!
//! Beyond the textbook, it knows conditions and splices, takes linear time with the help of [`memory`],
//! and can wait for more input.

mod conditions;
mod memory;
#[cfg_attr(not(feature = "alloc"), path = "few_outcomes.rs")]
mod outcomes;
mod splice;
mod work;

pub use memory::Memory;
pub use work::{Match, Progress};

use crate::runtime::input::{Input, Starved};
use crate::table::{Condition, DEAD, NO_RULE, SPLICE, StateId, Table};
use memory::SHORT_OVERRUN;
use work::{Run, better};

pub struct Scanner<'a> {
    pub table: &'a Table,
    pub input: Input<'a>,
    pub memory: &'a mut Memory,
    /// Whether splices are passed over. Under `until` they mean nothing.
    pub sees_splices: bool,
}

/// What a scan is for.
#[derive(Clone, Copy, PartialEq)]
enum Purpose {
    Token,
    Lookahead,
    Splice,
}

impl<'a> Scanner<'a> {
    #[inline]
    pub fn new(table: &'a Table, input: Input<'a>, memory: &'a mut Memory) -> Self {
        Self { table, input, memory, sees_splices: true }
    }

    /// The best match that begins at `from` in the state `start`.
    #[inline]
    pub fn longest_match(&mut self, start: StateId, from: usize) -> Result<Option<Match>, Starved> {
        self.memory.forget_before(from);
        self.scan(start, from, Purpose::Token)
    }

    /// Keeps the match of an opener whose token is still starved, so that it is not scanned again.
    pub fn suspend_finished(&mut self, start: StateId, from: usize, found: Match) {
        let run = Run {
            state: DEAD,
            end: found.end,
            position: found.end,
            best: Some(found),
            ..Run::new(start, from)
        };
        self.memory.suspend(run, self.input.bytes.len());
    }

    /// Most lookaheads and parts fail at their first byte, which takes no run.
    #[inline]
    fn scan(
        &mut self,
        start: StateId,
        from: usize,
        purpose: Purpose,
    ) -> Result<Option<Match>, Starved> {
        let automaton = &self.table.automaton;
        if start >= automaton.first_plain
            && automaton.accepted(start) == NO_RULE
            && self.input.bytes.get(from).is_some_and(|&it| automaton.next(start, it) == DEAD)
        {
            self.memory.reach = self.memory.reach.max(from + 1);
            return Ok(None);
        }
        self.run(start, from, purpose)
    }

    #[inline(never)]
    fn run(
        &mut self,
        start: StateId,
        from: usize,
        purpose: Purpose,
    ) -> Result<Option<Match>, Starved> {
        let mut run = Run::new(start, from);
        match purpose {
            Purpose::Splice => {}
            // However short they are, lookaheads in lookaheads would multiply if they were not remembered.
            _ if self.memory.lookaheads_open > 1 => run.next_checkpoint = Some(from),
            _ if from < self.memory.horizon && self.may_overrun() => {
                run.next_checkpoint = Some(memory::first_checkpoint(from));
            }
            _ => {}
        }
        self.memory.resume(&mut run);
        if let Err(starved) = self.advance(&mut run, purpose) {
            self.memory.suspend(run, self.input.bytes.len());
            return Err(starved);
        }
        let mut best = run.best;
        while let Some((checkpoint, before)) = run.trail.pop() {
            self.memory.outcomes.insert(checkpoint, best);
            best = better(before, best);
        }
        let kept = best.filter(|_| purpose != Purpose::Lookahead).map_or(from, |found| found.end);
        if run.position > kept + SHORT_OVERRUN && self.may_overrun() {
            self.memory.horizon = self.memory.horizon.max(run.position);
        }
        self.memory.reach = self.memory.reach.max(run.position + 1);
        Ok(best)
    }

    /// In a `str`, a match that ends inside a character fails too, and so does a closer with the
    /// wrong text. The table foresees neither.
    fn may_overrun(&self) -> bool {
        self.table.automaton.unbounded_back_up
            || self.input.is_str
            || !self.table.closers.is_empty()
    }

    /// Runs until the automaton dies. If starved, it can be called again: no step harms when repeated.
    #[inline(always)]
    fn advance(&mut self, run: &mut Run, purpose: Purpose) -> Result<(), Starved> {
        while run.state != DEAD && !self.memory.recall(run) {
            if run.position == run.end && self.plain_steps(run, purpose) {
                continue;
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
            run.state = self.table.automaton.next_unspliced(run.state, byte);
            if run.state != DEAD {
                run.position += 1;
                run.end = run.position;
            }
        }
        Ok(())
    }

    /// The steps up to a checkpoint, a splice or a condition that matters. Returns false if there is none.
    #[inline(always)]
    fn plain_steps(&self, run: &mut Run, purpose: Purpose) -> bool {
        let (automaton, bytes) = (&self.table.automaton, self.input.bytes);
        let stop = bytes.len().min(run.next_checkpoint.unwrap_or(usize::MAX));
        let matches = |state, end| {
            automaton.accepted(state) != NO_RULE
                && (purpose != Purpose::Token || self.input.may_end(end))
        };
        let (mut state, mut position, mut last) = (run.state, run.position, (DEAD, 0));
        while position < stop && state >= automaton.first_passable {
            let row = automaton.transitions().row(state.into());
            let next = row(bytes[position]) as StateId;
            if next == SPLICE || state < automaton.first_plain && !matches(next, position + 1) {
                break;
            }
            if matches(state, position) {
                last = (state, position);
            }
            position += usize::from(next != DEAD);
            if next == state && state >= automaton.first_plain {
                // The last match in a loop beats the others, if a token may end there.
                let stays = |pair: &&[u8]| row(pair[0]) == usize::from(state) && pair[1].is_ascii();
                position += bytes[position..stop].windows(2).take_while(stays).count();
            }
            state = next;
        }
        let mut candidates = automaton.candidates(last.0).iter();
        let winner = candidates.find(|candidate| candidate.condition == Condition::Always);
        run.best = better(run.best, winner.map(|winner| Match::of(winner, last.1, last.1)));
        let has_moved = (state, position) != (run.state, run.position);
        (run.state, run.position, run.end) = (state, position, position);
        has_moved
    }

    /// Whether the next byte cannot matter in `state`, so that a stream need not wait for it.
    #[cold]
    fn is_last_state(&self, state: StateId) -> bool {
        let automaton = &self.table.automaton;
        automaton.is_unconditional(state)
            && (0..=u8::MAX).all(|byte| automaton.next_unspliced(state, byte) == DEAD)
    }
}
