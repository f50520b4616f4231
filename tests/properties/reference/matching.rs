//! What a pattern matches, by trying every way. No automaton is involved.

use std::collections::BTreeSet;
use std::ops::Range;

use crate::support::pattern::{Bracket, Filter, Pattern};

/// The text from a token's start to the end of the input, without its splices.
pub struct Subject<'a> {
    pub bytes: &'a [u8],
    pub place: Place,
}

/// Where a token starts.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Inside,
    LineStart,
    InputStart,
}

/// One way to match. The greater one is preferred.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Match {
    /// The end with any lookahead, which is what "longest match" measures.
    pub reach: usize,
    pub end: usize,
    by_upto: bool,
}

type Matches = BTreeSet<Match>;

impl Subject<'_> {
    /// The matches of a whole rule.
    pub fn rule(&self, body: &Pattern, start: usize) -> Matches {
        let mut matches = self.group(body, start);
        matches.retain(|found| found.end > start || !found.by_upto);
        matches
    }

    pub fn group(&self, body: &Pattern, start: usize) -> Matches {
        let mut matches = self.matches(body, start);
        if body.holds_lazy() {
            let shortest = matches.iter().map(|found| found.end).min();
            matches.retain(|found| Some(found.end) == shortest);
        }
        matches
    }

    /// Where the named parts of a rule lie in its match `0..end`.
    pub fn named_parts(&self, rule: &Pattern, end: usize) -> Vec<(&'static str, Range<usize>)> {
        let Pattern::Sequence(items) = rule else {
            return rule.names().into_iter().map(|name| (name, 0..end)).collect();
        };
        // The furthest that `items[from..to]` can go from `start` and let the rest reach `end`.
        let furthest = |from: usize, to: usize, start: usize| {
            let stops = self.sequence(&items[from..to], start).into_iter().map(|found| found.end);
            let finishes = |&stop: &usize| {
                let rest = self.sequence(&items[to..], stop);
                rest.iter().any(|found| found.end == end)
            };
            stops.filter(finishes).max().unwrap()
        };
        let mut parts = Vec::new();

        for (index, item) in items.iter().enumerate() {
            if let Pattern::Group(Bracket::Named(name), _) = item {
                let start = furthest(0, index, 0);
                parts.push((*name, start..furthest(index, index + 1, start)));
            }
        }
        parts
    }

    fn matches(&self, pattern: &Pattern, start: usize) -> Matches {
        let rest = &self.bytes[start..];
        let consume = |length: Option<usize>| {
            length.map(|length| plain(start + length)).into_iter().collect()
        };
        let holds = |condition: bool| consume(condition.then_some(0));
        let one = |accepts: &dyn Fn(char) -> bool| {
            consume(first_character(rest).filter(|&c| accepts(c)).map(char::len_utf8))
        };
        match pattern {
            Pattern::Literal(text) => {
                consume(rest.starts_with(text.as_bytes()).then_some(text.len()))
            }
            Pattern::Caseless(text) => consume(caseless_prefix(rest, text)),
            Pattern::Class(class) => one(&|character| class.contains(character)),
            Pattern::Property(property) => one(&property.contains),
            Pattern::Any => one(&|_| true),
            Pattern::Bytes(class) => {
                consume(rest.first().filter(|&&byte| class.contains(byte)).map(|_| 1))
            }
            Pattern::Sequence(items) => self.sequence(items, start),
            Pattern::Choice(items) => {
                items.iter().flat_map(|item| self.matches(item, start)).collect()
            }
            Pattern::Filtered(filter, operands) => {
                let mut matches = self.group(&operands[0], start);
                let others = self.group(&operands[1], start);
                let is_shared = |found: &Match| others.iter().any(|other| other.end == found.end);
                matches.retain(|found| is_shared(found) == (*filter == Filter::Intersection));
                matches
            }
            Pattern::Repeat(body, count) => {
                let mut latest = holds(true);
                for _ in 0..count.min {
                    latest = self.after(&latest, body);
                }
                let mut all = latest.clone();
                for _ in count.min..count.max.unwrap_or(usize::MAX) {
                    latest = &self.after(&latest, body) - &all;
                    if latest.is_empty() {
                        break;
                    }
                    all.extend(&latest);
                }
                all
            }
            Pattern::Group(Bracket::Ahead, body) => {
                let longest = self.group(body, start).pop_last();
                longest
                    .map(|found| Match { reach: found.reach, ..plain(start) })
                    .into_iter()
                    .collect()
            }
            Pattern::Group(Bracket::NotAhead, body) => holds(self.group(body, start).is_empty()),
            Pattern::Group(Bracket::Upto, body) => {
                let stop = (start..self.bytes.len()).find(|&at| !self.group(body, at).is_empty());
                Matches::from([Match { by_upto: true, ..plain(stop.unwrap_or(self.bytes.len())) }])
            }
            Pattern::Group(Bracket::Named(_), body) => self.matches(body, start),
            Pattern::Group(_, body) => self.group(body, start),
            Pattern::Bof => holds(self.place == Place::InputStart),
            Pattern::LineStart => holds(self.place != Place::Inside),
            Pattern::LineEnd => holds(matches!(rest.first(), None | Some(b'\n' | b'\r'))),
            Pattern::Eof => holds(rest.is_empty()),
        }
    }

    fn sequence(&self, items: &[Pattern], start: usize) -> Matches {
        let nothing = Matches::from([plain(start)]);
        items.iter().fold(nothing, |so_far, item| self.after(&so_far, item))
    }

    fn after(&self, so_far: &Matches, next: &Pattern) -> Matches {
        so_far.iter().flat_map(|found| self.matches(next, found.end)).collect()
    }
}

fn plain(end: usize) -> Match {
    Match { reach: end, end, by_upto: false }
}

pub fn first_character(bytes: &[u8]) -> Option<char> {
    let front = &bytes[..bytes.len().min(4)];
    front.utf8_chunks().next()?.valid().chars().next()
}

/// The length of the prefix of `bytes` that is `text` in some letter case.
pub fn caseless_prefix(bytes: &[u8], text: &str) -> Option<usize> {
    text.chars().try_fold(0, |length, wanted| {
        let found = first_character(&bytes[length..])?;
        let same_letter = found.to_uppercase().eq(wanted.to_uppercase());
        (same_letter && found.is_ascii() == wanted.is_ascii()).then_some(length + found.len_utf8())
    })
}
