//! Errors and warnings about a spec, and how they print.

use super::limits;
use super::source::{Sources, Span};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use std::fmt;

/// Why a spec was refused: every problem found, each with its place and source line.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    report: String,
    /// Those of the report. There are none if the spec's own file could not be read.
    pub(crate) problems: Vec<Problem>,
}

impl Error {
    /// A problem that has no place in the spec.
    pub(super) fn general(message: impl fmt::Display) -> Self {
        let report = format!("error: {}", printable(&message.to_string()));
        Self { report, problems: Vec::new() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.report)
    }
}

/// A build script's `main` prints its error with `Debug`, so this is the report too.
impl fmt::Debug for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "the lexer spec was refused\n\n{self}")
    }
}

impl std::error::Error for Error {}

/// An error or a warning, with its place in the [`Sources`] that were compiled.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub span: Span,
    /// A warning has a name; an error has none.
    pub warning: Option<&'static str>,
    pub message: String,
    /// A second place, with its label.
    pub related: Option<(Span, String)>,
    pub help: Option<String>,
}

/// Boxed, because it travels up the recursive descent in every `Result`.
pub type Fallible<T> = Result<T, Box<Problem>>;

impl Problem {
    pub fn error(span: Span, message: impl Into<String>) -> Box<Self> {
        Box::new(Self { span, warning: None, message: message.into(), related: None, help: None })
    }

    pub fn warning(name: &'static str, span: Span, message: impl Into<String>) -> Box<Self> {
        let mut problem = Self::error(span, message);
        problem.warning = Some(name);
        problem
    }

    /// Points at a second place.
    pub fn related(mut self: Box<Self>, span: Span, label: impl Into<String>) -> Box<Self> {
        self.related = Some((span, label.into()));
        self
    }

    pub fn help(mut self: Box<Self>, help: impl Into<String>) -> Box<Self> {
        self.help = Some(help.into());
        self
    }

    /// Suggests the known name that is closest to `name`, if one is close.
    pub fn suggest<'a>(
        self: Box<Self>,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Box<Self> {
        match super::spelling::closest(name, known) {
            Some(other) => self.help(format!("did you mean `{other}`?")),
            None => self,
        }
    }

    pub fn render(&self, sources: &Sources) -> String {
        let message = printable(&self.message);
        let title = match self.warning {
            Some(name) => Level::WARNING.primary_title(message).id(name),
            None => Level::ERROR.primary_title(message),
        };
        let snippet = |span: Span| {
            let file = &sources.files[span.file];
            Snippet::source(&*file.text).path(printable(&file.path.to_string_lossy()))
        };
        let primary = AnnotationKind::Primary.span(self.span.range());
        let mut snippets = vec![snippet(self.span).annotation(primary)];
        if let Some((span, label)) = &self.related {
            let context = AnnotationKind::Context.span(span.range()).label(printable(label));
            let same_file = snippets.pop_if(|_| span.file == self.span.file);
            snippets.push(same_file.unwrap_or_else(|| snippet(*span)).annotation(context));
        }
        let help = self.help.as_deref().map(|help| Level::HELP.message(printable(help)));
        Renderer::plain().render(&[title.elements(snippets).elements(help)])
    }
}

/// The problems found so far. Each stage goes on after one, so that a single run reports them all.
#[derive(Default)]
pub struct Problems {
    found: std::collections::BTreeSet<Problem>,
    errors: usize,
}

impl Problems {
    #[allow(clippy::boxed_local)]
    pub fn add(&mut self, problem: Box<Problem>) {
        let is_error = problem.warning.is_none();
        if self.found.insert(*problem) && is_error {
            self.errors += 1;
        }
    }

    /// Takes back the warnings for which `is_allowed` holds, given their name and place.
    pub fn withdraw(&mut self, is_allowed: impl Fn(&str, Span) -> bool) {
        self.found.retain(|it| !it.warning.is_some_and(|name| is_allowed(name, it.span)));
    }

    /// The value, or nothing and one more problem.
    pub fn ok<T>(&mut self, result: Fallible<T>) -> Option<T> {
        result.map_err(|problem| self.add(problem)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Whether there are more errors than will be shown, so that looking for more is a waste.
    pub fn is_full(&self) -> bool {
        self.errors > limits::PROBLEMS_SHOWN
    }

    /// As many as are shown: the errors first, then in the order of the source.
    pub fn shown(&self) -> Vec<Problem> {
        let errors = self.found.iter().filter(|problem| problem.warning.is_none());
        let warnings = self.found.iter().filter(|problem| problem.warning.is_some());
        errors.chain(warnings).take(limits::PROBLEMS_SHOWN).cloned().collect()
    }

    /// Each problem that is shown, as text.
    pub fn render(&self, sources: &Sources) -> Vec<String> {
        let mut texts: Vec<_> = self.shown().iter().map(|it| it.render(sources)).collect();
        if self.found.len() > texts.len() {
            texts.push(format!("note: only the first {} problems are shown", texts.len()));
        }
        texts
    }

    pub fn into_error(self, sources: &Sources) -> Error {
        Error { report: self.render(sources).join("\n\n"), problems: self.shown() }
    }
}

/// Keeps a spec's control characters away from the terminal.
fn printable(text: &str) -> String {
    let mut safe = String::new();
    for character in text.chars() {
        match character.is_control() {
            true => safe.extend(character.escape_default()),
            false => safe.push(character),
        }
    }
    safe
}
