//! Which modes a `pop` can restore, and which it likeliest does. There is no sample text to go by.

use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::generate::hashing::HashSet;
use crate::table::{Anchor, MAIN, ModeChange, ModeId, Rule};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

/// The last bracket or quote in a token, in its opening form: `{` for both `${` and `}`.
pub type Bracket = Option<u8>;

/// A frame of the mode stack: the mode that a `push` saves, and the bracket of its token.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Caller {
    pub mode: ModeId,
    pub bracket: Bracket,
}

impl Caller {
    /// Whether a `pop` with this bracket looks as if it closes the frame.
    pub fn fits(self, closer: Bracket) -> bool {
        self.bracket.zip(closer).is_none_or(|(opener, closer)| opener == closer)
    }
}

/// For each rule, the bracket of its shortest text.
pub fn brackets(dfa: &Dfa, grammar: &Grammar) -> Vec<Bracket> {
    let bracket = |byte| match byte {
        b'(' | b')' => Some(b'('),
        b'[' | b']' => Some(b'['),
        b'{' | b'}' => Some(b'{'),
        b'<' | b'>' => Some(b'<'),
        b'"' | b'\'' | b'`' => Some(byte),
        _ => None,
    };
    let mut pending: VecDeque<_> = dfa.starts.iter().map(|&start| (start, None)).collect();
    let mut is_seen = vec![false; dfa.candidates.len()];
    let mut found = vec![None; grammar.rules.len()];
    while let Some((state, last)) = pending.pop_front() {
        for candidate in &dfa.candidates[state as usize] {
            found[usize::from(candidate.rule)].get_or_insert(last);
        }
        for byte in 0..0x80 {
            let next = dfa.next(state, byte);
            if !std::mem::replace(&mut is_seen[next as usize], true) {
                pending.push_back((next, bracket(byte).or(last)));
            }
        }
    }
    found.into_iter().map(Option::flatten).collect()
}

/// The lists of changes that a token of `rule` may make: its own, and those of its keywords.
pub fn mode_changes<'a>(
    grammar: &'a Grammar,
    rule: &'a Rule,
) -> impl Iterator<Item = &'a [ModeChange]> {
    let keywords = rule.keywords.iter().flat_map(|&it| &grammar.keywords[usize::from(it)].keywords);
    let changes = keywords.map(|keyword| &*grammar.rules[usize::from(keyword.rule)].mode_changes);
    [&*rule.mode_changes].into_iter().chain(changes.filter(|changes| !changes.is_empty()))
}

/// The lists of changes that can be made in one mode, each with the bracket of its token.
type Changes<'a> = Vec<(&'a [ModeChange], Bracket)>;

/// For each declared mode, with those of its copies.
pub fn changes_by_mode<'a>(
    dfa: &Dfa,
    grammar: &'a Grammar,
    successors: &[Vec<StateId>],
    brackets: &[Bracket],
) -> Vec<Changes<'a>> {
    let changes_in = |mode: ModeId| {
        let starts = |copy| Anchor::ALL.map(|it| dfa.starts[it.start(copy)]);
        let reached = dfa::reachable(successors, grammar.copies(mode).flat_map(starts));
        let mut is_used = vec![false; grammar.rules.len()];
        for state in (0..reached.len()).filter(|&state| reached[state]) {
            for candidate in &dfa.candidates[state] {
                is_used[usize::from(candidate.rule)] = true;
            }
        }
        let lists =
            |id| mode_changes(grammar, &grammar.rules[id]).map(move |it| (it, brackets[id]));
        let changes = (0..is_used.len()).filter(|&id| is_used[id]).flat_map(lists);
        let otherwise = (&*grammar.otherwise[usize::from(mode)], None);
        changes.chain([otherwise]).filter(|(list, _)| !list.is_empty()).collect()
    };
    (0..grammar.declared_modes as ModeId).map(changes_in).collect()
}

/// Each mode with each frame that can lie under it. The likelier come first: those that are less deep,
/// and then those that fewer tokens lead to.
pub fn callers(changes: &[Changes<'_>]) -> Vec<(ModeId, Caller)> {
    let mut pending = BinaryHeap::from([Reverse((0, 0, MAIN, None))]);
    let (mut seen, mut callers) = (HashSet::default(), Vec::new());
    while let Some(Reverse((depth, tokens, mode, caller))) = pending.pop() {
        if !seen.insert((mode, caller)) {
            continue;
        }
        callers.extend(caller.map(|caller| (mode, caller)));
        for &(list, bracket) in &changes[usize::from(mode)] {
            let change = |(depth, mode, caller): (usize, _, Option<Caller>), it: &_| match *it {
                ModeChange::Switch(next) => Some((depth, next, caller)),
                ModeChange::Push(next) => Some((depth + 1, next, Some(Caller { mode, bracket }))),
                ModeChange::Pop => Some((depth, caller?.mode, None)),
                _ => Some((depth, mode, caller)),
            };
            if let Some((depth, mode, caller)) = list.iter().try_fold((depth, mode, caller), change)
            {
                pending.push(Reverse((depth, tokens + 1, mode, caller)));
            }
        }
    }
    callers
}

/// See [`Restart::stand_ins`](crate::table::Restart::stand_ins).
pub fn stand_ins(dfa: &Dfa, grammar: &Grammar, changes: &[Changes<'_>]) -> Vec<ModeId> {
    // The engine learns of the true mode only from the top frame, so a `switch` must not enter or leave it.
    let is_steady = |mode: usize| {
        let switches = |(list, _): &(&[_], _)| matches!(list, [ModeChange::Switch(_), ..]);
        grammar.otherwise[mode].is_empty() && !changes[mode].iter().any(switches)
    };
    let meets_switch = |mode: ModeId| {
        let may_enter = |it: &ModeChange| [ModeChange::Pop, ModeChange::Push(mode)].contains(it);
        changes.iter().flatten().any(|(list, _)| {
            let leaves =
                |pair: &[_]| may_enter(&pair[0]) && matches!(pair[1], ModeChange::Switch(_));
            list.contains(&ModeChange::Switch(mode)) || list.windows(2).any(leaves)
        })
    };
    let are_alike = |modes: [usize; 2]| {
        let starts = modes.map(|mode| dfa.starts[Anchor::Anywhere.start(mode as ModeId)]);
        let firsts = (b' '..=b'~').map(|byte| starts.map(|start| dfa.next(start, byte)));
        let (same, others): (Vec<_>, Vec<_>) =
            firsts.filter(|&pair| pair != [DEAD; 2]).partition(|[ours, theirs]| ours == theirs);
        same.len() > 4 * others.len()
    };
    let mut stand_ins: Vec<_> = (0..changes.len() as ModeId).collect();
    for mode in 0..changes.len().min(u64::BITS as usize) {
        if is_steady(mode) && !meets_switch(mode as ModeId) {
            let may_stand_in = |&other: &usize| {
                usize::from(stand_ins[other]) == other
                    && is_steady(other)
                    && are_alike([mode, other])
            };
            stand_ins[mode] = (0..mode).find(may_stand_in).unwrap_or(mode) as ModeId;
        }
    }
    stand_ins
}
