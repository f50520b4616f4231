//! The options of `tablex lex`. Doc comments here are the text of `--help`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, ValueEnum};

use crate::cli::format::{Format, Template};
use crate::cli::input::Charset;
use crate::cli::languages::LanguageChoice;

#[derive(Args)]
pub struct Options {
    /// Files and folders; with none, or `-`, standard input
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    #[command(flatten)]
    pub language: LanguageChoice,

    /// The form of the output
    #[arg(short, long, default_value = "table")]
    pub format: Format,

    /// Print a line for each token, with its fields in braces
    ///
    /// The fields are number, value, type, line, valid, kind, code, column, start, end, attribute
    /// and file. Write \t, \n, \0, \\, {{ and }} for those characters.
    #[arg(short, long, conflicts_with = "format", allow_hyphen_values = true)]
    pub template: Option<Template>,

    /// Include skipped tokens, such as white space and comments
    #[arg(long)]
    pub trivia: bool,

    /// Show each token's named parts, in the formats json and jsonl
    #[arg(long)]
    pub parts: bool,

    /// Stop at the first error
    #[arg(long)]
    pub fail_fast: bool,

    /// The input's encoding, such as utf-8, utf-16le, gbk, shift_jis or latin1 [default: a guess]
    ///
    /// With `bytes`, nothing is decoded and no file is refused as binary.
    #[arg(short, long, value_parser = encoding)]
    pub encoding: Option<Charset>,

    /// Write the results to this file, which is replaced only once they are complete
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// In folders, take the files with these extensions [default: the language's]
    #[arg(long = "ext", value_name = "EXT,...", value_delimiter = ',')]
    pub extensions: Vec<String>,

    /// How many files to lex at once [default: the number of cores]
    #[arg(short, long, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,

    /// Force an engine; all give the same tokens [default: the fastest on this CPU]
    #[arg(long)]
    pub engine: Option<EngineName>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum EngineName {
    Driver,
    Portable,
    Avx2,
    Avx512,
    Neon,
}

pub fn encoding(label: &str) -> Result<Charset, &'static str> {
    Charset::stated(label)
        .ok_or("unknown encoding; try utf-8, utf-16le, utf-16be, gbk, shift_jis, latin1 or bytes")
}
