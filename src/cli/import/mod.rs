//! `tablex import`: a flex scanner as a spec.
//!
//! [`read`] parses the file, [`translate`] turns each rule into statements with what [`c`] can tell of its
//! action, and [`draft`] writes them down. The spec is compiled before it is given out.

mod blocks;
mod c;
mod class;
mod codes;
mod draft;
mod kinds;
mod lone_return;
mod names;
mod notation;
mod pattern;
mod read;
mod source;
mod statement;
mod translate;

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;

use super::console::{Console, counted};
use super::identity::FileIdentity;
use super::output::Output;
use super::status::{Failure, Status};
use crate::generate::limits;
use crate::{Severity, Spec};
use codes::Codes;
use draft::{Draft, MARK};
use source::Source;
use translate::Translation;

pub const EXAMPLES: &str = "\
Examples:
  tablex import scanner.l                                   print the spec
  tablex import scanner.l --tokens parser.y -o scanner.lex  with the parser's token numbers";

#[derive(Args)]
pub struct Options {
    /// The flex file
    file: PathBuf,

    /// Write the spec to this file, which must be new or empty
    #[arg(short, long, value_name = "SPEC")]
    output: Option<PathBuf>,

    #[command(flatten)]
    settings: Settings,
}

#[derive(Args)]
pub struct Settings {
    /// Take the codes of a flex file's tokens from this bison grammar, or from its header
    #[arg(long, value_name = "FILE")]
    pub tokens: Option<PathBuf>,

    /// Read a flex file's `.` and negated classes as characters, not as bytes
    #[arg(long)]
    pub unicode: bool,
}

pub struct Imported {
    pub spec: String,
    /// What is left to do, for standard error.
    pub report: String,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let inputs = [&options.file].into_iter().chain(&options.settings.tokens);
    let inputs = Vec::from_iter(inputs.filter_map(|path| FileIdentity::of_path(path)));
    let mut output = Output::open(options.output.as_deref(), &inputs)?;
    let Imported { spec, report } = import(&options.file, &options.settings, console)?;
    // An imported spec is there to be edited.
    let is_other = |old: Vec<u8>| !old.trim_ascii().is_empty() && old != spec.as_bytes();
    if let (Some(name), Some(path)) = (output.replaces(), &options.output)
        && fs::read(path).map_or(true, is_other)
    {
        return Err(Failure::new(format!("refusing to overwrite {name}; remove it first")));
    }
    output.write(spec.as_bytes())?;
    output.commit()?;
    console.write(&report);
    Ok(Status::Clean)
}

pub fn import(path: &Path, settings: &Settings, console: Console) -> Result<Imported, Failure> {
    let source = Source::read(path)?;
    let file = read::file(&source.bytes, settings.unicode).map_err(|it| source.refuse(it))?;
    let mut translation = translate::translate(&file, &source);

    let mut codes =
        Codes::from_iter(file.outer_code.iter().flat_map(|it| codes::in_c(source.code(it))));
    let mut report = String::new();
    let warn = |message: String| console.diagnostic(Severity::Warning, &message);
    if let Some(path) = &settings.tokens {
        let grammar = Source::read(path)?;
        let found = codes::read(&grammar.text).map_err(|it| grammar.refuse(it))?;
        if found.is_empty() {
            let cause = "it is no bison grammar, and has no `enum` or `#define` of numbers";
            return Err(Failure::new(format!(
                "cannot take codes from {}: {cause}",
                path.display()
            )));
        }
        codes.extend(found);
        let missing = translation.kinds.missing(&codes);
        report.extend(
            missing.iter().map(|it| warn(format!("{} has no token `{it}`", path.display()))),
        );
    }
    let mut numbering = translation.kinds.numbering(&codes);
    if settings.tokens.is_none() && !translation.kinds.missing(&codes).is_empty() {
        numbering.insert_str(
            0,
            "# A parser has its own numbers, which `tablex import --tokens` can take.\n",
        );
    }

    let draft = draft::draft(&file, &source, &mut translation, &numbering);
    check(&draft, &source)?;
    let starts = file.rules.iter().map(|rule| rule.start).zip(&translation.rules);
    let marks =
        starts.filter(|(_, it)| !it.doubts.is_empty()).map(|(at, it)| (at, it.doubts.join("; ")));
    let mut marks = Vec::from_iter(marks.chain(translation.doubts.clone()));
    marks.sort();
    report.extend(
        marks.iter().map(|(at, it)| warn(format!("{}:{}: {it}", path.display(), source.line(*at)))),
    );
    report.extend(summary(&translation).map(|summary| console.note(&summary)));
    let spec = super::fmt::format(path, &draft.text)?;
    if spec.len() > limits::SPEC_BYTES {
        return Err(too_large(&source));
    }
    Ok(Imported { spec, report })
}

/// A spec has limits that flex lacks. An error is shown at the rule that it comes from.
fn check(draft: &Draft, source: &Source) -> Result<(), Failure> {
    let Err(error) = Spec::compile(&draft.text) else { return Ok(()) };
    let Some(problem) = error.problems.first() else { return Err(too_large(source)) };
    let origin = draft.origins.iter().rfind(|(offset, _)| *offset <= problem.span.start);
    let message = format!("this cannot be made a spec: {}", problem.message);
    Err(source.refuse(read::error(origin.map_or(0, |(_, start)| *start), message)))
}

fn too_large(source: &Source) -> Failure {
    let (path, limit) = (source.path.display(), limits::SPEC_BYTES);
    Failure::new(format!("the spec for {path} would have over {limit} bytes"))
}

/// There is none if every rule is converted whole.
fn summary(translation: &Translation) -> Option<String> {
    let (_default, rules) = translation.rules.split_last()?;
    let marked = rules.iter().filter(|rule| !rule.doubts.is_empty()).count();
    let kept = rules.iter().filter(|rule| rule.doubts.is_empty() && rule.has_more).count();
    let (all, whole) = (counted(rules.len(), "rule"), rules.len() - kept - marked);
    (whole < rules.len()).then(|| {
        format!("{all}: {whole} converted whole, {kept} with C kept in a comment, {marked} marked {MARK}")
    })
}
