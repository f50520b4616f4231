//! Runs the engines on a text, to learn where the block engine is delayed and what the tokens are there.

use crate::runtime::block::delay::{Cause, Delay};
use crate::runtime::block::{BLOCK, Pass, Scratch, pace};
use crate::runtime::{Columns, Cursor, Driver, Features, Input, Job, Lexeme, Memory};
use crate::table::{EventId, Line, Mark, ModeId, NO_RULE, Table};

/// A block that lexes less than one part in this many of its bytes is stuck.
const LEAST_HEADWAY: usize = 32;
/// This near the end of a text, a block may find no sure token.
const FEW_BYTES: usize = 24;

/// A text to lex for the record.
#[derive(Clone, Copy)]
pub struct Trial<'a> {
    pub table: &'a Table,
    pub text: &'a [u8],
    /// `None` for a whole input.
    pub surroundings: Option<Surroundings>,
}

/// Where the lexer stands before a text that is cut from an input.
#[derive(Clone, Copy)]
pub struct Surroundings {
    pub mode: ModeId,
    pub line: Line,
    /// The mode that a `pop` restores.
    pub caller: ModeId,
}

/// A token, and where the lexer stood before it.
#[derive(Clone, Copy)]
pub struct Step {
    pub token: Lexeme,
    pub mode: ModeId,
    pub line: Line,
    /// Whether a mode remembered a text or waited in the queue.
    pub remembers: bool,
}

impl<'a> Trial<'a> {
    /// A token this long is always left to the driver.
    pub const LONG_TOKEN: usize = BLOCK;

    /// The effort that the text takes if there is no delay.
    pub fn least_effort(self) -> usize {
        self.text.len().div_ceil(pace::BYTES_A_STEP)
    }

    /// Every delay, in the order of the text. The block engine is tried on all of it, however badly it
    /// fares, unless it is stuck.
    pub fn delays(self) -> Vec<Delay> {
        let (job, length) = (self.job(), self.text.len());
        self.table.restart.cells.expect(0, usize::MAX);
        let mut scratch = Scratch::default();
        scratch.delays = Some(Vec::new());
        let (cursor, memory, tokens) =
            (&mut self.cursor(), &mut Memory::default(), &mut Columns::default());
        let mut pass = Pass { job, cursor, memory, scratch: &mut scratch, tokens };
        while pass.cursor.position < length {
            let start = pass.cursor.position;
            let size = BLOCK.min(length - start);
            // An input's first block may be cut short, or left to the driver for a byte-order mark.
            let is_first = job.input.base + start == 0;
            let is_tried = pass.cursor.is_plain() && !is_first;
            let goal = start + if is_tried { size / LEAST_HEADWAY } else { 0 };
            pass.tokens.clear(start);
            pass.scratch.pace = pace::Pace::STEADY;
            pass.block(start + size);

            let (position, mut effort) = (pass.cursor.position, 0);
            while pass.cursor.position <= goal
                && let Ok(Some(token)) = Driver::new(&job, pass.cursor, pass.memory).next()
            {
                effort += pace::DRIVEN_TOKEN + token.end - token.start;
            }
            // The last few bytes and the last token of an input are the driver's, whatever their rules.
            let is_last = size < FEW_BYTES || pass.cursor.position == length && size < BLOCK;
            if effort > 0 && !is_first && !is_last {
                let delay = Delay { position, cause: Cause::Driver, effort };
                pass.scratch.delays.get_or_insert_default().push(delay);
            }
        }
        let mut delays = scratch.delays.unwrap_or_default();
        delays.sort_by_key(|delay| delay.position);
        delays
    }

    /// The tokens that have a text, skipped or not.
    pub fn steps(self) -> impl Iterator<Item = Step> + 'a {
        let (job, mut cursor, mut memory) = (self.job(), self.cursor(), Memory::default());
        let next = move || {
            let (mode, line, remembers) =
                (cursor.shifted_mode(), cursor.line, !cursor.remembered.is_empty());
            let token = Driver::new(&job, &mut cursor, &mut memory).next().ok()??;
            Some(Step { token, mode, line, remembers })
        };
        core::iter::from_fn(next).filter(|step| step.token.start < step.token.end)
    }

    /// The first byte of a token at which the table's first guesses come to nothing.
    pub fn dead_end(self, Step { token, mode, line, .. }: Step) -> Option<u8> {
        let restart = &self.table.restart;
        let (rows, mut row) = (restart.rows(), restart.start(mode, line));
        self.text[token.start..token.end].iter().copied().find(|&byte| {
            let cell = rows.step(row, byte);
            row = cell.row();
            cell.mark() == Mark::Event(EventId::DEAD_END)
        })
    }

    fn job(self) -> Job<'a> {
        let (table, base) = (self.table, usize::from(self.surroundings.is_some()));
        let input = Input { base, ..Input::whole(self.text) };
        Job { table, features: &Features::ALL, input, first_kept: table.first_kept, engine: None }
    }

    fn cursor(self) -> Cursor {
        const OPEN_MODES: usize = 4;
        let mut cursor = Cursor::at(0);
        if let Some(Surroundings { mode, line, caller }) = self.surroundings {
            cursor.mode = caller;
            for _ in 0..OPEN_MODES {
                let _ = cursor.push(caller, NO_RULE, 0..0);
            }
            ((cursor.mode, cursor.shift), cursor.line) = (self.table.restart.unshifted(mode), line);
        }
        cursor
    }
}
