//! The copy of the library in a crate that has no other tablex to depend on.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::folder::Folder;
use crate::cli::status::Failure;

/// From the crate's folder.
pub const PATH: &str = "vendor/tablex";
/// Says where the copy is from, and lets an update tell whether it has been edited.
const RECORD: &str = "SOURCE";
const MANIFEST: &str = include_str!("templates/library.toml");
/// Below a workspace that does not list the crate, this keeps cargo from taking the copy for a part of that.
pub const OWN_WORKSPACE: &str = "\n[workspace]\n";

/// What `listing.rs` found when this binary was built.
pub static LIBRARY: Library = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub struct Library {
    /// The source and the licences, by their paths in the package.
    files: &'static [(&'static str, &'static str)],
    pub commit: Option<&'static str>,
    /// Whether the source differs from the commit's.
    is_changed: bool,
}

pub fn version() -> String {
    let commit = LIBRARY.commit.unwrap_or("unknown");
    let changes = if LIBRARY.is_changed { ", with changes" } else { "" };
    format!("tablex {} (commit {commit}{changes})", env!("CARGO_PKG_VERSION"))
}

/// Writes it at `path` in a folder.
pub fn write(folder: &mut Folder, path: &Path, has_own_workspace: bool) -> Result<(), Failure> {
    let manifest = MANIFEST.replace("@version@", env!("CARGO_PKG_VERSION"))
        + if has_own_workspace { OWN_WORKSPACE } else { "" };
    // `cargo fmt --all` follows paths, and would look for the modules that are left out.
    let own = [("Cargo.toml", &*manifest), (".rustfmt.toml", "disable_all_formatting = true\n")];
    // Only the command and the playground draw automata.
    let is_needed = |(name, _): &&(&str, &str)| !Path::new(name).starts_with("src/inspect/graph");
    for (name, text) in LIBRARY.files.iter().filter(is_needed).chain(&own) {
        folder.write(path.join(name), &text.replace("pub mod graph;", ""))?;
    }
    let root = folder.root().join(path);
    let checksum = checksum(&root)
        .map_err(|error| Failure::new(format!("cannot read {}: {error}", root.display())))?;
    let advice = "To update this copy, run `tablex vendor` in the crate's folder.";
    folder.write(path.join(RECORD), &format!("{}\n{advice}\n{checksum}\n", version()))
}

/// Whether a manifest is that of a copy, by this release or another.
pub fn is_one(manifest: &str) -> bool {
    manifest.starts_with("# The library of tablex, as `tablex new` copies it")
}

pub fn is_untouched(root: &Path) -> bool {
    let record = fs::read_to_string(root.join(RECORD)).unwrap_or_default();
    checksum(root).is_ok_and(|checksum| record.lines().last() == Some(&checksum))
}

/// FNV-1a of every name and text but the record's, the same on every system. Git may change line ends.
fn checksum(root: &Path) -> io::Result<String> {
    let (mut files, mut pending) = (BTreeMap::new(), vec![PathBuf::new()]);
    while let Some(folder) = pending.pop() {
        for entry in fs::read_dir(root.join(&folder))? {
            let entry = entry?;
            let name = folder.join(entry.file_name());
            if entry.file_type()?.is_dir() {
                pending.push(name);
            } else if name != Path::new(RECORD) {
                files.insert(name.to_string_lossy().replace('\\', "/"), fs::read(entry.path())?);
            }
        }
    }
    let bytes =
        files.iter().flat_map(|(name, text)| [name.as_bytes(), b"\0", text, b"\0"]).flatten();
    let step = |hash: u64, &byte: &u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let hash = bytes.filter(|&&byte| byte != b'\r').fold(0xcbf2_9ce4_8422_2325, step);
    Ok(format!("checksum {hash:016x}"))
}
