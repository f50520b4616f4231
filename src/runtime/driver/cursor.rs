//! Where a lexer stands: all that the tokens so far mean for the tokens to come.

use crate::runtime::stack::Stack;
use crate::table::{Fault, Line, MAIN, ModeChange, ModeId, Rule, RuleId};
use core::ops::Range;

/// Two lexers with equal cursors give the same tokens for the same text ahead.
#[derive(Debug, PartialEq)]
pub struct Cursor {
    pub position: usize,
    pub mode: ModeId,
    pub line: Line,
    pub frames: Stack<Frame, { Fault::MAX_DEPTH }>,
    /// The open blocks of indentation, the widest last.
    pub blocks: Stack<Block, { Fault::MAX_DEPTH }>,
    /// How many of `blocks` close before the next token.
    pub dedents_owed: u16,
    /// Whether the end of the input has had its chance to be a token.
    pub has_ended: bool,
}

/// What a `push` leaves behind.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub mode: ModeId,
    /// The error if no `pop` comes. No rule, for a push by the parser.
    pub unclosed: RuleId,
    #[cfg(feature = "alloc")]
    pub opener: Range<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Block {
    pub width: u32,
    pub dedent: RuleId,
}

impl Cursor {
    /// At the start of a line in the start mode, with nothing open.
    #[inline]
    pub fn at(position: usize) -> Self {
        let (frames, blocks) = Default::default();
        Self {
            position,
            mode: MAIN,
            line: if position == 0 { Line::First } else { Line::Start },
            frames,
            blocks,
            dedents_owed: 0,
            has_ended: false,
        }
    }

    #[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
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
        self.frames.push(Frame {
            mode: core::mem::replace(&mut self.mode, mode),
            unclosed,
            #[cfg(feature = "alloc")]
            opener,
        });
        Ok(())
    }

    /// Makes the change of mode of `rule`, for its token at `span` of the whole input.
    #[inline(always)]
    pub fn change_mode(&mut self, rule: &Rule, span: Range<usize>) -> Result<(), Fault> {
        match rule.mode_change {
            ModeChange::Stay => Ok(()),
            ModeChange::Switch(mode) => {
                self.mode = mode;
                Ok(())
            }
            ModeChange::Push(mode) => self.push(mode, rule.unclosed, span),
            ModeChange::Pop => self.pop(),
        }
    }

    #[inline]
    pub fn pop(&mut self) -> Result<(), Fault> {
        self.mode = self.frames.pop().ok_or(Fault::NothingToPop)?.mode;
        Ok(())
    }
}

impl Clone for Cursor {
    fn clone(&self) -> Self {
        Self { frames: self.frames.clone(), blocks: self.blocks.clone(), ..*self }
    }

    /// Allocates nothing, which a `peek` at every token relies on.
    #[inline]
    fn clone_from(&mut self, other: &Self) {
        let Self { position, mode, line, ref frames, ref blocks, dedents_owed, has_ended } = *other;
        (self.position, self.mode, self.line) = (position, mode, line);
        (self.dedents_owed, self.has_ended) = (dedents_owed, has_ended);
        self.frames.clone_from(frames);
        self.blocks.clone_from(blocks);
    }
}
