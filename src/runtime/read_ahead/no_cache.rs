//! What takes the place of `cache.rs` on a target that has no allocator or no atomics: it holds nothing.

use crate::runtime::driver::{Cursor, Lexeme, Memory};
use crate::runtime::job::Job;
use crate::table::{NO_RULE, RuleId};

#[derive(Clone)]
pub struct Cache;

#[rustfmt::skip]
impl Cache {
    pub fn new() -> Self { Self }
    pub fn next(&mut self) -> Option<Lexeme> { None }
    pub fn peek(&self) -> Option<Lexeme> { None }
    pub fn rule(&self) -> RuleId { NO_RULE }
    pub fn given(&self) -> usize { 0 }
    pub fn last_end(&self) -> Option<usize> { None }
    pub fn ends_at_last_given(&self) -> bool { false }
    pub fn turn_page(&mut self) -> bool { false }
    pub fn clear(&mut self) {}
    pub fn is_due(&mut self, _: &Job<'_>, _: &Cursor, _: &Memory) -> bool { false }
    pub fn fill(&mut self, _: &Job<'_>, _: &mut Cursor) -> bool { false }
    pub fn take_from(&mut self, _: usize) {}
    pub fn hold_back(&mut self, _: usize) {}
    pub fn steered(&mut self, _: &Job<'_>, _: usize, _: usize) {}
    #[cfg(feature = "alloc")]
    pub fn drop_input(&mut self, _: usize) {}
}
