//! The output formats of `tablex lex`, a file each. All of them write as the tokens come.

mod diagnostics;
mod highlight;
mod html;
mod json;
mod json_text;
mod jsonl;
mod out;
mod pairs;
mod palette;
mod pieces;
mod report;
mod spool;
mod summary;
mod table;
mod template;
mod xml;

use std::ops::Range;

use anstyle::Style;
use clap::ValueEnum;

pub use diagnostics::Diagnostics;
pub use out::{Out, Sink};
pub use summary::Summary;
pub use template::Template;

use super::escape::visible;
use super::languages::AnyLanguage;
use crate::inspect::wording;
use crate::{Part, Severity, Value};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Aligned columns, for reading
    Table,
    /// A JSON document for each file, with diagnostics and a summary
    Json,
    /// A JSON object for each token
    Jsonl,
    /// A `project` of `token` elements for each file
    Xml,
    /// `<text, code>` for each token
    Pairs,
    /// Counts, a symbol table and the errors by line
    Report,
    /// The source, coloured by category
    Highlight,
    /// A page with the coloured source, its errors, counts and symbols
    Html,
}

/// A token, with all that any format prints of it.
pub struct Row<'a> {
    pub number: usize,
    pub text: &'a [u8],
    pub kind: &'a str,
    pub category: &'a str,
    pub code: u32,
    pub valid: bool,
    pub is_skipped: bool,
    pub line: usize,
    pub column: usize,
    pub span: Range<usize>,
    pub attribute: Option<Value>,
    /// The named parts, if they were asked for.
    pub parts: Option<Vec<NamedPart<'a>>>,
    /// If it has any. Each then comes as a [`Problem`] too.
    pub diagnostics: Option<&'a Diagnostics<'a>>,
}

type NamedPart<'a> = (&'a str, Part<'a, [u8]>);

/// A diagnostic, with its place and the text that it marks.
pub struct Problem<'a> {
    pub severity: Severity,
    pub line: usize,
    pub column: usize,
    pub text: &'a [u8],
    pub message: &'a str,
}

/// Writes one file's results.
pub trait Writer {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>);

    fn problem(&mut self, _problem: &Problem<'_>) {}

    /// More input is awaited. What has come from `start` on is in no token yet.
    fn pause(&mut self, _start: usize, _undecided: &[u8], _out: &mut Vec<u8>) {}

    fn end(&mut self, _summary: &Summary, _out: &mut Out<'_>) {}
}

/// The form of a whole run's output.
pub struct Layout<'a> {
    pub format: Format,
    /// Takes the place of `format`.
    pub template: Option<&'a Template>,
    /// Whether the output must tell files apart.
    pub several: bool,
    pub colored: bool,
    pub on_terminal: bool,
}

impl Layout<'_> {
    pub fn beginning(&self) -> Vec<u8> {
        match self.format {
            Format::Xml if self.several => xml::beginning_of_several().into(),
            Format::Html if self.several => html::beginning("Tokens"),
            _ => Vec::new(),
        }
    }

    /// `index` counts the run's inputs from 0.
    pub fn begin_file<'a>(
        &'a self,
        name: &'a str,
        index: usize,
        language: AnyLanguage<'_>,
        out: &mut Vec<u8>,
    ) -> Box<dyn Writer + 'a> {
        if let Some(template) = self.template {
            return Box::new(template.for_file(name));
        }
        let label = self.several.then_some(name);
        match self.format {
            Format::Table => Box::new(table::Table::begin(label, language, self.colored, out)),
            Format::Json => Box::new(json::Json::begin(name, language.name(), out)),
            Format::Jsonl => Box::new(jsonl::JsonLines::new(label)),
            Format::Xml => Box::new(xml::Xml::begin(name, self.several, out)),
            Format::Pairs => Box::new(pairs::Pairs::begin(label, out)),
            Format::Report => Box::new(report::Report::new(name, language.name(), self.several)),
            Format::Highlight => Box::new(highlight::Highlight::begin(label, language, self, out)),
            Format::Html => Box::new(html::Html::begin(name, index, language, self.several, out)),
        }
    }

    /// Whether the writer needs the skipped tokens, with or without `--trivia`.
    pub fn shows_source(&self) -> bool {
        matches!(self.format, Format::Highlight | Format::Html)
    }

    /// Whether the summary must count categories and collect symbols.
    pub fn summarizes_tokens(&self) -> bool {
        matches!(self.format, Format::Json | Format::Report | Format::Html)
    }

    pub fn end(&self, total: &Summary, out: &mut Vec<u8>) {
        match self.format {
            Format::Xml if self.several => xml::end_of_several(out),
            Format::Report if self.several => report::totals(total, out),
            Format::Html if self.several => html::end_of_several(total, out),
            _ => {}
        }
    }
}

/// Appending to the output, which cannot fail.
trait Append {
    fn text(&mut self, text: &str) -> &mut Self;

    fn number(&mut self, number: impl itoa::Integer) -> &mut Self {
        self.text(itoa::Buffer::new().format(number))
    }

    fn flag(&mut self, flag: bool) -> &mut Self {
        self.text(if flag { "true" } else { "false" })
    }

    fn styled(&mut self, text: &str, style: Style) -> &mut Self {
        if style.is_plain() {
            self.text(text)
        } else {
            self.text(&format!("{style}{text}{style:#}"))
        }
    }

    /// Text from outside, kept to one line and harmless to a terminal.
    fn visible(&mut self, text: impl AsRef<[u8]>) -> &mut Self {
        self.text(&visible(&text))
    }

    fn hexadecimal(&mut self, bytes: &[u8]) -> &mut Self {
        for byte in bytes {
            self.text(&format!("{byte:02x}"));
        }
        self
    }

    /// A decoded value, as the formats for people show it.
    fn attribute(&mut self, value: &Value) -> &mut Self {
        match value {
            Value::Integer(integer) => self.number(*integer),
            Value::Unsigned(integer) => self.number(*integer),
            _ => self.text(&wording::value(value)),
        }
    }
}

impl Append for Vec<u8> {
    #[inline]
    fn text(&mut self, text: &str) -> &mut Self {
        self.extend_from_slice(text.as_bytes());
        self
    }
}

/// The line that introduces each of several files, as `head` writes it.
fn heading(name: &str, out: &mut Vec<u8>) {
    out.text("==> ").visible(name).text(" <==\n");
}
