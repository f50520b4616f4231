//! What happens when a rule wins.

use super::{KindId, List, ModeChange, ModeId, NO_RULE, RuleId, StartId, Text};

/// The outcome of a match. Rules of a spec that have the same outcome share one `Rule`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Rule<K = KindId> {
    pub kind: K,
    pub role: Role,
    /// A keyword that has none makes those of the rule that matched it.
    pub mode_changes: List<ModeChange>,
    /// For `after`, the modes have a copy for each class of token before, with the rules that may follow
    /// that. A mode's copy is its id plus the *shift* of the last token that was not skipped.
    pub shift: ModeId,
    /// A [template](super::template) of the text that a mode which this rule opens remembers.
    pub remembers: Option<Text>,
    pub extent: Extent,
    /// An index into the table's keyword sets.
    pub keywords: Option<u16>,
    pub category: Text,
    /// A [template](super::template): an error rule's error, or another rule's warning.
    pub message: Option<Text>,
    /// The name under which its diagnostic can be matched.
    pub origin: Option<Text>,
    /// The error rule for an input that ends before what this rule opens is closed. A part that has
    /// one ends a joined token with it.
    pub unclosed: RuleId,
    /// The `parts` block that describes the token's content.
    pub inside: Option<ModeId>,
    pub decode: Option<Decode>,
    /// A value that cannot be decoded is no fault of the input.
    pub is_unchecked: bool,
    pub captures: List<Capture>,
}

/// A rule less its kind. Most rules of a table differ in nothing else, and share one.
pub type Behaviour = Rule<()>;

impl<K> Rule<K> {
    /// A rule that gives a token and does nothing else.
    pub const fn plain(kind: K, role: Role, category: Text) -> Self {
        Self {
            kind,
            role,
            mode_changes: List::Static(&[]),
            shift: 0,
            remembers: None,
            extent: Extent::Match,
            keywords: None,
            category,
            message: None,
            origin: None,
            unclosed: NO_RULE,
            inside: None,
            decode: None,
            is_unchecked: false,
            captures: List::Static(&[]),
        }
    }

    pub fn into_behaviour(self) -> Behaviour {
        Rule {
            kind: (),
            role: self.role,
            mode_changes: self.mode_changes,
            shift: self.shift,
            remembers: self.remembers,
            extent: self.extent,
            keywords: self.keywords,
            category: self.category,
            message: self.message,
            origin: self.origin,
            unclosed: self.unclosed,
            inside: self.inside,
            decode: self.decode,
            is_unchecked: self.is_unchecked,
            captures: self.captures,
        }
    }

    /// The shift after one of its tokens.
    #[inline]
    pub fn shift_after(&self, shift: ModeId) -> ModeId {
        if self.role == Role::Skipped { shift } else { self.shift }
    }

    pub fn opens_mode(&self) -> bool {
        self.mode_changes.iter().any(|change| change.opens())
    }

    pub fn capture(&self, name: &str) -> Option<&Capture> {
        self.captures.iter().find(|capture| &*capture.name == name)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    Valid,
    Skipped,
    Invalid,
}

/// How the token relates to the match.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Extent {
    /// The token is the match.
    Match,
    /// It goes on until `parts` is popped.
    Join { parts: ModeId, trailer: Option<ModeId> },
    /// It goes on to a closer, given as a [template](super::template).
    Until {
        closer: Text,
        fills_line: bool,
        /// Finds the end of the opener again, in the finished token.
        opener: StartId,
        trailer: Option<ModeId>,
        /// A text that hides the character after it from the closer, or nothing.
        escape: Text,
    },
    /// It goes on for as many bytes as a named part says.
    Take { part: Text, digits: Digits, opener: StartId },
    /// The match is a line's margin.
    Margin { indent: RuleId, dedent: RuleId, strict_tabs: bool },
}

impl Extent {
    /// A `parts` block, of which one match after the closer belongs to the token too.
    pub fn trailer(&self) -> Option<ModeId> {
        match *self {
            Self::Join { trailer, .. } | Self::Until { trailer, .. } => trailer,
            _ => None,
        }
    }
}

/// A named part, as automata for the text before it, in it and after it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Capture {
    pub name: Text,
    pub stages: [StartId; 3],
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Decode {
    Integer(Digits),
    Unsigned(Digits),
    /// The digits are this many bits of a number in two's complement.
    Wrapped(Digits, u32),
    Float(Digits),
    Character,
    Characters,
    // The rest are for parts.
    Means(Text),
    CodePoint(Digits),
    Utf16(Digits),
    Byte(Digits),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Digits {
    pub radix: u32,
    pub separators: Text,
}

/// The errors that the runtime finds without a rule in the spec.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Unmatched,
    NothingToPop,
    TooDeep,
    InconsistentMargin,
    OpenerTooLong,
    InputTooLong,
    TooManyTexts,
    NotACount,
    CountSplitsCharacter,
    AmbiguousTabs,
}

impl Fault {
    pub const ALL: [Self; 10] = [
        Self::Unmatched,
        Self::NothingToPop,
        Self::TooDeep,
        Self::InconsistentMargin,
        Self::OpenerTooLong,
        Self::InputTooLong,
        Self::TooManyTexts,
        Self::NotACount,
        Self::CountSplitsCharacter,
        Self::AmbiguousTabs,
    ];

    /// How deep modes, joined parts and indentation may each nest, and how many texts are remembered.
    pub const MAX_DEPTH: usize = 256;
    /// The most bytes in the closer of `until`, and in a remembered text.
    pub const MAX_DELIMITER: usize = 512;

    pub fn message(self) -> &'static str {
        match self {
            Self::Unmatched => "unexpected character `{text}`",
            Self::NothingToPop => "`{text}` has nothing to close",
            Self::TooDeep => "this is nested more than 256 levels deep",
            Self::InconsistentMargin => "this indentation matches no enclosing block",
            Self::AmbiguousTabs => "inconsistent use of tabs and spaces in indentation",
            Self::OpenerTooLong => "this delimiter is longer than 512 bytes",
            Self::TooManyTexts => "more than 256 texts would be remembered at once",
            Self::NotACount => "`{text}` does not give a number of bytes",
            Self::CountSplitsCharacter => "the number of bytes ends inside a character",
            Self::InputTooLong => {
                "the input has 4 GiB or more, too much for a token list; iterate or stream instead"
            }
        }
    }
}
