//! Thompson's construction: regular expressions to a nondeterministic automaton over bytes.

use super::budget::{Budget, Overflow, TooLarge};
use super::dfa::{DEAD, Dfa};
use super::grammar::{Alternative, Choices};
use super::hashing::HashMap;
use super::nfa::{Edge, Fragment, Nfa, State, StateId};
use super::product::{self, Operation};
use super::regex::{Form, Regex};
use super::{cancel, limits, utf8};
use std::rc::Rc;

pub fn construct(choices: &Choices, budget: &mut Budget) -> Result<Nfa, TooLarge> {
    let mut builder = Builder::new(budget);
    let mut entries = Vec::new();
    for (index, alternative) in choices.alternatives.iter().enumerate() {
        cancel::point();
        let entry = builder.alternative(index, alternative);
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

/// The minimal DFA of one expression by itself.
pub fn automaton(regex: &Rc<Regex>, budget: &mut Budget) -> Result<Dfa, Overflow> {
    Builder::new(budget).product([regex], Operation::Filter { required: 1 })
}

struct Builder<'a> {
    states: Vec<State>,
    /// What new states belong to.
    alternative: Option<u32>,
    cut: Option<u16>,
    /// By the address of a class's ranges or of an expression, both of which the grammar shares.
    fragments: HashMap<*const (), Rc<Fragment>>,
    budget: &'a mut Budget,
}

impl<'a> Builder<'a> {
    fn new(budget: &'a mut Budget) -> Self {
        Self {
            states: Vec::new(),
            alternative: None,
            cut: None,
            fragments: HashMap::default(),
            budget,
        }
    }

    fn alternative(&mut self, index: usize, it: &Alternative) -> Result<StateId, Overflow> {
        (self.alternative, self.cut) = (Some(index as u32), it.candidate.cut);
        let entry = self.accepting(&it.regex)?;
        self.cut = None;
        it.lead_in.as_ref().map_or(Ok(entry), |lead_in| self.build(lead_in, entry))
    }

    fn accepting(&mut self, regex: &Regex) -> Result<StateId, Overflow> {
        let accept = self.add(State { is_accepting: true, ..State::default() })?;
        self.build(regex, accept)
    }

    /// The state from which a match of `regex` leads to `next`.
    ///
    /// Building from right to left means that no edge has to be patched later, except a loop's.
    fn build(&mut self, regex: &Regex, next: StateId) -> Result<StateId, Overflow> {
        let address = std::ptr::from_ref(regex).cast();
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
            Form::Lazy(repeat) => self.build(repeat, next),
            Form::Shortest(body) => self.copy(address, next, |this| {
                Ok(fragment(&this.product([body], Operation::Shortest)?))
            }),
            Form::Filtered { all_of, none_of } => self.copy(address, next, |this| {
                let operation = Operation::Filter { required: all_of.len() };
                Ok(fragment(&this.product(all_of.iter().chain(none_of), operation)?))
            }),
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

    /// What an NFA cannot say is done on a DFA, which is built aside.
    fn product<'r>(
        &mut self,
        operands: impl IntoIterator<Item = &'r Rc<Regex>>,
        operation: Operation,
    ) -> Result<Dfa, Overflow> {
        let outer = (std::mem::take(&mut self.states), self.alternative, self.cut.take());
        let mut entries = Vec::new();
        for (index, operand) in operands.into_iter().enumerate() {
            self.alternative = Some(index as u32);
            entries.push(self.accepting(operand)?);
        }
        let starts = vec![self.fork(entries)?];
        let nfa = Nfa { states: std::mem::take(&mut self.states), starts };
        (self.states, self.alternative, self.cut) = outer;
        product::construct(&nfa, operation, self.budget)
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
            let mut state = state.clone();
            state.edges.iter_mut().for_each(|edge| edge.to = place(edge.to));
            state.epsilons.iter_mut().for_each(|to| *to = place(*to));
            self.add(state)?;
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
        self.states.push(State { alternative: self.alternative, cut: self.cut, ..state });
        Ok(self.states.len() as StateId - 1)
    }
}

/// A DFA as a piece of an NFA. The dead state is not needed, so its place is free for the exit.
pub fn fragment(dfa: &Dfa) -> Fragment {
    let states = dfa.states().map(|state| State {
        edges: dfa.edges(state),
        epsilons: Vec::from_iter(dfa.accepts(state).then_some(Fragment::EXIT)),
        ..State::default()
    });
    let mut fragment = Fragment { states: states.collect(), entry: dfa.starts[0] };
    if fragment.entry == DEAD {
        fragment.entry = fragment.states.len() as StateId;
        fragment.states.push(State::default());
    }
    fragment
}
