//! What takes the place of `shelf.rs` where a thread has no storage of its own: it remembers nothing.

use super::single::{on_dense_table, on_restart_table, with_memory};
use crate::runtime::driver::{Lexeme, Memory};
use crate::runtime::job::Job;

#[derive(Clone, Copy, Default)]
pub struct Bookmark {}

impl Bookmark {
    #[inline(always)]
    pub fn following(&mut self) -> Option<Lexeme> {
        None
    }

    #[inline(always)]
    pub fn leave(&mut self) {}

    #[inline(always)]
    pub fn find<'a>(&mut self, job: impl Fn() -> Job<'a>, position: usize) -> Lexeme {
        let token = on_restart_table(&job(), position);
        let token = token.map_or_else(|| on_dense_table(&job(), position), Ok);
        token.unwrap_or_else(|from| with_memory(&job(), from, &mut Memory::default()))
    }
}
