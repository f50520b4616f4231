//! Tells whether two names, or a name and a standard stream, are the same file.

use std::fs;
use std::path::Path;

/// The device and the inode, which every link to a file shares.
#[cfg(unix)]
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct FileIdentity(u64, u64);

#[cfg(unix)]
impl FileIdentity {
    pub fn of_path(path: &Path) -> Option<Self> {
        Self::new(&fs::metadata(path).ok()?)
    }

    pub fn of_stdin() -> Option<Self> {
        Self::of_stream(std::io::stdin())
    }

    pub fn of_stdout() -> Option<Self> {
        Self::of_stream(std::io::stdout())
    }

    pub fn of_stderr() -> Option<Self> {
        Self::of_stream(std::io::stderr())
    }

    fn of_stream(stream: impl std::os::fd::AsFd) -> Option<Self> {
        let file = fs::File::from(stream.as_fd().try_clone_to_owned().ok()?);
        Self::new(&file.metadata().ok()?)
    }

    fn new(metadata: &fs::Metadata) -> Option<Self> {
        use std::os::unix::fs::{FileTypeExt, MetadataExt};
        // What is written to a terminal or a socket is not what is read from it.
        let sort = metadata.file_type();
        let reads_back = sort.is_file() || sort.is_fifo() || sort.is_block_device();
        reads_back.then(|| Self(metadata.dev(), metadata.ino()))
    }
}

/// The canonical path. The standard streams have none.
#[cfg(not(unix))]
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct FileIdentity(std::path::PathBuf);

#[cfg(not(unix))]
impl FileIdentity {
    pub fn of_path(path: &Path) -> Option<Self> {
        let path = fs::canonicalize(path).ok()?;
        path.is_file().then_some(Self(path))
    }

    pub fn of_stdin() -> Option<Self> {
        None
    }

    pub fn of_stdout() -> Option<Self> {
        None
    }

    pub fn of_stderr() -> Option<Self> {
        None
    }
}
