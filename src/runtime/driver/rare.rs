//! Any token at all: what the plain path leaves, in the order in which it is tried.

use super::scan::{Match, Scanner};
use super::{Cursor, Driver, Lexeme};
use crate::runtime::input::{BYTE_ORDER_MARK, Starved};
use crate::table::{Anchor, Condition, Extent, Fault, Line, NO_RULE, Rule, StateId};

impl Driver<'_> {
    /// Gives the simplest tokens in text that a long scan has read, while its tracks settle them quickly.
    /// Returns whether more are wanted.
    #[cold]
    #[inline(never)]
    pub(super) fn retraced_tokens(&mut self, wants_more: &mut impl FnMut(Lexeme) -> bool) -> bool {
        let (table, bytes, mut from) =
            (self.scanner.table, self.scanner.input.bytes, self.cursor.position);
        if !self.scanner.memory.has_tracks_at(from)
            || !self.cursor.is_plain()
            || self.cursor.line == Line::First
        {
            return true;
        }
        let (mut state, restart) = (
            start(&self.scanner, self.cursor),
            table.automaton.start(self.cursor.mode, Anchor::Anywhere),
        );
        let (horizon, mut is_wanted) = (self.scanner.memory.horizon, true);
        while is_wanted
            && from < horizon
            && let Some(Some(Match { rule, end, .. })) = self.scanner.short_scan(state, from)
            && let Rule { extent: Extent::Match, keywords: None, mode_changes, .. } =
                table.rule(rule)
            && mode_changes.is_empty()
            && Line::after(bytes[end - 1]) == Line::Inside
        {
            is_wanted = wants_more(Lexeme { rule, start: from, end });
            (from, state) = (end, restart);
        }
        self.move_to(from);
        is_wanted
    }

    #[cold]
    #[inline(never)]
    pub(super) fn any_token(&mut self) -> Result<Option<Lexeme>, Starved> {
        let (table, input) = (self.scanner.table, self.scanner.input);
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
            if let Some((rule, end)) = self.scanner.splice_at(position, first)? {
                return Ok(Some(self.pass_over(rule, end)));
            }
            let Some(found) = self.match_or_hand_over(best_match)? else {
                let end = self.scanner.character_end(position)?;
                return Ok(Some(self.token(table.fault(Fault::Unmatched), end)));
            };
            match table.rule(found.rule).extent {
                Extent::Match => return Ok(Some(self.matched(found, found.end))),
                Extent::Margin { indent, dedent, strict_tabs } => {
                    match self.margin(found, indent, dedent, strict_tabs)? {
                        None => {}
                        token => return Ok(token),
                    }
                }
                _ => {
                    let token = self.extended(found);
                    if token.is_err() {
                        let start = start(&self.scanner, self.cursor);
                        self.scanner.suspend_finished(start, position, found);
                    }
                    return token.map(Some);
                }
            }
        }
    }

    /// The end of the input gives one empty token if a rule wants one, then closes the open blocks.
    #[inline]
    fn at_end(&mut self) -> Result<Option<Lexeme>, Starved> {
        if core::mem::replace(&mut self.cursor.has_ended, true) {
            return Ok(self.dedent());
        }
        let Some(found) = self.match_or_hand_over(empty_match_at_end)? else {
            return Ok(self.dedent());
        };
        let token = match self.scanner.table.rule(found.rule).extent {
            Extent::Match => self.matched(found, found.end),
            _ => self.extended(found)?,
        };
        // The token may have led to a mode that `otherwise` closes.
        self.match_or_hand_over(|_, _| Ok(None))?;
        Ok(Some(token))
    }
}

#[inline(always)]
fn start(scanner: &Scanner<'_>, cursor: &Cursor) -> StateId {
    let anchor = cursor.line.anchor(scanner.input.bytes.get(cursor.position).copied());
    scanner.table.automaton.start(cursor.mode, anchor)
}

#[inline(always)]
fn best_match(scanner: &mut Scanner<'_>, cursor: &Cursor) -> Result<Option<Match>, Starved> {
    if !cursor.remembered.is_empty()
        && let Some(found) = scanner.closer(cursor)?
    {
        return Ok(Some(found));
    }
    scanner.longest_match(start(scanner, cursor), cursor.position)
}

#[inline(always)]
fn empty_match_at_end(
    scanner: &mut Scanner<'_>,
    cursor: &Cursor,
) -> Result<Option<Match>, Starved> {
    let table = scanner.table;
    let mut candidates = table.automaton.candidates(start(scanner, cursor)).iter();
    let found = candidates.find(|it| {
        it.condition == Condition::AtEnd
            && it.rule != NO_RULE
            && !matches!(table.rule(it.rule).extent, Extent::Margin { .. })
    });
    Ok(found.map(|it| Match::plain(it.rule, cursor.position)))
}
