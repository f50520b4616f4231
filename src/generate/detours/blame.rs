//! Finds the rule of a token that held the engine up, and what about it the table could not follow.

use super::{DEEPEST_JOIN, Detour, Reason, change_parts, declared_reason};
use crate::generate::Compiled;
use crate::generate::dfa::{DEAD, StateId};
use crate::generate::examples::advance;
use crate::generate::grammar::{Alternative, Word};
use crate::table::{
    Anchor, Condition, EventId, Extent, Line, Mark, ModeChange, ModeId, Role, Rule, RuleId,
};
use std::ops::Range;

/// A scan that is bound to fail is followed this far, which keeps the time linear.
const LONGEST_OVERRUN: usize = 256;

/// A token, and where the lexer stood before it.
#[derive(Clone)]
pub struct Token {
    pub rule: RuleId,
    pub span: Range<usize>,
    pub mode: ModeId,
    pub line: Line,
}

/// What the automaton meets on its way through a token.
#[derive(Default)]
struct Way<'a> {
    winner: Option<&'a Alternative>,
    /// Where the winner's match ends, which for a `join` or an `until` is that of the opener.
    end: usize,
    /// The rule of a longer token that was tried.
    rival: Option<&'a Word>,
    /// The last rule with a lookahead that one byte did not settle.
    undecided: Option<&'a Word>,
    /// Whether a lookahead that counts toward a match's length may have held.
    has_reach: bool,
}

pub struct Blame<'a, 't> {
    pub spec: &'a Compiled,
    pub text: &'t [u8],
}

