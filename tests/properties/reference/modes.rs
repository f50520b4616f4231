//! The stack of modes, with their texts and their queues.

use std::collections::VecDeque;

use super::Note;
use crate::support::grammar::ModeChange;

#[derive(Clone)]
pub struct Modes {
    /// The start mode first.
    open: Vec<Level>,
}

#[derive(Clone, Default)]
struct Level {
    mode: usize,
    /// The error if it is never closed.
    unclosed: Option<Note>,
    text: Option<Vec<u8>>,
    queue: VecDeque<Level>,
}

impl Modes {
    pub fn new() -> Self {
        Self { open: vec![Level::default()] }
    }

    pub fn current(&self) -> usize {
        self.open.last().unwrap().mode
    }

    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn remembered(&self) -> Option<&[u8]> {
        self.open.iter().rev().find_map(|level| level.text.as_deref())
    }

    pub fn unclosed(&self) -> Option<Note> {
        let waiting = self.open.iter().flat_map(|level| &level.queue);
        self.open.iter().rev().chain(waiting).find_map(|level| level.unclosed.clone())
    }

    /// The modes after all of the changes, unless a `pop` has nothing to pop.
    pub fn after(
        &self,
        changes: &[ModeChange],
        unclosed: Option<Note>,
        text: &[u8],
    ) -> Option<Self> {
        let mut open = self.open.clone();
        let level = |mode| Level { mode, unclosed: unclosed.clone(), ..Level::default() };
        let with_text = |mode| Level { text: Some(text.to_vec()), ..level(mode) };
        for &change in changes {
            let top = open.last_mut().unwrap();
            match change {
                ModeChange::Switch(mode) => top.mode = mode,
                ModeChange::Push(mode) => open.push(level(mode)),
                ModeChange::PushWithText(mode) => open.push(with_text(mode)),
                ModeChange::Queue(mode) => top.queue.push_back(with_text(mode)),
                ModeChange::Dequeue => {
                    let next = top.queue.pop_front();
                    open.extend(next);
                }
                ModeChange::Pop => {
                    let left = open.pop().unwrap();
                    open.last_mut()?.queue.extend(left.queue);
                }
            }
        }
        Some(Self { open })
    }
}
