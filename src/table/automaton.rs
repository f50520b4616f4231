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
    /// For each state, what the driver's plain path makes of a scan that dies after it.
    pub plain: List<Plain>,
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

    #[inline]
    pub fn transitions(&self) -> Transitions<'_> {
        Transitions {
            columns: &self.columns,
            entries: self.transitions.pairs(),
            first_plain: self.first_plain.into(),
        }
    }

    /// The transition on `byte`, or [`SPLICE`].
    #[inline]
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        let transitions = self.transitions();
        transitions.entry(transitions.column(byte), state.into()) as StateId
    }

    /// The transition on a `byte` that is known not to begin a splice.
    #[inline]
    pub fn next_unspliced(&self, state: StateId, byte: u8) -> StateId {
        match self.splice {
            Some(splice) if splice.lead == byte => {
                self.transitions().entry(splice.column as usize, state.into()) as StateId
            }
            _ => self.next(state, byte),
        }
    }

    #[inline]
    pub fn candidates(&self, state: StateId) -> &[Candidate] {
        &self.candidates[usize::from(self.endings[usize::from(state)])]
    }

    /// Whether no match in `state` depends on what follows it.
    #[inline]
    pub fn is_unconditional(&self, state: StateId) -> bool {
        self.candidates(state).iter().all(|candidate| candidate.condition == Condition::Always)
    }
}

/// All that a step needs, small enough for a loop to hold in registers. States are widened,
/// since a loop on 16-bit numbers is slower.
#[derive(Clone, Copy)]
pub struct Transitions<'a> {
    columns: &'a [u32; 256],
    entries: &'a [[u8; 2]],
    pub first_plain: usize,
}

impl Transitions<'_> {
    #[inline]
    pub fn column(self, byte: u8) -> usize {
        self.columns[usize::from(byte)] as usize
    }

    #[inline]
    pub fn entry(self, column: usize, state: usize) -> usize {
        StateId::from_le_bytes(self.entries[column + state]).into()
    }

    /// The entry of `state` in any column.
    #[inline]
    pub fn row(self, state: usize) -> impl Fn(usize) -> usize {
        let entries = &self.entries[state..];
        move |column| StateId::from_le_bytes(entries[column]).into()
    }
}

/// All that there is to a token that is just its match, and leaves the next one's start state as it
/// is: it changes no mode, and if any rule has `^`, it ends no line.
#[derive(Clone, Copy, Debug)]
pub struct Plain {
    /// No rule, if the state accepts none or another sort.
    pub rule: RuleId,
    /// An index into the table's keyword sets, or past their end for a rule that has none.
    pub keywords: u16,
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
    pub fn lookahead(self) -> Option<StartId> {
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
    pub fn start(self, mode: ModeId) -> usize {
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
    pub const ALL: [Self; 4] = [Self::Inside, Self::Start, Self::AfterReturn, Self::First];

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
        match self {
            Self::Inside => Anchor::Anywhere,
            Self::AfterReturn if next == Some(b'\n') => Anchor::Anywhere,
            Self::Start | Self::AfterReturn => Anchor::LineStart,
            Self::First => Anchor::InputStart,
        }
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
