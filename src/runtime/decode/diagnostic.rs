//! Errors and warnings about the input.

use super::look_alike::{self, is_hidden};
use super::{SplicedRange, Text};
use crate::runtime::driver::Cursor;
use crate::table::template::{self, Piece};
use crate::table::{Fault, Role, Table};
use alloc::{format, string::String};
use core::fmt::{self, Write};
use core::ops::Range;

/// An error or a warning about a stretch of the input.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it is an error.
    pub severity: Severity,
    /// The bytes that it is about: a token, or a part of one.
    pub span: Range<usize>,
    /// What is wrong. Text that it quotes from the input is clipped, and has its control characters escaped.
    pub message: String,
    /// Which rule or part gave it, for a program to match: the name in the action `origin`, or else the
    /// token's kind, as in `Glued`, `inside String` and `unclosed Comment`. The manual lists the rest.
    ///
    /// ```
    /// # #[cfg(feature = "generate")] {
    /// let spec = tablex::Spec::compile(r#"
    ///     token Word = [a-z]+ -> inside(letters);
    ///     parts letters { "q" (?! [u]) -> warning("a lone q"), origin(LoneQ); }
    /// "#).unwrap();
    /// let found = spec.language().lexer("iraq?").flat_map(|token| token.diagnostics());
    /// assert_eq!(Vec::from_iter(found.map(|it| it.origin)), ["LoneQ", "no match"]);
    /// # }
    /// ```
    pub origin: String,
}

/// How bad a [`Diagnostic`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Severity {
    /// The input is wrong.
    Error,
    /// The input is valid, but doubtful.
    Warning,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl core::error::Error for Diagnostic {}

/// The error for the innermost mode that a token opened, or else the first that waits, once the input has ended.
pub fn unclosed(table: &Table, cursor: &Cursor) -> Option<Diagnostic> {
    let mut frames = cursor.unclosed().rev().filter(|_| cursor.has_ended);
    frames.find_map(|frame| {
        let rule = table.rule(frame.unclosed);
        let message = fill(rule.message.as_ref()?, |_, _| {});
        let origin = rule.origin.as_deref().unwrap_or_default().into();
        Some(Diagnostic { severity: Severity::Error, span: frame.opener.clone(), message, origin })
    })
}

impl<'t, 's> Text<'t, 's> {
    /// The diagnostics of a token of this kind that starts at `offset`.
    pub fn diagnostics(
        self,
        kind: &'t str,
        offset: usize,
    ) -> impl Iterator<Item = Diagnostic> + use<'t, 's> {
        let mut own = self.diagnostic(self, self.whole(), offset, || kind.into());
        let mut parts = self.rule.inside.map(|block| self.parts(block, self.content()));
        core::iter::from_fn(move || {
            let of_part =
                |(part, place)| self.diagnostic(part, place, offset, || format!("inside {kind}"));
            own.take().or_else(|| parts.as_mut()?.find_map(of_part))
        })
    }

    /// That of `text`, which is the stretch `place` of this token.
    fn diagnostic(
        &self,
        text: Self,
        place: SplicedRange,
        offset: usize,
        default_origin: impl FnOnce() -> String,
    ) -> Option<Diagnostic> {
        let (template, is_error) = (text.rule.message.as_ref()?, text.rule.role == Role::Invalid);
        let mut doubtful = None;
        let mut message = fill(template, |message, name| {
            let quoted = text.named_at(name, &place);
            doubtful = doubtful.or_else(|| look_alike::find(&quoted));
            quote(message, &quoted);
        });
        if is_error {
            doubtful = doubtful.or_else(|| look_alike::false_closer(text.input.bytes));
        }
        if let Some(character) = doubtful
            && (self.table.shows_code_points || **template == *Fault::Unmatched.message())
        {
            let _ = write!(message, " ({character})");
        }
        let severity = if is_error { Severity::Error } else { Severity::Warning };
        let Range { start, end } = self.input.whole_characters(place.range);
        let origin = text.rule.origin.as_deref().map_or_else(default_origin, String::from);
        Some(Diagnostic { severity, span: offset + start..offset + end, message, origin })
    }
}

fn fill(template: &str, mut fill_hole: impl FnMut(&mut String, &str)) -> String {
    let mut message = String::new();
    for piece in template::pieces(template) {
        match piece {
            Piece::Literal(text) => message.push_str(text),
            Piece::Hole(name) => fill_hole(&mut message, name),
        }
    }
    message
}

/// Adds text from the input to a message, short and safe to print.
fn quote(message: &mut String, text: &[u8]) {
    const LONGEST: usize = 40;
    // One more character than is shown tells whether to clip.
    let front = &text[..text.len().min(4 * (LONGEST + 1))];
    let items = front
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars().map(Ok).chain(chunk.invalid().iter().map(Err)));
    for (count, item) in items.enumerate() {
        let _ = match item {
            _ if count == LONGEST => return message.push_str("..."),
            Ok(character) if is_hidden(character) => {
                write!(message, "{}", character.escape_default())
            }
            Ok(character) => message.write_char(character),
            Err(byte) => write!(message, "\\x{byte:02x}"),
        };
    }
}
