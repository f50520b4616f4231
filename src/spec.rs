//! A spec compiled at run time.

use crate::generate::source::{Origin, Sources};
use crate::generate::{Error, compile, stack};
use crate::table::Table;
use crate::{AnyKind, Language};
use std::fmt;
use std::path::{Path, PathBuf};

/// A spec compiled at run time. It lexes on the same engines as one that a build script compiled.
///
/// ```
/// let spec = tablex::Spec::compile(r#"token Bits = [01]+; token Dot = ".";"#)?;
/// let names: Vec<_> = spec.language().lexer("10.1").map(|token| token.name()).collect();
/// assert_eq!(names, ["Bits", "Dot", "Bits"]);
/// # Ok::<(), tablex::generate::Error>(())
/// ```
pub struct Spec {
    table: Table,
    warnings: Vec<String>,
    files: Vec<PathBuf>,
}

impl Spec {
    /// Compiles the text of a spec, which cannot `include` files.
    ///
    /// # Errors
    ///
    /// If the spec has errors. The one value reports them all.
    pub fn compile(text: &str) -> Result<Self, Error> {
        const NAME: &str = "spec.lex";
        let spec = Self::from(Origin::Memory(&[(NAME, text)]), NAME.as_ref())?;
        Ok(Self { files: Vec::new(), ..spec })
    }

    /// Compiles a spec file, with the files that it includes.
    ///
    /// ```
    /// let spec = tablex::Spec::open("spec/json.lex")?;
    /// assert_eq!(spec.language().lexer("[1, 2]").count(), 5);
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a file cannot be read, or the spec has errors.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::from(Origin::Disk, path.as_ref())
    }

    fn from(origin: Origin<'_>, path: &Path) -> Result<Self, Error> {
        stack::with_room(|| {
            let mut sources = Sources::default();
            let compiled = compile(origin, path, &mut sources)?;
            let files = sources.files.into_iter().map(|file| file.path).collect();
            Ok(Self { table: compiled.table, warnings: compiled.warnings, files })
        })
    }

    /// The language that the spec describes.
    pub fn language(&self) -> Language<AnyKind<'_>> {
        crate::runtime::any_language(&self.table)
    }

    /// The warnings about the spec, each with its place and source line.
    ///
    /// ```
    /// let spec = tablex::Spec::compile("token Bits = [01]+; let digit = [0-9];")?;
    /// assert!(spec.warnings()[0].contains("`digit`"));
    /// # Ok::<(), tablex::generate::Error>(())
    /// ```
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The files that were read: the spec's own, then those that it includes.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }
}

impl fmt::Debug for Spec {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Spec").field("name", &&*self.table.name).finish_non_exhaustive()
    }
}
