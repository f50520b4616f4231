//! Walks the automaton for one token, and writes down what the engines do not keep.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use crate::generate::dfa::{DEAD, StateId};
use crate::generate::grammar::Alternative;
use crate::generate::{Automata, Compiled};
use crate::runtime::{Input, Memory, Scanner};
use crate::table::{Condition, Line, ModeId, StartId, is_continuation};

#[derive(Clone)]
pub struct Trace<'a> {
    /// An index into the automaton's starts.
    pub start: usize,
    /// The first has read nothing.
    pub steps: Vec<Step<'a>>,
    /// Where the automaton found no way on.
    pub stop: usize,
}

#[derive(Clone)]
pub struct Step<'a> {
    /// The byte that was read, and any splices before it.
    pub read: Range<usize>,
    /// In the minimal DFA.
    pub state: StateId,
    /// In the DFA of the subset construction.
    pub subset: StateId,
    /// The subset and the state that the next step leaves from. A lazy rule that matches drops out.
    pub after_cuts: (StateId, StateId),
    pub attempts: Vec<Attempt<'a>>,
}

/// A rule whose pattern matches up to `end`.
#[derive(Clone, Copy)]
pub struct Attempt<'a> {
    pub alternative: &'a Alternative,
    pub end: usize,
    /// The end with the lookahead, or `None` if the rule's condition fails.
    pub extent: Option<usize>,
    /// Among the rules of the mode.
    order: Option<usize>,
}

impl<'a> Trace<'a> {
    pub fn new(spec: &'a Compiled, text: &[u8], from: usize, mode: ModeId, line: Line) -> Self {
        let start = line.anchor(text.get(from).copied()).start(mode);
        Self::through(&spec.automata, spec, text, from, start)
    }

    /// The same in automata that may have only some of the spec's rules.
    pub fn through(
        automata: &Automata,
        spec: &'a Compiled,
        text: &[u8],
        from: usize,
        start: usize,
    ) -> Self {
        // The minimal DFA has the numbers that `graph` shows. Only the other knows the rules that lose.
        let Automata { nfa, subsets, minimal } = automata;
        let (mut subset, mut state) = (subsets.dfa.starts[start], minimal.starts[start]);
        let mut memory = Memory::default();
        let mut scanner = Scanner::new(&spec.table, Input::whole(text), &mut memory);
        let (mut steps, mut read) = (Vec::new(), from..from);
        loop {
            let mut position = read.end;
            let next = scanner.skip_splices(&mut position).ok().flatten();
            let attempts = subsets.accepted(nfa, subset).map(|index| {
                let alternative = &spec.grammar.choices.alternatives[index];
                let order = spec.grammar.choices.starts[start].iter().position(|&it| it == index);
                let ahead = lookahead(spec, text, alternative.candidate.condition, position);
                let extent = ahead.map(|end| if end == position { read.end } else { end });
                Attempt { alternative, end: read.end, extent, order }
            });
            let (attempts, after_cuts) = (attempts.collect(), (subset, state));
            let mut step = Step { attempts, read: read.clone(), state, subset, after_cuts };
            let matches = step.attempts.iter().filter(|attempt| attempt.extent.is_some());
            for cut in matches.filter_map(|attempt| attempt.alternative.candidate.cut) {
                if subsets.accepted(nfa, subset).any(|index| {
                    spec.grammar.choices.alternatives[index].candidate.cut == Some(cut)
                }) {
                    (subset, state) =
                        (subsets.dfa.after_cut(subset, cut), minimal.after_cut(state, cut));
                }
            }
            step.attempts.retain(|attempt| !attempt.alternative.is_helper);
            step.after_cuts = (subset, state);
            steps.push(step);
            match next.map(|byte| (subsets.dfa.next(subset, byte), minimal.next(state, byte))) {
                None | Some((_, DEAD)) => return Self { start, steps, stop: position },
                Some(next) => ((subset, state), read) = (next, read.end..position + 1),
            }
        }
    }

    /// The steps in runs that each read a character, after the first, which reads nothing. A rule over
    /// bytes may end its token inside a character. Steps into the [obstacle](Self::obstacle) are in no run.
    pub fn characters(&self, text: &[u8]) -> Vec<Range<usize>> {
        let token_end = self.ranking().first().map(|winner| winner.end);
        let ends_run = |&index: &usize| {
            let end = self.steps[index].read.end;
            index == 0 || character_end(text, end) == end || Some(end) == token_end
        };
        let ends = (0..self.steps.len()).filter(ends_run).map(|index| index + 1);
        ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end)).collect()
    }

    /// The character on which the scan found no way on, with any splices before it. At the end of the
    /// text, it has only those.
    pub fn obstacle(&self, text: &[u8]) -> Range<usize> {
        let whole_steps = self.characters(text).last().map_or(1, |run| run.end);
        self.steps[whole_steps - 1].read.end..character_end(text, text.len().min(self.stop + 1))
    }

    /// The bytes that the steps up to `end` have read, which leaves out the splices.
    pub fn bytes(&self, text: &[u8], end: usize) -> Vec<u8> {
        let steps = self.steps[1..].iter().take_while(|step| step.read.end <= end);
        steps.map(|step| text[step.read.end - 1]).collect()
    }

    /// The matches, the winner first. The longest wins, then the earlier rule.
    pub fn ranking(&self) -> Vec<Attempt<'a>> {
        let attempts = self.steps.iter().flat_map(|step| &step.attempts);
        let mut firsts = HashMap::new();
        for attempt in attempts.clone() {
            let first = firsts.entry(attempt.alternative.owner.span).or_insert(attempt.order);
            *first = attempt.order.min(*first);
        }
        let first_of_rule = |attempt: &Attempt<'_>| firsts[&attempt.alternative.owner.span];
        let mut matches: Vec<_> = attempts.filter(|it| it.extent.is_some()).copied().collect();
        matches.sort_by_cached_key(|it| (Reverse(it.extent), first_of_rule(it), Reverse(it.end)));
        matches
    }
}

/// The end of the character that an offset lies inside of, or else the offset.
fn character_end(text: &[u8], offset: usize) -> usize {
    let lead = (offset.saturating_sub(3)..offset).rfind(|&at| !is_continuation(text[at]));
    let end = lead.and_then(|lead| {
        let chunk = text[lead..text.len().min(lead + 4)].utf8_chunks().next()?;
        Some(lead + chunk.valid().chars().next()?.len_utf8())
    });
    end.map_or(offset, |end| end.max(offset))
}

/// If a condition holds at `position`, how far the text that it asks for reaches.
fn lookahead(spec: &Compiled, text: &[u8], condition: Condition, position: usize) -> Option<usize> {
    let follows = |start: StartId| {
        let start = spec.table.automaton.starts[usize::from(start)];
        let mut memory = Memory::default();
        let mut scanner = Scanner::new(&spec.table, Input::whole(text), &mut memory);
        scanner.longest_match(start, position).ok()?.map(|found| found.extent)
    };
    let next = text.get(position);
    let holds = match condition {
        Condition::Always => true,
        Condition::AtEnd => next.is_none(),
        Condition::AtLineEnd => next.is_none_or(|&byte| Line::after(byte) != Line::Inside),
        Condition::Before(start) => follows(start).is_some(),
        Condition::NotFollowed(start) => follows(start).is_none(),
        Condition::Followed(start) => return follows(start),
    };
    holds.then_some(position)
}
