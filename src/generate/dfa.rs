//! A deterministic automaton, as the subset construction makes it and minimization shrinks it.

use super::classes::ByteClasses;
use super::nfa::Edge;
pub use super::nfa::StateId;
use crate::table::Candidate;

/// The state from which nothing matches.
pub const DEAD: StateId = 0;

#[derive(Clone)]
pub struct Dfa {
    pub classes: ByteClasses,
    /// The alphabet: the byte classes, and then a symbol for each cut (see [`Candidate::cut`]). As a
    /// symbol, a cut needs no special care in minimization.
    pub symbols: usize,
    /// A row of `symbols` targets for each state.
    pub transitions: Vec<StateId>,
    /// For each state, the matches that may end in it.
    pub candidates: Vec<Vec<Candidate>>,
    pub starts: Vec<StateId>,
}

impl Dfa {
    pub fn states(&self) -> std::ops::Range<StateId> {
        0..self.candidates.len() as StateId
    }

    pub fn row(&self, state: StateId) -> &[StateId] {
        &self.transitions[state as usize * self.symbols..][..self.symbols]
    }

    #[inline]
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.transitions[state as usize * self.symbols + self.classes.get(byte)]
    }

    pub fn accepts(&self, state: StateId) -> bool {
        !self.candidates[state as usize].is_empty()
    }

    pub fn after_cut(&self, state: StateId, cut: u16) -> StateId {
        self.row(state)[self.classes.count + usize::from(cut)]
    }

    /// The transitions to live states, as ranges of bytes.
    pub fn edges(&self, state: StateId) -> Vec<Edge> {
        let mut edges: Vec<Edge> = Vec::new();
        for byte in 0..=u8::MAX {
            match (self.next(state, byte), edges.last_mut()) {
                (DEAD, _) => {}
                (to, Some(edge)) if edge.to == to && edge.last + 1 == byte => edge.last = byte,
                (to, _) => edges.push(Edge { first: byte, last: byte, to }),
            }
        }
        edges
    }

    /// For each state, the distinct live states that one symbol leads to.
    pub fn successors(&self) -> Vec<Vec<StateId>> {
        let of_state = |state| {
            let mut targets = self.row(state).to_vec();
            targets.dedup();
            targets.retain(|&target| target != DEAD);
            targets.sort_unstable();
            targets.dedup();
            targets
        };
        self.states().map(of_state).collect()
    }
}

/// Marks the nodes of a graph that can be reached from `roots`, the roots included.
pub fn reachable(graph: &[Vec<StateId>], roots: impl IntoIterator<Item = StateId>) -> Vec<bool> {
    let mut reached = vec![false; graph.len()];
    let mut pending: Vec<StateId> = roots.into_iter().collect();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node as usize], true) {
            pending.extend(&graph[node as usize]);
        }
    }
    reached
}

/// Marks those of the chosen nodes that lie on a cycle of chosen nodes, or after one: what is left when
/// nodes with no way in are removed again and again.
pub fn after_cycles(graph: &[Vec<StateId>], chosen: &[bool]) -> Vec<bool> {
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
    ways_in.iter().zip(chosen).map(|(&ways, &is_chosen)| is_chosen && ways > 0).collect()
}

/// The graph with every edge turned round.
pub fn reversed(graph: &[Vec<StateId>]) -> Vec<Vec<StateId>> {
    let mut reversed = vec![Vec::new(); graph.len()];
    for (source, targets) in graph.iter().enumerate() {
        for &target in targets {
            reversed[target as usize].push(source as StateId);
        }
    }
    reversed
}
