//! Three ways to find one token. Each takes longer than the one before, and finds what that one leaves.

use crate::runtime::driver::{Lexeme, Match, Memory, Scanner};
use crate::runtime::input::{Input, Starved};
use crate::runtime::job::Job;
use crate::table::{Anchor, Automaton, Cell, DEAD, Fault, Line, MAIN, Mark, NO_RULE, RuleId};
use core::hint::select_unpredictable;

/// After this many bytes with no token, it is likely a long one.
const LONG: usize = 16;

/// Runs the restart table to the first mark that is kept. Only the branch that ends the run is mispredicted.
#[inline(always)]
pub fn on_restart_table(job: &Job<'_>, mut position: usize) -> Option<Lexeme> {
    let (restart, bytes) = (&job.table.restart, job.input.bytes);
    let rows = restart.rows();
    (!rows.words.is_empty()).then_some(())?;
    let first_kept = Cell::default().marked(Mark::Ends(job.first_kept)).0;
    let (mut row, mut start) = (restart.start(MAIN, Line::Inside), position);
    while position < bytes.len() {
        let some = &bytes[..bytes.len().min(position + LONG)];
        while let Some(&byte) = some.get(position) {
            let cell = rows.step(row, byte);
            row = cell.row();
            if cell.0 >= first_kept {
                let rule = (cell.0 >> Cell::ROW_BITS) as RuleId;
                let is_token = !cell.is_event() && rows.facts(row).is_sure;
                return is_token.then_some(Lexeme { rule, start, end: position });
            }
            start = select_unpredictable(cell.is_marked(), position, start);
            position += 1;
        }
        // While the row stays the same, no load has to wait for the one before it.
        let cells = rows.words.get(row.index(0)..)?.first_chunk::<256>()?;
        let same = Cell::new(row, Mark::NONE).0.to_le_bytes();
        let stays = |&byte: &u8| cells[usize::from(rows.columns[usize::from(byte)])] == same;
        let groups = bytes[position..].as_chunks::<8>().0.iter();
        position += 8 * groups.take_while(|group| group.iter().all(stays)).count();
    }
    let rule = rows.facts(row).last;
    match job.input.is_complete {
        true if rule >= job.first_kept => Some(Lexeme { rule, start, end: position }),
        true if rule != NO_RULE => Some(Lexeme { rule: NO_RULE, start: position, end: position }),
        _ => None,
    }
}

/// The last state in which the automaton lives, and how far it has then read.
#[inline(always)]
pub fn walk(automaton: &Automaton, bytes: &[u8], mut position: usize) -> (usize, usize) {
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

/// Finds a token that needs no back-up and no condition. The error is the position to go on from.
#[inline(never)]
pub fn on_dense_table(job: &Job<'_>, mut start: usize) -> Result<Lexeme, usize> {
    let (automaton, Input { bytes, is_complete, .. }) = (&job.table.automaton, job.input);
    while start < bytes.len() {
        let (state, end) = walk(automaton, bytes, start);
        job.table.restart.cells.expect(end - start + 1, 0);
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
pub fn with_memory(job: &Job<'_>, mut start: usize, memory: &mut Memory) -> Lexeme {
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
