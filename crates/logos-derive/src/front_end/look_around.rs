//! Turns a parsed regex into the generator's, which have no assertions such as `$` and `(?-u:\b)`.
//!
//! An assertion looks only at the byte on each side, and only at its [`Sort`]. So it splits the text before it
//! by the sort of its last byte, and says for each which sorts may come next. The text after it is cut down to
//! those. What is left at the end of the pattern becomes a lookahead.

use super::patterns::Result;
use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;
use tablex::generate::embedded::{Form, Regex};

/// The most assertions in a pattern, with its repeats written out.
const MOST_ASSERTIONS: usize = 64;
/// The largest pattern around them. Each may multiply its size.
const LARGEST: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    LineFeed,
    Return,
    Word,
    Other,
    End,
}

impl Sort {
    pub const ALL: [Self; 5] = [Self::LineFeed, Self::Return, Self::Word, Self::Other, Self::End];

    fn of(byte: u8) -> Self {
        match byte {
            b'\n' => Self::LineFeed,
            b'\r' => Self::Return,
            _ if regex_syntax::is_word_byte(byte) => Self::Word,
            _ => Self::Other,
        }
    }
}

/// A set of sorts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Sorts(u8);

impl Sorts {
    pub const ALL: Self = Self((1 << Sort::ALL.len()) - 1);

    fn such_that(holds: impl Fn(Sort) -> bool) -> Self {
        Self(Sort::ALL.into_iter().filter(|&it| holds(it)).map(|it| 1 << it as u8).sum())
    }

    pub fn has(self, sort: Sort) -> bool {
        self.0 & 1 << sort as u8 != 0
    }

    pub fn bytes(self) -> Rc<[(u8, u8)]> {
        let bytes: Vec<_> = (0..=u8::MAX).filter(|&byte| self.has(Sort::of(byte))).collect();
        bytes.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect()
    }

    fn regex(self) -> Rc<Regex> {
        Regex::new(Form::Bytes(self.bytes()))
    }
}

type Range = (char, char);

/// The texts that have been matched so far, by what may come next.
type Ways = BTreeMap<Sorts, Rc<Regex>>;

fn add(ways: &mut Ways, next: Sorts, regex: Rc<Regex>) {
    if next.0 != 0 {
        let merged = Regex::choice(ways.remove(&next).into_iter().chain([regex]).collect());
        ways.insert(next, merged);
    }
}

#[derive(Default)]
pub struct Translator {
    /// Equal classes share their ranges, and so later their automaton.
    classes: HashMap<Vec<Range>, Rc<[Range]>>,
    assertions: usize,
}

impl Translator {
    pub fn translate(&mut self, tree: &Hir) -> Result<Ways> {
        self.assertions = 0;
        self.extend(Ways::from([(Sorts::ALL, Regex::empty())]), tree)
    }

    /// The ways to match `before` and then `tree`.
    fn extend(&mut self, before: Ways, tree: &Hir) -> Result<Ways> {
        let mut ways = Ways::new();
        let mut keep =
            |more: Ways| more.into_iter().for_each(|(next, it)| add(&mut ways, next, it));
        match tree.kind() {
            _ if tree.properties().look_set().is_empty() => {
                keep(followed_by(before, &self.plain(tree)));
            }
            HirKind::Look(look) => keep(self.assert(before, *look)?),
            HirKind::Alternation(options) => {
                for option in options {
                    keep(self.extend(before.clone(), option)?);
                }
            }
            HirKind::Repetition(Repetition { min, max: Some(max), sub, .. }) => {
                let mut latest = before;
                for count in 0..*max {
                    if count >= *min {
                        keep(latest.clone());
                    }
                    latest = self.extend(latest, sub)?;
                }
                keep(latest);
            }
            HirKind::Repetition(_) => {
                return Err("an assertion such as `$` cannot stand under `*` or `+`".into());
            }
            kind => keep(kind.subs().iter().try_fold(before, |ways, it| self.extend(ways, it))?),
        }
        Ok(ways)
    }

