//! From a match to a token: it may be a keyword, and may change the mode.

use super::cursor::{Opener, Text};
use super::scan::Match;
use super::{Driver, Lexeme, capture};
use crate::runtime::input::Starved;
use crate::table::{Behaviour, Extent, Fault, ModeChange, NO_RULE, RuleId, StateId};

impl Driver<'_> {
    /// The token of a scan that met no condition and ended after `state`.
    #[inline(never)]
    pub(super) fn last_state_token(
        &mut self,
        state: usize,
        end: usize,
    ) -> Result<Option<Lexeme>, Starved> {
        let (table, input) = (self.job.table, &self.job.input);
        let rule = table.automaton.accepted(state as StateId);
        let is_settled = end < input.bytes.len()
            || input.is_complete && table.automaton.is_unconditional(state as StateId);
        if rule == NO_RULE
            || !is_settled
            || !matches!(table.rule(rule).extent, Extent::Match)
            || !input.may_end(end)
        {
            return self.any_token();
        }
        self.memory.reach = self.memory.reach.max(end + 1);
        Ok(Some(self.matched(Match::plain(rule, end), end)))
    }

    /// The token of a match, which reaches to `end`.
    #[inline(never)]
    pub(super) fn matched(&mut self, found: Match, end: usize) -> Lexeme {
        let (table, bytes) = (self.job.table, self.job.input.bytes);
        let (mut id, mut rule, start) = (found.rule, table.rule(found.rule), self.cursor.position);
        if let Some(set) = rule.keywords.map(|set| &table.keywords[usize::from(set)])
            && let Some(keyword) = (self.job.features.keyword)(self.job, set, &bytes[start..end])
        {
            id = keyword;
            if !table.rule(keyword).mode_changes.is_empty() {
                rule = table.rule(keyword);
            }
        }
        match (&*rule.mode_changes, self.job.features.change_modes) {
            ([], _) | (_, None) => {}
            (&[ModeChange::Switch(mode)], _) => self.cursor.mode = mode,
            (_, Some(change_modes)) => id = change_modes(self, id, rule, found, end),
        }
        self.token(id, end)
    }

    /// Makes the changes of `rule` for a token of the rule `id`. Gives `id`, or the rule of a fault.
    #[inline(never)]
    pub fn change_modes(
        &mut self,
        id: RuleId,
        rule: &Behaviour,
        end: usize,
        text: &[u8],
    ) -> RuleId {
        let base = self.job.input.base;
        let opener =
            Opener { unclosed: rule.unclosed, span: base + self.cursor.position..base + end };
        let changed = self.cursor.change_modes(&rule.mode_changes, &opener, text);
        changed.map_or_else(|fault| self.job.table.fault(fault), |()| id)
    }

    /// The same for a rule that may have a mode remember a part of its match.
    pub fn remember_and_change_modes(
        &mut self,
        id: RuleId,
        rule: &Behaviour,
        found: Match,
        end: usize,
    ) -> RuleId {
        let Some(template) = &rule.remembers else { return self.change_modes(id, rule, end, &[]) };
        let matched = &self.job.input.bytes[self.cursor.position..found.end];
        let text: Option<Text> = capture::expand(template, self.job.table, rule, matched);
        match text {
            Some(text) => self.change_modes(id, rule, end, &text),
            None => self.job.table.fault(Fault::OpenerTooLong),
        }
    }
}
