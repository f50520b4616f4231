//! What is drawn, whatever the stage and the format.

use std::collections::{BTreeMap, BTreeSet};

use super::characters::Characters;
use super::label::Symbols;
use super::machine::{Machine, State};
use crate::generate::nfa::StateId;

/// The part of a machine that its modes can reach.
#[derive(Default)]
pub struct Picture {
    pub entries: Vec<(String, StateId)>,
    /// Each with the rules that it accepts.
    pub nodes: BTreeMap<StateId, Vec<String>>,
    pub arrows: Vec<Arrow>,
}

#[derive(Clone)]
pub struct Arrow {
    pub from: StateId,
    pub to: StateId,
    /// `None` for an epsilon edge.
    pub label: Option<String>,
}

impl Picture {
    /// With `joins_characters`, the bytes of a character make one arrow.
    pub fn new(machine: &Machine, modes: &[String], joins_characters: bool) -> Self {
        let mut picture = Self { entries: entries(machine, modes), ..Self::default() };
        let mut characters = joins_characters.then(|| Characters::new(machine));
        let mut pending: BTreeSet<_> = picture.entries.iter().map(|&(_, state)| state).collect();
        while let Some(from) = pending.pop_first() {
            let state = &machine.states[from as usize];
            picture.nodes.insert(from, state.accepts.clone());
            let labelled = symbols_by_target(state, characters.as_mut()).into_iter();
            let labelled = labelled.map(|(to, symbols)| (to, Some(symbols.label())));
            let cuts = state.cuts.iter().map(|&to| (to, Some("if it matches".into())));
            let epsilons = state.epsilons.iter().map(|&to| (to, None));
            for (to, label) in labelled.chain(cuts).chain(epsilons) {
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
    let mut entries = Vec::new();
    for (mode, &[inside, at_line_start, first]) in modes.iter().zip(machine.starts.as_chunks().0) {
        if machine.states[inside as usize] != State::default() {
            entries.push((mode.clone(), inside));
        }
        if at_line_start != inside {
            entries.push((format!("{mode}, at ^"), at_line_start));
        }
        if first != at_line_start {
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
