//! The automaton at each stage, of the whole spec or of some of its rules.

use std::collections::{BTreeMap, HashSet};

use serde_json::{Value, json};
use tablex::inspect::graph::{DenseTable, Picture, dot, machine, merged_into, narrow};
use tablex::inspect::{Automata, Compiled, DEAD, StateId};

/// A picture with more arrows is hard to read, so the page narrows it unasked.
const MOST_ARROWS_AT_A_GLANCE: usize = 120;
/// With more, Graphviz takes many seconds.
const MOST_ARROWS: usize = 500;
/// More states are not worth a picture to count the arrows in. Most of them may only decode UTF-8.
const MOST_STATES_TO_TRY: usize = 5000;
const ROWS_IN_A_PAGE: usize = 50;

/// The rules that the page looks at.
pub struct Narrowing {
    pub is_needed: bool,
    /// None for the whole spec.
    pub rules: Vec<String>,
    automata: Option<Automata>,
    table: Option<DenseTable>,
}

impl Narrowing {
    pub fn new(spec: &Compiled) -> Self {
        let is_needed = spec.automata.subsets.sets.len() > MOST_STATES_TO_TRY
            || ["nfa", "dfa"].into_iter().any(|stage| {
                let machine = machine_of(spec, &spec.automata, stage);
                Picture::new(&machine, &spec.grammar.modes, true).arrows.len()
                    > MOST_ARROWS_AT_A_GLANCE
            });
        Self { is_needed, rules: Vec::new(), automata: None, table: None }
    }

    pub fn choose(&mut self, spec: &mut Compiled, rules: Vec<String>) -> Result<(), String> {
        if rules != self.rules {
            let automata = (!rules.is_empty()).then(|| narrow(&mut spec.grammar, &rules));
            *self = Self { automata: automata.transpose()?, rules, table: None, ..*self };
        }
        Ok(())
    }

    pub fn automata<'a>(&'a self, spec: &'a Compiled) -> &'a Automata {
        self.automata.as_ref().unwrap_or(&spec.automata)
    }

    /// A stage in Graphviz's language, and for each state those of the stage before that it stands for.
    pub fn picture(&self, spec: &Compiled, stage: &str) -> Value {
        let automata = self.automata(spec);
        let refusal = |count: usize, things: &str| {
            let advice = "choose fewer rules or another stage, or look at the table";
            json!({ "refusal": format!("{count} {things} are too many to draw; {advice}") })
        };
        let machine = machine_of(spec, automata, stage);
        let states = machine.reachable(&spec.grammar.modes).len();
        if states > MOST_STATES_TO_TRY {
            return refusal(states, "states");
        }
        let picture = Picture::new(&machine, &spec.grammar.modes, true);
        if picture.arrows.len() > MOST_ARROWS {
            return refusal(picture.arrows.len(), "arrows");
        }
        let mut members: BTreeMap<StateId, Vec<StateId>> =
            picture.nodes.keys().map(|&state| (state, Vec::new())).collect();
        if stage == "dfa" {
            for (&state, set) in &mut members {
                set.extend(automata.subsets.sets[state as usize].iter());
                set.sort_unstable();
            }
        } else if stage == "min" {
            for (state, image) in (0..).zip(merged_into(automata)) {
                members.entry(image).and_modify(|merged| merged.push(state));
            }
        }
        let states = members.iter().map(|(state, members)| {
            json!({ "state": state, "members": members, "accepts": picture.nodes[state] })
        });
        json!({ "dot": dot::source(&picture), "states": Vec::from_iter(states) })
    }

    /// The page of the dense table that has `state`, or if no row is that state, the page `page`.
    pub fn table(&mut self, spec: &Compiled, page: usize, state: usize) -> Value {
        let minimal = &self.automata.as_ref().unwrap_or(&spec.automata).minimal;
        let table = self.table.get_or_insert_with(|| DenseTable::new(minimal, &spec.grammar));
        let machine = machine::of_dfa(minimal, &spec.grammar);
        let reachable = machine.reachable(&spec.grammar.modes);
        let is_shown = |it| it != DEAD && (self.rules.is_empty() || reachable.contains(&it));
        let live = Vec::from_iter(table.states.iter().enumerate().filter(|&(_, &it)| is_shown(it)));
        let pages = live.len().div_ceil(ROWS_IN_A_PAGE).max(1);
        let wanted = live.iter().position(|&(_, &it)| it as usize == state);
        let page = wanted.map_or(page.min(pages - 1), |place| place / ROWS_IN_A_PAGE);
        let rows =
            live.iter().skip(page * ROWS_IN_A_PAGE).take(ROWS_IN_A_PAGE).map(|&(row, &state)| {
                let accepts = &machine.states[state as usize].accepts;
                json!({ "state": state, "cells": table.cells(row), "accepts": accepts })
            });
        let rows = Vec::from_iter(rows);
        json!({ "columns": table.headings(), "rows": rows, "page": page, "pages": pages })
    }
}

/// The names that a picture can be narrowed to, and the size of each stage without its dead state.
pub fn outline(spec: &Compiled) -> Value {
    let Automata { nfa, subsets, minimal } = &spec.automata;
    // A mode has a start for each anchor, and a picture shows those that are alike as one.
    let ways_out = |start: StateId| &nfa.states[start as usize].epsilons;
    let repeats = nfa.starts.windows(2).filter(|pair| ways_out(pair[0]) == ways_out(pair[1]));
    json!({
        "rules": rule_names(spec),
        "modes": spec.grammar.modes,
        "sizes": {
            "nfa": nfa.states.len() - repeats.count(),
            "dfa": subsets.dfa.states().len() - 1,
            "min": minimal.states().len() - 1,
            "columns": minimal.classes.count,
        },
    })
}

/// In the order of the spec, each once.
pub fn rule_names(spec: &Compiled) -> Vec<&str> {
    let alternatives = spec.grammar.choices.alternatives.iter().filter(|it| !it.is_helper);
    let mut seen = HashSet::from([""]);
    alternatives.map(|it| it.owner.text.as_str()).filter(|name| seen.insert(name)).collect()
}

fn machine_of(spec: &Compiled, automata: &Automata, stage: &str) -> machine::Machine {
    match stage {
        "nfa" => machine::of_nfa(&automata.nfa, &spec.grammar),
        "dfa" => machine::of_dfa(&automata.subsets.dfa, &spec.grammar),
        _ => machine::of_dfa(&automata.minimal, &spec.grammar),
    }
}
