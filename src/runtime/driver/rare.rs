//! Any token at all: what the plain path leaves, in the order in which it is tried.

use super::scan::{Match, Scanner};
use super::{Driver, Lexeme};
use crate::runtime::features::Find;
use crate::runtime::input::{BYTE_ORDER_MARK, Starved};
use crate::table::{Condition, Extent, Fault, NO_RULE, StateId};

impl Driver<'_> {
    #[inline(never)]
    pub(super) fn any_token(&mut self) -> Result<Option<Lexeme>, Starved> {
        let (table, input, features) = (self.job.table, self.job.input, self.job.features);
        // Only an empty margin, which is no token, goes round again.
        loop {
            let position = self.cursor.position;
            if self.cursor.dedents_owed > 0 {
                return Ok(self.dedent());
            }
            let Some(first) = input.get(position)? else {
                return self.at_end();
            };
            if input.has_byte_order_mark(position)? {
                return Ok(Some(self.pass_over(table.byte_order_mark, BYTE_ORDER_MARK.len())));
            }
            if let Some((rule, end)) = self.scanner().splice_at(position, first)? {
                return Ok(Some(self.pass_over(rule, end)));
            }
            let found = self.best_match()?;
            let Some(found) = self.or_hand_over(found, |driver| driver.best_match())? else {
                let end = self.scanner().character_end(position)?;
                return Ok(Some(self.token(table.fault(Fault::Unmatched), end)));
            };
            match (&table.rule(found.rule).extent, features.margin) {
                (Extent::Margin { .. }, Some(margin)) => match margin(self, found)? {
                    None => {}
                    token => return Ok(token),
                },
                _ => return self.whole_token(found).map(Some),
            }
        }
    }

    /// What was `found` in the cursor's mode, or else what `find` gives in the first mode after it.
    #[inline(always)]
    fn or_hand_over(&mut self, found: Option<Match>, find: Find) -> Result<Option<Match>, Starved> {
        match (found, self.job.features.hand_over) {
            (None, Some(hand_over)) => hand_over(self, find),
            (found, _) => Ok(found),
        }
    }

    /// The token of a match, which may go on past it.
    fn whole_token(&mut self, found: Match) -> Result<Lexeme, Starved> {
        match (&self.job.table.rule(found.rule).extent, self.job.features.extend) {
            (Extent::Match, _) | (_, None) => Ok(self.matched(found, found.end)),
            (_, Some(extend)) => extend(self, found),
        }
    }

    /// The end of the input gives one empty token if a rule wants one, then closes the open blocks.
    #[inline]
    fn at_end(&mut self) -> Result<Option<Lexeme>, Starved> {
        if core::mem::replace(&mut self.cursor.has_ended, true) {
            return Ok(self.dedent());
        }
        let found = self.empty_match_at_end();
        let Some(found) = self.or_hand_over(found, |driver| Ok(driver.empty_match_at_end()))?
        else {
            return Ok(self.dedent());
        };
        let token = self.whole_token(found)?;
        // The token may have led to a mode that `otherwise` closes.
        self.or_hand_over(None, |_| Ok(None))?;
        Ok(Some(token))
    }

    #[inline]
    pub(super) fn start_state(&self) -> StateId {
        let next = self.job.input.bytes.get(self.cursor.position).copied();
        self.job.table.automaton.start(self.cursor.shifted_mode(), self.cursor.line.anchor(next))
    }

    #[inline]
    fn best_match(&mut self) -> Result<Option<Match>, Starved> {
        if !self.cursor.remembered.is_empty()
            && let Some(closer) = self.job.features.closer
            && let Some(found) =
                closer(&mut Scanner::new(self.job.table, self.job.input, self.memory), self.cursor)?
        {
            return Ok(Some(found));
        }
        let (start, position) = (self.start_state(), self.cursor.position);
        self.scanner().longest_match(start, position)
    }

    fn empty_match_at_end(&self) -> Option<Match> {
        let table = self.job.table;
        let found = table.automaton.candidates(self.start_state()).iter().find(|it| {
            it.condition == Condition::AtEnd
                && it.rule != NO_RULE
                && !matches!(table.rule(it.rule).extent, Extent::Margin { .. })
        });
        found.map(|it| Match::plain(it.rule, self.cursor.position))
    }
}
