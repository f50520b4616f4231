//! Answers questions about the texts of expressions, by building their automata aside.

use crate::generate::budget::Budget;
use crate::generate::dfa::Dfa;
use crate::generate::examples::{self, live};
use crate::generate::grammar::{Branch, Ending};
use crate::generate::regex::{Form, Regex};
use crate::generate::{limits, thompson};
use std::rc::Rc;

/// A question that takes too long gets the answer that gives no warning.
pub struct Texts {
    budget: Budget,
}

impl Texts {
    pub fn new() -> Self {
        Self { budget: Budget::new(limits::WARNING_STEPS) }
    }

    /// Pays for looking at a pattern, or tells that there is no time left to.
    pub fn can_afford(&mut self, branches: &[Branch]) -> bool {
        let looked_at = |branch: &Branch| match &branch.ending {
            Some((Ending::Lookahead { body, .. }, _)) => body.branches.len().pow(2) + body.size(),
            _ => 1,
        };
        self.budget.spend(branches.iter().map(|it| it.regex().size + looked_at(it)).sum()).is_ok()
    }

    fn automaton(&mut self, regex: &Rc<Regex>) -> Option<Dfa> {
        /// What even the smallest automaton costs.
        const SETUP_STEPS: usize = 2000;
        self.budget.spend(SETUP_STEPS).ok()?;
        self.budget.lend(limits::EXAMPLE_STEPS, |budget| thompson::automaton(regex, budget)).ok()
    }

    pub fn shortest(&mut self, regex: &Rc<Regex>) -> Option<Vec<u8>> {
        let dfa = self.automaton(regex)?;
        let step = |state, byte| live(dfa.next(state, byte));
        Some(
            examples::shortest(
                &dfa,
                [dfa.starts[0]],
                step,
                |it| dfa.accepts(it),
                &mut self.budget,
            )?
            .text,
        )
    }

    pub fn has_none(&mut self, regex: &Rc<Regex>) -> bool {
        self.automaton(regex).is_some_and(|dfa| !dfa.states().any(|state| dfa.accepts(state)))
    }

    /// The length of the shortest prefix of `text` that is in `regex` and has one of `next` after it.
    pub fn first_end(&mut self, regex: &Rc<Regex>, next: &Rc<Regex>, text: &[u8]) -> Option<usize> {
        let (before, after) = (self.automaton(regex)?, self.automaton(next)?);
        prefixes(&before, text).find(|&end| {
            self.budget.spend(text.len()).is_ok() && prefixes(&after, &text[end..]).next().is_some()
        })
    }
}

/// The lengths of the prefixes of `text` that `dfa` accepts.
fn prefixes(dfa: &Dfa, text: &[u8]) -> impl Iterator<Item = usize> {
    let mut bytes = text.iter();
    let states =
        std::iter::successors(Some(dfa.starts[0]), move |&it| live(dfa.next(it, *bytes.next()?)));
    states.enumerate().filter(|&(_, state)| dfa.accepts(state)).map(|(length, _)| length)
}

/// Texts before which the branch's condition surely holds, whatever comes after them.
pub fn stops(branch: &Branch) -> Rc<Regex> {
    /// Lookaheads in lookaheads multiply, so those deeper than this are left out.
    const DEPTH: usize = 2;
    stops_within(branch, DEPTH)
}

fn stops_within(branch: &Branch, depth: usize) -> Rc<Regex> {
    match &branch.ending {
        None => Regex::empty(),
        Some((Ending::LineEnd, _)) => Regex::new(Form::Literal(b"\n".into())),
        Some((Ending::Lookahead { body, negated: false }, _)) if depth > 0 => {
            let texts =
                body.branches.iter().map(|it| it.regex().then(&stops_within(it, depth - 1)));
            Regex::choice(texts.collect())
        }
        Some(_) => Regex::choice(Vec::new()),
    }
}
