//! Keeps the block engine from losing to the driver on text that does not suit the table.
//!
//! Effort is counted in steps of a single run of the table. The driver takes about one for each byte.

use super::BLOCK;

/// A setback: a branch is mispredicted on the way there, and another on the way back.
pub const SETBACK: usize = 6;
/// A token of the driver's, beyond its bytes.
pub const DRIVEN_TOKEN: usize = 8;
/// The lanes and the filters take one step's time for this many bytes.
pub const BYTES_A_STEP: usize = 3;
/// For each step that blocks have lost, the driver lexes this many bytes alone.
const PENALTY: usize = 64;

/// The steps that recent blocks have saved, from which a bad stretch of text is paid.
#[derive(Clone, Copy)]
pub struct Pace {
    savings: usize,
}

impl Default for Pace {
    fn default() -> Self {
        Self { savings: BLOCK / 32 }
    }
}

impl Pace {
    /// As after a long stretch of text that suits the table.
    #[cfg(feature = "inspect")]
    pub const STEADY: Self = Self { savings: BLOCK };

    /// How far a block's effort may run ahead of its position before it is given up. Second guesses can
    /// take quadratic time, so there has to be a limit.
    #[inline]
    pub fn allowance(self, size: usize) -> usize {
        self.savings.min(4 * size) + size / 8
    }

    /// Takes note of a block, and returns how many bytes the driver should lex before the next.
    #[inline]
    pub fn bytes_for_driver(&mut self, size: usize, lexed: usize, effort: usize) -> usize {
        let (earned, spent) = (self.savings + lexed, effort + size / BYTES_A_STEP);
        self.savings = earned.saturating_sub(spent).min(4 * BLOCK);
        // A block that has stopped early would only stop at the same token again.
        PENALTY * spent.saturating_sub(earned) + usize::from(lexed < size / 2)
    }
}
