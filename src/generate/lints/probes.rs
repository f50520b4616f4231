//! Tries texts on the automaton. A check guesses a text that would show its trap, and warns only if the
//! text does.

use super::greedy::MOST_PRINTABLE;
use super::{Lints, warned_places};
use crate::generate::budget::Budget;
use crate::generate::dfa::{DEAD, StateId};
use crate::generate::examples::{self, Walk, live};
use crate::generate::grammar::Word;
use crate::generate::hashing::HashSet;
use crate::generate::limits;
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::Span;
use crate::table::{Anchor, Candidate, Condition, Line, ModeChange, ModeId, NO_RULE, Rule};

pub(super) fn check(lints: &Lints<'_>, walk: &Walk<StateId>, problems: &mut Problems) {
    /// Each check has its own, and a large spec uses them up.
    const STEPS: usize = limits::WARNING_STEPS / 5;
    let warned = warned_places(problems);
    let mut probes = Probes { lints, walk, budget: Budget::new(0), warned, problems };
    for check in [
        Probes::endless_joins,
        Probes::swallowed_closers,
        Probes::missing_line_ends,
        Probes::taken_margins,
        Probes::shortened_words,
    ] {
        probes.budget = Budget::new(STEPS);
        check(&mut probes);
    }
}

pub(super) struct Probes<'a> {
    pub lints: &'a Lints<'a>,
    /// Every state of the modes, with its shortest text.
    pub walk: &'a Walk<StateId>,
    pub budget: Budget,
    warned: HashSet<Span>,
    problems: &'a mut Problems,
}

/// The match that wins at some place.
#[derive(Clone, Copy)]
pub(super) struct Match {
    pub candidate: Candidate,
    pub end: usize,
    /// Where it ends with its lookahead.
    reach: usize,
    state: StateId,
}

impl<'a> Probes<'a> {
    pub fn warn(&mut self, warning: Box<Problem>) {
        if self.warned.insert(warning.span) {
            self.problems.add(warning);
        }
    }

    /// The token that a mode finds at `from`.
    pub fn token(&mut self, mode: ModeId, text: &[u8], from: usize) -> Option<Match> {
        let line = text[..from].last().map_or(Line::Inside, |&last| Line::after(last));
        let start = line.anchor(text.get(from).copied()).start(mode);
        self.longest(start, text, from).filter(|found| found.end > from)
    }

    /// As the runtime finds it. Once the budget is spent there is none.
    pub fn longest(&mut self, start: usize, text: &[u8], from: usize) -> Option<Match> {
        let dfa = &self.lints.subsets.dfa;
        let (mut state, mut best) = (dfa.starts[start], None::<Match>);
        for end in from..=text.len() {
            let (here, candidates) = (state, &dfa.candidates[state as usize]);
            self.budget.spend(4 + 4 * candidates.len()).ok()?;
            for &candidate in candidates {
                let Some(reach) = self.reach(candidate.condition, text, end) else { continue };
                let wins = |best: Match| {
                    (reach, best.candidate.priority) > (best.reach, candidate.priority)
                };
                if candidate.rule != NO_RULE && best.is_none_or(wins) {
                    best = Some(Match { candidate, end, reach, state: here });
                }
                state = candidate.cut.map_or(state, |cut| dfa.after_cut(state, cut));
            }
            match text.get(end).and_then(|&byte| live(dfa.next(state, byte))) {
                Some(next) => state = next,
                None => break,
            }
        }
        best.filter(|_| self.has_time())
    }

    pub fn has_time(&mut self) -> bool {
        self.budget.spend(1).is_ok()
    }

    /// If the condition holds at `end`, how far the match counts.
    fn reach(&mut self, condition: Condition, text: &[u8], end: usize) -> Option<usize> {
        match condition {
            Condition::Always => Some(end),
            Condition::AtEnd => (end == text.len()).then_some(end),
            Condition::AtLineEnd => {
                matches!(text.get(end), None | Some(b'\r' | b'\n')).then_some(end)
            }
            Condition::Followed(start) => Some(self.longest(start.into(), text, end)?.reach),
            Condition::Before(start) => self.longest(start.into(), text, end).map(|_| end),
            Condition::NotFollowed(start) => {
                self.longest(start.into(), text, end).is_none().then_some(end)
            }
        }
    }

    /// The rule that a match comes from.
    pub fn owner(&mut self, found: Match) -> Option<&'a Word> {
        let lints = self.lints;
        self.pay_for(found.state)?;
        let mut accepted = lints.subsets.accepted(lints.nfa, found.state);
        Some(lints.owner(accepted.find(|&it| lints.alternative(it).candidate == found.candidate)?))
    }

    /// Pays for looking through the NFA states of a state.
    pub fn pay_for(&mut self, state: StateId) -> Option<()> {
        self.budget.spend(self.lints.subsets.sets[state as usize].len()).ok()
    }

    pub fn rule(&self, candidate: Candidate) -> &'a Rule {
        &self.lints.grammar.rules[usize::from(candidate.rule)]
    }

    /// The shortest text from a state to one that passes `is_goal`.
    pub fn shortest(
        &mut self,
        from: StateId,
        is_goal: impl FnMut(StateId) -> bool,
    ) -> Option<Vec<u8>> {
        let dfa = &self.lints.subsets.dfa;
        let step = |state, byte| live(dfa.next(state, byte));
        Some(examples::shortest(dfa, [from], step, is_goal, &mut self.budget)?.text)
    }

    /// The shortest text that a start with one pattern matches.
    pub fn sample(&mut self, start: u16) -> Option<Vec<u8>> {
        let dfa = &self.lints.subsets.dfa;
        self.shortest(dfa.starts[usize::from(start)], |state| dfa.accepts(state))
    }

    /// The mode in which a text leads to a state, and the index of its start there.
    pub fn start_of(
        &mut self,
        text: &[u8],
        state: StateId,
        modes: &[ModeId],
    ) -> Option<(ModeId, usize)> {
        let dfa = &self.lints.subsets.dfa;
        self.budget.spend(modes.len() * Anchor::ALL.len() * text.len()).ok()?;
        let mut starts =
            modes.iter().flat_map(|&mode| Anchor::ALL.map(|it| (mode, it.start(mode))));
        starts.find(|&(_, start)| {
            text.iter().fold(dfa.starts[start], |it, &byte| dfa.next(it, byte)) == state
        })
    }

    /// Whether nearly every printable character can come next, and then again.
    pub fn takes_most_text(&self, state: StateId) -> bool {
        let dfa = &self.lints.subsets.dfa;
        let takes = |&byte: &u8| dfa.next(dfa.next(state, byte), byte) != DEAD;
        (b' '..=b'~').filter(takes).count() >= MOST_PRINTABLE
    }

    /// The mode that this one is a copy of. A `parts` block has no copies.
    pub fn declared(&self, mode: ModeId) -> ModeId {
        let grammar = self.lints.grammar;
        if usize::from(mode) < grammar.mode_count { grammar.declared(mode) } else { mode }
    }

    /// Whether a rule leaves the lexer in the mode that it was in.
    pub fn stays(&self, rule: &Rule, mode: ModeId) -> bool {
        match rule.mode_changes[..] {
            [] => true,
            [ModeChange::Switch(to)] => to == self.declared(mode),
            _ => false,
        }
    }
}
