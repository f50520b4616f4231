//! What a parser does with each token: a `match` on its kind, whose arms call functions that are not
//! inlined. That branch is a cost that no lexer removes.

use crate::lexers::{two_modes, words, words_and_others};
use common::contestant::{Contestant, Named};
use common::plain;
use peers::{Text, Token};
use std::ops::Range;

/// Takes the tokens of a lexer.
pub trait Caller {
    fn take(&mut self, kind: impl Branch, span: Range<usize>);
}

/// The caller that is timed.
#[derive(Default)]
pub struct Parser(usize);

impl Parser {
    /// The arms differ in a constant, or the compiler would merge them.
    #[inline(never)]
    fn arm<const NUMBER: usize>(&mut self, span: Range<usize>) {
        self.0 = (self.0 ^ span.start).wrapping_add(span.end + NUMBER);
    }
}

impl Caller for Parser {
    #[inline(always)]
    fn take(&mut self, kind: impl Branch, span: Range<usize>) {
        kind.branch(self, span);
    }
}

/// The caller by which lexers are compared.
impl Caller for Vec<Named> {
    fn take(&mut self, kind: impl Branch, span: Range<usize>) {
        self.push(Token::new(kind.name(), span));
    }
}

/// A contestant from a function that gives a text's tokens to any [`Caller`].
macro_rules! parser {
    ($name:literal, $parse:expr) => {
        $crate::caller::contestant($name, $parse, $parse)
    };
}
pub(crate) use parser;

pub fn contestant(
    name: &str,
    timed: impl Fn(&Text, &mut Parser) + 'static,
    compared: impl Fn(&Text, &mut Vec<Named>) + 'static,
) -> Contestant {
    let read = move |text: &Text, _: &Parser| {
        let mut tokens = Vec::new();
        compared(text, &mut tokens);
        tokens
    };
    Contestant::new(name, Parser::default(), move |text, parser| timed(text, parser), read)
}

/// The kind of a token, as a lexer gives it.
pub trait Branch: Copy {
    fn branch(self, parser: &mut Parser, span: Range<usize>);
    fn name(self) -> &'static str;
}

macro_rules! twelve_arms {
    ($($kind:ty => $name:expr,)*) => {$(
        impl Branch for $kind {
            #[inline(always)]
            fn branch(self, parser: &mut Parser, span: Range<usize>) {
                match self {
                    Self::Identifier => parser.arm::<0>(span),
                    Self::Integer | Self::Floating | Self::Character | Self::String => {
                        parser.arm::<1>(span)
                    }
                    Self::LeftParen => parser.arm::<2>(span),
                    Self::RightParen => parser.arm::<3>(span),
                    Self::LeftBrace => parser.arm::<4>(span),
                    Self::RightBrace => parser.arm::<5>(span),
                    Self::Semicolon => parser.arm::<6>(span),
                    Self::Comma => parser.arm::<7>(span),
                    Self::Assign => parser.arm::<8>(span),
                    Self::Dot | Self::Arrow => parser.arm::<9>(span),
                    Self::If | Self::Else | Self::For | Self::While | Self::Return => {
                        parser.arm::<10>(span)
                    }
                    _ => parser.arm::<11>(span),
                }
            }

            fn name(self) -> &'static str {
                ($name)(self)
            }
        }
    )*};
}

twelve_arms! {
    plain::Kind => |kind: Self| kind.name(),
    two_modes::Kind => |kind: Self| kind.name(),
    peers::c::Kind => |kind| peers::c::NAMES[kind as usize],
    peers::c::twin::Kind => |kind| peers::c::NAMES[kind as usize],
}

macro_rules! three_arms {
    ($($kind:ty => $word:pat, $number:pat,)*) => {$(
        impl Branch for $kind {
            #[inline(always)]
            fn branch(self, parser: &mut Parser, span: Range<usize>) {
                match self {
                    $word => parser.arm::<0>(span),
                    $number => parser.arm::<1>(span),
                    _ => parser.arm::<2>(span),
                }
            }

            fn name(self) -> &'static str {
                match self {
                    $word => "Name",
                    $number => "Number",
                    _ => "Other",
                }
            }
        }
    )*};
}

three_arms! {
    words::Kind => Self::Name, Self::Number,
    words_and_others::Kind => Self::Name, Self::Number,
    Result<peers::words::Kind, ()> => Ok(peers::words::Kind::Name), Ok(peers::words::Kind::Number),
}
