//! Random patterns that `docs/patterns.md` allows.

use super::pattern::{Bracket, Class, Filter, Pattern, Property};
use super::random::Random;

/// Characters with a catch: line ends, spec syntax, each UTF-8 length, and odd case pairs (the
/// Kelvin sign folds to `k`, and sigma has three forms).
pub const CHARACTERS: &[char] = &[
    'a', 'b', 'c', 'A', 'B', 'k', 'K', '0', '7', ' ', '\t', '\n', '\r', '\x0c', '\0', '"', '\\',
    '/', '*', '#', '{', '}', ']', '-', 'é', 'É', 'σ', 'ς', 'Σ', '\u{212a}', '中', '😀', '\u{feff}',
];

/// Bytes of the characters above, and one that UTF-8 never has.
pub const BYTES: &[u8] = b"ab\n\0\x7f\x80\x83\xa9\xb8\xc3\xcf\xe4\xf0\xff";

const PROPERTIES: &[Property] = &[
    Property { notation: r"\s", contains: char::is_whitespace },
    Property { notation: r"\S", contains: |character| !character.is_whitespace() },
    Property { notation: r"\p{Cc}", contains: char::is_control },
    Property { notation: r"[[:alpha:]&&[^b]]", contains: |c| c.is_ascii_alphabetic() && c != 'b' },
    Property { notation: r"\p{N}", contains: char::is_numeric },
    Property { notation: r"\p{Uppercase}", contains: char::is_uppercase },
];

pub struct PatternInventor<'r> {
    pub random: &'r mut Random,
    /// Few characters, so that rules overlap and compete.
    alphabet: Vec<char>,
    lets: Vec<Pattern>,
    in_regex: bool,
    /// A spec with no conditions and no lazy repeats stays on the block engine's fast path.
    plain: bool,
    uses_bytes: bool,
}

impl<'r> PatternInventor<'r> {
    pub fn new(random: &'r mut Random) -> Self {
        let mut alphabet = vec!['a', 'b', 'a', random.pick(&['\n', ' ', 'c'])];
        alphabet.extend(random.several(0..=5, |random| random.pick(CHARACTERS)));
        Self {
            alphabet,
            lets: Vec::new(),
            in_regex: false,
            plain: random.one_in(4),
            uses_bytes: random.one_in(3),
            random,
        }
    }

    /// A rule's whole pattern. It matches the empty string only at the end of the input.
    pub fn rule(&mut self) -> Pattern {
        match self.random.below(29) {
            0 if !self.plain => Pattern::Eof,
            1 if !self.plain => Pattern::Choice(vec![self.solid(1), Pattern::Eof]),
            2 | 3 => Pattern::Choice(vec![self.alternative(), self.alternative()]),
            4 => {
                let first = self.alternative().within(Bracket::Parentheses);
                Pattern::Choice(vec![first, self.alternative()])
            }
            5 | 6 => self.regex(Self::alternative),
            7..=10 => Pattern::Literal(self.text()),
            11 => match self.solid(1) {
                body if self.random.one_in(2) => Pattern::sequence([Pattern::Bof, body]),
                body => Pattern::sequence([Pattern::Bof, body, self.ending(1)]),
            },
            12 if !self.plain => self.upto(1),
            13 if !self.plain => Pattern::sequence([self.pattern(2), self.upto(1)]),
            14 => match self.solid(2) {
                body if body.holds_lazy() => self.filter(body, 1),
                body => {
                    let ending = self.random.pick(&[Pattern::LineEnd, Pattern::Eof]);
                    self.filter(Pattern::sequence([body, ending]), 1)
                }
            },
            _ => self.alternative(),
        }
    }

