//! From a match to a token: it may be a keyword, and may change the mode.

use super::cursor::{Opener, Text};
use super::plain::look_up;
use super::scan::{Match, Scanner};
use super::{Driver, Lexeme, capture, keywords};
use crate::table::{Extent, Fault, ModeChange, NO_RULE, Rule, RuleId, StateId};
use core::ops::Range;

impl Driver<'_> {
    /// The token of a scan that met no condition and died after `state`, unless it has to back up or go on.
    #[inline(always)]
    pub(super) fn last_state_token(&mut self, state: usize, end: usize) -> Option<Lexeme> {
        let Scanner { table, input, .. } = self.scanner;
        let rule = table.automaton.accepts[state];
        if rule == NO_RULE
            || !matches!(table.rule(rule).extent, Extent::Match)
            || !input.may_end(end)
        {
            return None;
        }
        self.scanner.memory.reach = self.scanner.memory.reach.max(end + 1);
        Some(self.matched(Match::plain(rule, end), end))
    }

    /// The same for a scan that came to the end of the bytes.
    #[cold]
    #[inline(never)]
    pub(super) fn final_token(&mut self, state: usize) -> Option<Lexeme> {
        let Scanner { table, input, .. } = self.scanner;
        let is_settled = input.is_complete && table.automaton.is_unconditional(state as StateId);
        is_settled.then(|| self.last_state_token(state, input.bytes.len()))?
    }

    /// The token of a match, which reaches to `end`.
    #[inline(always)]
    pub(super) fn matched(&mut self, found: Match, end: usize) -> Lexeme {
        let (table, bytes) = (self.scanner.table, self.scanner.input.bytes);
        let (mut id, mut rule, start) = (found.rule, table.rule(found.rule), self.cursor.position);
        if let Some(set) = rule.keywords {
            let look_up = |text: &[u8]| look_up(&table.keywords[usize::from(set)], text);
            if let Some(keyword) = keywords::without_splices(table, &bytes[start..end], look_up) {
                id = keyword;
                if !table.rule(keyword).mode_changes.is_empty() {
                    rule = table.rule(keyword);
                }
            }
        }
        if let Some(template) = &rule.remembers {
            let text: Option<Text> =
                capture::expand(template, table, rule, &bytes[start..found.end]);
            id = match text {
                Some(text) => self.change_modes(id, rule, start..end, &text),
                None => table.fault(Fault::OpenerTooLong),
            };
        } else if !rule.mode_changes.is_empty() {
            id = self.change_modes(id, rule, start..end, &[]);
        }
        self.token(id, end)
    }

    /// Makes the changes of `rule` for a token of the rule `id`. Gives `id`, or the rule of a fault.
    #[inline(always)]
    fn change_modes(&mut self, id: RuleId, rule: &Rule, span: Range<usize>, text: &[u8]) -> RuleId {
        if let [ModeChange::Switch(mode)] = *rule.mode_changes {
            self.cursor.mode = mode;
            return id;
        }
        let base = self.scanner.input.base;
        let opener = Opener { unclosed: rule.unclosed, span: base + span.start..base + span.end };
        let changed = self.cursor.change_modes(&rule.mode_changes, &opener, text);
        changed.map_or_else(|fault| self.scanner.table.fault(fault), |()| id)
    }
}
