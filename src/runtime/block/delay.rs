//! A record of where the engine left its fast path, from which `tablex profile` names the rules.

use super::{BLOCK, Pass};
use crate::runtime::driver::{Cursor, Driver, Memory};
use crate::runtime::job::Job;
use crate::runtime::tokens::Piece;
use alloc::vec::Vec;

#[derive(Clone, Copy, Debug)]
pub struct Delay {
    /// A byte of the token that caused it.
    pub position: usize,
    pub cause: Cause,
    /// In steps of a single run, each about what the driver takes for a byte.
    pub effort: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    /// A lane began in the token, and did not know it.
    Seam,
    /// The token's `pop` restored another mode than the table guessed.
    OtherMode,
    /// The table's first guess about the token was wrong.
    SecondGuess,
    /// The table could not lex the token.
    Driver,
}

/// Every delay in a whole input. The block engine is tried on all of it, however badly it fares.
pub fn delays(job: Job<'_>) -> Vec<Delay> {
    let (mut piece, mut cursor, mut memory) = (Piece::default(), Cursor::at(0), Memory::default());
    piece.scratch.delays = Some(Vec::new());
    let mut pass: Pass<'_> = piece.pass(job, &mut cursor, &mut memory);
    loop {
        let start = pass.cursor.position;
        pass.tokens.clear(start);
        pass.scratch.pace = Default::default();
        pass.block(job.input.bytes.len().min(start + BLOCK));
        if pass.cursor.position == start {
            let Ok(Some(token)) = Driver::new(&job, pass.cursor, pass.memory).next() else { break };
            let delay = Delay { position: start, cause: Cause::Driver, effort: token.end - start };
            pass.scratch.delays.get_or_insert_default().push(delay);
        }
    }
    piece.scratch.delays.unwrap_or_default()
}
