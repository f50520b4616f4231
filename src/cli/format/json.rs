//! `json`: a document for each file, on a line of its own.

use super::json_text::{comma, source_text, string, token_members};
use super::spool::Spool;
use super::{Append, Out, Problem, Row, Summary, Writer};
use crate::cli::console::severity_name;

pub struct Json {
    /// The elements of `diagnostics`, which follows the tokens.
    diagnostics: Spool,
}

impl Json {
    pub fn begin(file: &str, language: &str, out: &mut Vec<u8>) -> Self {
        string(file, out.text("{\"file\":"));
        string(language, out.text(",\"language\":"));
        out.text(",\"tokens\":[");
        Self { diagnostics: Spool::default() }
    }
}

impl Writer for Json {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        token_members(row, out.text(comma(row.number > 1)).text("{"));
        out.text("}");
    }

    fn problem(&mut self, problem: &Problem<'_>) {
        let separator = comma(!self.diagnostics.is_empty());
        let out = self.diagnostics.end().text(separator);
        string(severity_name(problem.severity), out.text("{\"severity\":"));
        out.text(",\"line\":").number(problem.line);
        out.text(",\"column\":").number(problem.column);
        source_text(problem.text, out.text(",\"text\":"));
        string(problem.message, out.text(",\"message\":"));
        out.text("}");
    }

    fn end(&mut self, summary: &Summary, out: &mut Out<'_>) {
        out.text("],\"diagnostics\":[");
        self.diagnostics.empty_into(out);
        out.text("],\"summary\":{\"lines\":").number(summary.lines);
        out.text(",\"characters\":").number(summary.characters);
        out.text(",\"categories\":{");
        for (index, (category, &count)) in summary.categories.iter().enumerate() {
            string(category, out.text(comma(index > 0)));
            out.text(":").number(count);
        }
        out.text("},\"symbols\":[");
        for (index, symbol) in summary.sorted_symbols().into_iter().enumerate() {
            string(&String::from_utf8_lossy(symbol), out.text(comma(index > 0)));
        }
        out.text("]}}\n");
    }
}
