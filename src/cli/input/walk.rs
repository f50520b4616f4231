//! Walks a folder as git does, but for hidden names, which it leaves out.

use std::fs::{self, DirEntry};
use std::path::{Path, PathBuf};
use std::{io, mem};

use super::git::{Rules, is_repository};

/// What a walk meets, in the order of the names.
pub enum Found {
    /// Anything but a folder. A link to a folder is not followed.
    File(PathBuf),
    Hidden,
    /// A file or a whole folder, with the place of the rule.
    Ignored(String),
    /// A file of rules that the walk has read.
    Rules(PathBuf),
    Unreadable(PathBuf, io::Error),
    /// Something that the user must be told.
    Note(String),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Depth {
    #[default]
    All,
    /// No folder below the first is entered.
    Top,
}

pub fn walk(folder: &Path, depth: Depth) -> Vec<Found> {
    let mut walk = Walk { depth, ..Walk::default() };
    match folder.canonicalize() {
        Ok(real) => {
            walk.descend_to(&real);
            walk.list(folder, &real, None);
        }
        Err(error) => walk.found.push(Found::Unreadable(folder.to_owned(), error)),
    }
    walk.found
}

#[derive(Default)]
struct Walk {
    depth: Depth,
    rules: Rules,
    found: Vec<Found>,
}

impl Walk {
    /// Gathers the rules from the root of a folder's repository down to it. None above that count.
    fn descend_to(&mut self, folder: &Path) {
        let root = folder.ancestors().find(|it| is_repository(it)).unwrap_or(folder);
        self.start_at(root);
        let mut reached = root.to_owned();
        for name in folder.iter().skip(root.iter().count()) {
            self.enter(&reached);
            reached.push(name);
            // Whoever names an ignored folder wants its files.
            if self.rules.ignoring(&reached, true).is_some() {
                return self.start_at(folder);
            }
        }
    }

    fn start_at(&mut self, root: &Path) {
        let files;
        (self.rules, files) = Rules::new(root);
        for file in files {
            self.read_rules(file, root);
        }
    }

    /// Adds the rules of a folder's `.gitignore`, and says whether it has one.
    fn enter(&mut self, folder: &Path) -> bool {
        let file = folder.join(".gitignore");
        file.symlink_metadata().is_ok_and(|found| found.is_file()) && self.read_rules(file, folder)
    }

    fn read_rules(&mut self, file: PathBuf, folder: &Path) -> bool {
        let outcome = self.rules.push(&file, folder);
        let is_read = outcome.is_ok();
        self.found.push(match outcome {
            Ok(()) => Found::Rules(file),
            Err(error) => Found::Unreadable(file, error),
        });
        is_read
    }

    /// Lists a folder, known to the user as `shown`. If a rule ignores it, only tracked files count.
    fn list(&mut self, shown: &Path, real: &Path, ignored_by: Option<&str>) {
        let has_rules = self.enter(real);
        match fs::read_dir(shown).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
            Ok(mut entries) => {
                entries.sort_by_cached_key(DirEntry::file_name);
                entries.iter().for_each(|entry| self.visit(entry, real, ignored_by));
            }
            Err(error) => self.found.push(Found::Unreadable(shown.to_owned(), error)),
        }
        if has_rules {
            self.rules.pop();
        }
    }

    fn visit(&mut self, entry: &DirEntry, folder: &Path, ignored_by: Option<&str>) {
        if entry.file_name().as_encoded_bytes().starts_with(b".") {
            return self.found.push(Found::Hidden);
        }
        let (shown, real) = (entry.path(), folder.join(entry.file_name()));
        let is_folder = entry.file_type().is_ok_and(|found| found.is_dir());
        match ignored_by.map(String::from).or_else(|| self.rules.ignoring(&real, is_folder)) {
            Some(rule) if !self.rules.tracks(&real) => {
                self.found.extend(self.rules.take_doubt().map(Found::Note));
                self.found.push(Found::Ignored(rule));
            }
            _ if !is_folder => self.found.push(Found::File(shown)),
            _ if self.depth == Depth::Top => {}
            _ if is_repository(&real) => {
                let outer = mem::take(&mut self.rules);
                self.start_at(&real);
                self.list(&shown, &real, None);
                self.rules = outer;
            }
            rule => self.list(&shown, &real, rule.as_deref()),
        }
    }
}
