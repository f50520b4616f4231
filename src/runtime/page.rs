//! The few dozen tokens that a lexer has at hand, inside itself.

use super::driver::Lexeme;
use crate::table::{NO_RULE, RuleId};

// In this order, nothing is copied two words at a time just after it was written one at a time, which stalls.
#[repr(C)]
#[derive(Clone)]
pub struct Page {
    /// How many of the tokens have been given, and how many there are. The rule after them is valid too.
    pub given: usize,
    pub count: usize,
    pub start_origin: usize,
    pub starts: [u16; Self::ROOM],
    /// It differs from `start_origin` for a token of the driver's, which may have any length.
    pub end_origin: usize,
    pub ends: [u16; Self::ROOM],
    pub rules: [RuleId; Self::ROOM],
}

impl Page {
    /// A page has fewer tokens than this.
    pub const ROOM: usize = if cfg!(feature = "alloc") { 64 } else { 2 };

    pub const EMPTY: Self = Self {
        given: 0,
        count: 0,
        start_origin: 0,
        end_origin: 0,
        rules: [NO_RULE; Self::ROOM],
        starts: [0; Self::ROOM],
        ends: [0; Self::ROOM],
    };

    #[inline(always)]
    pub fn is_used_up(&self) -> bool {
        self.given >= self.count
    }

    /// The token to give next. It means nothing if the page is used up, but has some valid rule.
    #[inline(always)]
    pub fn upcoming(&self) -> Lexeme {
        self.get(self.given)
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> Lexeme {
        let index = index % Self::ROOM;
        Lexeme {
            rule: self.rules[index],
            start: self.start_origin + usize::from(self.starts[index]),
            end: self.end_origin + usize::from(self.ends[index]),
        }
    }

    /// Makes `token` the only one.
    #[inline]
    pub fn set(&mut self, token: Lexeme) {
        (self.given, self.count, self.start_origin, self.end_origin) =
            (0, 1, token.start, token.end);
        (self.rules[0], self.starts[0], self.ends[0]) = (token.rule, 0, 0);
    }
}
