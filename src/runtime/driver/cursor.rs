//! Where a lexer stands: all that the tokens so far mean for the tokens to come.

use crate::runtime::stack::Stack;
use crate::table::Width;
use crate::table::{Fault, Line, MAIN, ModeChange, ModeId, RuleId, Table};
use core::ops::Range;

/// Two lexers with equal cursors give the same tokens for the same text ahead.
#[derive(Debug, PartialEq)]
pub struct Cursor {
    pub position: usize,
    pub mode: ModeId,
    /// What the last token that was not skipped [adds](crate::table::Rule::shift) to the mode.
    pub shift: ModeId,
    pub line: Line,
    pub frames: Stack<Frame, { Fault::MAX_DEPTH }>,
    /// The modes that have a text: open ones from the outermost on, and waiting ones in their order.
    pub remembered: Stack<Remembered, 8>,
    /// The open blocks of indentation, the widest last.
    pub blocks: Stack<Level, { Fault::MAX_DEPTH }>,
    /// How many of `blocks` close before the next token.
    pub dedents_owed: u16,
    /// Whether the end of the input has had its chance to be a token.
    pub has_ended: bool,
}

/// What a `push` leaves behind.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub mode: ModeId,
    /// The error if no `pop` comes. No rule, for a push by the parser or by `otherwise`.
    pub unclosed: RuleId,
    #[cfg(feature = "alloc")]
    pub opener: Range<usize>,
}

/// The token that changes mode.
pub struct Opener {
    pub unclosed: RuleId,
    /// In the whole input.
    pub span: Range<usize>,
}

/// A text that a mode remembers.
pub type Text = Stack<u8, 64>;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Remembered {
    pub text: Text,
    /// The number of frames while the mode is open; or if it waits, in the mode that can dequeue it.
    depth: usize,
    /// The mode and its opener, until it is dequeued.
    pub waiting: Option<Frame>,
}

/// An open block of indentation.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Level {
    pub width: Width,
    pub dedent: RuleId,
}

impl Cursor {
    /// At the start of a line in the start mode, with nothing open.
    #[inline]
    pub fn at(position: usize) -> Self {
        let (frames, remembered, blocks) = Default::default();
        Self {
            position,
            mode: MAIN,
            shift: 0,
            line: if position == 0 { Line::First } else { Line::Start },
            frames,
            remembered,
            blocks,
            dedents_owed: 0,
            has_ended: false,
        }
    }

    /// The copy of the mode whose rules may follow the token before.
    #[inline(always)]
    pub fn shifted_mode(&self) -> ModeId {
        self.mode + self.shift
    }

    /// Takes note of a token of `rule`, for `after`.
    #[inline]
    pub fn follow(&mut self, table: &Table, rule: RuleId) {
        self.shift = table.rule(rule).shift_after(self.shift);
    }

