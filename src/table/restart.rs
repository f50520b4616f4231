//! The restart table, on which the block engine runs.

use super::{Line, List, ModeId, RuleId, Words};
use core::ops::Range;

/// A cell of the restart table: the next row in the high byte, and a mark in the low byte.
///
/// Putting the next input byte in place of the mark gives the index of the next cell.
pub type Entry = u16;

/// The mark of a byte that continues a token. Marks up to [`TRAP`] name the rule whose token ended just
/// before the byte.
pub const NO_TOKEN: u8 = 0;
/// The mark of a byte at which the table cannot tell what happens, so the tiny driver must take over.
/// The row that goes with it is only a guess at how lexing will go on.
pub const TRAP: u8 = u8::MAX;

/// An automaton that never stops: where a token ends, it takes the first step of the next one.
///
/// It has a row for each of the likeliest states, at most 256. Row zero traps on every byte.
#[derive(Clone, Debug)]
pub struct Restart {
    /// 256 entries for each row. Every entry's row exists: the block engine relies on it.
    pub entries: Words,
    /// For each mode, the row in which a token starts, for each [`Line`].
    pub starts: List<[u8; 3]>,
    /// For each row, the mode of the token being read, unless its rule is sure to switch mode.
    pub modes: List<ModeId>,
    /// The marks of the [deferred](super::Rule::is_deferred) rules.
    pub deferred: Range<RuleId>,
    /// For each mode, the one in which the table guesses that lexing goes on after a `pop`.
    pub after_pop: List<ModeId>,
}

impl Restart {
    #[inline]
    pub fn start(&self, mode: ModeId, line: Line) -> Entry {
        Entry::from(self.starts[usize::from(mode)][line as usize]) << 8
    }
}
