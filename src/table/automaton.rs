//! The dense transition table.

use super::{List, ModeId, NO_RULE, RuleId, StartId, StateId, Words};

/// No match can go on from here.
pub const DEAD: StateId = 0;
/// Not a state of the automaton: the byte may begin a splice, so someone has to look.
pub const SPLICE: StateId = 1;

/// The minimal DFA of all modes, lookaheads and named parts of a spec.
///
/// States are numbered so that one comparison finds the special ones: [`DEAD`], [`SPLICE`], the states
/// with a condition that must be tested, those whose conditions cannot matter if a longer match is
/// found, and the plain rest.
///
/// The table has columns for ASCII alone. Unicode's classes take thousands of states, which lie inside a
/// character and have a few ways on each. They come last and have no rows, only [`Ranges`].
#[derive(Clone, Debug)]
pub struct Automaton {
    /// Where each ASCII byte's column begins in `transitions`. Bytes that act alike share a column.
    ///
    /// Storing by column keeps the multiplication out of the chain from one state to the next.
    pub columns: [u32; 128],
    pub transitions: Words,
    pub beyond_ascii: Ranges,
    pub first_passable: StateId,
    pub first_plain: StateId,
    /// For each row, the rule that its state accepts unconditionally.
    pub accepts: List<RuleId>,
    /// For each row, what the driver's plain path makes of a scan that dies after it.
    pub plain: List<Plain>,
    /// For each row, where its `candidates` end. They begin where those of the row before it end.
    pub endings: List<u32>,
    /// Every way that a match can end in a state, the winner of a tie first.
    pub candidates: List<Candidate>,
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
            automaton: self,
            entries: self.transitions.pairs(),
            rows: self.accepts.len(),
            first_plain: self.first_plain.into(),
        }
    }

    /// The transition on `byte`, or [`SPLICE`].
    #[inline]
    pub fn next(&self, state: StateId, byte: u8) -> StateId {
        self.transitions().row(state.into())(byte) as StateId
    }

    /// The transition on a `byte` that is known not to begin a splice.
    #[inline(never)]
    pub fn next_unspliced(&self, state: StateId, byte: u8) -> StateId {
        let column = match self.splice {
            _ if !byte.is_ascii() => return self.beyond_ascii.next(state, byte),
            _ if usize::from(state) >= self.accepts.len() => return DEAD,
            Some(splice) if splice.lead == byte => splice.column,
            _ => self.columns[usize::from(byte)],
        };
        StateId::from_le_bytes(self.transitions.pairs()[column as usize + usize::from(state)])
    }

    #[cold]
    fn next_outside_table(&self, state: StateId, byte: u8) -> StateId {
        match self.splice {
            Some(splice) if splice.lead == byte => SPLICE,
            _ => self.next_unspliced(state, byte),
        }
    }

    /// The rule that `state` accepts whatever follows, or no rule.
    #[inline]
    pub fn accepted(&self, state: StateId) -> RuleId {
        self.accepts.get(usize::from(state)).map_or(NO_RULE, |&rule| rule)
    }

    #[inline]
    pub fn candidates(&self, state: StateId) -> &[Candidate] {
        match self.endings.get(usize::from(state.saturating_sub(1))..=usize::from(state)) {
            Some(&[first, end]) => &self.candidates[first as usize..end as usize],
            _ => &[],
        }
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
    automaton: &'a Automaton,
    entries: &'a [[u8; 2]],
    rows: usize,
    pub first_plain: usize,
}

impl Transitions<'_> {
    /// Where each byte leads from `state`.
    #[inline(always)]
    pub fn row(self, state: usize) -> impl Fn(u8) -> usize {
        let entries = if state < self.rows { &self.entries[state..] } else { &[] };
        #[inline(always)]
        move |byte| {
            let column = self.automaton.columns.get(usize::from(byte));
            match column.and_then(|&column| entries.get(column as usize)) {
                Some(&entry) => StateId::from_le_bytes(entry).into(),
                None => self.automaton.next_outside_table(state as StateId, byte).into(),
            }
        }
    }
}

/// The transitions on the bytes from 0x80 on.
#[derive(Clone, Debug)]
pub struct Ranges {
    /// For each state, four bytes: how many ranges it has, and in three bytes the index of its first.
    pub lists: Words,
    /// For each range, three bytes: its last byte, and the state that it leads to.
    pub ranges: Words,
}

impl Ranges {
    #[inline]
    pub fn of(&self, state: StateId) -> &[[u8; 3]] {
        let list = u32::from_le_bytes(self.lists.quads()[usize::from(state)]) as usize;
        &self.ranges.0.as_chunks().0[list >> 8..][..list & 0xFF]
    }

    #[inline]
    fn next(&self, state: StateId, byte: u8) -> StateId {
        let ranges = self.of(state);
        let range = ranges.get(ranges.partition_point(|&[last, ..]| last < byte));
        range.map_or(DEAD, |&[_, target @ ..]| StateId::from_le_bytes(target))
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

impl Candidate {
    /// The usual sort.
    pub const fn always(rule: RuleId) -> Self {
        Self { rule, priority: 0, condition: Condition::Always, cut: None }
    }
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
    /// The column with the true transitions on `lead`, if that is ASCII.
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
