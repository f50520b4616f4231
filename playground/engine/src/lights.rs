//! Follows a scan through the automata on the screen, and says what each of its steps lights.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::ops::Range;

use serde_json::{Value, json};
use tablex::inspect::explain::trace::Trace;
use tablex::inspect::{Compiled, DEAD, StateId};

use crate::stages::{Stage, Stages};
use crate::subject::Scan;

type Arrows = BTreeSet<(StateId, StateId)>;

/// Steps are indices into the trace, which ends sooner than the lexer's own if rules are left out.
pub struct Walk<'a> {
    stages: &'a Stages,
    text: &'a [u8],
    trace: Trace<'a>,
}

impl<'a> Walk<'a> {
    pub fn new(spec: &'a Compiled, stages: &'a Stages, text: &'a [u8], scan: Scan) -> Self {
        let mut trace = Trace::through(&stages.automata, spec, text, scan.from, scan.start);
        trace.steps.retain(|step| step.state != DEAD);
        Self { stages, text, trace }
    }

    pub fn length(&self) -> usize {
        self.trace.steps.len()
    }

    /// The states after a step.
    pub fn resting(&self, step: usize) -> Option<Value> {
        let step = self.trace.steps.get(step)?;
        let set = self.set(step.subset).iter().filter(|&&it| self.stages.is_drawn(Stage::Nfa, it));
        Some(json!({
            "nfa": { "states": Vec::from_iter(set), "arrows": [] },
            "dfa": { "states": [step.subset], "arrows": [] },
            "min": { "states": [step.state], "arrows": [] },
            "cells": [],
        }))
    }

    /// The same after some steps, with the arrows and the cells that they take.
    pub fn reading(&self, steps: Range<usize>) -> Option<Value> {
        let mut lights = self.resting(steps.end - 1)?;
        lights["nfa"]["arrows"] = json!(self.nfa_arrows(steps.clone()));
        for stage in [Stage::Dfa, Stage::Min] {
            let path = self.dfa_path(stage, steps.clone());
            lights[stage.name()]["arrows"] = json!(Vec::from_iter(path.windows(2)));
        }
        lights["cells"] = self.cells(steps.start.max(1)..steps.end);
        Some(lights)
    }

    /// The states before the step `first`, and the cells from there to the empty one.
    pub fn stuck(&self, first: usize) -> Option<Value> {
        let mut lights = self.resting(first - 1)?;
        let has_next_byte = self.trace.stop < self.text.len();
        lights["cells"] = self.cells(first..self.length() + usize::from(has_next_byte));
        Some(lights)
    }

    /// Ways through a picture that some steps take, each as its states in order. A DFA has one. Of an
    /// NFA's many, these are one to its last match and one to where it ends.
    pub fn paths(&self, stage: Stage, steps: Range<usize>) -> Vec<Vec<StateId>> {
        if stage != Stage::Nfa {
            return vec![self.dfa_path(stage, steps)];
        }
        let members =
            |step: usize| self.set(self.trace.steps[step].subset).iter().map(move |&it| (step, it));
        let state = |member: StateId| &self.stages.automata.nfa.states[member as usize];
        let latest_first = || steps.clone().rev().flat_map(members);
        let matched = latest_first().find(|&(_, it)| state(it).is_accepting);
        let last = latest_first().find(|&(_, it)| !state(it).edges.is_empty());
        let last = last.filter(|&(step, _)| matched.is_none_or(|(other, _)| other < step));
        let path = |(step, goal)| self.nfa_path(steps.start..step + 1, goal);
        matched.into_iter().chain(last).map(path).collect()
    }

    fn dfa_path(&self, stage: Stage, steps: Range<usize>) -> Vec<StateId> {
        let of_stage = |(subset, state)| if stage == Stage::Dfa { subset } else { state };
        let mut path = Vec::new();
        for index in steps.start.saturating_sub(1)..steps.end {
            let step = &self.trace.steps[index];
            let (reached, left) = (of_stage((step.subset, step.state)), of_stage(step.after_cuts));
            path.push(reached);
            path.extend((left != reached && index + 1 < steps.end).then_some(left));
        }
        path.retain(|&state| self.stages.is_drawn(stage, state));
        path
    }

    /// Found backward from `goal`, which the last step reaches.
    fn nfa_path(&self, steps: Range<usize>, goal: StateId) -> Vec<StateId> {
        let mut path = vec![goal];
        for step in steps.rev() {
            let moves = BTreeMap::from_iter(self.moves(step).map(|(from, to)| (to, from)));
            let closure = self.closure(step);
            let mut state = path[path.len() - 1];
            while let Some(&Some(before)) = closure.get(&state) {
                path.push(before);
                state = before;
            }
            path.extend(moves.get(&state));
        }
        path.into_iter().rev().filter(|&it| self.stages.is_drawn(Stage::Nfa, it)).collect()
    }

    fn nfa_arrows(&self, steps: Range<usize>) -> Arrows {
        // For a state inside a character, the one in which the character began.
        let (mut arrows, mut origins) = (Arrows::new(), HashMap::new());
        for step in steps {
            for (from, to) in self.moves(step) {
                let from = origins.get(&from).copied().unwrap_or(from);
                match self.stages.is_drawn(Stage::Nfa, to) {
                    true => _ = arrows.insert((from, to)),
                    false => _ = origins.insert(to, from),
                }
            }
            for from in self.closure(step).into_keys() {
                arrows.extend(self.epsilons(from).iter().map(|&to| (from, to)));
            }
        }
        arrows
    }

    /// The edges of the NFA that read a step's byte.
    fn moves(&self, step: usize) -> impl Iterator<Item = (StateId, StateId)> {
        let before = step.checked_sub(1).map_or(DEAD, |it| self.trace.steps[it].after_cuts.0);
        self.set(before).iter().flat_map(move |&from| {
            let edges = self.stages.automata.nfa.states[from as usize].edges.iter();
            let taken = edges.filter(move |it| (it.first..=it.last).contains(&self.byte(step)));
            taken.map(move |edge| (from, edge.to))
        })
    }

    /// The NFA's states after a step. Each has the one whose epsilon edge leads to it soonest, if any does.
    fn closure(&self, step: usize) -> HashMap<StateId, Option<StateId>> {
        let start = (step == 0).then(|| self.stages.automata.nfa.starts[self.trace.start]);
        let mut pending = VecDeque::from_iter(self.moves(step).map(|(_, to)| to).chain(start));
        let mut closure = HashMap::from_iter(pending.iter().map(|&seed| (seed, None)));
        while let Some(from) = pending.pop_front() {
            for &to in self.epsilons(from) {
                closure.entry(to).or_insert_with(|| {
                    pending.push_back(to);
                    Some(from)
                });
            }
        }
        closure
    }

    /// The row and the column that each of these steps reads.
    fn cells(&self, steps: Range<usize>) -> Value {
        let cell = |step: usize| {
            let column = self.stages.automata.minimal.classes.get(self.byte(step));
            json!([self.trace.steps[step - 1].after_cuts.1, column])
        };
        steps.map(cell).collect()
    }

    /// The byte that a step reads, or past the last step, the byte that stops the scan.
    fn byte(&self, step: usize) -> u8 {
        self.text[self.trace.steps.get(step).map_or(self.trace.stop, |step| step.read.end - 1)]
    }

    fn set(&self, subset: StateId) -> &[StateId] {
        &self.stages.automata.subsets.sets[subset as usize]
    }

    fn epsilons(&self, state: StateId) -> &[StateId] {
        &self.stages.automata.nfa.states[state as usize].epsilons
    }
}
