//! The source on the page: an element for each line, and in it one for each token or part of a token.
//!
//! Line numbers, tips and messages are attributes that the style sheet shows, so that copying and
//! searching see the source alone.

use super::markup::Markup;
use crate::cli::console::severity_name;
use crate::cli::escape::{clipped, visible};
use crate::cli::format::palette::Color;
use crate::cli::format::pieces::{Cutter, Piece};
use crate::cli::format::spool::Spool;
use crate::cli::format::{Append, Out, Problem, Row};
use crate::inspect::wording;
use crate::{Severity, Value};

/// Each line of a token repeats its tip, which must therefore be short.
const MESSAGES_IN_A_TIP: usize = 3;

pub struct Source {
    cutter: Cutter,
    lines: Lines,
    /// How many diagnostics were drawn with the last token, and are yet to come as problems.
    drawn: usize,
    /// Style rules that mark what had been written before it was known to be wrong.
    afterthoughts: Vec<u8>,
}

struct Lines {
    /// With a line's number after it, the `id` of that line.
    anchor: String,
    number: usize,
    /// Those that go under the current line.
    messages: Spool,
}

/// The element of a token, which is opened again on each of its lines.
#[derive(Default)]
struct Element {
    /// Skipped white space has none.
    start_tag: Vec<u8>,
    is_open: bool,
    has_appeared: bool,
}

impl Source {
    pub fn begin(anchor: String, out: &mut Vec<u8>) -> Self {
        let mut lines = Lines { anchor, number: 0, messages: Spool::default() };
        lines.open(out.text("<pre translate=\"no\">"));
        Self { cutter: Cutter::default(), lines, drawn: 0, afterthoughts: Vec::new() }
    }

    pub fn id_of_line(&self, number: usize) -> String {
        format!("{}{number}", self.lines.anchor)
    }

    pub fn token(&mut self, row: &Row<'_>, color: Color, out: &mut Out<'_>) {
        self.drawn = 0;
        let (lines, mut element) = (&mut self.lines, Element::new(row, color));
        self.cutter.token(row, |piece, severity| match piece {
            Piece::Text(text) => marked(severity, element.open(out), |out| out.escaped(text)),
            Piece::Escape(text) => marked(severity, element.open(out), |out| {
                out.text("<kbd>").escaped(&text).text("</kbd>")
            }),
            Piece::Diagnostic(diagnostic) => {
                self.drawn += 1;
                out.pass_on_if_full();
                lines.add_message(diagnostic.severity, &diagnostic.message);
                if diagnostic.span.is_empty() {
                    marked(Some(diagnostic.severity), element.open(out), |out| out);
                }
            }
            Piece::LineEnd => {
                if severity.is_some() && !element.is_open {
                    marked(severity, element.open(out), |out| out);
                }
                element.close(out);
                out.text("\n");
                lines.close(out);
                lines.open(out);
                out.pass_on_if_full();
            }
        });
        element.close(out);
    }

    /// A problem that came with no token, such as an opener that is never closed, is about an earlier place.
    pub fn problem(&mut self, problem: &Problem<'_>) {
        if self.drawn > 0 {
            self.drawn -= 1;
            return;
        }
        let (id, Problem { line, column, .. }) = (self.id_of_line(problem.line), problem);
        let rules = &mut self.afterthoughts;
        rules.text(&format!(
            "#{id} [data-tip^=\"{line}:{column} \"]{{text-decoration:var(--wrong)}}"
        ));
        rules.text(&format!("#{id}::after{{display:block;content:"));
        rules.css_string(&labelled(problem.severity, problem.message)).text("}");
    }

    pub fn end(&mut self, out: &mut Out<'_>) {
        self.lines.close(out);
        out.text("</pre>\n");
        if !self.afterthoughts.is_empty() {
            out.text("<style>").append(&mut self.afterthoughts);
            out.text("</style>\n");
        }
    }
}

impl Lines {
    fn open(&mut self, out: &mut Vec<u8>) {
        self.number += 1;
        out.text("<code id=\"").text(&self.anchor).number(self.number);
        out.text("\" data-line=\"").number(self.number).text("\">");
    }

    fn add_message(&mut self, severity: Severity, message: &str) {
        let end = self.messages.end();
        end.text("<samp").class(severity_name(severity)).text(" data-message=\"");
        end.escaped(&labelled(severity, message)).text("\"></samp>");
    }

    fn close(&mut self, out: &mut Out<'_>) {
        out.text("</code>");
        self.messages.empty_into(out);
    }
}

impl Element {
    fn new(row: &Row<'_>, color: Color) -> Self {
        let mut element = Self::default();
        if !(row.is_skipped && row.diagnostics.is_none() && row.text.trim_ascii().is_empty()) {
            element.start_tag.text("<span").class(color.class);
            element.start_tag.text(" data-tip=\"").escaped(&tip(row)).text("\">");
        }
        element
    }

    fn open<'a>(&mut self, out: &'a mut Vec<u8>) -> &'a mut Vec<u8> {
        if !self.is_open {
            out.extend_from_slice(&self.start_tag);
        }
        (self.is_open, self.has_appeared) = (true, true);
        out
    }

    /// A token with no text to show still gets an element, so that it can be pointed at.
    fn close(&mut self, out: &mut Vec<u8>) {
        if !self.has_appeared {
            self.open(out);
        }
        if std::mem::take(&mut self.is_open) && !self.start_tag.is_empty() {
            out.text("</span>");
        }
    }
}

fn marked(
    severity: Option<Severity>,
    out: &mut Vec<u8>,
    content: impl FnOnce(&mut Vec<u8>) -> &mut Vec<u8>,
) {
    match severity.map(severity_name) {
        Some(name) => content(out.text("<mark").class(name).text(">")).text("</mark>"),
        None => content(out),
    };
}

/// What shows when the pointer rests on a token.
fn tip(row: &Row<'_>) -> String {
    let category = if row.is_skipped && row.category == "other" { "skipped" } else { row.category };
    let mut tip = format!("{}:{} {} ({category})", row.line, row.column, row.kind);
    if let Some(value) = &row.attribute {
        tip += "\nvalue: ";
        tip += &match value {
            Value::String(string) => clipped(string.as_bytes()),
            Value::Bytes(bytes) => clipped(bytes),
            short => wording::value(short),
        };
    }
    if let Some(all) = row.diagnostics {
        let mut diagnostics = all.iter().fuse();
        for diagnostic in diagnostics.by_ref().take(MESSAGES_IN_A_TIP) {
            tip += "\n";
            tip += &labelled(diagnostic.severity, &diagnostic.message);
        }
        if let others @ 1.. = diagnostics.count() {
            tip += &format!("\nand {others} more");
        }
    }
    tip
}

fn labelled(severity: Severity, message: &str) -> String {
    format!("{}: {}", severity_name(severity), visible(message))
}
