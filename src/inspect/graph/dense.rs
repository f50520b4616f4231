//! The dense table that the driver reads, with its states numbered as in the pictures.

use super::label::Symbols;
use crate::generate::dense;
use crate::generate::dfa::{Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::table::Automaton;

pub struct DenseTable {
    automaton: Automaton,
    /// The state of the minimal DFA that each row is. The first two are dead.
    pub states: Vec<StateId>,
    /// The bytes of each column.
    columns: Vec<Vec<u8>>,
}

impl DenseTable {
    pub fn new(minimal: &Dfa, grammar: &Grammar) -> Self {
        let mut columns = vec![Vec::new(); minimal.classes.count];
        (0..=u8::MAX).for_each(|byte| columns[minimal.classes.get(byte)].push(byte));
        Self { automaton: dense::lay_out(minimal, grammar), states: dense::order(minimal), columns }
    }

    /// The bytes of each column, as a spec would write them.
    pub fn headings(&self) -> Vec<String> {
        let heading = |bytes: &Vec<u8>| {
            let mut symbols = Symbols::default();
            bytes.iter().for_each(|&byte| symbols.add_byte(byte));
            symbols.label()
        };
        self.columns.iter().map(heading).collect()
    }

    /// The state that each column leads to.
    pub fn cells(&self, row: usize) -> Vec<StateId> {
        let target = |bytes: &Vec<u8>| self.automaton.next_unspliced(row as u16, bytes[0]);
        self.columns.iter().map(|bytes| self.states[usize::from(target(bytes))]).collect()
    }
}
