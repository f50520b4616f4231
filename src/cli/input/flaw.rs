//! What is wrong with an input's encoding, located in the decoded text.

use crate::{Diagnostic, Severity};

const ORIGIN: &str = "bad encoding";
const REPLACEMENT: &str = "\u{fffd}";
/// No malformed sequence is longer.
const MOST_BYTES: usize = 4;

pub enum Flaw {
    /// One that an input has at most once.
    Warning(Box<Diagnostic>),
    /// Bytes that are read as U+FFFD. One token may have millions, so they are worded only when needed.
    Replaced { offset: usize, bytes: [u8; MOST_BYTES], length: u8 },
}

impl Flaw {
    pub fn warning(span: std::ops::Range<usize>, message: String) -> Self {
        Self::Warning(
            Diagnostic { severity: Severity::Warning, span, message, origin: ORIGIN.into() }.into(),
        )
    }

    /// Appends U+FFFD, which stands at `offset` in the whole text, for bytes that are not valid.
    pub fn replace(invalid: &[u8], offset: usize, text: &mut Vec<u8>) -> Self {
        text.extend_from_slice(REPLACEMENT.as_bytes());
        let bytes = std::array::from_fn(|index| invalid.get(index).copied().unwrap_or(0));
        Self::Replaced { offset, bytes, length: invalid.len().min(MOST_BYTES) as u8 }
    }

    pub fn start(&self) -> usize {
        match self {
            Self::Warning(warning) => warning.span.start,
            Self::Replaced { offset, .. } => *offset,
        }
    }

    pub fn diagnostic(&self, encoding: &str) -> Diagnostic {
        let (offset, bytes) = match self {
            Self::Warning(warning) => return Diagnostic::clone(warning),
            Self::Replaced { offset, bytes, length } => (*offset, &bytes[..usize::from(*length)]),
        };
        let bytes: String = bytes.iter().map(|byte| format!("\\x{byte:02x}")).collect();
        Diagnostic {
            severity: Severity::Error,
            span: offset..offset + REPLACEMENT.len(),
            message: format!("`{bytes}` is not valid {encoding}; read as U+FFFD"),
            origin: ORIGIN.into(),
        }
    }
}
