//! The tablex that a new crate depends on.
//!
//! It is never named by a version: tablex is on no registry, where that could name another's crate.

use std::fs;
use std::path::{Component, Path, PathBuf};

use super::folder::Folder;
use super::installation::{self, Repository};
use super::workspace::Standing;
use super::{Options, copy};
use crate::cli::status::Failure;

pub enum Dependency {
    /// As the manifest has it.
    Folder(String),
    Git(Repository),
    Copy,
}

impl Dependency {
    /// The stated one, or else that of the crate's workspace, or else the one that this command is built from.
    pub fn choose(
        options: &Options,
        standing: &Standing,
        crate_folder: &Path,
    ) -> Result<Self, Failure> {
        let stated = options.tablex_path.as_deref();
        let shared = match standing {
            Standing::Member { tablex } => tablex.as_deref(),
            Standing::Alone | Standing::Outsider => None,
        };
        let Some(chosen) = stated.or(shared) else {
            return Ok(installation::repository()
                .filter(|_| !options.vendor)
                .map_or(Self::Copy, Self::Git));
        };
        let refuse = |cause: &str| {
            Failure::new(format!("cannot depend on the tablex in {}: {cause}", chosen.display()))
        };
        let real = check(chosen).map_err(|cause| refuse(&cause))?;
        if let Some(shared) = shared.filter(|&shared| shared != real) {
            let other = shared.display();
            return Err(refuse(&format!("a workspace can have only one, and this has {other}")));
        }
        let is_absolute = stated.is_some_and(Path::is_absolute);
        let path = if is_absolute { chosen.into() } else { relative(crate_folder, &real) };
        let path = path.to_str().ok_or_else(|| refuse("cargo needs a path that is UTF-8"))?;
        Ok(Self::Folder(path.replace(std::path::MAIN_SEPARATOR, "/")))
    }

    /// Adds it to the manifest with what else the build script needs, and makes any copy.
    pub fn add(
        &self,
        folder: &mut Folder,
        standing: &Standing,
        others: &str,
    ) -> Result<(), Failure> {
        // A string of JSON is one of TOML too.
        let quoted = |text: &str| serde_json::Value::from(text).to_string();
        let source = match self {
            Self::Folder(path) => format!("path = {}", quoted(path)),
            Self::Git(Repository { url, commit }) => {
                format!("git = {}, rev = {}", quoted(url), quoted(commit))
            }
            Self::Copy => {
                copy::write(folder, copy::PATH.as_ref(), matches!(standing, Standing::Outsider))?;
                format!("path = {}", quoted(copy::PATH))
            }
        };
        let tables = include_str!("templates/dependencies.toml").replace("@others@", others);
        folder.append("Cargo.toml", &tables.replace(r#"path = "@path@""#, &source))
    }

    /// The file or folder that stands for it, and what to say of that.
    pub fn describe(&self) -> (&str, String) {
        let local = "the tablex that it depends on".into();
        match self {
            Self::Folder(path) => (path, local),
            Self::Copy => (copy::PATH, local),
            Self::Git(Repository { url, commit }) => {
                ("Cargo.toml", format!("depends on the tablex at {url}, commit {commit:.7}"))
            }
        }
    }
}

/// The folder's real path, if it holds a tablex that has what the crate needs. The error is the cause.
fn check(folder: &Path) -> Result<PathBuf, String> {
    let manifest = fs::read_to_string(folder.join("Cargo.toml"))
        .map_err(|error| format!("cannot read its Cargo.toml: {error}"))?;
    let has = |start| manifest.lines().any(|line| line.replace(' ', "").starts_with(start));
    if !has(concat!("name=\"", env!("CARGO_PKG_NAME"), "\"")) {
        return Err("its Cargo.toml is that of another package".into());
    }
    if !has("inspect=") {
        return Err("it is too old to run a spec's tests".into());
    }
    folder.canonicalize().map_err(|error| error.to_string())
}

/// The way from one real path to another. Between two drives it is the whole of the second.
fn relative(from: &Path, to: &Path) -> PathBuf {
    let mut way = PathBuf::new();
    for above in from.ancestors() {
        if let Ok(rest) = to.strip_prefix(above) {
            way.extend(rest);
            return way;
        }
        way.push(Component::ParentDir);
    }
    to.into()
}
