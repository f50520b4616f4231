//! What the lexer does on one byte, as far as that can be known from the byte alone.

use super::suspects::Suspects;
use crate::generate::dfa::{self, DEAD, Dfa, StateId};
use crate::generate::grammar::Grammar;
use crate::table::{
    Anchor, Condition, Extent, KeywordSet, Line, MAIN, ModeChange, ModeId, NO_TOKEN, Rule, RuleId,
    TRAP, is_continuation,
};

/// A row of the restart table: a state of the DFA, and what else decides where the next token starts.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Row {
    pub state: StateId,
    pub mode: ModeId,
    /// A [`Line`], as its number.
    line: u8,
    /// Whether no byte of the token has been read.
    is_start: bool,
    /// Whether the bytes read could begin a keyword.
    is_suspect: bool,
}

pub const LINES: [Line; 3] = [Line::Inside, Line::Start, Line::AfterReturn];

#[derive(Clone, Copy)]
pub struct Step {
    pub mark: u8,
    /// After a trap, a guess. `None` if there is none.
    pub to: Option<Row>,
}

pub struct Stepper<'a> {
    dfa: &'a Dfa,
    rules: &'a [Rule],
    splice_lead: Option<u8>,
    suspects: Suspects<'a>,
    /// For each state, whether a token that passes through it may leave the mode as it is.
    may_stay: Vec<bool>,
    /// For each state, whether it can lead to a token with no error or warning.
    may_be_valid: Vec<bool>,
    /// For each keyword set, whether any of its keywords has mode changes of its own.
    keywords_change_mode: Vec<bool>,
    /// For each mode, whether rules with no condition lead to it.
    pub is_common: Vec<bool>,
    /// For each mode, the likeliest mode to be in after a `pop` from it.
    pub pushed_from: Vec<ModeId>,
}

impl<'a> Stepper<'a> {
    pub fn new(
        dfa: &'a Dfa,
        grammar: &'a Grammar,
        keywords: &'a [KeywordSet],
        splice_lead: Option<u8>,
    ) -> Self {
        let (rules, modes) = (&grammar.rules, grammar.mode_count);
        let successors = dfa.successors();
        let predecessors = dfa::reversed(&successors);
        let rules_of = |state: StateId| {
            dfa.candidates[state as usize].iter().map(|c| &rules[usize::from(c.rule)])
        };
        let leading_to = |wanted: fn(&Rule) -> bool| {
            dfa::reachable(&predecessors, dfa.states().filter(|&state| rules_of(state).any(wanted)))
        };
        let (mut pushed_from, mut entered) = (vec![None; modes], vec![Vec::new(); modes]);
        for (mode, entered) in entered.iter_mut().enumerate() {
            let reached =
                dfa::reachable(&successors, [dfa.starts[Anchor::LineStart.start(mode as ModeId)]]);
            let states = dfa.states().filter(|&state| reached[state as usize]);
            for candidate in states.flat_map(|state| &dfa.candidates[state as usize]) {
                let Some(&change) = rules[usize::from(candidate.rule)].mode_changes.last() else {
                    continue;
                };
                let Some(next) = change.target() else { continue };
                if candidate.condition == Condition::Always {
                    entered.push(next.into());
                }
                if change == ModeChange::Push(next) && usize::from(next) != mode {
                    // A later mode is likelier than `main`, which often only starts a line or a file.
                    pushed_from[usize::from(next)] = Some(mode as ModeId);
                }
            }
        }
        Self {
            keywords_change_mode: (grammar.keywords.iter())
                .map(|list| {
                    list.keywords
                        .iter()
                        .any(|it| !rules[usize::from(it.rule)].mode_changes.is_empty())
                })
                .collect(),
            is_common: dfa::reachable(&entered, [MAIN.into()]),
            may_stay: leading_to(|rule| !matches!(*rule.mode_changes, [ModeChange::Switch(_)])),
            may_be_valid: leading_to(|rule| rule.message.is_none()),
            pushed_from: pushed_from
                .into_iter()
                .zip(0..)
                .map(|(from, mode)| from.unwrap_or(mode))
                .collect(),
            dfa,
            rules,
            splice_lead,
            suspects: Suspects::new(grammar, keywords, leading_to(|rule| rule.keywords.is_some())),
        }
    }

    pub fn start(&self, mode: ModeId, line: Line) -> Row {
        let line = if self.has_anchors(mode) { line } else { Line::Inside };
        Row { state: DEAD, mode, line: line as u8, is_start: true, is_suspect: false }
    }

