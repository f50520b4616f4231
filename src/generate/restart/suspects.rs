//! Rules out most names as keywords while they are read, at the price of one more row for names.
//!
//! A name stays a suspect while its first byte is some keyword's first, and each later byte is in some
//! keyword. In C that clears most names. A row for every prefix of a keyword would clear all,
//! but there are not enough rows.

use crate::generate::dfa::StateId;
use crate::generate::grammar::Grammar;
use crate::generate::keywords;
use crate::table::{KeywordSet, Rule, RuleId};

pub struct Suspects<'a> {
    rules: &'a [Rule],
    sets: &'a [KeywordSet],
    first_bytes: [bool; 256],
    later_bytes: [bool; 256],
    /// For each state, whether it can lead to a rule that has keywords.
    leads_to_host: Vec<bool>,
}

impl<'a> Suspects<'a> {
    pub fn new(grammar: &'a Grammar, sets: &'a [KeywordSet], leads_to_host: Vec<bool>) -> Self {
        Self {
            rules: &grammar.rules,
            sets,
            first_bytes: std::array::from_fn(|byte| sets.iter().any(|set| set.lengths[byte] != 0)),
            later_bytes: keywords::later_bytes(&grammar.keywords),
            leads_to_host,
        }
    }

    /// Whether a token whose first byte leads to `state` is a suspect.
    pub fn may_begin(&self, byte: u8, state: StateId) -> bool {
        self.first_bytes[usize::from(byte)] && self.leads_to_host[state as usize]
    }

    /// Whether a suspect stays one.
    pub fn may_go_on(&self, byte: u8, state: StateId) -> bool {
        self.later_bytes[usize::from(byte)] && self.leads_to_host[state as usize]
    }

    pub fn signature(&self, byte: u8) -> [bool; 2] {
        [&self.first_bytes, &self.later_bytes].map(|bytes| bytes[usize::from(byte)])
    }

    /// The mark of a suspect that `rule` has matched.
    pub fn of(&self, rule: RuleId) -> RuleId {
        let set = self.rules[usize::from(rule)].keywords.map(|set| &self.sets[usize::from(set)]);
        rule - set.map_or(0, |set| set.suspects.len() as RuleId)
    }
}
