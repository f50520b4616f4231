//! `tablex test`: runs the tests in specs, and lists the rules that none of them reaches.

pub mod saved;
mod update;

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::Args;

use super::console::{Console, counted};
use super::escape::visible_lines;
use super::languages;
use super::output::Output;
use super::status::{Failure, Status};
use crate::generate::Compiled;
use crate::generate::source::{EXTENSION, Sources, Span};
use crate::inspect::testing;

#[derive(Args)]
pub struct Options {
    /// Spec files, or folders whose `.lex` files are specs [default: spec]
    #[arg(value_name = "SPEC")]
    specs: Vec<PathBuf>,

    /// Make each test that fails expect what the lexer gives
    #[arg(short, long)]
    update: bool,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let paths = match &options.specs[..] {
        [] if Path::new("spec").is_dir() => &["spec".into()],
        [] => return Err(Failure::new("name a spec, since there is no folder `spec` here")),
        paths => paths,
    };
    let (mut specs, mut read, mut status) = (Vec::new(), Vec::new(), Status::Clean);
    let mut refuse = |failure: Failure| {
        console.write(&(console.failure(&failure) + "\n"));
        status = failure.status();
    };
    for path in paths {
        for path in specs_at(path).map_err(&mut refuse).unwrap_or_default() {
            specs.extend(languages::compile_file(&path, console, &mut read).map_err(&mut refuse));
        }
    }
    let mut output = Output::open(None, &read)?;
    let mut results = String::new();
    let revisions = if options.update { update::prepare(&mut specs, console)? } else { Vec::new() };
    for spec in &specs {
        let (has_passed, report) = report(spec);
        results += &report;
        if !has_passed {
            status = status.max(Status::LexicalErrors);
        }
    }
    // Saving comes last, because from then on the command cannot be interrupted.
    let results = update::save(&revisions)? + &results;
    match output.write(visible_lines(&results).as_bytes()) {
        // A test has failed no less because nobody reads of it.
        Ok(()) | Err(Failure::OutputClosed) => Ok(status),
        Err(failure) => Err(failure),
    }
}

/// A file, or the specs directly in a folder. Those in its subfolders are for `include`.
fn specs_at(path: &Path) -> Result<Vec<PathBuf>, Failure> {
    if !path.is_dir() {
        return Ok(vec![path.into()]);
    }
    let name = path.display();
    let mut specs: Vec<_> = fs::read_dir(path)
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect::<io::Result<_>>())
        .map_err(|error| Failure::new(format!("cannot read {name}: {error}")))?;
    specs.retain(|file| {
        let is_hidden = file.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
        !is_hidden && file.extension().is_some_and(|it| it == EXTENSION)
    });
    specs.sort();
    match specs.is_empty() {
        true => Err(Failure::new(format!("the folder {name} has no `.lex` file"))),
        false => Ok(specs),
    }
}

/// Whether all tests pass, and what there is to say of them.
fn report(spec: &Compiled) -> (bool, String) {
    let (path, tests) = (spec.sources.files[0].path.display(), counted(spec.tests.len(), "test"));
    let failures = testing::failures(spec);
    let mut report = String::new();
    for failure in testing::render(spec, &failures) {
        report += &format!("{failure}\n\n");
    }
    report += &match (spec.tests.len(), failures.len()) {
        (0, _) => format!("{path}: no tests; one reads `test \"a b\" => Name\"a\" Name\"b\";`\n"),
        (_, 0) => format!("{path}: {tests} passed\n"),
        (_, failed) => format!("{path}: {failed} of {tests} failed\n"),
    };
    let unreached = testing::unreached(spec);
    if !unreached.is_empty() {
        report += &format!("  no test reaches {}:\n", counted(unreached.len(), "rule"));
    }
    let width = unreached.iter().map(|rule| rule.text.len()).max().unwrap_or(0).min(40);
    for rule in unreached {
        report += &format!("    {:width$}  {}\n", rule.text, place(&spec.sources, rule.span));
    }
    (failures.is_empty(), report)
}

fn place(sources: &Sources, span: Span) -> String {
    format!("{}:{}", sources.files[span.file].path.display(), sources.line(span))
}
