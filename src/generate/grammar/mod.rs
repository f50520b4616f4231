//! Syntax tree to grammar: resolves every name, and checks what can be checked without an automaton.

mod actions;
mod choices;
mod closers;
mod finish;
mod indentation;
pub(crate) mod keywords;
pub(crate) mod kinds;
mod mentions;
mod modes;
mod notes;
mod origins;
pub(crate) mod outcome;
mod patterns;
mod remembered;
mod resolver;
mod rules;
mod shape;
pub(crate) mod signatures;

pub use super::parse::ast::Word;
pub use choices::{Alternative, Choices};
pub use resolver::resolve;
pub use shape::{Branch, Ending, Note, Subject};

use super::source::Span;
use crate::table::{Closer, Fault, KindInfo, ModeChange, ModeId, Rule, RuleId, StartId};
use resolver::Resolver;

/// A spec with nothing left to look up.
pub struct Grammar {
    pub extensions: Vec<String>,
    pub hint: Option<String>,
    pub shows_code_points: bool,
    /// Whether the rules see a byte-order mark at the start of the input.
    pub keeps_byte_order_mark: bool,
    pub kinds: Vec<KindInfo>,
    /// For each kind, its `##` comments as paragraphs, or nothing.
    pub kind_docs: Vec<String>,
    /// Whether `kinds` declares one that no rule gives.
    pub has_bare_kinds: bool,
    /// Whether later versions of the spec may add kinds.
    pub is_non_exhaustive: bool,
    /// In the table's order.
    pub rules: Vec<Rule>,
    pub faults: [RuleId; Fault::ALL.len()],
    pub byte_order_mark: RuleId,
    /// The names of the modes, and then of the `parts` blocks.
    pub modes: Vec<String>,
    /// How many of `modes` are modes proper.
    pub mode_count: usize,
    pub keywords: Vec<KeywordList>,
    pub splice: Option<Splice>,
    pub choices: Choices,
    /// For each mode proper, the changes of its `otherwise`.
    pub otherwise: Vec<Vec<ModeChange>>,
    pub closers: Vec<Closer>,
    /// Each name in an `allow`, with the span of its rule's name, part's pattern or keyword's text.
    pub allowed: Vec<(Span, Word)>,
}

/// The keywords that a rule has in some modes.
pub struct KeywordList {
    pub host: String,
    /// False if a rule of that name was left out for an error.
    pub host_is_whole: bool,
    pub modes: Vec<ModeId>,
    pub keywords: Vec<Keyword>,
}

pub struct Keyword {
    /// As written.
    pub text: Word,
    /// As looked up.
    pub key: String,
    pub ignores_case: bool,
    pub rule: RuleId,
}

pub struct Splice {
    pub name: Word,
    pub start: StartId,
    pub rule: RuleId,
}

/// A rule in a message. A part has no name.
pub fn describe(rule: &Word) -> String {
    match rule.text.as_str() {
        "" => "this part".into(),
        name => format!("the rule `{name}`"),
    }
}
