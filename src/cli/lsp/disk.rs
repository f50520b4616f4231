//! The spec files that are saved: where they are, and what they hold.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use super::file::File;
use crate::cli::input::walk::{Depth, Found, walk};
use crate::generate::source::{EXTENSION, Origin, Sources, identity, in_real_folder};

/// In this many folders, from an open file's own upward, specs are sought even outside the workspace.
const FOLDERS_AROUND: usize = 3;

/// A path whose only link, if any, is the file itself. Unlike the file's [`identity`], it tells in which
/// folder the generator looks for the file's includes.
pub fn name(path: &Path) -> PathBuf {
    in_real_folder(path).unwrap_or_else(|| path.into())
}

pub fn is_spec(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == EXTENSION)
}

/// The spec files of a folder, less hidden ones and those that git ignores.
pub fn specs_in(folder: &Path, depth: Depth) -> impl Iterator<Item = PathBuf> + use<> {
    walk(folder, depth).into_iter().filter_map(|found| match found {
        Found::File(path) if is_spec(&path) => Some(name(&path)),
        _ => None,
    })
}

/// Those beside and above a file.
pub fn specs_around(file: &Path) -> Vec<PathBuf> {
    // A walk runs git, which a folder with no spec is spared.
    let has_spec =
        |it: &&Path| it.read_dir().into_iter().flatten().flatten().any(|it| is_spec(&it.path()));
    let folders = file.ancestors().skip(1).take(FOLDERS_AROUND).filter(has_spec);
    folders.flat_map(|folder| specs_in(folder, Depth::Top)).collect()
}

/// Looks at each path once in a round, and reads a file only when it has changed.
#[derive(Default)]
pub struct Disk {
    entries: BTreeMap<PathBuf, Entry>,
    /// By identity, in this round and in the last.
    saved: BTreeMap<PathBuf, Saved>,
    earlier: BTreeMap<PathBuf, Saved>,
}

/// What a path leads to.
#[derive(Clone)]
pub struct Entry {
    pub name: PathBuf,
    pub identity: PathBuf,
}

struct Saved {
    /// Its time and size when it was read.
    stamp: Option<(SystemTime, u64)>,
    file: Option<Arc<File>>,
}

impl Disk {
    pub fn begin_round(&mut self) {
        self.entries.clear();
        self.earlier = std::mem::take(&mut self.saved);
    }

    pub fn entry(&mut self, path: PathBuf) -> Entry {
        let look_up = |path: &PathBuf| Entry { name: name(path), identity: identity(path) };
        self.entries.entry(path).or_insert_with_key(look_up).clone()
    }

    pub fn file(&mut self, identity: &Path) -> Option<Arc<File>> {
        let saved = self.saved.entry(identity.into()).or_insert_with(|| {
            let metadata = identity.metadata().ok().filter(|metadata| metadata.is_file());
            let stamp = metadata.and_then(|it| Some((it.modified().ok()?, it.len())));
            let unchanged = self.earlier.remove(identity).filter(|saved| saved.stamp == stamp);
            unchanged.unwrap_or_else(|| Saved { stamp, file: stamp.and_then(|_| read(identity)) })
        });
        saved.file.clone()
    }
}

fn read(path: &Path) -> Option<Arc<File>> {
    let mut sources = Sources::default();
    sources.load(Origin::Disk, path).ok()?;
    Some(File::new(path.into(), &sources.files[0].text).into())
}
