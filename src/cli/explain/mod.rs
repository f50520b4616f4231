//! `tablex explain`: a text's way through the automaton. The tokens are the lexer's own, and a
//! [`trace`] gives the reasons for each.

mod route;
mod story;
mod trace;

use std::ffi::OsString;

use clap::Args;

use super::console::{Console, severity_name};
use super::languages::LanguageChoice;
use super::status::{Failure, Status};
use super::{languages, output};
use crate::runtime::any_language;
use crate::{Checkpoint, Severity};
use story::Story;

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
    let mut story = Story::new(&spec, text);
    let mut lexer = any_language(&spec.table).with_trivia().lexer(text);
    let mut status = Status::Clean;
    while let (Checkpoint(cursor), Some(token)) = (lexer.checkpoint(), lexer.next()) {
        let mode = story.tell(token, cursor);
        if lexer.mode().id != mode {
            let name = &*spec.table.modes[usize::from(lexer.mode().id)];
            story.say(format!("the mode is now {name}"));
        }
        for diagnostic in token.diagnostics() {
            story.say(format!("{}: {diagnostic}", severity_name(diagnostic.severity)));
            if diagnostic.severity == Severity::Error {
                status = Status::LexicalErrors;
            }
        }
    }
    if let Some(unclosed) = lexer.unclosed() {
        story.heading(format!("error at {:?}: {unclosed}", unclosed.span));
        status = Status::LexicalErrors;
    }
    output::print(story.finish().as_bytes(), &read)?;
    Ok(status)
}
