//! The traps of longest match: one rule reads on past the place where another should have won.

use super::Lints;
use crate::generate::budget::Budget;
use crate::generate::dfa::{StateId, after_cycles};
use crate::generate::examples::{self, Example, Walk, advance, quoted};
use crate::generate::grammar::describe;
use crate::generate::hashing::HashSet;
use crate::generate::limits;
use crate::generate::nfa::State;
use crate::generate::problem::{Problem, Problems};
use crate::table::{Condition, Extent, Role, Rule};
use std::cell::OnceCell;
use std::collections::BTreeSet;

pub(super) fn check(lints: &Lints<'_>, problems: &mut Problems) {
    /// A step looks through a set of NFA states, so larger ones make it count for more.
    const USUAL_SET: usize = 64;
    let largest = lints.subsets.sets.iter().map(|set| set.len()).max().unwrap_or(0);
    let budget = &mut Budget::new(limits::WARNING_STEPS / (1 + largest / USUAL_SET));
    let rivals = Rivals { lints, looping: OnceCell::new() };
    let mut warned = HashSet::default();
    for (opener, rival) in rivals.openers_with_rivals(budget) {
        let pair = [opener, rival].map(|index| lints.owner(index).span);
        if !warned.contains(&pair)
            && let Some(warning) =
                budget.lend(limits::EXAMPLE_STEPS, |it| rivals.outrun_opener(opener, rival, it))
        {
            warned.insert(pair);
            problems.add(warning);
        }
    }
    let mut warned = HashSet::default();
    for runner in (0..lints.grammar.choices.alternatives.len()).filter(|&it| rivals.runs_to_end(it))
    {
        if !warned.contains(&lints.owner(runner).span)
            && let Some(warning) =
                budget.lend(limits::EXAMPLE_STEPS, |it| rivals.swallowed_token(runner, it))
        {
            warned.insert(lints.owner(runner).span);
            problems.add(warning);
        }
    }
}

/// Rules are named by the index of one of their alternatives.
struct Rivals<'a> {
    lints: &'a Lints<'a>,
    /// For each NFA state, whether it lies in a loop or after one.
    looping: OnceCell<Vec<bool>>,
}

/// How far a text has got with the rule that should have won.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Progress {
    Before,
    /// The last byte has completed this alternative's match.
    Matched(usize),
    Past(usize),
}

