//! The dense transition table.

use super::{List, ModeId, RuleId, StartId, StateId, Words};

/// No match can go on from here.
pub const DEAD: StateId = 0;
/// Not a state of the automaton: the byte may begin a splice, so someone has to look.
pub const SPLICE: StateId = 1;

/// The minimal DFA of all modes, lookaheads and named parts of a spec.
///
/// States are numbered so that one comparison finds the special ones: [`DEAD`], [`SPLICE`], the states
/// with a condition that must be tested, those whose conditions cannot matter if a longer match is
/// found, and the plain rest.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Where each byte's column begins in `transitions`. Bytes of one class share a column.
    ///
    /// Storing by column keeps the multiplication out of the chain from one state to the next.
    pub columns: [u32; 256],
    pub transitions: Words,
    pub first_passable: StateId,
    pub first_plain: StateId,
    /// For each state, the rule that it accepts unconditionally.
    pub accepts: List<RuleId>,
    /// For each state, an index into `candidates`.
    pub endings: List<u16>,
    /// Every way that a match can end in a state, the winner of a tie first.
    pub candidates: List<List<Candidate>>,
    /// One for each [`Anchor`] of each mode, then those of lookaheads and named parts.
    pub starts: List<StateId>,
    pub splice: Option<Splice>,
    /// Whether a scan can read any distance past the token that it finds.
    pub unbounded_back_up: bool,
}

impl Automaton {
    #[inline]
    pub fn start(&self, mode: ModeId, anchor: Anchor) -> StateId {
        self.starts[anchor.start(mode)]
    }

    /// The transition on `byte`, or [`SPLICE`].
    #[inline]
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.entry(self.columns[usize::from(byte)], state)
    }

    /// The transition on a `byte` that is known not to begin a splice.
    #[inline]
    pub fn next_unspliced(&self, state: StateId, byte: u8) -> StateId {
        match self.splice {
            Some(splice) if splice.lead == byte => self.entry(splice.column, state),
            _ => self.next(state, byte),
        }
    }

    #[inline]
    fn entry(&self, column: u32, state: StateId) -> StateId {
        StateId::from_le_bytes(self.transitions.pairs()[column as usize + usize::from(state)])
    }

    #[inline]
    pub fn candidates(&self, state: StateId) -> &[Candidate] {
        &self.candidates[usize::from(self.endings[usize::from(state)])]
    }
}

/// A rule that matches in some state, if its condition holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Candidate {
    /// No rule, for a candidate that only cuts.
    pub rule: RuleId,
    /// Of two matches with one length that end in different states, the lower priority wins. That
    /// takes a `(?= )`, so it is zero in modes with none.
    pub priority: u16,
    pub condition: Condition,
    /// For a lazy rule, the state to go on in once it has matched: this one without the rule.
    pub cut: Option<StateId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    Always,
    AtEnd,
    AtLineEnd,
    /// The lookahead matches, and its text counts toward the length of the match.
    Followed(StartId),
    /// The lookahead matches, and its text does not count.
    Before(StartId),
    NotFollowed(StartId),
}

impl Condition {
    pub const fn lookahead(self) -> Option<StartId> {
        match self {
            Self::Followed(start) | Self::Before(start) | Self::NotFollowed(start) => Some(start),
            Self::Always | Self::AtEnd | Self::AtLineEnd => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Splice {
    /// The byte that begins every splice. Its own column leads to [`SPLICE`].
    pub lead: u8,
    /// The column with the true transitions on `lead`.
    pub column: u32,
    pub start: StartId,
    pub rule: RuleId,
}

/// Where a token starts, as far as `^` and `bof` can tell. Each allows the rules of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Anchor {
    Anywhere,
    LineStart,
    InputStart,
}

impl Anchor {
    pub const ALL: [Self; 3] = [Self::Anywhere, Self::LineStart, Self::InputStart];

    /// The index of a mode's start in [`Automaton::starts`].
    #[inline]
    pub const fn start(self, mode: ModeId) -> usize {
        Self::ALL.len() * mode as usize + self as usize
    }
}

/// What the text so far says about `^` and `bof`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Line {
    Inside,
    Start,
    /// At the start of a line, unless this is the middle of a CRLF.
    AfterReturn,
    /// There is no text so far.
    First,
}

impl Line {
    #[inline]
    pub fn after(byte: u8) -> Self {
        match byte {
            b'\n' => Self::Start,
            b'\r' => Self::AfterReturn,
            _ => Self::Inside,
        }
    }

    #[inline]
    pub fn anchor(self, next: Option<u8>) -> Anchor {
        let line = if next == Some(b'\n') { Anchor::Anywhere } else { Anchor::LineStart };
        [Anchor::Anywhere, Anchor::LineStart, line, Anchor::InputStart][self as usize]
    }

    #[inline]
    pub fn starts_before(self, next: Option<u8>) -> bool {
        self.anchor(next) != Anchor::Anywhere
    }
}

/// Whether `byte` lies inside a UTF-8 character, where no token of a `str` may end.
#[inline]
pub fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}
