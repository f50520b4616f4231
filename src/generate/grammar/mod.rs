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
mod shifts;
pub(crate) mod signatures;

pub use super::parse::ast::Word;
pub use choices::{Alternative, Choices};
pub use outcome::literal;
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
    /// The names of the modes, of their [copies](Rule::shift), and then of the `parts` blocks.
    pub modes: Vec<String>,
    /// How many of `modes` are modes proper or their copies.
    pub mode_count: usize,
    /// How many of those are no copies.
    pub declared_modes: usize,
    /// For each copy of the modes, a kind that leads to it.
    #[cfg_attr(not(feature = "inspect"), allow(dead_code))]
    pub kinds_before: Vec<String>,
    pub keywords: Vec<KeywordList>,
    pub splice: Option<Splice>,
    pub choices: Choices,
    /// For each mode proper and each copy, the changes of its `otherwise`.
    pub otherwise: Vec<Vec<ModeChange>>,
    pub closers: Vec<Closer>,
    /// Each name in an `allow`, with the span of its rule's name, part's pattern or keyword's text.
    pub allowed: Vec<(Span, Word)>,
}

impl Grammar {
    /// The mode that this one is, or is a copy of.
    pub fn declared(&self, mode: ModeId) -> ModeId {
        mode % self.declared_modes as ModeId
    }

    /// A declared mode, and its copies.
    pub fn copies(&self, mode: ModeId) -> impl Iterator<Item = ModeId> + use<> {
        (mode..self.mode_count as ModeId).step_by(self.declared_modes)
    }

    pub fn has_copies(&self) -> bool {
        self.mode_count > self.declared_modes
    }

    /// `modes`, with what tells a copy from its mode.
    #[cfg(feature = "inspect")]
    pub fn mode_titles(&self) -> Vec<String> {
        let title = |(id, name): (usize, &String)| match (id / self.declared_modes)
            .checked_sub(1)
            .and_then(|it| self.kinds_before.get(it))
        {
            Some(kind) => format!("{name}, as after {kind}"),
            None => name.clone(),
        };
        self.modes.iter().enumerate().map(title).collect()
    }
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
    /// Whether the spec states the name of its kind.
    pub is_named: bool,
    /// The place of its block.
    pub block: Span,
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
