//! Facts about each state and mode, which let rows forget what cannot matter and guess well.

use super::callers::{callers, changes_by_mode, mode_changes, nests, stand_ins};
use super::spelling::{Sets, set_bit};
use crate::generate::buckets;
use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::table::{Anchor, Extent, ModeChange, ModeId, Role, Rule};

/// A state that loops on this many ASCII bytes is the body of a comment or a string.
pub const WIDE_LOOP: usize = 80;
/// `any` tells apart seven sorts of lead byte. A class of letters tells apart nearly all.
const FEW_LEAD_BYTES: usize = 12;

pub struct Survey {
    /// For each state whose tokens all switch mode, one of the modes that they switch to.
    pub next_mode: Vec<Option<ModeId>>,
    /// For each state, the keyword sets of the rules that it can lead to.
    pub keyword_sets: Vec<Sets>,
    /// For each state, whether it can lead to a token that is no error.
    pub may_be_valid: Vec<bool>,
    /// For each state, whether it can lead to a margin.
    pub may_be_margin: Vec<bool>,
    /// For each state, whether it is inside a character of a large class such as `\p{L}`.
    pub is_in_letter: Vec<bool>,
    /// For each state, whether it has a [wide loop](WIDE_LOOP).
    pub is_long: Vec<bool>,
    /// For each mode, those that a `pop` can restore, the likeliest first. Never none.
    pub callers: Vec<Vec<ModeId>>,
    /// See [`Restart::stand_ins`](crate::table::Restart::stand_ins).
    pub stand_ins: Vec<Option<ModeId>>,
    /// For each mode, whether nearly every token leaves it, so that mistaking it costs only one token.
    pub is_fleeting: Vec<bool>,
    /// For each mode, whether most bytes begin a long token in it, as inside a string.
    pub is_text: Vec<bool>,
    /// Whether any rule asks for the start of a line.
    pub has_anchors: bool,
}

impl Survey {
    pub fn usual_caller(&self, mode: ModeId) -> ModeId {
        self.callers[usize::from(mode)][0]
    }

    /// A lane that begins too shallow is put right by the next `pop`. One that begins too deep, in a mode
    /// that nests in itself, would never find out.
    pub fn lane_mode(&self, mode: ModeId) -> ModeId {
        let nests = self.callers[usize::from(mode)].contains(&mode);
        if nests { self.usual_caller(mode) } else { mode }
    }

    pub fn new(dfa: &Dfa, grammar: &Grammar) -> Self {
        let successors = dfa.successors();
        let predecessors = dfa::reversed(&successors);
        let leading_to = |wanted: &dyn Fn(&Rule) -> bool| {
            let ends = |&state: &StateId| {
                let mut candidates = dfa.candidates[state as usize].iter();
                candidates.any(|candidate| wanted(&grammar.rules[usize::from(candidate.rule)]))
            };
            dfa::reachable(&predecessors, dfa.states().filter(ends))
        };
        let mut keyword_sets = vec![0; successors.len()];
        for bit in (0..grammar.keywords.len().min(64)).map(set_bit) {
            let has_set = |rule: &Rule| rule.keywords.is_some_and(|it| set_bit(it.into()) == bit);
            for (sets, leads) in keyword_sets.iter_mut().zip(leading_to(&has_set)) {
                *sets |= if leads { bit } else { 0 };
            }
        }
        let start = |mode, anchor: Anchor| dfa.starts[anchor.start(mode)];
        let needs_mode = leading_to(&|rule| {
            mode_changes(grammar, rule).any(|it| !matches!(it, [ModeChange::Switch(_), ..]))
        });
        let mut next_mode = vec![None; needs_mode.len()];
        let target = |rule: &Rule| rule.mode_changes.first().and_then(|change| change.target());
        let mut targets = grammar.rules.iter().filter_map(target).collect();
        buckets::sort(&mut targets, |&mode| mode.into());
        targets.dedup();
        for mode in targets {
            let leads = leading_to(&|rule| target(rule) == Some(mode));
            for state in (0..leads.len()).filter(|&state| leads[state] && !needs_mode[state]) {
                next_mode[state] = Some(mode);
            }
        }
        let changes = changes_by_mode(dfa, grammar, &successors);
        let callers = callers(dfa, &changes);
        let may_not_nest = leading_to(&|rule| !mode_changes(grammar, rule).all(nests));
        let is_long: Vec<_> = dfa.states().map(|state| is_long(dfa, state)).collect();
        let modes = 0..grammar.mode_count as ModeId;
        let mostly_begins = |mode, is_wanted: &dyn Fn(usize) -> bool| {
            let firsts = (b'!'..=b'~').map(|byte| dfa.next(start(mode, Anchor::Anywhere), byte));
            firsts.filter(|&state| is_wanted(state as usize)).count() >= WIDE_LOOP
        };
        let is_fleeting = |mode| {
            let hands_over = matches!(*grammar.otherwise[mode as usize], [ModeChange::Switch(_)]);
            mostly_begins(mode, &|it| next_mode[it].is_some() || it == DEAD as usize && hands_over)
        };
        Self {
            stand_ins: stand_ins(dfa, grammar, &changes, &callers, &may_not_nest),
            is_fleeting: modes.clone().map(is_fleeting).collect(),
            is_text: modes.map(|mode| mostly_begins(mode, &|state| is_long[state])).collect(),
            next_mode,
            keyword_sets,
            may_be_valid: leading_to(&|rule| rule.role != Role::Invalid),
            may_be_margin: leading_to(&|rule| matches!(rule.extent, Extent::Margin { .. })),
            is_in_letter: inside_letters(dfa),
            is_long,
            callers,
            has_anchors: (0..grammar.modes.len() as ModeId)
                .any(|mode| start(mode, Anchor::Anywhere) != start(mode, Anchor::LineStart)),
        }
    }
}

fn is_long(dfa: &Dfa, state: StateId) -> bool {
    state != DEAD
        && dfa.row(state).contains(&state)
        && (0..0x80).filter(|&byte| dfa.next(state, byte) == state).count() >= WIDE_LOOP
}

fn inside_letters(dfa: &Dfa) -> Vec<bool> {
    let targets = |state, bytes: std::ops::RangeInclusive<u8>| {
        let mut targets: Vec<_> = bytes.map(|byte| dfa.next(state, byte)).collect();
        targets.dedup();
        targets.sort_unstable();
        targets.dedup();
        targets
    };
    let (mut after_few, mut after_many) = (Vec::new(), Vec::new());
    for state in dfa.states() {
        let leads = targets(state, 0xC2..=0xF4);
        if leads.len() > FEW_LEAD_BYTES { &mut after_many } else { &mut after_few }.extend(leads);
    }
    let continued: Vec<_> = dfa.states().map(|state| targets(state, 0x80..=0xBF)).collect();
    let [common, rare] = [after_few, after_many].map(|roots| dfa::reachable(&continued, roots));
    let is_inside = |state: usize| continued[state] != [DEAD];
    (0..rare.len()).map(|state| rare[state] && !common[state] && is_inside(state)).collect()
}
