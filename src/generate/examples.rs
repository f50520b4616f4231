//! Shortest example texts, found by walking an automaton breadth first.

use super::budget::Budget;
use super::cancel;
use super::dfa::{DEAD, Dfa, StateId};
use super::hashing::HashSet;
use std::hash::Hash;

/// The nodes that a walk has met, by the length of their shortest text.
///
/// A node is a state, or a state and what the walker has to remember about the way there.
pub struct Walk<Node> {
    /// Each with the visit before it and the byte between them.
    visits: Vec<(Node, Option<(usize, u8)>)>,
}

impl<Node: Copy + Eq + Hash> Walk<Node> {
    /// Walks until `is_goal` holds for the last node, which the second result tells.
    pub fn new(
        dfa: &Dfa,
        starts: impl IntoIterator<Item = Node>,
        mut step: impl FnMut(Node, u8) -> Option<Node>,
        mut is_goal: impl FnMut(Node) -> bool,
        budget: &mut Budget,
    ) -> (Self, bool) {
        let (bytes, mut seen) = (readable_bytes(dfa), HashSet::default());
        let starts = starts.into_iter().filter(|&start| seen.insert(start));
        let mut visits: Vec<_> = starts.map(|start| (start, None)).collect();
        let mut visit = 0;
        while let Some(&(node, _)) = visits.get(visit)
            && budget.spend(bytes.len()).is_ok()
        {
            cancel::point();
            if is_goal(node) {
                visits.truncate(visit + 1);
                return (Self { visits }, true);
            }
            let mut previous = None;
            for &byte in &bytes {
                // Neighbouring bytes mostly lead to the same place, which saves hashing it.
                if let Some(next) = step(node, byte)
                    && previous.replace(next) != Some(next)
                    && seen.insert(next)
                {
                    visits.push((next, Some((visit, byte))));
                }
            }
            visit += 1;
        }
        (Self { visits }, false)
    }

    /// Meets every node that these steps lead to.
    pub fn along(
        dfa: &Dfa,
        starts: impl IntoIterator<Item = Node>,
        step: impl FnMut(Node, u8) -> Option<Node>,
    ) -> Self {
        Self::new(dfa, starts, step, |_| false, &mut Budget::new(usize::MAX)).0
    }

    pub fn nodes(&self) -> impl Iterator<Item = Node> {
        self.visits.iter().map(|&(node, _)| node)
    }

    /// The shortest text that leads to the node with this index.
    pub fn text(&self, visit: usize) -> Vec<u8> {
        self.path(visit).into_iter().filter_map(|(_, byte)| byte).collect()
    }

    /// The nodes on the way to a visit, each but the first with the byte that leads to it.
    fn path(&self, visit: usize) -> Vec<(Node, Option<u8>)> {
        let back = std::iter::successors(Some(visit), |&visit| Some(self.visits[visit].1?.0));
        let steps = back.map(|visit| self.visits[visit]);
        let mut path = Vec::from_iter(steps.map(|(node, way_in)| (node, way_in.map(|it| it.1))));
        path.reverse();
        path
    }
}

impl Walk<StateId> {
    /// Meets every live state that a text leads to.
    pub fn everywhere(dfa: &Dfa, starts: impl IntoIterator<Item = StateId>) -> Self {
        Self::along(dfa, starts, |state, byte| live(dfa.next(state, byte)))
    }
}

/// A shortest text that leads to a goal.
pub struct Example<Node> {
    pub text: Vec<u8>,
    /// The node after each of its prefixes, from the empty one to the whole.
    pub nodes: Vec<Node>,
}

pub fn shortest<Node: Copy + Eq + Hash>(
    dfa: &Dfa,
    starts: impl IntoIterator<Item = Node>,
    step: impl FnMut(Node, u8) -> Option<Node>,
    is_goal: impl FnMut(Node) -> bool,
    budget: &mut Budget,
) -> Option<Example<Node>> {
    let (walk, true) = Walk::new(dfa, starts, step, is_goal, budget) else { return None };
    let (nodes, bytes): (_, Vec<_>) = walk.path(walk.visits.len() - 1).into_iter().unzip();
    Some(Example { text: bytes.into_iter().flatten().collect(), nodes })
}

pub fn live(state: StateId) -> Option<StateId> {
    (state != DEAD).then_some(state)
}

/// The state after `byte`, without the lazy groups that end before it. Where the byte alone does not
/// settle a group's condition, it ends if `ends_in_doubt`.
pub fn advance(dfa: &Dfa, mut state: StateId, byte: u8, ends_in_doubt: bool) -> Option<StateId> {
    while let Some(cut) = dfa.candidates[state as usize].iter().find_map(|candidate| {
        candidate.cut.filter(|_| dfa.holds(candidate, byte).unwrap_or(ends_in_doubt))
    }) {
        state = dfa.after_cut(state, cut);
    }
    live(dfa.next(state, byte))
}

/// One byte for each class, a readable one where there is any.
fn readable_bytes(dfa: &Dfa) -> Vec<u8> {
    let mut tried = vec![false; dfa.classes.count];
    let bytes =
        (b'a'..=b'z').chain(b'!'..=b'~').chain(*b" \n").chain(0x80..=u8::MAX).chain(0..0x80);
    bytes.filter(|&byte| !std::mem::replace(&mut tried[dfa.classes.get(byte)], true)).collect()
}

/// A text as a spec would write it. Of a long one, only the ends are shown.
pub fn quoted(bytes: &[u8]) -> String {
    const SHOWN_AT_EACH_END: usize = 30;
    let mut pieces = Vec::new();
    for chunk in bytes.utf8_chunks() {
        pieces.extend(chunk.valid().chars().map(|character| match character {
            '\'' => character.to_string(),
            _ => character.escape_debug().to_string(),
        }));
        pieces.extend(chunk.invalid().iter().map(|byte| byte.escape_ascii().to_string()));
    }
    if pieces.len() > 3 * SHOWN_AT_EACH_END {
        pieces.splice(SHOWN_AT_EACH_END..pieces.len() - SHOWN_AT_EACH_END, ["\"...\"".into()]);
    }
    format!("\"{}\"", pieces.concat())
}
