//! `html`: one page that needs no script and no other file, with a section for each input.
//!
//! It is written as the tokens come. What is known only at the end stands last, and the style sheet moves it.

mod markup;
mod source;

use super::palette::Palette;
use super::spool::ProblemList;
use super::{Append, Out, Problem, Row, Summary, Writer};
use crate::cli::console::{counted, severity_name};
use crate::cli::languages::AnyLanguage;
use markup::Markup;
use source::Source;

/// The policy is a second guard: even markup that got through could run nothing and fetch nothing.
const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
"#;
const FOOT: &str = "</body>\n</html>\n";

pub struct Html {
    several: bool,
    palette: Palette,
    source: Source,
    problems: ProblemList,
}

pub fn beginning(title: &str) -> Vec<u8> {
    let mut out = Vec::new();
    out.text(HEAD).text("<title>").shown(title).text("</title>\n");
    out.text("<style>\n").text(include_str!("page.css")).text("</style>\n</head>\n<body>\n");
    out
}

pub fn end_of_several(total: &Summary, out: &mut Vec<u8>) {
    out.text("<header class=\"total\"><h1>").text(&counted(total.files, "file")).text("</h1>");
    figures(total, out);
    let counts = total.categories.iter().map(|(category, count)| format!("{category} {count}"));
    out.text("<p>").shown(Vec::from_iter(counts).join(", ")).text("</p></header>\n").text(FOOT);
}

impl Html {
    /// `index` tells the file from the others on the page.
    pub fn begin(
        file: &str,
        index: usize,
        language: AnyLanguage<'_>,
        several: bool,
        out: &mut Vec<u8>,
    ) -> Self {
        if !several {
            out.extend(beginning(file));
        }
        out.text("<section>\n<h2>").shown(file);
        out.text(" <small>").shown(language.name()).text("</small></h2>\n");
        let anchor = if several { format!("F{}-L", index + 1) } else { "L".to_owned() };
        let source = Source::begin(anchor, out);
        Self { several, palette: Palette::new(language), source, problems: ProblemList::default() }
    }

    fn diagnostics(&mut self, out: &mut Out<'_>) {
        if !self.problems.is_empty() {
            out.text("<h3>Diagnostics</h3>\n<ul class=\"diagnostics\">\n");
            self.problems.empty_into(out);
            out.text("</ul>\n");
        }
    }

    fn categories(&self, summary: &Summary, out: &mut Vec<u8>) {
        let Some(&most) = summary.categories.values().max() else { return };
        out.text("<h3>Categories</h3>\n<table class=\"categories\">\n");
        for (category, &count) in &summary.categories {
            out.text("<tr").class(self.palette.of_category(category).class);
            out.text("><th scope=\"row\">").shown(category).text("</th><td>").number(count);
            out.text("</td><td><div style=\"width:").number((100 * count).div_ceil(most));
            out.text("%\"></div></td></tr>\n");
        }
        out.text("</table>\n");
    }
}

impl Writer for Html {
    fn token(&mut self, row: &Row<'_>, out: &mut Out<'_>) {
        self.source.token(row, self.palette.of_token(row), out);
    }

    fn problem(&mut self, problem: &Problem<'_>) {
        self.source.problem(problem);
        let (mut item, severity) = (Vec::new(), severity_name(problem.severity));
        item.text("<li><a href=\"#").text(&self.source.id_of_line(problem.line)).text("\">");
        item.number(problem.line).text(":").number(problem.column).text("</a> ");
        item.text("<b").class(severity).text(">").text(severity).text(":</b> ");
        item.shown(problem.message).text("</li>\n");
        self.problems.add(problem, item);
    }

    fn end(&mut self, summary: &Summary, out: &mut Out<'_>) {
        self.source.end(out);
        figures(summary, out);
        out.text("\n<aside>\n");
        self.diagnostics(out);
        self.categories(summary, out);
        symbols(summary, out);
        out.text("</aside>\n</section>\n");
        if !self.several {
            out.text(FOOT);
        }
    }
}

fn figures(summary: &Summary, out: &mut Vec<u8>) {
    let figures = [
        counted(summary.lines, "line"),
        counted(summary.characters, "character"),
        counted(summary.categories.values().sum(), "token"),
        counted(summary.errors, "error"),
        counted(summary.warnings, "warning"),
    ];
    out.text("<p class=\"figures\">").text(&figures.join(", ")).text("</p>");
}

fn symbols(summary: &Summary, out: &mut Vec<u8>) {
    if !summary.symbols.is_empty() {
        out.text("<h3>Symbols</h3>\n<ul class=\"symbols\">\n");
        for symbol in summary.sorted_symbols() {
            out.text("<li>").shown(symbol).text("</li>\n");
        }
        out.text("</ul>\n");
    }
}
