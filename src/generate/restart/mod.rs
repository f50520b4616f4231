//! Builds the restart table: picks the rows that deserve a place, and fills them in.

mod choose;
mod step;
mod suspects;

use super::dfa::Dfa;
use super::grammar::Grammar;
use crate::table::{Entry, KeywordSet, Line, MAIN, ModeId, NO_TOKEN, Restart, RuleId, TRAP};
use std::cmp::Reverse;
use std::collections::HashMap;
use step::{LINES, Row, Stepper};

/// A row that loops on this many bytes is the body of a comment or a string.
const WIDE_LOOP: usize = 80;

pub fn build(
    dfa: &Dfa,
    grammar: &Grammar,
    keywords: &[KeywordSet],
    splice_lead: Option<u8>,
) -> Restart {
    let stepper = Stepper::new(dfa, grammar, keywords, splice_lead);
    let modes = 0..grammar.mode_count as ModeId;
    let groups = byte_groups(&stepper);
    let rows = choose::likeliest_rows(&stepper, &groups, modes.clone());
    let numbers: HashMap<Row, u8> = rows.iter().map(|(row, _)| *row).zip(1..=u8::MAX).collect();
    let number = |row: Row| numbers.get(&row).copied();
    let start = |mode, line| number(stepper.start(mode, line)).unwrap_or(0);

    let mut entries = vec![Entry::from(TRAP); 256 * (1 + rows.len())];
    let mut guesses = Vec::new();
    for (index, (row, steps)) in rows.iter().enumerate() {
        for (group, step) in groups.iter().zip(steps) {
            let (to, mark) = match step.to.and_then(number) {
                Some(to) => (to, step.mark),
                None => (start(row.mode, Line::Inside), TRAP),
            };
            for &byte in group {
                let place = 256 * (1 + index) + usize::from(byte);
                entries[place] = Entry::from_le_bytes([mark, to]);
                if step.to.is_none() {
                    guesses.push(place);
                }
            }
        }
    }
    entries[..256].fill(Entry::from_le_bytes([TRAP, start(MAIN, Line::Inside)]));
    guess_inside_long_tokens(&mut entries, &guesses);

    let marks = rows.iter().flat_map(|(_, steps)| steps).map(|step| step.mark);
    let marks = marks.filter(|&mark| mark != TRAP).map(RuleId::from);
    let deferred = marks.filter(|&mark| grammar.rules[usize::from(mark)].is_deferred());
    Restart {
        deferred: deferred.clone().min().unwrap_or(0)..deferred.max().map_or(0, |last| last + 1),
        after_pop: stepper.pushed_from.clone().into(),
        entries: entries[..].into(),
        starts: modes.map(|mode| LINES.map(|line| start(mode, line))).collect(),
        modes: [MAIN].into_iter().chain(rows.iter().map(|(row, _)| row.mode)).collect(),
    }
}

/// The bytes, grouped so that one step stands for a whole group.
fn byte_groups(stepper: &Stepper<'_>) -> Vec<Vec<u8>> {
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.sort_by_key(|&byte| stepper.signature(byte));
    bytes.chunk_by(|&a, &b| stepper.signature(a) == stepper.signature(b)).map(Vec::from).collect()
}

/// Improves the guess at the `places` where the byte can only be part of an error.
///
/// Real text has few such errors. It is likelier that the lane began inside a string or a comment and
/// does not know it, so guess the row that loops on this byte and on the most others. One that
/// ends with its line comes first, so that a wrong guess does not spoil the rest of the block.
fn guess_inside_long_tokens(entries: &mut [Entry], places: &[usize]) {
    let mut widest = [None; 256];
    for (row, cells) in entries.chunks(256).enumerate() {
        let stay = Entry::from_le_bytes([NO_TOKEN, row as u8]);
        let width = cells.iter().filter(|&&cell| cell == stay).count();
        for byte in (0..256).filter(|&byte| width >= WIDE_LOOP && cells[byte] == stay) {
            widest[byte] = widest[byte].max(Some((
                cells[usize::from(b'\n')] != stay,
                width,
                Reverse(row as u8),
            )));
        }
    }
    for &place in places {
        if let Some((_, _, Reverse(row))) = widest[place % 256] {
            entries[place] = Entry::from_le_bytes([TRAP, row]);
        }
    }
}
