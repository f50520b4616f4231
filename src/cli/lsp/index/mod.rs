//! What a file says by itself: its names, its outline and its includes.
//!
//! The names of a spec are global, so each file is parsed alone, and an edit costs one file's parse.

mod builder;

use std::ops::Range;
use std::path::Path;

use crate::generate::grammar::signatures::ACTIONS;
use crate::generate::parse;
use crate::generate::parse::ast::{Sort, Word};
use crate::generate::problem::Problems;
use crate::generate::source::{Origin, Sources};

/// The actions that list kinds and categories.
pub const LISTING: [&str; 2] = ["after", "unless_after"];

#[derive(Default)]
pub struct Index {
    /// In the order of the source.
    pub names: Vec<Name>,
    pub outline: Vec<Heading>,
    pub includes: Vec<Word>,
    /// If so, the names in the broken statement are missing.
    pub has_syntax_error: bool,
}

/// One place where a name stands.
pub struct Name {
    pub text: String,
    pub namespace: Namespace,
    pub range: Range<usize>,
    pub statement: Range<usize>,
    /// `None` for a reference.
    pub defines: Option<Construct>,
    /// For a parameter and its uses, the statement that has it.
    pub scope: Option<Range<usize>>,
    /// Whether it may be a kind or a category. The file alone cannot tell, so `namespace` goes by its case.
    pub is_either: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Namespace {
    Pattern,
    Kind,
    /// Modes, groups and `parts` blocks.
    Block,
    NamedPart,
    Category,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Construct {
    Let,
    Parameter,
    Rule,
    /// One that is not named gets its name from its text, which is then the name's range.
    Keyword {
        is_named: bool,
        /// Whether its statement has several.
        is_listed: bool,
    },
    /// A kind with no rule of its own: a name after `kinds`, or an argument of `indent`.
    Kind,
    Block(Sort),
    NamedPart {
        is_in_let: bool,
    },
}

pub struct Heading {
    pub title: String,
    pub topic: Topic,
    pub title_range: Range<usize>,
    pub statement: Range<usize>,
    pub children: Vec<Heading>,
}

#[derive(Clone, Copy)]
pub enum Topic {
    Definition(Construct),
    Keywords,
    Test,
}

impl Index {
    pub fn of(text: &str) -> Self {
        let (mut sources, mut problems) = (Sources::default(), Problems::default());
        if sources.load(Origin::Memory(&[("", text)]), Path::new("")).is_err() {
            return Self { has_syntax_error: true, ..Self::default() };
        }
        let spec = parse::alone(&mut sources, &mut problems);
        Self { has_syntax_error: problems.has_errors(), ..builder::index(spec, text) }
    }

    /// The name that a cursor is in, or else directly after.
    pub fn name_at(&self, offset: usize) -> Option<&Name> {
        let started = self.names.partition_point(|name| name.range.start <= offset);
        self.names[..started].last().filter(|name| offset <= name.range.end)
    }
}

impl Name {
    pub fn may_be_in(&self, namespace: Namespace) -> bool {
        self.namespace == namespace
            || self.is_either && matches!(namespace, Namespace::Kind | Namespace::Category)
    }

    pub fn is_like(&self, other: &Self) -> bool {
        self.namespace == other.namespace && self.text == other.text
    }

    /// Whether its range holds a keyword's text instead of the name.
    pub fn is_implied(&self) -> bool {
        matches!(self.defines, Some(Construct::Keyword { is_named: false, .. }))
    }
}

impl Namespace {
    pub fn noun(self) -> &'static str {
        match self {
            Self::Pattern => "pattern",
            Self::Kind => "kind",
            Self::Block => "mode, group or `parts` block",
            Self::NamedPart => "named part",
            Self::Category => "category",
        }
    }

    /// Where the names are that an action takes as arguments. Its form tells, as in `push(mode)`.
    pub fn of_arguments(action: &str) -> Option<Self> {
        let (_, form, _) = ACTIONS.iter().find(|(name, ..)| *name == action)?;
        Some(match form.split(['(', ',', ')']).nth(1)? {
            "mode" | "parts" => Self::Block,
            "Indent" => Self::Kind,
            "part" => Self::NamedPart,
            "name" => Self::Category,
            _ => return None,
        })
    }
}
