//! Example tokens that between them pass through every state of every mode.

use super::declared;
use crate::generate::Compiled;
use crate::generate::dfa::{DEAD, Dfa, StateId};
use crate::generate::examples::{Walk, advance};
use crate::generate::grammar::literal;
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::restart::{DEEPEST_JOIN, change_parts};
use crate::table::{
    Anchor, Candidate, Condition, Extent, Line, ModeId, NO_RULE, Role, Rule, RuleId,
};
use std::collections::{BTreeSet, VecDeque};
use std::ops::ControlFlow;

/// Letters of two, three and four bytes.
const LETTERS: [&str; 4] = ["é", "λ", "字", "𝐀"];
/// The most ways to nest `parts` blocks that are tried for one `join`.
const MOST_NESTINGS: usize = 1000;

pub struct Sample<'a> {
    pub mode: ModeId,
    pub line: Line,
    pub text: &'a [u8],
    /// Some texts that its lookaheads ask for.
    pub asked: &'a BTreeSet<Vec<u8>>,
    /// A byte of each ASCII class, any of which may follow it too.
    pub bytes: &'a [u8],
}

/// Hands over the samples, the shorter first within a mode. Some can never be one token.
pub fn each(
    spec: &Compiled,
    mut take: impl FnMut(&Sample<'_>) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let sampler = Sampler::new(spec);
    let (dfa, mut endings) = (sampler.dfa, HashMap::default());
    let (mut lookaheads, mut first_copies) = (HashMap::default(), HashMap::default());
    for mode in 0..spec.grammar.mode_count as ModeId {
        let start = |line: Line| dfa.starts[line.anchor(None).start(mode)];
        let mut offer = |line: Line, text: &[u8]| {
            let state = sampler.after(start(line), text).unwrap_or(DEAD);
            // The copies of a mode share most of their states, and one of them can stand for all.
            if *first_copies.entry((spec.grammar.declared(mode), line, state)).or_insert(mode)
                != mode
            {
                return ControlFlow::Continue(());
            }
            let candidates = &dfa.candidates[state as usize];
            // Many rules can end in one state, and a text that several of them give is tried once.
            let (mut asked, mut wholes) = (BTreeSet::new(), BTreeSet::new());
            for Candidate { rule, condition, .. } in candidates.iter().copied() {
                if let Condition::Followed(start) | Condition::Before(start) = condition {
                    let found =
                        lookaheads.entry(start).or_insert_with(|| sampler.matches(start.into()));
                    asked.extend(found.iter().map(|(text, _)| text.clone()));
                }
                // Most tokens never stand before a margin. Those that do are a declared reason.
                let shift = mode - spec.grammar.declared(mode);
                if declared::shifts_margin(&spec.grammar, sampler.rule(rule), shift) {
                    continue;
                }
                let found = endings.entry(rule).or_insert_with(|| sampler.endings(rule));
                wholes.extend(found.iter().map(|ending| [text, ending].concat()));
            }
            let (asked, bytes) = (&asked, &sampler.bytes);
            wholes.iter().try_for_each(|text| take(&Sample { mode, line, text, asked, bytes }))
        };
        sampler.texts(start(Line::Inside), |text| offer(Line::Inside, text))?;
        if start(Line::Start) != start(Line::Inside) {
            sampler.texts(start(Line::Start), |text| offer(Line::Start, text))?;
        }
        let lists = spec.grammar.keywords.iter().filter(|list| list.modes.contains(&mode));
        let mut keywords = lists.flat_map(|list| &list.keywords);
        keywords.try_for_each(|keyword| offer(Line::Inside, keyword.key.as_bytes()))?;
    }
    ControlFlow::Continue(())
}

struct Sampler<'a> {
    spec: &'a Compiled,
    dfa: &'a Dfa,
    /// A byte of each ASCII class, a readable one where there is any.
    bytes: Vec<u8>,
    /// For each state, the first byte of a shortest way on to a match, unless it has one itself.
    onward: Vec<Option<u8>>,
}

impl<'a> Sampler<'a> {
    fn new(spec: &'a Compiled) -> Self {
        let (dfa, mut classes) = (&spec.automata.minimal, HashSet::default());
        let ascii = (b'a'..=b'z').chain(*b" \n").chain(b'!'..=b'~').chain(0..0x80);
        let bytes: Vec<u8> = ascii.filter(|&byte| classes.insert(dfa.classes.get(byte))).collect();

        let mut ways_in = vec![Vec::new(); dfa.states().len()];
        for (state, &byte) in dfa.states().flat_map(|it| bytes.iter().map(move |byte| (it, byte))) {
            advance(dfa, state, byte, false)
                .inspect(|&to| ways_in[to as usize].push((state, byte)));
        }
        let mut onward = vec![None; ways_in.len()];
        let mut pending: VecDeque<_> = dfa.states().filter(|&it| ends_token(dfa, it)).collect();
        while let Some(to) = pending.pop_front() {
            for &(state, byte) in &ways_in[to as usize] {
                if onward[state as usize].is_none() && !ends_token(dfa, state) {
                    onward[state as usize] = Some(byte);
                    pending.push_back(state);
                }
            }
        }
        Self { spec, dfa, bytes, onward }
    }

