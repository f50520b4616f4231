//! What the path after `-o` stands for.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::cli::identity::FileIdentity;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Target {
    StandardOutput,
    StandardError,
    /// A device, a pipe, or an open descriptor, whose opener has emptied it if that was wanted.
    Stream,
    /// A regular file, which need not exist, by a path that does not end in a link.
    File(PathBuf),
}

impl Target {
    pub fn of(path: &Path) -> io::Result<Self> {
        match FileIdentity::of_path(path) {
            None => {}
            file if file == FileIdentity::of_stdout() => return Ok(Self::StandardOutput),
            file if file == FileIdentity::of_stderr() => return Ok(Self::StandardError),
            Some(_) => {}
        }
        // `canonicalize` would fail on a link to nothing, and pass through a descriptor unnoticed.
        let mut path = std::path::absolute(path)?;
        for _ in 0..=MOST_LINKS {
            let found = match fs::symlink_metadata(&path) {
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    return Ok(Self::File(path));
                }
                found => found?,
            };
            let is_descriptor = is_descriptor(&path);
            if (is_descriptor || found.is_file()) && found.permissions().readonly() {
                return Err(io::Error::other("the file is read-only"));
            } else if found.is_file() && !is_descriptor {
                return Ok(Self::File(path));
            } else if is_descriptor || !found.is_symlink() {
                return Ok(Self::Stream);
            }
            let next = fs::read_link(&path)?;
            path.pop();
            path.push(next);
        }
        Err(io::Error::other("too many levels of symbolic links"))
    }
}

/// Whether this is `/dev/fd/N`, which on Linux is `/proc/PID/fd/N`.
fn is_descriptor(path: &Path) -> bool {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok()).unwrap_or_default();
    folder == Path::new("/dev/fd") || folder.starts_with("/proc") && folder.ends_with("fd")
}
