//! Finds a named part in a finished match.
//!
//! The main automaton does not track parts, so they cost nothing until one is asked for. Then three
//! automata, for the text before, in and after the part, run over the match in one pass. Each way to
//! split the text so far is a thread, and of the threads in one state only the preferred one lives on.

use super::scan::{Memory, Scanner};
use crate::runtime::input::Input;
use crate::runtime::stack::Stack;
use crate::table::template::{self, Piece};
use crate::table::{Automaton, Behaviour, DEAD, Extent, Fault, NO_RULE, StateId, Table};
use core::ops::Range;

const BEFORE: usize = 0;
const AFTER: usize = 2;

#[derive(Clone, Copy, Default)]
struct Thread {
    state: StateId,
    /// The part's start and end, as far as they are chosen. The greater pair is preferred.
    split: [usize; 2],
}

/// The threads of one stage.
type Threads = Stack<Thread, 32>;

/// The match of `rule` in its finished token. Under `until` and `take`, that is only the opener.
pub fn opener<'t>(table: &Table, rule: &Behaviour, token: Input<'t>) -> &'t [u8] {
    let (Extent::Until { opener, .. } | Extent::Take { opener, .. }) = rule.extent else {
        return token.bytes;
    };
    let start = table.automaton.starts[usize::from(opener)];
    let found = Scanner::new(table, token, &mut Memory::default()).longest_match(start, 0);
    found.ok().flatten().map_or(token.bytes, |found| &token.bytes[..found.end])
}

/// The text that a template gives for a match of `rule`, unless it is too long.
#[inline(never)]
pub fn expand<const N: usize>(
    template: &str,
    table: &Table,
    rule: &Behaviour,
    matched: &[u8],
) -> Option<Stack<u8, N>> {
    let mut text = Stack::default();
    let mut add = |byte| text.len() < Fault::MAX_DELIMITER && text.push(byte);
    let fits = template::pieces(template).all(|piece| match piece {
        Piece::Literal(literal) => literal.bytes().all(&mut add),
        Piece::Hole(name) => all_bytes(table, rule, name, matched, &mut add),
    });
    fits.then_some(text)
}

/// Whether `accepts` takes every byte of a part that is not in a splice.
pub fn all_bytes(
    table: &Table,
    rule: &Behaviour,
    name: &str,
    matched: &[u8],
    mut accepts: impl FnMut(u8) -> bool,
) -> bool {
    locate(table, rule, name, matched).is_some_and(|part| {
        let (part, memory) = (Input::whole(&matched[part]), &mut Memory::default());
        Scanner::new(table, part, memory).unspliced(0).all(|(_, byte)| accepts(byte))
    })
}

/// Where the part `name` of `rule` lies in `text`, a match of the rule; for no such part, all of it.
///
/// `None` only if there is no allocator, and too many threads.
pub fn locate(table: &Table, rule: &Behaviour, name: &str, text: &[u8]) -> Option<Range<usize>> {
    let Some(capture) = rule.capture(name) else {
        return Some(0..text.len());
    };
    let automaton = &table.automaton;
    let starts = capture.stages.map(|start| automaton.starts[usize::from(start)]);
    let accepts = |thread: &&Thread| automaton.accepted(thread.state) != NO_RULE;
    let best = |threads: &Threads| threads.iter().filter(accepts).map(|thread| thread.split).max();

    let mut stages: [Threads; 3] = Default::default();
    stages[BEFORE].push(Thread { state: starts[BEFORE], split: [0, 0] });
    let (mut memory, mut end) = (Memory::default(), 0);
    let mut scanner = Scanner::new(table, Input::whole(text), &mut memory);
    let mut bytes = scanner.unspliced(0);
    loop {
        let next = bytes.next();
        // The part begins after any splices here, and ends before them.
        let borders = [next.map_or(end, |(position, _)| position), end];
        for stage in BEFORE..AFTER {
            if let Some(mut split) = best(&stages[stage]) {
                split[stage] = borders[stage];
                stages[stage + 1].push(Thread { state: starts[stage + 1], split }).then_some(())?;
            }
        }
        let Some((position, byte)) = next else { break };
        end = position + 1;
        stages.iter_mut().for_each(|threads| step(automaton, threads, byte));
    }
    let [start, end] = best(&stages[AFTER]).unwrap_or([0, text.len()]);
    Some(start.min(end)..end)
}

#[inline]
fn step(automaton: &Automaton, threads: &mut Threads, byte: u8) {
    for thread in threads.iter_mut() {
        thread.state = automaton.next_unspliced(thread.state, byte);
    }
    if threads.len() > 1 {
        threads.sort_unstable_by_key(|thread| core::cmp::Reverse((thread.state, thread.split)));
    }
    let mut kept = 0;
    for index in 0..threads.len() {
        let thread = threads[index];
        if thread.state != DEAD && (kept == 0 || threads[kept - 1].state != thread.state) {
            threads[kept] = thread;
            kept += 1;
        }
    }
    while threads.len() > kept {
        threads.pop();
    }
}
