//! The cursor's stacks of modes and of indentation, while the table runs ahead of the cursor.

use super::journal::{Entry, Journal, Moment};
use super::pace;
use crate::runtime::driver::Cursor;
use crate::runtime::driver::cursor::{Frame, Level};
use crate::runtime::stack::Stack;
use crate::table::{Fault, ModeId, Nesting, RuleId, Side};
use alloc::vec::Vec;

#[derive(Clone, Copy, Default)]
struct Caller {
    mode: ModeId,
    unclosed: RuleId,
}

/// A block of indentation. In the note of its `pop`, `at` is where its dedent stands.
#[derive(Clone, Copy, Default)]
struct Indent {
    block: Level,
    at: u16,
}

/// A token with no text, which no cell can mark.
#[derive(Clone, Copy)]
pub struct EmptyToken {
    pub position: u16,
    pub rule: RuleId,
}

#[derive(Clone, Default)]
pub struct Stacks {
    callers: Journal<Caller>,
    indents: Journal<Indent>,
    /// Most blocks of many languages never touch a stack, and then nothing is copied.
    is_open: bool,
    /// The driver's steps for the changes up to the last [`close`](Self::close).
    pub spared: usize,
    /// Those up to the last [`close`](Self::close), in order.
    pub empty_tokens: Vec<EmptyToken>,
}

/// What a margin turns out to be.
pub enum Margin {
    Known,
    Wider,
    /// An error, or tabs and spaces that disagree: the driver decides.
    Wrong,
}

impl Stacks {
    /// Takes the stacks over from the cursor, unless it has done so already.
    #[inline(always)]
    pub fn open(&mut self, cursor: &Cursor) {
        if !self.is_open {
            self.copy(cursor);
        }
    }

    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.is_open
    }

    #[inline(never)]
    fn copy(&mut self, cursor: &Cursor) {
        let caller = |frame: &Frame| Caller { mode: frame.mode, unclosed: frame.unclosed };
        self.callers.begin(cursor.frames.iter().map(caller));
        self.indents.begin(cursor.blocks.iter().map(|&block| Indent { block, at: 0 }));
        self.is_open = true;
    }

    /// Makes a `push` or a `pop`, if it goes as the table has guessed.
    #[inline(always)]
    pub fn nest(&mut self, nesting: &Nesting, moment: Moment) -> bool {
        let Nesting { is_push, mode, unclosed, takes_any_mode, .. } = *nesting;
        let top = self.callers.top();
        let may_push = usize::from(top.depth) < Fault::MAX_DEPTH;
        let may_pop = (top.depth > 0) & (takes_any_mode | (top.item.mode == mode));
        let is_as_guessed = core::hint::select_unpredictable(is_push, may_push, may_pop);
        if is_as_guessed {
            self.callers.change(is_push, Caller { mode, unclosed }, moment);
        }
        is_as_guessed
    }

    /// Makes a `pop` whatever mode it restores, and returns that.
    #[inline]
    pub fn pop(&mut self, moment: Moment) -> Option<ModeId> {
        let top = Some(self.callers.top()).filter(|top| top.depth > 0)?;
        self.callers.change(false, top.item, moment);
        Some(top.item.mode)
    }

    /// Closes the blocks that are wider than the margin that starts at `start`, or opens one for it.
    #[inline]
    pub fn measure(&mut self, block: Level, start: usize, moment: Moment) -> Margin {
        let (mut top, at) = (self.indents.top(), start as u16);
        let (outer, width) = (top.item.block.width, block.width);
        let is_wider = (outer.columns < width.columns) & (outer.characters < width.characters);
        if is_wider && usize::from(top.depth) < Fault::MAX_DEPTH {
            self.indents.change(true, Indent { block, at }, moment);
            return Margin::Wider;
        }
        while top.item.block.width.columns > width.columns {
            self.indents.change(false, Indent { at, ..top.item }, moment);
            top = self.indents.top();
        }
        if top.item.block.width == width { Margin::Known } else { Margin::Wrong }
    }

    #[inline]
    pub fn settle(&mut self) {
        self.callers.settle();
        self.indents.settle();
    }

    #[inline]
    pub fn undo(&mut self, moment: Moment) {
        if self.is_open {
            self.callers.undo(moment);
            self.indents.undo(moment);
        }
    }

    /// Gives the stacks back to the cursor. `token_start` finds the token that ends at a position, and
    /// `offset` is the block's place in the whole input.
    #[inline]
    pub fn close(
        &mut self,
        cursor: &mut Cursor,
        offset: usize,
        token_start: impl Fn(usize) -> usize,
    ) {
        if !core::mem::take(&mut self.is_open) {
            return;
        }
        copy_back(&self.callers, &mut cursor.frames, |entry| {
            let end = entry.moment.position();
            let start = if entry.moment.side() == Side::Ending { token_start(end) } else { end };
            let Caller { mode, unclosed } = entry.item;
            Frame { mode, unclosed, opener: offset + start..offset + end }
        });
        let sides = self.callers.changes().iter().map(|entry| entry.moment.side());
        self.spared += sides.map(pace::nesting).sum::<usize>();
        copy_back(&self.indents, &mut cursor.blocks, |entry| entry.item.block);
        let closed = self.indents.changes().iter().filter(|entry| !entry.is_push);
        self.empty_tokens.extend(
            closed
                .map(|entry| EmptyToken { position: entry.item.at, rule: entry.item.block.dedent }),
        );
    }
}

fn copy_back<T: Copy + Default, U: Default, const N: usize>(
    journal: &Journal<T>,
    stack: &mut Stack<U, N>,
    convert: impl Fn(&Entry<T>) -> U,
) {
    let kept = usize::from(journal.top().depth) - journal.pushed().count();
    while stack.len() > kept {
        stack.pop();
    }
    journal.pushed().for_each(|entry| _ = stack.push(convert(entry)));
    stack[kept..].reverse();
}
