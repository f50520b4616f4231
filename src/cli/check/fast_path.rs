//! The notes on the rules that leave the fast path. Samples of every rule are lexed by the engine
//! itself, so the notes say what `profile` would find.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::ops::ControlFlow;

use crate::cli::console::counted;
use crate::cli::detours::{self, Charge};
use crate::cli::escape::clipped;
use crate::generate::detours::samples::{self, Sample};
use crate::generate::detours::{Detour, Reason, declared};
use crate::generate::grammar::Word;
use crate::generate::source::Span;
use crate::generate::{Compiled, cancel};
use crate::runtime::delay::{Midst, Trial};
use crate::table::ModeId;

/// The bytes that may be lexed for one spec.
const MOST_BYTES: usize = 40_000_000;
/// Setting up a trial takes about as long as lexing this many bytes.
const TRIAL_BYTES: usize = 100;
/// A sample is followed by at least this much text, so that the block engine takes it on.
const FOLLOWING_BYTES: usize = 32;
/// A long token that ends with its line takes all of this, and then fails.
const PROSE: &[u8] = b" a b\n";
const MOST_RULES_SHOWN: usize = 10;

/// The rules that leave the fast path.
pub struct Survey<'a> {
    spec: &'a Compiled,
    /// For each reason, its rules.
    pub notes: BTreeMap<Reason<'a>, BTreeMap<Span, Note<'a>>>,
    /// False if the spec is too large to try every sample.
    pub is_complete: bool,
    bytes_left: usize,
}

pub struct Note<'a> {
    rule: &'a Word,
    /// A clause such as ", as in `1e`", or nothing if the rule shows its reason by itself.
    pub example: String,
}

pub fn notes(spec: &Compiled) -> String {
    let survey @ Survey { is_complete, .. } = Survey::of(spec);
    let rules: BTreeSet<_> = survey.notes.values().flat_map(BTreeMap::keys).collect();
    let mut text = match rules.len() {
        0 => "  no rule leaves the fast path".to_owned(),
        1 => "  1 rule leaves the fast path".to_owned(),
        count => format!("  {count} rules leave the fast path"),
    };
    text += if is_complete { "\n" } else { ", of those tried: the spec is too large to try all\n" };
    for (reason, rules) in &survey.notes {
        let _ = writeln!(text, "    {}", reason.why());
        for Note { rule, example } in rules.values().take(MOST_RULES_SHOWN) {
            let _ = writeln!(text, "      {}{example}", detours::place(spec, rule));
        }
        if rules.len() > MOST_RULES_SHOWN {
            let more = counted(rules.len() - MOST_RULES_SHOWN, "more rule");
            let _ = writeln!(text, "      and {more}");
        }
        if let Some(advice) = reason.advice() {
            let _ = writeln!(text, "      help: {advice}");
        }
    }
    text + "    a particular text can still cost a second guess, which `tablex profile` shows\n"
}

impl<'a> Survey<'a> {
    pub fn of(spec: &'a Compiled) -> Self {
        let mut survey =
            Self { spec, notes: BTreeMap::new(), is_complete: false, bytes_left: MOST_BYTES };
        declared(&spec.grammar).for_each(|detour| survey.note(detour, ""));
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
        let followers = sample.asked.iter().copied().chain(sample.bytes.chunks(1));
        let is_back_up = |detour: &Detour<'_>| matches!(detour.reason, Reason::BackUp(_));
        let back_up = self.unavoidable(sample, [PROSE].into_iter())?.filter(is_back_up);
        if let Some(detour) = self.unavoidable(sample, followers)?.or(back_up) {
            self.note(detour, &format!(", as in `{}`", clipped(sample.text)));
        }
        for &asked in sample.asked {
            if let Some(detour) = self.unavoidable(sample, [asked].into_iter())?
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
        for caller in 0..self.spec.grammar.mode_count as ModeId {
            for follower in followers.clone() {
                cancel::point();
                let following = follower.repeat(FOLLOWING_BYTES.div_ceil(follower.len()));
                let text = &[sample.text, &following].concat();
                match self.bytes_left.checked_sub(TRIAL_BYTES + text.len()) {
                    Some(left) => self.bytes_left = left,
                    None => return ControlFlow::Break(()),
                }
                let midst = Some(Midst { mode: sample.mode, line: sample.line, caller });
                let trial = Trial { table: &self.spec.table, text, midst };
                if trial.steps().next().is_some_and(|step| step.token.end == sample.text.len()) {
                    let Some(charge) = self.new_charge(trial) else {
                        return ControlFlow::Continue(None);
                    };
                    mildest = mildest.into_iter().chain([charge]).min_by_key(|it| it.effort);
                }
            }
            if mildest.is_none() {
                break;
            }
        }
        ControlFlow::Continue(mildest.and_then(|charge| charge.detour))
    }

    /// What the first token of a trial is charged with, unless that is noted or the trial's own fault.
    fn new_charge(&self, trial: Trial<'_>) -> Option<Charge<'a>> {
        let is_own = |it: Detour<'_>| !matches!(it.reason, Reason::GuessedCaller | Reason::Fault);
        let mut last = None;
        detours::charge(self.spec, trial, |charge| {
            if charge.token.start == 0 && charge.detour.is_some_and(is_own) {
                last = Some(charge);
            }
        });
        last.filter(|charge| !charge.detour.is_some_and(|detour| self.is_noted(detour)))
    }
}
