//! The restart table, on which the block engine runs.

use super::{Cells, Line, List, MAIN, ModeId, NO_RULE, RuleId};

/// An automaton that never stops: where a token ends, it takes the first step of the next one.
///
/// Where one byte cannot tell what happens, it guesses, and its rows watch the guess until later bytes
/// bear it out. So a run that comes to a [sure](RowFacts::is_sure) row has marked the driver's tokens.
#[derive(Clone, Debug)]
pub struct Restart {
    /// Each byte's column. Bytes that act alike share one.
    pub columns: [u8; 256],
    /// Whether each byte is its own column.
    pub is_direct: bool,
    /// The rows. Each has its [`RowFacts`], and then a [`Cell`] for each column. The last is filled up to
    /// [`Row::WIDEST`], so that no column of any row lies outside the table.
    pub cells: Cells,
    /// For each [shifted](super::Rule::shift) mode, the row in which a token starts, for each [`Line`].
    pub starts: List<[Row; Line::ALL.len()]>,
    /// For each mode, the one whose rows it uses: itself, or one that differs from it in a few tokens. It is
    /// then a *sharer*. The table cannot tell it from its stand-in, so those few tokens are events.
    pub stand_ins: List<ModeId>,
    /// [`EventId::DEAD_END`] and [`EventId::SEAM`], and then those of the spec.
    pub events: List<Event>,
}

impl Restart {
    /// For a lexer that only the driver runs.
    pub const NONE: Self = Self {
        columns: [0; 256],
        is_direct: false,
        cells: Cells::Absent,
        starts: List::Static(&[]),
        stand_ins: List::Static(&[]),
        events: List::Static(&[]),
    };

    #[inline]
    pub fn start(&self, mode: ModeId, line: Line) -> Row {
        self.starts[usize::from(mode)][line as usize]
    }

    /// A shifted mode as a mode and a shift.
    #[inline]
    pub fn unshifted(&self, shifted: ModeId) -> (ModeId, ModeId) {
        let count = self.stand_ins.len() as ModeId;
        let mode =
            if shifted < count { shifted } else { shifted.checked_rem(count).unwrap_or(MAIN) };
        (mode, shifted - mode)
    }

    /// The mode and the shift after tokens with no event, which began in `mode` and came to a row with these facts.
    #[inline]
    pub fn mode_after(&self, mode: ModeId, facts: RowFacts) -> (ModeId, ModeId) {
        let (next, shift) = self.unshifted(facts.mode);
        (if self.stand_ins[usize::from(mode)] == next { mode } else { next }, shift)
    }

    /// The parts that a step needs, looked up once.
    #[inline]
    pub fn rows(&self) -> Rows<'_> {
        Rows { columns: &self.columns, words: self.cells.quads() }
    }
}

#[derive(Clone, Copy)]
pub struct Rows<'a> {
    pub columns: &'a [u8; 256],
    pub words: &'a [[u8; 4]],
}

impl Rows<'_> {
    #[inline(always)]
    pub fn step(self, row: Row, byte: u8) -> Cell {
        Cell(u32::from_le_bytes(self.words[row.index(self.columns[usize::from(byte)])]))
    }

    #[inline(always)]
    pub fn facts(self, row: Row) -> RowFacts {
        let words = &self.words[row.0 as usize..][..RowFacts::WORDS];
        RowFacts::from_words(core::array::from_fn(|index| u32::from_le_bytes(words[index])))
    }
}

/// A row, as the index of its first word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row(pub u32);

impl Row {
    pub const WIDEST: usize = RowFacts::WORDS + 256;

    /// Whether all its columns lie in a table of `length` words.
    #[inline]
    pub fn lies_within(self, length: usize) -> bool {
        length.checked_sub(Self::WIDEST).is_some_and(|last| self.0 as usize <= last)
    }

    /// Where the cell of a column is.
    #[inline(always)]
    pub fn index(self, column: u8) -> usize {
        self.0 as usize + usize::from(column) + RowFacts::WORDS
    }
}

/// What a byte leads to: the next row, and a mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Cell(pub u32);

/// What happens just before a byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Mark {
    /// A token of this rule ends, or with [`NO_RULE`], none does.
    Ends(RuleId),
    Event(EventId),
}

impl Mark {
    pub const NONE: Self = Self::Ends(NO_RULE);
    /// Rules and events from this number on do not fit in a cell.
    pub const LIMIT: u16 = 1 << (31 - Cell::ROW_BITS);
}

// From the top: a bit that is set for an event, the number of the rule or event, and the row. So one
// comparison tells what sort of mark a cell has.
impl Cell {
    pub const ROW_BITS: u32 = 19;
    pub const ROW: u32 = (1 << Self::ROW_BITS) - 1;
    const EVENT: u32 = 1 << 31;

