//! Longest match, as in the textbook: run the automaton until it dies, then back up to the last match.

mod careful;
mod memory;
mod short;
mod splice;
mod tracks;
mod work;

pub use memory::Memory;
pub use work::{Match, Progress};

use crate::runtime::input::{Input, Starved};
use crate::table::{DEAD, NO_RULE, StateId, Table};
use memory::SHORT_OVERRUN;
use work::Run;

pub struct Scanner<'a> {
    pub table: &'a Table,
    pub input: Input<'a>,
    pub memory: &'a mut Memory,
    /// Whether splices are passed over. Under `until` they mean nothing.
    pub sees_splices: bool,
}

impl<'a> Scanner<'a> {
    #[inline]
    pub fn new(table: &'a Table, input: Input<'a>, memory: &'a mut Memory) -> Self {
        Self { table, input, memory, sees_splices: true }
    }

    /// The best match that begins at `from` in the state `start`.
    ///
    /// This loop settles the common case. Conditions, splices, the end of the input and long back-ups
    /// all stop it by the one comparison that finds the dead state, and go to the careful scan.
    #[inline(always)]
    pub fn longest_match(&mut self, start: StateId, from: usize) -> Result<Option<Match>, Starved> {
        let automaton = &self.table.automaton;
        if from < self.memory.horizon || start < automaton.first_passable {
            return self.scan_again(start, from);
        }
        let (accepts, bytes) = (&*automaton.accepts, self.input.bytes);
        let (mut state, mut position) = (start, from);
        let (mut rule, mut end) = (accepts[usize::from(start)], from);
        let (mut next, mut lowest) = (start, start);
        while position < bytes.len() {
            next = automaton.next(state, bytes[position]);
            if next < automaton.first_passable {
                break;
            }
            position += 1;
            if next == state {
                // While the state stays the same, no look-up has to wait for the one before it.
                let stays = |&&byte: &&u8| automaton.next(state, byte) == state;
                position += bytes[position..].iter().take_while(stays).count();
            }
            (state, lowest) = (next, lowest.min(next));
            if accepts[usize::from(state)] != NO_RULE {
                (rule, end) = (accepts[usize::from(state)], position);
            }
        }

        let best = (rule != NO_RULE).then_some(Match::plain(rule, end));
        if lowest < automaton.first_plain {
            self.scan_past_conditions(Run::begun(start, from, (state, position), None))
        } else if !self.input.may_end(end) {
            self.scan_again(start, from)
        } else if next == DEAD && position - end <= SHORT_OVERRUN {
            self.memory.reach = self.memory.reach.max(position + 1);
            Ok(best)
        } else {
            self.scan_on(Run::begun(start, from, (state, position), best))
        }
    }
}
