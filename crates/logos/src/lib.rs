//! The interface of [logos](https://docs.rs/logos/0.16) 0.16, on the tables and engines of tablex.
//! This is not the logos project, and has none of its code.
//!
//! Depend on it under the name `logos`, and a lexer that was written for logos stays as it is:
//!
//! ```
//! # extern crate tablex_logos as logos;
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[regex("[a-z]+")]
//!     Name(&'s str),
//!     #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
//!     Number(u8),
//! }
//!
//! # fn main() {
//! let tokens: Vec<_> = Token::lexer("let x 42 300").collect();
//! assert_eq!(tokens, [Ok(Token::Let), Ok(Token::Name("x")), Ok(Token::Number(42)), Err(())]);
//! # }
//! ```
//!
//! `docs/logos.md` in tablex has the attributes, and lists what differs.

#![no_std]

mod callback;
mod lexer;
pub mod source;

pub use callback::{Filter, FilterResult, Skip, skip};
pub use lexer::{Lexer, Span, SpannedIter};
pub use source::Source;
#[cfg(feature = "export_derive")]
pub use tablex_logos_derive::Logos;

/// An enum of tokens. `#[derive(Logos)]` implements it.
pub trait Logos<'source>: Sized {
    /// The user's own state, which callbacks reach as [`Lexer::extras`]. Set by `#[logos(extras = Type)]`.
    type Extras;

    /// `str`, or `[u8]` with `#[logos(utf8 = false)]`.
    type Source: Source + ?Sized + 'source;

    /// What text that is no token gives: `()`, unless set by `#[logos(error = Type)]`.
    type Error: Default + Clone + PartialEq + core::fmt::Debug + 'source;

    /// Moves the lexer on by one item, as its `next` does.
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>>;

    /// A lexer at the start of `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer at the start of `source`, with these extras.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }
}

/// What the derive's code needs. No part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::__tables as tables;
    pub use crate::callback::{Returned, ReturnedBySkip, Verdict, call};
    pub use crate::lexer::{apart, follow, search, widen_error};
    pub use tablex;
}

/// Holds a generated lexer. The path that the user gives for this crate may not hold inside a module.
#[doc(hidden)]
#[macro_export]
macro_rules! __tables {
    ($name:ident $($items:tt)*) => {
        mod $name {
            use $crate::__private::tablex as __tablex;
            $($items)*
        }
    };
}
