//! A pattern as a list of branches, each a regular expression with conditions at its ends.
//!
//! An automaton can test a condition only where a match starts or ends. Multiplying out the choices
//! that hold one, as in `a (b | c $)` to `a b | a c $`, moves every condition there, or shows that it
//! cannot be done.

use crate::generate::limits;
use crate::generate::lints::finding::Finding;
use crate::generate::problem::{Fallible, Problem};
use crate::generate::regex::{Form, Regex};
use crate::generate::source::Span;
use crate::table::Anchor;
use std::rc::Rc;

#[derive(Clone, Default)]
pub struct Shape {
    pub branches: Vec<Branch>,
    /// A lazy repeat whose group has not ended yet.
    pub lazy: Option<Span>,
    /// Only the shape of a whole rule has them.
    pub notes: Vec<Rc<Note>>,
}

#[derive(Clone, Default)]
pub struct Branch {
    /// `^` or `bof`.
    pub anchor: Option<(Anchor, Span)>,
    pub items: Vec<Rc<Regex>>,
    pub ending: Option<(Ending, Span)>,
    /// The lazy group that this branch belongs to, if the group ends in a condition. Only the runtime
    /// knows when such a group has matched, so it cuts the group's branches off then.
    pub cut: Option<Span>,
    /// The `let` that holds that group, or else the `upto`. Two instances of one have the same spans.
    pub cut_in: Option<usize>,
    pub parts: Vec<NamedPart>,
}

#[derive(Clone)]
pub enum Ending {
    End,
    LineEnd,
    Lookahead {
        body: Rc<Shape>,
        negated: bool,
    },
    /// Unlike the others, it takes text: all up to where its pattern matches.
    Upto(Rc<Shape>),
}

#[derive(Clone)]
pub struct NamedPart {
    pub name: String,
    pub span: Span,
    /// What comes before the part, the part, and what comes after it.
    pub stages: [Vec<Rc<Regex>>; 3],
}

/// What the warnings need to know about how a pattern was written, which its automaton no longer shows.
pub struct Note {
    pub span: Span,
    pub subject: Subject,
}

pub enum Subject {
    /// A group that holds a lazy repeat, before it was shortened.
    LazyGroup(Vec<Branch>),
    /// A class that holds the letters of a pattern's name.
    SpelledName { name: String, is_negated: bool },
    /// A class that is written in another notation.
    Slip(Finding),
    /// A place that has its warning already, and that the rule may allow.
    Warned,
}

impl Branch {
    pub fn regex(&self) -> Rc<Regex> {
        Regex::sequence(&self.items)
    }

    pub fn is_upto(&self) -> bool {
        matches!(self.ending, Some((Ending::Upto(_), _)))
    }

    /// The items, and what an `upto` may take after them.
    fn all_text(&self) -> Vec<Rc<Regex>> {
        self.items.iter().cloned().chain(self.is_upto().then(|| Regex::any_bytes(0))).collect()
    }

    /// Whether the two differ only in their conditions.
    pub fn reads_as(&self, other: &Self) -> bool {
        let is_text =
            |item: &&Rc<Regex>| !matches!(&item.form, Form::Literal(text) if text.is_empty());
        let [one, other_items] =
            [self, other].map(|it| it.items.iter().filter(is_text).map(Rc::as_ptr));
        one.eq(other_items) && self.is_upto() == other.is_upto()
    }

    fn condition(&self) -> Option<Span> {
        let ending = self.ending.as_ref().map(|(_, span)| *span);
        self.anchor.map(|(_, span)| span).or(ending).or(self.cut)
    }

