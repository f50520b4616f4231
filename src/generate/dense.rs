//! Lays the minimal DFA out as the runtime's dense table.

use super::buckets;
use super::dfa::{self, Dfa};
use super::grammar::Grammar;
use super::hashing::HashMap;
use super::{back_up, lints};
use crate::table::{
    Anchor, Automaton, Candidate, Condition, DEAD, Extent, List, ModeId, NO_RULE, Plain, RuleId,
    SPLICE, Splice, StateId,
};

pub fn lay_out(dfa: &Dfa, grammar: &Grammar) -> Automaton {
    let order = order(dfa);
    let first = |sort| 2 + order[2..].partition_point(|&it| sort_of(dfa, it) < sort) as StateId;
    let mut new_ids = vec![DEAD; dfa.candidates.len()];
    for (new, &old) in order.iter().enumerate().skip(2) {
        new_ids[old as usize] = new as StateId;
    }

    let mut transitions = Vec::with_capacity((dfa.classes.count + 1) * order.len());
    for class in 0..dfa.classes.count {
        for &state in &order {
            transitions
                .push(new_ids[dfa.transitions[state as usize * dfa.symbols + class] as usize]);
        }
    }
    let mut columns = dfa.classes.of_byte.map(|class| u32::from(class) * order.len() as u32);
    let splice = grammar.splice.as_ref().and_then(|splice| {
        let lead = lints::splice_lead(dfa, dfa.starts[usize::from(splice.start)])?;
        let column = std::mem::replace(&mut columns[usize::from(lead)], transitions.len() as u32);
        transitions.resize(transitions.len() + order.len(), SPLICE);
        Some(Splice { lead, column, start: splice.start, rule: splice.rule })
    });

    let (mut lists, mut list_ids) = (Vec::new(), HashMap::default());
    let (mut accepts, mut endings) = (Vec::new(), Vec::new());
    for &state in &order {
        let placed = |&candidate: &Candidate| Candidate {
            cut: candidate.cut.map(|cut| new_ids[dfa.after_cut(state, cut) as usize]),
            ..candidate
        };
        let candidates: Vec<_> = dfa.candidates[state as usize].iter().map(placed).collect();
        let unconditional =
            candidates.iter().find(|candidate| candidate.condition == Condition::Always);
        accepts.push(unconditional.map_or(NO_RULE, |candidate| candidate.rule));
        endings.push(*list_ids.entry(candidates).or_insert_with_key(|candidates: &Vec<_>| {
            lists.push(List::from(candidates.clone()));
            lists.len() as u16 - 1
        }));
    }

    let mut plain: Vec<_> = accepts.iter().map(|&rule| plain(rule, grammar)).collect();
    if has_line_anchors(dfa, grammar.mode_count) {
        for (state, byte) in dfa.states().flat_map(|state| [(state, b'\n'), (state, b'\r')]) {
            plain[usize::from(new_ids[dfa.next(state, byte) as usize])].rule = NO_RULE;
        }
    }

    Automaton {
        columns,
        transitions: transitions[..].into(),
        first_passable: first(Sort::Passable),
        first_plain: first(Sort::Plain),
        plain: plain.into(),
        accepts: accepts.into(),
        endings: endings.into(),
        candidates: lists.into(),
        starts: dfa.starts.iter().map(|&start| new_ids[start as usize]).collect(),
        splice,
        unbounded_back_up: back_up::is_unbounded(dfa, grammar.modes.len()),
    }
}

/// For each state of the table, the DFA's. `SPLICE` looks like the dead state.
pub fn order(dfa: &Dfa) -> Vec<dfa::StateId> {
    let mut live = dfa.states().skip(1).collect();
    buckets::sort(&mut live, |&state| sort_of(dfa, state) as usize);
    [vec![dfa::DEAD; 2], live].concat()
}

fn has_line_anchors(dfa: &Dfa, mode_count: usize) -> bool {
    (0..mode_count as ModeId).any(|mode| {
        dfa.starts[Anchor::LineStart.start(mode)] != dfa.starts[Anchor::Anywhere.start(mode)]
    })
}

fn plain(id: RuleId, grammar: &Grammar) -> Plain {
    let rule = &grammar.rules[usize::from(id)];
    let is_plain = rule.extent == Extent::Match && rule.mode_changes.is_empty();
    Plain { rule: if is_plain { id } else { NO_RULE }, keywords: rule.keywords.unwrap_or(u16::MAX) }
}

/// See [`Automaton`].
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Blocking,
    Passable,
    Plain,
}

fn sort_of(dfa: &Dfa, state: dfa::StateId) -> Sort {
    let mut live_bytes = (0..=u8::MAX).filter(|&byte| dfa.next(state, byte) != dfa::DEAD);
    if dfa.is_plain(state) {
        Sort::Plain
    } else if live_bytes.all(|byte| dfa.may_go_on(state, byte)) {
        Sort::Passable
    } else {
        Sort::Blocking
    }
}
