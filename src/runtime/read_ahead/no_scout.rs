//! What takes the place of `scout.rs` on a target that has no allocator or no atomics: it finds nothing.

use super::{NextBatch, ReadAhead};
use crate::runtime::job::Job;
use crate::runtime::page::Page;

#[derive(Clone, Default)]
pub struct Scout {}

impl ReadAhead {
    pub(super) fn scout_ahead(&mut self, _: &Job<'_>, _: NextBatch) -> bool {
        false
    }

    pub(super) fn next_batch(&mut self, _: &Job<'_>, _: usize) -> bool {
        false
    }
}

#[rustfmt::skip]
impl Scout {
    pub fn has_page_of_batch(&self) -> bool { false }
    pub fn turn_page(&mut self, _: &mut Page) -> bool { false }
    pub fn leave_page(&mut self, _: &Page) {}
    pub fn start_short(&mut self, _: usize) {}
    pub fn hold_back(&mut self, _: usize) {}
    pub fn steered(&mut self, _: &Job<'_>, _: usize) {}
    #[cfg(feature = "alloc")]
    pub fn drop_input(&mut self, _: usize) {}
}