    fn append(&mut self, next: &Branch) -> Fallible<()> {
        let goes_on = !next.items.is_empty() || next.ending.is_some() || next.anchor.is_some();
        if let (Some((_, span)), true) = (&self.ending, goes_on) {
            let what = if self.is_upto() { "`upto`" } else { "this condition" };
            let message = format!("{what} must be the last thing in its alternative");
            let problem = Problem::error(*span, message);
            return Err(match self.is_upto() {
                true => problem.help("to take the closer too, write `any*?` before it"),
                false => problem,
            });
        }
        if let (Some((anchor, span)), false) = (next.anchor, self.items.is_empty()) {
            let message = format!("{} must be the first thing in its alternative", spell(anchor));
            return Err(Problem::error(span, message));
        }
        if let Some(span) =
            self.cut.filter(|_| goes_on).or(next.cut.filter(|_| !self.items.is_empty()))
        {
            return Err(lazy_condition(span));
        }
        for part in &mut self.parts {
            part.stages[2].extend(next.all_text());
        }
        for part in &next.parts {
            if let Some(first) = self.parts.iter().find(|other| other.name == part.name) {
                let problem =
                    Problem::error(part.span, format!("two parts are named `{}`", part.name));
                return Err(problem.related(first.span, "the first one"));
            }
            if self.parts.len() == limits::NAMED_PARTS {
                let limit = limits::NAMED_PARTS;
                return Err(Problem::error(
                    part.span,
                    format!("a pattern may name at most {limit} parts"),
                ));
            }
            let mut part = part.clone();
            part.stages[0].splice(0..0, self.items.iter().cloned());
            self.parts.push(part);
        }
        self.items.extend_from_slice(&next.items);
        self.anchor = self.anchor.max(next.anchor);
        self.ending = self.ending.take().or(next.ending.clone());
        self.cut = self.cut.or(next.cut);
        self.cut_in = self.cut_in.or(next.cut_in);
        Ok(())
    }
}

impl Shape {
    pub fn of(branch: Branch) -> Self {
        Self { branches: vec![branch], ..Self::default() }
    }

    pub fn regex(regex: Rc<Regex>) -> Self {
        Self::of(Branch { items: vec![regex], ..Branch::default() })
    }

    pub fn anchor(anchor: Anchor, span: Span) -> Self {
        Self::of(Branch { anchor: Some((anchor, span)), ..Branch::default() })
    }

    pub fn ending(ending: Ending, span: Span) -> Self {
        Self::of(Branch { ending: Some((ending, span)), ..Branch::default() })
    }

    /// The size of its regular expressions together.
    pub fn size(&self) -> usize {
        let items = self.branches.iter().flat_map(|branch| &branch.items);
        items.fold(0, |sum, item| item.size.saturating_add(sum))
    }

    pub fn then(self, next: Self, span: Span) -> Fallible<Self> {
        check_count(self.branches.len() * next.branches.len(), span)?;
        let mut branches = Vec::new();
        for first in self.branches {
            for (mut branch, second) in
                std::iter::repeat_n(first, next.branches.len()).zip(&next.branches)
            {
                branch.append(second)?;
                branches.push(branch);
            }
        }
        Ok(Self { branches, lazy: self.lazy.or(next.lazy), ..Self::default() })
    }

    pub fn choice(options: Vec<Self>, span: Span) -> Fallible<Self> {
        let (mut shape, mut plain) = (Self::default(), Vec::new());
        for option in options {
            option.refuse_parts()?;
            shape.lazy = shape.lazy.or(option.lazy);
            for branch in option.branches {
                match branch.condition() {
                    None => plain.push(branch.regex()),
                    Some(_) => shape.branches.push(branch),
                }
            }
        }
        if !plain.is_empty() {
            shape.branches.extend(Self::regex(Regex::choice(plain)).branches);
        }
        check_count(shape.branches.len(), span).map(|()| shape)
    }

    pub fn repeat(self, min: u32, max: Option<u32>, span: Span) -> Fallible<Self> {
        if (min, max) == (0, Some(1)) {
            return Self::choice(vec![self, Self::of(Branch::default())], span);
        }
        self.refuse_parts()?;
        let body = self.without_conditions("a condition cannot be repeated")?;
        Ok(Self { lazy: self.lazy, ..Self::regex(Regex::new(Form::Repeat { body, min, max })) })
    }

    /// Makes the repeat at `span`, which this shape is, a lazy one.
    pub fn lazily(mut self, span: Span) -> Self {
        self.lazy = self.lazy.or(Some(span));
        for branch in self.branches.iter_mut().filter(|branch| branch.condition().is_none()) {
            branch.items = vec![Regex::new(Form::Lazy(branch.regex()))];
        }
        self
    }

    pub fn named(mut self, name: &str, span: Span) -> Fallible<Self> {
        self.refuse_parts()?;
        if !matches!(&self.branches[..], [only @ Branch { anchor: None, cut: None, .. }] if only.is_upto())
        {
            let text = self.without_conditions("a condition cannot stand in a named part")?;
            self.branches = Self::regex(text).branches;
        }
        let only = &mut self.branches[0];
        let stages = [vec![], only.all_text(), vec![]];
        only.parts.push(NamedPart { name: name.into(), span, stages });
        Ok(self)
    }

