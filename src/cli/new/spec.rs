//! The spec that a new crate starts with.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::cli::languages;
use crate::cli::status::Failure;
use crate::generate::parse::{ast, parse};
use crate::generate::problem::Problems;
use crate::generate::source::{Origin, Sources};
use crate::generate::{Compiled, compile};
use crate::languages::SOURCES;
use crate::runtime::any_language;

const STARTER: &str = include_str!("../../../spec/new/starter.lex");
const C_STARTER: &str = include_str!("templates/c/calculator.lex");

/// The widest literal that rustfmt leaves on the line of `SAMPLE`.
const SAMPLE_WIDTH: usize = 78;

pub struct Spec {
    /// The stem of its own file.
    pub name: String,
    /// Its own file and those that it includes, by their paths in the crate.
    pub files: Vec<(PathBuf, Rc<str>)>,
    /// An input for the program to show.
    pub sample: String,
}

impl Spec {
    pub fn bundled(crate_name: &str, language: &str) -> Self {
        let name = languages::by_name(language).map_or(language, |language| language.name());
        Self::copy(crate_name, Origin::Memory(SOURCES), name)
    }

    pub fn starter(crate_name: &str, is_for_c: bool) -> Self {
        Self::of_text(crate_name, if is_for_c { C_STARTER } else { STARTER })
    }

    /// It has no tests, so its sample is made of the first kinds that have one text.
    pub fn imported(crate_name: &str, text: &str) -> Result<Self, Failure> {
        let mut spec = Self::of_text(crate_name, text);
        let compiled = spec.compile()?;
        for label in any_language(&compiled.table).kinds().map(|kind| kind.to_string()) {
            let literal = label.strip_prefix('`').and_then(|rest| rest.strip_suffix('`'));
            let longer =
                literal.filter(|it| it.is_ascii()).map(|it| format!("{}{it} ", spec.sample));
            spec.sample = longer.filter(|it| fits(it)).unwrap_or(spec.sample);
        }
        spec.sample.pop();
        Ok(spec)
    }

    pub fn compile(&self) -> Result<Compiled, Failure> {
        let paths = Vec::from_iter(self.files.iter().map(|(path, _)| path.to_string_lossy()));
        let files =
            Vec::from_iter(paths.iter().zip(&self.files).map(|(path, it)| (&**path, &*it.1)));
        Ok(compile(Origin::Memory(&files), &self.files[0].0, &mut Sources::default())?)
    }

    fn of_text(crate_name: &str, text: &str) -> Self {
        Self::copy(crate_name, Origin::Memory(&[("spec/starter.lex", text)]), "starter")
    }

    /// The copy is named after the crate.
    fn copy(crate_name: &str, origin: Origin<'_>, original: &str) -> Self {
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
        let text = str::from_utf8(&test.input).ok().filter(|text| fits(text))?;
        Some((BTreeSet::from_iter(test.tokens.iter().map(|token| &token.kind.text)).len(), text))
    });
    samples.max().map_or_else(String::new, |(_, text)| text.into())
}

fn fits(sample: &str) -> bool {
    format!("{sample:?}").len() <= SAMPLE_WIDTH
}
