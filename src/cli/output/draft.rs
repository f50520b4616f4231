//! Results on their way to a regular file.
//!
//! They gather in a file with no name, which the system removes however the process ends. When they
//! are complete, a rename puts them in place in one step. A rename makes a new file, though, so where
//! that could not have all that the old one has, they are copied into the old one.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};

use tempfile::Builder;

use super::{stop, system};

/// Why a file is not rewritten.
pub const CHANGED: &str = "it has changed since this command read it; run the command again";

pub struct Draft {
    pub results: File,
    pub target: PathBuf,
    /// What the target held, if the results were made from that. It is replaced only while it still does.
    pub basis: Option<Vec<u8>>,
}

impl Draft {
    pub fn new(target: PathBuf) -> io::Result<Self> {
        // The right to write a file and the right to add to its folder are separate.
        let exists = open_existing(&target)?.is_some();
        let results = match tempfile::tempfile_in(folder(&target)) {
            Err(_) if exists => tempfile::tempfile()?,
            results => results?,
        };
        Ok(Self { results, target, basis: None })
    }

    pub fn check_basis(&self) -> io::Result<()> {
        match &self.basis {
            Some(basis) if fs::read(&self.target)? != *basis => Err(io::Error::other(CHANGED)),
            _ => Ok(()),
        }
    }

    pub fn commit(self) -> io::Result<()> {
        self.results.sync_all()?;
        let old = open_existing(&self.target)?;
        stop::put_off(|_| match (self.rename_over(old.as_ref()), &old) {
            (Err(_), Some(old)) => self.copy_into(old),
            (outcome, _) => outcome,
        })?
    }

    fn rename_over(&self, old: Option<&File>) -> io::Result<()> {
        let take_after_old = |new: &File| old.map_or(Ok(()), |old| system::take_after(new, old));
        let (folder, mut names) = (folder(&self.target), Builder::new());
        names.prefix(".tablex-");
        take_after_old(&self.results)?;
        let named = match names.make_in(folder, |name| system::link(&self.results, name)) {
            Ok(linked) => linked.into_temp_path(),
            Err(_) => {
                // `create_new` gives the permissions of any new file, where a temporary one is private.
                let copy = names.make_in(folder, |name| File::create_new(name))?;
                take_after_old(copy.as_file())?;
                self.copy(0, u64::MAX, copy.as_file())?;
                copy.as_file().sync_all()?;
                copy.into_temp_path()
            }
        };
        self.check_basis()?;
        Ok(named.persist(&self.target)?)
    }

    fn copy_into(&self, old: &File) -> io::Result<()> {
        self.check_basis()?;
        let (old_length, length) = (old.metadata()?.len(), self.results.metadata()?.len());
        // The file grows first, so that a full disk is met while the old contents are whole. Some
        // systems tell of one only on a sync, but that wait would be time for an edit to slip in.
        let settle = |()| if self.basis.is_some() { Ok(()) } else { old.sync_all() };
        let grown = self.copy(old_length, u64::MAX, old).and_then(settle);
        grown.inspect_err(|_| drop(old.set_len(old_length)))?;
        self.copy(0, old_length, old)?;
        old.set_len(length)?;
        old.sync_all()
    }

    /// Copies a stretch of the results to the same place in a file.
    fn copy(&self, start: u64, most_bytes: u64, mut file: &File) -> io::Result<()> {
        (&self.results).seek(SeekFrom::Start(start))?;
        file.seek(SeekFrom::Start(start))?;
        io::copy(&mut (&self.results).take(most_bytes), &mut file).map(drop)
    }
}

fn open_existing(path: &Path) -> io::Result<Option<File>> {
    match File::options().write(true).open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        opened => opened.map(Some),
    }
}

fn folder(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}
