//! `tablex explain`: prints a text's way through the automaton.

use std::ffi::OsString;

use clap::Args;

use super::console::Console;
use super::languages::LanguageChoice;
use super::status::{Failure, Status};
use super::{languages, output};
use crate::inspect::explain::explain;

/// Every back-up is shown, so the output can grow with the square of the text.
const LONGEST_TEXT: usize = 500;

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    pub language: LanguageChoice,

    /// The text to lex
    pub text: OsString,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let text = options.text.as_encoded_bytes();
    if text.len() > LONGEST_TEXT {
        let advice = "use `tablex lex --trivia` for a longer one";
        return Err(Failure::new(format!("a text may have {LONGEST_TEXT} bytes; {advice}")));
    }
    let mut read = Vec::new();
    let spec = languages::compile_choice(&options.language, console, &mut read)?;
    let story = explain(&spec, text);
    let status = if story.has_errors { Status::LexicalErrors } else { Status::Clean };
    output::print(story.finish().as_bytes(), &read)?;
    Ok(status)
}
