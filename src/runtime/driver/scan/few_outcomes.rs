//! The best match from some checkpoints on, in a fixed space. With an allocator, see `outcomes.rs`.

use super::memory::stride;
use super::work::{Configuration, Match};
use crate::runtime::stack::Stack;

#[derive(Clone, Default)]
pub struct Outcomes(Stack<(Configuration, Option<Match>), 64>);

impl Outcomes {
    pub fn get(&self, key: Configuration) -> Option<Option<Match>> {
        self.0.iter().find(|(other, _)| *other == key).map(|(_, outcome)| *outcome)
    }

    /// When full, it gives up the checkpoint that saves the least.
    pub fn insert(&mut self, key: Configuration, outcome: Option<Match>) {
        let worth = |(position, _): Configuration| (stride(position), core::cmp::Reverse(position));
        if !self.0.push((key, outcome))
            && let Some(least) = self.0.iter_mut().min_by_key(|(other, _)| worth(*other))
            && worth(least.0) < worth(key)
        {
            *least = (key, outcome);
        }
    }

    pub fn forget_before(&mut self, position: usize) {
        self.0.retain(|((other, _), _)| *other >= position);
    }
}
