//! The files of a spec, and places in them.

use super::limits;
use std::io::Read;
use std::path::{Component, Path, PathBuf};

/// That of a spec's file, by custom.
#[cfg(feature = "cli")]
pub const EXTENSION: &str = "lex";

/// A stretch of one file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start..self.end
    }
}

/// Where a spec's files come from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    Disk,
    /// Paths and their texts.
    Memory(&'a [(&'a str, &'a str)]),
    /// The disk, but for these texts, which an editor has not saved. Each path is an [`identity`].
    #[allow(dead_code)] // A build script has none.
    Unsaved(&'a [(&'a Path, &'a str)]),
}

#[derive(Clone)]
pub struct File {
    /// The path as the user would write it.
    pub path: PathBuf,
    /// The same for all paths to one file.
    pub identity: PathBuf,
    pub text: std::rc::Rc<str>,
}

/// The files read so far.
#[derive(Clone, Default)]
pub struct Sources {
    pub files: Vec<File>,
}

/// The index of a file in [`Sources`].
pub enum Loaded {
    New(usize),
    Again(usize),
}

impl Sources {
    /// Reads `path`, unless it has been read. The error is the cause, in words.
    pub fn load(&mut self, origin: Origin<'_>, path: &Path) -> Result<Loaded, String> {
        let identity = match origin {
            Origin::Disk | Origin::Unsaved(_) => identity(path),
            Origin::Memory(_) => normalize(path),
        };
        if let Some(known) = self.files.iter().position(|file| file.identity == identity) {
            return Ok(Loaded::Again(known));
        }
        let bytes = match origin {
            Origin::Disk => self.read(path).map_err(|error| error.to_string())?,
            Origin::Unsaved(files) => match files.iter().find(|(name, _)| *name == identity) {
                Some((_, text)) => (*text).into(),
                None => self.read(path).map_err(|error| error.to_string())?,
            },
            Origin::Memory(files) => {
                let found = files.iter().find(|(name, _)| Path::new(name) == identity);
                let cause = match files {
                    [_] => "a spec compiled from a string cannot include files",
                    _ => "there is no such file",
                };
                found.ok_or(cause)?.1.into()
            }
        };
        let so_far: usize = self.files.iter().map(|file| file.text.len()).sum();
        if so_far + bytes.len() > limits::SPEC_BYTES {
            return Err(format!("a spec may have at most {} bytes", limits::SPEC_BYTES));
        }
        let text = plain(&decode(&bytes)?).into();
        self.files.push(File { path: path.into(), identity, text });
        Ok(Loaded::New(self.files.len() - 1))
    }

    /// The number of the line on which a span starts.
    #[cfg(feature = "inspect")]
    pub fn line(&self, span: Span) -> usize {
        1 + self.files[span.file].text[..span.start].matches('\n').count()
    }

    fn read(&self, path: &Path) -> std::io::Result<Vec<u8>> {
        // The spec itself may be a pipe, but it must not be able to make us wait on one.
        if !self.files.is_empty() && !path.metadata()?.is_file() {
            return Err(std::io::Error::other("not a regular file"));
        }
        let mut bytes = Vec::new();
        std::fs::File::open(path)?.take(limits::SPEC_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

/// The text with no byte-order mark and LF for every line end, so that a spec means the same however
/// an editor saved it.
pub fn plain(text: &str) -> String {
    text.strip_prefix('\u{feff}').unwrap_or(text).replace("\r\n", "\n").replace('\r', "\n")
}

/// Every character of a file in UTF-8 or UTF-16. The error is the cause, in words.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    // In the wide encodings, half or more of the bytes of ASCII are zero.
    let is_wide = || 4 * bytes.iter().filter(|&&byte| byte == 0).count() >= bytes.len();
    let decoded = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err("it is UTF-32".into()),
        [0xFF, 0xFE, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        [_, 0, 0, _, ..] if is_wide() => Err("it seems to be UTF-32".into()),
        [0, _, ..] | [_, 0, ..] if is_wide() => {
            Err("it seems to be UTF-16 with no byte-order mark".into())
        }
        _ => str::from_utf8(bytes).map(String::from).map_err(|error| {
            let valid = String::from_utf8_lossy(&bytes[..error.valid_up_to()]);
            format!("line {} is not UTF-8", last_line(&valid))
        }),
    };
    decoded.map_err(|cause| cause + "; save the spec as UTF-8")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, String> {
    let ((pairs, rest), mut text) = (bytes.as_chunks(), String::new());
    let damage =
        |text: &str, what| format!("it is damaged UTF-16: line {} {what}", last_line(text));
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| damage(&text, "has a surrogate with no partner"))?);
    }
    if rest.is_empty() { Ok(text) } else { Err(damage(&text, "ends in half a character")) }
}

fn last_line(text: &str) -> usize {
    1 + plain(text).matches('\n').count()
}

/// The same for all paths to one file on the disk, also to one that is yet to be saved.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().ok().or_else(|| in_real_folder(path)).unwrap_or_else(|| path.into())
}

/// The path with every link followed but the last.
pub fn in_real_folder(path: &Path) -> Option<PathBuf> {
    Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?))
}

/// The path without `.` and `..`.
pub fn normalize(path: &Path) -> PathBuf {
    let mut normal = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if normal.pop() => {}
            _ => normal.push(component),
        }
    }
    normal
}
