//! How a run ends.

use crate::generate;

/// The exit status. Of several outcomes, the greatest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Clean = 0,
    LexicalErrors = 1,
    Failed = 2,
}

/// Why a command, or its work on one input, could not go on.
#[derive(Debug)]
pub enum Failure {
    /// One line that names the cause.
    Message(String),
    Spec(generate::Error),
    /// Whoever read the results has gone, as `head` does. That is no fault.
    OutputClosed,
    /// Standard error goes to a file that the command reads, so a message would damage it.
    Unreportable,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Self {
        Self::Message(message.into())
    }

    pub fn status(&self) -> Status {
        match self {
            Self::OutputClosed => Status::Clean,
            Self::Message(_) | Self::Spec(_) | Self::Unreportable => Status::Failed,
        }
    }
}

impl From<generate::Error> for Failure {
    fn from(error: generate::Error) -> Self {
        Self::Spec(error)
    }
}
