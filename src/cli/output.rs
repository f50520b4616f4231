//! Where results go: standard output, or a file that is replaced in one step.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anstream::AutoStream;
use tempfile::NamedTempFile;

use super::identity::FileIdentity;
use super::status::{Failure, Status};

pub struct Output {
    name: String,
    sink: Sink,
}

enum Sink {
    Standard(AutoStream<io::Stdout>),
    /// A device or a named pipe, which cannot be replaced.
    Special(File),
    /// A draft beside the target, renamed over it when complete and deleted otherwise.
    Draft {
        draft: NamedTempFile,
        target: PathBuf,
    },
}

/// Prints a command's whole result.
pub fn print(result: &[u8]) -> Result<Status, Failure> {
    Output::standard().write(result)?;
    Ok(Status::Clean)
}

impl Output {
    pub fn standard() -> Self {
        Self {
            name: "standard output".to_owned(),
            sink: Sink::Standard(AutoStream::always(io::stdout())),
        }
    }

    /// Opens the target of `-o`, unless it is one of the files that the command reads.
    pub fn open(
        path: Option<&Path>,
        mut inputs: impl Iterator<Item = FileIdentity>,
    ) -> Result<Self, Failure> {
        let Some(path) = path.filter(|&path| path != Path::new("-")) else {
            return Ok(Self::standard());
        };
        let name = path.display().to_string();
        if let Some(target) = FileIdentity::of_path(path) {
            if inputs.any(|input| input == target) {
                return Err(Failure::new(format!(
                    "refusing to overwrite {name}, which is an input"
                )));
            }
            if Some(target) == FileIdentity::of_stdout() {
                return Ok(Self::standard());
            }
        }
        let sink = Sink::open(path).map_err(|error| cannot_write(&name, &error))?;
        Ok(Self { name, sink })
    }

    pub fn is_standard(&self) -> bool {
        matches!(self.sink, Sink::Standard(_))
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let writer: &mut dyn Write = match &mut self.sink {
            Sink::Standard(stream) => stream,
            Sink::Special(file) => file,
            Sink::Draft { draft, .. } => draft.as_file_mut(),
        };
        writer
            .write_all(bytes)
            .and_then(|()| writer.flush())
            .map_err(|error| cannot_write(&self.name, &error))
    }

    /// The name of the existing file that `commit` would replace.
    pub fn replaces(&self) -> Option<&str> {
        matches!(&self.sink, Sink::Draft { target, .. } if target.exists()).then_some(&self.name)
    }

    /// Puts the results in place. Without this call, the target stays as it was.
    pub fn commit(self) -> Result<(), Failure> {
        let Sink::Draft { draft, target } = self.sink else {
            return Ok(());
        };
        draft
            .as_file()
            .sync_all()
            .and_then(|()| Ok(draft.persist(target).map(drop)?))
            .map_err(|error| cannot_write(&self.name, &error))
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        match fs::metadata(path) {
            Ok(existing) if !existing.is_file() => Ok(Self::Special(File::create(path)?)),
            Ok(existing) if existing.permissions().readonly() => {
                Err(io::Error::other("the file is read-only"))
            }
            // Following links first replaces the file that a link names, and not the link.
            Ok(existing) => Self::draft(fs::canonicalize(path)?, Some(existing)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                Self::draft(std::path::absolute(path)?, None)
            }
            Err(error) => Err(error),
        }
    }

    fn draft(target: PathBuf, existing: Option<Metadata>) -> io::Result<Self> {
        let folder = target.parent().unwrap_or(&target);
        // `File::create_new` gives the permissions of any new file, where a temporary one is private.
        let draft = tempfile::Builder::new()
            .prefix(".tablex-")
            .make_in(folder, |path| File::create_new(path))?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self::Draft { draft, target })
    }
}

fn cannot_write(name: &str, error: &io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::OutputClosed,
        _ => Failure::new(format!("cannot write {name}: {error}")),
    }
}
