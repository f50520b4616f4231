//! The tablex that a new crate depends on.
//!
//! It is always named by a path: tablex is on no registry, where a version could name another's crate.

use std::fs;
use std::path::{Component, Path, PathBuf};

use super::folder::Folder;
use super::workspace::Standing;
use crate::cli::status::Failure;

const COPY: &str = "vendor/tablex";

/// The source of the library, and its licences, by their paths in the package.
static LIBRARY: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub struct Dependency {
    /// As the manifest has it.
    pub path: String,
    is_copy: bool,
}

impl Dependency {
    /// The stated one, or else that of the crate's workspace, or else a copy of the library in this binary.
    pub fn choose(
        stated: Option<&Path>,
        standing: &Standing,
        crate_folder: &Path,
    ) -> Result<Self, Failure> {
        let shared = match standing {
            Standing::Member { tablex } => tablex.as_deref(),
            Standing::Alone | Standing::Outsider => None,
        };
        let Some(chosen) = stated.or(shared) else {
            return Ok(Self { path: COPY.into(), is_copy: true });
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
        Ok(Self { path: path.replace(std::path::MAIN_SEPARATOR, "/"), is_copy: false })
    }

    /// Adds it to the manifest, and makes any copy.
    pub fn add(&self, folder: &mut Folder, standing: &Standing) -> Result<(), Failure> {
        // A string of JSON is one of TOML too.
        let quoted = serde_json::Value::from(&*self.path).to_string();
        let tables = include_str!("templates/dependencies.toml").replace("\"@path@\"", &quoted);
        folder.append("Cargo.toml", &tables)?;
        if self.is_copy {
            let mut manifest = include_str!("templates/library.toml")
                .replace("@version@", env!("CARGO_PKG_VERSION"));
            // Cargo would go on from the crate, which excludes the copy, to the workspace above.
            if matches!(standing, Standing::Outsider) {
                manifest += "\n[workspace]\n";
            }
            // `cargo fmt --all` follows paths, and would look for the modules that are left out.
            let own =
                [("Cargo.toml", &*manifest), (".rustfmt.toml", "disable_all_formatting = true\n")];
            for (path, text) in LIBRARY.iter().chain(&own) {
                folder.write(Path::new(COPY).join(path), text)?;
            }
        }
        Ok(())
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
