//! What a row stands for: all that the bytes so far mean for those to come, but for the stacks.

use super::spelling::Spelling;
use super::verdict::Doubt;
use crate::generate::dfa::StateId;
use crate::table::{Action, Line, ModeId, RuleId, Side};
use std::hash::{Hash, Hasher};

#[derive(Clone, PartialEq, Eq)]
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

/// One word tells nearly all situations apart. Hashing every field would double the time that an
/// unoptimised build script takes.
impl Hash for Situation {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let (state, prefix) = match self.scan {
            Some(Scan { state, spelling: Spelling::Prefix([a, b]), .. }) => (state, b.or(a)),
            Some(Scan { state, .. }) => (state, None),
            None => (0, None),
        };
        let doubted = self.doubts.last().map_or(0, |doubt| doubt.state);
        let stretch = match self.stretch {
            Stretch::Match => 0,
            Stretch::Join { rule, .. } | Stretch::Until { rule, .. } => rule,
        };
        let [high, low] = [
            state << 16 ^ prefix.unwrap_or(0),
            doubted << 16 ^ u32::from(self.mode ^ stretch << 8),
        ];
        hasher.write_u64(u64::from(high) << 32 | u64::from(low));
    }
}

/// Where in a token the lexer is.
#[derive(Clone, PartialEq, Eq)]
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
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Scan {
    pub state: StateId,
    pub spelling: Spelling,
    /// For what may be a margin, its one blank and how often that has come.
    pub blanks: Option<(u8, u8)>,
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
