//! The rules that leave the fast path. Samples of every rule are lexed by the engine itself, so the
//! notes say what [`costs`](super::costs) would find.

use super::blame::{Blame, Charge};
use super::samples::{self, Sample};
use super::trial::{Surroundings, Trial};
use super::{Detour, Reason, declared};
use crate::generate::grammar::Word;
use crate::generate::source::Span;
use crate::generate::{Compiled, cancel};
use crate::inspect::escape::clipped;
use crate::inspect::wording::{counted, place};
use crate::table::ModeId;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::ops::ControlFlow;

/// The steps that one spec may take. A step is a byte, or a condition that is tested before one.
const MOST_STEPS: usize = 40_000_000;
/// What it takes to set up a trial.
const TRIAL_STEPS: usize = 100;
/// To test this many conditions costs little beside the byte itself.
const FEW_CONDITIONS: usize = 4;
/// A sample is followed by at least this much text, so that the block engine takes it on.
const FOLLOWING_BYTES: usize = 32;
/// A long token that ends with its line takes all of this, and then fails.
const PROSE: &[u8] = b" a b\n";
const MOST_RULES_SHOWN: usize = 10;

pub struct Survey<'a> {
    spec: &'a Compiled,
    /// For each reason, its rules.
    pub notes: BTreeMap<Reason<'a>, BTreeMap<Span, Note<'a>>>,
    /// False if the spec is too large to try every sample.
    pub is_complete: bool,
    /// The work that it took.
    pub steps: usize,
    steps_a_byte: usize,
    blame: Blame<'a>,
}

pub struct Note<'a> {
    rule: &'a Word,
    /// A clause such as ", as in `1e`", or nothing if the rule shows its reason by itself.
    pub example: String,
}

impl fmt::Display for Survey<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match BTreeSet::from_iter(self.notes.values().flat_map(BTreeMap::keys)).len() {
            0 => write!(out, "  no rule leaves the fast path")?,
            1 => write!(out, "  1 rule leaves the fast path")?,
            count => write!(out, "  {count} rules leave the fast path")?,
        }
        let caveat = ", of those tried: the spec is too large to try all";
        writeln!(out, "{}", if self.is_complete { "" } else { caveat })?;
        for (reason, rules) in &self.notes {
            writeln!(out, "    {}", reason.why())?;
            for Note { rule, example } in rules.values().take(MOST_RULES_SHOWN) {
                writeln!(out, "      {}{example}", place(self.spec, rule))?;
            }
            if rules.len() > MOST_RULES_SHOWN {
                writeln!(
                    out,
                    "      and {}",
                    counted(rules.len() - MOST_RULES_SHOWN, "more rule")
                )?;
            }
            if let Some(advice) = reason.advice() {
                writeln!(out, "      help: {advice}")?;
            }
        }
        writeln!(
            out,
            "    a particular text can still cost a second guess, which `tablex profile` shows"
        )
    }
}

impl<'a> Survey<'a> {
    pub fn of(spec: &'a Compiled) -> Self {
        let conditions = spec.automata.minimal.candidates.iter().map(Vec::len).fold(0, usize::max);
        let steps_a_byte = 1 + conditions.saturating_sub(FEW_CONDITIONS);
        let (notes, blame) = (BTreeMap::new(), Blame::new(spec));
        let mut survey = Self { spec, notes, is_complete: false, steps: 0, steps_a_byte, blame };
        declared::detours(spec).into_iter().for_each(|detour| survey.note(detour, ""));
        survey.is_complete = samples::each(spec, |sample| survey.try_sample(sample)).is_continue();
        survey
    }

    fn note(&mut self, Detour { rule, reason }: Detour<'a>, example: &str) {
        let Some(rule) = rule else { return };
        let rules = self.notes.entry(reason).or_default();
        rules.entry(rule.span).or_insert_with(|| Note { rule, example: example.into() });
    }

    fn is_noted(&self, Detour { rule, reason }: Detour<'a>) -> bool {
        let rules = self.notes.get(&reason);
        rules.zip(rule).is_some_and(|(rules, rule)| rules.contains_key(&rule.span))
    }

    /// Notes a sample that is delayed whatever follows it, or backs up out of plain words, or is delayed
    /// by the very text that its lookahead asks for.
    fn try_sample(&mut self, sample: &Sample<'_>) -> ControlFlow<()> {
        let followers = sample.asked.iter().map(Vec::as_slice).chain(sample.bytes.chunks(1));
        let is_back_up = |detour: &Detour<'_>| matches!(detour.reason, Reason::BackUp(_));
        let back_up = self.unavoidable(sample, [PROSE].into_iter())?.filter(is_back_up);
        if let Some(detour) = self.unavoidable(sample, followers)?.or(back_up) {
            self.note(detour, &format!(", as in `{}`", clipped(sample.text)));
        }
        for asked in sample.asked {
            if let Some(detour) = self.unavoidable(sample, [&asked[..]].into_iter())?
                && matches!(detour.reason, Reason::GuessedLookahead | Reason::Lookaheads)
            {
                let (text, asked) = (clipped(sample.text), clipped(asked));
                self.note(detour, &format!(", as in `{text}` before `{asked}`"));
            }
        }
        ControlFlow::Continue(())
    }

    /// The least costly detour of a sample, if it takes a new one before each of the followers that let
    /// it be a token, and whichever mode lies under its own.
    fn unavoidable<'t>(
        &mut self,
        sample: &Sample<'_>,
        followers: impl Iterator<Item = &'t [u8]> + Clone,
    ) -> ControlFlow<(), Option<Detour<'a>>> {
        let mut mildest: Option<Charge<'a>> = None;
        for caller in 0..self.spec.grammar.declared_modes as ModeId {
            for follower in followers.clone() {
                cancel::point();
                let following = follower.repeat(FOLLOWING_BYTES.div_ceil(follower.len()));
                let text = &[sample.text, &following].concat();
                self.steps += TRIAL_STEPS + text.len() * self.steps_a_byte;
                if self.steps > MOST_STEPS {
                    return ControlFlow::Break(());
                }
                let surroundings =
                    Some(Surroundings { mode: sample.mode, line: sample.line, caller });
                let trial = Trial { table: &self.spec.table, text, surroundings };
                let Some(step) =
                    trial.steps().next().filter(|it| it.token.end == sample.text.len())
                else {
                    continue;
                };
                match self.new_charge(trial, sample.text.len()) {
                    None => return ControlFlow::Continue(None),
                    // The rows end inside the sample, so no other follower can help.
                    Some(Charge {
                        detour: detour @ Some(Detour { reason: Reason::NoRows, .. }),
                        ..
                    }) if trial.dead_end(step).is_some() => {
                        return ControlFlow::Continue(detour);
                    }
                    Some(charge) => {
                        mildest = mildest.into_iter().chain([charge]).min_by_key(|it| it.effort)
                    }
                }
            }
            if mildest.is_none() {
                break;
            }
        }
        ControlFlow::Continue(mildest.and_then(|charge| charge.detour))
    }

    /// What the first token of a trial is charged with, unless that is noted or the trial's own fault.
    fn new_charge(&self, trial: Trial<'_>, end: usize) -> Option<Charge<'a>> {
        let is_own = |it: Detour<'_>| !matches!(it.reason, Reason::GuessedCaller | Reason::Fault);
        let mut charges = self.blame.charges(trial, end).into_iter();
        let last = charges.rfind(|it| it.token.start == 0 && it.detour.is_some_and(is_own));
        last.filter(|charge| !charge.detour.is_some_and(|detour| self.is_noted(detour)))
    }
}