    /// Bytes with the same signature take the same steps everywhere.
    pub fn signature(&self, byte: u8) -> impl Ord + use<> {
        (
            self.dfa.classes.get(byte),
            Line::after(byte) as u8,
            is_continuation(byte),
            self.splice_lead == Some(byte),
            self.suspects.signature(byte),
        )
    }

    pub fn step(&self, row: Row, byte: u8) -> Step {
        let step = match row.is_start {
            true => self.first_step(row.mode, LINES[usize::from(row.line)], byte),
            false => self.later_step(row, byte),
        };
        match step.to {
            // Real text has few errors. This is likelier a lane that is out of step, and needs a new guess.
            Some(to) if !self.may_be_valid[to.state as usize] => Step { mark: TRAP, to: None },
            _ if self.splice_lead == Some(byte) => Step { mark: TRAP, ..step },
            _ => step,
        }
    }

    fn first_step(&self, mode: ModeId, line: Line, byte: u8) -> Step {
        let start = self.start_state(mode, line, byte);
        let next = self.dfa.next(start, byte);
        if next != DEAD {
            let mark = if self.dfa.may_go_on(start, byte) { NO_TOKEN } else { TRAP };
            return Step { mark, to: Some(self.first_row(next, mode, byte)) };
        }
        // No rule matches, or an empty margin does.
        let margin = self.dfa.winner(start, byte).map(|rule| self.mode_after(rule, mode));
        let next =
            margin.map(|mode| (self.dfa.next(self.start_state(mode, line, byte), byte), mode));
        Step {
            mark: TRAP,
            to: next
                .filter(|&(next, _)| next != DEAD)
                .map(|(next, mode)| self.first_row(next, mode, byte)),
        }
    }

    fn later_step(&self, row: Row, byte: u8) -> Step {
        let line = LINES[usize::from(row.line)];
        let next = self.dfa.next(row.state, byte);
        if next != DEAD {
            let mark = if self.dfa.may_go_on(row.state, byte) { NO_TOKEN } else { TRAP };
            let is_suspect = row.is_suspect && self.suspects.may_go_on(byte, next);
            return Step { mark, to: Some(Row { is_suspect, ..self.row(next, row.mode, byte) }) };
        }
        let Some(winner) = self.dfa.winner(row.state, byte) else {
            // The lexer has to back up.
            return Step { mark: TRAP, ..self.first_step(row.mode, line, byte) };
        };
        let rule = &self.rules[usize::from(winner)];
        let first = self.first_step(self.mode_after(winner, row.mode), line, byte);
        let is_plain = rule.extent == Extent::Match
            && matches!(*rule.mode_changes, [] | [ModeChange::Switch(_) | ModeChange::Dequeue])
            && !(row.is_suspect
                && rule.keywords.is_some_and(|set| self.keywords_change_mode[usize::from(set)]));
        // Whether a token may end inside a character depends on the type of the input.
        let is_certain =
            (is_plain || rule.is_deferred()) && first.mark != TRAP && !is_continuation(byte);
        let mark = if row.is_suspect { self.suspects.of(winner) } else { winner };
        Step { mark: u8::try_from(mark).ok().filter(|_| is_certain).unwrap_or(TRAP), ..first }
    }

    fn first_row(&self, state: StateId, mode: ModeId, byte: u8) -> Row {
        Row { is_suspect: self.suspects.may_begin(byte, state), ..self.row(state, mode, byte) }
    }

    /// The row for `state`, entered on `byte`. What cannot matter is left out, so that rows merge.
    fn row(&self, state: StateId, mode: ModeId, byte: u8) -> Row {
        let mut ends = self.dfa.candidates[state as usize].iter();
        let line_matters =
            ends.any(|candidate| self.has_anchors(self.mode_after(candidate.rule, mode)));
        Row {
            state,
            mode: if self.may_stay[state as usize] { mode } else { MAIN },
            line: if line_matters { Line::after(byte) } else { Line::Inside } as u8,
            is_start: false,
            is_suspect: false,
        }
    }

    /// The mode after a token of `rule`; after a `pop`, a guess.
    fn mode_after(&self, rule: RuleId, mode: ModeId) -> ModeId {
        match self.rules[usize::from(rule)].mode_changes.last() {
            Some(&(ModeChange::Switch(next) | ModeChange::Push(next))) => next,
            Some(ModeChange::Pop) => self.pushed_from[usize::from(mode)],
            _ => mode,
        }
    }

    fn start_state(&self, mode: ModeId, line: Line, byte: u8) -> StateId {
        self.dfa.starts[line.anchor(Some(byte)).start(mode)]
    }

    fn has_anchors(&self, mode: ModeId) -> bool {
        self.dfa.starts[Anchor::Anywhere.start(mode)]
            != self.dfa.starts[Anchor::LineStart.start(mode)]
    }
}
