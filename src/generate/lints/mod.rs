//! The problems that only an automaton shows. `docs/warnings.md` describes them for users.

mod byte_order_mark;
pub mod classes;
mod closers;
pub mod declarations;
pub mod finding;
mod greedy;
mod lazy;
mod lines;
mod never_wins;
mod patterns;
mod probes;
mod rivals;
mod shortened;
mod texts;

use super::dfa::{DEAD, Dfa, StateId, reachable};
use super::examples::Walk;
use super::grammar::{Alternative, Grammar, Word};
use super::nfa::Nfa;
use super::problem::{Problem, Problems};
use super::source::Span;
use super::subset::Subsets;
use crate::generate::hashing::HashSet;
use crate::table::Anchor;

/// The warnings about a rule, which `allow` can name.
pub const ALLOWABLE: [&str; 23] = [
    "accidental-range",
    "bare-posix-class",
    "begins-with-stop",
    "cancelled-switch",
    "empty-class",
    "endless-join",
    "lazy-at-end",
    "lazy-branch",
    "lazy-sibling",
    "lazy-tail",
    "lost-margin",
    "mixed-range",
    "name-in-class",
    "needs-line-end",
    "never-wins",
    "outrun-opener",
    "passes-closer",
    "separator-in-class",
    "shared-kind",
    "shortened-word",
    "skipped-mark",
    "swallows-closer",
    "swallows-token",
];

pub fn check(grammar: &Grammar, nfa: &Nfa, subsets: &Subsets, problems: &mut Problems) {
    let lints = Lints { grammar, nfa, subsets };
    lints.splice(problems);
    let walk = Walk::everywhere(&subsets.dfa, lints.mode_starts());
    lints.losing_rules(&walk, problems);
    lints.losing_keywords(problems);
    lints.skipped_mark(problems);
    rivals::check(&lints, problems);
    patterns::check(grammar, problems);
    // A rule with an error is missing from the automaton, and it may be the one that avoids the trap.
    if !problems.has_errors() {
        probes::check(&lints, &walk, problems);
        declarations::shared_kinds(grammar, problems);
    }
    withdraw_allowed(grammar, problems);
}

/// The places of the problems so far. A second warning about a rule would mostly repeat the first.
fn warned_places(problems: &Problems) -> HashSet<Span> {
    let places = |it: Problem| [Some(it.span), it.related.map(|(span, _)| span)];
    problems.shown().into_iter().flat_map(places).flatten().collect()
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
