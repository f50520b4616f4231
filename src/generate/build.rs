//! Running the generator from a build script.

use super::source::{Origin, Sources};
use super::{Error, compile, emit, stack};
use std::path::{Path, PathBuf};

/// Compiles a spec in a build script, for [`include_lexer!`](crate::include_lexer) to include.
///
/// The lexer is named after the file: `spec/calc.lex` gives `include_lexer!("calc")`. Cargo shows the
/// spec's warnings, and runs the script again when the spec or a file that it includes changes.
///
/// Cargo then no longer reruns the script for every file of the package. If the script reads other files,
/// such as a parser's grammar, it must name them with `cargo:rerun-if-changed`.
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
    Builder { leaves_conversions: true, ..Builder::new() }.build(spec)
}

/// [`build`] with settings.
///
/// ```no_run
/// fn main() -> Result<(), tablex::generate::Error> {
///     tablex::generate::Builder::new().smallest(true).build("spec/calc.lex")
/// }
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Builder {
    is_smallest: bool,
    /// A crate that calls [`build`] may have conversions of its own, with which ours would conflict.
    leaves_conversions: bool,
}

impl Builder {
    /// The settings of [`build`].
    pub fn new() -> Self {
        Self::default()
    }

    /// Whether to make the smallest lexer: the dense table, phf and the tiny driver, with none of the block
    /// engine. It gives the same tokens, more slowly.
    #[must_use]
    pub fn smallest(self, is_smallest: bool) -> Self {
        Self { is_smallest, ..self }
    }

    /// Does what [`build`] does.
    ///
    /// # Errors
    ///
    /// As for [`build`].
    pub fn build(&self, spec: impl AsRef<Path>) -> Result<(), Error> {
        build_with(self, spec.as_ref()).map(drop)
    }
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
    for (name, mut contents) in
        emit::files(&compiled.table, compiled.grammar.is_non_exhaustive, builder.is_smallest)
    {
        if name.ends_with(".rs") && (!builder.leaves_conversions || compiled.grammar.has_bare_kinds)
        {
            contents.extend(b"__tablex::conversions! {}\n");
        }
        let path = Path::new(&out_dir).join(name);
        std::fs::write(&path, contents)
            .map_err(|error| Error::general(format!("cannot write {}: {error}", path.display())))?;
    }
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