    #[inline(always)]
    pub fn new(row: Row, mark: Mark) -> Self {
        Self(match mark {
            Mark::Ends(rule) => row.0 | u32::from(rule) << Self::ROW_BITS,
            Mark::Event(event) => row.0 | u32::from(event.0) << Self::ROW_BITS | Self::EVENT,
        })
    }

    #[inline(always)]
    pub fn row(self) -> Row {
        Row(self.0 & Self::ROW)
    }

    #[inline(always)]
    pub fn mark(self) -> Mark {
        let number = (self.0 >> Self::ROW_BITS) as u16 % Mark::LIMIT;
        if self.is_event() { Mark::Event(EventId(number)) } else { Mark::Ends(number) }
    }

    #[inline(always)]
    pub fn is_event(self) -> bool {
        self.0 >= Self::EVENT
    }

    #[inline(always)]
    pub fn is_marked(self) -> bool {
        self.0 > Self::ROW
    }

    #[inline(always)]
    pub fn marked(self, mark: Mark) -> Self {
        Self::new(self.row(), mark)
    }
}

/// What the engine asks of a row when it has to go back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RowFacts {
    /// For a row that a token's first byte leads to, the shifted mode that the token before it left.
    pub mode: ModeId,
    /// Whether no guess is still being watched.
    pub is_sure: bool,
    /// Whether most bytes lead back to this row, as in a comment or a string.
    pub is_long: bool,
    /// If the step into this row was a guess, the cell to try when it proves wrong.
    pub second_guess: Option<Cell>,
    /// The rule of the token that ends if the input does. [`NO_RULE`] unless the row is sure, and that token
    /// is plain and changes neither the mode nor its shift.
    pub last: RuleId,
}

impl RowFacts {
    pub const WORDS: usize = 3;

    // Each word is a cell with a row that exists, so that all of a table can be checked alike.
    // That leaves 13 bits for `mode`, which the generator's limits keep to.
    #[inline(always)]
    fn from_words([mode, second_guess, last]: [u32; Self::WORDS]) -> Self {
        Self {
            mode: (mode >> Cell::ROW_BITS) as ModeId,
            is_sure: mode & 1 != 0,
            is_long: mode & 2 != 0,
            second_guess: (second_guess != 0).then_some(Cell(second_guess)),
            last: (last >> Cell::ROW_BITS) as RuleId,
        }
    }

    pub fn to_words(self) -> [u32; Self::WORDS] {
        let flags = u32::from(self.is_sure) | u32::from(self.is_long) << 1;
        [
            u32::from(self.mode) << Cell::ROW_BITS | flags,
            self.second_guess.unwrap_or_default().0,
            u32::from(self.last) << Cell::ROW_BITS,
        ]
    }
}

/// An index into [`Restart::events`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EventId(pub u16);

impl EventId {
    pub const DEAD_END: Self = Self(0);
    pub const SEAM: Self = Self(1);
}

/// Work that no finite table can do, which the engine does after the table has gone past it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Event {
    pub action: Action,
    pub side: Side,
    /// The rule of the token that ends here, if one does.
    pub rule: RuleId,
    /// The true modes in which the token is not this one: a bit for each sharer, and for [`NO_SHARER`].
    pub ruled_out: u64,
    /// More to do at the same byte.
    pub then: Option<EventId>,
}

/// In the place of a [sharer](Restart::stand_ins): the true mode is the table's. `main` is never a sharer.
pub const NO_SHARER: ModeId = MAIN;

/// Which of the two tokens that meet at a byte an action is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Ending,
    /// `otherwise` and an empty margin act on the way to the next token.
    Beginning,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    /// A guess has proved wrong, or the table has no row for the text. The cell's row is only a guess
    /// at how lexing goes on.
    DeadEnd,
    /// A lane begins. This is in no table: the engine puts it there.
    Seam,
    /// Nothing but the check of [`Event::ruled_out`].
    Check,
    /// A `push` or a `pop`.
    Nest(Nesting),
    /// A margin is measured. The table has done so already if it is a short run of one byte.
    Measure { indent: RuleId, dedent: RuleId, counted: Option<Counted> },
    /// The token may be a keyword that the table has no rows for. It is guessed not to change the mode,
    /// and to have the shift of its rule.
    LookUp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Counted {
    pub length: u8,
    pub width: u8,
}

/// `push` and `pop` have one shape, so that the engine does either without a branch.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Nesting {
    pub is_push: bool,
    /// The mode that a `push` saves, or that the table guesses a `pop` to restore.
    pub mode: ModeId,
    /// For a `push`, the mode that it enters, if that is a sharer.
    pub sharer: ModeId,
    /// For a `push`, the error if no `pop` comes.
    pub unclosed: RuleId,
    /// Whether the top frame may have any mode: for a `push`, and a `pop` whose mode is replaced at once.
    pub takes_any_mode: bool,
    /// For a `pop`, whether nothing else is in doubt, so that lexing can go on from it in any mode.
    pub is_certain: bool,
}
