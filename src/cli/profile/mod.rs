//! `tablex profile`: the [`speed`] of a language on the user's files, and the [`costs`] of its rules.

mod speed;
mod text;

use std::path::PathBuf;

use clap::Args;

use super::console::{Console, counted};
use super::escape::visible;
use super::input::{Charset, Finder};
use super::languages::{self, LanguageChoice};
use super::status::{Failure, Status};
use super::{lex, output};
use crate::inspect::fast_path::costs;
use crate::runtime::any_language;
use text::Text;

#[derive(Args)]
pub struct Options {
    /// Files and folders; with none, or `-`, standard input
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,

    #[command(flatten)]
    pub language: LanguageChoice,

    /// The input's encoding, as for `lex` [default: a guess]
    #[arg(short, long, value_parser = lex::encoding)]
    pub encoding: Option<Charset>,

    /// In folders, take the files with these extensions [default: the language's]
    #[arg(long = "ext", value_name = "EXT,...", value_delimiter = ',')]
    pub extensions: Vec<String>,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let mut read = Vec::new();
    let spec = languages::compile_choice(&options.language, console, &mut read)?;
    let language = any_language(&spec.table);
    let finder = Finder { chosen: Some(language), extensions: &options.extensions, console };
    let inputs = finder.find(&options.paths, &mut read);
    // Refuses an output that is one of the inputs before any message can be written to it.
    output::print(&[], &read)?;

    let (mut texts, mut status) = (Vec::new(), Status::Clean);
    for input in &inputs {
        match Text::read(input, options.encoding, console) {
            Ok(text) => texts.push(text),
            Err(reason) => {
                console
                    .write(&console.failure(&Failure::new(format!("{}: {reason}", input.name()))));
                status = Status::Failed;
            }
        }
    }
    let bytes: usize = texts.iter().map(|text| text.bytes.len()).sum();
    if bytes == 0 {
        return Err(Failure::new("there is no text to profile"));
    }
    if let Some(errors) = text::errors(&texts) {
        console.write(&console.failure(&Failure::new(errors)));
        status = status.max(Status::LexicalErrors);
    }

    let sizes = [
        counted(texts.len(), "file"),
        counted(bytes, "byte"),
        counted(texts.iter().map(|text| text.tokens).sum(), "token"),
    ];
    let contents = Vec::from_iter(texts.iter().map(|text| &text.bytes[..]));
    let report = format!(
        "{}: {}\n{}\n{}",
        visible(language.name()),
        sizes.join(", "),
        speed::report(language, &texts),
        costs::report(&spec, &contents, |index, offset| texts[index].place(offset))
    );
    Ok(status.max(output::print(report.as_bytes(), &read)?))
}
