//! The NFA and the DFAs in one form.

use std::collections::BTreeMap;

use crate::generate::dfa::Dfa;
use crate::generate::grammar::Grammar;
use crate::generate::nfa::{Edge, Nfa, StateId};
use crate::inspect::wording;

pub struct Machine {
    pub states: Vec<State>,
    /// One for each anchor of each mode.
    pub starts: Vec<StateId>,
}

#[derive(Default)]
pub struct State {
    pub edges: Vec<Edge>,
    pub epsilons: Vec<StateId>,
    /// The rules that match here.
    pub accepts: Vec<String>,
}

pub fn of_nfa(nfa: &Nfa, grammar: &Grammar) -> Machine {
    let states = nfa.states.iter().map(|state| {
        let accepted = state.alternative.filter(|_| state.is_accepting);
        let alternative = accepted.map(|index| &grammar.choices.alternatives[index as usize]);
        State {
            edges: state.edges.clone(),
            epsilons: state.epsilons.clone(),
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
        accepts: (dfa.candidates[state as usize].iter())
            .filter_map(|it| Some(wording::conditional(names.get(&it.rule)?, it.condition)))
            .collect(),
    });
    Machine { states: states.collect(), starts: dfa.starts.clone() }
}
