//! What protox-parse uses of logos, on top of tablex. Each macro stands where a derive stood, and so sees
//! the enum and its callbacks.

pub mod tokens {
    tablex::include_lexer!("tokens");
}
pub mod string {
    tablex::include_lexer!("string");
}
pub mod comment {
    tablex::include_lexer!("comment");
}

pub type Span = std::ops::Range<usize>;

pub trait Logos<'s>: Sized {
    type Kind: tablex::TokenKind;
    type Extras: Default;
    const LANGUAGE: tablex::Language<Self::Kind>;

    fn convert(kind: Self::Kind, lexer: &mut Lexer<'s, Self>) -> Result<Self, ()>;

    fn lexer(source: &'s str) -> Lexer<'s, Self> {
        let inner = Self::LANGUAGE.lexer(source);
        Lexer { inner, last: None, extras: Default::default() }
    }
}

pub struct Lexer<'s, T: Logos<'s>> {
    inner: tablex::Lexer<'s, T::Kind>,
    last: Option<tablex::Token<'s, T::Kind>>,
    pub extras: T::Extras,
}

impl<'s, T: Logos<'s>> Lexer<'s, T> {
    pub fn next(&mut self) -> Option<Result<T, ()>> {
        self.last = self.inner.next();
        Some(T::convert(self.last?.kind(), self))
    }

    pub fn span(&self) -> Span {
        self.last.map_or_else(|| self.position()..self.position(), |token| token.span())
    }

    pub fn slice(&self) -> &'s str {
        self.last.map_or("", |token| token.text())
    }

    pub fn source(&self) -> &'s str {
        self.inner.source()
    }

    pub fn remainder(&self) -> &'s str {
        self.inner.remaining()
    }

    pub fn bump(&mut self, extra: usize) {
        let token = self.last.expect("a token was taken");
        self.last =
            Some(self.inner.amend(token, token.kind(), extra).expect("the bytes are there"));
    }

    fn position(&self) -> usize {
        self.source().len() - self.remainder().len()
    }
}

macro_rules! tokens {
    () => {
        impl<'s> Logos<'s> for Token<'s> {
            type Kind = crate::port::tokens::Kind;
            type Extras = TokenExtras;
            const LANGUAGE: tablex::Language<Self::Kind> = crate::port::tokens::LANGUAGE;

            fn convert(kind: Self::Kind, lexer: &mut Lexer<'s, Self>) -> Result<Self, ()> {
                use crate::port::tokens::Kind;
                Ok(match kind {
                    Kind::Name => Self::Ident(lexer.slice()),
                    Kind::Decimal => Self::IntLiteral(int(lexer, 10, 0)?),
                    Kind::Octal => Self::IntLiteral(int(lexer, 8, 1)?),
                    Kind::Hex => Self::IntLiteral(int(lexer, 16, 2)?),
                    Kind::Float => Self::FloatLiteral(float(lexer)),
                    Kind::Quote => Self::StringLiteral(string(lexer)),
                    Kind::LineComment => Self::LineComment(line_comment(lexer)),
                    Kind::OpenComment => Self::BlockComment(block_comment(lexer)),
                    Kind::Dot => Self::Dot,
                    Kind::Minus => Self::Minus,
                    Kind::Plus => Self::Plus,
                    Kind::LeftParen => Self::LeftParen,
                    Kind::RightParen => Self::RightParen,
                    Kind::LeftBrace => Self::LeftBrace,
                    Kind::RightBrace => Self::RightBrace,
                    Kind::LeftBracket => Self::LeftBracket,
                    Kind::RightBracket => Self::RightBracket,
                    Kind::LeftAngleBracket => Self::LeftAngleBracket,
                    Kind::RightAngleBracket => Self::RightAngleBracket,
                    Kind::Comma => Self::Comma,
                    Kind::Equals => Self::Equals,
                    Kind::Colon => Self::Colon,
                    Kind::Semicolon => Self::Semicolon,
                    Kind::ForwardSlash => Self::ForwardSlash,
                    Kind::Newline => Self::Newline,
                    _ => return Err(()),
                })
            }
        }
    };
}

macro_rules! string_parts {
    () => {
        impl<'s> Logos<'s> for Component<'s> {
            type Kind = crate::port::string::Kind;
            type Extras = ();
            const LANGUAGE: tablex::Language<Self::Kind> = crate::port::string::LANGUAGE;

            fn convert(kind: Self::Kind, lexer: &mut Lexer<'s, Self>) -> Result<Self, ()> {
                use crate::port::string::Kind;
                Ok(match kind {
                    Kind::Text => Self::Unescaped(lexer.slice()),
                    Kind::Quote => Self::Terminator(terminator(lexer)),
                    Kind::Hex => Self::Byte(hex_escape(lexer)),
                    Kind::Octal => Self::Byte(oct_escape(lexer)?),
                    Kind::Letter => Self::Byte(char_escape(lexer)),
                    Kind::Unicode => Self::Char(unicode_escape(lexer).ok_or(())?),
                    _ => return Err(()),
                })
            }
        }
    };
}

macro_rules! comment_parts {
    () => {
        impl<'s> Logos<'s> for Component {
            type Kind = crate::port::comment::Kind;
            type Extras = ();
            const LANGUAGE: tablex::Language<Self::Kind> = crate::port::comment::LANGUAGE;

            fn convert(kind: Self::Kind, _: &mut Lexer<'s, Self>) -> Result<Self, ()> {
                use crate::port::comment::Kind;
                match kind {
                    Kind::Close => Ok(Self::EndComment),
                    Kind::Open => Ok(Self::StartComment),
                    Kind::Newline => Ok(Self::Newline),
                    _ => Err(()),
                }
            }
        }
    };
}
