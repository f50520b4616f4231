//! A pattern as it is written.

use crate::generate::lints::finding::Finding;
use crate::generate::source::Span;
use std::rc::Rc;

#[derive(Clone)]
pub struct Pattern {
    pub node: Node,
    pub span: Span,
}

/// Letters, digits and underscores that stand side by side in a class, as in `[^eol]`.
#[derive(Clone)]
pub struct Letters {
    pub text: String,
    pub span: Span,
    pub is_negated: bool,
    /// As flex writes a name.
    pub in_braces: bool,
}

/// Sorted, disjoint, inclusive ranges.
pub type Ranges<T> = Rc<[(T, T)]>;

#[derive(Clone)]
pub enum Node {
    Literal(Vec<u8>),
    Characters(Ranges<char>),
    Bytes(Ranges<u8>),
    Name(String),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    /// A run of `-` and `&`. Their order does not matter: `a - b & c` is `a & c - b`.
    Filtered {
        base: Box<Pattern>,
        all_of: Vec<Pattern>,
        none_of: Vec<Pattern>,
    },
    Repeat {
        body: Box<Pattern>,
        min: u32,
        max: Option<u32>,
        lazy: bool,
    },
    /// The reach of a lazy repeat.
    Group(Box<Pattern>),
    /// Parentheses with a comma in them. With none they are a group, until it is known whether the name
    /// before them has parameters.
    Arguments(Vec<Pattern>),
    NamedPart(String, Box<Pattern>),
    /// A class or regex, with the words that its classes seem to hold, and their other slips.
    Lettered {
        body: Box<Pattern>,
        runs: Vec<Letters>,
        slips: Vec<(Span, Finding)>,
    },
    InputStart,
    LineStart,
    LineEnd,
    End,
    Lookahead {
        body: Box<Pattern>,
        negated: bool,
    },
    /// Stands for a pattern with a syntax error, so that its name does not cause more errors.
    Broken,
}
