//! Finds the files to format, and replaces or lists those that change.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::Args;

use crate::cli::console::Console;
use crate::cli::escape::visible;
use crate::cli::identity::FileIdentity;
use crate::cli::input::walk::{Depth, Found, walk};
use crate::cli::output::{Output, Rewrite, rewrite};
use crate::cli::status::{Failure, Status};
use crate::cli::test::saved::Saved;
use crate::generate::limits::SPEC_BYTES;
use crate::generate::source::{EXTENSION, plain};

pub const EXAMPLES: &str = "\
Examples:
  tablex fmt                  every spec under the folder `spec`
  tablex fmt calc.lex
  tablex fmt --check spec     list the files that would change
  tablex fmt - < calc.lex     print the result

Exit status: 0 clean, 1 a file would change under --check, 2 anything else.";

const STANDARD_INPUT: &str = "-";

#[derive(Args)]
pub struct Options {
    /// Spec files, folders to search for `.lex` files, or `-` for standard input [default: spec]
    #[arg(value_name = "SPEC")]
    specs: Vec<PathBuf>,

    /// Change nothing, and list the files that are not in the style
    #[arg(long)]
    check: bool,
}

/// A file before and after.
struct Revision {
    path: PathBuf,
    old: Saved,
    new: Saved,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let paths = match &options.specs[..] {
        [] if Path::new("spec").is_dir() => &["spec".into()],
        [] => return Err(Failure::new("name a spec, since there is no folder `spec` here")),
        paths => paths,
    };
    let (mut read, mut revisions) = (Vec::new(), Vec::new());
    for found in paths.iter().flat_map(|path| specs_at(path)) {
        let identity = found.as_ref().ok().and_then(|path| match is_standard_input(path) {
            true => FileIdentity::of_stdin(),
            false => FileIdentity::of_path(path),
        });
        if identity.as_ref().is_none_or(|identity| !read.contains(identity)) {
            read.extend(identity);
            revisions.push(found.and_then(Revision::of));
        }
    }
    let (mut output, mut status) = (Output::open(None, &read)?, Status::Clean);
    for revision in revisions {
        let outcome = revision.and_then(|revision| match options.check {
            true => revision.report(&mut output),
            false => revision.save(&mut output).map(|()| Status::Clean),
        });
        status = status.max(outcome.unwrap_or_else(|failure| {
            console.write(&(console.failure(&failure) + "\n"));
            failure.status()
        }));
    }
    Ok(status)
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new(STANDARD_INPUT)
}

/// A file, or the specs at any depth in a folder.
fn specs_at(path: &Path) -> Vec<Result<PathBuf, Failure>> {
    if is_standard_input(path) || !path.is_dir() {
        return vec![Ok(path.into())];
    }
    let spec = |found| match found {
        Found::File(file) if file.extension().is_some_and(|it| it == EXTENSION) => Some(Ok(file)),
        Found::Unreadable(path, error) => Some(Err(cannot_read(&path, error))),
        _ => None,
    };
    let specs = Vec::from_iter(walk(path, Depth::All).into_iter().filter_map(spec));
    match specs.is_empty() {
        true => {
            vec![Err(Failure::new(format!("the folder {} has no `.lex` file", path.display())))]
        }
        false => specs,
    }
}

fn cannot_read(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::new(format!("cannot read {}: {cause}", name(path).display()))
}

fn name(path: &Path) -> &Path {
    if is_standard_input(path) { Path::new("<stdin>") } else { path }
}

/// At most one byte more than a spec may have.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path {
        _ if is_standard_input(path) => Box::new(io::stdin()),
        _ if path.metadata()?.is_file() => Box::new(File::open(path)?),
        _ => return Err(io::Error::other("it is not a regular file; `-` reads standard input")),
    };
    let mut bytes = Vec::new();
    source.take(SPEC_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Revision {
    fn of(path: PathBuf) -> Result<Self, Failure> {
        let limit = format!("a spec may have at most {SPEC_BYTES} bytes");
        let bytes = read(&path).map_err(|error| cannot_read(&path, error))?;
        if bytes.len() > SPEC_BYTES {
            return Err(cannot_read(&path, limit));
        }
        let old = Saved::decode(&bytes).map_err(|cause| cannot_read(&path, cause))?;
        let mut new = old.clone();
        new.text = super::format(name(&path), &old.text)?;
        if new.bytes().len() > SPEC_BYTES {
            let name = name(&path).display();
            return Err(Failure::new(format!("formatting would make {name} too large: {limit}")));
        }
        Ok(Self { path, old, new })
    }

    /// Names the first line that would change.
    fn report(&self, output: &mut Output) -> Result<Status, Failure> {
        if self.old.text == self.new.text {
            return Ok(Status::Clean);
        }
        let [old, new] = [&self.old, &self.new].map(|saved| plain(&saved.text));
        let pairs = old.split_inclusive('\n').zip(new.split_inclusive('\n'));
        let line = 1 + pairs.take_while(|(old, new)| old == new).count();
        let name = name(&self.path).to_string_lossy();
        match output.write(format!("{}:{line}: not formatted\n", visible(&*name)).as_bytes()) {
            // The file is no better because nobody reads of it.
            Ok(()) | Err(Failure::OutputClosed) => Ok(Status::LexicalErrors),
            Err(failure) => Err(failure),
        }
    }

    fn save(&self, output: &mut Output) -> Result<(), Failure> {
        let (old, new) = (self.old.bytes(), self.new.bytes());
        match &self.path {
            path if is_standard_input(path) => output.write(&new),
            _ if old == new => Ok(()),
            path => rewrite([Rewrite { path, old, new }].into_iter()),
        }
    }
}
