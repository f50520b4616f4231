//! A record of where the engine left its fast path, from which `profile` and `check` name the rules.

#[derive(Clone, Copy, Debug)]
pub struct Delay {
    /// A byte of the token that caused it, or of the one before.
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
