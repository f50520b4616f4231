//! The cursor's stacks of modes and of indentation, while the table runs ahead of the cursor.

use super::journal::{Entry, Journal, Moment};
use super::settle::token_start;
use crate::runtime::driver::Cursor;
use crate::runtime::driver::cursor::{Frame, Level};
use crate::runtime::stack::Stack;
use crate::table::{Cell, Fault, ModeId, NO_SHARER, Nesting, Restart, RuleId, Side};
use alloc::vec::Vec;

#[derive(Clone, Copy, Default)]
struct Caller {
    /// As the table knows it. The true mode may be the `sharer` of the entry below.
    mode: ModeId,
    /// The true mode while this frame is on top, if the table's mode stands in for it.
    sharer: ModeId,
    unclosed: RuleId,
}

fn true_mode(mode: ModeId, sharer: ModeId) -> ModeId {
    if sharer == NO_SHARER { mode } else { sharer }
}

/// A level of indentation. The note of its `pop` tells where its dedent stands.
#[derive(Clone, Copy, Default)]
struct Indent {
    level: Level,
    closed_at: Option<u16>,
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
    /// Takes the stacks over from the cursor.
    #[inline(never)]
    pub fn open(&mut self, cursor: &Cursor, restart: &Restart) {
        let stand_in = |mode| restart.stand_ins[usize::from(mode)];
        let sharer = |depth: usize| {
            let mode = cursor.frames.get(depth).map_or(cursor.mode, |frame| frame.mode);
            if stand_in(mode) == mode { NO_SHARER } else { mode }
        };
        let caller = |(depth, frame): (_, &Frame)| Caller {
            mode: stand_in(frame.mode),
            sharer: sharer(depth),
            unclosed: frame.unclosed,
        };
        let bottom = Caller { sharer: sharer(0), ..Caller::default() };
        self.callers.begin(bottom, (1..).zip(&*cursor.frames).map(caller));
        let indent = |&level| Indent { level, closed_at: None };
        self.indents.begin(Indent::default(), cursor.blocks.iter().map(indent));
    }

    /// Whether the true mode is none of those that an event has [ruled out](crate::table::Event::ruled_out).
    #[inline(always)]
    pub fn allows(&self, ruled_out: u64) -> bool {
        ruled_out.wrapping_shr(self.callers.top().item.sharer.into()) & 1 == 0
    }

    /// Makes a `push` or a `pop`, if it goes as the table has guessed.
    #[inline(always)]
    pub fn nest(&mut self, nesting: &Nesting, moment: Moment) -> bool {
        let Nesting { is_push, mode, sharer, unclosed, takes_any_mode, .. } = *nesting;
        let top = self.callers.top();
        let limit = usize::from(is_push) * Fault::MAX_DEPTH;
        let is_as_guessed =
            usize::from(top.depth) != limit && takes_any_mode | (top.item.mode == mode);
        if is_as_guessed {
            self.callers.change(is_push, Caller { mode, sharer, unclosed }, moment);
        }
        is_as_guessed
    }

    /// Makes a `pop` whatever mode it restores, and returns that.
    #[inline(never)]
    pub fn pop(&mut self, moment: Moment) -> Option<ModeId> {
        let top = Some(self.callers.top()).filter(|top| top.depth > 0)?.item;
        self.callers.change(false, top, moment);
        Some(top.mode)
    }

    /// Closes the levels that are wider than the margin that starts at `start`, or opens one for it.
    #[inline]
    pub fn measure(&mut self, level: Level, start: usize, moment: Moment) -> Margin {
        let mut top = self.indents.top();
        let (outer, width) = (top.item.level.width, level.width);
        let is_wider = (outer.columns < width.columns) & (outer.characters < width.characters);
        if is_wider && usize::from(top.depth) < Fault::MAX_DEPTH {
            self.indents.change(true, Indent { level, closed_at: None }, moment);
            return Margin::Wider;
        }
        while top.item.level.width.columns > width.columns {
            self.indents.change(
                false,
                Indent { closed_at: Some(start as u16), ..top.item },
                moment,
            );
            top = self.indents.top();
        }
        if top.item.level.width == width { Margin::Known } else { Margin::Wrong }
    }

    #[inline]
    pub fn settle(&mut self) {
        self.callers.settle();
        self.indents.settle();
    }

    #[inline]
    pub fn undo(&mut self, moment: Moment) {
        self.callers.undo(moment);
        self.indents.undo(moment);
    }

    /// Gives the stacks back to the cursor, which has the table's mode. `offset` is the block's place in
    /// the whole input.
    pub fn close(&mut self, cursor: &mut Cursor, offset: usize, cells: &[Cell]) {
        cursor.mode = true_mode(cursor.mode, self.callers.top().item.sharer);
        copy_back(&self.callers, &mut cursor.frames, |entry| {
            let end = entry.moment.position();
            let start =
                if entry.moment.side() == Side::Ending { token_start(cells, 0, end) } else { end };
            let mode = true_mode(entry.item.mode, self.callers.below(entry).sharer);
            Frame { mode, unclosed: entry.item.unclosed, opener: offset + start..offset + end }
        });
        copy_back(&self.indents, &mut cursor.blocks, |entry| entry.item.level);
        self.empty_tokens.extend(self.indents.changes().filter_map(|indent| {
            Some(EmptyToken { position: indent.closed_at?, rule: indent.level.dedent })
        }));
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
