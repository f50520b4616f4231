//! Keeps the block engine from losing to the driver on text that does not suit the table.
//!
//! Effort is counted in steps of a single run of the table. The driver takes about one for each byte.

use super::BLOCK;
use crate::table::Side;

/// A setback: a branch is mispredicted on the way there, and another on the way back.
pub const SETBACK: usize = 6;
/// A token of the driver's, beyond its bytes.
pub const DRIVEN_TOKEN: usize = 8;
/// What the driver would have spent on a `push` or a `pop`, beyond its bytes.
pub const fn nesting(side: Side) -> usize {
    match side {
        Side::Ending => 3,
        // It finds out by a scan that fails that `otherwise` is due.
        Side::Beginning => 16,
    }
}
/// The lanes and the filters take one step's time for this many bytes.
pub const BYTES_A_STEP: usize = 3;
/// For each step that blocks have lost, the driver lexes this many bytes alone, and after each loss in a
/// row twice as many.
const PENALTY: usize = 32;
const MOST_DOUBLINGS: u32 = 3;

/// The size of a block while there are no savings to risk. It is one tile of the second size.
const TRIAL: usize = 8 * 1008;

/// The steps that recent blocks have saved, from which a bad stretch of text is paid.
#[derive(Clone, Copy)]
pub struct Pace {
    savings: usize,
    doublings: u32,
}

impl Default for Pace {
    fn default() -> Self {
        Self { savings: TRIAL / 8, doublings: 0 }
    }
}

impl Pace {
    /// As after a long stretch of text that suits the table.
    pub const STEADY: Self = Self { savings: BLOCK, doublings: 0 };

    #[inline]
    pub fn largest_block(self) -> usize {
        if self.savings < TRIAL { TRIAL } else { BLOCK }
    }

    /// How far a block's effort may run ahead of its position before it is given up. Second guesses can
    /// take quadratic time, so there has to be a limit.
    #[inline]
    pub fn allowance(self, size: usize) -> usize {
        self.savings.min(4 * size) + size / 8
    }

    /// Takes note of steps that the driver has been spared, beyond one for each byte.
    #[inline]
    pub fn save(&mut self, steps: usize) {
        self.savings += steps;
    }

    /// Takes note of a block, and returns how many bytes the driver should lex before the next.
    #[inline]
    pub fn bytes_for_driver(&mut self, size: usize, lexed: usize, effort: usize) -> usize {
        let (earned, spent) = (self.savings + lexed, effort + size / BYTES_A_STEP);
        self.savings = earned.saturating_sub(spent).min(4 * BLOCK);
        let penalty = (PENALTY << self.doublings) * spent.saturating_sub(earned);
        self.doublings = if penalty > 0 { MOST_DOUBLINGS.min(self.doublings + 1) } else { 0 };
        // A block that has stopped early would only stop at the same token again.
        penalty + usize::from(lexed < size / 2)
    }
}
