//! Running the generator from a build script.

use super::emit::{self, Settings, Use};
use super::source::{Origin, Sources};
use super::{Compiled, Error, compile, stack};
use std::path::{Path, PathBuf};

/// Compiles a spec in a build script, for [`include_lexer!`](crate::include_lexer) to include.
///
/// The lexer is named after the file: `spec/calc.lex` gives `include_lexer!("calc")`. Cargo shows the
/// spec's warnings, and runs the script again when the spec or a file that it includes changes.
///
/// Cargo then no longer reruns the script for every file of the package. If the script reads other files,
/// such as a parser's grammar, it must name them with `cargo:rerun-if-changed`.
///
/// A crate may have its own conversions between `Kind` and `u16`, so this function adds none unless the spec
/// has a kind that only `kinds` declares. [`Builder`] always adds them.
///
/// ```no_run
/// fn main() -> Result<(), tablex::generate::Error> {
///     tablex::generate::build("spec/calc.lex")
/// }
/// ```
///
/// # Errors
///
/// If the spec cannot be read or has errors, or if this is not called from a build script.
pub fn build(spec: impl AsRef<Path>) -> Result<(), Error> {
    let settings = Settings { leaves_conversions: true, ..Settings::default() };
    Builder { settings }.build(spec)
}

/// [`build`] with settings.
///
/// ```no_run
/// fn main() -> Result<(), tablex::generate::Error> {
///     tablex::generate::Builder::new()
///         .smallest(true)
///         .derive("strum::EnumIter")
///         .attribute("#[non_exhaustive]")
///         .build("spec/calc.lex")
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Builder {
    settings: Settings,
}

impl Builder {
    /// The default settings. `Kind` converts to `u16` with `From`, and back with `TryFrom`.
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to make the smallest lexer: the dense table, phf and the tiny driver, with none of the block
    /// engine. It gives the same tokens, more slowly.
    pub fn smallest(mut self, is_smallest: bool) -> Self {
        self.settings.is_smallest = is_smallest;
        self
    }

    /// Adds a derive to `Kind` by its full path, or several with commas between them.
    ///
    /// One named `Display`, `Serialize` or `Deserialize` takes the place of tablex's implementation, and so
    /// do the conversions of num_enum.
    pub fn derive(mut self, paths: &str) -> Self {
        let paths = paths.trim().trim_end_matches(',').split(',');
        self.settings.derives.extend(paths.map(|path| path.trim().to_owned()));
        self
    }

    /// Adds an attribute to `Kind`, with or without its `#[ ]`.
    pub fn attribute(mut self, attribute: &str) -> Self {
        let attribute = attribute.trim();
        let is_whole = attribute.starts_with('#');
        self.settings.attributes.push(if is_whole {
            attribute.into()
        } else {
            format!("#[{attribute}]")
        });
        self
    }

    /// Does what [`build`] does.
    ///
    /// # Errors
    ///
    /// As for [`build`], and if a derive is no path, or an attribute does not begin with one.
    pub fn build(&self, spec: impl AsRef<Path>) -> Result<(), Error> {
        build_with(self, spec.as_ref()).map(drop)
    }

    /// The text of the lexer's file.
    pub(crate) fn file(&self, compiled: &Compiled, how: Use) -> Result<String, Error> {
        let refuse = |text: &str, sort, example| {
            let text = text.escape_debug();
            Err(Error::general(format!("`{text}` is not {sort}, such as `{example}`")))
        };
        if let Some(path) = self.settings.derives.iter().find(|path| !is_path(path)) {
            return refuse(path, "the path of a derive", "strum::EnumIter");
        }
        if let Some(text) = self.settings.attributes.iter().find(|text| !is_attribute(text)) {
            return refuse(text, "an attribute", "#[non_exhaustive]");
        }
        Ok(emit::file(compiled, &self.settings, how))
    }
}

fn is_path(text: &str) -> bool {
    text.strip_prefix("::").unwrap_or(text).split("::").all(|name| {
        let name = name.strip_prefix("r#").unwrap_or(name);
        name.starts_with(|c: char| !c.is_numeric())
            && name.chars().all(|c| c.is_alphanumeric() || c == '_')
    })
}

/// What follows its path is for the compiler to judge.
fn is_attribute(text: &str) -> bool {
    let inside = text.strip_prefix("#[").and_then(|rest| rest.strip_suffix(']'));
    inside
        .and_then(|it| it.split(['(', '[', ']', '{', '=']).next())
        .is_some_and(|it| is_path(it.trim()))
}

/// What became of a spec.
#[allow(dead_code)] // Only the package's own build script asks.
pub struct Built {
    /// The files that were read.
    pub files: Vec<PathBuf>,
    pub has_warnings: bool,
}

/// Does the work of [`build`].
#[allow(dead_code)] // Only the package's own build script needs it.
pub fn build_module(spec: &Path) -> Result<Built, Error> {
    build_with(&Builder::new(), spec)
}

fn build_with(builder: &Builder, spec: &Path) -> Result<Built, Error> {
    stack::with_room(|| write_module(builder, spec))
}

fn write_module(builder: &Builder, spec: &Path) -> Result<Built, Error> {
    let out_dir = std::env::var_os("OUT_DIR").ok_or_else(|| {
        Error::general("OUT_DIR is not set; call `tablex::generate::build` from a build script")
    })?;
    let mut sources = Sources::default();
    let compiled = compile(Origin::Disk, spec, &mut sources);
    let files: Vec<PathBuf> = sources.files.into_iter().map(|file| file.path).collect();
    for file in &files {
        // Cargo refuses the newer `cargo::` from a crate whose `rust-version` is below 1.77.
        println!("cargo:rerun-if-changed={}", file.display());
    }
    let compiled = compiled?;
    for line in compiled.warnings.iter().flat_map(|warning| warning.lines()) {
        println!("cargo:warning={line}");
    }
    claim_name(&compiled.table.name, spec)?;
    let path = Path::new(&out_dir).join(format!("{}.tablex.rs", &*compiled.table.name));
    std::fs::write(&path, builder.file(&compiled, Use::Included)?)
        .map_err(|error| Error::general(format!("cannot write {}: {error}", path.display())))?;
    Ok(Built { files, has_warnings: !compiled.warnings.is_empty() })
}

/// Refuses a second spec with the same file name, whose lexer would silently replace the first.
/// Letter case does not count, since the file systems of Windows and macOS ignore it.
fn claim_name(name: &str, spec: &Path) -> Result<(), Error> {
    static BUILT: std::sync::Mutex<Vec<(String, PathBuf)>> = std::sync::Mutex::new(Vec::new());
    let mut built = BUILT.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
    let clashes = |other: &str| other.to_lowercase() == name.to_lowercase();
    if let Some((other, first)) = built.iter().find(|(other, path)| clashes(other) && path != spec)
    {
        let (first, second) = (first.display(), spec.display());
        let place = if other == name { "" } else { " where file names ignore letter case" };
        return Err(Error::general(format!(
            "{first} and {second} would both be the lexer `{name}`{place}; rename one"
        )));
    }
    built.push((name.into(), spec.into()));
    Ok(())
}
