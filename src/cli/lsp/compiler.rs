//! Compiles each spec on a thread of its own, so that no request and no other spec waits for an automaton.

use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::Arc;
use std::thread::{self, JoinHandle};

use super::facts::{self, Facts};
use super::file::Edit;
use super::spec::Spec;
use crate::generate::cancel::{self, Cancellation};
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
    pub place: Location,
    pub is_error: bool,
    pub code: Option<&'static str>,
    pub message: String,
    pub related: Option<(Location, String)>,
    pub fix: Option<Fix>,
}

/// The edits that make a failed test pass.
#[derive(Clone, PartialEq)]
pub struct Fix {
    pub test: Range<usize>,
    pub edits: Vec<Edit>,
}

#[derive(Clone, PartialEq)]
pub struct Location {
    pub path: PathBuf,
    pub range: Range<usize>,
}

impl Finding {
    pub fn error(place: Location, message: String) -> Self {
        Self { place, is_error: true, code: None, message, related: None, fix: None }
    }
}

pub struct Compiler(Arc<dyn Fn(Progress) + Send + Sync>);

/// The work on one version of a spec. To drop it is to cancel it.
pub struct Job {
    cancellation: Cancellation,
    thread: Option<JoinHandle<()>>,
}

impl Drop for Job {
    fn drop(&mut self) {
        self.cancellation.cancel();
    }
}

impl Compiler {
    pub fn new(tell: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self(Arc::new(tell))
    }

    /// Cancels the work on an earlier version, and starts when that has ended.
    pub fn start(&self, spec: Spec, earlier: Option<Job>) -> Job {
        let earlier = earlier.and_then(|mut job| job.thread.take());
        let cancellation = Cancellation::default();
        let (tell, switch, own) = (self.0.clone(), cancellation.clone(), spec.clone());
        let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
            let _ = earlier.map(JoinHandle::join);
            // A fault of ours should cost one result, and not the author's session.
            if catch_unwind(AssertUnwindSafe(|| switch.run(|| work(&own, &*tell)))).is_err() {
                let finding = general(&own, "tablex has failed on this spec");
                tell(Progress::Findings(own, vec![finding]));
            }
        });
        if let Err(error) = &thread {
            let finding = general(&spec, &format!("cannot start a thread for this spec: {error}"));
            self.0(Progress::Findings(spec, vec![finding]));
        }
        Job { cancellation, thread: thread.ok() }
    }
}

/// Findings come before facts, since the author is waiting for them.
fn work(spec: &Spec, tell: &dyn Fn(Progress)) {
    cancel::point();
    let (findings, compiled) = check(spec);
    cancel::point();
    tell(Progress::Findings(spec.clone(), findings));
    if let Some(compiled) = compiled {
        let facts = facts::of(&compiled);
        cancel::point();
        tell(Progress::Facts(spec.clone(), facts));
    }
}

fn check(spec: &Spec) -> (Vec<Finding>, Option<Compiled>) {
    let texts = Vec::from_iter(spec.files.iter().map(|file| (&*file.path, &*file.text)));
    let mut sources = Sources::default();
    let (problems, compiled) = match compile(Origin::Unsaved(&texts), &spec.names[0], &mut sources)
    {
        Ok(compiled) => (compiled.problems.clone(), Some(compiled)),
        Err(error) if error.problems.is_empty() => {
            return (vec![general(spec, error.to_string().trim_start_matches("error: "))], None);
        }
        Err(error) => (error.problems, None),
    };
    let mut findings = Vec::from_iter(compiled.iter().flat_map(failed_tests));
    findings.extend(problems.iter().map(|problem| finding(problem, &sources)));
    // A file may have appeared since the workspace followed the includes.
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
    let place = |span: Span| Location {
        path: sources.files[span.file].identity.clone(),
        range: span.range(),
    };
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

fn start_of(spec: &Spec) -> Location {
    Location { path: spec.root().path.clone(), range: 0..0 }
}
