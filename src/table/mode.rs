//! How a lexer goes from mode to mode, and what a mode can remember.

use super::{ModeId, RuleId, StartId};

/// One step of a list that is applied from left to right: all of it, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ModeChange {
    Switch(ModeId),
    Push(ModeId),
    Pop,
    /// The mode that was just pushed remembers the rule's [text](super::Rule::remembers).
    Remember,
    /// The mode waits, with the rule's text, for a `Dequeue` to push it.
    Queue(ModeId),
    /// Pushes the mode that has waited longest, if any waits. Always the last of its list.
    Dequeue,
}

impl ModeChange {
    /// The most changes that a spec may list.
    pub const MOST: usize = 16;

    /// The mode that the change names.
    pub fn target(self) -> Option<ModeId> {
        match self {
            Self::Switch(mode) | Self::Push(mode) | Self::Queue(mode) => Some(mode),
            Self::Pop | Self::Remember | Self::Dequeue => None,
        }
    }

    /// Whether it opens something that the input has to close.
    pub fn opens(self) -> bool {
        matches!(self, Self::Push(_) | Self::Queue(_))
    }
}

/// A rule whose pattern holds the remembered text. No finite automaton can match that, so there is one
/// for what comes before the text and one for what comes after it.
#[derive(Clone, Copy, Debug)]
pub struct Closer {
    /// With its [shift](super::Rule::shift).
    pub mode: ModeId,
    pub rule: RuleId,
    pub needs_line_start: bool,
    pub before: StartId,
    pub after: StartId,
}