    fn rule(&self, id: RuleId) -> &'a Rule {
        &self.spec.grammar.rules[usize::from(id)]
    }

    fn after(&self, state: StateId, text: &[u8]) -> Option<StateId> {
        text.iter().try_fold(state, |state, &byte| advance(self.dfa, state, byte, false))
    }

    /// Matches that pass through each state that ASCII leads to, and through a letter after each.
    fn texts(
        &self,
        start: StateId,
        mut take: impl FnMut(&[u8]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        // The flag tells the start from a return to it.
        let step = |(state, _), byte: u8| {
            byte.is_ascii().then(|| Some((self.after(state, &[byte])?, true)))?
        };
        let (walk, mut passed) =
            (Walk::along(self.dfa, [(start, false)], step), HashSet::default());
        for (visit, (state, has_moved)) in walk.nodes().enumerate() {
            let is_new = has_moved && (ends_token(self.dfa, state) || !passed.contains(&state));
            for more in is_new.then_some("").into_iter().chain(LETTERS) {
                let Some(mut state) = self.after(state, more.as_bytes()) else { continue };
                let mut text = [&walk.text(visit), more.as_bytes()].concat();
                while let Some(byte) = self.onward[state as usize] {
                    text.push(byte);
                    state = self.after(state, &[byte]).unwrap_or(DEAD);
                    passed.extend(more.is_empty().then_some(state));
                }
                take(&text)?;
            }
        }
        ControlFlow::Continue(())
    }

    /// The first few matches from the start with this index, each with its rule.
    fn matches(&self, start: usize) -> Vec<(Vec<u8>, &'a Rule)> {
        const MOST_TRIED: usize = 64;
        let (start, mut found, mut tried) = (self.dfa.starts[start], Vec::new(), 0);
        let _ = self.texts(start, |text| {
            let state = self.after(start, text).unwrap_or(DEAD);
            let winner = self.dfa.candidates[state as usize].first();
            found.extend(winner.map(|it| (text.to_vec(), self.rule(it.rule))));
            tried += 1;
            if tried < MOST_TRIED { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        found
    }

    /// Texts that make a match of `rule` a whole token. There are none for a rule with a declared
    /// reason, or for an error, which text that is right never has.
    fn endings(&self, id: RuleId) -> Vec<Vec<u8>> {
        let rule = self.rule(id);
        match &rule.extent {
            _ if id == NO_RULE => Vec::new(),
            _ if declared::reason(rule).is_some() || rule.role == Role::Invalid => Vec::new(),
            Extent::Join { parts, .. } => self.nestings(*parts),
            Extent::Until { closer, .. } => Vec::from_iter(literal(closer).map(Vec::from)),
            _ => vec![Vec::new()],
        }
    }

    /// The shortest rest of a `join` that reaches each depth, and one with each part that stays put.
    fn nestings(&self, outermost: ModeId) -> Vec<Vec<u8>> {
        let (mut found, mut seen, mut parts) = (Vec::new(), HashSet::default(), HashMap::default());
        let mut pending = VecDeque::from([(vec![outermost], 1, Vec::new())]);
        while let Some((open, deepest, text)) = pending.pop_front() {
            let Some(&block) = open.last() else {
                found.push(text);
                continue;
            };
            let start = Anchor::Anywhere.start(block);
            for (more, part) in &*parts.entry(block).or_insert_with(|| self.matches(start)) {
                let mut open = open.clone();
                change_parts(&mut open, part);
                let deepest = deepest.max(open.len());
                let has_room = deepest <= DEEPEST_JOIN + 1 && seen.len() < MOST_NESTINGS;
                if has_room && seen.insert((open.clone(), deepest)) {
                    pending.push_back((open, deepest, [&text[..], more].concat()));
                }
            }
        }
        if let Some(shortest) = found.first().cloned() {
            let staying = parts[&outermost].iter().filter(|it| it.1.mode_changes.is_empty());
            found.extend(staying.map(|(part, _)| [&part[..], &shortest].concat()));
        }
        found
    }
}

/// Whether a token can end in `state` before the input does.
fn ends_token(dfa: &Dfa, state: StateId) -> bool {
    let mut candidates = dfa.candidates[state as usize].iter();
    candidates.any(|it| it.rule != NO_RULE && it.condition != Condition::AtEnd)
}
