//! A text's way through the automaton. The tokens are the lexer's own, and a [`trace`] gives the
//! reasons for each.

pub mod route;
pub mod story;
pub mod trace;

use super::wording::severity_name;
use crate::generate::Compiled;
use crate::runtime::any_language;
use crate::{Checkpoint, Severity};
use story::Story;

/// The story of every token of `text`.
pub fn explain<'a>(spec: &'a Compiled, text: &'a [u8]) -> Story<'a> {
    let mut story = Story::new(spec, text);
    let mut lexer = any_language(&spec.table).with_trivia().lexer(text);
    while let (Checkpoint(cursor), Some(token)) = (lexer.checkpoint(), lexer.next()) {
        let mode = story.tell(token, cursor);
        if lexer.mode().id != mode {
            let name = &*spec.table.modes[usize::from(lexer.mode().id)];
            story.say(format!("the mode is now {name}"));
        }
        for diagnostic in token.diagnostics() {
            story.say(format!("{}: {diagnostic}", severity_name(diagnostic.severity)));
            story.has_errors |= diagnostic.severity == Severity::Error;
        }
    }
    if let Some(unclosed) = lexer.unclosed() {
        story.heading(format!("error at {:?}: {unclosed}", unclosed.span));
        story.has_errors = true;
    }
    story
}