impl Rivals<'_> {
    /// `"--[["` with `until`, against `"--" [^\n]*`.
    fn outrun_opener(
        &self,
        opener: usize,
        rival: usize,
        budget: &mut Budget,
    ) -> Option<Box<Problem>> {
        let Lints { subsets, nfa, .. } = self.lints;
        let dfa = &subsets.dfa;
        let starts =
            Vec::from_iter(self.starts_of(rival, budget)?.filter(|&it| self.is_alive(opener, it)));
        let opens = |state| subsets.accepted(nfa, state).any(|it| self.same_rule(it, opener));

        // A rule like `"/**" any*? "*/"` is a special case of the opener `"/*"`, and is meant to win.
        // One that can be in the same loop with no opener behind it takes the opener by accident.
        let unopened = |state, byte| self.step(rival, state, byte).filter(|&next| !opens(next));
        let (walk, _) = Walk::new(dfa, starts.clone(), unopened, |_| false, budget);
        let heedless: HashSet<StateId> =
            walk.nodes().flat_map(|it| self.members(rival, it)).collect();
        let passes_over = |state, byte| {
            self.looping_members(rival, state, byte).any(|member| heedless.contains(&member))
                || self.takes_most_text(rival, state)
        };

        let step = |(state, progress), byte| {
            let next = self.step(rival, state, byte)?;
            let passes = progress == Progress::Before
                && subsets.accepted(nfa, state).any(|it| it == opener)
                && dfa.holds(&self.lints.alternative(opener).candidate, byte) != Some(false)
                && passes_over(state, byte);
            Some((next, if passes { Progress::Past(opener) } else { progress }))
        };
        let (_, opened, all) = self.overrun(rival, starts, step, budget)?;
        let (opener, rival) = (self.lints.owner(opener), self.lints.owner(rival));
        let message =
            format!("the opener of {} loses to a longer match in {all}", describe(opener));
        let label = format!("{} reads on past {opened}", describe(rival));
        let help = format!(
            "only the opener competes for the longest match; take it away from the pattern of `{}`, as with `- {opened} any*`",
            rival.text
        );
        Some(
            Problem::warning("outrun-opener", opener.span, message)
                .related(rival.span, label)
                .help(help),
        )
    }

    /// `"/*" any* eof`, against `"/*" any*? "*/"`.
    fn swallowed_token(&self, runner: usize, budget: &mut Budget) -> Option<Box<Problem>> {
        let Lints { subsets, nfa, grammar } = self.lints;
        let step = |(state, progress), byte| {
            let next = self.step(runner, state, byte)?;
            match progress {
                Progress::Matched(token)
                    if subsets.dfa.holds(&self.lints.alternative(token).candidate, byte)
                        == Some(true) =>
                {
                    return Some((next, Progress::Past(token)));
                }
                Progress::Past(_) => return Some((next, progress)),
                Progress::Before | Progress::Matched(_) => {}
            }
            // A name that only grows by a letter is not finished by it.
            let is_finished = |token| {
                let grows = !byte.is_ascii() || subsets.accepted(nfa, state).any(|it| it == token);
                !grows
                    || self.members(token, next).all(|it| nfa.states[it as usize].edges.is_empty())
            };
            // A token within the runner's own opener, as `/` is in `/*`, is meant to lose.
            let is_inside = |token| {
                self.looping_members(runner, state, byte).next().is_some()
                    || (self.rule(token).opens_mode()
                        && self.takes_everything(runner)
                        && self.takes_most_text(runner, next))
            };
            let token = subsets.contenders(nfa, grammar, next).find(|&token| {
                !self.same_rule(token, runner)
                    && self.rule(token).role != Role::Invalid
                    && !self.needs_end(token)
                    && is_finished(token)
                    && is_inside(token)
                    && !self.seeks_closer(runner, next)
            });
            Some((next, token.map_or(Progress::Before, Progress::Matched)))
        };
        let starts = Vec::from_iter(self.starts_of(runner, budget)?);
        let (token, finished, all) = self.overrun(runner, starts, step, budget)?;
        let (runner, token) = (self.lints.owner(runner), self.lints.owner(token));
        let message =
            format!("{} swallows a finished token and all after it, as in {all}", describe(runner));
        let label = format!("{} matches {finished}, but that is shorter", describe(token));
        let help = r#"let it stop where that token does, as in `"/*" any*? ("*/" | eof)`, and put it after that rule"#;
        Some(
            Problem::warning("swallows-token", runner.span, message)
                .related(token.span, label)
                .help(help),
        )
    }

    /// Finds the shortest text that `rival` matches although `step` has seen another match in it. Gives
    /// the other alternative, its text, and the whole text.
    fn overrun(
        &self,
        rival: usize,
        starts: Vec<StateId>,
        step: impl FnMut((StateId, Progress), u8) -> Option<(StateId, Progress)>,
        budget: &mut Budget,
    ) -> Option<(usize, String, String)> {
        let Lints { subsets, nfa, grammar } = self.lints;
        let is_goal = |(state, progress)| {
            matches!(progress, Progress::Past(_))
                && subsets.contenders(nfa, grammar, state).any(|it| it == rival)
        };
        let starts = starts.into_iter().map(|start| (start, Progress::Before));
        let Example { text, nodes } =
            examples::shortest(&subsets.dfa, starts, step, is_goal, budget)?;
        nodes[1..].iter().enumerate().find_map(|(length, &(_, progress))| match progress {
            Progress::Past(loser) => Some((loser, quoted(&text[..length]), quoted(&text))),
            _ => None,
        })
    }

    /// Each opener, with each alternative of another rule that can read on where it matches.
    fn openers_with_rivals(&self, budget: &mut Budget) -> BTreeSet<(usize, usize)> {
        let Lints { subsets, nfa, .. } = self.lints;
        let is_opener = |&index: &usize| {
            !self.lints.alternative(index).is_helper
                && !matches!(self.rule(index).extent, Extent::Match | Extent::Margin { .. })
        };
        let mut pairs = BTreeSet::new();
        for (state, set) in subsets.dfa.states().zip(&subsets.sets) {
            let accepted = subsets.dfa.accepts(state).then(|| subsets.accepted(nfa, state));
            for opener in accepted.into_iter().flatten().filter(is_opener) {
                if budget.spend(set.len()).is_err() {
                    return pairs;
                }
                let members = set.iter().map(|&member| &nfa.states[member as usize]);
                let reading =
                    members.filter(|it| !it.edges.is_empty()).filter_map(|it| it.alternative);
                let others =
                    reading.map(|it| it as usize).filter(|&it| !self.same_rule(it, opener));
                pairs.extend(others.map(|rival| (opener, rival)));
            }
        }
        pairs
    }

    fn runs_to_end(&self, index: usize) -> bool {
        let it = self.lints.alternative(index);
        let takes_line =
            it.candidate.condition == Condition::AtLineEnd && self.is_greedy_error(index);
        !it.is_helper && (self.needs_end(index) || self.takes_everything(index) || takes_line)
    }

    /// Whether it ends in `eof`, or in a lookahead for nothing else.
    fn needs_end(&self, index: usize) -> bool {
        let is_eof =
            |&index: &usize| self.lints.alternative(index).candidate.condition == Condition::AtEnd;
        match self.lints.alternative(index).candidate.condition {
            Condition::Followed(start) => {
                self.lints.grammar.choices.starts[usize::from(start)].iter().all(is_eof)
            }
            _ => is_eof(&index),
        }
    }

    fn is_greedy_error(&self, index: usize) -> bool {
        self.rule(index).role == Role::Invalid
            && self.lints.alternative(index).candidate.cut.is_none()
    }

    fn takes_everything(&self, index: usize) -> bool {
        let it = self.lints.alternative(index);
        it.candidate.cut.is_none() && it.regex.ends_in_anything()
    }

    /// Whether `eof` is only the runner's last resort, as in `"#" [^\n]* ("\n" | eof)`. That does not
    /// excuse a greedy `error` rule, which should never beat a valid token that is finished.
    fn seeks_closer(&self, runner: usize, state: StateId) -> bool {
        let mut alive = self.lints.subsets.alive(self.lints.nfa, state);
        !self.is_greedy_error(runner)
            && !self.takes_everything(runner)
            && alive.any(|it| self.same_rule(it, runner) && !self.needs_end(it))
    }

    /// Whether the alternative goes on over most printable characters, and not only over one.
    fn takes_most_text(&self, index: usize, state: StateId) -> bool {
        let printable = b' '..=b'~';
        let twice =
            |&byte: &u8| (0..2).try_fold(state, |it, _| self.step(index, it, byte)).is_some();
        2 * printable.clone().filter(twice).count() > printable.len()
    }

    /// Those of the alternative's NFA states that read `byte` in a loop or after one.
    fn looping_members(
        &self,
        index: usize,
        state: StateId,
        byte: u8,
    ) -> impl Iterator<Item = StateId> {
        let states = &self.lints.nfa.states;
        let looping = self.looping.get_or_init(|| {
            let targets = |it: &State| {
                it.edges.iter().map(|edge| edge.to).chain(it.epsilons.clone()).collect()
            };
            after_cycles(&Vec::from_iter(states.iter().map(targets)), &vec![true; states.len()])
        });
        self.members(index, state).filter(move |&member| {
            let mut edges = states[member as usize].edges.iter();
            looping[member as usize] && edges.any(|edge| (edge.first..=edge.last).contains(&byte))
        })
    }

    fn starts_of(
        &self,
        index: usize,
        budget: &mut Budget,
    ) -> Option<impl Iterator<Item = StateId>> {
        let sizes =
            self.lints.mode_starts().map(|start| self.lints.subsets.sets[start as usize].len());
        budget.spend(sizes.sum()).ok()?;
        Some(self.lints.mode_starts().filter(move |&start| self.is_alive(index, start)))
    }

    /// The next state, if the alternative surely lives on in it.
    fn step(&self, index: usize, state: StateId, byte: u8) -> Option<StateId> {
        advance(&self.lints.subsets.dfa, state, byte, true)
            .filter(|&next| self.is_alive(index, next))
    }

    fn is_alive(&self, index: usize, state: StateId) -> bool {
        self.members(index, state).next().is_some()
    }

    fn members(&self, index: usize, state: StateId) -> impl Iterator<Item = StateId> {
        let set = self.lints.subsets.sets[state as usize].iter().copied();
        set.filter(move |&it| self.lints.nfa.states[it as usize].alternative == Some(index as u32))
    }

    fn rule(&self, index: usize) -> &Rule {
        &self.lints.grammar.rules[usize::from(self.lints.alternative(index).candidate.rule)]
    }

    fn same_rule(&self, one: usize, other: usize) -> bool {
        self.lints.owner(one).span == self.lints.owner(other).span
    }
}
