//! The NFA and the DFAs in one form.

use std::collections::{BTreeMap, BTreeSet};

use crate::generate::dfa::{DEAD, Dfa};
use crate::generate::grammar::Grammar;
use crate::generate::nfa::{Edge, Nfa, StateId};
use crate::inspect::wording;
use crate::table::Anchor;

pub struct Machine {
    pub states: Vec<State>,
    /// One for each anchor of each mode.
    pub starts: Vec<StateId>,
}

#[derive(Default, PartialEq)]
pub struct State {
    pub edges: Vec<Edge>,
    pub epsilons: Vec<StateId>,
    /// Where a scan goes on once a lazy rule has matched here, and so drops out.
    pub cuts: Vec<StateId>,
    /// The rules that match here.
    pub accepts: Vec<String>,
}

impl Machine {
    /// The states that a scan in one of these modes can get to. The others serve lookaheads, named
    /// parts and the splice.
    pub fn reachable(&self, modes: &[String]) -> BTreeSet<StateId> {
        let mut pending = self.starts[..modes.len() * Anchor::ALL.len()].to_vec();
        let mut seen = BTreeSet::from_iter(pending.clone());
        while let Some(state) = pending.pop() {
            let State { edges, epsilons, cuts, .. } = &self.states[state as usize];
            let targets =
                edges.iter().map(|edge| edge.to).chain(epsilons.iter().chain(cuts).copied());
            pending.extend(targets.filter(|&to| seen.insert(to)));
        }
        seen
    }
}

pub fn of_nfa(nfa: &Nfa, grammar: &Grammar) -> Machine {
    let states = nfa.states.iter().map(|state| {
        let accepted = state.alternative.filter(|_| state.is_accepting);
        let alternative = accepted.map(|index| &grammar.choices.alternatives[index as usize]);
        State {
            edges: state.edges.clone(),
            epsilons: state.epsilons.clone(),
            cuts: Vec::new(),
            accepts: Vec::from_iter(
                alternative.filter(|it| !it.is_helper).map(wording::alternative),
            ),
        }
    });
    Machine { states: states.collect(), starts: nfa.starts.clone() }
}

pub fn of_dfa(dfa: &Dfa, grammar: &Grammar) -> Machine {
    let alternatives = grammar.choices.alternatives.iter().filter(|it| !it.is_helper);
    let names: BTreeMap<_, _> = alternatives.map(|it| (it.candidate.rule, &it.owner)).collect();
    let states = dfa.states().map(|state| State {
        edges: dfa.edges(state),
        epsilons: Vec::new(),
        cuts: dfa.row(state)[dfa.classes.count..]
            .iter()
            .copied()
            .filter(|&to| to != DEAD)
            .collect(),
        accepts: (dfa.candidates[state as usize].iter())
            .filter_map(|it| Some(wording::conditional(names.get(&it.rule)?, it.condition)))
            .collect(),
    });
    Machine { states: states.collect(), starts: dfa.starts.clone() }
}
