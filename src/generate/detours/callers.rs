//! Finds the rules whose `pop` can return to more than one mode. A lane that has not seen the `push`
//! can only guess which, so no sample is needed to tell that the guess can be wrong.

use super::{Detour, Reason};
use crate::generate::grammar::{Alternative, Grammar};
use crate::table::{Anchor, MAIN, ModeChange, ModeId};
use std::collections::BTreeSet;

pub fn uncertain_pops(grammar: &Grammar) -> impl Iterator<Item = Detour<'_>> {
    let modes = (0..).zip(callers(grammar)).filter(|(_, it)| it.iter().flatten().count() > 1);
    let rules = modes.flat_map(|(mode, _)| rules_of(grammar, mode));
    let pops = rules.filter(|rule| changes(grammar, rule).last() == Some(&ModeChange::Pop));
    pops.map(|rule| Detour { rule: Some(&rule.owner), reason: Reason::GuessedCaller })
}

/// For each mode, those that can lie right under it on the stack. `None` is the bottom.
fn callers(grammar: &Grammar) -> Vec<BTreeSet<Option<ModeId>>> {
    let mut callers = vec![BTreeSet::new(); grammar.mode_count];
    let mut pending = vec![(MAIN, None)];
    while let Some(from @ (mode, caller)) = pending.pop() {
        if !callers[usize::from(mode)].insert(caller) {
            continue;
        }
        let lists = rules_of(grammar, mode).map(|rule| changes(grammar, rule));
        for list in lists.chain([&*grammar.otherwise[usize::from(mode)]]) {
            let after = list.iter().try_fold(from, |(mode, caller), change| match *change {
                ModeChange::Switch(next) => Some((next, caller)),
                ModeChange::Push(next) => Some((next, Some(mode))),
                ModeChange::Pop => Some((caller?, None)),
                _ => Some((mode, caller)),
            });
            pending.extend(after.filter(|&after| after != from));
        }
    }
    callers
}

fn rules_of(grammar: &Grammar, mode: ModeId) -> impl Iterator<Item = &Alternative> {
    let choices = &grammar.choices;
    choices.starts[Anchor::InputStart.start(mode)].iter().map(|&index| &choices.alternatives[index])
}

fn changes<'a>(grammar: &'a Grammar, rule: &Alternative) -> &'a [ModeChange] {
    &grammar.rules[usize::from(rule.candidate.rule)].mode_changes
}
