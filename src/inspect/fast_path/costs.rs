//! Adds up what each rule costs off the fast path. The engine counts its own effort, so the figures do
//! not depend on the machine or on its load.

use super::Detour;
use super::blame::{Blame, Charge};
use super::trial::Trial;
use crate::generate::Compiled;
use crate::inspect::escape::{clipped, visible};
use crate::inspect::wording::{counted, place};
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt::Write;
use std::ops::Range;

const MOST_SHOWN: usize = 10;

/// All the tokens of one rule that have one reason.
struct Cost<'a> {
    detour: Detour<'a>,
    effort: usize,
    tokens: usize,
    /// Each is the index of a text, and a token in it.
    first: (usize, Range<usize>),
    last: Option<(usize, Range<usize>)>,
}

/// `locate` words an offset in the text with an index.
pub fn report(spec: &Compiled, texts: &[&[u8]], locate: impl Fn(usize, usize) -> String) -> String {
    let (blame, mut costs, mut least) = (Blame::new(spec), BTreeMap::new(), 0);
    for (index, text) in texts.iter().enumerate() {
        let trial = Trial { table: &spec.table, text, surroundings: None };
        least += trial.least_effort();
        for Charge { detour, token, effort } in blame.charges(trial, text.len()) {
            let Some(detour) = detour else {
                least += effort;
                continue;
            };
            let (key, token) = ((detour.rule.map(|it| it.span), detour.reason), (index, token));
            let new = Cost { detour, effort: 0, tokens: 0, first: token.clone(), last: None };
            let cost = costs.entry(key).or_insert(new);
            cost.tokens += usize::from(cost.last.replace(token.clone()) != Some(token));
            cost.effort += effort;
        }
    }
    let mut costs: Vec<_> = costs.into_values().collect();
    if costs.is_empty() {
        return "no token leaves the fast path\n".into();
    }
    costs.sort_by_key(|cost| Reverse(cost.effort));
    let sum = |costs: &[Cost<'_>]| costs.iter().map(|cost| cost.effort).sum::<usize>();
    let share = |effort| percentage(effort, least + sum(&costs));

    let mut report = format!("{} of the work is off the fast path\n", share(sum(&costs)));
    let (shown, rest) = costs.split_at(costs.len().min(MOST_SHOWN));
    for Cost { detour, effort, tokens, first: (index, token), .. } in shown {
        let rule = detour.rule.map_or("no rule".into(), |rule| place(spec, rule));
        let (margin, example) = (" ".repeat(10), clipped(&texts[*index][token.clone()]));
        let place = locate(*index, token.start);
        let _ = writeln!(report, "{:>8}  {rule}, {}", share(*effort), counted(*tokens, "time"));
        let _ = writeln!(report, "{margin}{}", detour.reason.why());
        let _ = writeln!(report, "{margin}first at {}: `{example}`", visible(&place));
        if let Some(advice) = detour.reason.advice() {
            let _ = writeln!(report, "{margin}help: {advice}");
        }
    }
    if !rest.is_empty() {
        let _ =
            writeln!(report, "{:>8}  {}", share(sum(rest)), counted(rest.len(), "smaller cost"));
    }
    report
}

fn percentage(part: usize, whole: usize) -> String {
    match 100.0 * part as f64 / whole as f64 {
        ..0.1 => "<0.1%".into(),
        share => format!("{share:.1}%"),
    }
}
