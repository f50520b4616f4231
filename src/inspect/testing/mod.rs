//! Runs the `test` statements of a spec.

mod compare;
mod editor;
mod notation;
mod outcome;
mod reach;
mod reason;
mod update;

pub use editor::Edit;
pub use reach::unreached;
pub use update::corrections;

use std::path::Path;

use super::escape::{clipped, visible_lines};
use super::wording::counted;
use crate::generate::parse::test::Test;
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::{Origin, Sources, Span};
use crate::generate::{Compiled, Error, cancel, compile};
use crate::runtime::any_language;
use crate::{AnyKind, Engine, Language};
use compare::{Difference, first_difference};
use outcome::Outcome;

/// A problem for each test that fails, in the order of the spec.
pub fn failures(spec: &Compiled) -> Vec<Problem> {
    failures_of(spec, any_language(&spec.table))
}

/// The same for `language`, a lexer that was made from the spec.
pub fn failures_of<'a>(spec: &'a Compiled, language: Language<AnyKind<'a>>) -> Vec<Problem> {
    let results = spec.tests.iter().map(|test| run(spec, test, language));
    results.filter_map(|result| Some(*result.err()?)).collect()
}

/// The failures as they print: the first few, since each quotes its source.
pub fn render(spec: &Compiled, failures: &[Problem]) -> Vec<String> {
    let mut problems = Problems::default();
    failures.iter().for_each(|failure| problems.add(failure.clone().into()));
    problems.render(&spec.sources)
}

/// The work of [`test_spec!`](crate::test_spec).
///
/// # Panics
///
/// If the spec has errors, or a test fails.
#[track_caller]
pub fn assert_passes(path: &Path) {
    let spec = open(path).expect("the tests cannot run");
    let failures = failures(&spec);
    let (failed, all) = (failures.len(), counted(spec.tests.len(), "test"));
    let report = visible_lines(&render(&spec, &failures).join("\n\n"));
    assert!(failed == 0, "{}: {failed} of {all} failed\n\n{report}", path.display());
}

/// Compiles a spec file.
pub fn open(path: &Path) -> Result<Compiled, Error> {
    compile(Origin::Disk, path, &mut Sources::default())
}

/// Runs a test on every engine, the driver first.
fn run<'a>(spec: &'a Compiled, test: &'a Test, language: Language<AnyKind<'a>>) -> Fallible<()> {
    for engine in Engine::available() {
        cancel::point();
        let outcome = Outcome::of(test, language.with_engine(engine).unwrap_or(language))?;
        if let Some(difference) = first_difference(test, &outcome) {
            let mut failure = describe(spec, test, &outcome, difference);
            let input = clipped(&test.input);
            let place = match engine {
                Engine::Driver => String::new(),
                _ => format!(" on the engine {engine:?} alone"),
            };
            failure.message = format!("the test of `{input}` fails{place}: {}", failure.message);
            return Err(failure);
        }
    }
    Ok(())
}

fn describe(
    spec: &Compiled,
    test: &Test,
    outcome: &Outcome<'_>,
    difference: Difference<'_>,
) -> Box<Problem> {
    let semicolon = test.semicolon();
    let mismatch = |span, expected: Option<String>, found: Option<String>, noun| {
        let [expected, found] =
            [expected, found].map(|item| item.unwrap_or_else(|| format!("no more {noun}")));
        Problem::error(span, format!("expected {expected}, found {found}"))
    };
    match difference {
        Difference::NoExpectation => Problem::error(test.span, "it has no expectation yet")
            .help("`tablex test --update` fills it in"),
        Difference::Token { expected, passed, found } => {
            let culprit = reason::culprit(test, outcome, expected, passed, found);
            let after_tokens = test.diagnostics.first().map_or(semicolon, |first| first.span);
            let problem = mismatch(
                expected.map_or(after_tokens, |token| token.span),
                expected.map(notation::expected_token),
                outcome.tokens.get(culprit).map(notation::token),
                "tokens",
            );
            reason::add(problem, spec, test, expected, culprit)
        }
        Difference::Diagnostic { expected, found } => mismatch(
            expected.map_or(semicolon, |diagnostic| diagnostic.span),
            expected.map(notation::expected_diagnostic),
            outcome.diagnostics.get(found).map(notation::diagnostic),
            "diagnostics",
        ),
    }
}

impl Test {
    fn semicolon(&self) -> Span {
        Span { start: self.span.end - 1, ..self.span }
    }
}