    /// A rule's whole pattern with these named parts.
    pub fn rule_naming(&mut self, names: &[&'static str]) -> Pattern {
        let mut items = Vec::new();
        for name in names {
            if !self.random.one_in(3) {
                items.push(self.pattern(1));
            }
            if Some(name) == names.last() && !self.plain && self.random.one_in(5) {
                items.push(self.upto(0).within(Bracket::Named(name)));
                return Pattern::sequence(items);
            }
            items.push(self.pattern(2).within(Bracket::Named(name)));
        }
        if items.iter().all(Pattern::may_be_empty) || self.random.one_in(2) {
            items.push(self.solid(1));
        }
        let body = Pattern::sequence(items);
        match self.with_conditions(body.clone()) {
            Pattern::Sequence(items)
                if matches!(items.last(), Some(Pattern::Group(Bracket::Parentheses, _))) =>
            {
                body
            }
            pattern => pattern,
        }
    }

    /// A pattern with no conditions that never matches the empty string.
    pub fn solid(&mut self, depth: usize) -> Pattern {
        match self.pattern(depth) {
            body if !body.may_be_empty() => body,
            body if self.random.one_in(2) => Pattern::sequence([body, self.atom()]),
            body => Pattern::sequence([self.atom(), body]),
        }
    }

    pub fn class(&mut self) -> Pattern {
        let ranges = (0..self.random.within(1..=3)).map(|_| {
            let one = self.character();
            let other = if self.random.one_in(4) { self.character() } else { one };
            (one.min(other), one.max(other))
        });
        let ranges = ranges.collect();
        let negated = self.random.one_in(4);
        Pattern::Class(Class { negated, ranges })
    }

    pub fn text(&mut self) -> String {
        (0..self.random.size(3)).map(|_| self.character()).collect()
    }

    fn character(&mut self) -> char {
        self.random.pick(&self.alphabet)
    }

    /// A pattern that may have conditions, and never matches the empty string.
    pub fn alternative(&mut self) -> Pattern {
        let depth = self.random.within(1..=3);
        let body = match self.random.below(8) {
            0 if !self.plain => {
                let filling = self.atom().repeat(self.random.below(2), None, true);
                Pattern::sequence([self.atom(), filling, self.solid(1)])
            }
            1 => self.class().repeat(1, None, false),
            _ => self.solid(depth),
        };
        self.with_conditions(body)
    }

    fn with_conditions(&mut self, body: Pattern) -> Pattern {
        if self.plain {
            return body;
        }
        let start = self.random.one_in(8).then_some(Pattern::LineStart);
        let end = self.random.one_in(3).then(|| self.ending(2));
        match (start, end) {
            (None, None) => body,
            (start, end) => Pattern::sequence([start, Some(body), end].into_iter().flatten()),
        }
    }

    /// The last item of an alternative: a condition, or a choice with one in it.
    fn ending(&mut self, depth: usize) -> Pattern {
        match self.random.below(if depth == 0 || self.in_regex { 3 } else { 10 }) {
            0 | 1 => Pattern::LineEnd,
            2 => Pattern::Eof,
            3 => Pattern::Choice(vec![self.atom(), self.ending(depth - 1)]),
            4 => self.upto(depth - 1),
            5..=7 => self.context(depth - 1).within(Bracket::Ahead),
            _ => self.context(depth - 1).within(Bracket::NotAhead),
        }
    }

    fn upto(&mut self, depth: usize) -> Pattern {
        let stop = match self.random.below(8) {
            0 => Pattern::LineEnd,
            1..=3 => self.atom(),
            _ => self.context(depth),
        };
        stop.within(Bracket::Upto)
    }

    /// Random operands seldom overlap, so the second is mostly "all that holds this".
    fn filter(&mut self, base: Pattern, depth: usize) -> Pattern {
        let mut items = vec![self.pattern(depth)];
        for place in [1, 0] {
            if self.random.one_in(2) {
                items.insert(place, Pattern::Any.repeat(0, None, false));
            }
        }
        let filter = self.random.pick(&[Filter::Difference, Filter::Intersection]);
        base.filtered(filter, Pattern::sequence(items))
    }

    fn context(&mut self, depth: usize) -> Pattern {
        match (self.solid(2), self.random.below(8)) {
            (body, _) if body.holds_lazy() => body,
            (body, 0) => Pattern::sequence([body, self.ending(depth)]),
            (body, 1) => Pattern::Choice(vec![body, Pattern::Eof]),
            (body, _) => body,
        }
    }

    fn pattern(&mut self, depth: usize) -> Pattern {
        if depth == 0 {
            return self.atom();
        }
        let items = |inventor: &mut Self| -> Vec<Pattern> {
            let count = inventor.random.within(2..=3);
            (0..count).map(|_| inventor.pattern(depth - 1)).collect()
        };
        match self.random.below(15) {
            0..=3 => Pattern::sequence(items(self)),
            4 | 5 => Pattern::Choice(items(self)),
            6..=9 => {
                let counts = [
                    (0, None),
                    (1, None),
                    (0, None),
                    (1, None),
                    (0, Some(1)),
                    (2, None),
                    (2, Some(2)),
                    (1, Some(3)),
                ];
                let (min, max) = self.random.pick(&counts);
                let lazy = !self.plain && Some(min) != max && self.random.one_in(6);
                self.pattern(depth - 1).repeat(min, max, lazy)
            }
            10 if !self.in_regex => self.regex(|inventor| inventor.pattern(depth)),
            11 if !self.in_regex => self.named_pattern(depth),
            12 if !self.in_regex => {
                let base = self.pattern(depth);
                self.filter(base, depth - 1)
            }
            _ => self.atom(),
        }
    }

    fn regex(&mut self, body: impl FnOnce(&mut Self) -> Pattern) -> Pattern {
        self.in_regex = true;
        let body = body(self);
        self.in_regex = false;
        body.within(Bracket::Regex)
    }

    fn named_pattern(&mut self, depth: usize) -> Pattern {
        if !self.lets.is_empty() && self.random.one_in(2) {
            return self.random.pick(&self.lets);
        }
        let pattern = self.pattern(depth - 1).within(Bracket::Let(self.lets.len()));
        self.lets.push(pattern.clone());
        pattern
    }

    fn atom(&mut self) -> Pattern {
        match self.random.below(40) {
            0..=9 => self.class(),
            10..=12 => Pattern::Any,
            // The `regex` crate's `(?i)` pairs `k` with the Kelvin sign, unlike `i"..."`.
            13..=15 if self.in_regex => Pattern::Caseless(self.random.pick(&["a", "Bé"]).into()),
            13..=15 => Pattern::Caseless(self.text()),
            16..=20 if self.uses_bytes => {
                let ranges = self.random.several(1..=2, |random| {
                    let (one, other) = (random.pick(BYTES), random.pick(BYTES));
                    (one.min(other), if random.one_in(2) { one.max(other) } else { one })
                });
                let negated = ranges.len() == 1 && ranges[0] != (0, 255) && self.random.one_in(2);
                Pattern::Bytes(Class { negated, ranges })
            }
            // The last properties have hundreds of ranges, so they are slow to compile, and rare.
            21 => Pattern::Property(PROPERTIES[self.random.size(PROPERTIES.len()) - 1]),
            _ => Pattern::Literal(self.text()),
        }
    }
}
