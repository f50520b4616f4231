//! The spec that a new crate starts with.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::cli::languages;
use crate::generate::parse::{ast, parse};
use crate::generate::problem::Problems;
use crate::generate::source::{Origin, Sources};
use crate::languages::SOURCES;

const STARTER: (&str, &str) = ("spec/starter.lex", include_str!("../../../spec/new/starter.lex"));

/// The widest literal that rustfmt leaves on the line of `SAMPLE`.
const SAMPLE_WIDTH: usize = 78;

pub struct Spec {
    /// The stem of its own file.
    pub name: String,
    /// Its own file and those that it includes, by their paths in the crate.
    pub files: Vec<(PathBuf, Rc<str>)>,
    /// An input for the program to show, as a literal of Rust.
    pub sample: String,
}

impl Spec {
    /// A copy of a bundled language's spec, or else of the starter, named after the crate.
    pub fn new(crate_name: &str, language: Option<&str>) -> Self {
        let (origin, original) = match language.and_then(languages::by_name) {
            Some(language) => (Origin::Memory(SOURCES), language.name()),
            None => (Origin::Memory(&[STARTER]), "starter"),
        };
        let mut sources = Sources::default();
        sources.load(origin, &languages::spec_path(original)).expect("the spec is in the binary");
        let tree = parse(origin, &mut sources, &mut Problems::default());
        let mut files = Vec::from_iter(sources.files.into_iter().map(|it| (it.identity, it.text)));

        // One language may include another, which may have the crate's name.
        let wanted = languages::spec_path(crate_name);
        let is_wanted = |path: &Path| path.as_os_str().eq_ignore_ascii_case(&wanted);
        let is_taken = files[1..].iter().any(|(path, _)| is_wanted(path));
        let name = if is_taken { original } else { crate_name };
        files[0].0 = languages::spec_path(name);
        Self { name: name.into(), files, sample: sample(&tree) }
    }
}

/// Of the short inputs that the tests expect to be clean, the one with the most kinds.
fn sample(spec: &ast::Spec) -> String {
    let clean = spec.tests.iter().filter(|test| test.mode.is_none() && test.diagnostics.is_empty());
    let samples = clean.filter_map(|test| {
        let literal = format!("{:?}", str::from_utf8(&test.input).ok()?);
        let kinds = BTreeSet::from_iter(test.tokens.iter().map(|token| &token.kind.text));
        (literal.len() <= SAMPLE_WIDTH).then_some((kinds.len(), literal))
    });
    samples.max().map_or_else(|| "\"\"".into(), |(_, literal)| literal)
}
