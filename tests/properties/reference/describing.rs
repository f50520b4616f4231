//! A token's messages and value.

use std::ops::Range;

use tablex::Value;

use super::matching::Place;
use super::view::View;
use super::{Expected, Note, Reference};
use crate::support::grammar::{Rule, expand};

/// How a longer quotation is clipped is not specified.
const SURELY_UNCLIPPED: usize = 16;

impl Reference<'_> {
    /// Adds what `inside` finds in a token's content, and the value.
    pub fn look_inside(&self, rule: &Rule, content: &View, token: &mut Expected) {
        let parts = rule.inside.map_or(&[][..], |parts| &self.grammar.parts[parts]);
        let mut decoded = Vec::new();
        let mut position = 0;
        while position < content.bytes.len() {
            let winner =
                content.winner(parts.iter(), (position, Place::Inside), |end| self.may_end(end));
            let end = winner.map_or(position + content.step(position), |(_, end)| end);
            let mut meaning = &content.bytes[position..end];
            if let Some((index, _)) = winner {
                let span = content.span_of(position..end);
                token.notes.extend(note(&parts[index], span, |_| meaning.to_vec()));
                meaning = parts[index].means.as_ref().map_or(meaning, |text| text.as_bytes());
            }
            decoded.extend(meaning);
            position = end;
        }
        token.value = rule.has_string_value.then(|| match String::from_utf8(decoded) {
            Ok(text) => Value::String(text),
            Err(error) => Value::Bytes(error.into_bytes()),
        });
    }
}

/// The error or warning of a rule or a part, if it has one.
pub fn note(rule: &Rule, span: Range<usize>, quote: impl Fn(&str) -> Vec<u8>) -> Option<Note> {
    let mut is_specified = true;
    let message = expand(rule.message.as_ref().or(rule.warning.as_ref())?, |name| {
        let quotation = quote(name);
        is_specified &= quotation.len() <= SURELY_UNCLIPPED;
        let escape =
            |c: char| if c.is_control() { c.escape_default().to_string() } else { c.into() };
        match String::from_utf8(quotation) {
            Ok(text) => {
                is_specified &= !text.contains('\u{feff}');
                text.chars().map(escape).collect::<String>().into()
            }
            Err(_) => {
                is_specified = false;
                Vec::new()
            }
        }
    });
    Some(Note {
        is_error: rule.message.is_some(),
        span,
        message: String::from_utf8(message).ok().filter(|_| is_specified),
    })
}
