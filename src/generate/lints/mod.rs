//! The problems that only an automaton shows. `docs/warnings.md` describes them for users.

mod byte_order_mark;
mod finding;
mod lazy;
mod never_wins;
mod patterns;
mod rivals;
mod texts;

use super::dfa::{DEAD, Dfa, StateId, reachable};
use super::grammar::{Alternative, Grammar, Word};
use super::nfa::Nfa;
use super::problem::{Problem, Problems};
use super::subset::Subsets;
use crate::generate::hashing::HashSet;
use crate::table::Anchor;

/// The warnings about a rule, which `allow` can name.
pub const ALLOWABLE: [&str; 11] = [
    "begins-with-stop",
    "empty-class",
    "lazy-at-end",
    "lazy-branch",
    "lazy-sibling",
    "lazy-tail",
    "name-in-class",
    "never-wins",
    "outrun-opener",
    "skipped-mark",
    "swallows-token",
];

pub fn check(grammar: &Grammar, nfa: &Nfa, subsets: &Subsets, problems: &mut Problems) {
    let lints = Lints { grammar, nfa, subsets };
    lints.splice(problems);
    lints.losing_rules(problems);
    lints.losing_keywords(problems);
    lints.skipped_mark(problems);
    rivals::check(&lints, problems);
    patterns::check(grammar, problems);
    withdraw_allowed(grammar, problems);
}

/// An `allow` covers the warnings at its rule's name, and those within its pattern.
fn withdraw_allowed(grammar: &Grammar, problems: &mut Problems) {
    let mut allowed = HashSet::default();
    for (owner, name) in &grammar.allowed {
        if !ALLOWABLE.contains(&&*name.text) {
            let message = format!("no warning about a rule is named `{}`", name.text);
            let help = format!("it is one of: {}", ALLOWABLE.join(", "));
            problems
                .add(Problem::error(name.span, message).help(help).suggest(&name.text, ALLOWABLE));
        }
        let notes = grammar.choices.patterns.get(owner).into_iter().flat_map(|(_, it)| &it.notes);
        let places = notes.map(|note| note.span).chain([*owner]);
        allowed.extend(places.map(|place| (&*name.text, place)));
    }
    problems.withdraw(|name, place| allowed.contains(&(name, place)));
}

/// The byte that every splice starts with, if there is one and it occurs nowhere else in a splice.
///
/// That keeps attempts to match a splice from overlapping, so that they take linear time together.
pub fn splice_lead(dfa: &Dfa, start: StateId) -> Option<u8> {
    let [edge] = dfa.edges(start)[..] else {
        return None;
    };
    let later = reachable(&dfa.successors(), [edge.to]);
    let recurs =
        dfa.states().any(|state| later[state as usize] && dfa.next(state, edge.first) != DEAD);
    let is_single = edge.first == edge.last && edge.first.is_ascii();
    (is_single && !recurs && dfa.candidates[start as usize].is_empty()).then_some(edge.first)
}

struct Lints<'a> {
    grammar: &'a Grammar,
    nfa: &'a Nfa,
    subsets: &'a Subsets,
}

impl Lints<'_> {
    fn alternative(&self, index: usize) -> &Alternative {
        &self.grammar.choices.alternatives[index]
    }

    fn owner(&self, alternative: usize) -> &Word {
        &self.alternative(alternative).owner
    }

    fn mode_starts(&self) -> impl Iterator<Item = StateId> {
        self.subsets.dfa.starts[..Anchor::ALL.len() * self.grammar.modes.len()].iter().copied()
    }

    fn splice(&self, problems: &mut Problems) {
        let dfa = &self.subsets.dfa;
        if let Some(splice) = &self.grammar.splice
            && splice_lead(dfa, dfa.starts[usize::from(splice.start)]).is_none()
        {
            let message = "a splice must begin with one fixed ASCII character that does not occur again in it";
            problems.add(Problem::error(splice.name.span, message));
        }
    }
}
