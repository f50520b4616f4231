//! Reads the characters back out of an automaton over bytes. A Unicode class has hundreds of states
//! that only decode UTF-8, and they would hide the rest of a picture.

use std::collections::HashMap;
use std::rc::Rc;

use super::machine::Machine;
use crate::generate::nfa::StateId;

/// Consecutive code points that lead to one state.
#[derive(Clone, Copy)]
pub struct Run {
    pub first: u32,
    pub last: u32,
    pub to: StateId,
}

pub struct Characters<'a> {
    machine: &'a Machine,
    /// The answers of [`Self::tails`].
    known: HashMap<(StateId, u32), Option<Rc<[Run]>>>,
}

impl<'a> Characters<'a> {
    pub fn new(machine: &'a Machine) -> Self {
        Self { machine, known: HashMap::new() }
    }

    /// The characters that begin with `lead`, which goes to `next`. `None` if the states from there
    /// on do more than read the rest of a character.
    pub fn starting_with(&mut self, lead: u8, next: StateId) -> Option<Vec<Run>> {
        const LEAST_OF_EACH_LENGTH: [u32; 3] = [0x80, 0x800, 0x1_0000];
        let more = lead.leading_ones().checked_sub(1)?;
        let least = *LEAST_OF_EACH_LENGTH.get((more as usize).checked_sub(1)?)?;
        let mut runs = Vec::new();
        append(&mut runs, u32::from(lead & 0x3F >> more) << (6 * more), &self.tails(next, more)?);
        let is_valid = |run: &Run| {
            let has_surrogate = run.first <= 0xDFFF && run.last >= 0xD800;
            run.first >= least && run.last <= char::MAX.into() && !has_surrogate
        };
        runs.iter().all(is_valid).then_some(runs)
    }

    /// Where each value of `count` continuation bytes leads from `from`.
    fn tails(&mut self, from: StateId, count: u32) -> Option<Rc<[Run]>> {
        if count == 0 {
            return Some([Run { first: 0, last: 0, to: from }].into());
        }
        if !self.known.contains_key(&(from, count)) {
            let tails = self.find_tails(from, count);
            self.known.insert((from, count), tails);
        }
        self.known[&(from, count)].clone()
    }

    fn find_tails(&mut self, from: StateId, count: u32) -> Option<Rc<[Run]>> {
        let state = &self.machine.states[from as usize];
        if !state.accepts.is_empty() || !state.epsilons.is_empty() {
            return None;
        }
        let mut runs = Vec::new();
        for edge in &state.edges {
            let tails = self.tails(edge.to, count - 1)?;
            for byte in edge.first..=edge.last {
                let bits = byte.checked_sub(0x80).filter(|&bits| bits < 0x40)?;
                append(&mut runs, u32::from(bits) << (6 * (count - 1)), &tails);
            }
        }
        Some(runs.into())
    }
}

fn append(runs: &mut Vec<Run>, high_bits: u32, tails: &[Run]) {
    for &Run { first, last, to } in tails {
        let (first, last) = (high_bits | first, high_bits | last);
        match runs.last_mut() {
            Some(run) if run.to == to && run.last + 1 == first => run.last = last,
            _ => runs.push(Run { first, last, to }),
        }
    }
}
