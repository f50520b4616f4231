//! What a token's text says: its diagnostics and its value. Nothing here runs unless it is asked for.

mod diagnostic;
mod look_alike;
mod number;
mod parts;
mod value;

pub use diagnostic::{Diagnostic, Severity, unclosed};
#[cfg(feature = "inspect")]
pub use look_alike::is_hidden;
pub use value::{Value, ValueError};

use super::driver::{Memory, Scanner, capture, extent};
use super::input::Input;
use crate::table::{Behaviour, Extent, Table};
use alloc::borrow::Cow;
use core::ops::Range;

/// The name of the part that is a rule's content.
const CONTENT: &str = "value";

/// The text of a token, or of a part inside one, and the rule that matched it.
#[derive(Clone, Copy)]
pub struct Text<'t, 's> {
    pub table: &'t Table,
    pub rule: &'t Behaviour,
    pub input: Input<'s>,
}

/// A range of a [`Text`], which may have splices to leave out.
#[derive(Clone)]
struct SplicedRange {
    range: Range<usize>,
    /// False between an opener and its closer, and in any part there.
    has_splices: bool,
}

impl<'s> Text<'_, 's> {
    fn whole(&self) -> SplicedRange {
        SplicedRange { range: 0..self.input.bytes.len(), has_splices: true }
    }

    fn matched(&self) -> &'s [u8] {
        capture::opener(self.table, self.rule, self.input)
    }

    /// The part with this name, or else the whole match.
    fn named(&self, name: &str) -> SplicedRange {
        let range = capture::locate(self.table, self.rule, name, self.matched());
        SplicedRange { range: range.unwrap_or_default(), has_splices: true }
    }

    /// The part named `value`, or else the text after the opener and before any closer, or else all.
    fn content(&self) -> SplicedRange {
        match &self.rule.extent {
            _ if self.rule.capture(CONTENT).is_some() => self.named(CONTENT),
            Extent::Until { closer, trailer, escape, .. } => {
                let opener = self.matched();
                let closer = capture::expand::<0>(closer, self.table, self.rule, opener);
                let (closer, bytes) = (closer.as_deref().unwrap_or_default(), self.input.bytes);
                let last = bytes.len().saturating_sub(closer.len()).max(opener.len());
                let first = || match escape.as_bytes() {
                    [] => (opener.len()..last).find(|&at| bytes[at..].starts_with(closer)),
                    escape => {
                        let mut at = opener.len();
                        matches!(
                            extent::find_unescaped(self.input, &mut at, closer, escape),
                            Ok(true)
                        )
                        .then_some(at)
                    }
                };
                let end = trailer.and_then(|_| first()).unwrap_or(last);
                SplicedRange { range: opener.len()..end, has_splices: false }
            }
            Extent::Take { .. } => SplicedRange {
                range: self.matched().len()..self.input.bytes.len(),
                has_splices: false,
            },
            _ => self.whole(),
        }
    }

    /// The bytes of a stretch without its splices.
    fn bytes(&self, stretch: &SplicedRange) -> Cow<'s, [u8]> {
        let bytes = &self.input.bytes[stretch.range.clone()];
        if !stretch.has_splices
            || self.table.automaton.splice.is_none_or(|splice| !bytes.contains(&splice.lead))
        {
            return bytes.into();
        }
        let mut memory = Memory::default();
        Scanner::new(self.table, Input::whole(bytes), &mut memory)
            .unspliced(0)
            .map(|(_, byte)| byte)
            .collect()
    }

    /// The part with this name in a text that is itself the stretch `place` of a token.
    fn named_at(&self, name: &str, place: &SplicedRange) -> Cow<'s, [u8]> {
        self.bytes(&SplicedRange { has_splices: place.has_splices, ..self.named(name) })
    }
}
