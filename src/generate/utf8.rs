//! A class of characters as a small automaton over bytes.
//!
//! A Unicode class is thousands of UTF-8 sequences. As one alternative each they would swamp the subset
//! construction, so they go into a trie, which shares their prefixes, and then equal subtrees are merged,
//! which shares their suffixes.

use super::hashing::HashMap;
use super::nfa::{Edge, Fragment, State, StateId};
use regex_syntax::utf8::Utf8Sequences;

pub fn automaton(ranges: &[(char, char)]) -> Fragment {
    const ROOT: usize = 1;
    let mut trie: Vec<Vec<Edge>> = vec![Vec::new(); 2];
    for sequence in ranges.iter().flat_map(|&(first, last)| Utf8Sequences::new(first, last)) {
        let mut node = ROOT;
        for (depth, range) in sequence.as_slice().iter().enumerate() {
            let (first, last) = (range.start, range.end);
            if depth + 1 == sequence.len() {
                trie[node].push(Edge { first, last, to: Fragment::EXIT });
                break;
            }
            // Sequences come in order, so a shared prefix can only be the newest edge.
            node = match trie[node].last() {
                Some(edge) if (edge.first, edge.last) == (first, last) => edge.to as usize,
                _ => {
                    let child = trie.len();
                    trie[node].push(Edge { first, last, to: child as StateId });
                    trie.push(Vec::new());
                    child
                }
            };
        }
    }

    // A child comes after its parent, so going backward meets it first.
    let mut states = vec![State::default()];
    let mut merged = vec![Fragment::EXIT; trie.len()];
    let mut known = HashMap::default();
    for (node, mut edges) in trie.into_iter().enumerate().skip(ROOT).rev() {
        edges.iter_mut().for_each(|edge| edge.to = merged[edge.to as usize]);
        merged[node] = *known.entry(edges).or_insert_with_key(|edges: &Vec<Edge>| {
            states.push(State { edges: edges.clone(), ..State::default() });
            states.len() as StateId - 1
        });
    }
    Fragment { states, entry: merged[ROOT] }
}
