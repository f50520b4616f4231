//! The detours that the rules show by themselves, whatever the table and the text.

use super::{Detour, Reason};
use crate::generate::Compiled;
use crate::generate::grammar::Grammar;
use crate::generate::grammar::literal;
use crate::generate::restart::{Caller, brackets, callers, changes_by_mode, is_simple_escape};
use crate::table::{Anchor, Extent, ModeChange, ModeId, Role, Rule};
use std::collections::BTreeSet;

pub fn detours(Compiled { grammar, automata, .. }: &Compiled) -> Vec<Detour<'_>> {
    let dfa = &automata.minimal;
    let changes = changes_by_mode(dfa, grammar, &dfa.successors(), &brackets(dfa, grammar));
    let mut frames = vec![Vec::new(); grammar.declared_modes];
    for (mode, caller) in callers(&changes) {
        frames[usize::from(mode)].push(caller);
    }
    let mut found = Vec::from_iter(grammar.splice.iter().map(|it| (&it.name, Reason::Splice)));
    for mode in 0..grammar.mode_count as ModeId {
        let is_guessed = |changes| guesses_caller(changes, grammar.declared(mode), &frames);
        let ways = grammar.choices.starts[Anchor::InputStart.start(mode)].iter();
        let rules = ways.map(|&index| &grammar.choices.alternatives[index]);
        let lists = grammar.keywords.iter().filter(|list| list.modes.contains(&mode));
        let keywords = lists.flat_map(|list| &list.keywords).map(|it| (&it.text, it.rule));
        for (name, id) in rules.map(|it| (&it.owner, it.candidate.rule)).chain(keywords) {
            let rule = &grammar.rules[usize::from(id)];
            found.extend(reason(rule).map(|reason| (name, reason)));
            // The usual token before a margin is the one that switches to its mode.
            let enters = |it: &&Rule| {
                it.role != Role::Skipped
                    && it.mode_changes.last() == Some(&ModeChange::Switch(grammar.declared(mode)))
            };
            if matches!(rule.extent, Extent::Margin { .. })
                && grammar
                    .rules
                    .iter()
                    .filter(enters)
                    .any(|it| shifts_margin(grammar, rule, it.shift))
            {
                found.push((name, Reason::ShiftedMargin));
            }
            found.extend(is_guessed(&rule.mode_changes).then_some((name, Reason::GuessedCaller)));
        }
    }
    found.into_iter().map(|(name, reason)| Detour { rule: Some(name), reason }).collect()
}

pub fn reason(rule: &Rule) -> Option<Reason<'static>> {
    let of_change = |change: &ModeChange| match change {
        ModeChange::Remember => Some(Reason::Remembers),
        ModeChange::Queue(_) => Some(Reason::Queues),
        _ => None,
    };
    rule.mode_changes.iter().find_map(of_change).or(match &rule.extent {
        Extent::Until { fills_line: true, .. } => Some(Reason::CloserLine),
        Extent::Until { closer, .. } if literal(closer).is_none() => Some(Reason::QuotedCloser),
        extent if extent.trailer().is_some() => Some(Reason::Trailer),
        Extent::Until { closer, escape, .. }
            if literal(closer).is_some_and(|it| !is_simple_escape(escape, &it)) =>
        {
            Some(Reason::Escape)
        }
        Extent::Take { .. } => Some(Reason::Count),
        _ => None,
    })
}

/// Whether `rule` is a margin whose tokens may have another shift than this one.
pub fn shifts_margin(grammar: &Grammar, rule: &Rule, shift: ModeId) -> bool {
    let Extent::Margin { indent, dedent, .. } = rule.extent else { return false };
    [indent, dedent].iter().any(|&it| grammar.rules[usize::from(it)].shift != shift)
}

/// Whether the changes can pop to more than one mode. A lane that has not seen the `push` has to guess.
fn guesses_caller(changes: &[ModeChange], mode: ModeId, frames: &[Vec<Caller>]) -> bool {
    let mut possible = BTreeSet::from([mode]);
    for change in changes.iter().take_while(|it| !matches!(it, ModeChange::Push(_))) {
        let under = |&mode: &ModeId| frames[usize::from(mode)].iter().map(|it| it.mode);
        possible = match *change {
            ModeChange::Pop => possible.iter().flat_map(under).collect(),
            ModeChange::Switch(next) => [next].into(),
            _ => possible,
        };
    }
    possible.len() > 1
}
