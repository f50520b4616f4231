//! Facts about each state and mode, which let rows forget what cannot matter and guess well.

use super::callers::{
    Bracket, Caller, brackets, callers, changes_by_mode, mode_changes, stand_ins,
};
use super::spelling::{Sets, set_bit};
use crate::generate::buckets;
use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::table::{Anchor, Extent, MAIN, ModeChange, ModeId, Role, Rule};

/// A state that loops on this many ASCII bytes is the body of a comment or a string.
pub const WIDE_LOOP: usize = 80;
/// `any` tells apart seven sorts of lead byte. A class of letters tells apart nearly all.
const FEW_LEAD_BYTES: usize = 12;

pub struct Survey {
    /// For each state whose tokens all switch mode, one of the modes that they switch to.
    pub next_mode: Vec<Option<ModeId>>,
    /// For each state whose tokens are never skipped, a [shift](Rule::shift) that one may have.
    pub next_shift: Vec<Option<ModeId>>,
    /// For each state, the keyword sets of the rules that it can lead to.
    pub keyword_sets: Vec<Sets>,
    /// For each state, whether it can lead to a margin.
    pub may_be_margin: Vec<bool>,
    /// For each state, whether it is inside a character of a large class such as `\p{L}`.
    pub is_in_letter: Vec<bool>,
    /// For each state, whether it has a [wide loop](WIDE_LOOP).
    pub is_long: Vec<bool>,
    /// For each rule, the bracket by which its `push` or `pop` is paired with the other.
    pub brackets: Vec<Bracket>,
    /// See [`Restart::stand_ins`](crate::table::Restart::stand_ins).
    pub stand_ins: Vec<ModeId>,
    /// For each mode, the frames that can lie under it, the likeliest first. All modes here are stand-ins.
    callers: Vec<Vec<Caller>>,
    /// For each mode, whether it lasts only a token or so, which is then all that mistaking it costs.
    pub is_brief: Vec<bool>,
    /// Whether any rule asks for the start of a line.
    pub has_anchors: bool,
}

impl Survey {
    /// The mode that a `pop` in `mode` likeliest restores.
    pub fn usual_caller(&self, mode: ModeId, closer: Bracket) -> ModeId {
        let callers = &self.callers[usize::from(mode)];
        callers.iter().find(|it| it.fits(closer)).or(callers.first()).map_or(mode, |it| it.mode)
    }

    /// Whether rows should remember the frame of a `push` that enters `entered`.
    pub fn is_worth_remembering(&self, frame: Caller, entered: ModeId) -> bool {
        let guess = self.usual_caller(self.stand_ins[usize::from(entered)], frame.bracket);
        let hardly_matters = [guess, frame.mode].iter().all(|&it| self.is_brief[usize::from(it)]);
        guess != frame.mode && !hardly_matters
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
        let mut next_shift = vec![None; next_mode.len()];
        if grammar.has_copies() {
            let may_skip = leading_to(&|rule| rule.role == Role::Skipped);
            for state in (0..may_skip.len()).filter(|&state| !may_skip[state]) {
                let accepted = dfa.candidates[state].first();
                next_shift[state] =
                    Some(accepted.map_or(0, |it| grammar.rules[usize::from(it.rule)].shift));
            }
        }
        let brackets = brackets(dfa, grammar);
        let changes = changes_by_mode(dfa, grammar, &successors, &brackets);
        let stand_ins = stand_ins(dfa, grammar, &changes);
        let is_brief = |mode| {
            let firsts = (b'!'..=b'~').map(|byte| dfa.next(start(mode, Anchor::Anywhere), byte));
            matches!(*grammar.otherwise[usize::from(mode)], [ModeChange::Switch(_)])
                || firsts.filter(|&it| next_mode[it as usize].is_some()).count() >= WIDE_LOOP
        };
        let is_brief: Vec<_> = (0..grammar.declared_modes as ModeId).map(is_brief).collect();
        // A `main` that is soon left for good is nobody's usual caller.
        let mut lists = changes.iter().flatten().flat_map(|(list, _)| *list);
        let is_preamble = is_brief[usize::from(MAIN)] && lists.all(|it| it.target() != Some(MAIN));
        let mut by_mode = vec![Vec::new(); grammar.declared_modes];
        for (mode, caller) in callers(&changes) {
            let [inner, mode] = [mode, caller.mode].map(|it| stand_ins[usize::from(it)]);
            by_mode[usize::from(inner)]
                .extend((mode != MAIN || !is_preamble).then_some(Caller { mode, ..caller }));
        }
        Self {
            is_brief,
            brackets,
            stand_ins,
            next_mode,
            next_shift,
            keyword_sets,
            may_be_margin: leading_to(&|rule| matches!(rule.extent, Extent::Margin { .. })),
            is_in_letter: inside_letters(dfa),
            is_long: dfa.states().map(|state| is_long(dfa, state)).collect(),
            callers: by_mode,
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