    fn assert(&mut self, before: Ways, look: Look) -> Result<Ways> {
        self.assertions += 1;
        if self.assertions > MOST_ASSERTIONS || before.values().any(|it| it.size > LARGEST) {
            return Err("this pattern has too many assertions".into());
        }
        if holds(look, Sort::Other, Sort::Other).is_none() {
            return Err("a word boundary must be that of ASCII, as in `(?-u:\\b)`".into());
        }
        let allowed = |last| Sorts::such_that(|next| holds(look, last, next) == Some(true));
        let mut ways = Ways::new();
        for (next, regex) in before {
            if regex.nullable {
                return Err("an assertion such as `^` cannot stand at the start of a token".into());
            }
            let mut cases = Vec::from_iter(Sort::ALL[..4].iter().map(|&last| allowed(last)));
            cases.sort_unstable();
            cases.dedup();
            for &case in &cases {
                let last = Sorts::such_that(|last| allowed(last) == case).regex();
                let ending = Regex::any_bytes(0).then(&last);
                let texts = if cases.len() == 1 { regex.clone() } else { regex.and(&ending) };
                add(&mut ways, Sorts(next.0 & case.0), texts);
            }
        }
        Ok(ways)
    }

    /// A regex with no assertion. As in logos, a lazy repeat is like any other, since the longest match wins.
    fn plain(&mut self, tree: &Hir) -> Rc<Regex> {
        let subs: Vec<_> = tree.kind().subs().iter().map(|it| self.plain(it)).collect();
        Regex::new(match tree.kind() {
            HirKind::Literal(literal) => Form::Literal(literal.0.to_vec()),
            HirKind::Class(Class::Bytes(class)) => {
                Form::Bytes(class.iter().map(|it| (it.start(), it.end())).collect())
            }
            HirKind::Class(Class::Unicode(class)) => {
                let ranges = class.iter().map(|it| (it.start(), it.end())).collect();
                let shared = self.classes.entry(ranges).or_insert_with_key(|it| it[..].into());
                Form::Characters(shared.clone())
            }
            &HirKind::Repetition(Repetition { min, max, .. }) => {
                Form::Repeat { body: Regex::sequence(&subs), min, max }
            }
            HirKind::Alternation(_) => return Regex::choice(subs),
            _ => return Regex::sequence(&subs),
        })
    }
}

fn followed_by(before: Ways, text: &Rc<Regex>) -> Ways {
    let mut ways = Ways::new();
    for (next, regex) in before {
        if next == Sorts::ALL {
            add(&mut ways, next, regex.then(text));
            continue;
        }
        let beginning = next.regex().then(&Regex::any_bytes(0));
        add(&mut ways, Sorts::ALL, regex.then(&text.and(&beginning)));
        if text.nullable {
            add(&mut ways, next, regex);
        }
    }
    ways
}

/// Whether an assertion holds between two bytes of these sorts. `None` if it needs to see whole characters.
fn holds(look: Look, last: Sort, next: Sort) -> Option<bool> {
    use Sort::{End, LineFeed, Return, Word};
    let is_inside_crlf = (last, next) == (Return, LineFeed);
    Some(match look {
        Look::Start => false,
        Look::End => next == End,
        Look::StartLF => last == LineFeed,
        Look::EndLF => matches!(next, LineFeed | End),
        Look::StartCRLF => matches!(last, LineFeed | Return) && !is_inside_crlf,
        Look::EndCRLF => matches!(next, LineFeed | Return | End) && !is_inside_crlf,
        Look::WordAscii => (last == Word) != (next == Word),
        Look::WordAsciiNegate => (last == Word) == (next == Word),
        Look::WordStartAscii => last != Word && next == Word,
        Look::WordEndAscii => last == Word && next != Word,
        Look::WordStartHalfAscii => last != Word,
        Look::WordEndHalfAscii => next != Word,
        _ => return None,
    })
}
