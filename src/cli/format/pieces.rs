//! Cuts tokens into the pieces that `highlight` and `html` draw: at line ends, at characters that must
//! be escaped, and where a diagnostic starts or ends.

use std::borrow::Cow;

use super::Row;
use crate::cli::escape::visible;
use crate::runtime::{BYTE_ORDER_MARK, is_hidden};
use crate::{Diagnostic, Severity};

pub enum Piece<'a> {
    /// It may hold tabs, but no other control character.
    Text(&'a str),
    /// What stands for a hidden character, or for bytes that are not UTF-8.
    Escape(Cow<'a, str>),
    /// LF, CRLF or a lone CR.
    LineEnd,
    /// The place where one starts.
    Diagnostic(&'a Diagnostic),
}

#[derive(Default)]
pub struct Cutter {
    /// How much of the input has been cut.
    offset: usize,
    /// Two tokens may share a CRLF.
    is_after_return: bool,
}

impl Cutter {
    /// Draws each piece with the worst diagnostic that covers it.
    pub fn token<'a>(&mut self, row: &Row<'a>, mut draw: impl FnMut(Piece<'a>, Option<Severity>)) {
        if row.span.start == 0 && row.text.starts_with(BYTE_ORDER_MARK) {
            self.offset = BYTE_ORDER_MARK.len();
        }
        let mut edges = Vec::new();
        for diagnostic in row.diagnostics {
            edges.push((diagnostic.span.start, diagnostic, 1));
            edges.push((diagnostic.span.end, diagnostic, -1));
        }
        edges.sort_by_key(|&(offset, ..)| offset);

        let worst = |errors, warnings| match (errors, warnings) {
            (1.., _) => Some(Severity::Error),
            (_, 1..) => Some(Severity::Warning),
            _ => None,
        };
        let (mut errors, mut warnings) = (0, 0);
        for (edge, diagnostic, step) in edges {
            let text = &row.text[..edge.clamp(row.span.start, row.span.end) - row.span.start];
            self.text(row.span.start, text, |piece| draw(piece, worst(errors, warnings)));
            match diagnostic.severity {
                Severity::Error => errors += step,
                Severity::Warning => warnings += step,
            }
            if step > 0 {
                draw(Piece::Diagnostic(diagnostic), None);
            }
        }
        self.text(row.span.start, row.text, |piece| draw(piece, None));
    }

    /// Draws what is new of a text that starts at this offset of the input.
    pub fn text<'a>(&mut self, start: usize, text: &'a [u8], mut draw: impl FnMut(Piece<'a>)) {
        let Some(new) = self.offset.checked_sub(start).and_then(|old| text.get(old..)) else {
            return;
        };
        self.offset += new.len();
        for chunk in new.utf8_chunks() {
            let mut rest = chunk.valid();
            while let Some(first) = rest.chars().next() {
                let plain = rest.find(|it| it != '\t' && is_hidden(it)).unwrap_or(rest.len());
                let (piece, after) = rest.split_at(plain.max(first.len_utf8()));
                match first {
                    _ if plain > 0 => draw(Piece::Text(piece)),
                    '\n' if self.is_after_return => {}
                    '\n' | '\r' => draw(Piece::LineEnd),
                    _ => draw(Piece::Escape(visible(piece))),
                }
                (rest, self.is_after_return) = (after, first == '\r');
            }
            if !chunk.invalid().is_empty() {
                self.is_after_return = false;
                draw(Piece::Escape(visible(chunk.invalid())));
            }
        }
    }
}
