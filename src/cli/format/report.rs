//! `report`: a file's counts, its symbol table and its diagnostics by line.

use super::spool::ProblemList;
use super::{Append, Out, Problem, Row, Summary, Writer};
use crate::cli::console::severity_name;
use crate::cli::escape::clipped;

const LABEL_WIDTH: usize = 16;
const COUNT_WIDTH: usize = 10;

pub struct Report {
    title: String,
    several: bool,
    problems: ProblemList,
}

impl Report {
    pub fn new(file: &str, language: &str, several: bool) -> Self {
        Self { title: format!("{file} ({language})"), several, problems: ProblemList::default() }
    }
}

impl Writer for Report {
    fn token(&mut self, _row: &Row<'_>, _out: &mut Out<'_>) {}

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
        self.problems.add(problem, row);
    }

    fn end(&mut self, summary: &Summary, out: &mut Out<'_>) {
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
        self.problems.empty_into(out);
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
