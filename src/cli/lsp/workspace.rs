//! The files that the server knows, open or saved, and the specs that they make up.
//!
//! A file that another includes is a fragment: it may use names that it does not define, so it is only
//! ever compiled as part of a spec.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use super::disk::{self, Disk};
use super::file::File;
use super::spec::{Include, Spec};
use super::uri;
use crate::cli::input::walk::Depth;
use crate::generate::source::identity;

#[derive(Default)]
pub struct Workspace {
    /// The path by which the editor knows each, and its real one.
    folders: BTreeMap<PathBuf, PathBuf>,
    /// The [names](disk::name) of the spec files in them.
    found: BTreeSet<PathBuf>,
    /// The one that was edited last comes first.
    pub documents: Vec<Document>,
    disk: Disk,
    /// As of the last refresh.
    specs: Vec<Spec>,
}

/// A text that is open in the editor, and counts instead of its file's. By a link, a file can have several.
pub struct Document {
    pub uri: String,
    pub version: Value,
    pub file: Arc<File>,
    name: PathBuf,
    /// The names of the spec files around it.
    neighbours: Vec<PathBuf>,
}

impl Document {
    pub fn new(uri: &str, version: Value, text: &str) -> Self {
        let name = disk::name(&uri::to_path(uri));
        let (file, neighbours) =
            (File::new(identity(&name), text).into(), disk::specs_around(&name));
        Self { uri: uri.into(), version, file, name, neighbours }
    }

    pub fn search_around(&mut self) {
        self.neighbours = disk::specs_around(&self.name);
    }

    /// A link may have changed, or the file's folder have been made.
    fn locate(&mut self, disk: &mut Disk) {
        let entry = disk.entry(uri::to_path(&self.uri));
        self.name = entry.name;
        if self.file.path != entry.identity {
            self.file = self.file.moved(entry.identity).into();
        }
    }
}

impl Workspace {
    pub fn add_folder(&mut self, folder: PathBuf) {
        self.folders.insert(folder.clone(), identity(&folder));
    }

    pub fn remove_folder(&mut self, folder: &Path) {
        self.folders.remove(folder);
    }

    pub fn search_folders(&mut self) {
        self.found = self.folders.values().flat_map(|it| disk::specs_in(it, Depth::All)).collect();
    }

    /// Another program has changed these files. Only a search can tell whether a new one is ignored.
    pub fn notice(&mut self, paths: &[PathBuf]) {
        let known = self.names();
        if paths.iter().any(|path| disk::is_spec(path) && !known.contains(&disk::name(path))) {
            self.search_folders();
            self.documents.iter_mut().for_each(Document::search_around);
        }
    }

    /// Where a document stands in `documents`. An editor may escape one URI in two ways.
    pub fn position(&self, uri: &str) -> Option<usize> {
        let uris = || self.documents.iter().map(|document| &*document.uri);
        let alike = || uris().position(|other| uri::to_path(other) == uri::to_path(uri));
        uris().position(|other| other == uri).or_else(alike)
    }

    /// The names of all files that may be the root of a spec.
    fn names(&self) -> BTreeSet<PathBuf> {
        let near = self.documents.iter().flat_map(|it| it.neighbours.iter().chain([&it.name]));
        self.found.iter().chain(near).cloned().collect()
    }

    /// Reads what has changed on the disk, follows the includes, and finds the specs anew.
    pub fn refresh(&mut self) {
        self.disk.begin_round();
        self.documents.iter_mut().for_each(|document| document.locate(&mut self.disk));
        let mut specs = Vec::from_iter(self.names().iter().flat_map(|name| self.specs_at(name)));
        let included = specs.iter().flat_map(|spec| &spec.files[1..]);
        let fragments = BTreeSet::from_iter(included.map(|file| file.path.clone()));
        specs.retain(|spec| !fragments.contains(&spec.root().path));
        // Files that include one another in a circle have no root, and an error to show for it.
        for place in 0..self.documents.len() {
            let Document { file, name, .. } = &self.documents[place];
            if !specs.iter().any(|spec| spec.speaks_for(file)) {
                specs.extend(self.specs_at(&name.clone()));
            }
        }
        self.specs = specs;
    }