    /// Whether the next token depends only on the shifted mode, the line and the text ahead.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        self.dedents_owed == 0 && self.remembered.is_empty()
    }

    #[inline(always)]
    fn has_stacks(&self) -> bool {
        self.frames.len() | self.remembered.len() | self.blocks.len() != 0
    }

    #[inline(never)]
    fn copy_stacks(&mut self, other: &Self) {
        self.frames.clone_from(&other.frames);
        self.blocks.clone_from(&other.blocks);
        if self.remembered != other.remembered {
            self.remembered.clone_from(&other.remembered);
        }
    }

    /// Makes all the changes, or none. `text` is what `Remember` and `Queue` keep.
    #[inline]
    pub fn change_modes(
        &mut self,
        changes: &[ModeChange],
        opener: &Opener,
        text: &[u8],
    ) -> Result<(), Fault> {
        if changes.len() > 1 {
            self.depth_after(self.frames.len(), changes)?;
        }
        changes.iter().try_for_each(|&change| match change {
            ModeChange::Switch(mode) => {
                self.mode = mode;
                Ok(())
            }
            ModeChange::Push(mode) => self.push(mode, opener.unclosed, opener.span.clone()),
            ModeChange::Pop => self.pop(),
            ModeChange::Remember => self.remember(text, None),
            ModeChange::Queue(mode) => {
                self.remember(text, Some(Frame::new(mode, opener.unclosed, opener.span.clone())))
            }
            ModeChange::Dequeue => {
                self.dequeue();
                Ok(())
            }
        })
    }

    /// How many frames the changes leave of `depth`, if every one of them can be made.
    #[inline]
    pub fn depth_after(&self, mut depth: usize, changes: &[ModeChange]) -> Result<usize, Fault> {
        for change in changes {
            match change {
                ModeChange::Pop => depth = depth.checked_sub(1).ok_or(Fault::NothingToPop)?,
                ModeChange::Push(_) if depth == Fault::MAX_DEPTH => return Err(Fault::TooDeep),
                ModeChange::Push(_) => depth += 1,
                ModeChange::Remember | ModeChange::Queue(_) => self.room_to_remember()?,
                ModeChange::Switch(_) | ModeChange::Dequeue => {}
            }
        }
        Ok(depth)
    }

    #[inline]
    pub fn push(
        &mut self,
        mode: ModeId,
        unclosed: RuleId,
        opener: Range<usize>,
    ) -> Result<(), Fault> {
        if self.frames.len() == Fault::MAX_DEPTH {
            return Err(Fault::TooDeep);
        }
        self.frames.push(Frame::new(core::mem::replace(&mut self.mode, mode), unclosed, opener));
        Ok(())
    }

    #[inline]
    pub fn pop(&mut self) -> Result<(), Fault> {
        self.mode = self.frames.pop().ok_or(Fault::NothingToPop)?.mode;
        if !self.remembered.is_empty() {
            self.forget();
        }
        Ok(())
    }

    /// The text of the innermost open mode that has one.
    pub fn remembered_text(&self) -> Option<&[u8]> {
        self.remembered.iter().rfind(|it| it.waiting.is_none()).map(|it| &*it.text)
    }

    /// All that tokens have opened and not closed. The last is the one to report.
    #[cfg(feature = "alloc")]
    pub fn unclosed(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.remembered.iter().rev().flat_map(|it| &it.waiting).chain(&*self.frames)
    }

    #[cfg(feature = "alloc")]
    pub fn unclosed_mut(&mut self) -> impl Iterator<Item = &mut Frame> {
        self.remembered.iter_mut().flat_map(|it| &mut it.waiting).chain(&mut *self.frames)
    }

    fn room_to_remember(&self) -> Result<(), Fault> {
        let has_room = self.remembered.has_room() && self.remembered.len() < Fault::MAX_DEPTH;
        has_room.then_some(()).ok_or(Fault::TooManyTexts)
    }

    #[cold]
    fn remember(&mut self, bytes: &[u8], waiting: Option<Frame>) -> Result<(), Fault> {
        self.room_to_remember()?;
        let mut text = Text::default();
        bytes.iter().for_each(|&byte| _ = text.push(byte));
        self.remembered.push(Remembered { text, depth: self.frames.len(), waiting });
        Ok(())
    }

    /// At the depth limit the mode goes on waiting, and is reported at the end of the input.
    #[inline]
    fn dequeue(&mut self) {
        let depth = self.frames.len();
        let mut here =
            self.remembered.iter_mut().filter(|it| it.depth == depth && depth < Fault::MAX_DEPTH);
        if let Some((mut frame, next)) = here.find_map(|it| Some((it.waiting.take()?, it))) {
            core::mem::swap(&mut self.mode, &mut frame.mode);
            self.frames.push(frame);
            next.depth += 1;
        }
    }

    /// After a `pop`: the mode's text goes with it, and what waited in it waits in the mode below.
    #[cold]
    fn forget(&mut self) {
        let depth = self.frames.len();
        self.remembered.retain(|it| it.depth <= depth || it.waiting.is_some());
        self.remembered.iter_mut().for_each(|it| it.depth = it.depth.min(depth));
    }
}

impl Frame {
    #[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
    #[inline]
    fn new(mode: ModeId, unclosed: RuleId, opener: Range<usize>) -> Self {
        Self {
            mode,
            unclosed,
            #[cfg(feature = "alloc")]
            opener,
        }
    }
}

impl Clone for Cursor {
    #[inline]
    fn clone(&self) -> Self {
        let mut copy = Self::at(0);
        copy.clone_from(self);
        copy
    }

    /// Allocates nothing while the stacks stay as they are, which a `peek` at every token relies on.
    #[inline]
    fn clone_from(&mut self, other: &Self) {
        let Self { position, mode, shift, line, dedents_owed, has_ended, .. } = *other;
        (self.position, self.mode, self.shift, self.line) = (position, mode, shift, line);
        (self.dedents_owed, self.has_ended) = (dedents_owed, has_ended);
        if self.has_stacks() | other.has_stacks() {
            self.copy_stacks(other);
        }
    }
}
