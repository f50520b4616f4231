//! `table`: aligned columns for people. The widths come from the language and not from the
//! tokens, so that a row can be printed before the next is known.

use anstyle::{AnsiColor, Style};
use unicode_width::UnicodeWidthStr;

use super::{Append, Row, Writer, heading};
use crate::cli::escape::visible;
use crate::cli::languages::AnyLanguage;

const LINE_WIDTH: usize = 6;
const COLUMN_WIDTH: usize = 4;
const TEXT_WIDTH: usize = 20;
const GAP: &str = "  ";

pub struct Table {
    category_width: usize,
    kind_width: usize,
    colored: bool,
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
        let table = Self { category_width, kind_width, colored };
        if let Some(file) = file {
            heading(file, out);
        }
        let header = format!(
            "{:>LINE_WIDTH$}:{:COLUMN_WIDTH$}{GAP}{:category_width$}{GAP}{:kind_width$}{GAP}\
             {:TEXT_WIDTH$}{GAP}attribute",
            "line", "col", "category", "kind", "text"
        );
        table.styled(&header, Style::new().bold(), out).text("\n");
        table
    }

    fn styled<'a>(&self, text: &str, style: Style, out: &'a mut Vec<u8>) -> &'a mut Vec<u8> {
        if self.colored { out.text(&format!("{style}{text}{style:#}")) } else { out.text(text) }
    }
}

impl Writer for Table {
    fn token(&mut self, row: &Row<'_>, out: &mut Vec<u8>) {
        let (mut line, mut column) = (itoa::Buffer::new(), itoa::Buffer::new());
        let (line, column) = (line.format(row.line), column.format(row.column));
        pad(line, LINE_WIDTH, out).text(line).text(":").text(column);
        pad(column, COLUMN_WIDTH, out).text(GAP);

        let style = style(row);
        self.styled(row.category, style, out);
        pad(row.category, self.category_width, out).text(GAP);
        pad(row.kind, self.kind_width, out.text(row.kind)).text(GAP);
        let text = visible(row.text);
        self.styled(&text, style, out);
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

fn style(row: &Row<'_>) -> Style {
    match row.category {
        _ if !row.valid => AnsiColor::Red.on_default().bold(),
        "keyword" => AnsiColor::Magenta.on_default(),
        "identifier" => AnsiColor::Cyan.on_default(),
        "constant" => AnsiColor::Yellow.on_default(),
        "string" => AnsiColor::Green.on_default(),
        _ => Style::new(),
    }
}
