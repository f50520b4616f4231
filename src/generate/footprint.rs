//! How much room a lexer's tables take.

use super::pack::pack;
use crate::table::{KeywordMap, Table};

/// Sizes in bytes. The runtime's code comes on top.
pub struct Footprint {
    /// The dense table, with its ranges beyond ASCII and what each state accepts.
    pub dense: usize,
    /// The restart table, as a program stores it.
    pub packed: usize,
    /// The same once it is unpacked.
    pub unpacked: usize,
    /// The kinds, the rules and the keywords.
    pub rules: usize,
}

impl Footprint {
    /// What a program's file holds.
    pub fn stored(&self) -> usize {
        self.dense + self.packed + self.rules
    }

    /// The memory of a program that has lexed enough to unpack the restart table.
    pub fn in_use(&self) -> usize {
        self.stored() + self.unpacked
    }
}

impl Table {
    /// Of a table that was just generated.
    pub fn footprint(&self) -> Footprint {
        let (automaton, restart, kinds) = (&self.automaton, &self.restart, &self.kinds);
        let keywords = |map: &KeywordMap| match map {
            KeywordMap::Sorted(list) => list.iter().map(|it| size_of_val(it) + it.0.len()).sum(),
            KeywordMap::Phf(_) => 0,
        };
        let sets = self.keywords.iter();
        Footprint {
            dense: automaton.transitions.0.len()
                + automaton.beyond_ascii.lists.0.len()
                + automaton.beyond_ascii.ranges.0.len()
                + size_of_val(&*automaton.accepts)
                + size_of_val(&*automaton.plain)
                + size_of_val(&*automaton.endings)
                + size_of_val(&*automaton.candidates),
            packed: pack(restart).rows.0.len() + size_of_val(&*restart.events),
            unpacked: size_of_val(restart.cells.quads()),
            rules: kinds.text.len()
                + size_of_val(&*kinds.ends)
                + size_of_val(&*self.behaviours)
                + sets
                    .map(|set| size_of_val(set) + keywords(&set.exact) + keywords(&set.folded))
                    .sum::<usize>(),
        }
    }
}