    /// Keeps the texts that are in all of `all_of` and none of `none_of`. The branches keep their conditions.
    pub fn filtered(mut self, all_of: &[Self], none_of: &[Self]) -> Fallible<Self> {
        [&self].into_iter().chain(all_of).chain(none_of).try_for_each(|operand| {
            let help = "name the whole of it, as in `<name: a - b>`";
            operand.refuse_parts().map_err(|problem| problem.help(help))
        })?;
        let texts = |operands: &[Self]| -> Fallible<Vec<_>> {
            let complaint = "a condition cannot stand after `-` or `&`";
            let texts = operands.iter().map(|operand| operand.without_conditions(complaint));
            let help = "put it outside, as in `(a - b) (?= c)`";
            texts.collect::<Fallible<_>>().map_err(|problem| problem.help(help))
        };
        let (all_of, none_of) = (texts(all_of)?, texts(none_of)?);
        for branch in &mut self.branches {
            if let Some(span) = branch.cut.or(branch.condition().filter(|_| branch.is_upto())) {
                let message = "`-` and `&` cannot apply to a text that only a condition ends";
                return Err(Problem::error(span, message)
                    .help("give the other texts to an earlier rule, or end this one with text"));
            }
            let all_of = [branch.regex()].into_iter().chain(all_of.iter().cloned()).collect();
            branch.items = vec![Regex::new(Form::Filtered { all_of, none_of: none_of.clone() })];
        }
        Ok(self)
    }

    /// Whether it can match where it starts, so that a lexer would never move on. At the end of the
    /// input that does no harm, and an empty `upto` does not count.
    pub fn can_stay_put(&self, also_at_end: bool) -> bool {
        self.branches.iter().any(|branch| match branch.ending {
            Some((Ending::Upto(_), _)) => false,
            Some((Ending::End, _)) => also_at_end && branch.regex().nullable,
            _ => branch.regex().nullable,
        })
    }

    /// Whether it can match with no text to see, and so even inside a character.
    pub fn needs_no_text(&self) -> bool {
        let mut empty = self.branches.iter().filter(|branch| branch.regex().nullable);
        empty.any(|branch| match &branch.ending {
            Some((Ending::End | Ending::LineEnd, _)) => false,
            Some((Ending::Lookahead { body, negated }, _)) => *negated || body.needs_no_text(),
            Some((Ending::Upto(_), _)) | None => true,
        })
    }

    /// Ends a group, which gives a lazy repeat in it its meaning.
    pub fn end_group(mut self) -> Fallible<Self> {
        let Some(lazy) = self.lazy.take() else {
            return Ok(self);
        };
        if let [only @ Branch { ending: None, cut: None, .. }] = &mut self.branches[..] {
            only.items = vec![Regex::new(Form::Shortest(only.regex()))];
            return Ok(self);
        }
        for branch in &mut self.branches {
            branch.cut_in = None;
            if let Some(inner) = branch.cut.replace(lazy) {
                return Err(lazy_condition(inner));
            }
        }
        Ok(self)
    }

    /// The shape as that of the `let` with this index.
    pub fn defined_by(mut self, index: usize) -> Self {
        for branch in self.branches.iter_mut().filter(|it| it.cut.is_some() || it.is_upto()) {
            branch.cut_in.get_or_insert(index);
        }
        self
    }

    pub fn without_conditions(&self, complaint: &str) -> Fallible<Rc<Regex>> {
        match self.branches.iter().find_map(Branch::condition) {
            Some(span) => Err(Problem::error(span, complaint)),
            None => Ok(Regex::choice(self.branches.iter().map(Branch::regex).collect())),
        }
    }

    pub fn refuse_parts(&self) -> Fallible<()> {
        match self.branches.iter().find_map(|branch| branch.parts.first()) {
            Some(part) => Err(Problem::error(
                part.span,
                "a named part must stand in the rule's outermost sequence",
            )
            .help("write a rule for each alternative; rules may share a name")),
            None => Ok(()),
        }
    }
}

pub fn spell(anchor: Anchor) -> &'static str {
    if anchor == Anchor::InputStart { "`bof`" } else { "`^`" }
}

fn lazy_condition(span: Span) -> Box<Problem> {
    Problem::error(span, "a lazy group with a condition must be a whole alternative of its rule")
}

fn check_count(branches: usize, span: Span) -> Fallible<()> {
    if branches > limits::BRANCHES {
        let limit = limits::BRANCHES;
        return Err(Problem::error(
            span,
            format!("a pattern may have at most {limit} alternatives with conditions"),
        ));
    }
    Ok(())
}
