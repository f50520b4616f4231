//! `tablex generate`: a lexer as one file of Rust, to check in.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::Args;

use super::console::Console;
use super::languages;
use super::output::{self, Output, Rewrite};
use super::status::{Failure, Status};
use crate::Severity;
use crate::generate::Builder;
use crate::generate::emit::{SIGNATURE, Use};

#[derive(Args)]
pub struct Options {
    /// The spec file
    spec: PathBuf,

    /// Write to this file, which must be new, empty or from this command
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    /// Write nothing, and fail if the file is not what would be written
    #[arg(long, requires = "output")]
    check: bool,

    /// Leave out the block engine, for a smaller and slower lexer
    #[arg(long)]
    smallest: bool,

    /// Add a derive to `Kind`, by its full path; may be repeated
    #[arg(long, value_name = "PATH")]
    derive: Vec<String>,

    /// Add an attribute to `Kind`; may be repeated
    #[arg(long, value_name = "TEXT")]
    attribute: Vec<String>,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let mut read = Vec::new();
    let compiled = languages::compile_file(&options.spec, console, &mut read)?;
    let new = options.builder().file(&compiled, Use::Module)?.into_bytes();

    let path = options.output.as_deref().filter(|&path| path != Path::new("-"));
    match (path, options.check) {
        (Some(path), true) => return check(path, &new, console),
        (None, true) => return Err(Failure::new("--check needs a file after -o")),
        (_, false) => {}
    }
    // A pipe or a device has nothing to lose, and reading one could wait for ever.
    if let Some(path) = path.filter(|path| path.is_file()) {
        let old = contents(path)?.unwrap_or_default();
        if is_same(&old, &new) {
            // Left alone, it gives Cargo nothing to rebuild.
            return Ok(Status::Clean);
        } else if is_ours(&old) {
            output::rewrite([Rewrite { path, old, new }].into_iter())?;
            return Ok(Status::Clean);
        } else if !old.trim_ascii().is_empty() {
            let path = path.display();
            return Err(Failure::new(format!(
                "refusing to overwrite {path}, which `tablex generate` did not write"
            )));
        }
    }
    let mut output = Output::open(path, &read)?;
    output.write(&new)?;
    output.commit()?;
    Ok(Status::Clean)
}

impl Options {
    fn builder(&self) -> Builder {
        let builder = Builder::new().smallest(self.smallest);
        let builder = self.derive.iter().fold(builder, |builder, path| builder.derive(path));
        self.attribute.iter().fold(builder, |builder, text| builder.attribute(text))
    }
}

fn check(path: &Path, new: &[u8], console: Console) -> Result<Status, Failure> {
    let fault = match contents(path)? {
        Some(old) if is_same(&old, new) => return Ok(Status::Clean),
        Some(old) if is_ours(&old) => "is stale; run this command without --check",
        Some(_) => "is not from `tablex generate`",
        None => "does not exist; run this command without --check",
    };
    console.write(&console.diagnostic(Severity::Error, &format!("{} {fault}", path.display())));
    Ok(Status::LexicalErrors)
}

fn contents(path: &Path) -> Result<Option<Vec<u8>>, Failure> {
    let read = fs::metadata(path).and_then(|found| match found.is_file() {
        true => fs::read(path),
        false => Err(io::Error::other("it is not a regular file")),
    });
    match read {
        Ok(contents) => Ok(Some(contents)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Failure::new(format!("cannot read {}: {error}", path.display()))),
    }
}

fn is_ours(file: &[u8]) -> bool {
    file.starts_with(SIGNATURE.as_bytes())
}

/// Git may check a file out with CRLF line ends, which Rust reads as LF.
fn is_same(old: &[u8], new: &[u8]) -> bool {
    str::from_utf8(old).is_ok_and(|old| old.replace("\r\n", "\n").as_bytes() == new)
}
