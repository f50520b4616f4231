//! The plain path: longest match on the dense table, then a look-up in the keywords' phf map.
//!
//! A token that only changes mode has its actions done. A back-up, a condition, a splice or an error stops
//! this path before it has changed anything, and [`Driver::any_token`] scans that token again.

use super::{Driver, Lexeme};
use crate::runtime::input::{BYTE_ORDER_MARK, Starved};
use crate::runtime::job::Job;
use crate::table::keywords::length_bit;
use crate::table::{Anchor, DEAD, KeywordSet, NO_RULE, Plain, RuleId, Transitions};

/// Why the plain tokens end.
enum Stop {
    Enough,
    /// The scan ended after this state, at this position, but there is more to the token.
    After(usize, usize),
    Rare,
}

impl Driver<'_> {
    /// Gives tokens, skipped or not, for as long as `wants_more` says. Returns false if they ran out.
    /// After `Starved`, a call with more input goes on from there.
    #[inline(always)]
    pub fn run(&mut self, mut wants_more: impl FnMut(Lexeme) -> bool) -> Result<bool, Starved> {
        loop {
            let token = match self.plain_tokens(&mut wants_more) {
                Stop::Enough => return Ok(true),
                Stop::After(state, end) => self.last_state_token(state, end)?,
                Stop::Rare => self.any_token()?,
            };
            // In a spec with `after`, only skipped tokens are plain.
            if let Some(token) = token.filter(|_| self.job.table.has_shifts()) {
                self.cursor.follow(self.job.table, token.rule);
            }
            if !token.is_some_and(&mut wants_more) {
                return Ok(token.is_some());
            }
        }
    }

    #[inline(always)]
    fn plain_tokens(&mut self, wants_more: &mut impl FnMut(Lexeme) -> bool) -> Stop {
        let (table, input, cursor) = (self.job.table, self.job.input, &*self.cursor);
        let (automaton, mut start) = (&table.automaton, cursor.position);
        let Some(&first) = input.bytes.get(start) else { return Stop::Rare };
        // No plain token ends a line if that matters, so only the first can start in another state.
        let [mut state, restart] = [cursor.line.anchor(Some(first)), Anchor::Anywhere]
            .map(|anchor| usize::from(automaton.start(cursor.shifted_mode(), anchor)));
        let (transitions, plain) = (automaton.transitions(), &*automaton.plain);
        if state.min(restart) < transitions.first_plain
            || start < self.memory.horizon
            || first == BYTE_ORDER_MARK[0] && start == 0
            || !cursor.is_plain()
        {
            return Stop::Rare;
        }

        let stop = loop {
            let Some((last, end)) = run_until_dead(transitions, input.bytes, state, start) else {
                break Stop::Rare;
            };
            // If the last state accepts, that is the longest match, which may be a keyword.
            let Some(&Plain { mut rule, keywords }) = plain.get(last) else { break Stop::Rare };
            if rule == NO_RULE || input.bytes.get(end).is_none_or(|&it| !input.may_end_before(it)) {
                break Stop::After(last, end);
            }
            if let Some(set) = table.keywords.get(usize::from(keywords))
                && let Some(keyword) = self.job.keyword(set, &input.bytes[start..end])
            {
                if !table.rule(keyword).mode_changes.is_empty() {
                    break Stop::After(last, end);
                }
                rule = keyword;
            }

            let token = Lexeme { rule, start, end };
            (start, state) = (end, restart);
            if !wants_more(token) {
                break Stop::Enough;
            }
        };
        self.move_to(start);
        self.memory.reach = self.memory.reach.max(start + 1);
        stop
    }
}

/// The automaton's last state, and where it dies or the bytes end. `None` at a state that is not plain.
#[inline(always)]
fn run_until_dead(
    transitions: Transitions<'_>,
    bytes: &[u8],
    mut state: usize,
    mut position: usize,
) -> Option<(usize, usize)> {
    let mut next = transitions.row(state)(bytes[position]);
    while next >= transitions.first_plain {
        state = next;
        let row = transitions.row(state);
        // While the state stays the same, no look-up has to wait for the one before it.
        while next == state {
            position += 1;
            let Some(&byte) = bytes.get(position) else { return Some((state, position)) };
            next = row(byte);
        }
    }
    (next == usize::from(DEAD)).then_some((state, position))
}

impl Job<'_> {
    /// The keyword with this text. A filter on its first byte and its length spares most names the hash.
    #[inline(always)]
    pub fn keyword(&self, set: &KeywordSet, text: &[u8]) -> Option<RuleId> {
        if set.lengths[usize::from(*text.first()?)] & length_bit(text.len()) == 0 {
            return None;
        }
        set.exact.get(text).or_else(|| self.features.in_any_case?(set, text))
    }
}
