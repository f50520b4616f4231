//! Finds the rule that makes a large automaton large.

use super::wording::place;
use crate::generate::dfa::StateId;
use crate::generate::hashing::HashSet;
use crate::generate::{Automata, Compiled};
use crate::table::is_continuation;
use std::collections::BTreeMap;

/// An automaton with fewer states is not worth a word.
const MANY_STATES: usize = 200;

/// Names a rule that would need most of the states even if it stood alone, and tells what to do.
pub fn heaviest_rule(spec: &Compiled) -> Option<(String, Option<&'static str>)> {
    let Automata { nfa, subsets, minimal } = &spec.automata;
    let state = |member: &StateId| &nfa.states[*member as usize];
    let owner = |member: &StateId| {
        Some(&spec.grammar.choices.alternatives[state(member).alternative? as usize].owner)
    };
    let span = |member: &StateId| owner(member).map(|it| it.span);
    // What is left of a set without the other rules is a state of that rule's own DFA.
    let sets = subsets.sets.iter().filter(|_| minimal.states().len() >= MANY_STATES);
    let shares: HashSet<_> = sets.flat_map(|set| set.chunk_by(|a, b| span(a) == span(b))).collect();
    let mut by_rule = BTreeMap::<_, Vec<_>>::new();
    for share in shares {
        by_rule.entry(span(&share[0])).or_default().push(&share[0]);
    }
    let all = subsets.dfa.states().len() - 1;
    let own = by_rule.into_values().rev().max_by_key(Vec::len).filter(|own| 2 * own.len() > all)?;

    let is_inside_character =
        |member| state(member).edges.first().is_some_and(|edge| is_continuation(edge.first));
    let inside = own.iter().filter(|member| is_inside_character(member)).count();
    let advice = "most are for characters beyond ASCII; `\\d`, `\\w` and `\\s` take all of Unicode, \
        unlike `[0-9]`, and each count or use of a class copies it";
    let rule = place(spec, owner(own[0])?);
    let finding = format!("{rule} alone needs {} of the DFA's {all} states", own.len());
    Some((finding, (2 * inside > own.len()).then_some(advice)))
}
