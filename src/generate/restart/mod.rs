//! Builds the restart table: picks the rows that deserve a place, and fills them in.

mod step;

use super::dfa::Dfa;
use super::grammar::Grammar;
use crate::table::{Entry, Line, MAIN, ModeId, NO_TOKEN, Restart, TRAP};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use step::{LINES, Row, Step, Stepper};

/// A row's number has eight bits, and row zero is the one that always traps.
const MOST_ROWS: usize = 255;

pub fn build(dfa: &Dfa, grammar: &Grammar, splice_lead: Option<u8>) -> Restart {
    let stepper = Stepper::new(dfa, &grammar.rules, grammar.mode_count, splice_lead);
    let modes = 0..grammar.mode_count as ModeId;
    let groups = byte_groups(&stepper);
    let rows = likeliest_rows(&stepper, &groups, modes.clone());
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

    Restart {
        entries: entries[..].into(),
        starts: modes
            .map(|mode| LINES.map(|line| start(mode, line)))
            .collect(),
        modes: [MAIN]
            .into_iter()
            .chain(rows.iter().map(|(row, _)| row.mode))
            .collect(),
    }
}

/// The bytes, grouped so that one step stands for a whole group.
fn byte_groups(stepper: &Stepper<'_>) -> Vec<Vec<u8>> {
    let mut bytes: Vec<u8> = (0..=u8::MAX).collect();
    bytes.sort_by_key(|&byte| stepper.signature(byte));
    bytes
        .chunk_by(|&a, &b| stepper.signature(a) == stepper.signature(b))
        .map(Vec::from)
        .collect()
}

/// The rows that random text is likeliest to visit, each with its step for every group of bytes.
///
/// This is Dijkstra's algorithm, where a step costs the surprise of the bytes that take it. So short
/// tokens and wide loops come first, and the depths of a Unicode class or of an error rule come last.
fn likeliest_rows(
    stepper: &Stepper<'_>,
    groups: &[Vec<u8>],
    modes: std::ops::Range<ModeId>,
) -> Vec<(Row, Vec<Step>)> {
    const ERROR_COST: u32 = 12;
    const OTHER_MODE_COST: u32 = 3;
    let weights: Vec<u32> = groups
        .iter()
        .map(|group| group.iter().copied().map(weight).sum())
        .collect();
    let total: u32 = weights.iter().sum();

    let start_cost = |mode| if mode == MAIN { 0 } else { OTHER_MODE_COST };
    let starts = modes
        .flat_map(|mode| LINES.map(|line| Reverse((start_cost(mode), stepper.start(mode, line)))));
    let mut queue: BinaryHeap<_> = starts.collect();
    let mut rows: Vec<(Row, Vec<Step>)> = Vec::new();
    let mut chosen = std::collections::HashSet::new();
    while let (Some(Reverse((cost, row))), true) = (queue.pop(), rows.len() < MOST_ROWS) {
        if !chosen.insert(row) {
            continue;
        }
        let steps: Vec<Step> = groups
            .iter()
            .map(|group| stepper.step(row, group[0]))
            .collect();
        let mut targets: Vec<(Row, u32)> = Vec::new();
        // Where a token ends, the step is one of a start row's, which is queued already.
        for (step, weight) in steps
            .iter()
            .zip(&weights)
            .filter(|(step, _)| matches!(step.mark, NO_TOKEN | TRAP))
        {
            let Some(to) = step.to else { continue };
            match targets.iter_mut().find(|(other, _)| *other == to) {
                Some((_, sum)) => *sum += weight,
                None => targets.push((to, *weight)),
            }
        }
        for (to, weight) in targets {
            let error = if stepper.may_be_valid[to.state as usize] {
                0
            } else {
                ERROR_COST
            };
            queue.push(Reverse((cost + 1 + (total / weight).ilog2() + error, to)));
        }
        rows.push((row, steps));
    }
    rows
}

/// How common a byte is in the text of any language, very roughly.
fn weight(byte: u8) -> u32 {
    match byte {
        b' ' | b'\n' => 1024,
        b'!'..=b'~' | b'\t' | b'\r' => 256,
        _ => 1,
    }
}

/// Improves the guess at the `places` where the byte can neither go on a token nor start one.
///
/// Real text has few such errors. It is likelier that the lane began inside a string or a comment and
/// does not know it, so guess the row that loops on this byte and on the most others.
fn guess_inside_long_tokens(entries: &mut [Entry], places: &[usize]) {
    const WIDE_LOOP: usize = 64;
    let mut widest = [None; 256];
    for (row, cells) in entries.chunks(256).enumerate() {
        let stay = Entry::from_le_bytes([NO_TOKEN, row as u8]);
        let width = cells.iter().filter(|&&cell| cell == stay).count();
        for byte in (0..256).filter(|&byte| width >= WIDE_LOOP && cells[byte] == stay) {
            widest[byte] = widest[byte].max(Some((width, Reverse(row as u8))));
        }
    }
    for &place in places {
        if let Some((_, Reverse(row))) = widest[place % 256] {
            entries[place] = Entry::from_le_bytes([TRAP, row]);
        }
    }
}
