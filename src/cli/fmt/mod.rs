//! `tablex fmt`: lays out specs in the one style.
//!
//! Only white space changes. The formatter sees a spec as a list of [`words`], and knows little of
//! its grammar: the parser is asked first whether there is a syntax error.

mod columns;
mod command;
mod layout;
mod words;

use std::path::Path;

pub use command::{EXAMPLES, Options, run};

use super::test::saved::Saved;
use crate::generate::problem::Problems;
use crate::generate::source::{File, Sources, Span, plain};
use crate::generate::{Error, parse};
use crate::inspect::testing::Edit;

/// The text in the one style, with its byte-order mark and its line ends. `name` is for the errors.
pub fn format(name: &Path, text: &str) -> Result<String, Error> {
    Ok(Saved::from(text).edited(edits(name, &plain(text))?.iter()).text)
}

/// What formats a [plain] text, from left to right.
pub fn edits(name: &Path, text: &str) -> Result<Vec<Edit>, Error> {
    check_syntax(name, text)?;
    let mut words = words::cut(text);
    layout::arrange(&mut words);
    columns::align(&mut words);

    let (mut edits, mut end) = (Vec::new(), 0);
    for word in &words {
        edit_gap(&text[..word.start], end, word.breaks, word.spaces, &mut edits);
        end = word.end();
    }
    edit_gap(text, end, usize::from(!words.is_empty()), 0, &mut edits);
    Ok(edits)
}

fn check_syntax(name: &Path, text: &str) -> Result<(), Error> {
    let file = File { path: name.into(), identity: name.into(), text: text.into() };
    let (mut sources, mut problems) = (Sources { files: vec![file] }, Problems::default());
    parse::alone(&mut sources, &mut problems);
    if problems.has_errors() { Err(problems.into_error(&sources)) } else { Ok(()) }
}

/// Makes the white space from `start` on into line ends and then spaces. The line ends that are there
/// stay as far as they can, since a file may have several sorts.
fn edit_gap(text: &str, mut start: usize, mut breaks: usize, spaces: usize, edits: &mut Vec<Edit>) {
    let mut replace = |start, end, new: String| {
        if text[start..end] != new {
            edits.push(Edit { span: Span { file: 0, start, end }, text: new });
        }
    };
    while let Some(length) = text[start..].find('\n').filter(|_| breaks > 0) {
        replace(start, start + length, String::new());
        (start, breaks) = (start + length + 1, breaks - 1);
    }
    replace(start, text.len(), "\n".repeat(breaks) + &" ".repeat(spaces));
}
