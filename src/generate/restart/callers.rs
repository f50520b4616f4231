//! Which modes a `pop` can restore, and which it likeliest does. There is no sample text to go by.

use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::generate::hashing::HashSet;
use crate::table::{Anchor, MAIN, ModeChange, ModeId, Rule};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// The lists of changes that a token of `rule` may make: its own, and those of its keywords.
pub fn mode_changes<'a>(
    grammar: &'a Grammar,
    rule: &'a Rule,
) -> impl Iterator<Item = &'a [ModeChange]> {
    let keywords = rule.keywords.iter().flat_map(|&it| &grammar.keywords[usize::from(it)].keywords);
    let changes = keywords.map(|keyword| &*grammar.rules[usize::from(keyword.rule)].mode_changes);
    [&*rule.mode_changes].into_iter().chain(changes.filter(|changes| !changes.is_empty()))
}

/// Whether the changes touch the stack, and so make an event.
pub fn nests(changes: &[ModeChange]) -> bool {
    changes.iter().any(|change| matches!(change, ModeChange::Push(_) | ModeChange::Pop))
}

/// The lists of changes that can be made in one mode.
type Changes<'a> = Vec<&'a [ModeChange]>;

pub fn changes_by_mode<'a>(
    dfa: &Dfa,
    grammar: &'a Grammar,
    successors: &[Vec<StateId>],
) -> Vec<Changes<'a>> {
    let changes_in = |mode: ModeId| {
        let reached = dfa::reachable(successors, Anchor::ALL.map(|it| dfa.starts[it.start(mode)]));
        let mut is_used = vec![false; grammar.rules.len()];
        for state in (0..reached.len()).filter(|&state| reached[state]) {
            for candidate in &dfa.candidates[state] {
                is_used[usize::from(candidate.rule)] = true;
            }
        }
        let rules = grammar.rules.iter().zip(is_used).filter_map(|(it, used)| used.then_some(it));
        let changes = rules.flat_map(|rule| mode_changes(grammar, rule));
        changes
            .chain([&*grammar.otherwise[usize::from(mode)]])
            .filter(|it| !it.is_empty())
            .collect()
    };
    (0..grammar.mode_count as ModeId).map(changes_in).collect()
}

/// The modes that can lie under each mode on the stack. The less deep are likelier, and of those one that
/// pushes itself.
pub fn callers(dfa: &Dfa, changes: &[Changes<'_>]) -> Vec<Vec<ModeId>> {
    // A search in order of rank. Each item has a rank, a mode and the mode under it.
    let mut pending = BinaryHeap::from([Reverse(((0, false), MAIN, None))]);
    let mut seen = HashSet::default();
    let mut callers = vec![Vec::new(); changes.len()];
    while let Some(Reverse(from @ (_, mode, caller))) = pending.pop() {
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
        pending.extend(lists.filter_map(|list| list.iter().try_fold(from, change)).map(Reverse));
    }
    for (mode, callers) in (0..).zip(&mut callers) {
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

/// For each mode, a likeliest caller whose tokens differ from its own only where they push or pop.
/// `may_not_nest` tells which states can lead to a token that does neither.
pub fn stand_ins(
    dfa: &Dfa,
    grammar: &Grammar,
    changes: &[Changes<'_>],
    callers: &[Vec<ModeId>],
    may_not_nest: &[bool],
) -> Vec<Option<ModeId>> {
    const MOST_TRIED: usize = 4;
    let starts = |mode| Anchor::ALL.map(|it| dfa.starts[it.start(mode)]);
    // Nothing may happen between two tokens, and no token may leave the mode unseen.
    let is_steady = |mode: ModeId| {
        grammar.otherwise[usize::from(mode)].is_empty()
            && starts(mode).iter().all(|&start| dfa.candidates[start as usize].is_empty())
            && changes[usize::from(mode)].iter().all(|list| nests(list))
    };
    let is_alike = |(ours, theirs): (StateId, StateId)| {
        let mut pairs = dfa.row(ours).iter().zip(dfa.row(theirs));
        pairs.all(|(ours, theirs)| ours == theirs || !may_not_nest[*ours as usize])
    };
    let mut stand_ins = vec![None; callers.len()];
    for callers in callers.iter().filter(|callers| is_steady(callers[0])) {
        for &mode in callers[1..].iter().take(MOST_TRIED) {
            if is_steady(mode) && starts(callers[0]).into_iter().zip(starts(mode)).all(is_alike) {
                stand_ins[usize::from(mode)].get_or_insert(callers[0]);
            }
        }
    }
    stand_ins
}
