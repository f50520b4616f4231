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
    pub fn token(&mut self, row: &Row<'_>, mut draw: impl FnMut(Piece<'_>, Option<Severity>)) {
        if row.span.start == 0 && row.text.starts_with(BYTE_ORDER_MARK) {
            self.offset = BYTE_ORDER_MARK.len();
        }
        let mut open = Vec::new();
        if let Some(diagnostics) = row.diagnostics {
            for diagnostic in diagnostics.iter() {
                self.up_to(diagnostic.span.start, row, &mut open, &mut draw);
                draw(Piece::Diagnostic(&diagnostic), None);
                open.push((diagnostic.span.end, diagnostic.severity));
            }
        }
        self.up_to(row.span.end, row, &mut open, &mut draw);
    }

    /// Draws a token up to an offset. `open` has the end of each diagnostic that covers what comes next.
    fn up_to(
        &mut self,
        target: usize,
        row: &Row<'_>,
        open: &mut Vec<(usize, Severity)>,
        draw: &mut impl FnMut(Piece<'_>, Option<Severity>),
    ) {
        loop {
            let edge = open.iter().map(|&(end, _)| end).fold(target, usize::min);
            let worst =
                open.iter().map(|&(_, severity)| severity).max_by_key(|&it| it == Severity::Error);
            let text = &row.text[..edge.clamp(row.span.start, row.span.end) - row.span.start];
            self.text(row.span.start, text, |piece| draw(piece, worst));
            open.retain(|&(end, _)| end > edge);
            if edge == target {
                return;
            }
        }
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
