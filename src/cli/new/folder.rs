//! The folder of the new crate. Unless the crate is finished, all that was made is removed again.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::cli::status::Failure;

pub struct Folder {
    root: PathBuf,
    /// Files and folders, each after the folder that holds it.
    made: Vec<PathBuf>,
}

impl Folder {
    /// Makes the folder, or takes an empty one.
    pub fn claim(path: &Path) -> Result<Self, Failure> {
        let refuse = |cause: &str| {
            Failure::new(format!("cannot make a crate in {}: {cause}", path.display()))
        };
        let mut folder = Self { root: PathBuf::new(), made: Vec::new() };
        let found = folder.make(path).and_then(|()| Ok((path.canonicalize()?, path.read_dir()?)));
        let (root, mut entries) = found.map_err(|error| refuse(&error.to_string()))?;
        if entries.next().is_some() {
            return Err(refuse("the folder is not empty"));
        }
        folder.root = root;
        Ok(folder)
    }

    /// With no link and no `..` in it.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// Writes a new file, and never over another.
    pub fn write(&mut self, name: impl AsRef<Path>, text: &str) -> Result<(), Failure> {
        let path = self.root.join(name);
        let file = self.make(path.parent().unwrap_or(&path)).and_then(|()| File::create_new(&path));
        let written = file.and_then(|mut file| {
            self.made.push(path.clone());
            file.write_all(text.as_bytes())
        });
        written.map_err(|error| cannot_write(&path, &error))
    }

    /// Adds to a file that has been written.
    pub fn append(&mut self, name: &str, text: &str) -> Result<(), Failure> {
        let path = self.root.join(name);
        let file = File::options().append(true).open(&path);
        let written = file.and_then(|mut file| file.write_all(text.as_bytes()));
        written.map_err(|error| cannot_write(&path, &error))
    }

    pub fn keep(mut self) {
        self.made.clear();
    }

    fn make(&mut self, path: &Path) -> io::Result<()> {
        let mut folder = PathBuf::new();
        for component in path.components() {
            folder.push(component);
            if folder.is_file() {
                return Err(io::Error::other(format!("{} is a file", folder.display())));
            }
            // A drive's prefix is no folder by itself.
            if folder.file_name().is_some() && !folder.is_dir() {
                fs::create_dir(&folder)?;
                self.made.push(folder.clone());
            }
        }
        Ok(())
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        for path in self.made.iter().rev() {
            // A folder stays if another program has put something in it.
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path));
        }
    }
}

fn cannot_write(path: &Path, error: &io::Error) -> Failure {
    Failure::new(format!("cannot write {}: {error}", path.display()))
}
