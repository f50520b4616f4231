//! `highlight`: the source itself, coloured by category.

use anstyle::Style;

use super::palette::Palette;
use super::pieces::{Cutter, Piece};
use super::{Append, Layout, Out, Row, Summary, Writer, heading};
use crate::Severity;
use crate::cli::languages::AnyLanguage;

/// A line is held back until it ends, so that no diagnostic is printed in the middle of it. One that is
/// longer than this goes out in parts.
const HELD_BYTES: usize = 64 << 10;

pub struct Highlight {
    /// There is none without colour.
    palette: Option<Palette>,
    cutter: Cutter,
    line: Line,
    /// Whether a heading or a prompt follows, which needs a line of its own.
    ends_last_line: bool,
}

#[derive(Default)]
struct Line {
    held: Vec<u8>,
    has_text: bool,
}

impl Highlight {
    pub fn begin(
        file: Option<&str>,
        language: AnyLanguage<'_>,
        layout: &Layout<'_>,
        out: &mut Vec<u8>,
    ) -> Self {
        if let Some(file) = file {
            heading(file, out);
        }
        Self {
            palette: layout.colored.then(|| Palette::new(language)),
            cutter: Cutter::default(),
            line: Line::default(),
            ends_last_line: layout.several || layout.on_terminal,
        }
    }
}

impl Writer for Highlight {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        let color = self.palette.as_ref().map(|palette| palette.of_token(row));
        self.cutter.token(row, |piece, severity| {
            let style = color.map(|color| match severity {
                Some(Severity::Error) => color.style.underline().bold(),
                Some(Severity::Warning) => color.style.underline(),
                None => color.style,
            });
            self.line.draw(piece, style, out);
            out.pass_on_if_full();
        });
    }

    /// The lexer cannot know that white space is over until the next line is typed, but it looks the
    /// same whatever token it becomes.
    fn pause(&mut self, start: usize, undecided: &[u8], out: &mut Vec<u8>) {
        if undecided.len() <= HELD_BYTES && undecided.iter().all(|byte| b" \t\r\n".contains(byte)) {
            self.cutter.text(start, undecided, |piece| self.line.draw(piece, None, out));
        }
    }

    fn end(&mut self, _summary: &Summary, out: &mut Out<'_>) {
        if self.line.has_text && self.ends_last_line {
            self.line.draw(Piece::LineEnd, None, out);
        }
        out.append(&mut self.line.held);
    }
}

impl Line {
    /// No style outlasts its piece, so a pager or `grep` can take any line by itself.
    fn draw(&mut self, piece: Piece<'_>, style: Option<Style>, out: &mut Vec<u8>) {
        match &piece {
            Piece::Text(text) => self.held.styled(text, style.unwrap_or_default()),
            Piece::Escape(text) => {
                self.held.styled(text, style.map_or(Style::new(), Style::invert))
            }
            Piece::LineEnd => self.held.text("\n"),
            Piece::Diagnostic(_) => return,
        };
        self.has_text = !matches!(piece, Piece::LineEnd);
        if !self.has_text || self.held.len() > HELD_BYTES {
            out.append(&mut self.held);
        }
    }
}
