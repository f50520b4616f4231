//! Chooses the states that get a row. A poor choice costs speed and nothing else.
//!
//! There is no sample text to go by, so a step costs its surprise on the assumption that a language uses
//! all the ways out of a state about equally. Dijkstra's algorithm then gives the least surprising rows.
//! Weighing each way by its number of bytes lost: it ranks `/*` and `->` below rare suffixes of numbers.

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
const BEYOND_ASCII: u32 = 8 * BIT;
const ERROR: u32 = 12 * BIT;

/// The likeliest rows, each with its step for every group of bytes.
pub fn likeliest_rows(
    stepper: &Stepper<'_>,
    groups: &[Vec<u8>],
    modes: Range<ModeId>,
) -> Vec<(Row, Vec<Step>)> {
    let start_cost = |mode| if mode == MAIN { 0 } else { OTHER_MODE };
    let starts = modes
        .flat_map(|mode| LINES.map(|line| Reverse((start_cost(mode), stepper.start(mode, line)))));
    let mut queue: BinaryHeap<_> = starts.collect();
    let (mut rows, mut chosen) = (Vec::new(), HashSet::new());
    while let (Some(Reverse((cost, row))), true) = (queue.pop(), rows.len() < MOST_ROWS) {
        if chosen.insert(row) {
            let steps: Vec<Step> = groups.iter().map(|group| stepper.step(row, group[0])).collect();
            queue.extend(
                ways_out(stepper, row, groups, &steps)
                    .map(|(to, extra)| Reverse((cost + extra, to))),
            );
            rows.push((row, steps));
        }
    }
    rows
}

/// The other rows that a token can go on to from `row`, and the cost of each.
fn ways_out(
    stepper: &Stepper<'_>,
    row: Row,
    groups: &[Vec<u8>],
    steps: &[Step],
) -> impl Iterator<Item = (Row, u32)> {
    let (mut penalties, mut looping_bytes) = (BTreeMap::new(), 0);
    // Where a token ends, the step is one of a start row's, which is queued already.
    for (group, step) in
        groups.iter().zip(steps).filter(|(_, step)| matches!(step.mark, NO_TOKEN | TRAP))
    {
        match step.to {
            Some(to) if to == row => looping_bytes += group.len(),
            Some(to) => {
                // The rest of a character is no more of a surprise than its first byte was.
                let is_lead_byte = group[0] >= 0xC0;
                let penalty = u32::from(is_lead_byte) * BEYOND_ASCII
                    + u32::from(stepper.may_be_valid[row.state as usize] || row.is_start)
                        * u32::from(!stepper.may_be_valid[to.state as usize])
                        * ERROR;
                penalties
                    .entry(to)
                    .and_modify(|least| *least = penalty.min(*least))
                    .or_insert(penalty);
            }
            None => {}
        }
    }
    let likely = penalties.values().filter(|&&penalty| penalty == 0).count().max(1) as u64;
    // A trap in a comment or a string has the driver read all of it, so its ways out are worth more.
    let cost = match looping_bytes >= super::WIDE_LOOP {
        true => 0,
        false => STEP + likely.pow(BIT).ilog2(),
    };
    penalties.into_iter().map(move |(to, penalty)| (to, cost + penalty))
}