impl<'a> Blame<'a, '_> {
    pub fn rule_of(&self, token: &Token) -> Option<&'a Word> {
        self.way(token).winner.map(|winner| &winner.owner)
    }

    pub fn is_error(&self, token: &Token) -> bool {
        self.rule(token.rule).role == Role::Invalid
    }

    /// Why the table's first guess about a token would be wrong, if it would.
    pub fn second_guess(&self, token: &Token) -> Option<Detour<'a>> {
        let way = self.way(token);
        let rule = Some(&way.winner?.owner);
        Some(match (way.rival, way.undecided) {
            _ if self.is_deep(&way, token) => Detour { rule, reason: Reason::DeepJoin },
            (Some(rival), None) => Detour { rule, reason: Reason::GuessedLonger(&rival.text) },
            (_, rule @ Some(_)) => Detour { rule, reason: Reason::GuessedLookahead },
            (None, None) => Detour { rule, reason: self.parts(&way).map(|_| Reason::Parts)? },
        })
    }

    /// Why the table would leave a token to the driver, if it would.
    pub fn driver(&self, token: &Token) -> Option<Detour<'a>> {
        let way = self.way(token);
        let rule = way.winner.map(|winner| &winner.owner);
        let matched = way.winner.map_or(token.rule, |winner| winner.candidate.rule);
        if let Some(reason) = [token.rule, matched].iter().find_map(|&it| self.declared(it)) {
            return Some(Detour { rule, reason });
        }
        if let Some(name) = self.splice_in(token) {
            return Some(Detour { rule: Some(name), reason: Reason::Splice });
        }
        let (dead_end, parts) = (self.dead_end_in(token), self.parts(&way));
        let reason = if rule.is_none() || self.is_error(token) {
            Reason::Fault
        } else if self.is_deep(&way, token) {
            Reason::DeepJoin
        } else if dead_end.is_some_and(|byte| !byte.is_ascii()) {
            Reason::Letters
        } else if way.has_reach || way.undecided.is_some() && way.rival.is_none() {
            Reason::Lookaheads
        } else if let Some(rival) = way.rival {
            Reason::BackUp(&rival.text)
        } else {
            dead_end.map(|_| if parts.is_some() { Reason::Parts } else { Reason::NoRows })?
        };
        Some(Detour { rule, reason })
    }

    /// Whether a token, or the `otherwise` on the way to it, closes a mode.
    pub fn pops(&self, token: &Token) -> bool {
        let matched = self.way(token).winner.map_or(token.rule, |winner| winner.candidate.rule);
        let otherwise = &self.spec.grammar.otherwise[usize::from(token.mode)];
        let changes = [token.rule, matched].map(|rule| &*self.rule(rule).mode_changes);
        changes.into_iter().flatten().chain(otherwise).any(|change| *change == ModeChange::Pop)
    }

    fn rule(&self, rule: RuleId) -> &'a Rule {
        &self.spec.grammar.rules[usize::from(rule)]
    }

    fn declared(&self, rule: RuleId) -> Option<Reason<'a>> {
        declared_reason(self.rule(rule))
    }

    fn parts(&self, way: &Way<'_>) -> Option<ModeId> {
        match self.rule(way.winner?.candidate.rule).extent {
            Extent::Join(parts) => Some(parts),
            _ => None,
        }
    }

    /// After `otherwise` or an empty margin, the match is in another mode than the lexer was.
    fn way(&self, token: &Token) -> Way<'a> {
        let own = self.way_in(token.mode, token);
        if own.winner.is_some() || self.spec.table.faults.contains(&token.rule) {
            return own;
        }
        let modes = 0..self.spec.grammar.mode_count as ModeId;
        let Some(other) = modes.map(|it| self.way_in(it, token)).find(|it| it.winner.is_some())
        else {
            return own;
        };
        let undecided = other.undecided.or(own.undecided);
        Way { rival: other.rival.or(own.rival), undecided, ..other }
    }

    fn way_in(&self, mode: ModeId, token: &Token) -> Way<'a> {
        // Unlike the minimal DFA, this one knows its states' rules.
        let (nfa, subsets) = (&self.spec.automata.nfa, &self.spec.automata.subsets);
        let (dfa, Range { start, end }) = (&subsets.dfa, token.span.clone());
        let alternatives = &self.spec.grammar.choices.alternatives;
        let mut state = dfa.starts[token.line.anchor(self.text.get(start).copied()).start(mode)];
        let (mut way, mut position) = (Way::default(), start);
        loop {
            let byte = self.text.get(position).copied();
            for index in subsets.contenders(nfa, &self.spec.grammar, state) {
                let it @ Alternative { candidate, owner, .. } = &alternatives[index];
                let holds = byte.map_or(Some(true), |byte| dfa.holds(candidate, byte));
                if holds == Some(false) {
                    continue;
                }
                way.undecided = if holds.is_none() { Some(owner) } else { way.undecided };
                way.has_reach |= matches!(candidate.condition, Condition::Followed(_));
                let is_first_here = way.winner.is_none() || way.end < position;
                if is_first_here && !it.is_helper && self.gives(candidate.rule, token, position) {
                    (way.winner, way.end) = (Some(it), position);
                }
            }
            let next = byte.and_then(|byte| advance(dfa, state, byte, position >= end));
            match next.filter(|_| position < end + LONGEST_OVERRUN) {
                Some(next) => (state, position) = (next, position + 1),
                None => break,
            }
        }
        if position > way.winner.map_or(start, |_| way.end) {
            let member = subsets.sets[state as usize].first();
            let alternative = member.and_then(|&it| nfa.states[it as usize].alternative);
            way.rival = alternative.map(|index| &alternatives[index as usize].owner);
        }
        way
    }

    /// Whether a match of `rule` that ends at `end` can have become the token.
    fn gives(&self, id: RuleId, token: &Token, end: usize) -> bool {
        let rule = self.rule(id);
        let is_keyword = |set: u16| {
            let list = &self.spec.grammar.keywords[usize::from(set)];
            list.keywords.iter().any(|keyword| keyword.rule == token.rule)
        };
        match rule.extent {
            Extent::Match => {
                end == token.span.end && (id == token.rule || rule.keywords.is_some_and(is_keyword))
            }
            Extent::Margin { indent, .. } => {
                end == token.span.end && [id, indent].contains(&token.rule)
            }
            _ => end <= token.span.end && [id, rule.unclosed].contains(&token.rule),
        }
    }

    /// The name of the splice, if one begins in the token or right after it.
    fn splice_in(&self, token: &Token) -> Option<&'a Word> {
        let splice = self.spec.grammar.splice.as_ref()?;
        let start = self.spec.automata.minimal.starts[usize::from(splice.start)];
        let mut places = token.span.start..=token.span.end;
        places.any(|from| self.longest_match(start, from).is_some()).then_some(&splice.name)
    }

    /// The first byte of a token at which the table's first guesses come to nothing.
    fn dead_end_in(&self, token: &Token) -> Option<u8> {
        let restart = &self.spec.table.restart;
        let (rows, mut row) = (restart.rows(), restart.start(token.mode, token.line));
        self.text[token.span.clone()].iter().copied().find(|&byte| {
            let cell = rows.step(row, byte);
            row = cell.row();
            cell.mark() == Mark::Event(EventId::DEAD_END)
        })
    }

    fn is_deep(&self, way: &Way<'_>, token: &Token) -> bool {
        let (mut open, mut start, end) = (Vec::from_iter(self.parts(way)), way.end, token.span.end);
        while let Some(&parts) = open.last().filter(|_| start < end && open.len() <= DEEPEST_JOIN) {
            let state = self.spec.automata.minimal.starts[Anchor::LineStart.start(parts)];
            let found = self.longest_match(state, start);
            found.and_then(|(part, _)| change_parts(&mut open, self.rule(part)));
            start = found.map_or(start + 1, |(_, end)| end);
        }
        open.len() > DEEPEST_JOIN
    }

    /// The rule and the end of a match, taking any condition to hold that one byte does not refute.
    fn longest_match(&self, mut state: StateId, from: usize) -> Option<(RuleId, usize)> {
        let (dfa, mut best) = (&self.spec.automata.minimal, None);
        for (&byte, end) in self.text[from..].iter().zip(from + 1..) {
            state = advance(dfa, state, byte, true).unwrap_or(DEAD);
            if state == DEAD || end > best.map_or(from, |(_, end)| end) + LONGEST_OVERRUN {
                break;
            }
            let holds = |it| self.text.get(end).and_then(|&next| dfa.holds(it, next));
            let mut candidates = dfa.candidates[state as usize].iter();
            let found = candidates.find(|&it| holds(it) != Some(false));
            best = found.map(|it| (it.rule, end)).or(best);
        }
        best
    }
}
