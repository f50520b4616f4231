//! One version of a spec: a file that no other includes, and all that it includes.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::file::File;

#[derive(Clone, Default)]
pub struct Spec {
    /// The root comes first.
    pub files: Vec<Arc<File>>,
    /// The [name](super::disk::name) by which each file is reached, in whose folder its includes are.
    pub names: Vec<PathBuf>,
    pub includes: Vec<Include>,
    /// If a file is open under several URIs, each has a spec of its own.
    pub uri: Option<String>,
    /// Whether the root is open under another name than this spec has for it.
    pub is_alias: bool,
}

#[derive(Clone)]
pub struct Include {
    pub from: PathBuf,
    pub range: Range<usize>,
    pub target: PathBuf,
}

/// What all versions of a spec have in common.
pub type Key = (PathBuf, Option<String>);

impl Spec {
    pub fn key(&self) -> Key {
        (self.names[0].clone(), self.uri.clone())
    }

    pub fn root(&self) -> &Arc<File> {
        &self.files[0]
    }

    /// For messages.
    pub fn title(&self) -> String {
        self.names[0].file_name().unwrap_or_default().to_string_lossy().into()
    }

    pub fn file(&self, path: &Path) -> Option<&Arc<File>> {
        self.files.iter().find(|file| file.path == path)
    }

    pub fn name_of(&self, file: &Arc<File>) -> Option<&Path> {
        Some(&self.names[self.files.iter().position(|own| Arc::ptr_eq(own, file))?])
    }

    /// Whether it has this very version of a file.
    pub fn has(&self, file: &Arc<File>) -> bool {
        self.name_of(file).is_some()
    }

    /// Whether a file is shown as a part of it. One that is opened by a link is the spec of that link.
    pub fn speaks_for(&self, file: &Arc<File>) -> bool {
        self.has(file) && !(self.is_alias && Arc::ptr_eq(self.root(), file))
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.names == other.names
            && self.files.iter().zip(&other.files).all(|(own, other)| Arc::ptr_eq(own, other))
    }

    pub fn includes_in(&self, path: &Path) -> impl Iterator<Item = &Include> {
        self.includes.iter().filter(move |include| include.from == path)
    }

    /// The file of an include, and all that it includes.
    pub fn brought_by<'a>(&'a self, include: &'a Include) -> BTreeSet<&'a Path> {
        let (mut paths, mut pending) = (BTreeSet::new(), vec![&*include.target]);
        while let Some(path) = pending.pop() {
            if paths.insert(path) {
                pending.extend(self.includes_in(path).map(|include| &*include.target));
            }
        }
        paths
    }
}
