//! Input as people have it: files, folders, pipes and terminals, in any common encoding.

mod charset;
mod declaration;
mod decode;
mod find;
mod flaw;
mod git;
mod guess;
pub mod walk;

use std::fs::File;
use std::io::{self, IsTerminal};
use std::path::PathBuf;

pub use charset::Charset;
pub use decode::{Decoder, Pace, Remark};
pub use find::Finder;
pub use flaw::Flaw;

use super::identity::FileIdentity;
use super::languages::AnyLanguage;

/// One thing to lex.
pub struct Input<'a> {
    /// `None` is standard input.
    pub path: Option<PathBuf>,
    /// The language, or the reason why this input cannot be lexed.
    pub language: Result<AnyLanguage<'a>, String>,
}

impl Input<'_> {
    pub fn name(&self) -> String {
        match &self.path {
            Some(path) => path.display().to_string(),
            None => "<stdin>".to_owned(),
        }
    }

    pub fn identity(&self) -> Option<FileIdentity> {
        match &self.path {
            Some(path) => FileIdentity::of_path(path),
            None => FileIdentity::of_stdin(),
        }
    }

    /// Whether reading could wait on a person or another program.
    pub fn may_block(&self) -> bool {
        self.path.as_ref().is_none_or(|path| {
            path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir())
        })
    }

    pub fn is_typed(&self) -> bool {
        self.path.is_none() && io::stdin().is_terminal()
    }

    pub fn open(&self, encoding: Option<Charset>) -> io::Result<Decoder> {
        let pace = if self.is_typed() {
            Pace::Terminal
        } else if self.may_block() {
            Pace::Pipe
        } else {
            Pace::File
        };
        match &self.path {
            Some(path) => Decoder::new(Box::new(File::open(path)?), pace, encoding),
            None => Decoder::new(Box::new(io::stdin()), pace, encoding),
        }
    }
}
