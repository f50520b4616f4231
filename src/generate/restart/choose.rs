//! Chooses the states that get a row. A poor choice costs speed and nothing else.
//!
//! There is no sample text to go by, so a step costs its surprise on the assumption that a language uses
//! all the ways out of a state about equally. Dijkstra's algorithm then gives the least surprising rows.
//! Weighing each way by its number of bytes lost: it ranks `/*` and `->` below rare suffixes of numbers.

use super::WIDE_LOOP;
use super::step::{LINES, Row, Step, Stepper};
use crate::table::{MAIN, ModeId, NO_TOKEN, TRAP};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap, HashSet};
use std::ops::Range;

/// A row's number has eight bits, and row zero is the one that always traps.
const MOST_ROWS: usize = 255;

/// The unit of cost is a quarter of a bit.
const BIT: u32 = 4;
const STEP: u32 = BIT;
const OTHER_MODE: u32 = BIT;
const RARE_MODE: u32 = 10 * BIT;
const ONLY_A_GUESS: u32 = 4 * BIT;
const BEYOND_ASCII: u32 = 8 * BIT;

/// A string can go on, end or escape; an escape has more ways than that.
const FEW_WAYS: u64 = 3;

/// The likeliest rows, each with its step for every group of bytes.
pub fn likeliest_rows(
    stepper: &Stepper<'_>,
    groups: &[Vec<u8>],
    modes: Range<ModeId>,
) -> Vec<(Row, Vec<Step>)> {
    let start_cost = |mode| match mode {
        MAIN => 0,
        _ if stepper.is_common[usize::from(mode)] => OTHER_MODE,
        _ => RARE_MODE,
    };
    let starts = modes
        .flat_map(|mode| LINES.map(|line| Reverse((start_cost(mode), stepper.start(mode, line)))));
    let mut queue: BinaryHeap<_> = starts.collect();
    let (mut rows, mut chosen) = (Vec::new(), HashSet::new());
    while let (Some(Reverse((cost, row))), true) = (queue.pop(), rows.len() < MOST_ROWS) {
        if chosen.insert(row) {
            let steps: Vec<Step> = groups.iter().map(|group| stepper.step(row, group[0])).collect();
            queue.extend(
                ways_out(row, groups, &steps).map(|(to, extra)| Reverse((cost + extra, to))),
            );
            rows.push((row, steps));
        }
    }
    rows
}

/// The other rows that a token can go on to from `row`, and the cost of each.
fn ways_out(row: Row, groups: &[Vec<u8>], steps: &[Step]) -> impl Iterator<Item = (Row, u32)> {
    // For each target, how many bytes lead there, and the least penalty among them.
    let mut ways = BTreeMap::new();
    // Where a token ends, the step is one of a start row's, which is queued already.
    for (group, step) in groups.iter().zip(steps) {
        let (NO_TOKEN | TRAP, Some(to)) = (step.mark, step.to) else { continue };
        // The rest of a character is no more of a surprise than its first byte was.
        let is_lead_byte = group[0] >= 0xC0;
        let penalty =
            u32::from(is_lead_byte) * BEYOND_ASCII + u32::from(step.mark == TRAP) * ONLY_A_GUESS;
        let (width, least) = ways.entry(to).or_insert((0, penalty));
        (*width, *least) = (*width + group.len(), penalty.min(*least));
    }
    let is_in_long_token =
        ways.values().any(|&(width, penalty)| width >= WIDE_LOOP && penalty == 0);
    ways.remove(&row);
    let likely = ways.values().filter(|&&(_, penalty)| penalty == 0).count().max(1) as u64;
    // A trap in a comment or a string has the driver read all of it, so the way to its end comes first.
    let cost = match likely {
        ..=FEW_WAYS if is_in_long_token => 0,
        1 => STEP / 4,
        _ => STEP + likely.pow(BIT).ilog2(),
    };
    ways.into_iter().map(move |(to, (_, penalty))| (to, cost + penalty))
}
