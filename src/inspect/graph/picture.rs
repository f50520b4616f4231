//! What is drawn, whatever the stage and the format.

use std::collections::{BTreeMap, BTreeSet};

use super::characters::Characters;
use super::label::Symbols;
use super::machine::{Machine, State};
use crate::generate::nfa::StateId;

/// The part of a machine that its modes can reach.
#[derive(Default)]
pub struct Picture<'a> {
    pub entries: Vec<(String, StateId)>,
    /// Each with the rules that it accepts.
    pub nodes: BTreeMap<StateId, &'a [String]>,
    pub arrows: Vec<Arrow>,
}

pub struct Arrow {
    pub from: StateId,
    pub to: StateId,
    /// `None` for an epsilon edge.
    pub label: Option<String>,
}

impl<'a> Picture<'a> {
    /// With `joins_characters`, the bytes of a character make one arrow.
    pub fn new(machine: &'a Machine, modes: &[String], joins_characters: bool) -> Self {
        let mut picture = Self { entries: entries(machine, modes), ..Self::default() };
        let mut characters = joins_characters.then(|| Characters::new(machine));
        let mut pending: BTreeSet<_> = picture.entries.iter().map(|&(_, state)| state).collect();
        while let Some(from) = pending.pop_first() {
            let state = &machine.states[from as usize];
            picture.nodes.insert(from, &state.accepts);
            let labelled = symbols_by_target(state, characters.as_mut()).into_iter();
            let labelled = labelled.map(|(to, symbols)| (to, Some(symbols.label())));
            for (to, label) in labelled.chain(state.epsilons.iter().map(|&to| (to, None))) {
                picture.arrows.push(Arrow { from, to, label });
                if !picture.nodes.contains_key(&to) {
                    pending.insert(to);
                }
            }
        }
        picture
    }
}

fn entries(machine: &Machine, modes: &[String]) -> Vec<(String, StateId)> {
    let ways_out = |start: StateId| {
        let State { edges, epsilons, accepts } = &machine.states[start as usize];
        (edges, epsilons, accepts)
    };
    let mut entries = Vec::new();
    for (mode, &[inside, at_line_start, first]) in modes.iter().zip(machine.starts.as_chunks().0) {
        if ways_out(inside) != (&vec![], &vec![], &vec![]) {
            entries.push((mode.clone(), inside));
        }
        if ways_out(at_line_start) != ways_out(inside) {
            entries.push((format!("{mode}, at ^"), at_line_start));
        }
        if ways_out(first) != ways_out(at_line_start) {
            entries.push((format!("{mode}, at bof"), first));
        }
    }
    entries
}

fn symbols_by_target(
    state: &State,
    mut characters: Option<&mut Characters<'_>>,
) -> BTreeMap<StateId, Symbols> {
    let mut targets = BTreeMap::<_, Symbols>::new();
    for edge in &state.edges {
        for byte in edge.first..=edge.last {
            match characters.as_mut().and_then(|it| it.starting_with(byte, edge.to)) {
                Some(runs) => runs.into_iter().for_each(|run| {
                    targets.entry(run.to).or_default().add_characters(run.first, run.last);
                }),
                None => targets.entry(edge.to).or_default().add_byte(byte),
            }
        }
    }
    targets
}
