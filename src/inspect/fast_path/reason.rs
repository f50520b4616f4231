//! Why a token leaves the fast path, and what to write instead.

use crate::generate::restart::DEEPEST_JOIN;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reason<'a> {
    QuotedCloser,
    CloserLine,
    Trailer,
    Escape,
    Count,
    Remembers,
    Queues,
    Splice,
    ShiftedMargin,
    Lookaheads,
    /// Out of a token of the rule with this name.
    BackUp(&'a str),
    /// The first guess was a longer token, of the rule with this name.
    GuessedLonger(&'a str),
    GuessedLookahead,
    GuessedCaller,
    Parts,
    DeepJoin,
    Letters,
    NoRows,
    /// A token that does not fit in a block.
    Length,
    Fault,
}

impl Reason<'_> {
    pub fn why(self) -> String {
        match self {
            Self::QuotedCloser => "the closer of `until` quotes the opener".into(),
            Self::CloserLine => "the closer of `until_line` has to fill a line".into(),
            Self::Trailer => "the token goes on after its closer".into(),
            Self::Escape => {
                "the escape of `until` has several bytes, or stands in the closer".into()
            }
            Self::Count => "`take` reads its length from the text".into(),
            Self::Remembers => "the driver lexes all of a mode that remembers a text".into(),
            Self::Queues => "the driver lexes from `queue` to the end of the queued mode".into(),
            Self::Splice => "the driver lexes each splice and the token around it".into(),
            Self::ShiftedMargin => {
                "`after` tells the tokens of a margin from the one before it".into()
            }
            Self::Lookaheads => "lookaheads compete, or nest too deeply for the table".into(),
            Self::BackUp(rival) => format!("it wins only once a long `{rival}` has failed"),
            Self::GuessedLonger(rival) => {
                format!("a second guess, after a longer `{rival}` has failed")
            }
            Self::GuessedLookahead => {
                "a second guess, as one byte does not settle a lookahead or `upto`".into()
            }
            Self::GuessedCaller => {
                "its `pop` can return to several modes, and the table has to guess".into()
            }
            Self::Parts => "a part of its `join` looks ahead or backs up".into(),
            Self::DeepJoin => format!("its `join` is nested more than {DEEPEST_JOIN} deep"),
            Self::Letters => "the table has no rows for some letters beyond ASCII".into(),
            Self::NoRows => "the table is at its size limit, and has no rows for this".into(),
            Self::Length => "the token is longer than a block of the engine".into(),
            Self::Fault => "the driver lexes each lexical error".into(),
        }
    }

    /// What to write instead.
    pub fn advice(self) -> Option<&'static str> {
        Some(match self {
            Self::QuotedCloser => "give the commonest opener a rule above, with a fixed closer",
            Self::Remembers => "give the commonest text a rule and a mode that remember nothing",
            Self::Lookaheads => "look ahead by one character, or leave the choice to the parser",
            Self::ShiftedMargin => {
                "list the line's end and the two kinds of `indent` together, or none of them"
            }
            Self::BackUp(_) => "narrow the longer rule, or keep it to a mode of its own",
            Self::GuessedLookahead => "look ahead by one character, or match a closer with `until`",
            Self::NoRows => "use fewer modes, counted repeats and long lookaheads",
            Self::Fault => "if such text is common, match it with a `token` rule",
            _ => return None,
        })
    }
}
