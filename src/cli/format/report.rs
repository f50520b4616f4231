//! `report`: a file's counts, its symbol table and its diagnostics by line.

use super::{Append, Problem, Row, Summary, Writer};
use crate::cli::console::severity_name;
use crate::cli::escape::clipped;

const LABEL_WIDTH: usize = 16;
const COUNT_WIDTH: usize = 10;

pub struct Report {
    title: String,
    several: bool,
    /// Each diagnostic's line and column, and its row of the report.
    problems: Vec<((usize, usize), Vec<u8>)>,
}

impl Report {
    pub fn new(file: &str, language: &str, several: bool) -> Self {
        Self { title: format!("{file} ({language})"), several, problems: Vec::new() }
    }
}

impl Writer for Report {
    fn token(&mut self, _row: &Row<'_>, _out: &mut Vec<u8>) {}

    fn problem(&mut self, problem: &Problem<'_>) {
        let mut row = Vec::new();
        row.text("  line ").number(problem.line);
        row.text(", column ").number(problem.column);
        row.text(": ").text(severity_name(problem.severity));
        row.text(": ").visible(problem.message);
        if !problem.text.is_empty() {
            row.text(": ").text(&clipped(problem.text));
        }
        row.text("\n");
        self.problems.push(((problem.line, problem.column), row));
    }

    fn end(&mut self, summary: &Summary, out: &mut Vec<u8>) {
        out.visible(&self.title).text("\n");
        counts(summary, out);
        if !summary.symbols.is_empty() {
            out.text("\nSymbols\n");
        }
        for symbol in summary.sorted_symbols() {
            out.text("  ").visible(symbol).text("\n");
        }
        if !self.problems.is_empty() {
            out.text("\nDiagnostics\n");
        }
        // An opener that is never closed is found last, wherever it stands.
        self.problems.sort_by_key(|&(place, _)| place);
        out.extend(self.problems.drain(..).flat_map(|(_, row)| row));
        if self.several {
            out.text("\n");
        }
    }
}

pub fn totals(total: &Summary, out: &mut Vec<u8>) {
    count("files", total.files, out.text("Total\n"));
    counts(total, out);
}

fn counts(summary: &Summary, out: &mut Vec<u8>) {
    count("lines", summary.lines, out);
    count("characters", summary.characters, out);
    count("tokens", summary.categories.values().sum(), out);
    for (category, &tokens) in &summary.categories {
        count(&format!("  {category}"), tokens, out);
    }
    count("symbols", summary.symbols.len(), out);
    count("errors", summary.errors, out);
    count("warnings", summary.warnings, out);
}

fn count(label: &str, count: usize, out: &mut Vec<u8>) {
    out.text(&format!("  {label:LABEL_WIDTH$} {count:COUNT_WIDTH$}\n"));
}
