//! The tests' own tree for the patterns of `docs/patterns.md`.

/// Parentheses decide what a lazy repeat shortens, so each pair is a `Group` node of its own.
#[derive(Clone, Debug)]
pub enum Pattern {
    Literal(String),
    Caseless(String),
    Class(Class<char>),
    Bytes(Class<u8>),
    Property(Property),
    Any,
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    /// Two operands, of `-` or of `&`.
    Filtered(Filter, Vec<Pattern>),
    Repeat(Box<Pattern>, Count),
    Group(Bracket, Box<Pattern>),
    Bof,
    LineStart,
    LineEnd,
    Eof,
}

/// The brackets around a pattern. All but `Named` make a group.
#[derive(Clone, Debug, PartialEq)]
pub enum Bracket {
    Parentheses,
    Regex,
    Let(usize),
    /// The argument of a pattern that is only its parameter.
    Argument,
    /// The [argument](super::grammar::Grammar::argument) of the blocks.
    Parameter,
    Named(&'static str),
    Ahead,
    NotAhead,
    Upto,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Filter {
    Difference,
    Intersection,
}

#[derive(Clone, Copy, Debug)]
pub struct Count {
    pub min: usize,
    pub max: Option<usize>,
    pub lazy: bool,
}

#[derive(Clone, Debug)]
pub struct Class<T> {
    pub negated: bool,
    pub ranges: Vec<(T, T)>,
}

impl<T: Copy + Ord> Class<T> {
    pub fn contains(&self, item: T) -> bool {
        let listed = |&(low, high): &(T, T)| low <= item && item <= high;
        self.ranges.iter().any(listed) != self.negated
    }
}

/// A Unicode class: its notation, and the standard library's test for the same property.
#[derive(Clone, Copy, Debug)]
pub struct Property {
    pub notation: &'static str,
    pub contains: fn(char) -> bool,
}

impl Pattern {
    pub fn literal(text: &str) -> Self {
        Self::Literal(text.into())
    }

    pub fn within(self, bracket: Bracket) -> Self {
        Self::Group(bracket, Box::new(self))
    }

    /// A sequence, with the parentheses that its items need.
    pub fn sequence(items: impl IntoIterator<Item = Self>) -> Self {
        let flatten = |item| match item {
            Self::Sequence(inner) => inner,
            Self::Choice(_) | Self::Filtered(..) => vec![item.within(Bracket::Parentheses)],
            _ => vec![item],
        };
        Self::Sequence(items.into_iter().flat_map(flatten).collect())
    }

    /// A repeat, with the parentheses that its body needs.
    pub fn repeat(self, min: usize, max: Option<usize>, lazy: bool) -> Self {
        let body = match self {
            Self::Sequence(_) | Self::Choice(_) | Self::Filtered(..) | Self::Repeat(..) => {
                self.within(Bracket::Parentheses)
            }
            _ => self,
        };
        Self::Repeat(Box::new(body), Count { min, max, lazy })
    }

    /// `self - other` or `self & other`, with the parentheses that its operands need.
    pub fn filtered(self, filter: Filter, other: Self) -> Self {
        let left = match self {
            Self::Choice(_) => self.within(Bracket::Parentheses),
            _ => self,
        };
        let right = match other {
            Self::Choice(_) | Self::Filtered(..) => other.within(Bracket::Parentheses),
            _ => other,
        };
        Self::Filtered(filter, vec![left, right])
    }

    pub fn children(&self) -> &[Self] {
        match self {
            Self::Sequence(items) | Self::Choice(items) | Self::Filtered(_, items) => items,
            Self::Repeat(body, _) | Self::Group(_, body) => std::slice::from_ref(body),
            _ => &[],
        }
    }

    /// Whether a lazy repeat stands here, outside every inner group.
    pub fn holds_lazy(&self) -> bool {
        match self {
            Self::Repeat(_, count) => count.lazy,
            Self::Group(Bracket::Named(_), body) => body.holds_lazy(),
            Self::Group(..) | Self::Filtered(..) => false,
            _ => self.children().iter().any(Self::holds_lazy),
        }
    }

    pub fn may_be_empty(&self) -> bool {
        match self {
            Self::Sequence(items) => items.iter().all(Self::may_be_empty),
            Self::Choice(items) => items.iter().any(Self::may_be_empty),
            Self::Repeat(body, count) => count.min == 0 || body.may_be_empty(),
            Self::Group(Bracket::Ahead | Bracket::NotAhead | Bracket::Upto, _) => true,
            Self::Filtered(_, operands) => operands[0].may_be_empty(),
            Self::Group(_, body) => body.may_be_empty(),
            Self::Bof | Self::LineStart | Self::LineEnd | Self::Eof => true,
            _ => false,
        }
    }

    /// The names of the named parts, from left to right.
    pub fn names(&self) -> Vec<&'static str> {
        match self {
            Self::Group(Bracket::Named(name), _) => vec![name],
            _ => self.children().iter().flat_map(Self::names).collect(),
        }
    }
}
