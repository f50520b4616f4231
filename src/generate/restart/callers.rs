//! Which modes a `pop` can restore, and which it likeliest does. There is no sample text to go by.

use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::table::{Anchor, MAIN, ModeChange, ModeId, Rule, RuleId};
use std::collections::BTreeSet;

/// The lists of changes that a token of `rule` may make: its own, and those of its keywords.
pub fn mode_changes<'a>(
    grammar: &'a Grammar,
    rule: &'a Rule,
) -> impl Iterator<Item = &'a [ModeChange]> {
    let keywords = rule.keywords.iter().flat_map(|&it| &grammar.keywords[usize::from(it)].keywords);
    let changes = keywords.map(|keyword| &*grammar.rules[usize::from(keyword.rule)].mode_changes);
    [&*rule.mode_changes].into_iter().chain(changes.filter(|changes| !changes.is_empty()))
}

/// The lists of changes that can be made in `mode`.
fn changes_in<'a>(
    mode: ModeId,
    dfa: &Dfa,
    grammar: &'a Grammar,
    successors: &[Vec<StateId>],
) -> Vec<&'a [ModeChange]> {
    let reached = dfa::reachable(successors, Anchor::ALL.map(|it| dfa.starts[it.start(mode)]));
    let states = dfa.states().filter(|&state| reached[state as usize]);
    let rules: BTreeSet<RuleId> =
        states.flat_map(|state| &dfa.candidates[state as usize]).map(|it| it.rule).collect();
    let rules = rules.into_iter().map(|rule| &grammar.rules[usize::from(rule)]);
    let changes = rules.flat_map(|rule| mode_changes(grammar, rule));
    changes.chain([&*grammar.otherwise[usize::from(mode)]]).filter(|it| !it.is_empty()).collect()
}

/// The modes that can lie under each mode on the stack. The less deep are likelier, and of those one that
/// pushes itself.
pub fn callers(dfa: &Dfa, grammar: &Grammar, successors: &[Vec<StateId>]) -> Vec<Vec<ModeId>> {
    let modes = 0..grammar.mode_count as ModeId;
    let changes: Vec<_> =
        modes.clone().map(|mode| changes_in(mode, dfa, grammar, successors)).collect();
    // A search in order of rank. Each item has a rank, a mode and the mode under it.
    let (mut pending, mut seen) = (BTreeSet::from([((0, false), MAIN, None)]), BTreeSet::new());
    let mut callers = vec![Vec::new(); changes.len()];
    while let Some(from @ (_, mode, caller)) = pending.pop_first() {
        if !seen.insert((mode, caller)) {
            continue;
        }
        callers[usize::from(mode)].extend(caller);
        let change = |(rank @ (depth, _), mode, caller): ((usize, _), _, _), it: &_| match *it {
            ModeChange::Switch(next) => Some((rank, next, caller)),
            ModeChange::Push(next) => Some(((depth + 1, next != mode), next, Some(mode))),
            ModeChange::Pop => Some((rank, caller?, None)),
            _ => Some((rank, mode, caller)),
        };
        let lists = changes[usize::from(mode)].iter();
        pending.extend(lists.filter_map(|list| list.iter().try_fold(from, change)));
    }
    for (mode, callers) in modes.zip(&mut callers) {
        if callers.is_empty() {
            callers.push(mode);
        }
        // A mode that is the outer one and a closer besides is where most of a text is.
        let wider = callers[1..].iter().position(|&other| extends(dfa, other, callers[0]));
        callers.swap(0, wider.map_or(0, |index| index + 1));
    }
    callers
}

/// Whether `mode` begins every token of `other` as that does, and more besides.
fn extends(dfa: &Dfa, mode: ModeId, other: ModeId) -> bool {
    let [mode, other] = [mode, other].map(|it| dfa.row(dfa.starts[Anchor::Anywhere.start(it)]));
    mode != other && mode.iter().zip(other).all(|(ours, theirs)| *theirs == DEAD || ours == theirs)
}
