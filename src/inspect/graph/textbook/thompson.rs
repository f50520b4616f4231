//! Thompson's construction from left to right, so that the states are numbered in reading order.

use std::collections::HashMap;
use std::rc::Rc;

use crate::generate::budget::{Budget, Overflow};
use crate::generate::grammar::Alternative;
use crate::generate::nfa::{Edge, Fragment, Nfa, State, StateId};
use crate::generate::regex::{Form, Regex};
use crate::generate::{thompson, utf8};
use crate::table::is_continuation;

type Built = Result<StateId, Overflow>;

pub fn construct(
    alternatives: &[Alternative],
    starts: &[Vec<usize>],
    budget: &mut Budget,
) -> Result<Nfa, Overflow> {
    let (states, entries, fragments) = Default::default();
    let mut builder =
        Builder { alternatives, states, blank: State::default(), entries, fragments, budget };
    // Most modes have the same rules at the start of a line as inside one.
    let mut known = HashMap::new();
    for start in starts {
        if !known.contains_key(start) {
            known.insert(start, builder.start(start)?);
        }
    }
    let starts = starts.iter().map(|start| known[start]).collect();
    Ok(with_drawn_states_first(Nfa { states: builder.states, starts }))
}

struct Builder<'a> {
    alternatives: &'a [Alternative],
    states: Vec<State>,
    /// What a new state is like: it belongs to the alternative that is being built.
    blank: State,
    /// The first state of each alternative that has been built.
    entries: HashMap<usize, StateId>,
    /// By the address of a class's ranges or of an expression.
    fragments: HashMap<*const (), Rc<Fragment>>,
    budget: &'a mut Budget,
}

