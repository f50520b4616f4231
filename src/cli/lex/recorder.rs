//! Collects one input's results and messages, and passes them on in pieces.

use super::snippet::Excerpt;
use super::window::Cursor;
use super::{Outcome, Settings, Sink};
use crate::cli::console::counted;
use crate::cli::escape::visible;
use crate::cli::format::{Out, Problem, Row, Summary, Writer};
use crate::cli::languages::AnyLanguage;
use crate::cli::status::{Failure, Status};
use crate::{Diagnostic, Severity};

/// Past this many for an input, a diagnostic gets one line and no picture.
const DRAWN_DIAGNOSTICS: usize = 100;

pub struct Recorder<'a> {
    name: &'a str,
    /// The language's hint, until an error has carried it.
    hint: Option<&'a str>,
    settings: &'a Settings<'a>,
    out: Out<'a>,
    writer: Box<dyn Writer + 'a>,
    summary: Summary,
    summarizes_tokens: bool,
}

impl<'a> Recorder<'a> {
    pub fn new(
        name: &'a str,
        index: usize,
        language: AnyLanguage<'a>,
        settings: &'a Settings<'a>,
        sink: &'a mut dyn Sink,
    ) -> Self {
        let mut out = Out::new(sink);
        Self {
            name,
            hint: language.hint(),
            settings,
            writer: settings.layout.begin_file(name, index, language, &mut out),
            summary: Summary::default(),
            summarizes_tokens: settings.layout.summarizes_tokens(),
            out,
        }
    }

    /// Whether `--fail-fast` has met its error.
    pub fn has_stopped(&self) -> bool {
        self.settings.fail_fast && self.summary.errors > 0
    }

    pub fn token(&mut self, row: &Row<'_>) {
        self.writer.token(row, &mut self.out);
        if self.summarizes_tokens && (self.settings.trivia || !row.is_skipped) {
            self.summary.add_token(row);
        }
    }

    pub fn problem(
        &mut self,
        diagnostic: &Diagnostic,
        place: Cursor,
        text: &[u8],
        excerpt: impl FnOnce() -> Excerpt,
    ) {
        if self.has_stopped() {
            return;
        }
        let hint = self.hint.take_if(|_| diagnostic.severity == Severity::Error);
        let hinted = hint.map(|hint| format!("{}; {hint}", diagnostic.message));
        let problem = Problem {
            severity: diagnostic.severity,
            line: place.line,
            column: place.column,
            text,
            message: hinted.as_ref().unwrap_or(&diagnostic.message),
        };
        self.writer.problem(&problem);
        let console = self.settings.console;
        let earlier = self.summary.errors + self.summary.warnings;
        if earlier == DRAWN_DIAGNOSTICS {
            let shown = counted(earlier, "diagnostic");
            self.note(&format!("after {shown}, the rest get one line each"));
        }
        self.out.messages += &if earlier < DRAWN_DIAGNOSTICS {
            excerpt().render(&problem, self.name, console.colored)
        } else {
            let line = console.diagnostic(problem.severity, problem.message);
            let name = visible(self.name);
            format!("{name}:{}:{}: {line}", place.line, place.column)
        };
        match problem.severity {
            Severity::Error => self.summary.errors += 1,
            Severity::Warning => self.summary.warnings += 1,
        }
    }

    pub fn pause(&mut self, start: usize, undecided: &[u8]) {
        self.writer.pause(start, undecided, &mut self.out);
    }

    pub fn note(&mut self, message: &str) {
        let message = format!("{}: {message}", self.name);
        self.out.messages += &self.settings.console.note(&message);
    }

    #[inline]
    pub fn flush_if_full(&mut self) -> Result<(), Failure> {
        self.out.pass_on_if_full();
        self.out.check()
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.out.pass_on();
        self.out.check()
    }

    pub fn finish(mut self, end: Cursor) -> Result<Outcome, Failure> {
        self.summary.files = 1;
        self.summary.lines = end.line;
        self.summary.characters = end.characters;
        self.writer.end(&self.summary, &mut self.out);
        self.flush()?;
        let status = match self.summary.errors {
            0 => Status::Clean,
            _ => Status::LexicalErrors,
        };
        let summary = self.summary;
        Ok(Outcome { status, summary })
    }
}