    /// The spec with this root. If a file of it is open several times, there is one for each text.
    fn specs_at(&mut self, root: &Path) -> Vec<Spec> {
        let (spec, documents) = (self.reach(root, None), &self.documents);
        let has_twin = |&place: &usize| {
            let path = &documents[place].file.path;
            spec.file(path).is_some()
                && documents.iter().filter(|it| it.file.path == *path).count() > 1
        };
        match &Vec::from_iter((0..documents.len()).filter(has_twin))[..] {
            _ if spec.files.is_empty() => Vec::new(),
            [] => vec![spec],
            twins => twins.iter().map(|&twin| self.reach(root, Some(twin))).collect(),
        }
    }

    /// Follows the includes as the generator does. `preferred` is a place in `documents`.
    fn reach(&mut self, root: &Path, preferred: Option<usize>) -> Spec {
        let preferred = preferred.map(|place| &self.documents[place]);
        let mut spec = Spec { uri: preferred.map(|it| it.uri.clone()), ..Spec::default() };
        let (mut seen, mut pending) = (BTreeSet::new(), vec![self.disk.entry(root.into())]);
        while let Some(entry) = pending.pop() {
            let mut documents = preferred.into_iter().chain(&self.documents);
            let document = documents.find(|document| document.file.path == entry.identity);
            let file =
                document.map(|it| it.file.clone()).or_else(|| self.disk.file(&entry.identity));
            let Some(file) = file.filter(|_| seen.insert(entry.identity)) else { continue };
            spec.is_alias |=
                spec.files.is_empty() && document.is_some_and(|it| it.name != entry.name);
            let (folder, first) = (entry.name.parent().unwrap_or(&entry.name), pending.len());
            // This spares most of a workspace's files a parse.
            if file.text.contains("include") {
                for include in &file.index().includes {
                    let target = self.disk.entry(folder.join(&include.text));
                    let (from, range) = (file.path.clone(), include.span.range());
                    spec.includes.push(Include { from, range, target: target.identity.clone() });
                    pending.push(target);
                }
            }
            pending[first..].reverse();
            spec.files.push(file);
            spec.names.push(entry.name);
        }
        spec
    }

    pub fn specs_with(&self, file: &Arc<File>) -> impl Iterator<Item = &Spec> {
        self.specs.iter().filter(move |spec| spec.speaks_for(file))
    }

    /// The specs that have an open file.
    pub fn open_specs(&self) -> impl Iterator<Item = &Spec> {
        self.specs.iter().filter(|spec| self.documents.iter().any(|it| spec.speaks_for(&it.file)))
    }

    /// The files whose names can be used in this one.
    pub fn visible_from<'a>(&'a self, file: &'a Arc<File>) -> Vec<&'a Arc<File>> {
        files_of(self.specs_with(file))
    }

    /// The files whose meaning a change of this one can alter, under any of its names.
    pub fn tied_to(&self, file: &Arc<File>) -> Vec<&Arc<File>> {
        files_of(self.specs.iter().filter(|spec| spec.has(file)))
    }

    pub fn document_of(&self, file: &Arc<File>) -> Option<&Document> {
        self.documents.iter().find(|document| Arc::ptr_eq(&document.file, file))
    }

    /// How the editor names a file, which may be by way of a link to its folder.
    pub fn uri(&self, file: &Arc<File>) -> String {
        let newer = || self.documents.iter().find(|document| document.file.path == file.path);
        if let Some(document) = self.document_of(file).or_else(newer) {
            return document.uri.clone();
        }
        let mut folders = self.folders.iter();
        let shown =
            folders.find_map(|(shown, real)| Some(shown.join(file.path.strip_prefix(real).ok()?)));
        uri::from_path(shown.as_deref().unwrap_or(&file.path))
    }
}

/// Each once.
fn files_of<'a>(specs: impl Iterator<Item = &'a Spec>) -> Vec<&'a Arc<File>> {
    let mut seen = BTreeSet::new();
    specs.flat_map(|spec| &spec.files).filter(|file| seen.insert(&file.path)).collect()
}
