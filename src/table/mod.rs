//! The table format: what the generator writes and the runtime reads.
//!
//! The build script mounts this module too. Every type's `Debug` output is the Rust expression that
//! rebuilds it, which is how a table gets into generated source. Only [`Words`] go into files of their own.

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

#[cfg(feature = "alloc")]
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};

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

/// Everything that the runtime knows about one language.
#[derive(Debug)]
pub struct Table {
    contents: Contents,
    /// Only the block engine asks. Without it a table can stay in read-only memory.
    #[cfg(feature = "alloc")]
    has_checked_cells: AtomicBool,
}

impl Table {
    /// Checks the contents.
    ///
    /// # Panics
    ///
    /// If an index points outside the list that it indexes, which no generated table does.
    pub fn new(contents: Contents) -> Self {
        validate::whole(&contents);
        Self {
            contents,
            #[cfg(feature = "alloc")]
            has_checked_cells: AtomicBool::new(true),
        }
    }

    /// For a `static`. The generator has checked the contents, and the compiler's interpreter would take
    /// seconds to do so again.
    pub const fn compiled_in(contents: Contents) -> Self {
        Self {
            contents,
            #[cfg(feature = "alloc")]
            has_checked_cells: AtomicBool::new(false),
        }
    }

    pub fn contents(&self) -> &Contents {
        &self.contents
    }

    /// The words of the restart table. Each leads to a row whose columns all lie among them. For a
    /// table that was compiled in, the first call checks that.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn checked_cells(&self) -> &[[u8; 4]] {
        if !self.has_checked_cells.load(Relaxed) {
            validate::cells(&self.restart);
            self.has_checked_cells.store(true, Relaxed);
        }
        self.restart.cells.quads()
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
        &self.contents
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
