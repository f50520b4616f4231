//! Draws a diagnostic as rustc does, with its line of source and a row of carets.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use unicode_width::UnicodeWidthChar;

use super::window::{CONTEXT_BYTES, Window};
use crate::Severity;
use crate::cli::console::counted;
use crate::cli::escape::{visible, visible_with_tabs};
use crate::cli::format::Problem;

/// A line of up to this many columns is shown whole.
const LINE_COLUMNS: usize = 110;
/// In a longer line, what is kept of the marked text, and at least on each side of it.
const MARKED_COLUMNS: usize = 50;
const SIDE_COLUMNS: usize = 30;
const TAB_COLUMNS: usize = 4;
const ELLIPSIS: &str = "...";

/// The first line of a span, clipped and safe to print.
#[derive(Clone)]
pub struct Excerpt {
    line: String,
    marked: Range<usize>,
    further_lines: usize,
}

impl Excerpt {
    pub fn new(span: Range<usize>, window: &Window) -> Self {
        let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
        let first_line = |text: &[u8]| {
            let text = &text[..text.len().min(CONTEXT_BYTES)];
            let line = text.split(is_line_end).next().unwrap_or_default();
            visible_with_tabs(line).into_owned()
        };
        let whole = window.slice(span.clone());
        let before = window.before(span.start).rsplit(is_line_end).next();
        let before = visible_with_tabs(before.unwrap_or_default());
        let marked = first_line(whole);
        let after = if whole.iter().any(is_line_end) {
            String::new()
        } else {
            first_line(window.after(span.end))
        };

        let spare = |others: usize, least: usize| LINE_COLUMNS.saturating_sub(others).max(least);
        let room = spare(columns(&before) + columns(&after), MARKED_COLUMNS);
        let after = if columns(&marked) > room { "" } else { &after };
        let marked = keep_start(&marked, room);
        let room = spare(columns(&marked) + columns(after), SIDE_COLUMNS);
        let before = keep_end(&before, room);
        let room = spare(columns(&before) + columns(&marked), SIDE_COLUMNS);
        Self {
            marked: before.len()..before.len() + marked.len(),
            line: before + &marked + &keep_start(after, room),
            further_lines: line_ends(whole.trim_ascii_end()),
        }
    }

    pub fn render(&self, problem: &Problem<'_>, file: &str, colored: bool) -> String {
        let level = match problem.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let label = (self.further_lines > 0)
            .then(|| format!("and {}", counted(self.further_lines, "more line")));
        let snippet = Snippet::source(&self.line)
            .path(visible(file))
            .line_start(problem.line)
            .fold(false)
            .annotation(AnnotationKind::Primary.span(self.marked.clone()).label(label));
        let report = level.primary_title(visible(problem.message)).element(snippet);
        let renderer = if colored { Renderer::styled() } else { Renderer::plain() };
        let drawn = renderer.term_width(2 * LINE_COLUMNS).render(&[report]);
        with_column(&drawn, problem.column) + "\n"
    }
}

/// Corrects the `--> file:line:column` under the title, which the renderer counted in the clipped
/// and escaped line.
fn with_column(drawn: &str, column: usize) -> String {
    let rows = drawn.lines().enumerate();
    rows.map(|(index, row)| match row.rsplit_once(':') {
        Some((place, _)) if index == 1 => format!("{place}:{column}\n"),
        _ => format!("{row}\n"),
    })
    .collect()
}

fn line_ends(text: &[u8]) -> usize {
    memchr::memchr2_iter(b'\n', b'\r', text).filter(|&at| !text[at..].starts_with(b"\r\n")).count()
}

/// Every character counts at least 1, which bounds the bytes that a clipped line can hold.
fn character_columns(character: char) -> usize {
    character.width().unwrap_or(TAB_COLUMNS).max(1)
}

fn columns(text: &str) -> usize {
    text.chars().map(character_columns).sum()
}

/// How many bytes of these characters fit in so many columns, beside an ellipsis.
fn fitting(characters: impl Iterator<Item = char>, room: usize) -> usize {
    let mut used = ELLIPSIS.len();
    characters
        .take_while(|&character| {
            used += character_columns(character);
            used <= room
        })
        .map(char::len_utf8)
        .sum()
}

fn keep_start(text: &str, room: usize) -> String {
    if columns(text) <= room {
        return text.to_owned();
    }
    format!("{}{ELLIPSIS}", &text[..fitting(text.chars(), room)])
}

fn keep_end(text: &str, room: usize) -> String {
    if columns(text) <= room {
        return text.to_owned();
    }
    let start = text.len() - fitting(text.chars().rev(), room);
    format!("{ELLIPSIS}{}", &text[start..])
}
