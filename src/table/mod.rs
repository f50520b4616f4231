//! The table format: what the generator writes and the runtime reads.
//!
//! The build script mounts this module too. Every type's `Debug` output is the Rust expression that
//! rebuilds it, which is how a table gets into generated source.

// The types are public only so that generated code can name them.
#![allow(missing_docs)]

mod automaton;
mod data;
pub mod keywords;
mod mode;
mod restart;
mod rule;
pub mod template;
mod validate;
mod width;

pub use automaton::{
    Anchor, Automaton, Candidate, Condition, DEAD, Line, Plain, SPLICE, Splice, Transitions,
    is_continuation,
};
pub use data::{Aligned, Data, List, Text, Words};
pub use keywords::{KeywordMap, KeywordSet};
pub use mode::{Closer, ModeChange};
pub use restart::{
    Action, Cell, Counted, Event, EventId, Mark, Nesting, Restart, Row, RowFacts, Rows, Side,
};
pub use rule::{Capture, Decode, Digits, Extent, Fault, Role, Rule};
pub use width::Width;

/// A state of the dense automaton.
pub type StateId = u16;
/// An index into [`Automaton::starts`].
pub type StartId = u16;
/// An index into [`Contents::rules`].
pub type RuleId = u16;
/// An index into [`Contents::kinds`].
pub type KindId = u16;
/// A mode, or past the last of [`Contents::modes`], a `parts` block.
pub type ModeId = u16;

/// Rule zero stands for "no match".
pub const NO_RULE: RuleId = 0;
/// The most rules in a table.
pub const MOST_RULES: usize = 1 << 15;
/// The mode in which lexing starts.
pub const MAIN: ModeId = 0;

/// Everything that the runtime knows about one language, checked.
#[derive(Debug)]
pub struct Table(Contents);

impl Table {
    /// Checks the contents.
    ///
    /// # Panics
    ///
    /// If an index points outside the list that it indexes, which no generated table does.
    pub const fn new(contents: Contents) -> Self {
        let table = Self::compiled_in(contents);
        validate::transitions(&table.0.automaton);
        table
    }

    /// The same for a `static`, where the compiler runs the checks. They leave out the dense transitions,
    /// which would take it seconds, and which the driver follows only with bounds checks.
    pub const fn compiled_in(contents: Contents) -> Self {
        validate::validate(&contents);
        Self(contents)
    }

    pub const fn contents(&self) -> &Contents {
        &self.0
    }

    #[inline]
    pub fn rule(&self, rule: RuleId) -> &Rule {
        &self.rules[usize::from(rule)]
    }

    #[inline]
    pub fn kind(&self, kind: KindId) -> &KindInfo {
        &self.kinds[usize::from(kind)]
    }

    /// The rule that reports `fault`.
    pub fn fault(&self, fault: Fault) -> RuleId {
        self.faults[fault as usize]
    }
}

impl core::ops::Deref for Table {
    type Target = Contents;

    #[inline]
    fn deref(&self) -> &Contents {
        &self.0
    }
}

/// A table before its check.
#[derive(Clone, Debug)]
pub struct Contents {
    pub name: Text,
    pub extensions: List<Text>,
    pub hint: Option<Text>,
    /// Whether the spec's own messages name a character that could be misread.
    pub shows_code_points: bool,
    pub kinds: List<KindInfo>,
    /// Sorted so that one comparison classifies an id: no rule, the skipped rules, the kept ones.
    pub rules: List<Rule>,
    /// The first rule that is not skipped.
    pub first_kept: RuleId,
    /// The rule for each [`Fault`].
    pub faults: [RuleId; Fault::ALL.len()],
    pub byte_order_mark: RuleId,
    /// The modes' names.
    pub modes: List<Text>,
    /// For each mode, the changes to make when none of its rules matches. Most have none.
    pub otherwise: List<List<ModeChange>>,
    /// Tried in this order, before the other rules of their modes, while a text is remembered.
    pub closers: List<Closer>,
    pub keywords: List<KeywordSet>,
    pub automaton: Automaton,
    pub restart: Restart,
}

/// What a spec says about one kind of token.
#[derive(Clone, Debug)]
pub struct KindInfo {
    pub name: Text,
    pub label: Text,
    pub category: Text,
    pub code: u32,
    /// A rule that gives this kind and does nothing else.
    pub rule: RuleId,
}
