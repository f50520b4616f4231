//! What a row stands for: all that the bytes so far mean for those to come, but for the stacks.

use super::spelling::Spelling;
use super::verdict::Doubt;
use crate::generate::dfa::StateId;
use crate::table::{Action, Line, ModeId, RuleId, Side};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Situation {
    /// Once the token is sure to switch mode, a mode that it may switch to.
    pub mode: ModeId,
    /// After a token's first byte, the mode that the token before it left, if that is not `mode`.
    pub began_in: Option<ModeId>,
    pub line: Line,
    pub stretch: Stretch,
    /// `None` before the first byte of a match.
    pub scan: Option<Scan>,
    pub doubts: Vec<Doubt>,
}

/// Where in a token the lexer is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Stretch {
    Match,
    /// Past the opener of a `join`, with these `parts` blocks open.
    Join {
        rule: RuleId,
        open: Vec<ModeId>,
    },
    /// Past the opener of an `until`, with this many bytes of the closer just read.
    Until {
        rule: RuleId,
        seen: usize,
    },
}

/// A longest match under way.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Scan {
    pub state: StateId,
    pub spelling: Spelling,
    /// The priority of a shorter match whose lookahead reaches exactly this far.
    pub to_beat: Option<u16>,
    /// In a `join`, whether only one byte has been read, which is passed over if no part matches.
    pub is_stray: bool,
}

impl Situation {
    pub fn start(mode: ModeId, line: Line) -> Self {
        Self { mode, began_in: None, line, stretch: Stretch::Match, scan: None, doubts: Vec::new() }
    }
}

/// One way to read a byte.
#[derive(Clone)]
pub struct Reading {
    pub to: Situation,
    /// The top of the mode stack as the row predicts it, the innermost last.
    pub callers: Vec<ModeId>,
    /// The rule of the token that ends before the byte, if one does.
    pub ended: RuleId,
    pub actions: Vec<(Action, Side)>,
}
