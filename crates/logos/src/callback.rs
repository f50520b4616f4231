//! What a callback may return, and what that means.

use crate::{Lexer, Logos};

/// A callback's word that the match is no token.
pub struct Skip;

/// A callback's choice between a token and none.
pub enum Filter<T> {
    /// The token has this payload, or for a variant with none, `()`.
    Emit(T),
    /// The match is skipped.
    Skip,
}

/// A callback's choice between a token, none and an error.
pub enum FilterResult<T, E> {
    /// The token has this payload, or for a variant with none, `()`.
    Emit(T),
    /// The match is skipped.
    Skip,
    /// The match is this error, converted to the lexer's type for errors.
    Error(E),
}

/// The callback that skips its match, as in `#[regex(" +", logos::skip)]`.
#[inline]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// What becomes of a match.
#[doc(hidden)]
pub enum Verdict<Token, Error> {
    Emit(Token),
    Fail(Error),
    /// It gives the same error as text that nothing matches.
    Reject,
    Skip,
}

/// Calls a closure in a way that tells the compiler the type of its parameter.
#[doc(hidden)]
#[inline(always)]
pub fn call<'a, L, R>(lexer: &'a mut L, callback: impl FnOnce(&'a mut L) -> R) -> R {
    callback(lexer)
}

/// A type that the callback of a variant with the payload `P` may return.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "a callback cannot return `{Self}` for a variant that holds `{P}`",
    note = "it may return the payload, or an `Option`, `Result`, `Filter` or `FilterResult` of it",
    note = "for a variant with no payload, it may also return `bool`, `Skip` or a token"
)]
pub trait Returned<'s, P, T: Logos<'s>> {
    fn verdict(self, variant: impl FnOnce(P) -> T) -> Verdict<T, T::Error>;
}

/// Implements [`Returned`] for types, each as the arms of a `match`.
macro_rules! returned {
    ($(
        impl[$($generics:tt)*] $type:ty, $payload:ty, |$variant:pat_param| { $($arms:tt)* }
    )*) => {$(
        impl<'s, T: Logos<'s>, $($generics)*> Returned<'s, $payload, T> for $type {
            #[inline(always)]
            fn verdict(self, $variant: impl FnOnce($payload) -> T) -> Verdict<T, T::Error> {
                match self { $($arms)* }
            }
        }
    )*};
}

returned! {
    impl[P] P, P, |variant| {
        payload => Verdict::Emit(variant(payload)),
    }
    impl[P] Option<P>, P, |variant| {
        Some(payload) => Verdict::Emit(variant(payload)),
        None => Verdict::Reject,
    }
    impl[P, E: Into<T::Error>] Result<P, E>, P, |variant| {
        Ok(payload) => Verdict::Emit(variant(payload)),
        Err(error) => Verdict::Fail(error.into()),
    }
    impl[P] Filter<P>, P, |variant| {
        Filter::Emit(payload) => Verdict::Emit(variant(payload)),
        Filter::Skip => Verdict::Skip,
    }
    impl[P, E: Into<T::Error>] FilterResult<P, E>, P, |variant| {
        FilterResult::Emit(payload) => Verdict::Emit(variant(payload)),
        FilterResult::Skip => Verdict::Skip,
        FilterResult::Error(error) => Verdict::Fail(error.into()),
    }
    impl[] bool, (), |variant| {
        true => Verdict::Emit(variant(())),
        false => Verdict::Reject,
    }
    impl[] Skip, (), |_| {
        Skip => Verdict::Skip,
    }
    impl[E: Into<T::Error>] Result<Skip, E>, (), |_| {
        result => ReturnedBySkip::<T>::verdict(result),
    }
    // A whole token is a payload that needs no variant around it.
    impl[] T, (), |_| {
        token => Verdict::Emit(token),
    }
    impl[E: Into<T::Error>] Result<T, E>, (), |_| {
        result => Returned::verdict(result, |token: T| token),
    }
    impl[] Filter<T>, (), |_| {
        filter => Returned::verdict(filter, |token: T| token),
    }
    impl[E: Into<T::Error>] FilterResult<T, E>, (), |_| {
        filter => Returned::verdict(filter, |token: T| token),
    }
}

/// A type that the callback in `#[logos(skip(..))]` may return.
#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "the callback of a `skip` cannot return `{Self}`",
    note = "it may return `()` or `Skip`, or a `Result` of either"
)]
pub trait ReturnedBySkip<'s, T: Logos<'s>> {
    fn verdict(self) -> Verdict<T, T::Error>;
}

macro_rules! returned_by_skip {
    ($($type:ty),*) => {$(
        impl<'s, T: Logos<'s>> ReturnedBySkip<'s, T> for $type {
            #[inline(always)]
            fn verdict(self) -> Verdict<T, T::Error> {
                Verdict::Skip
            }
        }

        impl<'s, T: Logos<'s>, E: Into<T::Error>> ReturnedBySkip<'s, T> for Result<$type, E> {
            #[inline(always)]
            fn verdict(self) -> Verdict<T, T::Error> {
                self.map_or_else(|error| Verdict::Fail(error.into()), |_| Verdict::Skip)
            }
        }
    )*};
}

returned_by_skip!((), Skip);
