//! Finds the token at a position, for a front end that keeps the position itself.
//!
//! The language must have one mode, and no `^`, keywords or actions, so that a token depends on nothing
//! before it. Tokens that were read ahead are then only a cache. That belongs to the thread ([`shelf`]),
//! and a [`Finder`] is a few numbers, which cost nothing to make, copy or drop.

#[cfg(all(feature = "std", target_has_atomic = "64"))]
mod shelf;

use super::driver::{Lexeme, Match, Memory, Scanner};
use super::input::{Input, Starved};
use super::job::Job;
use super::{Language, Source, TokenKind};
use crate::table::{Anchor, Automaton, DEAD, Fault, MAIN, NO_RULE};

/// What helps to find the next token of one text. No other text may be given to it, or to its copies.
#[derive(Clone, Copy, Default)]
pub struct Finder {
    #[cfg(all(feature = "std", target_has_atomic = "64"))]
    place: shelf::Place,
}

impl Finder {
    /// The token after the last one found, if it is at hand.
    #[inline(always)]
    pub fn following(&mut self) -> Option<Lexeme> {
        #[cfg(all(feature = "std", target_has_atomic = "64"))]
        return self.place.following();
        #[cfg(not(all(feature = "std", target_has_atomic = "64")))]
        None
    }

    /// Takes note that the token that follows is not wanted: the position or the language has changed.
    #[inline(always)]
    pub fn leave(&mut self) {
        #[cfg(all(feature = "std", target_has_atomic = "64"))]
        self.place.leave();
    }

    /// The first token from `position` on that is not skipped. If there is none, or it depends on text
    /// that has not come, the result has no rule, and lies empty after the skipped ones. Where nothing matches, it
    /// has the rule for that fault, and the caller chooses its end.
    #[inline(always)]
    pub fn find<K: TokenKind + 'static, S: Source + ?Sized>(
        &mut self,
        language: Language<K>,
        source: &S,
        is_complete: bool,
        position: usize,
    ) -> Lexeme {
        let job = language.job(Input { is_complete, ..Input::whole(source) });
        #[cfg(all(feature = "std", target_has_atomic = "64"))]
        return self.place.find(&job, position);
        #[cfg(not(all(feature = "std", target_has_atomic = "64")))]
        scan(&job, position).unwrap_or_else(|from| drive(&job, from, &mut Memory::default()))
    }
}

/// The end of the longest text from `start` on that some match begins with.
#[inline]
pub fn viable_prefix<K: TokenKind>(language: Language<K>, bytes: &[u8], start: usize) -> usize {
    walk(&language.sample.table().automaton, bytes, start).1
}

/// The last state in which the automaton lives, and how far it has then read.
#[inline(always)]
fn walk(automaton: &Automaton, bytes: &[u8], mut position: usize) -> (usize, usize) {
    let transitions = automaton.transitions();
    let mut state = usize::from(automaton.start(MAIN, Anchor::Anywhere));
    loop {
        let row = transitions.row(state);
        let next = loop {
            let Some(&byte) = bytes.get(position) else { return (state, position) };
            match row(byte) {
                next if next == usize::from(DEAD) => return (state, position),
                next if next == state => position += 1,
                next => break next,
            }
        };
        (state, position) = (next, position + 1);
    }
}

/// Finds a token that needs no back-up and no condition, without the set-up that the driver takes.
/// The error is the position from which the driver has to go on.
#[inline(never)]
fn scan(job: &Job<'_>, mut start: usize) -> Result<Lexeme, usize> {
    let (automaton, Input { bytes, is_complete, .. }) = (&job.table.automaton, job.input);
    while start < bytes.len() {
        let (state, end) = walk(automaton, bytes, start);
        let rule = automaton.accepted(state as u16);
        let is_plain = state >= usize::from(automaton.first_plain);
        let is_decided =
            end < bytes.len() || is_complete && automaton.is_unconditional(state as u16);
        if rule == NO_RULE || !is_plain || !is_decided {
            return Err(start);
        }
        if rule >= job.first_kept {
            return Ok(Lexeme { rule, start, end });
        }
        start = end;
    }
    Ok(Lexeme { rule: NO_RULE, start, end: start })
}

/// Finds any token, as the driver does.
#[inline(never)]
fn drive(job: &Job<'_>, mut start: usize, memory: &mut Memory) -> Lexeme {
    let (table, mut scanner) = (job.table, Scanner::new(job.table, job.input, memory));
    while start < job.input.bytes.len() {
        match scanner.longest_match(table.automaton.start(MAIN, Anchor::Anywhere), start) {
            Ok(Some(Match { rule, end, .. })) if rule < job.first_kept => start = end,
            Ok(Some(Match { rule, end, .. })) => return Lexeme { rule, start, end },
            Ok(None) => return Lexeme { rule: table.fault(Fault::Unmatched), start, end: start },
            Err(Starved) => break,
        }
    }
    Lexeme { rule: NO_RULE, start, end: start }
}
