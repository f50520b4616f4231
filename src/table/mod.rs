//! The table format: what the generator writes and the runtime reads.
//!
//! The build script mounts this module too. `src/generate/emit` writes a table as Rust source, and
//! `src/format` builds it from that again.

// The types are public only so that the macros of generated code can name them.
#![allow(missing_docs)]

mod automaton;
mod cells;
mod data;
pub mod keywords;
mod kinds;
mod mode;
mod restart;
mod rule;
mod stored;
pub mod template;
mod validate;
mod width;

pub use automaton::{
    Anchor, Automaton, Candidate, Condition, DEAD, Line, Plain, Ranges, SPLICE, Splice,
    Transitions, is_continuation,
};
pub use cells::{Cells, Packed, Unpacked, remarked};
pub use data::{Data, List, Text, Words};
pub use keywords::{KeywordMap, KeywordSet};
pub use kinds::{KindInfo, Kinds};
pub use mode::{Closer, ModeChange};
pub use restart::{
    Action, Cell, Counted, Event, EventId, Mark, NO_SHARER, Nesting, Restart, Row, RowFacts, Rows,
    Side,
};
pub use rule::{Behaviour, Capture, Decode, Digits, Extent, Fault, Role, Rule};
pub use width::Width;

/// A state of the dense automaton.
pub type StateId = u16;
/// An index into [`Automaton::starts`].
pub type StartId = u16;
/// An index into [`Contents::rules`].
pub type RuleId = u16;
/// An index into [`Contents::kinds`].
pub type KindId = u16;
/// A mode, or past the last of [`Contents::modes`], a [shifted](Rule::shift) mode or a `parts` block.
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
    has_shifts: bool,
}

impl Table {
    /// Checks the contents.
    ///
    /// # Panics
    ///
    /// If an index points outside the list that it indexes, which no generated table does.
    pub fn new(contents: Contents) -> Self {
        validate::whole(&contents);
        Self::unchecked(contents)
    }

    /// For a `static`. The generator has checked the contents, and the compiler's interpreter would take
    /// seconds to do so again. Memory safety rests on the restart table alone, which is checked as it is
    /// unpacked.
    pub const fn compiled_in(contents: Contents) -> Self {
        assert!(!matches!(contents.restart.cells, Cells::Whole(_)), "these cells are not checked");
        Self::unchecked(contents)
    }

    const fn unchecked(contents: Contents) -> Self {
        let (mut behaviours, mut has_shifts) = (contents.behaviours.view(), false);
        while let [first, rest @ ..] = behaviours {
            (behaviours, has_shifts) = (rest, has_shifts || first.shift != 0);
        }
        Self { contents, has_shifts }
    }

    /// Whether a rule depends on the token before it.
    #[inline]
    pub fn has_shifts(&self) -> bool {
        self.has_shifts
    }

    pub const fn contents(&self) -> &Contents {
        &self.contents
    }

    /// The words of the restart table, if it is ready. Each leads to a row whose columns all lie among them.
    #[inline]
    pub fn checked_cells(&self) -> &[[u8; 4]] {
        self.restart.cells.quads()
    }

    #[inline]
    pub fn rule(&self, rule: RuleId) -> &Behaviour {
        &self.behaviours[usize::from(self.rules[usize::from(rule)].1)]
    }

    /// The kind that a rule gives.
    #[inline]
    pub fn kind_of(&self, rule: RuleId) -> KindId {
        self.rules[usize::from(rule)].0
    }

    #[inline]
    pub fn kind(&self, kind: KindId) -> KindInfo<&str> {
        self.kinds.get(kind)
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
    pub kinds: Kinds,
    /// Each rule's kind, and the index of its behaviour. They are sorted so that one comparison classifies
    /// an id: no rule, the skipped rules, the kept ones.
    pub rules: List<(KindId, u16)>,
    pub behaviours: List<Behaviour>,
    /// The first rule that is not skipped.
    pub first_kept: RuleId,
    /// The rule for each [`Fault`].
    pub faults: [RuleId; Fault::ALL.len()],
    /// The skipped rule for a mark that starts the input. No rule, if the spec keeps it.
    pub byte_order_mark: RuleId,
    /// The modes' names.
    pub modes: List<Text>,
    /// For each mode, the changes to make when none of its rules matches. Most have none.
    pub otherwise: List<List<ModeChange>>,
    /// Tried in this order, before the other rules of their modes, while a text is remembered.
    pub closers: List<Closer>,
    /// Whether the tokens from a place on depend only on the text and the mode, which no token changes.
    pub is_stateless: bool,
    pub keywords: List<KeywordSet>,
    pub automaton: Automaton,
    pub restart: Restart,
}
