//! Finds the token at a position, for a front end that keeps the position itself.
//!
//! The language must have one mode, and no `^`, keywords or actions, so that a token depends on nothing
//! before it. Tokens that were read ahead are then only a cache. That belongs to the thread (`shelf`),
//! and a [`Finder`] is a few numbers, which cost nothing to make, copy or drop.

#[cfg_attr(not(all(feature = "std", target_has_atomic = "64")), path = "no_shelf.rs")]
mod shelf;
mod single;

use super::driver::Lexeme;
use super::input::Input;
use super::{Language, Source, TokenKind};

/// What helps to find the next token of one text. No other text may be given to it, or to its copies.
#[derive(Clone, Copy, Default)]
pub struct Finder(shelf::Bookmark);

impl Finder {
    /// The token after the last one found, if it is at hand.
    #[inline(always)]
    pub fn following(&mut self) -> Option<Lexeme> {
        self.0.following()
    }

    /// Takes note that the token that follows is not wanted: the position or the language has changed.
    #[inline(always)]
    pub fn leave(&mut self) {
        self.0.leave();
    }

    /// The first token from `position` on that is not skipped. If there is none, or it depends on text
    /// that has not come, the result has no rule, and lies empty after the skipped ones. Where nothing
    /// matches, it has the rule for that fault, and the caller chooses its end.
    #[inline(never)]
    pub fn find<K: TokenKind + 'static, S: Source + ?Sized>(
        &mut self,
        language: impl Fn() -> Language<K>,
        source: &S,
        is_complete: bool,
        position: usize,
    ) -> Lexeme {
        // As a function, the language is a constant here, and the job is built only where it is passed on.
        self.0.find(|| language().job(Input { is_complete, ..Input::whole(source) }), position)
    }
}

/// The end of the longest text from `start` on that some match begins with.
#[inline]
pub fn viable_prefix<K: TokenKind>(language: Language<K>, bytes: &[u8], start: usize) -> usize {
    single::walk(&language.sample.table().automaton, bytes, start).1
}
