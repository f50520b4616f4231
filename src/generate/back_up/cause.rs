//! Finds a rule and a text that make back-up unbounded.

use super::{lookahead_starts, mode_starts, overshooting};
use crate::generate::budget::Budget;
use crate::generate::dfa::{DEAD, Dfa, StateId, after_cycles, reachable, reversed};
use crate::generate::examples::{Walk, advance, quoted, shortest};
use crate::generate::grammar::{self, Grammar};
use crate::generate::limits;
use crate::generate::nfa::Nfa;
use crate::generate::subset::Subsets;
use crate::table::Condition;

/// Says which rule makes back-up unbounded, and on what text.
pub fn describe(grammar: &Grammar, nfa: &Nfa, subsets: &Subsets) -> Option<String> {
    // Unlike the minimal DFA, this one knows its states' rules.
    let (dfa, modes) = (&subsets.dfa, grammar.modes.len());
    let successors = dfa.successors();
    let in_words = |(state, lead, turn): (StateId, Vec<u8>, Vec<u8>)| {
        let member = subsets.sets[state as usize].first()?;
        let alternative = nfa.states[*member as usize].alternative?;
        let owner = &grammar.choices.alternatives[alternative as usize].owner;
        let rule = if owner.text.is_empty() { "a part".into() } else { grammar::describe(owner) };
        let lead = if lead.is_empty() { String::new() } else { quoted(&lead) + " and then " };
        Some(format!("{rule} can read {lead}{} any number of times", quoted(&turn)))
    };
    let overshooting = overshooting(dfa, &successors, modes);
    if let Some(found) = first_loop(dfa, &successors, mode_starts(dfa, modes), &overshooting) {
        let how = if fails_on_ascii(dfa, found.0, &overshooting) {
            ""
        } else {
            ", as on a byte that is not UTF-8"
        };
        return Some(format!("{}, and still fail{how}", in_words(found)?));
    }
    let looking = reachable(&successors, lookahead_starts(dfa));
    let found = first_loop(dfa, &successors, lookahead_starts(dfa), &looking)?;
    Some(format!("the lookahead of {}, all of which is read again", in_words(found)?))
}

/// A rule with an `eof` for when its closer is missing seems unable to fail, so that needs a word.
fn fails_on_ascii(dfa: &Dfa, from: StateId, overshooting: &[bool]) -> bool {
    let step = |state, byte: u8| {
        advance(dfa, state, byte, false).filter(|&to| byte.is_ascii() && overshooting[to as usize])
    };
    let fails = |state: StateId| {
        dfa.candidates[state as usize].iter().all(|it| it.condition != Condition::AtEnd)
            || (0..0x80).any(|byte| dfa.next(state, byte) == DEAD)
    };
    shortest(dfa, [from], step, fails, &mut Budget::new(limits::SUBSET_STEPS)).is_some()
}

/// The nearest state on a cycle of chosen states, the text that leads to it, and that of one turn.
fn first_loop(
    dfa: &Dfa,
    successors: &[Vec<StateId>],
    starts: impl Iterator<Item = StateId>,
    chosen: &[bool],
) -> Option<(StateId, Vec<u8>, Vec<u8>)> {
    let mut budget = Budget::new(limits::SUBSET_STEPS);
    let between_cycles = after_cycles(&reversed(successors), &after_cycles(successors, chosen));
    let step = |state, byte| advance(dfa, state, byte, false);
    let (walk, _) = Walk::new(dfa, starts, step, |_| false, &mut budget);
    let mut suspects = walk.nodes().enumerate().filter(|&(_, it)| between_cycles[it as usize]);
    suspects.find_map(|(visit, state)| {
        // The flag tells the start of the turn from its end.
        let step = |(from, _), byte| {
            Some((step(from, byte).filter(|&to| between_cycles[to as usize])?, true))
        };
        let turn =
            shortest(dfa, [(state, false)], step, |node| node == (state, true), &mut budget)?;
        Some((state, walk.text(visit), turn.text))
    })
}
