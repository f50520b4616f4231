//! Where results go: a standard stream, a device, or a file that changes only when they are complete.

mod draft;
pub mod stop;
mod system;
mod target;

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use anstream::AutoStream;

use super::identity::FileIdentity;
use super::status::{Failure, Status};
pub use draft::CHANGED;
use draft::Draft;
use target::Target;

pub struct Output {
    name: String,
    sink: Sink,
}

enum Sink {
    Standard(AutoStream<io::Stdout>),
    /// Something that is already open, or that cannot be replaced.
    Stream(Box<dyn Write>),
    Draft(Draft),
}

/// Prints the whole result of a command that has read these files.
pub fn print(result: &[u8], read: &[FileIdentity]) -> Result<Status, Failure> {
    Output::open(None, read)?.write(result)?;
    Ok(Status::Clean)
}

/// A new text for a user's file, made from what the file held.
pub struct Rewrite<'a> {
    pub path: &'a Path,
    pub old: Vec<u8>,
    pub new: Vec<u8>,
}

/// Rewrites files. None changes if one cannot be written, or has been edited since it was read.
pub fn rewrite<'a>(files: impl Iterator<Item = Rewrite<'a>>) -> Result<(), Failure> {
    let mut outputs = Vec::new();
    for Rewrite { path, old, new } in files {
        let mut output = Output::open(Some(path), &[])?;
        output.write(&new)?;
        outputs.push((output, old));
    }
    for (Output { name, sink }, old) in &mut outputs {
        if let Sink::Draft(draft) = sink {
            draft.basis = Some(std::mem::take(old));
            draft.check_basis().map_err(|error| cannot_write(name, &error))?;
        }
    }
    outputs.into_iter().try_for_each(|(output, _)| output.commit())
}

impl Output {
    /// Opens the target of `-o`, or standard output, unless the command reads it.
    pub fn open(path: Option<&Path>, read: &[FileIdentity]) -> Result<Self, Failure> {
        let path = path.filter(|&path| path != Path::new("-"));
        let is_read = |file: Option<FileIdentity>| file.is_some_and(|file| read.contains(&file));
        let clash = "a file that this command reads is also the output";
        if is_read(FileIdentity::of_stderr()) {
            if io::stdout().is_terminal() {
                _ = writeln!(io::stdout(), "error: {clash}");
            }
            return Err(Failure::Unreportable);
        }
        // `tablex lex a >> a` would read its own results until the disk is full.
        if path.is_none() && is_read(FileIdentity::of_stdout()) {
            return Err(Failure::new(clash));
        }
        let Some(path) = path else {
            return Ok(Self { name: "standard output".to_owned(), sink: Sink::standard() });
        };
        let name = path.display().to_string();
        if is_read(FileIdentity::of_path(path)) {
            return Err(Failure::new(format!("refusing to overwrite {name}, which is an input")));
        }
        let sink = Sink::open(path).map_err(|error| cannot_write(&name, &error))?;
        Ok(Self { name, sink })
    }

    pub fn is_standard(&self) -> bool {
        matches!(self.sink, Sink::Standard(_))
    }

    pub fn is_terminal(&self) -> bool {
        self.is_standard() && io::stdout().is_terminal()
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Failure> {
        let writer: &mut dyn Write = match &mut self.sink {
            Sink::Standard(stream) => stream,
            Sink::Stream(stream) => stream,
            Sink::Draft(draft) => &mut draft.results,
        };
        writer
            .write_all(bytes)
            .and_then(|()| writer.flush())
            .map_err(|error| cannot_write(&self.name, &error))
    }

    /// The name of the existing file that `commit` would replace.
    pub fn replaces(&self) -> Option<&str> {
        matches!(&self.sink, Sink::Draft(draft) if draft.target.exists()).then_some(&self.name)
    }

    /// Puts the results in place. Without this call, the target stays as it was.
    pub fn commit(self) -> Result<(), Failure> {
        match self.sink {
            Sink::Draft(draft) => draft.commit().map_err(|error| cannot_write(&self.name, &error)),
            Sink::Standard(_) | Sink::Stream(_) => Ok(()),
        }
    }
}

impl Sink {
    fn standard() -> Self {
        Self::Standard(AutoStream::always(io::stdout()))
    }

    fn open(path: &Path) -> io::Result<Self> {
        Ok(match Target::of(path)? {
            Target::StandardOutput => Self::standard(),
            Target::StandardError => Self::Stream(Box::new(io::stderr())),
            Target::Stream => Self::Stream(Box::new(File::options().append(true).open(path)?)),
            Target::File(target) => Self::Draft(Draft::new(target)?),
        })
    }
}

fn cannot_write(name: &str, error: &io::Error) -> Failure {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::OutputClosed,
        _ => Failure::new(format!("cannot write {name}: {error}")),
    }
}
