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

#[derive(Clone)]
pub struct Let {
    pub name: Word,
    pub parameters: Vec<Word>,
    pub pattern: Pattern,
}

pub struct Codes {
    pub first: u32,
    pub kinds: Vec<Word>,
}

#[derive(Clone)]
pub struct Block {
    pub sort: Sort,
    pub name: Word,
    pub parameters: Vec<Word>,
    pub is_extern: bool,
    pub items: Vec<Item>,
    /// From its name through its closing brace.
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Mode,
    Group,
    Parts,
}

#[derive(Clone)]
pub enum Item {
    Rule(Rule),
    Keywords(Keywords),
    Use(Use),
    Otherwise(Otherwise),
    Kinds(Kinds),
}

#[derive(Clone)]
pub struct Rule {
    pub doc: Doc,
    pub role: Role,
    /// For a part, which has no name, an empty text with the span of the pattern.
    pub name: Word,
    pub pattern: Pattern,
    pub actions: Vec<Action>,
    pub instance: Instance,
}

/// Tells apart the copies that a block with parameters has for its uses. Zero for what is no copy.
pub type Instance = usize;

/// The identity of a rule or a `keywords` block.
pub type Key = (Span, Instance);

impl Rule {
    pub fn key(&self) -> Key {
        (self.name.span, self.instance)
    }
}

#[derive(Clone)]
pub struct Keywords {
    pub host: Word,
    pub actions: Vec<Action>,
    pub entries: Vec<Keyword>,
    pub at_top_level: bool,
    pub instance: Instance,
}

impl Keywords {
    pub fn key(&self) -> Key {
        (self.host.span, self.instance)
    }

    /// What `prefix` puts before the names that are made from texts.
    pub fn prefix(&self) -> &str {
        let action = self.actions.iter().find(|action| action.name.text == "prefix");
        match action.map(|action| &action.arguments[..]) {
            Some([Argument::Name(prefix)]) => &prefix.text,
            _ => "",
        }
    }
}

/// One statement of a `keywords` block.
#[derive(Clone)]
pub struct Keyword {
    pub doc: Doc,
    pub name: Option<Word>,
    pub literals: Vec<Literal>,
    pub actions: Vec<Action>,
}

#[derive(Clone)]
pub struct Literal {
    pub text: Word,
    pub ignores_case: bool,
}

/// Kinds that need no rule.
#[derive(Clone)]
pub struct Kinds {
    /// Each with its own `##` comment, or else the statement's.
    pub names: Vec<(Word, Doc)>,
    pub actions: Vec<Action>,
}

#[derive(Clone)]
pub struct Use {
    pub name: Word,
    pub arguments: Vec<Pattern>,
    pub actions: Vec<Action>,
}

#[derive(Clone)]
pub struct Otherwise {
    pub span: Span,
    pub actions: Vec<Action>,
}

#[derive(Clone)]
pub struct Action {
    pub name: Word,
    pub arguments: Vec<Argument>,
    pub span: Span,
}

#[derive(Clone)]
pub enum Argument {
    Name(Word),
    /// A block with its arguments.
    Call(Word, Vec<Pattern>),
    Text(Word),
    /// `i"text"`, which no action takes. It is read so that the action can say what to write.
    Caseless,
    Number(u32),
}
