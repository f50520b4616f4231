//! The files that the server knows, open or saved, and the specs that they make up.
//!
//! A file that another includes is a fragment: it may use names that it does not define, so it is only
//! ever compiled as part of a spec.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use serde_json::Value;

use super::file::File;
use super::uri;
use crate::cli::input::walk::{Found, walk};
use crate::generate::source::{EXTENSION, Origin, Sources, identity};

/// In this many folders, from an open file's own upward, specs are sought even outside the workspace.
const FOLDERS_AROUND: usize = 3;

/// Every path in it is an [`identity`].
#[derive(Default)]
pub struct Workspace {
    /// Each with the path by which the editor knows it.
    folders: BTreeMap<PathBuf, PathBuf>,
    pub documents: BTreeMap<PathBuf, Document>,
    saved: BTreeMap<PathBuf, Saved>,
    /// The rest is as of the last refresh.
    files: BTreeMap<PathBuf, Linked>,
    pub specs: Vec<Spec>,
}

/// A file that is open in the editor, whose text counts instead of the disk's.
pub struct Document {
    pub uri: String,
    pub version: Value,
    pub file: Arc<File>,
}

#[derive(Default)]
struct Saved {
    /// Its time and size when it was read.
    stamp: Option<(SystemTime, u64)>,
    file: Option<Arc<File>>,
}

struct Linked {
    file: Arc<File>,
    includes: Vec<Include>,
}

pub struct Include {
    pub range: Range<usize>,
    pub target: PathBuf,
}

/// A file that no other includes, and then all that it includes.
#[derive(Clone)]
pub struct Spec {
    pub files: Vec<Arc<File>>,
}

impl Spec {
    pub fn root(&self) -> &Arc<File> {
        &self.files[0]
    }

    pub fn file(&self, path: &Path) -> Option<&Arc<File>> {
        self.files.iter().find(|file| file.path == path)
    }

    /// Whether it has this very version of a file.
    pub fn has(&self, file: &Arc<File>) -> bool {
        self.files.iter().any(|own| Arc::ptr_eq(own, file))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.files.len() == other.files.len()
            && self.files.iter().zip(&other.files).all(|(own, other)| Arc::ptr_eq(own, other))
    }
}

impl Workspace {
    pub fn add_folder(&mut self, folder: PathBuf) {
        self.folders.insert(identity(&folder), folder);
    }

    /// Looks for spec files in the editor's folders.
    pub fn search_folders(&mut self) {
        for found in Vec::from_iter(self.folders.keys().flat_map(|folder| walk(folder))) {
            if let Found::File(path) = found {
                self.notice(&path);
            }
        }
    }

    /// Looks for spec files beside and above a file.
    pub fn search_around(&mut self, file: &Path) {
        let folders = file.ancestors().skip(1).take(FOLDERS_AROUND);
        for entry in folders.flat_map(Path::read_dir).flatten().flatten() {
            self.notice(&entry.path());
        }
    }

    pub fn notice(&mut self, path: &Path) {
        if path.extension().is_some_and(|extension| extension == EXTENSION) {
            self.saved.entry(identity(path)).or_default();
        }
    }

    /// Reads what has changed on the disk, follows the includes, and finds the specs anew.
    pub fn refresh(&mut self) {
        self.files.clear();
        let mut pending = Vec::from_iter(self.documents.keys().chain(self.saved.keys()).cloned());
        while let Some(path) = pending.pop() {
            if !self.files.contains_key(&path)
                && let Some(file) = self.current(&path)
            {
                let includes = includes(&file);
                pending.extend(includes.iter().map(|include| include.target.clone()));
                self.files.insert(path, Linked { file, includes });
            }
        }
        let includes = self.files.values().flat_map(|linked| &linked.includes);
        let fragments: BTreeSet<_> = includes.map(|include| &include.target).collect();
        let roots = self.files.keys().filter(|path| !fragments.contains(path));
        self.specs = roots.map(|root| self.reach(root)).collect();
        // Files that include one another in a circle have no root, and an error to show for it.
        for path in self.documents.keys() {
            if self.specs_with(path).next().is_none() {
                self.specs.push(self.reach(path));
            }
        }
    }

    fn current(&mut self, path: &Path) -> Option<Arc<File>> {
        if let Some(document) = self.documents.get(path) {
            return Some(document.file.clone());
        }
        let metadata = path.metadata().ok().filter(|metadata| metadata.is_file());
        let stamp = metadata.and_then(|it| Some((it.modified().ok()?, it.len())));
        let saved = self.saved.entry(path.into()).or_default();
        if saved.stamp != stamp {
            *saved = Saved { stamp, file: stamp.and_then(|_| read(path)) };
        }
        saved.file.clone()
    }

    /// A file, and all that it includes.
    pub fn reach(&self, path: &Path) -> Spec {
        let (mut files, mut seen, mut pending) = (Vec::new(), BTreeSet::new(), vec![path]);
        while let Some(path) = pending.pop() {
            if let Some(Linked { file, includes }) = self.files.get(path)
                && seen.insert(path)
            {
                files.push(file.clone());
                pending.extend(includes.iter().rev().map(|include| &*include.target));
            }
        }
        Spec { files }
    }

    pub fn file(&self, path: &Path) -> Option<&Arc<File>> {
        self.files.get(path).map(|linked| &linked.file)
    }

    pub fn includes(&self, path: &Path) -> &[Include] {
        self.files.get(path).map_or(&[], |linked| &linked.includes)
    }

    pub fn specs_with(&self, path: &Path) -> impl Iterator<Item = &Spec> {
        self.specs.iter().filter(move |spec| spec.file(path).is_some())
    }

    /// The specs that have an open file.
    pub fn open_specs(&self) -> impl Iterator<Item = &Spec> {
        let is_open = |file: &Arc<File>| self.documents.contains_key(&file.path);
        self.specs.iter().filter(move |spec| spec.files.iter().any(is_open))
    }

    /// The files whose names can be used in this one: those of every spec that has it.
    pub fn visible_from(&self, path: &Path) -> Vec<&Arc<File>> {
        let mut seen = BTreeSet::new();
        let files = self.specs_with(path).flat_map(|spec| &spec.files);
        files.filter(|file| seen.insert(&file.path)).collect()
    }

    /// How the editor names a file, which may be by way of a link to its folder.
    pub fn uri(&self, path: &Path) -> String {
        if let Some(document) = self.documents.get(path) {
            return document.uri.clone();
        }
        let mut folders = self.folders.iter();
        let shown =
            folders.find_map(|(real, shown)| Some(shown.join(path.strip_prefix(real).ok()?)));
        uri::from_path(shown.as_deref().unwrap_or(path))
    }
}

fn read(path: &Path) -> Option<Arc<File>> {
    let mut sources = Sources::default();
    sources.load(Origin::Disk, path).ok()?;
    Some(File::new(path.into(), &sources.files[0].text).into())
}

fn includes(file: &File) -> Vec<Include> {
    // This spares most of a workspace's files a parse.
    if !file.text.contains("include") {
        return Vec::new();
    }
    let folder = file.path.parent().unwrap_or(&file.path);
    let names = file.index().includes.iter();
    names
        .map(|it| Include { range: it.span.range(), target: identity(&folder.join(&it.text)) })
        .collect()
}
