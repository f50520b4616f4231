//! A spec as it is written.

pub use super::pattern_ast::{Letters, Node, Pattern, Ranges};
use crate::generate::source::Span;
use crate::table::Role;

/// The statements of a spec and of the files that it includes.
#[derive(Default)]
pub struct Spec {
    pub extensions: Vec<Word>,
    pub hint: Option<Word>,
    pub shows_code_points: bool,
    pub keeps_byte_order_mark: bool,
    pub lets: Vec<Let>,
    pub is_non_exhaustive: bool,
    pub splices: Vec<Rule>,
    pub codes: Vec<Codes>,
    /// In the order of the source. Each stretch of top-level rules is a block of the mode `main`.
    pub blocks: Vec<Block>,
    pub tests: Vec<super::test::Test>,
    pub includes: Vec<Word>,
    /// For an editor: each statement, entry and rule body, broken or not, in the order of their ends.
    pub statements: Vec<Span>,
}

/// A name, or the text of a string.
#[derive(Clone, Debug)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

/// The text of a `##` comment, or nothing.
pub type Doc = std::rc::Rc<str>;

pub struct Let {
    pub name: Word,
    pub pattern: Pattern,
}

pub struct Codes {
    pub first: u32,
    pub kinds: Vec<Word>,
}

pub struct Block {
    pub sort: Sort,
    pub name: Word,
    pub is_extern: bool,
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Mode,
    Group,
    Parts,
}

pub enum Item {
    Rule(Rule),
    Keywords(Keywords),
    Use(Use),
    Otherwise(Otherwise),
    Kinds(Kinds),
}

pub struct Rule {
    pub doc: Doc,
    pub role: Role,
    /// For a part, which has no name, an empty text with the span of the pattern.
    pub name: Word,
    pub pattern: Pattern,
    pub actions: Vec<Action>,
}

pub struct Keywords {
    pub host: Word,
    pub actions: Vec<Action>,
    pub entries: Vec<Keyword>,
    pub at_top_level: bool,
}

pub struct Keyword {
    pub doc: Doc,
    pub name: Option<Word>,
    pub text: Word,
    pub ignores_case: bool,
    pub actions: Vec<Action>,
}

/// Kinds that need no rule.
pub struct Kinds {
    /// Each with its own `##` comment, or else the statement's.
    pub names: Vec<(Word, Doc)>,
    pub actions: Vec<Action>,
}

pub struct Use {
    pub name: Word,
    pub actions: Vec<Action>,
}

pub struct Otherwise {
    pub span: Span,
    pub actions: Vec<Action>,
}

pub struct Action {
    pub name: Word,
    pub arguments: Vec<Argument>,
    pub span: Span,
}

pub enum Argument {
    Name(Word),
    Text(Word),
    /// `i"text"`, which no action takes. It is read so that the action can say what to write.
    Caseless,
    Number(u32),
}
