//! A pattern's tree, what is known of its texts, and how to cut it in two.

use std::ops::Deref;
use std::rc::Rc;

use super::class::Class;

#[derive(Clone, PartialEq, Eq)]
pub struct Pattern(Rc<Node>);

#[derive(PartialEq, Eq)]
pub enum Form {
    Class(Class),
    Name(String, Pattern),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat { body: Pattern, min: usize, max: Option<usize> },
}

#[derive(PartialEq, Eq)]
pub struct Node {
    pub form: Form,
    /// The lengths of its texts. With no bound, the longest is `usize::MAX`.
    pub shortest: usize,
    pub longest: usize,
    /// What its texts can begin with, end with, and hold.
    pub first: Class,
    pub last: Class,
    pub inside: Class,
    /// Its texts of length one.
    pub singles: Class,
    /// With its names written out.
    pub size: usize,
    pub depth: usize,
}

/// How much of a text goes into the first piece.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    First(usize),
    AllBut(usize),
}

/// The size up to which a pattern is taken apart.
const LARGEST: usize = 2000;

impl Pattern {
    pub fn new(form: Form) -> Self {
        let items = form.items();
        let lengths = items.iter().map(|item| (item.shortest, item.longest));
        let (shortest, longest) = match &form {
            Form::Class(_) => (1, 1),
            Form::Sequence(_) => {
                lengths.fold((0, 0), |a, b| (b.0.saturating_add(a.0), b.1.saturating_add(a.1)))
            }
            Form::Repeat { body, min, max } => (
                body.shortest.saturating_mul(*min),
                body.longest.saturating_mul(max.unwrap_or(usize::MAX)),
            ),
            _ => lengths.fold((usize::MAX, 0), |a, b| (a.0.min(b.0), a.1.max(b.1))),
        };
        let union = |items: &[Self], part: fn(&Node) -> &Class| match &form {
            Form::Class(class) => class.clone(),
            _ => items.iter().fold(Class::empty(), |all, item| all.with(part(item))),
        };
        // In a sequence, an item that must take text hides those beyond it.
        let needs_text = |item: &Self| matches!(form, Form::Sequence(_)) && item.shortest > 0;
        let opening = items.iter().position(needs_text).map_or(items, |at| &items[..=at]);
        let closing = items.iter().rposition(needs_text).map_or(items, |at| &items[at..]);
        let alone = items.iter().position(needs_text).map_or(items, |at| &items[at..=at]);
        Self(Rc::new(Node {
            shortest,
            longest,
            first: union(opening, |it| &it.first),
            last: union(closing, |it| &it.last),
            inside: union(items, |it| &it.inside),
            singles: if shortest > 1 { Class::empty() } else { union(alone, |it| &it.singles) },
            size: items.iter().fold(1, |sum, item| item.size.saturating_add(sum)),
            depth: 1 + items.iter().map(|item| item.depth).max().unwrap_or(0),
            form,
        }))
    }

    pub fn class(class: Class) -> Self {
        Self::new(Form::Class(class))
    }

    pub fn empty() -> Self {
        Self::sequence([])
    }

    pub fn sequence(items: impl IntoIterator<Item = Self>) -> Self {
        let flat = items.into_iter().flat_map(|item| match &item.form {
            Form::Sequence(inner) => inner.clone(),
            _ => vec![item],
        });
        Self::several(flat.collect(), Form::Sequence)
    }

    pub fn choice(options: Vec<Self>) -> Self {
        Self::several(options, Form::Choice)
    }

    fn several(mut items: Vec<Self>, form: fn(Vec<Self>) -> Form) -> Self {
        if items.len() == 1 { items.remove(0) } else { Self::new(form(items)) }
    }

    pub fn repeat(&self, min: usize, max: Option<usize>) -> Self {
        match (min, max) {
            (_, Some(0)) => Self::empty(),
            (1, Some(1)) => self.clone(),
            _ => Self::new(Form::Repeat { body: self.clone(), min, max }),
        }
    }

    pub fn then(&self, next: &Self) -> Self {
        Self::sequence([self.clone(), next.clone()])
    }

    /// Every way to divide its texts there, as pairs of pieces. There is no answer if a text is too short
    /// to leave something in the first piece, or if the pairs would be too many to read.
    pub fn cut(&self, cut: Cut) -> Option<Vec<(Self, Self)>> {
        const MOST: usize = 64;
        let (steps, is_backward, needed) = match cut {
            Cut::First(count) => (count, false, count.max(1)),
            Cut::AllBut(count) => (count, true, count.saturating_add(1)),
        };
        if self.shortest < needed || self.size > LARGEST || steps > MOST {
            return None;
        }
        let mut pairs = vec![(Self::empty(), self.clone())];
        for _ in 0..steps {
            let mut longer = Vec::new();
            for (taken, rest) in pairs {
                for (class, rest) in rest.steps(is_backward) {
                    longer.push((join(&taken, &Self::class(class), is_backward), rest));
                }
            }
            pairs = Some(longer).filter(|it| it.len() <= MOST)?;
        }
        let in_order = |(taken, rest)| if is_backward { (rest, taken) } else { (taken, rest) };
        Some(pairs.into_iter().map(in_order).collect())
    }

    /// Each class that a text can begin with, and what then remains.
    pub fn first_steps(&self) -> Option<Vec<(Class, Self)>> {
        (self.size <= LARGEST).then(|| self.steps(false))
    }

    /// Each class that a text can end with, and what stands before it.
    pub fn last_steps(&self) -> Option<Vec<(Class, Self)>> {
        (self.size <= LARGEST).then(|| self.steps(true))
    }

    /// Antimirov's partial derivatives, from either end.
    fn steps(&self, is_backward: bool) -> Vec<(Class, Self)> {
        let mut found: Vec<(Class, Self)> = Vec::new();
        let mut add = |item: &Self, beyond: &Self| {
            for (class, rest) in item.steps(is_backward) {
                let rest = join(&rest, beyond, is_backward);
                match found.iter_mut().find(|(_, other)| *other == rest) {
                    Some((known, _)) => *known = class.with(known),
                    None => found.push((class, rest)),
                }
            }
        };
        match &self.form {
            Form::Class(class) => return vec![(class.clone(), Self::empty())],
            Form::Name(..) | Form::Choice(_) => {
                self.form.items().iter().for_each(|option| add(option, &Self::empty()));
            }
            Form::Repeat { body, min, max } => {
                add(body, &body.repeat(min.saturating_sub(1), max.map(|max| max - 1)));
            }
            Form::Sequence(items) => {
                let mut items = &items[..];
                while let Some((item, others)) =
                    if is_backward { items.split_last() } else { items.split_first() }
                {
                    add(item, &Self::sequence(others.to_vec()));
                    items = if item.shortest == 0 { others } else { &[] };
                }
            }
        }
        found
    }
}

fn join(near: &Pattern, far: &Pattern, is_backward: bool) -> Pattern {
    if is_backward { far.then(near) } else { near.then(far) }
}

impl Form {
    pub fn items(&self) -> &[Pattern] {
        match self {
            Self::Class(_) => &[],
            Self::Name(_, body) | Self::Repeat { body, .. } => std::slice::from_ref(body),
            Self::Sequence(items) | Self::Choice(items) => items,
        }
    }
}

impl Deref for Pattern {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.0
    }
}
