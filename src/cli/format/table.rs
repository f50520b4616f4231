//! `table`: aligned columns for people. The widths come from the language and not from the
//! tokens, so that a row can be printed before the next is known.

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::palette::Palette;
use super::{Append, Out, Row, Writer, heading};
use crate::cli::escape::visible;
use crate::cli::languages::AnyLanguage;

const LINE_WIDTH: usize = 6;
const COLUMN_WIDTH: usize = 4;
const TEXT_WIDTH: usize = 20;
const GAP: &str = "  ";

pub struct Table {
    category_width: usize,
    kind_width: usize,
    /// There is none without colour.
    palette: Option<Palette>,
}

impl Table {
    pub fn begin(
        file: Option<&str>,
        language: AnyLanguage<'_>,
        colored: bool,
        out: &mut Vec<u8>,
    ) -> Self {
        let (mut category_width, mut kind_width) = ("category".len(), "kind".len());
        for kind in language.kinds() {
            category_width = category_width.max(kind.category().len());
            kind_width = kind_width.max(kind.name().len());
        }
        if let Some(file) = file {
            heading(file, out);
        }
        let header = format!(
            "{:>LINE_WIDTH$}:{:COLUMN_WIDTH$}{GAP}{:category_width$}{GAP}{:kind_width$}{GAP}\
             {:TEXT_WIDTH$}{GAP}attribute",
            "line", "col", "category", "kind", "text"
        );
        out.styled(&header, if colored { Style::new().bold() } else { Style::new() }).text("\n");
        Self { category_width, kind_width, palette: colored.then(|| Palette::new(language)) }
    }
}

impl Writer for Table {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        let (mut line, mut column) = (itoa::Buffer::new(), itoa::Buffer::new());
        let (line, column) = (line.format(row.line), column.format(row.column));
        pad(line, LINE_WIDTH, out).text(line).text(":").text(column);
        pad(column, COLUMN_WIDTH, out).text(GAP);

        let style = self.palette.as_ref().map_or(Style::new(), |it| it.of_token(row).style);
        out.styled(row.category, style);
        pad(row.category, self.category_width, out).text(GAP);
        pad(row.kind, self.kind_width, out.text(row.kind)).text(GAP);
        let text = visible(row.text);
        out.styled(&text, style);
        if let Some(value) = &row.attribute {
            pad(&text, TEXT_WIDTH, out).text(GAP).attribute(value);
        }
        out.text("\n");
    }
}

/// Writes the spaces that `text` lacks of a width.
fn pad<'a>(text: &str, width: usize, out: &'a mut Vec<u8>) -> &'a mut Vec<u8> {
    out.resize(out.len() + width.saturating_sub(text.width()), b' ');
    out
}
