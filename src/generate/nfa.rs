//! Thompson's construction: regular expressions to a nondeterministic automaton over bytes.

use super::grammar::Choices;
use super::regex::{Form, Regex};
use super::subset::{self, Budget};
use super::{Overflow, TooLarge, limits, utf8};
use std::collections::HashMap;
use std::rc::Rc;

pub type StateId = u32;

#[derive(Default)]
pub struct Nfa {
    pub states: Vec<State>,
    /// One for each of the grammar's starts.
    pub starts: Vec<StateId>,
}

#[derive(Clone, Default)]
pub struct State {
    pub edges: Vec<Edge>,
    /// The states that can be reached without reading a byte.
    pub epsilons: Vec<StateId>,
    pub is_accepting: bool,
    /// The alternative of the grammar that this state is part of; none for a start.
    pub alternative: Option<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Edge {
    pub first: u8,
    pub last: u8,
    pub to: StateId,
}

/// An automaton that is built once and copied to wherever it is used.
pub struct Fragment {
    pub states: Vec<State>,
    pub entry: StateId,
}

impl Fragment {
    /// The state that stands for whatever follows the fragment.
    pub const EXIT: StateId = 0;
}

pub fn thompson(choices: &Choices, budget: &mut Budget) -> Result<Nfa, TooLarge> {
    let mut builder =
        Builder { states: Vec::new(), alternative: None, fragments: HashMap::new(), budget };
    let mut entries = Vec::new();
    for (index, alternative) in choices.alternatives.iter().enumerate() {
        builder.alternative = Some(index as u32);
        let entry = builder.accepting(&alternative.regex);
        entries.push(entry.map_err(|overflow| TooLarge { overflow, alternative: index })?);
    }
    let mut nfa = Nfa { states: builder.states, starts: Vec::new() };
    for start in &choices.starts {
        nfa.starts.push(nfa.states.len() as StateId);
        let epsilons = start.iter().map(|&alternative| entries[alternative]).collect();
        nfa.states.push(State { epsilons, ..State::default() });
    }
    Ok(nfa)
}

struct Builder<'a> {
    states: Vec<State>,
    alternative: Option<u32>,
    /// By the address of a class's ranges or of a lazy group, both of which the grammar shares.
    fragments: HashMap<*const (), Rc<Fragment>>,
    budget: &'a mut Budget,
}

impl Builder<'_> {
    fn accepting(&mut self, regex: &Regex) -> Result<StateId, Overflow> {
        let accept = self.add(State { is_accepting: true, ..State::default() })?;
        self.build(regex, accept)
    }

    /// The state from which a match of `regex` leads to `next`.
    ///
    /// Building from right to left means that no edge has to be patched later, except a loop's.
    fn build(&mut self, regex: &Regex, next: StateId) -> Result<StateId, Overflow> {
        match &regex.form {
            Form::Literal(bytes) => {
                bytes.iter().try_rfold(next, |next, &byte| self.step(&[(byte, byte)], next))
            }
            Form::Bytes(ranges) => self.step(ranges, next),
            Form::Characters(ranges) => {
                self.copy(Rc::as_ptr(ranges).cast(), next, |_| Ok(utf8::automaton(ranges)))
            }
            Form::Sequence(items) => {
                items.iter().try_rfold(next, |next, item| self.build(item, next))
            }
            Form::Choice(options) => {
                let entries: Result<_, _> =
                    options.iter().map(|option| self.build(option, next)).collect();
                self.fork(entries?)
            }
            Form::Repeat { body, min, max } => self.repeat(body, *min, *max, next),
            Form::Shortest(body) => {
                self.copy(Rc::as_ptr(body).cast(), next, |this| this.shortest(body))
            }
        }
    }

    fn repeat(
        &mut self,
        body: &Regex,
        min: u32,
        max: Option<u32>,
        next: StateId,
    ) -> Result<StateId, Overflow> {
        let (mut entry, mut required) = (next, min);
        match max {
            Some(max) => {
                for _ in min..max {
                    let once_more = self.build(body, entry)?;
                    entry = self.fork(vec![once_more, next])?;
                }
            }
            None => {
                let turn = self.fork(vec![next])?;
                let again = self.build(body, turn)?;
                self.states[turn as usize].epsilons.push(again);
                // The loop's body serves as the last required copy.
                (entry, required) = if min == 0 { (turn, 0) } else { (again, min - 1) };
            }
        }
        (0..required).try_fold(entry, |entry, _| self.build(body, entry))
    }

    /// The DFA of `body`, with each accepting state made the exit, so that nothing goes on from it.
    fn shortest(&mut self, body: &Regex) -> Result<Fragment, Overflow> {
        let outer = std::mem::take(&mut self.states);
        let start = self.accepting(body);
        let nfa = Nfa { states: std::mem::replace(&mut self.states, outer), starts: vec![start?] };
        let subsets = subset::shortest(&nfa, self.budget)?;
        let dfa = &subsets.dfa;
        // The DFA's dead state is not needed, so its place is free for the exit.
        let accepts = |state: StateId| subsets.accepted(&nfa, state).next().is_some();
        let place = |state| {
            if accepts(state) { Fragment::EXIT } else { state }
        };
        let states = dfa.states().map(|state| State {
            edges: dfa
                .edges(state)
                .into_iter()
                .map(|edge| Edge { to: place(edge.to), ..edge })
                .collect(),
            ..State::default()
        });
        let mut fragment = Fragment { states: states.collect(), entry: place(dfa.starts[0]) };
        if dfa.starts[0] == super::dfa::DEAD {
            fragment.entry = fragment.states.len() as StateId;
            fragment.states.push(State::default());
        }
        Ok(fragment)
    }

    fn copy(
        &mut self,
        key: *const (),
        next: StateId,
        make: impl FnOnce(&mut Self) -> Result<Fragment, Overflow>,
    ) -> Result<StateId, Overflow> {
        if !self.fragments.contains_key(&key) {
            let fragment = make(self)?;
            self.fragments.insert(key, fragment.into());
        }
        let fragment = self.fragments[&key].clone();
        let first = self.states.len() as StateId;
        let place = |state| {
            if state == Fragment::EXIT { next } else { first + state - 1 }
        };
        for state in &fragment.states[1..] {
            let edges =
                state.edges.iter().map(|&edge| Edge { to: place(edge.to), ..edge }).collect();
            self.add(State { edges, ..State::default() })?;
        }
        Ok(place(fragment.entry))
    }

    fn step(&mut self, ranges: &[(u8, u8)], to: StateId) -> Result<StateId, Overflow> {
        let edges = ranges.iter().map(|&(first, last)| Edge { first, last, to }).collect();
        self.add(State { edges, ..State::default() })
    }

    fn fork(&mut self, epsilons: Vec<StateId>) -> Result<StateId, Overflow> {
        self.add(State { epsilons, ..State::default() })
    }

    fn add(&mut self, state: State) -> Result<StateId, Overflow> {
        if self.states.len() == limits::NFA_STATES {
            return Err(Overflow::NfaStates);
        }
        self.budget.spend(state.edges.len() + state.epsilons.len())?;
        self.states.push(State { alternative: self.alternative, ..state });
        Ok(self.states.len() as StateId - 1)
    }
}
