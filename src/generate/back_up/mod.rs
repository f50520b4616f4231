//! Finds out whether a scan can read any distance past the token that it ends up with.
//!
//! If it can, plain longest match is quadratic, and the runtime has to remember its failures.

#[cfg(feature = "cli")]
pub mod cause;

use super::dfa::{DEAD, Dfa, StateId, after_cycles, reachable, reversed};
use crate::table::{Anchor, Condition};

pub fn is_unbounded(dfa: &Dfa, mode_count: usize) -> bool {
    let successors = dfa.successors();
    let has_cycle = |chosen: Vec<bool>| after_cycles(&successors, &chosen).contains(&true);
    // All that a lookahead reads is read again.
    has_cycle(reachable(&successors, lookahead_starts(dfa)))
        || has_cycle(overshooting(dfa, &successors, mode_count))
}

fn lookahead_starts(dfa: &Dfa) -> impl Iterator<Item = StateId> {
    let lookaheads = dfa.candidates.iter().flatten().filter_map(|it| it.condition.lookahead());
    lookaheads.map(|start| dfa.starts[usize::from(start)])
}

fn mode_starts(dfa: &Dfa, mode_count: usize) -> impl Iterator<Item = StateId> {
    dfa.starts[..Anchor::ALL.len() * mode_count].iter().copied()
}

/// Marks the states that do not accept, and from which a scan can fail before any does.
fn overshooting(dfa: &Dfa, successors: &[Vec<StateId>], mode_count: usize) -> Vec<bool> {
    let has = |state: StateId, wanted| {
        dfa.candidates[state as usize].iter().any(|c| c.condition == wanted)
    };
    let in_token = reachable(successors, mode_starts(dfa, mode_count));
    let is_open = |state: StateId| in_token[state as usize] && !has(state, Condition::Always);
    let open_edges: Vec<Vec<StateId>> = (dfa.states().zip(successors))
        .map(|(state, targets)| {
            targets.iter().copied().filter(|&to| is_open(state) && is_open(to)).collect()
        })
        .collect();
    let can_stop = |state| {
        !has(state, Condition::AtEnd) || dfa.row(state)[..dfa.classes.count].contains(&DEAD)
    };
    let failing = dfa.states().filter(|&state| is_open(state) && can_stop(state));
    reachable(&reversed(&open_edges), failing)
}
