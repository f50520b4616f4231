//! The generator for a front end that has its own notation, such as a procedural macro.
//!
//! It takes regular expressions in place of a spec, and makes a lexer of one mode for the runtime's
//! `finder`. No part of the public interface.

use super::emit::{self, Settings, Use};
use super::grammar::{Alternative, Choices, Grammar, Word};
use super::parse::ast::Ranges;
use super::{Automata, Compiled, automata, table};
use crate::table::{Anchor, Candidate, Condition, Fault, KindInfo, Role, Rule, RuleId};
use std::collections::BTreeSet;
use std::rc::Rc;

pub use super::regex::{Form, Regex};

const HELPER: RuleId = 1;
const SKIPPED: RuleId = 2;
const UNMATCHED: RuleId = 3;
/// The rule of the outcome 0. The others follow it.
pub const FIRST_OUTCOME: RuleId = 4;
/// The most patterns, and so the most outcomes.
pub const MOST_PATTERNS: usize = super::limits::RULES;

/// One way to match a token.
pub struct Pattern {
    /// It must not match the empty string.
    pub regex: Rc<Regex>,
    /// If not everything may follow: the bytes that may, and whether the end of the input may.
    pub before: Option<(Ranges<u8>, bool)>,
    /// `None` for text that is skipped.
    pub outcome: Option<u16>,
}

/// A limit that the automaton has passed, with the index of the pattern that is most to blame.
pub struct Refusal {
    pub pattern: usize,
    pub cause: String,
}

/// The automaton of some patterns. The longest match wins, and then the earliest pattern.
pub struct Draft {
    grammar: Grammar,
    automata: Automata,
}

impl Draft {
    pub fn new(patterns: &[Pattern]) -> Result<Self, Refusal> {
        if patterns.len() > MOST_PATTERNS {
            let cause = format!("there are over {MOST_PATTERNS} patterns");
            return Err(Refusal { pattern: MOST_PATTERNS, cause });
        }
        let grammar = grammar(patterns);
        let automata = automata(&grammar).map_err(|too_large| Refusal {
            pattern: too_large.alternative.min(patterns.len() - 1),
            cause: too_large.overflow.to_string(),
        })?;
        Ok(Self { grammar, automata })
    }

    /// Each list of patterns that are all those that match some text, whatever may follow it.
    pub fn overlaps(&self) -> BTreeSet<Vec<usize>> {
        let (Automata { nfa, subsets, .. }, choices) = (&self.automata, &self.grammar.choices);
        let is_pattern = |&index: &usize| !choices.alternatives[index].is_helper;
        let matching = |state| Vec::from_iter(subsets.accepted(nfa, state).filter(is_pattern));
        subsets.dfa.states().map(matching).filter(|it| it.len() > 1).collect()
    }

    /// The items of a generated module, which name the runtime `__tablex`.
    pub fn into_source(self) -> String {
        let Self { grammar, automata } = self;
        let table = table("embedded", &grammar, &automata.minimal);
        let (sources, warnings, problems, tests) = Default::default();
        let compiled = Compiled { grammar, automata, table, sources, warnings, problems, tests };
        emit::file(&compiled, &Settings::default(), Use::Included)
    }
}

/// The front end tells tokens apart by their rules, so one kind does for all.
fn grammar(patterns: &[Pattern]) -> Grammar {
    let outcomes = patterns.iter().filter_map(|it| it.outcome).max().map_or(0, |last| last + 1);
    let rules = (0..FIRST_OUTCOME + outcomes).map(|rule| {
        Rule::plain(0, if rule == SKIPPED { Role::Skipped } else { Role::Valid }, "".into())
    });
    let (name, label, category) = ("Token".into(), "".into(), "".into());
    Grammar {
        kinds: vec![KindInfo { name, label, category, code: 0, rule: UNMATCHED }],
        kind_docs: vec![String::new()],
        rules: rules.collect(),
        faults: [UNMATCHED; Fault::ALL.len()],
        choices: choices(patterns),
        modes: vec!["main".into()],
        mode_count: 1,
        declared_modes: 1,
        kinds_before: Vec::new(),
        otherwise: vec![Vec::new()],
        keeps_byte_order_mark: true,
        byte_order_mark: SKIPPED,
        extensions: Vec::new(),
        hint: None,
        shows_code_points: false,
        has_bare_kinds: false,
        is_non_exhaustive: false,
        keywords: Vec::new(),
        splice: None,
        closers: Vec::new(),
        allowed: Vec::new(),
    }
}

/// An alternative for each pattern, and after them those of the lookaheads.
fn choices(patterns: &[Pattern]) -> Choices {
    let alternative = |regex, rule, condition| Alternative {
        lead_in: None,
        regex,
        candidate: Candidate { condition, ..Candidate::always(rule) },
        owner: Word { text: String::new(), span: Default::default() },
        is_helper: rule == HELPER,
    };
    let (mut choices, mut lookaheads) = (Choices::new(1), Vec::new());
    choices.starts.fill((0..patterns.len()).collect());
    for Pattern { regex, before, outcome } in patterns {
        let condition = match before {
            None => Condition::Always,
            Some((bytes, true)) if bytes.is_empty() => Condition::AtEnd,
            Some(next) => {
                let known = lookaheads.iter().position(|&other| other == next);
                let index = known.unwrap_or(lookaheads.len());
                lookaheads.resize(lookaheads.len().max(index + 1), next);
                Condition::Before((Anchor::ALL.len() + index) as u16)
            }
        };
        let rule = outcome.map_or(SKIPPED, |outcome| FIRST_OUTCOME + outcome);
        choices.alternatives.push(alternative(regex.clone(), rule, condition));
    }
    for (bytes, may_end) in lookaheads {
        let all = &mut choices.alternatives;
        let start = all.len();
        all.push(alternative(Regex::new(Form::Bytes(bytes.clone())), HELPER, Condition::Always));
        all.extend(may_end.then(|| alternative(Regex::empty(), HELPER, Condition::AtEnd)));
        choices.starts.push((start..all.len()).collect());
    }
    choices
}
