//! Finds out whether a scan can read any distance past the token that it ends up with.
//!
//! If it can, plain longest match is quadratic, and the runtime has to remember its failures.

use super::dfa::{DEAD, Dfa, StateId, reachable, reversed};
use crate::table::{Anchor, Condition};

pub fn is_unbounded(dfa: &Dfa, mode_count: usize) -> bool {
    let successors = dfa.successors();

    // All that a lookahead reads is read again.
    let lookaheads = dfa.candidates.iter().flatten().filter_map(|it| it.condition.lookahead());
    let lookaheads = lookaheads.map(|start| dfa.starts[usize::from(start)]);
    if has_cycle(&successors, &reachable(&successors, lookaheads)) {
        return true;
    }

    // Otherwise a scan overshoots only through states that do not accept, and only if it can fail there.
    let has = |state: StateId, wanted| {
        dfa.candidates[state as usize].iter().any(|c| c.condition == wanted)
    };
    let in_token =
        reachable(&successors, dfa.starts[..Anchor::ALL.len() * mode_count].iter().copied());
    let is_open = |state: StateId| in_token[state as usize] && !has(state, Condition::Always);
    let open_edges: Vec<Vec<StateId>> = (dfa.states().zip(&successors))
        .map(|(state, targets)| {
            targets.iter().copied().filter(|&to| is_open(state) && is_open(to)).collect()
        })
        .collect();
    let can_stop = |state| {
        !has(state, Condition::AtEnd) || dfa.row(state)[..dfa.classes.count].contains(&DEAD)
    };
    let failing = dfa.states().filter(|&state| is_open(state) && can_stop(state));
    has_cycle(&open_edges, &reachable(&reversed(&open_edges), failing))
}

/// Whether the chosen nodes hold a cycle: whether any are left once those with no way in are removed.
fn has_cycle(graph: &[Vec<StateId>], chosen: &[bool]) -> bool {
    let nodes = || (0..graph.len()).filter(|&node| chosen[node]);
    let mut ways_in = vec![0_usize; graph.len()];
    for &target in nodes().flat_map(|node| &graph[node]) {
        ways_in[target as usize] += 1;
    }
    let mut removable: Vec<usize> = nodes().filter(|&node| ways_in[node] == 0).collect();
    while let Some(node) = removable.pop() {
        for target in graph[node].iter().map(|&target| target as usize) {
            ways_in[target] -= 1;
            if ways_in[target] == 0 && chosen[target] {
                removable.push(target);
            }
        }
    }
    nodes().any(|node| ways_in[node] > 0)
}
