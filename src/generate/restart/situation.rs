//! What a row stands for: all that the bytes so far mean for those to come, but for the stacks.

use super::callers::Caller;
use super::spelling::Spelling;
use super::verdict::Doubt;
use crate::generate::dfa::StateId;
use crate::table::{Action, Line, ModeId, NO_RULE, RuleId, Side};
use std::hash::{Hash, Hasher};

#[derive(Clone, PartialEq, Eq)]
pub struct Situation {
    /// Once the token is sure to switch mode, a mode that it may switch to.
    pub mode: ModeId,
    /// The [shift](crate::table::Rule::shift) of the token before; or once this one cannot be skipped, a
    /// shift that it may have.
    pub shift: ModeId,
    /// After a token's first byte, the shifted mode that the token before it left, if that is another.
    pub began_in: Option<ModeId>,
    pub line: Line,
    pub within: Within,
    /// `None` before the first byte of a match.
    pub scan: Option<Scan>,
    pub doubts: Vec<Doubt>,
    /// The modes that `mode` stands in for, and in which the scan would be in another state.
    pub variants: Vec<(ModeId, StateId)>,
    /// The [modes](crate::table::Event::ruled_out) in which the token so far would have been read otherwise.
    pub ruled_out: u64,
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
        let within = match self.within {
            Within::Match | Within::Unmatched(_) => 0,
            Within::Join { rule, .. } | Within::Until { rule, .. } | Within::Escaped(rule) => rule,
        };
        let [high, low] = [
            state << 16 ^ prefix.unwrap_or(0),
            doubted << 16 ^ u32::from(self.shifted_mode() ^ within << 8),
        ];
        hasher.write_u64(u64::from(high) << 32 | u64::from(low));
    }
}

/// Where in a token the lexer is.
#[derive(Clone, PartialEq, Eq)]
pub enum Within {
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
    /// There, directly after an escape.
    Escaped(RuleId),
    /// In a character that no rule matches.
    Unmatched(Character),
}

/// What is left of a character in UTF-8: how many bytes, and the least and the greatest that may come next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Character {
    pub left: u8,
    next: (u8, u8),
}

impl Character {
    const CONTINUATIONS: (u8, u8) = (0x80, 0xBF);

    pub fn after_first(byte: u8) -> Option<Self> {
        let next = match byte {
            0x80..=0xC1 | 0xF5.. => return None,
            0xE0 => (0xA0, 0xBF),
            0xED => (0x80, 0x9F),
            0xF0 => (0x90, 0xBF),
            0xF4 => (0x80, 0x8F),
            _ => Self::CONTINUATIONS,
        };
        Some(Self { left: byte.leading_ones().saturating_sub(1) as u8, next })
    }

    pub fn after(self, byte: u8) -> Option<Self> {
        let fits = (self.next.0..=self.next.1).contains(&byte);
        fits.then(|| Self { left: self.left - 1, next: Self::CONTINUATIONS })
    }
}

/// A longest match under way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Scan {
    pub state: StateId,
    pub spelling: Spelling,
    /// For what may be a margin, its one blank and how often that has come.
    pub blanks: Option<(u8, u8)>,
    /// Whether only one byte has been read, which stands by itself if nothing matches: a `join` passes over
    /// it, and elsewhere it is an error.
    pub is_stray: bool,
}

impl Situation {
    pub fn shifted_mode(&self) -> ModeId {
        self.mode + self.shift
    }

    pub fn start(mode: ModeId, shift: ModeId, line: Line) -> Self {
        Self {
            mode,
            shift,
            began_in: None,
            line,
            within: Within::Match,
            scan: None,
            doubts: Vec::new(),
            variants: Vec::new(),
            ruled_out: 0,
        }
    }
}

/// One way to read a byte.
#[derive(Clone)]
pub struct Reading {
    pub to: Situation,
    /// A frame whose `pop` would be guessed wrongly if the row did not remember it.
    pub caller: Option<Caller>,
    /// The rule of the token that ends before the byte, if one does.
    pub ended: RuleId,
    /// The modes in which it would not have.
    pub ruled_out: u64,
    pub actions: Vec<(Action, Side)>,
}

impl Reading {
    pub fn new(to: Situation, caller: Option<Caller>) -> Self {
        Self { to, caller, ended: NO_RULE, ruled_out: 0, actions: Vec::new() }
    }
}
