//! Finds the language that the user means, and lists the bundled ones.

use std::path::{Path, PathBuf};

use clap::Args;
use clap::builder::PossibleValuesParser;

use super::console::Console;
use super::identity::FileIdentity;
use super::status::Failure;
use crate::generate::source::{Origin, Sources};
use crate::generate::{Compiled, compile};
use crate::languages::{ALL, SOURCES};
use crate::runtime::any_language;
use crate::table::Table;
use crate::{AnyKind, Language};

pub type AnyLanguage<'a> = Language<AnyKind<'a>>;

#[derive(Args)]
#[group(id = "language", multiple = false)]
pub struct LanguageChoice {
    /// A bundled language
    #[arg(short, long, value_name = "NAME", ignore_case = true)]
    #[arg(value_parser = PossibleValuesParser::new(names()))]
    pub lang: Option<String>,

    /// A spec file, compiled on the spot
    #[arg(short, long, value_name = "FILE")]
    pub spec: Option<PathBuf>,
}

/// What `--lang` or `--spec` named.
pub enum Chosen {
    Bundled(AnyLanguage<'static>),
    Compiled(Box<Table>),
}

impl Chosen {
    /// Compiles the spec, if one is named, as [`compile_file`] does.
    pub fn load(
        choice: &LanguageChoice,
        console: Console,
        read: &mut Vec<FileIdentity>,
    ) -> Result<Option<Self>, Failure> {
        if let Some(path) = &choice.spec {
            return Ok(Some(Self::Compiled(compile_file(path, console, read)?.table.into())));
        }
        Ok(choice.lang.as_deref().and_then(by_name).map(Self::Bundled))
    }

    pub fn language(&self) -> AnyLanguage<'_> {
        match self {
            Self::Bundled(language) => *language,
            Self::Compiled(table) => any_language(table),
        }
    }
}

/// Compiles a spec, prints its warnings, and adds its files to those that the run has `read`.
pub fn compile_file(
    path: &Path,
    console: Console,
    read: &mut Vec<FileIdentity>,
) -> Result<Compiled, Failure> {
    let mut sources = Sources::default();
    let compiled = compile(Origin::Disk, path, &mut sources);
    read.extend(sources.files.iter().filter_map(|file| FileIdentity::of_path(&file.path)));
    let compiled = compiled?;
    for warning in &compiled.warnings {
        console.write(&(console.rendered(warning) + "\n"));
    }
    Ok(compiled)
}

/// The chosen language at every stage. A bundled one is compiled again, from the binary's copy.
pub fn compile_choice(
    choice: &LanguageChoice,
    console: Console,
    read: &mut Vec<FileIdentity>,
) -> Result<Compiled, Failure> {
    match (&choice.spec, choice.lang.as_deref().and_then(by_name)) {
        (Some(path), _) => compile_file(path, console, read),
        (None, Some(language)) => {
            let path = spec_path(language.name());
            Ok(compile(Origin::Memory(SOURCES), &path, &mut Sources::default())?)
        }
        (None, None) => Err(Failure::new("name a language with --lang NAME or --spec FILE")),
    }
}

/// Where a package keeps the spec of this name.
pub fn spec_path(name: &str) -> PathBuf {
    Path::new("spec").join(format!("{name}.lex"))
}

pub fn names() -> impl Iterator<Item = &'static str> {
    ALL.iter().map(|language| language.name())
}

pub fn by_name(name: &str) -> Option<AnyLanguage<'static>> {
    ALL.iter().copied().find(|language| language.name().eq_ignore_ascii_case(name))
}

/// The first bundled language that claims the path's extension.
pub fn by_extension<'a>(path: &Path) -> Option<AnyLanguage<'a>> {
    ALL.iter().copied().find(|language| has_extension(path, language.extensions()))
}

pub fn has_extension<'a>(path: &Path, mut extensions: impl Iterator<Item = &'a str>) -> bool {
    path.extension().is_some_and(|found| {
        let found = found.to_string_lossy().to_lowercase();
        extensions.any(|wanted| wanted.trim_start_matches('.').to_lowercase() == found)
    })
}

/// The output of `tablex languages`.
pub fn listing() -> String {
    let width = names().map(str::len).max().unwrap_or(0);
    let mut listing = String::new();
    for language in ALL {
        let extensions: String = language.extensions().map(|e| format!(" .{e}")).collect();
        listing += format!("{:width$} {extensions}", language.name()).trim_end();
        listing.push('\n');
    }
    listing
}
