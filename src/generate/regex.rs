//! Regular expressions proper: what is left of a pattern without its names and conditions.

use super::parse::ast::Ranges;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};
use std::rc::Rc;

/// Subexpressions are shared, so a `let` that is used twice is stored once.
#[derive(Debug)]
pub struct Regex {
    pub form: Form,
    /// The number of nodes with all sharing and repeats written out.
    pub size: usize,
    /// Whether it matches the empty string.
    pub nullable: bool,
    /// Whether it holds a lazy repeat whose group has not ended.
    pub holds_lazy: bool,
}

#[derive(Debug)]
pub enum Form {
    Literal(Vec<u8>),
    Characters(Ranges<char>),
    Bytes(Ranges<u8>),
    Sequence(Vec<Rc<Regex>>),
    Choice(Vec<Rc<Regex>>),
    Repeat {
        body: Rc<Regex>,
        min: u32,
        max: Option<u32>,
    },
    /// Marks a lazy repeat, for the warnings. It is the repeat's group that shortens it.
    Lazy(Rc<Regex>),
    /// The texts of an expression that have no shorter one as a prefix.
    Shortest(Rc<Regex>),
    /// Intersection and difference in one. `all_of` is never empty.
    Filtered {
        all_of: Vec<Rc<Regex>>,
        none_of: Vec<Rc<Regex>>,
    },
}

impl Regex {
    pub fn new(form: Form) -> Rc<Self> {
        let total =
            |items: &[Rc<Self>]| items.iter().fold(1, |sum, item| item.size.saturating_add(sum));
        let (size, nullable) = match &form {
            Form::Literal(bytes) => (bytes.len().max(1), bytes.is_empty()),
            Form::Characters(_) | Form::Bytes(_) => (1, false),
            Form::Sequence(items) => (total(items), items.iter().all(|item| item.nullable)),
            Form::Choice(items) => (total(items), items.iter().any(|item| item.nullable)),
            Form::Repeat { body, min, max } => {
                let copies = max.unwrap_or(*min).max(1) as usize;
                (body.size.saturating_mul(copies), *min == 0 || body.nullable)
            }
            Form::Lazy(body) | Form::Shortest(body) => (body.size, body.nullable),
            Form::Filtered { all_of, none_of } => (
                total(all_of).saturating_add(total(none_of)),
                all_of.iter().all(|it| it.nullable) && !none_of.iter().any(|it| it.nullable),
            ),
        };
        let holds_lazy = match &form {
            Form::Lazy(_) => true,
            Form::Sequence(items) | Form::Choice(items) => items.iter().any(|it| it.holds_lazy),
            _ => false,
        };
        Rc::new(Self { form, size, nullable, holds_lazy })
    }

    /// The empty string alone.
    pub fn empty() -> Rc<Self> {
        Self::sequence(&[])
    }

    /// Any `min` or more bytes.
    pub fn any_bytes(min: u32) -> Rc<Self> {
        Self::new(Form::Bytes([(0, u8::MAX)].into())).at_least(min)
    }

    pub fn at_least(self: &Rc<Self>, min: u32) -> Rc<Self> {
        Self::new(Form::Repeat { body: self.clone(), min, max: None })
    }

    pub fn then(self: &Rc<Self>, next: &Rc<Self>) -> Rc<Self> {
        Self::sequence(&[self.clone(), next.clone()])
    }

    pub fn and(self: &Rc<Self>, other: &Rc<Self>) -> Rc<Self> {
        Self::new(Form::Filtered { all_of: vec![self.clone(), other.clone()], none_of: vec![] })
    }

    /// Whether it ends in a repeat that takes all the text there is, as `any*` does.
    pub fn ends_in_anything(&self) -> bool {
        match &self.form {
            Form::Sequence(items) => items.last().is_some_and(|last| last.ends_in_anything()),
            Form::Choice(options) => options.iter().any(|option| option.ends_in_anything()),
            Form::Repeat { body, max: None, .. } => body.has_every_character(),
            _ => false,
        }
    }

    fn has_every_character(&self) -> bool {
        match &self.form {
            Form::Characters(ranges) => **ranges == [('\0', char::MAX)],
            Form::Bytes(ranges) => **ranges == [(0, u8::MAX)],
            Form::Choice(options) => options.iter().any(|option| option.has_every_character()),
            _ => false,
        }
    }

    pub fn without(self: &Rc<Self>, other: &Rc<Self>) -> Rc<Self> {
        Self::new(Form::Filtered { all_of: vec![self.clone()], none_of: vec![other.clone()] })
    }

    pub fn sequence(items: &[Rc<Self>]) -> Rc<Self> {
        match items {
            [only] => only.clone(),
            _ => Self::new(Form::Sequence(items.to_vec())),
        }
    }

    /// Small classes among the options become one, whose UTF-8 sequences then share their states.
    pub fn choice(items: Vec<Rc<Self>>) -> Rc<Self> {
        const SMALL: usize = 64;
        if let [only] = &items[..] {
            return only.clone();
        }
        let (mut options, mut classes) = (Vec::new(), Vec::new());
        for item in &items {
            let inner = match &item.form {
                Form::Choice(inner) if inner.len() <= 4 => inner,
                _ => std::slice::from_ref(item),
            };
            for option in inner {
                match &option.form {
                    Form::Characters(ranges) if ranges.len() <= SMALL => {
                        classes.push((option, ranges))
                    }
                    _ => options.push(option.clone()),
                }
            }
        }
        if classes.len() > 1 {
            let ranges = classes.iter().flat_map(|(_, ranges)| ranges.iter());
            let union =
                ClassUnicode::new(ranges.map(|&(first, last)| ClassUnicodeRange::new(first, last)));
            options.push(Self::new(Form::Characters(
                union.iter().map(|range| (range.start(), range.end())).collect(),
            )));
        } else {
            options.extend(classes.into_iter().map(|(class, _)| class.clone()));
        }
        match &options[..] {
            [only] => only.clone(),
            _ => Self::new(Form::Choice(options)),
        }
    }
}
