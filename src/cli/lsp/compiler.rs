//! Compiles specs on a thread of its own, so that no request waits for an automaton.

use std::collections::VecDeque;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use super::facts::{self, Facts};
use super::file::Edit;
use super::workspace::Spec;
use crate::generate::problem::{Problem, Problems};
use crate::generate::source::{Origin, Sources, Span};
use crate::generate::{Compiled, compile};
use crate::inspect::testing;

/// As much as a main thread has, for which the generator's limits are made.
const STACK_BYTES: usize = 8 << 20;

/// What has been found out about one version of a spec.
pub enum Progress {
    Findings(Spec, Vec<Finding>),
    /// They come later, and only for a spec with no error.
    Facts(Spec, Facts),
}

/// An error, a warning or a failed test.
#[derive(Clone, PartialEq)]
pub struct Finding {
    pub place: Place,
    pub is_error: bool,
    pub code: Option<&'static str>,
    pub message: String,
    pub related: Option<(Place, String)>,
    pub fix: Option<Fix>,
}

/// The edits that make a failed test pass.
#[derive(Clone, PartialEq)]
pub struct Fix {
    pub test: Range<usize>,
    pub edits: Vec<Edit>,
}

#[derive(Clone, PartialEq)]
pub struct Place {
    pub path: PathBuf,
    pub range: Range<usize>,
}

impl Finding {
    pub fn error(place: Place, message: String) -> Self {
        Self { place, is_error: true, code: None, message, related: None, fix: None }
    }
}

pub struct Compiler(Sender<Spec>);

impl Compiler {
    pub fn start(tell: impl Fn(Progress) + Send + 'static) -> Self {
        let (sender, orders) = mpsc::channel();
        let thread = thread::Builder::new().stack_size(STACK_BYTES);
        thread.spawn(move || work(&orders, &tell)).expect("the system should give us a thread");
        Self(sender)
    }

    /// Takes the place of any version of the spec that still waits.
    pub fn submit(&self, spec: Spec) {
        let _ = self.0.send(spec);
    }
}

/// Findings come before facts, since the author is waiting for them.
fn work(orders: &Receiver<Spec>, tell: &dyn Fn(Progress)) {
    let (mut to_compile, mut to_survey) = (VecDeque::<Spec>::new(), VecDeque::new());
    loop {
        let is_idle = to_compile.is_empty() && to_survey.is_empty();
        let Ok(awaited) = is_idle.then(|| orders.recv()).transpose() else { return };
        for spec in awaited.into_iter().chain(orders.try_iter()) {
            let is_older = |other: &Spec| other.root().path == spec.root().path;
            to_survey.retain(|(other, _)| !is_older(other));
            match to_compile.iter().position(is_older) {
                Some(place) => to_compile[place] = spec,
                None => to_compile.push_back(spec),
            }
        }
        // A fault of ours should cost one result, and not the author's session.
        if let Some(spec) = to_compile.pop_front() {
            let (findings, compiled) = catch_unwind(AssertUnwindSafe(|| check(&spec)))
                .unwrap_or_else(|_| (vec![general(&spec, "tablex has failed on this spec")], None));
            to_survey.extend(compiled.map(|compiled| (spec.clone(), compiled)));
            tell(Progress::Findings(spec, findings));
        } else if let Some((spec, compiled)) = to_survey.pop_front()
            && let Ok(facts) = catch_unwind(AssertUnwindSafe(|| facts::of(&compiled)))
        {
            tell(Progress::Facts(spec, facts));
        }
    }
}

fn check(spec: &Spec) -> (Vec<Finding>, Option<Compiled>) {
    let texts = Vec::from_iter(spec.files.iter().map(|file| (&*file.path, &*file.text)));
    let mut sources = Sources::default();
    let (problems, compiled) =
        match compile(Origin::Unsaved(&texts), &spec.root().path, &mut sources) {
            Ok(compiled) => (compiled.problems.clone(), Some(compiled)),
            Err(error) if error.problems.is_empty() => {
                return (
                    vec![general(spec, error.to_string().trim_start_matches("error: "))],
                    None,
                );
            }
            Err(error) => (error.problems, None),
        };
    let mut findings = Vec::from_iter(compiled.iter().flat_map(failed_tests));
    findings.extend(problems.iter().map(|problem| finding(problem, &sources)));
    // A link to a file in another folder can bring in files that the workspace has not foreseen.
    for stray in findings.iter_mut().filter(|it| spec.file(&it.place.path).is_none()) {
        stray.message = format!("in {}: {}", stray.place.path.display(), stray.message);
        (stray.place, stray.fix) = (start_of(spec), None);
    }
    (findings, compiled)
}

/// As many as `tablex test` shows.
fn failed_tests(spec: &Compiled) -> Vec<Finding> {
    let mut failures = Problems::default();
    testing::failures(spec).into_iter().for_each(|failure| failures.add(failure.into()));
    let with_fix = |failure: &Problem| {
        let Span { file, start, .. } = failure.span;
        let test =
            spec.tests.iter().find(|it| it.span.file == file && it.span.range().contains(&start));
        let fix = test.map(|test| {
            let edits = testing::corrections(spec, test).into_iter();
            Fix {
                test: test.span.range(),
                edits: edits.map(|it| (it.span.range(), it.text)).collect(),
            }
        });
        let fix = fix.filter(|fix| !fix.edits.is_empty());
        Finding { code: Some("failed-test"), fix, ..finding(failure, &spec.sources) }
    };
    failures.shown().iter().map(with_fix).collect()
}

fn finding(problem: &Problem, sources: &Sources) -> Finding {
    let place =
        |span: Span| Place { path: sources.files[span.file].identity.clone(), range: span.range() };
    let help = problem.help.as_ref().map(|help| format!("\nhelp: {help}"));
    Finding {
        place: place(problem.span),
        is_error: problem.warning.is_none(),
        code: problem.warning,
        message: problem.message.clone() + &help.unwrap_or_default(),
        related: problem.related.clone().map(|(span, label)| (place(span), label)),
        fix: None,
    }
}

/// An error that has no place.
fn general(spec: &Spec, message: &str) -> Finding {
    Finding::error(start_of(spec), message.into())
}

fn start_of(spec: &Spec) -> Place {
    Place { path: spec.root().path.clone(), range: 0..0 }
}
