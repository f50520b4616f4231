//! The automaton at each stage of the textbook's construction.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};
use tablex::inspect::graph::machine::{self, Machine};
use tablex::inspect::graph::{Picture, column_labels, dot, merged_into, textbook};
use tablex::inspect::{Automata, Compiled, StateId};

const ROWS_IN_A_PAGE: usize = 50;

/// Those that have a picture.
#[derive(Clone, Copy, PartialEq)]
pub enum Stage {
    Nfa,
    Dfa,
    Min,
}

impl Stage {
    pub const ALL: [Self; 3] = [Self::Nfa, Self::Dfa, Self::Min];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|stage| stage.name() == name)
    }

    pub fn name(self) -> &'static str {
        ["nfa", "dfa", "min"][self as usize]
    }
}

pub struct Stages {
    pub automata: Automata,
    pictures: [Picture; 3],
    minimal: Machine,
    /// The states of the minimal DFA that a token's scan can get to.
    scanned: BTreeSet<StateId>,
    merged_into: Vec<StateId>,
}

impl Stages {
    pub fn new(
        Compiled { grammar, .. }: &Compiled,
        starts: &[Vec<usize>],
    ) -> Result<Self, &'static str> {
        let automata = textbook::automata(grammar, starts)?;
        let (nfa, dfa) = (&automata.nfa, &automata.subsets.dfa);
        let (nfa, dfa) = (machine::of_nfa(nfa, grammar), machine::of_dfa(dfa, grammar));
        let minimal = machine::of_dfa(&automata.minimal, grammar);
        Ok(Self {
            pictures: [&nfa, &dfa, &minimal]
                .map(|it| Picture::new(it, &grammar.mode_titles(), true)),
            scanned: minimal.reachable(&grammar.modes),
            merged_into: merged_into(&automata),
            minimal,
            automata,
        })
    }

    pub fn picture(&self, stage: Stage) -> &Picture {
        &self.pictures[stage as usize]
    }

    pub fn is_drawn(&self, stage: Stage, state: StateId) -> bool {
        self.picture(stage).nodes.contains_key(&state)
    }

    /// The states of each picture, and the rows and columns of the table.
    pub fn sizes(&self) -> Value {
        let [nfa, dfa, min] = self.pictures.each_ref().map(|picture| picture.nodes.len());
        let (rows, columns) = (self.minimal.states.len() - 1, self.automata.minimal.classes.count);
        json!({ "nfa": nfa, "dfa": dfa, "min": min, "rows": rows, "columns": columns })
    }

    /// A stage in Graphviz's language, and for each state those of the stage before that it stands for.
    pub fn describe(&self, stage: Stage, excerpt: Option<&Picture>) -> Value {
        let whole = self.picture(stage);
        let picture = excerpt.unwrap_or(whole);
        let (all_ways_out, ways_out) = (ways_out(whole), ways_out(picture));
        let states = picture.nodes.keys().map(|&state| {
            let is_partial = ways_out.get(&state) != all_ways_out.get(&state);
            json!({ "state": state, "members": self.members(stage, state), "isPartial": is_partial })
        });
        json!({ "dot": dot::source(picture), "states": Vec::from_iter(states) })
    }

    fn members(&self, stage: Stage, state: StateId) -> Vec<StateId> {
        let (before, mut members) = match stage {
            Stage::Nfa => return Vec::new(),
            Stage::Dfa => (Stage::Nfa, self.automata.subsets.sets[state as usize].to_vec()),
            Stage::Min => {
                let merged = (0..).zip(&self.merged_into).filter(|&(_, &image)| image == state);
                (Stage::Dfa, merged.map(|(member, _)| member).collect())
            }
        };
        members.retain(|&member| self.is_drawn(before, member));
        members.sort_unstable();
        members
    }

    /// The page of the dense table that has `state`, or if there is no such state, the page `page`.
    pub fn table(&self, page: usize, state: usize) -> Value {
        let minimal = &self.automata.minimal;
        // The dead state has no row.
        let live = 1..self.minimal.states.len();
        let pages = live.len().div_ceil(ROWS_IN_A_PAGE).max(1);
        let page =
            if live.contains(&state) { (state - 1) / ROWS_IN_A_PAGE } else { page.min(pages - 1) };
        let rows = minimal.states().skip(1 + page * ROWS_IN_A_PAGE).take(ROWS_IN_A_PAGE);
        let rows = Vec::from_iter(rows.map(|state| {
            let role = match (self.is_drawn(Stage::Min, state), self.scanned.contains(&state)) {
                (true, _) => "drawn",
                (false, true) => "inside",
                (false, false) => "helper",
            };
            json!({
                "state": state,
                "role": role,
                "accepts": self.minimal.states[state as usize].accepts,
                "cells": minimal.row(state)[..minimal.classes.count],
            })
        }));
        json!({ "columns": column_labels(minimal), "rows": rows, "page": page, "pages": pages })
    }
}

/// How many arrows leave each state.
fn ways_out(picture: &Picture) -> BTreeMap<StateId, usize> {
    let runs = picture.arrows.chunk_by(|one, next| one.from == next.from);
    runs.map(|run| (run[0].from, run.len())).collect()
}