impl Builder<'_> {
    /// One rule begins in its own first state. Several need a state that leads to them all.
    fn start(&mut self, alternatives: &[usize]) -> Built {
        if let &[only] = alternatives {
            return self.entry(only);
        }
        self.blank = State::default();
        let start = self.add()?;
        for &alternative in alternatives {
            let entry = self.entry(alternative)?;
            self.epsilon(start, entry);
        }
        Ok(start)
    }

    fn entry(&mut self, index: usize) -> Built {
        if let Some(&entry) = self.entries.get(&index) {
            return Ok(entry);
        }
        let Alternative { lead_in, regex, candidate, .. } = &self.alternatives[index];
        let cut = candidate.cut.filter(|_| lead_in.is_none());
        self.blank = State { alternative: Some(index as u32), cut, ..State::default() };
        let entry = self.add()?;
        let mut end = entry;
        if let Some(lead_in) = lead_in {
            end = self.build(lead_in, end)?;
            self.blank.cut = candidate.cut;
            end = self.after(end)?;
        }
        end = self.build(regex, end)?;
        self.states[end as usize].is_accepting = true;
        self.entries.insert(index, entry);
        Ok(entry)
    }

    /// Adds a way from `start` for each text of `regex`, and returns where they end. No edge leads back
    /// to `start` or out of the end, so one expression's end can be the start of the next.
    fn build(&mut self, regex: &Rc<Regex>, start: StateId) -> Built {
        match &regex.form {
            Form::Literal(bytes) => {
                bytes.iter().try_fold(start, |end, &byte| self.step(&[(byte, byte)], end))
            }
            Form::Bytes(ranges) => self.step(ranges, start),
            Form::Sequence(items) => items.iter().try_fold(start, |end, it| self.build(it, end)),
            Form::Choice(options) => {
                let mut ends = Vec::new();
                for option in options {
                    let first = self.after(start)?;
                    ends.push(self.build(option, first)?);
                }
                let end = self.add()?;
                ends.into_iter().for_each(|last| self.epsilon(last, end));
                Ok(end)
            }
            &Form::Repeat { ref body, min, max: None } => {
                let start = (1..min).try_fold(start, |end, _| self.build(body, end))?;
                self.repeat(body, start, min == 0, true)
            }
            &Form::Repeat { ref body, min, max: Some(max) } => {
                (0..max).try_fold(start, |end, copies| match copies < min {
                    true => self.build(body, end),
                    false => self.repeat(body, end, true, false),
                })
            }
            Form::Lazy(repeat) => self.build(repeat, start),
            Form::Characters(ranges) => {
                self.copy(Rc::as_ptr(ranges).cast(), start, |_| Ok(utf8::automaton(ranges)))
            }
            // The book has no such operators, so their DFA stands in for them.
            Form::Shortest(_) | Form::Filtered { .. } => {
                let first = self.after(start)?;
                self.copy(Rc::as_ptr(regex).cast(), first, |budget| {
                    Ok(thompson::fragment(&thompson::automaton(regex, budget)?))
                })
            }
        }
    }

    /// The book's `r*`. Without the way round it is `r+`, and without the way back `r?`.
    fn repeat(
        &mut self,
        body: &Rc<Regex>,
        start: StateId,
        may_skip: bool,
        may_loop: bool,
    ) -> Built {
        let first = self.after(start)?;
        let last = self.build(body, first)?;
        if may_loop {
            self.epsilon(last, first);
        }
        let end = self.after(last)?;
        if may_skip {
            self.epsilon(start, end);
        }
        Ok(end)
    }

    fn copy(
        &mut self,
        key: *const (),
        start: StateId,
        make: impl FnOnce(&mut Budget) -> Result<Fragment, Overflow>,
    ) -> Built {
        if !self.fragments.contains_key(&key) {
            self.fragments.insert(key, make(self.budget)?.into());
        }
        let fragment = self.fragments[&key].clone();
        let mut places = vec![start; fragment.states.len()];
        for state in (1..places.len()).chain([Fragment::EXIT as usize]) {
            if state != fragment.entry as usize {
                places[state] = self.add()?;
            }
        }
        for (state, &place) in fragment.states.iter().zip(&places) {
            self.budget.spend(state.edges.len())?;
            let copy = &mut self.states[place as usize];
            (copy.edges, copy.epsilons) = (state.edges.clone(), state.epsilons.clone());
            redirect(copy, &places);
        }
        Ok(places[Fragment::EXIT as usize])
    }

    fn step(&mut self, ranges: &[(u8, u8)], from: StateId) -> Built {
        let to = self.add()?;
        let edges = ranges.iter().map(|&(first, last)| Edge { first, last, to });
        self.states[from as usize].edges.extend(edges);
        Ok(to)
    }

    /// A new state that an epsilon edge leads to.
    fn after(&mut self, from: StateId) -> Built {
        let to = self.add()?;
        self.epsilon(from, to);
        Ok(to)
    }

    fn epsilon(&mut self, from: StateId, to: StateId) {
        self.states[from as usize].epsilons.push(to);
    }

    fn add(&mut self) -> Built {
        // Its memory makes a state far dearer than a step.
        self.budget.spend(32)?;
        self.states.push(self.blank.clone());
        Ok(self.states.len() as StateId - 1)
    }
}

/// A picture leaves out the states inside a character, which would make gaps in its numbers.
fn with_drawn_states_first(Nfa { states, starts }: Nfa) -> Nfa {
    let mut states = Vec::from_iter(states.into_iter().enumerate());
    states.sort_by_key(|(_, state)| {
        let ends_character = state.edges.iter().all(|edge| is_continuation(edge.first));
        ends_character && state.epsilons.is_empty() && !state.is_accepting
    });
    let mut places = vec![0; states.len()];
    states.iter().zip(0..).for_each(|(&(old, _), new)| places[old] = new);
    states.iter_mut().for_each(|(_, state)| redirect(state, &places));
    Nfa {
        states: states.into_iter().map(|(_, state)| state).collect(),
        starts: starts.iter().map(|&start| places[start as usize]).collect(),
    }
}

fn redirect(state: &mut State, places: &[StateId]) {
    let targets = state.edges.iter_mut().map(|edge| &mut edge.to).chain(&mut state.epsilons);
    targets.for_each(|to| *to = places[*to as usize]);
}
